//! One material in small whole numbers. Kerf and trims are gone: each piece and each object has
//! one kerf added, and all is divided by the greatest common divisor.

use crate::model::{Cost, Cut, Length, Machine, Pattern, Problem, Run};

/// A cost, in multiples of the greatest common divisor of the stock costs.
pub type Money = i128;

pub const UNLIMITED: u64 = u64::MAX;

/// More than any plan costs.
pub const PRICELESS: Money = Money::MAX / 4096;

#[derive(Clone, Copy, Debug)]
pub struct Need {
    pub width: u64,
    pub demand: u64,
    pub most: u64,
    /// What a piece is worth in `Money`: its dual price, once the LP is solved.
    pub price: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Supply {
    pub capacity: u64,
    pub cost: Money,
    pub on_hand: u64,
    /// The cost, plus the dual price of being scarce.
    pub price: f64,
    pub length: Length,
}

#[derive(Clone, Debug)]
pub struct Rules {
    pub max_pieces: u64,
    pub max_distinct: u64,
    pub min_run: u64,
    pub machine: Machine,
    /// The length of one unit of width.
    pub unit: Length,
}

impl Rules {
    pub fn has_deckle(&self) -> bool {
        self.machine.min_used_length > Length::ZERO
    }

    /// The least load of a pattern with so many pieces.
    #[inline]
    pub fn min_load(&self, pieces: u64) -> u64 {
        if !self.has_deckle() {
            return 0;
        }
        let length = self.machine.min_used_length + self.machine.kerf * pieces;
        let units =
            length.millionths().unsigned_abs().div_ceil(self.unit.millionths().unsigned_abs());
        u64::try_from(units).unwrap_or(UNLIMITED)
    }

    #[inline]
    pub fn allow(&self, load: u64, pieces: u64, distinct: usize) -> bool {
        pieces <= self.max_pieces
            && distinct as u64 <= self.max_distinct
            && load >= self.min_load(pieces)
    }
}

#[derive(Clone, Debug)]
pub struct Instance {
    /// By falling width.
    pub items: Vec<Need>,
    /// By rising cost.
    pub stock: Vec<Supply>,
    pub rules: Rules,
    /// The cost of one unit of `Money`.
    pub coin: Cost,
}

impl Instance {
    /// `problem` has one material, its items by falling length, and its stock by rising cost.
    pub fn new(problem: &Problem) -> Self {
        let machine = &problem.machine;
        let width = |length: Length| (length + machine.kerf).millionths();
        let unit = problem.items.iter().map(|item| width(item.length)).fold(0, gcd).max(1);
        let coin = problem.stock.iter().map(|row| row.cost.millionths()).fold(0, gcd).max(1);
        let units = |millionths: i128| u64::try_from(millionths / unit).unwrap_or(0);
        let items = problem.items.iter().map(|item| Need {
            width: units(width(item.length)),
            demand: item.quantity,
            most: item.max_quantity.unwrap_or(UNLIMITED),
            price: 0.0,
        });
        let stock = problem.stock.iter().map(|row| Supply {
            capacity: units(machine.capacity(row.length).millionths()),
            cost: row.cost.millionths() / coin,
            on_hand: row.on_hand.unwrap_or(UNLIMITED),
            price: 0.0,
            length: row.length,
        });
        let rules = Rules {
            max_pieces: machine.max_pieces.unwrap_or(UNLIMITED),
            max_distinct: machine.max_distinct_lengths.unwrap_or(UNLIMITED),
            min_run: machine.min_run.max(1),
            machine: machine.clone(),
            unit: Length::from_millionths(unit),
        };
        let coin = Cost::from_millionths(coin);
        let mut instance = Self { items: items.collect(), stock: stock.collect(), rules, coin };
        instance.price_by_width();
        instance
    }

    fn price_by_width(&mut self) {
        let rate = self.width_rate();
        self.items.iter_mut().for_each(|item| item.price = rate * item.width as f64);
        for row in &mut self.stock {
            row.price = (row.cost as f64).max(rate * row.capacity as f64);
        }
    }

