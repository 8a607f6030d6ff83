//! Chooses whole counts of stock that cost less than the leanest plan, and dives within them. If the LP
//! cannot cut the order from them, its prices rule out these counts and many like them. Once no counts
//! are left, the leanest plan is proved.

mod choice;

use std::sync::Arc;

use super::dive::may_dive;
use super::{Operator, Usage};
use crate::solver::bounds::{CountCut, Counts, FarleyBound, find_counts};
use crate::solver::context::Context;
use crate::solver::heuristics::{dive_at_most, round};
use crate::solver::instance::{INFINITE_COST, Money, Residual};
use crate::solver::lp::Master;
use crate::solver::pricing::Level;
use crate::solver::random::Random;
use crate::solver::staircase::Staircase;
use crate::solver::state::{Finding, Parent, State};
use crate::solver::task::Task;
use choice::roomiest_counts;

pub struct CountDive;

impl CountDive {
    /// With credit, the counts do not tell the cost.
    pub fn suits(State { instance, parameters, .. }: &State) -> bool {
        let rows = instance.items.len() + instance.tiers().count();
        instance.stock.len() > 1 && !instance.has_credit() && rows <= parameters.lp_rows
    }
}

impl Operator for CountDive {
    fn name(&self) -> &'static str {
        "count_dive"
    }

    fn first_weight(&self, state: &State) -> f64 {
        if Self::suits(state) { state.parameters.count_weight } else { 0.0 }
    }

    fn adaptation(&self, state: &State, usage: Usage) -> f64 {
        usage.urgency(state)
    }

    fn applies(&self, state: &State) -> bool {
        state.has_gap() && may_dive(state) && !state.archive.is_empty()
    }

    fn task(&self, state: &mut State, usage: Usage, _: &mut Random) -> Task {
        let Some(root) = state.root.clone() else { return Task::new(0, |_| ()) };
        let mut search = CountSearch {
            root,
            parent: state.archive.leanest_parent(),
            cuts: state.count_cuts.to_vec(),
            lower_bound: state.lower_bound(),
            patience: (usage.spent / 3).min(state.parameters.dive_max_work),
        };
        Task::with_finding(usage.turn * state.parameters.count_turns, move |context| {
            let known = search.cuts.len();
            search.run(context);
            Finding::CountCuts(search.cuts.split_off(known), search.lower_bound)
        })
    }
}

struct CountSearch {
    root: Arc<Master>,
    parent: Parent,
    cuts: Vec<CountCut>,
    lower_bound: Money,
    /// Work that is cut short finds nothing, so what one try may take grows with failure.
    patience: u64,
}

impl CountSearch {
    fn run(&mut self, context: &mut Context) {
        if self.cuts.is_empty() {
            let items = context.instance.items.iter();
            let prices: Vec<f64> = items.map(|item| item.price.max(0.0)).collect();
            self.cuts.push(CountCut::at(context, &prices));
        }
        // Low budgets are refuted much sooner, so there is a bound to show.
        while let Some(budget) = self.draw_budget(context, 1.0)
            && let Counts::Refuted = self.find(context, budget, 0)
        {}
        while !context.effort.is_over()
            && let Some(counts) = self.next_counts(context)
        {
            let prices = self.dive_within(context, &counts);
            self.cuts.extend(prices.map(|prices| CountCut::at(context, &prices)));
        }
    }

    /// Below the least cost, and nearer to it the higher the `power`. `None` if that cost is proved.
    fn draw_budget(&self, context: &mut Context, power: f64) -> Option<Money> {
        let room = context.front().least_cost() - 1 - self.lower_bound;
        let step = (room as f64 * context.random.unit().powf(power)) as Money;
        (room >= 0).then(|| self.lower_bound + room - step.min(room))
    }

    fn find(&mut self, context: &mut Context, budget: Money, work: u64) -> Counts {
        let (instance, work) = (context.instance, work.max(context.parameters.count_search_work));
        let counts = context
            .effort
            .granting(work, |effort| find_counts(instance, &self.cuts, budget, effort));
        if let Counts::Refuted = counts {
            self.lower_bound = budget + 1;
        }
        counts
    }

    /// Near those of the LP or of the leanest plan, or else any.
    fn next_counts(&mut self, context: &mut Context) -> Option<Vec<u64>> {
        let budgets = [self.draw_budget(context, 2.0)?, context.front().least_cost() - 1];
        let mut objects = vec![1e-6; context.instance.stock.len()];
        if context.random.chance(context.parameters.count_relaxed_chance) {
            self.root.solution().for_each(|(pattern, repeat)| objects[pattern.stock] += repeat);
        } else {
            self.parent.iter().for_each(|run| objects[run.pattern.stock] += run.repeat as f64);
        }
        let start: Vec<u64> = objects.into_iter().map(|objects| objects as u64).collect();
        let near =
            budgets.iter().find_map(|&budget| roomiest_counts(context, &self.cuts, &start, budget));
        near.or_else(|| match self.find(context, budgets[1], self.patience) {
            Counts::Found(counts) => Some(counts),
            Counts::Refuted | Counts::Unknown => None,
        })
    }

    /// Returns the prices that refute the counts, if there are such.
    fn dive_within(&self, context: &mut Context, counts: &[u64]) -> Option<Vec<f64>> {
        let counted = context.instance.with_counts(counts);
        let (master, cost) =
            (self.root.with_counts(&counted, context.effort), counted.stock_cost(counts));
        let work = self.patience.max(context.parameters.count_dive_work);
        let (prices, plans) = context.on(&counted, Staircase::new([(1, cost + 1)]), |context| {
            context.granting(work, |context| refute_or_dive(context, master, cost))
        });
        plans.into_iter().for_each(|plan| context.offer(plan.runs));
        prices
    }
}

fn refute_or_dive(context: &mut Context, mut master: Master, cost: Money) -> Option<Vec<f64>> {
    let (whole, parameters) = (Residual::new(context.instance), context.parameters);
    let (mut prices, mut rounds_left) = (None, parameters.dive_pricing_rounds);
    let is_solved = master.solve(context, &whole, Level::Careful, |duals, objective| {
        if FarleyBound::at(duals, &whole).fractional() == INFINITE_COST {
            prices =
                Some(duals.prices.iter().map(|&price| f64::from(price) / duals.scale).collect());
        }
        rounds_left = rounds_left.saturating_sub(1);
        prices.is_none() && (rounds_left > 0 || objective > cost as f64)
    });
    if is_solved && prices.is_none() && master.is_feasible() {
        round(context, &master);
        let tries = context.random.log_uniform(parameters.count_tries) as usize;
        dive_at_most(context, &master, cost, tries);
    }
    prices
}
