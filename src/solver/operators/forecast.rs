//! For short pieces: first finds runs that promise many plans, then fills them from the longest on,
//! each so as to leave the most ways to finish.

use std::ops::ControlFlow;

use super::builder::cover_all;
use super::census::{Berth, Census, Profile};
use super::squeeze::aim;
use super::{Goal, Workshop};
use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::{Instance, Money};
use crate::solver::knapsack::{TOP, raise};
use crate::solver::part::Part;
use crate::solver::proof::{Cursor, Exact};
use crate::solver::tally::Tally;

/// Whether the tables, which grow with the quantities, stay small.
pub fn can_forecast(instance: &Instance) -> bool {
    instance.longest_run() <= 2_000
}

/// Returns the runs where the walk ended, with empty patterns.
pub fn forecast(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    let instance = shop.instance;
    let (mut runs, mut budget) = (parent.to_vec(), goal.cost);
    let (tally, mut table) = (Tally::new(instance), Vec::new());
    while !shop.effort.is_over() && budget >= goal.floor && can_forecast(instance) {
        runs = aim(instance, runs, goal.setups, budget, shop.random)?;
        let room: f64 = runs
            .iter()
            .map(|run| run.repeat as f64 * instance.stock[run.pattern.stock].capacity as f64)
            .sum();
        let slack = (room - instance.total_width() as f64).max(1.0) / instance.capacity() as f64;
        let base = (instance.items.len() / 3 + runs.len()) as f64 / slack;
        let berth =
            |run: &Run| Berth { stock: run.pattern.stock, run: run.repeat as usize, rent: 0.0 };
        let mut profile = Profile { berths: runs.iter().map(berth).collect(), base, plenty: 0.0 };
        let mut census = census_of(&tally, 12.0 * base);
        census.count(&mut profile);
        census.fit(&mut profile, 16, f64::NEG_INFINITY);
        let (before, toll) =
            (shop.brood.cost_at(goal.setups).min(goal.cost + 1), toll(instance, runs.len()));
        for round in 0.. {
            let temperature = shop.random.scale(0.3, 2.0);
            vary_runs(shop, &mut census, &tally, &mut profile, 25, temperature);
            if profile.plenty > toll * 0.8 {
                descend(
                    shop,
                    tally.clone(),
                    &mut Vec::new(),
                    profile.clone(),
                    census.dearest,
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
        let step = (profile.plenty - toll - 5.0) / profile.base * 0.5 * instance.dearest();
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

fn census_of<'a>(tally: &Tally<'a>, dearest: f64) -> Census<'a> {
    let need = |item| (item, tally.wanted(item), tally.allowed(item) - tally.wanted(item));
    Census::new(tally.instance, tally.open_items().map(need).collect(), dearest)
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
            census.fit(&mut trial, 7, floor);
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
    dearest: f64,
    budget: Money,
    table: &mut Vec<i32>,
) -> bool {
    let objects: usize = profile.berths.iter().map(|berth| berth.run).sum();
    if profile.berths.len() == 1 || profile.berths.len() <= 3 && objects <= 12 {
        return finish(shop, &tally, runs, profile.berths.len(), budget);
    }
    profile.berths.sort_by_key(|berth| std::cmp::Reverse(berth.run));
    let mut census = census_of(&tally, dearest);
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
    for _ in 0..2 {
        let Some(run) = fill_longest(shop, &census, &tally, &profile, table) else { continue };
        let mut tally = tally.clone();
        tally.add(&run.pattern, run.repeat);
        let mut rest = Profile { berths: profile.berths[1..].to_vec(), ..profile };
        let mut census = census_of(&tally, 2.0 * dearest);
        census.count(&mut rest);
        census.fit(&mut rest, 7, f64::NEG_INFINITY);
        vary_runs(shop, &mut census, &tally, &mut rest, 0, 0.2);
        shop.effort.spend(census.work);
        children.push((run, tally, rest));
    }
    shop.effort.spend(census.work);
    children.sort_by(|a, b| b.2.plenty.total_cmp(&a.2.plenty));
    children.dedup_by(|a, b| a.0 == b.0);
    let keep = if profile.berths.len() <= 7 { 2 } else { 1 };
    for (run, tally, rest) in children.into_iter().take(keep) {
        if rest.plenty < toll(shop.instance, rest.berths.len()) * 0.45 || shop.effort.is_over() {
            break;
        }
        runs.push(run);
        if descend(shop, tally, runs, rest, dearest, budget, table) {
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
        shop.effort.granting(60_000, |effort| {
            Exact::new(&part.instance, effort).search(
                setups,
                budget,
                &mut Cursor::default(),
                effort,
                |runs| {
                    found = Some(runs);
                    ControlFlow::Break(())
                },
            )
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

/// A pattern for the first berth that leaves many ways to finish: a knapsack on their logarithms, with noise.
fn fill_longest(
    shop: &mut Workshop,
    census: &Census,
    tally: &Tally,
    profile: &Profile,
    table: &mut Vec<i32>,
) -> Option<Run> {
    const SCALE: f64 = 256.0;
    let (instance, berth) = (shop.instance, profile.berths[0]);
    let capacity = instance.stock[berth.stock].capacity;
    let grid = capacity.div_ceil(10_000);
    let cells = (capacity / grid) as usize + 1;
    let rent = berth.rent / instance.capacity() as f64;
    let noise = f64::from(profile.berths.len() > 2) * shop.random.between(0.2, 0.8);
    // For each item its likely counts: the item, the count, its cells and its value.
    let mut choices: Vec<(usize, u64, usize, i32)> = Vec::new();
    let mut logs = Vec::new();
    for (item, ways) in census.ways() {
        let width = instance.items[item].width;
        let most = (capacity / width).min(tally.wanted(item).div_ceil(berth.run as u64));
        logs.clear();
        logs.extend((0..=most).map(|count| {
            (ways(count as usize * berth.run) + 1e-300).ln() - rent * (count * width) as f64
        }));
        let best = logs.iter().copied().fold(f64::MIN, f64::max);
        for (count, log) in (0..=most).zip(&logs).filter(|(_, log)| **log > best - 6.0) {
            let value = log - best - noise * (shop.random.tolerance() + 1e-9).ln();
            choices.push((
                item,
                count,
                (count * width).div_ceil(grid) as usize,
                (SCALE * value) as i32,
            ));
        }
        shop.effort.spend(40 * logs.len());
    }
    // Items with one choice need no row.
    let (fixed, open): (Vec<_>, Vec<_>) =
        choices.chunk_by(|a, b| a.0 == b.0).partition(|choices| choices.len() == 1);
    let cells = cells
        .checked_sub(fixed.iter().map(|choices| choices[0].2).sum())
        .filter(|&cells| cells > 0)?;
    table.resize(table.len().max(cells * (open.len() + 1)), 0);
    let gap =
        SCALE * (rent + profile.base * berth.run as f64 / instance.capacity() as f64) * grid as f64;
    table[..cells]
        .iter_mut()
        .enumerate()
        .for_each(|(left, value)| *value = -(gap * left as f64).min(1e8) as i32);
    for (row, choices) in open.iter().enumerate() {
        let (previous, next) = table[row * cells..(row + 2) * cells].split_at_mut(cells);
        next.fill(-TOP);
        choices.iter().for_each(|choice| raise(next, previous, choice.2, choice.3));
        shop.effort.spend((choices.len() + 1) * (12 + cells / 14));
    }
    let mut cuts: Vec<Cut> =
        fixed.iter().map(|choices| Cut { item: choices[0].0, count: choices[0].1 }).collect();
    let mut cell = cells - 1;
    for (row, choices) in open.iter().enumerate().rev() {
        let value = table[(row + 1) * cells + cell];
        let choice = choices.iter().find(|choice| {
            choice.2 <= cell && table[row * cells + cell - choice.2] + choice.3 == value
        })?;
        cuts.push(Cut { item: choice.0, count: choice.1 });
        cell -= choice.2;
    }
    cuts.retain(|cut| cut.count > 0);
    cuts.sort_unstable();
    let run = Run { pattern: Pattern { stock: berth.stock, cuts }, repeat: berth.run as u64 };
    (instance.allows(&run.pattern) && tally.allowed_repeat(&run.pattern) >= run.repeat)
        .then_some(run)
}
