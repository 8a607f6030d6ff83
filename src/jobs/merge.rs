//! Joins two fronts of one order, so that a search that starts again never serves a worse front.

use crate::model::Cost;
use crate::plan::FrontDocument;

/// Keeps the best plans and the strongest bounds of both. Of two equal plans, the newer stays.
pub fn merge(older: FrontDocument, mut newer: FrontDocument) -> FrontDocument {
    if older.plans.is_empty() {
        return newer;
    }
    newer.complete |= older.complete;
    match (&mut newer.bounds, older.bounds) {
        (Some(newer), Some(older)) => {
            newer.setups = newer.setups.max(older.setups);
            newer.material_cost = newer.material_cost.max(older.material_cost);
        }
        (unknown @ None, older) => *unknown = older,
        (Some(_), None) => {}
    }

    let plans = &mut newer.plans;
    plans.extend(older.plans);
    plans.sort_by_key(|plan| (plan.setups, plan.material_cost));
    // A bound for up to n setups also holds for fewer, even if its own plan is dropped.
    let proofs: Vec<_> = plans.iter().map(|plan| (plan.setups, plan.material_cost_bound)).collect();
    let for_all = newer.bounds.as_ref().map_or(Cost::ZERO, |bounds| bounds.material_cost);
    plans.dedup_by(|later, kept| later.material_cost >= kept.material_cost);
    for plan in plans.iter_mut() {
        let holding = proofs.iter().filter(|(setups, _)| *setups >= plan.setups);
        plan.material_cost_bound = holding.map(|(_, bound)| *bound).fold(for_all, Cost::max);
    }
    newer.recommended = plans.iter().min_by_key(|plan| plan.total_cost).map(|plan| plan.setups);
    newer
}
