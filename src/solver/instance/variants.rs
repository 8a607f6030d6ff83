//! Instances made from another. Every plan is a plan of a relaxation, so a relaxation gives bounds.
//! Every plan of a restriction is a plan, so a restriction gives plans.

use super::{Instance, Item, Money, Residual, StockType, Tier, UNLIMITED};
use crate::model::{Length, Run};

impl Instance {
    /// The relaxation in which pieces may be left out, runs may be short and surplus is free.
    fn loosened(&self) -> Self {
        let mut loose = Self { min_run: 1, ..self.clone() };
        loose.pattern_rules.min_used_length = Length::ZERO;
        loose.items.iter_mut().for_each(|item| (item.optional, item.max_quantity) = (0, UNLIMITED));
        loose
    }

    /// The relaxation in which `size` neighbouring items are one, as narrow as the narrowest, and each
    /// of `stock_types` groups of stock is as long and as cheap as its best. Its costs have no credit.
    pub fn grouped(&self, size: usize, stock_types: usize) -> Self {
        let mut grouped = Self { remnant_value: 0, ..self.loosened() };
        let item = |group: &[Item]| Item {
            demand: group.iter().map(|item| item.demand).sum(),
            ..group[group.len() - 1]
        };
        grouped.items = grouped.items.chunks(size).map(item).collect();
        let join = |shorter: StockType, longer: StockType| StockType {
            cost: shorter.cost.min(longer.cost),
            on_hand: shorter.on_hand.saturating_add(longer.on_hand),
            dearer: Vec::new(),
            ..longer
        };
        // Counted tiers stay apart from unlimited ones, which a free remnant would make free.
        let tier = |tier: Tier| StockType {
            cost: tier.cost,
            on_hand: tier.supply(0),
            dearer: Vec::new(),
            ..self.stock[tier.stock]
        };
        let mut tiers: Vec<StockType> = self.tiers().map(tier).collect();
        tiers.sort_by_key(|stock| (stock.on_hand == UNLIMITED, stock.capacity));
        let size = tiers.len().div_ceil(stock_types - 1);
        let groups = tiers
            .chunk_by(|a, b| (a.on_hand == UNLIMITED) == (b.on_hand == UNLIMITED))
            .flat_map(|kind| kind.chunks(size));
        grouped.stock = groups.filter_map(|group| group.iter().cloned().reduce(join)).collect();
        grouped.stock.sort_by_key(|stock| stock.cost);
        grouped.summarised()
    }

    /// The bin packing of one piece of each item, at a cost of 1 an object. The patterns of any plan
    /// hold such a packing, so its least cost is a bound on setups.
    pub fn one_of_each(&self) -> Self {
        let mut single = self.loosened().with_unit_costs();
        let rules = &mut single.pattern_rules;
        rules.max_pieces = rules.max_pieces.min(rules.max_distinct);
        single.items.iter_mut().for_each(|item| item.demand = item.demand.min(1));
        for stock in &mut single.stock {
            stock.on_hand = in_lots(stock.on_hand, self.min_run);
        }
        single
    }

    /// The same plans, at a cost of 1 an object.
    pub fn with_unit_costs(&self) -> Self {
        let mut counting = self.with_free_stock();
        counting.stock.iter_mut().for_each(|stock| stock.cost = 1);
        counting.summarised()
    }

    /// The same plans, all at no cost.
    pub fn with_free_stock(&self) -> Self {
        let mut free = Self { remnant_value: 0, ..self.clone() };
        free.stock.iter_mut().for_each(|stock| (stock.cost, stock.dearer) = (0, Vec::new()));
        free.summarised()
    }

    /// The same patterns at linear costs: each stock type at that of the last tier that `runs` take,
    /// and with no dearer one. Near `runs`, costs differ from the true ones by a constant.
    pub fn linearised(&self, runs: &[Run]) -> Self {
        let (residual, mut linear) =
            (Residual::after(self, runs), Self { remnant_value: 0, ..self.clone() });
        for (index, stock) in linear.stock.iter_mut().enumerate() {
            let is_taken = |tier: &Tier| tier.from < residual.used(index).max(1);
            let last = self.tiers_of(index).take_while(is_taken).last();
            last.into_iter().for_each(|tier| (stock.cost, stock.on_hand) = (tier.cost, tier.to));
            stock.dearer.clear();
        }
        linear.summarised()
    }

    /// The restriction to unlimited stock. `None` if that is all the stock, or none of it.
    pub fn without_counted_stock(&self) -> Option<Self> {
        let is_counted = |stock: &StockType| stock.on_hand != UNLIMITED;
        let mut rest = self.clone();
        rest.stock.iter_mut().filter(|stock| is_counted(stock)).for_each(|stock| stock.on_hand = 0);
        (self.stock.iter().any(is_counted) && !self.stock.iter().all(is_counted)).then_some(rest)
    }

    /// The restriction to so many objects of each stock type. It keeps every tier, even an empty one.
    pub fn with_counts(&self, counts: &[u64]) -> Self {
        let mut counted = self.clone();
        for (stock, &count) in counted.stock.iter_mut().zip(counts) {
            stock.on_hand = stock.on_hand.min(count);
            stock.dearer.iter_mut().for_each(|(from, _)| *from = count.min(*from));
        }
        counted
    }

    /// The restriction in which `size` objects are always cut alike and count as one. Costs must be linear. `None` if no
    /// whole number of such bundles suits some item.
    pub fn bundled(&self, size: u64) -> Option<Self> {
        let mut bundled = Self { min_run: self.min_run.div_ceil(size), ..self.clone() };
        for item in &mut bundled.items {
            item.demand = item.demand.div_ceil(size);
            item.max_quantity = in_lots(item.max_quantity, size);
            (item.optional, item.price) = (0, item.price * size as f64);
        }
        for stock in &mut bundled.stock {
            stock.cost *= Money::from(size);
            stock.on_hand = in_lots(stock.on_hand, size);
            stock.price *= size as f64;
        }
        bundled
            .items
            .iter()
            .all(|item| item.demand <= item.max_quantity)
            .then(|| bundled.summarised())
    }
}

fn in_lots(limit: u64, size: u64) -> u64 {
    if limit == UNLIMITED { limit } else { limit / size }
}
