//! Dynamic programming: for each tail of the items and each width left, a profit that no pattern beats.
//!
//! Long stock gets a coarse grid with widths rounded down. That only makes the profits higher, so they
//! stay safe as bounds.

use super::{MAX_PROFIT, Priced, raise};
use crate::solver::effort::Effort;
use crate::solver::instance::Space;

/// The profit of a gap that is too wide and cannot be filled.
const UNFILLED: i32 = -2 * MAX_PROFIT;

/// The limit, besides width, that a table keeps count of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layers {
    #[default]
    None,
    Pieces(usize),
    Cuts(usize),
}

impl Layers {
    pub fn count(self) -> usize {
        match self {
            Self::None => 1,
            Self::Pieces(most) | Self::Cuts(most) => most + 1,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The most cells of a row.
    pub cells: usize,
    pub layers: Layers,
    /// The most width that a finished pattern may leave.
    pub max_gap: u64,
}

#[derive(Clone, Default)]
pub struct Table {
    profits: Vec<i32>,
    spare: Vec<i32>,
    grid: Grid,
    layers: Layers,
}

impl Table {
    pub fn fill(&mut self, items: &[impl Priced], empty: Space, shape: Shape, effort: &mut Effort) {
        let shift = (0..63).find(|shift| empty.width >> shift < shape.cells as u64).unwrap_or(63);
        let grid = Grid { shift, cells: (empty.width >> shift) as usize + 1 };
        (self.grid, self.layers) = (grid, shape.layers);
        let block = grid.cells * shape.layers.count();
        self.profits.resize(self.profits.len().max(block * (items.len() + 1)), 0);
        let gaps = grid.gap_cells(items, empty, shape.max_gap);
        for row in self.profits[block * items.len()..][..block].chunks_mut(grid.cells) {
            row[..gaps].fill(0);
            row[gaps..].fill(UNFILLED);
        }
        for (index, item) in items.iter().enumerate().rev() {
            let (next, previous) = self.profits[block * index..][..2 * block].split_at_mut(block);
            next.copy_from_slice(previous);
            let most = item.max_count().min(empty.width / item.width());
            let passes = match shape.layers {
                Layers::None => grid.add(next, previous, &mut self.spare, item, most),
                Layers::Pieces(_) => grid.add_layered(next, previous, item, most, |count| count),
                Layers::Cuts(_) => grid.add_layered(next, previous, item, most, |_| 1),
            };
            effort.spend((passes + shape.layers.count()) * (12 + grid.cells / 14));
        }
    }

    /// The most that the items from `first` on can add.
    #[inline]
    pub fn bound(&self, first: usize, space: Space) -> i32 {
        let row = match self.layers {
            Layers::None => first,
            Layers::Pieces(most) => first * (most + 1) + space.pieces.min(most as u64) as usize,
            Layers::Cuts(most) => first * (most + 1) + space.cuts.min(most as u64) as usize,
        };
        self.profits[row * self.grid.cells + (space.width >> self.grid.shift) as usize]
    }
}

#[derive(Clone, Copy, Default)]
struct Grid {
    /// A cell is `1 << shift` units of width.
    shift: u32,
    cells: usize,
}

impl Grid {
    /// How many cells a finished pattern may end in.
    fn gap_cells(self, items: &[impl Priced], empty: Space, max_gap: u64) -> usize {
        let mut gap = max_gap >> self.shift;
        if self.shift > 0 {
            // Each rounding of a width hides less than one cell.
            gap += empty.fitting(items.iter().map(Priced::width).min().unwrap_or(1)) + 1;
        }
        (gap as usize + 1).min(self.cells)
    }

    fn pass(self, next: &mut [i32], previous: &[i32], item: &impl Priced, count: u64) {
        raise(next, previous, ((item.width() * count) >> self.shift) as usize, item.profit(count));
    }

    /// Returns the passes made over the row.
    fn add(
        self,
        next: &mut [i32],
        previous: &[i32],
        spare: &mut Vec<i32>,
        item: &impl Priced,
        most: u64,
    ) -> usize {
        let (mut passes, mut first) = (0, 1);
        let linear = most.min(item.linear_count());
        if linear > 4 {
            // Binary splitting: these counts are sums of 1, 2, 4 and so on.
            let (mut count, mut left) = (1, linear);
            while left > 0 {
                spare.clear();
                spare.extend_from_slice(next);
                self.pass(next, spare, item, count);
                left -= count;
                count = left.min(2 * count);
                passes += 2;
            }
            first = linear + 1;
        }
        for count in first..=most {
            self.pass(next, previous, item, count);
            passes += 1;
        }
        passes
    }

    /// `layers` says how many a count of pieces uses up.
    fn add_layered(
        self,
        next: &mut [i32],
        previous: &[i32],
        item: &impl Priced,
        most: u64,
        layers: impl Fn(usize) -> usize,
    ) -> usize {
        let mut passes = 0;
        for count in 1..=most {
            let above = next.chunks_mut(self.cells).skip(layers(count as usize));
            for (next, previous) in above.zip(previous.chunks(self.cells)) {
                self.pass(next, previous, item, count);
                passes += 1;
            }
        }
        passes
    }
}
