//! Tells pieces from titles, totals and other rows that are not to be cut.

use std::collections::HashMap;

use super::hints::Hints;
use super::layout::Layout;
use super::list::Piece;
use super::numbers::{Numbers, is_number};
use super::refusal::{Mistake, Refusal, quoted};
use super::table::{Row, Source, Table};
use super::vocabulary;
use crate::model::Length;
use crate::order::{MAX_ITEM_ROWS, Unit};

/// Skipped rows are named one by one up to here, and then by line alone.
const MOST_NOTES: usize = 20;

enum Reading {
    Piece(Piece),
    /// With the reason.
    Skipped(String),
}

/// What a totals row would say.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    quantity: u64,
    lengths: Length,
    /// Each length times its quantity.
    run: i128,
}

impl Sums {
    fn add(&mut self, piece: &Piece) {
        self.rows += 1;
        self.quantity = self.quantity.saturating_add(piece.quantity);
        self.lengths += piece.length;
        self.run = self
            .run
            .saturating_add(piece.length.millionths().saturating_mul(piece.quantity.into()));
    }

    fn has_length(&self, length: Option<Length>) -> bool {
        length.is_some_and(|length| length == self.lengths || length.millionths() == self.run)
    }
}

struct Reader<'a> {
    table: &'a Table,
    layout: &'a Layout,
    numbers: Numbers<'a>,
    /// Of all pieces so far, and of those since the last totals row.
    sums: [Sums; 2],
    all_labelled: bool,
}

