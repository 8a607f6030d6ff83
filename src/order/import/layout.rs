//! Which column holds what.

use super::refusal::{Mistake, quoted};
use super::table::{MOST_COLUMNS, Row, letters};
use crate::order::Unit;

#[derive(Clone, Debug)]
pub struct Layout {
    /// The header's place among the table's rows.
    pub header: Option<usize>,
    /// The place of the first row that may be an item.
    pub first_row: usize,
    pub length: Column,
    /// Without one, each row is one piece.
    pub quantity: Option<Column>,
    pub max_quantity: Option<Column>,
    pub id: Option<Column>,
    /// Profile and grade together name a material.
    pub materials: Vec<Column>,
    /// Holds the unit of each row's length.
    pub unit: Option<Column>,
    /// Holds the unit of each row's quantity. A list may have one column for both.
    pub quantity_unit: Option<Column>,
    /// The unit of lengths as the header or a remark states it.
    pub stated_unit: Option<Unit>,
}

impl Layout {
    pub fn id_of<'a>(&self, row: &'a Row) -> Option<&'a str> {
        self.id.as_ref().map(|column| row.text(column.index)).filter(|id| !id.is_empty())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    pub index: usize,
    /// As messages call it.
    pub name: String,
}

impl Column {
    pub fn new(index: usize, header: Option<&Row>) -> Self {
        let name = match header.map(|header| header.text(index)) {
            None | Some("") => letters(index),
            Some(heading) => format!("{} ({})", letters(index), quoted(heading)),
        };
        Self { index, name }
    }

    /// The column that a hint names by heading, letter or number. `None` for `none`.
    pub fn named(hint: &str, header: Option<&Row>) -> Result<Option<Self>, Mistake> {
        let hint = hint.trim();
        if hint.eq_ignore_ascii_case("none") {
            return Ok(None);
        }
        // A capital is a letter before it is a heading, as refusals offer letters.
        let by_capital =
            || (0..MOST_COLUMNS).find(|&index| hint.len() == 1 && letters(index) == hint);
        let by_heading = || header.and_then(|header| heading_place(header, hint));
        let by_letter =
            || (0..MOST_COLUMNS).find(|&index| letters(index).eq_ignore_ascii_case(hint));
        let by_number =
            || hint.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < MOST_COLUMNS);
        let within_header = |&index: &usize| header.is_none_or(|header| index < header.cells.len());
        let index = by_capital()
            .filter(within_header)
            .or_else(by_heading)
            .or_else(by_letter)
            .or_else(by_number);
        let missing = || Mistake::new(format!("there is no column {}", quoted(hint)));
        Ok(Some(Self::new(index.ok_or_else(missing)?, header)))
    }

    /// The column that the hint names, or else the one that `find` finds.
    pub fn named_or(
        hint: Option<&String>,
        header: Option<&Row>,
        find: impl FnOnce() -> Result<Option<usize>, Mistake>,
    ) -> Result<Option<Self>, Mistake> {
        match hint {
            Some(hint) => Self::named(hint, header),
            None => Ok(find()?.map(|index| Self::new(index, header))),
        }
    }

    pub fn mistake(&self, row: &Row, cause: impl Into<String>) -> Mistake {
        Mistake::new(cause).on_line(row.line).in_column(&self.name)
    }
}

pub fn heading_place(header: &Row, name: &str) -> Option<usize> {
    let name = name.trim().to_lowercase();
    header.filled().find(|(_, heading)| heading.to_lowercase() == name).map(|(index, _)| index)
}

/// Whether a column only counts its rows: 1, 2, 3 or 10, 20, 30.
pub fn counts_rows<'a>(rows: impl IntoIterator<Item = &'a Row>, column: usize) -> bool {
    let numbers: Vec<Option<usize>> =
        rows.into_iter().map(|row| row.text(column).trim_end_matches('.').parse().ok()).collect();
    let rises_by =
        |step: usize| (1..).zip(&numbers).all(|(place, number)| *number == Some(place * step));
    numbers.len() > 1 && (rises_by(1) || rises_by(10))
}
