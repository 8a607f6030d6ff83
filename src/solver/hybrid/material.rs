//! The search on one material: what is known, and which task comes next.

use std::sync::Arc;

use super::archive::{Archive, Room};
use super::breeding;
use super::shares::{Operator, Shares};
use super::split::Share;
use super::task::{Finding, Job, Report, Task};
use crate::model::{Cost, Pattern, check_plan};
use crate::solver::brood::{Brood, Staircase};
use crate::solver::control::{Clock, Obstacle};
use crate::solver::effort::MILLISECOND;
use crate::solver::instance::{Instance, Money, PRICELESS};
use crate::solver::knapsack::Knapsack;
use crate::solver::lp::Master;
use crate::solver::operators;
use crate::solver::pool::Pool;
use crate::solver::proof::{self, Ledger};
use crate::solver::random::Random;

/// The work of one offspring, once the search is under way.
const TURN: u64 = 7 * MILLISECOND / 10;

/// A step that is taken once, or again with twice the work if it did not get to its end.
struct Errand {
    /// The work after which it is due. `None` when it is under way or done.
    due: Option<u64>,
    work: u64,
}

impl Errand {
    fn take(&mut self, spent: u64) -> Option<u64> {
        self.due.take_if(|due| *due <= spent).map(|_| self.work)
    }

    fn repeat(&mut self, spent: u64) {
        (self.due, self.work) = (Some(spent + self.work / 2), 2 * self.work);
    }
}

pub struct Material {
    pub share: Share,
    pub archive: Archive,
    instance: Arc<Instance>,
    root: Option<Arc<Master>>,
    ledger: Ledger,
    floors: Staircase,
    obstacle: Option<Obstacle>,
    shares: Shares,
    relaxing: Errand,
    packing: Errand,
    exhausting: Errand,
    dealt: u64,
    /// Work in all, and up to the last improvement.
    spent: u64,
    improved_at: u64,
}

impl Material {
    /// Has the bounds that need no LP and, if first fit finds one, a plan.
    pub fn start(share: Share, room: Room, random: &mut Random, clock: &Clock) -> Self {
        let instance = Arc::new(Instance::new(&share.problem));
        let bound = proof::plain_bound(&instance);
        let fewest_setups = if bound.is_ok() { proof::plain_setups_bound(&instance) } else { 1 };
        let ledger = Ledger::new(&instance, fewest_setups, *bound.as_ref().unwrap_or(&PRICELESS));
        let mut material = Self {
            archive: Archive::new(room),
            root: None,
            floors: ledger.floors(),
            obstacle: bound.err(),
            shares: Shares::new(&instance),
            relaxing: Errand { due: Some(0), work: 200 * MILLISECOND },
            packing: Errand { due: Some(0), work: 20 * MILLISECOND },
            exhausting: Errand { due: Some(3 * MILLISECOND), work: 100 * MILLISECOND },
            dealt: 0,
            spent: 0,
            improved_at: 0,
            share,
            instance,
            ledger,
        };
        if material.obstacle.is_none() {
            material.run_now(Job::FirstFit, 0, random, clock);
        }
        material
    }

    pub fn floors(&self) -> &Staircase {
        &self.floors
    }

    pub fn coin(&self) -> Cost {
        self.instance.coin
    }

    pub fn is_solved(&self) -> bool {
        self.floors == *self.archive.staircase()
    }

    pub fn has_stalled(&self) -> bool {
        self.is_solved()
            || !self.archive.is_empty() && self.spent > 4 * self.improved_at + 1_000 * MILLISECOND
    }

    /// Why there is proved to be no plan.
    pub fn obstacle(&self) -> Option<Obstacle> {
        let all_items = || Obstacle::Rules { items: (0..self.instance.items.len()).collect() };
        self.floors.steps().is_empty().then(|| self.obstacle.clone().unwrap_or_else(all_items))
    }

    /// The material with the lowest turn gets the next task: first those without a plan.
    pub fn turn(&self) -> (bool, u64) {
        (
            !self.archive.is_empty(),
            (self.spent + self.dealt * MILLISECOND / 10) / self.instance.items.len() as u64,
        )
    }

