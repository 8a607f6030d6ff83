//! For each tail of the offers and each room left, a value that no pattern can beat.
//!
//! Long stock gets a coarse grid with widths rounded down. That only makes the values higher, so they
//! stay safe as bounds.

use super::Offer;
use super::kernel::{TOP, raise};
use crate::solver::effort::Effort;
use crate::solver::instance::Rules;

/// The value of room that cannot be filled up to the deckle.
const UNFILLED: i32 = -2 * TOP;

/// The rule, besides capacity, that a table keeps count of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layers {
    #[default]
    None,
    Pieces(usize),
    Distinct(usize),
}

impl Layers {
    pub fn count(self) -> usize {
        match self {
            Self::None => 1,
            Self::Pieces(most) | Self::Distinct(most) => most + 1,
        }
    }
}

#[derive(Clone, Default)]
pub struct Table {
    values: Vec<i32>,
    spare: Vec<i32>,
    /// A cell is `1 << shift` units of width.
    shift: u32,
    cells: usize,
    layers: Layers,
}

impl Table {
    /// Fills the table with at most `cells` cells a row.
    pub fn fill(
        &mut self,
        offers: &[Offer],
        rules: &Rules,
        capacity: u64,
        (cells, layers): (usize, Layers),
        effort: &mut Effort,
    ) {
        self.shift = (0..63).find(|shift| capacity >> shift < cells as u64).unwrap_or(63);
        self.cells = (capacity >> self.shift) as usize + 1;
        self.layers = layers;
        let block = self.cells * layers.count();
        if self.values.len() < block * (offers.len() + 1) {
            self.values.resize(block * (offers.len() + 1), 0);
        }
        let open = self.open_cells(offers, rules, capacity);
        for row in self.values[block * offers.len()..][..block].chunks_mut(self.cells) {
            row[..open].fill(0);
            row[open..].fill(UNFILLED);
        }
        for (index, offer) in offers.iter().enumerate().rev() {
            let (next, previous) = self.values[block * index..].split_at_mut(block);
            let previous = &previous[..block];
            next.copy_from_slice(previous);
            let most = offer.most.min(capacity / offer.width);
            let grid = Grid { shift: self.shift, cells: self.cells };
            let passes = match layers {
                Layers::None => grid.add_offer(next, previous, &mut self.spare, offer, most),
                Layers::Pieces(_) => {
                    grid.add_layered(next, previous, offer, most, |count| count as usize)
                }
                Layers::Distinct(_) => grid.add_layered(next, previous, offer, most, |_| 1),
            };
            effort.spend((passes + layers.count()) * (12 + self.cells / 14));
        }
    }

    /// How many cells of room a finished pattern may leave.
    fn open_cells(&self, offers: &[Offer], rules: &Rules, capacity: u64) -> usize {
        let mut open = capacity.saturating_sub(rules.min_load(1)) >> self.shift;
        if self.shift > 0 {
            // Each rounding of a width hides less than one cell.
            let narrowest = offers.iter().map(|offer| offer.width).min().unwrap_or(1);
            open += (capacity / narrowest).min(rules.max_pieces) + 1;
        }
        (open as usize + 1).min(self.cells)
    }

    /// The most that the offers from `first` on can add.
    #[inline]
    pub fn ceiling(&self, first: usize, room: u64, pieces: u64, distinct: u64) -> i32 {
        let row = match self.layers {
            Layers::None => first,
            Layers::Pieces(most) => first * (most + 1) + pieces.min(most as u64) as usize,
            Layers::Distinct(most) => first * (most + 1) + distinct.min(most as u64) as usize,
        };
        self.values[row * self.cells + (room >> self.shift) as usize]
    }
}

#[derive(Clone, Copy)]
struct Grid {
    shift: u32,
    cells: usize,
}

impl Grid {
    fn width(self, offer: &Offer, count: u64) -> usize {
        ((offer.width * count) >> self.shift) as usize
    }

    /// Returns the passes made over the row.
    fn add_offer(
        self,
        next: &mut [i32],
        previous: &[i32],
        spare: &mut Vec<i32>,
        offer: &Offer,
        most: u64,
    ) -> usize {
        let (mut passes, mut first) = (0, 1);
        let even = most.min(offer.enough - 1);
        if even > 4 {
            // Counts of equal worth a piece are sums of lots of 1, 2, 4 and so on.
            let (mut lot, mut left) = (1, even);
            while left > 0 {
                spare.clear();
                spare.extend_from_slice(next);
                raise(next, spare, self.width(offer, lot), offer.value(lot));
                left -= lot;
                lot = left.min(2 * lot);
                passes += 2;
            }
            first = even + 1;
        }
        for count in first..=most {
            raise(next, previous, self.width(offer, count), offer.value(count));
            passes += 1;
        }
        passes
    }

    fn add_layered(
        self,
        next: &mut [i32],
        previous: &[i32],
        offer: &Offer,
        most: u64,
        step: impl Fn(u64) -> usize,
    ) -> usize {
        let mut passes = 0;
        for count in 1..=most {
            let above = next.chunks_mut(self.cells).skip(step(count));
            for (next, previous) in above.zip(previous.chunks(self.cells)) {
                raise(next, previous, self.width(offer, count), offer.value(count));
                passes += 1;
            }
        }
        passes
    }
}
