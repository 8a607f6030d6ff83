//! Column generation (Gilmore and Gomory, 1961): the LP over all patterns that the rules allow.

use std::cmp::Reverse;

use super::{Duals, Rows, Simplex};
use crate::model::{Cut, Pattern};
use crate::solver::context::Context;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, Object, Residual, UNLIMITED};
use crate::solver::pricing::{Level, MAX_PROFIT};

/// The cost of an object beyond its count, over that of the dearest. More would blur the prices.
const COUNT_PENALTY: f64 = 10.0;

/// The restricted master problem.
#[derive(Clone)]
pub struct Master {
    rows: Rows,
    simplex: Simplex,
    /// One for each column, so a pattern may come once for each tier.
    patterns: Vec<Pattern>,
    /// The tier of each column.
    tiers: Vec<usize>,
    /// The cost that is 1 to the simplex.
    cost_scale: f64,
    /// The row on the cost itself, and its right side.
    spend_row: usize,
    least_spend: f64,
}

impl Master {
    /// `None` if it would have more than `max_rows`.
    pub fn new(instance: &Instance, known: &[Pattern], max_rows: usize) -> Option<Self> {
        let rows = Some(Self::rows(instance)).filter(|rows| rows.count <= max_rows)?;
        Some(Self::with_rows(instance, rows, known))
    }

    /// The LP in which pieces may be left uncut. Each penalty is for an item, the pieces of it that go
    /// first, and the cost of each further one.
    pub fn with_penalties(
        instance: &Instance,
        known: &[Pattern],
        penalties: &[(usize, u64, f64)],
    ) -> Self {
        let mut rows = Self::rows(instance);
        let parts: Vec<_> = penalties
            .iter()
            .map(|&(item, others, cost)| (rows.add_part(item, others), cost))
            .collect();
        let mut master = Self::with_rows(instance, rows, known);
        parts.into_iter().for_each(|(row, cost)| master.simplex.set_penalty(row, cost));
        master
    }

    fn with_rows(instance: &Instance, mut rows: Rows, known: &[Pattern]) -> Self {
        let (whole, spend_row) = (Residual::new(instance), rows.add());
        let is_equation = |row| !instance.allows_subpatterns() && Rows::is_exact(&whole, row);
        let simplex = Simplex::new(rows.right_sides(&whole), is_equation);
        let cost_scale = instance.cost_scale();
        let mut master = Self {
            rows,
            simplex,
            patterns: Vec::new(),
            tiers: Vec::new(),
            cost_scale,
            spend_row,
            least_spend: 0.0,
        };
        for pattern in known {
            master.add(instance, pattern.stock, pattern.cuts.clone());
            for tier in instance.stock.len()..master.rows.tiers.len() {
                if master.rows.tiers[tier].0.stock == pattern.stock {
                    master.add(instance, tier, pattern.cuts.clone());
                }
            }
        }
        master
    }

    /// The same LP for [`Instance::with_counts`].
    pub fn with_counts(&self, counted: &Instance, effort: &mut Effort) -> Self {
        let (mut rows, first) = (self.rows.clone(), self.rows.count);
        let mut limited = Vec::new();
        for (number, tier) in counted.tiers().enumerate() {
            let row = rows.tiers[number].1.unwrap_or_else(|| {
                limited.push(number);
                rows.add()
            });
            rows.tiers[number] = (tier, Some(row));
        }
        let kept: Vec<usize> = (0..first).collect();
        let columns = self.simplex.best_columns(4 * first);
        let entry = |row: usize, column: usize| -f64::from(self.tiers[column] == limited[row]);
        let mut simplex =
            self.simplex.revised(&kept, &columns, &vec![0.0; limited.len()], entry, effort);
        for row in rows.tiers.iter().filter_map(|&(_, row)| row) {
            simplex.set_penalty(row, COUNT_PENALTY);
        }
        let patterns = columns.iter().map(|&column| self.patterns[column].clone()).collect();
        let tiers = columns.iter().map(|&column| self.tiers[column]).collect();
        Self { rows, simplex, patterns, tiers, ..*self }
    }

    /// Where surplus can always be left out, a limit on it needs no row.
    pub fn rows(instance: &Instance) -> Rows {
        Rows::new(instance, |whole, item| {
            !instance.allows_subpatterns() && !Rows::is_exact(whole, item)
        })
    }

    fn add(&mut self, instance: &Instance, tier: usize, cuts: Vec<Cut>) {
        let (own, _) = self.rows.tiers[tier];
        let pattern = Pattern { stock: own.stock, cuts };
        let cost = instance.pattern_cost_at(own.cost, &pattern) as f64 / self.cost_scale;
        let spend = plans_waste(instance).then_some((self.spend_row, cost));
        self.simplex.add(cost, self.rows.column_on(tier, &pattern).chain(spend));
        self.patterns.push(pattern);
        self.tiers.push(tier);
    }

    /// Makes the LP spend at least `cost`, where a plan must plan its waste from the start.
    pub fn spend_at_least(&mut self, instance: &Instance, cost: Money) {
        if plans_waste(instance) {
            self.least_spend = cost.max(0) as f64 / self.cost_scale;
        }
    }

    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    /// In `Money`.
    pub fn objective(&self) -> f64 {
        self.simplex.objective() * self.cost_scale
    }

    pub fn is_feasible(&self) -> bool {
        self.simplex.is_feasible()
    }

    /// The patterns in use, each with its fractional repeat.
    pub fn solution(&self) -> impl Iterator<Item = (&Pattern, f64)> {
        self.simplex.solution().map(|(column, repeat)| (&self.patterns[column], repeat))
    }