pub fn read(
    table: &Table,
    layout: &Layout,
    unit: Unit,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<Vec<Piece>, Refusal> {
    let rows = &table.rows[layout.first_row..];
    let numbers = Numbers::new(rows, layout, unit, hints, notes);
    let mut reader =
        Reader { table, layout, numbers, sums: Default::default(), all_labelled: true };
    let (mut pieces, mut lengths, mut skipped, mut mistakes) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for title in &table.rows[..layout.header.unwrap_or(layout.first_row)] {
        mistakes.extend(not_stock(title).err());
        skipped.push((title, "it stands above the list".to_owned()));
    }
    for row in rows {
        match reader.read(row) {
            Ok(Reading::Piece(piece)) => {
                reader.sums.iter_mut().for_each(|sums| sums.add(&piece));
                reader.all_labelled &= piece.id.is_some();
                lengths.push((row, piece.length));
                pieces.push(piece);
            }
            Ok(Reading::Skipped(reason)) => skipped.push((row, reason)),
            Err(mistake) => mistakes.push(mistake),
        }
    }
    if pieces.len() > MAX_ITEM_ROWS {
        return Err(Refusal::TooLarge(format!(
            "the list has {} rows; the limit is {MAX_ITEM_ROWS}",
            pieces.len()
        )));
    }
    mistakes.extend(reader.numbers.check_units(&lengths).err());
    mistakes.extend(unify_materials(&mut pieces, layout));
    Refusal::unless_empty(mistakes)?;
    if pieces.is_empty() {
        return Err(Mistake::new("the list has no row with a length and a quantity above 0").into());
    }
    if layout.quantity.is_none() {
        notes.push("There is no column of quantities, so each row is one piece.".to_owned());
    }
    note_skipped(&skipped, notes);
    Ok(pieces)
}

impl Reader<'_> {
    fn read(&mut self, row: &Row) -> Result<Reading, Mistake> {
        let layout = self.layout;
        let header = layout.header.map(|place| &self.table.rows[place]);
        if header.is_some_and(|header| header.filled().eq(row.filled())) {
            return Ok(Reading::Skipped("it repeats the header".to_owned()));
        }
        let length = self.numbers.length(row);
        let quantity =
            layout.quantity.as_ref().map_or(Ok(1), |column| self.numbers.count(row, column));
        let id =
            layout.id.as_ref().map(|column| row.text(column.index)).filter(|id| !id.is_empty());
        if let Some(reason) =
            self.as_totals(row, id, length.as_ref().ok().copied(), quantity.as_ref().ok().copied())?
        {
            self.sums[1] = Sums::default();
            return Ok(Reading::Skipped(reason));
        }
        if self.is_remark(row) {
            not_stock(row)?;
            return Ok(Reading::Skipped("it has no length and no quantity".to_owned()));
        }
        header.map_or(Ok(()), |header| self.check_width(row, header))?;
        if quantity == Ok(0) {
            return Ok(Reading::Skipped("its quantity is 0".to_owned()));
        }
        let most = layout.max_quantity.as_ref().filter(|column| !row.text(column.index).is_empty());
        let materials = layout.materials.iter().map(|column| row.text(column.index));
        let material = materials.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ");
        Ok(Reading::Piece(Piece {
            line: row.line,
            id: id.map(str::to_owned),
            length: length?,
            quantity: quantity?,
            max_quantity: most.map(|column| self.numbers.count(row, column)).transpose()?,
            material: Some(material).filter(|material| !material.is_empty()),
        }))
    }

    fn quantity_text<'r>(&self, row: &'r Row) -> &'r str {
        self.layout.quantity.as_ref().map_or("", |column| row.text(column.index))
    }

    /// A section's title, a comment, or an unused row of a form.
    fn is_remark(&self, row: &Row) -> bool {
        let (length, quantity) = (row.text(self.layout.length.index), self.quantity_text(row));
        let is_nothing = |text: &str| ["", "0", "-", "–"].contains(&text);
        let mut filled = row.filled();
        let lone_text = filled.next().filter(|_| filled.next().is_none());
        let lone_words = lone_text.is_some_and(|(column, text)| {
            column == 0
                && self.layout.quantity.is_some()
                && !text.starts_with(|letter: char| letter.is_numeric())
                && !self.holds_whole_row(text)
        });
        let only_one_missing = is_nothing(length) && is_nothing(quantity);
        lone_words
            || only_one_missing
                && !lone_text.is_some_and(|(_, text)| self.holds_whole_row(text))
                && (self.layout.quantity.is_some() || lone_text.is_some())
    }

    /// A row with another separator than the rest comes as one cell, which is no remark.
    fn holds_whole_row(&self, text: &str) -> bool {
        let numbers =
            text.split([';', ',', '|', ' ', 'x', '×']).filter(|part| is_number(part)).count();
        numbers > 1
            && matches!(self.table.source, Source::Separated(_))
            && !text.starts_with('#')
            && !vocabulary::is_title(text)
    }

    /// The reason to skip a row that sums up those above.
    fn as_totals(
        &self,
        row: &Row,
        id: Option<&str>,
        length: Option<Length>,
        quantity: Option<u64>,
    ) -> Result<Option<String>, Mistake> {
        let skip = || Ok(Some("it is a totals row".to_owned()));
        let counted = self.layout.quantity.is_some();
        let quantity_adds_up =
            |sums: &Sums| counted && sums.rows > 0 && quantity == Some(sums.quantity);
        let first_words = row
            .filled()
            .map(|(_, text)| text)
            .find(|text| text.starts_with(|letter: char| !letter.is_numeric()));
        if let Some(words) = first_words.filter(|words| vocabulary::is_total(words)) {
            let adds_up =
                self.sums.iter().any(|sums| quantity_adds_up(sums) || sums.has_length(length));
            return match (length, quantity, vocabulary::is_only_total(words)) {
                (None, _, false) if row.text(self.layout.length.index).contains(char::is_alphabetic) && id.is_some() && quantity.is_some() => Ok(None),
                (None, Some(stated), _) if counted && !adds_up => {
                    Ok(Some(format!("it is a totals row, though the rows above hold {} pieces, not {stated}", self.sums[0].quantity)))
                }
                (None, _, _) | (_, None, _) => skip(),
                (_, _, true) if adds_up => skip(),
                (_, _, true) => Err(Mistake::new(format!(
                    "{} looks like a totals row, but is not the sum of the rows above; delete it, or give the piece another label",
                    quoted(&row.joined())
                ))
                .on_line(row.line)),
                _ if self.sums.iter().any(|sums| quantity_adds_up(sums) && sums.has_length(length)) => skip(),
                _ => Ok(None),
            };
        }
        let sums = &self.sums[0];
        if id.is_some() || sums.rows < 2 || !quantity_adds_up(sums) {
            Ok(None)
        } else if row.text(self.layout.length.index).is_empty()
            || self.all_labelled && sums.has_length(length)
        {
            skip()
        } else if sums.rows > 2 && sums.has_length(length) {
            let cause = "the row is the sum of those above; delete it if it is a total, or move it up if it is a piece";
            Err(Mistake::new(cause).on_line(row.line))
        } else {
            Ok(None)
        }
    }

    /// A separator inside a cell, as in `A,1250,5,40`, shifts the cells after it.
    fn check_width(&self, row: &Row, header: &Row) -> Result<(), Mistake> {
        let Source::Separated(separator) = self.table.source else { return Ok(()) };
        let width = header.filled().last().map_or(0, |(column, _)| column + 1);
        let last_number = self
            .layout
            .quantity
            .iter()
            .map(|column| column.index)
            .fold(self.layout.length.index, usize::max);
        let overflows = row.filled().any(|(column, _)| column >= header.cells.len());
        let spills_a_number = separator == b',' && is_number(row.text(last_number + 1));
        let pushed_along =
            spills_a_number && (last_number + 1 == width || row.cells.len() > header.cells.len());
        if !overflows && !pushed_along {
            return Ok(());
        }
        Err(Mistake::new(format!(
            "the row has more cells than the header's {width}; put a cell that holds {:?} in quotation marks, or give each column a heading",
            char::from(separator)
        ))
        .on_line(row.line))
    }
}

