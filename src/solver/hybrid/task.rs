//! One offspring: a piece of work that any thread can do, and its report.

use std::sync::Arc;

use super::archive::Parent;
use super::breeding::is_large;
use super::shares::Operator;
use super::variation::{vary, vary_in_parts};
use crate::model::{Pattern, Run};
use crate::solver::brood::Brood;
use crate::solver::control::{Clock, Obstacle};
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, PRICELESS};
use crate::solver::knapsack::Knapsack;
use crate::solver::lp::Master;
use crate::solver::operators::{self, Goal, Workshop};
use crate::solver::pool::Pool;
use crate::solver::proof::{self, Attempt, Relaxation};
use crate::solver::random::Random;
use crate::solver::solution::Solution;

pub enum Job {
    FirstFit,
    /// The LP bound, from these patterns on.
    Relax(Vec<Pattern>),
    /// The bound on setups, and a plan near it.
    Pack,
    /// The least cost for certain, if the order is tiny.
    Exhaust,
    Dive {
        root: Arc<Master>,
        floor: Money,
    },
    Redive(Arc<Master>, Parent),
    Construct(Goal),
    Vary(Operator, Parent, Goal),
    Cross(Parent, Parent, Goal),
    Assemble(Arc<Pool>),
    Prove(Attempt),
    Polish(Solution),
}

pub struct Task {
    pub job: Job,
    pub work: u64,
    /// The operator whose share pays, and the work that it was charged.
    pub booked: Option<(Operator, u64)>,
    pub instance: Arc<Instance>,
    pub brood: Brood,
    pub random: Random,
}

/// What a task learned besides plans.
pub enum Finding {
    Nothing,
    Walker(usize, Vec<Run>),
    Profile(usize, Vec<Run>),
    Relaxation(Result<Box<Relaxation>, Obstacle>),
    FewestSetups(usize),
    LeastCost(Money),
    Attempt(Attempt),
}

pub struct Report {
    pub plans: Vec<Solution>,
    pub pool: Option<Pool>,
    pub finding: Finding,
    pub work: u64,
    pub cut_short: bool,
    pub booked: Option<(Operator, u64)>,
}

impl Task {
    pub fn run(mut self, knapsack: &mut Knapsack, clock: &Clock) -> Report {
        let mut effort = Effort::new(clock, self.work);
        let shop = &mut Workshop {
            instance: &self.instance,
            random: &mut self.random,
            effort: &mut effort,
            knapsack,
            brood: &mut self.brood,
        };
        let finding = do_job(self.job, shop).unwrap_or(Finding::Nothing);
        if let Some(pool) = &mut self.brood.pool {
            self.brood.plans.iter().for_each(|plan| pool.glean(&self.instance, plan.runs()));
        }
        Report {
            plans: self.brood.plans,
            pool: self.brood.pool,
            finding,
            work: effort.spent(),
            cut_short: effort.is_over(),
            booked: self.booked,
        }
    }
}

fn do_job(job: Job, shop: &mut Workshop) -> Option<Finding> {
    match job {
        Job::FirstFit => operators::first_fit(shop),
        Job::Relax(known) => {
            let relaxation =
                proof::relax(shop.instance, &known, PRICELESS, shop.knapsack, shop.effort);
            return Some(Finding::Relaxation(relaxation.map(Box::new)));
        }
        Job::Pack => return Some(Finding::FewestSetups(operators::pack(shop))),
        Job::Exhaust => {
            let (cost, runs) = proof::least_cost(shop.instance, shop.effort)?;
            shop.brood.offer(shop.instance, runs);
            return Some(Finding::LeastCost(cost));
        }
        Job::Dive { root, floor } => operators::dive(shop, &root, floor),
        Job::Redive(root, parent) => operators::redive(shop, &root, &parent),
        Job::Construct(goal) => operators::construct(shop, goal),
        Job::Vary(operator, parent, goal)
            if is_large(shop.instance) || operator == Operator::Dive =>
        {
            vary_in_parts(operator, &parent, goal, shop)
        }
        Job::Vary(Operator::Forecast, parent, goal) => {
            return Some(Finding::Profile(
                goal.setups,
                vary(Operator::Forecast, &parent, goal, shop)?,
            ));
        }
        Job::Vary(operator, parent, goal) => {
            return walker(vary(operator, &parent, goal, shop)?, goal, shop);
        }
        Job::Cross(mother, father, goal) => {
            return walker(operators::cross(shop, &mother, &father, goal)?, goal, shop);
        }
        Job::Assemble(pool) => operators::assemble(shop, pool.clusters()),
        Job::Prove(mut attempt) => {
            attempt.advance(shop.instance, shop.brood, shop.effort);
            return Some(Finding::Attempt(attempt));
        }
        Job::Polish(plan) => {
            let polished = operators::polish(shop, plan);
            shop.brood.keep(polished);
        }
    }
    None
}

/// Keeps the end of a walk for the next one toward the same goal.
fn walker(runs: Vec<Run>, goal: Goal, shop: &mut Workshop) -> Option<Finding> {
    let end = Solution::new(shop.instance, runs)?;
    shop.brood.keep(end.clone());
    Some(Finding::Walker(goal.setups, end.plan.runs))
}
