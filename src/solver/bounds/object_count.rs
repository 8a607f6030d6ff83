//! Under a deckle, too many objects make too much. An order is impossible if every whole number of
//! objects is too few or too many.

use super::relax;
use crate::solver::context::Context;
use crate::solver::control::Obstacle;
use crate::solver::instance::{INFINITE_COST, Residual};
use crate::solver::lp::Duals;
use crate::solver::pricing::Level;
use crate::solver::staircase::Staircase;

/// The LP gives the fewest objects. Made to cut that many, it looks for prices at which each object
/// loses, and all lose more than the pieces that may be made.
pub fn refute_by_objects(context: &mut Context) -> Option<Obstacle> {
    let counting = context.instance.with_unit_costs();
    let whole = Residual::new(&counting);
    let refute = |context: &mut Context| {
        let relaxation = relax(context, &[], INFINITE_COST).ok()?;
        let (fewest, mut master, mut is_refuted) = (relaxation.bound, relaxation.master?, false);
        master.spend_at_least(&counting, fewest);
        let refutes = |duals: &Duals| {
            let most = duals.max_profits.iter().copied().max().map_or(0, i128::from);
            most < 0 && fewest.saturating_mul(most) < duals.needed(&whole)
        };
        master.solve(context, &whole, Level::Thorough, |duals, _| {
            is_refuted = refutes(duals);
            !is_refuted
        });
        is_refuted.then(|| Obstacle::Rules { items: whole.open_items().collect() })
    };
    context.on(&counting, Staircase::default(), refute).0
}
