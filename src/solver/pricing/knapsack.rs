//! The most profitable pattern: a branch and bound in exact widths, with its bounds from a [`Table`].

use super::{Layers, MAX_PROFIT, Priced, PricedItem, Shape, Table};
use crate::model::Cut;
use crate::solver::effort::Effort;
use crate::solver::instance::{Object, Space};

/// How hard to look. Each level has a finer table and more nodes than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Quick,
    Careful,
    Thorough,
}

impl Level {
    /// The nodes of one pass, the cells of a row of the table, and those of the whole table.
    fn limits(self) -> (i64, usize, usize) {
        match self {
            Self::Quick => (1_000, 1 << 13, 1 << 19),
            Self::Careful => (30_000, 1 << 15, 1 << 21),
            Self::Thorough => (1_000_000, 1 << 18, 1 << 23),
        }
    }
}

/// Bounds on a tail of the items that need no table.
#[derive(Clone, Copy, Default)]
struct Tail {
    total: i64,
    per_width: f64,
    per_piece: f64,
}

#[derive(Clone, Default)]
pub struct Knapsack {
    items: Vec<PricedItem>,
    tails: Vec<Tail>,
    table: Table,
    /// The capacity and level that the table was filled for.
    tabled: Option<(u64, Level)>,
    path: Vec<Cut>,
    best: Vec<Cut>,
    best_profit: i64,
    /// Branches that cannot beat this are pruned.
    cutoff: i64,
    nodes_left: i64,
}

/// The result of a search. The pattern itself is [`Knapsack::cuts`].
#[derive(Clone, Copy, Debug)]
pub struct Packing {
    /// Of the best pattern found above the threshold.
    pub profit: Option<i32>,
    /// Proved: no pattern has more profit.
    pub upper_bound: i32,
}

impl Knapsack {
    /// By rising item, and so by falling width. No pattern of them may pass [`MAX_PROFIT`] either way.
    pub fn load(&mut self, items: impl IntoIterator<Item = PricedItem>) {
        self.items.clear();
        self.items.extend(items.into_iter().filter(|item| item.max_count > 0));
        debug_assert!(self.items.is_sorted_by(|a, b| a.width >= b.width));
        self.tabled = None;
        self.tails.clear();
        self.tails.resize(self.items.len() + 1, Tail::default());
        for (index, item) in self.items.iter().enumerate().rev() {
            let mut per_piece = f64::from(item.each);
            let mut total = item.profit(item.max_count.min(item.enough - 1)).max(0);
            if item.max_count >= item.enough {
                per_piece = per_piece.max(f64::from(item.all) / item.enough as f64);
                total = total.max(item.all);
            }
            let after = self.tails[index + 1];
            self.tails[index] = Tail {
                total: after.total + i64::from(total),
                per_width: after.per_width.max(per_piece / item.width as f64),
                per_piece: after.per_piece.max(per_piece),
            };
        }
    }

    pub fn cuts(&self) -> &[Cut] {
        &self.best
    }

    /// Looks for the best pattern with more profit than `threshold`.
    pub fn solve(
        &mut self,
        object: Object,
        threshold: i32,
        level: Level,
        effort: &mut Effort,
    ) -> Packing {
        let threshold = i64::from(threshold);
        self.best_profit = threshold;
        effort.spend(20 + 12 * self.items.len());
        let mut upper_bound = self.root_bound(object, level, effort);
        let nodes = 4 * self.items.len() as i64 + level.limits().0;
        // The table is often exact, so aim at its profit first, and lower the cutoff step by step.
        let mut gap = 1;
        while upper_bound > self.best_profit {
            let cutoff = (upper_bound - gap).max(self.best_profit);
            if !self.explore(object, cutoff, nodes, effort) {
                if self.best_profit == threshold && cutoff > threshold {
                    self.explore(object, threshold, nodes, effort);
                }
                break;
            }
            upper_bound = cutoff.max(self.best_profit);
            gap = (gap * 8).max(upper_bound.abs() >> 10);
        }
        Packing {
            profit: (self.best_profit > threshold).then_some(self.best_profit as i32),
            upper_bound: upper_bound.min(MAX_PROFIT.into()).max(self.best_profit) as i32,
        }
    }

    /// After [`Self::solve`]: more good patterns above `threshold`, each with another widest piece.
    pub fn alternatives(
        &mut self,
        object: Object,
        threshold: i32,
        tries: usize,
        effort: &mut Effort,
    ) -> Vec<Vec<Cut>> {
        let threshold = i64::from(threshold);
        let bounds = (0..self.items.len()).map(|widest| (self.bound_from(widest, object), widest));
        let mut bounds: Vec<_> = bounds.filter(|&(bound, _)| bound > threshold).collect();
        bounds.sort_unstable_by_key(|&(bound, widest)| (-bound, widest));
        let (best, nodes) = (self.best.clone(), 2 * self.items.len() as i64 + 50);
        let mut patterns = Vec::new();
        for (bound, widest) in bounds.into_iter().take(tries) {
            (self.best_profit, self.cutoff, self.nodes_left) = (threshold, bound - 1, nodes);
            self.branch(widest, object, object.empty(), 0);
            // A coarse table promises more than there is.
            if self.best_profit == threshold {
                effort.spend(4 * (nodes - self.nodes_left) as usize);
                (self.cutoff, self.nodes_left) = (threshold, nodes);
                self.branch(widest, object, object.empty(), 0);
            }
            effort.spend(4 * (nodes - self.nodes_left) as usize);
            if self.best_profit > threshold && self.best != best {
                patterns.push(self.best.clone());
            }
        }
        self.best = best;
        patterns
    }

