//! A table whose columns are as wide as their figures need, and whose texts are broken into lines.

use super::drawing::Align;
use super::typeface::Type;

pub const BODY: Type = Type::regular(9.5);
pub const STRONG: Type = Type::bold(9.5);
pub const SMALL: Type = Type::regular(7.5);
pub const LEADING: f32 = 12.5;
const BETWEEN: &str = "   ";
const GUTTER: f32 = 12.0;
/// Most figures fit it, so the tables of a sheet line up.
const LEAST_FIGURE_WIDTH: f32 = 40.0;
const LEAST_TEXT_WIDTH: f32 = 50.0;

/// Phrases, each of which is kept whole where it fits.
pub type Cell = Vec<String>;

pub fn one(text: impl ToString) -> Cell {
    vec![text.to_string()]
}

pub fn maybe(text: Option<String>) -> Cell {
    text.into_iter().collect()
}

pub struct Column {
    pub heading: String,
    pub style: Type,
    /// Texts share by this what the figures leave. A figure has none.
    share: Option<f32>,
}

impl Column {
    pub fn figure(heading: String, style: Type) -> Self {
        Self { heading, style, share: None }
    }

    pub fn text(heading: String, share: f32) -> Self {
        Self { heading, style: BODY, share: Some(share) }
    }

    pub fn align(&self) -> Align {
        if self.share.is_some() { Align::Left } else { Align::Right }
    }
}

pub struct Grid {
    /// Each with the edge that its lines start from.
    pub columns: Vec<(Column, f32)>,
    /// By row, column and line.
    pub rows: Vec<Vec<Vec<String>>>,
    pub left: f32,
    /// Whether each row has a box to tick, left of the table.
    pub is_ticked: bool,
    /// Whether the last row is a sum.
    pub has_total: bool,
}

impl Grid {
    /// A column in which no row has anything is left out.
    pub fn new<const N: usize>(
        columns: [Column; N],
        rows: Vec<[Cell; N]>,
        (left, right): (f32, f32),
    ) -> Self {
        let used = columns.into_iter().enumerate();
        let used: Vec<_> =
            used.filter(|&(index, _)| rows.iter().any(|row| !row[index].is_empty())).collect();
        let figure_width = |(index, column): &(usize, Column)| {
            let widths = rows.iter().flat_map(|row| &row[*index]).map(|text| STRONG.width(text));
            widths.fold(SMALL.width(&column.heading).max(LEAST_FIGURE_WIDTH), f32::max)
        };
        let figures = used.iter().filter(|(_, column)| column.share.is_none());
        let taken = figures.map(figure_width).sum::<f32>() + GUTTER * (used.len() as f32 - 1.0);
        let shares: f32 = used.iter().filter_map(|(_, column)| column.share).sum();
        let room = right - left - taken;
        // A column of short texts leaves the rest of its share to those that need more.
        let need = |(index, column): &(usize, Column)| {
            let cells = rows.iter().map(|row| column.style.width(&row[*index].join(BETWEEN)) + 1.0);
            cells.fold(SMALL.width(&column.heading).max(LEAST_TEXT_WIDTH), f32::max)
        };
        let excess = |used: &(usize, Column)| Some(need(used) - room * used.1.share? / shares);
        let excesses: Vec<f32> = used.iter().map(|used| excess(used).unwrap_or(0.0)).collect();
        let wanted: f32 = excesses.iter().map(|excess| excess.max(0.0)).sum();
        let spare: f32 = excesses.iter().map(|excess| (-excess).max(0.0)).sum();
        let width = |(used, &excess): (&(usize, Column), &f32)| {
            let Some(share) = used.1.share else { return figure_width(used) };
            let whole = if excess > 0.0 { wanted } else { spare };
            let moved = excess * wanted.min(spare) / whole.max(f32::EPSILON);
            (room * share / shares + moved).max(LEAST_TEXT_WIDTH)
        };
        let widths: Vec<f32> = used.iter().zip(&excesses).map(width).collect();
        let lines = |row: &[Cell; N]| {
            let cells =
                used.iter().zip(&widths).map(|((index, column), &width)| match column.share {
                    Some(_) => column.style.wrapped(&row[*index], BETWEEN, width),
                    // A number broken over two lines would read as two.
                    None => row[*index].clone(),
                });
            cells.collect()
        };
        let rows = rows.iter().map(lines).collect();
        let mut x = left;
        let columns = used.into_iter().zip(widths).map(|((_, column), width)| {
            let edge = if column.share.is_some() { x } else { x + width };
            x += width + GUTTER;
            (column, edge)
        });
        Self { columns: columns.collect(), rows, left, is_ticked: false, has_total: false }
    }

    pub fn ticked(self) -> Self {
        Self { is_ticked: true, ..self }
    }

    pub fn height(&self) -> f32 {
        LEADING + self.rows.iter().map(|row| row_height(row)).sum::<f32>()
    }
}

pub fn line_count(row: &[Vec<String>]) -> usize {
    row.iter().map(Vec::len).max().unwrap_or(0)
}

pub fn row_height(row: &[Vec<String>]) -> f32 {
    line_count(row) as f32 * LEADING + 1.5
}
