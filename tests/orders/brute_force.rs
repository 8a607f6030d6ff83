//! Tiny orders against a search through every plan, which shares no code with the product.
//!
//! `BRUTE_FORCE_ORDERS=20000 cargo test --test orders brute_force` tries more of them, from the
//! seed `BRUTE_FORCE_FIRST` on.

mod truth;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::random_orders::{self, Size};
use crate::{exact, leanest, list, try_solve, whole};
use truth::{Score, Truth};

const SIZES: [Size; 4] = [
    Size { item_rows: 3, quantity: 4, stock_length: 20, pieces: 5 },
    Size { item_rows: 4, quantity: 5, stock_length: 40, pieces: 6 },
    Size { item_rows: 3, quantity: 12, stock_length: 30, pieces: 5 },
    Size { item_rows: 6, quantity: 2, stock_length: 60, pieces: 5 },
];

/// If the order has a plan: the front, and whether [`by_lp_proofs_alone`] proves one whole. Else what the product says of it that the brute force contradicts.
fn judge(order: &Value) -> Result<Option<(Value, bool)>, String> {
    let mut truth = Truth::new(order);
    let least_uncut = (order["when_short"] == "cut_what_fits").then(|| truth.least_uncut());
    let front = match try_solve(order) {
        Ok(front) => front,
        Err(error) => {
            let exists = least_uncut.map_or_else(
                || truth.best_by_setups().pop().flatten().is_some(),
                |least| least < truth.ordered(),
            );
            return match error.code() {
                code if exists => Err(format!("{code} though a plan exists")),
                "impossible_order" | "proved_impossible" => Ok(None),
                code => Err(format!("{code} where a proof is due")),
            };
        }
    };
    if let Some(least) = least_uncut {
        let uncut = truth.leave(list(&front["uncut"]));
        if uncut != least {
            return Err(format!(
                "leaves {uncut:?}, proved {}, where {least:?} is least",
                front["uncut_proved"]
            ));
        }
        if exact(&front["bounds"]["uncut_length"]) > least.iter().sum() {
            return Err("false bound on the uncut length".to_owned());
        }
    }
    let best = truth.best_by_setups();
    if let Some(fault) = contradiction(order, &front, &best, true) {
        return Err(fault);
    }
    let alone = by_lp_proofs_alone(order).filter(|alone| alone["uncut"] == front["uncut"]);
    match alone.as_ref().and_then(|alone| contradiction(order, alone, &best, false)) {
        Some(fault) => Err(format!("{fault}, with only the operators that prove by an LP")),
        None => Ok(Some((front, alone.is_some_and(|alone| alone["complete"] == true)))),
    }
}

