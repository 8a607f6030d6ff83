//! Vanderbeck's (2000) model of the plans within a budget: each column is a run, and costs one setup.

use std::ops::Range;

use crate::model::{Cut, Pattern, Run};
use crate::solver::instance::{INFINITE_COST, Instance, Money, Residual, Tier, UNLIMITED};

/// Costs are counted in at most so many units, so that their prices keep enough digits.
const COST_UNITS: Money = 1 << 24;

/// One amount of one resource. The resources are the items, whose amount is the pieces that a run makes,
/// and then the stock types, whose amount is its repeat.
pub type Feature = u32;

pub struct Formulation {
    /// The feature for nothing of each resource, and the end of the last.
    starts: Vec<Feature>,
    /// What an object of each stock type is counted at, before any credit.
    pub object_costs: Vec<Money>,
    cost_unit: Money,
    /// In cost units.
    pub budget: i64,
}

impl Formulation {
    pub fn new(instance: &Instance, budget: Money) -> Self {
        let mut starts = vec![0];
        for most in most_amounts(instance) {
            starts.push(starts[starts.len() - 1] + most as Feature + 1);
        }
        let stock = 0..instance.stock.len();
        if budget == INFINITE_COST {
            return Self { starts, object_costs: vec![0; stock.len()], cost_unit: 1, budget: 0 };
        }
        let (object_costs, rebates): (_, Vec<Money>) =
            stock.map(|stock| marginal_cost(instance, stock)).unzip();
        let budget = budget + rebates.iter().sum::<Money>();
        let cost_unit = 1 + budget / COST_UNITS;
        Self { starts, object_costs, cost_unit, budget: (budget / cost_unit) as i64 }
    }

    pub fn count_features(instance: &Instance) -> u64 {
        most_amounts(instance).fold(0, u64::saturating_add)
    }

    pub fn resources(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn features(&self, resource: usize) -> Range<Feature> {
        self.starts[resource]..self.starts[resource + 1]
    }

    /// Beyond its last feature, the amounts of a resource are not told apart.
    #[inline]
    pub fn feature(&self, resource: usize, amount: u64) -> Feature {
        (u64::from(self.starts[resource]) + amount).min(u64::from(self.starts[resource + 1] - 1))
            as Feature
    }

    pub fn resource_and_amount(&self, feature: Feature) -> (usize, u64) {
        let resource = self.starts.partition_point(|&start| start <= feature) - 1;
        (resource, (feature - self.starts[resource]).into())
    }

    /// Rounded down, and cut off just beyond the budget.
    #[inline]
    pub fn in_cost_units(&self, cost: Money) -> i64 {
        let units = if self.cost_unit == 1 { cost } else { cost / self.cost_unit };
        units.min(Money::from(self.budget) + 1) as i64
    }

    /// The dearest object, in cost units.
    pub fn cost_scale(&self, instance: &Instance) -> f64 {
        (instance.cost_scale() / self.cost_unit as f64).clamp(1.0, self.budget.max(1) as f64)
    }
}

/// An item with a limit is followed beyond its demand, since its surplus counts.
fn most_amounts(instance: &Instance) -> impl Iterator<Item = u64> {
    let (whole, longest_run) = (Residual::new(instance), instance.longest_run());
    let pieces = (0..instance.items.len()).map(move |item| match whole.allowed(item) {
        UNLIMITED => whole.demand(item),
        allowed => allowed.min(whole.demand(item).saturating_add(longest_run)),
    });
    let repeats = move |stock| longest_run.min(*instance.repeats(stock).end());
    pieces.chain((0..instance.stock.len()).map(repeats))
}

/// The cost of the tier that the LP ends in, and what the cheaper ones save against it. Counted at
/// that cost, less the saving, no number of objects costs more than it really does.
fn marginal_cost(instance: &Instance, stock: usize) -> (Money, Money) {
    let is_reached = |tier: &Tier| tier.cost as f64 <= 1.01 * instance.stock[stock].price;
    let tiers = instance.tiers_of(stock).take_while(is_reached);
    let cost = tiers.last().map_or(instance.object_cost(stock), |tier| tier.cost);
    let whole = Residual::new(instance);
    let cheaper = instance.tiers_of(stock).filter(|tier| tier.cost < cost);
    (cost, cheaper.map(|tier| (cost - tier.cost) * Money::from(whole.tier_supply(tier))).sum())
}

/// A run as the model sees it.
#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub number: u32,
    /// Rising, so that of its stock type is the last.
    pub features: &'a [Feature],
    /// In cost units.
    pub cost: i64,
}

impl Column<'_> {
    #[inline]
    pub fn feature_in(&self, range: &Range<Feature>) -> Option<Feature> {
        self.features.iter().copied().find(|feature| range.contains(feature))
    }
}

/// Many columns, packed for a fast pass over them.
#[derive(Default)]
pub struct Columns {
    /// The first of its features, the end of them, and its cost.
    heads: Vec<(u32, u32, u32)>,
    features: Vec<Feature>,
    /// Beside each feature of an item: the pieces in the pattern.
    counts: Vec<u16>,
}

impl Columns {
    pub fn count(&self) -> u32 {
        self.heads.len() as u32
    }

    pub fn add(&mut self, formulation: &Formulation, run: &Run, cost: i64) -> u32 {
        let (start, Run { pattern, repeat }) = (self.features.len() as u32, run);
        for cut in &pattern.cuts {
            self.features.push(formulation.feature(cut.item, cut.count * repeat));
            self.counts.push(cut.count as u16);
        }
        let items = formulation.resources() - formulation.object_costs.len();
        self.features.push(formulation.feature(items + pattern.stock, *repeat));
        self.counts.push(0);
        self.heads.push((start, self.features.len() as u32, cost as u32));
        self.count() - 1
    }

    #[inline]
    pub fn get(&self, number: u32) -> Column<'_> {
        let (start, end, cost) = self.heads[number as usize];
        Column { number, features: &self.features[start as usize..end as usize], cost: cost.into() }
    }

    pub fn run(&self, formulation: &Formulation, number: u32) -> Run {
        let (start, end, _) = self.heads[number as usize];
        let resource = |place: u32| formulation.resource_and_amount(self.features[place as usize]);
        let cut =
            |place| Cut { item: resource(place).0, count: self.counts[place as usize].into() };
        let (last, repeat) = resource(end - 1);
        let stock = last + formulation.object_costs.len() - formulation.resources();
        Run { pattern: Pattern { stock, cuts: (start..end - 1).map(cut).collect() }, repeat }
    }
}
