//! Whole counts of stock, after Belov and Scheithauer (2002). The LP buys fractions of objects, so with
//! several stock types it aims at a cost that no plan has.
//!
//! At any prices, the objects of a plan must be worth all its pieces. Each set of prices is thus a cut on
//! the counts, and no plan costs less than the cheapest counts that keep every cut.

use crate::solver::context::Context;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, Residual, Tier};
use crate::solver::lp::Duals;
use crate::solver::pricing::Level;

/// Costs must be without credit.
#[derive(Clone, Debug)]
pub struct CountCut {
    pub needed: i128,
    /// For each stock type, a profit that no pattern beats.
    pub profits: Vec<i128>,
}

impl CountCut {
    /// `prices` are those of the items, in `Money`.
    pub fn at(context: &mut Context, prices: &[f64]) -> Self {
        let (instance, whole) = (context.instance, Residual::new(context.instance));
        let counts: Vec<u64> = (0..prices.len()).map(|item| whole.useful_count(item)).collect();
        let duals = Duals::new(instance, prices, &counts);
        duals.load(context, &counts, None);
        // The table of the longest stock serves the others.
        let mut stock: Vec<usize> = (0..instance.stock.len()).collect();
        stock.sort_by_key(|&stock| std::cmp::Reverse(instance.stock[stock].capacity));
        let mut profits = vec![0; stock.len()];
        for stock in stock {
            let object = instance.object(stock);
            let packing = context.knapsack.solve(object, 0, Level::Careful, context.effort);
            profits[stock] = packing.upper_bound.into();
        }
        Self { needed: duals.needed(&whole), profits }
    }

    /// As a share of what is needed.
    pub fn share(&self, profit: i128) -> f64 {
        profit as f64 / self.needed.max(1) as f64
    }

    /// What the objects are worth beyond the pieces.
    pub fn slack(&self, counts: &[u64]) -> i128 {
        let supplied =
            self.profits.iter().zip(counts).map(|(profit, &count)| profit * i128::from(count));
        supplied.sum::<i128>() - self.needed
    }
}

pub enum Counts {
    Found(Vec<u64>),
    /// Proved: no plan is within the budget.
    Refuted,
    Unknown,
}

/// A branch and bound for counts within `budget` that keep all `cuts`.
pub fn find_counts(
    instance: &Instance,
    cuts: &[CountCut],
    budget: Money,
    effort: &mut Effort,
) -> Counts {
    let whole = Residual::new(instance);
    let supply = |tier: Tier| i128::from(whole.tier_supply(tier).min(instance.max_objects()));
    let mut tiers: Vec<(Tier, i128)> = instance.tiers().map(|tier| (tier, supply(tier))).collect();
    // Those whose cost is furthest from their worth leave least choice.
    let worth = |stock: usize| {
        cuts.first().map_or(0.0, |cut| cut.share(cut.profits[stock]) * budget as f64)
    };
    let distance = |(tier, _): &(Tier, i128)| (tier.cost as f64 - worth(tier.stock)).abs();
    tiers.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
    let by_value = |cut: &CountCut| {
        let profit = |place: usize| cut.profits[tiers[place].0.stock];
        let mut places: Vec<usize> = (0..tiers.len()).filter(|&place| profit(place) > 0).collect();
        places.sort_by(|&a, &b| (tiers[a].0.cost * profit(b)).cmp(&(tiers[b].0.cost * profit(a))));
        places
    };
    let mut search = Search {
        cuts,
        by_value: cuts.iter().map(by_value).collect(),
        tiers: &tiers,
        missing: cuts.iter().map(|cut| cut.needed).collect(),
        counts: vec![0; instance.stock.len()],
    };
    match search.branch(0, budget, effort) {
        true => Counts::Found(search.counts),
        false if effort.is_over() => Counts::Unknown,
        false => Counts::Refuted,
    }
}

struct Search<'a> {
    cuts: &'a [CountCut],
    /// Each with its objects.
    tiers: &'a [(Tier, i128)],
    /// For each cut, the places of the tiers that give it anything, best value first.
    by_value: Vec<Vec<usize>>,
    missing: Vec<i128>,
    counts: Vec<u64>,
}

impl Search<'_> {
    /// Whether the tiers from `first` on could meet a cut within `budget`, if objects came in parts.
    fn may_meet(&self, cut: usize, first: usize, mut budget: Money) -> bool {
        let mut missing = self.missing[cut];
        for &place in self.by_value[cut].iter().filter(|&&place| place >= first) {
            let (tier, objects) = self.tiers[place];
            let profit = self.cuts[cut].profits[tier.stock];
            if missing <= profit * objects || budget < tier.cost * objects {
                return missing.saturating_mul(tier.cost) <= budget.saturating_mul(profit);
            }
            (missing, budget) = (missing - profit * objects, budget - tier.cost * objects);
        }
        missing <= 0
    }

    fn take(&mut self, stock: usize, objects: i128) {
        self.counts[stock] = (i128::from(self.counts[stock]) + objects) as u64;
        for (missing, cut) in self.missing.iter_mut().zip(self.cuts) {
            *missing -= cut.profits[stock] * objects;
        }
    }

    /// True if it found counts.
    fn branch(&mut self, place: usize, budget: Money, effort: &mut Effort) -> bool {
        let Some(&(tier, supply)) = self.tiers.get(place) else { return true };
        let most = budget.checked_div(tier.cost).map_or(supply, |most| most.min(supply));
        // More never hurts if it is free, or if nothing else is left to buy.
        let least = if tier.cost == 0 || place + 1 == self.tiers.len() { most } else { 0 };
        for objects in (least..=most).rev() {
            let left = budget - tier.cost * objects;
            self.take(tier.stock, objects);
            let fails = (0..self.cuts.len()).position(|cut| !self.may_meet(cut, place + 1, left));
            let tried = fails.map_or(self.cuts.len(), |cut| cut + 1);
            effort.spend(5 + 3 * self.cuts.len() + tried * (4 + self.tiers.len()));
            if fails.is_none() && self.branch(place + 1, left, effort) {
                return true;
            }
            self.take(tier.stock, -objects);
            if effort.is_over() {
                break;
            }
        }
        false
    }
}
