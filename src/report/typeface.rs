//! How wide a text is, and where its lines break.

use super::fonts::Weight;
use super::text::{carry_isolates, is_direction_mark};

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
        text.chars().map(|letter| self.advance(letter)).sum()
    }

    fn advance(self, letter: char) -> f32 {
        if is_direction_mark(letter) {
            return 0.0;
        }
        self.weight.glyph(letter).map_or(1.0, |glyph| glyph.advance) * self.size
    }

    /// A line whose rest is left out.
    pub fn with_ellipsis(self, text: &str, room: f32) -> String {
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
        carry_isolates(&mut lines);
        lines
    }

    fn broken(self, mut text: &str, room: f32) -> Vec<String> {
        let mut lines = Vec::new();
        while !text.is_empty() {
            let mut line = self.start_within(text, room);
            if line.len() < text.len() {
                // Chinese breaks anywhere, so an early space would waste the line.
                let is_wide = line.chars().next_back().is_some_and(|last| last >= '\u{2e80}');
                let space = line.rfind(' ').filter(|_| !is_wide);
                line = space.map_or(line, |space| &line[..=space]);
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
            width += self.advance(letter);
            at > 0 && width > room
        });
        overflow.map_or(text, |(at, _)| &text[..at])
    }
}
