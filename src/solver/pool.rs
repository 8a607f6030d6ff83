//! Clusters of runs that share no item with the rest of their plan. Any clusters that hold every item
//! between them make a plan, wherever they came from.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::instance::Instance;
use crate::model::Run;

/// A bit for each item.
pub type Items = u128;

#[derive(Clone)]
pub struct Cluster {
    pub items: Items,
    /// In `Money`. It only steers.
    pub cost: f64,
    pub runs: Arc<[Run]>,
    /// The number of the last merge that brought these items and setups.
    seen: u64,
}

/// The cheapest cluster for each set of items and number of setups.
#[derive(Clone, Default)]
pub struct Pool {
    clusters: Vec<Cluster>,
    places: HashMap<(Items, usize), usize>,
    runs: usize,
    merges: u64,
}

impl Pool {
    pub fn clusters(&self) -> &[Cluster] {
        &self.clusters
    }

    /// `runs` meet the whole demand of an instance that has no more items than [`Items`] has bits.
    pub fn glean(&mut self, instance: &Instance, runs: &[Run]) {
        let held =
            |run: &Run| run.pattern.cuts.iter().fold(0, |items: Items, cut| items | 1 << cut.item);
        let mut groups: Vec<(Items, usize, f64)> = Vec::with_capacity(runs.len());
        for run in runs.iter().filter(|run| run.repeat > 0) {
            let mut joined = (held(run), 1, instance.run_cost(run) as f64);
            groups.retain(|group| {
                let apart = group.0 & joined.0 == 0;
                if !apart {
                    joined = (joined.0 | group.0, joined.1 + group.1, joined.2 + group.2);
                }
                apart
            });
            groups.push(joined);
        }
        for (items, setups, cost) in groups {
            if self
                .places
                .get(&(items, setups))
                .is_none_or(|&place| cost < self.clusters[place].cost)
            {
                let own = runs.iter().filter(|run| run.repeat > 0 && held(run) & items != 0);
                self.insert(Cluster { items, cost, runs: own.cloned().collect(), seen: 0 });
            }
        }
    }

    /// Beyond `most_runs`, the clusters that no walk has passed for longest go, until half is left.
    pub fn merge(&mut self, other: Self, most_runs: usize) {
        self.merges += 1;
        for cluster in other.clusters {
            self.insert(Cluster { seen: self.merges, ..cluster });
        }
        if self.runs > most_runs {
            let mut all =
                std::mem::replace(self, Self { merges: self.merges, ..Self::default() }).clusters;
            all.sort_by_key(|cluster| cluster.seen);
            while let Some(cluster) = all.pop_if(|_| self.runs < most_runs / 2) {
                self.insert(cluster);
            }
        }
    }

    fn insert(&mut self, cluster: Cluster) {
        match self.places.entry((cluster.items, cluster.runs.len())) {
            Entry::Occupied(place) => {
                let kept = &mut self.clusters[*place.get()];
                kept.seen = cluster.seen;
                if cluster.cost < kept.cost {
                    *kept = cluster;
                }
            }
            Entry::Vacant(place) => {
                place.insert(self.clusters.len());
                self.runs += cluster.runs.len();
                self.clusters.push(cluster);
            }
        }
    }
}

pub fn members(mut items: Items) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let item = (items != 0).then(|| items.trailing_zeros() as usize);
        items &= items.wrapping_sub(1);
        item
    })
}
