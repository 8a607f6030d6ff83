//! `hybrid`: an adaptive large neighbourhood search on a Pareto archive, with bounds.

mod assignment;
mod material;
mod steps;
mod sum;
#[cfg(test)]
mod tests;
mod threads;
mod weights;

use std::sync::Arc;
use std::time::Duration;

use super::control::{Clock, NoPlan, Outcome, StoppedBy, Watcher};
use super::heuristics::polish_budget;
use super::instance::Material;
use super::parameters::Parameters;
use super::pricing::Knapsack;
use super::random::Random;
use super::settings::Settings;
use super::shortage;
use super::staircase::Favourites;
use super::statistics::{Record, Statistics};
use crate::model::{Front, Problem, Uncut};
use assignment::{Assignment, Receipt};
use material::{Gain, MaterialSearch};
use threads::{Threads, with_threads};

/// What a long front is thinned to.
const FEWEST_PLANS: usize = 8;
const MOST_PLANS: usize = 400;

pub(super) fn search(
    problem: &Problem,
    parameters: &Parameters,
    settings: &Settings,
    clock: &Clock,
    watcher: &dyn Watcher,
) -> Outcome {
    let mut statistics = Statistics::default();
    let shortage = problem
        .cuts_what_fits
        .then(|| shortage::settle(problem, parameters, settings, clock, &mut statistics));
    let (rest, uncut) = match shortage.transpose() {
        Ok(settled) => settled.unzip(),
        Err(no_plan) => {
            let stopped_by =
                clock.stopped().unwrap_or(if matches!(no_plan, NoPlan::Impossible { .. }) {
                    StoppedBy::Proof
                } else {
                    StoppedBy::TimeLimit
                });
            return Outcome {
                front: Err(no_plan),
                iterations: 0,
                stopped_by,
                non_dominated: None,
                statistics,
            };
        }
    };
    let problem = rest.as_ref().unwrap_or(problem);
    let mut search = Search {
        uncut: uncut.flatten(),
        statistics,
        ..Search::new(problem, parameters, settings, clock, watcher)
    };
    search.first_fit();
    let shares =
        search.materials.iter().map(|own| polish_budget(&own.state.instance, parameters).0);
    let loop_clock = clock.until(1.0 - shares.fold(0.0, f64::max));
    // Reports in the sequence of their tasks make a search repeatable, at the price of some waiting.
    let in_sequence = settings.iterations.is_some();
    let (cause, iterations) = with_threads(settings.threads, in_sequence, &loop_clock, |threads| {
        (search.run(threads, &loop_clock), threads.finished())
    });
    search.polish();
    let front = search.front();
    let is_complete = front.as_ref().is_ok_and(|front| front.complete);
    let stopped_by = if is_complete { StoppedBy::Proof } else { cause };
    Outcome { front, iterations, stopped_by, non_dominated: None, statistics: search.statistics }
}

struct Search<'a> {
    materials: Vec<MaterialSearch>,
    max_plans: usize,
    answer_lines: usize,
    favourites: Favourites,
    uncut: Option<Uncut>,
    random: Random,
    settings: &'a Settings,
    clock: &'a Clock<'a>,
    watcher: &'a dyn Watcher,
    statistics: Statistics,
    /// The watcher has not seen the best front yet, and the time before which it will not.
    has_news: bool,
    quiet_until: Duration,
}

impl<'a> Search<'a> {
    fn run(&mut self, threads: &mut Threads, clock: &Clock) -> StoppedBy {
        loop {
            self.show_progress(threads.finished());
            let cause = self.reason_to_stop(threads.finished(), clock);
            // Select an operator, a target and a parent for each thread that has room.
            while cause.is_none() && threads.has_room(self.settings.iterations) {
                let Some((material, assignment)) = self.select() else { break };
                threads.start(material, assignment);
            }
            // Apply them. Tasks that the clock cuts short may still find something.
            let waits = matches!(cause, None | Some(StoppedBy::TimeLimit | StoppedBy::Cancelled));
            let Some((material, report)) = waits.then(|| threads.finish()).flatten() else {
                return cause.unwrap_or(StoppedBy::Stalled);
            };
            // Archive the offspring, and reward their operator.
            let gain = self.materials[material].archive(report.offspring, report.finding);
            self.materials[material].reward(report.receipt, gain);
            self.record(report.receipt, gain);
        }
    }

    fn select(&mut self) -> Option<(usize, Assignment)> {
        let open = self.materials.iter_mut().enumerate().filter(|(_, own)| !own.state.is_solved());
        let (material, search) = open.min_by_key(|(_, search)| search.priority())?;
        Some((material, search.select(&mut self.random)?))
    }

    fn reason_to_stop(&self, iterations: u64, clock: &Clock) -> Option<StoppedBy> {
        let states = || self.materials.iter().map(|search| &search.state);
        if states().all(|state| state.is_solved())
            || states().any(|state| state.bounds.obstacle().is_some())
        {
            Some(StoppedBy::Proof)
        } else if self.settings.iterations.is_some_and(|most| iterations >= most) {
            Some(StoppedBy::Iterations)
        } else if self.settings.stop_when_stalled
            && self.materials.iter().all(MaterialSearch::has_stalled)
        {
            Some(StoppedBy::Stalled)
        } else {
            clock.stopped()
        }
    }

