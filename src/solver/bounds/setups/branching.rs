//! Sets of columns of which the LP takes a fraction, while a plan takes a whole number.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::cuts::Usage;
use super::formulation::{Columns, Formulation};
use super::master::RunMaster;
use super::rows::{Measure, Row};
use crate::solver::context::Context;

/// A value this near to a whole number is that number.
const WHOLE: f64 = 1e-4;
/// The merit of a split that seldom raises the LP.
const LAST_RESORT: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Set {
    /// The runs with at least this amount of a resource.
    AtLeast(usize, u64),
    /// Those that hold both items.
    Pair(usize, usize),
    One(u32),
}

pub struct Split {
    set: Set,
    value: f64,
}

impl Split {
    /// For the plans with fewer of the set than the LP, and for those with more.
    pub fn rows(&self, formulation: &Formulation) -> [Row; 2] {
        let below = self.value.floor() as i64;
        [(-1, -below), (1, below + 1)].map(|(sign, least)| {
            let measure = match self.set {
                Set::AtLeast(resource, from) => {
                    let value = |amount| i64::from(amount >= from) * i64::from(sign);
                    return Row::on_amount(formulation, resource, least, value);
                }
                Set::Pair(one, other) => {
                    Measure::Pair([one, other].map(|item| formulation.features(item)), sign)
                }
                Set::One(number) => Measure::Among([number].into(), sign),
            };
            Row { measure, least, scale: 1.0, is_cut: false }
        })
    }

    fn fraction(&self) -> f64 {
        (self.value - self.value.round()).abs()
    }
}

/// The likeliest first. None if the solution is whole.
pub fn splits(
    context: &mut Context,
    formulation: &Formulation,
    columns: &Columns,
    master: &RunMaster,
) -> Vec<Split> {
    let (Context { instance, parameters, .. }, mut splits) = (&*context, Vec::new());
    for (resource, usage) in master.usages(formulation, columns).into_iter().enumerate() {
        let weight = if resource < instance.items.len() { 1.0 } else { LAST_RESORT.sqrt() };
        splits.extend(widest_split(resource, usage).map(|(merit, split)| (weight * merit, split)));
    }
    let mut pairs: BTreeMap<Set, f64> = BTreeMap::new();
    for (number, value) in master.solution() {
        let cuts = columns.run(formulation, number).pattern.cuts;
        for (place, one) in cuts.iter().enumerate() {
            for other in &cuts[..place] {
                *pairs.entry(Set::Pair(other.item, one.item)).or_default() += value;
            }
        }
        let split = Split { set: Set::One(number), value };
        splits.push((LAST_RESORT * split.fraction(), split));
    }
    let pairs = pairs.into_iter().map(|(set, value)| Split { set, value });
    splits.extend(pairs.map(|split| (parameters.setup_pair_merit * split.fraction(), split)));
    context.effort.spend(100 * splits.len());
    splits.retain(|(_, split)| split.fraction() > WHOLE);
    splits.sort_by(|a, b| b.0.total_cmp(&a.0));
    splits.into_iter().map(|(_, split)| split).collect()
}

/// Halfway between two amounts that are far apart, so that the LP must move on either side.
fn widest_split(resource: usize, mut usage: Usage) -> Option<(f64, Split)> {
    usage.sort_by_key(|&(amount, _)| Reverse(amount));
    let (most, mut value) = (usage.first()?.0 as f64, 0.0);
    let splits = usage.iter().enumerate().map(|(place, &(amount, more))| {
        let next = usage.get(place + 1).map_or(0, |&(next, _)| next);
        value += more;
        let split = Split { set: Set::AtLeast(resource, (amount + next) / 2 + 1), value };
        (split.fraction() * ((amount - next) as f64 / most).sqrt(), split)
    });
    splits.filter(|&(merit, _)| merit > 0.0).max_by(|a, b| a.0.total_cmp(&b.0))
}