    pub fn deal(&mut self, random: &mut Random) -> Task {
        self.dealt += 1;
        let is_beyond_lp = self.instance.items.len() > Master::MOST_ROWS;
        if is_beyond_lp && self.dealt == 1 {
            let goal = breeding::lean_goal(&self.instance, self.floors.least_cost());
            return self.task(Job::Construct(goal), 1, random);
        }
        if let Some(work) = self.relaxing.take(self.spent) {
            let known = match &self.root {
                Some(root) => root.patterns().to_vec(),
                None => self.leanest_patterns(),
            };
            return self.task(Job::Relax(known), work, random);
        }
        if self.dealt > 2
            && let Some(work) = self.packing.take(self.spent)
        {
            return self.task(Job::Pack, work, random);
        }
        let has_gap = self.archive.staircase().least_cost() > self.floors.least_cost();
        if has_gap && let Some(work) = self.exhausting.take(self.spent) {
            return self.task(Job::Exhaust, work, random);
        }
        // Short turns at first, so that small orders end soon.
        let work = (self.spent / 20).clamp(MILLISECOND / 10, TURN);
        let (instance, known) = (&self.instance, self.archive.staircase());
        let can = |operator| match operator {
            Operator::Construct => true,
            Operator::Prove => self.ledger.has_work(instance, known),
            Operator::Dive if self.root.is_some() => has_gap,
            // The others need a plan to start from.
            _ if known.steps().is_empty() => false,
            Operator::Dive => has_gap && is_beyond_lp,
            Operator::Pivot => breeding::is_large(instance) || operators::can_pivot(instance),
            Operator::Redive => self.root.is_some(),
            Operator::Cross => known.steps().len() > 1 && !breeding::is_large(instance),
            _ => true,
        };
        let operator = self.shares.next(can, work);
        let lent =
            (operator == Operator::Prove).then(|| self.ledger.lend(instance, known)).flatten();
        let (job, allowed) = match (lent, &self.root) {
            (Some(attempt), _) => (Job::Prove(attempt), work),
            (_, Some(root)) if operator == Operator::Dive => {
                // A dive that is cut short finds nothing, so its turns grow with the order and with failure.
                let rows = instance.items.len() as u64;
                let allowed =
                    (rows.pow(3) * 10).max(self.shares.dived / 4).clamp(work, 400 * MILLISECOND);
                (Job::Dive { root: root.clone(), floor: self.floors.least_cost() }, allowed)
            }
            (_, Some(root)) if operator == Operator::Redive => (
                Job::Redive(root.clone(), self.archive.parent(known.steps().len() - 1)),
                work * operator.turns(),
            ),
            _ => (
                breeding::job(operator, instance, &self.archive, &self.floors, random),
                work * operator.turns(),
            ),
        };
        Task { booked: Some((operator, work)), ..self.task(job, allowed, random) }
    }

    fn leanest_patterns(&self) -> Vec<Pattern> {
        let leanest = self
            .archive
            .staircase()
            .steps()
            .len()
            .checked_sub(1)
            .map(|last| self.archive.best(last));
        leanest.into_iter().flat_map(|plan| plan.runs()).map(|run| run.pattern.clone()).collect()
    }

    fn task(&self, job: Job, work: u64, random: &mut Random) -> Task {
        let mut brood = Brood::new(self.archive.staircase().clone());
        brood.pool = self.shares.uses(Operator::Assemble).then(Pool::default);
        Task {
            job,
            work,
            booked: None,
            instance: self.instance.clone(),
            brood,
            random: random.fork(),
        }
    }

    fn run_now(&mut self, job: Job, work: u64, random: &mut Random, clock: &Clock) {
        let report = self.task(job, work, random).run(&mut Knapsack::default(), clock);
        self.absorb(report);
    }

    /// Says whether a plan or a bound got better.
    pub fn absorb(&mut self, report: Report) -> bool {
        self.spent += report.work;
        let mut improved = false;
        if let Some(gleaned) = report.pool {
            self.archive.add_to_pool(gleaned);
        }
        for solution in report.plans {
            let verdict = check_plan(&self.share.problem, &solution.plan);
            debug_assert_eq!(verdict, Ok(()));
            improved |= verdict.is_ok() && self.archive.insert(solution);
        }
        improved |= self.note(report.finding, report.cut_short);
        if let Some((operator, expected)) = report.booked {
            self.shares.book(operator, expected, report.work, improved, self.spent);
        }
        if improved {
            self.improved_at = self.spent;
        }
        improved
    }

    /// Says whether a floor rose.
    fn note(&mut self, finding: Finding, cut_short: bool) -> bool {
        match finding {
            Finding::Nothing => return false,
            Finding::Walker(setups, runs) => {
                self.archive.set_walker(setups, runs);
                return false;
            }
            Finding::Profile(setups, runs) => {
                self.archive.set_profile(setups, runs);
                return false;
            }
            Finding::Attempt(attempt) => self.ledger.take_back(attempt),
            Finding::Relaxation(Ok(relaxation)) => {
                self.ledger.raise_cost(relaxation.bound);
                self.instance = Arc::new(relaxation.priced);
                self.root = relaxation.master.map(Arc::new);
                if cut_short && self.root.is_some() {
                    self.relaxing.repeat(self.spent);
                }
            }
            Finding::Relaxation(Err(obstacle)) => {
                self.ledger.raise_cost(PRICELESS);
                self.obstacle = Some(obstacle);
            }
            Finding::LeastCost(cost) => self.ledger.raise_cost(cost),
            Finding::FewestSetups(setups) => {
                self.ledger.raise_setups(setups);
                if cut_short {
                    self.packing.repeat(self.spent + 8 * self.packing.work);
                }
            }
        }
        let floors = self.ledger.floors();
        debug_assert!(
            self.archive
                .staircase()
                .steps()
                .iter()
                .all(|&(setups, cost): &(usize, Money)| floors.cost_at(setups) <= cost)
        );
        std::mem::replace(&mut self.floors, floors) != self.floors
    }

    /// Breaks the ties of each plan, from the leanest on.
    pub fn polish(&mut self, random: &mut Random, clock: &Clock) {
        let steps = self.archive.staircase().steps().len();
        let work = (self.spent / 100 / steps.max(1) as u64).max(MILLISECOND);
        for step in (0..steps).rev() {
            if step < self.archive.staircase().steps().len() && clock.stopped().is_none() {
                self.run_now(Job::Polish(self.archive.best(step).clone()), work, random, clock);
            }
        }
    }
}
