//! The runs of a few fixed patterns as a small dense LP. Dropping a pattern takes a few pivots.

use multiversion::multiversion;

use super::rows::Rows;
use crate::model::Pattern;
use crate::solver::instance::Instance;
use crate::solver::tally::Tally;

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
    /// Whether a dense tableau is quick enough.
    pub fn suits(instance: &Instance) -> bool {
        Rows::new(instance, |_| true).count <= 320
    }

    /// Slot `s` is for pattern `s`, and costs count in objects of the dearest stock. [`Self::settle`] must follow.
    pub fn new<'p>(instance: &Instance, patterns: impl IntoIterator<Item = &'p Pattern>) -> Self {
        let rows = Rows::new(instance, |_| true);
        let height = (rows.count + 1).next_multiple_of(LANES);
        let mut cells: Vec<f64> =
            rows.bounds(&Tally::new(instance)).iter().map(|bound| -bound).collect();
        cells.resize(height, 0.0);
        for pattern in patterns {
            let start = cells.len();
            cells.resize(start + height, 0.0);
            cells[start + rows.count] =
                instance.stock[pattern.stock].cost as f64 / instance.dearest();
            rows.column(pattern, |row, entry| cells[start + row] = entry);
        }
        let (rows, slots) = (rows.count as u32, (cells.len() / height - 1) as u32);
        Self {
            in_row: (0..rows).collect(),
            in_column: [0].into_iter().chain(rows..rows + slots).collect(),
            places: (0..rows).map(Place::Row).chain((1..=slots).map(Place::Column)).collect(),
            floors: vec![0.0; slots as usize],
            work: cells.len(),
            cells,
            height,
        }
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
