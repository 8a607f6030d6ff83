//! Anneals on a cascade, moving single pieces between patterns.

use super::cascade::{self, Cascade, PLACES, Stage, places};
use super::{Goal, Workshop};
use crate::model::Run;
use crate::solver::instance::{Instance, Money, UNLIMITED};
use crate::solver::random::Random;
use crate::solver::tally::Tally;

const BATCH: usize = 256;

/// Returns the plan where the walk ended.
pub fn shuffle(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    let instance = shop.instance;
    if !Cascade::suits(instance, parent) {
        return None;
    }
    let mut walk = Walk::new(instance, &sequence(instance, parent, shop.random));
    let mean_run = walk.cascade.cost / parent.len() as f64;
    let scale = goal.slope.powf(0.5) * mean_run.powf(0.5);
    let hottest = scale * shop.random.scale(0.03, 0.15);
    let limited = instance.is_capped() || instance.stock.iter().any(|row| row.on_hand != UNLIMITED);
    let mut records: Vec<f64> =
        (0..=PLACES).map(|setups| shop.brood.cost_at(setups) as f64 + 0.5).collect();
    let mut kept: Vec<Option<Box<[Stage; PLACES]>>> = vec![None; PLACES + 1];
    let start = shop.effort.spent();
    let mut excess = walk.cascade.excess();
    while !shop.effort.is_over() && records[goal.setups.min(PLACES)] > goal.floor as f64 {
        shop.effort.spend(BATCH * 60);
        let temperature = hottest * (1.0 - 0.9 * shop.effort.progress(start));
        let (above, below) = (goal.slope * 1.0 + temperature * 4.0, goal.slope * 0.5);
        let energy = |cascade: &Cascade| {
            let more = f64::from(cascade.running.count_ones()) - goal.setups as f64;
            cascade.cost
                + more * if more > 0.0 { above * (1.0 + 0.0 * (more - 1.0)) } else { below }
        };
        let mut current = energy(&walk.cascade);
        for _ in 0..BATCH {
            if !(walk.propose(shop.random) && walk.cascade.is_cuttable()) {
                walk.cascade.undo();
                continue;
            }
            walk.cascade.flow();
            let next = energy(&walk.cascade);
            let rise = next - current + walk.bias * temperature;
            let bearable = rise <= 0.0
                || rise < 10.0 * temperature && rise < temperature * shop.random.tolerance();
            let new_excess = if bearable && limited { walk.cascade.excess() } else { 0 };
            if !bearable || new_excess > excess {
                walk.cascade.undo();
                continue;
            }
            (current, excess) = (next, new_excess);
            walk.commit();
            let setups = walk.cascade.running.count_ones() as usize;
            if walk.cascade.cost < records[setups] && excess == 0 {
                records[setups] = walk.cascade.cost - 0.5;
                **kept[setups].get_or_insert_with(|| Box::new(walk.cascade.stages)) =
                    walk.cascade.stages;
            }
        }
    }
    kept.into_iter().flatten().for_each(|stages| shop.offer(cascade::runs(&stages)));
    Some(cascade::runs(&walk.cascade.stages))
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

struct Walk<'a> {
    instance: &'a Instance,
    cascade: Cascade<'a>,
    /// The places with a run.
    live: Vec<usize>,
    listed: u64,
    bias: f64,
    /// By room, coarsely: the first item that may fit.
    fitting: Vec<u8>,
    shift: u32,
    odds: [u32; 16],
}

/// Small draws from one random number.
struct Dice(u64);

impl Dice {
    #[inline]
    fn below(&mut self, end: usize) -> usize {
        let product = u128::from(self.0) * end as u128;
        self.0 = product as u64;
        (product >> 64) as usize
    }

    /// `odds` out of 32.
    #[inline]
    fn chance(&mut self, odds: u32) -> bool {
        self.0 = self.0.rotate_left(5);
        (self.0 as u32 & 31) < odds
    }

    #[inline]
    fn one_of(&mut self, set: u64) -> usize {
        let turn = self.below(PLACES) as u32;
        (set.rotate_right(turn).trailing_zeros() + turn) as usize % PLACES
    }
}

impl<'a> Walk<'a> {
    fn new(instance: &'a Instance, runs: &[Run]) -> Self {
        let shift = (instance.capacity() >> 10).checked_ilog2().map_or(0, |bits| bits + 1);
        let first =
            |cell: u64| instance.items.partition_point(|item| item.width >> shift > cell) as u8;
        let fitting = (0..=instance.capacity() >> shift).map(first).collect();
        let odds = [
            3.0, 2.0, 22.0, 20.0, 18.0, 16.0, 6.0, 2.0, 16.0, 2.0, 4.0, 2.0, 32.0, 28.0, 32.0, 0.0,
        ]
        .map(|odds| odds as u32);
        let mut walk = Self {
            instance,
            cascade: Cascade::new(instance, runs),
            live: Vec::new(),
            listed: 0,
            bias: 0.0,
            fitting,
            shift,
            odds,
        };
        walk.listed = u64::MAX;
        walk.commit();
        walk
    }

    /// Keeps the change, and clears the patterns that it left without a run.
    #[inline]
    fn commit(&mut self) {
        let idle = (self.listed | self.cascade.touched) & !self.cascade.running;
        if idle != 0 || self.cascade.running != self.listed {
            for place in places(idle) {
                self.clear(place);
            }
            self.cascade.flow();
            self.listed = self.cascade.running;
            self.live.clear();
            self.live.extend(places(self.listed));
        }
        self.cascade.commit();
    }

