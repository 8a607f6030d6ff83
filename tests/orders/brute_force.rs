//! Tiny orders against a search through every plan, which shares no code with the product.
//!
//! `BRUTE_FORCE_ORDERS=20000 cargo test --test orders brute_force` tries more of them, from the
//! seed `BRUTE_FORCE_FIRST` on.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::audit::{allows, most_pieces, stock_cost};
use crate::random_orders::{self, Size};
use crate::{exact, list, try_solve, whole};

const SIZES: [Size; 4] = [
    Size { item_rows: 3, quantity: 4, stock_length: 20, pieces: 5 },
    Size { item_rows: 4, quantity: 5, stock_length: 40, pieces: 6 },
    Size { item_rows: 3, quantity: 12, stock_length: 30, pieces: 5 },
    Size { item_rows: 6, quantity: 2, stock_length: 60, pieces: 5 },
];

/// All rows of one material and length.
struct Kind<'a> {
    material: &'a Value,
    length: i128,
    least: i128,
    most: Option<i128>,
}

/// A stock row, and the pieces of each kind.
type Pattern = (usize, Vec<i128>);

/// The pieces made of each kind, and the objects taken from each stock row, as far as a rule cares.
type State = (Vec<i128>, Vec<i128>);

/// Material cost, then the number of pieces. Less is better.
type Score = (i128, i128);

fn kinds(order: &Value) -> Vec<Kind<'_>> {
    let mut kinds: Vec<Kind> = Vec::new();
    for row in list(&order["items"]).iter().filter(|row| row["quantity"] != 0) {
        let (material, length) = (&row["material"], exact(&row["length"]));
        let (least, most) = (whole(&row["quantity"]).unwrap(), most_pieces(order, row));
        match kinds.iter_mut().find(|kind| kind.material == material && kind.length == length) {
            Some(kind) => {
                kind.least += least;
                kind.most = kind.most.zip(most).map(|(a, b)| a + b);
            }
            None => kinds.push(Kind { material, length, least, most }),
        }
    }
    kinds
}

fn patterns(order: &Value, kinds: &[Kind]) -> Vec<Pattern> {
    let mut patterns = Vec::new();
    for (row, stock) in list(&order["stock"]).iter().enumerate() {
        let mut partial = vec![(Vec::new(), exact(&stock["length"]))];
        for kind in kinds {
            let grow = |(cuts, room): &(Vec<(i128, i128)>, i128)| {
                let most = if *kind.material == stock["material"] { room / kind.length } else { 0 };
                let with = |count| {
                    ([cuts, &[(kind.length, count)][..]].concat(), room - count * kind.length)
                };
                (0..=most).map(with).collect::<Vec<_>>()
            };
            partial = partial.iter().flat_map(grow).collect();
        }
        let allowed = partial.iter().filter(|(cuts, _)| allows(&order["machine"], stock, cuts));
        patterns.extend(allowed.map(|(cuts, _)| (row, cuts.iter().map(|cut| cut.1).collect())));
    }
    patterns
}

/// For 0, 1, 2 and more setups: the best score with at most so many. The last holds for all beyond.
///
/// A pattern that is taken twice counts as two setups. That loses nothing, as one run does the same with fewer.
fn best_by_setups(order: &Value) -> Vec<Option<Score>> {
    let (kinds, stock) = (kinds(order), list(&order["stock"]));
    let patterns = patterns(order, &kinds);
    let min_run = whole(&order["machine"]["min_run"]).unwrap_or(1);
    let rows: Vec<_> = stock.iter().map(|row| (stock_cost(row), whole(&row["quantity"]))).collect();
    let start: State = (vec![0; kinds.len()], vec![0; stock.len()]);
    let (mut seen, mut fresh) = (HashMap::new(), HashMap::from([(start, (0, 0))]));
    let mut best: Vec<Option<Score>> = vec![None];
    while !fresh.is_empty() {
        let mut best_now = best[best.len() - 1];
        for ((made, taken), (cost, pieces)) in std::mem::take(&mut fresh) {
            // Some run must make the first kind that is short, and runs may come in any order.
            let Some(short) = (0..kinds.len()).find(|&kind| made[kind] < kinds[kind].least) else {
                continue;
            };
            for (row, counts) in patterns.iter().filter(|(_, counts)| counts[short] > 0) {
                let (price, on_hand) = rows[*row];
                let per_object: i128 = counts.iter().sum();
                let missing =
                    kinds.iter().zip(&made).map(|(kind, made)| kind.least - made).max().unwrap();
                for repeat in min_run..=missing.max(min_run) {
                    let Some(made) = add_pieces(&kinds, &made, counts, repeat) else { break };
                    let mut taken = taken.clone();
                    taken[*row] += on_hand.map_or(0, |_| repeat);
                    if on_hand.is_some_and(|on_hand| taken[*row] > on_hand) {
                        break;
                    }
                    let score = (cost + price * repeat, pieces + per_object * repeat);
                    if kinds.iter().zip(&made).all(|(kind, &made)| made >= kind.least) {
                        best_now = Some(best_now.map_or(score, |best| best.min(score)));
                    }
                    // Runs only add to a score, so this one can no longer beat the best.
                    if best_now.is_some_and(|best| score >= best) {
                        continue;
                    }
                    let state = (made, taken);
                    if seen.get(&state).is_none_or(|&known| score < known) {
                        seen.insert(state.clone(), score);
                        fresh.insert(state, score);
                    }
                }
            }
        }
        best.push(best_now);
    }
    best
}

