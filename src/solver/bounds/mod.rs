//! What can be proved about an instance. Floating point only chooses the prices: at any prices a
//! claim is true, and it is worked out in whole numbers.

mod counts;
mod enumeration;
mod farley;
mod lower_bounds;
mod object_count;
mod proof;
mod relaxation;
mod setups;
mod shortest_path;

pub use counts::{CountCut, Counts, find_counts};
pub use enumeration::{Cursor, End, Enumeration};
pub use farley::{FarleyBound, size_bound};
pub use lower_bounds::LowerBounds;
pub use object_count::refute_by_objects;
pub use proof::Proof;
pub use relaxation::{Relaxation, relax, relax_from};
pub use setups::{SetupProof, SetupProofs};
pub use shortest_path::{least_cost, visit_nodes};
