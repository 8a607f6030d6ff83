//! Cut lists as people save them: CSV, TSV, typed text and XLSX.
//!
//! A file becomes a [`Table`](table::Table) (`decode`, then `delimited`, `aligned` or `typed`; or
//! `workbook`), its columns get their roles (`header` and `headings`, or else `headless`), and its
//! rows become items (`rows`, `numbers`, `units`, `totals`). Each assumption is a note, and each
//! ambiguity a refusal.

mod aligned;
mod decode;
mod delimited;
mod header;
mod headings;
mod headless;
mod hints;
mod layout;
mod list;
mod numbers;
mod refusal;
mod rows;
mod table;
#[cfg(test)]
mod tests;
mod totals;
mod typed;
mod units;
mod vocabulary;
mod workbook;

pub use hints::Hints;
pub use list::CutList;
pub use refusal::{Choice, Mistake, Refusal};

use super::Unit;

/// Reads a cut list of any kind, with its lengths in `unit`.
pub fn read(bytes: &[u8], unit: Unit, hints: &Hints) -> Result<CutList, Refusal> {
    let mut notes = Vec::new();
    let table = if workbook::is_workbook(bytes)? {
        workbook::read(bytes, hints, &mut notes)?
    } else {
        let text = decode::decode(bytes, hints.encoding.as_deref(), &mut notes)?;
        delimited::read(&text, hints)?
    };
    if table.rows.is_empty() {
        return Err(Mistake::new("the file is empty").into());
    }
    let layout = match header::find(&table, hints) {
        Some(row) => headings::layout(&table, row, unit, hints, &mut notes)?,
        None => headless::layout(&table, unit, hints, &mut notes)?,
    };
    let pieces = rows::read(&table, &layout, unit, hints, &mut notes)?;
    Ok(CutList::new(pieces, unit, notes))
}
