//! Lower bounds from prices, after Farley (1990). Whatever the prices, the profits of a plan's
//! patterns add up to the price of all its pieces. So a bound holds even if the LP behind the prices
//! stopped early or was inexact.
//!
//! Within an order's limits, no product here passes 2^120.

use crate::solver::control::Obstacle;
use crate::solver::instance::{INFINITE_COST, Instance, Money, Residual, Tier};
use crate::solver::lp::Duals;

/// The objects of one tier, none with more than `profit`.
#[derive(Clone, Copy)]
struct Source {
    profit: i128,
    cost: Money,
    objects: i128,
}

/// The profit that every plan needs, and the stock that must supply it, best value first.
pub struct FarleyBound {
    needed: i128,
    sources: Vec<Source>,
    /// Where profits hold credit: the profit of one unit of money, as a fraction.
    credit_scale: Option<(i128, i128)>,
}

impl FarleyBound {
    /// `max_profit` gets a tier and its number.
    fn new(residual: &Residual, needed: i128, max_profit: impl Fn(Tier, usize) -> i128) -> Self {
        let max_objects = residual.instance.max_objects();
        let sources = residual.instance.tiers().enumerate().map(|(number, tier)| Source {
            profit: max_profit(tier, number),
            cost: tier.cost,
            objects: residual.tier_supply(tier).min(max_objects).into(),
        });
        let mut sources: Vec<Source> = sources.filter(|source| source.profit > 0).collect();
        sources.sort_by(|a, b| (a.cost * b.profit).cmp(&(b.cost * a.profit)));
        Self { needed, sources, credit_scale: None }
    }

    pub fn at(duals: &Duals, residual: &Residual) -> Self {
        let max_profit = |_, tier: usize| duals.max_profits[tier].into();
        let bound = Self::new(residual, duals.needed(residual), max_profit);
        Self { credit_scale: residual.instance.has_credit().then(|| duals.exact_scale()), ..bound }
    }

    /// The least cost if objects could be bought in part, rounded up. Infinite if the stock runs out.
    pub fn fractional(&self) -> Money {
        match (fractional(&self.sources, self.needed), self.credit_scale) {
            (cost, None) | (cost @ INFINITE_COST, _) => cost,
            (_, Some(scale)) => self.lagrangian(scale),
        }
    }

    /// Credit cannot be scaled like a price. So a plan costs the price of its pieces, less what each
    /// object at most has in profit beyond its cost.
    fn lagrangian(&self, (times, parts): (i128, i128)) -> Money {
        let gain = |source: &Source| {
            (source.profit * parts - source.cost * times).max(0).saturating_mul(source.objects)
        };
        let total = self.sources.iter().map(gain).fold(self.needed * parts, i128::saturating_sub);
        (total.max(0) + times - 1) / times
    }

    /// The least cost in whole objects, or the fractional one if that takes too long to find.
    pub fn integral(&self) -> Money {
        let (lower_bound, sources) = (self.fractional(), self.sources.len());
        if lower_bound == INFINITE_COST || sources > 200 || self.credit_scale.is_some() {
            return lower_bound;
        }
        let nodes_left = 20_000 / (1 + sources / 8);
        let mut cover = Cover { lower_bound, best: INFINITE_COST, nodes_left };
        cover.branch(&self.sources, self.needed, 0);
        if cover.nodes_left > 0 { cover.best } else { lower_bound }
    }

    /// The profit that is still needed when `budget` is spent at best. Only without credit.
    pub fn missing_profit(&self, mut budget: Money) -> i128 {
        let mut missing = self.needed;
        for source in &self.sources {
            if source.cost * source.objects > budget {
                return (missing - budget * source.profit / source.cost).max(0);
            }
            missing -= source.profit * source.objects;
            budget -= source.cost * source.objects;
        }
        missing.max(0)
    }

    /// For a bound that is infinite because of `items`.
    pub fn obstacle(&self, items: Vec<usize>) -> Obstacle {
        if self.sources.is_empty() {
            Obstacle::Rules { items }
        } else {
            Obstacle::StockShort { items }
        }
    }
}

