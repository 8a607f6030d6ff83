//! Among plans of equal setups and cost, looks for less surplus and then for more usable remnants.

use std::ops::ControlFlow;

use super::{Workshop, choose_related};
use crate::solver::part::Part;
use crate::solver::proof::{Cursor, End, Exact};
use crate::solver::solution::Solution;
use crate::solver::tally::Tally;

/// Plans with no more setups are first searched whole.
const WHOLE: usize = 8;
const TURN: u64 = 60_000;

pub fn polish(shop: &mut Workshop, mut best: Solution) -> Solution {
    let has_remnants = shop.instance.rules.machine.min_remnant_length.is_some();
    let mut misses = 0;
    let mut count = if best.setups() <= WHOLE { best.setups() } else { 2 };
    while !shop.effort.is_over()
        && (has_remnants || best.leftovers.surplus > 0)
        && misses < 4 * best.setups().pow(2)
    {
        let whole = count >= best.setups();
        let (better, end) =
            solve_again(shop, &best, count, if whole && misses == 0 { 10 * TURN } else { TURN });
        misses = if better.is_some() { 1 } else { misses + 1 };
        best = better.unwrap_or(best);
        if whole && end == End::Exhausted {
            break;
        }
        count = shop.random.up_to(2, 3) as usize;
    }
    best
}

/// The best plan that differs from `plan` in `count` runs, if it is better.
fn solve_again(
    shop: &mut Workshop,
    plan: &Solution,
    count: usize,
    turn: u64,
) -> (Option<Solution>, End) {
    let (instance, mut runs) = (shop.instance, plan.runs().to_vec());
    choose_related(&mut runs, count, shop.random);
    let (kept, chosen) = runs.split_at(runs.len().saturating_sub(count));
    let part = Part::new(&Tally::of(instance, kept), chosen);
    shop.effort.spend(1_000 + 100 * runs.len());
    let inner = chosen.iter().map(|run| part.inward(run)).collect();
    let Some(mut best) =
        Solution::new(&part.instance, inner).filter(|_| Exact::suits(&part.instance))
    else {
        return (None, End::OutOfEffort);
    };
    let (before, mut cursor, mut end) = (best.rank(), Cursor::default(), End::Stopped);
    shop.effort.within(turn, |effort| {
        let mut exact = Exact::new(&part.instance, effort);
        let has_remnants = instance.rules.machine.min_remnant_length.is_some();
        while end == End::Stopped {
            let Some(surplus) = best.leftovers.surplus.checked_sub(u64::from(!has_remnants)) else {
                end = End::Exhausted;
                return;
            };
            exact.limit_surplus(surplus);
            let held = best.leftovers.surplus;
            end = exact.search(before.1, before.0, &mut cursor, effort, |runs| {
                let better =
                    |new: &Solution| new.setups() <= best.setups() && new.rank() < best.rank();
                best = Solution::new(&part.instance, runs).filter(better).unwrap_or(best.clone());
                if best.leftovers.surplus < held {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
        }
    });
    let spliced = || {
        Solution::new(
            instance,
            kept.iter().cloned().chain(best.runs().iter().map(|run| part.outward(run))).collect(),
        )
    };
    ((best.rank() < before).then(spliced).flatten().filter(|new| new.rank() < plan.rank()), end)
}
