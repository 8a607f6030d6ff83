//! What a factory orders: its own stock first, remnants worth money, fillers, weights, and what fits.

use serde_json::{Value, json};

use crate::{exact, leanest, list, points, solve, try_solve};

/// The objects that the leanest plan takes, as `[row, objects]`.
fn taken(front: &Value) -> Value {
    list(&leanest(front)["stock_used"])
        .iter()
        .map(|used| json!([used["row"], used["objects"]]))
        .collect()
}

fn warned(front: &Value) -> Vec<String> {
    let text =
        |warning: &Value| format!("{} {}", warning["code"], warning["pointer"]).replace('"', "");
    list(&front["warnings"]).iter().map(text).collect()
}

#[test]
fn a_bar_in_the_rack_goes_first_and_takes_no_setup_of_its_own() {
    let front = solve(json!({
        "stock": [{"length": 6000, "cost": 42}, {"length": 6000, "cost": 42, "quantity": 1}],
        "items": [{"length": 2000, "quantity": 12}],
    }));
    assert_eq!((points(&front).as_str(), taken(&front)), ("1: 168", json!([[0, 3], [1, 1]])));
    assert_eq!(leanest(&front)["patterns"][0]["stock_row"], 1);
}

#[test]
fn two_lots_of_one_length_are_one_setup_and_one_run() {
    for min_run in [1, 4] {
        let front = solve(json!({
            "stock": [{"length": 6000, "quantity": 3}, {"length": 6000, "quantity": 3}],
            "items": [{"length": 2000, "quantity": 18}],
            "machine": {"min_run": min_run},
        }));
        assert_eq!(points(&front), "1: 36000");
    }
}

#[test]
fn a_shortage_claims_no_more_than_is_proved() {
    let mut order = json!({
        "stock": [{"length": 6000, "quantity": 2}],
        "items": [{"length": 2400, "quantity": 3}, {"length": 2100, "quantity": 1}, {"length": 1600, "quantity": 1}],
    });
    for min_run in [1, 2] {
        order["machine"] = json!({"min_run": min_run});
        let error = try_solve(&order).unwrap_err().to_string();
        assert!(error.contains("when_short") && !error.contains("mm short"), "{error}");
        assert!(!error.contains("/items/"), "{error}");
    }
    order["machine"].take();
    order["stock"].as_array_mut().unwrap().push(json!({"length": 1600, "quantity": 1}));
    assert_eq!(leanest(&solve(order))["objects"], 3);
}

#[test]
fn a_skipped_row_that_could_fill_the_deckle_is_named() {
    let mut order = json!({
        "stock": [{"length": 1250}],
        "items": [{"length": 380, "quantity": 9}, {"length": 100, "quantity": 0, "max_quantity": 5}],
        "machine": {"min_used_length": 1230},
    });
    let error = try_solve(&order).unwrap_err().to_string();
    assert!(error.contains("/items/1: ") && error.contains("optional_quantity 5"), "{error}");
    order["items"][1]["optional_quantity"] = 5.into();
    let front = solve(order);
    let plan = leanest(&front);
    assert_eq!((&plan["items"][1]["optional"], &plan["surplus_pieces"]), (&json!(3), &json!(0)));
}

/// The sum has more points than a front keeps of an order with so many lengths.
#[test]
fn the_recommended_plan_of_many_materials_is_the_sum_of_their_own() {
    const MATERIALS: u64 = 150;
    let part = |material: u64| {
        let name = material.to_string();
        let row = |row: u64| {
            let length = [3000, 1200, 1700][row as usize % 3] - 3 * material;
            json!({"material": name, "length": length, "quantity": 1 + (row % 3 + 1) * material % 4})
        };
        let stock = json!({"material": name, "length": 6000, "cost": 20 + material * 37 % 41});
        (vec![stock], (0..3).map(row).collect::<Vec<_>>())
    };
    let least_total = |(stock, items): (Vec<Value>, Vec<Value>)| {
        let search = json!({"iterations": 20_000, "threads": 1});
        let front =
            solve(json!({"stock": stock, "items": items, "setup_cost": 45, "search": search}));
        list(&front["plans"]).iter().map(|plan| exact(&plan["total_cost"])).min().unwrap()
    };
    let (stock, items): (Vec<_>, Vec<_>) = (0..MATERIALS).map(part).unzip();
    let apart: i128 = (0..MATERIALS).map(part).map(least_total).sum();
    assert_eq!(least_total((stock.concat(), items.concat())), apart);
}

