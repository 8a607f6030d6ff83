//! A branch and cut over listed columns. It finds a plan with at most so many setups, or refutes it.

use std::sync::Arc;

use super::branching::splits;
use super::formulation::{Columns, Formulation};
use super::master::RunMaster;
use super::rows::{Measure, Prices, Row};
use crate::model::Run;
use crate::solver::context::Context;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Residual};

struct Node {
    master: RunMaster,
    /// The columns that a plan of this node may have.
    candidates: Arc<[u32]>,
    /// The row that made it, if that holds columns at zero.
    barring: Option<Row>,
    /// Its share of the tree, if every split is even.
    share: f64,
}

pub struct Tree {
    pub setups: usize,
    columns: Columns,
    open: Vec<Node>,
    /// The share that is refuted.
    pub progress: f64,
}

pub enum Verdict {
    Open,
    Refuted,
    /// One that the model allows. The caller says whether the order does.
    Plan(Vec<Run>),
}

impl Tree {
    pub fn new(setups: usize, columns: Columns, master: RunMaster) -> Self {
        let candidates = (0..columns.count()).collect();
        let open = vec![Node { master, candidates, barring: None, share: 1.0 }];
        Self { setups, columns, open, progress: 0.0 }
    }

    /// Works on one node. After a plan it goes on as if that were none. `None` if it is stuck.
    pub fn advance(&mut self, context: &mut Context, formulation: &Formulation) -> Option<Verdict> {
        let Some(Node { mut master, candidates, barring, share }) = self.open.pop() else {
            return Some(Verdict::Refuted);
        };
        let mut candidates = candidates.to_vec();
        if let Some(row) = barring {
            context.effort.spend(8 * candidates.len());
            candidates.retain(|&number| row.of(self.columns.get(number)) == 0);
        }
        let Some(objective) = self.bound(context, formulation, &mut master, &mut candidates)?
        else {
            self.progress += share;
            return Some(Verdict::Open);
        };
        let candidates: Arc<[u32]> = candidates.into();
        let Some(children) = self.children(context, formulation, &master, objective) else {
            let mut verdict = Verdict::Open;
            if !master.cut(context.instance, formulation, &self.columns, context.effort) {
                let row;
                (row, verdict) = self.rule_out(context.instance, formulation, &master)?;
                master = master.with_rows(vec![row], &self.columns, context.effort);
            }
            self.open.push(Node { master, candidates, barring: None, share });
            return Some(verdict);
        };
        self.open.extend(children.map(|(row, master)| Node {
            master,
            candidates: candidates.clone(),
            barring: (row.least == 0).then_some(row),
            share: share / 2.0,
        }));
        Some(Verdict::Open)
    }

    /// The row against a whole solution. No plan has a run twice. Nor can further runs mend one that
    /// meets the demand, but is too dear or breaks a limit.
    fn rule_out(
        &self,
        instance: &Instance,
        formulation: &Formulation,
        master: &RunMaster,
    ) -> Option<(Row, Verdict)> {
        let at_most = |most: usize, numbers: &[u32]| {
            let measure = Measure::Among(numbers.into(), -1);
            Row { measure, least: -(most as i64), scale: 1.0, is_cut: false }
        };
        if let Some((number, _)) = master.solution().find(|&(_, value)| value > 1.5) {
            return Some((at_most(1, &[number]), Verdict::Open));
        }
        let taken = master.solution().filter(|&(_, value)| value > 0.5);
        let numbers: Vec<u32> = taken.map(|(number, _)| number).collect();
        let runs: Vec<Run> =
            numbers.iter().map(|&number| self.columns.run(formulation, number)).collect();
        let is_met = Residual::after(instance, &runs).is_met();
        is_met.then(|| (at_most(numbers.len() - 1, &numbers), Verdict::Plan(runs)))
    }

    /// Solves a node's LP, and drops the candidates that it rules out. Returns its objective, unless it
    /// refutes the node. `None` if it is stuck.
    fn bound(
        &self,
        context: &mut Context,
        formulation: &Formulation,
        master: &mut RunMaster,
        candidates: &mut Vec<u32>,
    ) -> Option<Option<f64>> {
        let Context { instance, parameters, effort, .. } = context;
        let mut cut_rounds = parameters.setup_cut_rounds;
        loop {
            // Above the setups, cuts are not needed yet, and pricing may refute the node without.
            if master.solve(effort)? <= self.setups as f64
                && cut_rounds > 0
                && master.cut(instance, formulation, &self.columns, effort)
            {
                cut_rounds -= 1;
                master.solve(effort)?;
            }
            let prices = master.prices(formulation, effort);
            let Some(paying) = self.sift(&prices, formulation, candidates, effort) else {
                return Some(None);
            };
            master.bar(|number| candidates.binary_search(&number).is_err());
            if paying.is_empty() {
                return master.solve(effort).map(Some);
            }
            paying.into_iter().for_each(|number| master.add(&self.columns, number, effort));
        }
    }

    /// Returns for each resource the column with most profit, if that pays. `None` if the prices refute the node.
    fn sift(
        &self,
        prices: &Prices,
        formulation: &Formulation,
        candidates: &mut Vec<u32>,
        effort: &mut Effort,
    ) -> Option<Vec<u32>> {
        effort.spend(prices.work() * candidates.len());
        let profit = |&number: &u32| prices.profit(self.columns.get(number));
        let profits: Vec<i64> = candidates.iter().map(profit).collect();
        let most = profits.iter().copied().max().unwrap_or(0);
        if prices.fewest_setups(most) > self.setups {
            return None;
        }
        let mut best = vec![(prices.paying(), None); formulation.resources()];
        let (least, mut profits) = (prices.least_profit(self.setups, most), profits.into_iter());
        candidates.retain(|&number| {
            let profit = profits.next().unwrap_or(i64::MAX);
            if profit > prices.paying() {
                for &feature in self.columns.get(number).features {
                    let best = &mut best[formulation.resource_and_amount(feature).0];
                    *best = (*best).max((profit, Some(number)));
                }
                effort.spend(30);
            }
            profit >= least
        });
        let mut paying: Vec<u32> = best.into_iter().filter_map(|(_, number)| number).collect();
        paying.sort_unstable();
        paying.dedup();
        Some(paying)
    }

    /// Strong branching: of the likeliest splits, the one whose sides raise the LP most. The lower side
    /// comes last. `None` if the solution is whole.
    fn children(
        &self,
        context: &mut Context,
        formulation: &Formulation,
        master: &RunMaster,
        objective: f64,
    ) -> Option<[(Row, RunMaster); 2]> {
        let gap = (self.setups as f64 - objective).max(0.0) + 0.01;
        let splits = splits(context, formulation, &self.columns, master);
        let mut best: Option<(f64, [(Row, RunMaster); 2])> = None;
        for split in splits.into_iter().take(context.parameters.setup_splits) {
            let mut sides = split.rows(formulation).map(|row| {
                let mut child = master.with_rows(vec![row.clone()], &self.columns, context.effort);
                let rise = child.solve(context.effort).map_or(0.0, |own| own - objective);
                (rise.clamp(1e-3 * gap, 3.0 * gap), row, child)
            });
            sides.sort_by(|a, b| b.0.total_cmp(&a.0));
            let score = sides[0].0 * sides[1].0;
            let is_settled = sides[1].0 > gap;
            if best.as_ref().is_none_or(|best| score > best.0) {
                best = Some((score, sides.map(|(_, row, child)| (row, child))));
            }
            if is_settled {
                break;
            }
        }
        best.map(|(_, sides)| sides)
    }
}
