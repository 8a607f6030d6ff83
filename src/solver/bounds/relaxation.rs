//! The LP bound, and the dual prices that guide the operators.

use super::{FarleyBound, size_bound};
use crate::model::Pattern;
use crate::solver::context::Context;
use crate::solver::control::Obstacle;
use crate::solver::instance::{INFINITE_COST, Instance, Money, Residual, UNLIMITED};
use crate::solver::lp::{Duals, Master};
use crate::solver::pricing::Level;
use crate::solver::staircase::Staircase;

pub struct Relaxation {
    pub bound: Money,
    /// The instance with dual prices.
    pub priced: Instance,
    /// The LP, unless the instance is too large for one.
    pub master: Option<Master>,
    /// The work sufficed to solve it.
    pub is_solved: bool,
}

/// `known` patterns give the LP a start. It stops early once the bound reaches `enough`.
pub fn relax(
    context: &mut Context,
    known: &[Pattern],
    enough: Money,
) -> Result<Relaxation, Obstacle> {
    match Master::new(context.instance, known, context.parameters.lp_rows) {
        Some(master) => relax_from(context, master, enough),
        None => Ok(relax_grouped(context)),
    }
}

/// Goes on with an LP of the whole instance.
pub fn relax_from(
    context: &mut Context,
    mut master: Master,
    enough: Money,
) -> Result<Relaxation, Obstacle> {
    let (instance, whole) = (context.instance, Residual::new(context.instance));
    let (mut bound, mut priced) = (0, instance.clone());
    if let Some(mut duals) = best_duals(context, &mut master, enough) {
        bound = FarleyBound::at(&duals, &whole).integral();
        if duals.max_profits.len() > 1 && !instance.has_credit() {
            tighten(context, &mut duals);
            bound = bound.max(FarleyBound::at(&duals, &whole).integral());
        }
        if bound == INFINITE_COST {
            return Err(obstacle(&duals, &whole));
        }
        // Prices that prove less than the widths do are the worse guide.
        if size_bound(instance).is_ok_and(|by_size| bound >= by_size) {
            set_prices(&mut priced, &duals);
        }
    }
    if !master.is_feasible() {
        refute(context, master.patterns())?;
    }
    Ok(Relaxation { bound, priced, master: Some(master), is_solved: !context.effort.is_over() })
}

fn best_duals(context: &mut Context, master: &mut Master, enough: Money) -> Option<Duals> {
    let (instance, whole) = (context.instance, Residual::new(context.instance));
    let by_size = size_bound(instance).unwrap_or(0);
    let (mut rounds, patience) = (0, context.parameters.lp_patience / instance.items.len());
    let mut best: Option<(Money, Duals)> = None;
    master.solve(context, &whole, Level::Thorough, |duals, objective| {
        let bound = FarleyBound::at(duals, &whole).fractional();
        // Of equal bounds the later has the better prices.
        if best.as_ref().is_none_or(|best| bound >= best.0) {
            best = Some((bound, duals.clone()));
        }
        rounds += 1;
        // The last rounds are slow, and below the bound by size they could only refine the prices.
        bound < enough && (objective > by_size as f64 || rounds <= patience)
    });
    best.map(|(_, duals)| duals)
}

/// Pricing only shows that no pattern has more profit than cost. Some stock has much less.
fn tighten(context: &mut Context, duals: &mut Duals) {
    let (instance, whole) = (context.instance, Residual::new(context.instance));
    let counts: Vec<u64> = (0..instance.items.len()).map(|item| whole.useful_count(item)).collect();
    duals.load(context, &counts, None);
    let tiers: Vec<_> = instance.tiers().collect();
    for (tier, max_profit) in tiers.iter().zip(&mut duals.max_profits).rev() {
        if !context.effort.is_over() {
            let packing = context.knapsack.solve(
                instance.object(tier.stock),
                0,
                Level::Careful,
                context.effort,
            );
            *max_profit = packing.upper_bound.min(*max_profit);
        }
    }
}

fn set_prices(instance: &mut Instance, duals: &Duals) {
    for (item, &price) in instance.items.iter_mut().zip(&duals.prices) {
        item.price = f64::from(price) / duals.scale;
    }
    for (stock, &profit) in duals.max_profits.iter().enumerate().take(instance.stock.len()) {
        let cost = instance.object_cost(stock) as f64;
        instance.stock[stock].price = cost.max(f64::from(profit) / duals.scale);
    }
}

/// Looks for prices that prove that there is no plan. They show best when all stock is free.
fn refute(context: &mut Context, known: &[Pattern]) -> Result<(), Obstacle> {
    let free = context.instance.with_free_stock();
    let (whole, master) =
        (Residual::new(&free), Master::new(&free, known, context.parameters.lp_rows));
    let solve = |context: &mut Context| best_duals(context, &mut master?, INFINITE_COST);
    match context.on(&free, Staircase::default(), solve).0 {
        Some(duals) if FarleyBound::at(&duals, &whole).fractional() == INFINITE_COST => {
            Err(obstacle(&duals, &whole))
        }
        _ => Ok(()),
    }
}

/// Where a pattern must be full, the rules may be to blame as much as the stock.
fn obstacle(duals: &Duals, whole: &Residual) -> Obstacle {
    let items = whole.open_items().filter(|&item| duals.prices[item] > 0).collect();
    let mut tiers = whole.instance.tiers().zip(&duals.max_profits);
    let is_endless =
        tiers.any(|(tier, &profit)| whole.tier_supply(tier) == UNLIMITED && profit > 0);
    if is_endless || !whole.instance.allows_subpatterns() {
        Obstacle::Rules { items }
    } else {
        FarleyBound::at(duals, whole).obstacle(items)
    }
}

/// For an instance with too many rows: the bound and the prices of its groups.
fn relax_grouped(context: &mut Context) -> Relaxation {
    let (instance, rows) = (context.instance, context.parameters.lp_rows);
    let size = instance.items.len().div_ceil(context.parameters.lp_item_groups.min(rows / 2));
    let grouped = instance.grouped(size, context.parameters.lp_stock_groups.min(rows / 2 - 1));
    let solve = |context: &mut Context| relax(context, &[], INFINITE_COST);
    let mut relaxation =
        Relaxation { bound: 0, priced: instance.clone(), master: None, is_solved: false };
    if let Ok(solved) = context.on(&grouped, Staircase::default(), solve).0 {
        // The grouped costs have no credit, which wins back no more than its share of them.
        let with_credit = || {
            instance.fixed_share(solved.bound)
                + instance.width_share(size_bound(instance).unwrap_or(0))
        };
        relaxation.bound = if instance.has_credit() { with_credit() } else { solved.bound };
        let by_width = instance.width_rate() * instance.total_width() as f64;
        // Grouped prices are coarse, so they must prove clearly more than the widths.
        if instance.tiers().count() == 1
            && !instance.has_credit()
            && solved.bound as f64 > 1.002 * by_width
        {
            for (index, item) in relaxation.priced.items.iter_mut().enumerate() {
                item.price = solved.priced.items[index / size].price;
            }
        }
    }
    relaxation
}
