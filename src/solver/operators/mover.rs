//! The random changes that `shuffle` tries: a piece goes into a pattern, and those that it crowds out
//! find other places.

use super::cascade::{Cascade, PLACES, places};
use crate::model::Run;
use crate::solver::instance::Instance;
use crate::solver::random::{Dice, Random};

/// Pieces of one item that were taken out of a pattern.
type Evicted = (usize, i32);

pub struct Mover<'a> {
    instance: &'a Instance,
    pub cascade: Cascade<'a>,
    /// The places with a run, as a list and as bits.
    live: Vec<usize>,
    listed: u64,
    /// For each room, on a grid of `1 << shift`: the first item that may fit.
    fitting: Vec<u8>,
    shift: u32,
}

impl<'a> Mover<'a> {
    pub fn new(instance: &'a Instance, runs: &[Run]) -> Self {
        let shift = (instance.capacity() >> 10).checked_ilog2().map_or(0, |bits| bits + 1);
        let first =
            |cell: u64| instance.items.partition_point(|item| item.width >> shift > cell) as u8;
        let fitting = (0..=instance.capacity() >> shift).map(first).collect();
        let cascade = Cascade::new(instance, runs);
        let mut mover =
            Self { instance, cascade, live: Vec::new(), listed: u64::MAX, fitting, shift };
        mover.commit();
        mover
    }

    /// Keeps the change, and clears the patterns that it left without a run.
    #[inline]
    pub fn commit(&mut self) {
        let idle = (self.listed | self.cascade.touched) & !self.cascade.running;
        if idle != 0 || self.cascade.running != self.listed {
            places(idle).for_each(|place| self.clear(place));
            self.cascade.flow();
            self.listed = self.cascade.running;
            self.live.clear();
            self.live.extend(places(self.listed));
        }
        self.cascade.commit();
    }

    /// Makes one change. False if it came to nothing; it must be undone then.
    #[inline]
    pub fn propose(&mut self, random: &mut Random) -> bool {
        let dice = &mut random.dice();
        let mut place = self.live[dice.below(self.live.len())];
        let only_moved = dice.chance(3);
        if only_moved || dice.chance(2) {
            let Some(copy) = self.copy(place, dice) else { return false };
            if only_moved || dice.chance(16) {
                self.clear(place);
            }
            if only_moved {
                return true;
            }
            place = copy;
        }
        if self.instance.stock.len() > 1 && dice.chance(6) {
            self.cascade.set_stock(place, dice.below(self.instance.stock.len()));
        }
        let (mut evicted, mut source) = ([(0, 0); 3], None);
        if dice.chance(25) {
            evicted[0] = self.evict(place, dice);
        }
        if dice.chance(30) && !self.bring_in(place, &mut evicted, &mut source, &mut random.dice()) {
            return false;
        }
        let dice = &mut random.dice();
        let housed = evicted
            .into_iter()
            .all(|(item, count)| count == 0 || self.rehouse(item, place, source, dice));
        if housed && dice.chance(3) {
            let place = source.filter(|_| dice.chance(16)).unwrap_or(place);
            let item = self.close_fit(place, dice);
            return item >= self.instance.items.len() || self.cascade.add(place, item, 1);
        }
        housed
    }

    fn clear(&mut self, place: usize) {
        while self.cascade.stages[place].cuts > 0 {
            let stage = &self.cascade.stages[place];
            self.cascade.add(place, stage.items[0].into(), -stage.counts[0]);
        }
    }

    /// Copies a pattern to an empty place.
    fn copy(&mut self, from: usize, dice: &mut Dice) -> Option<usize> {
        let (to, stage) = (dice.one_of(!self.listed)?, self.cascade.stages[from]);
        self.cascade.set_stock(to, stage.stock);
        (0..stage.cuts)
            .all(|cut| self.cascade.add(to, stage.items[cut].into(), stage.counts[cut]))
            .then_some(to)
    }

    /// One of the widest items that fit in a pattern. May be past the last item.
    #[inline]
    fn close_fit(&self, place: usize, dice: &mut Dice) -> usize {
        let cell = (self.cascade.stages[place].room.max(0) >> self.shift) as usize;
        usize::from(self.fitting[cell.min(self.fitting.len() - 1)]) + dice.below(3)
    }

    /// Takes some or all pieces of one item out of a pattern.
    #[inline]
    fn evict(&mut self, place: usize, dice: &mut Dice) -> Evicted {
        let stage = &self.cascade.stages[place];
        let cut = dice.below(stage.cuts);
        let (item, held) = (usize::from(stage.items[cut]), stage.counts[cut]);
        let count = if held == 1 || dice.chance(16) {
            held
        } else {
            1 + dice.below(held as usize - 1) as i32
        };
        self.cascade.add(place, item, -count);
        (item, count)
    }

    /// Puts an item into a pattern, mostly from a `source` that held it. False if no room can be made.
    #[inline]
    fn bring_in(
        &mut self,
        place: usize,
        evicted: &mut [Evicted; 3],
        source: &mut Option<usize>,
        dice: &mut Dice,
    ) -> bool {
        let items = self.instance.items.len();
        let item = if dice.chance(20) { self.close_fit(place, dice) } else { dice.below(items) };
        if item >= items || evicted[0].1 > 0 && item == evicted[0].0 {
            return false;
        }
        let (width, room) = (self.cascade.widths[item], self.cascade.stages[place].room);
        let mut count = if room >= 2 * width && dice.chance(16) {
            1 + dice.below((room / width) as usize) as i32
        } else {
            1
        };
        *source =
            dice.one_of(self.cascade.holders[item] & !(1 << place)).filter(|_| dice.chance(26));
        if let Some(from) = *source {
            let held = self.cascade.stages[from].count_of(item);
            let taken = if held == 1 || dice.chance(16) { held } else { count.min(held) };
            if taken > count && dice.chance(16) {
                count = taken;
            }
            self.cascade.add(from, item, -taken);
        }
        let needed = width * i64::from(count);
        for out in &mut evicted[1..] {
            let stage = &self.cascade.stages[place];
            if stage.room < needed && stage.cuts > 0 {
                *out = self.evict(place, dice);
            }
        }
        self.cascade.stages[place].room >= needed && self.cascade.add(place, item, count)
    }

    /// Finds another pattern for an item that left `place`, if it needs one. False if it is left with none.
    #[inline]
    fn rehouse(
        &mut self,
        item: usize,
        place: usize,
        source: Option<usize>,
        dice: &mut Dice,
    ) -> bool {
        let (homeless, lacking) = (self.cascade.holders[item] == 0, self.cascade.lacking[item]);
        if !homeless && (lacking <= 0 || dice.chance(16)) {
            return true;
        }
        let (width, stages) = (self.cascade.widths[item], &self.cascade.stages);
        let fits = |place: usize| stages[place % PLACES].room >= width;
        let roomy =
            || self.live.iter().fold(0, |set, &place| set | u64::from(fits(place)) << place);
        let back = source.filter(|&from| fits(from) && dice.chance(28));
        let Some(host) = back.or_else(|| dice.one_of(roomy() & !(1 << place))) else {
            return !homeless;
        };
        let (room, run) = (stages[host].room, stages[host].run.max(1));
        let many = room >= 2 * width && lacking > run;
        let count = if many {
            (room / width).min((lacking + dice.below(run as usize) as i64) / run)
        } else {
            1
        };
        self.cascade.add(host, item, count as i32)
    }
}
