//! First fit decreasing at several least run lengths.

use super::control::{Clock, NoPlan, Outcome, Settings, StoppedBy, Watcher};
use crate::model::{Cost, Cut, Front, Length, Pattern, Plan, Point, Problem, Run, check_plan};

fn first_fit(problem: &Problem, run: u64) -> Option<Plan> {
    let mut left: Vec<u64> = problem.items.iter().map(|item| item.quantity).collect();
    let mut on_hand: Vec<u64> =
        problem.stock.iter().map(|row| row.on_hand.unwrap_or(u64::MAX)).collect();
    let mut order: Vec<usize> = (0..left.len()).collect();
    order.sort_by_key(|&item| std::cmp::Reverse(problem.items[item].length));
    let mut plan = Plan::default();
    while let Some(&first) = order.iter().find(|&&item| left[item] > 0) {
        let material = problem.items[first].material;
        let usable = |&row: &usize| on_hand[row] > 0 && problem.stock[row].material == material;
        let stock =
            (0..on_hand.len()).filter(usable).max_by_key(|&row| problem.stock[row].length)?;
        let mut room = problem.machine.capacity(problem.stock[stock].length).max(Length::ZERO);
        let mut cuts = Vec::new();
        for &item in order.iter().filter(|&&item| problem.items[item].material == material) {
            let width = problem.items[item].length + problem.machine.kerf;
            let count =
                left[item].div_ceil(run).min((room.millionths() / width.millionths()) as u64);
            if count > 0 {
                room = room - width * count;
                cuts.push(Cut { item, count });
            }
        }
        cuts.sort();
        let repeat =
            cuts.iter().map(|cut| left[cut.item] / cut.count).min()?.max(run).min(on_hand[stock]);
        cuts.iter()
            .for_each(|cut| left[cut.item] = left[cut.item].saturating_sub(cut.count * repeat));
        on_hand[stock] -= repeat;
        plan.runs.push(Run { pattern: Pattern { stock, cuts }, repeat });
    }
    check_plan(problem, &plan).ok().map(|()| plan)
}

pub(super) fn search(
    problem: &Problem,
    settings: &Settings,
    clock: &Clock,
    watcher: &dyn Watcher,
) -> Outcome {
    let (mut points, mut iterations) = (Vec::<Point>::new(), 0);
    let front = |points: &[Point]| Front {
        points: points.to_vec(),
        setups_bound: 1,
        material_cost_bound: Cost::ZERO,
        complete: false,
    };
    let stopped_by = loop {
        if let Some(plan) = first_fit(problem, iterations % 200 + 1) {
            let (setups, cost) = (plan.setups(), plan.material_cost(problem));
            if !points
                .iter()
                .any(|point| point.plan.setups() <= setups && point.material_cost <= cost)
            {
                points.retain(|point| point.plan.setups() < setups || point.material_cost < cost);
                points.push(Point { plan, material_cost: cost, material_cost_bound: Cost::ZERO });
                points.sort_by_key(|point| point.plan.setups());
                watcher.improved(&front(&points));
            }
        }
        iterations += 1;
        watcher.progress(iterations);
        if let Some(cause) = clock.stopped() {
            break cause;
        } else if settings.iterations.is_some_and(|limit| iterations >= limit) {
            break StoppedBy::Iterations;
        } else if settings.stop_when_stalled && iterations >= 200 {
            break StoppedBy::Stalled;
        }
        std::thread::sleep(std::time::Duration::from_micros(200));
    };
    let front =
        if points.is_empty() { Err(NoPlan::NotFound { material: 0 }) } else { Ok(front(&points)) };
    Outcome { front, iterations, stopped_by }
}
