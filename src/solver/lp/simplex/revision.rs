//! Another LP with the same basis: without some rows and columns, and with further rows.

use super::Simplex;
use crate::solver::effort::Effort;

impl Simplex {
    /// Whether a row has surplus, so that the solution stays optimal without it.
    pub fn is_slack(&self, row: usize) -> bool {
        self.columns[row].basic
            && self.basic_values().any(|(own, value)| own == row && value > 1e-6)
    }

    /// The added columns in the basis, and those with the lowest reduced costs, about `most` in all.
    pub fn best_columns(&self, most: usize) -> Vec<usize> {
        let added = self.columns[2 * self.rows()..].iter().enumerate();
        let able = added.filter(|(_, column)| column.basic || !column.barred);
        if able.clone().count() <= most + most / 4 {
            return able.map(|(added, _)| added).collect();
        }
        let mut costs: Vec<(f64, usize)> = able
            .map(|(added, column)| {
                (if column.basic { f64::NEG_INFINITY } else { self.reduced_cost(column) }, added)
            })
            .collect();
        let (best, ..) = costs.select_nth_unstable_by(most, |a, b| a.0.total_cmp(&b.0));
        best.iter().map(|&(_, added)| added).collect()
    }

    /// It has `rows`, which leave out only slack ones, and then one for each of `more_sides`. Its added
    /// `columns` include the basic ones. `entry` gets the number of a further row, and such a column.
    pub fn revised(
        &self,
        rows: &[usize],
        columns: &[usize],
        more_sides: &[f64],
        entry: impl Fn(usize, usize) -> f64,
        effort: &mut Effort,
    ) -> Self {
        let (old_count, count) = (self.rows(), rows.len() + more_sides.len());
        let kept_sides = rows.iter().map(|&row| self.right_sides[row]);
        let mut new = Self::of_sides(kept_sides.chain(more_sides.iter().copied()).collect());
        // The new number of each column. That of a surplus is the number of its row.
        let mut numbers = vec![None; self.columns.len()];
        for (number, &row) in rows.iter().enumerate() {
            (numbers[row], numbers[old_count + row]) = (Some(number), Some(count + number));
            new.columns[number].barred = self.columns[row].barred;
            new.set_penalty(number, self.columns[old_count + row].cost);
        }
        new.entries.reserve(self.entries.len() + columns.len());
        new.columns.reserve(columns.len());
        for &added in columns {
            let column = &self.columns[2 * old_count + added];
            let kept = self.entries_of(column).iter();
            let kept = kept.filter_map(|&(row, entry)| Some((numbers[row]?, entry)));
            let more = (0..more_sides.len()).map(|more| (rows.len() + more, entry(more, added)));
            new.add(column.cost, kept.chain(more.filter(|&(_, entry)| entry != 0.0)));
            new.bar(new.columns.len() - 1 - 2 * count, column.barred);
            numbers[2 * old_count + added] = Some(new.columns.len() - 1);
        }
        let places: Vec<usize> =
            (0..old_count).filter(|&place| numbers[self.basis[place]].is_some()).collect();
        new.basis = places.iter().filter_map(|&place| numbers[self.basis[place]]).collect();
        new.basis.extend(rows.len()..count);
        new.basis.iter().for_each(|&column| new.columns[column].basic = true);

        // A further row's surplus is basic, and follows from what the other basic columns have in the row.
        let mut further = Vec::new();
        for (place, &column) in new.basis.iter().enumerate().take(rows.len()) {
            let entries = new.entries_of(&new.columns[column]).iter();
            further
                .extend(entries.filter(|own| own.0 >= rows.len()).map(|own| (place, own.0, own.1)));
        }
        new.inverse = vec![0.0; count * count];
        for (&row, cells) in rows.iter().zip(new.inverse.chunks_exact_mut(count)) {
            let old = &self.inverse[row * old_count..][..old_count];
            cells.iter_mut().zip(&places).for_each(|(cell, &place)| *cell = old[place]);
            further.iter().for_each(|&(place, row, entry)| cells[row] += entry * cells[place]);
        }
        (rows.len()..count).for_each(|row| new.inverse[row * count + row] = -1.0);
        effort.spend(500 + count * (count / 2 + further.len()) + 3 * new.entries.len());
        effort.spend(8 * columns.len() * (2 + more_sides.len()));
        new
    }
}
