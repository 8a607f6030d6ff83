//! The sequential heuristic procedure (Haessler, 1975): finishes a plan pattern by pattern, each time
//! with the longest run that meets an aspiration level.
//!
//! The level is on a run's reduced cost: the price of its objects less that of the demand that it
//! meets. The slack is the reduced cost that the budget still allows.

use std::cmp::Reverse;

use super::last_run::{last_run, may_fit};
use crate::model::{Cut, Pattern, Run};
use crate::solver::context::Context;
use crate::solver::effort::MILLISECOND;
use crate::solver::instance::{Money, Object, Residual, Tier, UNLIMITED};
use crate::solver::pricing::{Level, MAX_PROFIT, PricedItem, profit_scale};
use crate::solver::random::Random;

/// Builds plans from nothing, aimed at a cost, until the effort is used up.
pub fn construct(context: &mut Context, budget: Money) {
    // Patterns that make no headway would go on without end.
    let allowance =
        Allowance { budget, setups: 64 * context.instance.items.len(), is_strict: false };
    while !context.effort.is_over() {
        let (mut residual, mut runs) = (Residual::new(context.instance), Vec::new());
        let finish = |context: &mut Context| {
            Sequential::new(context).finish(context, &mut residual, &mut runs, allowance)
        };
        if context.granting(5_000 * MILLISECOND, finish) {
            context.offer(runs);
        }
    }
}

/// What a plan may still use.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub budget: Money,
    pub setups: usize,
    /// Give up once the budget is out of reach, rather than finish at any cost.
    pub is_strict: bool,
}

#[derive(Default)]
pub struct Sequential {
    /// The duals with some width mixed in, since a dual of zero does not make an item's width free.
    prices: Vec<f64>,
    stock_prices: Vec<f64>,
    /// The tiers that are limited.
    counted: Vec<Tier>,
    open: Vec<usize>,
    /// The open items that the next pattern is chosen from.
    window: Vec<usize>,
    /// With the price of a piece, and that of enough pieces, before they are scaled.
    priced: Vec<(PricedItem, f64, f64)>,
}

impl Sequential {
    pub fn new(context: &mut Context) -> Self {
        let (instance, rate) = (context.instance, context.instance.width_rate());
        let mix = context.random.log_uniform(context.parameters.sequential_width_share);
        let blend = |price: f64, by_width: f64| (1.0 - mix) * price + mix * by_width;
        let prices = instance.items.iter().map(|item| blend(item.price, rate * item.width as f64));
        let stock_prices = instance.stock.iter().enumerate().map(|(index, stock)| {
            blend(
                stock.price,
                (rate * stock.capacity as f64).max(instance.object_cost(index) as f64),
            )
        });
        let whole = Residual::new(instance);
        let counted =
            instance.tiers().filter(|&tier| whole.tier_supply(tier) != UNLIMITED).collect();
        Self {
            prices: prices.collect(),
            stock_prices: stock_prices.collect(),
            counted,
            ..Self::default()
        }
    }

    /// Adds runs to `runs` and `residual` until the demand is met. False if it gave up on the way.
    pub fn finish(
        &mut self,
        context: &mut Context,
        residual: &mut Residual,
        runs: &mut Vec<Run>,
        mut left: Allowance,
    ) -> bool {
        let instance = context.instance;
        self.open.clear();
        self.open.extend(residual.open_items());
        let boldness = context.random.uniform(context.parameters.sequential_slack_share);
        while !self.open.is_empty() {
            let on_stock = 3 * instance.stock.len() + 25 * self.counted.len();
            context.effort.spend(100 + 10 * self.open.len() + on_stock);
            let slack = self.slack(residual, left.budget);
            let is_hopeless = || {
                slack < -1e-6 * instance.cost_scale() || !may_fit(instance, &self.open, left.setups)
            };
            if context.effort.is_over() || left.is_strict && is_hopeless() {
                return false;
            }
            let mut next =
                last_run(residual, &self.open).filter(|run| residual.run_cost(run) <= left.budget);
            if next.is_none() && left.setups > 1 {
                // With many patterns to come, each gets less of the slack.
                let patterns = self.open.len() as f64 / instance.pieces_per_object().max(1.0);
                let share =
                    boldness * context.random.uniform([0.5, 1.25]) / (patterns / 4.0).max(1.0);
                next = self.longest_run(context, residual, share * slack.max(0.0), left);
            }
            let Some(run) = next else { return false };
            (left.budget, left.setups) = (left.budget - residual.run_cost(&run), left.setups - 1);
            residual.add(&run);
            runs.push(run);
            self.open.retain(|&item| residual.demand(item) > 0);
        }
        true
    }

    /// One run that might come next.
    pub fn suggest(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        budget: Money,
    ) -> Option<Run> {
        self.open = residual.open_items().collect();
        let level = self.slack(residual, budget).max(0.0) * context.random.uniform([0.0, 0.4]);
        self.longest_run(
            context,
            residual,
            level,
            Allowance { budget, setups: usize::MAX, is_strict: false },
        )
    }

