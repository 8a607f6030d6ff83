//! Diving in column generation (Sadykov and others, 2019): fixes runs as the LP suggests, and solves
//! the residual problem again.

use super::first_fit_runs;
use crate::model::{Pattern, Run};
use crate::solver::bounds::FarleyBound;
use crate::solver::context::Context;
use crate::solver::instance::{Instance, Money, Residual};
use crate::solver::lp::Master;
use crate::solver::pricing::Level;

/// A fractional repeat this near to a whole number is that number.
const WHOLE: f64 = 1e-6;

/// Runs that are fixed together.
type Branch = Vec<Run>;

pub struct Dive<'a> {
    master: Master,
    pub residual: Residual<'a>,
    pub runs: Vec<Run>,
    expected_cost: Money,
    noise: f64,
    /// For each item, how much of it was left at dead ends. Such items are fixed early.
    conflicts: Vec<f64>,
    /// Rounds up one run at a time before it fixes whole parts. Slower, but it leads to other plans.
    is_gradual: bool,
}

/// Looks for plans leaner than any known, down to `lower_bound`. At a dead end it frees some of the
/// fixed runs and dives anew.
pub fn dive(context: &mut Context, root: &Master, lower_bound: Money) {
    dive_at_most(context, root, lower_bound, usize::MAX);
}

/// The same, for at most so many `tries`.
pub fn dive_at_most(context: &mut Context, root: &Master, lower_bound: Money, tries: usize) {
    let mut dive = Dive::new(context.instance, root, lower_bound);
    let cheapest =
        context.instance.tiers().map(|tier| tier.cost).filter(|&cost| cost > 0).min().unwrap_or(0);
    for _ in 0..tries {
        if context.effort.is_over() || context.front().least_cost() <= lower_bound {
            return;
        }
        let budget = context.front().least_cost() - 1;
        if dive.finish(context, budget, Dive::rounding_branches) {
            context.offer(dive.runs.clone());
        }
        dive.free_some(context);
        // Where the LP spends what it is told to, the bound may be out of reach.
        let extra = if context.random.chance(0.25) { cheapest } else { 0 };
        dive.expected_cost = (lower_bound + extra).min(context.front().least_cost() - 1);
        dive.noise = context.random.log_uniform(context.parameters.dive_noise);
        dive.is_gradual = context.random.chance(0.5);
    }
}

/// A plan from one solution of the LP: its whole parts, then each largest fraction whose pieces are all
/// still needed, and first fit for the rest. On a large order it is often as good as a long dive.
pub fn round(context: &mut Context, root: &Master) {
    let mut dive = Dive::new(context.instance, root, 0);
    dive.whole_parts().collect::<Branch>().into_iter().for_each(|run| dive.fix(run));
    let mut fractions: Vec<(&Pattern, f64)> = root.solution().collect();
    fractions.sort_by(|a, b| (b.1 + WHOLE).fract().total_cmp(&(a.1 + WHOLE).fract()));
    for (pattern, _) in fractions {
        if pattern.cuts.iter().all(|cut| dive.residual.demand(cut.item) >= cut.count) {
            dive.fix(Run { pattern: pattern.clone(), repeat: 1 });
        }
    }
    let open = dive.residual.open_items().collect();
    dive.runs.extend(first_fit_runs(&mut dive.residual, vec![open]));
    if dive.residual.is_met() {
        context.offer(dive.runs);
    }
}

impl<'a> Dive<'a> {
    pub fn new(instance: &'a Instance, root: &Master, expected_cost: Money) -> Self {
        Self {
            master: root.clone(),
            residual: Residual::new(instance),
            runs: Vec::new(),
            expected_cost,
            noise: 0.1,
            conflicts: vec![0.0; instance.items.len()],
            is_gradual: false,
        }
    }

    /// Fixes the first of the `branches` that may still lead to a plan within the budget, again and
    /// again. False at a dead end.
    pub fn finish(
        &mut self,
        context: &mut Context,
        budget: Money,
        mut branches: impl FnMut(&Self, &mut Context) -> Vec<Branch>,
    ) -> bool {
        let mut going = self.is_promising(context, budget);
        while going && !self.residual.is_met() {
            going = branches(self, context)
                .into_iter()
                .any(|branch| self.take(context, branch, budget));
        }
        going
    }

    fn take(&mut self, context: &mut Context, branch: Branch, budget: Money) -> bool {
        let depth = self.runs.len();
        branch.into_iter().for_each(|run| self.fix(run));
        let is_taken = self.runs.len() > depth && self.is_promising(context, budget);
        if !is_taken {
            self.runs.drain(depth..).for_each(|run| self.residual.remove(&run));
        }
        is_taken
    }

    /// Solves the residual LP. False if every plan from here costs more than `budget`.
    fn is_promising(&mut self, context: &mut Context, budget: Money) -> bool {
        let (instance, residual) = (context.instance, &self.residual);
        let spent = instance.cost(&self.runs);
        if residual.is_met() {
            return spent <= budget;
        }
        let spare = (budget - spent) as f64 + 1e-6 * instance.cost_scale();
        let mut rounds_left = context.parameters.dive_pricing_rounds;
        self.master.spend_at_least(instance, self.expected_cost - spent);
        let is_solved = self.master.solve(context, residual, Level::Careful, |duals, objective| {
            rounds_left = rounds_left.saturating_sub(1);
            (objective > spare || rounds_left > 0)
                && FarleyBound::at(duals, residual).fractional() <= budget - spent
        });
        is_solved && self.master.is_feasible() && self.master.objective() <= spare
    }

