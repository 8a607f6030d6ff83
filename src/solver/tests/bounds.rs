//! The bounds from whole counts of stock, against the shortest path through all that can be made.

use super::{random_problem, unhurried};
use crate::model::Problem;
use crate::solver::bounds::{CountCut, Counts, find_counts, least_cost, refute_by_objects, relax};
use crate::solver::instance::{INFINITE_COST, Instance};
use crate::solver::random::Random;

fn tiny_problem(random: &mut Random) -> Problem {
    let mut problem = random_problem(random, 60, 3);
    for item in &mut problem.items {
        item.quantity = random.up_to(1, 9);
        item.max_quantity = item.max_quantity.map(|_| item.quantity + random.up_to(0, 2));
    }
    problem
}

#[test]
fn only_an_order_without_a_plan_is_refuted_by_its_number_of_objects() {
    let (mut possible, mut refuted) = (0, 0);
    for seed in 0..1_500 {
        let random = &mut Random::new(seed);
        let mut problem = tiny_problem(random);
        problem.machines[0].min_used_length = super::length(random.up_to(35, 52));
        for item in &mut problem.items {
            item.max_quantity = Some(item.quantity + random.up_to(0, 1));
        }
        let instance = Instance::new(&problem);
        let Some(least) = unhurried(&instance, least_cost) else { continue };
        let is_refuted = unhurried(&instance, refute_by_objects).is_some();
        assert!(!is_refuted || least == INFINITE_COST, "seed {seed}");
        possible += usize::from(least < INFINITE_COST);
        refuted += usize::from(is_refuted);
    }
    assert!(possible >= 50 && refuted >= 10, "{possible} have a plan, {refuted} are refuted");
}

#[test]
fn no_prices_rule_out_the_counts_of_the_cheapest_plan() {
    let (mut tried, mut proved) = (0, 0);
    for seed in 0..400 {
        let random = &mut Random::new(seed);
        let instance = Instance::new(&tiny_problem(random));
        let least = unhurried(&instance, least_cost).filter(|&least| least < INFINITE_COST);
        let Some(least) = least else { continue };
        unhurried(&instance, |context| {
            let priced = relax(context, &[], INFINITE_COST).ok().unwrap().priced;
            let mut cut = |noise: f64| {
                let noisy = priced
                    .items
                    .iter()
                    .map(|item| item.price.max(0.0) * (1.0 + noise * random.unit()));
                CountCut::at(context, &noisy.collect::<Vec<f64>>())
            };
            let cuts = [0.0, 0.3, 1.0, 3.0].map(&mut cut);
            let mut is_refuted = |budget| {
                matches!(find_counts(&instance, &cuts, budget, context.effort), Counts::Refuted)
            };
            assert!(!is_refuted(least), "seed {seed}");
            (tried, proved) = (tried + 1, proved + usize::from(is_refuted(least - 1)));
        });
    }
    assert!(tried >= 100 && 2 * proved >= tried, "{proved} of {tried} are proved");
}
