//! What `cutfront solve` shows a planner, and where it writes.

use std::path::Path;

use serde_json::{Value, json};

use crate::common::cutfront;

const ORDER: &str = r#"{"unit": "in", "items": [
    {"material": "oak", "length": "30 1/8", "quantity": 3},
    {"material": "ash", "length": 40, "quantity": 2}
]}"#;

/// The exit status, and all that was printed.
fn solve(folder: &Path, order: &str, flags: &str) -> (i32, String) {
    std::fs::write(folder.join("order.json"), order).unwrap();
    let mut command = cutfront();
    command.args(["solve", "order.json", "--stock", "96"]).args(flags.split_whitespace());
    let output = command.current_dir(folder).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

#[test]
fn the_table_names_the_stock_of_each_material_and_shows_inches_as_fractions() {
    let (status, table) = solve(tempfile::tempdir().unwrap().path(), ORDER, "");
    assert_eq!(status, 0, "{table}");
    for line in ["oak: 1 setup, 1 object, 5.9% waste", "to buy", "Row 1, oak", "Row 2, ash"] {
        assert!(table.contains(line), "{line}: {table}");
    }
    assert!(table.contains("5 5/8  3 x 30 1/8 (Row 1)"), "{table}");
}

#[test]
fn an_output_that_would_mislead_or_be_lost_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (output, cause) in [
        ("plan.xls", "no format ends in .xls"),
        ("missing/plan.pdf", "there is no such folder"),
        (".", "it is a folder"),
        ("./order.json", "it is the file to solve"),
    ] {
        let (status, error) = solve(folder.path(), ORDER, &format!("--output {output}"));
        assert!(status == 1 && error.contains(cause), "{output}: {error}");
        assert_eq!(std::fs::read_to_string(folder.path().join("order.json")).unwrap(), ORDER);
    }
    for flags in ["--output plan.txt", "--output plan.dat --format csv"] {
        assert_eq!(solve(folder.path(), ORDER, flags), (0, String::new()));
    }
}

#[test]
fn a_flag_does_not_hide_a_field_that_comes_twice() {
    let folder = tempfile::tempdir().unwrap();
    let order = ORDER.replacen('{', r#"{"machine": {"kerf": 3}, "machine": {}, "#, 1);
    let (status, error) = solve(folder.path(), &order, "");
    assert!(status == 1 && error.contains("/machine: is given twice"), "{error}");
}

#[test]
fn the_table_fits_100_columns_and_cuts_no_name_short() {
    let material = "Aluminium EN AW-6060 T66, anodised E6/EV1, thermal break profile 76 × 52 × 1.8";
    let name = |row| format!("Transom-{row}-of-the-north-stair");
    let item =
        |row| json!({"id": name(row), "material": material, "length": 2 + row, "quantity": 1});
    let order = json!({"items": (0..12).map(item).collect::<Value>()});
    let (status, table) = solve(tempfile::tempdir().unwrap().path(), &order.to_string(), "");
    assert_eq!(status, 0, "{table}");
    assert!(table.lines().all(|line| line.chars().count() <= 100), "{table}");
    assert!(table.contains(material) && (0..12).all(|row| table.contains(&name(row))), "{table}");
}

#[test]
fn a_flag_that_would_have_no_effect_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let (status, table) = solve(folder.path(), ORDER, "--material ash");
    assert!(status == 0 && table.contains("ash") && !table.contains("oak"), "{table}");
    let (status, error) = solve(folder.path(), ORDER, "--barcode qr --output plan.pdf");
    assert!(status != 0 && error.contains("--barcode"), "{error}");
}

#[test]
fn a_plan_that_was_only_checked_is_not_called_a_search_s() {
    let order = json!({
        "items": [{"length": 40, "quantity": 1}],
        "start_from": [{"stock_row": 0, "repeat": 1, "cuts": [{"length": 40, "count": 1}]}],
    });
    let folder = tempfile::tempdir().unwrap();
    let (_, table) = solve(folder.path(), &order.to_string(), "--algorithm none");
    assert!(table.contains("with no search") && !table.contains("proved"), "{table}");
}
