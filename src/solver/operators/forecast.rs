//! For short pieces: first finds runs that promise many plans, then fills them from the longest on,
//! each so as to leave the most ways to finish.

use super::aim::aim;
use super::bundles::in_bundles;
use super::census::{Berth, Census, Profile, Sizes};
use super::last_run::cover_all;
use super::likeliest::fill_longest;
use super::{Goal, Workshop};
use crate::model::{Pattern, Run};
use crate::solver::instance::{Instance, Money};
use crate::solver::part::Part;
use crate::solver::proof::Exact;
use crate::solver::tally::Tally;

/// How far above the first guess the base may rise.
const DEAREST: f64 = 12.0;
/// Changes of the runs between two tries to fill them.
const MOVES: usize = 25;
/// The share of the toll that the estimate must pass before a try.
const WORTH_A_TRY: f64 = 0.85;
/// The same for what is left of a try.
const WORTH_GOING_ON: f64 = 0.45;
/// The estimate beyond the toll at which a plan is still found soon.
const RESERVE: f64 = 6.0;
/// The most steps of the prices after a change.
const FITTING_STEPS: usize = 9;
/// Three runs of at most so many objects in all go to the exact search.
const TAIL: usize = 12;
/// Patterns that are drawn for each run.
const CANDIDATES: usize = 2;
/// With this many runs left or fewer, a try goes on from both.
const FORK: usize = 7;

/// Returns the runs where the walk ended, with empty patterns.
pub fn forecast(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    // The tables grow with the quantities.
    in_bundles(shop, parent, goal, walk)
}

fn walk(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    let instance = shop.instance;
    let (mut runs, mut budget) = (parent.to_vec(), goal.cost);
    let sizes = Sizes::new(instance, shop.random.between(0.0, 0.9));
    let (tally, mut table) = (Tally::new(instance), Vec::new());
    while !shop.effort.is_over() && budget >= goal.floor {
        runs = aim(instance, runs, goal.setups, budget, shop.random)?;
        let room: f64 =
            runs.iter().map(|run| run.repeat as f64 * sizes.stock[run.pattern.stock]).sum();
        let needed: f64 = instance
            .items
            .iter()
            .zip(&sizes.items)
            .map(|(item, size)| item.demand as f64 * size)
            .sum();
        let slack = (room - needed).max(1.0 / instance.capacity() as f64);
        // A first guess: the slack is spread over the gaps and over the surplus of some items.
        let base = (instance.items.len() / 3 + runs.len()) as f64 / slack;
        let berth =
            |run: &Run| Berth { stock: run.pattern.stock, run: run.repeat as usize, rent: 0.0 };
        let mut profile = Profile { berths: runs.iter().map(berth).collect(), base, plenty: 0.0 };
        let mut census = Census::new(&sizes, &tally, DEAREST * base);
        census.count(&mut profile);
        census.fit(&mut profile, 16, f64::NEG_INFINITY);
        let (before, toll) =
            (shop.brood.cost_at(goal.setups).min(goal.cost + 1), toll(instance, runs.len()));
        for round in 0.. {
            let temperature = shop.random.scale(0.3, 2.0);
            vary_runs(shop, &mut census, &tally, &mut profile, MOVES, temperature);
            if profile.plenty > toll * WORTH_A_TRY {
                descend(
                    shop,
                    tally.clone(),
                    &mut Vec::new(),
                    profile.clone(),
                    &census,
                    budget,
                    &mut table,
                );
            }
            let overshot = round >= 2 && budget < before - 1;
            if shop.effort.is_over() || shop.brood.cost_at(goal.setups) < before || overshot {
                break;
            }
        }
        let run = |berth: &Berth| Run {
            pattern: Pattern { stock: berth.stock, cuts: Vec::new() },
            repeat: berth.run as u64,
        };
        runs = profile.berths.iter().map(run).collect();
        // The base is what one object adds to the estimate, so plenty to spare tells how far to step.
        let step = (profile.plenty - toll - RESERVE) / profile.base * 0.5 * instance.dearest();
        let best = shop.brood.cost_at(goal.setups);
        budget = if best < before {
            (best - (step as Money).clamp(1, 1 + best / 10)).max(goal.floor.min(best - 1))
        } else {
            (budget + before) / 2
        };
    }
    Some(runs)
}

/// What the estimate leaves out: the chance that all patterns but one meet their loads together.
fn toll(instance: &Instance, setups: usize) -> f64 {
    (setups - 1) as f64 * (0.35 * instance.capacity() as f64).ln()
}

