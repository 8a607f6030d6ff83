use microlp::{ComparisonOp, OptimizationDirection};

use super::{all_patterns, random_problem, unhurried};
use crate::model::Pattern;
use crate::solver::instance::{Instance, PRICELESS, UNLIMITED};
use crate::solver::knapsack::{Knapsack, Level};
use crate::solver::lp::{Master, Tableau};
use crate::solver::proof::{plain_bound, relax};
use crate::solver::random::Random;
use crate::solver::tally::Tally;

/// The least cost by microlp of what `tally` leaves to do, with the run of each pattern within its range.
fn optimum(
    tally: &Tally,
    patterns: &[Pattern],
    ranges: &[(f64, f64)],
    capped: bool,
) -> Option<f64> {
    let instance = tally.instance;
    let mut lp = microlp::Problem::new(OptimizationDirection::Minimize);
    let mut made = vec![Vec::new(); instance.items.len()];
    let mut used = vec![Vec::new(); instance.stock.len()];
    for (pattern, &range) in patterns.iter().zip(ranges) {
        let run = lp.add_var(instance.stock[pattern.stock].cost as f64, range);
        pattern.cuts.iter().for_each(|cut| made[cut.item].push((run, cut.count as f64)));
        used[pattern.stock].push((run, 1.0));
    }
    for (item, made) in made.iter().enumerate() {
        lp.add_constraint(&made[..], ComparisonOp::Ge, tally.wanted(item) as f64);
        if capped && tally.allowed(item) != UNLIMITED {
            lp.add_constraint(&made[..], ComparisonOp::Le, tally.allowed(item) as f64);
        }
    }
    for (stock, used) in used.iter().enumerate() {
        if tally.on_hand(stock) != UNLIMITED {
            lp.add_constraint(&used[..], ComparisonOp::Le, tally.on_hand(stock) as f64);
        }
    }
    match lp.solve() {
        Err(microlp::Error::Infeasible) => None,
        outcome => Some(outcome.unwrap().into_solution().unwrap().objective()),
    }
}

fn useful_patterns(tally: &Tally) -> Vec<Pattern> {
    let instance = tally.instance;
    let useful = |item| instance.useful_count(tally.wanted(item), tally.allowed(item));
    let most: Vec<u64> = (0..instance.items.len()).map(useful).collect();
    let on_stock = |stock: usize| {
        let patterns = all_patterns(instance, instance.stock[stock].capacity, &most);
        patterns.into_iter().map(move |cuts| Pattern { stock, cuts })
    };
    (0..instance.stock.len()).flat_map(on_stock).collect()
}

/// Without a deckle, surplus can be left out of the patterns.
fn optimum_of_all_patterns(tally: &Tally) -> Option<f64> {
    let patterns = useful_patterns(tally);
    let ranges = vec![(0.0, f64::INFINITY); patterns.len()];
    optimum(tally, &patterns, &ranges, tally.instance.rules.has_deckle())
}

fn random_instance(random: &mut Random) -> Instance {
    let (longest, lengths) = ([60, 1_000, 9_000_000][random.below(3)], 2 + random.below(7));
    Instance::new(&random_problem(random, longest, lengths))
}

#[track_caller]
fn assert_close(ours: Option<f64>, theirs: Option<f64>, seed: u64) {
    let close = match (ours, theirs) {
        (Some(ours), Some(theirs)) => (ours - theirs).abs() <= 1e-5 * (1.0 + theirs),
        _ => ours == theirs,
    };
    assert!(close, "seed {seed}: {ours:?}, where microlp has {theirs:?}");
}

#[test]
fn column_generation_reaches_the_optimum_of_all_patterns_also_after_runs_are_fixed() {
    let (mut knapsack, mut warm_starts) = (Knapsack::default(), 0);
    for seed in 0..200 {
        let instance = random_instance(&mut Random::new(seed));
        let (mut master, mut tally) = (Master::new(&instance, []), Tally::new(&instance));
        for _ in 0..3 {
            assert!(unhurried(|effort| {
                master.solve(&tally, &mut knapsack, Level::Thorough, effort, |_, _| true)
            }));
            let ours = (!master.falls_short()).then(|| master.objective());
            assert_close(ours, optimum_of_all_patterns(&tally), seed);
            let Some((pattern, run)) = master.solution().next() else { break };
            tally.add(pattern, (run.ceil() as u64).min(tally.allowed_repeat(pattern)));
            warm_starts += 1;
        }
    }
    assert!(warm_starts > 300, "only {warm_starts} warm starts");
}

#[test]
fn the_proved_bound_is_as_high_as_the_lp_and_refutes_only_what_the_lp_cannot_meet() {
    let (mut knapsack, mut refuted) = (Knapsack::default(), 0);
    for seed in 0..200 {
        let instance = random_instance(&mut Random::new(seed));
        let relaxed = unhurried(|effort| relax(&instance, &[], PRICELESS, &mut knapsack, effort));
        match (plain_bound(&instance).and(relaxed), optimum_of_all_patterns(&Tally::new(&instance)))
        {
            (Ok(relaxed), Some(optimum)) => {
                // Whole objects may cost up to one object more.
                let expected = optimum - 1e-3..optimum + instance.dearest() + 1e-3;
                assert!(expected.contains(&(relaxed.bound as f64)), "seed {seed}");
            }
            (Err(_), None) => refuted += 1,
            (_, optimum) => panic!("seed {seed}: microlp has {optimum:?} for {instance:?}"),
        }
    }
    assert!(refuted > 5, "only {refuted} instances have no plan");
}

#[test]
fn the_tableau_stays_optimal_as_runs_are_raised_and_fixed() {
    let mut changes = 0;
    for seed in 0..200 {
        let random = &mut Random::new(seed);
        let instance = random_instance(random);
        let tally = Tally::new(&instance);
        let mut patterns = useful_patterns(&tally);
        random.shuffle(&mut patterns);
        patterns.truncate(24);
        let mut tableau = Tableau::new(&instance, &patterns);
        let mut ranges = vec![(0.0, f64::INFINITY); patterns.len()];
        let mut solved = tableau.settle(f64::INFINITY);
        for _ in 0..8 {
            let theirs = optimum(&tally, &patterns, &ranges, true);
            assert_close(solved.then(|| tableau.cost() * instance.dearest()), theirs, seed);
            if !solved {
                break;
            }
            let slot = random.below(ranges.len());
            if ranges[slot].1.is_finite() {
                continue;
            } else if random.chance(0.5) {
                ranges[slot].0 = tableau.run(slot).round() + 1.0;
                tableau.set_floor(slot, ranges[slot].0);
                solved = tableau.settle(f64::INFINITY);
            } else {
                let run = (tableau.run(slot) + 1e-6).floor();
                ranges[slot] = (run, run);
                solved = tableau.fix(slot, run, f64::INFINITY) && tableau.settle(f64::INFINITY);
            }
            changes += 1;
        }
    }
    assert!(changes > 300, "only {changes} changes were tried");
}
