//! Several services on one PostgreSQL database.

use crate::database::Database;
use crate::*;

/// `stop` is abrupt, like a crash. Tests that call this cannot run beside others on the cluster.
pub fn postgres_control(action: &str) {
    let control = std::env::var("TEST_POSTGRES_CTL").expect("run through .ci/with-postgres");
    assert!(Command::new(control).arg(action).status().unwrap().success());
}

#[test]
#[ignore = "needs PostgreSQL: run through .ci/with-postgres"]
fn replicas_start_together_and_any_of_them_serves_wait_events_and_cancel() {
    let database = Database::postgres();
    let [api, other_api, _worker] = std::thread::scope(|scope| {
        let database = &database;
        let start = |workers| scope.spawn(move || database.serve(&["--workers", workers]));
        ["0", "0", "1"].map(start).map(|thread| thread.join().unwrap())
    });
    let done = api.submit(&tiny_order());
    assert_eq!(other_api.final_front(&done)["status"], "succeeded");

    let job = api.submit(&endless_order());
    let mut stream = jobs::events(&other_api, &job);
    stream.find(|(name, front)| name == "front" && front["plans"] != json!([])).unwrap();
    answer(api.post(&format!("{job}/cancel")), 200);
    assert_eq!(stream.last().unwrap().1["status"], "cancelled");

    assert_eq!(api.delete(&done).send().unwrap().status(), 204);
    let summary = || other_api.get(&format!("{done}/front?detail=summary")).send().unwrap();
    eventually("the deletion", || (summary().status() == 404).then_some(()));
}

#[test]
#[ignore = "needs PostgreSQL: run through .ci/with-postgres"]
fn an_absent_database_gives_503_and_the_service_recovers_by_itself() {
    let (database, unmigrated) = (Database::postgres(), Database::postgres());
    let running = database.serve(&[]);
    let job = running.submit(&order_that_takes(1000));
    postgres_control("stop");
    let started_without = unmigrated.serve(&[]);
    for server in [&running, &started_without] {
        problem(server.post("/jobs").json(&tiny_order()), 503, "database_unavailable");
        problem(server.get("/readyz"), 503, "database_unavailable");
        server.read("/healthz");
    }
    postgres_control("start");
    for server in [&running, &started_without] {
        eventually("readiness", || server.get("/readyz").send().unwrap().error_for_status().ok());
        server.solve(&tiny_order());
    }
    assert_eq!(running.final_front(&job)["status"], "succeeded");
}

#[test]
#[ignore = "needs PostgreSQL: run through .ci/with-postgres"]
fn a_wrong_password_stops_the_service_and_is_not_quoted() {
    let url = Database::postgres().url.replace('@', "-mistyped@");
    let said = refusal(&["--database", &url]);
    assert!(
        said.contains("password authentication failed") && !said.contains("mistyped"),
        "{said}"
    );
}
