//! The runs to start from, for the operators that fix the runs first.

use crate::model::Run;
use crate::solver::instance::{Instance, Money};
use crate::solver::random::Random;

/// Changes the runs, whatever becomes of the demand, until they have the setups and spend the budget.
pub fn aim(
    instance: &Instance,
    mut runs: Vec<Run>,
    setups: usize,
    budget: Money,
    random: &mut Random,
) -> Option<Vec<Run>> {
    let min_run = instance.rules.min_run;
    while runs.len() > setups {
        let rivals = [random.below(runs.len()), random.below(runs.len())];
        runs.swap_remove(rivals.into_iter().min_by_key(|&index| runs[index].repeat)?);
    }
    if runs.len() < setups {
        let index = random.below(runs.len());
        let repeat = random.up_to(min_run, runs[index].repeat / 2);
        runs[index].repeat = runs[index].repeat.saturating_sub(repeat).max(min_run);
        runs.push(Run { repeat, pattern: runs[index].pattern.clone() });
    }
    for _ in 0..8 * runs.len() {
        let (index, spare) = (random.below(runs.len()), budget - instance.cost(&runs));
        let stock = runs[index].pattern.stock;
        let (row, repeat) = (&instance.stock[stock], runs[index].repeat);
        let objects = spare.checked_div_euclid(row.cost).unwrap_or(0);
        let change = objects.unsigned_abs().min(repeat.max(instance.longest_run()).into()) as u64;
        let change = if random.chance(0.5) { change } else { random.up_to(change.min(1), change) };
        let used: u64 =
            runs.iter().filter(|run| run.pattern.stock == stock).map(|run| run.repeat).sum();
        runs[index].repeat = if objects < 0 {
            repeat.saturating_sub(change).max(min_run)
        } else {
            repeat + change.min(row.on_hand.saturating_sub(used))
        };
    }
    (instance.cost(&runs) <= budget).then_some(runs)
}
