//! The pattern for one run that leaves the most ways to finish the plan.

use super::Workshop;
use super::census::{Census, Profile};
use crate::model::{Cut, Pattern, Run};
use crate::solver::knapsack::{TOP, raise};
use crate::solver::tally::Tally;

/// Counts whose logarithm is this far below the best are left out.
const UNLIKELY: f64 = 7.0;

/// Whole-number values for one unit of a logarithm, unless a full pattern would overflow.
const SCALE: f64 = 256.0;

/// A knapsack on the logarithms of the ways, with noise. `census` holds the berths after the first.
pub fn fill_longest(
    shop: &mut Workshop,
    census: &Census,
    tally: &Tally,
    profile: &Profile,
    table: &mut Vec<i32>,
) -> Option<Run> {
    let (instance, berth) = (shop.instance, profile.berths[0]);
    let capacity = instance.stock[berth.stock].capacity;
    let grid = capacity.div_ceil(10_000);
    let cells = (capacity / grid) as usize + 1;
    let noise = f64::from(profile.berths.len() > 2) * shop.random.between(0.2, 0.8);
    let scale = SCALE.min(1e8 / (1.0 + berth.rent + profile.base * berth.run as f64));
    // For each item its likely counts: the item, the count, its cells and its value.
    let mut choices: Vec<(usize, u64, usize, i32)> = Vec::new();
    let mut logs = Vec::new();
    for (item, ways) in census.ways() {
        let width = instance.items[item].width;
        let worth = profile.base * berth.run as f64 * census.sizes.items[item];
        let most = (capacity / width).min(tally.wanted(item).div_ceil(berth.run as u64));
        logs.clear();
        logs.extend(
            (0..=most).map(|count| {
                (ways(count as usize * berth.run) + 1e-300).ln() + worth * count as f64
            }),
        );
        // Whether a count is likely shows once its room is paid for.
        let price = worth + berth.rent * census.sizes.items[item];
        let best = (0..)
            .zip(&logs)
            .map(|(count, log)| log - price * f64::from(count))
            .fold(f64::MIN, f64::max);
        for (count, log) in (0..=most)
            .zip(&logs)
            .filter(|&(count, log)| log - price * count as f64 > best - UNLIKELY)
        {
            let value = log - best - noise * (shop.random.tolerance() + 1e-9).ln();
            choices.push((
                item,
                count,
                (count * width).div_ceil(grid) as usize,
                (scale * value) as i32,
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
    table[..cells].fill(0);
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
