//! One offspring: a piece of work that any thread can do, and its report.

use std::sync::Arc;

use super::archive::Parent;
use super::breeding::is_large;
use super::shares::Operator;
use crate::model::{Pattern, Run};
use crate::solver::brood::{Brood, Staircase};
use crate::solver::control::{Clock, Obstacle};
use crate::solver::effort::{Effort, MILLISECOND};
use crate::solver::instance::{Instance, Money, PRICELESS};
use crate::solver::knapsack::Knapsack;
use crate::solver::lp::Master;
use crate::solver::operators::{self, Goal, Workshop};
use crate::solver::part::Part;
use crate::solver::proof::{self, Attempt, Relaxation};
use crate::solver::random::Random;
use crate::solver::solution::Solution;
use crate::solver::tally::Tally;

pub enum Job {
    FirstFit,
    /// The LP bound, from these patterns on.
    Relax(Vec<Pattern>),
    /// The bound on setups, and a plan near it.
    Pack,
    Dive {
        root: Arc<Master>,
        floor: Money,
    },
    Construct(Goal),
    Vary(Operator, Parent, Goal),
    Cross(Parent, Parent, Goal),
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
    Attempt(Attempt),
}

pub struct Report {
    pub plans: Vec<Solution>,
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
        Report {
            plans: self.brood.plans,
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
        Job::Pack => return Some(Finding::FewestSetups(pack(shop))),
        Job::Dive { root, floor } => operators::dive(shop, &root, floor),
        Job::Construct(goal) => operators::construct(shop, goal),
        Job::Vary(operator, parent, goal)
            if is_large(shop.instance) || operator == Operator::Dive =>
        {
            vary_in_parts(operator, &parent, goal, shop)
        }
        Job::Vary(Operator::Forecast, parent, goal) => {
            return Some(Finding::Profile(goal.setups, operators::forecast(shop, &parent, goal)?));
        }
        Job::Vary(operator, parent, goal) => {
            return walker(vary(operator, &parent, goal, shop)?, goal, shop);
        }
        Job::Cross(mother, father, goal) => {
            return walker(operators::cross(shop, &mother, &father, goal)?, goal, shop);
        }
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

/// Returns the plan where an annealing ended.
fn vary(operator: Operator, parent: &[Run], goal: Goal, shop: &mut Workshop) -> Option<Vec<Run>> {
    match operator {
        Operator::Shuffle => return operators::shuffle(shop, parent, goal),
        Operator::Exchange => return operators::exchange(shop, parent, goal),
        Operator::Squeeze => operators::squeeze(shop, parent, goal),
        Operator::Forecast => drop(operators::forecast(shop, parent, goal)),
        Operator::Pivot => return operators::pivot(shop, parent, goal),
        Operator::Merge => operators::merge(shop, parent),
        Operator::Dive => {
            let known: Vec<Pattern> = parent.iter().map(|run| run.pattern.clone()).collect();
            let relaxation =
                proof::relax(shop.instance, &known, goal.cost + 1, shop.knapsack, shop.effort)
                    .ok()?;
            operators::dive(shop, &relaxation.master?, relaxation.bound);
        }
        _ => return Some(operators::recreate(shop, parent, goal)),
    }
    None
}

/// Varies a few runs at a time, each as an instance of its own.
fn vary_in_parts(operator: Operator, parent: &[Run], goal: Goal, shop: &mut Workshop) {
    let (instance, mut runs) = (shop.instance, parent.to_vec());
    let mut tally = Tally::of(instance, &runs);
    let (parts, work) = if operator == Operator::Dive {
        (1, 20 * MILLISECOND)
    } else {
        (1 + runs.len() / 100, MILLISECOND / 2)
    };
    let mut changed = false;
    for _ in 0..parts {
        let count = choose_part(operator, &mut runs, shop);
        let chosen = runs.split_off(runs.len() - count);
        chosen.iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
        let part = Part::new(&tally, &chosen);
        let better =
            Solution::new(&part.instance, chosen.iter().map(|run| part.inward(run)).collect())
                .filter(|old| old.setups() > 0)
                .and_then(|old| {
                    let mut brood = Brood::new(Staircase::new([(old.setups(), old.cost)]));
                    let fewer =
                        operator != Operator::Dive && old.setups() > 1 && shop.random.chance(0.6);
                    let setups = old.setups() - usize::from(fewer);
                    let floor = proof::plain_bound(&part.instance).unwrap_or(0);
                    let inner = Goal {
                        setups,
                        cost: if fewer { old.cost + goal.slope as Money } else { old.cost - 1 },
                        floor,
                        ..goal
                    };
                    let Workshop { random, effort, knapsack, .. } = shop;
                    effort.granting(work, |effort| {
                        vary(
                            operator,
                            old.runs(),
                            inner,
                            &mut Workshop {
                                instance: &part.instance,
                                random,
                                effort,
                                knapsack,
                                brood: &mut brood,
                            },
                        )
                    });
                    // At the lean end only material counts; elsewhere the front's slope decides.
                    let setup = if operator == Operator::Dive {
                        0.0
                    } else if goal.cost < shop.brood.known().least_cost() + 1 {
                        0.01 * goal.slope
                    } else {
                        0.7 * goal.slope
                    };
                    let burden = |plan: &Solution| plan.cost as f64 + setup * plan.setups() as f64;
                    brood
                        .plans
                        .into_iter()
                        .min_by(|a, b| burden(a).total_cmp(&burden(b)))
                        .filter(|new| burden(new) <= burden(&old))
                });
        changed |= better.is_some();
        let fresh =
            better.map_or(chosen, |plan| plan.runs().iter().map(|run| part.outward(run)).collect());
        fresh.iter().for_each(|run| tally.add(&run.pattern, run.repeat));
        runs.extend(fresh);
    }
    shop.effort.spend(600 * runs.len());
    if changed {
        shop.brood.offer(instance, runs);
    }
}

/// Moves the runs of a part to the end, and returns how many they are. A dive takes those that waste most.
fn choose_part(operator: Operator, runs: &mut [Run], shop: &mut Workshop) -> usize {
    let instance = shop.instance;
    let cuts =
        runs.iter().map(|run| run.pattern.cuts.len()).sum::<usize>().div_ceil(runs.len().max(1));
    let count = (shop.random.up_to(40, 90) as usize / cuts.max(1)).max(4).min(runs.len());
    shop.effort.spend(30 * count * runs.len() / 4);
    operators::choose_related(runs, count, shop.random);
    if operator == Operator::Dive {
        let mut loss = |run: &Run| {
            let worth: f64 = run
                .pattern
                .cuts
                .iter()
                .map(|cut| instance.items[cut.item].price * cut.count as f64)
                .sum();
            let loss = (instance.stock[run.pattern.stock].price - worth) * run.repeat as f64
                / instance.dearest();
            (loss * 1e6 * shop.random.unit().powi(2)) as i64
        };
        let rest = runs.len() - count / 2;
        runs[..rest].sort_by_cached_key(&mut loss);
    }
    count
}

/// Packs one piece of each length into few objects, and runs each pattern until its demand is met.
fn pack(shop: &mut Workshop) -> usize {
    let (instance, single) = (shop.instance, proof::one_of_each(shop.instance));
    let mut brood = Brood::default();
    let Workshop { random, effort, knapsack, .. } = shop;
    let inner = &mut Workshop { instance: &single, random, effort, knapsack, brood: &mut brood };
    operators::first_fit(inner);
    let (mut fewest, found) =
        (proof::plain_bound(&single).unwrap_or(1), inner.brood.known().least_cost());
    if fewest < found {
        let known: Vec<Pattern> = inner
            .brood
            .plans
            .iter()
            .flat_map(|plan| plan.runs())
            .map(|run| run.pattern.clone())
            .collect();
        if let Ok(relaxation) = proof::relax(&single, &known, found, inner.knapsack, inner.effort) {
            fewest = fewest.max(relaxation.bound);
            let Workshop { random, effort, knapsack, brood, .. } = inner;
            let work = 10 * effort.spent();
            relaxation.master.inspect(|root| {
                effort.within(work, |effort| {
                    operators::dive(
                        &mut Workshop { instance: &single, random, effort, knapsack, brood },
                        root,
                        fewest,
                    )
                })
            });
        }
    }
    for plan in brood.plans {
        let stretch = |run: Run| Run {
            repeat: run
                .pattern
                .cuts
                .iter()
                .map(|cut| instance.items[cut.item].demand)
                .fold(instance.rules.min_run, u64::max),
            ..run
        };
        shop.brood.offer(instance, plan.plan.runs.into_iter().map(stretch).collect());
    }
    fewest.clamp(1, instance.items.len() as Money) as usize
}
