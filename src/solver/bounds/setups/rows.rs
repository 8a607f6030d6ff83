//! What the runs of a plan must add up to, and the prices of that in whole numbers.

use std::ops::Range;
use std::sync::Arc;

use super::formulation::{Column, Feature, Formulation};

/// The sizes of all rows times their prices come to no more, so that sums of 1,000 profits fit.
pub const MOST_PROFIT: i64 = 1 << 52;

/// What a row counts of a column.
#[derive(Clone)]
pub enum Measure {
    /// Minus its cost.
    Saving,
    /// A value for each amount of one resource, from its first feature on. That of nothing is 0.
    Amount(Feature, Arc<[i32]>),
    /// This sign, if it has a feature in both ranges.
    Pair([Range<Feature>; 2], i32),
    /// This sign, if it is one of these.
    Among(Arc<[u32]>, i32),
}

/// The measures of a plan's columns add up to at least `least`. None is beyond twice [`Self::size`].
#[derive(Clone)]
pub struct Row {
    pub measure: Measure,
    pub least: i64,
    /// What is 1 to the simplex.
    pub scale: f64,
    /// It only makes the LP stronger, so it may be dropped while it is slack.
    pub is_cut: bool,
}

impl Row {
    /// `value` gets an amount of the resource.
    pub fn on_amount(
        formulation: &Formulation,
        resource: usize,
        least: i64,
        value: impl Fn(u64) -> i64,
    ) -> Self {
        let features = formulation.features(resource);
        let values = (0..features.len() as u64).map(|amount| value(amount) as i32).collect();
        Self { measure: Measure::Amount(features.start, values), least, scale: 1.0, is_cut: false }
    }

    #[inline]
    pub fn of(&self, column: Column) -> i64 {
        match &self.measure {
            Measure::Saving => -column.cost,
            Measure::Amount(first, values) => column
                .feature_in(&(*first..first + values.len() as Feature))
                .map_or(0, |feature| values[(feature - first) as usize].into()),
            Measure::Pair(ranges, sign) => {
                i64::from(ranges.iter().all(|range| column.feature_in(range).is_some()))
                    * i64::from(*sign)
            }
            Measure::Among(numbers, sign) => {
                i64::from(numbers.contains(&column.number)) * i64::from(*sign)
            }
        }
    }

    fn size(&self) -> f64 {
        self.least.abs().max(1) as f64
    }
}

/// At any prices that are not negative, the profits of a plan's columns add up to at least `needed`.
pub struct Prices {
    pub needed: i64,
    /// The profit at which a column pays for its setup.
    pub setup: i64,
    pub by_feature: Vec<i64>,
    pub of_cost: i64,
    /// The rows that are no sum over features.
    others: Vec<(Row, i64)>,
}

impl Prices {
    pub fn new(formulation: &Formulation, rows: &[Row], duals: &[f64]) -> Self {
        let price = |(row, dual): (&Row, &f64)| {
            if *dual > 0.0 { (dual / row.scale).min(1e12) } else { 0.0 }
        };
        let total: f64 = rows.iter().zip(duals).map(|both| price(both) * both.0.size()).sum();
        let scale = 0.99 * MOST_PROFIT as f64 / total.max(1.0);
        let features = formulation.features(formulation.resources() - 1).end as usize;
        let mut prices = Self {
            needed: 0,
            setup: (scale as i64).max(1),
            by_feature: vec![0; features],
            of_cost: 0,
            others: Vec::new(),
        };
        for both @ (row, _) in rows.iter().zip(duals) {
            let price = (price(both) * scale) as i64;
            prices.needed += price * row.least;
            match &row.measure {
                _ if price == 0 => (),
                Measure::Saving => prices.of_cost += price,
                Measure::Amount(first, values) => {
                    let sums = prices.by_feature[*first as usize..].iter_mut();
                    sums.zip(&**values).for_each(|(sum, &value)| *sum += price * i64::from(value));
                }
                _ => prices.others.push((row.clone(), price)),
            }
        }
        prices
    }

    #[inline]
    pub fn profit(&self, column: Column) -> i64 {
        let features = column.features.iter().map(|&feature| self.by_feature[feature as usize]);
        let others = self.others.iter().map(|(row, price)| price * row.of(column));
        features.sum::<i64>() + others.sum::<i64>() - self.of_cost * column.cost
    }

    /// The steps that [`Self::profit`] takes.
    pub fn work(&self) -> usize {
        7 + 5 * self.others.len()
    }

    /// A column with more profit would improve the LP.
    pub fn paying(&self) -> i64 {
        self.setup + self.setup / 2_000
    }

    /// If no column has more profit than `most`.
    pub fn fewest_setups(&self, most: i64) -> usize {
        (self.needed.max(0) as u64).div_ceil(most.max(1) as u64).try_into().unwrap_or(usize::MAX)
    }

    /// No column of a plan with at most `setups` has less profit, if none has more than `most`.
    pub fn least_profit(&self, setups: usize, most: i64) -> i64 {
        self.needed - (setups as i64 - 1) * most.max(0)
    }
}
