//! With the runs fixed: every way to share the pieces among them, item by item.
//!
//! Two sets of prices prune it, the duals and the widths. At either, the runs can hold only so much
//! worth, and each surplus piece or gap uses up some of what they hold beyond the order.

use std::ops::ControlFlow;

use crate::model::{Cut, Length, Pattern, Run};
use crate::solver::effort::Effort;
use crate::solver::instance::{Instance, Need};
use crate::solver::knapsack::{self, Layers, Offer, Table};

pub const GAUGES: usize = 2;
pub type Worth = [i64; GAUGES];

/// Prices are this much coarser than the knapsack's, so that totals fit in 64 bits.
const COARSER: f64 = 32.0;

/// A run whose pattern is still open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub stock: usize,
    pub run: u64,
}

#[derive(Clone, Copy, PartialEq)]
struct Bin {
    run: i64,
    stock: usize,
    room: u64,
    pieces: u64,
    distinct: u64,
}

/// An item, as the search needs it.
#[derive(Clone, Copy)]
pub struct Step {
    item: usize,
    width: u64,
    count: u64,
    pub demand: i64,
    pub most: i64,
    pub prices: Worth,
    /// The fewest pieces that meet the demand with these runs, as far as known.
    pub least: i64,
}

pub struct Filling<'a> {
    instance: &'a Instance,
    pub steps: Vec<Step>,
    tables: [Table; GAUGES],
    bins: Vec<Bin>,
    /// For each step and bin: its pieces, and the most that this bin and the later ones can make.
    counts: Vec<u64>,
    reach: Vec<i64>,
    /// For each step and bin: whether it was just like the bin before it.
    twin: Vec<bool>,
    /// Surplus pieces that a filling may still make.
    pub surplus_left: i64,
}

/// Why a search ended early.
pub enum Halt {
    Asked,
    OutOfEffort,
}

pub struct Visit<'v, 'e, 'c> {
    pub effort: &'e mut Effort<'c>,
    /// Sees each plan.
    pub found: &'v mut dyn FnMut(Vec<Run>) -> ControlFlow<()>,
}

impl<'a> Filling<'a> {
    pub fn new(instance: &'a Instance, effort: &mut Effort) -> Self {
        let capacity = instance.capacity();
        let count =
            |item: &Need| instance.useful_count(item.demand, item.most).min(capacity / item.width);
        let gauges: [fn(&Need) -> f64; GAUGES] =
            [|item| item.price.max(0.0), |item| item.width as f64];
        let scales = gauges.map(|worth| {
            knapsack::scale(
                capacity,
                instance.items.iter().map(|item| (item.width, count(item), worth(item))),
            ) / COARSER
        });
        let step = |(index, item): (usize, &Need)| Step {
            item: index,
            width: item.width,
            count: count(item),
            demand: item.demand as i64,
            most: item.most.min(i64::MAX as u64) as i64,
            prices: std::array::from_fn(|gauge| {
                if count(item) == 0 { 0 } else { (gauges[gauge](item) * scales[gauge]) as i64 }
            }),
            least: item.demand as i64,
        };
        let steps: Vec<Step> = instance.items.iter().enumerate().map(step).collect();
        // A deckle shapes a table for one capacity only.
        let mut rules = instance.rules.clone();
        if instance.stock.len() > 1 {
            rules.machine.min_used_length = Length::ZERO;
        }
        let cells = ((1 << 17) / (steps.len() + 1)).clamp(256, 1 << 14);
        let tables = std::array::from_fn(|gauge| {
            let offers: Vec<Offer> = steps
                .iter()
                .map(|step| {
                    Offer::even(step.item, step.width, step.count, step.prices[gauge] as i32)
                })
                .collect();
            let mut table = Table::default();
            table.fill(&offers, &rules, capacity, (cells, Layers::None), effort);
            table
        });
        Self {
            instance,
            steps,
            tables,
            bins: Vec::new(),
            counts: Vec::new(),
            reach: Vec::new(),
            twin: Vec::new(),
            surplus_left: i64::MAX,
        }
    }

    /// The most that the items from `step` on are worth in `room`. Negative if they cannot reach the deckle.
    #[inline]
    pub fn ceiling(&self, step: usize, room: u64) -> Worth {
        std::array::from_fn(|gauge| self.tables[gauge].ceiling(step, room, 0, 0).max(-1).into())
    }

    /// `slots` come by rising run. `slack` is what they can hold beyond the `least` of every step.
    pub fn search(&mut self, slots: &[Slot], slack: Worth, visit: &mut Visit) -> ControlFlow<Halt> {
        let rules = &self.instance.rules;
        let bin = |slot: &Slot| Bin {
            run: slot.run as i64,
            stock: slot.stock,
            room: self.instance.stock[slot.stock].capacity,
            pieces: rules.max_pieces,
            distinct: rules.max_distinct,
        };
        self.bins.clear();
        self.bins.extend(slots.iter().rev().map(bin));
        let cells = self.steps.len() * slots.len();
        self.counts.clear();
        self.counts.resize(cells, 0);
        self.reach.resize(cells, 0);
        self.twin.resize(cells, false);
        self.begin(0, slack, visit)
    }

