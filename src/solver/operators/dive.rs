//! The lean end: fixes runs as the LP suggests and solves the rest again. At a dead end it frees some
//! of the fixed runs and dives anew.

use std::cmp::Reverse;

use super::builder::Builder;
use super::{Workshop, choose_related};
use crate::model::{Pattern, Run};
use crate::solver::instance::{Instance, Money};
use crate::solver::knapsack::Level;
use crate::solver::lp::Master;
use crate::solver::solution::Solution;
use crate::solver::tally::Tally;

/// Rounds of pricing after which an LP that is cheap enough will do.
const ROUNDS: usize = 8;
/// Branches that are tried before a dive is at a dead end.
const BRANCHES: usize = 4;
/// Long runs that `redive` tries before those.
const LONG_BRANCHES: usize = 4;

struct Dive<'a> {
    master: Master,
    tally: Tally<'a>,
    runs: Vec<Run>,
    /// The cost that the plan is expected to have.
    target: Money,
    noise: f64,
    /// For each item, how much of it was left at dead ends. Such items are fixed early.
    blame: Vec<f64>,
    /// Rounds up one run at a time before it fixes whole parts. Slower, but it leads to other plans.
    gradual: bool,
}

/// Looks for plans leaner than any known, down to `floor`.
pub fn dive(shop: &mut Workshop, root: &Master, floor: Money) {
    let mut dive = Dive::new(shop.instance, root, floor);
    while !shop.effort.is_over() && shop.brood.known().least_cost() > floor {
        let ceiling = shop.brood.known().least_cost() - 1;
        let mut going = dive.is_promising(shop, ceiling);
        while going && dive.tally.open_items().next().is_some() {
            let branches = dive.branches(shop);
            going = dive.advance(shop, branches, ceiling);
        }
        if going {
            shop.offer(dive.runs.clone());
        }
        dive.free_some(shop);
        // Under a deckle the LP spends what it is told to, and the floor may be out of reach.
        dive.target = (floor
            + shop.random.up_to(0, 3).saturating_sub(2) as Money * shop.instance.stock[0].cost)
            .min(shop.brood.known().least_cost() - 1);
        dive.noise = shop.random.scale(0.05, 1.0);
        dive.gradual = shop.random.chance(0.5);
    }
}

/// Looks for a plan that costs no more than `parent` with fewer setups. Where no length is to spare,
/// only the LP can tell which long runs leave a rest that can still be cut.
pub fn redive(shop: &mut Workshop, root: &Master, parent: &[Run]) {
    let (instance, mut best) = (shop.instance, parent.to_vec());
    let cost = instance.cost(parent);
    let mut dive = Dive::new(instance, root, cost);
    while !shop.effort.is_over() {
        let count = (shop.random.scale(18.0, 70.0) as usize).min(best.len());
        choose_related(&mut best, count, shop.random);
        dive.runs = best[..best.len() - count].to_vec();
        dive.tally = Tally::of(instance, &dive.runs);
        let mut builder = Builder::new(instance, shop.random);
        let mut going = dive.is_promising(shop, cost);
        while going && dive.tally.open_items().next().is_some() {
            let mut branches = dive.long_runs(shop, &mut builder, cost);
            branches.extend(dive.branches(shop).into_iter().take(2));
            going = dive.runs.len() < best.len() + 2 && dive.advance(shop, branches, cost);
        }
        if let Some(child) = going
            .then(|| Solution::new(instance, dive.runs.clone()))
            .flatten()
            .filter(|child| child.setups() <= best.len())
        {
            best = child.runs().to_vec();
            shop.brood.keep(child);
        }
    }
}

impl<'a> Dive<'a> {
    fn new(instance: &'a Instance, root: &Master, target: Money) -> Self {
        let blame = vec![0.0; instance.items.len()];
        Self {
            master: root.clone(),
            tally: Tally::new(instance),
            runs: Vec::new(),
            target,
            noise: 0.1,
            blame,
            gradual: false,
        }
    }

    /// The longest runs that the builder and the LP know of.
    fn long_runs(
        &self,
        shop: &mut Workshop,
        builder: &mut Builder,
        ceiling: Money,
    ) -> Vec<Vec<Run>> {
        let budget = ceiling - shop.instance.cost(&self.runs);
        let mut runs: Vec<Run> =
            (0..2).filter_map(|_| builder.suggest(shop, &self.tally, budget)).collect();
        runs.extend(
            self.master
                .solution()
                .map(|(pattern, run)| Run { pattern: pattern.clone(), repeat: (run + 1e-6) as u64 })
                .filter(|run| run.repeat > 0),
        );
        let finished = |run: &Run| {
            run.pattern
                .cuts
                .iter()
                .filter(|cut| cut.count * run.repeat >= self.tally.wanted(cut.item))
                .count()
        };
        runs.sort_by_cached_key(|run| {
            Reverse(
                (1e3 * (run.repeat as f64).powf(0.6)
                    * (1.0 + 2.5 * finished(run) as f64)
                    * shop.random.between(1.0, 1.3)) as u64,
            )
        });
        runs.dedup();
        runs.into_iter().take(LONG_BRANCHES).map(|run| vec![run]).collect()
    }

