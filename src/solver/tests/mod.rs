//! The parts of the search, each against a plain method that gives the same answer.

mod knapsack;
mod lp;
mod operators;
mod pool;
mod solution;

use std::time::Duration;

use super::control::Clock;
use super::effort::Effort;
use super::instance::Instance;
use super::random::Random;
use crate::model::{Cost, Cut, Item, Length, Machine, Pattern, Problem, Run, Stock};

fn unhurried<T>(work: impl FnOnce(&mut Effort) -> T) -> T {
    let clock = Clock::start(Duration::MAX, &());
    work(&mut Effort::new(&clock, u64::MAX))
}

fn length(units: u64) -> Length {
    Length::from_units(1) * units
}

fn item(units: u64, quantity: u64) -> Item {
    Item { material: 0, length: length(units), quantity, max_quantity: None }
}

fn stock(units: u64, cost: u64) -> Stock {
    Stock { material: 0, length: length(units), cost: Cost::from_units(1) * cost, on_hand: None }
}

/// `counts` has the pieces of each item.
fn run<const ITEMS: usize>(stock: usize, counts: [u64; ITEMS], repeat: u64) -> Run {
    let cuts = counts.into_iter().enumerate().map(|(item, count)| Cut { item, count });
    Run { pattern: Pattern { stock, cuts: cuts.filter(|cut| cut.count > 0).collect() }, repeat }
}

/// A problem with a mix of all rules, in the sequence that [`Instance::new`] needs. A piece is at
/// least a seventh of the longest stock, so the patterns can be listed.
fn random_problem(random: &mut Random, longest: u64, lengths: usize) -> Problem {
    let mut maybe = |low, high| random.chance(0.35).then(|| random.up_to(low, high));
    let machine = Machine {
        kerf: length(maybe(1, longest / 30).unwrap_or(0)),
        kerf_after_last_piece: maybe(0, 0).is_some(),
        trim_start: length(maybe(1, longest / 20).unwrap_or(0)),
        max_pieces: maybe(1, 5),
        max_distinct_lengths: maybe(1, 3),
        min_used_length: length(maybe(longest / 2, longest * 9 / 10).unwrap_or(0)),
        min_run: maybe(2, 3).unwrap_or(1),
        ..Machine::default()
    };
    let mut items: Vec<Item> = (0..lengths)
        .map(|_| {
            let item = item(random.up_to(longest / 7, longest * 2 / 3), random.up_to(1, 20));
            let max_quantity = random.chance(0.3).then(|| item.quantity + random.up_to(0, 3));
            Item { max_quantity, ..item }
        })
        .collect();
    items.sort_by_key(|item| std::cmp::Reverse(item.length));
    items.dedup_by_key(|item| item.length);
    let mut rows = vec![stock(longest, random.up_to(5, 12))];
    for _ in 0..random.below(3) {
        let on_hand = random.chance(0.6).then(|| random.up_to(1, 8));
        let row = stock(random.up_to(longest / 2, longest), random.up_to(1, 12));
        rows.push(Stock { on_hand, ..row });
    }
    rows.sort_by_key(|row| row.cost);
    Problem { items, stock: rows, machine }
}

/// Every pattern that the rules allow in `capacity`, with at most `most[item]` pieces of each item.
fn all_patterns(instance: &Instance, capacity: u64, most: &[u64]) -> Vec<Vec<Cut>> {
    let mut patterns = vec![Vec::new()];
    for (item, &most) in most.iter().enumerate() {
        for index in 0..patterns.len() {
            let room = capacity - instance.load(&patterns[index]);
            for count in 1..=most.min(room / instance.items[item].width) {
                patterns.push([&patterns[index][..], &[Cut { item, count }]].concat());
            }
        }
    }
    patterns.retain(|cuts| {
        let pieces = cuts.iter().map(|cut| cut.count).sum();
        pieces > 0 && instance.rules.allow(instance.load(cuts), pieces, cuts.len())
    });
    patterns
}
