//! The best plan for each number of setups, and the plans that breed.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::Run;
use crate::solver::brood::Staircase;
use crate::solver::instance::Money;
use crate::solver::pool::Pool;
use crate::solver::solution::Solution;

pub type Parent = Arc<Vec<Run>>;

struct Niche {
    best: Solution,
    /// The newest plan of the same setups and cost.
    newest: Parent,
}

/// How much an archive may hold.
#[derive(Clone, Copy)]
pub struct Room {
    pub points: usize,
    pub pooled_runs: usize,
}

pub struct Archive {
    /// One for each step of the staircase.
    niches: Vec<Niche>,
    staircase: Staircase,
    /// Where the last annealing toward each number of setups ended. It may be worse than the front.
    walkers: BTreeMap<usize, Parent>,
    /// The same for the vectors of runs that `forecast` walks on.
    profiles: BTreeMap<usize, Parent>,
    pool: Arc<Pool>,
    room: Room,
}

impl Archive {
    pub fn new(room: Room) -> Self {
        Self {
            niches: Vec::new(),
            staircase: Staircase::default(),
            walkers: BTreeMap::new(),
            profiles: BTreeMap::new(),
            pool: Arc::default(),
            room,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.niches.is_empty()
    }

    pub fn staircase(&self) -> &Staircase {
        &self.staircase
    }

    pub fn best(&self, step: usize) -> &Solution {
        &self.niches[step].best
    }

    pub fn parent(&self, step: usize) -> Parent {
        self.niches[step].newest.clone()
    }

    pub fn walker(&self, setups: usize) -> Option<Parent> {
        self.walkers.get(&setups).cloned()
    }

    pub fn set_walker(&mut self, setups: usize, runs: Vec<Run>) {
        self.walkers.insert(setups, Arc::new(runs));
    }

    pub fn profile(&self, setups: usize) -> Option<Parent> {
        self.profiles.get(&setups).cloned()
    }

    pub fn set_profile(&mut self, setups: usize, runs: Vec<Run>) {
        self.profiles.insert(setups, Arc::new(runs));
    }

    pub fn pool(&self) -> &Arc<Pool> {
        &self.pool
    }

    pub fn add_to_pool(&mut self, gleaned: Pool) {
        Arc::make_mut(&mut self.pool).merge(gleaned, self.room.pooled_runs);
    }

    /// Says whether the front got better.
    pub fn insert(&mut self, solution: Solution) -> bool {
        let (setups, cost) = (solution.setups(), solution.cost);
        if !self.staircase.admits(setups, cost) {
            return false;
        }
        let newest = Arc::new(solution.runs().to_vec());
        let place = self.niches.partition_point(|niche| niche.best.setups() < setups);
        if cost == self.staircase.cost_at(setups) {
            let niche = &mut self.niches[place];
            niche.newest = newest;
            if solution.leftovers < niche.best.leftovers {
                niche.best = solution;
            }
            return false;
        }
        self.niches.retain(|niche| niche.best.setups() < setups || niche.best.cost < cost);
        self.niches.insert(place, Niche { best: solution, newest });
        let point = |niche: &Niche| (niche.best.setups(), niche.best.cost);
        if self.niches.len() > self.room.points {
            self.niches.remove(least_missed(&self.niches, point));
        }
        let staircase = Staircase::new(self.niches.iter().map(point));
        std::mem::replace(&mut self.staircase, staircase) != self.staircase
    }
}

/// The inner point of a front whose loss takes the least area from it.
pub fn least_missed<T>(front: &[T], point: impl Fn(&T) -> (usize, Money)) -> usize {
    let area = |index: usize| {
        let (before, here, after) =
            (point(&front[index - 1]), point(&front[index]), point(&front[index + 1]));
        (before.1 - here.1).saturating_mul((after.0 - here.0) as Money)
    };
    (1..front.len() - 1).min_by_key(|&index| area(index)).unwrap_or(1)
}
