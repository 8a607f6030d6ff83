//! A table as CSV that Excel opens with a double click.

use super::tables::{FRACTION, FieldColumns, Table, Value};
use super::{Report, ReportError, Separator};

/// Without it Excel reads the file in the computer's code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn write(report: Report, table: Table, separator: Separator) -> Result<Vec<u8>, ReportError> {
    let failure = |error: csv::Error| ReportError::Writer(error.to_string());
    let (delimiter, decimal_mark) = match separator {
        Separator::Comma => (b',', "."),
        Separator::Semicolon => (b';', ","),
    };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    let (fields, mut headings) = (FieldColumns::new(report), table.headings);
    headings.extend(report.is_imperial().then_some(FRACTION));
    let headings = fields.headings_after(&headings);
    writer.write_record(headings.iter().map(|heading| as_text(heading))).map_err(failure)?;
    for (item, values) in table.rows {
        let cells = values.into_iter().map(|value| match value {
            Value::Text(text) => as_text(text),
            Value::Count(count) => count.to_string(),
            Value::Length(length) => length.to_string().replace('.', decimal_mark),
            Value::Real(real) => real.to_string().replace('.', decimal_mark),
        });
        // The inch mark keeps Excel from reading 3/4 as a date.
        let fraction =
            report.is_imperial().then(|| report.with_unit(report.plan.items[item].length));
        let texts = fields.texts(item).into_iter().map(|text| as_text(&text));
        writer.write_record(cells.chain(fraction).chain(texts)).map_err(failure)?;
    }
    writer.into_inner().map_err(|error| ReportError::Writer(error.to_string()))
}

/// An apostrophe keeps a spreadsheet from running a label as a formula. A spreadsheet set to the
/// other separator splits the row elsewhere, so a formula after that separator is guarded too.
fn as_text(text: &str) -> String {
    // An angle of -45 is no formula, and a saw could not read it with the apostrophe.
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if text.strip_prefix(['-', '+']).is_some_and(|rest| rest.splitn(2, ['.', ',']).all(is_digits)) {
        return text.to_owned();
    }
    let guard = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    text.split_inclusive([',', ';', '\t', '\r', '\n']).map(guard).collect()
}
