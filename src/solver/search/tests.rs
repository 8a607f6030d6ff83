//! Each operator alone. The steps still give it bounds and prices, but their plans are thrown away.

use std::sync::Arc;
use std::time::Duration;

use super::assignment::{Assignment, Origin};
use super::material::MaterialSearch;
use crate::model::{Item, Machine, Problem, Run};
use crate::solver::context::Offspring;
use crate::solver::control::Clock;
use crate::solver::instance::{Material, Money};
use crate::solver::pool::Pool;
use crate::solver::pricing::Knapsack;
use crate::solver::random::Random;
use crate::solver::solution::Solution;
use crate::solver::staircase::Staircase;
use crate::solver::state::Finding;
use crate::solver::task::Task;
use crate::solver::tests::{counted, item, problem_of, random_problem, run, stock, wasteful_plan};
use crate::solver::{Algorithm, Parameters, Settings, StoppedBy, operator_names, solve};

fn only(name: &str) -> Parameters {
    let without = operator_names().filter(|&other| other != name).map(str::to_owned).collect();
    Parameters { without, ..Parameters::default() }
}

fn search_from(problem: &Problem, plans: &[Vec<Run>], parameters: Parameters) -> MaterialSearch {
    let mut search =
        MaterialSearch::new(Material::all_of(problem).remove(0), Arc::new(parameters), 400);
    for runs in plans {
        let (instance, mut offspring) =
            (&search.state.instance, Offspring::new(Staircase::default()));
        let plan = Solution::new(instance, runs.clone()).unwrap();
        offspring.pool = search.state.pool.is_some().then(Pool::default);
        offspring.pool.iter_mut().for_each(|pool| pool.add_plan(instance, &plan.runs));
        offspring.keep(plan);
        search.archive(offspring, Finding::Nothing);
    }
    search
}

fn front_after(mut search: MaterialSearch, tasks: usize) -> Staircase {
    let (clock, random) = (Clock::start(Duration::MAX, &()), &mut Random::new(1));
    for _ in 0..tasks {
        // A plan that is given may be the best, which the search would see before it selects.
        if search.state.is_solved() {
            break;
        }
        let Some(assignment) = search.select(random) else { break };
        let mut report = assignment.run(&mut Knapsack::default(), &clock);
        if operator_names().all(|name| name != report.receipt.origin.name) {
            report.offspring = Offspring::new(Staircase::default());
        }
        let gain = search.archive(report.offspring, report.finding);
        search.reward(report.receipt, gain);
    }
    search.state.front().clone()
}

fn problem(items: &[(u64, u64)], length: u64) -> Problem {
    let items = items.iter().map(|&(units, quantity)| item(units, quantity)).collect();
    problem_of(items, vec![stock(length, 1)], Machine::default())
}

/// Two patterns cut it without waste, from 8 objects.
fn pairs() -> Problem {
    problem(&[(70, 5), (60, 3), (40, 3), (30, 5)], 100)
}

fn one_piece_an_object() -> Vec<Run> {
    vec![run(0, [1], 5), run(0, [0, 1], 3), run(0, [0, 0, 1], 3), run(0, [0, 0, 0, 1], 5)]
}

/// A problem, the plans that are given, and the setups and cost to reach from them.
fn case(operator: &str) -> (Problem, Vec<Vec<Run>>, (usize, Money)) {
    match operator {
        "setup_dive" | "bundle_dive" => {
            let exact = |item: &Item| Item { max_quantity: Some(item.quantity), ..item.clone() };
            let items = pairs().items.iter().map(exact).collect();
            let machines = vec![Machine { min_run: 2, ..Machine::default() }];
            (Problem { items, machines, ..pairs() }, vec![one_piece_an_object()], (2, 8))
        }
        "branch_and_cut" => (pairs(), vec![one_piece_an_object()], (2, 16)),
        "restocking" | "count_dive" => {
            let stock = vec![stock(100, 1), stock(130, 2)];
            (Problem { stock, ..pairs() }, vec![one_piece_an_object()], (8, 8))
        }
        // Two objects hold the same width in different ways, and could be cut alike.
        "merging" => {
            let mut problem = problem(&[(50, 2), (30, 2), (20, 2)], 100);
            problem.stock.push(stock(130, 2));
            (problem, vec![vec![run(0, [2], 1), run(0, [0, 2, 2], 1)]], (1, 2))
        }
        "set_covering" => {
            let good_halves = vec![
                vec![run(0, [1, 0, 0, 1], 5), run(0, [0, 1], 3), run(0, [0, 0, 2], 2)],
                vec![run(0, [0, 1, 1], 3), run(0, [1], 5), run(0, [0, 0, 0, 3], 2)],
            ];
            (pairs(), good_halves, (2, 8))
        }
        // The quantities need bundles. The pieces are as long as 2,095,704 objects.
        "saddle_point" => {
            let lengths = [(171, 3_100_007), (133, 5_300_011), (102, 1_700_003), (87, 7_900_001)];
            let given = vec![run(0, [5, 1], 620_002), run(0, [0, 3, 1, 5], 1_700_003)];
            (problem(&lengths, 1000), vec![given], (2, 2_200_000))
        }
        _ => (pairs(), vec![one_piece_an_object()], (2, 8)),
    }
}

