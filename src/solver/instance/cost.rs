//! What patterns and plans cost, and the prices that steer the search.
//!
//! An object costs what its tier does, less the credit for its remnant. Without credit and with one
//! tier for each stock type, costs are *linear*: they depend on the number of objects alone.

use super::{Instance, Object, StockType, UNLIMITED};
use crate::model::{Length, Pattern, Run, WHOLE_VALUE};

/// A cost, in multiples of [`Instance::cost_unit`].
pub type Money = i128;

/// More than any plan costs.
pub const INFINITE_COST: Money = Money::MAX / 4096;

/// The objects of a stock type that have one cost. A plan takes the cheaper tiers first.
#[derive(Clone, Copy, Debug)]
pub struct Tier {
    pub stock: usize,
    pub cost: Money,
    /// The objects of the cheaper tiers, and those with this one.
    pub(super) from: u64,
    pub(super) to: u64,
}

impl Tier {
    /// What is left of it once `used` objects of its stock type are cut.
    #[inline]
    pub(super) fn supply(self, used: u64) -> u64 {
        if self.to == UNLIMITED { UNLIMITED } else { self.to.saturating_sub(self.from.max(used)) }
    }
}

/// The patterns of a tier that leave a remnant. None costs less than `fixed` and the width costs of
/// its pieces, and none much more.
pub struct RemnantPatterns<'a> {
    pub object: Object<'a>,
    pub fixed: Money,
    /// The credit that a unit of width takes away, as a fraction.
    pub rate: (i128, i128),
}

impl RemnantPatterns<'_> {
    /// For a piece that fits the object.
    pub fn width_cost(&self, width: u64) -> Money {
        self.rate.0 * i128::from(width) / self.rate.1
    }
}

impl Instance {
    pub fn has_credit(&self) -> bool {
        self.remnant_value > 0
    }

    pub fn has_tiers(&self) -> bool {
        self.has_tiers
    }

    /// Those of one stock type, cheapest first.
    pub fn tiers_of(&self, stock: usize) -> impl Iterator<Item = Tier> {
        let StockType { cost, on_hand, ref dearer, .. } = self.stock[stock];
        let starts = std::iter::once((0, cost)).chain(dearer.iter().copied());
        let ends = dearer.iter().map(|&(from, _)| from).chain([on_hand]);
        starts.zip(ends).map(move |((from, cost), to)| Tier { stock, cost, from, to })
    }

    /// All of them. The cheapest of each stock type has that type's number.
    pub fn tiers(&self) -> impl Iterator<Item = Tier> {
        let stock = 0..self.stock.len();
        let dearer =
            stock.clone().filter(|_| self.has_tiers).flat_map(|stock| self.tiers_of(stock).skip(1));
        stock.filter_map(|stock| self.tiers_of(stock).next()).chain(dearer)
    }

    /// Of the cheapest tier, before any credit.
    #[inline]
    pub fn object_cost(&self, stock: usize) -> Money {
        self.stock[stock].cost
    }

    /// The length that earns a pattern its credit.
    #[inline]
    pub(super) fn credited_length(&self, pattern: &Pattern) -> Length {
        self.has_credit().then(|| self.remnant(pattern)).flatten().unwrap_or_default()
    }

    pub fn earns_credit(&self, pattern: &Pattern) -> bool {
        self.credited_length(pattern) > Length::ZERO
            && self.tiers_of(pattern.stock).any(|tier| tier.cost > 0)
    }

    #[inline]
    fn less_credit(&self, cost: Money, stock: usize, credited: Length) -> Money {
        match credited.millionths() {
            0 => cost,
            length => {
                cost - cost * length * self.remnant_value
                    / (self.stock[stock].length.millionths() * WHOLE_VALUE)
            }
        }
    }

    /// For an object that costs `cost`.
    pub fn pattern_cost_at(&self, cost: Money, pattern: &Pattern) -> Money {
        self.less_credit(cost, pattern.stock, self.credited_length(pattern))
    }

    /// On the cheapest tier.
    pub fn pattern_cost(&self, pattern: &Pattern) -> Money {
        self.pattern_cost_at(self.object_cost(pattern.stock), pattern)
    }

    /// The sum of `each` over the tiers' costs of `objects` that follow `used` others. Objects beyond
    /// the supply count as of the last tier.
    #[inline]
    pub fn cost_after(
        &self,
        stock: usize,
        used: u64,
        objects: u64,
        each: impl Fn(Money) -> Money,
    ) -> Money {
        let (mut cost, mut total) = (each(self.stock[stock].cost), 0);
        let (mut next, end) = (used, used.saturating_add(objects));
        for &(from, dearer) in &self.stock[stock].dearer {
            let taken = from.clamp(next, end) - next;
            (total, next, cost) = (total + cost * Money::from(taken), next + taken, each(dearer));
        }
        total + cost * Money::from(end - next)
    }

    /// Of so many objects of each stock type, before any credit.
    pub fn stock_cost(&self, counts: &[u64]) -> Money {
        let cost = |(stock, &count): (usize, &u64)| self.cost_after(stock, 0, count, |cost| cost);
        counts.iter().enumerate().map(cost).sum()
    }

    /// The most objects after `used` others whose fixed shares are within `budget` and the supply.
    pub fn affordable(&self, stock: usize, used: u64, mut budget: Money) -> u64 {
        let mut objects: u64 = 0;
        for tier in self.tiers_of(stock) {
            let (cost, supply) = (self.fixed_share(tier.cost), tier.supply(used));
            let most = budget
                .max(0)
                .checked_div(cost)
                .map_or(UNLIMITED, |most| u64::try_from(most).unwrap_or(UNLIMITED));
            objects = objects.saturating_add(most.min(supply));
            if most < supply || supply == UNLIMITED {
                break;
            }
            budget -= cost * Money::from(supply);
        }
        objects
    }

