//! Rows of clean cells, whatever kind of file they came from.

use unicode_normalization::UnicodeNormalization;

use super::refusal::Refusal;
use crate::order::MAX_ITEM_ROWS;

/// Headers, separators and sheets are recognised from this many rows.
pub const HEAD_ROWS: usize = 200;
/// Leaves room for headings and subtotals between the items.
const MOST_ROWS: usize = 2 * MAX_ITEM_ROWS;
const MOST_BYTES: usize = 160 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub text: String,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Text,
    /// Stored as a number by a spreadsheet, so its point is the decimal mark.
    Number,
    StruckThrough,
}

impl Cell {
    /// Composes accents, drops invisible characters, and makes each run of white space one space.
    pub fn new(raw: &str) -> Self {
        let visible = |letter: &char| {
            let hidden =
                matches!(letter, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}');
            !hidden && (letter.is_whitespace() || !letter.is_control())
        };
        let narrow = |letter: char| match letter {
            '\u{ff01}'..='\u{ff5e}' => char::from_u32(letter as u32 - 0xfee0).unwrap_or(letter),
            _ => letter,
        };
        let mut text: String = raw.chars().filter(visible).nfc().collect();
        if text.trim_start().starts_with(|letter| ('０'..='９').contains(&letter)) {
            text = text.chars().map(narrow).collect();
        }
        if text.contains(char::is_whitespace) {
            text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        }
        Self { text, kind: Kind::Text }
    }
}

#[derive(Clone, Debug)]
pub struct Row {
    /// From 1.
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        let texts = self.cells.iter().map(|cell| cell.text.as_str());
        texts.enumerate().filter(|(_, text)| !text.is_empty())
    }

    pub fn joined(&self) -> String {
        self.filled().map(|(_, text)| text).collect::<Vec<_>>().join(" ")
    }

    /// Empty, or a rule such as `---` or `|:--|`.
    fn is_blank(&self) -> bool {
        self.filled().all(|(_, text)| text.chars().all(|letter| "-–—=_:+ ".contains(letter)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Separated(u8),
    /// Free lines such as `2400 x 6`: a label and two numbers.
    Typed,
    Sheet,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub source: Source,
    /// None is blank.
    pub rows: Vec<Row>,
    bytes: usize,
}

impl Table {
    pub fn new(source: Source) -> Self {
        Self { source, rows: Vec::new(), bytes: 0 }
    }

    pub fn push(&mut self, row: Row) -> Result<(), Refusal> {
        self.reserve(row.cells.iter().map(|cell| size_of::<Cell>() + cell.text.len()).sum())?;
        if row.is_blank() {
            return Ok(());
        }
        if self.rows.len() == MOST_ROWS {
            return Err(Refusal::TooLarge(format!("the list has more than {MAX_ITEM_ROWS} rows")));
        }
        self.rows.push(row);
        Ok(())
    }

    /// Counts memory against a limit, as a small file can stand for very many cells.
    pub fn reserve(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.bytes += bytes;
        if self.bytes > MOST_BYTES {
            let advice = "the list has too many cells; keep only the columns of the cut list";
            return Err(Refusal::TooLarge(advice.to_owned()));
        }
        Ok(())
    }
}

/// Cells beyond this are not looked at: no cut list is so wide.
pub const MOST_COLUMNS: usize = 256;

/// A column's name in a spreadsheet: A to Z, then AA.
pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.to_string(),
        before => format!("{}{last}", letters(before - 1)),
    }
}
