//! All that is known of one material. Operators choose their tasks from it.

mod archive;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use archive::{Archive, Parent};

use super::bounds::{CountCut, LowerBounds, Proof, Relaxation, SetupProof, SetupProofs};
use super::control::Obstacle;
use super::heuristics::Repacking;
use super::instance::{INFINITE_COST, Instance, Money};
use super::lp::Master;
use super::parameters::{ByKind, Parameters};
use super::pool::Pool;
use super::staircase::Staircase;
use crate::model::Run;

/// What an annealing moves through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Walk {
    Plans,
    /// Runs whose patterns are empty.
    Repeats,
}

/// What a task learned besides plans.
pub enum Finding {
    Nothing,
    /// Where a walk toward so many setups ended. It may be worse than the front.
    WalkEnd(Walk, usize, Vec<Run>),
    Relaxation(Result<Box<Relaxation>, Obstacle>),
    FewestSetups(usize),
    Obstacle(Obstacle),
    LeastCost(Money),
    /// With a bound on the cost.
    CountCuts(Vec<CountCut>, Money),
    Proof(Proof),
    SetupProof(Box<SetupProof>),
}

pub struct State {
    pub instance: Arc<Instance>,
    pub parameters: Arc<Parameters>,
    pub archive: Archive,
    pub bounds: LowerBounds,
    pub setup_proofs: SetupProofs,
    /// The work of all tasks so far.
    pub spent: u64,
    /// That up to the last better plan, and up to the last fall of the least cost.
    pub plan_found_at: u64,
    pub leanest_found_at: u64,
    /// The LP of the whole instance.
    pub root: Option<Arc<Master>>,
    /// Its work sufficed.
    pub root_is_solved: bool,
    /// The first is at the prices of the root.
    pub count_cuts: Arc<Vec<CountCut>>,
    pub walk_ends: BTreeMap<(Walk, usize), Parent>,
    /// Kept only if an operator asks for it.
    pub pool: Option<Arc<Pool>>,
}

impl State {
    pub fn new(instance: Instance, parameters: Arc<Parameters>, max_plans: usize) -> Self {
        Self {
            archive: Archive::new(max_plans),
            bounds: LowerBounds::new(&instance),
            setup_proofs: SetupProofs::default(),
            spent: 0,
            plan_found_at: 0,
            leanest_found_at: 0,
            root: None,
            root_is_solved: false,
            count_cuts: Arc::default(),
            walk_ends: BTreeMap::new(),
            pool: None,
            instance: Arc::new(instance),
            parameters,
        }
    }

    pub fn front(&self) -> &Staircase {
        self.archive.staircase()
    }

    pub fn lower_bound(&self) -> Money {
        self.bounds.staircase().least_cost()
    }

    /// Whether the least cost is still open.
    pub fn has_gap(&self) -> bool {
        self.front().least_cost() > self.lower_bound()
    }

    /// The share of the least cost that is not proved, in urgent gaps.
    pub fn urgency(&self) -> f64 {
        let least = self.front().least_cost();
        (least - self.lower_bound()) as f64 / least.max(1) as f64 / self.parameters.urgent_gap
    }

    pub fn is_solved(&self) -> bool {
        self.front() == self.bounds.staircase()
    }

    /// The budgets at which the front may have too many setups, each with how many. First comes the
    /// least cost, and then from the leanest plan on the most that each could cost and stay on the front.
    pub fn open_budgets(&self) -> Vec<(Money, usize)> {
        let (front, bounds) = (self.front(), self.bounds.staircase());
        let Some((leanest, others)) = front.steps().split_last() else { return Vec::new() };
        let mut budgets = vec![leanest.cost];
        budgets.extend(others.iter().rev().map(|step| step.cost - 1).chain([INFINITE_COST]));
        budgets.dedup();
        let open = |budget| {
            let gap = front.fewest_setups(budget)?.checked_sub(bounds.fewest_setups(budget)?)?;
            (gap > 0).then_some((budget, gap))
        };
        budgets.into_iter().filter_map(open).collect()
    }

    /// What the operators that prove gain in weight: more the longer the plans have stood still, and the
    /// fewer setups are left open.
    pub fn ripeness(&self) -> f64 {
        let Parameters { ripeness, most_ripeness, ripeness_after, .. } = *self.parameters;
        let open: usize = self.open_budgets().iter().map(|&(_, setups)| setups).sum();
        let calm =
            (self.spent - self.plan_found_at) as f64 / (self.plan_found_at + ripeness_after) as f64;
        (ripeness * calm / (open.max(1) as f64).powf(1.5)).min(most_ripeness)
    }

    /// With one stock type and runs of any length, some plan nearly always meets the LP bound rounded up.
    pub fn bound_is_tight(&self) -> bool {
        let instance = &self.instance;
        instance.tiers().count() == 1
            && !instance.has_credit()
            && !instance.is_too_short(1)
            && Master::rows(instance).count <= self.parameters.lp_rows
    }

    /// With a choice of stock, or beyond the LP, a dive is slow to find the least cost.
    pub fn needs_repacking(&self) -> bool {
        Repacking::suits(&self.instance) && !self.bound_is_tight()
    }

    /// Plans of such an instance are changed a few runs at a time.
    pub fn is_large(&self) -> bool {
        self.instance.items.len() > self.parameters.large_items
    }

    pub fn has_short_pieces(&self) -> bool {
        self.instance.pieces_per_object() >= self.parameters.short_pieces
    }

    /// The value for this kind of order.
    pub fn of_kind(&self, ByKind { short, long, exact }: ByKind) -> f64 {
        match (self.instance.has_exact_quantities(), self.has_short_pieces()) {
            (true, _) => exact,
            (false, true) => short,
            (false, false) => long,
        }
    }

    /// Says whether a bound rose.
    pub fn learn(&mut self, finding: Finding) -> bool {
        match finding {
            Finding::Nothing => false,
            Finding::WalkEnd(walk, setups, runs) => {
                self.walk_ends.insert((walk, setups), runs.into());
                false
            }
            Finding::Relaxation(Ok(relaxation)) => {
                self.instance = Arc::new(relaxation.priced);
                self.root = relaxation.master.map(Arc::new);
                self.root_is_solved = relaxation.is_solved;
                self.count_cuts = Arc::default();
                self.bounds.raise_cost(Ok(relaxation.bound))
            }
            Finding::Relaxation(Err(obstacle)) | Finding::Obstacle(obstacle) => {
                self.bounds.raise_cost(Err(obstacle))
            }
            Finding::LeastCost(cost) => self.bounds.raise_cost(Ok(cost)),
            Finding::CountCuts(cuts, cost) => {
                let all = Arc::make_mut(&mut self.count_cuts);
                all.extend(cuts);
                while all.len() > self.parameters.count_cuts {
                    all.remove(1);
                }
                self.bounds.raise_cost(Ok(cost))
            }
            Finding::FewestSetups(setups) => self.bounds.raise_setups(INFINITE_COST, setups),
            Finding::SetupProof(proof) => {
                let has_risen = self.bounds.raise_setups(proof.budget, proof.fewest);
                self.setup_proofs.take_back(proof);
                has_risen
            }
            Finding::Proof(proof) => self.bounds.take_back(proof),
        }
    }
}
