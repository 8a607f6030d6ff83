//! The one run that makes all that is still wanted, in closed form.

use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::{Instance, UNLIMITED};
use crate::solver::tally::Tally;

/// Whether one piece of each open item fits in so many patterns.
pub fn may_fit(instance: &Instance, open: &[usize], setups: usize) -> bool {
    let (rules, setups) = (&instance.rules, setups as u64);
    let width: u64 = open.iter().map(|&item| instance.items[item].width).sum();
    width <= instance.capacity().saturating_mul(setups)
        && open.len() as u64 <= rules.max_pieces.min(rules.max_distinct).saturating_mul(setups)
}

/// The cheapest single run that makes all the rest.
pub fn cover_all(tally: &Tally, open: &[usize]) -> Option<Run> {
    let (instance, rules) = (tally.instance, &tally.instance.rules);
    if !may_fit(instance, open, 1) {
        return None;
    }
    let cuts = |run: u64| {
        open.iter().map(move |&item| Cut { item, count: tally.wanted(item).div_ceil(run) })
    };
    let fits = |run: u64, capacity: u64| {
        let load = cuts(run)
            .map(|cut| instance.items[cut.item].width.saturating_mul(cut.count))
            .fold(0, u64::saturating_add);
        load <= capacity
            && (rules.max_pieces == UNLIMITED
                || cuts(run).map(|cut| cut.count).sum::<u64>() <= rules.max_pieces)
    };
    let longest = open.iter().map(|&item| tally.wanted(item)).fold(rules.min_run, u64::max);
    let on_stock = |stock: usize| {
        let capacity = instance.stock[stock].capacity;
        let (mut low, mut high) = (rules.min_run, longest.min(tally.on_hand(stock)));
        if low > high || !fits(high, capacity) {
            return None;
        }
        while low < high {
            let middle = low.midpoint(high);
            if fits(middle, capacity) { high = middle } else { low = middle + 1 }
        }
        // Close quantities may need a longer run, one that divides them.
        let kept = |&run: &u64| cuts(run).all(|cut| cut.count * run <= tally.allowed(cut.item));
        let repeat = (low..=longest.min(tally.on_hand(stock))).take(8).find(kept)?;
        let pattern = Pattern { stock, cuts: cuts(repeat).collect() };
        instance.allows(&pattern).then_some(Run { pattern, repeat })
    };
    (0..instance.stock.len()).filter_map(on_stock).min_by_key(|run| instance.run_cost(run))
}
