//! The plans that one task brings forth, kept if they match or beat what was known.

use super::instance::{Instance, Money, PRICELESS};
use super::pool::Pool;
use super::solution::Solution;
use crate::model::Run;

/// Costs by rising setups, strictly falling.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Staircase(Vec<(usize, Money)>);

impl Staircase {
    /// `points` come by rising setups.
    pub fn new(points: impl IntoIterator<Item = (usize, Money)>) -> Self {
        let mut least = PRICELESS;
        let falls = |&(_, cost): &(usize, Money)| {
            let falls = cost < least;
            least = least.min(cost);
            falls
        };
        Self(points.into_iter().filter(falls).collect())
    }

    pub fn steps(&self) -> &[(usize, Money)] {
        &self.0
    }

    /// With at most so many setups.
    pub fn cost_at(&self, setups: usize) -> Money {
        let within = self.0.partition_point(|step| step.0 <= setups);
        within.checked_sub(1).map_or(PRICELESS, |last| self.0[last].1)
    }

    pub fn least_cost(&self) -> Money {
        self.cost_at(usize::MAX)
    }

    /// Whether no step is better than this point.
    pub fn admits(&self, setups: usize, cost: Money) -> bool {
        cost <= self.cost_at(setups) && cost < self.cost_at(setups.saturating_sub(1))
    }

    fn insert(&mut self, setups: usize, cost: Money) {
        self.0.retain(|step| step.0 < setups || step.1 < cost);
        self.0.insert(self.0.partition_point(|step| step.0 < setups), (setups, cost));
    }
}

#[derive(Default)]
pub struct Brood {
    known: Staircase,
    pub plans: Vec<Solution>,
    /// The clusters of the plans that the task passed, if they are wanted.
    pub pool: Option<Pool>,
}

impl Brood {
    pub fn new(known: Staircase) -> Self {
        Self { known, plans: Vec::new(), pool: None }
    }

    pub fn known(&self) -> &Staircase {
        &self.known
    }

    pub fn cost_at(&self, setups: usize) -> Money {
        self.known.cost_at(setups)
    }

    pub fn offer(&mut self, instance: &Instance, runs: Vec<Run>) {
        Solution::new(instance, runs).into_iter().for_each(|solution| self.keep(solution));
    }

    /// Of equal plans the newest stays, so that the search drifts.
    pub fn keep(&mut self, solution: Solution) {
        if self.known.admits(solution.setups(), solution.cost) {
            self.known.insert(solution.setups(), solution.cost);
            self.plans
                .retain(|plan| plan.setups() < solution.setups() || plan.cost < solution.cost);
            self.plans.push(solution);
        }
    }
}