    /// When `used` objects of its stock type are cut already.
    #[inline]
    pub fn run_cost(&self, run: &Run, used: u64) -> Money {
        let (stock, credited) = (run.pattern.stock, self.credited_length(&run.pattern));
        self.cost_after(stock, used, run.repeat, |cost| self.less_credit(cost, stock, credited))
    }

    /// The cheapest objects go to the patterns with the least credit.
    pub fn cost(&self, runs: &[Run]) -> Money {
        if !self.has_tiers {
            return runs.iter().map(|run| self.run_cost(run, 0)).sum();
        }
        let runs = self.by_rising_credit(runs);
        let of_stock = |runs: &[&Run]| {
            let add =
                |(used, cost), run: &&Run| (used + run.repeat, cost + self.run_cost(run, used));
            runs.iter().fold((0, 0), add).1
        };
        runs.chunk_by(|a, b| a.pattern.stock == b.pattern.stock).map(of_stock).sum()
    }

    /// One stock type after another.
    pub(super) fn by_rising_credit<'r>(&self, runs: &'r [Run]) -> Vec<&'r Run> {
        let mut runs: Vec<&Run> = runs.iter().collect();
        runs.sort_by_cached_key(|run| (run.pattern.stock, self.credited_length(&run.pattern)));
        runs
    }

    /// How much less than [`Self::cost`] a plan may cost. Each credit is rounded down, so between two
    /// tiers that are not free, another share of the objects could save a unit on each.
    pub fn rounding_margin(&self) -> Money {
        let is_mixed = |stock| self.tiers_of(stock).filter(|tier| tier.cost > 0).count() > 1;
        if self.has_credit() && (0..self.stock.len()).any(is_mixed) {
            self.max_objects().into()
        } else {
            0
        }
    }

    /// The part of an object's cost that no remnant wins back. The rest is paid at least for the width
    /// that is used: see [`Self::width_share`] and [`Self::paid_width`].
    #[inline]
    pub fn fixed_share(&self, cost: Money) -> Money {
        if self.has_credit() { share(cost, WHOLE_VALUE - self.remnant_value) } else { cost }
    }

    pub fn width_share(&self, cost: Money) -> Money {
        share(cost, self.remnant_value)
    }

    /// Whatever its credit, a pattern costs at least its load's share of this width.
    pub fn paid_width(&self, stock: usize) -> u64 {
        let (stock, unit) = (&self.stock[stock], self.pattern_rules.unit.millionths());
        stock.capacity.max(((stock.length.millionths() + unit - 1) / unit) as u64)
    }

    /// For an object that costs `cost`. `None` if no pattern of it earns credit.
    pub fn remnant_patterns(&self, stock: usize, cost: Money) -> Option<RemnantPatterns<'_>> {
        let object = self.object_with_remnant(stock).filter(|_| self.has_credit() && cost > 0)?;
        let StockType { length, between_trims, .. } = self.stock[stock];
        let (value, whole) = (cost * self.remnant_value, length.millionths() * WHOLE_VALUE);
        let fixed = cost - (value * between_trims.millionths() + whole - 1) / whole;
        Some(RemnantPatterns {
            object,
            fixed,
            rate: (value * self.pattern_rules.unit.millionths(), whole),
        })
    }

    /// The cost of the dearest object, and at least 1. Tolerances and the LP count in it.
    pub fn cost_scale(&self) -> f64 {
        self.cost_scale
    }

    /// What an object costs beyond the price of its pieces.
    #[inline]
    pub fn reduced_cost(&self, pattern: &Pattern) -> f64 {
        let pieces = pattern.cuts.iter().map(|cut| self.items[cut.item].price * cut.count as f64);
        let credit = self.object_cost(pattern.stock) - self.pattern_cost(pattern);
        self.stock[pattern.stock].price - credit as f64 - pieces.sum::<f64>()
    }

    /// The cost of a unit of width in the dearest stock that is needed. Never quite zero.
    pub fn width_rate(&self) -> f64 {
        let offer = |tier: Tier| {
            let capacity = self.stock[tier.stock].capacity as f64;
            (tier.cost as f64 / capacity.max(1.0), capacity * tier.supply(0) as f64)
        };
        let mut by_rate: Vec<(f64, f64)> = self.tiers().map(offer).collect();
        by_rate.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut left = self.total_width() as f64;
        let marginal = by_rate.iter().find(|(_, width)| {
            left -= width;
            left <= 0.0
        });
        let least = 1e-3 * self.cost_scale / self.capacity().max(1) as f64;
        marginal.or(by_rate.last()).map_or(least, |&(rate, _)| rate.max(least))
    }

    /// The prices before any LP is solved.
    pub(super) fn price_by_width(&mut self) {
        let rate = self.width_rate();
        self.items.iter_mut().for_each(|item| item.price = rate * item.width as f64);
        for stock in &mut self.stock {
            stock.price = (stock.cost as f64).max(rate * stock.capacity as f64);
        }
    }

    /// Must follow any change to the costs of the stock.
    pub(super) fn summarised(mut self) -> Self {
        let dearest = |stock: &StockType| stock.dearer.last().map_or(stock.cost, |&(_, cost)| cost);
        self.cost_scale = self.stock.iter().map(dearest).fold(1, Money::max) as f64;
        self.has_tiers = self.stock.iter().any(|stock| !stock.dearer.is_empty());
        self
    }
}

/// Rounded down, and safe for the cost of a whole plan.
fn share(cost: Money, part: i128) -> Money {
    cost / WHOLE_VALUE * part + cost % WHOLE_VALUE * part / WHOLE_VALUE
}
