//! Anneals on a cascade, moving a few pieces at a time. Strongest with long pieces and few setups.

use super::cascade::{self, Cascade, PLACES, Stage};
use super::mover::Mover;
use super::{Goal, Workshop};
use crate::model::Run;
use crate::solver::instance::{Instance, UNLIMITED};
use crate::solver::random::Random;
use crate::solver::tally::Tally;

/// Moves at one temperature, and the work of each.
const BATCH: usize = 256;
const MOVE_WORK: usize = 130;

/// Returns the plan where the walk ended.
pub fn shuffle(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    let instance = shop.instance;
    if !Cascade::suits(instance, parent) {
        return None;
    }
    let mover = Mover::new(instance, &sequence(instance, parent, shop.random));
    // Steps differ by something between the worth of a setup and the cost of a run.
    let scale = (goal.slope * mover.cascade.cost / parent.len() as f64).sqrt();
    let hottest = scale * shop.random.scale(0.03, 0.15);
    let mut walk = Walk {
        limited: instance.is_capped() || instance.stock.iter().any(|row| row.on_hand != UNLIMITED),
        excess: mover.cascade.excess(),
        records: (0..=PLACES).map(|setups| shop.brood.cost_at(setups) as f64 + 0.5).collect(),
        best: vec![None; PLACES + 1],
        mover,
    };
    let start = shop.effort.spent();
    while !shop.effort.is_over() && walk.records[goal.setups.min(PLACES)] > goal.floor as f64 {
        shop.effort.spend(BATCH * MOVE_WORK);
        walk.anneal(goal, hottest * (1.0 - 0.9 * shop.effort.progress(start)), shop.random);
        shop.glean(|| cascade::runs(&walk.mover.cascade.stages));
    }
    walk.best.into_iter().flatten().for_each(|stages| shop.offer(cascade::runs(&stages)));
    Some(cascade::runs(&walk.mover.cascade.stages))
}

struct Walk<'a> {
    mover: Mover<'a>,
    /// Whether quantities or stock have limits, and how far the plan is beyond them. That never grows.
    limited: bool,
    excess: u64,
    /// By setups: the cost to beat, and the plan that last did.
    records: Vec<f64>,
    best: Vec<Option<Box<[Stage; PLACES]>>>,
}

impl Walk<'_> {
    fn anneal(&mut self, goal: Goal, temperature: f64, random: &mut Random) {
        // Plans with more setups are far more numerous, so the heat adds to the price of one.
        let (above, below) = (goal.slope + 4.0 * temperature, 0.5 * goal.slope);
        let energy = |cascade: &Cascade| {
            let more = cascade.setups() as f64 - goal.setups as f64;
            cascade.cost + more * if more > 0.0 { above } else { below }
        };
        let mut current = energy(&self.mover.cascade);
        for _ in 0..BATCH {
            let proposed = self.mover.propose(random);
            let cascade = &mut self.mover.cascade;
            if !(proposed && cascade.is_cuttable()) {
                cascade.undo();
                continue;
            }
            cascade.flow();
            let next = energy(cascade);
            let bearable = random.accepts(next - current, temperature);
            let excess = if bearable && self.limited { cascade.excess() } else { 0 };
            if !bearable || excess > self.excess {
                cascade.undo();
                continue;
            }
            (current, self.excess) = (next, excess);
            self.mover.commit();
            let cascade = &self.mover.cascade;
            if cascade.cost < self.records[cascade.setups()] && excess == 0 {
                self.records[cascade.setups()] = cascade.cost - 0.5;
                self.best[cascade.setups()] = Some(Box::new(cascade.stages));
            }
        }
    }
}

/// A sequence in which the cascade has about these runs: first the runs that an item of their own decides.
fn sequence(instance: &Instance, runs: &[Run], random: &mut Random) -> Vec<Run> {
    let (tally, mut left) = (Tally::of(instance, runs), runs.to_vec());
    let mut holders = vec![0; instance.items.len()];
    runs.iter().flat_map(|run| &run.pattern.cuts).for_each(|cut| holders[cut.item] += 1);
    random.shuffle(&mut left);
    let mut sequence = Vec::new();
    let shrinks = |run: &Run, holders: &[u32]| {
        let own = run.pattern.cuts.iter().filter(|cut| holders[cut.item] == 1);
        own.map(|cut| tally.surplus(cut.item) / cut.count).fold(run.repeat, u64::min)
    };
    while let Some(next) = (0..left.len()).min_by_key(|&index| shrinks(&left[index], &holders)) {
        left[next].pattern.cuts.iter().for_each(|cut| holders[cut.item] -= 1);
        sequence.push(left.swap_remove(next));
    }
    sequence
}