    #[inline]
    fn fitting(&self, step: &Step, bin: &Bin) -> u64 {
        if bin.room < step.width || bin.distinct == 0 {
            0
        } else if bin.room < 2 * step.width {
            1.min(bin.pieces).min(step.count)
        } else {
            (bin.room / step.width).min(bin.pieces).min(step.count)
        }
    }

    fn begin(&mut self, index: usize, slack: Worth, visit: &mut Visit) -> ControlFlow<Halt> {
        visit.effort.spend(10 + 4 * self.bins.len());
        if visit.effort.is_over() {
            return ControlFlow::Break(Halt::OutOfEffort);
        }
        let Some(&step) = self.steps.get(index) else { return self.finish(visit) };
        let (first, mut reach) = (index * self.bins.len(), 0i64);
        for (position, bin) in self.bins.iter().enumerate().rev() {
            reach = reach.saturating_add(bin.run.saturating_mul(self.fitting(&step, bin) as i64));
            self.reach[first + position] = reach;
            self.twin[first + position] = position > 0 && self.bins[position - 1] == *bin;
        }
        self.place(index, 0, 0, slack, visit)
    }

    /// Chooses the pieces of one item in one bin. The runs fall, so stopping at the demand leaves no
    /// piece that could be left out.
    fn place(
        &mut self,
        index: usize,
        position: usize,
        made: i64,
        slack: Worth,
        visit: &mut Visit,
    ) -> ControlFlow<Halt> {
        let step = self.steps[index];
        let Some(&bin) = self.bins.get(position) else {
            return self.close(index, made, slack, visit);
        };
        let (cell, wanted) = (index * self.bins.len() + position, step.demand - made);
        if wanted > self.reach[cell] {
            return ControlFlow::Continue(());
        }
        let mut most = if wanted <= 0 && !self.instance.rules.has_deckle() {
            0
        } else {
            self.fitting(&step, &bin)
        };
        if most > 0 {
            if !self.instance.rules.has_deckle()
                && bin.run.saturating_mul(most as i64 - 1) >= wanted
            {
                most = (wanted as u64).div_ceil(bin.run as u64);
            }
            if self.twin[cell] {
                most = most.min(self.counts[cell - 1]);
            }
        }
        let later = if position + 1 < self.bins.len() { self.reach[cell + 1] } else { 0 };
        let before = self.ceiling(index, bin.room);
        for count in (0..=most).rev() {
            visit.effort.spend(9);
            let made = made.saturating_add(bin.run.saturating_mul(count as i64));
            if step.demand - made > later {
                break;
            }
            if count > 8 && visit.effort.is_over() {
                return ControlFlow::Break(Halt::OutOfEffort);
            }
            let room = bin.room - count * step.width;
            let after = self.ceiling(index + 1, room);
            let slack: Worth = std::array::from_fn(|gauge| {
                slack[gauge]
                    - bin.run * (before[gauge] - after[gauge] - step.prices[gauge] * count as i64)
            });
            let beyond = (made - step.least).max(0);
            if made > step.most
                || (0..GAUGES).any(|gauge| {
                    after[gauge] < 0 || slack[gauge] < step.prices[gauge].saturating_mul(beyond)
                })
            {
                continue;
            }
            self.counts[cell] = count;
            self.bins[position] = Bin {
                room,
                pieces: bin.pieces - count,
                distinct: bin.distinct - u64::from(count > 0),
                ..bin
            };
            let flow = self.place(index, position + 1, made, slack, visit);
            self.bins[position] = bin;
            flow?;
        }
        ControlFlow::Continue(())
    }

    fn close(
        &mut self,
        index: usize,
        made: i64,
        slack: Worth,
        visit: &mut Visit,
    ) -> ControlFlow<Halt> {
        let step = self.steps[index];
        let surplus = made - step.demand;
        if surplus > self.surplus_left {
            return ControlFlow::Continue(());
        }
        self.surplus_left -= surplus;
        let slack =
            std::array::from_fn(|gauge| slack[gauge] - step.prices[gauge] * (made - step.least));
        let flow = self.begin(index + 1, slack, visit);
        self.surplus_left += surplus;
        flow
    }

    fn finish(&self, visit: &mut Visit) -> ControlFlow<Halt> {
        let (rules, stock) = (&self.instance.rules, &self.instance.stock);
        if self.bins.iter().any(|bin| {
            stock[bin.stock].capacity - bin.room < rules.min_load(rules.max_pieces - bin.pieces)
        }) {
            return ControlFlow::Continue(());
        }
        let run = |(position, bin): (usize, &Bin)| {
            let counts = self.counts.iter().skip(position).step_by(self.bins.len());
            let cuts =
                self.steps.iter().zip(counts).map(|(step, &count)| Cut { item: step.item, count });
            let mut cuts: Vec<Cut> = cuts.filter(|cut| cut.count > 0).collect();
            cuts.sort_unstable();
            Run { pattern: Pattern { stock: bin.stock, cuts }, repeat: bin.run as u64 }
        };
        visit.effort.spend(400 * self.bins.len());
        (visit.found)(self.bins.iter().enumerate().map(run).collect()).map_break(|()| Halt::Asked)
    }
}
