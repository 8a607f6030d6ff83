//! The checker. It works in the order's own lengths and shares no arithmetic with the searches.

use std::collections::HashSet;

use super::{Length, Plan, Problem, Run};

/// The first rule that a plan breaks. Runs, items and stock count from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Violation {
    #[error(
        "run {0} names stock or an item that does not exist, is empty, or lists its cuts out of order"
    )]
    Malformed(usize),
    #[error("run {0} has the pattern of an earlier run")]
    RepeatedPattern(usize),
    #[error("run {0} cuts a piece from another material")]
    WrongMaterial(usize),
    #[error("run {0} does not fit its stock")]
    TooLong(usize),
    #[error("run {0} breaks {1}")]
    Rule(usize, &'static str),
    #[error("too few pieces of item {0}")]
    Short(usize),
    #[error("too many pieces of item {0}")]
    Surplus(usize),
    #[error("more of stock {0} is used than is on hand")]
    StockExceeded(usize),
}

pub fn check_plan(problem: &Problem, plan: &Plan) -> Result<(), Violation> {
    let mut made = vec![0u128; problem.items.len()];
    let mut taken = vec![0u128; problem.stock.len()];
    let mut seen = HashSet::new();
    for (index, run) in plan.runs.iter().enumerate() {
        check_run(problem, index, run)?;
        if !seen.insert(&run.pattern) {
            return Err(Violation::RepeatedPattern(index));
        }
        taken[run.pattern.stock] += u128::from(run.repeat);
        for cut in &run.pattern.cuts {
            made[cut.item] += u128::from(cut.count) * u128::from(run.repeat);
        }
    }
    for (index, (item, made)) in problem.items.iter().zip(made).enumerate() {
        if made < item.quantity.into() {
            return Err(Violation::Short(index));
        }
        if passes(made, item.max_quantity) {
            return Err(Violation::Surplus(index));
        }
    }
    let exceeded = (0..taken.len()).find(|&row| passes(taken[row], problem.stock[row].on_hand));
    exceeded.map_or(Ok(()), |row| Err(Violation::StockExceeded(row)))
}

fn check_run(problem: &Problem, index: usize, run: &Run) -> Result<(), Violation> {
    let (machine, cuts) = (&problem.machine, &run.pattern.cuts);
    let malformed = || Violation::Malformed(index);
    let stock = problem.stock.get(run.pattern.stock).ok_or_else(malformed)?;
    if cuts.is_empty() || !cuts.is_sorted_by(|a, b| a.item < b.item) {
        return Err(malformed());
    }
    let (mut used, mut pieces) = (Length::ZERO, 0u64);
    for cut in cuts {
        let item = problem.items.get(cut.item).filter(|_| cut.count > 0);
        let item = item.ok_or_else(malformed)?;
        if item.material != stock.material {
            return Err(Violation::WrongMaterial(index));
        }
        used += item.length * cut.count;
        pieces = pieces.saturating_add(cut.count);
    }
    let kerfs = pieces - u64::from(!machine.kerf_after_last_piece);
    if machine.trim_start + used + machine.kerf * kerfs + machine.trim_end > stock.length {
        return Err(Violation::TooLong(index));
    }
    let distinct = cuts.len() as u128;
    let rules = [
        ("max_pieces", passes(pieces.into(), machine.max_pieces)),
        ("max_distinct_lengths", passes(distinct, machine.max_distinct_lengths)),
        ("min_used_length", used < machine.min_used_length),
        ("min_run", run.repeat < machine.min_run.max(1)),
    ];
    let broken = rules.into_iter().find(|&(_, broken)| broken);
    broken.map_or(Ok(()), |(rule, _)| Err(Violation::Rule(index, rule)))
}

fn passes(amount: u128, limit: Option<u64>) -> bool {
    limit.is_some_and(|limit| amount > limit.into())
}

#[cfg(test)]
mod tests {
    use super::super::{Cost, Cut, Item, Machine, Pattern, Stock};
    use super::*;

    /// Two objects of 1010, each cut into 600 + 200 + 200 with a kerf of 5: no room to spare.
    fn verdict(spoil: impl FnOnce(&mut Problem, &mut Plan)) -> Result<(), Violation> {
        let item = |length, quantity| Item {
            material: 0,
            length: Length::from_units(length),
            quantity,
            max_quantity: Some(quantity),
        };
        let mut problem = Problem {
            items: vec![item(600, 2), item(200, 4)],
            stock: vec![Stock {
                material: 0,
                length: Length::from_units(1010),
                cost: Cost::from_units(1),
                on_hand: Some(2),
            }],
            machine: Machine { kerf: Length::from_units(5), ..Machine::default() },
        };
        let cuts = vec![Cut { item: 0, count: 1 }, Cut { item: 1, count: 2 }];
        let pattern = Pattern { stock: 0, cuts };
        let mut plan = Plan { runs: vec![Run { pattern, repeat: 2 }] };
        spoil(&mut problem, &mut plan);
        check_plan(&problem, &plan)
    }

    #[test]
    fn a_plan_that_just_fits_passes() {
        assert_eq!(verdict(|_, _| ()), Ok(()));
    }

    #[test]
    fn each_broken_rule_is_named() {
        use Violation::*;
        type Spoil = fn(&mut Problem, &mut Plan);
        const HAIR: Length = Length::from_millionths(1);
        let cases: [(Spoil, Violation); 17] = [
            (|p, _| p.machine.trim_start = HAIR, TooLong(0)),
            (|p, _| p.machine.trim_end = HAIR, TooLong(0)),
            (|p, _| p.machine.kerf_after_last_piece = true, TooLong(0)),
            (|p, _| p.machine.max_pieces = Some(2), Rule(0, "max_pieces")),
            (|p, _| p.machine.max_distinct_lengths = Some(1), Rule(0, "max_distinct_lengths")),
            (
                |p, _| p.machine.min_used_length = Length::from_units(1001),
                Rule(0, "min_used_length"),
            ),
            (|p, _| p.machine.min_run = 3, Rule(0, "min_run")),
            (|p, _| p.items[1].material = 1, WrongMaterial(0)),
            (|p, _| p.stock[0].on_hand = Some(1), StockExceeded(0)),
            (|_, plan| plan.runs[0].repeat = 1, Short(0)),
            (|_, plan| plan.runs[0].repeat = 3, Surplus(0)),
            (|_, plan| plan.runs.push(plan.runs[0].clone()), RepeatedPattern(1)),
            (|_, plan| plan.runs[0].pattern.stock = 1, Malformed(0)),
            (|_, plan| plan.runs[0].pattern.cuts.clear(), Malformed(0)),
            (|_, plan| plan.runs[0].pattern.cuts.reverse(), Malformed(0)),
            (|_, plan| plan.runs[0].pattern.cuts[1].item = 2, Malformed(0)),
            (|_, plan| plan.runs[0].pattern.cuts[1].count = 0, Malformed(0)),
        ];
        for (spoil, violation) in cases {
            assert_eq!(verdict(spoil), Err(violation));
        }
    }
}
