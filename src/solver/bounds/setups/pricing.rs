//! The columns with more than some profit: a multiple-choice knapsack for each repeat.
//!
//! Only tidy runs are looked at. Any plan can be made of such, at no more setups or cost: each has no
//! piece and no object that is all surplus, and no room for a piece that is needed and may be added.

use super::formulation::Formulation;
use super::rows::{MOST_PROFIT, Prices};
use super::waste::WasteLimit;
use crate::model::{Cut, Pattern, Run};
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, Object, RemnantPatterns, Residual, Space};
use crate::solver::pricing::{Layers, MAX_PROFIT, Priced, Shape, Table};

/// One unit of the table, in those of the prices.
const GRAIN: u32 = (2 * MOST_PROFIT / MAX_PROFIT as i64).ilog2();

/// The fewest and the most cells in a row of the table.
pub const CELLS: [f64; 2] = [64.0, 8192.0];

/// What a search is for.
pub trait Collector {
    /// The profit that a run must pass whose widest piece is of this item. None is below that of `None`.
    fn cutoff(&self, widest: Option<usize>) -> i64;

    fn take(&mut self, run: &Run, cost: i64, profit: i64);
}

/// An item in the runs of one repeat.
#[derive(Clone, Copy)]
struct Choice<'g> {
    width: u64,
    /// For each count from 0 on.
    gains: &'g [i64],
    /// A tidy run has as many pieces, if there is room.
    wanted: u64,
}

impl Priced for Choice<'_> {
    fn width(&self) -> u64 {
        self.width
    }

    fn max_count(&self) -> u64 {
        self.gains.len() as u64 - 1
    }

    /// Rounded up.
    fn profit(&self, count: u64) -> i32 {
        ((self.gains[count as usize] >> GRAIN) + 1).max((-MAX_PROFIT).into()) as i32
    }
}

pub struct Pricing<'a> {
    instance: &'a Instance,
    formulation: &'a Formulation,
    waste: Option<&'a WasteLimit>,
    table: Table,
    gains: Vec<i64>,
    /// In a row of the table. They follow what costs least work, from search to search.
    pub cells: f64,
    /// The nodes that one knapsack may take.
    nodes: i64,
}

impl<'a> Pricing<'a> {
    pub fn new(
        instance: &'a Instance,
        formulation: &'a Formulation,
        waste: Option<&'a WasteLimit>,
        cells: f64,
        nodes: i64,
    ) -> Self {
        let (table, gains) = (Table::default(), Vec::new());
        Self { instance, formulation, waste, table, gains, cells, nodes }
    }

    /// Shows the collector the runs of one repeat that pass its cutoff. Returns a profit that none of
    /// those beats which it had no time for.
    pub fn search(
        &mut self,
        prices: &Prices,
        repeat: u64,
        collector: &mut dyn Collector,
        effort: &mut Effort,
    ) -> i64 {
        let (instance, costs) = (self.instance, &self.formulation.object_costs);
        let able = (0..costs.len()).filter(|&stock| instance.repeats(stock).contains(&repeat));
        let plain: Vec<_> =
            able.clone().map(|stock| (stock, instance.object(stock), costs[stock])).collect();
        let mut most = self.search_stock(prices, repeat, &plain, None, collector, effort);
        for stock in able.filter(|_| instance.has_credit()) {
            if let Some(patterns) = instance.remnant_patterns(stock, costs[stock]) {
                let (own, credit) = ([(stock, patterns.object, patterns.fixed)], Some(&patterns));
                most = most.max(self.search_stock(prices, repeat, &own, credit, collector, effort));
            }
        }
        most
    }

    /// Each stock type comes with the rules and the least cost of the patterns in question: those that
    /// earn `credit`, or else those that earn none. They share one table.
    fn search_stock(
        &mut self,
        prices: &Prices,
        repeat: u64,
        stock: &[(usize, Object, Money)],
        credit: Option<&RemnantPatterns>,
        collector: &mut dyn Collector,
        effort: &mut Effort,
    ) -> i64 {
        let Self { instance, formulation, waste, .. } = *self;
        let Some(&(_, longest, _)) = stock.iter().max_by_key(|own| own.1.capacity) else {
            return i64::MIN;
        };
        let cost_of = |each: Money| formulation.in_cost_units(each * Money::from(repeat));
        let (whole, mut ends) = (Residual::new(instance), Vec::new());
        self.gains.clear();
        for (item, own) in instance.items.iter().enumerate() {
            let most = whole.useful_count_at(item, repeat).min(longest.empty().fitting(own.width));
            self.gains.push(0);
            self.gains.extend((1..=most).map(|count| {
                let lost = credit.map_or(0, |own_patterns| {
                    cost_of(own_patterns.width_cost(own.width) * Money::from(count))
                });
                prices.by_feature[formulation.feature(item, count * repeat) as usize]
                    - prices.of_cost * lost
            }));
            ends.push(self.gains.len());
        }
        let choice = |item: usize| Choice {
            width: instance.items[item].width,
            gains: &self.gains[item.checked_sub(1).map_or(0, |before| ends[before])..ends[item]],
            wanted: instance.harmless_count(item, repeat),
        };
        let choices: Vec<Choice> = (0..ends.len()).map(choice).collect();
        effort.spend(100 + 20 * choices.len() + 4 * self.gains.len());
        // A limit on the gap shapes a table for one capacity only.
        let max_gap = if stock.len() == 1 { longest.max_gap() } else { longest.capacity };
        let shape = Shape { cells: self.cells as usize, layers: Layers::None, max_gap };
        let start = effort.spent();
        self.table.fill(&choices, longest.empty(), shape, effort);
        let table_work = effort.spent() - start;

        let mut most = i64::MIN;
        for &(stock, object, each) in stock {
            if cost_of(each) > formulation.budget {
                continue;
            }
            let feature = formulation.feature(choices.len() + stock, repeat);
            let fixed = prices.by_feature[feature as usize] - prices.of_cost * cost_of(each);
            let mut walk = Walk {
                instance,
                formulation,
                prices,
                waste,
                choices: &choices,
                table: &self.table,
                earns_credit: credit.is_some(),
                run: Run { pattern: Pattern { stock, cuts: Vec::new() }, repeat },
                object,
                cutoff: collector.cutoff(None),
                nodes_left: self.nodes,
                collector: &mut *collector,
            };
            let least_worth = waste.map_or(0, |waste| waste.least_worth(instance, stock, repeat));
            walk.extend(0, object.empty(), fixed, least_worth);
            effort.spend(40 + 8 * (self.nodes - walk.nodes_left) as usize);
            if walk.nodes_left <= 0 {
                most = most.max(fixed + walk.bound(0, object.empty()));
            }
        }
        // A coarse table is quick to fill, and leaves more to the nodes.
        let is_coarse = effort.spent() - start > 2 * table_work;
        self.cells = (self.cells * if is_coarse { 1.1 } else { 0.97 }).clamp(CELLS[0], CELLS[1]);
        most
    }
}

