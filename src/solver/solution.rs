//! A plan that keeps every rule and holds nothing needless, with its objectives.

use std::cmp::Reverse;

use super::instance::{Instance, Money};
use super::tally::Tally;
use crate::model::{Length, Plan, Run};

/// Decides between plans of equal setups and cost. Less is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Leftovers {
    pub surplus: u64,
    remnant_length: Reverse<Length>,
    remnants: u64,
}

impl Leftovers {
    pub fn plus(self, other: Self) -> Self {
        Self {
            surplus: self.surplus.saturating_add(other.surplus),
            remnant_length: Reverse(self.remnant_length.0 + other.remnant_length.0),
            remnants: self.remnants.saturating_add(other.remnants),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub plan: Plan,
    pub cost: Money,
    pub leftovers: Leftovers,
}

impl Solution {
    /// Takes out what is needless. `None` if the rest breaks a rule.
    pub fn new(instance: &Instance, mut runs: Vec<Run>) -> Option<Self> {
        runs.retain(|run| run.repeat > 0 && !run.pattern.cuts.is_empty());
        let mut tally = Tally::of(instance, &runs);
        loop {
            join_equal_patterns(&mut runs);
            // The longest runs shed the most surplus with each piece.
            runs.sort_by_key(|run| Reverse(run.repeat));
            let shortened = shorten(&mut runs, &mut tally);
            let stripped = strip(&mut runs, &mut tally);
            if !(shortened | stripped | restock(&mut runs, &mut tally)) {
                break;
            }
        }
        let allowed =
            |run: &Run| run.repeat >= instance.rules.min_run && instance.allows(&run.pattern);
        (tally.is_settled() && runs.iter().all(allowed)).then(|| Self {
            cost: instance.cost(&runs),
            leftovers: leftovers(&runs, &tally),
            plan: Plan { runs },
        })
    }

    pub fn setups(&self) -> usize {
        self.plan.setups()
    }

    pub fn runs(&self) -> &[Run] {
        &self.plan.runs
    }

    /// Less is better.
    pub fn rank(&self) -> (Money, usize, Leftovers) {
        (self.cost, self.setups(), self.leftovers)
    }
}

pub fn join_equal_patterns(runs: &mut Vec<Run>) {
    runs.sort_unstable();
    runs.dedup_by(|later, first| {
        let equal = later.pattern == first.pattern;
        if equal {
            first.repeat += later.repeat;
        }
        equal
    });
}

/// Takes out the objects that make only surplus, from the shortest runs first.
fn shorten(runs: &mut Vec<Run>, tally: &mut Tally) -> bool {
    let mut changed = false;
    for run in runs.iter_mut().rev() {
        let spare = run.pattern.cuts.iter().map(|cut| tally.surplus(cut.item) / cut.count);
        let spare = match spare.fold(run.repeat, u64::min) {
            all if all == run.repeat => all,
            some => some.min(run.repeat.saturating_sub(tally.instance.rules.min_run)),
        };
        tally.remove(&run.pattern, spare);
        run.repeat -= spare;
        changed |= spare > 0;
    }
    runs.retain(|run| run.repeat > 0);
    changed
}

/// Takes out the pieces that make only surplus, as far as the deckle allows.
fn strip(runs: &mut Vec<Run>, tally: &mut Tally) -> bool {
    let (instance, mut changed) = (tally.instance, false);
    let rules = &instance.rules;
    for run in runs.iter_mut() {
        for index in 0..run.pattern.cuts.len() {
            let cut = run.pattern.cuts[index];
            if tally.surplus(cut.item) < run.repeat {
                continue;
            }
            let mut spare = cut.count.min(tally.surplus(cut.item) / run.repeat);
            if rules.has_deckle() {
                let length =
                    |item: usize| rules.unit * instance.items[item].width - rules.machine.kerf;
                let used: Length =
                    run.pattern.cuts.iter().map(|cut| length(cut.item) * cut.count).sum();
                let beyond = (used - rules.machine.min_used_length).millionths();
                spare = spare
                    .min(u64::try_from(beyond / length(cut.item).millionths().max(1)).unwrap_or(0));
            }
            tally.remove(&run.pattern, run.repeat);
            run.pattern.cuts[index].count -= spare;
            tally.add(&run.pattern, run.repeat);
            changed |= spare > 0;
        }
        run.pattern.cuts.retain(|cut| cut.count > 0);
        if run.pattern.cuts.is_empty() {
            tally.remove(&run.pattern, run.repeat);
        }
    }
    runs.retain(|run| !run.pattern.cuts.is_empty());
    changed
}

/// Moves runs to cheaper stock that holds them.
fn restock(runs: &mut [Run], tally: &mut Tally) -> bool {
    let (instance, mut changed) = (tally.instance, false);
    for run in runs.iter_mut().filter(|run| run.pattern.stock > 0) {
        let cheapest = tally.cheapest_stock(instance.load(&run.pattern.cuts), run.repeat);
        let cost = instance.stock[run.pattern.stock].cost;
        if let Some(stock) = cheapest.filter(|&stock| instance.stock[stock].cost < cost) {
            tally.remove(&run.pattern, run.repeat);
            run.pattern.stock = stock;
            tally.add(&run.pattern, run.repeat);
            changed = true;
        }
    }
    changed
}

fn leftovers(runs: &[Run], tally: &Tally) -> Leftovers {
    let instance = tally.instance;
    let machine = &instance.rules.machine;
    let (mut length, mut remnants) = (Length::ZERO, 0);
    for run in runs.iter().filter(|_| machine.min_remnant_length.is_some()) {
        // The load holds the kerfs already.
        let taken = instance.rules.unit * instance.load(&run.pattern.cuts);
        let offcut = machine.offcut(instance.stock[run.pattern.stock].length, taken, 0);
        if machine.is_remnant(offcut) {
            length += offcut * run.repeat;
            remnants += run.repeat;
        }
    }
    let surplus =
        (0..instance.items.len()).map(|item| tally.surplus(item)).fold(0, u64::saturating_add);
    Leftovers { surplus, remnant_length: Reverse(length), remnants }
}
