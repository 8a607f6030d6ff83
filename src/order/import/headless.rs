//! Gives the columns of a list without a header their roles, from what they hold.

use super::hints::Hints;
use super::layout::{Column, Layout, counts_rows};
use super::numbers::{Measure, is_number, magnitude, measure};
use super::refusal::{Mistake, quoted};
use super::table::{Row, Source, Table, letters};
use super::units;
use super::vocabulary::{self, Role};
use crate::order::Unit;

pub fn layout(
    table: &Table,
    unit: Unit,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<Layout, Mistake> {
    let is_title = |row: &Row| {
        let is_comment = row.text(0).starts_with("# ");
        row.numbers() == 0
            || is_comment
            || row.numbers() == 1 && vocabulary::is_title(&row.joined())
    };
    let first_row = table.rows.iter().position(|row| !is_title(row)).ok_or_else(|| {
        Mistake::new("no row holds a length; a cut list has a length and a quantity on each line")
    })?;
    let is_piece =
        |row: &&Row| row.numbers() > 0 && !row.filled().any(|(_, text)| vocabulary::is_total(text));
    let rows: Vec<&Row> = table.rows[first_row..].iter().filter(is_piece).collect();
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let holds = |column: usize, test: &dyn Fn(&str) -> bool| {
        rows.iter().filter(|row| test(row.text(column))).count()
    };
    let words = |column: usize| holds(column, &|text| !text.is_empty() && !is_number(text));
    let (mut numeric, mut texts): (Vec<usize>, Vec<usize>) = (0..width)
        .filter(|&column| holds(column, &|text| !text.is_empty()) > 0)
        .partition(|&column| holds(column, &is_number) >= words(column));
    let position = numeric
        .first()
        .copied()
        .filter(|&column| numeric.len() > 2 && counts_rows(rows.iter().copied(), column));
    let named =
        |hint: &Option<String>| hint.as_ref().map(|hint| Column::named(hint, None)).transpose();
    let (length, quantity) =
        (named(&hints.length_column)?.flatten(), named(&hints.quantity_column)?);
    let (id, material) = (named(&hints.id_column)?, named(&hints.material_column)?.flatten());
    let taken = [&length, &quantity.clone().flatten(), &id.clone().flatten(), &material]
        .map(|column| column.as_ref().map(|column| column.index));
    numeric.retain(|&column| !taken.contains(&Some(column)) && Some(column) != position);

    let (titles, below) = table.rows.split_at(first_row);
    let stated_unit = units::of_remarks(titles, below, unit, hints)?;
    let bare = hints.length_unit.or(stated_unit).unwrap_or(unit);
    let unit_column = texts.iter().copied().find(|&column| {
        !taken.contains(&Some(column))
            && column.checked_sub(1).is_some_and(|number| units::fill_column(below, column, number))
    });
    texts.retain(|&column| Some(column) != unit_column);
    let line = table.rows[first_row].line;
    let undecided = |noun: &str, parameter: &'static str| {
        let cause = format!(
            "{} does not show which column is the {noun}, and the list has no header",
            quoted(&table.rows[first_row].joined())
        );
        Mistake::new(cause)
            .on_line(line)
            .settled_by(parameter, numeric.iter().copied().map(letters))
    };
    let length = match (length, numeric.as_slice()) {
        (Some(length), _) => length,
        (None, &[only]) => Column::new(only, None),
        (None, &[first, _]) if unit_column == Some(first + 1) => Column::new(first, None),
        (None, &[first, second]) if quantity.is_none() => {
            let named = unit_column.and_then(|column| rows.first()?.text(column).parse().ok());
            let bare = named.unwrap_or(bare);
            let index = length_of_two(&rows, [first, second], bare, table.source)?;
            Column::new(index.ok_or_else(|| undecided("length", "length_column"))?, None)
        }
        _ => return Err(undecided("length", "length_column")),
    };
    let others: Vec<usize> =
        numeric.iter().copied().filter(|&column| column != length.index).collect();
    let quantity = match (quantity, others.as_slice()) {
        (Some(quantity), _) => quantity,
        (None, []) => None,
        (None, &[only])
            if rows.len() < 3
                || !counts_rows(rows.iter().copied(), only)
                || only > length.index
                || table.source == Source::Typed =>
        {
            Some(Column::new(only, None))
        }
        _ => {
            let mut mistake =
                undecided("quantity", "quantity_column").settled_by("quantity_column", ["none"]);
            mistake.choices.retain(|choice| choice.value != letters(length.index));
            return Err(mistake);
        }
    };
    let heading =
        first_row.checked_sub(1).and_then(|above| vocabulary::heading(&table.rows[above].joined()));
    if let Some(quantity) = quantity.as_ref().filter(|_| hints.quantity_column.is_none())
        && heading.is_some_and(|heading| heading.role == Role::Length)
        && (table.source, width) == (Source::Separated(b','), 2)
    {
        let cause = "the comma may be a decimal mark, as the heading names only lengths; \
            if it is, write a point instead";
        return Err(Mistake::new(cause)
            .on_line(line)
            .settled_by("quantity_column", [letters(quantity.index)]));
    }
    let label = texts.iter().copied().find(|&column| !taken.contains(&Some(column))).or(position);
    let layout = Layout {
        header: None,
        first_row,
        length,
        quantity,
        max_quantity: None,
        id: id.unwrap_or(label.map(|index| Column::new(index, None))),
        materials: material.into_iter().collect(),
        unit: unit_column.map(|index| Column::new(index, None)),
        quantity_unit: None,
        stated_unit,
    };
    explain(&layout, &table.rows[first_row], &texts, notes);
    Ok(layout)
}

