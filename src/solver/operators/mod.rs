//! The operators among which the search shares its time.

mod branch_and_cut;
mod bundle_dive;
mod construction;
mod count_dive;
mod decomposition;
mod dive;
mod ejection_chain;
mod enumeration;
mod interface;
mod merging;
mod mutation;
mod pivoting;
mod restocking;
mod ruin_recreate;
mod saddle_point;
mod selection;
mod set_covering;
mod setup_dive;

pub use interface::{Operator, Usage};

/// Of two that are equally due, the earlier goes first.
pub const OPERATORS: &[&dyn Operator] = &[
    &restocking::Restocking,
    &count_dive::CountDive,
    &dive::MaterialDive,
    &bundle_dive::BundleDive,
    &merging::Merging,
    &setup_dive::SetupDive,
    &construction::Construction,
    &ejection_chain::EjectionChain,
    &saddle_point::SaddlePoint,
    &pivoting::Pivoting,
    &ruin_recreate::RuinRecreate,
    &enumeration::PointEnumeration,
    &branch_and_cut::BranchAndCut,
    &set_covering::SetCovering,
];

pub fn operator_names() -> impl Iterator<Item = &'static str> {
    OPERATORS.iter().map(|operator| operator.name())
}
