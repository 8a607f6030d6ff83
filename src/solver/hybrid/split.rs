//! Each material of an order is a problem of its own.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::model::{Cut, Length, Pattern, Problem, Run, Stock};
use crate::solver::control::Obstacle;

/// The problem of one material, and where its items and stock rows stand in the whole.
pub struct Share {
    pub number: usize,
    /// Items by falling length, stock by rising cost.
    pub problem: Problem,
    items: Vec<usize>,
    stock: Vec<usize>,
}

pub fn by_material(whole: &Problem) -> Vec<Share> {
    let mut groups: BTreeMap<usize, (Vec<usize>, Vec<usize>)> = BTreeMap::new();
    for (index, item) in whole.items.iter().enumerate() {
        groups.entry(item.material).or_default().0.push(index);
    }
    for (index, row) in whole.stock.iter().enumerate() {
        groups.entry(row.material).and_modify(|group| group.1.push(index));
    }
    groups
        .into_iter()
        .map(|(number, (items, stock))| Share::new(whole, number, items, stock))
        .collect()
}

impl Share {
    fn new(whole: &Problem, number: usize, mut items: Vec<usize>, mut stock: Vec<usize>) -> Self {
        let machine = &whole.machine;
        items.sort_by_key(|&item| Reverse(whole.items[item].length));
        let narrowest =
            items.last().map_or(Length::ZERO, |&item| whole.items[item].length + machine.kerf);
        let pieces =
            items.iter().map(|&item| whole.items[item].quantity).fold(0, u64::saturating_add);
        // A count that no sensible plan can reach is no limit.
        let on_hand = |row: usize| {
            whole.stock[row].on_hand.filter(|&count| count < pieces.saturating_mul(machine.min_run))
        };
        stock.sort_by_key(|&row| (whole.stock[row].cost, Reverse(whole.stock[row].length)));
        // Unlimited stock that is as long and as cheap leaves no use for a row.
        let mut unlimited = None;
        stock.retain(|&row| {
            let length = whole.stock[row].length;
            let useful = machine.capacity(length) >= narrowest
                && on_hand(row).is_none_or(|count| count >= machine.min_run)
                && unlimited < Some(length);
            if useful && on_hand(row).is_none() {
                unlimited = Some(length);
            }
            useful
        });
        let problem = Problem {
            items: items.iter().map(|&item| whole.items[item].clone()).collect(),
            stock: stock
                .iter()
                .map(|&row| Stock { on_hand: on_hand(row), ..whole.stock[row].clone() })
                .collect(),
            machine: machine.clone(),
        };
        Self { number, problem, items, stock }
    }

    pub fn in_whole(&self, run: &Run) -> Run {
        let mut cuts: Vec<Cut> =
            run.pattern.cuts.iter().map(|cut| Cut { item: self.items[cut.item], ..*cut }).collect();
        cuts.sort_unstable();
        Run { pattern: Pattern { stock: self.stock[run.pattern.stock], cuts }, repeat: run.repeat }
    }

    pub fn name_items(&self, mut obstacle: Obstacle) -> Obstacle {
        let (Obstacle::StockShort { items, .. } | Obstacle::Rules { items }) = &mut obstacle;
        items.iter_mut().for_each(|item| *item = self.items[*item]);
        items.sort_unstable();
        obstacle
    }
}
