//! Finishes a plan pattern by pattern, each time with the longest run that loses little.
//!
//! A run's loss is the price of its objects less that of the wanted pieces that it makes. The slack is
//! the loss that the budget still allows.

use super::Workshop;
use super::last_run::{cover_all, may_fit};
use crate::model::{Pattern, Run};
use crate::solver::instance::{Instance, Money, UNLIMITED};
use crate::solver::knapsack::{self, Level, Offer};
use crate::solver::random::Random;
use crate::solver::tally::Tally;

/// Runs are tried that finish an item with up to this many pieces a pattern.
const MOST_COUNT: u64 = 5;
/// About how many runs are tried for one pattern.
const TRIES: usize = 30;

/// The most items that one pattern is chosen from.
const WINDOW: usize = 64;

pub struct Builder {
    /// The duals with some width mixed in, since a dual of zero does not make room free.
    prices: Vec<f64>,
    stock_prices: Vec<f64>,
    open: Vec<usize>,
    window: Vec<usize>,
    candidates: Vec<u64>,
    offers: Vec<(Offer, f64, f64)>,
}

/// What a plan may still use.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub budget: Money,
    pub setups: usize,
    /// Give up once the budget is out of reach, rather than finish at any cost.
    pub strict: bool,
}

impl Builder {
    pub fn new(instance: &Instance, random: &mut Random) -> Self {
        let (mix, rate) = (random.scale(0.02, 0.6), instance.width_rate());
        let blend = |price: f64, by_width: f64| (1.0 - mix) * price + mix * by_width;
        Self {
            prices: instance
                .items
                .iter()
                .map(|item| blend(item.price, rate * item.width as f64))
                .collect(),
            stock_prices: instance
                .stock
                .iter()
                .map(|row| blend(row.price, (rate * row.capacity as f64).max(row.cost as f64)))
                .collect(),
            open: Vec::new(),
            window: Vec::new(),
            candidates: Vec::new(),
            offers: Vec::new(),
        }
    }

    /// Adds runs to `runs` and `tally` until nothing is wanted. False if it gave up on the way.
    pub fn finish(
        &mut self,
        shop: &mut Workshop,
        tally: &mut Tally,
        runs: &mut Vec<Run>,
        mut left: Allowance,
    ) -> bool {
        let instance = shop.instance;
        self.open.clear();
        self.open.extend(tally.open_items());
        let boldness = shop.random.between(0.2, 0.9);
        while !self.open.is_empty() {
            shop.effort.spend(100 + 10 * self.open.len() + 3 * instance.stock.len());
            let slack = self.slack(tally, left.budget);
            let hopeless =
                slack < -1e-6 * instance.dearest() || !may_fit(instance, &self.open, left.setups);
            if shop.effort.is_over() || left.strict && hopeless {
                return false;
            }
            let run = match cover_all(tally, &self.open)
                .filter(|run| instance.run_cost(run) <= left.budget)
            {
                Some(run) => run,
                None if left.setups <= 1 => return false,
                None => {
                    // With many patterns to come, each gets less of the slack.
                    let patterns = self.open.len() as f64 / instance.pieces_per_object().max(1.0);
                    let share =
                        boldness * shop.random.between(0.5, 1.25) / (patterns / 4.0).max(1.0);
                    let Some(run) = self.longest_run(shop, tally, share * slack.max(0.0), left)
                    else {
                        return false;
                    };
                    run
                }
            };
            tally.add(&run.pattern, run.repeat);
            left.budget -= instance.run_cost(&run);
            left.setups -= 1;
            runs.push(run);
            self.open.retain(|&item| tally.wanted(item) > 0);
        }
        true
    }

    /// One run that might come next.
    pub fn suggest(&mut self, shop: &mut Workshop, tally: &Tally, budget: Money) -> Option<Run> {
        self.open.clear();
        self.open.extend(tally.open_items());
        let loss = self.slack(tally, budget).max(0.0) * shop.random.between(0.0, 0.4);
        self.longest_run(shop, tally, loss, Allowance { budget, setups: usize::MAX, strict: false })
    }

