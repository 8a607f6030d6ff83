//! What is to be cut, from what, and under which rules.

use super::{Cost, Length};

/// A checked order as the searches see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// At least one; no two share both material and length.
    pub items: Vec<Item>,
    /// One for each stock row of the order, in its sequence.
    pub stock: Vec<Stock>,
    pub machine: Machine,
}

/// All the order's rows of one material and length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// An item is cut only from stock with the same number.
    pub material: usize,
    pub length: Length,
    /// At least 1.
    pub quantity: u64,
    pub max_quantity: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stock {
    pub material: usize,
    pub length: Length,
    pub cost: Cost,
    /// `None` is unlimited.
    pub on_hand: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub kerf: Length,
    pub kerf_after_last_piece: bool,
    pub trim_start: Length,
    pub trim_end: Length,
    pub max_pieces: Option<u64>,
    pub max_distinct_lengths: Option<u64>,
    pub min_used_length: Length,
    pub min_run: u64,
    pub min_remnant_length: Option<Length>,
}

impl Default for Machine {
    fn default() -> Self {
        Self {
            kerf: Length::ZERO,
            kerf_after_last_piece: false,
            trim_start: Length::ZERO,
            trim_end: Length::ZERO,
            max_pieces: None,
            max_distinct_lengths: None,
            min_used_length: Length::ZERO,
            min_run: 1,
            min_remnant_length: None,
        }
    }
}

impl Machine {
    /// The room in an object when each piece is counted with one kerf. Negative if the trims eat it all.
    pub fn capacity(&self, stock_length: Length) -> Length {
        let room = stock_length - self.trim_start - self.trim_end;
        if self.kerf_after_last_piece { room } else { room + self.kerf }
    }

    /// What is left of an object after `pieces` pieces whose lengths add up to `used`.
    pub fn offcut(&self, stock_length: Length, used: Length, pieces: u64) -> Length {
        let left = stock_length - self.trim_start - self.trim_end - used - self.kerf * pieces;
        left.max(Length::ZERO)
    }

    /// Whether an offcut goes back to the rack.
    pub fn is_remnant(&self, offcut: Length) -> bool {
        offcut > Length::ZERO && self.min_remnant_length.is_some_and(|least| offcut >= least)
    }
}