    fn slack(&self, residual: &Residual, budget: Money) -> f64 {
        let demand = self.open.iter().map(|&item| self.prices[item] * residual.demand(item) as f64);
        let savings = self.counted.iter().map(|&tier| {
            (self.stock_prices[tier.stock] - tier.cost as f64).max(0.0)
                * residual.tier_supply(tier) as f64
        });
        budget as f64 + savings.sum::<f64>() - demand.sum::<f64>()
    }

    fn longest_run(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        level: f64,
        left: Allowance,
    ) -> Option<Run> {
        let instance = context.instance;
        self.choose_window(context, residual);
        let stock = self.choose_stock(residual, context.random)?;
        let (least, longest) =
            (*residual.repeats(stock).start(), residual.affordable(stock, left.budget));
        // One of the runs is at least as long as their mean, so far shorter ones can wait.
        let width =
            |&item: &usize| instance.items[item].width as f64 * residual.demand(item) as f64;
        let objects = self.open.iter().map(width).sum::<f64>() / instance.capacity() as f64;
        let shortest = (0.5 * objects / left.setups as f64) as u64;

        let mut repeats = self.finishing_repeats(context, residual, stock);
        repeats.retain(|repeat| (shortest.max(least + 1)..=longest).contains(repeat));
        repeats.sort_unstable_by_key(|&repeat| Reverse(repeat));
        repeats.dedup();
        let stride = repeats.len() / context.parameters.sequential_tries;
        let mut next = context.random.below(stride + 2);
        while let Some(&repeat) = repeats.get(next) {
            if let Some(pattern) = self.best_pattern(context, residual, stock, repeat, Some(level))
            {
                return Some(Run { pattern, repeat });
            }
            next += 1 + context.random.below(2 * stride + 1);
        }
        if left.is_strict && shortest > least {
            return None;
        }
        let at = |level| self.best_pattern(context, residual, stock, least, level);
        residual.exhaust([Some(level), None].into_iter().find_map(at)?)
    }

    /// The repeats at which a few pieces a pattern finish some item.
    fn finishing_repeats(
        &self,
        context: &mut Context,
        residual: &Residual,
        stock: usize,
    ) -> Vec<u64> {
        let (instance, max_count) =
            (context.instance, context.parameters.sequential_finishing_count);
        let mut repeats = Vec::with_capacity(self.window.len() * max_count as usize);
        for &item in &self.window {
            for count in
                1..=max_count.min(instance.stock[stock].capacity / instance.items[item].width)
            {
                let repeat = residual.demand(item).div_ceil(count);
                repeats.extend((count * repeat <= residual.allowed(item)).then_some(repeat));
            }
        }
        context.effort.spend(60 * self.window.len());
        repeats
    }

    /// Of many items: the two widest, those with most demand, and some by chance.
    fn choose_window(&mut self, context: &mut Context, residual: &Residual) {
        let size = context.parameters.sequential_window;
        self.window.clone_from(&self.open);
        if self.window.len() > size + size / 2 + 2 {
            self.window[2..]
                .select_nth_unstable_by_key(size / 2, |&item| Reverse(residual.demand(item)));
            for place in 2 + size / 2..size {
                let other = place + context.random.below(self.window.len() - place);
                self.window.swap(place, other);
            }
            self.window.truncate(size);
            self.window.sort_unstable();
        }
    }

    /// The better value of two stock types that hold an open item.
    fn choose_stock(&self, residual: &Residual, random: &mut Random) -> Option<usize> {
        let instance = residual.instance;
        if instance.stock.len() == 1 {
            return residual.usable_stock().next();
        }
        let item =
            self.window[if random.chance(0.5) { 0 } else { random.below(self.window.len()) }];
        let holds = |&stock: &usize| instance.stock[stock].capacity >= instance.items[item].width;
        let usable: Vec<usize> = residual.usable_stock().filter(holds).collect();
        let rate =
            |stock: usize| residual.next_cost(stock) as f64 / instance.stock[stock].capacity as f64;
        let (first, second) =
            (*usable.get(random.below(usable.len()))?, usable[random.below(usable.len())]);
        Some(if rate(second) < rate(first) { second } else { first })
    }

