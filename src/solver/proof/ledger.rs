//! The proved floor under each number of setups, and the attempts to raise them.

use std::ops::ControlFlow;

use super::exact::{Cursor, End, Exact};
use crate::solver::brood::{Brood, Staircase};
use crate::solver::effort::{Effort, MILLISECOND};
use crate::solver::instance::{Instance, Money, PRICELESS};

/// Beyond this many vectors of runs, an attempt is hopeless.
const MOST_VECTORS: f64 = 3e9;

/// The work on plans with exactly `setups` patterns, none of them needless.
#[derive(Clone)]
pub struct Attempt {
    setups: usize,
    /// No such plan costs less.
    floor: Money,
    /// The budget under test.
    target: Option<Money>,
    cursor: Cursor,
    spent: u64,
    /// Grows when one vector of runs takes more than a turn.
    turn: u64,
}

impl Attempt {
    /// Works for one turn. Plans that turn up go to `brood`.
    pub fn advance(&mut self, instance: &Instance, brood: &mut Brood, effort: &mut Effort) {
        let start = effort.spent();
        effort.granting(self.turn, |effort| {
            let mut exact = Exact::new(instance, effort);
            while self.floor < brood.cost_at(self.setups)
                && self.step(instance, &mut exact, brood, effort)
            {}
        });
        self.spent += effort.spent() - start;
    }

    fn start_over(&mut self) {
        (self.target, self.cursor) = (None, Cursor::default());
    }

    fn step(
        &mut self,
        instance: &Instance,
        exact: &mut Exact,
        brood: &mut Brood,
        effort: &mut Effort,
    ) -> bool {
        let best = brood.cost_at(self.setups);
        let whole_way = if best == PRICELESS { best } else { best - 1 };
        // Low budgets are refuted much sooner, so a long attempt climbs by halves and has a bound to show.
        let half_way = if self.spent == 0 || best == PRICELESS {
            whole_way
        } else {
            self.floor + (whole_way - self.floor + 1) / 2
        };
        // Without a budget short runs are skipped, so that search cannot go on under one.
        if self.target == Some(PRICELESS) && best < PRICELESS {
            self.start_over();
        }
        let budget = self.target.unwrap_or(half_way).min(whole_way);
        self.target = Some(budget);
        let before = self.cursor.clone();
        let end = exact.search(self.setups, budget, &mut self.cursor, effort, |runs| {
            brood.offer(instance, runs);
            ControlFlow::Break(())
        });
        match end {
            End::Exhausted => {
                self.floor = PRICELESS.min(budget + 1);
                self.start_over();
                true
            }
            End::Stopped => {
                debug_assert!(
                    brood.cost_at(self.setups) < best,
                    "the exact search found a plan that is none"
                );
                brood.cost_at(self.setups) < best
            }
            End::OutOfEffort => {
                if self.cursor == before {
                    self.turn *= 2;
                }
                if self.spent == 0 && budget > self.floor + 3 && budget < PRICELESS {
                    self.start_over();
                }
                false
            }
        }
    }
}

pub struct Ledger {
    /// Entry `k - 1` is for `k` setups. `true` while a task has it.
    attempts: Vec<(Attempt, bool)>,
    /// No plan with more setups than there are attempts costs less.
    beyond: Money,
    fewest_setups: usize,
    least_cost: Money,
}

impl Ledger {
    pub fn new(instance: &Instance, fewest_setups: usize, least_cost: Money) -> Self {
        // Each pattern has its shortest run and a piece that is needed.
        let floor = |setups: usize| {
            let mut objects = instance.rules.min_run.saturating_mul(setups as u64);
            let costs = instance.stock.iter().map(|row| {
                let taken = objects.min(row.on_hand);
                objects -= taken;
                row.cost * Money::from(taken)
            });
            let cost = costs.sum();
            if objects > 0 || setups as u64 > instance.total_pieces() { PRICELESS } else { cost }
        };
        let most = if Exact::suits(instance) { Exact::MOST_SETUPS } else { 0 };
        let attempt = |setups| Attempt {
            setups,
            floor: floor(setups),
            target: None,
            cursor: Cursor::default(),
            spent: 0,
            turn: MILLISECOND,
        };
        let attempts = (1..=most).map(|setups| (attempt(setups), false)).collect();
        Self { attempts, beyond: floor(most + 1), fewest_setups, least_cost }
    }

    pub fn raise_setups(&mut self, fewest: usize) {
        self.fewest_setups = self.fewest_setups.max(fewest);
    }

    pub fn raise_cost(&mut self, least: Money) {
        self.least_cost = self.least_cost.max(least);
    }

    /// For each number of setups, a cost that no plan with at most that many beats. Empty if there is no plan.
    pub fn floors(&self) -> Staircase {
        let exact = self
            .attempts
            .iter()
            .map(|(attempt, _)| (attempt.setups, attempt.floor))
            .skip(self.fewest_setups - 1);
        let beyond = (self.fewest_setups.max(self.attempts.len() + 1), self.beyond);
        Staircase::new(
            exact.chain([beyond]).map(|(setups, floor)| (setups, floor.max(self.least_cost))),
        )
    }

    /// The attempt that is most worth another turn.
    fn next(&self, instance: &Instance, known: &Staircase) -> Option<usize> {
        let open = |&index: &usize| {
            self.attempts[index].0.floor.max(self.least_cost) < known.cost_at(index + 1)
        };
        let hopeful = |&index: &usize| {
            let floor = self.attempts[index].0.floor.max(self.least_cost);
            let objects = (floor as f64 / instance.dearest()).min(instance.most_objects() as f64);
            let rows = instance.stock.len() as f64;
            let vectors: f64 =
                (1..=index).map(|k| rows * (objects / (k * (k + 1)) as f64).max(1.0)).product();
            vectors < MOST_VECTORS || index < 2 || known.cost_at(index + 1) == PRICELESS
        };
        let open =
            (self.fewest_setups - 1..self.attempts.len()).filter(open).take_while(hopeful).take(3);
        // A floor counts only as far as those under fewer setups reach, so they come first.
        let idle = open.enumerate().filter(|&(_, index)| !self.attempts[index].1);
        idle.min_by_key(|&(rank, index)| (self.attempts[index].0.spent + MILLISECOND) << (3 * rank))
            .map(|(_, index)| index)
    }

    pub fn has_work(&self, instance: &Instance, known: &Staircase) -> bool {
        self.next(instance, known).is_some()
    }

    pub fn lend(&mut self, instance: &Instance, known: &Staircase) -> Option<Attempt> {
        let index = self.next(instance, known)?;
        let (attempt, lent) = &mut self.attempts[index];
        *lent = true;
        if attempt.floor < self.least_cost {
            attempt.floor = self.least_cost;
            if attempt.target.is_some_and(|target| target < attempt.floor) {
                attempt.start_over();
            }
        }
        Some(attempt.clone())
    }

    pub fn take_back(&mut self, attempt: Attempt) {
        let index = attempt.setups - 1;
        self.attempts[index] = (attempt, false);
    }
}
