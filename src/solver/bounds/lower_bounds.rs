//! The proved bound on the cost at each number of setups, and the proofs that raise them.

use super::{Enumeration, Proof, size_bound};
use crate::solver::control::Obstacle;
use crate::solver::effort::MILLISECOND;
use crate::solver::instance::{INFINITE_COST, Instance, Money};
use crate::solver::parameters::Parameters;
use crate::solver::staircase::Staircase;

pub struct LowerBounds {
    /// Entry `k - 1` is for `k` setups. `true` while a task has it.
    proofs: Vec<(Proof, bool)>,
    /// No plan with more setups than there are proofs costs less.
    beyond: Money,
    /// Setups and a budget: no plan within it has fewer.
    refuted: Vec<(usize, Money)>,
    fewest_setups: usize,
    least_cost: Money,
    staircase: Staircase,
    /// The reason to give, if the bounds leave no plan.
    obstacle: Obstacle,
}

impl LowerBounds {
    /// Those that need no LP.
    pub fn new(instance: &Instance) -> Self {
        let most = if Enumeration::suits(instance) { Enumeration::MAX_SETUPS } else { 0 };
        let proof = |setups| Proof::new(setups, instance.least_cost_of_setups(setups as u64));
        let mut bounds = Self {
            proofs: (1..=most).map(|setups| (proof(setups), false)).collect(),
            beyond: instance.least_cost_of_setups(most as u64 + 1),
            fewest_setups: size_bound(&instance.one_of_each()).unwrap_or(1).max(1) as usize,
            least_cost: 0,
            refuted: Vec::new(),
            staircase: Staircase::default(),
            obstacle: Obstacle::Rules { items: (0..instance.items.len()).collect() },
        };
        bounds.raise_cost(size_bound(instance));
        bounds
    }

    /// For each number of setups, a cost that no plan with at most that many beats.
    pub fn staircase(&self) -> &Staircase {
        &self.staircase
    }

    /// Why there is proved to be no plan.
    pub fn obstacle(&self) -> Option<&Obstacle> {
        self.staircase.steps().is_empty().then_some(&self.obstacle)
    }

    /// Like the other ways to raise a bound, it says whether the staircase rose.
    pub fn raise_cost(&mut self, least: Result<Money, Obstacle>) -> bool {
        match least {
            Ok(cost) => self.least_cost = self.least_cost.max(cost),
            Err(obstacle) => (self.least_cost, self.obstacle) = (INFINITE_COST, obstacle),
        }
        self.update()
    }

    /// No plan within `budget` has fewer setups than `fewest`.
    pub fn raise_setups(&mut self, budget: Money, fewest: usize) -> bool {
        if budget == INFINITE_COST {
            self.fewest_setups = self.fewest_setups.max(fewest);
        } else if self.floor(fewest - 1) <= budget {
            self.refuted.retain(|&(setups, cost)| setups > fewest || cost > budget);
            self.refuted.push((fewest, budget));
        }
        self.update()
    }

    /// What is proved of the plans with so many setups, besides their enumeration.
    fn floor(&self, setups: usize) -> Money {
        let refuted = self.refuted.iter().filter(|&&(fewest, _)| setups < fewest);
        refuted.map(|&(_, budget)| budget + 1).fold(self.least_cost, Money::max)
    }

    pub fn take_back(&mut self, proof: Proof) -> bool {
        let index = proof.setups - 1;
        self.proofs[index] = (proof, false);
        self.update()
    }

    fn update(&mut self) -> bool {
        let proofs = self.proofs.iter().skip(self.fewest_setups - 1);
        let first_beyond = self.fewest_setups.max(self.proofs.len() + 1);
        let mut beyond: Vec<usize> =
            self.refuted.iter().map(|&(setups, _)| setups.max(first_beyond)).collect();
        beyond.push(first_beyond);
        beyond.sort_unstable();
        let beyond = beyond.into_iter().map(|setups| (setups, self.beyond));
        let points = proofs.map(|(proof, _)| (proof.setups, proof.bound)).chain(beyond);
        let staircase =
            Staircase::new(points.map(|(setups, cost)| (setups, cost.max(self.floor(setups)))));
        std::mem::replace(&mut self.staircase, staircase) != self.staircase
    }

    /// The setups of the proof that is most worth another turn.
    pub fn next_proof(
        &self,
        instance: &Instance,
        front: &Staircase,
        parameters: &Parameters,
    ) -> Option<usize> {
        let bound = |proof: &Proof| proof.bound.max(self.floor(proof.setups));
        let is_hopeful = |proof: &Proof| {
            let objects =
                (bound(proof) as f64 / instance.cost_scale()).min(instance.max_objects() as f64);
            let choices =
                |k: usize| instance.stock.len() as f64 * (objects / (k * (k + 1)) as f64).max(1.0);
            (1..proof.setups).map(choices).product::<f64>() < parameters.enumeration_vectors
                || proof.setups <= 2
                || front.cost_at(proof.setups) == INFINITE_COST
        };
        let proofs = self.proofs.iter().skip(self.fewest_setups - 1);
        let open = proofs.filter(|(proof, _)| bound(proof) < front.cost_at(proof.setups));
        let first = open.take_while(|(proof, _)| is_hopeful(proof)).take(3).enumerate();
        // A bound counts only as far as those under fewer setups reach, so they come first.
        let idle = first.filter(|(_, (_, is_lent))| !is_lent);
        let next = idle.min_by_key(|(rank, (proof, _))| (proof.spent + MILLISECOND) << (3 * rank));
        next.map(|(_, (proof, _))| proof.setups)
    }

    /// Until [`Self::take_back`], no other task gets this proof.
    pub fn lend(&mut self, setups: usize) -> Proof {
        let floor = self.floor(setups);
        let (proof, is_lent) = &mut self.proofs[setups - 1];
        *is_lent = true;
        proof.raise(floor);
        proof.clone()
    }
}
