//! The most valuable pattern that the rules allow: a branch and bound in exact widths, led by a table.

mod kernel;
mod table;

pub use kernel::{TOP, raise};
pub use table::{Layers, Table};

use super::effort::Effort;
use super::instance::Rules;
use crate::model::Cut;

/// Pieces of one item that a pattern may take.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub item: usize,
    pub width: u64,
    pub most: u64,
    /// The worth of each piece, below `enough` pieces.
    pub each: i32,
    pub enough: u64,
    /// The worth of `enough` pieces or more.
    pub all: i32,
}

impl Offer {
    /// Every piece is worth the same.
    pub fn even(item: usize, width: u64, most: u64, each: i32) -> Self {
        Self { item, width, most, each, enough: u64::MAX, all: 0 }
    }

    #[inline]
    pub fn value(&self, count: u64) -> i32 {
        if count >= self.enough { self.all } else { (i64::from(self.each) * count as i64) as i32 }
    }
}

/// How hard to look. Each level has a finer table and more nodes than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Quick,
    Careful,
    Thorough,
}

/// Bounds on a tail of the offers that need no table.
#[derive(Clone, Copy, Default)]
struct Tail {
    total: i64,
    per_width: f64,
    per_piece: f64,
}

/// What is left of an object.
#[derive(Clone, Copy)]
struct Room {
    width: u64,
    pieces: u64,
    distinct: u64,
}

#[derive(Clone, Default)]
pub struct Knapsack {
    offers: Vec<Offer>,
    tails: Vec<Tail>,
    table: Table,
    /// The capacity and level that the table was filled for.
    tabled: Option<(u64, Level)>,
    path: Vec<Cut>,
    best: Vec<Cut>,
    best_value: i64,
    /// Branches that cannot beat this are cut.
    bar: i64,
    nodes_left: i64,
}

/// The result of a search. The pattern itself is [`Knapsack::cuts`].
#[derive(Clone, Copy, Debug)]
pub struct Packed {
    /// Of the best pattern found above the floor.
    pub value: Option<i32>,
    /// Proved: no pattern is worth more.
    pub ceiling: i32,
}

impl Knapsack {
    /// The offers come by rising item. No pattern of them may be worth more than [`TOP`] either way.
    pub fn load(&mut self, offers: impl IntoIterator<Item = Offer>) {
        self.offers.clear();
        self.offers.extend(offers.into_iter().filter(|offer| offer.most > 0));
        self.tabled = None;
        self.tails.clear();
        self.tails.resize(self.offers.len() + 1, Tail::default());
        for (index, offer) in self.offers.iter().enumerate().rev() {
            let mut per_piece = f64::from(offer.each);
            let mut total = offer.value(offer.most.min(offer.enough - 1)).max(0);
            if offer.most >= offer.enough {
                per_piece = per_piece.max(f64::from(offer.all) / offer.enough as f64);
                total = total.max(offer.all);
            }
            let after = self.tails[index + 1];
            self.tails[index] = Tail {
                total: after.total + i64::from(total),
                per_width: after.per_width.max(per_piece / offer.width as f64),
                per_piece: after.per_piece.max(per_piece),
            };
        }
    }

    pub fn cuts(&self) -> &[Cut] {
        &self.best
    }