#[test]
fn what_is_left_uncut_is_listed_by_row_with_its_proof() {
    let front = solve(json!({
        "stock": [{"length": 1000, "quantity": 2, "material": "oak"}],
        "items": [
            {"id": "later", "length": 500, "quantity": 4, "material": "oak"},
            {"id": "now", "length": 500, "quantity": 3, "material": "oak", "priority": 1},
            {"id": "long", "length": 1001, "quantity": 1, "material": "oak"},
            {"id": "ash", "length": 10, "quantity": 2, "material": "ash"},
        ],
        "when_short": "cut_what_fits",
    }));
    let uncut = json!([
        {"id": "later", "row": 0, "length": 500, "pieces": 3},
        {"id": "long", "row": 2, "length": 1001, "pieces": 1},
        {"id": "ash", "row": 3, "length": 10, "pieces": 2},
    ]);
    assert_eq!((&front["uncut"], &front["uncut_proved"]), (&uncut, &json!(true)));
    assert_eq!(warned(&front), ["uncut /items/0", "uncut /items/2", "uncut /items/3"]);
}

#[test]
fn an_order_by_weight_is_met_from_the_lightest_coil_and_gives_the_weight_made() {
    let front = solve(json!({
        "stock": [
            {"length": 1000, "weight": 10000, "cost": 2},
            {"length": 1000, "weight": 10500, "cost": 1},
        ],
        "items": [{"length": 250, "weight": 7501}],
    }));
    let plan = leanest(&front);
    assert_eq!(
        (&plan["items"][0]["ordered"], &plan["items"][0]["weight"]),
        (&json!(4), &json!(10500))
    );
    assert_eq!(plan["stock_used"][0]["weight"], 10500);
    assert_eq!(warned(&front), ["uneven_weights /stock/1/weight"]);
}

#[test]
fn what_is_seldom_meant_is_warned_of() {
    let row = |length, quantity, material| json!({"length": length, "quantity": quantity, "material": material});
    let mut order = json!({
        "stock": [row(6000, 99, "RHS 40x40"), row(900, 1, "RSH 40x40"), row(6000, 9, "rhs 40 x 40"), row(50, 1, "oak")],
        "items": [row(3500, 20, "RHS 40x40"), row(2000, 1, "RHS 40x40"), row(100, 1, "rhs 40 x 40"), row(9, 0, "oak")],
    });
    order["items"][3]["max_quantity"] = 5.into();
    let front = solve(order.clone());
    let expected = [
        "surplus /max_surplus_percent",
        "unused_stock /stock/1/material",
        "similar_materials /items/2/material",
        "skipped_row /items/3",
    ];
    assert_eq!(warned(&front), expected);
    assert!(front["warnings"][0]["detail"].as_str().unwrap().contains("19 pieces"));
    order["max_surplus_percent"] = 10_000.into();
    assert_eq!(warned(&solve(order)), expected[1..]);
}

#[test]
fn a_plan_is_optimal_only_when_both_of_its_bounds_are_met() {
    let row = |row: u64| json!({"length": 60 + row * 37 % 200, "quantity": 40 + row * 11 % 30});
    let items: Vec<Value> = (0..30).map(row).collect();
    let search = json!({"iterations": 20, "threads": 1});
    let order = json!({"stock": [{"length": 1000}], "items": items, "search": search});
    let front = cutfront::solve(order.to_string()).unwrap();
    let lean = front.plans().last().unwrap();
    let plan = serde_json::to_value(lean).unwrap();
    assert_eq!(plan["material_cost_bound"], plan["material_cost"]);
    assert!(plan["setups_bound"].as_u64() < plan["setups"].as_u64() && !lean.is_optimal());
}

