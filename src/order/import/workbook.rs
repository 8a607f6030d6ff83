//! Finds the cut list in an XLSX workbook.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::hints::Hints;
use super::refusal::{Mistake, Refusal, quoted};
use super::table::{Cell, HEAD_ROWS, Kind, MOST_COLUMNS, Row, Source, Table};
use super::{header, vocabulary};
use crate::order::Unit;

const MOST_UNPACKED_BYTES: u64 = 256 << 20;
/// Each sheet may stand for the archive's largest part, so that times their number bounds a search.
const MOST_SEARCHED_BYTES: u64 = 2 * MOST_UNPACKED_BYTES;
/// Many cells can share one long text, so each gets only its start.
const LONGEST_CELL: usize = 2000;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Refuses the formats that people mistake for a cut list that can be read.
pub fn is_workbook(bytes: &[u8]) -> Result<bool, Mistake> {
    let kind = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "an old .xls workbook, or one with a password",
        [b'%', b'P', b'D', b'F', ..] => "a PDF",
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => "a picture",
        _ => return Ok(bytes.starts_with(b"PK\x03\x04")),
    };
    Err(Mistake::new(format!("the file is {kind}; save the list as XLSX or CSV")))
}

pub fn read(bytes: &[u8], hints: &Hints, notes: &mut Vec<String>) -> Result<Table, Refusal> {
    let largest_part = largest_part(bytes)?;
    let mut workbook: Workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let name = choose_sheet(&mut workbook, largest_part, hints)?;
    if workbook.sheets_metadata().len() > 1 {
        notes.push(format!("The list was read from the sheet {}.", quoted(&name)));
    }
    let mut table = read_sheet(&mut workbook, &name, usize::MAX)?;
    fill_merged_cells(&mut workbook, &name, &mut table)?;
    Ok(table)
}

fn damaged(error: impl ToString) -> Refusal {
    let cause = format!(
        "the file is not a sound XLSX workbook ({}); save the list as XLSX or CSV",
        error.to_string()
    );
    Mistake::new(cause).into()
}

/// Refuses an archive that unpacks to too much. The sizes that it declares give a quick answer, but
/// can lie, so it is unpacked too.
fn largest_part(bytes: &[u8]) -> Result<u64, Refusal> {
    let too_large = || {
        Refusal::TooLarge(format!(
            "the workbook unpacks to more than {} MiB",
            MOST_UNPACKED_BYTES >> 20
        ))
    };
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED_BYTES.into()) {
        return Err(too_large());
    }
    let (mut room, mut largest) = (MOST_UNPACKED_BYTES, 0);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
        largest = largest.max(size);
    }
    Ok(largest)
}

/// The one sheet that looks most like a cut list.
fn choose_sheet(
    workbook: &mut Workbook,
    largest_part: u64,
    hints: &Hints,
) -> Result<String, Refusal> {
    let sheets: Vec<_> = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .cloned()
        .collect();
    let names = || sheets.iter().map(|sheet| &sheet.name);
    if let Some(hint) = &hints.sheet {
        let by_name = names().find(|name| name.trim().to_lowercase() == hint.trim().to_lowercase());
        let by_number = || names().nth(hint.parse::<usize>().ok()?.checked_sub(1)?);
        let missing = || {
            Mistake::new(format!("there is no sheet {}", quoted(hint))).settled_by("sheet", names())
        };
        return Ok(by_name.or_else(by_number).ok_or_else(missing)?.clone());
    }
    if sheets.len() as u64 * largest_part.max(1 << 20) > MOST_SEARCHED_BYTES {
        return Err(Mistake::new("the workbook is too large to search all its sheets")
            .settled_by("sheet", names())
            .into());
    }
    let mut ranked = Vec::new();
    for sheet in sheets.iter().filter(|sheet| sheet.visible == SheetVisible::Visible) {
        let head = read_sheet(workbook, &sheet.name, HEAD_ROWS)?;
        let header = header::find(&head, hints);
        let names_length =
            header.is_some_and(|place| header::names_length(&head.rows[place], hints));
        let most_numbers =
            head.rows[header.unwrap_or(0)..].iter().map(Row::numbers).max().unwrap_or(0).min(2);
        // A sheet of bare number pairs is as good a list as one with a header.
        let is_list = most_numbers > 0
            && (names_length || header.is_none() && head.rows.iter().all(|row| row.numbers() == 2));
        let rank = (
            is_list && !vocabulary::is_stock(&sheet.name),
            if is_list { 2 } else { most_numbers },
            !head.rows.is_empty(),
        );
        ranked.push((rank, &sheet.name));
    }
    let highest = ranked.iter().map(|(rank, _)| *rank).max();
    ranked.retain(|(rank, _)| Some(*rank) == highest);
    match ranked.as_slice() {
        [] => {
            Err(Mistake::new("the workbook has no visible sheet; save the list as XLSX or CSV")
                .into())
        }
        [(_, only)] | [((_, 0, _), only), ..] => Ok((*only).clone()),
        _ => Err(Mistake::new("several sheets hold a list")
            .settled_by("sheet", ranked.iter().map(|(_, name)| name))
            .into()),
    }
}

