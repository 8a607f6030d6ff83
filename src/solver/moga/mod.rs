//! The method of Araujo, Poldi and Smith (2014).

use super::control::{Clock, Outcome, Settings, Watcher};
use crate::model::Problem;

#[derive(Clone, Debug, PartialEq)]
pub struct Parameters {
    pub population: usize,
    pub gene_margin: f64,
    pub overproduction_limit: f64,
    pub sigma_share: f64,
    pub beta: f64,
}

pub(super) fn search(
    problem: &Problem,
    _parameters: &Parameters,
    settings: &Settings,
    clock: &Clock,
    watcher: &dyn Watcher,
) -> Outcome {
    super::hybrid::search(problem, settings, clock, watcher)
}