/// A branch and bound through the patterns of one stock type.
struct Walk<'w> {
    instance: &'w Instance,
    formulation: &'w Formulation,
    prices: &'w Prices,
    waste: Option<&'w WasteLimit>,
    choices: &'w [Choice<'w>],
    table: &'w Table,
    earns_credit: bool,
    run: Run,
    object: Object<'w>,
    cutoff: i64,
    nodes_left: i64,
    collector: &'w mut dyn Collector,
}

impl Walk<'_> {
    #[inline]
    fn bound(&self, first: usize, space: Space) -> i64 {
        i64::from(self.table.bound(first, space)) << GRAIN
    }

    #[inline]
    fn may_pass(&self, first: usize, space: Space, profit: i64, missing: i64) -> bool {
        profit + self.bound(first, space) > self.cutoff
            && self.waste.is_none_or(|waste| missing <= waste.bound(first, space, self.run.repeat))
    }

    /// `missing` is the worth that the run still needs to be within the limit on waste.
    fn extend(&mut self, first: usize, space: Space, profit: i64, missing: i64) {
        let skipped = self.choices[first..].partition_point(|choice| choice.width > space.width);
        for (item, choice) in self.choices.iter().enumerate().skip(first + skipped) {
            self.nodes_left -= 1;
            if self.nodes_left <= 0 || !self.may_pass(item, space, profit, missing) {
                return;
            }
            if first == 0 {
                self.cutoff = self.collector.cutoff(Some(item));
            }
            for count in (1..=choice.max_count().min(space.fitting(choice.width))).rev() {
                let space = space.after(choice.width, count);
                let profit = profit + choice.gains[count as usize];
                let worth = |waste: &WasteLimit| waste.worth(item, count * self.run.repeat);
                let missing = missing - self.waste.map_or(0, worth);
                self.nodes_left -= 1;
                if self.may_pass(item + 1, space, profit, missing) {
                    self.run.pattern.cuts.push(Cut { item, count });
                    if profit > self.cutoff && missing <= 0 && self.is_tidy(space) {
                        self.show();
                    }
                    self.extend(item + 1, space, profit, missing);
                    self.run.pattern.cuts.pop();
                }
            }
            if first == 0 {
                self.cutoff = self.collector.cutoff(None);
            }
        }
    }

    fn is_tidy(&self, space: Space) -> bool {
        let fitting = self.choices.iter().enumerate().rev();
        let mut fitting = fitting.take_while(|(_, choice)| space.fitting(choice.width) > 0);
        !fitting.any(|(item, choice)| self.run.pattern.count_of(item) < choice.wanted)
            && self.object.shortfall(space) == 0
            && self.instance.needs_every_object(&self.run)
    }

    fn show(&mut self) {
        self.nodes_left -= 8;
        let Self { instance, formulation, prices, run: Run { pattern, repeat }, .. } = &*self;
        let full_cost = formulation.object_costs[pattern.stock];
        let each = instance.pattern_cost_at(full_cost, pattern);
        let cost = formulation.in_cost_units(each * Money::from(*repeat));
        let amounts = pattern.cuts.iter().map(|cut| (cut.item, cut.count * repeat));
        let amounts = amounts.chain([(self.choices.len() + pattern.stock, *repeat)]);
        let price =
            |(resource, amount)| prices.by_feature[formulation.feature(resource, amount) as usize];
        let profit = amounts.map(price).sum::<i64>() - prices.of_cost * cost;
        if (each < full_cost) == self.earns_credit
            && cost <= formulation.budget
            && profit > self.cutoff
        {
            self.collector.take(&self.run, cost, profit);
            self.cutoff = self.collector.cutoff(Some(self.run.pattern.cuts[0].item));
        }
    }
}
