//! Column generation (Gilmore and Gomory): the LP over all patterns that the rules allow.

use super::rows::Rows;
use super::simplex::Simplex;
use crate::model::Pattern;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, Need, UNLIMITED};
use crate::solver::knapsack::{self, Knapsack, Level, Offer};
use crate::solver::tally::Tally;

/// Patterns taken from one knapsack table.
const COLUMNS_A_ROUND: usize = 8;

/// Whole-number prices of the items, and for each stock row a value that no pattern beats at them.
#[derive(Clone, Debug)]
pub struct Appraisal {
    pub prices: Vec<i32>,
    pub ceilings: Vec<i32>,
    /// Prices for one unit of `Money`.
    pub scale: f64,
}

impl Appraisal {
    /// Roughly, a bound on the cost of what `tally` leaves to do. It only steers.
    pub fn least_cost(&self, tally: &Tally) -> f64 {
        let pieces = |item: usize, price: i32| {
            if price > 0 { tally.wanted(item) } else { tally.allowed(item) }
        };
        let worth: f64 = self
            .prices
            .iter()
            .enumerate()
            .map(|(item, &price)| f64::from(price) * pieces(item, price) as f64)
            .sum();
        let rates = tally
            .instance
            .stock
            .iter()
            .zip(&self.ceilings)
            .map(|(row, &ceiling)| row.cost as f64 / f64::from(ceiling.max(1)));
        worth * rates.fold(f64::INFINITY, f64::min)
    }
}

#[derive(Clone)]
pub struct Master {
    rows: Rows,
    simplex: Simplex,
    patterns: Vec<Pattern>,
    /// The cost that is 1 to the simplex.
    dearest: f64,
    /// The bound of one last row, on the cost itself.
    least: f64,
}

impl Master {
    /// More rows make a dense inverse too slow.
    pub const MOST_ROWS: usize = 420;

    pub fn suits(instance: &Instance) -> bool {
        rows_of(instance).count <= Self::MOST_ROWS
    }

