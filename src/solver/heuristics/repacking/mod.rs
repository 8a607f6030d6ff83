//! Whole objects first: chooses the stock, and then packs the pieces into it. It needs no LP, and
//! finds the last bit of slack wherever in the plan that is.

mod bin;
mod merging;
mod packing;
mod restocking;

use crate::model::{Pattern, Run};
use crate::solver::context::Context;
use crate::solver::instance::{Instance, Money};
use packing::Packing;
use restocking::Terms;

const MOST_PIECES: u64 = 1_000;
const MOST_OBJECTS_AN_ITEM: u128 = 100;

/// A plan of which some objects are bins, each of which may change alone. It is a plan at all times.
#[derive(Clone)]
pub struct Repacking<'a> {
    instance: &'a Instance,
    runs: Vec<Run>,
    packing: Packing,
    /// The objects of each stock type, in runs and bins.
    used: Vec<u64>,
    width_rate: f64,
}

impl<'a> Repacking<'a> {
    /// Any object must be free to change alone and to lose pieces. Its pieces must be few enough to move
    /// one by one, and so must the objects of a usual run.
    pub fn suits(instance: &Instance) -> bool {
        let narrowest = instance.items.last().map_or(1, |item| item.width);
        let objects = instance.total_width() / u128::from(instance.capacity().max(1));
        instance.allows_subpatterns()
            && !instance.is_too_short(1)
            && instance.longest_object().empty().fitting(narrowest) <= MOST_PIECES
            && objects <= MOST_OBJECTS_AN_ITEM * instance.items.len() as u128
    }

    /// `freed` gives the objects of each run that become bins.
    fn new(context: &mut Context<'a, '_>, parent: &[Run], freed: &[u64]) -> Self {
        let instance = context.instance;
        let (mut runs, mut packing) = (Vec::new(), Packing::default());
        let mut used = vec![0; instance.stock.len()];
        for (run, &freed) in parent.iter().zip(freed) {
            used[run.pattern.stock] += run.repeat;
            runs.extend(
                (freed < run.repeat).then(|| Run { repeat: run.repeat - freed, ..run.clone() }),
            );
            if freed > 0 {
                let bin = Packing::bin(context, run.pattern.clone());
                packing.bins.extend(std::iter::repeat_n(bin, freed as usize));
            }
        }
        context.effort.spend(60 * parent.len() + 40 * instance.stock.len());
        Self { instance, runs, packing, used, width_rate: instance.width_rate() }
    }

    /// Before any credit.
    fn stock_cost(&self) -> Money {
        self.instance.stock_cost(&self.used)
    }

    fn plan(&self) -> Vec<Run> {
        let bins =
            self.packing.bins.iter().map(|bin| Run { pattern: bin.pattern.clone(), repeat: 1 });
        self.runs.iter().cloned().chain(bins).collect()
    }

    /// The cheapest that it finds, down to `goal`, if that is cheaper than it is now.
    fn economised(mut self, context: &mut Context, goal: Money) -> Option<Self> {
        let (parameters, dearest) = (context.parameters, self.instance.cost_scale());
        let (mut least, mut best, mut invests) = (self.stock_cost(), None, true);
        while least > goal && !context.effort.is_over() {
            let (cost, random) = (self.stock_cost(), &mut *context.random);
            // Stock that gives more room for its money may cost more at first.
            let terms = if invests {
                let allowance = dearest * random.log_uniform(parameters.restocking_investment);
                Terms {
                    saving: cost - least - allowance as Money,
                    object_price: 0.0,
                    thrift: 1.0,
                    slack_share: 0.0,
                }
            } else {
                let step = ((cost - goal) as f64).min(dearest)
                    * random.log_uniform(parameters.restocking_step);
                Terms {
                    saving: (step as Money).max(1),
                    object_price: 0.0,
                    thrift: random.uniform(parameters.restocking_thrift).min(1.0),
                    slack_share: 1.0,
                }
            };
            if !self.restock(context, terms) {
                invests = context.random.chance(parameters.restocking_investment_chance);
            } else if self.stock_cost() < least {
                (least, best) = (self.stock_cost(), Some(self.clone()));
            }
        }
        best
    }

