//! Anneals on the patterns alone: pieces move between them, and a small LP sets all runs anew each time.

use super::genome::Genome;
use super::runs::RunSolver;
use super::{Goal, Workshop};
use crate::model::{Pattern, Run};
use crate::solver::lp::Tableau;

/// Accepted changes until the tableau is built anew, before rounding errors add up.
const REBUILD: usize = 400;

struct Walk<'a> {
    genome: Genome<'a>,
    solver: RunSolver<'a>,
    tableau: Tableau,
    trial: Tableau,
}

/// Returns the plan where the walk ended.
pub fn exchange(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    if !RunSolver::suits(shop.instance) {
        return None;
    }
    let mut patterns: Vec<Pattern> = parent.iter().map(|run| run.pattern.clone()).collect();
    while patterns.len() < goal.setups.min(parent.len() + 2) {
        patterns.push(patterns[shop.random.below(patterns.len())].clone());
    }
    let mut walk = Walk::new(shop, patterns)?;
    while walk.genome.live.len() > goal.setups {
        let Some(patterns) = walk.best_drop(shop) else { break };
        walk = Walk::new(shop, patterns)?;
    }
    let scale = (goal.slope / shop.instance.dearest()).powf(0.5)
        * (walk.tableau.cost() / goal.setups as f64).powf(0.5);
    let temperature = scale * shop.random.scale(0.02, 0.2);
    walk.anneal(shop, goal, temperature);
    walk.solver.round(&walk.tableau, &walk.genome.live, f64::INFINITY, 4)?;
    Some(walk.solver.plan(walk.genome.patterns()))
}

impl<'a> Walk<'a> {
    fn new(shop: &Workshop<'a, '_>, patterns: Vec<Pattern>) -> Option<Self> {
        let (genome, solver) =
            (Genome::new(shop.instance, patterns), RunSolver::new(shop.instance));
        let mut walk =
            Self { genome, solver, tableau: Tableau::default(), trial: Tableau::default() };
        walk.rebuild().then_some(walk)
    }

    fn rebuild(&mut self) -> bool {
        self.solver.reset(&mut self.tableau, self.genome.slots());
        for &slot in &self.genome.live {
            self.solver.add(&mut self.tableau, slot, self.genome.pattern(slot));
            self.solver.keep_min_run(&mut self.tableau, slot);
        }
        let solved = self.tableau.settle(f64::INFINITY);
        self.genome.commit(&self.tableau);
        solved
    }

    /// Solves the LP of the changed patterns into `trial`. False as soon as it must cost more than `limit`.
    fn evaluate(&mut self, limit: f64) -> bool {
        let (genome, trial) = (&self.genome, &mut self.trial);
        trial.copy_from(&self.tableau);
        let slots = genome
            .edits
            .iter()
            .map(|edit| genome.live[edit.place])
            .filter(|&slot| !genome.pattern(slot).cuts.is_empty());
        slots.clone().for_each(|slot| self.solver.add(trial, slot, genome.pattern(slot)));
        if !trial.improve() {
            return false;
        }
        genome.edits.iter().for_each(|edit| trial.set_floor(edit.old, 0.0));
        slots.for_each(|slot| self.solver.keep_min_run(trial, slot));
        genome.edits.iter().all(|edit| trial.fix(edit.old, 0.0, limit)) && trial.settle(limit)
    }

    fn charge(&mut self, shop: &mut Workshop) {
        let work = [&mut self.trial.work, &mut self.tableau.work, &mut self.solver.work]
            .map(std::mem::take);
        shop.effort.spend(400 + work.iter().sum::<usize>());
    }

    /// The best of some ways to do without one pattern.
    fn best_drop(&mut self, shop: &mut Workshop) -> Option<Vec<Pattern>> {
        let (mut best, mut limit) = (None, f64::INFINITY);
        for _ in 0..8 * self.genome.live.len() {
            if self.genome.drop_one(shop.random) && self.evaluate(limit) {
                limit = self.trial.cost() - 1e-6;
                best = Some(
                    self.genome
                        .patterns()
                        .filter(|pattern| !pattern.cuts.is_empty())
                        .cloned()
                        .collect(),
                );
            }
            self.genome.undo();
            self.charge(shop);
        }
        best
    }

    fn anneal(&mut self, shop: &mut Workshop, goal: Goal, temperature: f64) {
        let whole = 0.5;
        let (mut accepted, mut energy) = (0, f64::INFINITY);
        energy = energy.min(self.tableau.cost() + 2.0 * whole);
        self.harvest(shop);
        while !shop.effort.is_over() && shop.brood.cost_at(goal.setups) > goal.floor {
            let limit = energy
                + temperature * (1.0 - shop.effort.progress(0) * 0.0) * shop.random.tolerance()
                + 1e-6;
            let mut next = (self.genome.mutate(shop.random) && self.evaluate(limit))
                .then(|| self.trial.cost());
            if whole > 0.0 {
                next = next.and_then(|cost| {
                    Some(
                        (1.0 - whole) * cost
                            + whole
                                * self.solver.round(
                                    &self.trial,
                                    &self.genome.live,
                                    (limit - (1.0 - whole) * cost) / whole,
                                    0,
                                )?,
                    )
                });
            }
            if let Some(next) = next.filter(|_| {
                self.genome
                    .edits
                    .iter()
                    .all(|edit| !self.genome.pattern(self.genome.live[edit.place]).cuts.is_empty())
            }) {
                energy = next;
                std::mem::swap(&mut self.tableau, &mut self.trial);
                self.genome.commit(&self.tableau);
                shop.effort.spend(12 * self.genome.live.len() + 3 * shop.instance.items.len());
                accepted += 1;
                if accepted % REBUILD == 0 && !self.rebuild() {
                    return;
                }
                self.harvest(shop);
            } else {
                self.genome.undo();
            }
            self.charge(shop);
        }
    }

    /// Rounds the runs if that could better the front.
    fn harvest(&mut self, shop: &mut Workshop) {
        let setups = self.genome.live.iter().filter(|&&slot| self.tableau.run(slot) > 1e-6).count();
        let limit = self.solver.limit(shop.brood.cost_at(setups) - 1);
        if self.tableau.cost() <= limit {
            if self.solver.round(&self.tableau, &self.genome.live, limit, 3).is_some() {
                let plan = self.solver.plan(self.genome.patterns());
                shop.offer(plan);
            }
        }
    }
}
