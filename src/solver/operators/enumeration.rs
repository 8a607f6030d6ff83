//! Enumerates the plans of one point of the front: it finds a better one, or raises the bound there.

use super::{Operator, Usage};
use crate::solver::random::Random;
use crate::solver::state::{Finding, State};
use crate::solver::task::Task;

pub struct PointEnumeration;

impl Operator for PointEnumeration {
    fn name(&self) -> &'static str {
        "enumeration"
    }

    fn first_weight(&self, state: &State) -> f64 {
        state.of_kind(state.parameters.enumeration_weight)
    }

    fn adaptation(&self, state: &State, usage: Usage) -> f64 {
        usage.success + state.parameters.enumeration_ripeness * state.ripeness()
    }

    fn applies(&self, state: &State) -> bool {
        next_proof(state).is_some()
    }

    fn task(&self, state: &mut State, usage: Usage, _: &mut Random) -> Task {
        let proof = next_proof(state).map(|setups| state.bounds.lend(setups));
        Task::with_finding(usage.turn, |context| {
            proof.map_or(Finding::Nothing, |proof| Finding::Proof(proof.advanced(context)))
        })
    }
}

fn next_proof(state: &State) -> Option<usize> {
    state.bounds.next_proof(&state.instance, state.front(), &state.parameters)
}
