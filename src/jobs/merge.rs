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

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use serde_json::json;

    use super::*;
    use crate::budget::Budget;
    use crate::order::Order;
    use crate::plan::PlanDocument;
    use crate::solver::solve;

    /// Each point is setups, material cost and its bound. A setup costs 10.
    fn front(points: &[(usize, i64, i64)], objects: u64) -> FrontDocument {
        let order = json!({"stock": [{"length": 9}], "items": [{"length": 9, "quantity": 1}]});
        let order = Order::from_value(&order).unwrap();
        let (problem, settings) = (order.problem(), Budget::whole_machine(&order).settings(&order));
        let outcome = solve(&problem, &settings, &());
        let solved =
            FrontDocument::from_outcome(&order, &problem, &settings, &outcome, Duration::ZERO);
        let model = solved.unwrap().plans.remove(0);
        let plan = |&(setups, cost, bound): &(usize, i64, i64)| PlanDocument {
            setups,
            objects,
            material_cost: Cost::from_units(cost),
            material_cost_bound: Cost::from_units(bound),
            total_cost: Cost::from_units(cost + 10 * setups as i64),
            ..model.clone()
        };
        FrontDocument { plans: points.iter().map(plan).collect(), ..FrontDocument::empty(&order) }
    }

    #[test]
    fn the_best_plans_and_the_strongest_bounds_of_both_stay() {
        let older = front(&[(2, 200, 150), (3, 150, 100), (6, 140, 100)], 1);
        let newer = front(&[(2, 200, 120), (4, 160, 120), (5, 140, 90), (7, 135, 90)], 2);
        let merged = merge(older, newer);
        let point = |plan: &PlanDocument| {
            format!(
                "{} {} {} {}",
                plan.setups, plan.material_cost, plan.material_cost_bound, plan.objects
            )
        };
        let points: Vec<_> = merged.plans.iter().map(point).collect();
        assert_eq!(points, ["2 200 150 2", "3 150 120 1", "5 140 100 2", "7 135 90 2"]);
        assert_eq!(merged.recommended, Some(3));
    }

    #[test]
    fn an_attempt_that_finds_nothing_loses_nothing() {
        let older =
            FrontDocument { complete: true, recommended: Some(2), ..front(&[(2, 9, 9)], 1) };
        assert_eq!(merge(older.clone(), front(&[], 1)), older);
    }
}
