//! Linear programs. They steer the search in floating point; what is claimed from them is worked
//! out again in `proof`.

mod cover;
mod master;
mod rows;
mod simplex;
mod tableau;
mod vertex;

pub use cover::{CoverLp, Valuation};
pub use master::{Appraisal, Master};
pub use rows::Rows;
pub use tableau::Tableau;
pub use vertex::{Variable, Vertex, Weights};
