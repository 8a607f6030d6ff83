//! Column generation over all runs, with cuts. It gives the first bound, and the columns for a tree.

use std::collections::VecDeque;

use super::formulation::{Columns, Formulation};
use super::master::RunMaster;
use super::pricing::{CELLS, Collector, Pricing};
use super::rows::Prices;
use super::waste::WasteLimit;
use crate::model::Run;
use crate::solver::context::Context;
use crate::solver::instance::{Instance, Money};

pub struct Root {
    pub formulation: Formulation,
    pub master: RunMaster,
    waste: Option<WasteLimit>,
    columns: Columns,
    /// Shuffled, since neighbours give columns that are much alike. They are priced in turns.
    repeats: VecDeque<u64>,
    /// As the last pricing left them.
    cells: f64,
    /// Those of one knapsack. They grow when they hold the bound back.
    nodes: i64,
    /// Once the LP is solved: its prices, and a profit that no column beats.
    solved: Option<(Prices, i64)>,
}

impl Root {
    /// `known` runs give the LP a start.
    pub fn new(context: &mut Context, budget: Money, known: &[Run]) -> Self {
        let instance = context.instance;
        let formulation = Formulation::new(instance, budget);
        let (mut master, mut columns) =
            (RunMaster::new(instance, &formulation), Columns::default());
        for run @ Run { pattern, repeat } in known {
            let each = instance.pattern_cost_at(formulation.object_costs[pattern.stock], pattern);
            let cost = formulation.in_cost_units(each * Money::from(*repeat));
            let number = columns.add(&formulation, run, cost);
            master.add(&columns, number, context.effort);
        }
        let waste = WasteLimit::new(instance, budget, context.effort);
        let mut repeats: Vec<u64> = (instance.lengthened(1)..=instance.longest_run()).collect();
        context.random.shuffle(&mut repeats);
        Self {
            formulation,
            master,
            waste,
            columns,
            repeats: repeats.into(),
            cells: CELLS[0],
            nodes: context.parameters.setup_pricing_nodes as i64,
            solved: None,
        }
    }

    pub fn is_solved(&self) -> bool {
        self.solved.is_some()
    }

    /// One round of pricing and cuts. Returns a bound on the setups, or `None` if it is stuck.
    pub fn advance(&mut self, context: &mut Context) -> Option<usize> {
        let (instance, parameters) = (context.instance, context.parameters);
        self.master.solve(context.effort)?;
        let prices = self.master.prices(&self.formulation, context.effort);
        let mut best = Best::new(instance, &prices, parameters.setup_column_share);
        let (unseen, priced_share) = self.price(context, &prices, &mut best)?;
        let Self { formulation, master, columns, .. } = self;
        for (run, cost, _) in best.runs.iter().flatten() {
            let number = columns.add(formulation, run, *cost);
            master.add(columns, number, context.effort);
        }
        let is_cut =
            priced_share >= 0.5 && master.cut(instance, formulation, columns, context.effort);
        if priced_share < 1.0 {
            return Some(1);
        }
        let (fewest, most) = (prices.fewest_setups(best.most.max(unseen)), best.most.max(unseen));
        let enough = ((1.0 + parameters.setup_root_gap) * prices.setup as f64) as i64;
        if !is_cut && most < enough {
            self.solved = Some((prices, most));
        } else if unseen > best.most.max(enough) {
            self.nodes += self.nodes / 2;
        }
        Some(fewest)
    }

    /// Goes on through the repeats until it has enough columns. Returns a profit that no column beats
    /// which the knapsacks had no time for, and the share of the repeats that it priced.
    fn price(
        &mut self,
        context: &mut Context,
        prices: &Prices,
        best: &mut Best,
    ) -> Option<(i64, f64)> {
        let Context { instance, parameters, effort, .. } = context;
        let mut pricing =
            Pricing::new(instance, &self.formulation, self.waste.as_ref(), self.cells, self.nodes);
        let (mut unseen, mut priced) = (i64::MIN, 0);
        while priced < self.repeats.len() && !best.has_enough(parameters.setup_columns) {
            self.repeats.rotate_left(1);
            unseen = unseen.max(pricing.search(prices, self.repeats[0], best, effort));
            priced += 1;
            if effort.is_over() {
                return None;
            }
        }
        self.cells = pricing.cells;
        Some((unseen, priced as f64 / self.repeats.len() as f64))
    }

    /// All that a plan with at most `setups` can have. `None` if they are too many.
    pub fn list(&self, context: &mut Context, setups: usize) -> Option<Columns> {
        let Context { instance, parameters, effort, .. } = context;
        let ((prices, most), formulation) = (self.solved.as_ref()?, &self.formulation);
        let (cutoff, limit) =
            (prices.least_profit(setups, *most) - 1, parameters.setup_list as u32);
        let mut pricing = Pricing::new(
            instance,
            formulation,
            self.waste.as_ref(),
            2.0 * self.cells,
            50 * i64::from(limit),
        );
        let mut list = List { formulation, columns: Columns::default(), cutoff, limit };
        for (done, &repeat) in (1..).zip(&self.repeats) {
            // The first repeats tell whether all will fit.
            list.limit = limit.min(limit / 4 + 2 * (limit / self.repeats.len() as u32 + 1) * done);
            let unseen = pricing.search(prices, repeat, &mut list, effort);
            if unseen > cutoff || list.columns.count() > list.limit || effort.is_over() {
                return None;
            }
        }
        Some(list.columns)
    }
}

/// For each widest item, the run with most profit, unless that is far below the best of all.
struct Best {
    paying: i64,
    most: i64,
    /// Each with its cost and its profit.
    runs: Vec<Option<(Run, i64, i64)>>,
    improvements: usize,
    share: f64,
}

impl Best {
    /// A run must have this `share` of the most that any has beyond its setup.
    fn new(instance: &Instance, prices: &Prices, share: f64) -> Self {
        let (paying, runs) = (prices.paying(), vec![None; instance.items.len()]);
        Self { paying, most: paying, runs, improvements: 0, share }
    }

    fn has_enough(&self, improvements: usize) -> bool {
        self.improvements >= improvements
            && 5 * self.runs.iter().flatten().count() > self.runs.len()
    }
}

impl Collector for Best {
    fn cutoff(&self, widest: Option<usize>) -> i64 {
        let least = self.paying + (self.share * (self.most - self.paying) as f64) as i64;
        widest.and_then(|item| self.runs[item].as_ref()).map_or(least, |own| own.2.max(least))
    }

    fn take(&mut self, run: &Run, cost: i64, profit: i64) {
        self.runs[run.pattern.cuts[0].item] = Some((run.clone(), cost, profit));
        (self.most, self.improvements) = (self.most.max(profit), self.improvements + 1);
    }
}

/// Every run above the cutoff, until there are more than the limit.
struct List<'a> {
    formulation: &'a Formulation,
    columns: Columns,
    cutoff: i64,
    limit: u32,
}

impl Collector for List<'_> {
    fn cutoff(&self, _: Option<usize>) -> i64 {
        if self.columns.count() > self.limit { i64::MAX } else { self.cutoff }
    }

    fn take(&mut self, run: &Run, cost: i64, _: i64) {
        self.columns.add(self.formulation, run, cost);
    }
}
