//! The lean end: fixes runs as the LP suggests and solves the rest again, with a few changes of mind.

use super::Workshop;
use crate::model::{Pattern, Run};
use crate::solver::instance::Money;
use crate::solver::knapsack::Level;
use crate::solver::lp::Master;
use crate::solver::tally::Tally;

struct Dive<'a> {
    master: Master,
    tally: Tally<'a>,
    runs: Vec<Run>,
    /// Columns whose branch has been tried.
    tried: Vec<usize>,
    /// No plan costs less.
    floor: Money,
    /// Only plans of at most this cost are of interest.
    ceiling: Money,
    noise: f64,
    /// Rounds up one run at a time before it fixes whole parts. Slower, but it leads to other plans.
    gradual: bool,
}

pub fn dive(shop: &mut Workshop, root: &Master, floor: Money) {
    let (tally, ceiling) = (Tally::new(shop.instance), shop.brood.known().least_cost() - 1);
    let mut dive = Dive {
        master: root.clone(),
        tally,
        runs: Vec::new(),
        tried: Vec::new(),
        floor,
        ceiling,
        noise: 0.0,
        gradual: false,
    };
    let basis = root.basis();
    while !shop.effort.is_over() && dive.ceiling >= floor {
        dive.noise = shop.random.scale(0.02, 0.5);
        dive.master.set_basis(&basis);
        dive.descend(shop, 2);
        dive.gradual = shop.random.chance(0.5);
    }
}

impl Dive<'_> {
    fn descend(&mut self, shop: &mut Workshop, discrepancies: usize) {
        let (instance, spent) = (shop.instance, shop.instance.cost(&self.runs));
        if self.tally.open_items().next().is_none() {
            shop.offer(self.runs.clone());
            self.ceiling = self.ceiling.min(shop.brood.known().least_cost() - 1);
            return;
        }
        if !self.master.solve(&self.tally, shop.knapsack, Level::Careful, shop.effort, |_| true)
            || self.master.falls_short()
        {
            return;
        }
        let least = spent as f64 + self.master.objective();
        let (mut branches, basis, tried) =
            (self.branches(shop), self.master.basis(), self.tried.len());
        branches.truncate(discrepancies + 1);
        for (rank, (column, runs)) in branches.into_iter().enumerate() {
            let hopeless = least > self.ceiling as f64 + 1e-6 * instance.dearest();
            if hopeless || self.ceiling < self.floor || shop.effort.is_over() {
                break;
            }
            if rank > 0 {
                self.master.set_basis(&basis);
            }
            let depth = self.runs.len();
            runs.into_iter().for_each(|run| self.fix(run));
            if self.runs.len() > depth {
                self.descend(shop, discrepancies - rank);
            }
            self.runs.drain(depth..).for_each(|run| self.tally.remove(&run.pattern, run.repeat));
            self.tried.extend(column);
        }
        self.tried.truncate(tried);
    }

    /// What to fix next, best first: the whole parts of all long runs, or one run rounded up.
    fn branches(&self, shop: &mut Workshop) -> Vec<(Option<usize>, Vec<Run>)> {
        let shortest = |pattern: &Pattern| {
            let known = shop.instance.rules.min_run == 1
                || self.runs.iter().any(|run| run.pattern == *pattern);
            if known { 1 } else { shop.instance.rules.min_run }
        };
        let (mut whole, mut single) = (Vec::new(), Vec::new());
        for (column, pattern, run) in self.master.solution() {
            let shortest = shortest(pattern);
            // Holding an object or two back leaves the end of the dive more choice.
            let held = if run > 1.5 && shop.random.chance(self.noise) {
                shop.random.up_to(1, 2)
            } else {
                0
            };
            let repeat = ((run + 1e-6) as u64).saturating_sub(held);
            if repeat >= shortest
                && (run > 1.5 || shop.random.chance(1.0))
                && !self.tried.contains(&column)
            {
                whole.push(Run { pattern: pattern.clone(), repeat });
            }
            if !self.tried.contains(&column) {
                let repeat = ((run - 1e-6).ceil() as u64).max(shortest);
                let missing = (repeat as f64 - run) / shortest as f64;
                let merit = if missing < 1e-6 && self.gradual {
                    0.0
                } else {
                    1.0 - missing + self.noise * shop.random.unit()
                };
                single.push((merit, column, Run { pattern: pattern.clone(), repeat }));
            }
        }
        single.sort_by(|a, b| b.0.total_cmp(&a.0));
        if !whole.is_empty() && !(self.gradual && single.first().is_some_and(|best| best.0 > 0.0)) {
            return vec![(None, whole)];
        }
        single.into_iter().map(|(_, column, run)| (Some(column), vec![run])).collect()
    }

    /// Adds as much of a run as the quantities and the stock allow.
    fn fix(&mut self, mut run: Run) {
        let (tally, rules) = (&self.tally, &self.tally.instance.rules);
        let known = self.runs.iter().any(|old| old.pattern == run.pattern);
        if !rules.has_deckle() && (!known || tally.allowed_repeat(&run.pattern) == 0) {
            let useful =
                |item| tally.instance.useful_count(tally.wanted(item), tally.allowed(item));
            run.pattern.cuts.iter_mut().for_each(|cut| cut.count = cut.count.min(useful(cut.item)));
            run.pattern.cuts.retain(|cut| cut.count > 0);
        }
        run.repeat = run.repeat.min(tally.allowed_repeat(&run.pattern));
        let known = self.runs.iter().any(|old| old.pattern == run.pattern);
        let useful = run.pattern.cuts.iter().any(|cut| tally.wanted(cut.item) > 0);
        if useful && run.repeat >= if known { 1 } else { rules.min_run } {
            self.tally.add(&run.pattern, run.repeat);
            self.runs.push(run);
        }
    }
}