    fn slack(&self, tally: &Tally, budget: Money) -> f64 {
        let wanted: f64 =
            self.open.iter().map(|&item| self.prices[item] * tally.wanted(item) as f64).sum();
        let scarce =
            tally.instance.stock.iter().enumerate().filter(|(_, row)| row.on_hand != UNLIMITED);
        let savings: f64 = scarce
            .map(|(stock, row)| {
                (self.stock_prices[stock] - row.cost as f64) * tally.on_hand(stock) as f64
            })
            .sum();
        budget as f64 + savings - wanted
    }

    fn longest_run(
        &mut self,
        shop: &mut Workshop,
        tally: &Tally,
        loss: f64,
        left: Allowance,
    ) -> Option<Run> {
        let (instance, min_run) = (shop.instance, shop.instance.rules.min_run);
        self.choose_window(tally, shop.random);
        let stock = self.choose_stock(tally, shop.random)?;
        let row = &instance.stock[stock];
        let width: f64 = self
            .open
            .iter()
            .map(|&item| instance.items[item].width as f64 * tally.wanted(item) as f64)
            .sum();
        let affordable = left
            .budget
            .checked_div(row.cost)
            .map_or(UNLIMITED, |objects| objects.clamp(0, UNLIMITED.into()) as u64);
        let longest = affordable.min(tally.on_hand(stock));
        // One of the runs is at least as long as their mean.
        let mean = (width / instance.capacity() as f64 / left.setups as f64 * 0.5) as u64;
        self.candidates.clear();
        for &item in &self.window {
            let counts = (row.capacity / instance.items[item].width).min(MOST_COUNT);
            let runs = (1..=counts).map(|count| (count, tally.wanted(item).div_ceil(count)));
            self.candidates.extend(
                runs.filter(|&(count, run)| count * run <= tally.allowed(item)).map(|(_, run)| run),
            );
        }
        self.candidates.retain(|run| (mean.max(min_run + 1)..=longest).contains(run));
        self.candidates.sort_unstable_by(|a, b| b.cmp(a));
        self.candidates.dedup();
        shop.effort.spend(60 * self.window.len());
        let stride = self.candidates.len() / TRIES;
        let mut next = shop.random.below(stride + 2);
        while let Some(&run) = self.candidates.get(next) {
            if let Some(found) = self.pack(shop, tally, stock, run, Some(loss)) {
                return Some(found);
            }
            next += 1 + shop.random.below(2 * stride + 1);
        }
        if left.strict && mean > min_run {
            return None;
        }
        let mut run = self
            .pack(shop, tally, stock, min_run, Some(loss))
            .or_else(|| self.pack(shop, tally, stock, min_run, None))?;
        let whole = run
            .pattern
            .cuts
            .iter()
            .filter(|cut| tally.wanted(cut.item) > 0)
            .map(|cut| tally.wanted(cut.item) / cut.count)
            .min()?;
        run.repeat = whole.min(tally.allowed_repeat(&run.pattern)).max(min_run);
        Some(run)
    }

    /// Of many items: those with most pieces wanted, the widest, and some by chance.
    fn choose_window(&mut self, tally: &Tally, random: &mut Random) {
        self.window.clone_from(&self.open);
        if self.window.len() > WINDOW + WINDOW / 2 {
            let (widest, most_wanted) = (2, WINDOW / 2);
            self.window[widest..].select_nth_unstable_by_key(most_wanted, |&item| {
                std::cmp::Reverse(tally.wanted(item))
            });
            for place in widest + most_wanted..WINDOW {
                let other = place + random.below(self.window.len() - place);
                self.window.swap(place, other);
            }
            self.window.truncate(WINDOW);
            self.window.sort_unstable();
        }
    }

    /// The better value of two rows, among those that hold an open item.
    fn choose_stock(&self, tally: &Tally, random: &mut Random) -> Option<usize> {
        let instance = tally.instance;
        if instance.stock.len() == 1 {
            return (tally.on_hand(0) >= instance.rules.min_run).then_some(0);
        }
        let item =
            self.window[if random.chance(0.5) { 0 } else { random.below(self.window.len()) }];
        let usable = |&stock: &usize| {
            tally.on_hand(stock) >= instance.rules.min_run
                && instance.stock[stock].capacity >= instance.items[item].width
        };
        let rows: Vec<usize> = (0..instance.stock.len()).filter(usable).collect();
        let rate = |stock: usize| {
            instance.stock[stock].cost as f64 / instance.stock[stock].capacity as f64
        };
        let (first, second) =
            (*rows.get(random.below(rows.len()))?, rows[random.below(rows.len())]);
        Some(if rate(second) < rate(first) { second } else { first })
    }

