//! Fixes the runs, keeps every demand met, lets patterns overfill, and moves items until none does.
//! Patterns that stay overfull weigh more and more.

use super::aim::aim;
use super::placing::{Choice, Placing, SPAN};
use super::{Goal, Workshop};
use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::{Instance, Money, UNLIMITED};
use crate::solver::random::Random;

/// The penalty for being overfull at all, in mean pieces.
const OVERFULL: f32 = 0.05;
/// The cost of room taken, against that of overfill.
const THRIFT: f32 = 0.02;
/// The share of steps that move objects between runs.
const SHIFT: f64 = 0.2;
/// Steps without a gain until the weights rise.
const PATIENCE: usize = 20;
/// The factor by which they rise.
const GROWTH: f32 = 1.2;

#[derive(Clone, Copy)]
struct Slot {
    stock: usize,
    run: u64,
    capacity: u64,
    load: u64,
    pieces: u64,
    distinct: u64,
    weight: f32,
}

struct Squeeze<'a> {
    instance: &'a Instance,
    slots: Vec<Slot>,
    /// By item, then slot.
    counts: Vec<u64>,
    placing: Placing,
    /// The items lifted in this step, and the slots and their counts before it.
    lifted: Vec<usize>,
    saved_slots: Vec<Slot>,
    saved_counts: Vec<u64>,
    /// Overfill is counted in mean pieces.
    per_width: f32,
    work: usize,
}

pub fn squeeze(shop: &mut Workshop, parent: &[Run], goal: Goal) {
    let mut budget = goal.cost;
    let mut runs = parent.to_vec();
    while !shop.effort.is_over() && budget >= goal.floor {
        shop.effort.spend(200 * runs.len());
        let Some(mut squeeze) = aim(shop.instance, runs.clone(), goal.setups, budget, shop.random)
            .and_then(|runs| Squeeze::new(shop.instance, &runs, shop.random))
        else {
            continue;
        };
        if squeeze.settle(shop, budget) {
            runs = squeeze.runs();
            shop.offer(runs.clone());
            budget = shop.brood.cost_at(goal.setups).min(budget) - 1;
        }
    }
}

impl<'a> Squeeze<'a> {
    fn new(instance: &'a Instance, runs: &[Run], random: &mut Random) -> Option<Self> {
        let mean_run = runs.iter().map(|run| run.repeat as f32).sum::<f32>() / runs.len() as f32;
        let slot = |run: &Run| {
            let (stock, weight) = (run.pattern.stock, (run.repeat as f32 / mean_run).powf(0.5));
            Slot {
                stock,
                run: run.repeat,
                capacity: instance.stock[stock].capacity,
                load: 0,
                pieces: 0,
                distinct: 0,
                weight,
            }
        };
        let mut squeeze = Self {
            instance,
            slots: runs.iter().map(slot).collect(),
            counts: vec![0; instance.items.len() * runs.len()],
            placing: Placing::default(),
            lifted: Vec::new(),
            saved_slots: Vec::new(),
            saved_counts: Vec::new(),
            per_width: (instance.total_pieces() as f64 / instance.total_width() as f64) as f32,
            work: 0,
        };
        for (slot, run) in runs.iter().enumerate() {
            run.pattern.cuts.iter().for_each(|cut| squeeze.set(cut.item, slot, cut.count));
        }
        (0..instance.items.len()).for_each(|item| squeeze.lift_if_unsuited(item));
        squeeze.put_back(f32::INFINITY, random).then_some(squeeze)
    }

    fn runs(&self) -> Vec<Run> {
        let run = |(index, slot): (usize, &Slot)| {
            let counts = self.counts.iter().skip(index).step_by(self.slots.len()).enumerate();
            let cuts = counts
                .map(|(item, &count)| Cut { item, count })
                .filter(|cut| cut.count > 0)
                .collect();
            Run { pattern: Pattern { stock: slot.stock, cuts }, repeat: slot.run }
        };
        self.slots.iter().enumerate().map(run).collect()
    }

    #[inline]
    fn set(&mut self, item: usize, index: usize, count: u64) {
        let old = std::mem::replace(&mut self.counts[item * self.slots.len() + index], count);
        let (slot, width) = (&mut self.slots[index], self.instance.items[item].width);
        slot.load = slot.load + count * width - old * width;
        slot.pieces = slot.pieces + count - old;
        slot.distinct = slot.distinct + u64::from(count > 0) - u64::from(old > 0);
    }

