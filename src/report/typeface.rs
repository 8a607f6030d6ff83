//! The embedded font, and how wide a text is in it.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Regular,
    Bold,
}

impl Weight {
    pub fn font_file(self) -> &'static [u8] {
        match self {
            Self::Regular => dejavu::sans_condensed::regular(),
            Self::Bold => dejavu::sans_condensed::bold(),
        }
    }

    /// A letter's glyph and its width in ems. Glyph 0 is the font's empty box.
    pub fn glyph(self, letter: char) -> (u16, f32) {
        static FACES: LazyLock<[Option<Face>; 2]> = LazyLock::new(|| {
            [Weight::Regular, Weight::Bold].map(|weight| Face::parse(weight.font_file(), 0).ok())
        });
        FACES[self as usize].as_ref().map_or((0, 1.0), |face| {
            let glyph = face.glyph_index(letter).unwrap_or(GlyphId(0));
            let advance = face.glyph_hor_advance(glyph).unwrap_or(0);
            (glyph.0, f32::from(advance) / f32::from(face.units_per_em()))
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub weight: Weight,
    /// In points.
    pub size: f32,
}

impl Type {
    pub const fn regular(size: f32) -> Self {
        Self { weight: Weight::Regular, size }
    }

    pub const fn bold(size: f32) -> Self {
        Self { weight: Weight::Bold, size }
    }

    pub fn width(self, text: &str) -> f32 {
        text.chars().map(|letter| self.weight.glyph(letter).1).sum::<f32>() * self.size
    }

    /// The text, cut short with an ellipsis if it is wider than `room`.
    pub fn shortened(self, text: &str, room: f32) -> String {
        if self.width(text) <= room {
            return text.to_owned();
        }
        format!("{}…", self.start_within(text, room - self.width("…")))
    }

    /// Lines no wider than `room`, broken between phrases, and inside one only if it is too long.
    pub fn wrapped(self, phrases: &[String], between: &str, room: f32) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for phrase in phrases {
            match lines.last_mut() {
                Some(line)
                    if self.width(line) + self.width(between) + self.width(phrase) <= room =>
                {
                    line.extend([between, phrase]);
                }
                _ => lines.extend(self.broken(phrase, room)),
            }
        }
        lines
    }

    fn broken(self, mut text: &str, room: f32) -> Vec<String> {
        let mut lines = Vec::new();
        while !text.is_empty() {
            let mut line = self.start_within(text, room);
            if line.len() < text.len() {
                line = line.rfind(' ').map_or(line, |space| &line[..=space]);
            }
            text = &text[line.len()..];
            lines.push(line.trim_end().to_owned());
        }
        lines
    }

    /// At least one letter.
    fn start_within(self, text: &str, room: f32) -> &str {
        let mut width = 0.0;
        let overflow = text.char_indices().find(|&(at, letter)| {
            width += self.weight.glyph(letter).1 * self.size;
            at > 0 && width > room
        });
        overflow.map_or(text, |(at, _)| &text[..at])
    }
}
