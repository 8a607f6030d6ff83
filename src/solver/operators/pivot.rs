//! Anneals from corner to corner of the LP. Each step brings in one pattern or some surplus, and the
//! other runs give way along the whole chain of items that they share.

use super::catalogue::Catalogue;
use super::{Goal, Workshop};
use crate::model::Run;
use crate::solver::instance::Instance;
use crate::solver::lp::{Rows, Tableau, Variable, Vertex, Weights};
use crate::solver::tally::Tally;

/// The walk stays this many setups above the goal on average, and dips to it.
const HEADROOM: f32 = 1.5;
/// How fast the price of a setup follows the walk.
const STEERING: f32 = 0.05;
/// Variants of the patterns in use that are drafted for each batch.
const VARIANTS: usize = 14;
/// The share of steps that bring in surplus rather than a pattern.
const SURPLUS_STEPS: f64 = 0.3;

const BATCH: usize = 256;
/// Steps until the inverse is worked out anew, before rounding errors add up.
const REFRESH: usize = 1_000;

const NOTHING: Weights =
    Weights { cost: 0.0, whole_cost: 0.0, setup: 0.0, object: 0.0, taper: 0.0 };
const SETUPS: Weights = Weights { setup: 1.0, ..NOTHING };
const COST: Weights = Weights { cost: 1.0, ..NOTHING };
const WHOLE_COST: Weights = Weights { whole_cost: 1.0, ..NOTHING };

/// Whether single precision and a dense inverse will do.
pub fn can_pivot(instance: &Instance) -> bool {
    instance.longest_run() <= 1 << 22 && rows_of(instance).count <= 256
}

fn rows_of(instance: &Instance) -> Rows {
    Rows::new(instance, |item| instance.items[item].most > instance.items[item].demand)
}

/// What stands in a place of the basis.
#[derive(Clone, Copy, PartialEq)]
enum Member {
    Surplus(usize),
    /// By its number in the catalogue.
    Pattern(usize),
}

struct Walk<'a> {
    catalogue: Catalogue<'a>,
    bounds: Vec<f64>,
    locked: Vec<bool>,
    vertex: Vertex,
    members: Vec<Member>,
    /// The rows without a place for their surplus, if they may have any.
    tight: Vec<usize>,
    steps: usize,
}

/// Returns the plan where the walk ended.
pub fn pivot(shop: &mut Workshop, parent: &[Run], goal: Goal) -> Option<Vec<Run>> {
    let instance = shop.instance;
    if !can_pivot(instance) {
        return None;
    }
    let mut walk = Walk::start(shop, parent, goal)?;
    let slope = (goal.slope / instance.dearest()) as f32;
    let mean_run = (instance.cost(parent) as f64 / instance.dearest() / parent.len() as f64) as f32;
    // Mostly the worth of a setup, and a little more where the runs are long.
    let hottest = slope.powf(0.88) * mean_run.powf(0.12) * shop.random.scale(0.12, 0.3) as f32;
    let short_run = (mean_run * 0.5).max(1.0);
    let (whole, taper) = (0.5, 0.25);
    let (start, mut setup) = (shop.effort.spent(), slope + hottest * 2.5);
    while !shop.effort.is_over() && shop.brood.cost_at(goal.setups) > goal.floor {
        let temperature = hottest * (1.0 - 0.5 * shop.effort.progress(start)) as f32;
        // The price of a setup steers the walk to the goal.
        let beyond = walk.vertex.weigh(&SETUPS) - goal.setups as f32 - HEADROOM;
        setup *= 1.0 + STEERING * beyond.clamp(-2.0, 2.0);
        setup = setup.clamp(0.3 * slope, 4.0 * slope + 10.0 * hottest);
        let weights = Weights {
            cost: 1.0 - whole,
            whole_cost: whole,
            setup: setup * (1.0 - taper),
            object: setup * taper / short_run,
            taper: setup * taper,
        };
        for _ in 0..VARIANTS {
            if let Member::Pattern(number) = walk.members[shop.random.below(walk.members.len())] {
                walk.catalogue.add_variant(number, shop.random);
            }
        }
        walk.anneal(shop, &weights, temperature)?;
        shop.glean(|| walk.runs());
    }
    Some(walk.runs())
}

