//! Every dominance that the search and the bounds rely on, with the condition under which it holds.
//! A new rule or cost must be checked against each: a dominance that fails makes a false proof.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use super::{INFINITE_COST, Instance, Item, Money, UNLIMITED};
use crate::model::{Cut, Length, Problem, Run, Setting, Stock};

impl Instance {
    /// Whether a pattern stays allowed, and costs no more, when pieces are taken out. Then no pattern
    /// needs a piece that is all surplus. Only a deckle forbids it: a longer remnant earns more.
    #[inline]
    pub fn allows_subpatterns(&self) -> bool {
        self.pattern_rules.min_used_length == Length::ZERO
    }

    /// Whether a plan stays allowed when a run grows, as far as the stock lasts. Only a most quantity
    /// forbids it.
    pub fn allows_longer_runs(&self) -> bool {
        self.items.iter().all(|item| item.max_quantity == UNLIMITED)
    }

    /// No run of at least `repeat` objects needs more pieces of an item in its pattern, when `demand`
    /// are missing and `allowed` may be made. It rests on [`Self::allows_subpatterns`].
    #[inline]
    pub(super) fn useful_count(&self, demand: u64, allowed: u64, repeat: u64) -> u64 {
        let useful = if self.allows_subpatterns() { demand.div_ceil(repeat) } else { UNLIMITED };
        useful.min(allowed / repeat).min(self.pattern_rules.max_pieces)
    }

    /// Up to so many pieces of an item, a run of `repeat` objects may as well hold more if they fit.
    /// A most quantity forbids it, and so does credit, which they would take away.
    pub fn harmless_count(&self, item: usize, repeat: u64) -> u64 {
        let Item { demand, max_quantity, .. } = self.items[item];
        if max_quantity == UNLIMITED && !self.has_credit() { demand.div_ceil(repeat) } else { 0 }
    }

    /// False if a shorter run of the pattern would still meet the demand of all its items alone.
    pub fn needs_every_object(&self, Run { pattern, repeat }: &Run) -> bool {
        let is_short = |cut: &Cut| cut.count * (repeat - 1) < self.items[cut.item].demand;
        *repeat == self.min_run || pattern.cuts.iter().any(is_short)
    }

    /// No plan needs a longer run: its last object would make only surplus. This and the next two
    /// hold while leaving an object out never costs more.
    pub fn longest_run(&self) -> u64 {
        self.items.iter().map(|item| item.demand).fold(self.min_run, u64::max)
    }

    /// No plan needs more objects: one whose pieces are all surplus can go, unless its run is too
    /// short without it.
    pub fn max_objects(&self) -> u64 {
        self.total_pieces().saturating_mul(self.min_run)
    }

    /// No plan that needs so many setups costs less: each has a shortest run, and a piece that is
    /// no surplus.
    pub fn least_cost_of_setups(&self, setups: u64) -> Money {
        let mut tiers: Vec<_> = self.tiers().collect();
        tiers.sort_by_key(|tier| tier.cost);
        let (mut objects, mut cost) = (self.min_run.saturating_mul(setups), 0);
        for tier in tiers {
            let taken = objects.min(tier.supply(0));
            (objects, cost) =
                (objects - taken, cost + self.fixed_share(tier.cost) * Money::from(taken));
        }
        if objects > 0 || setups > self.total_pieces() { INFINITE_COST } else { cost }
    }

    /// Every allowed repeat is a sum of these, and costs as much as they do together.
    pub fn basic_repeats(&self) -> Range<u64> {
        self.min_run..2 * self.min_run
    }
}

/// The rows that some best plan for `problem` uses, each with its number, in the sequence that
/// [`Instance::new`] needs. A count that [`Instance::max_objects`] cannot reach is dropped.
///
/// Unlimited stock that is as cheap and holds as much leaves no use for a setting, unless that has a
/// cheaper row. With credit, it must also leave as large a share as a remnant, so be as long and have
/// no longer trims. The settings in `kept` stay all the same.
pub(super) fn useful_stock(
    problem: &Problem,
    rows: Vec<(usize, Stock)>,
    kept: &HashSet<Setting>,
) -> Vec<(usize, Stock)> {
    let machine = &problem.machines[0];
    let shortest = problem.items.iter().map(|item| item.length).min().unwrap_or(Length::ZERO);
    let pieces = problem.items.iter().map(|item| item.quantity).fold(0, u64::saturating_add);
    let mut settings: BTreeMap<Setting, Vec<(usize, Stock)>> = BTreeMap::new();
    for (number, row) in rows.into_iter().filter(|(_, row)| row.on_hand != Some(0)) {
        settings.entry(row.setting()).or_default().push((number, row));
    }
    let mut types: Vec<Vec<(usize, Stock)>> = settings.into_values().collect();
    types.retain_mut(|rows| {
        // Of equal cost the limited rows go first, so that the rack is emptied before stock is bought.
        rows.sort_by_key(|(_, row)| (row.cost, row.on_hand.is_none()));
        let mut supply: u64 = 0;
        rows.retain_mut(|(_, row)| {
            let is_needed = supply != UNLIMITED;
            row.on_hand =
                row.on_hand.filter(|&count| count < pieces.saturating_mul(machine.min_run));
            supply = supply.saturating_add(row.on_hand.unwrap_or(UNLIMITED));
            is_needed
        });
        supply >= machine.min_run && machine.capacity(&rows[0].1) >= shortest + machine.kerf
    });
    types.sort_by_key(|rows| (rows[0].1.cost, Reverse(rows[0].1.between_trims())));
    let covers = |better: &Stock, row: &Stock| {
        let trims = |row: &Stock| row.length - row.between_trims();
        better.cost <= row.cost
            && better.between_trims() >= row.between_trims()
            && (problem.remnant_value == 0
                || better.length >= row.length && trims(better) <= trims(row))
    };
    let mut unlimited: Vec<Stock> = Vec::new();
    types.retain(|rows| {
        let (first, last) = (&rows[0].1, &rows[rows.len() - 1].1);
        let is_useful = kept.contains(&first.setting())
            || !unlimited.iter().any(|better| covers(better, first));
        unlimited.extend((is_useful && last.on_hand.is_none()).then(|| last.clone()));
        is_useful
    });
    types.concat()
}
