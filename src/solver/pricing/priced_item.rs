//! An item as the knapsack sees it.

use super::MAX_PROFIT;

/// What a [`Table`](super::Table) asks of an item.
pub trait Priced {
    fn width(&self) -> u64;
    fn max_count(&self) -> u64;
    fn profit(&self, count: u64) -> i32;

    /// Up to so many pieces, each has the same profit.
    fn linear_count(&self) -> u64 {
        0
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PricedItem {
    pub item: usize,
    pub width: u64,
    pub max_count: u64,
    /// The profit of each piece, below `enough` pieces.
    pub each: i32,
    pub enough: u64,
    /// The profit of `enough` pieces or more.
    pub all: i32,
}

impl PricedItem {
    /// Every piece has the same profit.
    pub fn linear(item: usize, width: u64, max_count: u64, each: i32) -> Self {
        Self { item, width, max_count, each, enough: u64::MAX, all: 0 }
    }
}

impl Priced for PricedItem {
    fn width(&self) -> u64 {
        self.width
    }

    fn max_count(&self) -> u64 {
        self.max_count
    }

    #[inline]
    fn profit(&self, count: u64) -> i32 {
        if count >= self.enough { self.all } else { (i64::from(self.each) * count as i64) as i32 }
    }

    fn linear_count(&self) -> u64 {
        self.enough - 1
    }
}

/// The factor that brings the price of any pattern within [`MAX_PROFIT`]. Each item comes as its
/// width, its most pieces, and the size of the highest price that one piece has.
pub fn profit_scale(capacity: u64, items: impl Iterator<Item = (u64, u64, f64)>) -> f64 {
    let (mut per_width, mut total) = (0.0f64, 0.0);
    for (width, max_count, price) in items {
        per_width = per_width.max(price / width as f64);
        total += price * max_count.min(capacity / width) as f64;
    }
    let highest = total.min(per_width * capacity as f64);
    if highest > 0.0 { 0.99 * f64::from(MAX_PROFIT) / highest } else { 1.0 }
}
