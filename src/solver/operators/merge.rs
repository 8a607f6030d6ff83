//! Makes the pieces of a few runs with one pattern fewer, or for less, by an exact search.

use super::{Workshop, choose_related};
use crate::model::Run;
use crate::solver::instance::Money;
use crate::solver::part::Part;
use crate::solver::proof::Exact;
use crate::solver::tally::Tally;

/// Beyond this many runs the exact search is too slow.
const MOST_MERGED: u64 = 5;

pub fn merge(shop: &mut Workshop, parent: &[Run]) {
    let (instance, mut runs) = (shop.instance, parent.to_vec());
    while !shop.effort.is_over() && runs.len() > 1 {
        let count = (shop.random.up_to(2, MOST_MERGED) as usize).min(runs.len());
        choose_related(&mut runs, count, shop.random);
        let (kept, chosen) = runs.split_at(runs.len() - count);
        let part = Part::new(&Tally::of(instance, kept), chosen);
        shop.effort.spend(1_000 + 30 * runs.len());
        if part.instance.items.is_empty() || !Exact::suits(&part.instance) {
            continue;
        }
        let setups = count - usize::from(shop.random.chance(0.7));
        // Whatever betters the front will do, but the walk goes on only from a plan that is no dearer.
        let (spent, old) = (instance.cost(kept), instance.cost(chosen));
        let news: Money = shop.brood.cost_at(kept.len() + setups) - 1 - spent;
        let budget = if setups < count { old.max(news.min(2 * old)) } else { old - 1 };
        let found = shop.effort.within(100_000, |effort| {
            Exact::new(&part.instance, effort).find(setups, budget, effort)
        });
        if let Some(found) = found {
            let fresh = found
                .iter()
                .filter(|run| !run.pattern.cuts.is_empty())
                .map(|run| part.outward(run));
            let child: Vec<Run> = kept.iter().cloned().chain(fresh).collect();
            shop.offer(child.clone());
            if instance.cost(&child) <= spent + old {
                runs = child;
            }
        }
    }
}