    /// Tries one exchange of objects, and says whether the pieces still fit.
    fn restock(&mut self, context: &mut Context, terms: Terms) -> bool {
        let Some(mut exchange) = self.choose_exchange(context, terms) else { return false };
        let (mut packing, mut used, mut loose) =
            (self.packing.clone(), self.used.clone(), Vec::new());
        exchange.removed.sort_unstable();
        for &index in exchange.removed.iter().rev() {
            let bin = packing.bins.swap_remove(index);
            used[bin.pattern.stock] -= 1;
            loose.extend(&bin.pattern.cuts);
        }
        for stock in exchange.added {
            packing.bins.push(Packing::bin(context, Pattern { stock, cuts: Vec::new() }));
            used[stock] += 1;
        }
        let patience = context.random.log_uniform(context.parameters.restocking_patience) as usize;
        let is_packed = packing.absorb(context, loose, patience);
        if is_packed {
            (self.packing, self.used) = (packing, used);
        }
        is_packed
    }
}

/// Looks for cheaper stock for `parent`, down to `lower_bound`.
pub fn repack_for_material(context: &mut Context, parent: &[Run], lower_bound: Money) {
    let most = context.random.log_uniform(context.parameters.restocking_objects) as u64;
    let freed = free_wasteful(context, parent, most);
    if let Some(cheaper) = Repacking::new(context, parent, &freed).economised(context, lower_bound)
    {
        context.offer(cheaper.plan());
    }
}

/// Up to `most` objects: single ones and those that waste most first, with noise.
fn free_wasteful(context: &mut Context, parent: &[Run], most: u64) -> Vec<u64> {
    let Context { instance, random, .. } = context;
    let mut places: Vec<usize> = (0..parent.len()).collect();
    places.sort_by_cached_key(|&place| {
        let gap = instance.space_left(&parent[place].pattern).map_or(0, |space| space.width);
        let merit = (gap as f64 + 1e-3 * instance.capacity() as f64)
            / (parent[place].repeat as f64).min(3.0);
        std::cmp::Reverse((1e3 * merit * random.unit()) as u64)
    });
    let (mut freed, mut left) = (vec![0; parent.len()], most);
    let each = (2 * most / parent.len() as u64).max(8);
    for place in places {
        freed[place] = parent[place].repeat.min(each).min(left);
        left -= freed[place];
    }
    freed
}

/// Frees the single objects of `parent` and a few runs, spends up to `budget`, and merges them anew.
pub fn repack_for_setups(context: &mut Context, parent: &[Run], budget: Money) -> Vec<Run> {
    let parameters = context.parameters;
    let mut places: Vec<usize> = (0..parent.len()).collect();
    context.random.shuffle(&mut places);
    let mut singles = context.random.log_uniform(parameters.merging_singles) as u64;
    let mut others = context.random.log_uniform(parameters.merging_objects) as u64;
    let mut freed = vec![0; parent.len()];
    for place in places {
        let repeat = parent[place].repeat;
        let left = if repeat == 1 { &mut singles } else { &mut others };
        if repeat <= *left {
            (freed[place], *left) = (repeat, *left - repeat);
        }
    }
    let mut repacking = Repacking::new(context, parent, &freed);
    // What the remnants earn is taken to stay.
    let budget = budget + repacking.stock_cost() - context.instance.cost(parent);
    if repacking.stock_cost() > budget {
        let economise = |context: &mut Context| repacking.clone().economised(context, budget);
        repacking =
            context.granting(parameters.merging_restocking_work, economise).unwrap_or(repacking);
    }
    let budget = budget.max(repacking.stock_cost());
    let object_price = context.instance.capacity() as f64
        * context.random.log_uniform(parameters.merging_object_price);
    for _ in 0..parameters.merging_exchanges {
        let (saving, thrift) = (repacking.stock_cost() - budget, context.random.unit());
        repacking.restock(context, Terms { saving, object_price, thrift, slack_share: 0.5 });
    }
    repacking.merge(context);
    repacking.plan()
}
