//! A revised simplex with a dense inverse, for `min cost, sum >= bound`. It starts warm after columns
//! are added or barred and after the bounds change.

use multiversion::multiversion;

use crate::solver::effort::Effort;

/// The cost of a missing unit in a row. Real columns cost at most 1.
const SHORTFALL_COST: f64 = 1e3;
const PIVOT: f64 = 1e-7;
const GAIN: f64 = 1e-9;
const RIVALS: usize = 6;

#[derive(Clone)]
struct Column {
    entries: std::ops::Range<usize>,
    cost: f64,
    barred: bool,
    basic: bool,
}

#[derive(Clone, Default)]
struct Basis {
    columns: Vec<usize>,
    /// Column by column.
    inverse: Vec<f64>,
}

/// Column `r` is the surplus of row `r`, and column `rows + r` its shortfall. Added columns follow.
#[derive(Clone)]
pub struct Simplex {
    bounds: Vec<f64>,
    columns: Vec<Column>,
    entries: Vec<(usize, f64)>,
    basis: Basis,
    values: Vec<f64>,
    duals: Vec<f64>,
    direction: Vec<f64>,
    pivot_row: Vec<f64>,
    /// The squared length of each row of the inverse, to choose the steepest edge.
    lengths: Vec<f64>,
    /// The columns that are not barred.
    free: Vec<usize>,
    /// Values this close to a bound are on it.
    tolerance: f64,
}

impl Simplex {
    /// `exact` names the rows that allow no surplus.
    pub fn new(bounds: Vec<f64>, exact: impl Fn(usize) -> bool) -> Self {
        let rows = bounds.len();
        let zeros = vec![0.0; rows];
        let mut simplex = Self {
            bounds,
            columns: Vec::new(),
            entries: Vec::new(),
            basis: Basis::default(),
            values: zeros.clone(),
            duals: zeros.clone(),
            direction: zeros.clone(),
            lengths: zeros.clone(),
            free: Vec::new(),
            pivot_row: zeros,
            tolerance: 0.0,
        };
        for row in 0..rows {
            simplex.add(0.0, [(row, -1.0)]);
            simplex.columns[row].barred = exact(row);
        }
        (0..rows).for_each(|row| simplex.add(SHORTFALL_COST, [(row, 1.0)]));
        simplex.start_cold();
        simplex
    }

    pub fn add(&mut self, cost: f64, entries: impl IntoIterator<Item = (usize, f64)>) {
        let start = self.entries.len();
        self.entries.extend(entries);
        self.columns.push(Column {
            entries: start..self.entries.len(),
            cost,
            barred: false,
            basic: false,
        });
    }

    /// Holds an added column at zero, or frees it.
    pub fn bar(&mut self, added: usize, barred: bool) {
        self.columns[2 * self.bounds.len() + added].barred = barred;
    }

    pub fn set_bounds(&mut self, bounds: Vec<f64>) {
        self.bounds = bounds;
    }

    pub fn duals(&self) -> &[f64] {
        &self.duals
    }

    pub fn objective(&self) -> f64 {
        self.basis
            .columns
            .iter()
            .zip(&self.values)
            .map(|(&column, value)| self.columns[column].cost * value)
            .sum()
    }

    pub fn falls_short(&self) -> bool {
        let shortfalls = self.bounds.len()..2 * self.bounds.len();
        self.basis
            .columns
            .iter()
            .zip(&self.values)
            .any(|(column, &value)| shortfalls.contains(column) && value > 1e3 * self.tolerance)
    }

    /// The added columns in use, with their values.
    pub fn solution(&self) -> impl Iterator<Item = (usize, f64)> {
        let used = self
            .basis
            .columns
            .iter()
            .zip(&self.values)
            .filter(|&(_, &value)| value > 100.0 * self.tolerance);
        used.filter_map(|(&column, &value)| {
            Some((column.checked_sub(2 * self.bounds.len())?, value))
        })
    }

    /// Whether the optimum was reached within the effort.
    pub fn solve(&mut self, effort: &mut Effort) -> bool {
        self.free.clear();
        self.free.extend((0..self.columns.len()).filter(|&column| !self.columns[column].barred));
        effort.spend(self.columns.len());
        if !(self.refresh(effort) && self.regain_feasibility(effort)) {
            self.start_cold();
            self.refresh(effort);
        }
        while !effort.is_over() {
            let Some(entering) = self.entering_column(effort) else { return true };
            self.find_direction(entering);
            let Some(row) = self.leaving_row() else { return false };
            self.values[row] = self.values[row].max(0.0);
            self.pivot(row, entering, effort);
        }
        false
    }