/// Stock under the same headings as the pieces would be read as more pieces.
fn not_stock(title: &Row) -> Result<(), Mistake> {
    let text = title.joined();
    if !vocabulary::is_stock(&text) {
        return Ok(());
    }
    let cause = format!(
        "{} seems to head a table of stock; keep only the pieces to cut in the list",
        quoted(&text)
    );
    Err(Mistake::new(cause).on_line(title.line))
}

/// Gives `s235` the spelling of an earlier `S235`. Either every piece has a material or none has.
fn unify_materials(pieces: &mut [Piece], layout: &Layout) -> Option<Mistake> {
    let mut spellings = HashMap::new();
    for material in pieces.iter_mut().filter_map(|piece| piece.material.as_mut()) {
        material.clone_from(
            spellings.entry(material.to_lowercase()).or_insert_with(|| material.clone()),
        );
    }
    let without =
        pieces.iter().find(|piece| piece.material.is_none()).filter(|_| !spellings.is_empty())?;
    let mistake = Mistake::new(
        "the material is missing, though other rows have one; fill it in, or cut all rows from the same stock",
    );
    Some(
        mistake
            .on_line(without.line)
            .in_column(&layout.materials.first()?.name)
            .settled_by("material_column", ["none"]),
    )
}

fn note_skipped(skipped: &[(&Row, String)], notes: &mut Vec<String>) {
    let (first, rest) = skipped.split_at(skipped.len().min(MOST_NOTES));
    for (row, reason) in first {
        notes.push(format!("Line {} ({}) was skipped: {reason}.", row.line, quoted(&row.joined())));
    }
    if !rest.is_empty() {
        let lines: Vec<String> =
            rest.iter().take(200).map(|(row, _)| row.line.to_string()).collect();
        let more = if rest.len() > lines.len() { ", …" } else { "" };
        notes.push(format!("{} more lines were skipped: {}{more}.", rest.len(), lines.join(", ")));
    }
}
