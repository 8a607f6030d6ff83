//! Units that stand elsewhere than in a length's cell or heading.

use super::hints::Hints;
use super::numbers::is_number;
use super::refusal::{Mistake, quoted};
use super::table::{HEAD_ROWS, Row};
use super::vocabulary;
use crate::order::Unit;

pub const ALL: [Unit; 5] = [Unit::Mm, Unit::Cm, Unit::M, Unit::In, Unit::Ft];

/// The unit that the `titles` above a list state, or a remark among or below its `rows`, such as
/// `All dimensions in cm`. `unit` is the order's.
pub fn of_remarks(
    titles: &[Row],
    rows: &[Row],
    unit: Unit,
    hints: &Hints,
) -> Result<Option<Unit>, Mistake> {
    if hints.length_unit.is_some() {
        return Ok(None);
    }
    let doubt = |row: &Row, why: &str, units: &[Unit]| {
        let cause = format!("{} {why}", quoted(&row.joined()));
        Mistake::new(cause).on_line(row.line).settled_by("length_unit", units)
    };
    let has_figures = |row: &Row| row.filled().any(|(_, text)| is_number(text));
    let (first, last) = (rows.iter().position(has_figures), rows.iter().rposition(has_figures));
    let remarks = rows.iter().enumerate().filter(|(_, row)| !has_figures(row));
    let remarks = remarks.map(|(place, row)| {
        let is_amid = first < Some(place) && Some(place) < last;
        (row, vocabulary::unit_of_remark(&row.joined()), is_amid)
    });
    let titles = titles.iter().map(|row| (row, vocabulary::unit_of_title(&row.joined()), false));
    let mut stated = None;
    for (row, name, is_amid) in titles.chain(remarks) {
        let Some(name) = name else { continue };
        let named = name.parse().map_err(|_| doubt(row, "names a unit that is not known", &ALL))?;
        // The pieces above such a remark may be in the order's unit.
        let earlier = stated.or(is_amid.then_some(unit));
        if let Some(earlier) = earlier.filter(|&earlier| earlier != named) {
            let why = format!(
                "may not hold for all rows, as those above seem to be in {earlier}; if they \
                 differ, give each length its unit"
            );
            return Err(doubt(row, &why, &[named, earlier]));
        }
        stated = Some(named);
    }
    Ok(stated)
}

/// Whether a column holds nothing but units beside the numbers of the column `length`.
pub fn fill_column<'a>(
    rows: impl IntoIterator<Item = &'a Row>,
    column: usize,
    length: usize,
) -> bool {
    let rows = rows.into_iter().take(HEAD_ROWS).filter(|row| is_number(row.text(length)));
    let mut cells = rows.map(|row| row.text(column)).filter(|text| !text.is_empty()).peekable();
    cells.peek().is_some()
        && cells.all(|text| text.parse::<Unit>().is_ok() || vocabulary::is_other_unit(text))
}
