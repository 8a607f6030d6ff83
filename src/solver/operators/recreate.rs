//! Ruin and recreate: drops a few runs and builds their pieces again, annealing on cost and setups.

use super::builder::{Allowance, Builder};
use super::{Goal, Workshop, choose_related};
use crate::model::{Cut, Run};
use crate::solver::instance::Money;
use crate::solver::random::Random;
use crate::solver::solution::join_equal_patterns;
use crate::solver::tally::Tally;

/// Returns the plan where the walk ended.
pub fn recreate(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Vec<Run> {
    let instance = shop.instance;
    let mut builder = Builder::new(instance, shop.random);
    let (mut runs, mut tally) = (parent.to_vec(), Tally::of(instance, parent));
    let setup = goal.slope * shop.random.scale(0.5, 1.5);
    let temperature = setup * shop.random.scale(0.05, 0.2);
    // A short run is nearer to going than a long one, so it counts for a little less.
    let taper = 0.1;
    let burden = |runs: &[Run]| {
        setup * runs.iter().map(|run| 1.0 + taper * (run.repeat as f64).ln()).sum::<f64>()
    };
    let (mut fresh, mut cost) = (Vec::new(), instance.cost(&runs));
    let mut refill = Refill::default();
    while !shop.effort.is_over() {
        let count = (shop.random.up_to(2, 6) as usize).min(runs.len());
        choose_related(&mut runs, count, shop.random);
        let kept = runs.len() - count;
        let (old_cost, old_burden) = (instance.cost(&runs[kept..]), burden(&runs[kept..]));
        runs[kept..].iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
        shop.effort.spend(200 + 20 * runs.len() + instance.items.len());
        if !instance.rules.has_deckle() && shop.random.chance(0.8) {
            shop.effort.spend(30 * runs.len());
            refill.apply(&mut runs[..kept], &mut tally, shop.random);
        }
        let tolerance =
            temperature * (1.0 - shop.effort.progress(0) * 0.0) * shop.random.tolerance();
        let fewer = shop.random.chance(0.3);
        let setups = count
            + usize::from(!fewer && (tolerance > 0.5 * setup || shop.random.chance(0.2)))
            - usize::from(fewer);
        let spare = tolerance + setup * (count as f64 - setups as f64).max(0.0);
        let allowance = Allowance { budget: old_cost + spare as Money, setups, strict: true };
        fresh.clear();
        let finished = builder.finish(shop, &mut tally, &mut fresh, allowance);
        let new_cost = instance.cost(&fresh);
        let rise = (new_cost - old_cost) as f64 + burden(&fresh) - old_burden;
        if finished && rise <= tolerance {
            runs.truncate(kept);
            let repeated =
                fresh.iter().any(|new| runs.iter().any(|old| old.pattern == new.pattern));
            runs.append(&mut fresh);
            if repeated {
                join_equal_patterns(&mut runs);
            }
            refill.changes.clear();
            cost += new_cost - old_cost;
            if cost < shop.brood.cost_at(runs.len()) {
                shop.offer(runs.clone());
            }
        } else {
            fresh.iter().for_each(|run| tally.remove(&run.pattern, run.repeat));
            refill.undo(&mut runs, &mut tally);
            runs[kept..].iter().for_each(|run| tally.add(&run.pattern, run.repeat));
        }
    }
    runs
}

/// Changes to the kept patterns: pieces that are wanted take the place of gaps and of surplus.
#[derive(Default)]
struct Refill {
    /// The run, the item, and its count before.
    changes: Vec<(usize, usize, u64)>,
    rooms: Vec<u64>,
    open: Vec<usize>,
}

impl Refill {
    fn apply(&mut self, kept: &mut [Run], tally: &mut Tally, random: &mut Random) {
        let (instance, rules) = (tally.instance, &tally.instance.rules);
        self.rooms.clear();
        self.rooms.resize(kept.len(), 0);
        let first = random.below(kept.len());
        let lift = 1.0 / kept.len() as f64;
        for index in (first..kept.len()).chain(0..first) {
            if random.chance(lift) && kept[index].pattern.cuts.len() > 1 {
                let cut =
                    kept[index].pattern.cuts[1 + random.below(kept[index].pattern.cuts.len() - 1)];
                self.change(kept, index, cut.item, 0, tally);
            }
            for place in (0..kept[index].pattern.cuts.len()).rev() {
                let (cut, repeat) = (kept[index].pattern.cuts[place], kept[index].repeat);
                if tally.surplus(cut.item) >= repeat && kept[index].pattern.cuts.len() > 1 {
                    self.change(
                        kept,
                        index,
                        cut.item,
                        cut.count.saturating_sub(tally.surplus(cut.item) / repeat),
                        tally,
                    );
                }
            }
            self.rooms[index] = instance.stock[kept[index].pattern.stock].capacity
                - instance.load(&kept[index].pattern.cuts);
        }
        let widest = self.rooms.iter().copied().max().unwrap_or(0);
        self.open.clear();
        self.open.extend(tally.open_items().filter(|&item| instance.items[item].width <= widest));
        if random.chance(0.5) {
            random.shuffle(&mut self.open);
        }
        for turn in 0..self.open.len() {
            let (item, width) = (self.open[turn], instance.items[self.open[turn]].width);
            if random.chance(0.1) {
                continue;
            }
            while tally.wanted(item) > 0 {
                let wanted = tally.wanted(item);
                let mut best = (0.0, 0, 0);
                for (index, &room) in
                    self.rooms.iter().enumerate().filter(|&(_, &room)| room >= width)
                {
                    let run = &kept[index];
                    let held = run.pattern.cuts.iter().any(|cut| cut.item == item);
                    let count = (room / width)
                        .min(wanted.div_ceil(run.repeat))
                        .min(tally.allowed(item) / run.repeat)
                        .min(rules.max_pieces - run.pattern.pieces());
                    if count > 0 && (held || (run.pattern.cuts.len() as u64) < rules.max_distinct) {
                        let made = (count * run.repeat) as f64 / wanted as f64;
                        let merit = made.min(1.0 / made)
                            + 0.3 * f64::from(made >= 1.0)
                            + 0.5 * random.unit();
                        if merit > best.0 {
                            best = (merit, index, count);
                        }
                    }
                }
                let (_, index, count @ 1..) = best else { break };
                let held = kept[index]
                    .pattern
                    .cuts
                    .iter()
                    .find(|cut| cut.item == item)
                    .map_or(0, |cut| cut.count);
                self.change(kept, index, item, held + count, tally);
                self.rooms[index] -= count * width;
            }
        }
    }

    fn change(
        &mut self,
        runs: &mut [Run],
        index: usize,
        item: usize,
        count: u64,
        tally: &mut Tally,
    ) {
        self.changes.push((index, item, set_count(&mut runs[index], item, count, tally)));
    }

    fn undo(&mut self, runs: &mut [Run], tally: &mut Tally) {
        while let Some((index, item, count)) = self.changes.pop() {
            set_count(&mut runs[index], item, count, tally);
        }
    }
}

/// Returns the count before.
fn set_count(run: &mut Run, item: usize, count: u64, tally: &mut Tally) -> u64 {
    tally.remove(&run.pattern, run.repeat);
    let cuts = &mut run.pattern.cuts;
    let before = match cuts.binary_search_by_key(&item, |cut| cut.item) {
        Ok(place) if count == 0 => cuts.remove(place).count,
        Ok(place) => std::mem::replace(&mut cuts[place].count, count),
        Err(place) => {
            cuts.insert(place, Cut { item, count });
            0
        }
    };
    tally.add(&run.pattern, run.repeat);
    before
}
