//! What callers send: checked once, and turned into a [`Problem`](crate::model::Problem).

mod conversion;
mod exact;
mod fault;
mod feasibility;
mod fields;
pub mod import;
mod item_fields;
mod limits;
mod machine;
mod names;
pub mod number;
mod reading;
mod search;
mod start;
mod stocking;
mod syntax;
#[cfg(test)]
mod tests;
mod unit;
mod warnings;
mod weights;
mod wire;

pub use conversion::Lot;
pub use fault::{Fault, OrderError};
pub use limits::{DEFAULT_MAX_TIME, MAX_ITEM_ROWS, MAX_ORDER_BYTES};
pub use machine::{MachineKind, MachineOverrides, MachineRules};
pub use reading::editable;
pub use search::{AlgorithmName, Search};
pub use start::StartPattern;
pub use stocking::set_stock;
pub use unit::Unit;
pub use warnings::{MOST_WARNINGS, Warning};
pub use wire::{ItemFields, ItemRow, Order, StockRow, WHEN_SHORT_HINT, WhenShort};
