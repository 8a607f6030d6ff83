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

pub const POPULATION: usize = 50;
pub const ITERATIONS: u64 = 5000;

impl Parameters {
    pub fn of_the_paper(population: usize) -> Self {
        let sigma_share = 2.0 / (population - 1) as f64;
        Self { population, gene_margin: 0.2, overproduction_limit: 1.5, sigma_share, beta: 1.0 }
    }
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
