//! Lists typed by hand: `2400x6`, `4 pcs 1.2 m`, `Top rail: 830 x 80`.

use super::numbers::{Measure, is_number, measure};
use super::refusal::{Mistake, Refusal, quoted};
use super::table::{Cell, HEAD_ROWS, Row, Source, Table};
use super::vocabulary::{self, Role};
use crate::order::Unit;
use crate::order::number::unit_in;

const TIMES: [char; 7] = ['x', 'X', '×', '*', 'х', 'Х', '@'];
const JOINERS: [&str; 12] = ["-", "–", "—", "=", "/", "à", "a", "of", "off", "at", "de", "по"];
const MOST_HEADER_WORDS: usize = 5;
const LONGEST_LINE: usize = 1000;

/// The columns of a typed table.
const LABEL: usize = 0;
const FIRST: usize = 1;
const SECOND: usize = 2;

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Number(String),
    Word(String),
    /// `tight` as in `40x40`, which may be part of a label.
    Times {
        tight: bool,
    },
}

pub fn read(text: &str) -> Result<Table, Refusal> {
    let mut table = Table::new(Source::Typed);
    let mut mistakes = Vec::new();
    for (line, raw) in (1..).zip(text.lines()).filter(|(_, raw)| !raw.trim().is_empty()) {
        match cells(raw) {
            Ok(cells) => table
                .push(Row { line, cells: cells.iter().map(|text| Cell::new(text)).collect() })?,
            Err(cause) => mistakes.push(Mistake::new(cause).on_line(line)),
        }
        if mistakes.len() > HEAD_ROWS {
            break;
        }
    }
    Refusal::unless_empty(mistakes)?;
    put_lengths_first(&mut table.rows);
    Ok(table)
}

/// How many of the first lines read as a length and a quantity.
pub fn count_pieces(text: &str) -> usize {
    let lines = text.lines().filter(|line| !line.trim().is_empty()).take(HEAD_ROWS);
    lines.filter(|line| cells(line).is_ok_and(|cells| is_number(&cells[SECOND]))).count()
}

/// Where every line shows which number is the length, the lines need not agree on their order.
fn put_lengths_first(rows: &mut [Row]) {
    let length_comes_second =
        |row: &Row| match (measure(row.text(FIRST))?, measure(row.text(SECOND))?) {
            (first, second) if first == second => None,
            (first, second) => Some(second == Measure::Length || first == Measure::Count),
        };
    let mut pairs = rows.iter().filter(|row| !row.text(SECOND).is_empty());
    if pairs.all(|row| length_comes_second(row).is_some()) {
        for row in rows.iter_mut().filter(|row| length_comes_second(row) == Some(true)) {
            row.cells.swap(FIRST, SECOND);
        }
    }
}

/// The label and the numbers of a line, in the order typed.
fn cells(raw: &str) -> Result<[String; 3], String> {
    if raw.len() > LONGEST_LINE {
        return Err("the line is too long to be a row of a cut list".to_owned());
    }
    // A no-break space stands only inside a number.
    let line = Cell::new(&joined_thousands(raw)).text;
    let line = without_list_marker(&line);
    let only_text = || Ok([line.to_owned(), String::new(), String::new()]);
    if line.starts_with("# ") || line.starts_with("//") {
        return only_text();
    }
    let (name, rest) = match line.rsplit_once(':') {
        Some((name, rest)) if !is_number(name) => (name, rest.to_owned()),
        _ => ("", line.replace(':', " ")),
    };
    let tokens = tokens(&rest);
    let numbers: Vec<usize> =
        (0..tokens.len()).filter(|&at| matches!(tokens[at], Token::Number(_))).collect();
    let label = |from: usize, to: usize| {
        let words = [spelled(&tokens[..from]), spelled(&tokens[to + 1..])].join(" ");
        format!("{name} {}", words.trim_matches([' ', '-', '–', ',', '=']))
    };
    let text = |at: usize| spelled(&tokens[at..=at]);
    match (numbers.as_slice(), pair(&tokens, &numbers)) {
        (_, Some((first, second))) => Ok([label(first, second), text(first), text(second)]),
        ([], _) => heading_cells(line).map_or_else(only_text, Ok),
        _ if vocabulary::is_title(line) || vocabulary::is_total(line) => only_text(),
        (&[only], _) if !tokens.contains(&Token::Times { tight: false }) => {
            Ok([label(only, only), text(only), String::new()])
        }
        _ => Err(format!(
            "{} does not show which numbers are the length and the quantity; write it as \
             \"label: 1250 x 4\", with no space inside a number",
            quoted(line)
        )),
    }
}

fn joined_thousands(raw: &str) -> String {
    let letters: Vec<char> = raw.chars().collect();
    let inside_number = |at: usize| {
        let digits_after =
            letters[at + 1..].iter().take_while(|letter| letter.is_ascii_digit()).count();
        at > 0 && letters[at - 1].is_ascii_digit() && digits_after == 3
    };
    let kept = |&at: &usize| {
        !(matches!(letters[at], '\u{a0}' | '\u{202f}' | '\u{2009}') && inside_number(at))
    };
    (0..letters.len()).filter(kept).map(|at| letters[at]).collect()
}

