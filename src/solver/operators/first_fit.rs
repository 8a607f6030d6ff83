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
    top_up(&mut cuts, capacity, tally);
    let pattern =
        Pattern { stock: tally.cheapest_stock(instance.load(&cuts), rules.min_run)?, cuts };
    let repeat = whole.max(rules.min_run).min(tally.allowed_repeat(&pattern));
    (repeat > 0 && instance.allows(&pattern)).then_some(Run { pattern, repeat })
}

/// Adds surplus until the pattern just reaches the deckle: first as much as stays below it, from the
/// widest item on, and then the narrowest piece that passes it.
fn top_up(cuts: &mut Vec<Cut>, capacity: u64, tally: &Tally) {
    let (instance, rules) = (tally.instance, &tally.instance.rules);
    let (mut load, mut pieces) =
        (instance.load(cuts), cuts.iter().map(|cut| cut.count).sum::<u64>());
    let items = 0..instance.items.len();
    for (item, pass) in items.clone().map(|item| (item, 0)).chain(items.rev().map(|item| (item, 1)))
    {
        let (width, missing) =
            (instance.items[item].width, rules.min_load(pieces).saturating_sub(load));
        if missing == 0 {
            return;
        }
        let place = cuts.binary_search_by_key(&item, |cut| cut.item);
        let allowed = (tally.allowed(item) / rules.min_run)
            .saturating_sub(place.map_or(0, |place| cuts[place].count));
        let count = (missing / width + pass)
            .min(allowed)
            .min((capacity - load) / width)
            .min(rules.max_pieces - pieces);
        match place {
            Ok(place) => cuts[place].count += count,
            Err(place) if count > 0 && (cuts.len() as u64) < rules.max_distinct => {
                cuts.insert(place, Cut { item, count })
            }
            Err(_) => continue,
        }
        (load, pieces) = (load + count * width, pieces + count);
    }
}
