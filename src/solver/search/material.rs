//! The search on one material: which task comes next, and what becomes of its report.

use std::sync::Arc;

use super::assignment::{Assignment, Origin, Receipt};
use super::steps::Steps;
use super::weights::Weights;
use crate::model::check_plan;
use crate::solver::context::Offspring;
use crate::solver::heuristics::{first_fit, polish, polish_budget};
use crate::solver::instance::{Instance, Material};
use crate::solver::parameters::Parameters;
use crate::solver::random::Random;
use crate::solver::state::{Finding, State};
use crate::solver::task::Task;

/// What a report made better.
#[derive(Clone, Copy, Default)]
pub struct Gain {
    pub plan: bool,
    pub least_cost: bool,
    pub bound: bool,
}

impl Gain {
    pub fn is_any(self) -> bool {
        self.plan || self.bound
    }
}

pub struct MaterialSearch {
    pub material: Material,
    pub state: State,
    weights: Weights,
    steps: Steps,
    tasks: u64,
    /// The work up to the last improvement.
    improved_at: u64,
}

impl MaterialSearch {
    pub fn new(material: Material, parameters: Arc<Parameters>, max_plans: usize) -> Self {
        let mut state = State::new(Instance::new(&material.problem), parameters, max_plans);
        let (weights, steps) = (Weights::new(&mut state), Steps::new(&state));
        Self { material, state, weights, steps, tasks: 0, improved_at: 0 }
    }

    pub fn has_stalled(&self) -> bool {
        let Parameters { stall_factor, stall_work, .. } = *self.state.parameters;
        let is_long_ago = self.state.spent > stall_factor * self.improved_at + stall_work;
        self.state.is_solved() || !self.state.archive.is_empty() && is_long_ago
    }

    /// The items, runs and cuts of a plan.
    pub fn mean_lines(&self) -> f64 {
        let State { instance, archive, .. } = &self.state;
        let plans = archive.staircase().steps().len();
        let runs = (0..plans).flat_map(|step| &archive.best(step).runs);
        let lines: usize = runs.map(|run| 1 + run.pattern.cuts.len()).sum();
        instance.items.len() as f64 + lines as f64 / plans.max(1) as f64
    }

    /// The material with the lowest gets the next task: first those without a plan, then by work for
    /// each item. That counts for less while the least cost has a wide gap.
    pub fn priority(&self) -> (bool, u64) {
        let State { instance, parameters, archive, spent, .. } = &self.state;
        let work = (spent + self.tasks * parameters.first_turn) / instance.items.len() as u64;
        let urgency = 1.0 + parameters.material_urgency * self.state.urgency().min(1.0);
        (!archive.is_empty(), (work as f64 / urgency) as u64)
    }

    /// A step that is due, or else an operator. `None` if none applies.
    pub fn select(&mut self, random: &mut Random) -> Option<Assignment> {
        let step = self.steps.select(&self.state, self.tasks);
        let (origin, task) = step.or_else(|| self.select_operator(random))?;
        self.tasks += 1;
        Some(Assignment::new(origin, task, &self.state, random))
    }

    fn select_operator(&mut self, random: &mut Random) -> Option<(Origin, Task)> {
        let Parameters { first_turn, turn, turn_share, .. } = *self.state.parameters;
        let turn = ((self.state.spent as f64 * turn_share) as u64).max(first_turn).min(turn);
        let (operator, usage) = self.weights.select(&self.state, turn)?;
        let (name, makes_invalid_offspring) = (operator.name(), operator.makes_invalid_offspring());
        Some((
            Origin { name, makes_invalid_offspring, charged: turn },
            operator.task(&mut self.state, usage, random),
        ))
    }

    /// Only a plan that passes the independent checker is kept.
    pub fn archive(&mut self, offspring: Offspring, finding: Finding) -> Gain {
        let (state, mut gain) = (&mut self.state, Gain::default());
        if let (Some(pool), Some(clusters)) = (&mut state.pool, offspring.pool) {
            Arc::make_mut(pool).merge(clusters, state.parameters.covering_pool_runs);
        }
        let least_cost = state.front().least_cost();
        for solution in offspring.plans {
            let filled = solution.filled(&state.instance);
            for (solution, is_parent) in
                [(solution, true)].into_iter().chain(filled.map(|filled| (filled, false)))
            {
                let verdict = check_plan(
                    &self.material.problem,
                    &self.material.plan(&state.instance, &solution.runs),
                );
                debug_assert_eq!(verdict, Ok(()));
                gain.plan |= verdict.is_ok() && state.archive.insert(solution, is_parent);
            }
        }
        (gain.least_cost, gain.bound) =
            (state.front().least_cost() < least_cost, state.learn(finding));
        debug_assert!(
            state
                .front()
                .steps()
                .iter()
                .all(|step| state.bounds.staircase().cost_at(step.setups) <= step.cost)
        );
        gain
    }

    pub fn reward(&mut self, receipt: Receipt, gain: Gain) {
        self.state.spent += receipt.work;
        if gain.plan {
            self.state.plan_found_at = self.state.spent;
        }
        if gain.least_cost {
            self.state.leanest_found_at = self.state.spent;
        }
        self.weights.reward(&self.state, receipt, gain.is_any());
        self.steps.note(&self.state, receipt);
        if gain.is_any() {
            self.improved_at = self.state.spent;
        }
    }

    /// With the plan to start from, if there is one. `None` if there is proved to be no plan.
    pub fn first_fit(&self, random: &mut Random) -> Option<Assignment> {
        let start = self.material.start.clone();
        let task = Task::new(0, |context| {
            if !start.is_empty() {
                context.offer(start);
            }
            first_fit(context);
        });
        let assign = || Assignment::new(Origin::step("first_fit"), task, &self.state, random);
        self.state.bounds.obstacle().is_none().then(assign)
    }

    /// Breaks the ties of the plan on one step of the front, if that is still there.
    pub fn polish(&self, step: usize, random: &mut Random) -> Option<Assignment> {
        let steps = self.state.front().steps().len();
        let plan = (step < steps).then(|| self.state.archive.best(step).clone())?;
        let (_, least) = polish_budget(&self.state.instance, &self.state.parameters);
        let work = (self.state.spent / 100 / steps as u64).max(least);
        let task = Task::new(work, |context| polish(context, plan));
        Some(Assignment::new(Origin::step("polish"), task, &self.state, random))
    }
}
