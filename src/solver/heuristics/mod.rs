//! The ways to build plans that several operators and steps share. They know nothing of the search.

mod bin_packing;
mod diving;
mod first_fit;
mod last_run;
mod polish;
mod related;
mod repacking;
mod sequential;

pub use bin_packing::pack_one_of_each;
pub use diving::{Dive, dive, dive_at_most, round};
pub use first_fit::{first_fit, first_fit_runs};
pub use last_run::last_run;
pub use polish::{polish, polish_budget};
pub use related::split_off_related;
pub use repacking::{Repacking, repack_for_material, repack_for_setups};
pub use sequential::{Allowance, Sequential, construct};