    /// Of the few columns with the lowest reduced cost, the one whose edge is steepest.
    fn entering_column(&mut self, effort: &mut Effort) -> Option<usize> {
        let mut lowest = [(-GAIN, None); RIVALS];
        for &index in self.free.iter().filter(|&&index| !self.columns[index].basic) {
            let cost = self.reduced_cost(&self.columns[index]);
            if cost < lowest[RIVALS - 1].0 {
                let place = lowest.partition_point(|rival| rival.0 <= cost);
                lowest[place..].rotate_right(1);
                lowest[place] = (cost, Some(index));
            }
        }
        effort.spend(6 * self.free.len() + 2 * RIVALS * self.bounds.len());
        let mut steepness = |(cost, index): (f64, Option<usize>)| {
            self.find_direction(index?);
            Some((
                cost * cost / (1.0 + self.direction.iter().map(|slope| slope * slope).sum::<f64>()),
                index?,
            ))
        };
        lowest
            .into_iter()
            .filter_map(&mut steepness)
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, index)| index)
    }

    fn start_cold(&mut self) {
        let rows = self.bounds.len();
        self.basis = Basis { columns: Vec::new(), inverse: vec![0.0; rows * rows] };
        for row in 0..rows {
            let short = self.bounds[row] > 0.0 || self.columns[row].barred;
            self.basis.columns.push(if short { rows + row } else { row });
            self.basis.inverse[row * rows + row] = if short { 1.0 } else { -1.0 };
        }
        self.mark_basic();
    }

    fn mark_basic(&mut self) {
        self.columns.iter_mut().for_each(|column| column.basic = false);
        self.basis.columns.iter().for_each(|&column| self.columns[column].basic = true);
    }

    /// Works out values and duals anew. False if rounding errors have spoiled the inverse.
    fn refresh(&mut self, effort: &mut Effort) -> bool {
        let rows = self.bounds.len();
        effort.spend(rows * rows / 2);
        self.tolerance =
            1e-9 + 1e-13 * self.bounds.iter().fold(0.0, |most, bound| bound.abs().max(most));
        let costs: Vec<f64> =
            self.basis.columns.iter().map(|&column| self.columns[column].cost).collect();
        multiply(
            &self.basis.inverse,
            &self.bounds,
            &costs,
            &mut self.values,
            &mut self.duals,
            &mut self.lengths,
        );
        let mut missing = self.bounds.clone();
        for (&column, value) in self.basis.columns.iter().zip(&self.values) {
            self.entries_of(&self.columns[column])
                .iter()
                .for_each(|&(row, entry)| missing[row] -= entry * value);
        }
        missing.iter().all(|missing| missing.abs() < 1e3 * self.tolerance)
    }

    /// The dual simplex. False if it is stuck.
    fn regain_feasibility(&mut self, effort: &mut Effort) -> bool {
        for _ in 0..100 + 10 * self.bounds.len() {
            let fault = |row: usize| {
                let barred = self.columns[self.basis.columns[row]].barred;
                if barred { self.values[row].abs() } else { -self.values[row] }
            };
            let faulty = (0..self.bounds.len()).filter(|&row| fault(row) > 10.0 * self.tolerance);
            let worst = faulty
                .map(|row| (fault(row).powi(2) / self.lengths[row].max(1e-6), row))
                .max_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, row)) = worst.filter(|_| !effort.is_over()) else {
                return true;
            };
            self.copy_row(row);
            effort.spend(8 * self.free.len());
            let sign = self.values[row].signum();
            let (mut entering, mut least) = (None, f64::INFINITY);
            for (index, column) in self
                .free
                .iter()
                .map(|&index| (index, &self.columns[index]))
                .filter(|(_, column)| !column.basic)
            {
                let slope = sign * self.product(column, &self.pivot_row);
                if slope > PIVOT {
                    // The small addend sends ties to the largest pivot.
                    let ratio = (self.reduced_cost(column).max(0.0) + GAIN) / slope;
                    if ratio < least {
                        (entering, least) = (Some(index), ratio);
                    }
                }
            }
            let Some(entering) = entering else { return false };
            self.find_direction(entering);
            self.pivot(row, entering, effort);
        }
        false
    }

    fn entries_of(&self, column: &Column) -> &[(usize, f64)] {
        &self.entries[column.entries.clone()]
    }

    #[inline]
    fn product(&self, column: &Column, by_row: &[f64]) -> f64 {
        self.entries_of(column).iter().map(|&(row, entry)| entry * by_row[row]).sum()
    }

    #[inline]
    fn reduced_cost(&self, column: &Column) -> f64 {
        column.cost - self.product(column, &self.duals)
    }

    fn find_direction(&mut self, column: usize) {
        let rows = self.bounds.len();
        self.direction.fill(0.0);
        for &(row, entry) in &self.entries[self.columns[column].entries.clone()] {
            let inverse = &self.basis.inverse[row * rows..][..rows];
            self.direction
                .iter_mut()
                .zip(inverse)
                .for_each(|(sum, inverse)| *sum += entry * inverse);
        }
    }

    fn leaving_row(&self) -> Option<usize> {
        let ratio = |row: usize| {
            let barred = self.columns[self.basis.columns[row]].barred;
            let slope = if barred { self.direction[row].abs() } else { self.direction[row] };
            (slope > PIVOT).then(|| (row, (self.values[row].max(0.0) + self.tolerance) / slope))
        };
        (0..self.bounds.len())
            .filter_map(ratio)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(row, _)| row)
    }

    fn copy_row(&mut self, row: usize) {
        let cells = self.basis.inverse.iter().skip(row).step_by(self.bounds.len());
        self.pivot_row.iter_mut().zip(cells).for_each(|(copy, &cell)| *copy = cell);
    }

    fn pivot(&mut self, row: usize, entering: usize, effort: &mut Effort) {
        self.copy_row(row);
        let slope = self.direction[row];
        let (step, gain) =
            (self.values[row] / slope, self.reduced_cost(&self.columns[entering]) / slope);
        self.values
            .iter_mut()
            .zip(&self.direction)
            .for_each(|(value, direction)| *value -= step * direction);
        self.values[row] = step;
        self.duals.iter_mut().zip(&self.pivot_row).for_each(|(dual, cell)| *dual += gain * cell);
        let touched = eliminate(&mut self.basis.inverse, &self.direction, row, &mut self.lengths);
        self.lengths[row] = self.pivot_row.iter().map(|cell| (cell / slope).powi(2)).sum();
        effort.spend(self.bounds.len() * (10 + touched / 5));
        self.columns[self.basis.columns[row]].basic = false;
        self.columns[entering].basic = true;
        self.basis.columns[row] = entering;
    }
}

