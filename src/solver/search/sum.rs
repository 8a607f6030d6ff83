//! One front for all materials: the least cost for each total of setups, and the same for the bounds.

use super::material::MaterialSearch;
use crate::model::{Cost, Front, Plan, Point};
use crate::solver::solution::Leftovers;
use crate::solver::staircase::{Favourites, Staircase, Step};

/// The best over the materials so far, for one total of setups. Costs are in millionths.
type Total = Option<(i128, Leftovers)>;

/// The totals of all materials, and the way back to the step of each.
struct Sum {
    /// Entry `k` is for `k` setups more than the fewest.
    totals: Vec<Total>,
    fewest: usize,
    /// For each material and each entry after it: the step that it took.
    choices: Vec<Vec<u16>>,
}

impl Sum {
    /// Each material comes as its steps, by rising setups.
    fn of(materials: impl Iterator<Item = Vec<(Step, Leftovers)>>) -> Self {
        let mut sum =
            Self { totals: vec![Some(Default::default())], fewest: 0, choices: Vec::new() };
        for steps in materials {
            let (first, last) = (steps[0].0.setups, steps[steps.len() - 1].0.setups);
            let mut next: Vec<Total> = vec![None; sum.totals.len() + last - first];
            let mut choices = vec![0; next.len()];
            for (number, (step, leftovers)) in (0..).zip(&steps) {
                for (place, total) in (step.setups - first..).zip(&sum.totals) {
                    let Some((cost, before)) = total.filter(|total| {
                        next[place].is_none_or(|best| total.0 + step.cost <= best.0)
                    }) else {
                        continue;
                    };
                    let own = (cost + step.cost, before.plus(*leftovers));
                    if next[place].is_none_or(|best| own < best) {
                        (next[place], choices[place]) = (Some(own), number);
                    }
                }
            }
            (sum.totals, sum.fewest) = (next, sum.fewest + first);
            sum.choices.push(choices);
        }
        sum
    }

    fn staircase(&self) -> Staircase {
        Staircase::new(
            (self.fewest..)
                .zip(&self.totals)
                .filter_map(|(setups, total)| Some((setups, (*total)?.0))),
        )
    }
}

/// Every material has a plan. Only the sum is thinned, so no plan of it is dominated by another sum.
pub fn front(searches: &[MaterialSearch], max_plans: usize, favourites: Favourites) -> Front {
    let plans = Sum::of(searches.iter().map(|MaterialSearch { state, .. }| {
        let unit = state.instance.cost_unit.millionths();
        let step = |(index, step): (usize, &Step)| {
            (Step { cost: step.cost * unit, ..*step }, state.archive.best(index).leftovers)
        };
        state.front().steps().iter().enumerate().map(step).collect()
    }));
    let bounds = Sum::of(searches.iter().map(|MaterialSearch { state, .. }| {
        let (unit, margin) =
            (state.instance.cost_unit.millionths(), state.instance.rounding_margin());
        let step = |step: &Step| {
            (Step { cost: (step.cost - margin).max(0) * unit, ..*step }, Leftovers::default())
        };
        state.bounds.staircase().steps().iter().map(step).collect()
    }));
    let (mut steps, bounds) = (plans.staircase().steps().to_vec(), bounds.staircase());
    favourites.thin(&mut steps, max_plans, |&step| step);
    let point = |&Step { setups, cost }: &Step| {
        let (mut runs, mut place) = (Vec::with_capacity(setups), setups - plans.fewest);
        for (MaterialSearch { material, state, .. }, choices) in
            searches.iter().zip(&plans.choices).rev()
        {
            let best = state.archive.best(choices[place].into());
            runs.extend(material.runs_in_whole(&state.instance, &best.runs));
            place -= best.setups() - state.front().steps()[0].setups;
        }
        Point {
            plan: Plan { runs },
            setups,
            material_cost: Cost::from_millionths(cost),
            material_cost_bound: Cost::from_millionths(bounds.cost_at(setups)),
            setups_bound: bounds.fewest_setups(cost).unwrap_or(1),
        }
    };
    Front {
        points: steps.iter().map(point).collect(),
        setups_bound: bounds.steps().first().map_or(1, |step| step.setups),
        material_cost_bound: Cost::from_millionths(bounds.least_cost()),
        complete: steps == bounds.steps(),
        uncut: None,
    }
}
