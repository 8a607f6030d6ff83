//! Changes to the patterns that a ruin kept: wanted pieces take the place of gaps and of surplus.

use crate::model::{Cut, Run};
use crate::solver::random::Random;
use crate::solver::tally::Tally;

/// The chance that an item is passed over, for variety.
const BLINK: f64 = 0.1;

#[derive(Default)]
pub struct Refill {
    /// The run, the item, and its count before.
    changes: Vec<(usize, usize, u64)>,
    rooms: Vec<u64>,
    open: Vec<usize>,
}

impl Refill {
    pub fn apply(&mut self, kept: &mut [Run], tally: &mut Tally, random: &mut Random) {
        let (instance, rules) = (tally.instance, &tally.instance.rules);
        self.rooms.clear();
        self.rooms.resize(kept.len(), 0);
        let first = random.below(kept.len());
        // About one piece that is needed goes too, so that items can wander.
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
            if random.chance(BLINK) {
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

    pub fn keep(&mut self) {
        self.changes.clear();
    }

    pub fn undo(&mut self, runs: &mut [Run], tally: &mut Tally) {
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