    /// Looks for the best pattern that is worth more than `floor`.
    pub fn pack(
        &mut self,
        rules: &Rules,
        capacity: u64,
        floor: i32,
        level: Level,
        effort: &mut Effort,
    ) -> Packed {
        let room = Room { width: capacity, pieces: rules.max_pieces, distinct: rules.max_distinct };
        let floor = i64::from(floor);
        self.best_value = floor;
        effort.spend(20 + 12 * self.offers.len());
        // Smaller stock can use the table of larger stock, unless the deckle shaped it.
        let serves = |(tabled, at): (u64, Level)| {
            at >= level && (tabled == capacity || tabled > capacity && !rules.has_deckle())
        };
        self.tabled = self.tabled.filter(|&tabled| serves(tabled));
        let mut ceiling = self.ceiling(0, room);
        if ceiling > floor && self.tabled.is_none() {
            let few = self.offers.len() <= 14;
            if few && self.explore(rules, capacity, floor, 150, effort) {
                ceiling = self.best_value;
            } else {
                self.table.fill(
                    &self.offers,
                    rules,
                    capacity,
                    self.shape(rules, capacity, level),
                    effort,
                );
                self.tabled = Some((capacity, level));
                ceiling = self.ceiling(0, room);
            }
        }
        let nodes = 4 * self.offers.len() as i64 + [1_000, 30_000, 1_000_000][level as usize];
        // The table is often exact, so aim at its value first, and lower the bar step by step.
        let mut gap = 1;
        while ceiling > self.best_value {
            let bar = (ceiling - gap).max(self.best_value);
            if !self.explore(rules, capacity, bar, nodes, effort) {
                if self.best_value == floor && bar > floor {
                    self.explore(rules, capacity, floor, nodes, effort);
                }
                break;
            }
            ceiling = bar.max(self.best_value);
            gap = (gap * 8).max(ceiling.abs() >> 10);
        }
        self.packed(floor, ceiling)
    }

    /// After [`Self::pack`]: a good pattern above `floor` whose widest piece is that of offer `lead`.
    pub fn pack_led_by(
        &mut self,
        lead: usize,
        rules: &Rules,
        capacity: u64,
        floor: i32,
        effort: &mut Effort,
    ) -> bool {
        let room = Room { width: capacity, pieces: rules.max_pieces, distinct: rules.max_distinct };
        let nodes = 2 * self.offers.len() as i64 + 50;
        self.best_value = i64::from(floor);
        self.bar = self.best_value.max(self.promise(lead, rules, capacity) - 1);
        self.nodes_left = nodes;
        self.branch(lead, rules, capacity, room, 0);
        effort.spend(4 * (nodes - self.nodes_left) as usize);
        self.best_value > i64::from(floor)
    }

    /// The offers by falling promise as the widest piece of a pattern worth more than `floor`.
    pub fn leads(&self, rules: &Rules, capacity: u64, floor: i32) -> Vec<usize> {
        let promises =
            (0..self.offers.len()).map(|lead| (-self.promise(lead, rules, capacity), lead));
        let mut leads: Vec<_> =
            promises.filter(|&(promise, _)| -promise > i64::from(floor)).collect();
        leads.sort_unstable();
        leads.into_iter().map(|(_, lead)| lead).collect()
    }

    fn promise(&self, lead: usize, rules: &Rules, capacity: u64) -> i64 {
        let offer = &self.offers[lead];
        let most = offer.most.min(capacity / offer.width).min(rules.max_pieces);
        let promise = |count: u64| {
            let room = Room {
                width: capacity - count * offer.width,
                pieces: rules.max_pieces - count,
                distinct: rules.max_distinct - 1,
            };
            i64::from(offer.value(count)) + self.ceiling(lead + 1, room)
        };
        (1..=most).rev().take(16).map(promise).max().unwrap_or(i64::from(i32::MIN))
    }

    fn packed(&self, floor: i64, ceiling: i64) -> Packed {
        let value = (self.best_value > floor).then_some(self.best_value as i32);
        Packed { value, ceiling: ceiling.min(TOP.into()).max(self.best_value) as i32 }
    }

    /// The cells a row and the layers of the table at a level.
    fn shape(&self, rules: &Rules, capacity: u64, level: Level) -> (usize, Layers) {
        let narrowest = self.offers.iter().map(|offer| offer.width).min().unwrap_or(1);
        let pieces = capacity / narrowest;
        let layers = if level == Level::Quick {
            Layers::None
        } else if rules.max_pieces < pieces.min(40)
            && rules.max_pieces <= rules.max_distinct.saturating_mul(2)
        {
            Layers::Pieces(rules.max_pieces as usize)
        } else if rules.max_distinct < pieces.min(16) && pieces < 200 {
            Layers::Distinct(rules.max_distinct as usize)
        } else {
            Layers::None
        };
        let (row, whole) =
            [(1 << 13, 1 << 19), (1 << 15, 1 << 21), (1 << 18, 1 << 23)][level as usize];
        let row = if level == Level::Quick && !rules.has_deckle() { row / 4 } else { row };
        ((whole / (layers.count() * (self.offers.len() + 1))).clamp(64, row), layers)
    }

