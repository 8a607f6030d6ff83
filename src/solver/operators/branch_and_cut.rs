//! Bounds the setups within the budgets that the front leaves open, and finds plans on the way.

use super::{Operator, Usage};
use crate::solver::bounds::SetupProof;
use crate::solver::instance::Money;
use crate::solver::random::Random;
use crate::solver::state::{Finding, State};
use crate::solver::task::Task;

pub struct BranchAndCut;

impl Operator for BranchAndCut {
    fn name(&self) -> &'static str {
        "branch_and_cut"
    }

    fn first_weight(&self, state @ State { instance, parameters, .. }: &State) -> f64 {
        let suits = SetupProof::suits(instance, parameters);
        if suits { state.of_kind(parameters.setup_weight) } else { 0.0 }
    }

    /// Its first bounds come easily, and say little of the next.
    fn adaptation(&self, state: &State, usage: Usage) -> f64 {
        let promise = state.setup_proofs.promise(state.spent);
        (usage.success.min(1.0) + state.ripeness())
            * promise.max(state.parameters.setup_least_share)
    }

    /// A proof is for one budget, so it waits while the least cost keeps falling.
    fn applies(&self, state: &State) -> bool {
        let is_settled = !state.has_gap() || state.spent > 2 * state.leanest_found_at;
        state.root.is_some()
            && is_settled
            && state.spent >= SetupProof::due(&state.instance, &state.parameters)
            && state.setup_proofs.next_budget(&budgets(state)).is_some()
    }

    /// The model may count less than a plan's cost and its surplus.
    fn makes_invalid_offspring(&self) -> bool {
        true
    }

    fn task(&self, state: &mut State, usage: Usage, _: &mut Random) -> Task {
        let Some(mut proof) = state.setup_proofs.lend(&budgets(state)) else {
            return Task::new(0, |_| ());
        };
        let proved = state.bounds.staircase().fewest_setups(proof.budget);
        proof.fewest = proof.fewest.max(proved.unwrap_or(1));
        let within = state.front().steps().partition_point(|step| step.cost > proof.budget);
        let known = state.archive.parent(within);
        Task::with_finding(usage.turn * state.parameters.setup_turns, move |context| {
            proof.advance(context, &known);
            Finding::SetupProof(proof)
        })
    }
}

fn budgets(state: &State) -> Vec<Money> {
    state.open_budgets().into_iter().map(|(budget, _)| budget).collect()
}