    /// Frees a share of the runs, and now and then all. Those with a reduced cost are the likeliest.
    fn free_some(&mut self, context: &mut Context) {
        let Context { instance, parameters, random, .. } = context;
        let restarts = random.chance(parameters.dive_restart_chance);
        let share = if restarts { 1.0 } else { random.log_uniform(parameters.dive_freed_share) };
        for (item, conflict) in self.conflicts.iter_mut().enumerate() {
            let left =
                self.residual.demand(item) as f64 / instance.items[item].demand.max(1) as f64;
            *conflict = parameters.dive_conflict_decay * *conflict + left;
        }
        let is_freed = |run: &mut Run| {
            let wastes = instance.reduced_cost(&run.pattern) > 1e-5 * instance.cost_scale();
            // A run that is too short only adds to an earlier one of its pattern.
            instance.is_too_short(run.repeat)
                || random.chance(if wastes { 2.0 * share } else { share })
        };
        self.runs.extract_if(.., is_freed).for_each(|run| self.residual.remove(&run));
        context.effort.spend(1_000 + 30 * self.runs.len());
    }

    /// The runs of the LP, rounded down.
    pub fn whole_parts(&self) -> impl Iterator<Item = Run> {
        let solution = self.master.solution().filter(|&(_, repeat)| repeat + WHOLE >= 1.0);
        solution.map(|(pattern, repeat)| Run {
            pattern: pattern.clone(),
            repeat: (repeat + WHOLE) as u64,
        })
    }

    /// Best first: the whole parts of all runs together, or one run rounded up.
    pub fn rounding_branches(&self, context: &mut Context) -> Vec<Branch> {
        let random = &mut *context.random;
        let mut whole: Branch = self.whole_parts().collect();
        whole.retain_mut(|run| {
            // Holding an object or two back leaves the end of the dive more choice.
            if random.chance(self.noise) && run.repeat > 1 {
                run.repeat -= random.up_to(1, 2);
            }
            run.repeat >= self.least_repeat(&run.pattern)
        });
        let urgency = random.unit() / self.conflicts.iter().copied().fold(1e-9, f64::max);
        let round_up = |(pattern, fraction): (&Pattern, f64)| {
            let least = self.least_repeat(pattern);
            let repeat = ((fraction - WHOLE).ceil() as u64).max(least);
            let rise = (repeat as f64 - fraction) / least as f64;
            let open = pattern.cuts.iter().filter(|cut| self.residual.demand(cut.item) > 0);
            let conflict = open.map(|cut| self.conflicts[cut.item]).fold(0.0, f64::max);
            let score = 1.0 - rise + self.noise * random.unit() + urgency * conflict;
            (
                if self.is_gradual && rise < WHOLE { 0.0 } else { score },
                Run { pattern: pattern.clone(), repeat },
            )
        };
        let mut single: Vec<(f64, Run)> = self.master.solution().map(round_up).collect();
        single.sort_by(|a, b| b.0.total_cmp(&a.0));
        let single_first = self.is_gradual && single.first().is_some_and(|best| best.0 > 0.0);
        let mut branches: Vec<Branch> = single.into_iter().map(|(_, run)| vec![run]).collect();
        if !whole.is_empty() {
            branches.insert(if single_first { branches.len().min(2) } else { 0 }, whole);
        }
        context.effort.spend(100 * branches.len());
        branches.truncate(context.parameters.dive_branches);
        branches
    }

    fn has_fixed(&self, pattern: &Pattern) -> bool {
        self.runs.iter().any(|run| run.pattern == *pattern)
    }

    /// More objects for a fixed pattern may be as few as they like.
    fn least_repeat(&self, pattern: &Pattern) -> u64 {
        let least = self.residual.instance.lengthened(1);
        if least > 1 && self.has_fixed(pattern) { 1 } else { least }
    }

    /// Adds as much of a run as the quantities and the stock allow.
    fn fix(&mut self, Run { mut pattern, repeat }: Run) {
        let residual = &self.residual;
        let extends_run = self.has_fixed(&pattern) && residual.allowed_repeat(&pattern) > 0;
        if residual.instance.allows_subpatterns() && !extends_run {
            pattern
                .cuts
                .iter_mut()
                .for_each(|cut| cut.count = cut.count.min(residual.useful_count(cut.item)));
            pattern.cuts.retain(|cut| cut.count > 0);
        }
        let run = Run { repeat: repeat.min(residual.allowed_repeat(&pattern)), pattern };
        let is_useful = run.pattern.cuts.iter().any(|cut| residual.demand(cut.item) > 0);
        if is_useful && run.repeat >= self.least_repeat(&run.pattern) {
            self.residual.add(&run);
            self.runs.push(run);
        }
    }
}
