//! The constraints of an instance, each as `sum >= bound`: demands, most quantities, stock on hand.

use crate::model::Pattern;
use crate::solver::instance::{Instance, UNLIMITED};
use crate::solver::tally::Tally;

/// Row `i` is the demand of item `i`. The limits follow, with their signs turned.
#[derive(Clone)]
pub struct Rows {
    pub most: Vec<Option<usize>>,
    pub stock: Vec<Option<usize>>,
    pub count: usize,
}

impl Rows {
    /// `capped` says of each item whether its most quantity needs a row.
    pub fn new(instance: &Instance, capped: impl Fn(usize) -> bool) -> Self {
        let mut count = instance.items.len();
        let mut row = |needed: bool| {
            count += usize::from(needed);
            needed.then(|| count - 1)
        };
        let most = instance
            .items
            .iter()
            .enumerate()
            .map(|(index, item)| row(item.most != UNLIMITED && capped(index)))
            .collect();
        let stock = instance
            .stock
            .iter()
            .map(|stock| row(stock.on_hand < instance.most_objects()))
            .collect();
        Self { most, stock, count }
    }

    /// The bounds for what `tally` leaves to do.
    pub fn bounds(&self, tally: &Tally) -> Vec<f64> {
        let mut bounds = vec![0.0; self.count];
        for (item, most) in self.most.iter().enumerate() {
            bounds[item] = tally.wanted(item) as f64;
            most.iter().for_each(|&row| bounds[row] = -(tally.allowed(item) as f64));
        }
        for (stock, row) in self.stock.iter().enumerate() {
            row.iter().for_each(|&row| bounds[row] = -(tally.on_hand(stock) as f64));
        }
        bounds
    }

    /// Calls `entry` with each row and coefficient of a pattern's column.
    #[inline]
    pub fn column(&self, pattern: &Pattern, mut entry: impl FnMut(usize, f64)) {
        for cut in &pattern.cuts {
            entry(cut.item, cut.count as f64);
            self.most[cut.item].iter().for_each(|&row| entry(row, -(cut.count as f64)));
        }
        self.stock[pattern.stock].iter().for_each(|&row| entry(row, -1.0));
    }
}
