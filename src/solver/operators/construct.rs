//! New plans from nothing, aimed at a cost.

use super::builder::{Allowance, Builder};
use super::{Goal, Workshop};
use crate::solver::effort::MILLISECOND;
use crate::solver::tally::Tally;

pub fn construct(shop: &mut Workshop, goal: Goal) {
    while !shop.effort.is_over() {
        let mut builder = Builder::new(shop.instance, shop.random);
        let (mut tally, mut runs) = (Tally::new(shop.instance), Vec::new());
        // Patterns that make no headway would go on without end.
        let setups = 64 * shop.instance.items.len();
        let allowance = Allowance { budget: goal.cost, setups, strict: false };
        let finished = shop.granting(5_000 * MILLISECOND, |shop| {
            builder.finish(shop, &mut tally, &mut runs, allowance)
        });
        if finished {
            shop.offer(runs);
        }
    }
}
