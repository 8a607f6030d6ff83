//! A Pareto front as its points alone: those of the known plans, or of the bounds.

use super::instance::{INFINITE_COST, Money};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub setups: usize,
    pub cost: Money,
}

/// By rising setups and strictly falling cost.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Staircase(Vec<Step>);

impl Staircase {
    /// `points` are setups and costs, by rising setups.
    pub fn new(points: impl IntoIterator<Item = (usize, Money)>) -> Self {
        let mut staircase = Self::default();
        for (setups, cost) in points {
            if cost < staircase.least_cost() {
                staircase.0.push(Step { setups, cost });
            }
        }
        staircase
    }

    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    /// How many steps have at most so many setups.
    pub fn steps_within(&self, setups: usize) -> usize {
        self.0.partition_point(|step| step.setups <= setups)
    }

    /// With at most so many setups.
    pub fn cost_at(&self, setups: usize) -> Money {
        self.steps_within(setups).checked_sub(1).map_or(INFINITE_COST, |last| self.0[last].cost)
    }

    /// Of the steps within `budget`.
    pub fn fewest_setups(&self, budget: Money) -> Option<usize> {
        self.0.get(self.0.partition_point(|step| step.cost > budget)).map(|step| step.setups)
    }

    pub fn least_cost(&self) -> Money {
        self.0.last().map_or(INFINITE_COST, |step| step.cost)
    }

    /// Whether no step dominates this point.
    pub fn admits(&self, setups: usize, cost: Money) -> bool {
        cost <= self.cost_at(setups) && cost < self.cost_at(setups.saturating_sub(1))
    }

    /// The point must be admitted.
    pub fn insert(&mut self, setups: usize, cost: Money) {
        self.0.retain(|step| step.setups < setups || step.cost < cost);
        self.0.insert(self.steps_within(setups), Step { setups, cost });
    }
}

/// The points that a front keeps when it is thinned, besides its ends.
#[derive(Clone, Copy, Default)]
pub struct Favourites {
    /// That with the least cost when a setup costs this fraction.
    pub setup_cost: (Money, Money),
    /// The last with at most so many setups.
    pub setups: usize,
}

impl Favourites {
    /// Drops the points that contribute least to the hypervolume, until `most` are left.
    pub fn thin<T>(self, front: &mut Vec<T>, most: usize, step: impl Fn(&T) -> Step) {
        let (cost, parts) = self.setup_cost;
        let total = |point: &T| {
            step(point)
                .cost
                .saturating_mul(parts)
                .saturating_add(step(point).setups as Money * cost)
        };
        let cheapest = front.iter().min_by_key(|point| total(point)).map(&step);
        let within = front.iter().map(&step).take_while(|step| step.setups <= self.setups).last();
        let ends = [front.first().map(&step), front.last().map(&step)];
        let is_kept = |point: &T| [cheapest, within, ends[0], ends[1]].contains(&Some(step(point)));
        // Weighing every point again and again would take too long on a front of thousands.
        let (stride, mut place) = (front.len().div_ceil(4 * most), 0);
        front.retain(|point| {
            place += 1;
            place % stride == 0 || is_kept(point)
        });
        while front.len() > most {
            let area = |index: usize| {
                let [before, here, after] =
                    [index - 1, index, index + 1].map(|index| step(&front[index]));
                (before.cost - here.cost).saturating_mul((after.setups - here.setups) as Money)
            };
            let inner = (1..front.len() - 1).filter(|&index| !is_kept(&front[index]));
            let Some(index) = inner.min_by_key(|&index| area(index)) else { return };
            front.remove(index);
        }
    }
}