    /// Whether all patterns above `bar` were seen within the nodes.
    fn explore(
        &mut self,
        rules: &Rules,
        capacity: u64,
        bar: i64,
        nodes: i64,
        effort: &mut Effort,
    ) -> bool {
        (self.bar, self.nodes_left) = (bar, nodes);
        let room = Room { width: capacity, pieces: rules.max_pieces, distinct: rules.max_distinct };
        self.extend(0, rules, capacity, room, 0);
        effort.spend(6 * (nodes - self.nodes_left) as usize);
        self.nodes_left > 0
    }

    #[inline]
    fn ceiling(&self, first: usize, room: Room) -> i64 {
        let tail = &self.tails[first];
        let by_width = if self.tabled.is_some() {
            i64::from(self.table.ceiling(first, room.width, room.pieces, room.distinct))
        } else {
            tail.total.min(at_most(tail.per_width, room.width))
        };
        match room {
            Room { distinct: 0, .. } => by_width.min(0),
            Room { pieces: 0..1000, .. } => by_width.min(at_most(tail.per_piece, room.pieces)),
            _ => by_width,
        }
    }

    fn extend(&mut self, first: usize, rules: &Rules, capacity: u64, room: Room, value: i64) {
        if room.pieces == 0 || room.distinct == 0 {
            return;
        }
        for index in first..self.offers.len() {
            self.nodes_left -= 1;
            if self.offers[index].width > room.width {
                continue;
            }
            if self.nodes_left <= 0 || value + self.ceiling(index, room) <= self.bar {
                return;
            }
            self.branch(index, rules, capacity, room, value);
        }
    }

    fn branch(&mut self, index: usize, rules: &Rules, capacity: u64, room: Room, value: i64) {
        let offer = self.offers[index];
        let most = if offer.most == 1 {
            1
        } else {
            offer.most.min(room.width / offer.width).min(room.pieces)
        };
        for count in (1..=most).rev() {
            let value = value + i64::from(offer.value(count));
            let room = Room {
                width: room.width - count * offer.width,
                pieces: room.pieces - count,
                distinct: room.distinct - 1,
            };
            if value + self.ceiling(index + 1, room) > self.bar {
                self.path.push(Cut { item: offer.item, count });
                if value > self.best_value
                    && capacity - room.width >= rules.min_load(rules.max_pieces - room.pieces)
                {
                    self.best.clone_from(&self.path);
                    (self.best_value, self.bar) = (value, self.bar.max(value));
                }
                self.extend(index + 1, rules, capacity, room, value);
                self.path.pop();
            }
            self.nodes_left -= 1;
            if self.nodes_left <= 0 {
                return;
            }
        }
    }
}

/// Rounded up, and no more than any pattern is worth.
#[inline]
fn at_most(rate: f64, amount: u64) -> i64 {
    ((rate * amount as f64) as i64).min(TOP.into()) + 1
}

/// The factor that brings the worth of any pattern within [`TOP`]. Each item comes as its width, its
/// most pieces, and the most that one piece is worth either way.
pub fn scale(capacity: u64, items: impl Iterator<Item = (u64, u64, f64)>) -> f64 {
    let (mut per_width, mut total) = (0.0f64, 0.0);
    for (width, most, worth) in items {
        per_width = per_width.max(worth / width as f64);
        total += worth * most.min(capacity / width) as f64;
    }
    let top = total.min(per_width * capacity as f64);
    if top > 0.0 { 0.99 * f64::from(TOP) / top } else { 1.0 }
}
