//! Lays headings and tables down a page, and on to the next.

use super::drawing::{Align, Area, BLACK, Page, Paper};
use super::typeface::Type;

pub const MARGIN: f32 = 36.0;
pub const BODY: Type = Type::regular(9.5);
pub const STRONG: Type = Type::bold(9.5);
const SMALL: Type = Type::regular(7.5);
const LEADING: f32 = 12.5;
const GUTTER: f32 = 12.0;
/// Kept free for the page's number.
const FOOT: f32 = 44.0;

pub struct Column {
    pub heading: String,
    /// A share of the table's width.
    pub share: f32,
    pub align: Align,
    pub style: Type,
}

impl Column {
    pub fn new(heading: &str, share: f32, align: Align, style: Type) -> Self {
        Self { heading: heading.to_owned(), share, align, style }
    }
}

/// A table whose cells are broken into lines.
pub struct Grid {
    columns: Vec<Column>,
    /// By row, column and line.
    rows: Vec<Vec<Vec<String>>>,
    left: f32,
    width: f32,
    /// Whether each row has a box to tick, left of the table.
    ticked: bool,
}

impl Grid {
    pub fn new(columns: Vec<Column>, left: f32, right: f32, ticked: bool) -> Self {
        Self { columns, rows: Vec::new(), left, width: right - left, ticked }
    }

    /// Each cell is a list of phrases, which are kept whole where they fit.
    pub fn add(&mut self, cells: &[Vec<String>]) {
        let lines = |(column, phrases): (&Column, &Vec<String>)| {
            match column.align {
                // A number broken over two lines would read as two.
                Align::Right => phrases.clone(),
                _ => column.style.wrapped(phrases, "   ", column.share * self.width - GUTTER),
            }
        };
        self.rows.push(self.columns.iter().zip(cells).map(lines).collect());
    }

    pub fn height(&self) -> f32 {
        LEADING + self.rows.iter().map(|row| row_height(row)).sum::<f32>()
    }

    fn anchors(&self) -> impl Iterator<Item = (&Column, f32)> {
        self.columns.iter().scan(self.left, |left, column| {
            let start = std::mem::replace(left, *left + column.share * self.width);
            Some((
                column,
                if matches!(column.align, Align::Right) { *left - GUTTER } else { start },
            ))
        })
    }
}

fn line_count(row: &[Vec<String>]) -> usize {
    row.iter().map(Vec::len).max().unwrap_or(0)
}

fn row_height(row: &[Vec<String>]) -> f32 {
    line_count(row) as f32 * LEADING + 1.5
}

pub struct Flow {
    done: Vec<Page>,
    pub page: Page,
    /// The top of the free part of the page.
    pub y: f32,
}

impl Flow {
    pub fn new(paper: Paper) -> Self {
        Self { done: Vec::new(), page: Page::new(paper), y: MARGIN }
    }

    pub fn right(&self) -> f32 {
        self.page.paper.width - MARGIN
    }

    /// Turns the page unless `height` is left, or as much as half a page for a taller block.
    pub fn keep_together(&mut self, height: f32) -> bool {
        let paper = self.page.paper;
        let turns = self.y + height.min(paper.height / 2.0) > paper.height - FOOT;
        if turns {
            self.done.push(std::mem::replace(&mut self.page, Page::new(paper)));
            self.y = MARGIN;
        }
        turns
    }

    /// Writes one line, and moves below it.
    pub fn write(&mut self, style: Type, text: &str) {
        self.y += style.size * 1.35;
        let text = style.shortened(text, self.right() - MARGIN);
        self.page.text((MARGIN, self.y - style.size * 0.3), Align::Left, style, &text);
    }

    /// Stays on one page with the `height` that follows it.
    pub fn heading(&mut self, text: &str, height: f32) {
        self.y += 12.0;
        self.keep_together(22.0 + height);
        self.write(Type::bold(11.5), text);
        self.y += 2.0;
        self.page.line((MARGIN, self.y), (self.right(), self.y), BLACK, 1.0);
        self.y += 3.0;
    }

    pub fn tick_box(&mut self, x: f32, y: f32, side: f32) {
        self.page.boxed(Area { x, y, width: side, height: side }, None, Some(side / 14.0));
    }

    /// `name` heads the table's part on a following page.
    pub fn grid(&mut self, grid: &Grid, name: &str) {
        self.column_headings(grid);
        for row in &grid.rows {
            for line in 0..line_count(row) {
                if self.keep_together(if line == 0 { row_height(row) } else { LEADING }) {
                    self.write(STRONG, &format!("{name}, continued"));
                    self.column_headings(grid);
                }
                if line == 0 {
                    self.page.line((grid.left, self.y), (self.right(), self.y), 190, 0.4);
                    if grid.ticked {
                        self.tick_box(MARGIN, self.y + 2.5, 9.0);
                    }
                }
                self.y += LEADING;
                for ((column, x), lines) in grid.anchors().zip(row) {
                    let text = lines.get(line).map_or("", String::as_str);
                    self.page.text((x, self.y - 2.2), column.align, column.style, text);
                }
            }
            self.y += 1.5;
        }
    }

    fn column_headings(&mut self, grid: &Grid) {
        self.y += LEADING;
        for (column, x) in grid.anchors() {
            self.page.text((x, self.y - 3.0), column.align, SMALL, &column.heading);
        }
    }

    /// The pages, each with `footer` and its number.
    pub fn into_pages(mut self, footer: &str) -> Vec<Page> {
        let (right, baseline) = (self.right(), self.page.paper.height - 26.0);
        self.done.push(self.page);
        let count = self.done.len();
        for (number, page) in (1..).zip(&mut self.done) {
            page.text(
                (MARGIN, baseline),
                Align::Left,
                SMALL,
                &SMALL.shortened(footer, right - 130.0),
            );
            page.text((right, baseline), Align::Right, SMALL, &format!("Page {number} of {count}"));
        }
        self.done
    }

    /// The page of an endless paper, cut off below what it holds.
    pub fn into_cropped_page(mut self) -> Page {
        self.page.paper.height = self.y + MARGIN;
        self.page
    }
}
