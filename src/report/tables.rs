//! A plan as rows of typed values, for spreadsheets and machines.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::pieces::{self, Purpose};
use super::{Report, ReportError, Totals};
use crate::language::Language;
use crate::model::{Length, Weight};
use crate::plan::ItemTally;

/// Rows may name their fields as they like, but a sheet has only so many columns.
const MOST_FIELD_COLUMNS: usize = 40;
const MOST_CUTS: u64 = 200_000;
const MOST_TEXT_BYTES: u64 = 64_000_000;

#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Text(&'a str),
    Count(u64),
    Length(Length),
    Real(f64),
}

impl<'a> Value<'a> {
    const EMPTY: Self = Self::Text("");

    pub fn weight(weight: Option<Weight>) -> Self {
        weight.map_or(Self::EMPTY, |weight| Self::Real(weight.millionths() as f64 / 1e6))
    }

    pub fn material(name: &'a Option<String>) -> Self {
        Self::Text(name.as_deref().unwrap_or_default())
    }
}

/// A column's name, by which programs find it, and the message that heads it in other languages.
pub type Heading = (&'static str, &'static str);

pub const ID: Heading = ("id", "term-column-label");
pub const MATERIAL: Heading = ("material", "term-column-material");
pub const LENGTH: Heading = ("length", "term-column-length");
pub const PIECES: Heading = ("pieces", "term-column-pieces");
pub const WEIGHT: Heading = ("weight", "term-column-weight");
pub const UNCUT: Heading = ("uncut", "term-column-uncut");
pub const STOCK_LENGTH: Heading = ("stock_length", "print-column-stock-length");
pub const FRACTION: Heading = ("length_fraction", "print-column-fraction");
const PATTERN: Heading = ("pattern", "print-column-pattern");
const SETUP: Heading = ("setup", "print-column-setup");
const STOCK: Heading = ("stock", "term-column-stock");
const UNIT: Heading = ("unit", "term-column-unit");
const OTHER_FIELDS: Heading = ("other_fields", "print-column-other-fields");

impl Report<'_> {
    pub(super) fn heading(self, (name, id): Heading) -> String {
        if self.words().language == Language::ENGLISH { name.to_owned() } else { self.say(id) }
    }
}

pub struct Table<'a> {
    pub headings: Vec<Heading>,
    /// Each with the index of the item row that it is about.
    pub rows: Vec<(usize, Vec<Value<'a>>)>,
}

const PATTERN_HEADINGS: [Heading; 14] = [
    PATTERN,
    ("repeat", "print-column-repeat"),
    STOCK,
    MATERIAL,
    STOCK_LENGTH,
    ID,
    LENGTH,
    PIECES,
    ("count_per_object", "term-column-per-object"),
    ("first_position", "print-column-first-position"),
    ("pitch", "print-column-pitch"),
    ("offcut", "print-column-offcut"),
    ("offcut_use", "print-column-offcut-use"),
    UNIT,
];

