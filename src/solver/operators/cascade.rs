//! Patterns in a sequence that decides their runs: each runs until the items that no later pattern
//! holds are made. A change to one pattern flows down to a few others, so it is priced in nanoseconds.

use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::{Instance, UNLIMITED};

/// Places in the sequence. Some stay empty, so that a pattern can move without shifting the others.
pub const PLACES: usize = 64;
const MOST_ITEMS: usize = 128;
const MOST_CUTS: usize = 14;

#[derive(Clone, Copy, Default)]
pub struct Stage {
    pub run: i64,
    pub room: i64,
    pub stock: usize,
    pub pieces: i32,
    pub cuts: usize,
    pub items: [u8; MOST_CUTS],
    pub counts: [i32; MOST_CUTS],
}

impl Stage {
    #[inline]
    pub fn count_of(&self, item: usize) -> i32 {
        self.position(item).map_or(0, |position| self.counts[position])
    }

    #[inline]
    fn position(&self, item: usize) -> Option<usize> {
        self.items[..self.cuts].iter().position(|&held| usize::from(held) == item)
    }
}

pub struct Cascade<'a> {
    instance: &'a Instance,
    pub stages: [Stage; PLACES],
    pub widths: [i64; MOST_ITEMS],
    /// For each item, a bit for each place that holds it.
    pub holders: [u64; MOST_ITEMS],
    /// Demand less what is made.
    pub lacking: [i64; MOST_ITEMS],
    costs: Vec<f64>,
    pub cost: f64,
    /// The places with a run.
    pub running: u64,
    /// The places whose run may be out of date.
    stale: u64,
    /// Since the last commit: the places changed, as they were, and the same for items.
    pub touched: u64,
    old_stages: Vec<(usize, Stage)>,
    old_lacking: [i64; MOST_ITEMS],
    old_holders: Vec<(usize, u64)>,
    old_runs: Vec<(usize, i64)>,
    old_totals: (f64, u64),
}

impl<'a> Cascade<'a> {
    pub fn suits(instance: &Instance, runs: &[Run]) -> bool {
        let small = |run: &Run| run.pattern.cuts.len() <= MOST_CUTS;
        let narrowest = instance.items.last().map_or(1, |item| item.width);
        instance.items.len() <= MOST_ITEMS
            && runs.len() <= PLACES - 8
            && runs.iter().all(small)
            && instance.capacity() / narrowest < 1 << 16
            && instance.longest_run() < 1 << 36
    }

    /// `runs` come in their sequence.
    pub fn new(instance: &'a Instance, runs: &[Run]) -> Self {
        let mut cascade = Self {
            instance,
            stages: [Stage::default(); PLACES],
            widths: [0; MOST_ITEMS],
            holders: [0; MOST_ITEMS],
            lacking: [0; MOST_ITEMS],
            costs: instance.stock.iter().map(|row| row.cost as f64).collect(),
            cost: 0.0,
            running: 0,
            stale: 0,
            touched: 0,
            old_stages: Vec::new(),
            old_lacking: [0; MOST_ITEMS],
            old_holders: Vec::new(),
            old_runs: Vec::new(),
            old_totals: (0.0, 0),
        };
        for (index, item) in instance.items.iter().enumerate() {
            (cascade.widths[index], cascade.lacking[index]) =
                (item.width as i64, item.demand as i64);
        }
        for (index, run) in runs.iter().enumerate() {
            let place = (2 * index + 1) * PLACES / (2 * runs.len());
            cascade.set_stock(place, run.pattern.stock);
            for cut in &run.pattern.cuts {
                cascade.add(place, cut.item, cut.count as i32);
            }
        }
        cascade.flow();
        cascade.commit();
        cascade
    }

    #[inline]
    pub fn setups(&self) -> usize {
        self.running.count_ones() as usize
    }

    #[inline]
    fn touch(&mut self, place: usize) {
        if self.touched & 1 << place == 0 {
            self.touched |= 1 << place;
            self.old_stages.push((place, self.stages[place]));
        }
        self.stale |= 1 << place;
    }

    pub fn set_stock(&mut self, place: usize, stock: usize) {
        self.touch(place);
        let stage = &mut self.stages[place];
        let load: i64 = (0..stage.cuts)
            .map(|cut| self.widths[usize::from(stage.items[cut])] * i64::from(stage.counts[cut]))
            .sum();
        self.cost += stage.run as f64 * (self.costs[stock] - self.costs[stage.stock]);
        (stage.stock, stage.room) = (stock, self.instance.stock[stock].capacity as i64 - load);
    }

    /// Changes a count, whether or not the pieces fit. False if the pattern has too many lengths to keep.
    #[inline]
    pub fn add(&mut self, place: usize, item: usize, count: i32) -> bool {
        let (place, item) = (place % PLACES, item % MOST_ITEMS);
        self.touch(place);
        let (stage, holders) = (&mut self.stages[place], self.holders[item]);
        if holders & 1 << place == 0 {
            if stage.cuts == MOST_CUTS {
                return false;
            }
            (stage.items[stage.cuts], stage.counts[stage.cuts]) = (item as u8, count);
            stage.cuts += 1;
            self.old_holders.push((item, holders));
            self.holders[item] |= 1 << place;
        } else if let Some(position) = stage.position(item) {
            stage.counts[position] += count;
            if stage.counts[position] == 0 {
                stage.cuts -= 1;
                (stage.items[position], stage.counts[position]) =
                    (stage.items[stage.cuts], stage.counts[stage.cuts]);
                self.old_holders.push((item, holders));
                self.holders[item] &= !(1 << place);
            }
        }
        stage.room -= self.widths[item] * i64::from(count);
        stage.pieces += count;
        self.lacking[item] -= stage.run * i64::from(count);
        self.stale |= last(holders) | last(self.holders[item]);
        true
    }

