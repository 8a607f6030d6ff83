//! The ways to make a plan, or a new plan from an old one. Each keeps every rule of the instance.

mod aim;
mod builder;
mod cascade;
mod catalogue;
mod census;
mod construct;
mod cross;
mod dive;
mod first_fit;
mod forecast;
mod last_run;
mod likeliest;
mod merge;
mod mover;
mod pack;
mod pivot;
mod placing;
mod polish;
mod recreate;
mod refill;
mod rounding;
mod shuffle;
mod squeeze;

pub use construct::construct;
pub use cross::cross;
pub use dive::{dive, redive};
pub use first_fit::first_fit;
pub use forecast::{can_forecast, forecast};
pub use merge::merge;
pub use pack::pack;
pub use pivot::{can_pivot, pivot};
pub use polish::polish;
pub use recreate::recreate;
pub use shuffle::shuffle;
pub use squeeze::squeeze;

use super::brood::Brood;
use super::effort::Effort;
use super::instance::{Instance, Money};
use super::knapsack::Knapsack;
use super::random::Random;
use crate::model::Run;

/// The chance that a further run shares an item with one chosen before.
const RELATED: f64 = 0.7;

/// What an operator works with.
pub struct Workshop<'a, 'c> {
    pub instance: &'a Instance,
    pub random: &'a mut Random,
    pub effort: &'a mut Effort<'c>,
    pub knapsack: &'a mut Knapsack,
    pub brood: &'a mut Brood,
}

impl Workshop<'_, '_> {
    fn offer(&mut self, runs: Vec<Run>) {
        self.effort.spend(200 * runs.len() + 10 * self.instance.items.len());
        self.brood.offer(self.instance, runs);
    }
}

/// The place on the front to improve: a plan with at most these setups and this cost would be news.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    pub setups: usize,
    pub cost: Money,
    /// What a setup is worth there, in `Money`.
    pub slope: f64,
    /// No such plan costs less.
    pub floor: Money,
}

/// Moves `count` runs to the end of `runs`. Most share an item with one chosen before; the others
/// are short, or are drawn by chance.
pub fn choose_related(runs: &mut [Run], count: usize, random: &mut Random) {
    let total = runs.len();
    for chosen in 0..count.min(total) {
        let (left, taken) = runs.split_at_mut(total - chosen);
        let mut pick = random.below(left.len());
        let roll = random.unit();
        if chosen > 0 && roll < RELATED {
            let cuts = &taken[random.below(chosen)].pattern.cuts;
            let shares = |run: &Run| {
                run.pattern.cuts.iter().any(|cut| cuts.iter().any(|other| other.item == cut.item))
            };
            pick = (pick..left.len())
                .chain(0..pick)
                .find(|&index| shares(&left[index]))
                .unwrap_or(pick);
        } else if roll > 0.3 {
            let rivals = [pick, random.below(left.len()), random.below(left.len())];
            pick = rivals.into_iter().min_by_key(|&index| left[index].repeat).unwrap_or(pick);
        }
        left.swap(pick, left.len() - 1);
    }
}