    /// How far a slot is over its limits with `count` more pieces of a new item.
    #[inline]
    fn excess(&self, slot: &Slot, width: u64, count: u64) -> f32 {
        let rules = &self.instance.rules;
        let over = (slot.load + count * width).saturating_sub(slot.capacity);
        let crowd = (slot.pieces + count).saturating_sub(rules.max_pieces)
            + (slot.distinct + u64::from(count > 0)).saturating_sub(rules.max_distinct);
        over as i64 as f32 * self.per_width
            + 0.5 * crowd as i64 as f32
            + if over > 0 { OVERFULL } else { 0.0 }
    }

    #[inline]
    fn fault(&self, slot: &Slot) -> f32 {
        let under = self.instance.rules.min_load(slot.pieces).saturating_sub(slot.load);
        self.excess(slot, 0, 0) + under as f32 * self.per_width
    }

    fn penalty(&self) -> f32 {
        self.slots.iter().map(|slot| slot.weight * self.fault(slot)).sum()
    }

    fn lift(&mut self, item: usize) {
        if !self.lifted.contains(&item) {
            self.lifted.push(item);
            self.saved_counts
                .extend_from_slice(&self.counts[item * self.slots.len()..][..self.slots.len()]);
            for index in 0..self.slots.len() {
                if self.counts[item * self.slots.len() + index] > 0 {
                    self.set(item, index, 0);
                }
            }
        }
    }

    /// Lifts an item that the runs now make too few of, or so many that a piece could go.
    fn lift_if_unsuited(&mut self, item: usize) {
        let held = || {
            self.slots
                .iter()
                .zip(&self.counts[item * self.slots.len()..])
                .filter(|(_, count)| **count > 0)
        };
        let made = held()
            .map(|(slot, count)| slot.run.saturating_mul(*count))
            .fold(0, u64::saturating_add);
        let need = &self.instance.items[item];
        if made < need.demand
            || made > need.most
            || held().any(|(slot, _)| made - need.demand >= slot.run)
        {
            self.lift(item);
        }
        self.work += 3 * self.slots.len();
    }

    /// Puts the lifted items back, one by one, where they overfill least. False if the overfill passes `limit`.
    fn put_back(&mut self, limit: f32, random: &mut Random) -> bool {
        let mut spare = limit
            - self.slots.iter().map(|slot| slot.weight * self.excess(slot, 0, 0)).sum::<f32>();
        let first = random.below(self.lifted.len());
        for turn in 0..self.lifted.len() {
            let item = self.lifted[(first + turn) % self.lifted.len()];
            let Some(cost) = self.put(item, spare, random) else { return false };
            spare -= cost;
        }
        true
    }

    fn put(&mut self, item: usize, spare: f32, random: &mut Random) -> Option<f32> {
        let need = self.instance.items[item];
        let lot = need.demand.div_ceil(SPAN as u64);
        let demand = need.demand.div_ceil(lot) as usize;
        // A little cost for the room taken keeps surplus down, and its noise varies the choice.
        let thrift = THRIFT * need.width as f32 * self.per_width / need.demand as f32;
        let mut placing = std::mem::take(&mut self.placing);
        placing.choices.clear();
        for (index, slot) in self.slots.iter().enumerate() {
            let (before, each) = (
                self.excess(slot, 0, 0),
                thrift * slot.run as f32 * (1.0 + 0.5 * random.unit() as f32),
            );
            let mut count = 0;
            while count * slot.run < need.demand && (count + 1) * need.width <= slot.capacity {
                // Very many small pieces go in by the handful.
                count += 1 + count / 32;
                let cost = slot.weight * (self.excess(slot, need.width, count) - before);
                if cost > spare || count * slot.run > need.most {
                    break;
                }
                let makes = if lot == 1 { count * slot.run } else { count * slot.run / lot };
                let makes = if count * slot.run >= need.demand { demand } else { makes as usize };
                placing.choices.push(Choice {
                    slot: index,
                    count,
                    makes: if need.most == UNLIMITED || lot > 1 {
                        makes
                    } else {
                        (count * slot.run) as usize
                    },
                    cost: cost + each * count as f32,
                });
            }
        }
        self.work += 40 + 8 * self.slots.len() + placing.choices.len() * (12 + demand / 12);
        let (mut cost, mut made) = (0.0, 0);
        let found = placing.solve(demand, (need.most - need.demand) / lot, |choice| {
            let slot = self.slots[choice.slot];
            cost += slot.weight
                * (self.excess(&slot, need.width, choice.count) - self.excess(&slot, 0, 0));
            made += choice.count * slot.run;
            self.set(item, choice.slot, choice.count);
        });
        self.placing = placing;
        (found && cost <= spare && (need.demand..=need.most).contains(&made)).then_some(cost)
    }

