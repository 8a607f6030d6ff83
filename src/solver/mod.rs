//! The searches. Synchronous, and knows only of `model`.

mod brood;
mod control;
mod effort;
mod hybrid;
mod instance;
mod knapsack;
mod lp;
pub mod moga;
mod operators;
mod part;
mod pool;
mod proof;
mod random;
mod solution;
mod tally;
#[cfg(test)]
mod tests;

pub use control::{Algorithm, NoPlan, Obstacle, Outcome, Settings, StoppedBy, Watcher};

use crate::model::Problem;
use control::Clock;

/// Searches until the front is proved whole, a limit of `settings` is reached, or `watcher` cancels.
pub fn solve(problem: &Problem, settings: &Settings, watcher: &dyn Watcher) -> Outcome {
    let clock = Clock::start(settings.time_limit, watcher);
    match &settings.algorithm {
        Algorithm::Hybrid => hybrid::search(problem, settings, &clock, watcher),
        Algorithm::Moga(parameters) => moga::search(problem, parameters, settings, &clock, watcher),
    }
}