/// A row for each of the order's rows in each pattern, in cutting order, and one for each that is
/// short. `setup` is there only where it differs from `pattern`, and `uncut` only where any is.
pub fn patterns(report: Report<'_>) -> Table<'_> {
    let (groups, unit) = (report.groups(), Value::Text(report.order.unit.symbol()));
    let shares_setups = report.plan.patterns.len() > report.plan.setups;
    let is_short = Totals::of(&groups).uncut > 0;
    let mut rows = Vec::new();
    let mut add = |item, values: [_; 14], setup, uncut| {
        let further = shares_setups.then_some(setup).into_iter().chain(is_short.then_some(uncut));
        rows.push((item, values.into_iter().chain(further).collect()));
    };
    for group in &groups {
        for &(number, pattern) in &group.patterns {
            let shares = pattern.cuts.iter();
            for (cut, share) in
                shares.flat_map(|cut| cut.items.iter().map(move |share| (cut, share)))
            {
                let values = [
                    Value::Count(number as u64),
                    Value::Count(pattern.repeat),
                    Value::Text(&pattern.stock),
                    Value::material(&pattern.material),
                    Value::Length(pattern.stock_length),
                    Value::Text(&share.id),
                    Value::Length(cut.length),
                    Value::Count(share.pieces),
                    Value::Count(cut.count),
                    Value::Length(cut.start + cut.length),
                    Value::Length(cut.pitch),
                    Value::Length(pattern.offcut),
                    Value::Text(if pattern.offcut_is_remnant { "keep" } else { "scrap" }),
                    unit,
                ];
                add(
                    share.row,
                    values,
                    Value::Count(pattern.setup.unwrap_or(number) as u64),
                    Value::EMPTY,
                );
            }
        }
        for &(row, item) in group.items.iter().filter(|(_, item)| item.uncut() > 0) {
            let values = PATTERN_HEADINGS.map(|heading| match heading {
                MATERIAL => Value::material(&item.material),
                ID => Value::Text(&item.id),
                LENGTH => Value::Length(item.length),
                PIECES => Value::Count(0),
                UNIT => unit,
                _ => Value::EMPTY,
            });
            add(row, values, Value::EMPTY, Value::Count(item.uncut()));
        }
    }
    let further = shares_setups.then_some(SETUP).into_iter().chain(is_short.then_some(UNCUT));
    Table { headings: PATTERN_HEADINGS.into_iter().chain(further).collect(), rows }
}

const CUT_HEADINGS: [Heading; 12] = [
    ("cut", "print-column-cut"),
    MATERIAL,
    SETUP,
    PATTERN,
    ("object", "print-column-object"),
    STOCK,
    STOCK_LENGTH,
    ID,
    LENGTH,
    ("position", "print-column-position"),
    ("purpose", "print-column-purpose"),
    UNIT,
];

/// A row for each piece that is cut. A machine reads it, so it has none for what is not.
pub fn cuts(report: Report<'_>) -> Result<Table<'_>, ReportError> {
    let groups = report.groups();
    let count = Totals::of(&groups).pieces;
    if count > MOST_CUTS {
        return Err(ReportError::TooLarge(format!(
            "the plan has {count} cuts, and at most {MOST_CUTS} are listed; \
             take one material at a time, or the format csv"
        )));
    }
    pieces::limit_text(report, &groups, MOST_TEXT_BYTES)?;
    let rows = (1..).zip(pieces::in_cutting_order(report, &groups)).map(|(number, piece)| {
        let (place, pattern) = (piece.place, piece.place.pattern);
        let values = vec![
            Value::Count(number),
            Value::material(&pattern.material),
            Value::Count(pattern.setup.unwrap_or(place.pattern_number) as u64),
            Value::Count(place.pattern_number as u64),
            Value::Count(place.object),
            Value::Text(&pattern.stock),
            Value::Length(pattern.stock_length),
            Value::Text(&piece.item.id),
            Value::Length(piece.item.length),
            Value::Length(piece.position),
            Value::Text(match piece.purpose() {
                Purpose::Ordered => "ordered",
                Purpose::Optional => "optional",
                Purpose::Surplus => "surplus",
            }),
            Value::Text(report.order.unit.symbol()),
        ];
        (piece.row, values)
    });
    Ok(Table { headings: CUT_HEADINGS.into(), rows: rows.collect() })
}

const ITEM_HEADINGS: [Heading; 7] = [
    ID,
    MATERIAL,
    LENGTH,
    ("ordered", "term-column-ordered"),
    ("produced", "term-column-made"),
    ("surplus", "term-column-surplus"),
    UNIT,
];

type ItemColumn = (Heading, fn(&ItemTally) -> Value<'static>);

/// Each follows the items' own columns, if any row has something to say in it.
const FURTHER_ITEM_COLUMNS: [ItemColumn; 3] = [
    (("optional", "term-column-optional"), |item| Value::Count(item.optional.unwrap_or(0))),
    (UNCUT, |item| Value::Count(item.uncut())),
    (WEIGHT, |item| Value::weight(item.weight)),
];

pub fn items(report: Report<'_>) -> Table<'_> {
    let is_used = |(_, value): &ItemColumn| {
        let mut values = report.plan.items.iter().map(value);
        values.any(|value| !matches!(value, Value::Count(0) | Value::Text("")))
    };
    let further: Vec<_> = FURTHER_ITEM_COLUMNS.into_iter().filter(is_used).collect();
    let rows = report.groups().into_iter().flat_map(|group| group.items).map(|(row, item)| {
        let values = [
            Value::Text(&item.id),
            Value::material(&item.material),
            Value::Length(item.length),
            Value::Count(item.ordered),
            Value::Count(item.produced),
            Value::Count(item.surplus()),
            Value::Text(report.order.unit.symbol()),
        ];
        (row, values.into_iter().chain(further.iter().map(|(_, value)| value(item))).collect())
    });
    let headings = ITEM_HEADINGS.into_iter().chain(further.iter().map(|(heading, _)| *heading));
    Table { headings: headings.collect(), rows: rows.collect() }
}

/// The items' `fields`, as columns that follow a table's own.
pub struct FieldColumns<'a> {
    report: Report<'a>,
    names: IndexSet<&'a str>,
}

impl<'a> FieldColumns<'a> {
    pub fn new(report: Report<'a>) -> Self {
        let all = report.plan.items.iter().flat_map(|item| item.fields.keys());
        let names = match &report.options.fields {
            Some(chosen) => chosen.iter().map(String::as_str).collect(),
            None => all.map(String::as_str).collect(),
        };
        Self { report, names }
    }

    fn overflows(&self) -> bool {
        self.names.len() > MOST_FIELD_COLUMNS
    }

    /// The table's own, and then the fields'. No two are equal, as a program may look for its column.
    pub fn headings_after(&self, own: &[Heading]) -> Vec<String> {
        let spelled = |&heading: &Heading| self.report.heading(heading);
        let common = PATTERN_HEADINGS.iter().chain(&ITEM_HEADINGS).chain(&[OTHER_FIELDS]);
        let taken: Vec<_> =
            own.iter().chain(common).map(|own| spelled(own).to_lowercase()).collect();
        let named = self.names.iter().take(MOST_FIELD_COLUMNS).map(|name| {
            let is_taken = taken.contains(&name.trim().to_lowercase());
            format!("{name}{}", if is_taken { " (field)" } else { "" })
        });
        let others = self.overflows().then(|| spelled(&OTHER_FIELDS));
        own.iter().map(spelled).chain(named).chain(others).collect()
    }

    /// One for each field's heading, for the item row with this index.
    pub fn texts(&self, row: usize) -> Vec<Cow<'a, str>> {
        let mut texts = vec![Cow::from(""); self.names.len().min(MOST_FIELD_COLUMNS)];
        let mut others = Vec::new();
        for (name, text) in
            self.report.plan.items.get(row).into_iter().flat_map(|item| &item.fields)
        {
            match self.names.get_index_of(name.as_str()).map(|place| texts.get_mut(place)) {
                Some(Some(cell)) => *cell = text.into(),
                Some(None) => others.push(format!("{name}: {text}")),
                None => {}
            }
        }
        texts.extend(self.overflows().then(|| others.join("; ").into()));
        texts
    }
}
