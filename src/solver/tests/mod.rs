//! The parts of the search, each against a plain method that gives the same answer.

mod bounds;
mod knapsack;
mod lp;
mod pool;
mod solution;

use std::time::Duration;

use super::context::{Context, Offspring};
use super::control::Clock;
use super::effort::Effort;
use super::instance::{Instance, Object, Residual, UNLIMITED};
use super::parameters::Parameters;
use super::pricing::Knapsack;
use super::random::Random;
use super::staircase::Staircase;
use crate::model::{
    Cost, Cut, Item, Length, Machine, Pattern, Plan, Problem, Run, Stock, check_plan,
    join_equal_patterns,
};

fn unhurried<T>(instance: &Instance, work: impl FnOnce(&mut Context) -> T) -> T {
    let clock = Clock::start(Duration::MAX, &());
    work(&mut Context {
        instance,
        parameters: &Parameters::default(),
        random: &mut Random::new(1),
        effort: &mut Effort::new(&clock, u64::MAX),
        knapsack: &mut Knapsack::default(),
        offspring: &mut Offspring::new(Staircase::default()),
    })
}

fn length(units: u64) -> Length {
    Length::from_units(1) * units
}

pub fn item(units: u64, quantity: u64) -> Item {
    Item { length: length(units), quantity, ..Item::default() }
}

pub fn stock(units: u64, cost: u64) -> Stock {
    Stock { length: length(units), cost: Cost::from_units(1) * cost, ..Stock::default() }
}

pub fn problem_of(items: Vec<Item>, stock: Vec<Stock>, machine: Machine) -> Problem {
    Problem { items, stock, machines: vec![machine], ..Problem::default() }
}

pub fn counted(units: u64, cost: u64, count: u64) -> Stock {
    Stock { on_hand: Some(count), ..stock(units, cost) }
}

/// `counts` has the pieces of each item.
pub fn run<const ITEMS: usize>(stock: usize, counts: [u64; ITEMS], repeat: u64) -> Run {
    let cuts = counts.into_iter().enumerate().map(|(item, count)| Cut { item, count });
    Run { pattern: Pattern { stock, cuts: cuts.filter(|cut| cut.count > 0).collect() }, repeat }
}

/// A problem with a mix of all rules, in the sequence that [`Instance::new`] needs. A piece is at
/// least a seventh of the longest stock, so the patterns can be listed.
pub fn random_problem(random: &mut Random, longest: u64, lengths: usize) -> Problem {
    let mut maybe = |low, high| random.chance(0.35).then(|| random.up_to(low, high));
    let trim_start = length(maybe(1, longest / 20).unwrap_or(0));
    let machine = Machine {
        kerf: length(maybe(1, longest / 30).unwrap_or(0)),
        kerf_after_last_piece: maybe(0, 0).is_some(),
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
    // Each row is a stock type of its own.
    rows.sort_by_key(|row| std::cmp::Reverse(row.length));
    rows.dedup_by_key(|row| row.length);
    rows.sort_by_key(|row| row.cost);
    rows.iter_mut().for_each(|row| row.trim_start = trim_start);
    problem_of(items, rows, machine)
}

/// Every pattern that the rules allow in `object`, with at most `most[item]` pieces of each item.
fn all_patterns(instance: &Instance, object: Object, most: &[u64]) -> Vec<Vec<Cut>> {
    let mut drafts = vec![(Vec::new(), object.empty())];
    for (item, &most) in most.iter().enumerate() {
        for (cuts, space) in drafts.clone() {
            let after =
                |count| Some((count, space.checked_after(instance.items[item].width, count)?));
            for (count, space) in (1..=most).map_while(after) {
                drafts.push(([&cuts[..], &[Cut { item, count }]].concat(), space));
            }
        }
    }
    drafts.retain(|(cuts, space)| !cuts.is_empty() && object.shortfall(*space) == 0);
    drafts.into_iter().map(|(cuts, _)| cuts).collect()
}

/// Random patterns in random runs, until the demand is met. `None` if they are no plan.
pub fn wasteful_plan(problem: &Problem, random: &mut Random) -> Option<Plan> {
    let instance = &Instance::new(problem);
    let (mut residual, mut runs) = (Residual::new(instance), Vec::new());
    let most = vec![UNLIMITED; instance.items.len()];
    let on_stock = |stock| all_patterns(instance, instance.object(stock), &most);
    let patterns: Vec<_> = (0..instance.stock.len()).map(on_stock).collect();
    for _ in 0..60 {
        let stock = random.below(patterns.len());
        let Some(cuts) = patterns[stock].get(random.below(patterns[stock].len())) else { continue };
        let pattern = Pattern { stock, cuts: cuts.clone() };
        let run =
            Run { repeat: random.up_to(3, 12).min(residual.allowed_repeat(&pattern)), pattern };
        if !instance.is_too_short(run.repeat) && !residual.is_met() {
            residual.add(&run);
            runs.push(run);
        }
    }
    join_equal_patterns(&mut runs);
    Some(Plan { runs }).filter(|plan| check_plan(problem, plan).is_ok())
}
