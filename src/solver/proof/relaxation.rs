//! The LP bound, and the dual prices that guide the operators.

use super::bound::{Covering, obstacle, plain_bound};
use crate::model::{Length, Pattern};
use crate::solver::control::Obstacle;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, Need, PRICELESS, Supply, UNLIMITED};
use crate::solver::knapsack::{Knapsack, Level, Offer};
use crate::solver::lp::{Appraisal, Master};
use crate::solver::tally::Tally;

/// Lengths and stock rows that are left of a large instance once its neighbours are grouped.
const ITEM_GROUPS: usize = 150;
const STOCK_GROUPS: usize = 50;

/// Rounds of pricing, times the items, that are spent on the prices alone.
const PATIENCE: usize = 10_000;

pub struct Relaxation {
    pub bound: Money,
    /// The instance with dual prices.
    pub priced: Instance,
    /// The solved LP, unless the instance is too large for one.
    pub master: Option<Master>,
}

/// `known` patterns give the LP a start. It stops early once the bound reaches `enough`.
pub fn relax(
    instance: &Instance,
    known: &[Pattern],
    enough: Money,
    knapsack: &mut Knapsack,
    effort: &mut Effort,
) -> Result<Relaxation, Obstacle> {
    if !Master::suits(instance) {
        return Ok(relax_grouped(instance, knapsack, effort));
    }
    let mut master = Master::new(instance, known);
    let mut relaxation = Relaxation { bound: 0, priced: instance.clone(), master: None };
    if let Some(mut appraisal) = best_appraisal(instance, &mut master, enough, knapsack, effort) {
        relaxation.bound = Covering::appraised(instance, &appraisal).whole();
        if instance.stock.len() > 1 {
            tighten(instance, &mut appraisal, knapsack, effort);
            relaxation.bound =
                relaxation.bound.max(Covering::appraised(instance, &appraisal).whole());
        }
        if relaxation.bound == PRICELESS {
            return Err(blame(instance, &appraisal));
        }
        // Prices that prove less than the widths do are the worse guide.
        if plain_bound(instance).is_ok_and(|plain| relaxation.bound >= plain) {
            set_prices(&mut relaxation.priced, &appraisal);
        }
    }
    if master.falls_short() {
        refute(instance, known, knapsack, effort)?;
    }
    Ok(Relaxation { master: Some(master), ..relaxation })
}

fn best_appraisal(
    instance: &Instance,
    master: &mut Master,
    enough: Money,
    knapsack: &mut Knapsack,
    effort: &mut Effort,
) -> Option<Appraisal> {
    let (plain, mut rounds) = (plain_bound(instance).unwrap_or(0), 0);
    let mut best: Option<(Money, Appraisal)> = None;
    master.solve(
        &Tally::new(instance),
        knapsack,
        Level::Thorough,
        effort,
        |appraisal, objective| {
            let bound = Covering::appraised(instance, appraisal).fractional();
            // Of equal bounds the later has the better prices.
            if best.as_ref().is_none_or(|best| bound >= best.0) {
                best = Some((bound, appraisal.clone()));
            }
            rounds += 1;
            // The last rounds are slow, and past this point they could only refine the prices.
            let futile = objective <= plain as f64 && rounds * instance.items.len() > PATIENCE;
            bound < enough && !futile
        },
    );
    best.map(|(_, appraisal)| appraisal)
}

/// Pricing only shows that no pattern is worth more than it costs. Some stock is worth much less.
fn tighten(
    instance: &Instance,
    appraisal: &mut Appraisal,
    knapsack: &mut Knapsack,
    effort: &mut Effort,
) {
    let capacity = instance.capacity();
    let offer = |(index, item): (usize, &Need)| {
        let most = instance.useful_count(item.demand, item.most).min(capacity / item.width);
        Offer::even(index, item.width, most, appraisal.prices[index])
    };
    knapsack.load(instance.items.iter().enumerate().map(offer));
    for (row, ceiling) in instance.stock.iter().zip(&mut appraisal.ceilings).rev() {
        if !effort.is_over() {
            *ceiling = knapsack
                .pack(&instance.rules, row.capacity, 0, Level::Careful, effort)
                .ceiling
                .min(*ceiling);
        }
    }
}

