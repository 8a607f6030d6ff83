//! The LP of a set cover: clusters of the pool that hold every item, within a number of setups.

use super::simplex::Simplex;
use crate::solver::effort::Effort;
use crate::solver::instance::Money;
use crate::solver::pool::{Cluster, Items, members};

/// What the LP's optimum says. Costs are in `Money`.
pub struct Valuation {
    pub cost: f64,
    /// Of each item.
    pub prices: Vec<f64>,
    /// What each cluster would add to the cost.
    pub losses: Vec<f32>,
}

pub struct CoverLp<'a> {
    clusters: &'a [Cluster],
    simplex: Simplex,
    items: usize,
    /// The cost that is 1 to the simplex.
    unit: f64,
}

impl<'a> CoverLp<'a> {
    /// `typical` is the cost of some plan.
    pub fn new(clusters: &'a [Cluster], items: usize, typical: Money) -> Self {
        let simplex = Simplex::new(bounds(items, 0), |_| false);
        Self { clusters, simplex, items, unit: typical.max(1) as f64 }
    }

    /// Takes in a few clusters a round, and starts from the last solution. `None` if there is no cover.
    pub fn solve(&mut self, setups: usize, effort: &mut Effort) -> Option<Valuation> {
        self.simplex.set_bounds(bounds(self.items, setups));
        while self.simplex.solve(effort) {
            let valuation = self.valuation();
            effort.spend(10 * self.clusters.len() + 100 * self.items);
            if !self.take_in(&valuation.losses) {
                return (!self.simplex.falls_short()).then_some(valuation);
            }
        }
        None
    }

    fn valuation(&self) -> Valuation {
        let in_money = |dual: &f64| dual * self.unit;
        let prices: Vec<f64> = self.simplex.duals()[..self.items].iter().map(in_money).collect();
        let (worth, setup) = (Worth::new(&prices), in_money(&self.simplex.duals()[self.items]));
        let loss = |cluster: &Cluster| {
            (cluster.cost + setup * cluster.runs.len() as f64 - worth.of(cluster.items)) as f32
        };
        let losses = self.clusters.iter().map(loss).collect();
        Valuation { cost: self.simplex.objective() * self.unit, prices, losses }
    }

    /// The clusters fall into heats, and each winner joins the LP. False if none would lower the cost.
    fn take_in(&mut self, losses: &[f32]) -> bool {
        let heats = 2 * self.items;
        let mut winners = vec![(-1e-7 * self.unit as f32, None); heats];
        for (number, (cluster, loss)) in self.clusters.iter().zip(losses).enumerate() {
            let for_each_setup = loss / cluster.runs.len() as f32;
            if for_each_setup < winners[number % heats].0 {
                winners[number % heats] = (for_each_setup, Some(cluster));
            }
        }
        for cluster in winners.iter().filter_map(|winner| winner.1) {
            let held = members(cluster.items).map(|item| (item, 1.0));
            let setups = (self.items, -(cluster.runs.len() as f64));
            self.simplex.add(cluster.cost / self.unit, held.chain([setups]));
        }
        winners.iter().any(|winner| winner.1.is_some())
    }
}

/// A row for each item, and a last one for the setups.
fn bounds(items: usize, setups: usize) -> Vec<f64> {
    std::iter::repeat_n(1.0, items).chain([-(setups as f64)]).collect()
}

/// The sum of the prices for each byte of a set of items.
struct Worth(Vec<[f64; 256]>);

impl Worth {
    fn new(prices: &[f64]) -> Self {
        let table = |prices: &[f64]| {
            let mut sums = [0.0; 256];
            for set in 1..1usize << prices.len() {
                sums[set] = sums[set & (set - 1)] + prices[set.trailing_zeros() as usize];
            }
            sums
        };
        Self(prices.chunks(8).map(table).collect())
    }

    #[inline]
    fn of(&self, items: Items) -> f64 {
        self.0.iter().zip(items.to_le_bytes()).map(|(sums, byte)| sums[usize::from(byte)]).sum()
    }
}
