//! The front as callers get it. Only checked plans enter it.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::warnings::warnings;
use super::writing::write_plan;
use super::{Failure, PlanDocument, RemnantIds};
use crate::model::{Cost, Front, Length, Point, Problem, check_plan};
use crate::order::{AlgorithmName, Order, Unit, Warning};
use crate::solver::{Algorithm, Outcome, Settings, StoppedBy};

/// The Pareto set of cutting plans: material against setups.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct FrontDocument {
    /// The order's `reference`.
    #[schema(example = "PO-4711")]
    pub reference: Option<String>,
    pub unit: Unit,
    /// The `setups` of the plan with the least `total_cost`. Null while there is no plan.
    #[schema(example = 3)]
    pub recommended: Option<usize>,
    pub bounds: Option<Bounds>,
    /// Proved: this is the whole Pareto front.
    pub complete: bool,
    /// With `cut_what_fits`: the pieces that no plan of this front makes. Costs and bounds are those of the rest.
    #[serde(default)]
    pub uncut: Vec<UncutRow>,
    /// Proved: no plan leaves less uncut, by priority.
    #[serde(default)]
    pub uncut_proved: bool,
    /// The plan of the order's `start_from`.
    pub baseline: Option<Baseline>,
    /// What is legal, but seldom meant.
    #[serde(default)]
    pub warnings: Vec<Warning>,
    pub search: Option<SearchReport>,
    /// By rising `setups` and strictly falling `material_cost`.
    pub plans: Vec<PlanDocument>,
}

/// What is proved about every plan for the order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Bounds {
    /// No plan has fewer setups.
    #[schema(example = 1)]
    pub setups: usize,
    /// No plan costs less material.
    pub material_cost: Cost,
    /// Where pieces are left uncut: the plan that leaves least, by priority, leaves at least this length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uncut_length: Option<Length>,
}

/// The pieces of one item row that are not made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct UncutRow {
    #[schema(example = "frame-top")]
    pub id: String,
    /// The index in the order's `items`, from 0.
    pub row: usize,
    /// Of one piece.
    pub length: Length,
    #[schema(example = 2)]
    pub pieces: u64,
}

/// The figures of a plan that came with the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Baseline {
    #[schema(example = 5)]
    pub setups: usize,
    pub material_cost: Cost,
}

/// How the search ran.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct SearchReport {
    pub algorithm: AlgorithmName,
    pub seed: u64,
    /// The threads that it used.
    #[schema(example = 1)]
    pub threads: usize,
    /// The offspring that it made.
    pub iterations: u64,
    pub elapsed_ms: u64,
    /// Null while it runs.
    pub stopped_by: Option<StopCause>,
    /// Once `moga` has ended: the non-dominated individuals of its last population, equal ones included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub non_dominated: Option<usize>,
}

/// Why a search ended. `stalled` happens only when the order sets no limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum StopCause {
    Proof,
    TimeLimit,
    Iterations,
    Stalled,
    Cancelled,
}

impl SearchReport {
    pub fn new(
        settings: &Settings,
        iterations: u64,
        elapsed: Duration,
        stopped_by: Option<StoppedBy>,
    ) -> Self {
        Self {
            algorithm: match settings.algorithm {
                Algorithm::Hybrid(_) => AlgorithmName::Hybrid,
                Algorithm::Moga(_) => AlgorithmName::Moga,
                Algorithm::None => AlgorithmName::None,
            },
            seed: settings.seed,
            threads: settings.threads,
            iterations,
            elapsed_ms: elapsed.as_millis() as u64,
            stopped_by: stopped_by.map(|cause| match cause {
                StoppedBy::Proof => StopCause::Proof,
                StoppedBy::TimeLimit => StopCause::TimeLimit,
                StoppedBy::Iterations => StopCause::Iterations,
                StoppedBy::Stalled => StopCause::Stalled,
                StoppedBy::Cancelled => StopCause::Cancelled,
            }),
            non_dominated: None,
        }
    }
}

impl FrontDocument {
    /// Before the first plan.
    pub fn empty(order: &Order) -> Self {
        Self { warnings: order.warnings(), ..Self::blank(order) }
    }

    fn blank(order: &Order) -> Self {
        Self {
            reference: order.reference.clone(),
            unit: order.unit,
            recommended: None,
            bounds: None,
            complete: false,
            uncut: Vec::new(),
            uncut_proved: false,
            baseline: None,
            warnings: Vec::new(),
            search: None,
            plans: Vec::new(),
        }
    }

