//! Cutting plans for bars, tubes and rolls: the Pareto set of material against machine setups.

mod model;
mod order;
mod plan;
mod solver;
