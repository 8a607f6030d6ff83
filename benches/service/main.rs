//! Times the real service on loopback, in about a minute. With `TEST_POSTGRES_URL` set, as
//! `.ci/with-postgres` does, it runs on PostgreSQL instead of SQLite.

#[path = "../../tests/common/mod.rs"]
mod common;
mod connection;
#[path = "../../tests/service/database.rs"]
mod database;

use std::time::{Duration, Instant};

use common::Server;
use connection::Connection;
use database::Database;
use serde_json::{Value, json};

const TINY: &str = r#"{"stock": [{"length": 1000}],
    "items": [{"length": 600, "quantity": 2}, {"length": 200, "quantity": 4}]}"#;
const QUIET: [&str; 2] = ["--log-level", "warn"];

fn main() {
    small_orders();
    busy_workers();
    let databases = [10_000, 100_000].map(filled);
    // In this sequence, or only the smaller database would be in the system's cache for the comparison.
    many_jobs(&databases);
    finished_fronts(&databases[0]);
    large_order();
}

fn new_database() -> Database {
    match std::env::var_os("TEST_POSTGRES_URL") {
        Some(_) => Database::postgres(),
        None => Database::sqlite(),
    }
}

/// Twenty lengths, searched by the paper's method, which uses all the time it is given.
fn shop_order(milliseconds: u64) -> Value {
    let item = |row: u64| json!({"length": 310 + 97 * row, "quantity": 11 + row * 7 % 23});
    let search =
        json!({"algorithm": "moga", "iterations": 100_000_000, "time_limit_ms": milliseconds});
    json!({"stock": [{"length": 6000}], "items": (0..20).map(item).collect::<Vec<_>>(), "search": search})
}

