//! A revised simplex with a dense inverse, for `min cost, sum >= right side`. It starts warm after columns
//! are added or barred and after the right sides change.

mod revision;

use multiversion::multiversion;

use crate::solver::effort::Effort;

/// The cost of a missing unit in a row. Real columns cost at most 1, and penalties a tenth of this.
const ARTIFICIAL_COST: f64 = 1e3;
/// Smaller pivots, and smaller reduced costs, are rounding errors.
const PIVOT: f64 = 1e-7;
const GAIN: f64 = 1e-9;

#[derive(Clone)]
struct Column {
    entries: std::ops::Range<usize>,
    cost: f64,
    barred: bool,
    basic: bool,
}

/// Column `r` is the surplus of row `r`, and column `rows + r` its artificial. Added columns follow.
#[derive(Clone, Default)]
pub struct Simplex {
    right_sides: Vec<f64>,
    columns: Vec<Column>,
    entries: Vec<(usize, f64)>,
    basis: Vec<usize>,
    /// Column by column.
    inverse: Vec<f64>,
    values: Vec<f64>,
    duals: Vec<f64>,
    direction: Vec<f64>,
    pivot_row: Vec<f64>,
    /// The squared norm of each row of the inverse, for the dual steepest edge.
    weights: Vec<f64>,
    /// The columns that are not barred.
    free: Vec<usize>,
    /// Values this close to zero are zero.
    tolerance: f64,
}

impl Simplex {
    /// `is_equation` names the rows that allow no surplus.
    pub fn new(right_sides: Vec<f64>, is_equation: impl Fn(usize) -> bool) -> Self {
        let mut simplex = Self::of_sides(right_sides);
        (0..simplex.rows()).for_each(|row| simplex.columns[row].barred = is_equation(row));
        simplex.start_cold();
        simplex
    }

    /// It has no basis yet.
    fn of_sides(right_sides: Vec<f64>) -> Self {
        let rows = right_sides.len();
        let mut simplex = Self { right_sides, ..Self::default() };
        let Self { values, duals, direction, pivot_row, weights, .. } = &mut simplex;
        for by_row in [values, duals, direction, pivot_row, weights] {
            by_row.resize(rows, 0.0);
        }
        (0..rows).for_each(|row| simplex.add(0.0, [(row, -1.0)]));
        (0..rows).for_each(|row| simplex.add(ARTIFICIAL_COST, [(row, 1.0)]));
        simplex
    }

    pub fn add(&mut self, cost: f64, entries: impl IntoIterator<Item = (usize, f64)>) {
        let start = self.entries.len();
        self.entries.extend(entries);
        let entries = start..self.entries.len();
        self.columns.push(Column { entries, cost, barred: false, basic: false });
    }

    /// Holds an added column at zero, or frees it.
    pub fn bar(&mut self, added: usize, barred: bool) {
        self.columns[2 * self.right_sides.len() + added].barred = barred;
    }

    /// Lets a row fall short at this cost for each unit.
    pub fn set_penalty(&mut self, row: usize, cost: f64) {
        self.columns[self.right_sides.len() + row].cost = cost;
    }

    pub fn set_right_sides(&mut self, right_sides: Vec<f64>) {
        self.right_sides = right_sides;
    }

    pub fn duals(&self) -> &[f64] {
        &self.duals
    }

    pub fn objective(&self) -> f64 {
        self.basic_values().map(|(column, value)| self.columns[column].cost * value).sum()
    }

    /// Whether the rows are met without artificials.
    pub fn is_feasible(&self) -> bool {
        let artificials = self.rows()..2 * self.rows();
        let is_unused =
            |(column, value)| !artificials.contains(&column) || value <= 1e3 * self.tolerance;
        self.basic_values().all(is_unused)
    }

    /// The added columns in use, with their values.
    pub fn solution(&self) -> impl Iterator<Item = (usize, f64)> {
        let used = self.basic_values().filter(|&(_, value)| value > 100.0 * self.tolerance);
        used.filter_map(|(column, value)| Some((column.checked_sub(2 * self.rows())?, value)))
    }

    fn basic_values(&self) -> impl Iterator<Item = (usize, f64)> {
        self.basis.iter().copied().zip(self.values.iter().copied())
    }

    fn rows(&self) -> usize {
        self.right_sides.len()
    }

    /// Whether the optimum was reached within the effort.
    pub fn solve(&mut self, effort: &mut Effort) -> bool {
        self.free.clear();
        self.free.extend((0..self.columns.len()).filter(|&column| !self.columns[column].barred));
        effort.spend(self.columns.len());
        if !(self.refresh(effort) && self.dual_simplex(effort)) {
            self.start_cold();
            self.refresh(effort);
        }
        self.primal_simplex(effort)
    }

