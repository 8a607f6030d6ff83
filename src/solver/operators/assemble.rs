//! Puts plans together from the pool's clusters: a set cover, led by the prices of its LP.

use super::Workshop;
use crate::solver::instance::PRICELESS;
use crate::solver::lp::{CoverLp, Valuation};
use crate::solver::pool::{Cluster, Items, members};

/// A cluster that may still join the cover.
#[derive(Clone, Copy)]
struct Candidate {
    /// Those of its items that the cover lacks.
    items: Items,
    /// What it would add to the LP's cost, with the items that it would make twice.
    loss: f32,
    number: u32,
}

struct Cover<'a> {
    clusters: &'a [Cluster],
    valuation: &'a Valuation,
    setups: usize,
    chosen: Vec<u32>,
}

/// Tries each number of setups, from the leanest plan down, with an even share of the work.
pub fn assemble(shop: &mut Workshop, clusters: &[Cluster]) {
    let known = shop.brood.known().steps();
    let (Some(&(fewest, _)), Some(&(most, least))) = (known.first(), known.last()) else { return };
    let all_items = Items::MAX >> (Items::BITS as usize - shop.instance.items.len());
    let mut lp = CoverLp::new(clusters, shop.instance.items.len(), least);
    for setups in (fewest - 1..=most).rev() {
        let Some(valuation) = lp.solve(setups, shop.effort) else { return };
        let mut cover = Cover { clusters, valuation: &valuation, setups, chosen: Vec::new() };
        let candidates = cover.candidates(cover.slack(shop));
        let work = 2 * shop.effort.left() / (setups + 4 - fewest) as u64;
        shop.granting(work, |shop| cover.extend(shop, all_items, &candidates, 0.0));
    }
}

impl Cover<'_> {
    /// What a plan may lose against the LP and still be news.
    fn slack(&self, shop: &Workshop) -> f32 {
        match shop.brood.cost_at(self.setups) {
            PRICELESS => (0.1 * self.valuation.cost) as f32,
            cost => (cost as f64 - 0.5 - self.valuation.cost) as f32,
        }
    }

    /// By rising loss.
    fn candidates(&self, slack: f32) -> Vec<Candidate> {
        let all = (0..).zip(self.clusters).zip(&self.valuation.losses);
        let mut candidates: Vec<Candidate> = all
            .filter(|(_, loss)| **loss <= slack)
            .map(|((number, cluster), &loss)| Candidate { items: cluster.items, loss, number })
            .collect();
        candidates.sort_by(|a, b| a.loss.total_cmp(&b.loss));
        candidates
    }

    /// Branches on the item that the fewest candidates hold.
    fn extend(&mut self, shop: &mut Workshop, lacking: Items, candidates: &[Candidate], lost: f32) {
        let mut holders = [0u32; Items::BITS as usize];
        let mut least = [f32::INFINITY; Items::BITS as usize];
        for candidate in candidates {
            let share = candidate.loss / candidate.items.count_ones() as f32;
            for item in members(candidate.items) {
                holders[item] += 1;
                least[item] = least[item].min(share);
            }
        }
        shop.effort.spend(100 + 20 * candidates.len());
        if lost + members(lacking).map(|item| least[item]).sum::<f32>() > self.slack(shop) {
            return;
        }
        let Some(item) = members(lacking).min_by_key(|&item| holders[item]) else {
            return self.offer(shop);
        };
        let (branches, others): (Vec<Candidate>, Vec<Candidate>) =
            candidates.iter().partition(|candidate| candidate.items >> item & 1 == 1);
        for next in branches {
            let slack = self.slack(shop) - lost - next.loss;
            if slack < 0.0 || shop.effort.is_over() {
                continue;
            }
            let rest = self.beside(next.items, &others, slack);
            shop.effort.spend(100 + 2 * others.len() + 6 * rest.len());
            let lacking = lacking & !next.items;
            if rest.iter().fold(0, |held, other| held | other.items) == lacking {
                self.chosen.push(next.number);
                self.extend(shop, lacking, &rest, lost + next.loss);
                self.chosen.pop();
            }
        }
    }

    /// The candidates that stay within `slack` once `items` are held.
    fn beside(&self, items: Items, candidates: &[Candidate], slack: f32) -> Vec<Candidate> {
        let price = |item: usize| self.valuation.prices[item] as f32;
        let dear: Items =
            members(items).filter(|&item| price(item) > slack).map(|item| 1 << item).sum();
        let reduce = |other: &Candidate| Candidate {
            items: other.items & !items,
            loss: other.loss + members(other.items & items).map(price).sum::<f32>(),
            ..*other
        };
        let apart = candidates.iter().filter(|other| other.items & dear == 0);
        apart.map(reduce).filter(|other| other.items != 0 && other.loss <= slack).collect()
    }

    fn offer(&self, shop: &mut Workshop) {
        let chosen = || self.chosen.iter().map(|&number| &self.clusters[number as usize]);
        let setups = chosen().map(|cluster| cluster.runs.len()).sum();
        if chosen().map(|cluster| cluster.cost).sum::<f64>() < shop.brood.cost_at(setups) as f64 {
            shop.offer(chosen().flat_map(|cluster| cluster.runs.iter().cloned()).collect());
        }
    }
}
