//! The default search: the paper's evolutionary frame with an archive, stronger operators and proofs.

mod archive;
mod breeding;
mod crew;
mod material;
mod shares;
mod split;
mod sum;
mod task;
mod variation;

use std::time::Duration;

use super::control::{Clock, NoPlan, Outcome, Settings, StoppedBy, Watcher};
use super::random::Random;
use crate::model::{Front, Problem};
use archive::Room;
use crew::Crew;
use material::Material;

/// The share of the time for the search. The rest is for breaking ties.
const SEARCH_SHARE: f64 = 0.985;
/// The runs in the pools of all materials. Each takes about 100 bytes.
const POOLED_RUNS: usize = 300_000;

pub(super) fn search(
    problem: &Problem,
    settings: &Settings,
    clock: &Clock,
    watcher: &dyn Watcher,
) -> Outcome {
    let mut random = Random::new(settings.seed);
    // Plans of large orders are large, so fewer of them are kept.
    let most_points = (40_000 / problem.items.len().max(1)).clamp(8, 400);
    let shares = split::by_material(problem);
    let room = Room { points: most_points, pooled_runs: POOLED_RUNS / shares.len().max(1) };
    let start = |share| Material::start(share, room, &mut random, clock);
    let materials = shares.into_iter().map(start).collect();
    let mut search = Search {
        materials,
        most_points,
        random,
        iterations: 0,
        news: true,
        next_report: Duration::ZERO,
    };
    let search_clock = clock.until(SEARCH_SHARE);
    // Results in the sequence of their tasks make a search repeatable, at the price of some waiting.
    let in_sequence = settings.iterations.is_some();
    let stopped_by = crew::with_crew(settings.threads, in_sequence, &search_clock, |crew| {
        search.evolve(crew, settings, &search_clock, watcher)
    });
    for material in &mut search.materials {
        material.polish(&mut search.random, clock);
    }
    let front = search.front();
    let stopped_by = if front.as_ref().is_ok_and(|front| front.complete) {
        StoppedBy::Proof
    } else {
        stopped_by
    };
    Outcome { front, iterations: search.iterations, stopped_by, non_dominated: None }
}

struct Search {
    materials: Vec<Material>,
    most_points: usize,
    random: Random,
    iterations: u64,
    /// The watcher has not seen the best front yet.
    news: bool,
    next_report: Duration,
}

impl Search {
    fn evolve(
        &mut self,
        crew: &mut Crew,
        settings: &Settings,
        clock: &Clock,
        watcher: &dyn Watcher,
    ) -> StoppedBy {
        let mut dealt = 0;
        loop {
            self.report(clock, watcher);
            if let Some(cause) = self.reason_to_stop(settings, clock) {
                // Tasks that the clock cut short may still have found something.
                while matches!(cause, StoppedBy::TimeLimit | StoppedBy::Cancelled)
                    && self.collect(crew)
                {}
                return cause;
            }
            while crew.has_room() && settings.iterations.is_none_or(|most| dealt < most) {
                let open = self
                    .materials
                    .iter_mut()
                    .enumerate()
                    .filter(|(_, material)| !material.is_solved());
                let Some((index, material)) = open.min_by_key(|(_, material)| material.turn())
                else {
                    break;
                };
                crew.give(index, material.deal(&mut self.random));
                dealt += 1;
            }
            self.collect(crew);
        }
    }

    fn collect(&mut self, crew: &mut Crew) -> bool {
        let Some((index, result)) = crew.take() else { return false };
        self.news |= self.materials[index].absorb(result);
        self.iterations += 1;
        true
    }

    fn reason_to_stop(&self, settings: &Settings, clock: &Clock) -> Option<StoppedBy> {
        let materials = || self.materials.iter();
        if materials().all(Material::is_solved)
            || materials().any(|material| material.obstacle().is_some())
        {
            Some(StoppedBy::Proof)
        } else if settings.iterations.is_some_and(|most| self.iterations >= most) {
            Some(StoppedBy::Iterations)
        } else if settings.stop_when_stalled && materials().all(Material::has_stalled) {
            Some(StoppedBy::Stalled)
        } else {
            clock.stopped()
        }
    }

    /// Putting a large front together takes time, so it gets at most a thirtieth of it.
    fn report(&mut self, clock: &Clock, watcher: &dyn Watcher) {
        watcher.progress(self.iterations);
        let start = clock.elapsed();
        if self.news
            && start >= self.next_report
            && let Ok(front) = self.front()
        {
            watcher.improved(&front);
            self.news = false;
            self.next_report = start + (clock.elapsed() - start) * 30;
        }
    }

    fn front(&self) -> Result<Front, NoPlan> {
        for material in &self.materials {
            if let Some(obstacle) = material.obstacle() {
                return Err(NoPlan::Impossible {
                    material: material.share.number,
                    obstacle: material.share.name_items(obstacle),
                });
            }
        }
        match self.materials.iter().find(|material| material.archive.is_empty()) {
            Some(material) => Err(NoPlan::NotFound { material: material.share.number }),
            None => Ok(sum::front(&self.materials, self.most_points)),
        }
    }
}
