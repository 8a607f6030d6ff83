//! The constraints of an instance, each as `sum >= right side`: demand, surplus and supply.

use crate::model::Pattern;
use crate::solver::instance::{Instance, Residual, Tier, UNLIMITED};

/// Row `i` is the demand of item `i`. The limits follow, with their signs turned.
#[derive(Clone)]
pub struct Rows {
    /// The row that limits each item.
    item_limits: Vec<Option<usize>>,
    /// For each item, the rows on a part of its demand, each with the pieces that are not in that part.
    parts: Vec<Vec<(usize, u64)>>,
    /// Each with the row that limits it.
    pub tiers: Vec<(Tier, Option<usize>)>,
    pub count: usize,
}

impl Rows {
    /// `is_limited` says of each item with a limit whether that needs a row.
    pub fn new(instance: &Instance, is_limited: impl Fn(&Residual, usize) -> bool) -> Self {
        let (whole, max_objects) = (Residual::new(instance), instance.max_objects());
        let mut count = instance.items.len();
        let mut row = |needed: bool| {
            count += usize::from(needed);
            needed.then(|| count - 1)
        };
        let item_row = |item| row(whole.allowed(item) != UNLIMITED && is_limited(&whole, item));
        let item_limits = (0..instance.items.len()).map(item_row).collect();
        let tiers = instance
            .tiers()
            .map(|tier| (tier, row(whole.tier_supply(tier) < max_objects)))
            .collect();
        Self { item_limits, parts: vec![Vec::new(); instance.items.len()], tiers, count }
    }

    /// The row on all of an item's demand but `others` pieces.
    pub fn add_part(&mut self, item: usize, others: u64) -> usize {
        if others == 0 {
            return item;
        }
        self.parts[item].push((self.count, others));
        self.add()
    }

    /// One more row, whose right side is 0 until it is set.
    pub fn add(&mut self) -> usize {
        self.count += 1;
        self.count - 1
    }

    /// Whether a row is the demand of an item that may have no surplus.
    pub fn is_exact(whole: &Residual, row: usize) -> bool {
        row < whole.instance.items.len() && whole.allowed(row) == whole.demand(row)
    }

    pub fn right_sides(&self, residual: &Residual) -> Vec<f64> {
        let mut sides = vec![0.0; self.count];
        for (item, limit) in self.item_limits.iter().enumerate() {
            sides[item] = residual.demand(item) as f64;
            limit.iter().for_each(|&row| sides[row] = -(residual.allowed(item) as f64));
            for &(row, others) in &self.parts[item] {
                sides[row] = residual.demand(item).saturating_sub(others) as f64;
            }
        }
        for &(tier, limit) in &self.tiers {
            limit.iter().for_each(|&row| sides[row] = -(residual.tier_supply(tier) as f64));
        }
        sides
    }

    /// The rows that one piece of an item counts in, with its signs.
    pub fn of_item(&self, item: usize) -> impl Iterator<Item = (usize, f64)> {
        let limit = self.item_limits[item].map(|row| (row, -1.0));
        std::iter::once((item, 1.0))
            .chain(limit)
            .chain(self.parts[item].iter().map(|&(row, _)| (row, 1.0)))
    }

    /// The rows and coefficients of a pattern's column, on the cheapest tier.
    pub fn column(&self, pattern: &Pattern) -> impl Iterator<Item = (usize, f64)> {
        self.column_on(pattern.stock, pattern)
    }

    pub fn column_on(&self, tier: usize, pattern: &Pattern) -> impl Iterator<Item = (usize, f64)> {
        let cuts = pattern.cuts.iter().flat_map(|cut| {
            self.of_item(cut.item).map(|(row, sign)| (row, sign * cut.count as f64))
        });
        cuts.chain(self.tiers[tier].1.map(|row| (row, -1.0)))
    }
}
