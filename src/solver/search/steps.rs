//! The steps that come before the operators when they are due: first plans, and the bounds that are worked out once.

use super::assignment::{Origin, Receipt};
use crate::solver::bounds::{Relaxation, least_cost, refute_by_objects, relax, relax_from};
use crate::solver::heuristics::{construct, pack_one_of_each, repack_for_material, round};
use crate::solver::instance::{INFINITE_COST, Money};
use crate::solver::lp::Master;
use crate::solver::solution::Solution;
use crate::solver::state::{Finding, State};
use crate::solver::task::Task;

const FIRST_CONSTRUCTION: Origin = Origin::step("first_construction");
const FIRST_REPACKING: Origin = Origin::step("first_repacking");
pub const RELAXATION: Origin = Origin::step("relaxation");
const BIN_PACKING: Origin = Origin { makes_invalid_offspring: true, ..Origin::step("bin_packing") };
const OBJECT_COUNT: Origin = Origin::step("object_count");
const SHORTEST_PATH: Origin = Origin::step("shortest_path");

struct Step {
    /// The work of the search after which it is due. `None` when it is under way or done.
    due: Option<u64>,
    work: u64,
}

impl Step {
    fn take(&mut self, spent: u64) -> Option<u64> {
        self.due.take_if(|due| *due <= spent).map(|_| self.work)
    }

    /// With twice the work, once the operators have had `pause` times as much.
    fn try_again(&mut self, spent: u64, pause: f64) {
        (self.due, self.work) = (Some(spent + (pause * self.work as f64) as u64), 2 * self.work);
    }
}

pub struct Steps {
    first_repacking: Step,
    first_construction: Step,
    relaxation: Step,
    bin_packing: Step,
    object_count: Step,
    shortest_path: Step,
}

impl Steps {
    pub fn new(state: &State) -> Self {
        let State { instance, parameters, .. } = state;
        let (items, repacks) = (instance.items.len(), state.needs_repacking());
        let lp_delay = parameters.lp_delay
            * (Master::rows(instance).count.min(parameters.lp_rows) as u64).pow(3);
        Self {
            first_repacking: Step {
                due: repacks.then_some(0),
                work: parameters.first_repacking_work * items as u64,
            },
            // The grouped LP takes long, and leads to no plan.
            first_construction: Step { due: (items > parameters.lp_rows).then_some(0), work: 1 },
            relaxation: if repacks {
                Step { due: Some(lp_delay), work: parameters.lp_work_beside_repacking }
            } else {
                Step { due: Some(0), work: parameters.lp_work }
            },
            bin_packing: Step {
                due: Some(if repacks { lp_delay } else { 0 }),
                work: parameters.bin_packing_work,
            },
            object_count: Step {
                due: (!instance.allows_subpatterns()).then_some(parameters.object_count_after),
                work: parameters.object_count_work,
            },
            shortest_path: Step {
                due: Some(parameters.shortest_path_after),
                work: parameters.shortest_path_work,
            },
        }
    }

    /// `tasks` are those of the search so far.
    pub fn select(&mut self, state: &State, tasks: u64) -> Option<(Origin, Task)> {
        if state.archive.is_empty() && state.root.is_none() {
            // There is nothing to repack, so the LP need not wait.
            self.relaxation.due = self.relaxation.due.map(|_| 0);
        }
        let spent = state.spent;
        let bound = state.lower_bound();
        if let Some(work) = self.first_construction.take(spent) {
            let budget =
                bound + (bound as f64 * state.parameters.construction_lean_margin) as Money;
            Some((FIRST_CONSTRUCTION, Task::new(work, move |context| construct(context, budget))))
        } else if !state.archive.is_empty()
            && let Some(work) = self.first_repacking.take(spent)
        {
            let parent = state.archive.leanest_parent();
            Some((
                FIRST_REPACKING,
                Task::new(work, move |context| repack_for_material(context, &parent, bound)),
            ))
        } else if let Some(work) = self.relaxation.take(spent) {
            Some((RELAXATION, relaxation(state, work)))
        } else if tasks >= 2
            && let Some(work) = self.bin_packing.take(spent)
        {
            Some((
                BIN_PACKING,
                Task::with_finding(work, |context| {
                    Finding::FewestSetups(pack_one_of_each(context))
                }),
            ))
        } else if state.archive.is_empty()
            && let Some(work) = self.object_count.take(spent)
        {
            Some((
                OBJECT_COUNT,
                Task::with_finding(work, |context| {
                    refute_by_objects(context).map_or(Finding::Nothing, Finding::Obstacle)
                }),
            ))
        } else if state.has_gap()
            && let Some(work) = self.shortest_path.take(spent)
        {
            Some((
                SHORTEST_PATH,
                Task::with_finding(work, |context| {
                    least_cost(context).map_or(Finding::Nothing, Finding::LeastCost)
                }),
            ))
        } else {
            None
        }
    }

    pub fn note(&mut self, state: &State, receipt: Receipt) {
        let spent = state.spent;
        let was_cut_short =
            |step: Origin| receipt.was_cut_short && receipt.origin.name == step.name;
        if was_cut_short(RELAXATION) && state.root.is_some() {
            self.relaxation.try_again(
                spent,
                if state.needs_repacking() { state.parameters.lp_pause } else { 0.5 },
            );
        } else if was_cut_short(BIN_PACKING) {
            self.bin_packing.try_again(spent, 8.5);
        }
    }
}

pub fn relaxation(state: &State, work: u64) -> Task {
    let root = state.root.clone();
    let known = state.archive.leanest().map(Solution::patterns).unwrap_or_default();
    Task::with_finding(work, move |context| {
        let relaxation = match root {
            Some(root) => relax_from(context, (*root).clone(), INFINITE_COST),
            None => relax(context, &known, INFINITE_COST),
        };
        if let Ok(Relaxation { master: Some(master), .. }) = &relaxation {
            round(context, master);
        }
        Finding::Relaxation(relaxation.map(Box::new))
    })
}