/// Streams the cells: a sheet's range can be vast for two cells far apart.
fn read_sheet(workbook: &mut Workbook, name: &str, most_rows: usize) -> Result<Table, Refusal> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut table = Table::new(Source::Sheet);
    let mut row = Row { line: 0, cells: Vec::new() };
    while let Some((stored, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let (line, column) =
            (stored.get_position().0 as usize + 1, stored.get_position().1 as usize);
        if column >= MOST_COLUMNS || *stored.get_value() == DataRef::Empty {
            continue;
        }
        if line != row.line {
            table.push(std::mem::replace(&mut row, Row { line, cells: Vec::new() }))?;
            if table.rows.len() >= most_rows {
                return Ok(table);
            }
        }
        if row.cells.len() <= column {
            row.cells.resize(column + 1, Cell::default());
        }
        row.cells[column] = cell(stored.get_value(), reader.styles().get(style));
    }
    table.push(row)?;
    Ok(table)
}

fn cell(value: &DataRef, style: Option<&Style>) -> Cell {
    let text = |text: &str| Cell::new(&text[..text.floor_char_boundary(LONGEST_CELL)]);
    let number = |number: String| {
        let unit =
            style.and_then(|style| unit_of_format(&style.number_format.as_ref()?.format_code));
        Cell {
            text: unit.map_or(number.clone(), |unit| format!("{number} {unit}")),
            kind: Kind::Number,
        }
    };
    let mut cell = match value {
        DataRef::Int(whole) => number(whole.to_string()),
        // Nine places hide the noise of a formula, as the spreadsheet does.
        DataRef::Float(real) => {
            number(format!("{real:.9}").trim_end_matches('0').trim_end_matches('.').to_owned())
        }
        DataRef::String(own) => text(own),
        DataRef::SharedString(shared) => text(shared),
        DataRef::Bool(truth) => text(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            text("(a date)")
        }
        DataRef::Error(error) => text(&error.to_string()),
        DataRef::Empty => Cell::default(),
    };
    if style.and_then(|style| style.font.as_ref()).is_some_and(calamine::Font::has_strikethrough) {
        cell.kind = Kind::StruckThrough;
    }
    cell
}

/// The formats `0.00 "m"` and `# ?/?\"` show a unit that the cell does not hold.
fn unit_of_format(code: &str) -> Option<Unit> {
    let (mut letters, mut shown) = (code.chars(), String::new());
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => shown.extend(letters.next()),
            '"' => shown.extend(letters.by_ref().take_while(|&letter| letter != '"')),
            // The formats of negative numbers and zero follow.
            ';' => break,
            _ => {}
        }
    }
    shown.parse().ok()
}

/// A material merged down over several rows belongs to each of them.
fn fill_merged_cells(
    workbook: &mut Workbook,
    name: &str,
    table: &mut Table,
) -> Result<(), Refusal> {
    for merged in workbook.merge_cells_by_sheet_name(name).map_err(damaged)? {
        let (first_line, last_line, column) =
            (merged.start.0 as usize + 1, merged.end.0 as usize + 1, merged.start.1 as usize);
        let first = table.rows.partition_point(|row| row.line < first_line);
        let end = table.rows.partition_point(|row| row.line <= last_line);
        let top = table.rows.get(first).filter(|row| row.line == first_line && row.numbers() > 0);
        let Some(cell) = top
            .and_then(|row| row.cells.get(column))
            .filter(|cell| cell.kind == Kind::Text)
            .cloned()
        else {
            continue;
        };
        for place in first + 1..end {
            table.reserve((column + 1) * size_of::<Cell>() + cell.text.len())?;
            let cells = &mut table.rows[place].cells;
            cells.resize(cells.len().max(column + 1), Cell::default());
            cells[column] = cell.clone();
        }
    }
    Ok(())
}
