//! The Pareto set of plans, with what is proved about it.

use super::{Cost, Plan};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Point {
    pub plan: Plan,
    pub material_cost: Cost,
    /// No plan with at most this plan's setups costs less.
    pub material_cost_bound: Cost,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Front {
    /// At least one, by rising setups and strictly falling cost. Each has passed the checker.
    pub points: Vec<Point>,
    /// No plan has fewer setups.
    pub setups_bound: usize,
    /// No plan costs less.
    pub material_cost_bound: Cost,
    /// Proved: no plan lies outside what these points match or dominate.
    pub complete: bool,
}
