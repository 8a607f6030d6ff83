//! One front for all materials: the least cost for each total of setups, and the same for the bounds.

use super::archive::least_missed;
use super::material::Material;
use crate::model::{Cost, Front, Plan, Point};
use crate::solver::brood::Staircase;
use crate::solver::instance::Money;
use crate::solver::solution::Leftovers;

/// A total over the materials so far, and how it came about.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Total {
    setups: usize,
    /// In millionths.
    cost: i128,
    leftovers: Leftovers,
    /// The total that it adds to, and the step of this material.
    before: usize,
    step: usize,
}

/// Every material has a plan.
pub fn front(materials: &[Material], most_points: usize) -> Front {
    let plans = add_up(materials, most_points, false);
    let floors = add_up(materials, 4 * most_points, true);
    let staircase = |totals: &[Vec<Total>]| {
        Staircase::new(totals.last().into_iter().flatten().map(|total| (total.setups, total.cost)))
    };
    let (reached, floors) = (staircase(&plans), staircase(&floors));
    let point = |(mut index, &(setups, cost)): (usize, &(usize, Money))| {
        let mut runs = Vec::with_capacity(setups);
        for (material, totals) in materials.iter().zip(&plans[1..]).rev() {
            runs.extend(
                material
                    .archive
                    .best(totals[index].step)
                    .runs()
                    .iter()
                    .map(|run| material.share.in_whole(run)),
            );
            index = totals[index].before;
        }
        Point {
            plan: Plan { runs },
            material_cost: Cost::from_millionths(cost),
            material_cost_bound: Cost::from_millionths(floors.cost_at(setups)),
        }
    };
    Front {
        points: reached.steps().iter().enumerate().map(point).collect(),
        setups_bound: floors.steps().first().map_or(1, |step| step.0),
        material_cost_bound: Cost::from_millionths(floors.least_cost()),
        complete: reached == floors,
    }
}

/// The totals before any material and after each. With `floors` they are of the bounds, which thinning
/// may only lower.
fn add_up(materials: &[Material], most: usize, floors: bool) -> Vec<Vec<Total>> {
    let mut all = vec![vec![Total::default()]];
    for material in materials {
        let (steps, coin) = (
            if floors { material.floors() } else { material.archive.staircase() },
            material.coin().millionths(),
        );
        let mut totals = Vec::new();
        for (before, total) in all.last().into_iter().flatten().enumerate() {
            let add = |(step, &(setups, cost)): (usize, &(usize, Money))| Total {
                setups: total.setups + setups,
                cost: total.cost + cost * coin,
                leftovers: if floors {
                    total.leftovers
                } else {
                    total.leftovers.plus(material.archive.best(step).leftovers)
                },
                before,
                step,
            };
            totals.extend(steps.steps().iter().enumerate().map(add));
        }
        totals.sort_unstable();
        totals.dedup_by(|later, kept| later.cost >= kept.cost);
        while totals.len() > most {
            let index = least_missed(&totals, |total| (total.setups, total.cost));
            if floors {
                totals[index - 1].cost = totals[index].cost;
            }
            totals.remove(index);
        }
        all.push(totals);
    }
    all
}
