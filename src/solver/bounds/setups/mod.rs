//! The fewest setups within a budget, by branch and cut on Vanderbeck's (2000) model of the pattern
//! minimisation problem.

mod branching;
mod cuts;
mod formulation;
mod master;
mod pricing;
mod proof;
mod root;
mod rows;
mod tree;
mod waste;

use std::collections::BTreeMap;

use crate::solver::effort::MILLISECOND;
use crate::solver::instance::Money;
pub use proof::SetupProof;

/// The proofs under way, by their budgets. One is `None` while a task has it.
#[derive(Default)]
pub struct SetupProofs(BTreeMap<Money, Option<Box<SetupProof>>>);

impl SetupProofs {
    /// The one of `budgets` that is most worth another turn. The earlier get more work, and a new one
    /// waits longer the more the roots cost.
    pub fn next_budget(&self, budgets: &[Money]) -> Option<Money> {
        let root_work = self.idle().map(|proof| proof.root_work).fold(0, u64::max) + MILLISECOND;
        let spent = |&budget: &Money| match self.0.get(&budget) {
            None => Some((0, budget)),
            Some(Some(proof)) if !proof.is_stuck => Some((proof.spent, budget)),
            Some(_) => None,
        };
        let first = budgets.iter().filter_map(spent).take(3).enumerate();
        let next = first.min_by_key(|(rank, (spent, _))| (spent + root_work) << (2 * rank));
        next.map(|(_, (_, budget))| budget)
    }

    /// The share of the slowest tree that `work` would finish. 0 if a proof is stuck.
    pub fn promise(&self, work: u64) -> f64 {
        let promise = |proof: &SetupProof| match proof.work_left() {
            _ if proof.is_stuck => 0.0,
            left => left.map_or(1.0, |left| work as f64 / left),
        };
        self.idle().map(promise).fold(1.0, f64::min)
    }

    /// Drops the proofs for any but `budgets`. Until [`Self::take_back`], no other task gets this one.
    pub fn lend(&mut self, budgets: &[Money]) -> Option<Box<SetupProof>> {
        self.0.retain(|budget, proof| proof.is_none() || budgets.contains(budget));
        let budget = self.next_budget(budgets)?;
        let proof = self.0.insert(budget, None).flatten();
        Some(proof.unwrap_or_else(|| SetupProof::new(budget).into()))
    }

    pub fn take_back(&mut self, proof: Box<SetupProof>) {
        self.0.insert(proof.budget, Some(proof));
    }

    fn idle(&self) -> impl Iterator<Item = &SetupProof> {
        self.0.values().filter_map(Option::as_deref)
    }
}