    /// About the most profit of a pattern whose widest piece is of this item.
    fn bound_from(&self, widest: usize, object: Object) -> i64 {
        let (item, empty) = (&self.items[widest], object.empty());
        let bound = |count: u64| {
            i64::from(item.profit(count)) + self.bound(widest + 1, empty.after(item.width, count))
        };
        let counts = 1..=item.max_count.min(empty.fitting(item.width));
        counts.rev().take(16).map(bound).max().unwrap_or(i64::MIN)
    }

    /// Fills the table, unless a cheaper way settles the search.
    fn root_bound(&mut self, object: Object, level: Level, effort: &mut Effort) -> i64 {
        // Shorter stock can use the table of longer stock, unless a limit on the gap shaped it.
        let any_gap = object.max_gap() == object.capacity;
        self.tabled = self.tabled.filter(|&(capacity, at)| {
            at >= level && (capacity == object.capacity || capacity > object.capacity && any_gap)
        });
        if self.tabled.is_none() && self.bound(0, object.empty()) > self.best_profit {
            if self.items.len() <= 14 && self.explore(object, self.best_profit, 150, effort) {
                return self.best_profit;
            }
            let shape = self.shape(object, level);
            self.table.fill(&self.items, object.empty(), shape, effort);
            self.tabled = Some((object.capacity, level));
        }
        self.bound(0, object.empty())
    }

    fn shape(&self, object: Object, level: Level) -> Shape {
        let narrowest = self.items.iter().map(|item| item.width).min().unwrap_or(1);
        let (empty, fitting) = (object.empty(), object.capacity / narrowest);
        let layers = if level == Level::Quick {
            Layers::None
        } else if empty.pieces < fitting.min(40) && empty.pieces <= empty.cuts.saturating_mul(2) {
            Layers::Pieces(empty.pieces as usize)
        } else if empty.cuts < fitting.min(16) && fitting < 200 {
            Layers::Cuts(empty.cuts as usize)
        } else {
            Layers::None
        };
        let (max_gap, (_, row, whole)) = (object.max_gap(), level.limits());
        let row = if level == Level::Quick && max_gap == object.capacity { row / 4 } else { row };
        let cells = (whole / (layers.count() * (self.items.len() + 1))).clamp(64, row);
        Shape { cells, layers, max_gap }
    }

    /// Whether all patterns above `cutoff` were seen within the nodes.
    fn explore(&mut self, object: Object, cutoff: i64, nodes: i64, effort: &mut Effort) -> bool {
        (self.cutoff, self.nodes_left) = (cutoff, nodes);
        self.extend(0, object, object.empty(), 0);
        effort.spend(6 * (nodes - self.nodes_left) as usize);
        self.nodes_left > 0
    }

    /// The most that the items from `first` on can add.
    #[inline]
    fn bound(&self, first: usize, space: Space) -> i64 {
        let tail = &self.tails[first];
        let by_width = if self.tabled.is_some() {
            i64::from(self.table.bound(first, space))
        } else {
            tail.total.min(at_most(tail.per_width, space.width))
        };
        match space {
            Space { cuts: 0, .. } => by_width.min(0),
            Space { pieces: 0..1000, .. } => by_width.min(at_most(tail.per_piece, space.pieces)),
            _ => by_width,
        }
    }

    fn extend(&mut self, first: usize, object: Object, space: Space, profit: i64) {
        if space.pieces == 0 || space.cuts == 0 {
            return;
        }
        let too_wide = self.items[first..].partition_point(|item| item.width > space.width);
        self.nodes_left -= 2;
        for index in first + too_wide..self.items.len() {
            self.nodes_left -= 1;
            if self.nodes_left <= 0 || profit + self.bound(index, space) <= self.cutoff {
                return;
            }
            self.branch(index, object, space, profit);
        }
    }

    /// At least one piece of the item fits.
    fn branch(&mut self, index: usize, object: Object, space: Space, profit: i64) {
        let item = self.items[index];
        let most =
            if item.max_count == 1 { 1 } else { item.max_count.min(space.fitting(item.width)) };
        for count in (1..=most).rev() {
            let profit = profit + i64::from(item.profit(count));
            let space = space.after(item.width, count);
            if profit + self.bound(index + 1, space) > self.cutoff {
                self.path.push(Cut { item: item.item, count });
                if profit > self.best_profit && object.shortfall(space) == 0 {
                    self.best.clone_from(&self.path);
                    (self.best_profit, self.cutoff) = (profit, self.cutoff.max(profit));
                }
                self.extend(index + 1, object, space, profit);
                self.path.pop();
            }
            self.nodes_left -= 1;
            if self.nodes_left <= 0 {
                return;
            }
        }
    }
}

/// The one place where a bound rests on floating point. A product that matters is at most
/// [`MAX_PROFIT`], so its error is below a millionth, and the whole unit that is added covers it.
#[inline]
fn at_most(rate: f64, amount: u64) -> i64 {
    ((rate * amount as f64) as i64).min(MAX_PROFIT.into()) + 1
}
