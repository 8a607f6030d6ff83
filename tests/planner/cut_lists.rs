//! The import route, and `cutfront solve` on a cut list.

use std::path::{Path, PathBuf};
use std::process::Output;

use serde_json::{Value, json};

use crate::common::{Server, cutfront};

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/planner/cut-lists").join(name)
}

fn import(server: &Server, query: &str, body: impl Into<Vec<u8>>) -> (u16, Value) {
    let answer = server.post(&format!("/orders/import?{query}")).body(body.into()).send().unwrap();
    (answer.status().as_u16(), answer.json().unwrap())
}

fn import_sample(server: &Server, query: &str, name: &str) -> (u16, Value) {
    import(server, query, std::fs::read(sample(name)).unwrap())
}

fn solve(name: &str, flags: &str) -> Output {
    cutfront()
        .arg("solve")
        .arg(sample(name))
        .args(["--iterations", "1"])
        .args(flags.split_whitespace())
        .output()
        .unwrap()
}

fn rows(items: &Value, count: &str) -> Value {
    items
        .as_array()
        .unwrap()
        .iter()
        .map(|item| json!([item["id"], item["length"], item[count]]))
        .collect()
}

#[test]
fn every_sample_is_read_as_expected() {
    let server = Server::start(&[]);
    let expected: Value =
        serde_json::from_slice(&std::fs::read(sample("expected.json")).unwrap()).unwrap();
    for (name, case) in expected.as_object().unwrap() {
        let (status, answer) = import_sample(&server, case["query"].as_str().unwrap(), name);
        if case["refused"].is_null() {
            assert_eq!(status, 200, "{name}: {answer}");
            assert_eq!(rows(&answer["order"]["items"], "quantity"), case["items"], "{name}");
        } else {
            assert_eq!((status, &answer["code"]), (422, &json!("unreadable_cut_list")), "{name}");
        }
    }
}

#[test]
fn a_refusal_names_the_place_and_the_choices_that_settle_it() {
    let server = Server::start(&[]);
    let (_, bad) = import_sample(&server, "", "bad-cell.csv");
    let cause = "line 3, column B (\"length\"): the length \"see drawing\" is not a number";
    assert_eq!(bad["mistakes"], json!([{"line": 3, "detail": cause, "choices": []}]));
    assert!(bad["detail"].as_str().unwrap().contains(cause));

    let (_, doubtful) = import_sample(&server, "", "two-readings.csv");
    assert!(
        doubtful["detail"]
            .as_str()
            .unwrap()
            .contains("1200 and 1.2; choose with decimal=comma or decimal=point")
    );
    assert_eq!(
        doubtful["mistakes"][0]["choices"][1],
        json!({"parameter": "decimal", "value": "point"})
    );
    let (_, settled) = import_sample(&server, "decimal=point", "two-readings.csv");
    assert_eq!(
        rows(&settled["order"]["items"], "quantity"),
        json!([["A", 1200, 4], ["B", 2400, 2]])
    );
}

#[test]
fn an_imported_order_has_stock_for_each_material_and_can_be_submitted() {
    let server = Server::start(&[]);
    let list = "Profile;Length;Qty\nL 40;2000;2\nU 80;1000;3\nTotal;;5";
    let (_, answer) = import(&server, "stock_length=6%20m&kerf=3.175", list);
    let mut order = answer["order"].clone();
    assert_eq!(order["machine"]["kerf"], json!(3.175));
    let notes = [
        "Column A (\"Profile\") names materials. Each is cut from its own stock.",
        "Line 4 (\"Total 5\") was skipped: it is a totals row.",
    ];
    assert_eq!(answer["notes"], json!(notes));
    order["search"] = json!({"iterations": 1});
    let used = server.solve(&order)["plans"][0]["stock_used"].clone();
    assert_eq!(rows(&used, "material"), json!([["1", 6000, "L 40"], ["2", 6000, "U 80"]]));
}

#[test]
fn a_fault_of_the_order_names_its_line_and_a_wrong_query_its_parameter() {
    let server = Server::start(&[]);
    let (status, answer) = import_sample(&server, "stock_length=2000", "german-excel.csv");
    assert_eq!(status, 422);
    assert!(answer["errors"][0]["detail"].as_str().unwrap().starts_with("line 7: "), "{answer}");
    let (status, answer) = import_sample(&server, "kref=3", "clean.csv");
    assert_eq!((status, &answer["code"]), (422, &json!("invalid_parameter")));
    assert!(answer["detail"].as_str().unwrap().contains("`kref`"));
}

#[test]
fn a_list_may_come_as_the_file_of_a_form() {
    let server = Server::start(&[]);
    let send = |field: &str| {
        let part = format!("Content-Disposition: form-data; name=\"{field}\"; filename=\"a.csv\"");
        let request = server
            .post("/orders/import")
            .header("content-type", "multipart/form-data; boundary=edge");
        request.body(format!("--edge\r\n{part}\r\n\r\n830 x 8\r\n--edge--\r\n")).send().unwrap()
    };
    let answer: Value = send("file").json().unwrap();
    assert_eq!(rows(&answer["order"]["items"], "quantity"), json!([["1", 830, 8]]));
    assert_eq!(send("list").status(), 400);
}

#[test]
fn solve_reads_a_cut_list_and_keeps_its_notes_out_of_the_plan() {
    let output =
        solve("german-excel.csv", "--stock 6000 --kerf 3 --max-surplus-percent 0 --format json");
    let front: Value = serde_json::from_slice(&output.stdout).unwrap();
    let expected = json!([["Träger", 1250.5, 40], ["Stütze", 830, 80], ["Riegel", 2400, 6]]);
    assert_eq!(rows(&front["plans"][0]["items"], "produced"), expected);
    assert!(
        String::from_utf8_lossy(&output.stderr)
            .contains("note: Line 8 (\"Summe 126\") was skipped")
    );
}

#[test]
fn solve_names_the_flag_that_a_cut_list_needs() {
    let cases = [
        ("two-readings.csv", "--stock 6000", "--decimal comma or --decimal point"),
        ("clean.csv", "", "--stock 6000"),
    ];
    for (name, flags, advice) in cases {
        let output = solve(name, flags);
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains(advice), "{output:?}");
    }
    assert!(solve("two-readings.csv", "--stock 6000 --decimal point").status.success());
}
