//! Finds the header among a table's first rows.

use super::hints::Hints;
use super::layout::heading_place;
use super::numbers::is_number;
use super::table::{Row, Table};
use super::vocabulary::{self, Role};

const MOST_TITLE_ROWS: usize = 60;

/// The header's place among the rows: the first row that names both a length and a quantity, or
/// else the last row above the first number that names any column.
pub fn find(table: &Table, hints: &Hints) -> Option<usize> {
    let head = &table.rows[..table.rows.len().min(MOST_TITLE_ROWS)];
    let names_length = |row: &Row| names_length(row, hints);
    let names_quantity = |row: &Row| names(row, Role::Quantity, hints.quantity_column.as_deref());
    let top = head
        .iter()
        .position(|row| row.numbers() > 1 && row.numbers() * 2 > row.filled().count())
        .unwrap_or(head.len());
    let complete = |row: &Row| row.numbers() < 2 && names_length(row) && names_quantity(row);
    let heads_numbers = |pair: &[Row]| {
        let over_numbers =
            pair[0].filled().filter(|&(column, _)| is_number(pair[1].text(column))).count();
        let named = over_numbers > 0 && (names_length(&pair[0]) || names_quantity(&pair[0]));
        let is_title = pair[0].filled().count() < pair[1].numbers();
        pair[0].numbers() == 0 && !is_title && (named || over_numbers > 1)
    };
    head.iter()
        .position(complete)
        .or_else(|| head[..head.len().min(top + 1)].windows(2).position(heads_numbers))
}

pub fn names_length(row: &Row, hints: &Hints) -> bool {
    names(row, Role::Length, hints.length_column.as_deref())
}

fn names(row: &Row, role: Role, hint: Option<&str>) -> bool {
    let has_role = |text: &str| {
        !is_number(text) && vocabulary::heading(text).is_some_and(|found| found.role == role)
    };
    hint.is_some_and(|hint| {
        hint.len() > 1 && !is_number(hint) && heading_place(row, hint).is_some()
    }) || row.filled().any(|(_, text)| has_role(text))
}
