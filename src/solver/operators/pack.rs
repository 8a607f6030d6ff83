//! The fewest setups: a bin packing of one piece of each length.

use super::{Workshop, dive, first_fit};
use crate::model::{Pattern, Run};
use crate::solver::brood::Brood;
use crate::solver::instance::{Instance, Money, UNLIMITED};
use crate::solver::proof;

/// Returns the bound on setups.
pub fn pack(shop: &mut Workshop) -> usize {
    let mut single = proof::one_of_each(shop.instance);
    let fewest = offer_packings(shop, &single);
    // Counted stock holds a packing, but seldom its runs.
    let counted = single.stock.iter().filter(|row| row.on_hand != UNLIMITED).count();
    if 0 < counted && counted < single.stock.len() {
        single
            .stock
            .iter_mut()
            .filter(|row| row.on_hand != UNLIMITED)
            .for_each(|row| row.on_hand = 0);
        offer_packings(shop, &single);
    }
    fewest.clamp(1, single.items.len() as Money) as usize
}

/// A packing, each pattern run until its demand is met, is a plan. Returns the bound on its patterns.
fn offer_packings(shop: &mut Workshop, single: &Instance) -> Money {
    let instance = shop.instance;
    let mut brood = Brood::default();
    let inner = &mut shop.for_other(single, &mut brood);
    first_fit(inner);
    let (mut fewest, found) =
        (proof::plain_bound(single).unwrap_or(1), inner.brood.known().least_cost());
    if fewest < found {
        let known: Vec<Pattern> = inner
            .brood
            .plans
            .iter()
            .flat_map(|plan| plan.runs())
            .map(|run| run.pattern.clone())
            .collect();
        if let Ok(relaxation) = proof::relax(single, &known, found, inner.knapsack, inner.effort) {
            fewest = fewest.max(relaxation.bound);
            let work = (10 * inner.effort.spent()).min(inner.effort.left());
            if let Some(root) = relaxation.master {
                inner.granting(work, |inner| dive(inner, &root, fewest));
            }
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
    fewest
}
