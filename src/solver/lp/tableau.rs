//! The runs of a few fixed patterns as a small dense LP. Swapping a pattern takes a few pivots.

use multiversion::multiversion;

const PIVOT: f64 = 1e-7;
const SLACK: f64 = 1e-7;

/// Columns are stored in whole vectors of this many numbers.
const LANES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Absent,
    Row(u32),
    Column(u32),
}

/// Each basic variable, and last the cost, as column 0 plus the other columns times their variables.
/// Variable `r` is the surplus of constraint `r`; the slots for patterns follow.
#[derive(Default)]
pub struct Tableau {
    cells: Vec<f64>,
    height: usize,
    in_row: Vec<u32>,
    /// Entry 0 is unused.
    in_column: Vec<u32>,
    places: Vec<Place>,
    /// The least run of each slot. Its variable counts from there.
    floors: Vec<f64>,
    /// Cells touched, for the caller to charge and reset.
    pub work: usize,
}

impl Tableau {
    pub fn reset(&mut self, bounds: &[f64], slots: usize) {
        let rows = bounds.len() as u32;
        self.height = (bounds.len() + 1).next_multiple_of(LANES);
        self.cells.clear();
        self.cells.extend(bounds.iter().map(|bound| -bound));
        self.cells.resize(self.height, 0.0);
        self.in_row = (0..rows).collect();
        self.in_column = vec![0];
        self.places = (0..rows).map(Place::Row).chain((0..slots).map(|_| Place::Absent)).collect();
        self.floors = vec![0.0; slots];
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.cells.clone_from(&other.cells);
        self.height = other.height;
        self.in_row.clone_from(&other.in_row);
        self.in_column.clone_from(&other.in_column);
        self.places.clone_from(&other.places);
        self.floors.clone_from(&other.floors);
        self.work += 40 + self.cells.len() / 10;
    }

    #[inline]
    fn rows(&self) -> usize {
        self.in_row.len()
    }

    #[inline]
    fn cell(&self, row: usize, column: usize) -> f64 {
        self.cells[column * self.height + row]
    }

    #[inline]
    pub fn cost(&self) -> f64 {
        self.cells[self.rows()]
    }

    #[inline]
    fn value(&self, variable: usize) -> f64 {
        if let Place::Row(row) = self.places[variable] { self.cells[row as usize] } else { 0.0 }
    }

    #[inline]
    pub fn run(&self, slot: usize) -> f64 {
        self.floors[slot] + self.value(self.rows() + slot)
    }

    #[inline]
    pub fn surplus(&self, constraint: usize) -> f64 {
        self.value(constraint)
    }

    #[inline]
    pub fn dual(&self, constraint: usize) -> f64 {
        if let Place::Column(column) = self.places[constraint] {
            self.cell(self.rows(), column as usize)
        } else {
            0.0
        }
    }

    /// Starts the column of a pattern in an empty slot. Its entries follow by [`Self::enter`].
    pub fn open(&mut self, slot: usize, cost: f64) {
        let (variable, start) = (self.rows() + slot, self.cells.len());
        self.places[variable] = Place::Column(self.in_column.len() as u32);
        self.in_column.push(variable as u32);
        self.floors[slot] = 0.0;
        self.cells.resize(start + self.height, 0.0);
        self.cells[start + self.in_row.len()] = cost;
    }

    #[inline]
    pub fn enter(&mut self, constraint: usize, entry: f64) {
        let start = self.cells.len() - self.height;
        let (old, new) = self.cells.split_at_mut(start);
        match self.places[constraint] {
            Place::Row(row) => new[row as usize] += entry,
            Place::Column(column) => {
                let source = &old[column as usize * self.height..];
                new.iter_mut().zip(source).for_each(|(cell, source)| *cell -= entry * source);
            }
            Place::Absent => (),
        }
        self.work += 5 + self.height / 4;
    }

    pub fn add_cost(&mut self, slot: usize, rise: f64) {
        let rows = self.rows();
        match self.places[rows + slot] {
            _ if rise == 0.0 => (),
            Place::Row(row) => self
                .cells
                .chunks_exact_mut(self.height)
                .for_each(|cells| cells[rows] += rise * cells[row as usize]),
            Place::Column(column) => self.cells[column as usize * self.height + rows] += rise,
            Place::Absent => (),
        }
    }

    /// Moves the least run of a slot. [`Self::settle`] must follow.
    pub fn set_floor(&mut self, slot: usize, floor: f64) {
        let rise = floor - std::mem::replace(&mut self.floors[slot], floor);
        match self.places[self.rows() + slot] {
            _ if rise == 0.0 => (),
            Place::Row(row) => self.cells[row as usize] -= rise,
            Place::Column(column) => {
                let (values, source) = self.cells.split_at_mut(column as usize * self.height);
                values
                    .iter_mut()
                    .zip(&source[..self.height])
                    .for_each(|(value, source)| *value += rise * source);
            }
            Place::Absent => (),
        }
    }

