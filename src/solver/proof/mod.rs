//! What can be proved about an instance. Every claim is worked out in whole numbers.

mod bound;
mod exact;
mod filling;
mod ledger;
mod relaxation;
mod tiny;

pub use bound::{plain_bound, plain_setups_bound};
pub use exact::{Cursor, End, Exact};
pub use ledger::{Attempt, Ledger};
pub use relaxation::{Relaxation, one_of_each, relax};
pub use tiny::least_cost;