    /// `problem` is that of `order`.
    pub fn new(
        order: &Order,
        problem: &Problem,
        front: &Front,
        search: SearchReport,
    ) -> Result<Self, Failure> {
        check_front(problem, front).map_err(Failure::rejected)?;
        let (lots, ids) = (order.lots(), RemnantIds::new(order));
        let plans = front.points.iter().map(|point| write_plan(order, problem, &lots, &ids, point));
        let plans: Vec<_> = plans.collect();
        let bounds = Bounds {
            setups: front.setups_bound,
            material_cost: front.material_cost_bound,
            uncut_length: front.uncut.as_ref().map(|uncut| uncut.length_bound),
        };
        let baseline = problem.start.as_ref().map(|plan| Baseline {
            setups: plan.setups(problem),
            material_cost: plan.material_cost(problem),
        });
        let document = Self {
            bounds: Some(bounds),
            complete: front.complete,
            uncut: plans.first().map(uncut_rows).unwrap_or_default(),
            uncut_proved: front.uncut.as_ref().is_none_or(|uncut| uncut.is_proved),
            baseline,
            search: Some(search),
            plans,
            ..Self::blank(order)
        };
        Ok(document.with_recommendation(order))
    }

    /// Sets what follows from the plans: `recommended`, and the warnings, some of which are about it.
    pub fn with_recommendation(mut self, order: &Order) -> Self {
        let cheapest = self.plans.iter().min_by_key(|plan| plan.total_cost);
        self.recommended = cheapest.map(|plan| plan.setups);
        self.warnings = warnings(order, &self);
        self
    }

    pub fn from_outcome(
        order: &Order,
        problem: &Problem,
        settings: &Settings,
        outcome: &Outcome,
        elapsed: Duration,
    ) -> Result<Self, Failure> {
        let search =
            SearchReport::new(settings, outcome.iterations, elapsed, Some(outcome.stopped_by));
        let search = SearchReport { non_dominated: outcome.non_dominated, ..search };
        match &outcome.front {
            Ok(front) => Self::new(order, problem, front, search),
            Err(cause) => Err(Failure::explain(order, problem, cause, outcome.stopped_by)),
        }
    }

    pub fn plan(&self, setups: usize) -> Option<&PlanDocument> {
        self.plans.iter().find(|plan| plan.setups == setups)
    }

    pub fn recommended_plan(&self) -> Option<&PlanDocument> {
        self.plan(self.recommended?)
    }

    /// Without the patterns and items of the plans.
    pub fn summary(&self) -> Self {
        let plans = self.plans.iter().map(|plan| PlanDocument {
            lengths: plan.lengths.clone(),
            stock_used: plan.stock_used.clone(),
            remnants: plan.remnants.clone(),
            patterns: Vec::new(),
            items: Vec::new(),
            ..*plan
        });
        Self {
            reference: self.reference.clone(),
            bounds: self.bounds.clone(),
            uncut: self.uncut.clone(),
            warnings: self.warnings.clone(),
            search: self.search.clone(),
            plans: plans.collect(),
            ..*self
        }
    }
}

fn uncut_rows(plan: &PlanDocument) -> Vec<UncutRow> {
    let short = plan.items.iter().enumerate().filter(|(_, item)| item.uncut() > 0);
    let rows = short.map(|(row, item)| UncutRow {
        id: item.id.clone(),
        row,
        length: item.length,
        pieces: item.uncut(),
    });
    rows.collect()
}

fn check_front(problem: &Problem, front: &Front) -> Result<(), String> {
    if front.uncut.is_some() && !problem.cuts_what_fits {
        return Err("pieces are left uncut".to_owned());
    }
    let rest = front.uncut.as_ref().map(|uncut| problem.without(&uncut.pieces));
    for point in &front.points {
        check_point(rest.as_ref().unwrap_or(problem), front, point)
            .map_err(|cause| format!("in the plan with {} setups, {cause}", point.setups))?;
    }
    let trades = |a: &Point, b: &Point| a.setups < b.setups && a.material_cost > b.material_cost;
    if front.points.is_empty() || !front.points.is_sorted_by(trades) {
        return Err("the plans are not a Pareto set".to_owned());
    }
    Ok(())
}

fn check_point(problem: &Problem, front: &Front, point: &Point) -> Result<(), String> {
    let plan = &point.plan;
    check_plan(problem, plan).map_err(|violation| violation.to_string())?;
    let pieces = plan
        .runs
        .iter()
        .try_fold(0u64, |sum, run| sum.checked_add(run.pattern.pieces().checked_mul(run.repeat)?));
    let cost_bound = point.material_cost_bound.max(front.material_cost_bound);
    let setups_bound = point.setups_bound.max(front.setups_bound);
    if pieces.is_none() {
        Err("the pieces are too many to count".to_owned())
    } else if point.material_cost != plan.material_cost(problem) {
        Err("the cost is wrong".to_owned())
    } else if point.setups != plan.setups(problem) {
        Err("the setups are miscounted".to_owned())
    } else if point.material_cost < cost_bound || point.setups < setups_bound {
        Err("a bound is false".to_owned())
    } else {
        Ok(())
    }
}
