//! What a caller should know of a front before cutting from it.

use super::{FrontDocument, PlanDocument};
use crate::order::{AlgorithmName, Fault, MOST_WARNINGS, Order, Warning};

/// Those of the plans first, as they matter most, then the order's.
pub(super) fn warnings(order: &Order, front: &FrontDocument) -> Vec<Warning> {
    let uncut = front.uncut.iter().take(MOST_WARNINGS).map(|uncut| {
        let (ordered, unit) = (order.items[uncut.row].quantity, order.unit);
        let detail = format!(
            "\"{}\" is short: {} of {ordered} x {} {unit} left uncut",
            uncut.id, uncut.pieces, uncut.length
        );
        Warning::new("uncut", Fault::new(format!("/items/{}", uncut.row), detail))
    });
    let surplus = front.recommended_plan().and_then(|plan| unlimited_surplus(order, plan));
    uncut.chain(surplus).chain(order.warnings()).collect()
}

fn unlimited_surplus(order: &Order, plan: &PlanDocument) -> Option<Warning> {
    let rows = order.items.iter().zip(&plan.items);
    let unlimited = rows.filter(|(row, _)| order.most_pieces(row).is_none());
    let pieces = match unlimited.map(|(_, tally)| tally.surplus()).sum::<u64>() {
        0 => return None,
        1 => "1 piece".to_owned(),
        count => format!("{count} pieces"),
    };
    let search = match order.search.algorithm {
        AlgorithmName::Hybrid => "",
        AlgorithmName::Moga | AlgorithmName::None => ", with the algorithm \"hybrid\"",
    };
    let detail = format!(
        "the recommended plan makes {pieces} more than ordered, as the order sets no limit; \
         max_surplus_percent 0 stops that{search}"
    );
    Some(Warning::new("surplus", Fault::new("/max_surplus_percent", detail)))
}