/// Seven coils are too few, and eight make too much.
#[test]
fn an_order_that_no_whole_number_of_coils_suits_is_proved_impossible() {
    let items = [(94, 30), (120, 8), (145, 8), (169, 8), (143, 20)];
    let mut order = json!({
        "stock": [{"length": 1250, "quantity": 11}],
        "items": items.map(|(length, quantity)| json!({"length": length, "quantity": quantity})),
        "machine": {"trim_start": 1, "trim_end": 1, "min_used_length": 1238},
        "max_surplus_percent": 10,
        "search": {"iterations": 300, "threads": 1},
    });
    assert_eq!(try_solve(&order).unwrap_err().code(), "proved_impossible");
    order["max_surplus_percent"] = 25.into();
    assert_eq!(leanest(&solve(order))["objects"], 8);
}

#[test]
fn the_least_material_is_proved_by_whole_counts_of_stock() {
    let row = |row: u64| json!({"length": 17 + row * 25 % 111, "quantity": 1 + row * 7 % 12});
    let stock = [(96, 505), (120, 649), (144, 829), (168, 971), (192, 1143)];
    let front = solve(json!({
        "stock": stock.map(|(length, cost)| json!({"length": length, "cost": cost})),
        "items": (0..25).map(row).collect::<Vec<_>>(),
        "max_surplus_percent": 0,
    }));
    assert_eq!(leanest(&front)["material_cost_bound"], leanest(&front)["material_cost"]);
}

#[test]
fn a_front_with_more_setups_than_can_be_enumerated_is_proved_whole() {
    let row = |row: u64| json!({"length": 200 + row * 173 % 600, "quantity": 3 + row * 7 % 15});
    let items: Vec<Value> = (0..20).map(row).collect();
    let search = json!({"iterations": 1_000, "threads": 1});
    let front = solve(json!({"stock": [{"length": 1000}], "items": items, "search": search}));
    assert_eq!(front["complete"], true, "{}", points(&front));
    assert!(list(&front["plans"]).len() > 1 && leanest(&front)["setups"].as_u64() > Some(11));
}

#[test]
fn the_algorithm_none_gives_the_plan_back_as_it_was_and_proves_nothing() {
    let mut order = json!({
        "stock": [{"length": 6000, "cost": 10}],
        "items": [{"length": 2000, "quantity": 6}],
        "search": {"algorithm": "none"},
    });
    assert!(try_solve(&order).unwrap_err().to_string().contains("needs a plan in start_from"));
    let start = |repeat| json!([{"stock_row": 0, "repeat": repeat, "cuts": [{"length": 2000, "count": 2}]}]);
    order["start_from"] = start(3);
    let front = solve(order.clone());
    assert_eq!((points(&front).as_str(), &front["complete"]), ("1: 30", &json!(false)));
    assert_eq!(leanest(&front)["material_cost_bound"], 0);

    (order["start_from"], order["when_short"]) = (start(2), json!("cut_what_fits"));
    let front = solve(order);
    assert_eq!([&front["uncut"][0]["pieces"], &front["uncut_proved"]], [&json!(2), &json!(false)]);
}

#[test]
fn a_remnant_s_id_means_the_same_steel_in_every_plan_of_its_order_and_in_no_other_order() {
    let ids = |reference: &str, patterns: &[&[u64]]| {
        let cut = |length: &u64| json!({"length": length, "count": 1});
        let pattern = |lengths: &&[u64]| json!({"stock_row": 0, "repeat": 1, "cuts": lengths.iter().map(cut).collect::<Value>()});
        let front = solve(json!({
            "reference": reference,
            "stock": [{"length": 6000}],
            "items": ([4000, 3000, 1000].map(|length| json!({"length": length, "quantity": 1}))),
            "machine": {"min_remnant_length": 500},
            "start_from": patterns.iter().map(pattern).collect::<Value>(),
            "search": {"algorithm": "none"},
        }));
        let remnants = list(&leanest(&front)["remnants"]).iter();
        remnants.map(|remnant| remnant["id"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    // These leave 5000, 3000 and 2000; and then 3000 and 1000.
    let apart = ids("A", &[&[4000], &[3000], &[1000]]);
    let moved = ids("A", &[&[3000], &[4000, 1000]]);
    assert!(moved[0] == apart[1] && !apart.contains(&moved[1]), "{apart:?} {moved:?}");
    assert_ne!(ids("B", &[&[3000], &[4000, 1000]])[0], moved[0]);
}