    /// Brings the runs up to date, from the first place on.
    #[inline]
    pub fn flow(&mut self) {
        let min_run = self.instance.rules.min_run as i64;
        while self.stale != 0 {
            let place = self.stale.trailing_zeros() as usize % PLACES;
            let stage = &mut self.stages[place];
            let (mut change, mut later) = (-stage.run, 0);
            for (&item, &count) in stage.items.iter().zip(&stage.counts).take(stage.cuts) {
                let item = usize::from(item) % MOST_ITEMS;
                let (lacking, count) = (self.lacking[item], i64::from(count));
                let more =
                    if count == 1 { lacking } else { (lacking + count - 1).div_euclid(count) };
                change = if self.holders[item] >> place == 1 { change.max(more) } else { change };
                later |= last(self.holders[item]);
            }
            if stage.run + change > 0 {
                change = change.max(min_run - stage.run);
            }
            if change != 0 {
                self.old_runs.push((place, stage.run));
                stage.run += change;
                self.cost += change as f64 * self.costs[stage.stock];
                self.running = self.running & !(1 << place) | u64::from(stage.run > 0) << place;
                for (&item, &count) in stage.items.iter().zip(&stage.counts).take(stage.cuts) {
                    self.lacking[usize::from(item) % MOST_ITEMS] -= change * i64::from(count);
                }
                self.stale |= later;
            }
            self.stale &= !(1 << place);
        }
    }

    /// Whether each changed pattern keeps the machine's rules, and each item has a pattern.
    #[inline]
    pub fn is_cuttable(&self) -> bool {
        let allowed = |&(place, _): &(usize, Stage)| {
            let stage = &self.stages[place];
            let load = || self.instance.stock[stage.stock].capacity - stage.room as u64;
            stage.cuts == 0
                || stage.room >= 0
                    && self.instance.rules.allow(load(), stage.pieces as u64, stage.cuts)
        };
        self.old_stages.iter().all(allowed)
            && self.old_holders.iter().all(|&(item, _)| self.holders[item] != 0)
    }

    /// The pieces beyond the most quantities, and the objects beyond the stock on hand.
    pub fn excess(&self) -> u64 {
        let items = self.instance.items.iter().zip(&self.lacking);
        let pieces: u64 = items
            .map(|(item, &lacking)| {
                (lacking.unsigned_abs()).saturating_sub(item.most - item.demand)
            })
            .sum();
        let limited =
            self.instance.stock.iter().enumerate().filter(|(_, row)| row.on_hand != UNLIMITED);
        let used = |stock: usize| {
            places(self.running)
                .map(|place| &self.stages[place])
                .filter(|stage| stage.stock == stock)
                .map(|stage| stage.run as u64)
                .sum::<u64>()
        };
        pieces + limited.map(|(stock, row)| used(stock).saturating_sub(row.on_hand)).sum::<u64>()
    }

    #[inline]
    pub fn commit(&mut self) {
        let items = self.instance.items.len();
        self.old_lacking[..items].copy_from_slice(&self.lacking[..items]);
        self.old_totals = (self.cost, self.running);
        self.old_stages.clear();
        self.old_holders.clear();
        self.old_runs.clear();
        self.touched = 0;
    }

    #[inline]
    pub fn undo(&mut self) {
        if self.touched == 0 {
            return;
        }
        let items = self.instance.items.len();
        self.lacking[..items].copy_from_slice(&self.old_lacking[..items]);
        (self.cost, self.running) = self.old_totals;
        while let Some((place, run)) = self.old_runs.pop() {
            self.stages[place % PLACES].run = run;
        }
        while let Some((place, stage)) = self.old_stages.pop() {
            self.stages[place % PLACES] = stage;
        }
        while let Some((item, holders)) = self.old_holders.pop() {
            self.holders[item % MOST_ITEMS] = holders;
        }
        (self.touched, self.stale) = (0, 0);
    }
}

/// The plan of these stages, in their sequence.
pub fn runs(stages: &[Stage; PLACES]) -> Vec<Run> {
    let run = |stage: &Stage| {
        let cut =
            |cut: usize| Cut { item: stage.items[cut].into(), count: stage.counts[cut] as u64 };
        let mut cuts: Vec<Cut> = (0..stage.cuts).map(cut).collect();
        cuts.sort_unstable();
        Run { pattern: Pattern { stock: stage.stock, cuts }, repeat: stage.run as u64 }
    };
    stages.iter().filter(|stage| stage.run > 0).map(run).collect()
}

/// The highest bit alone.
#[inline]
fn last(places: u64) -> u64 {
    places & (1u64 << 63).wrapping_shr(places.leading_zeros())
}

#[inline]
pub fn places(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        place
    })
}