/// Units and fractions decide; failing those, sizes that leave little doubt.
fn length_of_two(
    rows: &[&Row],
    columns: [usize; 2],
    unit: Unit,
    source: Source,
) -> Result<Option<usize>, Mistake> {
    let [first, second] = columns;
    let shows = |column: usize, kind: Measure| {
        rows.iter().any(|row| measure(row.text(column)) == Some(kind))
    };
    let marked = |length: usize, quantity: usize| {
        shows(length, Measure::Length) || shows(quantity, Measure::Count)
    };
    let sizes: Vec<(f64, f64)> = rows
        .iter()
        .filter_map(|row| Some((magnitude(row.text(first))?, magnitude(row.text(second))?)))
        .collect();
    // In metres or feet a length is a small number, like a quantity.
    let sizes_tell = !matches!(unit, Unit::M | Unit::Ft);
    let (length, quantity) = match (marked(first, second), marked(second, first)) {
        (true, false) => (first, second),
        (false, true) => (second, first),
        (true, true) => return Ok(None),
        _ if !sizes_tell => return Ok(None),
        _ if sizes.iter().filter(|(a, b)| a > b).count() * 2 > sizes.len() => (first, second),
        _ if sizes.iter().all(|&(a, b)| b > a && a < 100.0) => (second, first),
        _ => return Ok(None),
    };
    // People who type lines change their order midway; columns of a file do not.
    let looks_swapped = |row: &&&Row| {
        let plain = |column: usize| {
            magnitude(row.text(column))
                .filter(|_| measure(row.text(column)) == Some(Measure::Either))
        };
        plain(length).zip(plain(quantity)).is_some_and(|(length, quantity)| quantity > 3.0 * length)
    };
    match rows.iter().find(looks_swapped).filter(|_| source == Source::Typed) {
        None => Ok(Some(length)),
        Some(row) => {
            let cause = format!(
                "{} may have length and quantity the other way round from the other lines; \
                 type all lines alike, or give every length its unit",
                quoted(&row.joined())
            );
            Err(Mistake::new(cause)
                .on_line(row.line)
                .settled_by("length_column", [letters(length)]))
        }
    }
}

fn explain(layout: &Layout, first: &Row, texts: &[usize], notes: &mut Vec<String>) {
    let length = first.text(layout.length.index);
    let quantity = layout.quantity.as_ref().map_or("1", |column| first.text(column.index));
    notes.push(format!(
        "The list has no header. Line {} was read as length {length}, quantity {quantity}, and \
         the others alike.",
        first.line
    ));
    let used = |index: usize| {
        layout.id.iter().chain(&layout.materials).any(|column| column.index == index)
    };
    let unused: Vec<String> =
        texts.iter().copied().filter(|&column| !used(column)).map(letters).collect();
    if !unused.is_empty() {
        notes.push(format!(
            "Not used: column {}. If one holds the material, name it.",
            unused.join(", ")
        ));
    }
}
