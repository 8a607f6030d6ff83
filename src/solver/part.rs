//! The small instance that some runs of a plan solve, so that they can be solved again alone.

use super::instance::{Instance, Need, Supply};
use super::tally::Tally;
use crate::model::Run;

pub struct Part {
    pub instance: Instance,
    /// Where each item and stock row stands in the whole.
    items: Vec<usize>,
    stock: Vec<usize>,
}

/// Stock rows that a part may use besides those of its own runs.
const OTHER_STOCK: usize = 24;

impl Part {
    /// All that `rest` leaves to do. `runs` did that before, so their stock is on offer.
    pub fn new(rest: &Tally, runs: &[Run]) -> Self {
        let whole = rest.instance;
        let items: Vec<usize> = rest.open_items().collect();
        let mut stock: Vec<usize> = (0..whole.stock.len())
            .filter(|&row| rest.on_hand(row) >= whole.rules.min_run)
            .collect();
        if stock.len() > OTHER_STOCK {
            // Which rows are offered turns with the part, so that each gets its chance.
            let stride = stock.len().div_ceil(OTHER_STOCK);
            let turn = items.iter().sum::<usize>() % stride;
            stock = stock.into_iter().skip(turn).step_by(stride).collect();
            stock.extend(runs.iter().map(|run| run.pattern.stock));
            stock.sort_unstable();
            stock.dedup();
        }
        let need = |&item: &usize| Need {
            demand: rest.wanted(item),
            most: rest.allowed(item),
            ..whole.items[item]
        };
        let supply = |&row: &usize| Supply { on_hand: rest.on_hand(row), ..whole.stock[row] };
        let instance = Instance {
            items: items.iter().map(need).collect(),
            stock: stock.iter().map(supply).collect(),
            rules: whole.rules.clone(),
            coin: whole.coin,
        };
        Self { instance, items, stock }
    }

    /// A run of the whole in the part's terms, without the pieces that the part does not need.
    pub fn inward(&self, run: &Run) -> Run {
        let mut run = run.clone();
        run.pattern.stock = self.stock.binary_search(&run.pattern.stock).unwrap_or(0);
        run.pattern.cuts.retain_mut(|cut| {
            self.items.binary_search(&cut.item).map(|item| cut.item = item).is_ok()
        });
        run
    }

    pub fn outward(&self, run: &Run) -> Run {
        let mut run = run.clone();
        run.pattern.stock = self.stock[run.pattern.stock];
        run.pattern.cuts.iter_mut().for_each(|cut| cut.item = self.items[cut.item]);
        run
    }
}
