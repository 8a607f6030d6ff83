//! Every plan with a given number of setups within a budget: first its runs, shortest first, then
//! the pieces by [`Filling`].

use std::ops::ControlFlow;

use super::filling::{Filling, GAUGES, Halt, Slot, Visit, Worth};
use crate::model::Run;
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Money, PRICELESS, UNLIMITED};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Nothing is left to see.
    Exhausted,
    /// The caller asked for no more.
    Stopped,
    OutOfEffort,
}

/// Where a search goes on from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor(Vec<Slot>);

pub struct Exact<'a> {
    instance: &'a Instance,
    filling: Filling<'a>,
    /// The most that an object of each stock row holds.
    holds: Vec<Worth>,
    /// The most worth that an object holds, and that a unit of money buys.
    richest: Worth,
    best_buy: [f64; GAUGES],
    longest: u64,
    /// A longer run never hurts, so the last may as well be as long as the budget allows.
    stretch: bool,
    slots: Vec<Slot>,
    resume: Vec<Slot>,
    setups: usize,
}

impl<'a> Exact<'a> {
    pub const MOST_SETUPS: usize = 24;

    /// Whether the totals fit in 64 bits and the search in the stack.
    pub fn suits(instance: &Instance) -> bool {
        instance.items.len() <= 100
            && instance.total_pieces().max(instance.longest_run()) <= 1 << 32
    }

    pub fn new(instance: &'a Instance, effort: &mut Effort) -> Self {
        let filling = Filling::new(instance, effort);
        let holds: Vec<Worth> =
            instance.stock.iter().map(|row| filling.ceiling(0, row.capacity)).collect();
        let rate = |gauge: usize, stock: usize| {
            holds[stock][gauge].max(1) as f64 / instance.stock[stock].cost as f64
        };
        Self {
            richest: std::array::from_fn(|gauge| {
                holds.iter().map(|worth| worth[gauge]).fold(0, i64::max)
            }),
            best_buy: std::array::from_fn(|gauge| {
                (0..holds.len()).map(|stock| rate(gauge, stock)).fold(0.0, f64::max)
            }),
            longest: instance.longest_run(),
            stretch: !instance.is_capped(),
            slots: Vec::new(),
            resume: Vec::new(),
            setups: 0,
            instance,
            filling,
            holds,
        }
    }

    /// Asks for plans with at most this surplus, and for all of them rather than one that is as good.
    pub fn limit_surplus(&mut self, pieces: u64) {
        self.filling.surplus_left = i64::try_from(pieces).unwrap_or(i64::MAX);
        self.stretch = false;
    }

    /// The first plan, if there is one and the effort suffices.
    pub fn find(&mut self, setups: usize, budget: Money, effort: &mut Effort) -> Option<Vec<Run>> {
        let mut first = None;
        self.search(setups, budget, &mut Cursor::default(), effort, |runs| {
            first = Some(runs);
            ControlFlow::Break(())
        });
        first
    }

    /// Shows `found` the plans from `cursor` on, and moves the cursor. Some patterns of a plan may be
    /// empty or equal. The cursor stays good if the budget falls.
    pub fn search(
        &mut self,
        setups: usize,
        budget: Money,
        cursor: &mut Cursor,
        effort: &mut Effort,
        mut found: impl FnMut(Vec<Run>) -> ControlFlow<()>,
    ) -> End {
        self.setups = setups;
        self.slots.clear();
        self.resume.clone_from(&cursor.0);
        let flow =
            self.choose(budget, [0; GAUGES], &Sums::NONE, &mut Visit { effort, found: &mut found });
        cursor.0.clone_from(&self.slots);
        match flow {
            ControlFlow::Continue(()) => End::Exhausted,
            ControlFlow::Break(Halt::Asked) => End::Stopped,
            ControlFlow::Break(Halt::OutOfEffort) => End::OutOfEffort,
        }
    }

    /// Adds one slot. `held` is the worth of the slots so far, and `sums` what their runs add up to.
    fn choose(
        &mut self,
        budget: Money,
        held: Worth,
        sums: &Sums,
        visit: &mut Visit,
    ) -> ControlFlow<Halt> {
        let level = self.slots.len();
        let later = (self.setups - level - 1) as u64;
        let resume = self.resume.get(level).copied();
        for stock in resume.map_or(0, |slot| slot.stock)..self.holds.len() {
            let (mut shortest, longest) = self.runs(stock, budget, held, later);
            match resume.filter(|slot| slot.stock == stock) {
                Some(slot) if slot.run >= shortest && slot.run <= longest => shortest = slot.run,
                // A last run that is stretched has shrunk with the budget.
                Some(_) if later == 0 && self.stretch => self.resume.clear(),
                Some(slot) => (shortest, self.resume) = (shortest.max(slot.run), Vec::new()),
                None => self.resume.clear(),
            }
            visit.effort.spend(20);
            for run in shortest..=longest {
                self.slots.push(Slot { stock, run });
                visit.effort.spend(60 + 4 * self.filling.steps.len());
                if visit.effort.is_over() {
                    // What lay deeper on the way back to the cursor still holds.
                    self.slots.extend(self.resume.iter().skip(level + 1));
                    return ControlFlow::Break(Halt::OutOfEffort);
                }
                let cost = self.instance.stock[stock].cost * Money::from(run);
                let budget = if budget == PRICELESS { budget } else { budget - cost };
                let held = std::array::from_fn(|gauge| {
                    held[gauge] + self.holds[stock][gauge] * run as i64
                });
                let sums = sums.with(run);
                if later == 0 {
                    self.fill(held, &sums, visit)?;
                } else if self.may_suffice(budget, held, &sums, run, later) {
                    self.choose(budget, held, &sums, visit)?;
                }
                self.slots.pop();
                self.resume.clear();
            }
        }
        self.resume.clear();
        ControlFlow::Continue(())
    }