    /// The cost of a unit of width in the dearest stock that is needed. Never quite zero.
    pub fn width_rate(&self) -> f64 {
        let rate = |row: &Supply| row.cost as f64 / row.capacity.max(1) as f64;
        let mut rows: Vec<&Supply> = self.stock.iter().collect();
        rows.sort_by(|a, b| rate(a).total_cmp(&rate(b)));
        let mut left = self.total_width() as f64;
        let marginal = rows.iter().find(|row| {
            left -= row.capacity as f64 * row.on_hand as f64;
            left <= 0.0
        });
        let floor = 1e-3 * self.dearest() / self.capacity().max(1) as f64;
        marginal.or(rows.last()).map_or(floor, |row| rate(row).max(floor))
    }

    /// The cost of the dearest object, and at least 1.
    pub fn dearest(&self) -> f64 {
        self.stock.last().map_or(1, |row| row.cost.max(1)) as f64
    }

    /// Of the longest stock.
    pub fn capacity(&self) -> u64 {
        self.stock.iter().map(|row| row.capacity).max().unwrap_or(0)
    }

    pub fn total_width(&self) -> u128 {
        self.items.iter().map(|item| u128::from(item.width) * u128::from(item.demand)).sum()
    }

    pub fn total_pieces(&self) -> u64 {
        self.items.iter().map(|item| item.demand).fold(0, u64::saturating_add)
    }

    /// No plan needs more objects: one whose pieces are all surplus can go, unless `min_run` holds it.
    pub fn most_objects(&self) -> u64 {
        self.total_pieces().saturating_mul(self.rules.min_run)
    }

    /// No plan needs a longer run.
    pub fn longest_run(&self) -> u64 {
        self.items.iter().map(|item| item.demand).fold(self.rules.min_run, u64::max)
    }

    /// Whether some item has a most quantity.
    pub fn is_capped(&self) -> bool {
        self.items.iter().any(|item| item.most != UNLIMITED)
    }

    pub fn has_short_pieces(&self) -> bool {
        self.pieces_per_object() >= 4.0
    }

    pub fn pieces_per_object(&self) -> f64 {
        let pieces =
            self.total_pieces() as f64 * self.capacity() as f64 / self.total_width() as f64;
        pieces.min(self.rules.max_pieces as f64)
    }

    /// The most pieces of an item that a pattern needs, when `wanted` are missing and `allowed`
    /// may still be made. Only a deckle is a reason to cut more than are wanted.
    #[inline]
    pub fn useful_count(&self, wanted: u64, allowed: u64) -> u64 {
        let rules = &self.rules;
        let useful = if rules.has_deckle() { UNLIMITED } else { wanted.div_ceil(rules.min_run) };
        useful.min(allowed / rules.min_run).min(rules.max_pieces)
    }

    #[inline]
    pub fn load(&self, cuts: &[Cut]) -> u64 {
        cuts.iter().map(|cut| self.items[cut.item].width * cut.count).sum()
    }

    /// What an object costs beyond the worth of its pieces, at the prices.
    #[inline]
    pub fn loss(&self, pattern: &Pattern) -> f64 {
        let worth = pattern.cuts.iter().map(|cut| self.items[cut.item].price * cut.count as f64);
        self.stock[pattern.stock].price - worth.sum::<f64>()
    }

    pub fn allows(&self, pattern: &Pattern) -> bool {
        let load = self.load(&pattern.cuts);
        load <= self.stock[pattern.stock].capacity
            && self.rules.allow(load, pattern.pieces(), pattern.cuts.len())
    }

    #[inline]
    pub fn run_cost(&self, run: &Run) -> Money {
        self.stock[run.pattern.stock].cost * Money::from(run.repeat)
    }

    pub fn cost(&self, runs: &[Run]) -> Money {
        runs.iter().map(|run| self.run_cost(run)).sum()
    }
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}
