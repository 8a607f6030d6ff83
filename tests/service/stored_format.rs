//! `data/format-1.db` was left behind by a killed cutfront 0.1.0, and `data/format-1.json` holds
//! what that version answered. Never make them anew: add a pair for each later format.

use crate::database::Database;
use crate::*;

/// Later versions may add fields, but not change any.
fn holds(found: &Value, expected: &Value) -> bool {
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => (expected.iter())
            .all(|(name, expected)| found.get(name).is_some_and(|found| holds(found, expected))),
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| holds(a, b))
        }
        _ => found == expected,
    }
}

#[test]
fn a_database_of_format_1_opens_answers_as_before_and_goes_on() {
    let database = Database::sqlite();
    let file = database.url.trim_start_matches("sqlite://");
    std::fs::write(file, include_bytes!("data/format-1.db")).unwrap();
    let record: Value = serde_json::from_str(include_str!("data/format-1.json")).unwrap();
    let job = |state: &str| record[state].as_str().unwrap();

    let server = database.serve(&[]);
    for (path, expected) in record["answers"].as_object().unwrap() {
        let found = server.read(path);
        assert!(holds(&found, expected), "{path}: {found}");
    }
    let sheet = server.get(&format!("{}/plans/recommended?format=csv", job("succeeded")));
    assert_eq!(sheet.send().unwrap().status(), 200);

    assert_eq!(server.submit(&record["queued_order"]), job("queued"));
    assert_eq!(server.final_front(job("queued"))["status"], "succeeded");
    let resumed = server.final_front(job("running"));
    assert!(resumed["status"] == "succeeded" && is_no_worse(&resumed, &record["running_front"]));
}
