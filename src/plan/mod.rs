//! A search's plans in the caller's terms: rows, cutting order and totals.

mod booking;
mod failure;
mod front;
mod knives;
mod layout;
mod remnants;
mod sequence;
mod setups;
#[cfg(test)]
mod tests;
mod warnings;
mod wire;
mod writing;

pub use failure::{Failure, FailureCode};
pub use front::{Bounds, FrontDocument, SearchReport, StopCause};
pub use remnants::RemnantIds;
pub use wire::{
    CutDocument, ItemTally, LengthAccount, PatternDocument, PlanDocument, Remnant, Share, StockUse,
};
