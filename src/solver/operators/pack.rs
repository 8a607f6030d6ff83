//! The fewest setups: a bin packing of one piece of each length.

use super::{Workshop, dive, first_fit};
use crate::model::{Pattern, Run};
use crate::solver::brood::Brood;
use crate::solver::instance::Money;
use crate::solver::proof;

/// Returns the bound on setups. The best packing, each pattern run until its demand is met, is a plan.
pub fn pack(shop: &mut Workshop) -> usize {
    let (instance, single) = (shop.instance, proof::one_of_each(shop.instance));
    let mut brood = Brood::default();
    let Workshop { random, effort, knapsack, .. } = shop;
    let inner = &mut Workshop { instance: &single, random, effort, knapsack, brood: &mut brood };
    first_fit(inner);
    let (mut fewest, found) =
        (proof::plain_bound(&single).unwrap_or(1), inner.brood.known().least_cost());
    if fewest < found {
        let known: Vec<Pattern> = inner
            .brood
            .plans
            .iter()
            .flat_map(|plan| plan.runs())
            .map(|run| run.pattern.clone())
            .collect();
        if let Ok(relaxation) = proof::relax(&single, &known, found, inner.knapsack, inner.effort) {
            fewest = fewest.max(relaxation.bound);
            let Workshop { random, effort, knapsack, brood, .. } = inner;
            let work = 10 * effort.spent();
            relaxation.master.inspect(|root| {
                effort.within(work, |effort| {
                    dive(
                        &mut Workshop { instance: &single, random, effort, knapsack, brood },
                        root,
                        fewest,
                    )
                })
            });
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
    fewest.clamp(1, instance.items.len() as Money) as usize
}
