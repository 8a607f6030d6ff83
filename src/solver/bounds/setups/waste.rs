//! A run may waste no more than the whole plan can afford.
//!
//! At any prices, the pieces that a plan needs have a worth. What is left of the budget after one run
//! buys only so much of it, and the run must make the rest.

use crate::solver::bounds::FarleyBound;
use crate::solver::effort::Effort;
use crate::solver::instance::{INFINITE_COST, Instance, Money, Residual, Space};
use crate::solver::lp::Duals;
use crate::solver::pricing::{Layers, PricedItem, Shape, Table};

pub struct WasteLimit {
    budget: Money,
    /// The price and the demand of each item.
    items: Vec<(i64, u64)>,
    table: Table,
    supply: FarleyBound,
}

impl WasteLimit {
    /// `None` without a budget, and with credit, which a worth cannot stand for.
    pub fn new(instance: &Instance, budget: Money, effort: &mut Effort) -> Option<Self> {
        if budget == INFINITE_COST || instance.has_credit() {
            return None;
        }
        let (whole, object, all) =
            (Residual::new(instance), instance.longest_object(), 0..instance.items.len());
        let width = |item: usize| instance.items[item].width;
        let count = |item| whole.useful_count(item).min(object.empty().fitting(width(item)));
        let counts: Vec<u64> = all.clone().map(count).collect();
        let price = |item: usize| if counts[item] > 0 { instance.items[item].price } else { 0.0 };
        let prices: Vec<f64> = all.clone().map(|item| price(item).max(0.0)).collect();
        let mut duals = Duals::new(instance, &prices, &counts);
        let priced = |item| PricedItem::linear(item, width(item), counts[item], duals.prices[item]);
        let priced: Vec<PricedItem> = all.clone().map(priced).collect();
        let cells = ((1 << 18) / (priced.len() + 1)).min(1 << 14);
        let mut table = Table::default();
        let shape = Shape { cells, layers: Layers::None, max_gap: object.capacity };
        table.fill(&priced, object.empty(), shape, effort);
        let most = instance.tiers().map(|tier| table.bound(0, instance.object(tier.stock).empty()));
        duals.max_profits = most.collect();
        let items = all.map(|item| (duals.prices[item].into(), whole.demand(item))).collect();
        Some(Self { budget, items, table, supply: FarleyBound::at(&duals, &whole) })
    }

    /// Of a run with so many objects.
    pub fn least_worth(&self, instance: &Instance, stock: usize, repeat: u64) -> i64 {
        let left = self.budget - instance.cost_after(stock, 0, repeat, |cost| cost);
        if left < 0 { i64::MAX } else { self.supply.missing_profit(left) as i64 }
    }

    /// Surplus has none.
    #[inline]
    pub fn worth(&self, item: usize, pieces: u64) -> i64 {
        let (price, demand) = self.items[item];
        price * pieces.min(demand) as i64
    }

    /// The most worth that the items from `first` on can add to a run.
    #[inline]
    pub fn bound(&self, first: usize, space: Space, repeat: u64) -> i64 {
        i64::from(self.table.bound(first, space)) * repeat as i64
    }
}