    fn clear(&mut self, place: usize) {
        while self.cascade.stages[place].cuts > 0 {
            let stage = &self.cascade.stages[place];
            self.cascade.add(place, stage.items[0].into(), -stage.counts[0]);
        }
    }

    /// Copies a pattern to an empty place.
    fn copy(&mut self, from: usize, dice: &mut Dice) -> Option<usize> {
        let free = !(self.listed | self.cascade.running);
        let (to, stage) = ((free != 0).then(|| dice.one_of(free))?, self.cascade.stages[from]);
        self.cascade.set_stock(to, stage.stock);
        (0..stage.cuts)
            .for_each(|cut| drop(self.cascade.add(to, stage.items[cut].into(), stage.counts[cut])));
        Some(to)
    }

    #[inline]
    fn widest_in(&self, room: i64, dice: &mut Dice) -> usize {
        let first = usize::from(
            self.fitting[((room.max(0) >> self.shift) as usize).min(self.fitting.len() - 1)],
        );
        first + dice.below(self.odds[10] as usize)
    }

    /// Takes some or all pieces of one item out of a pattern.
    #[inline]
    fn evict(&mut self, place: usize, cut: usize, dice: &mut Dice) -> (usize, i32) {
        let stage = &self.cascade.stages[place];
        let (item, held) = (usize::from(stage.items[cut]), stage.counts[cut]);
        let count = if held == 1 || dice.chance(self.odds[8]) {
            held
        } else {
            1 + dice.below(held as usize - 1) as i32
        };
        self.cascade.add(place, item, -count);
        (item, count)
    }

    #[inline]
    fn propose(&mut self, random: &mut Random) -> bool {
        let (odds, items) = (self.odds, self.instance.items.len());
        let dice = &mut Dice(random.bits());
        let mut place = self.live[dice.below(self.live.len())];
        self.bias = 0.0;
        if dice.chance(odds[0]) {
            let moved = self.copy(place, dice).is_some();
            self.clear(place);
            return moved;
        }
        if dice.chance(odds[1]) {
            let Some(copy) = self.copy(place, dice) else { return false };
            if dice.chance(16) {
                self.clear(place);
            }
            place = copy;
        }
        if self.instance.stock.len() > 1 && dice.chance(6) {
            self.cascade.set_stock(place, dice.below(self.instance.stock.len()));
        }
        let mut evicted = [(0, 0); 3];
        if dice.chance(odds[2]) {
            evicted[0] = self.evict(place, dice.below(self.cascade.stages[place].cuts), dice);
        }
        let mut source = None;
        if !dice.chance(odds[7]) {
            let room = self.cascade.stages[place].room;
            let item =
                if dice.chance(odds[3]) { self.widest_in(room, dice) } else { dice.below(items) };
            if item >= items || evicted[0].1 > 0 && item == evicted[0].0 {
                return false;
            }
            *dice = Dice(random.bits());
            let width = self.cascade.widths[item];
            let mut count = if room >= 2 * width && dice.chance(16) {
                1 + dice.below((room / width) as usize) as i32
            } else {
                1
            };
            let others = self.cascade.holders[item] & !(1 << place);
            if others != 0 && dice.chance(odds[4]) {
                let from = dice.one_of(others);
                let held = self.cascade.stages[from].count_of(item);
                let taken = if held == 1 || dice.chance(odds[8]) { held } else { count.min(held) };
                if taken > count && dice.chance(16) {
                    count = taken;
                }
                self.cascade.add(from, item, -taken);
                source = Some(from);
            }
            for out in &mut evicted[1..] {
                let stage = &self.cascade.stages[place];
                if stage.room < width * i64::from(count) && stage.cuts > 0 {
                    *out = self.evict(place, dice.below(stage.cuts), dice);
                }
            }
            if self.cascade.stages[place].room < width * i64::from(count)
                || !self.cascade.add(place, item, count)
            {
                return false;
            }
        }
        *dice = Dice(random.bits());
        for (item, count) in evicted {
            let homeless = self.cascade.holders[item] == 0;
            if count == 0 || !homeless && (self.cascade.lacking[item] <= 0 || dice.chance(odds[5]))
            {
                continue;
            }
            let width = self.cascade.widths[item];
            let back = source
                .filter(|&from| self.cascade.stages[from].room >= width && dice.chance(odds[13]));
            match back.or_else(|| self.host(item, place, dice)) {
                Some(host) => {
                    let stage = &self.cascade.stages[host];
                    let mut count = 1;
                    if stage.room >= 2 * width && self.cascade.lacking[item] > stage.run {
                        count = (stage.room / width).min(
                            (self.cascade.lacking[item] + dice.below(stage.run as usize) as i64)
                                / stage.run.max(1),
                        ) as i32;
                    }
                    self.cascade.add(host, item, count);
                }
                None if homeless => return false,
                None => (),
            }
        }
        if dice.chance(odds[6]) {
            let place = source.filter(|_| dice.chance(16)).unwrap_or(place);
            let item = self.widest_in(self.cascade.stages[place].room, dice);
            if item < items {
                self.cascade.add(place, item, 1);
            }
        }
        true
    }

    /// Another pattern with room for a piece, if need be at the cost of a piece that is only surplus.
    #[inline]
    fn host(&mut self, item: usize, not: usize, dice: &mut Dice) -> Option<usize> {
        let width = self.cascade.widths[item];
        let roomy = self.live.iter().fold(0u64, |set, &place| {
            set | u64::from(self.cascade.stages[place % PLACES].room >= width) << place
        }) & !(1 << not);
        (roomy != 0).then(|| dice.one_of(roomy))
    }
}
