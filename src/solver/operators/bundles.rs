//! Large quantities, counted in bundles. A plan for the bundles holds for the order, with each run as
//! many times longer as a bundle has pieces.

use super::rounding::solve_runs;
use super::{Goal, Workshop};
use crate::model::Run;
use crate::solver::brood::{Brood, Staircase};
use crate::solver::instance::{Instance, Money, UNLIMITED};

/// No quantity comes to more bundles than this.
const MOST_BUNDLES: u64 = 2_000;
/// The largest quantity stays at one to two times this many, or the runs get too coarse.
const ENOUGH_BUNDLES: f64 = 100.0;
/// How much of the goal's slack one more bundle of each item may be worth.
const SLACK_SHARE: f64 = 0.8;
/// The share of what is rounded up that solving the runs again wins back.
const REGAINED: f64 = 0.3;

/// Lets `walk` work on bundles as large as the goal can bear. Returns the runs where it ended.
pub fn in_bundles(
    shop: &mut Workshop,
    parent: &[Run],
    goal: Goal,
    walk: impl FnOnce(&mut Workshop, &[Run], Goal) -> Option<Vec<Run>>,
) -> Option<Vec<Run>> {
    let instance = shop.instance;
    let one_of_each: f64 = instance.items.iter().map(|item| item.price).sum();
    let bearable = (SLACK_SHARE * (goal.cost - goal.floor) as f64 / one_of_each) as u64;
    let enough = shop.random.scale(ENOUGH_BUNDLES, 2.0 * ENOUGH_BUNDLES) as u64;
    let size = bearable
        .min(instance.longest_run() / enough)
        .max(instance.longest_run().div_ceil(MOST_BUNDLES));
    if size == 1 {
        return walk(shop, parent, goal);
    }
    let bundled = bundle(instance, size)?;
    let shrink = |run: &Run| Run {
        repeat: ((run.repeat + size / 2) / size).max(bundled.rules.min_run),
        ..run.clone()
    };
    let grow = |run: &Run| Run { repeat: run.repeat * size, ..run.clone() };

    let rounded_up = worth(&bundled) - worth(instance);
    let regained = (REGAINED * rounded_up) as Money;
    let known = shop.brood.known().steps().iter().map(|&(setups, cost)| (setups, cost + regained));
    let mut brood = Brood::new(Staircase::new(known));
    let goal = Goal { cost: goal.cost + regained, floor: goal.floor + rounded_up as Money, ..goal };
    let parent: Vec<Run> = parent.iter().map(shrink).collect();
    let end = walk(&mut shop.for_other(&bundled, &mut brood), &parent, goal);
    for plan in &brood.plans {
        let runs: Vec<Run> = plan.runs().iter().map(grow).collect();
        let solved = solve_runs(shop, &runs);
        shop.offer(solved.unwrap_or(runs));
    }
    Some(end?.iter().map(grow).collect())
}

fn worth(instance: &Instance) -> f64 {
    instance.items.iter().map(|item| item.price * item.demand as f64).sum()
}

/// Costs stay those of the order. `None` if no whole number of bundles suits some item.
fn bundle(instance: &Instance, size: u64) -> Option<Instance> {
    let mut bundled = instance.clone();
    let within = |limit: u64| if limit == UNLIMITED { limit } else { limit / size };
    for item in &mut bundled.items {
        (item.demand, item.most) = (item.demand.div_ceil(size), within(item.most));
        item.price *= size as f64;
    }
    for row in &mut bundled.stock {
        (row.cost, row.on_hand) = (row.cost * Money::from(size), within(row.on_hand));
        row.price *= size as f64;
    }
    bundled.rules.min_run = instance.rules.min_run.div_ceil(size);
    bundled.items.iter().all(|item| item.demand <= item.most).then_some(bundled)
}
