//! Lays headings, paragraphs and tables down a page, and on to the next.

use super::drawing::{Align, Area, BLACK, Page, Paper};
use super::grid::{Grid, LEADING, SMALL, STRONG, line_count, row_height};
use super::typeface::Type;
use crate::language::Words;

pub const MARGIN: f32 = 36.0;
/// Tables and drawings start right of the boxes to tick.
pub const INDENT: f32 = MARGIN + 22.0;
pub const NOTE: Type = Type::regular(8.5);
pub const DOT: &str = "  ·  ";
/// Kept free for the page's number.
const FOOT: f32 = 44.0;
const LINE_SPACING: f32 = 1.35;
/// Of a long table, this much stays with its heading.
const TABLE_START: f32 = 120.0;

pub struct Flow {
    words: Words,
    done: Vec<Page>,
    pub page: Page,
    /// The top of the free part of the page.
    pub y: f32,
    /// Stands at the top of each following page.
    pub running_head: Vec<String>,
}

impl Flow {
    pub fn new(paper: Paper, words: Words) -> Self {
        Self {
            words,
            done: Vec::new(),
            page: Page::new(paper),
            y: MARGIN,
            running_head: Vec::new(),
        }
    }

    pub fn right(&self) -> f32 {
        self.page.paper.width - MARGIN
    }

    /// The edges of a table.
    pub fn span(&self) -> (f32, f32) {
        (INDENT, self.right())
    }

    /// Turns the page unless `height` is left, or as much as half a page for a taller block.
    pub fn keep_together(&mut self, height: f32) -> bool {
        let paper = self.page.paper;
        let turns = self.y + height.min(paper.height / 2.0) > paper.height - FOOT;
        if turns {
            self.done.push(std::mem::replace(&mut self.page, Page::new(paper)));
            self.y = MARGIN - 8.0;
            for line in STRONG.wrapped(&self.running_head, DOT, self.right() - MARGIN) {
                self.line(MARGIN, STRONG, &line);
            }
            self.y += 6.0;
        }
        turns
    }

    fn line(&mut self, left: f32, style: Type, text: &str) {
        self.y += style.size * LINE_SPACING;
        self.page.text((left, self.y - style.size * 0.3), Align::Left, style, text);
    }

    /// Writes the phrases in as many lines as they need, and moves below them.
    pub fn write(&mut self, left: f32, style: Type, phrases: &[String], between: &str) {
        for line in style.wrapped(phrases, between, self.right() - left) {
            self.keep_together(style.size * LINE_SPACING);
            self.line(left, style, &line);
        }
    }

    /// What [`Self::write`] would take.
    pub fn height_of(&self, left: f32, style: Type, phrases: &[String], between: &str) -> f32 {
        style.wrapped(phrases, between, self.right() - left).len() as f32
            * style.size
            * LINE_SPACING
    }

    /// A paragraph with a black bar beside it, which a photocopy keeps.
    pub fn alarm(&mut self, style: Type, text: String) {
        for line in style.wrapped(&[text], "", self.right() - INDENT) {
            let height = style.size * LINE_SPACING + 3.0;
            self.keep_together(height);
            let band = Area { x: MARGIN, y: self.y, width: self.right() - MARGIN, height };
            self.page.boxed(band, Some(228), None);
            self.page.boxed(Area { width: 14.0, ..band }, Some(BLACK), None);
            self.y += 1.0;
            self.line(INDENT, style, &line);
            self.y += 2.0;
        }
    }

    /// Stays on one page with the `height` that follows it.
    pub fn heading(&mut self, size: f32, text: &str, height: f32) {
        self.y += size;
        self.keep_together(2.0 * size + height);
        self.write(MARGIN, Type::bold(size), &[text.to_owned()], "");
        self.y += 2.0;
        self.page.line((MARGIN, self.y), (self.right(), self.y), BLACK, (size - 9.0) / 2.5);
        self.y += 3.0;
    }

    pub fn tick_box(&mut self, x: f32, y: f32, side: f32) {
        self.page.boxed(Area { x, y, width: side, height: side }, None, Some(side / 14.0));
    }

    /// Nothing, if it has no rows.
    pub fn table(&mut self, title: &str, grid: &Grid) {
        if !grid.rows.is_empty() {
            self.heading(11.0, title, grid.height().min(TABLE_START));
            self.grid(grid, title);
        }
    }

    /// `name` heads the table's part on a following page.
    pub fn grid(&mut self, grid: &Grid, name: &str) {
        self.column_headings(grid);
        for (index, row) in grid.rows.iter().enumerate() {
            let is_total = grid.has_total && index + 1 == grid.rows.len();
            // A total does not stand alone on a page.
            let total = grid.rows.last().filter(|_| grid.has_total && index + 2 == grid.rows.len());
            let height = row_height(row) + total.map_or(0.0, |total| row_height(total));
            for line in 0..line_count(row) {
                if self.keep_together(if line == 0 { height } else { LEADING }) {
                    let text = self.words.say_with("print-continued", [("name", name.into())]);
                    self.line(MARGIN, STRONG, &text);
                    self.column_headings(grid);
                }
                if line == 0 {
                    let (grey, thickness) = if is_total { (BLACK, 0.7) } else { (190, 0.4) };
                    self.page.line((grid.left, self.y), (self.right(), self.y), grey, thickness);
                    if grid.is_ticked && !is_total {
                        self.tick_box(MARGIN, self.y + 2.5, 9.0);
                    }
                }
                self.y += LEADING;
                for ((column, x), lines) in grid.columns.iter().zip(row) {
                    let text = lines.get(line).map_or("", String::as_str);
                    self.page.text((*x, self.y - 2.2), column.align(), column.style, text);
                }
            }
            self.y += 1.5;
        }
    }

    fn column_headings(&mut self, grid: &Grid) {
        self.y += LEADING;
        for (column, x) in &grid.columns {
            self.page.text((*x, self.y - 3.0), column.align(), SMALL, &column.heading);
        }
    }

    /// The pages, each with `footer` and its number.
    pub fn into_pages(mut self, footer: &str) -> Vec<Page> {
        let (right, baseline) = (self.right(), self.page.paper.height - 26.0);
        self.done.push(self.page);
        let count = self.done.len();
        for (number, page) in (1usize..).zip(&mut self.done) {
            let place = [("number", number.into()), ("count", count.into())];
            page.text((MARGIN, baseline), Align::Left, SMALL, footer);
            page.text(
                (right, baseline),
                Align::Right,
                SMALL,
                &self.words.say_with("print-page", place),
            );
        }
        self.done
    }

    /// The page of an endless paper, cut off below what it holds.
    pub fn into_cropped_page(mut self, footer: &str) -> Page {
        self.y += 12.0;
        self.line(MARGIN, SMALL, footer);
        self.page.paper.height = self.y + MARGIN;
        self.page
    }
}
