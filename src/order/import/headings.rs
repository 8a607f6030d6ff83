//! Gives each column its role by its heading.

use super::hints::Hints;
use super::layout::{Column, Layout, counts_rows};
use super::numbers::{Measure, is_number, magnitude, measure};
use super::refusal::{Mistake, quoted};
use super::table::{HEAD_ROWS, Row, Table, letters};
use super::units;
use super::vocabulary::{self, Heading, Role};
use crate::order::Unit;

struct Headings<'a> {
    row: &'a Row,
    below: &'a [Row],
    roles: Vec<Option<Heading>>,
}

pub fn layout(
    table: &Table,
    place: usize,
    unit: Unit,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<Layout, Mistake> {
    let (row, below) = (&table.rows[place], &table.rows[place + 1..]);
    let mut headings = Headings::new(row, below);
    let header = Some(row);
    for hint in
        [&hints.length_column, &hints.quantity_column, &hints.id_column, &hints.material_column]
    {
        let named = hint.as_ref().map(|hint| Column::named(hint, header)).transpose()?.flatten();
        if let Some(role) = named.and_then(|column| headings.roles.get_mut(column.index)) {
            *role = Some(Heading::OTHER);
        }
    }
    let length = Column::named_or(hints.length_column.as_ref(), header, || headings.length())?
        .ok_or_else(|| {
            headings.missing("length", "length_column", &headings.numeric_columns(|_| true))
        })?;
    let quantity =
        Column::named_or(hints.quantity_column.as_ref(), header, || headings.quantity(&length))?;
    let id = Column::named_or(hints.id_column.as_ref(), header, || Ok(headings.id()))?;
    let column = |index: usize| Column::new(index, header);
    let materials = match &hints.material_column {
        Some(hint) => Column::named(hint, header)?.into_iter().collect(),
        None => headings.best(Role::Material).into_iter().map(column).collect(),
    };
    let units_row = below.first().filter(|row| is_units_row(row, &length));
    let headed_unit = vocabulary::unit_of_heading(row.text(length.index))
        .or_else(|| vocabulary::unit_of_heading(units_row?.text(length.index)));
    let stated_unit = match headed_unit {
        None => units::of_remarks(&table.rows[..place], below, unit, hints)?,
        headed => headed,
    };
    if hints.length_unit.is_none() && vocabulary::names_other_unit(row.text(length.index)) {
        let mistake = length.mistake(row, "the heading's unit is not known");
        return Err(mistake.settled_by("length_unit", units::ALL));
    }
    let unit_columns = headings.best(Role::Unit);
    let after_length = Some(length.index + 1).filter(|&next| {
        unit_columns.contains(&next)
            || headings.roles.get(next).is_none_or(Option::is_none)
                && units::fill_column(below, next, length.index)
    });
    let after_quantity = quantity.as_ref().map(|quantity| quantity.index + 1);
    let layout = Layout {
        header: Some(place),
        first_row: place + 1 + usize::from(units_row.is_some()),
        length,
        quantity,
        max_quantity: headings.best(Role::MaxQuantity).first().copied().map(column),
        id,
        materials,
        unit: after_length.or(unit_columns.first().copied()).map(column),
        quantity_unit: after_quantity.filter(|next| unit_columns.contains(next)).map(column),
        stated_unit,
    };
    headings.explain(&layout, notes);
    Ok(layout)
}

/// A second line of the header, such as `[mm]`, `pcs`.
fn is_units_row(row: &Row, length: &Column) -> bool {
    let only_units = row.filled().all(|(_, text)| text == "-" || is_unit_or_pieces(text));
    row.numbers() == 0 && (only_units || is_unit_or_pieces(row.text(length.index)))
}

fn is_unit_or_pieces(text: &str) -> bool {
    let bare = text.trim_matches(['(', ')', '[', ']', ' ']);
    bare.parse::<Unit>().is_ok() || vocabulary::may_head_counts(bare)
}

impl<'a> Headings<'a> {
    fn new(row: &'a Row, below: &'a [Row]) -> Self {
        let mut headings = Self { row, below, roles: Vec::new() };
        headings.roles = (0..row.cells.len()).map(|column| headings.role(column)).collect();
        // `Pieces` heads labels, and `Units` units, where they hold words and another column counts.
        let counts = |column: &usize| {
            headings.roles[*column].is_some_and(|heading| heading.role == Role::Quantity)
        };
        let (worded, counted): (Vec<usize>, Vec<usize>) =
            (0..row.cells.len()).filter(counts).partition(|&column| headings.is_text(column));
        for column in worded.into_iter().filter(|_| !counted.is_empty()) {
            if vocabulary::may_head_counts(row.text(column)) {
                let role = if headings.cells(column).all(is_unit_or_pieces) {
                    Heading::UNIT
                } else {
                    Heading::NAME
                };
                headings.roles[column] = Some(role);
            }
        }
        headings
    }

    /// What the heading says, unless the cells say otherwise.
    fn role(&self, column: usize) -> Option<Heading> {
        let text = self.row.text(column);
        Some(match vocabulary::heading(text)? {
            Heading::NAME
                if vocabulary::may_head_counts(text)
                    && self.is_numeric(column)
                    && !self.counts_rows(column) =>
            {
                Heading::COUNT
            }
            // `N` and `N°` head a row's number as often as a quantity.
            Heading::COUNT if text.chars().count() <= 2 && self.counts_rows(column) => {
                Heading::POSITION
            }
            // `Size` may be a cross-section such as 40x40.
            Heading { role: Role::Length, rank: ..Heading::SAYS_LENGTH }
                if self.is_text(column) =>
            {
                Heading::CROSS_SECTION
            }
            heading => heading,
        })
    }

    /// The first cells of a column that are not empty.
    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.below
            .iter()
            .map(move |row| row.text(column))
            .filter(|text| !text.is_empty())
            .take(HEAD_ROWS)
    }

    fn is_numeric(&self, column: usize) -> bool {
        self.cells(column).filter(|text| is_number(text)).count() * 2 > self.cells(column).count()
    }

    fn is_text(&self, column: usize) -> bool {
        self.cells(column).next().is_some() && !self.cells(column).any(is_number)
    }

    fn counts_rows(&self, column: usize) -> bool {
        counts_rows(
            self.below.iter().take(HEAD_ROWS).filter(|row| is_number(row.text(column))),
            column,
        )
    }

    fn numeric_columns(&self, wanted: impl Fn(Option<Heading>) -> bool) -> Vec<usize> {
        (0..self.roles.len())
            .filter(|&column| wanted(self.roles[column]) && self.is_numeric(column))
            .collect()
    }

    /// The columns of a role that share its highest rank. One with cells beats an empty one.
    fn best(&self, role: Role) -> Vec<usize> {
        let rank = |column: usize| {
            let heading = self.roles[column].filter(|heading| heading.role == role)?;
            Some((self.cells(column).next().is_some(), heading.rank))
        };
        let highest = (0..self.roles.len()).filter_map(rank).max();
        (0..self.roles.len())
            .filter(|&column| highest.is_some() && rank(column) == highest)
            .collect()
    }

    fn length(&self) -> Result<Option<usize>, Mistake> {
        let mut claims = self.best(Role::Length);
        // A slitter's list has the metres on each reel beside the width to cut.
        let is_wound = |&column: &usize| {
            let in_metres = vocabulary::unit_of_heading(self.row.text(column)) == Some(Unit::M);
            in_metres && self.cells(column).filter_map(magnitude).all(|metres| metres >= 100.0)
        };
        let reels = claims.iter().any(is_wound);
        // `Inches` beside `Length` may be the rest of it.
        claims.extend(self.numeric_columns(|heading| {
            heading == Some(Heading::BARE_UNIT) || reels && heading == Some(Heading::WIDTH)
        }));
        claims.sort_unstable();
        claims.dedup();
        self.only(claims, "length", "length_column")
    }

    fn only(
        &self,
        claims: Vec<usize>,
        noun: &str,
        parameter: &'static str,
    ) -> Result<Option<usize>, Mistake> {
        if claims.len() < 2 {
            return Ok(claims.first().copied());
        }
        let cause = format!("columns {} may each be the {noun}", self.names(&claims, " and "));
        let mistake = Mistake::new(cause).on_line(self.row.line);
        Err(mistake.settled_by(parameter, claims.into_iter().map(letters)))
    }

    fn missing(&self, noun: &str, parameter: &'static str, candidates: &[usize]) -> Mistake {
        let mut cause =
            format!("no heading in {} is known to mean the {noun}", quoted(&self.row.joined()));
        if !candidates.is_empty() {
            cause = format!("{cause}; it may be column {}", self.names(candidates, " or "));
        }
        Mistake::new(cause)
            .on_line(self.row.line)
            .settled_by(parameter, candidates.iter().copied().map(letters))
    }

    fn names(&self, columns: &[usize], between: &str) -> String {
        let names = columns.iter().take(12).map(|&column| Column::new(column, Some(self.row)).name);
        names.collect::<Vec<_>>().join(between)
    }

    /// One piece a row is assumed only where no column could be a quantity under an unknown name.
    fn quantity(&self, length: &Column) -> Result<Option<usize>, Mistake> {
        if let Some(column) = self.only(self.best(Role::Quantity), "quantity", "quantity_column")? {
            let heading = self.row.text(column);
            if matches!(vocabulary::unit_of_heading(heading), Some(Unit::M | Unit::Ft))
                || vocabulary::names_other_unit(heading)
            {
                let mistake = Column::new(column, Some(self.row))
                    .mistake(self.row, "the quantities seem to be lengths, not pieces");
                return Err(mistake.settled_by("quantity_column", [letters(column), "none".into()]));
            }
            return Ok(Some(column));
        }
        let mut candidates = self.numeric_columns(|heading| {
            heading.is_none_or(|heading| {
                heading == Heading::POSITION
                    || heading.role == Role::Unit
                    || heading == Heading::NAME
            })
        });
        let is_whole =
            |column: usize| self.cells(column).all(|text| measure(text) != Some(Measure::Length));
        candidates.retain(|&column| column != length.index && is_whole(column));
        candidates.retain(|&column| self.roles[column].is_none() || !self.counts_rows(column));
        if candidates.is_empty() {
            return Ok(None);
        }
        Err(self
            .missing("quantity", "quantity_column", &candidates)
            .settled_by("quantity_column", ["none"]))
    }

    fn id(&self) -> Option<usize> {
        let first_column_is_text = self.roles.first() == Some(&None) && self.is_text(0);
        self.best(Role::Id).first().copied().or(first_column_is_text.then_some(0))
    }

    fn explain(&self, layout: &Layout, notes: &mut Vec<String>) {
        let length = layout.length.index;
        let rivals =
            self.roles.iter().flatten().filter(|heading| {
                heading.role == Role::Length && heading.rank >= Heading::SAYS_LENGTH
            });
        if rivals.count() != 1 {
            notes.push(format!("Lengths were taken from column {}.", layout.length.name));
        }
        let singles = [
            &layout.quantity,
            &layout.max_quantity,
            &layout.id,
            &layout.unit,
            &layout.quantity_unit,
        ];
        let used: Vec<usize> = singles
            .into_iter()
            .flatten()
            .chain(&layout.materials)
            .map(|column| column.index)
            .collect();
        let unused: Vec<usize> = (0..self.roles.len())
            .filter(|&column| {
                column != length && !used.contains(&column) && self.cells(column).next().is_some()
            })
            .collect();
        if !unused.is_empty() {
            notes.push(format!("Not used: column {}.", self.names(&unused, ", ")));
        }
        let describes_stock = |column: usize| {
            vocabulary::describes_stock(self.row.text(column))
                || self.roles[column] == Some(Heading::CROSS_SECTION)
        };
        let differs = |column: usize| {
            let texts =
                self.below.iter().map(|row| row.text(column)).filter(|text| !text.is_empty());
            texts.clone().min() != texts.max()
        };
        if let Some(&column) =
            unused.iter().find(|&&column| describes_stock(column) && differs(column))
        {
            notes.push(format!(
                "Rows differ in column {} and may still be cut from the same stock. To keep them \
                 apart, make it the material column.",
                self.names(&[column], "")
            ));
        }
    }
}