    /// Whether all patterns came to fit.
    fn settle(&mut self, shop: &mut Workshop, budget: Money) -> bool {
        let (mut penalty, mut idle) = (self.penalty(), 0);
        while penalty > 0.0 {
            shop.effort.spend(std::mem::take(&mut self.work) + 100 + 10 * self.slots.len());
            if shop.effort.is_over() {
                return false;
            }
            self.lifted.clear();
            self.saved_counts.clear();
            self.saved_slots.clone_from(&self.slots);
            let limit = penalty * (1.0 + 1e-5);
            if shop.random.chance(SHIFT) {
                self.shift_objects(budget, shop.random);
            } else {
                self.lift_some(shop.random);
            }
            let next =
                if self.put_back(limit, shop.random) { self.penalty() } else { f32::INFINITY };
            idle = if next < penalty * (1.0 - 1e-5) { 0 } else { idle + 1 };
            if next <= limit {
                penalty = next;
            } else {
                self.undo();
            }
            if idle >= PATIENCE {
                self.reweigh();
                (penalty, idle) = (self.penalty(), 0);
            }
        }
        true
    }

    fn any_item_of(&self, index: usize, random: &mut Random) -> usize {
        let held = (0..self.instance.items.len())
            .filter(|item| self.counts[item * self.slots.len() + index] > 0);
        held.into_iter()
            .nth(random.below(self.slots[index].distinct as usize))
            .unwrap_or_else(|| random.below(self.instance.items.len()))
    }

    /// One item of a faulty pattern, and a few others.
    fn lift_some(&mut self, random: &mut Random) {
        let start = random.below(self.slots.len());
        let faulty = (start..self.slots.len())
            .chain(0..start)
            .find(|&index| self.fault(&self.slots[index]) > 0.0)
            .unwrap_or(start);
        let other = random.below(self.slots.len());
        self.lift(self.any_item_of(faulty, random));
        for _ in 0..random.up_to(1, 5) {
            let item = if random.chance(0.5) {
                self.any_item_of(if random.chance(0.3) { faulty } else { other }, random)
            } else {
                random.below(self.instance.items.len())
            };
            self.lift(item);
        }
        self.work += 2 * self.instance.items.len();
    }

    /// Moves objects from one run to another.
    fn shift_objects(&mut self, budget: Money, random: &mut Random) {
        let (from, to) = (random.below(self.slots.len()), random.below(self.slots.len()));
        let (stock, spare) =
            (&self.instance.stock, self.slots[from].run - self.instance.rules.min_run);
        let objects =
            (random.scale(1.0, 2.0 + self.slots[from].run as f64 * 0.2) as u64).min(spare);
        self.slots[from].run -= objects;
        let target = self.slots[to].stock;
        let spent: Money =
            self.slots.iter().map(|slot| stock[slot.stock].cost * Money::from(slot.run)).sum();
        let used: u64 =
            self.slots.iter().filter(|slot| slot.stock == target).map(|slot| slot.run).sum();
        let affordable = (budget - spent)
            .checked_div(stock[target].cost)
            .map_or(objects, |objects| objects.min(self.instance.longest_run().into()) as u64);
        self.slots[to].run += affordable.min(stock[target].on_hand.saturating_sub(used));
        for item in 0..self.instance.items.len() {
            if [from, to].iter().any(|index| self.counts[item * self.slots.len() + index] > 0) {
                self.lift_if_unsuited(item);
            }
        }
    }

    fn undo(&mut self) {
        self.slots.copy_from_slice(&self.saved_slots);
        for (item, saved) in
            self.lifted.iter().zip(self.saved_counts.chunks_exact(self.slots.len()))
        {
            self.counts[item * saved.len()..][..saved.len()].copy_from_slice(saved);
        }
    }

    fn reweigh(&mut self) {
        for index in 0..self.slots.len() {
            if self.fault(&self.slots[index]) > 0.0 {
                self.slots[index].weight *= GROWTH;
            }
        }
        let mean = self.slots.iter().map(|slot| slot.weight).sum::<f32>() / self.slots.len() as f32;
        self.slots.iter_mut().for_each(|slot| slot.weight = (slot.weight / mean).max(0.1));
    }
}
