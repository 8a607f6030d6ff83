//! Ruin and recreate: drops a few runs and builds their pieces again, annealing on cost and setups.

use super::builder::{Allowance, Builder};
use super::refill::Refill;
use super::{Goal, Workshop, choose_related};
use crate::model::Run;
use crate::solver::instance::Money;
use crate::solver::solution::join_equal_patterns;
use crate::solver::tally::Tally;

/// The most runs that one step drops.
const MOST_RUINED: u64 = 9;
/// The chance that the kept patterns are refilled first.
const REFILL: f64 = 0.8;
/// The chance that a step must do with one pattern fewer.
const FEWER: f64 = 0.3;
/// The chance that the plan of an accepted step is gleaned. Most are much like the one before.
const GLEANING: f64 = 0.3;

/// Returns the plan where the walk ended.
pub fn recreate(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Vec<Run> {
    let instance = shop.instance;
    let mut builder = Builder::new(instance, shop.random);
    let (mut runs, mut tally) = (parent.to_vec(), Tally::of(instance, parent));
    let setup = goal.slope * shop.random.scale(0.5, 1.5);
    let temperature = setup * shop.random.scale(0.05, 0.2);
    // A short run is nearer to going than a long one, so it counts for a little less.
    let taper = 0.1;
    let burden = |runs: &[Run]| {
        setup * runs.iter().map(|run| 1.0 + taper * (run.repeat as f64).ln()).sum::<f64>()
    };
    let (mut fresh, mut cost) = (Vec::new(), instance.cost(&runs));
    let mut refill = Refill::default();
    while !shop.effort.is_over() {
        let count = (shop.random.up_to(2, MOST_RUINED) as usize).min(runs.len());
        choose_related(&mut runs, count, shop.random);
        let kept = runs.len() - count;
        let (old_cost, old_burden) = (instance.cost(&runs[kept..]), burden(&runs[kept..]));
        runs[kept..].iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
        shop.effort.spend(200 + 20 * runs.len() + instance.items.len());
        if !instance.rules.has_deckle() && shop.random.chance(REFILL) {
            shop.effort.spend(30 * runs.len());
            refill.apply(&mut runs[..kept], &mut tally, shop.random);
        }
        let tolerance = temperature * shop.random.tolerance();
        let fewer = shop.random.chance(FEWER);
        let setups = count
            + usize::from(!fewer && (tolerance > 0.5 * setup || shop.random.chance(0.2)))
            - usize::from(fewer);
        let spare = tolerance + setup * (count as f64 - setups as f64).max(0.0);
        let allowance = Allowance { budget: old_cost + spare as Money, setups, strict: true };
        fresh.clear();
        let finished = builder.finish(shop, &mut tally, &mut fresh, allowance);
        let new_cost = instance.cost(&fresh);
        let rise = (new_cost - old_cost) as f64 + burden(&fresh) - old_burden;
        if finished && rise <= tolerance {
            runs.truncate(kept);
            let repeated =
                fresh.iter().any(|new| runs.iter().any(|old| old.pattern == new.pattern));
            runs.append(&mut fresh);
            if repeated {
                join_equal_patterns(&mut runs);
            }
            refill.keep();
            cost += new_cost - old_cost;
            if cost < shop.brood.cost_at(runs.len()) {
                shop.offer(runs.clone());
            }
            if shop.random.chance(GLEANING) {
                shop.glean(|| runs.clone());
            }
        } else {
            fresh.iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
            refill.undo(&mut runs, &mut tally);
            runs[kept..].iter().for_each(|run| tally.add(&run.pattern, run.repeat));
        }
    }
    runs
}
