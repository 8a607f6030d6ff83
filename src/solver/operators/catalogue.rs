//! Patterns for `pivot` to try: those that lose least at the dual prices, and variants of those in use.

use super::{Goal, Workshop};
use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::Instance;
use crate::solver::lp::{Rows, Variable};
use crate::solver::random::Random;

/// Entries for each item.
const SIZE: usize = 16;
/// Patterns drafted for each item before the walk starts.
const FIRST_DRAFTS: usize = 10;

#[derive(Clone, Default)]
struct Entry {
    stock: usize,
    /// The pattern's column, whose rows of demand tell its cuts.
    column: Vec<(u16, f32)>,
    cost: f32,
    /// In the basis, so not to be replaced.
    held: bool,
}

pub struct Catalogue<'a> {
    instance: &'a Instance,
    rows: Rows,
    entries: Vec<Entry>,
    /// The next entry to give way to a new one.
    oldest: usize,
    /// What a run may lose and still be of interest.
    loss: f64,
    draft: Pattern,
}

impl<'a> Catalogue<'a> {
    /// The parent's patterns come first, in its sequence.
    pub fn new(shop: &mut Workshop<'a, '_>, rows: Rows, parent: &[Run], goal: Goal) -> Self {
        let instance = shop.instance;
        let loss = 1.3 * (goal.slope + (goal.cost - goal.floor).max(0) as f64 / goal.setups as f64);
        let mut catalogue = Self {
            instance,
            rows,
            entries: Vec::new(),
            oldest: 0,
            loss,
            draft: Pattern { stock: 0, cuts: Vec::new() },
        };
        for run in parent {
            catalogue.draft.clone_from(&run.pattern);
            catalogue.file();
        }
        catalogue.entries.iter_mut().for_each(|entry| entry.held = true);
        for _ in 0..FIRST_DRAFTS * instance.items.len() {
            if shop.random.chance(0.5) {
                catalogue.draft.stock = shop.random.below(instance.stock.len());
                catalogue.draft.cuts.clear();
                catalogue.complete(shop.random);
            } else {
                catalogue.add_variant(shop.random.below(catalogue.entries.len()), shop.random);
            }
            shop.effort.spend(150);
        }
        catalogue.entries.iter_mut().for_each(|entry| entry.held = false);
        catalogue
    }

    #[inline]
    pub fn draw(&self, random: &mut Random) -> usize {
        random.below(self.entries.len())
    }

    #[inline]
    pub fn variable(&self, number: usize) -> Variable<'_> {
        Variable { entries: &self.entries[number].column, cost: Some(self.entries[number].cost) }
    }

    #[inline]
    pub fn is_held(&self, number: usize) -> bool {
        self.entries[number].held
    }

    pub fn hold(&mut self, number: usize, held: bool) {
        self.entries[number].held = held;
    }

    fn cuts(&self, number: usize) -> impl Iterator<Item = Cut> {
        let demands = self.entries[number].column.iter().filter(|entry| entry.1 > 0.0);
        demands.map(|&(row, count)| Cut { item: row.into(), count: count as u64 })
    }

    pub fn pattern(&self, number: usize) -> Pattern {
        let mut cuts: Vec<Cut> = self.cuts(number).collect();
        cuts.sort_unstable();
        Pattern { stock: self.entries[number].stock, cuts }
    }

    /// Takes a length or two out of a pattern, and fills it up again.
    pub fn add_variant(&mut self, number: usize, random: &mut Random) {
        let mut cuts = std::mem::take(&mut self.draft.cuts);
        cuts.clear();
        cuts.extend(self.cuts(number));
        for _ in 0..random.up_to(1, 2).min(cuts.len().max(2) as u64 - 1) {
            let index = random.below(cuts.len());
            cuts[index].count = random.up_to(0, cuts[index].count - 1);
            cuts.retain(|cut| cut.count > 0);
        }
        self.draft = Pattern { stock: self.entries[number].stock, cuts };
        self.complete(random);
    }

    /// Fills the draft by chance, with a last piece that fits closely, and files it unless it loses too much.
    fn complete(&mut self, random: &mut Random) {
        let (instance, rules) = (self.instance, &self.instance.rules);
        let (items, capacity) = (&instance.items, instance.stock[self.draft.stock].capacity);
        let Some(mut room) = capacity.checked_sub(instance.load(&self.draft.cuts)) else { return };
        let mut pieces = self.draft.pieces();
        for _ in 0..24 {
            let first = items.partition_point(|item| item.width > room);
            if first == items.len() || pieces >= rules.max_pieces {
                break;
            }
            let close = room < capacity && random.chance(0.5);
            let item = first
                + random.below(if close {
                    (items.len() - first).min(3)
                } else {
                    items.len() - first
                });
            if items[item].price <= 0.0 && !self.draft.cuts.is_empty() && random.chance(0.3) {
                break;
            }
            let most =
                (room / items[item].width).min(rules.max_pieces - pieces).min(items[item].demand);
            let count = if most > 2 { random.up_to(1, most).min(random.up_to(1, most)) } else { 1 };
            match self.draft.cuts.iter_mut().find(|cut| cut.item == item) {
                Some(cut) => cut.count += count,
                None => self.draft.cuts.push(Cut { item, count }),
            }
            (room, pieces) = (room - count * items[item].width, pieces + count);
        }
        let run =
            self.draft.cuts.iter().map(|cut| items[cut.item].demand / cut.count).min().unwrap_or(0);
        let loss = instance.loss(&self.draft) * (run as f64).powf(0.85);
        if run > 0
            && rules.allow(capacity - room, pieces, self.draft.cuts.len())
            && loss <= self.loss * random.tolerance()
        {
            self.file();
        }
    }

    fn file(&mut self) {
        let mut number = self.entries.len();
        if number < SIZE * self.instance.items.len() + 2 * self.rows.count
            || self.entries.iter().all(|entry| entry.held)
        {
            self.entries.push(Entry::default());
        } else {
            let by_age = (self.oldest..number).chain(0..self.oldest);
            number = by_age.into_iter().find(|&number| !self.entries[number].held).unwrap_or(0);
            self.oldest = number + 1;
        }
        let entry = &mut self.entries[number];
        entry.column.clear();
        self.rows.column(&self.draft, |row, count| entry.column.push((row as u16, count as f32)));
        entry.stock = self.draft.stock;
        entry.cost =
            (self.instance.stock[entry.stock].cost as f64 / self.instance.dearest()) as f32;
    }
}
