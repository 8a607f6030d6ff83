//! Users' text, made fit to print.

use unicode_bidi::{BidiClass, bidi_class};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Unicode's first strong isolate, and the mark that ends it.
const OPEN: char = '\u{2068}';
const CLOSE: char = '\u{2069}';

/// With composed accents, and spaces for the characters that XML cannot hold.
pub fn printable(text: &str) -> String {
    let is_unprintable =
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    text.nfc().map(|letter| if is_unprintable(letter) { ' ' } else { letter }).collect()
}

pub fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || is_combining_mark(letter)
}

/// It steers the direction of text, and has no glyph.
pub fn is_direction_mark(letter: char) -> bool {
    matches!(letter, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// So that Arabic or Hebrew in it cannot move the figures that stand beside it.
pub fn isolated(text: &str) -> String {
    let text = printable(&text.replace(is_direction_mark, ""));
    let turns = |letter| matches!(bidi_class(letter), BidiClass::R | BidiClass::AL | BidiClass::AN);
    if text.chars().any(turns) { format!("{OPEN}{text}{CLOSE}") } else { text }
}

/// Each line is laid out alone, so an isolate that a break has cut in two is opened again.
pub fn carry_isolates(lines: &mut [String]) {
    let mut is_open = false;
    for line in lines {
        if is_open {
            line.insert(0, OPEN);
        }
        is_open = line.rfind(OPEN) > line.rfind(CLOSE);
    }
}

#[cfg(test)]
mod tests {
    use unicode_bidi::{Level, ParagraphBidiInfo};

    use super::*;

    #[test]
    fn a_label_that_runs_right_to_left_moves_no_figure_beside_it() {
        for label in ["קורה", "عمود", "\u{202e}post", "\u{2069}קורה 7"] {
            let line = format!("12 × {} (34) 560 · 78", isolated(label));
            let shown =
                ParagraphBidiInfo::new(&line, Some(Level::ltr())).reorder_line(0..line.len());
            assert!(shown.starts_with("12 × ") && shown.ends_with(" (34) 560 · 78"), "{shown}");
        }
    }
}
