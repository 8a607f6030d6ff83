//! What is too large, too deep, too slow or too many is refused, and the service lives on.

use std::io::{Read, Write};
use std::net::TcpStream;

use crate::*;

/// Sends these bytes and no more, and returns all that comes until the server hangs up.
fn send_raw(server: &Server, request: &str) -> String {
    let mut stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    stream.write_all(request.as_bytes()).unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).unwrap();
    answer
}

/// With 1 GiB of data and 60 s of processor time.
fn capped_server() -> Server {
    Server::start_after("ulimit -d 1048576 && ulimit -t 60", &["--workers", "0"])
}

#[test]
fn an_order_past_a_limit_is_refused_under_a_cap_on_memory_and_time() {
    let server = capped_server();
    let rows = |count: u64, distinct: u64| -> Value {
        (0..count).map(|row| json!({"length": 1 + row % distinct, "quantity": 1})).collect()
    };
    let long_stock = json!([{"length": 10_000}]);
    let orders = [
        json!({"stock": long_stock, "items": rows(50_001, 10)}),
        json!({"stock": long_stock, "items": rows(5_001, 5_001)}),
        json!({"stock": rows(2_001, 2_001), "items": rows(1, 1)}),
        tiny_order_with("stock", json!([{"length": 10_000_001}])),
        tiny_order_with("items", json!([{"length": 1, "quantity": 100_000_001}])),
        tiny_order_with("search", json!({"time_limit_ms": 600_001})),
    ];
    for order in orders {
        problem(server.post("/jobs").json(&order), 422, "limit_exceeded");
    }
    problem(server.post("/jobs").body("[".repeat(1 << 20)), 400, "not_json");
    let zeros =
        format!(r#"{{"stock": [{{"length": 1}}], "items": [{}0]}}"#, "0,".repeat(8_000_000));
    assert_eq!(server.post("/jobs").body(zeros).send().unwrap().status(), 422);
    server.submit(&json!({"stock": long_stock, "items": rows(50_000, 5_000)}));
}

#[test]
fn a_body_past_16_mib_is_refused_whether_or_not_its_size_is_announced() {
    let server = capped_server();
    let mut body = tiny_order().to_string().into_bytes();
    body.resize(16 << 20, b' ');
    answer(server.post("/orders/validate").body(body.clone()), 200);
    body.push(b' ');
    problem(server.post("/jobs").body(body.clone()), 413, "body_too_large");
    let chunked = reqwest::blocking::Body::new(std::io::Cursor::new(body));
    problem(server.post("/jobs").body(chunked), 413, "body_too_large");
    let head = "POST /jobs HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 99999999999\r\n\r\n";
    assert!(send_raw(&server, head).starts_with("HTTP/1.1 413"));
}

#[test]
fn a_caller_that_sends_all_of_a_large_body_before_it_reads_learns_why_it_is_refused() {
    let server = Server::start(&["--api-keys", "erp:secret-of-the-erp-0001"]);
    let body = " ".repeat(17 << 20);
    for (path, header, code) in [
        ("/jobs", "X-API-Key: mistyped", "unauthorized"),
        ("/jobs", "Origin: null", "forbidden_origin"),
        ("/job", "Accept: */*", "not_found"),
        ("/jobs", "X-API-Key: secret-of-the-erp-0001", "body_too_large"),
    ] {
        let head = format!("POST {path} HTTP/1.1\r\nHost: localhost\r\n{header}\r\n");
        let said =
            send_raw(&server, &format!("{head}Content-Length: {}\r\n\r\n{body}", body.len()));
        assert!(said.contains(code), "{said}");
    }
}

#[test]
fn a_slow_sender_is_cut_off() {
    let server = Server::start(&["--read-timeout-seconds", "0.3"]);
    assert_eq!(send_raw(&server, "POST /jobs HTTP/1.1\r\nHost: local"), "");
    let stalled =
        send_raw(&server, "POST /jobs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{");
    assert!(
        stalled.starts_with("HTTP/1.1 408") && stalled.contains("request_timeout"),
        "{stalled}"
    );
}

#[test]
fn a_full_queue_refuses_new_orders_but_not_a_retry() {
    let server = Server::start(&["--workers", "0", "--max-queued", "2"]);
    let keyed = tiny_order_with("idempotency_key", "PO-1");
    let (first, second) = (server.submit(&keyed), server.submit(&tiny_order()));
    problem(server.post("/jobs").json(&tiny_order()), 429, "queue_full");
    assert_eq!(server.submit(&keyed), first);
    answer(server.post(&format!("{second}/cancel")), 200);
    server.submit(&tiny_order());
}

#[test]
fn streams_past_the_limit_are_refused_until_one_is_closed() {
    let server = Server::start(&["--workers", "0", "--max-streams", "2"]);
    let job = server.submit(&tiny_order());
    let open = [jobs::events(&server, &job), jobs::events(&server, &job)];
    problem(server.get(&format!("{job}/events")), 429, "too_many_streams");
    let wait = || server.get(&format!("{job}/front?wait=0.01"));
    problem(wait(), 429, "too_many_streams");
    server.read(&format!("{job}/front"));
    drop(open);
    eventually("a free stream", || wait().send().unwrap().error_for_status().ok());
}

#[test]
fn the_cap_on_search_time_also_holds_for_an_order_that_counts_iterations() {
    let server = Server::start(&["--max-search-seconds", "0.2"]);
    let mut order = endless_order();
    problem(server.post("/jobs").json(&order), 422, "limit_exceeded");
    order["search"]["time_limit_ms"] = Value::Null;
    assert_eq!(server.solve(&order)["search"]["stopped_by"], "time_limit");
}

#[test]
#[cfg(target_os = "linux")]
fn a_caller_that_stops_reading_is_cut_off() {
    let server = Server::start(&["--read-timeout-seconds", "0.1"]);
    let mut stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
    let request = "GET /docs/swagger-ui-bundle.js HTTP/1.1\r\nHost: localhost\r\n\r\n";
    stream.write_all(request.repeat(50).as_bytes()).unwrap();
    eventually("the end of the connection", || stream.write_all(request.as_bytes()).err());
}