    /// The best pattern for a run, if the run's reduced cost is within `level`.
    fn best_pattern(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        stock: usize,
        repeat: u64,
        level: Option<f64>,
    ) -> Option<Pattern> {
        let (instance, price) = (context.instance, self.stock_price(residual, stock));
        // From here on, all is for one object.
        let level = level.map(|level| (level / repeat as f64).min(price) + 1e-7 * price);
        let least_profit = level.map_or(f64::NEG_INFINITY, |level| price - level);
        let most = self.price_items(context, residual, stock, repeat, level);
        let full = (most >= least_profit)
            .then(|| self.pack(context, instance.object(stock), 0.0, least_profit));
        let mut best = full.flatten();
        if let Some(patterns) = instance.remnant_patterns(stock, residual.next_cost(stock)) {
            let credit = (residual.next_cost(stock) - patterns.fixed) as f64;
            let to_beat = best.as_ref().map_or(least_profit, |best| best.0) - credit;
            let rate = patterns.rate.0 as f64 / patterns.rate.1 as f64;
            best = self.pack(context, patterns.object, rate, to_beat).or(best);
        }
        let mut pattern = Pattern { stock, cuts: best?.1 };
        let net_price = |pattern: &Pattern| {
            let cost = residual.next_cost(pattern.stock);
            self.stock_price(residual, pattern.stock)
                - (cost - instance.pattern_cost_at(cost, pattern)) as f64
        };
        let own = net_price(&pattern);
        pattern.stock = residual.cheapest_stock(&pattern.cuts, repeat).unwrap_or(stock);
        if net_price(&pattern) >= own {
            pattern.stock = stock;
        }
        let met =
            |cut: &Cut| (cut.count as f64).min(residual.demand(cut.item) as f64 / repeat as f64);
        let profit: f64 = pattern.cuts.iter().map(|cut| self.prices[cut.item] * met(cut)).sum();
        let is_useful = pattern.cuts.iter().any(|cut| residual.demand(cut.item) > 0)
            && level.is_none_or(|level| net_price(&pattern) - profit <= level);
        is_useful.then_some(pattern)
    }

    fn stock_price(&self, residual: &Residual, stock: usize) -> f64 {
        self.stock_prices[stock].max(residual.next_cost(stock) as f64)
    }

    /// The best cuts of `priced` and their profit, if that passes `threshold`. Each unit of width costs `rate`.
    fn pack(
        &self,
        context: &mut Context,
        object: Object,
        rate: f64,
        threshold: f64,
    ) -> Option<(f64, Vec<Cut>)> {
        let net = |&(item, each, all): &(PricedItem, f64, f64)| {
            let lost = rate * item.width as f64;
            (item, each - lost, all - lost * item.enough as f64)
        };
        let fitting =
            || self.priced.iter().filter(|(item, ..)| item.width <= object.capacity).map(net);
        let size = |(item, each, all): (PricedItem, f64, f64)| {
            (item.width, item.max_count, each.abs().max(all.abs() / item.enough as f64))
        };
        let scale = profit_scale(object.capacity, fitting().map(size));
        context.knapsack.load(fitting().map(|(item, each, all)| PricedItem {
            max_count: item.max_count.min(object.capacity / item.width),
            each: (each * scale) as i32,
            all: (all * scale) as i32,
            ..item
        }));
        let threshold = ((threshold * scale) as i32).clamp(-MAX_PROFIT, MAX_PROFIT);
        let packing = context.knapsack.solve(object, threshold, Level::Quick, context.effort);
        Some((f64::from(packing.profit?) / scale, context.knapsack.cuts().to_vec()))
    }

    /// Fills `priced`, with noise and a bonus for finishing an item. Returns a profit that no pattern beats.
    fn price_items(
        &mut self,
        context: &mut Context,
        residual: &Residual,
        stock: usize,
        repeat: u64,
        level: Option<f64>,
    ) -> f64 {
        let Context { instance, parameters, random, .. } = context;
        let (empty, price) = (instance.object(stock).empty(), self.stock_price(residual, stock));
        let leeway = level.unwrap_or(0.0).min(0.2 * price).max(1e-5 * price);
        let bonus = leeway * random.uniform(parameters.sequential_bonus);
        // Where a pattern must be full, items that are finished may still fill it up.
        let spare_count =
            if instance.allows_subpatterns() { 0 } else { parameters.sequential_spare_count };
        let mut with_fillers = Vec::new();
        if spare_count > 0 && instance.items.len() <= 2 * parameters.sequential_window {
            let is_offered = |item: &usize| {
                residual.demand(*item) == 0 || self.window.binary_search(item).is_ok()
            };
            with_fillers.extend((0..instance.items.len()).filter(is_offered));
        }
        let mut total = 0.0;
        self.priced.clear();
        for &item in if with_fillers.is_empty() { &self.window } else { &with_fillers } {
            let (demand, width, each) =
                (residual.demand(item), instance.items[item].width, self.prices[item]);
            let (enough, all) =
                (demand.div_ceil(repeat).max(1), each * demand as f64 / repeat as f64);
            let mut max_count =
                empty.fitting(width).min(residual.allowed(item) / repeat).min(enough + spare_count);
            if max_count >= enough && level.is_some_and(|level| each * enough as f64 - all > level)
            {
                max_count = enough - 1;
            }
            if max_count < enough && max_count * repeat > residual.allowed_before_last_run(item) {
                max_count = residual.allowed_before_last_run(item) / repeat;
            }
            if max_count > 0 {
                let noise = leeway * parameters.sequential_noise * random.unit() * width as f64
                    / empty.width as f64;
                let finished = if demand > 0 { all + noise * enough as f64 + bonus } else { 0.0 };
                total += if max_count >= enough { all } else { each * max_count as f64 }.max(0.0);
                let item = PricedItem { enough, ..PricedItem::linear(item, width, max_count, 0) };
                self.priced.push((item, each + noise, finished));
            }
        }
        context.effort.spend(30 + 20 * self.window.len());
        total
    }
}
