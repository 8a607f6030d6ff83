//! What holds for any valid order. `try_solve` audits every plan.

use serde_json::{Value, json};

use crate::random_orders::{self, Size};
use crate::{solve, try_solve};

const MEDIUM: Size = Size { item_rows: 14, quantity: 60, stock_length: 6000, pieces: 12 };

#[test]
fn any_mix_of_rules_gives_sound_plans_or_a_reason() {
    let mut solved = 0;
    for seed in 0..120 {
        let quantity = [5, 60, 1_000_000][seed as usize % 3];
        let mut order = random_orders::order(seed, Size { quantity, ..MEDIUM });
        order["search"] = json!({"seed": seed, "threads": 1, "iterations": 20});
        match try_solve(&order) {
            Ok(_) => solved += 1,
            Err(error) => {
                let codes = ["impossible_order", "proved_impossible", "no_plan_found"];
                assert!(codes.contains(&error.code()), "{error}\n{order}");
                assert!(!error.faults().is_empty(), "{error}\n{order}");
            }
        }
    }
    assert!(solved >= 60, "only {solved} orders got a plan");
}

/// A random order cut down to the paper's problem, with kerf and trims.
fn plain_order(seed: u64) -> Value {
    let order = random_orders::order(seed, MEDIUM);
    let items = crate::list(&order["items"]).iter();
    let items = items.map(|row| json!({"length": row["length"], "quantity": row["quantity"]}));
    let machine = &order["machine"];
    json!({
        "stock": [{"length": order["stock"][0]["length"], "cost": order["stock"][0]["cost"]}],
        "items": items.collect::<Vec<_>>(),
        "machine": {"kerf": machine["kerf"], "trim_end": machine["trim_end"]},
    })
}

#[test]
fn moga_gives_sound_plans_whose_bounds_hybrid_does_not_break() {
    for seed in 0..30 {
        let mut order = plain_order(seed);
        order["search"] = json!({"algorithm": "moga", "iterations": 20});
        let Ok(moga) = try_solve(&order) else { continue };
        order["search"] = json!({"iterations": 20, "threads": 1});
        let hybrid = solve(order);
        for (claims, plans) in [(&moga, &hybrid), (&hybrid, &moga)] {
            let least = crate::exact(&crate::leanest(plans)["material_cost"]);
            assert!(crate::exact(&claims["bounds"]["material_cost"]) <= least);
            assert!(claims["bounds"]["setups"].as_u64() <= plans["plans"][0]["setups"].as_u64());
        }
    }
}

#[test]
fn a_seed_with_iterations_gives_the_same_plans_again() {
    let mut by_iterations = 0;
    for (seed, threads) in (0..4).flat_map(|seed| [(seed, 1), (seed, 2)]) {
        let mut order = plain_order(seed);
        order["search"] = json!({"seed": seed, "threads": threads, "iterations": 60});
        let (first, second) = (solve(order.clone()), solve(order));
        assert_eq!(first["plans"], second["plans"], "seed {seed}, {threads} threads");
        assert_eq!(first["search"]["iterations"], second["search"]["iterations"]);
        assert_eq!(
            (&first["search"]["seed"], &first["search"]["threads"]),
            (&json!(seed), &json!(threads))
        );
        by_iterations += usize::from(first["search"]["stopped_by"] == "iterations");
    }
    assert!(by_iterations > 0, "every search ended early, so none tested the iterations");
}
