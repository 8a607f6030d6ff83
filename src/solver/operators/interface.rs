//! What the search asks of an operator.

use crate::solver::random::Random;
use crate::solver::state::State;
use crate::solver::task::Task;

pub trait Operator: Sync {
    fn name(&self) -> &'static str;

    /// Its share of the work before anything is known of its success. 0 keeps it off, as for an
    /// instance with a rule that it cannot keep.
    fn first_weight(&self, state: &State) -> f64;

    /// Called once, if it is on.
    fn prepare(&self, _state: &mut State) {}

    /// The factor on its first weight.
    fn adaptation(&self, _state: &State, usage: Usage) -> f64 {
        usage.success
    }

    /// Whether it has something to do now. Most need a parent.
    fn applies(&self, state: &State) -> bool {
        !state.archive.is_empty()
    }

    /// Whether some of its offspring break a rule by design. They are dropped either way, but in
    /// tests those of any other operator are a failure.
    fn makes_invalid_offspring(&self) -> bool {
        false
    }

    /// Chooses what to work on. The task must count its work and never read the time, so that a seed
    /// gives the same plans again.
    fn task(&self, state: &mut State, usage: Usage, random: &mut Random) -> Task;
}

/// How an operator has fared on one material.
#[derive(Clone, Copy)]
pub struct Usage {
    /// The work of a usual task at this stage of the search.
    pub turn: u64,
    /// Its own work so far.
    pub spent: u64,
    /// Its rate of improvements over that of all operators.
    pub success: f64,
}

impl Usage {
    /// For an operator that lowers the least cost: `success`, and at first more while the gap is wide.
    pub fn urgency(self, state: &State) -> f64 {
        let parameters = &state.parameters;
        let extra = state.urgency().min(parameters.most_urgency);
        self.success
            + extra / (1.0 + (self.spent as f64 / parameters.urgency_patience as f64).powi(2))
    }
}
