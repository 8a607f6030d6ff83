//! The ways to make a plan, or a new plan from an old one. Each keeps every rule of the instance.

mod aim;
mod assemble;
mod builder;
mod bundles;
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

pub use assemble::assemble;
pub use construct::construct;
pub use cross::cross;
pub use dive::{dive, redive};
pub use first_fit::first_fit;
pub use forecast::forecast;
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
use super::solution::Solution;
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

impl<'c> Workshop<'_, 'c> {
    /// The same chance and effort, at work on another instance.
    pub fn for_other<'b>(
        &'b mut self,
        instance: &'b Instance,
        brood: &'b mut Brood,
    ) -> Workshop<'b, 'c> {
        Workshop {
            instance,
            brood,
            random: self.random,
            effort: self.effort,
            knapsack: self.knapsack,
        }
    }

    /// As [`Effort::granting`].
    pub fn granting<T>(&mut self, steps: u64, work: impl FnOnce(&mut Workshop) -> T) -> T {
        let Self { instance, random, effort, knapsack, brood } = self;
        effort.granting(steps, |effort| {
            work(&mut Workshop { instance, random, effort, knapsack, brood })
        })
    }

    fn offer(&mut self, runs: Vec<Run>) {
        self.effort.spend(200 * runs.len() + 10 * self.instance.items.len());
        self.brood.offer(self.instance, runs);
    }

    /// Keeps the clusters of a plan that a walk passes, if they are wanted.
    fn glean(&mut self, runs: impl FnOnce() -> Vec<Run>) {
        if let Some(pool) = &mut self.brood.pool
            && let Some(plan) = Solution::new(self.instance, runs())
        {
            self.effort.spend(250 * plan.setups());
            pool.glean(self.instance, plan.runs());
        }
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