fn fractional(sources: &[Source], mut needed: i128) -> Money {
    let mut cost: Money = 0;
    for source in sources {
        let supplied = source.profit * source.objects;
        if supplied >= needed {
            let last = share_of(needed.max(0), source.profit, source.cost);
            return cost.saturating_add(last).min(INFINITE_COST);
        }
        (needed, cost) = (needed - supplied, cost.saturating_add(source.cost * source.objects));
    }
    if needed > 0 { INFINITE_COST } else { cost }
}

/// `part / whole * amount`, rounded up, without the product of `part` and `amount`.
fn share_of(part: i128, whole: i128, amount: i128) -> i128 {
    (part / whole)
        .saturating_mul(amount)
        .saturating_add((part % whole * amount + whole - 1) / whole)
}

/// A branch and bound on the number of objects from each source.
struct Cover {
    lower_bound: Money,
    best: Money,
    nodes_left: usize,
}

impl Cover {
    fn branch(&mut self, sources: &[Source], needed: i128, spent: Money) {
        if needed <= 0 {
            self.best = self.best.min(spent);
            return;
        }
        let Some((source, rest)) = sources.split_first() else { return };
        let enough = (needed + source.profit - 1) / source.profit;
        for objects in (0..=enough.min(source.objects)).rev() {
            if self.nodes_left == 0 || self.best <= self.lower_bound {
                return;
            }
            self.nodes_left -= 1;
            let (needed, spent) = (needed - objects * source.profit, spent + objects * source.cost);
            if spent + fractional(rest, needed) < self.best {
                self.branch(rest, needed, spent);
            } else if objects < enough {
                // The sources come best first, so fewer from this one cost still more.
                return;
            }
        }
    }
}

/// The bound that needs no LP. Its prices are the widths, then 1 for each piece, and then 1 for each
/// piece that needs an object of its own.
pub fn size_bound(instance: &Instance) -> Result<Money, Obstacle> {
    let (whole, capacity) = (Residual::new(instance), instance.capacity());
    if instance.has_credit() {
        size_bound(&instance.with_free_stock())?;
        let paid = |tier: Tier, _| instance.paid_width(tier.stock).into();
        return Ok(FarleyBound::new(&whole, instance.total_width() as i128, paid).fractional());
    }
    let is_barred =
        |&item: &usize| instance.items[item].width > capacity || whole.useful_count(item) == 0;
    let items: Vec<usize> = whole.open_items().filter(is_barred).collect();
    if !items.is_empty() {
        return Err(Obstacle::Rules { items });
    }
    let capacity_of = |tier: Tier| instance.stock[tier.stock].capacity;
    let by_width = FarleyBound::new(&whole, instance.total_width() as i128, |tier, _| {
        capacity_of(tier).into()
    });

    let open: Vec<usize> = whole.open_items().collect();
    let narrowest =
        |items: &[usize]| items.last().map_or(u64::MAX / 2, |&item| instance.items[item].width);
    let pieces =
        |tier: Tier, _| instance.object(tier.stock).empty().fitting(narrowest(&open)).into();
    let by_pieces = FarleyBound::new(&whole, instance.total_pieces().into(), pieces);

    let wide = &open[..open.partition_point(|&item| instance.items[item].width > capacity / 2)];
    let wide_pieces = wide.iter().map(|&item| i128::from(whole.demand(item))).sum();
    let by_wide_pieces = FarleyBound::new(&whole, wide_pieces, |tier, _| {
        (narrowest(wide) <= capacity_of(tier)).into()
    });

    let bounds = [(by_width, &open[..]), (by_pieces, &open[..]), (by_wide_pieces, wide)];
    bounds.iter().try_fold(0, |best: Money, (bound, items)| match bound.integral() {
        INFINITE_COST => Err(bound.obstacle(items.to_vec())),
        cost => Ok(best.max(cost)),
    })
}
