//! Text and tables that fit a terminal of 100 columns.

use textwrap::core::display_width;
use textwrap::{Options, WordSplitter};

const WIDTH: usize = 100;
const GAP: &str = "  ";
/// Of any column but the last, and of all those together.
const WIDEST_COLUMN: usize = 28;
const WIDEST_LEAD: usize = 64;
/// Stands for a space at which no line may break.
pub const GLUE: char = '\u{ffff}';

/// A label must not move the cursor or start an escape sequence.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn broken(text: &str, options: Options) -> Vec<String> {
    let text = printable(text);
    let lines = textwrap::wrap(&text, options.word_splitter(WordSplitter::NoHyphenation));
    lines.iter().map(|line| line.replace(GLUE, " ")).collect()
}

pub fn paragraph(text: &str) -> Vec<String> {
    broken(text, Options::new(WIDTH).subsequent_indent(GAP))
}

/// Every column but the last is set flush right. A cell that is too wide runs on below.
pub fn columns<const N: usize>(
    head: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> Vec<String> {
    let rows: Vec<_> = std::iter::once(head.map(str::to_owned)).chain(rows).collect();
    let widest =
        |column: usize| rows.iter().map(|row| display_width(&printable(&row[column]))).max();
    let mut widths: Vec<_> =
        (0..N - 1).map(|column| widest(column).unwrap_or(0).min(WIDEST_COLUMN)).collect();
    let lead = |widths: &[usize]| widths.iter().map(|width| width + GAP.len()).sum::<usize>();
    while lead(&widths) > WIDEST_LEAD {
        widths.iter_mut().max().into_iter().for_each(|width| *width -= 1);
    }
    widths.push(WIDTH - lead(&widths));
    let mut lines = Vec::new();
    for row in &rows {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| broken(cell, Options::new(width)));
        let cells: Vec<_> = cells.collect();
        for line in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            let part = |column: usize| cells[column].get(line).map_or("", String::as_str);
            let padded = (0..N - 1).map(|column| {
                let blank = widths[column].saturating_sub(display_width(part(column)));
                format!("{:blank$}{}{GAP}", "", part(column))
            });
            lines.push((padded.collect::<String>() + part(N - 1)).trim_end().to_owned());
        }
    }
    lines
}
