//! The orders of `docs/orders.md` and of `examples/` do what is said of them.

use serde_json::{Value, json};

use crate::{list, points};

/// Each JSON block of the page is an order. A line with its front or its error code follows.
#[test]
fn every_order_in_the_manual_gives_the_answer_printed_under_it() {
    let page = include_str!("../../docs/orders.md").replace('\r', "");
    let examples: Vec<_> = page.split("```json\n").skip(1).collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let (order, text) = example.split_once("```\n").unwrap();
        let answer = match cutfront::solve(order) {
            Ok(front) => format!("Front: `{}`", points(&serde_json::to_value(front).unwrap())),
            Err(error) => format!("No plan: `{}`", error.code()),
        };
        assert!(text.trim_start().starts_with(&answer), "{order}gives {answer}");
    }
}

#[test]
fn every_example_order_gets_a_choice_of_plans() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let paths: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "json")).collect();
    assert!(paths.len() >= 4);
    for path in paths {
        let mut order: Value = std::fs::read_to_string(&path).unwrap().parse().unwrap();
        order["search"] = json!({"iterations": 50, "threads": 1});
        let front = serde_json::to_value(cutfront::solve(order.to_string()).unwrap()).unwrap();
        assert!(list(&front["plans"]).len() > 1, "{}", path.display());
    }
}
