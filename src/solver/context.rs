//! What a task works with, and the offspring that it brings forth.

use super::effort::Effort;
use super::instance::Instance;
use super::parameters::Parameters;
use super::pool::Pool;
use super::pricing::Knapsack;
use super::random::Random;
use super::solution::Solution;
use super::staircase::Staircase;
use crate::model::Run;

pub struct Context<'a, 'clock> {
    pub instance: &'a Instance,
    pub parameters: &'a Parameters,
    pub random: &'a mut Random,
    pub effort: &'a mut Effort<'clock>,
    pub knapsack: &'a mut Knapsack,
    pub offspring: &'a mut Offspring,
}

impl<'clock> Context<'_, 'clock> {
    /// Takes out of a plan what is needless, and keeps it if no known plan is better.
    pub fn offer(&mut self, runs: Vec<Run>) {
        if let Some(solution) = self.evaluate(runs) {
            self.offspring.keep(solution);
        }
    }

    /// As [`Self::validate`], and counts the work of it.
    pub fn evaluate(&mut self, runs: Vec<Run>) -> Option<Solution> {
        let Instance { items, stock, .. } = self.instance;
        self.effort.spend((200 + 3 * stock.len()) * runs.len() + 10 * items.len());
        self.validate(runs)
    }

    /// As [`Solution::new`], but a plan that breaks a rule is counted.
    pub fn validate(&mut self, runs: Vec<Run>) -> Option<Solution> {
        let solution = Solution::new(self.instance, runs);
        self.offspring.invalid += u64::from(solution.is_none());
        solution
    }

    /// Keeps the clusters of a plan that a walk passes, if there is a pool.
    pub fn pool(&mut self, runs: impl FnOnce() -> Vec<Run>) {
        if let Some(pool) = &mut self.offspring.pool
            && let Some(plan) = Solution::new(self.instance, runs())
        {
            self.effort.spend(250 * plan.setups());
            pool.add_plan(self.instance, &plan.runs);
        }
    }

    /// The best that is known, with this task's offspring.
    pub fn front(&self) -> &Staircase {
        &self.offspring.front
    }

    /// Runs `work` on another instance, of which `front` is known. Also returns the plans that it keeps.
    pub fn on<T>(
        &mut self,
        instance: &Instance,
        front: Staircase,
        work: impl FnOnce(&mut Context) -> T,
    ) -> (T, Vec<Solution>) {
        let mut offspring = Offspring::new(front);
        let result = work(&mut Context { instance, offspring: &mut offspring, ..self.reborrow() });
        self.offspring.invalid += offspring.invalid;
        (result, offspring.plans)
    }

    /// As [`Effort::granting`].
    pub fn granting<T>(&mut self, steps: u64, work: impl FnOnce(&mut Context) -> T) -> T {
        let rest = self.reborrow();
        rest.effort.granting(steps, |effort| work(&mut Context { effort, ..rest }))
    }

    fn reborrow(&mut self) -> Context<'_, 'clock> {
        let Self { instance, parameters, random, effort, knapsack, offspring } = self;
        Context { instance, parameters, random, effort, knapsack, offspring }
    }
}

/// The plans of one task that match or beat what was known.
pub struct Offspring {
    front: Staircase,
    pub plans: Vec<Solution>,
    /// The plans that were dropped because they broke a rule.
    pub invalid: u64,
    pub pool: Option<Pool>,
}

impl Offspring {
    pub fn new(front: Staircase) -> Self {
        Self { front, plans: Vec::new(), invalid: 0, pool: None }
    }

    /// Of equal plans the newest stays, so that the search drifts.
    pub fn keep(&mut self, solution: Solution) {
        let (setups, cost) = (solution.setups(), solution.cost);
        if self.front.admits(setups, cost) {
            self.front.insert(setups, cost);
            self.plans.retain(|plan| plan.setups() < setups || plan.cost < cost);
            self.plans.push(solution);
        }
    }
}