    fn new(
        problem: &Problem,
        parameters: &Parameters,
        settings: &'a Settings,
        clock: &'a Clock<'a>,
        watcher: &'a dyn Watcher,
    ) -> Self {
        let max_plans =
            (parameters.archive_size / problem.items.len().max(1)).clamp(FEWEST_PLANS, MOST_PLANS);
        let materials = Material::all_of(problem);
        let many = materials.len() > 1;
        let covering_pool_runs = parameters.covering_pool_runs / materials.len().max(1);
        let setup_list = parameters.setup_list / materials.len().clamp(1, 8);
        let parameters =
            Arc::new(Parameters { covering_pool_runs, setup_list, ..parameters.clone() });
        let setup_cost = problem.setup_cost.millionths();
        let search = |material| {
            // The sum is thinned last, so each material keeps more plans than the answer has.
            let mut search = MaterialSearch::new(
                material,
                parameters.clone(),
                if many { max_plans.max(32) } else { max_plans },
            );
            let (unit, setups) =
                (search.state.instance.cost_unit.millionths(), search.material.start.len());
            search.state.archive.favourites = Favourites { setup_cost: (setup_cost, unit), setups };
            search
        };
        let setups = problem.start.as_ref().map_or(0, |plan| plan.setups(problem));
        Self {
            materials: materials.into_iter().map(search).collect(),
            max_plans,
            answer_lines: parameters.answer_lines,
            favourites: Favourites { setup_cost: (setup_cost, 1), setups },
            uncut: None,
            random: Random::new(settings.seed),
            settings,
            clock,
            watcher,
            statistics: Statistics::default(),
            has_news: true,
            quiet_until: Duration::ZERO,
        }
    }

    fn first_fit(&mut self) {
        for material in 0..self.materials.len() {
            let assignment = self.materials[material].first_fit(&mut self.random);
            self.run_now(material, assignment);
        }
    }

    /// Breaks the ties of each plan, from the leanest on.
    fn polish(&mut self) {
        let clock = self.clock;
        for material in 0..self.materials.len() {
            let steps = (0..self.materials[material].state.front().steps().len()).rev();
            for step in steps.take_while(|_| clock.stopped().is_none()) {
                let assignment = self.materials[material].polish(step, &mut self.random);
                self.run_now(material, assignment);
            }
        }
    }

    fn run_now(&mut self, material: usize, assignment: Option<Assignment>) {
        let Some(assignment) = assignment else { return };
        let report = assignment.run(&mut Knapsack::default(), self.clock);
        let gain = self.materials[material].archive(report.offspring, report.finding);
        self.record(report.receipt, gain);
    }

    /// Putting a large front together takes time, so it gets at most a thirtieth of it.
    fn show_progress(&mut self, iterations: u64) {
        self.watcher.progress(iterations);
        let start = self.clock.elapsed();
        if self.has_news
            && start >= self.quiet_until
            && let Ok(front) = self.front()
        {
            self.watcher.improved(&front);
            self.has_news = false;
            self.quiet_until = start + (self.clock.elapsed() - start) * 30;
        }
    }

    fn record(&mut self, Receipt { origin, work, time, invalid, .. }: Receipt, gain: Gain) {
        self.has_news |= gain.is_any();
        let (statistics, improvements) = (&mut self.statistics, gain.is_any().into());
        statistics.add(origin.name, Record { calls: 1, improvements, invalid, time, work });
        let has_plans = || self.materials.iter().all(|search| !search.state.archive.is_empty());
        let is_first = statistics.first_plan.is_none() && gain.plan && has_plans();
        for (moment, is_now) in [
            (&mut statistics.first_plan, is_first),
            (&mut statistics.relaxation, origin.name == steps::RELAXATION.name),
            (&mut statistics.leanest_plan, gain.least_cost),
            (&mut statistics.best_plan, gain.plan),
        ] {
            *moment = is_now.then(|| self.clock.elapsed()).or(*moment);
        }
    }

    fn front(&self) -> Result<Front, NoPlan> {
        for MaterialSearch { material, state, .. } in &self.materials {
            if let Some(obstacle) = state.bounds.obstacle() {
                let obstacle = material.obstacle_in_whole(obstacle.clone());
                return Err(NoPlan::Impossible { material: material.number, obstacle });
            }
        }
        match self.materials.iter().find(|search| search.state.archive.is_empty()) {
            Some(search) => Err(NoPlan::NotFound { material: search.material.number }),
            None => Ok(Front {
                uncut: self.uncut.clone(),
                ..sum::front(&self.materials, self.plans_in_answer(), self.favourites)
            }),
        }
    }

    /// No more than can be written in a small share of the time limit.
    fn plans_in_answer(&self) -> usize {
        let lines: f64 = self.materials.iter().map(MaterialSearch::mean_lines).sum();
        let seconds = self.settings.time_limit.as_secs_f64().max(1.0);
        ((self.answer_lines as f64 * seconds / lines) as usize).clamp(FEWEST_PLANS, self.max_plans)
    }
}
