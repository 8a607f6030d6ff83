//! The numbers of a list. One cell can settle how the others are meant: `830,5` makes `1.200`
//! twelve hundred.

use super::hints::Hints;
use super::layout::{Column, Layout};
use super::refusal::{Mistake, quoted};
use super::table::{Kind, Row};
use super::{units, vocabulary};
use crate::model::Length;
use crate::order::Unit;
use crate::order::number::{DecimalMark, NumberError, read_count, read_length, unit_in};

/// No saw cuts a list whose longest piece is shorter than this many millimetres.
const TOO_SHORT_TO_BE_MILLIMETRES: Length = Length::from_units(13);

/// What a number's spelling allows it to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Length,
    Count,
    Either,
}

/// `None` if the text is no number.
pub fn measure(text: &str) -> Option<Measure> {
    if !text.starts_with(|letter: char| letter.is_numeric() || "+-.,".contains(letter)) {
        return None;
    }
    let is_count = |text: &str| {
        matches!(read_count(text, DecimalMark::Unknown), Ok(_) | Err(NumberError::Ambiguous { .. }))
    };
    if is_count(text) {
        return Some(Measure::Either);
    }
    if vocabulary::without_pieces(text).is_some_and(is_count) {
        return Some(Measure::Count);
    }
    matches!(as_written(text, DecimalMark::Unknown), Ok(_) | Err(NumberError::Ambiguous { .. }))
        .then_some(Measure::Length)
}

pub fn is_number(text: &str) -> bool {
    measure(text).is_some()
}

impl Row {
    /// How many of its cells are numbers.
    pub fn numbers(&self) -> usize {
        self.filled().filter(|(_, text)| is_number(text)).count()
    }
}

/// Roughly how large a number is; `1,200` counts as the larger of its readings.
pub fn magnitude(text: &str) -> Option<f64> {
    let readings = [DecimalMark::Point, DecimalMark::Comma].map(|mark| as_written(text, mark).ok());
    readings.into_iter().flatten().max().map(|length| length.millionths() as f64 / 1e6)
}

fn as_written(text: &str, mark: DecimalMark) -> Result<Length, NumberError> {
    read_length(text, Unit::Mm, Unit::Mm, mark)
}

/// The decimal mark that a cell shows beyond doubt.
fn shown_mark(text: &str) -> Option<DecimalMark> {
    let figures = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let last = figures.chars().rfind(|letter| ".,".contains(*letter))?;
    as_written(text, DecimalMark::Unknown).ok()?;
    let is_grouping = figures.matches(last).count() > 1;
    Some(if (last == '.') != is_grouping { DecimalMark::Point } else { DecimalMark::Comma })
}

/// Reads the lengths and quantities of one list.
pub struct Numbers<'a> {
    layout: &'a Layout,
    unit: Unit,
    /// The unit of lengths that name none, if the caller or the file states it.
    stated_unit: Option<Unit>,
    caller_states_unit: bool,
    mark: DecimalMark,
    /// The mark for quantities, which are whole: there `1,200` can only be twelve hundred.
    count_mark: DecimalMark,
}