    /// With Devex pricing (Harris, 1973). Returns whether it reached the optimum.
    fn primal_simplex(&mut self, effort: &mut Effort) -> bool {
        // Each free column outside the basis, with its reduced cost and about the squared length of its edge.
        let free = self.free.iter().filter(|&&index| !self.columns[index].basic);
        let mut outside: Vec<(usize, f64, f64)> =
            free.map(|&index| (index, self.reduced_cost(&self.columns[index]), 1.0)).collect();
        effort.spend(6 * outside.len());
        // Rounding errors grow with the duals, as when an artificial is in use.
        let least_gain = GAIN * self.duals.iter().fold(1.0, |most, dual| dual.abs().max(most));
        while !effort.is_over() {
            let (mut best, mut steepest) = (None, 0.0);
            for (place, &(_, cost, edge)) in outside.iter().enumerate() {
                if cost < -least_gain && cost * cost > steepest * edge {
                    (best, steepest) = (Some(place), cost * cost / edge);
                }
            }
            let Some((entering, _, edge)) = best.map(|place| outside.swap_remove(place)) else {
                return true;
            };
            let gain = self.reduced_cost(&self.columns[entering]);
            if gain >= -least_gain {
                outside.push((entering, gain, edge));
                continue;
            }
            self.find_direction(entering);
            let Some(row) = self.leaving_row() else { return false };
            let (slope, leaving) = (self.direction[row], self.basis[row]);
            self.values[row] = self.values[row].max(0.0);
            self.pivot(row, entering, effort);
            for (index, cost, own_edge) in &mut outside {
                let ratio = self.product(&self.columns[*index], &self.pivot_row) / slope;
                (*cost, *own_edge) =
                    (*cost - ratio * gain, own_edge.max(ratio * ratio * edge).min(1e12));
            }
            effort.spend(8 * outside.len());
            if !self.columns[leaving].barred {
                outside.push((leaving, -gain / slope, (edge / (slope * slope)).clamp(1.0, 1e12)));
            }
        }
        false
    }

    fn start_cold(&mut self) {
        let rows = self.rows();
        (self.basis, self.inverse) = (Vec::new(), vec![0.0; rows * rows]);
        for row in 0..rows {
            let short = self.right_sides[row] > 0.0 || self.columns[row].barred;
            self.basis.push(if short { rows + row } else { row });
            self.inverse[row * rows + row] = if short { 1.0 } else { -1.0 };
        }
        self.columns.iter_mut().for_each(|column| column.basic = false);
        self.basis.iter().for_each(|&column| self.columns[column].basic = true);
    }

    /// Works out values and duals anew. False if rounding errors have spoiled the inverse.
    fn refresh(&mut self, effort: &mut Effort) -> bool {
        let rows = self.rows();
        effort.spend(rows * rows / 2);
        self.tolerance =
            1e-9 + 1e-13 * self.right_sides.iter().fold(0.0, |most, side| side.abs().max(most));
        multiply(self);
        let mut missing = self.right_sides.clone();
        for (column, value) in self.basic_values() {
            for &(row, entry) in self.entries_of(&self.columns[column]) {
                missing[row] -= entry * value;
            }
        }
        missing.iter().all(|missing| missing.abs() < 1e3 * self.tolerance)
    }

