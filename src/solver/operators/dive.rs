//! Dives for the least cost, whatever the setups.

use super::count_dive::CountDive;
use super::decomposition::Decomposition;
use super::{Operator, Usage};
use crate::model::Run;
use crate::solver::bounds::relax;
use crate::solver::context::Context;
use crate::solver::heuristics::dive;
use crate::solver::random::Random;
use crate::solver::solution::Solution;
use crate::solver::state::State;
use crate::solver::task::Task;

pub struct MaterialDive;

impl Operator for MaterialDive {
    fn name(&self) -> &'static str {
        "dive"
    }

    fn first_weight(&self, state: &State) -> f64 {
        if state.bound_is_tight() {
            state.parameters.dive_weight_tight
        } else if CountDive::suits(state) {
            state.parameters.dive_weight_beside_counts
        } else {
            state.parameters.dive_weight
        }
    }

    /// Material comes first, and one success may be all that a dive can have.
    fn adaptation(&self, state: &State, usage: Usage) -> f64 {
        let halvings = usage.spent as f64 / state.parameters.dive_patience as f64;
        if state.bound_is_tight() {
            1.0 / (1.0 + halvings)
        } else if state.needs_repacking() {
            usage.urgency(state)
        } else {
            usage.success
        }
    }

    fn applies(&self, state: &State) -> bool {
        let is_beyond_lp = state.instance.items.len() > state.parameters.lp_rows;
        state.has_gap() && (may_dive(state) || is_beyond_lp && !state.archive.is_empty())
    }

    fn task(&self, state: &mut State, usage: Usage, _: &mut Random) -> Task {
        // Parts soon mend a rounded plan, if they can at all. Then whole dives take over.
        let is_in_part =
            state.is_large() && !state.archive.is_empty() && usage.spent < least_work(state) / 2;
        let Some(root) = state.root.clone().filter(|_| !is_in_part) else {
            let parent = state.archive.leanest_parent();
            return Task::new(usage.turn, move |context| dive_in_part(context, &parent));
        };
        let work = least_work(state).max(usage.spent / 4);
        let (work, lower_bound) = (work.min(state.parameters.dive_max_work), state.lower_bound());
        Task::new(work.max(usage.turn), move |context| dive(context, &root, lower_bound))
    }
}

/// Where the LP is slow, repacking gains more at first than one long dive.
pub fn may_dive(state: &State) -> bool {
    let is_early = !state.root_is_solved && state.spent < 3 * least_work(state);
    state.root.is_some() && !(is_early && state.needs_repacking() && !state.archive.is_empty())
}

/// A dive that is cut short finds nothing, so its work grows with the order, and then with failure.
fn least_work(state: &State) -> u64 {
    (10 * (state.instance.items.len() as u64).pow(3)).min(state.parameters.dive_max_work)
}

/// Half of the part are related runs, and the others are among those that waste most.
fn dive_in_part(context: &mut Context, parent: &[Run]) {
    let instance = context.instance;
    let mut plan = Decomposition::new(instance, parent);
    let mut part = plan.take_related(context);
    let count = part.len();
    plan.runs.extend(part.drain(count / 2..));
    plan.runs.sort_by_cached_key(|run| {
        let waste = instance.reduced_cost(&run.pattern) * run.repeat as f64 / instance.cost_scale();
        (1e6 * waste * context.random.unit().powi(2)) as i64
    });
    part.extend(plan.runs.drain(parent.len() - count..));
    plan.put_back(context, part, 0.0, |context, old: &Solution| {
        context.granting(context.parameters.dive_part_work, |context| {
            let relaxation = relax(context, &old.patterns(), old.cost).ok()?;
            relaxation.master.map(|root| dive(context, &root, relaxation.bound))
        });
    });
    plan.offer(context);
}