impl<'a> Numbers<'a> {
    pub fn new(
        rows: &[Row],
        layout: &'a Layout,
        unit: Unit,
        hints: &Hints,
        notes: &mut Vec<String>,
    ) -> Self {
        let stated_unit = hints.length_unit.or(layout.stated_unit);
        if let Some(stated) = stated_unit.filter(|&stated| stated != unit) {
            notes.push(format!("Lengths were converted from {stated} to {unit}."));
        }
        let texts = |column: Option<&'a Column>| {
            let cells = rows.iter().filter_map(move |row| row.cells.get(column?.index));
            cells
                .filter(|cell| cell.kind == Kind::Text && cell.text.contains(['.', ',']))
                .map(|cell| cell.text.as_str())
        };
        let (lengths, counts) = (texts(Some(&layout.length)), texts(layout.quantity.as_ref()));
        let shown = agreed(
            lengths
                .clone()
                .chain(counts.clone())
                .filter_map(|text| Some((shown_mark(text)?, text))),
        );
        let mark = hints.decimal.map(DecimalMark::from).or(shown.map(|(mark, _)| mark));
        let is_ambiguous = |text: &&str| {
            matches!(as_written(text, DecimalMark::Unknown), Err(NumberError::Ambiguous { .. }))
        };
        if let (None, Some((mark, example)), Some(doubtful)) =
            (hints.decimal, shown, lengths.clone().find(is_ambiguous))
        {
            let name = if mark == DecimalMark::Point { "point" } else { "comma" };
            notes.push(format!(
                "The {name} is the decimal mark in {}, so {} was read likewise.",
                quoted(example),
                quoted(doubtful)
            ));
        }
        let grouping = agreed(counts.filter_map(|text| {
            let number = vocabulary::without_pieces(text).unwrap_or(text);
            match [DecimalMark::Point, DecimalMark::Comma]
                .map(|mark| read_count(number, mark).is_ok())
            {
                [true, false] => Some((DecimalMark::Point, text)),
                [false, true] => Some((DecimalMark::Comma, text)),
                _ => None,
            }
        }));
        let count_mark = mark.or(grouping.map(|(mark, _)| mark)).unwrap_or(DecimalMark::Unknown);
        Self {
            layout,
            unit,
            stated_unit,
            caller_states_unit: hints.length_unit.is_some(),
            mark: mark.unwrap_or(DecimalMark::Unknown),
            count_mark,
        }
    }

    /// The unit that the row's cell of units, the header or the caller gives to a bare length.
    fn given_unit(&self, row: &Row) -> Option<Unit> {
        let beside =
            self.layout.unit.as_ref().and_then(|column| row.text(column.index).parse().ok());
        beside.or(self.stated_unit)
    }

    pub fn length(&self, row: &Row) -> Result<Length, Mistake> {
        let column = &self.layout.length;
        let text = filled_cell(row, column, "length")?;
        if let Some(beside) = self.layout.unit.as_ref().filter(|_| !self.caller_states_unit)
            && vocabulary::is_other_unit(row.text(beside.index))
        {
            let cause = format!("the unit {} is not known", quoted(row.text(beside.index)));
            return Err(beside.mistake(row, cause).settled_by("length_unit", units::ALL));
        }
        let bare = self.given_unit(row).unwrap_or(self.unit);
        // Nobody orders 92,625 inches, or kilometres in an order of millimetres.
        let mark = match (mark_of(row, column, self.mark), unit_in(text).unwrap_or(bare)) {
            (DecimalMark::Unknown, Unit::In | Unit::Ft) if !text.contains(',') => {
                DecimalMark::Point
            }
            (DecimalMark::Unknown, Unit::M) if self.unit != Unit::M && text.contains(',') => {
                DecimalMark::Comma
            }
            (DecimalMark::Unknown, Unit::M) if self.unit != Unit::M => DecimalMark::Point,
            (mark, _) => mark,
        };
        let length = read_length(text, bare, self.unit, mark)
            .map_err(|error| unreadable(row, column, "length", &error))?;
        if length <= Length::ZERO {
            return Err(column.mistake(row, format!("the length {} is not above 0", quoted(text))));
        }
        Ok(length)
    }

    /// The pieces that a row asks for.
    pub fn quantity(&self, row: &Row) -> Result<u64, Mistake> {
        let Some(column) = &self.layout.quantity else { return Ok(1) };
        let count = self.count(row, column)?;
        // A parts list may give running metres: `12; m`.
        let beside = self.layout.quantity_unit.as_ref().map(|unit| row.text(unit.index));
        let Some(name) = beside.filter(|&name| count > 0 && vocabulary::is_bulk_unit(name)) else {
            return Ok(count);
        };
        let cause = format!("the quantity is in {name}, not in pieces");
        match name.parse::<Unit>().ok().filter(|_| self.layout.quantity_unit == self.layout.unit) {
            Some(unit) if Some(unit) == self.stated_unit => Ok(count),
            Some(unit) => Err(column
                .mistake(row, cause + ", unless that is the length's unit")
                .settled_by("length_unit", [unit])),
            None => Err(column.mistake(row, cause)),
        }
    }

    pub fn count(&self, row: &Row, column: &Column) -> Result<u64, Mistake> {
        let text = filled_cell(row, column, "quantity")?;
        let number =
            vocabulary::without_pieces(text).or(text.strip_prefix(['x', '×'])).unwrap_or(text);
        read_count(number.trim(), mark_of(row, column, self.count_mark))
            .map_err(|error| unreadable(row, column, "quantity", &error))
    }

    /// Refuses lengths without a unit that are more likely in another unit than the order's.
    pub fn check_units(&self, lengths: &[(&Row, Length)]) -> Result<(), Mistake> {
        let column = &self.layout.length;
        let named = |row: &Row| unit_in(row.text(column.index)).or(self.given_unit(row));
        let bare = || lengths.iter().filter(|(row, _)| named(row).is_none());
        let doubt = |row: &Row, why: String, units: &[Unit]| {
            let cause = format!("{} names no unit, and {why}", quoted(row.text(column.index)));
            Err(column.mistake(row, cause).settled_by("length_unit", units))
        };
        let foreign = lengths.iter().find_map(|&(row, length)| {
            Some((row, length, named(row).filter(|&unit| unit != self.unit)?))
        });
        if let Some((example, typical, other)) = foreign {
            let distance = |length: Length| {
                (length.millionths() as f64 / typical.millionths() as f64).ln().abs()
            };
            let fits_other_unit = |(row, length): &&(&Row, Length)| {
                let text = row.text(column.index);
                read_length(text, other, self.unit, mark_of(row, column, self.mark))
                    .map_or(true, |converted| distance(converted) < distance(*length))
            };
            if let Some((row, _)) = bare().find(fits_other_unit) {
                return doubt(
                    row,
                    format!("line {} is in {other}", example.line),
                    &[other, self.unit],
                );
            }
        }
        match lengths.iter().max_by_key(|(_, length)| *length) {
            Some(&(row, longest))
                if self.unit == Unit::Mm
                    && longest < TOO_SHORT_TO_BE_MILLIMETRES
                    && named(row).is_none() =>
            {
                doubt(
                    row,
                    "is very short for the longest piece in millimetres".to_owned(),
                    &[Unit::M, Unit::Ft, Unit::Mm],
                )
            }
            _ => Ok(()),
        }
    }
}