    /// Solves the LP of the rest. False if every plan from here costs more than `ceiling`.
    fn is_promising(&mut self, shop: &mut Workshop, ceiling: Money) -> bool {
        let spare =
            (ceiling - shop.instance.cost(&self.runs)) as f64 + 1e-6 * shop.instance.dearest();
        if self.tally.open_items().next().is_none() {
            return spare >= 0.0;
        }
        let (tally, mut rounds) = (&self.tally, 0);
        self.master.spend_at_least(shop.instance, self.target - shop.instance.cost(&self.runs));
        let solved = self.master.solve(
            tally,
            shop.knapsack,
            Level::Careful,
            shop.effort,
            |appraisal, objective| {
                rounds += 1;
                appraisal.least_cost(tally) <= spare && (objective > spare || rounds < ROUNDS)
            },
        );
        solved && !self.master.falls_short() && self.master.objective() <= spare
    }

    /// Fixes the first branch that keeps the promise. False at a dead end.
    fn advance(&mut self, shop: &mut Workshop, branches: Vec<Vec<Run>>, ceiling: Money) -> bool {
        let depth = self.runs.len();
        for runs in branches {
            runs.into_iter().for_each(|run| self.fix(run));
            if self.runs.len() > depth && self.is_promising(shop, ceiling) {
                return true;
            }
            self.runs.drain(depth..).for_each(|run| self.tally.remove(&run.pattern, run.repeat));
        }
        false
    }

    /// Frees a share of the runs, and now and then all. Those that lose most are the likeliest.
    fn free_some(&mut self, shop: &mut Workshop) {
        let instance = shop.instance;
        let share = if shop.random.chance(0.05) { 1.0 } else { shop.random.scale(0.15, 0.7) };
        let loses = |pattern: &Pattern| instance.loss(pattern) > 1e-5 * instance.dearest();
        for (index, (blame, item)) in self.blame.iter_mut().zip(&instance.items).enumerate() {
            *blame = 0.9 * *blame + self.tally.wanted(index) as f64 / item.demand as f64;
        }
        let min_run = instance.rules.min_run;
        self.runs.retain(|run| {
            // A short run only adds to an earlier one of its pattern.
            let free = run.repeat < min_run
                || shop.random.chance(if loses(&run.pattern) { share * 2.0 } else { share });
            if free {
                self.tally.remove(&run.pattern, run.repeat);
            }
            !free
        });
        shop.effort.spend(1_000 + 30 * self.runs.len());
    }

    /// What to fix next, best first: the whole parts of all long runs, or one run rounded up.
    fn branches(&self, shop: &mut Workshop) -> Vec<Vec<Run>> {
        let shortest = |pattern: &Pattern| {
            let known = shop.instance.rules.min_run == 1
                || self.runs.iter().any(|run| run.pattern == *pattern);
            if known { 1 } else { shop.instance.rules.min_run }
        };
        let urgency = shop.random.unit() / self.blame.iter().copied().fold(1e-9, f64::max);
        let (mut whole, mut single) = (Vec::new(), Vec::new());
        for (pattern, run) in self.master.solution() {
            let shortest = shortest(pattern);
            // Holding an object or two back leaves the end of the dive more choice.
            let held = if run > 1.5 && shop.random.chance(self.noise) {
                shop.random.up_to(1, 2)
            } else {
                0
            };
            let repeat = ((run + 1e-6) as u64).saturating_sub(held);
            if repeat >= shortest {
                whole.push(Run { pattern: pattern.clone(), repeat });
            }
            let repeat = ((run - 1e-6).ceil() as u64).max(shortest);
            let missing = (repeat as f64 - run) / shortest as f64;
            let blame = pattern
                .cuts
                .iter()
                .filter(|cut| self.tally.wanted(cut.item) > 0)
                .map(|cut| self.blame[cut.item])
                .fold(0.0, f64::max);
            let merit = if missing < 1e-6 && self.gradual {
                0.0
            } else {
                1.0 - missing + self.noise * shop.random.unit() + urgency * blame
            };
            single.push((merit, Run { pattern: pattern.clone(), repeat }));
        }
        single.sort_by(|a, b| b.0.total_cmp(&a.0));
        let whole_first = !self.gradual || single.first().is_none_or(|best| best.0 <= 0.0);
        let mut branches: Vec<Vec<Run>> = single.into_iter().map(|(_, run)| vec![run]).collect();
        if !whole.is_empty() {
            branches.insert(if whole_first { 0 } else { branches.len().min(2) }, whole);
        }
        shop.effort.spend(100 * branches.len());
        branches.truncate(BRANCHES);
        branches
    }

    /// Adds as much of a run as the quantities and the stock allow.
    fn fix(&mut self, mut run: Run) {
        let (tally, rules) = (&self.tally, &self.tally.instance.rules);
        let known = self.runs.iter().any(|old| old.pattern == run.pattern);
        if !rules.has_deckle() && (!known || tally.allowed_repeat(&run.pattern) == 0) {
            let useful =
                |item| tally.instance.useful_count(tally.wanted(item), tally.allowed(item));
            run.pattern.cuts.iter_mut().for_each(|cut| cut.count = cut.count.min(useful(cut.item)));
            run.pattern.cuts.retain(|cut| cut.count > 0);
        }
        run.repeat = run.repeat.min(tally.allowed_repeat(&run.pattern));
        let known = self.runs.iter().any(|old| old.pattern == run.pattern);
        let useful = run.pattern.cuts.iter().any(|cut| tally.wanted(cut.item) > 0);
        if useful && run.repeat >= if known { 1 } else { rules.min_run } {
            self.tally.add(&run.pattern, run.repeat);
            self.runs.push(run);
        }
    }
}