    /// Solves a residual problem. `go_on` sees each round's duals and cost. False if the effort ran out.
    pub fn solve(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        hardest: Level,
        mut go_on: impl FnMut(&Duals, f64) -> bool,
    ) -> bool {
        let items = 0..residual.instance.items.len();
        let counts: Vec<u64> = items.map(|item| residual.useful_count(item)).collect();
        let mut right_sides = self.rows.right_sides(residual);
        right_sides[self.spend_row] = self.least_spend;
        self.simplex.set_right_sides(right_sides);
        for (column, pattern) in self.patterns.iter().enumerate() {
            self.simplex.bar(column, pattern.cuts.iter().any(|cut| cut.count > counts[cut.item]));
        }
        context.effort.spend(10 * self.patterns.len());
        let mut level = Level::Quick;
        while self.simplex.solve(context.effort) {
            let columns = self.patterns.len();
            let mut duals = self.duals(residual, &counts);
            let is_optimal = self.price(context, residual, &counts, level, &mut duals);
            if !go_on(&duals, self.objective()) {
                return self.patterns.len() == columns || self.simplex.solve(context.effort);
            }
            level = match level {
                _ if self.patterns.len() > columns => Level::Quick,
                _ if is_optimal || level == hardest => {
                    return is_optimal || !context.effort.is_over();
                }
                Level::Quick => Level::Careful,
                _ => Level::Thorough,
            };
        }
        false
    }

    fn duals(&self, residual: &Residual, counts: &[u64]) -> Duals {
        let price = |item: usize| {
            let dual: f64 =
                self.rows.of_item(item).map(|(row, sign)| sign * self.simplex.duals()[row]).sum();
            match (counts[item], residual.allowed(item)) {
                (0, _) => 0.0,
                (_, UNLIMITED) => dual.max(0.0) * self.cost_scale,
                _ => dual * self.cost_scale,
            }
        };
        Duals::new(residual.instance, &(0..counts.len()).map(price).collect::<Vec<_>>(), counts)
    }

    /// Adds patterns of negative reduced cost. True if it is sure that there are none.
    fn price(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        counts: &[u64],
        level: Level,
        duals: &mut Duals,
    ) -> bool {
        let (instance, tiers) = (context.instance, self.rows.tiers.clone());
        let mut left: Vec<usize> =
            (0..tiers.len()).filter(|&tier| residual.tier_supply(tiers[tier].0) > 0).collect();
        // The table of the longest stock serves the others.
        left.sort_by_key(|&tier| Reverse(instance.stock[tiers[tier].0.stock].capacity));
        let row_duals = self.simplex.duals().to_vec();
        let (scale, spend) = (duals.scale, row_duals[self.spend_row]);
        let thresholds = tiers.iter().map(|(tier, limit)| {
            let scarcity = limit.map_or(0.0, |row| row_duals[row]) + 2e-9;
            let price = tier.cost as f64 * (1.0 - spend) + scarcity * self.cost_scale;
            ((price * scale) as i32).clamp(-MAX_PROFIT, MAX_PROFIT)
        });
        let thresholds: Vec<i32> = thresholds.collect();
        duals.load(context, counts, None);
        for &tier in &left {
            let object = instance.object(tiers[tier].0.stock);
            duals.max_profits[tier] =
                self.price_tier(context, tier, object, thresholds[tier], level);
        }
        let mut is_optimal = left.iter().all(|&tier| duals.max_profits[tier] <= thresholds[tier]);
        for &tier in left.iter().filter(|_| instance.has_credit()) {
            let (own, _) = tiers[tier];
            let Some(patterns) = instance.remnant_patterns(own.stock, own.cost) else { continue };
            duals.load(context, counts, Some(&patterns));
            // Credit is rounded up here, so a pattern in use could look like a small gain.
            let credit = duals.fixed_credit(own.cost, &patterns);
            let pieces =
                patterns.object.empty().fitting(instance.items[instance.items.len() - 1].width);
            let margin =
                ((pieces + 2) as f64 * (scale + 1.0)).min(f64::from(MAX_PROFIT / 4)) as i32;
            let threshold = thresholds[tier] - credit + margin;
            // Pieces that do not pay their width are not loaded, but a pattern may have them alone.
            let most = self.price_tier(context, tier, patterns.object, threshold, level).max(0);
            duals.max_profits[tier] = duals.max_profits[tier].max(most + credit);
            is_optimal &= most <= threshold;
        }
        is_optimal
    }

    /// Returns a profit that no pattern of the loaded knapsack beats.
    fn price_tier(
        &mut self,
        context: &mut Context,
        tier: usize,
        object: Object,
        threshold: i32,
        level: Level,
    ) -> i32 {
        let Context { instance, parameters, knapsack, effort, .. } = context;
        if effort.is_over() {
            return MAX_PROFIT;
        }
        let packing = knapsack.solve(object, threshold, level, effort);
        if packing.profit.is_some() {
            let more = instance.items.len() / parameters.lp_items_a_column;
            let tries = (parameters.lp_columns + more).div_ceil(self.rows.tiers.len());
            let others = knapsack.alternatives(object, threshold, tries, effort);
            for cuts in others.into_iter().chain([knapsack.cuts().to_vec()]) {
                self.add(instance, tier, cuts);
            }
        }
        packing.upper_bound
    }
}

/// Where surplus cannot be left out, there is little room for waste. With credit, the cost is no
/// measure of it.
fn plans_waste(instance: &Instance) -> bool {
    !instance.allows_subpatterns() && !instance.has_credit()
}