fn set_prices(instance: &mut Instance, appraisal: &Appraisal) {
    for (item, &price) in instance.items.iter_mut().zip(&appraisal.prices) {
        item.price = f64::from(price) / appraisal.scale;
    }
    for (row, &ceiling) in instance.stock.iter_mut().zip(&appraisal.ceilings) {
        row.price = (row.cost as f64).max(f64::from(ceiling) / appraisal.scale);
    }
}

/// With all stock free, the LP's prices show best that there is no plan at all.
fn refute(
    instance: &Instance,
    known: &[Pattern],
    knapsack: &mut Knapsack,
    effort: &mut Effort,
) -> Result<(), Obstacle> {
    let mut free = instance.clone();
    free.stock.iter_mut().for_each(|row| row.cost = 0);
    match best_appraisal(&free, &mut Master::new(&free, known), PRICELESS, knapsack, effort) {
        Some(appraisal) if Covering::appraised(&free, &appraisal).fractional() == PRICELESS => {
            Err(blame(instance, &appraisal))
        }
        _ => Ok(()),
    }
}

fn blame(instance: &Instance, appraisal: &Appraisal) -> Obstacle {
    let items = (0..instance.items.len()).filter(|&item| appraisal.prices[item] > 0).collect();
    let unlimited_helps = instance
        .stock
        .iter()
        .zip(&appraisal.ceilings)
        .any(|(row, &ceiling)| row.on_hand == UNLIMITED && ceiling > 0);
    if unlimited_helps {
        Obstacle::Rules { items }
    } else {
        obstacle(&Covering::appraised(instance, appraisal), items)
    }
}

/// Each group of lengths is as short as its shortest, and each group of stock as long and as cheap as
/// its best. Any plan stays a plan, so the bound holds.
fn relax_grouped(instance: &Instance, knapsack: &mut Knapsack, effort: &mut Effort) -> Relaxation {
    let size = instance.items.len().div_ceil(ITEM_GROUPS);
    let mut grouped = loosened(instance);
    let item = |group: &[Need]| Need {
        demand: group.iter().map(|item| item.demand).sum(),
        most: UNLIMITED,
        ..group[group.len() - 1]
    };
    grouped.items = instance.items.chunks(size).map(item).collect();
    let mut rows = instance.stock.clone();
    rows.sort_by_key(|row| row.capacity);
    let join = |a: Supply, b: Supply| Supply {
        cost: a.cost.min(b.cost),
        on_hand: a.on_hand.saturating_add(b.on_hand),
        ..b
    };
    grouped.stock = rows
        .chunks(rows.len().div_ceil(STOCK_GROUPS))
        .filter_map(|rows| rows.iter().copied().reduce(join))
        .collect();
    grouped.stock.sort_by_key(|row| row.cost);
    let mut relaxation = Relaxation { bound: 0, priced: instance.clone(), master: None };
    if let Ok(solved) = relax(&grouped, &[], PRICELESS, knapsack, effort) {
        relaxation.bound = solved.bound;
        let by_width = instance.width_rate() * instance.total_width() as f64;
        if instance.stock.len() == 1 && solved.bound as f64 > 1.002 * by_width {
            for (items, group) in relaxation.priced.items.chunks_mut(size).zip(&solved.priced.items)
            {
                items.iter_mut().for_each(|item| item.price = group.price);
            }
        }
    }
    relaxation
}

/// Without the rules that forbid to leave pieces out or to cut few objects.
fn loosened(instance: &Instance) -> Instance {
    let mut loose = instance.clone();
    loose.rules.min_run = 1;
    loose.rules.machine.min_used_length = Length::ZERO;
    loose.items.iter_mut().for_each(|item| item.most = UNLIMITED);
    loose
}

/// The instance of one piece of each length, at a cost of 1 an object. Its least cost is a bound on setups.
pub fn one_of_each(instance: &Instance) -> Instance {
    let mut single = loosened(instance);
    single.rules.max_pieces = single.rules.max_pieces.min(single.rules.max_distinct);
    single.items.iter_mut().for_each(|item| item.demand = 1);
    for row in &mut single.stock {
        row.cost = 1;
        if row.on_hand != UNLIMITED {
            row.on_hand /= instance.rules.min_run;
        }
    }
    single
}