    pub fn new<'a>(instance: &Instance, known: impl IntoIterator<Item = &'a Pattern>) -> Self {
        let rows = rows_of(instance);
        let exact = |row: usize| {
            instance.rules.has_deckle()
                && instance.items.get(row).is_some_and(|item| item.most == item.demand)
        };
        let simplex = Simplex::new([rows.bounds(&Tally::new(instance)), vec![0.0]].concat(), exact);
        let mut master =
            Self { rows, simplex, patterns: Vec::new(), dearest: instance.dearest(), least: 0.0 };
        known.into_iter().for_each(|pattern| master.add(instance, pattern.clone()));
        master
    }

    fn add(&mut self, instance: &Instance, pattern: Pattern) {
        let mut entries = Vec::new();
        self.rows.column(&pattern, |row, entry| entries.push((row, entry)));
        if instance.rules.has_deckle() {
            entries.push((self.rows.count, self.cost(instance, pattern.stock)));
        }
        self.simplex.add(self.cost(instance, pattern.stock), entries);
        self.patterns.push(pattern);
    }

    fn cost(&self, instance: &Instance, stock: usize) -> f64 {
        instance.stock[stock].cost as f64 / self.dearest
    }

    /// Makes the LP spend at least `cost`. A deckle leaves little room for waste, so a plan in whole
    /// objects must plan its waste from the start. Without a deckle this does nothing.
    pub fn spend_at_least(&mut self, instance: &Instance, cost: Money) {
        self.least =
            if instance.rules.has_deckle() { cost.max(0) as f64 / self.dearest } else { 0.0 };
    }

    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    /// In `Money`.
    pub fn objective(&self) -> f64 {
        self.simplex.objective() * self.dearest
    }

    /// Whether the LP could not meet all rows.
    pub fn falls_short(&self) -> bool {
        self.simplex.falls_short()
    }

    /// The patterns in use: each with its run.
    pub fn solution(&self) -> impl Iterator<Item = (&Pattern, f64)> {
        self.simplex.solution().map(|(column, run)| (&self.patterns[column], run))
    }

    /// Solves for what `tally` leaves to do. `appraised` sees each round's prices and cost, and
    /// says whether to go on. False if the effort ran out.
    pub fn solve(
        &mut self,
        tally: &Tally,
        knapsack: &mut Knapsack,
        hardest: Level,
        effort: &mut Effort,
        mut appraised: impl FnMut(&Appraisal, f64) -> bool,
    ) -> bool {
        let instance = tally.instance;
        let useful = |item: usize| instance.useful_count(tally.wanted(item), tally.allowed(item));
        let counts: Vec<u64> = (0..instance.items.len()).map(useful).collect();
        self.simplex.set_bounds([self.rows.bounds(tally), vec![self.least]].concat());
        for (column, pattern) in self.patterns.iter().enumerate() {
            self.simplex.bar(column, pattern.cuts.iter().any(|cut| cut.count > counts[cut.item]));
        }
        effort.spend(10 * self.patterns.len());
        let mut level = Level::Quick;
        while self.simplex.solve(effort) {
            let columns = self.patterns.len();
            let (appraisal, settled) = self.price(tally, &counts, knapsack, level, effort);
            if !appraised(&appraisal, self.objective()) {
                return self.patterns.len() == columns || self.simplex.solve(effort);
            }
            level = match level {
                _ if self.patterns.len() > columns => Level::Quick,
                _ if settled || level == hardest => return settled || !effort.is_over(),
                Level::Quick => Level::Careful,
                _ => Level::Thorough,
            };
        }
        false
    }

    /// Adds patterns that would lower the cost. Also says whether it is sure that there are none.
    fn price(
        &mut self,
        tally: &Tally,
        counts: &[u64],
        knapsack: &mut Knapsack,
        level: Level,
        effort: &mut Effort,
    ) -> (Appraisal, bool) {
        let (instance, duals) = (tally.instance, self.simplex.duals().to_vec());
        let dual = |row: Option<usize>| row.map_or(0.0, |row| duals[row]);
        let worth = |item: usize| {
            if counts[item] == 0 { 0.0 } else { duals[item] - dual(self.rows.most[item]) }
        };
        let capacity = instance.capacity();
        let items = || instance.items.iter().enumerate();
        let scale = knapsack::scale(
            capacity,
            items().map(|(index, item)| (item.width, counts[index], worth(index).abs())),
        );
        // Rounded down, so that a pattern in use never looks like a gain.
        let price = |(index, item): (usize, &Need)| {
            let price = (worth(index) * scale).floor() as i32;
            if item.most == UNLIMITED { price.max(0) } else { price }
        };
        let prices: Vec<i32> = items().map(price).collect();
        let offered =
            items().filter(|&(index, _)| prices[index] > 0 || instance.rules.has_deckle());
        knapsack.load(offered.map(|(index, item)| {
            Offer::even(index, item.width, counts[index].min(capacity / item.width), prices[index])
        }));
        let mut by_capacity: Vec<usize> =
            (0..instance.stock.len()).filter(|&stock| tally.on_hand(stock) > 0).collect();
        by_capacity.sort_by_key(|&stock| std::cmp::Reverse(instance.stock[stock].capacity));
        let (mut ceilings, mut settled) = (vec![0; instance.stock.len()], true);
        for stock in by_capacity {
            if effort.is_over() {
                (ceilings[stock], settled) = (knapsack::TOP, false);
                continue;
            }
            let (rules, capacity) = (&instance.rules, instance.stock[stock].capacity);
            let cost = self.cost(instance, stock) * (1.0 - duals[self.rows.count])
                + dual(self.rows.stock[stock]);
            let floor = ((cost + 2e-9) * scale)
                .clamp(-f64::from(knapsack::TOP), knapsack::TOP.into())
                as i32;
            let packed = knapsack.pack(rules, capacity, floor, level, effort);
            ceilings[stock] = packed.ceiling;
            settled &= packed.ceiling <= floor;
            if packed.value.is_some() {
                let best = knapsack.cuts().to_vec();
                for lead in knapsack
                    .leads(rules, capacity, floor)
                    .into_iter()
                    .take(COLUMNS_A_ROUND.div_ceil(instance.stock.len()))
                {
                    if knapsack.pack_led_by(lead, rules, capacity, floor, effort)
                        && knapsack.cuts() != best
                    {
                        self.add(instance, Pattern { stock, cuts: knapsack.cuts().to_vec() });
                    }
                }
                self.add(instance, Pattern { stock, cuts: best });
            }
        }
        (Appraisal { prices, ceilings, scale: scale / self.dearest }, settled)
    }
}

/// Without a deckle surplus can always be left out, so most quantities need no rows.
fn rows_of(instance: &Instance) -> Rows {
    Rows::new(instance, |item| {
        instance.rules.has_deckle() && instance.items[item].most > instance.items[item].demand
    })
}
