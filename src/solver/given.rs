//! No search: the plan that came with the problem is the front, and nothing is proved of it.

use super::{NoPlan, Outcome, Statistics, StoppedBy};
use crate::model::{Cost, Front, Length, Plan, Point, Problem, Uncut};

pub(super) fn outcome(problem: &Problem) -> Outcome {
    let front = problem.start.as_ref().map(|plan| front_of(problem, plan));
    Outcome {
        front: front.ok_or(NoPlan::NotFound { material: 0 }),
        iterations: 0,
        stopped_by: StoppedBy::Iterations,
        non_dominated: None,
        statistics: Statistics::default(),
    }
}

fn front_of(problem: &Problem, plan: &Plan) -> Front {
    let mut pieces: Vec<u64> = problem.items.iter().map(|item| item.quantity).collect();
    for run in &plan.runs {
        for cut in &run.pattern.cuts {
            pieces[cut.item] = pieces[cut.item].saturating_sub(cut.count * run.repeat);
        }
    }
    let is_short = pieces.iter().any(|&count| count > 0);
    let point = Point {
        plan: plan.clone(),
        setups: plan.setups(problem),
        material_cost: plan.material_cost(problem),
        material_cost_bound: Cost::ZERO,
        setups_bound: 1,
    };
    Front {
        points: vec![point],
        setups_bound: 1,
        material_cost_bound: Cost::ZERO,
        complete: false,
        uncut: is_short.then_some(Uncut { pieces, is_proved: false, length_bound: Length::ZERO }),
    }
}
