//! The faults that shops report of cutting programs, one test for each kind.

use serde_json::{Value, json};

use crate::{leanest, points, solve};

fn objects(stock: f64, length: f64, quantity: u64, machine: Value) -> Value {
    let items = json!([{"length": length, "quantity": quantity}]);
    let front = solve(json!({"stock": [{"length": stock}], "items": items, "machine": machine}));
    leanest(&front)["objects"].clone()
}

#[test]
fn a_piece_as_long_as_the_bar_needs_no_kerf() {
    assert_eq!(objects(2400.0, 2400.0, 3, json!({"kerf": 4})), 3);
}

#[test]
fn kerf_is_counted_only_between_pieces() {
    assert_eq!(objects(2408.0, 800.0, 6, json!({"kerf": 4})), 2);
    assert_eq!(objects(2407.999999, 800.0, 6, json!({"kerf": 4})), 3);
    assert_eq!(objects(2408.0, 800.0, 6, json!({"kerf": 4, "kerf_after_last_piece": true})), 3);
}

#[test]
fn decimals_add_up_exactly() {
    assert_eq!(objects(0.3, 0.1, 9, Value::Null), 3);
    assert_eq!(objects(12000.0, 3999.998, 30, json!({"kerf": 0.003})), 10);
    assert_eq!(objects(12000.0, 3999.999, 30, json!({"kerf": 0.002})), 15);
}

#[test]
fn the_stock_lengths_that_waste_least_are_chosen() {
    let front = solve(json!({
        "stock": [{"length": 6000}, {"length": 4200}, {"length": 3100}],
        "items": [{"length": 2100, "quantity": 4}, {"length": 1550, "quantity": 2}],
    }));
    assert_eq!(leanest(&front)["material_cost"], 2 * 4200 + 3100);
}

#[test]
fn a_dearer_bar_is_taken_when_it_is_cheaper_by_the_piece() {
    let front = solve(json!({
        "stock": [{"length": 3000, "cost": 10}, {"length": 5000, "cost": 14}],
        "items": [{"length": 1600, "quantity": 7}],
    }));
    assert_eq!(points(&front), "1: 42, 2: 38");
}

#[test]
fn no_more_stock_is_used_than_is_on_hand() {
    let front = solve(json!({
        "stock": [
            {"id": "none left", "length": 2000, "quantity": 0, "cost": 0},
            {"id": "rack", "length": 2000, "quantity": 2, "cost": 1},
            {"id": "new", "length": 3000, "cost": 9},
        ],
        "items": [{"length": 1900, "quantity": 5}],
    }));
    let expected = json!([
        {"id": "rack", "row": 1, "length": 2000, "objects": 2, "cost": 2},
        {"id": "new", "row": 2, "length": 3000, "objects": 3, "cost": 27},
    ]);
    assert_eq!(leanest(&front)["stock_used"], expected);
}

#[test]
fn rows_of_equal_length_are_cut_together_and_booked_apart() {
    let front = solve(json!({
        "stock": [{"length": 3000}],
        "items": [
            {"id": "door", "length": 1000, "quantity": 1, "max_quantity": 1},
            {"id": "spare", "length": 1000, "quantity": 0, "max_quantity": 9},
            {"id": "window", "length": 1000, "quantity": 4},
        ],
    }));
    assert_eq!(points(&front), "1: 6000");
    let expected =
        json!([{"id": "door", "row": 0, "pieces": 1}, {"id": "window", "row": 2, "pieces": 5}]);
    assert_eq!(front["plans"][0]["patterns"][0]["cuts"][0]["items"], expected);
}

#[test]
fn large_quantities_take_no_more_iterations() {
    let front = solve(json!({
        "stock": [{"length": 6000}],
        "items": [
            {"length": 3500, "quantity": 50_000_000},
            {"length": 1250, "quantity": 100_000_000},
            {"length": 1200, "quantity": 99_999_995},
        ],
        "search": {"iterations": 100, "threads": 1},
    }));
    assert_eq!(leanest(&front)["objects"], 50_000_000 + 19_999_999);
}

#[test]
fn of_equal_plans_the_one_that_leaves_a_remnant_wins() {
    // Either bar could take the 300. Beside the 650 it leaves 50 and 400; beside the 600, 100 and 350.
    let front = solve(json!({
        "stock": [{"length": 1000}],
        "items": [
            {"length": 650, "quantity": 1},
            {"length": 600, "quantity": 1},
            {"length": 300, "quantity": 1},
        ],
        "machine": {"min_remnant_length": 400},
    }));
    let id = &leanest(&front)["remnants"][0]["id"];
    let expected = json!([{"id": id, "stock": "1", "stock_row": 0, "length": 400, "quantity": 1}]);
    assert_eq!(leanest(&front)["remnants"], expected);
}

#[test]
fn a_shortage_that_only_a_search_finds_names_the_rows_and_the_stock() {
    // By length and by count two bars would do, but nothing fits beside a 700.
    let order = json!({
        "stock": [{"id": "last two", "length": 1000, "quantity": 2}],
        "items": [
            {"id": "post", "length": 700, "quantity": 2},
            {"length": 400, "quantity": 1},
            {"id": "peg", "length": 10, "quantity": 1},
        ],
    });
    let error = crate::try_solve(&order).unwrap_err();
    assert_eq!(error.code(), "proved_impossible");
    let text = error.to_string();
    assert!(text.contains("/stock/0/quantity: \"last two\" has 2 x 1000 mm on hand"), "{text}");
    assert!(text.contains("/items/0: \"post\", 2 x 700 mm") && !text.contains("peg"), "{text}");
}

#[test]
fn of_equal_plans_across_materials_the_one_with_less_surplus_wins() {
    // Either material saves a bar with a second setup. In one setup, oak has 2 pieces over and ash 1.
    let front = solve(json!({
        "stock": [{"length": 28, "material": "oak"}, {"length": 28, "material": "ash"}],
        "items": [
            {"length": 7, "quantity": 2, "material": "oak"},
            {"length": 11, "quantity": 4, "max_quantity": 5, "material": "oak"},
            {"length": 7, "quantity": 2, "material": "ash"},
            {"length": 9, "quantity": 3, "max_quantity": 3, "material": "ash"},
        ],
        "machine": {"max_distinct_lengths": 3, "min_remnant_length": 13},
    }));
    assert_eq!(points(&front), "2: 196, 3: 168, 4: 140");
    assert_eq!([0, 1, 2].map(|plan| &front["plans"][plan]["surplus_pieces"]), [3, 1, 0]);
}