#[test]
fn each_operator_alone_improves_a_given_plan() {
    for name in operator_names() {
        let (problem, plans, (setups, cost)) = case(name);
        let untouched = front_after(search_from(&problem, &plans, only("none")), 40);
        assert!(untouched.cost_at(setups) > cost, "{name} has nothing to do");
        let front = front_after(search_from(&problem, &plans, only(name)), 40);
        assert!(front.cost_at(setups) <= cost, "{name} reached {front:?}");
    }
}

#[test]
fn a_large_plan_is_improved_in_parts() {
    // A hundred pairs of lengths, of which each fills an object.
    let lengths: Vec<_> =
        (601..=700).rev().chain((300..400).rev()).map(|units| (units, 2)).collect();
    let alone = |item| {
        let mut alone = run(0, [1], 2);
        alone.pattern.cuts[0].item = item;
        alone
    };
    let given = [(0..200).map(alone).collect()];
    for name in ["dive", "ruin_recreate", "pivoting"] {
        let parameters = Parameters { lp_rows: 100, ..only(name) };
        let front = front_after(search_from(&problem(&lengths, 1000), &given, parameters), 12);
        assert!(front.least_cost() < 350, "{name} reached {front:?}");
    }
}

/// An invalid offspring of an operator that is not declared to make them fails in [`Assignment::run`].
#[test]
fn each_operator_keeps_random_rules_and_improves_plans_under_them() {
    for name in operator_names().filter(|&name| name != "set_covering") {
        let mut improved = 0;
        for seed in 0..150 {
            let random = &mut Random::new(seed);
            let problem = Material::all_of(&random_problem(random, 100, 5)).remove(0).problem;
            let Some(plan) = wasteful_plan(&problem, random) else { continue };
            let mut parameters = only(name);
            for for_every_kind in ["setup_dive_weight=1:1:1", "saddle_weight=1:1:1"] {
                parameters.set(for_every_kind).unwrap();
            }
            let search = search_from(&problem, &[plan.runs], parameters);
            improved += usize::from(search.state.front().clone() != front_after(search, 8));
        }
        assert!(improved >= 10, "{name} improved {improved} plans");
    }
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "careless made an invalid offspring")]
fn an_invalid_offspring_fails_a_test() {
    let search = search_from(&pairs(), &[], Parameters::default());
    let task = Task::new(1, |context| context.offer(vec![run(0, [1, 1, 1, 1], 5)]));
    Assignment::new(Origin::step("careless"), task, &search.state, &mut Random::new(1))
        .run(&mut Knapsack::default(), &Clock::start(Duration::MAX, &()));
}

fn settings(parameters: Parameters) -> Settings {
    Settings {
        algorithm: Algorithm::Hybrid(parameters.into()),
        seed: 1,
        threads: 1,
        time_limit: Duration::from_secs(600),
        iterations: Some(60),
        stop_when_stalled: false,
    }
}

#[test]
fn the_steps_find_the_fewest_setups_although_the_longest_stock_is_scarce() {
    let mut problem = problem(&[(70, 50), (60, 50), (40, 50), (30, 50)], 100);
    problem.stock = vec![counted(200, 1, 2), stock(100, 2)];
    let outcome = solve(&problem, &settings(only("enumeration")), &());
    assert!(outcome.statistics.records["bin_packing"].improvements > 0);
    assert_eq!(outcome.front.unwrap().points[0].setups, 2);
}

#[test]
fn the_statistics_count_every_task_and_none_of_an_operator_that_is_off() {
    let lengths: Vec<_> = (0..20).map(|index| (710 - 31 * index, 11 + index * 7 % 23)).collect();
    let problem = problem(&lengths, 1000);
    let without = vec!["ruin_recreate".to_owned()];
    let outcome = solve(&problem, &settings(Parameters { without, ..Parameters::default() }), &());
    let (mut records, statistics) = (outcome.statistics.records.clone(), outcome.statistics);
    assert_eq!(records.remove("first_fit").map(|record| record.improvements), Some(1));
    records.remove("polish");
    assert_eq!(records.values().map(|record| record.calls).sum::<u64>(), outcome.iterations);
    assert!(records.contains_key("pivoting") && !records.contains_key("ruin_recreate"));
    assert!(statistics.first_plan.is_some() && statistics.first_plan < statistics.relaxation);
    assert!(
        statistics.first_plan <= statistics.leanest_plan
            && statistics.leanest_plan <= statistics.best_plan
    );

    assert_eq!(solve(&problem, &settings(only("none")), &()).stopped_by, StoppedBy::Stalled);
}

#[test]
fn a_parameter_takes_a_value_of_its_own_shape_and_size() {
    let mut parameters = Parameters::default();
    for good in ["ruin_max_runs=12", "ruin_temperature=0.1:0.3", "ruin_weight=0:1:2"] {
        assert_eq!(parameters.set(good), Ok(()));
    }
    assert_eq!((parameters.ruin_max_runs, parameters.ruin_temperature), (12, [0.1, 0.3]));
    assert_eq!((parameters.ruin_weight.short, parameters.ruin_weight.exact), (0.0, 2.0));
    for bad in ["ruin_max_runs=0", "ruin_max_runs=2.5", "ruin_temperature=0.1", "turn", "ruin=1"] {
        assert!(parameters.set(bad).is_err(), "{bad}");
    }
}
