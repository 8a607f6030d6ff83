//! Pages of plain shapes in black, white and grey. Points, from the top left corner.

use unicode_normalization::UnicodeNormalization;

use super::typeface::Type;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paper {
    pub width: f32,
    pub height: f32,
}

pub const A4: Paper = Paper { width: 595.28, height: 841.89 };
pub const LETTER: Paper = Paper { width: 612.0, height: 792.0 };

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

/// With composed accents, and spaces for the characters that XML cannot hold.
pub fn printable(text: &str) -> String {
    let is_unprintable =
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    text.nfc().map(|letter| if is_unprintable(letter) { ' ' } else { letter }).collect()
}
