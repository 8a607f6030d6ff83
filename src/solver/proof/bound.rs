//! Lower bounds from prices. Whatever the prices, the objects of a plan must be worth all its pieces,
//! so a bound holds even if the LP behind the prices stopped early or was inexact.

use crate::model::Length;
use crate::solver::control::Obstacle;
use crate::solver::instance::{Instance, Money, PRICELESS};
use crate::solver::lp::Appraisal;

/// Objects of one stock row, none worth more than `worth`.
#[derive(Clone, Copy)]
struct Lot {
    worth: i128,
    cost: Money,
    objects: i128,
    length: Length,
}

/// The worth that every plan has, and the stock that must supply it, best value first.
pub struct Covering {
    worth: i128,
    lots: Vec<Lot>,
}

impl Covering {
    fn new(instance: &Instance, worth: i128, ceiling: impl Fn(usize) -> i128) -> Self {
        let most_objects = instance.most_objects();
        let lots = instance.stock.iter().enumerate().map(|(stock, row)| Lot {
            worth: ceiling(stock),
            cost: row.cost,
            objects: row.on_hand.min(most_objects).into(),
            length: row.length,
        });
        let mut lots: Vec<Lot> = lots.filter(|lot| lot.worth > 0).collect();
        lots.sort_by(|a, b| {
            (a.cost as f64 / a.worth as f64).total_cmp(&(b.cost as f64 / b.worth as f64))
        });
        Self { worth, lots }
    }

    pub fn appraised(instance: &Instance, appraisal: &Appraisal) -> Self {
        let priced = instance.items.iter().zip(&appraisal.prices);
        let worth = priced.map(|(item, &price)| {
            i128::from(price) * i128::from(if price > 0 { item.demand } else { item.most })
        });
        Self::new(instance, worth.sum(), |stock| appraisal.ceilings[stock].into())
    }

    /// The least cost if objects could be bought in part, rounded up. `PRICELESS` if the stock runs out.
    pub fn fractional(&self) -> Money {
        fractional(&self.lots, self.worth)
    }

    /// The least cost in whole objects, or the fractional one if that takes too long to find.
    pub fn whole(&self) -> Money {
        let (floor, mut best, mut nodes) =
            (self.fractional(), PRICELESS, 20_000 / (1 + self.lots.len() / 8));
        if floor < PRICELESS && self.lots.len() <= 200 {
            buy(&self.lots, self.worth, 0, floor, &mut best, &mut nodes);
            if nodes > 0 {
                return best;
            }
        }
        floor
    }

    /// The least length of stock like that on hand that would make up the worth.
    pub fn missing(&self) -> Option<Length> {
        let short = self.lots.iter().fold(self.worth, |left, lot| {
            left.saturating_sub(lot.worth.saturating_mul(lot.objects))
        });
        let length = |lot: &Lot| {
            (short as f64 / lot.worth as f64 * lot.length.millionths() as f64 * (1.0 - 1e-12))
                .ceil() as i128
        };
        self.lots.iter().map(length).min().map(Length::from_millionths)
    }
}

fn fractional(lots: &[Lot], mut worth: i128) -> Money {
    let mut cost = 0.0;
    for lot in lots {
        let taken = worth.clamp(0, lot.worth.saturating_mul(lot.objects));
        cost += taken as f64 / lot.worth as f64 * lot.cost as f64;
        worth -= taken;
    }
    // All terms are positive, so their rounding errors stay far below this margin.
    if worth > 0 { PRICELESS } else { (cost * (1.0 - 1e-12)).ceil() as Money }
}

fn buy(lots: &[Lot], worth: i128, spent: Money, floor: Money, best: &mut Money, nodes: &mut usize) {
    if worth <= 0 {
        *best = spent.min(*best);
        return;
    }
    let Some((lot, rest)) = lots.split_first() else { return };
    let enough = (worth + lot.worth - 1) / lot.worth;
    for objects in (0..=enough.min(lot.objects)).rev() {
        if *nodes == 0 || *best <= floor {
            return;
        }
        *nodes -= 1;
        let (worth, spent) = (worth - objects * lot.worth, spent + objects * lot.cost);
        let least = spent + fractional(rest, worth);
        if least < *best {
            buy(rest, worth, spent, floor, best, nodes);
        } else if objects < enough && least - *best >= least >> 36 {
            // The lots come best first, so fewer of this one cost still more; the margin is for rounding.
            return;
        }
    }
}

/// The bound on cost from widths and from the number of pieces, which needs no LP.
pub fn plain_bound(instance: &Instance) -> Result<Money, Obstacle> {
    let (capacity, all) = (instance.capacity(), 0..instance.items.len());
    let barred = |&index: &usize| {
        let item = &instance.items[index];
        item.width > capacity || instance.useful_count(item.demand, item.most) == 0
    };
    let items: Vec<usize> = all.clone().filter(barred).collect();
    if !items.is_empty() {
        return Err(Obstacle::Rules { items });
    }
    let narrowest = instance.items.last().map_or(1, |item| item.width);
    let capacity_of = |stock: usize| instance.stock[stock].capacity;
    let wide = instance.items.partition_point(|item| item.width > capacity / 2);
    let wide_pieces = instance.items[..wide].iter().map(|item| i128::from(item.demand)).sum();
    let holds_wide = |stock| wide > 0 && capacity_of(stock) >= instance.items[wide - 1].width;
    let pieces = |stock| (capacity_of(stock) / narrowest).min(instance.rules.max_pieces).into();
    let coverings = [
        (
            all.end,
            Covering::new(instance, instance.total_width() as i128, |stock| {
                capacity_of(stock).into()
            }),
        ),
        (all.end, Covering::new(instance, instance.total_pieces().into(), pieces)),
        (wide, Covering::new(instance, wide_pieces, |stock| holds_wide(stock).into())),
    ];
    coverings.iter().try_fold(0, |bound: Money, (items, covering)| match covering.whole() {
        PRICELESS => Err(obstacle(covering, (0..*items).collect())),
        cost => Ok(bound.max(cost)),
    })
}

pub fn obstacle(covering: &Covering, items: Vec<usize>) -> Obstacle {
    match covering.missing() {
        Some(missing) => Obstacle::StockShort { items, missing },
        None => Obstacle::Rules { items },
    }
}

/// Every length is in some pattern.
pub fn plain_setups_bound(instance: &Instance) -> usize {
    plain_bound(&super::one_of_each(instance)).map_or(1, |setups| setups.max(1) as usize)
}
