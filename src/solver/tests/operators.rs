use super::{item, run, stock, unhurried};
use crate::model::{Machine, Problem, Stock, check_plan};
use crate::solver::brood::{Brood, Staircase};
use crate::solver::effort::MILLISECOND;
use crate::solver::instance::{Instance, Money};
use crate::solver::knapsack::Knapsack;
use crate::solver::operators::{Goal, Workshop, assemble, forecast, pack};
use crate::solver::pool::Pool;
use crate::solver::random::Random;

/// The front after `operator` has worked on it, as setups and cost.
fn front_after<T>(
    problem: &Problem,
    known: &[(usize, Money)],
    operator: impl FnOnce(&mut Workshop) -> T,
) -> Staircase {
    let (instance, random) = (&Instance::new(problem), &mut Random::new(1));
    let (brood, knapsack) =
        (&mut Brood::new(Staircase::new(known.iter().copied())), &mut Knapsack::default());
    unhurried(|effort| {
        Workshop { instance, random, effort, knapsack, brood }.granting(20 * MILLISECOND, operator)
    });
    brood.plans.iter().for_each(|plan| assert_eq!(check_plan(problem, &plan.plan), Ok(())));
    brood.known().clone()
}

#[test]
fn assemble_joins_the_good_halves_of_two_plans() {
    let items = vec![item(70, 5), item(60, 3), item(40, 3), item(30, 5)];
    let problem = Problem { items, stock: vec![stock(100, 1)], machine: Machine::default() };
    let (instance, mut pool) = (Instance::new(&problem), Pool::default());
    pool.glean(&instance, &[run(0, [1, 0, 0, 1], 5), run(0, [0, 1], 3), run(0, [0, 0, 2], 2)]);
    pool.glean(&instance, &[run(0, [0, 1, 1], 3), run(0, [1], 5), run(0, [0, 0, 0, 3], 2)]);
    let front = front_after(&problem, &[(3, 10)], |shop| assemble(shop, pool.clusters()));
    assert_eq!(front.steps(), [(2, 8)]);
}

#[test]
fn pack_finds_the_fewest_setups_although_the_longest_stock_is_scarce() {
    let items = vec![item(70, 50), item(60, 50), item(40, 50), item(30, 50)];
    let rows = vec![Stock { on_hand: Some(2), ..stock(200, 1) }, stock(100, 2)];
    let problem = Problem { items, stock: rows, machine: Machine::default() };
    assert_eq!(front_after(&problem, &[], pack).steps(), [(2, 200)]);
}

#[test]
fn forecast_works_on_quantities_of_millions() {
    let lengths = [(171, 3_100_007), (133, 5_300_011), (102, 1_700_003), (87, 7_900_001)];
    let items = lengths.map(|(units, quantity)| item(units, quantity)).to_vec();
    let problem = Problem { items, stock: vec![stock(1000, 1)], machine: Machine::default() };
    let parent = [run(0, [5, 1], 620_002), run(0, [0, 3, 1, 5], 1_700_003)];
    let (cost, floor) = (2_320_005, 2_095_704);
    let goal = Goal { setups: 2, cost: cost - 1, slope: 50_000.0, floor };
    let front = front_after(&problem, &[(2, cost)], |shop| forecast(shop, &parent, goal));
    assert!(front.cost_at(2) < floor + floor / 20, "{:?}", front.steps());
}