    /// Holds a slot at `run` and takes its column out. False if that cannot be, or costs more than `limit`.
    /// [`Self::settle`] must follow.
    pub fn fix(&mut self, slot: usize, run: f64, limit: f64) -> bool {
        self.set_floor(slot, run);
        let variable = self.rows() + slot;
        if let Place::Row(row) = self.places[variable] {
            let (row, value) = (row as usize, self.cells[row as usize]);
            let sign = if value > 0.0 { -1.0 } else { 1.0 };
            let either = || self.cheapest_column(row, -sign).filter(|_| value.abs() < SLACK);
            match self.cheapest_column(row, sign).or_else(either) {
                Some((column, rate)) if self.cost() + rate * value.abs() <= limit => {
                    self.pivot(row, column)
                }
                _ => return false,
            }
        }
        if let Place::Column(column) = self.places[variable] {
            let last = self.cells.len() - self.height;
            self.cells.copy_within(last.., column as usize * self.height);
            self.cells.truncate(last);
            self.in_column.swap_remove(column as usize);
            if let Some(&moved) = self.in_column.get(column as usize) {
                self.places[moved as usize] = Place::Column(column);
            }
        }
        self.places[variable] = Place::Absent;
        true
    }

    /// The primal simplex: brings in the columns that lower the cost.
    pub fn improve(&mut self) -> bool {
        let rows = self.rows();
        for _ in 0..20 + 2 * rows {
            let (mut entering, mut least) = (0, -SLACK);
            for (column, cells) in self.cells.chunks_exact(self.height).enumerate().skip(1) {
                if cells[rows] < least {
                    (entering, least) = (column, cells[rows]);
                }
            }
            self.work += self.in_column.len();
            if entering == 0 {
                return true;
            }
            let slopes = &self.cells[entering * self.height..][..rows];
            let Some(row) = blocking_row(&self.cells[..rows], slopes) else { return false };
            self.pivot(row, entering);
        }
        false
    }

    /// The dual simplex: meets every constraint again. False if that cannot be, or costs more than `limit`.
    pub fn settle(&mut self, limit: f64) -> bool {
        for _ in 0..20 + 4 * self.rows() {
            let (mut leaving, mut least) = (None, -SLACK * (1.0 + 1e-4 * self.cost()));
            for (row, &value) in self.cells[..self.rows()].iter().enumerate() {
                if value < least {
                    (leaving, least) = (Some(row), value);
                }
            }
            self.work += self.height + self.in_column.len();
            let Some(row) = leaving else { return self.cost() <= limit };
            match self.cheapest_column(row, 1.0) {
                Some((column, rate)) if self.cost() - rate * least <= limit => {
                    self.pivot(row, column)
                }
                _ => return false,
            }
        }
        false
    }

    /// The column that moves a row's value in the direction `sign` at the least cost a unit, with that cost.
    #[inline]
    fn cheapest_column(&self, row: usize, sign: f64) -> Option<(usize, f64)> {
        let (mut best, mut least) = (None, f64::INFINITY);
        for (column, cells) in self.cells.chunks_exact(self.height).enumerate().skip(1) {
            let slope = sign * cells[row];
            if slope > PIVOT {
                let cost = cells[self.rows()].max(0.0);
                if cost + 1e-10 < least * slope {
                    (best, least) = (Some((column, cost / slope)), (cost + 1e-10) / slope);
                }
            }
        }
        best
    }

    fn pivot(&mut self, row: usize, column: usize) {
        let touched = exchange(&mut self.cells, self.height, row, column);
        self.work += 40 + 2 * self.in_column.len() + touched * (6 + self.height / 8);
        std::mem::swap(&mut self.in_row[row], &mut self.in_column[column]);
        self.places[self.in_row[row] as usize] = Place::Row(row as u32);
        self.places[self.in_column[column] as usize] = Place::Column(column as u32);
    }
}

/// The first row whose value reaches zero along `slopes`.
fn blocking_row(values: &[f64], slopes: &[f64]) -> Option<usize> {
    let (mut best, mut least) = (None, f64::INFINITY);
    for (row, (&value, &slope)) in values.iter().zip(slopes).enumerate() {
        if slope < -PIVOT && value.max(0.0) + 1e-10 < least * -slope {
            (best, least) = (Some(row), (value.max(0.0) + 1e-10) / -slope);
        }
    }
    best
}

/// Swaps the variables of a row and a column. Returns how many columns changed.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn exchange(cells: &mut [f64], height: usize, row: usize, column: usize) -> usize {
    let (before, rest) = cells.split_at_mut(column * height);
    let (pivot, after) = rest.split_at_mut(height);
    let inverse = 1.0 / pivot[row];
    pivot.iter_mut().for_each(|cell| *cell *= inverse);
    pivot[row] = inverse;
    let mut touched = 1;
    for other in before.chunks_exact_mut(height).chain(after.chunks_exact_mut(height)) {
        let factor = other[row];
        if factor.abs() > 1e-11 {
            for (cells, pivots) in
                other.as_chunks_mut::<LANES>().0.iter_mut().zip(pivot.as_chunks::<LANES>().0)
            {
                *cells = std::array::from_fn(|lane| cells[lane] - factor * pivots[lane]);
            }
            other[row] = -factor * inverse;
            touched += 1;
        }
    }
    touched
}