    /// The best pattern for a run, if it loses no more than `loss`. Finishing an item earns a bonus.
    fn pack(
        &mut self,
        shop: &mut Workshop,
        tally: &Tally,
        stock: usize,
        run: u64,
        loss: Option<f64>,
    ) -> Option<Run> {
        let (instance, rules) = (shop.instance, &shop.instance.rules);
        let (capacity, price) = (instance.stock[stock].capacity, self.stock_prices[stock]);
        // From here on, all is for one object.
        let allowed = loss.map_or(0.0, |loss| loss / run as f64).min(price) + 1e-7 * price;
        let leeway = allowed.min(0.2 * price).max(1e-5 * price);
        let bonus = leeway * shop.random.between(0.1, 0.6);
        let mut total = 0.0;
        self.offers.clear();
        // Under a deckle, items that nobody wants any more may still fill a pattern up.
        let fillers = if rules.has_deckle() && instance.items.len() <= 2 * WINDOW {
            0..instance.items.len()
        } else {
            0..0
        };
        let mut window = self.window.iter().copied().peekable();
        let mut fillers = fillers.filter(|&item| tally.wanted(item) == 0).peekable();
        while let Some(item) = fillers
            .next_if(|filler| window.peek().is_none_or(|item| filler < item))
            .or_else(|| window.next())
        {
            let (wanted, width, worth) =
                (tally.wanted(item), instance.items[item].width, self.prices[item]);
            let enough = wanted.div_ceil(run).max(1);
            let mut most = (capacity / width).min(rules.max_pieces).min(tally.allowed(item) / run);
            most = most.min(if rules.has_deckle() { enough + 15 } else { enough });
            let all = worth * wanted as f64 / run as f64;
            if most >= enough && loss.is_some() && worth * enough as f64 - all > allowed {
                most = enough - 1;
            }
            if most < enough && rules.min_run > 1 {
                // What is left must still be allowed a shortest run.
                most = most.min(tally.allowed(item).saturating_sub(rules.min_run) / run);
            }
            if most > 0 {
                let noise = leeway * 0.3 * shop.random.unit() * width as f64 / capacity as f64;
                let finished = if wanted > 0 { all + noise * enough as f64 + bonus } else { 0.0 };
                total += if most >= enough { all } else { worth * most as f64 }.max(0.0);
                self.offers.push((
                    Offer { enough, ..Offer::even(item, width, most, 0) },
                    worth + noise,
                    finished,
                ));
            }
        }
        shop.effort.spend(30 + 20 * self.window.len());
        if loss.is_some() && total < price - allowed {
            return None;
        }
        let per_piece = |&(offer, each, all): &(Offer, f64, f64)| {
            (offer.width, offer.most, each.abs().max(all.abs() / offer.enough as f64))
        };
        let scale = knapsack::scale(capacity, self.offers.iter().map(per_piece));
        shop.knapsack.load(self.offers.iter().map(|&(offer, each, all)| Offer {
            each: (each * scale) as i32,
            all: (all * scale) as i32,
            ..offer
        }));
        let floor = if loss.is_some() {
            ((price - allowed) * scale).min(knapsack::TOP.into()) as i32
        } else {
            -knapsack::TOP
        };
        shop.knapsack.pack(rules, capacity, floor, Level::Quick, shop.effort).value?;
        let cuts = shop.knapsack.cuts();
        let worth: f64 = cuts
            .iter()
            .map(|cut| {
                self.prices[cut.item]
                    * (cut.count as f64).min(tally.wanted(cut.item) as f64 / run as f64)
            })
            .sum();
        let stock = tally
            .cheapest_stock(instance.load(cuts), run)
            .filter(|&cheaper| self.stock_prices[cheaper] < price)
            .unwrap_or(stock);
        let useful = cuts.iter().any(|cut| tally.wanted(cut.item) > 0)
            && (loss.is_none() || worth >= self.stock_prices[stock] - allowed);
        useful.then(|| Run { pattern: Pattern { stock, cuts: cuts.to_vec() }, repeat: run })
    }
}
