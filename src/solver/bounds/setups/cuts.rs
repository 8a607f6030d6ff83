//! Rows that every plan keeps, and that the LP's solution breaks.
//!
//! The runs of a plan make all of an item between them. So they do after a rounding of their shares,
//! if it is dual-feasible (Alves, Macedo and Valério de Carvalho, 2009).

use super::formulation::Formulation;
use super::rows::Row;
use crate::solver::instance::{Instance, Residual, UNLIMITED};

/// A row that misses less than this share is not worth its place in the LP.
const LEAST_VIOLATION: f64 = 0.02;
/// The most equal parts that a demand is rounded to.
const MOST_PARTS: u64 = 4;

/// The amounts of one resource in the LP's solution, each with the value of its column.
pub type Usage = Vec<(u64, f64)>;

#[derive(Clone, Copy, Debug)]
enum Rounding {
    /// Fekete and Schepers (2001): shares go up to the next of one more part, unless they are whole parts.
    Parts(u64),
    /// Mixed-integer rounding, by so many pieces.
    Divisor(u64),
}

impl Rounding {
    #[inline]
    fn of(self, pieces: u64, demand: u64) -> i64 {
        let pieces = pieces.min(demand);
        (match self {
            Self::Parts(parts) if (parts * pieces).is_multiple_of(demand) => {
                parts * pieces / demand * (parts + 1)
            }
            Self::Parts(parts) => (parts * pieces).div_ceil(demand) * parts,
            Self::Divisor(divisor) => {
                let last = (demand - 1) % divisor + 1;
                pieces / divisor * last + (pieces % divisor).min(last)
            }
        }) as i64
    }
}

/// The most broken rounding of each item, and every broken limit on an item or a stock type.
pub fn broken_rows(instance: &Instance, formulation: &Formulation, usages: &[Usage]) -> Vec<Row> {
    let (whole, items, mut rows) = (Residual::new(instance), instance.items.len(), Vec::new());
    for (resource, usage) in usages.iter().enumerate() {
        let limit =
            if resource < items { whole.allowed(resource) } else { whole.supply(resource - items) };
        let total: f64 = usage.iter().map(|&(amount, value)| amount as f64 * value).sum();
        if limit != UNLIMITED && total > limit as f64 + 1e-4 {
            rows.push(Row::on_amount(formulation, resource, -(limit as i64), |amount| {
                -(amount as i64)
            }));
        }
        let demand = if resource < items { whole.demand(resource) } else { 0 };
        if let Some(rounding) = most_broken(usage, demand) {
            let least = rounding.of(demand, demand);
            let row =
                Row::on_amount(formulation, resource, least, |pieces| rounding.of(pieces, demand));
            rows.push(Row { scale: least as f64, is_cut: true, ..row });
        }
    }
    rows
}

fn most_broken(usage: &Usage, demand: u64) -> Option<Rounding> {
    let partial = usage.iter().map(|&(pieces, _)| pieces).filter(|&pieces| pieces < demand);
    partial.clone().next()?;
    let roundings = (1..=MOST_PARTS).map(Rounding::Parts).chain(partial.map(Rounding::Divisor));
    let share = |rounding: Rounding| {
        let made = usage.iter().map(|&(pieces, value)| rounding.of(pieces, demand) as f64 * value);
        (made.sum::<f64>() / rounding.of(demand, demand) as f64, rounding)
    };
    let (share, rounding) = roundings.map(share).min_by(|a, b| a.0.total_cmp(&b.0))?;
    (share < 1.0 - LEAST_VIOLATION).then_some(rounding)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_way_to_make_a_demand_falls_short_of_it_after_rounding() {
        for demand in 1..=40 {
            let divisors = (1..demand).map(Rounding::Divisor);
            for rounding in (1..=MOST_PARTS).map(Rounding::Parts).chain(divisors) {
                // The least that runs come to which make at least so many pieces.
                let mut least = vec![0];
                for made in 1..=demand {
                    let last = |pieces: u64| {
                        rounding.of(pieces, demand) + least[made.saturating_sub(pieces) as usize]
                    };
                    least.push((1..=demand).map(last).min().unwrap());
                }
                assert_eq!(least[demand as usize], rounding.of(demand, demand), "{rounding:?}");
            }
        }
    }
}
