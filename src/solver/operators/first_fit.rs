//! First fit decreasing: a plan within milliseconds, whatever the size of the order.

use std::collections::BTreeSet;

use super::Workshop;
use crate::model::{Cut, Pattern, Run};
use crate::solver::tally::Tally;

/// Never looks at the clock, so that even the shortest search has a plan.
pub fn first_fit(shop: &mut Workshop) {
    let mut tally = Tally::new(shop.instance);
    let mut open: BTreeSet<usize> = tally.open_items().collect();
    let mut runs = Vec::new();
    while !open.is_empty() {
        let Some(run) = next_run(&tally, &open) else { return };
        tally.add(&run.pattern, run.repeat);
        for cut in run.pattern.cuts.iter().filter(|cut| tally.wanted(cut.item) == 0) {
            open.remove(&cut.item);
        }
        runs.push(run);
    }
    shop.offer(runs);
}

fn next_run(tally: &Tally, open: &BTreeSet<usize>) -> Option<Run> {
    let (instance, rules) = (tally.instance, &tally.instance.rules);
    let on_hand = (0..instance.stock.len()).filter(|&stock| tally.on_hand(stock) >= rules.min_run);
    let capacity = on_hand.map(|stock| instance.stock[stock].capacity).max()?;
    let (mut cuts, mut room, mut pieces, mut next) = (Vec::new(), capacity, rules.max_pieces, 0);
    while pieces > 0 && (cuts.len() as u64) < rules.max_distinct {
        next = next.max(instance.items.partition_point(|item| item.width > room));
        let Some(&item) = open.range(next..).next() else { break };
        let (wanted, width) = (tally.wanted(item), instance.items[item].width);
        let count = wanted
            .div_ceil(rules.min_run)
            .min(tally.allowed(item) / rules.min_run)
            .min(room / width)
            .min(pieces);
        if count > 0 {
            cuts.push(Cut { item, count });
            (room, pieces) = (room - count * width, pieces - count);
        }
        next = item + 1;
    }
    let whole = cuts.iter().map(|cut| tally.wanted(cut.item) / cut.count).min()?;
    let stock = tally.cheapest_stock(capacity - room, rules.min_run)?;
    let repeat = whole.max(rules.min_run).min(tally.on_hand(stock));
    Some(Run { pattern: Pattern { stock, cuts }, repeat })
}