/// A proof stops at a known plan, so good plans would hide a bound that is too high. Here
/// `branch_and_cut` and `count_dive` must find those themselves.
fn by_lp_proofs_alone(order: &Value) -> Option<Value> {
    let others = "restocking,dive,bundle_dive,merging,setup_dive,construction,ejection_chain,\
        saddle_point,pivoting,ruin_recreate,enumeration,set_covering";
    let mut child = Command::new(env!("CARGO_BIN_EXE_cutfront"))
        .args(["solve", "-", "--format", "json", "--without", others])
        .args(["--set", "shortest_path_after=30000000"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(order.to_string().as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() || complaint.contains("was found in the time"),
        "{complaint}\n{order}"
    );
    serde_json::from_slice(&output.stdout).ok()
}

/// A whole search must also find the least cost, and break ties rightly.
fn contradiction(
    order: &Value,
    front: &Value,
    best: &[Option<Score>],
    is_whole: bool,
) -> Option<String> {
    let at = |setups: usize| best[setups.min(best.len() - 1)];
    let cost_at = |setups| at(setups).map(|score| score.cost);
    let Some(least) = cost_at(usize::MAX) else {
        return Some("the brute force missed a plan".to_owned());
    };
    let steps = (1..best.len()).filter(|&setups| cost_at(setups) != cost_at(setups - 1));
    let truth: Vec<_> = steps.map(|setups| (setups, cost_at(setups).unwrap())).collect();
    let plans = list(&front["plans"]);
    let setups = |plan: &Value| plan["setups"].as_u64().unwrap() as usize;
    let ours: Vec<_> =
        plans.iter().map(|plan| (setups(plan), exact(&plan["material_cost"]))).collect();
    let false_bound =
        |plan: &Value| Some(exact(&plan["material_cost_bound"])) > cost_at(setups(plan));
    let false_setups_bound = |plan: &Value| {
        let fewest = truth.iter().find(|&&(_, cost)| cost <= exact(&plan["material_cost"]));
        whole(&plan["setups_bound"]) > fewest.map(|&(setups, _)| setups as i128)
    };
    // Free objects could be cut for their optional pieces alone, which nobody wants.
    let has_free_fillers =
        list(&order["stock"]).iter().any(|row| row["cost"].as_f64() == Some(0.0))
            && list(&order["items"]).iter().any(|row| !row["optional_quantity"].is_null());
    let loses_a_tie = |plan: &Value| {
        let own = Score {
            cost: exact(&plan["material_cost"]),
            wanted_length: std::cmp::Reverse(exact(&plan["lengths"]["pieces"])),
            surplus: whole(&plan["surplus_pieces"]).unwrap(),
        };
        !has_free_fillers
            && at(setups(plan)).is_some_and(|best| best.cost == own.cost && best < own)
    };
    let faults = [
        ("false bound on setups", setups(&front["bounds"]) > truth[0].0),
        ("false bound on cost", exact(&front["bounds"]["material_cost"]) > least),
        ("false bound of a plan", plans.iter().any(false_bound)),
        ("false bound on the setups of a plan", plans.iter().any(false_setups_bound)),
        ("false claim to be complete", front["complete"] == true && ours != truth),
        ("not the least cost", is_whole && ours[ours.len() - 1].1 != least),
        (
            "less optional length or more surplus than an equal plan",
            is_whole && plans.iter().any(loses_a_tie),
        ),
    ];
    let (fault, _) = faults.iter().find(|(_, found)| *found)?;
    Some(format!("{fault}: {ours:?}, where the truth is {truth:?}"))
}

/// Uncut pieces, credit, optional pieces, and a setup that spans stock rows.
fn features_of(front: &Value) -> [bool; 4] {
    let plan = leanest(front);
    [
        front["uncut"] != json!([]),
        plan["remnant_credit"] != 0,
        list(&plan["items"]).iter().any(|row| row["optional"] != 0),
        plan["setups"] != list(&plan["patterns"]).len(),
    ]
}

#[test]
fn tiny_orders_agree_with_brute_force() {
    let setting = |name, unset| std::env::var(name).map_or(unset, |text| text.parse().unwrap());
    let (first, orders) = (setting("BRUTE_FORCE_FIRST", 0), setting("BRUTE_FORCE_ORDERS", 600));
    let (mut faults, mut possible, mut proved_alone, mut features) = (0, 0, 0, [0; 4]);
    for seed in first..first + orders {
        let mut order = random_orders::order(seed, SIZES[seed as usize % SIZES.len()]);
        order["search"] = json!({"seed": seed, "threads": 1 + seed % 7 / 6, "iterations": 300});
        match judge(&order) {
            Ok(None) => {}
            Ok(Some((front, is_proved_alone))) => {
                possible += 1;
                proved_alone += u64::from(is_proved_alone);
                features
                    .iter_mut()
                    .zip(features_of(&front))
                    .for_each(|(sum, has)| *sum += u64::from(has));
            }
            Err(fault) => {
                println!("seed {seed}: {fault}\n{order}");
                faults += 1;
            }
        }
    }
    assert_eq!(faults, 0, "of {orders} orders");
    assert!((orders / 2..orders * 9 / 10).contains(&possible), "{possible} orders have a plan");
    assert!(
        proved_alone >= possible * 3 / 4,
        "{proved_alone} of {possible} proved by the LPs alone"
    );
    assert!(features.iter().all(|&count| count >= orders / 40), "too few show each: {features:?}");
}

#[test]
fn the_brute_force_finds_a_front_that_is_known() {
    let order = json!({
        "stock": [{"length": 10, "cost": 1}],
        "items": [{"length": 5, "quantity": 6}, {"length": 2, "quantity": 1}],
    });
    let costs: Vec<_> = Truth::new(&order)
        .best_by_setups()
        .iter()
        .map(|best| Some((*best)?.cost / 1_000_000))
        .collect();
    assert_eq!(costs[..3], [None, Some(6), Some(4)]);
    assert_eq!(costs.last(), Some(&Some(4)));
}

#[test]
fn the_brute_force_leaves_least_of_the_highest_priority_first() {
    let order = json!({
        "stock": [{"length": 10, "quantity": 1}],
        "items": [{"length": 5, "quantity": 2}, {"length": 6, "quantity": 2, "priority": 1}],
    });
    assert_eq!(Truth::new(&order).least_uncut(), [6_000_000, 10_000_000]);
}