impl<'a> Walk<'a> {
    /// At the best corner that the parent's patterns have.
    fn start(shop: &mut Workshop<'a, '_>, parent: &[Run], goal: Goal) -> Option<Self> {
        let (instance, rows) = (shop.instance, rows_of(shop.instance));
        let bounds = rows.bounds(&Tally::new(instance));
        let locked: Vec<bool> = (0..rows.count)
            .map(|row| instance.items.get(row).is_some_and(|item| item.most == item.demand))
            .collect();
        let mut tableau = Tableau::new(instance, parent.iter().map(|run| &run.pattern));
        tableau.settle(f64::INFINITY).then_some(())?;
        shop.effort.spend(tableau.work);
        let mut slack = vec![0.0; rows.count];
        let used: Vec<(usize, f64)> = (0..parent.len())
            .map(|slot| (slot, tableau.run(slot)))
            .filter(|used| used.1 > 1e-6)
            .collect();
        used.iter().for_each(|&(slot, run)| {
            rows.column(&parent[slot].pattern, |row, entry| slack[row] += entry * run)
        });
        let spare =
            (0..rows.count).filter(|&row| slack[row] > bounds[row] + 1e-5).map(Member::Surplus);
        let members = spare.chain(used.iter().map(|used| Member::Pattern(used.0))).collect();
        let catalogue = Catalogue::new(shop, rows, parent, goal);
        let mut walk = Self {
            catalogue,
            vertex: Vertex::new(&bounds, &locked),
            bounds,
            locked,
            members,
            tight: Vec::new(),
            steps: 0,
        };
        walk.refresh().map(|()| walk)
    }

    fn anneal(&mut self, shop: &mut Workshop, weights: &Weights, temperature: f32) -> Option<()> {
        shop.effort.spend(1_000 + BATCH * (25 + 10 * self.vertex.blocks()));
        let mut weight = self.vertex.weigh(weights);
        for _ in 0..BATCH {
            let surplus = !self.tight.is_empty() && shop.random.chance(SURPLUS_STEPS);
            let member = if surplus {
                Member::Surplus(self.tight[shop.random.below(self.tight.len())])
            } else {
                Member::Pattern(self.catalogue.draw(shop.random))
            };
            let entry;
            let variable = match member {
                Member::Surplus(row) => {
                    entry = [(row as u16, -1.0)];
                    Variable { entries: &entry, cost: None }
                }
                Member::Pattern(number) if self.catalogue.is_held(number) => continue,
                Member::Pattern(number) => self.catalogue.variable(number),
            };
            let Some(landing) = self.vertex.probe(&variable, weights) else { continue };
            let rise = landing.weight - weight;
            // Steps that change nothing are many, and cost as much as the others.
            let idle = rise.abs() < 1e-3 && !shop.random.chance(0.3);
            if idle || rise > 1e-3 && !shop.random.accepts(rise.into(), temperature.into()) {
                continue;
            }
            let Some(place) =
                self.vertex.advance(&variable, landing, shop.random.below(self.members.len()))
            else {
                continue;
            };
            shop.effort.spend(60 + self.members.len() * (1 + self.vertex.blocks()));
            self.replace(place, member);
            (weight, self.steps) = (landing.weight, self.steps + 1);
            if rise.abs() >= 1e-3 {
                self.harvest(shop);
            }
            if self.steps.is_multiple_of(REFRESH) {
                self.refresh()?;
            }
        }
        Some(())
    }

    fn harvest(&self, shop: &mut Workshop) {
        let (setups, cost) = (self.vertex.weigh(&SETUPS), self.vertex.weigh(&WHOLE_COST));
        if f64::from(cost) * shop.instance.dearest()
            < shop.brood.cost_at(setups as usize) as f64 - 0.5
        {
            // Rounding up seldom keeps most quantities.
            if !shop.instance.is_capped()
                || cost < self.vertex.weigh(&COST) + 0.01
                || shop.random.chance(0.02)
            {
                shop.offer(self.runs());
            }
        }
    }

    /// Builds the corner of `members` from nothing.
    fn refresh(&mut self) -> Option<()> {
        let old = std::mem::replace(
            &mut self.members,
            (0..self.bounds.len()).map(Member::Surplus).collect(),
        );
        let mut open = vec![true; self.bounds.len()];
        for member in &old {
            if let Member::Surplus(row) = *member {
                open[row] = false;
            }
        }
        self.vertex = Vertex::new(&self.bounds, &self.locked);
        self.tight.clear();
        for member in old {
            if let Member::Pattern(number) = member {
                let place = self.vertex.force(
                    &self.catalogue.variable(number),
                    (0..open.len()).filter(|&place| open[place]),
                )?;
                open[place] = false;
                self.replace(place, member);
            }
        }
        Some(())
    }

    fn replace(&mut self, place: usize, member: Member) {
        match member {
            Member::Surplus(row) => self.tight.retain(|&tight| tight != row),
            Member::Pattern(number) => self.catalogue.hold(number, true),
        }
        match std::mem::replace(&mut self.members[place], member) {
            Member::Surplus(row) if !self.locked[row] => self.tight.push(row),
            Member::Surplus(_) => (),
            Member::Pattern(number) => self.catalogue.hold(number, false),
        }
    }

    fn runs(&self) -> Vec<Run> {
        let run = |(place, member): (usize, &Member)| match *member {
            Member::Pattern(number) => Some(Run {
                pattern: self.catalogue.pattern(number),
                repeat: self.vertex.whole_value(place),
            }),
            Member::Surplus(_) => None,
        };
        self.members.iter().enumerate().filter_map(run).collect()
    }
}
