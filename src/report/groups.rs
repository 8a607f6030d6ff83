//! A plan, material by material.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::Report;
use crate::model::{Cost, Length, Weight};
use crate::plan::{ItemTally, PatternDocument, StockUse};

#[derive(Default)]
pub struct Group<'a> {
    pub material: Option<&'a str>,
    /// Each with its number in the whole plan, so that all files agree.
    pub patterns: Vec<(usize, &'a PatternDocument)>,
    /// Each with its row.
    pub items: Vec<(usize, &'a ItemTally)>,
    pub stock: Vec<&'a StockUse>,
}

impl<'a> Group<'a> {
    /// The patterns that leave a remnant.
    pub fn remnants(&self) -> impl Iterator<Item = (usize, &'a PatternDocument)> {
        self.patterns.iter().copied().filter(|(_, pattern)| pattern.offcut_is_remnant)
    }

    pub fn totals(&self) -> Totals {
        Totals::of(std::slice::from_ref(self))
    }
}

impl<'a> Report<'a> {
    /// Those that were asked for, in cutting order, and last those of which nothing is cut.
    pub fn groups(self) -> Vec<Group<'a>> {
        let mut groups: IndexMap<Option<&str>, Group> = IndexMap::new();
        for (number, pattern) in (1..).zip(&self.plan.patterns) {
            groups.entry(pattern.material.as_deref()).or_default().patterns.push((number, pattern));
        }
        for used in &self.plan.stock_used {
            groups.entry(used.material.as_deref()).or_default().stock.push(used);
        }
        for (row, item) in self.plan.items.iter().enumerate() {
            groups.entry(item.material.as_deref()).or_default().items.push((row, item));
        }
        let groups = groups.into_iter().map(|(material, group)| Group { material, ..group });
        groups.filter(|group| self.shows(group.material)).collect()
    }

    pub(super) fn shows(self, material: Option<&str>) -> bool {
        self.options.material.as_ref().is_none_or(|only| only.as_deref() == material)
    }

    /// Bounds, total costs and savings are known of the whole plan alone.
    pub fn is_whole(self) -> bool {
        self.options.material.is_none()
    }
}

#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub setups: u64,
    pub objects: u64,
    pub pieces: u64,
    pub optional: u64,
    pub surplus: u64,
    pub uncut: u64,
    pub remnants: u64,
    pub stock_length: Length,
    /// Of the ordered and the optional pieces.
    pub piece_length: Length,
    pub remnant_length: Length,
    pub stock_cost: Cost,
    /// Known only if all the stock has one.
    pub weight: Option<Weight>,
}

impl Totals {
    pub fn of(groups: &[Group]) -> Self {
        let mut totals = Self::default();
        let patterns = groups.iter().flat_map(|group| &group.patterns);
        let setups = patterns.map(|&(number, pattern)| pattern.setup.unwrap_or(number));
        totals.setups = setups.collect::<HashSet<_>>().len() as u64;
        for (_, pattern) in groups.iter().flat_map(Group::remnants) {
            totals.remnants += pattern.repeat;
            totals.remnant_length += pattern.offcut * pattern.repeat;
        }
        for (_, item) in groups.iter().flat_map(|group| &group.items) {
            totals.pieces += item.produced;
            totals.optional += item.optional.unwrap_or(0);
            totals.surplus += item.surplus();
            totals.uncut += item.uncut();
            totals.piece_length += item.length * (item.produced - item.surplus());
        }
        let stock = groups.iter().flat_map(|group| &group.stock);
        for used in stock.clone() {
            totals.objects += used.objects;
            totals.stock_length += used.length * used.objects;
            totals.stock_cost += used.cost;
        }
        let weight: Option<Weight> = stock.map(|used| used.weight).sum();
        Self { weight: weight.filter(|_| totals.objects > 0), ..totals }
    }

    /// Kerf, trims, scrap and surplus.
    pub fn waste(&self) -> Length {
        self.stock_length - self.piece_length - self.remnant_length
    }

    /// Rounded down, so that 100 means no loss.
    pub fn yield_percent(&self) -> f64 {
        self.thousandths(self.piece_length) as f64 / 10.0
    }

    /// Rounded up, so that 0 means none.
    pub fn waste_percent(&self) -> f64 {
        if self.objects == 0 {
            return 0.0;
        }
        (1000 - self.thousandths(self.piece_length + self.remnant_length)) as f64 / 10.0
    }

    fn thousandths(&self, part: Length) -> i128 {
        1000 * part.millionths() / self.stock_length.millionths().max(1)
    }
}
