//! Whole runs for a set of patterns, by a short branch and bound on their LP.

use super::Workshop;
use crate::model::{Pattern, Run};
use crate::solver::instance::Instance;
use crate::solver::lp::Tableau;

/// How often the rounding may try a run rounded down after it has tried it rounded up.
const RETRIES: usize = 4;

/// The same patterns, with the best runs that a short search finds for them.
pub fn solve_runs(shop: &mut Workshop, runs: &[Run]) -> Option<Vec<Run>> {
    let patterns: Vec<&Pattern> = runs.iter().map(|run| &run.pattern).collect();
    let tableau = Tableau::suits(shop.instance)
        .then(|| Tableau::new(shop.instance, patterns.iter().copied()))?;
    let mut rounding = Rounding::new(shop.instance);
    let plan = rounding.plan(&tableau, &patterns, &(0..runs.len()).collect::<Vec<_>>());
    shop.effort.spend(tableau.work + rounding.work);
    plan
}

pub struct Rounding {
    /// The least difference between two costs, in the tableau's terms.
    coin: f64,
    min_run: u64,
    /// Spare tableaus, one for each depth.
    stack: Vec<Tableau>,
    retries: usize,
    /// The best cost so far, and its runs.
    best: Option<(f64, Vec<u64>)>,
    pub work: usize,
}

impl Rounding {
    pub fn new(instance: &Instance) -> Self {
        Self {
            coin: 1.0 / instance.dearest(),
            min_run: instance.rules.min_run,
            stack: Vec::new(),
            retries: 0,
            best: None,
            work: 0,
        }
    }

    /// `tableau` has `patterns` in its slots. Only those of `slots` are in use.
    pub fn plan(
        &mut self,
        tableau: &Tableau,
        patterns: &[&Pattern],
        slots: &[usize],
    ) -> Option<Vec<Run>> {
        let mut root = self.stack.pop().unwrap_or_default();
        root.copy_from(tableau);
        if self.min_run > 1 {
            slots.iter().for_each(|&slot| root.set_floor(slot, self.min_run as f64));
        }
        self.retries = RETRIES;
        if root.settle(f64::INFINITY) {
            self.branch(&root, slots, 0);
        }
        self.work += std::mem::take(&mut root.work);
        self.stack.push(root);
        let run = |(&slot, repeat): (&usize, u64)| Run { pattern: patterns[slot].clone(), repeat };
        Some(slots.iter().zip(self.best.take()?.1).map(run).collect())
    }

    fn branch(&mut self, tableau: &Tableau, slots: &[usize], depth: usize) {
        self.work += 4 * slots.len();
        let fraction = |slot: usize| (tableau.run(slot) + 1e-5).fract();
        let fractional = slots.iter().copied().filter(|&slot| fraction(slot) > 2e-5);
        let Some(slot) = fractional.max_by(|&a, &b| fraction(a).total_cmp(&fraction(b))) else {
            self.best = Some((
                tableau.cost(),
                slots.iter().map(|&slot| tableau.run(slot).round() as u64).collect(),
            ));
            return;
        };
        let mut child = self.stack.pop().unwrap_or_default();
        for up in [true, false] {
            let limit = self.best.as_ref().map_or(f64::INFINITY, |best| best.0 - 0.999 * self.coin);
            if depth > 4 * slots.len() || tableau.cost() > limit || !up && self.retries == 0 {
                break;
            }
            self.retries -= usize::from(!up);
            child.copy_from(tableau);
            let run = tableau.run(slot);
            if up {
                child.set_floor(slot, run.ceil());
            }
            if (up || child.fix(slot, run.floor(), limit)) && child.settle(limit) {
                self.branch(&child, slots, depth + 1);
            }
        }
        self.work += std::mem::take(&mut child.work);
        self.stack.push(child);
    }
}
