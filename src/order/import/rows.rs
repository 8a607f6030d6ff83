//! Tells pieces from titles, totals and other rows that are not to be cut.

use std::collections::HashMap;

use super::hints::Hints;
use super::layout::{Column, Layout};
use super::list::Piece;
use super::numbers::{Numbers, is_number};
use super::refusal::{Mistake, Refusal, quoted};
use super::table::{Row, Source, Table};
use super::totals::Totals;
use super::vocabulary;
use crate::order::{MAX_ITEM_ROWS, Unit};

/// Skipped rows are named one by one up to here, and then by line alone.
const MOST_NOTES: usize = 20;
const REMARK: &str = "it has no length and no quantity";

enum Reading {
    Piece(Piece),
    /// With the reason.
    Skipped(String),
}

struct Reader<'a> {
    table: &'a Table,
    layout: &'a Layout,
    numbers: Numbers<'a>,
    totals: Totals,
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
    let mut reader = Reader { table, layout, numbers, totals: Totals::default() };
    let (mut pieces, mut lengths, mut skipped, mut mistakes) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for title in &table.rows[..layout.header.unwrap_or(layout.first_row)] {
        mistakes.extend(reader.check_title(title).err());
        skipped.push((title, "it stands above the list".to_owned()));
    }
    for row in rows {
        match reader.read(row) {
            Ok(Reading::Piece(piece)) => {
                reader.totals.add(&piece);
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
    mistakes.extend(stock_among(&pieces).filter(|_| layout.header.is_none()));
    mistakes.extend(unify_materials(&mut pieces, layout));
    Refusal::unless_empty(mistakes)?;
    if pieces.is_empty() {
        return Err(Mistake::new("the list has no row with a length and a quantity above 0").into());
    }
    if layout.quantity.is_none() {
        notes.push("There is no column of quantities, so each row is one piece.".to_owned());
    }
    if let Some(column) = layout
        .materials
        .first()
        .filter(|_| pieces.iter().any(|piece| piece.material != pieces[0].material))
    {
        notes.push(format!(
            "Column {} names materials. Each is cut from its own stock.",
            column.name
        ));
    }
    notes.extend(note_sections(&skipped, &pieces));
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
        let quantity = self.numbers.quantity(row);
        let numbers = (length.as_ref().ok().copied(), quantity.as_ref().ok().copied());
        if let Some(reason) = self.totals.recognise(row, layout, numbers)? {
            return Ok(Reading::Skipped(reason));
        }
        if self.is_remark(row) {
            not_stock(row)?;
            return Ok(Reading::Skipped(REMARK.to_owned()));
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
            id: layout.id_of(row).map(str::to_owned),
            length: length?,
            quantity: quantity?,
            max_quantity: most.map(|column| self.numbers.count(row, column)).transpose()?,
            material: Some(material).filter(|material| !material.is_empty()),
        }))
    }

    /// A row above the list is skipped only if it cannot be a piece.
    fn check_title(&self, title: &Row) -> Result<(), Mistake> {
        let Layout { length, quantity, .. } = self.layout;
        if quantity.as_ref().is_some_and(|quantity| {
            [length, quantity].iter().all(|column| is_number(title.text(column.index)))
        }) {
            let cause = format!(
                "{} looks like a piece, but stands above the header; move or delete it",
                quoted(&title.joined())
            );
            return Err(Mistake::new(cause).on_line(title.line));
        }
        not_stock(title)
    }

    /// A section's title, a comment, or an unused row of a form.
    fn is_remark(&self, row: &Row) -> bool {
        let Layout { length, quantity, .. } = self.layout;
        let is_void = |column: &Column| ["", "0", "-", "–"].contains(&row.text(column.index));
        let mut filled = row.filled();
        match (filled.next(), filled.next()) {
            (Some((_, text)), None) if self.holds_whole_row(text) => false,
            // Where lengths come first, a title stands in their column.
            (Some((0, text)), None)
                if quantity.is_some() && !text.starts_with(char::is_numeric) =>
            {
                true
            }
            (_, None) => is_void(length) && quantity.as_ref().is_none_or(is_void),
            _ => is_void(length) && quantity.as_ref().is_some_and(is_void),
        }
    }

    /// A row with another separator than the rest comes as one cell, which is no remark.
    fn holds_whole_row(&self, text: &str) -> bool {
        let parts = text.split([';', ',', '|', ' ', 'x', '×']);
        let has_numbers = parts.filter(|part| is_number(part)).count() > 1;
        has_numbers
            && matches!(self.table.source, Source::Separated(_))
            && !vocabulary::is_title(text)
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
        let cause = format!(
            "the row has more cells than the header's {width}; put a cell that holds {:?} in \
             quotation marks, or give each column a heading",
            char::from(separator)
        );
        Err(Mistake::new(cause).on_line(row.line))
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

/// People type their stock as one more line: `Stock 6000 x 10`.
fn stock_among(pieces: &[Piece]) -> Option<Mistake> {
    let longest = pieces.iter().max_by_key(|piece| piece.length)?;
    let label = longest.id.as_deref().filter(|label| vocabulary::is_stock(label))?;
    let cause = format!(
        "{} seems to be the stock; keep only the pieces to cut in the list, or give this one \
         another label",
        quoted(label)
    );
    Some(Mistake::new(cause).on_line(longest.line))
}

/// Steel lists are often grouped under the names of their profiles.
fn note_sections(skipped: &[(&Row, String)], pieces: &[Piece]) -> Option<String> {
    let (first, last) = (pieces.first().filter(|piece| piece.material.is_none())?, pieces.last()?);
    let (title, _) = skipped.iter().find(|(row, reason)| {
        let has_words = row.filled().any(|(_, text)| text.contains(char::is_alphabetic));
        reason == REMARK && has_words && (first.line..last.line).contains(&row.line)
    })?;
    Some(format!(
        "The rows above and below line {} ({}) are cut from the same stock. If it names a \
         material, give the list a column of materials.",
        title.line,
        quoted(&title.joined())
    ))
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
        "the material is missing, though other rows have one; fill it in, or cut \
         all rows from the same stock",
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
