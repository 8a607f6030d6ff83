//! The best runs for a set of patterns: the LP, and whole numbers from it.

use crate::model::{Pattern, Run};
use crate::solver::instance::{Instance, Money};
use crate::solver::lp::{Rows, Tableau};
use crate::solver::tally::Tally;

/// Keeps costs in objects of the dearest stock.
pub struct RunSolver<'a> {
    instance: &'a Instance,
    rows: Rows,
    bounds: Vec<f64>,
    dearest: f64,
    /// One tableau for each depth of the rounding.
    stack: Vec<Tableau>,
    /// By slot, from the last rounding that succeeded.
    whole_runs: Vec<u64>,
    pub work: usize,
}

impl<'a> RunSolver<'a> {
    /// More rows make a dense tableau too slow.
    pub fn suits(instance: &Instance) -> bool {
        Rows::new(instance, |_| true).count <= 320
    }

    pub fn new(instance: &'a Instance) -> Self {
        let rows = Rows::new(instance, |_| true);
        let bounds = rows.bounds(&Tally::new(instance));
        Self {
            instance,
            rows,
            bounds,
            dearest: instance.dearest(),
            stack: Vec::new(),
            whole_runs: Vec::new(),
            work: 0,
        }
    }

    /// A cost in the tableau's terms, with room for rounding errors.
    pub fn limit(&self, cost: Money) -> f64 {
        cost as f64 / self.dearest * (1.0 + 1e-12) + 1e-6
    }

    pub fn reset(&self, tableau: &mut Tableau, slots: usize) {
        tableau.reset(&self.bounds, slots);
    }

    pub fn add(&self, tableau: &mut Tableau, slot: usize, pattern: &Pattern) {
        tableau.open(slot, self.instance.stock[pattern.stock].cost as f64 / self.dearest);
        self.rows.column(pattern, |row, entry| tableau.enter(row, entry));
    }

    /// Holds a slot to the shortest run, if there is such a rule.
    pub fn keep_min_run(&self, tableau: &mut Tableau, slot: usize) {
        if self.instance.rules.min_run > 1 {
            tableau.set_floor(slot, self.instance.rules.min_run as f64);
        }
    }

    /// The cost of the best whole runs within `limit` that a branch and bound finds with so many changes of mind.
    pub fn round(
        &mut self,
        tableau: &Tableau,
        slots: &[usize],
        limit: f64,
        mut retries: usize,
    ) -> Option<f64> {
        let mut best = None;
        self.branch(tableau, slots, 0, limit, &mut retries, &mut best);
        best
    }

    fn branch(
        &mut self,
        tableau: &Tableau,
        slots: &[usize],
        depth: usize,
        limit: f64,
        retries: &mut usize,
        best: &mut Option<f64>,
    ) {
        self.work += 4 * slots.len();
        let fraction = |slot: usize| (tableau.run(slot) + 1e-5).fract();
        let Some(slot) = slots
            .iter()
            .copied()
            .filter(|&slot| fraction(slot) > 2e-5)
            .max_by(|&a, &b| fraction(a).total_cmp(&fraction(b)))
        else {
            self.whole_runs.clear();
            self.whole_runs.extend(slots.iter().map(|&slot| tableau.run(slot).round() as u64));
            *best = Some(tableau.cost());
            return;
        };
        if depth > 4 * slots.len() {
            return;
        }
        let mut child = self.stack.pop().unwrap_or_default();
        for up in [true, false] {
            let limit = best.map_or(limit, |best| best - (1.0 - 1e-3) / self.dearest);
            if tableau.cost() > limit || !up && *retries == 0 {
                break;
            }
            *retries -= usize::from(!up);
            child.copy_from(tableau);
            let run = tableau.run(slot);
            if up {
                child.set_floor(slot, run.ceil());
            }
            if (up || child.fix(slot, run.floor(), limit)) && child.settle(limit) {
                self.branch(&child, slots, depth + 1, limit, retries, best);
            }
        }
        self.work += std::mem::take(&mut child.work);
        self.stack.push(child);
    }

    /// The plan of the last rounding. `patterns` come in the sequence of its slots.
    pub fn plan<'p>(&self, patterns: impl Iterator<Item = &'p Pattern>) -> Vec<Run> {
        let run = |(pattern, &repeat): (&Pattern, &u64)| {
            let mut pattern = pattern.clone();
            pattern.cuts.sort_unstable();
            Run { pattern, repeat }
        };
        patterns.zip(&self.whole_runs).map(run).collect()
    }
}
