//! Chooses the place on the front to improve, and the parents for it.

use super::archive::Archive;
use super::shares::Operator;
use super::task::Job;
use crate::solver::brood::Staircase;
use crate::solver::instance::{Instance, Money, PRICELESS};
use crate::solver::operators::Goal;
use crate::solver::random::Random;

/// The share of goals that ask for one setup fewer than the leanest plan has. Fronts of long pieces
/// have many points, so their lean end needs more of its own.
const LEAN_SHARE_SHORT: f64 = 0.17;
const LEAN_SHARE_LONG: f64 = 0.3;
/// The chance that the parent has a few more setups than the goal.
const FROM_ABOVE: f64 = 0.55;
/// Failing that, the chance that it has a few less.
const FROM_BELOW: f64 = 0.2;
/// The chance that a walk goes on from where the last one ended.
const WALK_ON: f64 = 0.33;
/// The same for the runs of `forecast`, which take longer to find.
const PROFILE_ON: f64 = 0.7;

/// Plans of such an instance are changed a part at a time.
pub fn is_large(instance: &Instance) -> bool {
    instance.items.len() > 100
}

/// A little above the least cost, with any number of setups.
pub fn lean_goal(instance: &Instance, floor: Money) -> Goal {
    Goal {
        setups: 2 * instance.items.len(),
        cost: floor + floor / 4000,
        slope: instance.dearest(),
        floor,
    }
}

pub fn job(
    operator: Operator,
    instance: &Instance,
    archive: &Archive,
    floors: &Staircase,
    random: &mut Random,
) -> Job {
    let steps = archive.staircase().steps();
    if steps.is_empty() {
        let mut goal = lean_goal(instance, floors.least_cost());
        goal.cost += (goal.cost as f64 * random.scale(1e-4, 2.0)) as Money;
        return Job::Construct(goal);
    }
    let setups = if operator == Operator::Dive {
        steps[steps.len() - 1].0 + 4
    } else {
        choose_setups(instance, archive.staircase(), floors, random)
    };
    let mut goal = goal(instance, archive.staircase(), floors, setups);
    // The step at or below the goal, and the one above it.
    let above = steps.partition_point(|step| step.0 <= setups);
    let (at, above) = (above.saturating_sub(1), above.min(steps.len() - 1));
    let step = if is_large(instance) {
        if setups.abs_diff(steps[at].0) < setups.abs_diff(steps[above].0) { at } else { above }
    } else if steps[above].0 <= setups + 2 && random.chance(FROM_ABOVE) || steps[at].0 + 3 < setups
    {
        above
    } else if at > 0 && steps[at - 1].0 + 2 >= setups && random.chance(FROM_BELOW) {
        at - 1
    } else {
        at
    };
    let walker = archive.walker(setups).filter(|_| {
        matches!(operator, Operator::Recreate | Operator::Shuffle | Operator::Pivot)
            && random.chance(WALK_ON)
    });
    let walker = walker.or_else(|| {
        archive
            .profile(setups)
            .filter(|_| operator == Operator::Forecast && random.chance(PROFILE_ON))
    });
    let parent = walker.unwrap_or_else(|| archive.parent(step));
    match operator {
        Operator::Construct | Operator::Prove => {
            if is_large(instance) && random.chance(0.5) {
                goal.cost = floors.least_cost()
                    + (floors.least_cost() as f64 * random.scale(1e-4, 0.5)) as Money;
            } else if random.chance(0.5) {
                goal.cost = steps[above].1;
            }
            Job::Construct(goal)
        }
        Operator::Assemble => Job::Assemble(archive.pool().clone()),
        Operator::Cross => {
            let other = (step + steps.len() + random.below(5) - 2) % steps.len();
            let father =
                archive.walker(steps[other].0).filter(|_| other == step || random.chance(0.5));
            Job::Cross(parent, father.unwrap_or_else(|| archive.parent(other)), goal)
        }
        _ => Job::Vary(operator, parent, goal),
    }
}

/// A number of setups whose point is not proved: often one fewer than the leanest plan has.
fn choose_setups(
    instance: &Instance,
    known: &Staircase,
    floors: &Staircase,
    random: &mut Random,
) -> usize {
    let steps = known.steps();
    let (fewest, leanest) = (steps[0].0, steps[steps.len() - 1].0);
    let lean_share = if instance.has_short_pieces() { LEAN_SHARE_SHORT } else { LEAN_SHARE_LONG };
    let mut setups = leanest;
    for _ in 0..50 {
        setups = if random.chance(lean_share) {
            leanest - 1
        } else if is_large(instance) {
            steps[random.below(steps.len())].0 - random.below(2)
        } else {
            random.up_to(fewest as u64 - 1, leanest as u64 + 1) as usize
        };
        if floors.cost_at(setups) < known.cost_at(setups) {
            break;
        }
    }
    setups.max(1)
}

fn goal(instance: &Instance, known: &Staircase, floors: &Staircase, setups: usize) -> Goal {
    let steps = known.steps();
    let above = steps.partition_point(|step| step.0 <= setups).clamp(1, steps.len());
    let (left, right) = (steps[above.saturating_sub(2)], steps[above.min(steps.len() - 1)]);
    let slope = if right.0 > left.0 {
        (left.1 - right.1) as f64 / (right.0 - left.0) as f64
    } else {
        instance.dearest()
    };
    // With fewer setups than any plan so far, any cost is news.
    let cost = if known.cost_at(setups) == PRICELESS {
        2 * steps[0].1 + 10 * instance.dearest() as Money
    } else {
        known.cost_at(setups) - 1
    };
    Goal { setups, cost, slope: slope.max(0.3 * instance.dearest()), floor: floors.cost_at(setups) }
}