fn add_pieces(kinds: &[Kind], made: &[i128], counts: &[i128], repeat: i128) -> Option<Vec<i128>> {
    let sums = made.iter().zip(counts).map(|(made, count)| made + count * repeat);
    let kept = kinds.iter().zip(sums).map(|(kind, sum)| match kind.most {
        Some(most) => (sum <= most).then_some(sum),
        None => Some(sum.min(kind.least)),
    });
    kept.collect()
}

/// What the product says of an order that the brute force contradicts.
fn contradiction(order: &Value, best: &[Option<Score>]) -> Option<String> {
    let at = |setups: usize| best[setups.min(best.len() - 1)];
    let (front, least) = match (try_solve(order), at(usize::MAX)) {
        (Ok(front), Some((least, _))) => (front, least),
        (Err(error), None) if ["impossible_order", "proved_impossible"].contains(&error.code()) => {
            return None;
        }
        (Err(error), None) => return Some(format!("{} where a proof is due", error.code())),
        (Err(error), Some(_)) => return Some(format!("{} though a plan exists", error.code())),
        (Ok(_), None) => return Some("the brute force missed a plan".to_owned()),
    };
    let cost_at = |setups| at(setups).map(|(cost, _)| cost);
    let steps = (1..best.len()).filter(|&setups| cost_at(setups) != cost_at(setups - 1));
    let truth: Vec<_> = steps.map(|setups| (setups, cost_at(setups).unwrap())).collect();
    let plans = list(&front["plans"]);
    let setups = |plan: &Value| plan["setups"].as_u64().unwrap() as usize;
    let ours: Vec<_> =
        plans.iter().map(|plan| (setups(plan), exact(&plan["material_cost"]))).collect();
    let false_bound =
        |plan: &Value| Some(exact(&plan["material_cost_bound"])) > cost_at(setups(plan));
    let needless_surplus = |plan: &Value| {
        let pieces = list(&plan["items"]).iter().filter_map(|row| whole(&row["produced"])).sum();
        at(setups(plan))
            .is_some_and(|best| best.0 == exact(&plan["material_cost"]) && best.1 < pieces)
    };
    let faults = [
        ("false bound on setups", setups(&front["bounds"]) > truth[0].0),
        ("false bound on cost", exact(&front["bounds"]["material_cost"]) > least),
        ("false bound of a plan", plans.iter().any(false_bound)),
        ("false claim to be complete", front["complete"] == true && ours != truth),
        ("not the least cost", ours[ours.len() - 1].1 != least),
        ("more surplus than a plan of equal setups and cost", plans.iter().any(needless_surplus)),
    ];
    let (fault, _) = faults.iter().find(|(_, found)| *found)?;
    Some(format!("{fault}: {ours:?}, where the truth is {truth:?}"))
}

#[test]
fn tiny_orders_agree_with_brute_force() {
    let setting = |name, unset| std::env::var(name).map_or(unset, |text| text.parse().unwrap());
    let (first, orders) = (setting("BRUTE_FORCE_FIRST", 0), setting("BRUTE_FORCE_ORDERS", 400));
    let (mut faults, mut possible) = (0, 0);
    for seed in first..first + orders {
        let mut order = random_orders::order(seed, SIZES[seed as usize % SIZES.len()]);
        order["search"] = json!({"seed": seed, "threads": 1 + seed % 7 / 6, "iterations": 300});
        let best = best_by_setups(&order);
        possible += u64::from(best[best.len() - 1].is_some());
        if let Some(fault) = contradiction(&order, &best) {
            println!("seed {seed}: {fault}\n{order}");
            faults += 1;
        }
    }
    assert_eq!(faults, 0, "of {orders} orders");
    assert!((orders / 2..orders * 9 / 10).contains(&possible), "{possible} orders have a plan");
}

#[test]
fn the_brute_force_finds_a_front_that_is_known() {
    let order = json!({
        "stock": [{"length": 10, "cost": 1}],
        "items": [{"length": 5, "quantity": 6}, {"length": 2, "quantity": 1}],
    });
    let costs: Vec<_> =
        best_by_setups(&order).iter().map(|best| Some((*best)?.0 / 1_000_000)).collect();
    assert_eq!(costs[..3], [None, Some(6), Some(4)]);
    assert_eq!(costs.last(), Some(&Some(4)));
}