/// Returns how many columns of the inverse changed.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn eliminate(inverse: &mut [f64], direction: &[f64], row: usize, lengths: &mut [f64]) -> usize {
    let mut touched = 0;
    for column in inverse.chunks_exact_mut(direction.len()) {
        let mut factor = 0.0;
        if column[row].abs() > 1e-14 {
            factor = column[row] / direction[row];
            for ((cell, direction), length) in column.iter_mut().zip(direction).zip(&mut *lengths) {
                let old = *cell;
                *cell -= factor * direction;
                *length += (*cell - old) * (*cell + old);
            }
            touched += 1;
        }
        column[row] = factor;
    }
    touched
}

/// `values = inverse * bounds`, `duals = costs * inverse`, and the lengths of the rows.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn multiply(
    inverse: &[f64],
    bounds: &[f64],
    costs: &[f64],
    values: &mut [f64],
    duals: &mut [f64],
    lengths: &mut [f64],
) {
    values.fill(0.0);
    lengths.fill(0.0);
    for ((column, bound), dual) in inverse.chunks_exact(bounds.len()).zip(bounds).zip(duals) {
        values.iter_mut().zip(column).for_each(|(value, cell)| *value += bound * cell);
        lengths.iter_mut().zip(column).for_each(|(length, cell)| *length += cell * cell);
        // Eight sums side by side, in the same sequence on every processor.
        let mut sums = [0.0; 8];
        for (cells, costs) in column.chunks(8).zip(costs.chunks(8)) {
            sums.iter_mut()
                .zip(cells.iter().zip(costs))
                .for_each(|(sum, (cell, cost))| *sum += cell * cost);
        }
        *dual = sums.iter().sum();
    }
}