/// Anneals on the estimate, moving objects between runs of the same stock.
fn vary_runs(
    shop: &mut Workshop,
    census: &mut Census,
    tally: &Tally,
    profile: &mut Profile,
    moves: usize,
    temperature: f64,
) {
    let (min_run, longest) =
        (shop.instance.rules.min_run as i64, shop.instance.longest_run() as i64);
    let mut trial = profile.clone();
    for _ in 0..moves {
        shop.effort.spend(100 + std::mem::take(&mut census.work));
        let berths = &profile.berths;
        let (first, second) = (shop.random.below(berths.len()), shop.random.below(berths.len()));
        let (one, other) = (berths[first].run as i64, berths[second].run as i64);
        let run = if shop.random.chance(0.4) {
            // A run that finishes an item, alone or beside another.
            let wanted = tally.wanted(shop.random.below(shop.instance.items.len())) as i64;
            let helped = if shop.random.chance(0.5) {
                berths[shop.random.below(berths.len())].run as i64
            } else {
                0
            };
            let count = ((wanted - helped + one / 2) / one).max(1);
            (wanted - helped + count - 1) / count
        } else {
            one - shop.random.scale(1.0, 2.0 + 0.4 * one as f64) as i64
        };
        let rest = one + other - run;
        if first == second
            || run == one
            || run.min(rest) < min_run
            || run.max(rest) > longest.max(one).max(other)
            || berths[first].stock != berths[second].stock
        {
            continue;
        }
        trial.berths.clone_from(berths);
        (trial.berths[first].run, trial.berths[second].run, trial.base) =
            (run as usize, rest as usize, profile.base);
        let floor = profile.plenty - temperature * shop.random.tolerance();
        census.count(&mut trial);
        if trial.plenty >= floor {
            census.fit(&mut trial, FITTING_STEPS, floor);
            if trial.plenty >= floor {
                std::mem::swap(profile, &mut trial);
            }
        }
    }
}

/// Fills the longest run in a few ways, and goes on from the best. True once a plan is found.
fn descend(
    shop: &mut Workshop,
    mut tally: Tally,
    runs: &mut Vec<Run>,
    mut profile: Profile,
    whole: &Census,
    budget: Money,
    table: &mut Vec<i32>,
) -> bool {
    let objects: usize = profile.berths.iter().map(|berth| berth.run).sum();
    if profile.berths.len() == 1 || profile.berths.len() <= 3 && objects <= TAIL {
        return finish(shop, &tally, runs, profile.berths.len(), budget);
    }
    profile.berths.sort_by_key(|berth| std::cmp::Reverse(berth.run));
    let mut census = Census::new(whole.sizes, &tally, whole.dearest);
    census.tabulate(&profile, 1);
    let mut children = Vec::new();
    if profile.berths.len() == 2 {
        // The last pattern follows from this one, so there is nothing left to estimate.
        shop.effort.spend(census.work);
        let Some(run) = fill_longest(shop, &census, &tally, &profile, table) else { return false };
        tally.add(&run.pattern, run.repeat);
        let last = cover_all(&tally, &tally.open_items().collect::<Vec<_>>());
        let plan: Vec<Run> = runs.iter().cloned().chain([run]).chain(last.clone()).collect();
        let within = last.is_some() && shop.instance.cost(&plan) <= budget;
        if last.is_some() && shop.instance.cost(&plan) < shop.brood.cost_at(plan.len()) {
            shop.offer(plan);
        }
        return within;
    }
    for _ in 0..CANDIDATES {
        let Some(run) = fill_longest(shop, &census, &tally, &profile, table) else { continue };
        let mut tally = tally.clone();
        tally.add(&run.pattern, run.repeat);
        let mut rest = Profile { berths: profile.berths[1..].to_vec(), ..profile };
        let mut census = Census::new(whole.sizes, &tally, 2.0 * whole.dearest);
        census.count(&mut rest);
        census.fit(&mut rest, FITTING_STEPS, f64::NEG_INFINITY);
        shop.effort.spend(census.work);
        children.push((run, tally, rest));
    }
    shop.effort.spend(census.work);
    children.sort_by(|a, b| b.2.plenty.total_cmp(&a.2.plenty));
    children.dedup_by(|a, b| a.0 == b.0);
    let keep = if profile.berths.len() <= FORK { 2 } else { 1 };
    for (run, tally, rest) in children.into_iter().take(keep) {
        if rest.plenty < toll(shop.instance, rest.berths.len()) * WORTH_GOING_ON
            || shop.effort.is_over()
        {
            break;
        }
        runs.push(run);
        if descend(shop, tally, runs, rest, whole, budget, table) {
            return true;
        }
        runs.pop();
    }
    false
}

/// The last few runs, by the exact search.
fn finish(shop: &mut Workshop, tally: &Tally, runs: &[Run], setups: usize, budget: Money) -> bool {
    let (part, mut found) = (Part::new(tally, &[]), None);
    if part.instance.items.is_empty() {
        found = Some(Vec::new());
    } else if Exact::suits(&part.instance) {
        let budget = budget - shop.instance.cost(runs);
        found = shop.effort.granting(60_000, |effort| {
            Exact::new(&part.instance, effort).find(setups, budget, effort)
        });
    }
    found
        .map(|rest| {
            shop.offer(
                runs.iter().cloned().chain(rest.iter().map(|run| part.outward(run))).collect(),
            )
        })
        .is_some()
}
