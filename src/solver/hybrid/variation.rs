//! Applies an operator to a parent: to all of it, or to a few runs at a time if it is large.

use super::shares::Operator;
use crate::model::{Pattern, Run};
use crate::solver::brood::{Brood, Staircase};
use crate::solver::effort::MILLISECOND;
use crate::solver::instance::Money;
use crate::solver::operators::{self, Goal, Workshop};
use crate::solver::part::Part;
use crate::solver::proof;
use crate::solver::solution::Solution;
use crate::solver::tally::Tally;

/// Returns the runs where a walk ended, if the operator walks.
pub fn vary(
    operator: Operator,
    parent: &[Run],
    goal: Goal,
    shop: &mut Workshop,
) -> Option<Vec<Run>> {
    match operator {
        Operator::Shuffle => return operators::shuffle(shop, parent, goal),
        Operator::Squeeze => operators::squeeze(shop, parent, goal),
        Operator::Forecast => return operators::forecast(shop, parent, goal),
        Operator::Pivot => return operators::pivot(shop, parent, goal),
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
pub fn vary_in_parts(operator: Operator, parent: &[Run], goal: Goal, shop: &mut Workshop) {
    let (instance, mut runs) = (shop.instance, parent.to_vec());
    let mut tally = Tally::of(instance, &runs);
    // Putting a long plan together costs as much as several parts.
    let parts =
        if operator == Operator::Dive { 1 } else { 1 + runs.len() as u64 / 100 / operator.turns() };
    let mut changed = false;
    for _ in 0..parts {
        let count = choose_part(operator, &mut runs, shop);
        let chosen = runs.split_off(runs.len() - count);
        chosen.iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
        let better = vary_part(operator, &Part::new(&tally, &chosen), &chosen, goal, shop);
        changed |= better.is_some();
        let fresh = better.unwrap_or(chosen);
        fresh.iter().for_each(|run| tally.add(&run.pattern, run.repeat));
        runs.extend(fresh);
    }
    shop.effort.spend(600 * runs.len());
    if changed {
        shop.brood.offer(instance, runs);
    }
}

/// Runs to stand for `runs`, if some are found that are no worse.
fn vary_part(
    operator: Operator,
    part: &Part,
    runs: &[Run],
    goal: Goal,
    shop: &mut Workshop,
) -> Option<Vec<Run>> {
    let old = Solution::new(&part.instance, runs.iter().map(|run| part.inward(run)).collect())
        .filter(|old| old.setups() > 0)?;
    let mut brood = Brood::new(Staircase::new([(old.setups(), old.cost)]));
    let fewer = operator != Operator::Dive && old.setups() > 1 && shop.random.chance(0.6);
    let inner = Goal {
        setups: old.setups() - usize::from(fewer),
        cost: if fewer { old.cost + goal.slope as Money } else { old.cost - 1 },
        floor: proof::plain_bound(&part.instance).unwrap_or(0),
        ..goal
    };
    // At the lean end only material counts; elsewhere the front's slope decides.
    let (work, setup) = match operator {
        Operator::Dive => (20 * MILLISECOND, 0.0),
        _ if goal.cost <= shop.brood.known().least_cost() => {
            (operator.turns() * MILLISECOND / 2, 0.01 * goal.slope)
        }
        _ => (operator.turns() * MILLISECOND / 2, 0.7 * goal.slope),
    };
    shop.for_other(&part.instance, &mut brood)
        .granting(work, |shop| vary(operator, old.runs(), inner, shop));
    let burden = |plan: &Solution| plan.cost as f64 + setup * plan.setups() as f64;
    let best = brood.plans.into_iter().min_by(|a, b| burden(a).total_cmp(&burden(b)))?;
    (burden(&best) <= burden(&old))
        .then(|| best.runs().iter().map(|run| part.outward(run)).collect())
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
            let loss = instance.loss(&run.pattern) * run.repeat as f64 / instance.dearest();
            (loss * 1e6 * shop.random.unit().powi(2)) as i64
        };
        let rest = runs.len() - count / 2;
        runs[..rest].sort_by_cached_key(&mut loss);
    }
    count
}