/// Drops `-`, `•`, `3.` or `3)` from the start.
fn without_list_marker(line: &str) -> &str {
    let Some((first, rest)) = line.split_once(' ') else { return line };
    let numbered =
        first.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u16>().is_ok());
    if numbered || ["-", "–", "•", "*"].contains(&first) { rest } else { line }
}

/// `Length (cm) x Qty` as the header of the two columns of numbers.
fn heading_cells(line: &str) -> Option<[String; 3]> {
    let words: Vec<&str> = line.split([' ', ':']).collect();
    let find = |role| {
        words
            .iter()
            .position(|word| vocabulary::heading(word).is_some_and(|found| found.role == role))
    };
    let length = find(Role::Length).filter(|_| words.len() <= MOST_HEADER_WORDS)?;
    let mut cells = [String::new(), words[length].to_owned(), String::new()];
    if let Some(unit) = vocabulary::unit_of_heading(line) {
        cells[FIRST] = format!("{} ({unit})", words[length]);
    }
    match find(Role::Quantity) {
        Some(quantity) => {
            cells[SECOND] = words[quantity].to_owned();
            if quantity < length {
                cells.swap(FIRST, SECOND);
            }
        }
        None if words.len() > 2 => return None,
        None => {}
    }
    cells[LABEL] = "label".to_owned();
    Some(cells)
}

/// The places of the two numbers that are the length and the quantity, if that is clear.
fn pair(tokens: &[Token], numbers: &[usize]) -> Option<(usize, usize)> {
    let joins = |token: &Token| match token {
        Token::Word(word) => JOINERS.contains(&word.as_str()),
        _ => true,
    };
    if let &[first, second] = numbers {
        return tokens[first + 1..second].iter().all(joins).then_some((first, second));
    }
    let mut pairs = numbers.windows(2).map(|pair| (pair[0], pair[1]));
    let spaced = |&(first, second): &(usize, usize)| {
        tokens[first + 1..second] == [Token::Times { tight: false }]
    };
    let (first, second) = pairs.find(spaced)?;
    // In `Rail 2 830 x 4` the length may be 830 or 2830.
    let run_together = |at: usize| match tokens.get(at..at + 2) {
        Some([Token::Number(left), Token::Number(right)]) => is_number(&format!("{left} {right}")),
        _ => false,
    };
    let ends_a_section = first >= 2 && matches!(tokens[first - 1], Token::Times { .. });
    let starts_a_section = matches!(tokens.get(second + 1), Some(Token::Times { .. }));
    let unclear = ends_a_section
        || starts_a_section
        || first.checked_sub(1).is_some_and(run_together)
        || run_together(second);
    (!unclear && !pairs.any(|pair| spaced(&pair))).then_some((first, second))
}

fn tokens(line: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    for word in line.split_whitespace() {
        for token in split_word(word.trim_end_matches([',', ';'])) {
            if let (Some(Token::Number(number)), Token::Number(next) | Token::Word(next)) =
                (tokens.last_mut(), &token)
            {
                // A unit, `pcs` or a fraction belongs to the number before.
                let continues = matches!(token, Token::Word(_))
                    || next.contains(['/', '¼', '½', '¾', '⅛', '⅜', '⅝', '⅞']);
                let longer = format!("{number} {next}");
                if continues && is_number(&longer) {
                    *number = longer;
                    continue;
                }
            }
            tokens.push(token);
        }
    }
    join_feet_and_inches(tokens)
}

/// `7 ft`, `6 in` are one length.
fn join_feet_and_inches(mut tokens: Vec<Token>) -> Vec<Token> {
    tokens.dedup_by(|next, before| match (before, next) {
        (Token::Number(feet), Token::Number(inches))
            if (unit_in(feet), unit_in(inches)) == (Some(Unit::Ft), Some(Unit::In)) =>
        {
            *feet = format!("{feet} {inches}");
            true
        }
        _ => false,
    });
    tokens
}

/// Splits `2400x6`, `4x` and `x4`.
fn split_word(word: &str) -> Vec<Token> {
    let parts: Vec<&str> = word.split(TIMES).collect();
    if !parts.iter().all(|part| part.is_empty() || is_number(part)) {
        return vec![Token::Word(word.to_owned())];
    }
    let tight = parts.iter().all(|part| !part.is_empty());
    let number = |part: &str| (!part.is_empty()).then(|| Token::Number(part.to_owned()));
    let with_signs = parts.iter().flat_map(|part| [Some(Token::Times { tight }), number(part)]);
    with_signs.skip(1).flatten().collect()
}

fn spelled(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        match token {
            Token::Number(word) | Token::Word(word) => text.extend([word, " "]),
            Token::Times { tight: false } => text.push_str("x "),
            Token::Times { tight: true } => {
                text.pop();
                text.push('x');
            }
        }
    }
    text.trim_end().to_owned()
}
