//! Dual prices in whole numbers, and the pricing of one tier of stock at them.

use crate::solver::context::Context;
use crate::solver::instance::{Instance, Money, RemnantPatterns, Residual};
use crate::solver::pricing::{MAX_PROFIT, PricedItem, profit_scale};

#[derive(Clone, Debug)]
pub struct Duals {
    pub prices: Vec<i32>,
    /// For each tier, a profit that no pattern beats. Its credit counts as profit.
    pub max_profits: Vec<i32>,
    /// The price of one unit of `Money`. With credit it is a power of two, so that it converts exactly.
    pub scale: f64,
}

impl Duals {
    /// `prices` are in `Money`, and no pattern has more than `counts` pieces. `max_profits` are still to be set.
    pub fn new(instance: &Instance, prices: &[f64], counts: &[u64]) -> Self {
        let sizes = instance.items.iter().zip(counts).zip(prices);
        let mut scale = profit_scale(
            instance.capacity(),
            sizes.map(|((item, &count), price)| (item.width, count, price.abs())),
        );
        if instance.has_credit() {
            // Room for a whole object's cost beside the prices.
            let most =
                (scale / 2.0).min(f64::from(MAX_PROFIT / 2) / instance.cost_scale()).max(1e-18);
            scale = 2f64.powi(most.log2().floor() as i32);
        }
        // Rounded down, so that a pattern in use never looks like a gain.
        let prices = prices.iter().map(|price| (price * scale).floor() as i32).collect();
        Self { prices, max_profits: vec![0; instance.tiers().count()], scale }
    }

    /// The least that the pieces of a plan come to.
    pub fn needed(&self, residual: &Residual) -> i128 {
        let worth = |(item, &price): (usize, &i32)| {
            let pieces = if price > 0 { residual.demand(item) } else { residual.allowed(item) };
            i128::from(price) * i128::from(pieces)
        };
        self.prices.iter().enumerate().map(worth).sum()
    }

    /// `scale` as a fraction. Only with credit.
    pub fn exact_scale(&self) -> (i128, i128) {
        (self.scale.max(1.0) as i128, (1.0 / self.scale).max(1.0) as i128)
    }

    /// What a pattern of these has beyond the profits of its pieces, rounded up.
    pub fn fixed_credit(&self, cost: Money, patterns: &RemnantPatterns) -> i32 {
        let (times, parts) = self.exact_scale();
        (((cost - patterns.fixed) * times + parts - 1) / parts) as i32
    }

    /// Loads the knapsack, for all patterns or for those that leave a remnant.
    pub fn load(&self, context: &mut Context, counts: &[u64], patterns: Option<&RemnantPatterns>) {
        let (instance, (times, parts)) = (context.instance, self.exact_scale());
        let capacity = patterns.map_or(instance.capacity(), |patterns| patterns.object.capacity);
        let fitting = instance.items.iter().enumerate().filter(|(_, item)| item.width <= capacity);
        let priced = fitting.map(|(index, item)| {
            let lost =
                patterns.map_or(0, |patterns| patterns.width_cost(item.width) * times / parts);
            let count = counts[index].min(capacity / item.width);
            PricedItem::linear(index, item.width, count, self.prices[index] - lost as i32)
        });
        context
            .knapsack
            .load(priced.filter(|item| item.each > 0 || !instance.allows_subpatterns()));
    }
}
