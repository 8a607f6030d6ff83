//! Pages of plain shapes in black, white and grey. Points, from the top left corner.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::barcode::Code;
use super::text::{is_direction_mark, printable};
use super::typeface::Type;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paper {
    pub width: f32,
    pub height: f32,
}

pub const A4: Paper = Paper { width: 595.28, height: 841.89 };
pub const LETTER: Paper = Paper { width: 612.0, height: 792.0 };

const MOST_MISSING_LETTERS: usize = 8;

/// From 0, black, to 255, white.
pub type Grey = u8;
pub const BLACK: Grey = 0;
pub const WHITE: Grey = 255;

#[derive(Clone, Copy, Debug)]
pub struct Area {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

#[derive(Clone, Copy, Debug)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// An outline is black and this thick.
    Box {
        area: Area,
        fill: Option<Grey>,
        outline: Option<f32>,
    },
    Line {
        from: (f32, f32),
        to: (f32, f32),
        grey: Grey,
        thickness: f32,
    },
    /// Black, with `at` on the left end of its baseline.
    Text {
        at: (f32, f32),
        text: String,
        style: Type,
    },
    Code {
        area: Area,
        code: Rc<Code>,
    },
}

#[derive(Clone, Debug)]
pub struct Page {
    pub paper: Paper,
    pub shapes: Vec<Shape>,
}

impl Page {
    pub fn new(paper: Paper) -> Self {
        Self { paper, shapes: Vec::new() }
    }

    pub fn boxed(&mut self, area: Area, fill: Option<Grey>, outline: Option<f32>) {
        self.shapes.push(Shape::Box { area, fill, outline });
    }

    pub fn line(&mut self, from: (f32, f32), to: (f32, f32), grey: Grey, thickness: f32) {
        self.shapes.push(Shape::Line { from, to, grey, thickness });
    }

    pub fn text(&mut self, (x, y): (f32, f32), align: Align, style: Type, text: &str) {
        let text = printable(text);
        let x = match align {
            Align::Left => x,
            Align::Centre => x - style.width(&text) / 2.0,
            Align::Right => x - style.width(&text),
        };
        if !text.is_empty() {
            self.shapes.push(Shape::Text { at: (x, y), text, style });
        }
    }
}

/// The first of those that no font has, by their codes.
pub fn missing_letters(pages: &[Page]) -> Option<String> {
    let mut missing = BTreeSet::new();
    for shape in pages.iter().flat_map(|page| &page.shapes) {
        if let Shape::Text { text, style, .. } = shape {
            let letters = text.chars().filter(|&own| !own.is_ascii() && !is_direction_mark(own));
            missing.extend(letters.filter(|&own| !style.weight.has(own)));
        }
    }
    let codes = missing.iter().map(|&letter| format!("U+{:04X}", u32::from(letter)));
    let codes: Vec<_> = codes.take(MOST_MISSING_LETTERS).collect();
    let more = if missing.len() > codes.len() { " ..." } else { "" };
    (!missing.is_empty()).then(|| codes.join(" ") + more)
}
