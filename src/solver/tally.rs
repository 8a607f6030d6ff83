//! What a plan in the making has produced and used so far.

use super::instance::{Instance, UNLIMITED};
use crate::model::{Pattern, Run};

#[derive(Clone)]
pub struct Tally<'a> {
    pub instance: &'a Instance,
    made: Vec<u64>,
    used: Vec<u64>,
}

impl<'a> Tally<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, made: vec![0; instance.items.len()], used: vec![0; instance.stock.len()] }
    }

    pub fn of(instance: &'a Instance, runs: &[Run]) -> Self {
        let mut tally = Self::new(instance);
        runs.iter().for_each(|run| tally.add(&run.pattern, run.repeat));
        tally
    }

    pub fn add(&mut self, pattern: &Pattern, repeat: u64) {
        self.book(pattern, repeat, u64::saturating_add);
    }

    pub fn remove(&mut self, pattern: &Pattern, repeat: u64) {
        self.book(pattern, repeat, u64::saturating_sub);
    }

    #[inline]
    fn book(&mut self, pattern: &Pattern, repeat: u64, change: impl Fn(u64, u64) -> u64) {
        self.used[pattern.stock] = change(self.used[pattern.stock], repeat);
        for cut in &pattern.cuts {
            self.made[cut.item] = change(self.made[cut.item], cut.count.saturating_mul(repeat));
        }
    }

    /// Pieces that are still missing.
    #[inline]
    pub fn wanted(&self, item: usize) -> u64 {
        self.instance.items[item].demand.saturating_sub(self.made[item])
    }

    /// Pieces that may still be made.
    #[inline]
    pub fn allowed(&self, item: usize) -> u64 {
        less(self.instance.items[item].most, self.made[item])
    }

    #[inline]
    pub fn surplus(&self, item: usize) -> u64 {
        self.made[item].saturating_sub(self.instance.items[item].demand)
    }

    /// Objects that are still on hand.
    #[inline]
    pub fn on_hand(&self, stock: usize) -> u64 {
        less(self.instance.stock[stock].on_hand, self.used[stock])
    }

    /// The items with pieces missing, by falling width.
    pub fn open_items(&self) -> impl Iterator<Item = usize> {
        (0..self.made.len()).filter(|&item| self.wanted(item) > 0)
    }

    /// How often a pattern may still be cut.
    pub fn allowed_repeat(&self, pattern: &Pattern) -> u64 {
        let allowed = pattern.cuts.iter().map(|cut| self.allowed(cut.item) / cut.count);
        allowed.fold(self.on_hand(pattern.stock), u64::min)
    }

    /// The cheapest stock that holds `load` and has `repeat` objects left.
    pub fn cheapest_stock(&self, load: u64, repeat: u64) -> Option<usize> {
        let fits =
            |&row: &usize| self.instance.stock[row].capacity >= load && self.on_hand(row) >= repeat;
        (0..self.used.len()).find(fits)
    }

    /// Whether every quantity and every stock count is kept.
    pub fn is_settled(&self) -> bool {
        let (items, stock) = (&self.instance.items, &self.instance.stock);
        items.iter().zip(&self.made).all(|(item, made)| (item.demand..=item.most).contains(made))
            && stock.iter().zip(&self.used).all(|(row, &used)| used <= row.on_hand)
    }
}

#[inline]
fn less(limit: u64, taken: u64) -> u64 {
    if limit == UNLIMITED { UNLIMITED } else { limit.saturating_sub(taken) }
}
