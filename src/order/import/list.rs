//! A cut list once read, and the order that it makes.

use serde::Serialize;
use serde_json::{Value, json};

use crate::model::Length;
use crate::order::{Fault, OrderError, Unit};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Piece {
    #[serde(skip)]
    pub line: usize,
    pub id: Option<String>,
    pub length: Length,
    pub quantity: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_quantity: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
}

#[derive(Clone, Debug)]
pub struct CutList {
    pub(super) pieces: Vec<Piece>,
    unit: Unit,
    /// What was assumed, and which rows were skipped.
    pub notes: Vec<String>,
}

impl CutList {
    pub(super) fn new(mut pieces: Vec<Piece>, unit: Unit, notes: Vec<String>) -> Self {
        for (number, piece) in (1_usize..).zip(&mut pieces) {
            piece.id.get_or_insert_with(|| number.to_string());
        }
        Self { pieces, unit, notes }
    }

    /// The list as an order without stock, not yet checked.
    pub fn order(&self) -> Value {
        json!({"unit": self.unit, "stock": [], "items": self.pieces})
    }

    /// Adds the file's line to each fault of an item of this list's order.
    pub fn name_lines(&self, mut error: OrderError) -> OrderError {
        let line = |fault: &Fault| {
            let row = fault.pointer.strip_prefix("/items/")?.split('/').next()?;
            Some(self.pieces.get(row.parse::<usize>().ok()?)?.line)
        };
        if let OrderError::Invalid(faults)
        | OrderError::LimitPassed(faults)
        | OrderError::Impossible(faults) = &mut error
        {
            for fault in faults {
                if let Some(line) = line(fault) {
                    fault.detail = format!("line {line}: {}", fault.detail);
                }
            }
        }
        error
    }
}