    /// Makes the basis feasible again. False if it is stuck.
    ///
    /// It needs reduced costs that are not negative, and stalls on zeros. So it keeps its own, shifted
    /// up, and leaves it to the primal simplex to make up for that.
    fn dual_simplex(&mut self, effort: &mut Effort) -> bool {
        // Each free column outside the basis, with its shifted reduced cost and its slope.
        let mut outside: Vec<(usize, f64, f64)> = Vec::new();
        for _ in 0..100 + 10 * self.rows() {
            let fault = |row: usize| {
                let barred = self.columns[self.basis[row]].barred;
                if barred { self.values[row].abs() } else { -self.values[row] }
            };
            let faulty = (0..self.rows()).filter(|&row| fault(row) > 10.0 * self.tolerance);
            let worst = faulty
                .map(|row| (fault(row).powi(2) / self.weights[row].max(1e-6), row))
                .max_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, row)) = worst.filter(|_| !effort.is_over()) else {
                return true;
            };
            self.copy_row(row);
            if outside.is_empty() {
                let free = self.free.iter().filter(|&&index| !self.columns[index].basic);
                outside.extend(free.map(|&index| {
                    (index, self.reduced_cost(&self.columns[index]).max(0.0) + shift(index), 0.0)
                }));
            }
            effort.spend(8 * self.free.len());
            let sign = self.values[row].signum();
            let (mut entering, mut least) = (None, f64::INFINITY);
            for (place, (index, cost, slope)) in outside.iter_mut().enumerate() {
                *slope = sign * self.product(&self.columns[*index], &self.pivot_row);
                // The small addend sends ties to the largest pivot.
                if *slope > PIVOT && *cost + GAIN < least * *slope {
                    (entering, least) = (Some(place), (*cost + GAIN) / *slope);
                }
            }
            let Some((entering, cost, slope)) = entering.map(|place| outside.swap_remove(place))
            else {
                return false;
            };
            let (step, leaving) = (cost / slope, self.basis[row]);
            outside
                .iter_mut()
                .for_each(|(_, cost, slope)| *cost = (*cost - step * *slope).max(0.0));
            outside.extend(
                (!self.columns[leaving].barred).then(|| (leaving, step + shift(leaving), 0.0)),
            );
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
        let rows = self.rows();
        self.direction.fill(0.0);
        for &(row, entry) in &self.entries[self.columns[column].entries.clone()] {
            let inverse = &self.inverse[row * rows..][..rows];
            for (sum, cell) in self.direction.iter_mut().zip(inverse) {
                *sum += entry * cell;
            }
        }
    }

    fn leaving_row(&self) -> Option<usize> {
        let ratio = |row: usize| {
            let barred = self.columns[self.basis[row]].barred;
            let slope = if barred { self.direction[row].abs() } else { self.direction[row] };
            (slope > PIVOT).then(|| (row, (self.values[row].max(0.0) + self.tolerance) / slope))
        };
        let least = (0..self.rows()).filter_map(ratio).min_by(|a, b| a.1.total_cmp(&b.1));
        least.map(|(row, _)| row)
    }

    fn copy_row(&mut self, row: usize) {
        let cells = self.inverse.iter().skip(row).step_by(self.rows());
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
            .for_each(|(value, slope)| *value -= step * slope);
        self.values[row] = step;
        self.duals.iter_mut().zip(&self.pivot_row).for_each(|(dual, cell)| *dual += gain * cell);
        let touched = eliminate(&mut self.inverse, &self.direction, row, &mut self.weights);
        self.weights[row] = self.pivot_row.iter().map(|cell| (cell / slope).powi(2)).sum();
        effort.spend(self.rows() * (10 + touched / 5));
        self.columns[self.basis[row]].basic = false;
        self.columns[entering].basic = true;
        self.basis[row] = entering;
    }
}

/// Small, and different for each column.
fn shift(column: usize) -> f64 {
    1e-5 * (1.0 + (column as f64 * 0.618_034).fract())
}

/// Returns how many columns of the inverse changed.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn eliminate(inverse: &mut [f64], direction: &[f64], row: usize, weights: &mut [f64]) -> usize {
    let mut touched = 0;
    for column in inverse.chunks_exact_mut(direction.len()) {
        let mut factor = 0.0;
        if column[row].abs() > 1e-14 {
            factor = column[row] / direction[row];
            for ((cell, direction), weight) in column.iter_mut().zip(direction).zip(&mut *weights) {
                let old = *cell;
                *cell -= factor * direction;
                *weight += (*cell - old) * (*cell + old);
            }
            touched += 1;
        }
        column[row] = factor;
    }
    touched
}

/// Works out the values, the duals and the weights from the inverse.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn multiply(simplex: &mut Simplex) {
    let Simplex { inverse, right_sides, basis, columns, values, duals, weights, .. } = simplex;
    let costs: Vec<f64> = basis.iter().map(|&column| columns[column].cost).collect();
    values.fill(0.0);
    weights.fill(0.0);
    for ((column, side), dual) in inverse.chunks_exact(costs.len()).zip(&*right_sides).zip(duals) {
        values.iter_mut().zip(column).for_each(|(value, cell)| *value += side * cell);
        weights.iter_mut().zip(column).for_each(|(weight, cell)| *weight += cell * cell);
        // Eight sums side by side, in the same sequence on every processor.
        let mut sums = [0.0; 8];
        for (cells, costs) in column.chunks(8).zip(costs.chunks(8)) {
            for (sum, (cell, cost)) in sums.iter_mut().zip(cells.iter().zip(costs)) {
                *sum += cell * cost;
            }
        }
        *dual = sums.iter().sum();
    }
}
