//! The rules of a whole plan, as the residual problem: the demand and the stock that some runs leave.

use std::ops::RangeInclusive;

use super::{Instance, Money, StockType, Tier, UNLIMITED};
use crate::model::{Cut, Pattern, Run};

#[derive(Clone)]
pub struct Residual<'a> {
    pub instance: &'a Instance,
    made: Vec<u64>,
    used: Vec<u64>,
}

impl<'a> Residual<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, made: vec![0; instance.items.len()], used: vec![0; instance.stock.len()] }
    }

    pub fn after(instance: &'a Instance, runs: &[Run]) -> Self {
        let mut residual = Self::new(instance);
        runs.iter().for_each(|run| residual.add(run));
        residual
    }

    pub fn add(&mut self, run: &Run) {
        self.book(run, u64::saturating_add);
    }

    pub fn remove(&mut self, run: &Run) {
        self.book(run, u64::saturating_sub);
    }

    /// Changes a run that was added.
    pub fn edit(&mut self, run: &mut Run, change: impl FnOnce(&mut Run)) {
        self.remove(run);
        change(run);
        self.add(run);
    }

    #[inline]
    fn book(&mut self, Run { pattern, repeat }: &Run, change: impl Fn(u64, u64) -> u64) {
        self.used[pattern.stock] = change(self.used[pattern.stock], *repeat);
        for cut in &pattern.cuts {
            self.made[cut.item] = change(self.made[cut.item], cut.count.saturating_mul(*repeat));
        }
    }

    /// Pieces that are still missing.
    #[inline]
    pub fn demand(&self, item: usize) -> u64 {
        self.instance.items[item].demand.saturating_sub(self.made[item])
    }

    /// Pieces that may still be made.
    #[inline]
    pub fn allowed(&self, item: usize) -> u64 {
        less(self.instance.items[item].max_quantity, self.made[item])
    }

    /// Pieces that are still missing or optional.
    #[inline]
    pub fn welcome(&self, item: usize) -> u64 {
        let own = &self.instance.items[item];
        (own.demand + own.optional).saturating_sub(self.made[item])
    }

    /// The optional pieces among the surplus.
    pub fn optional_made(&self, item: usize) -> u64 {
        self.surplus(item).min(self.instance.items[item].optional)
    }

    /// Pieces beyond the demand, optional ones too.
    #[inline]
    pub fn surplus(&self, item: usize) -> u64 {
        self.made[item].saturating_sub(self.instance.items[item].demand)
    }

    /// Objects that may still be cut.
    #[inline]
    pub fn supply(&self, stock: usize) -> u64 {
        less(self.instance.stock[stock].on_hand, self.used[stock])
    }

    pub fn used(&self, stock: usize) -> u64 {
        self.used[stock]
    }

    pub fn tier_supply(&self, tier: Tier) -> u64 {
        tier.supply(self.used[tier.stock])
    }

    /// Of the next object of a stock type, before any credit.
    #[inline]
    pub fn next_cost(&self, stock: usize) -> Money {
        self.instance.cost_after(stock, self.used[stock], 1, |cost| cost)
    }

    /// What a further run adds, if the runs so far keep their objects.
    #[inline]
    pub fn run_cost(&self, run: &Run) -> Money {
        self.instance.run_cost(run, self.used[run.pattern.stock])
    }

    pub fn affordable(&self, stock: usize, budget: Money) -> u64 {
        self.instance.affordable(stock, self.used[stock], budget)
    }

    pub(super) fn stock_left(&self, stock: usize) -> StockType {
        let (whole, used) = (&self.instance.stock[stock], self.used[stock]);
        let later = whole.dearer.iter().filter(|&&(from, _)| from > used);
        let dearer = later.map(|&(from, cost)| (from - used, cost)).collect();
        let (cost, on_hand) = (self.next_cost(stock), self.supply(stock));
        StockType { cost, dearer, on_hand, price: whole.price.max(cost as f64), ..*whole }
    }

    /// The items with pieces missing, by falling width.
    pub fn open_items(&self) -> impl Iterator<Item = usize> {
        (0..self.made.len()).filter(|&item| self.demand(item) > 0)
    }

    pub fn is_met(&self) -> bool {
        self.open_items().next().is_none()
    }

    /// Whether every quantity and every stock count is kept.
    pub fn is_feasible(&self) -> bool {
        let (items, stock) = (&self.instance.items, &self.instance.stock);
        self.is_met()
            && items.iter().zip(&self.made).all(|(item, &made)| made <= item.max_quantity)
            && stock.iter().zip(&self.used).all(|(stock, &used)| used <= stock.on_hand)
    }

    /// The repeats that a further run on this stock type may have.
    #[inline]
    pub fn repeats(&self, stock: usize) -> RangeInclusive<u64> {
        self.instance.min_run..=self.supply(stock)
    }

    /// The stock types that are left for a further run, by rising cost.
    pub fn usable_stock(&self) -> impl Iterator<Item = usize> {
        (0..self.used.len()).filter(|&stock| !self.repeats(stock).is_empty())
    }

    /// The stock type on which a further run with these cuts costs least.
    pub fn cheapest_stock(&self, cuts: &[Cut], repeat: u64) -> Option<usize> {
        let (instance, load) = (self.instance, self.instance.load(cuts));
        let holds =
            |&stock: &usize| instance.stock[stock].capacity >= load && self.supply(stock) >= repeat;
        let mut able = (0..self.used.len()).filter(holds);
        if !instance.has_tiers() && !instance.has_credit() {
            return able.next();
        }
        let mut run = Run { pattern: Pattern { stock: 0, cuts: cuts.to_vec() }, repeat };
        let mut best: Option<(Money, usize)> = None;
        for stock in able {
            // The types come by rising cost, so no later one can be cheaper.
            let least = instance.fixed_share(instance.object_cost(stock)) * Money::from(repeat);
            if best.is_some_and(|(cost, _)| least >= cost) {
                break;
            }
            run.pattern.stock = stock;
            let own = (self.run_cost(&run), stock);
            best = Some(best.map_or(own, |best| best.min(own)));
        }
        best.map(|(_, stock)| stock)
    }

    /// The pieces of an item with which every run meets its demand.
    pub fn needed_count(&self, item: usize) -> u64 {
        self.demand(item).div_ceil(self.instance.min_run)
    }

    /// No further pattern may hold more pieces of an item.
    pub fn allowed_count(&self, item: usize) -> u64 {
        self.allowed(item) / self.instance.min_run
    }

    /// No further pattern needs more pieces of an item.
    #[inline]
    pub fn useful_count(&self, item: usize) -> u64 {
        self.useful_count_at(item, self.instance.min_run)
    }

    /// The same for a run of `repeat` objects.
    #[inline]
    pub fn useful_count_at(&self, item: usize, repeat: u64) -> u64 {
        self.instance.useful_count(self.demand(item), self.allowed(item), repeat)
    }

    /// The same where optional pieces count.
    pub fn welcome_count(&self, item: usize) -> u64 {
        self.instance.useful_count(self.welcome(item), self.allowed(item), self.instance.min_run)
    }

    /// The most pieces of an item that a run may make if another run is to finish it.
    #[inline]
    pub fn allowed_before_last_run(&self, item: usize) -> u64 {
        self.allowed(item).saturating_sub(self.instance.min_run)
    }

    /// How often a pattern may still be cut.
    pub fn allowed_repeat(&self, pattern: &Pattern) -> u64 {
        let allowed = pattern.cuts.iter().map(|cut| self.allowed(cut.item) / cut.count);
        allowed.fold(self.supply(pattern.stock), u64::min)
    }

    /// The pattern, cut until one more object would make surplus of an open item. `None` if it holds
    /// no such item, or may not be cut.
    pub fn exhaust(&self, pattern: Pattern) -> Option<Run> {
        let open = pattern.cuts.iter().filter(|cut| self.demand(cut.item) > 0);
        let repeat = open.map(|cut| self.demand(cut.item) / cut.count).min()?;
        let repeat = self.instance.lengthened(repeat).min(self.allowed_repeat(&pattern));
        (!self.instance.is_too_short(repeat)).then_some(Run { pattern, repeat })
    }
}

#[inline]
fn less(limit: u64, taken: u64) -> u64 {
    if limit == UNLIMITED { UNLIMITED } else { limit.saturating_sub(taken) }
}
