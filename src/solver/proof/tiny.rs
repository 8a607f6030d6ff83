//! The least cost of a tiny order, as a shortest path through everything that can have been made.
//! It settles what the LP cannot see, such as quantities that no sum of runs meets.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Cut, Pattern, Run};
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, PRICELESS, UNLIMITED};

const MOST_STATES: u64 = 50_000;
const MOST_STEPS: u64 = 1_000;

/// One digit of a state: the pieces made of an item, or the objects used of a stock row.
#[derive(Clone, Copy)]
struct Digit {
    /// Counting stops here, which for a `limit` may not be passed.
    top: u64,
    limit: bool,
    needed: u64,
}

fn digits(instance: &Instance) -> Vec<Digit> {
    let digit = |needed: u64, most: u64| Digit {
        top: if most == UNLIMITED { needed } else { most },
        limit: most != UNLIMITED,
        needed,
    };
    let items = instance.items.iter().map(|item| digit(item.demand, item.most));
    items.chain(instance.stock.iter().map(|row| digit(0, row.on_hand))).collect()
}

fn states(digits: &[Digit]) -> u64 {
    digits.iter().map(|digit| digit.top.saturating_add(1)).fold(1, u64::saturating_mul)
}

/// The least cost and a plan that has it; `PRICELESS` if there is none. `None` if the order is too large.
pub fn least_cost(instance: &Instance, effort: &mut Effort) -> Option<(Money, Vec<Run>)> {
    let digits = digits(instance);
    let count = Some(states(&digits)).filter(|&count| count <= MOST_STATES)? as usize;
    let steps = steps(instance)?;
    let (mut costs, mut came_by) = (vec![PRICELESS; count], vec![(0, 0); count]);
    let mut queue = BinaryHeap::from([Reverse((0, 0))]);
    costs[0] = 0;
    while let Some(Reverse((cost, state))) = queue.pop() {
        if cost > costs[state] {
            continue;
        }
        let values = unpack(&digits, state);
        if digits.iter().zip(&values).all(|(digit, &value)| value >= digit.needed) {
            let path = std::iter::successors(Some(state), |&state| Some(came_by[state].0))
                .take_while(|&state| state > 0);
            return Some((cost, path.map(|state| steps[came_by[state].1].clone()).collect()));
        }
        effort.spend(steps.len() * (10 + 4 * digits.len()));
        if effort.is_over() {
            return None;
        }
        for (number, step) in steps.iter().enumerate() {
            let cost = cost + instance.run_cost(step);
            if let Some(next) =
                after(instance, &digits, &values, step).filter(|&next| cost < costs[next])
            {
                (costs[next], came_by[next]) = (cost, (state, number));
                queue.push(Reverse((cost, next)));
            }
        }
    }
    Some((PRICELESS, Vec::new()))
}

/// Every pattern with every run below twice the shortest: each longer run is a sum of those.
fn steps(instance: &Instance) -> Option<Vec<Run>> {
    let (min_run, mut drafts) = (instance.rules.min_run, vec![Vec::new()]);
    for (item, need) in instance.items.iter().enumerate() {
        let useful = instance.useful_count(need.demand, need.most);
        for draft in 0..drafts.len() {
            for count in
                1..=useful.min((instance.capacity() - instance.load(&drafts[draft])) / need.width)
            {
                drafts.push([&drafts[draft][..], &[Cut { item, count }]].concat());
                if (drafts.len() as u64)
                    .saturating_mul(min_run)
                    .saturating_mul(instance.stock.len() as u64)
                    > MOST_STEPS
                {
                    return None;
                }
            }
        }
    }
    let patterns = drafts[1..].iter().flat_map(|cuts| {
        (0..instance.stock.len()).map(|stock| Pattern { stock, cuts: cuts.clone() })
    });
    let runs = |pattern: Pattern| {
        (min_run..2 * min_run).map(move |repeat| Run { pattern: pattern.clone(), repeat })
    };
    Some(patterns.filter(|pattern| instance.allows(pattern)).flat_map(runs).collect())
}

fn unpack(digits: &[Digit], state: usize) -> Vec<u64> {
    let mut left = state as u64;
    let value = |digit: &Digit| {
        let value = left % (digit.top + 1);
        left /= digit.top + 1;
        value
    };
    digits.iter().map(value).collect()
}

/// The state that a run leads to, unless it passes a limit.
fn after(instance: &Instance, digits: &[Digit], values: &[u64], run: &Run) -> Option<usize> {
    let mut state = 0;
    for (place, (digit, value)) in digits.iter().zip(values).enumerate().rev() {
        let pieces =
            run.pattern.cuts.iter().find(|cut| cut.item == place).map_or(0, |cut| cut.count);
        let value = value
            + run.repeat * (pieces + u64::from(place == instance.items.len() + run.pattern.stock));
        if digit.limit && value > digit.top {
            return None;
        }
        state = state * (digit.top + 1) + value.min(digit.top);
    }
    Some(state as usize)
}