    /// The shortest and the longest run that the next slot may have on `stock`.
    fn runs(&self, stock: usize, budget: Money, held: Worth, later: u64) -> (u64, u64) {
        let (row, cheapest) = (&self.instance.stock[stock], self.instance.stock[0].cost);
        let after = |slot: &Slot| slot.run + u64::from(stock < slot.stock);
        let mut shortest = self.slots.last().map_or(self.instance.rules.min_run, after);
        let used: u64 =
            self.slots.iter().filter(|slot| slot.stock == stock).map(|slot| slot.run).sum();
        let mut longest = self.longest.min(row.on_hand - used);
        if let Some(affordable) = budget.checked_div(row.cost + cheapest * Money::from(later)) {
            longest = longest.min(u64::try_from(affordable.max(0)).unwrap_or(UNLIMITED));
        }
        if self.holds[stock].iter().any(|&worth| worth < 0) {
            return (1, 0);
        }
        let gratis = row.on_hand == UNLIMITED && (row.cost == 0 || budget == PRICELESS);
        if self.stretch && (later == 0 || gratis && longest == self.longest) {
            shortest = shortest.max(longest);
        } else if later == 0 {
            for gauge in (0..GAUGES).filter(|&gauge| self.holds[stock][gauge] > 0) {
                let needed: i64 =
                    self.filling.steps.iter().map(|step| step.prices[gauge] * step.demand).sum();
                shortest =
                    shortest.max(((needed - held[gauge]).max(0) / self.holds[stock][gauge]) as u64);
            }
        }
        (shortest, longest)
    }

    /// Later runs are no shorter than `run`, so an item with less demand is made from the runs so far or in surplus.
    fn may_suffice(&self, budget: Money, held: Worth, sums: &Sums, run: u64, later: u64) -> bool {
        let mut needed = [0.0; GAUGES];
        for step in &self.filling.steps {
            let least = if step.demand < run as i64 {
                sums.at_least(step.demand).min(run as i64)
            } else {
                step.demand
            };
            if least > step.most {
                return false;
            }
            (0..GAUGES).for_each(|gauge| needed[gauge] += (step.prices[gauge] * least) as f64);
        }
        (0..GAUGES).all(|gauge| {
            let by_runs = (later * self.longest) as f64 * self.richest[gauge] as f64;
            let by_money = if self.best_buy[gauge].is_finite() {
                budget as f64 * self.best_buy[gauge]
            } else {
                by_runs
            };
            (held[gauge] as f64 + by_runs.min(by_money)) * (1.0 + 1e-12) >= needed[gauge]
        })
    }

    fn fill(&mut self, mut slack: Worth, sums: &Sums, visit: &mut Visit) -> ControlFlow<Halt> {
        for step in &mut self.filling.steps {
            step.least = sums.at_least(step.demand);
            (0..GAUGES).for_each(|gauge| slack[gauge] -= step.prices[gauge] * step.least);
            if step.least > step.most || slack.iter().any(|&slack| slack < 0) {
                return ControlFlow::Continue(());
            }
        }
        self.filling.search(&self.slots, slack, visit)
    }
}

/// The small numbers that are sums of the runs, each run taken any number of times.
#[derive(Clone, Copy)]
struct Sums([u64; Sums::WORDS]);

impl Sums {
    const WORDS: usize = 8;
    const BITS: i64 = 64 * Self::WORDS as i64;
    const NONE: Self = {
        let mut words = [0; Self::WORDS];
        words[0] = 1;
        Self(words)
    };

    fn with(mut self, run: u64) -> Self {
        let mut shift = run as usize;
        while shift < Self::BITS as usize {
            let (words, bits) = (shift / 64, shift % 64);
            for word in (words..Self::WORDS).rev() {
                let below = if word > words && bits > 0 {
                    self.0[word - words - 1] >> (64 - bits)
                } else {
                    0
                };
                self.0[word] |= self.0[word - words] << bits | below;
            }
            shift *= 2;
        }
        self
    }

    /// No sum from `demand` on is less than this.
    #[inline]
    fn at_least(&self, demand: i64) -> i64 {
        let mut next = demand;
        while next < Self::BITS {
            let word = self.0[next as usize / 64] >> (next % 64);
            if word != 0 {
                return next + i64::from(word.trailing_zeros());
            }
            next = (next / 64 + 1) * 64;
        }
        next
    }
}
