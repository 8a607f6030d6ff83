//! Every piece of a plan, in the order in which the pieces leave the saw.

use std::iter::repeat_n;

use super::{Group, Report, ReportError};
use crate::model::Length;
use crate::plan::{ItemTally, PatternDocument};

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub item: &'a ItemTally,
    pub row: usize,
    /// Among the pieces of its row, from 1.
    pub number: u64,
    pub place: Place<'a>,
    /// Of its end, from the start of the object.
    pub position: Length,
}

/// One object of one pattern, both counted from 1.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub pattern: &'a PatternDocument,
    pub pattern_number: usize,
    pub object: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Ordered,
    Optional,
    Surplus,
}

impl Piece<'_> {
    pub fn purpose(&self) -> Purpose {
        if self.number <= self.item.ordered {
            Purpose::Ordered
        } else if self.number <= self.item.produced - self.item.surplus() {
            Purpose::Optional
        } else {
            Purpose::Surplus
        }
    }
}

/// The caller sees to it that they are not too many.
pub fn in_cutting_order<'a>(report: Report<'a>, groups: &[Group<'a>]) -> Vec<Piece<'a>> {
    let items = &report.plan.items;
    let mut made = vec![0; items.len()];
    let mut pieces = Vec::new();
    for &(pattern_number, pattern) in groups.iter().flat_map(|group| &group.patterns) {
        // The rows that share a length get their pieces one row after the other.
        let mut queues: Vec<_> = (pattern.cuts.iter())
            .map(|cut| {
                cut.items.iter().flat_map(|share| repeat_n(share.row, share.pieces as usize))
            })
            .collect();
        for object in 1..=pattern.repeat {
            let place = Place { pattern, pattern_number, object };
            for (cut, rows) in pattern.cuts.iter().zip(&mut queues) {
                for (position, row) in cut.ends().zip(rows) {
                    made[row] += 1;
                    pieces.push(Piece {
                        item: &items[row],
                        row,
                        number: made[row],
                        place,
                        position,
                    });
                }
            }
        }
    }
    pieces
}

/// Refuses a file that would repeat more than `most` bytes of the order's text, piece by piece.
pub fn limit_text(report: Report, groups: &[Group], most: u64) -> Result<(), ReportError> {
    let length = |text: &Option<String>| text.as_ref().map_or(0, String::len);
    let stock = report.plan.stock_used.iter().map(|used| used.id.len()).max().unwrap_or(0);
    let shared = stock.max(length(&report.order.reference));
    let bytes = groups.iter().flat_map(|group| &group.items).map(|(_, item)| {
        let fields: usize = report.named_fields(item).iter().map(String::len).sum();
        item.produced
            .saturating_mul((shared + item.id.len() + length(&item.material) + fields) as u64)
    });
    if bytes.fold(0, u64::saturating_add) <= most {
        return Ok(());
    }
    Err(ReportError::TooLarge(format!(
        "the pieces' names and fields come to more than {} MB; \
         choose fewer fields, or one material at a time",
        most / 1_000_000
    )))
}