/// The first mark with its example, unless another cell contradicts it.
fn agreed<'a>(
    mut marks: impl Iterator<Item = (DecimalMark, &'a str)>,
) -> Option<(DecimalMark, &'a str)> {
    let first = marks.next()?;
    marks.all(|(mark, _)| mark == first.0).then_some(first)
}

fn mark_of(row: &Row, column: &Column, of_texts: DecimalMark) -> DecimalMark {
    let is_stored_number =
        row.cells.get(column.index).is_some_and(|cell| cell.kind == Kind::Number);
    if is_stored_number { DecimalMark::Point } else { of_texts }
}

fn filled_cell<'a>(row: &'a Row, column: &Column, noun: &str) -> Result<&'a str, Mistake> {
    match row.cells.get(column.index).filter(|cell| !cell.text.is_empty()) {
        None => Err(column.mistake(row, format!("the {noun} is missing"))),
        Some(cell) if cell.kind == Kind::StruckThrough => Err(column.mistake(
            row,
            format!("the {noun} is struck through; delete the row, or clear the strike"),
        )),
        Some(cell) => Ok(&cell.text),
    }
}

fn unreadable(row: &Row, column: &Column, noun: &str, error: &NumberError) -> Mistake {
    let mistake = column.mistake(row, format!("the {noun} {error}"));
    match error {
        NumberError::Ambiguous { text, .. } if !text.contains('/') => {
            mistake.settled_by("decimal", ["comma", "point"])
        }
        _ => mistake,
    }
}
