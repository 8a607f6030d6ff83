//! The searches. Synchronous, and knows only of `model`. `search` has the loop of `hybrid`.

mod bounds;
mod context;
mod control;
mod effort;
mod given;
mod heuristics;
mod instance;
mod lp;
pub mod moga;
mod operators;
mod parameters;
mod pool;
mod pricing;
mod random;
mod search;
mod settings;
mod shortage;
mod solution;
mod staircase;
mod state;
mod statistics;
mod task;
#[cfg(test)]
mod tests;

pub use control::{NoPlan, Obstacle, Outcome, StoppedBy, Watcher};
pub use operators::operator_names;
pub use parameters::Parameters;
pub use settings::{Algorithm, Settings};
pub use statistics::Statistics;

use crate::model::Problem;
use control::Clock;

/// Searches until the front is proved whole, a limit of `settings` is reached, or `watcher` cancels.
pub fn solve(problem: &Problem, settings: &Settings, watcher: &dyn Watcher) -> Outcome {
    let clock = Clock::start(settings.time_limit, watcher);
    match &settings.algorithm {
        Algorithm::Hybrid(parameters) => {
            search::search(problem, parameters, settings, &clock, watcher)
        }
        Algorithm::Moga(parameters) => {
            let iterations = settings.iterations.unwrap_or(moga::ITERATIONS);
            moga::search(problem, parameters, settings.seed, iterations, &clock, watcher)
        }
        Algorithm::None => given::outcome(problem),
    }
}
