//! The problem, its plans and fronts, and the checker. Knows of no other module.

mod check;
mod front;
mod measure;
mod plan;
mod problem;

pub use check::check_plan;
pub use front::{Front, Point};
pub use measure::{Cost, Length};
pub use plan::{Cut, Pattern, Plan, Run};
pub use problem::{Item, Machine, Problem, Stock};