fn small_orders() {
    let database = new_database();
    let server = database.serve(&["--max-queued", "1000000"]);
    let mut connection = Connection::to(&server);
    let times = timings(200, |_| {
        let job = connection.submit(TINY);
        assert!(connection.get(&format!("{job}/front?wait=10")).contains(r#""final":true"#));
    });
    println!(
        "tiny order, POST to final front: median {:.2} ms, p99 {:.2} ms",
        times[100], times[198]
    );
    for callers in [1, 16] {
        let rate = rate(&server, callers, |connection, _| drop(connection.submit(TINY)));
        println!(
            "durable submissions, {callers} at a time, workers solving them: {rate:.0} a second"
        );
    }
}

fn busy_workers() {
    let database = new_database();
    let cores = std::thread::available_parallelism().unwrap().get();
    let server = database.serve(&["--workers", &cores.to_string()]);
    let jobs: Vec<_> = (0..cores).map(|_| server.submit(&shop_order(120_000))).collect();
    let mut connection = Connection::to(&server);
    std::thread::sleep(Duration::from_millis(300));
    let polls =
        timings(2000, |turn| assert!(connection.get(&jobs[turn % cores]).contains(r#""running""#)));
    let order = shop_order(1000).to_string();
    let posts = timings(500, |_| drop(connection.submit(&order)));
    println!(
        "every core searching, status poll: median {:.2} ms, p99 {:.2} ms",
        polls[1000], polls[1980]
    );
    println!(
        "every core searching, POST /jobs: median {:.2} ms, p99 {:.2} ms",
        posts[250], posts[495]
    );
}

/// One job is really solved, and copied to make `jobs` finished ones. Their fronts are stored in
/// summary, to keep the files to a few hundred megabytes.
fn filled(jobs: usize) -> Database {
    let database = new_database();
    database.serve(&QUIET).solve(&shop_order(200));
    database.sql(&format!(
        "CREATE TEMPORARY TABLE copies AS
            WITH RECURSIVE numbers (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < {jobs})
            SELECT '00000000-0000-7000-8000-' || (100000000000 + n) AS copy FROM numbers;
        INSERT INTO jobs (id, owner, status, revision, turn, order_format, order_hash, reference_hash,
                created_at, started_at, finished_at, attempts, progress, echo)
            SELECT copy, owner, status, revision, turn, order_format, order_hash, copy,
                created_at, started_at, finished_at, attempts, progress, echo FROM jobs, copies;
        INSERT INTO orders SELECT copy, document FROM orders, copies;
        INSERT INTO fronts SELECT copy, format, edition, summary, summary FROM fronts, copies"
    ));
    database
}

/// The path of one of the first `jobs` copies. Turns that follow each other lie far apart.
fn copy(turn: usize, jobs: usize) -> String {
    format!("/jobs/00000000-0000-7000-8000-{}", 100_000_000_000 + turn * 7919 % jobs)
}

fn finished_fronts(database: &Database) {
    let server = database.serve(&QUIET);
    let tag =
        server.get(&format!("{}/front", copy(0, 1))).send().unwrap().headers()["etag"].clone();
    let health = rate(&server, 8, |connection, _| drop(connection.get("/healthz")));
    println!("/healthz, 8 at a time: {health:.0} a second");
    for jobs in [100, 10_000] {
        let front = |turn| format!("{}/front", copy(turn, jobs));
        let summaries = rate(&server, 8, |connection, turn| {
            connection.get(&format!("{}?detail=summary", front(turn)));
        });
        let unchanged = rate(&server, 8, |connection, turn| {
            connection.get_unchanged(&front(turn), tag.to_str().unwrap());
        });
        for (name, rate) in [("summary", summaries), ("304", unchanged)] {
            let share = rate / health;
            println!(
                "finished fronts of {jobs} jobs in turn, {name}: {rate:.0} a second, {share:.2} of /healthz"
            );
        }
    }
}

fn many_jobs(databases: &[Database; 2]) {
    let servers = databases.each_ref().map(|database| database.serve(&QUIET));
    std::thread::sleep(Duration::from_secs(2));
    println!("idle with 100,000 jobs: {} resident", memory(&servers[1], "VmRSS:"));

    type Step = fn(&mut Connection, String) -> String;
    let steps: [(&str, Step); 6] = [
        ("queue, claim and end a tiny order", |connection, _| {
            let job = connection.submit(TINY);
            connection.get(&format!("{job}/front?wait=10"))
        }),
        ("poll a job", |connection, job| connection.get(&job)),
        ("poll a front", |connection, job| connection.get(&format!("{job}/front"))),
        ("list from a cursor", |connection, job| {
            connection.get(&job.replace("/jobs/", "/jobs?cursor="))
        }),
        ("list by status", |connection, _| connection.get("/jobs?status=failed")),
        ("list by reference", |connection, _| {
            connection.get("/jobs?reference=PO-1&status=succeeded")
        }),
    ];
    for (name, step) in steps {
        let [fewer, more] =
            [(&servers[0], 10_000), (&servers[1], 100_000)].map(|(server, jobs)| {
                let mut connection = Connection::to(server);
                timings(300, |turn| drop(step(&mut connection, copy(turn, jobs))))[150]
            });
        let ratio = more / fewer;
        println!(
            "{name}: median {fewer:.2} ms with 10,000 jobs, {more:.2} ms with 100,000, ratio {ratio:.2}"
        );
    }
}

/// As many different lengths as an order may have, searched for the default time.
fn large_order() {
    let database = new_database();
    let server = database.serve(&QUIET);
    let item =
        |row: u64| json!({"length": 2000 + row * 7919 % 43_000, "quantity": 1 + row * 37 % 60});
    let items: Vec<_> = (0..5000).map(item).collect();
    server.solve(&json!({"stock": [{"length": 120_000}], "items": items, "machine": {"kerf": 32}}));
    // The runtime keeps a thread that has no work for 10 s.
    std::thread::sleep(Duration::from_secs(12));
    println!(
        "order of 5,000 lengths: {} resident at most, {} when idle for 12 s after it",
        memory(&server, "VmHWM:"),
        memory(&server, "VmRSS:")
    );
}

/// A figure that Linux keeps of the server's process.
fn memory(server: &Server, name: &str) -> String {
    let status = std::fs::read_to_string(format!("/proc/{}/status", server.process.id()));
    let kibibytes = status.ok().and_then(|status| {
        let size = status.lines().find_map(|line| line.strip_prefix(name))?;
        size.trim_end_matches("kB").trim().parse::<u64>().ok()
    });
    kibibytes.map_or("unknown".into(), |size| format!("{} MB", size * 1024 / 1_000_000))
}

/// Milliseconds, sorted. The pause makes each request wake the service, as real ones do.
fn timings(count: usize, mut step: impl FnMut(usize)) -> Vec<f64> {
    let time = |turn| {
        std::thread::sleep(Duration::from_millis(1));
        let start = Instant::now();
        step(turn);
        start.elapsed().as_secs_f64() * 1000.0
    };
    let mut times: Vec<_> = (0..count).map(time).collect();
    times.sort_by(f64::total_cmp);
    times
}

/// Steps a second, with `callers` connections that each send the next as soon as one is answered.
fn rate(server: &Server, callers: usize, step: impl Fn(&mut Connection, usize) + Sync) -> f64 {
    let (start, step) = (Instant::now(), &step);
    let steps: usize = std::thread::scope(|scope| {
        let call = |caller: usize| {
            let mut connection = Connection::to(server);
            let turns =
                (caller..).step_by(callers).take_while(move |_| start.elapsed().as_millis() < 1500);
            scope.spawn(move || turns.map(|turn| step(&mut connection, turn)).count())
        };
        let threads: Vec<_> = (0..callers).map(call).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).sum()
    });
    steps as f64 / start.elapsed().as_secs_f64()
}
