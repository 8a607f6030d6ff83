//! A plan as rows of typed values, for spreadsheets.

use super::Report;
use crate::model::Length;

#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Text(&'a str),
    Count(u64),
    Length(Length),
    Real(f64),
}

pub const PATTERN_HEADINGS: [&str; 14] = [
    "pattern",
    "repeat",
    "stock",
    "material",
    "stock_length",
    "id",
    "length",
    "pieces",
    "count_per_object",
    "first_position",
    "pitch",
    "offcut",
    "offcut_use",
    "unit",
];

/// A row for each of the order's rows in each pattern, in cutting order.
pub fn patterns(report: Report<'_>) -> impl Iterator<Item = [Value<'_>; 14]> {
    let unit = report.order.unit.symbol();
    (1..).zip(&report.plan.patterns).flat_map(move |(number, pattern)| {
        let shares =
            pattern.cuts.iter().flat_map(|cut| cut.items.iter().map(move |share| (cut, share)));
        shares.map(move |(cut, share)| {
            [
                Value::Count(number),
                Value::Count(pattern.repeat),
                Value::Text(&pattern.stock),
                Value::Text(pattern.material.as_deref().unwrap_or_default()),
                Value::Length(pattern.stock_length),
                Value::Text(&share.id),
                Value::Length(cut.length),
                Value::Count(share.pieces),
                Value::Count(cut.count),
                Value::Length(cut.start + cut.length),
                Value::Length(cut.pitch),
                Value::Length(pattern.offcut),
                Value::Text(if pattern.offcut_is_remnant { "keep" } else { "scrap" }),
                Value::Text(unit),
            ]
        })
    })
}

pub const ITEM_HEADINGS: [&str; 7] =
    ["id", "material", "length", "ordered", "produced", "surplus", "unit"];

pub fn items(report: Report<'_>) -> impl Iterator<Item = [Value<'_>; 7]> {
    report.plan.items.iter().map(move |item| {
        [
            Value::Text(&item.id),
            Value::Text(item.material.as_deref().unwrap_or_default()),
            Value::Length(item.length),
            Value::Count(item.ordered),
            Value::Count(item.produced),
            Value::Count(item.produced.saturating_sub(item.ordered)),
            Value::Text(report.order.unit.symbol()),
        ]
    })
}
