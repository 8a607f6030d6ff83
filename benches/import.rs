//! Times a list of 50,000 rows on its way in, in each kind of file, and its plan on the way out: the
//! real binary on loopback, from the first byte sent to the last byte of the answer.

#[path = "../tests/common/mod.rs"]
mod common;

use std::time::{Duration, Instant};

use reqwest::blocking::RequestBuilder;
use rust_xlsxwriter::{Workbook, XlsxError};
use serde_json::{Value, json};

const ROWS: u32 = 50_000;
const RUNS: usize = 5;

/// The label, length and quantity of each row, with 4,000 different lengths.
fn rows() -> impl Iterator<Item = (String, f64, u32)> {
    (0..ROWS).map(|row| (format!("Träger {row}"), 300.5 + f64::from(row * 7 % 4000), 1 + row % 60))
}

fn text(header: &str, line: impl Fn(String, f64, u32) -> String) -> String {
    let lines = rows().map(|(label, length, quantity)| line(label, length, quantity));
    std::iter::once(header.to_owned()).chain(lines).collect()
}

fn workbook() -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().write_row(0, 0, ["Part", "Length", "Qty"])?;
    for (row, (label, length, quantity)) in (1..).zip(rows()) {
        sheet.write(row, 0, label)?.write(row, 1, length)?.write(row, 2, quantity)?;
    }
    workbook.save_to_buffer()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let plain = text("id,length,quantity\n", |label, length, quantity| {
        format!("{label},{length},{quantity}\n")
    });
    let german = text("Teil;Länge;Anzahl\r\n", |label, length, quantity| {
        format!("{label};{length} mm;{quantity} Stk\r\n").replace('.', ",")
    });
    let typed = text("", |label, length, quantity| format!("{label}: {length} x {quantity}\n"));
    let files = [
        ("CSV, UTF-8", plain.into_bytes()),
        (
            "CSV, windows-1252, units in cells",
            encoding_rs::WINDOWS_1252.encode(&german).0.into_owned(),
        ),
        ("typed text", typed.into_bytes()),
        ("XLSX", workbook()?),
    ];
    let server = common::Server::start(&[]);
    println!(
        "{:<44}{:>8}{:>12}{:>12}",
        format!("{ROWS} rows, {RUNS} runs"),
        "kB",
        "median ms",
        "slowest ms"
    );
    let mut order = Value::Null;
    for (name, bytes) in files {
        let request =
            || server.post("/orders/import?stock_length=12000&kerf=3").body(bytes.clone());
        let (answer, times) = timed(request)?;
        order = serde_json::from_slice::<Value>(&answer)?["order"].take();
        assert_eq!(order["items"].as_array().map(Vec::len), Some(ROWS as usize));
        report(&format!("import {name}"), bytes.len(), &times);
    }
    order["search"] = json!({"time_limit_ms": 1000});
    let job = server.solve(&order)["job_id"].as_str().map(str::to_owned).ok_or("no job")?;
    for format in ["csv", "xlsx", "pdf"] {
        let (file, times) =
            timed(|| server.get(&format!("/jobs/{job}/plans/recommended?format={format}")))?;
        report(&format!("export {format}"), file.len(), &times);
    }
    Ok(())
}

/// The last answer, and the times from the shortest to the longest.
fn timed(request: impl Fn() -> RequestBuilder) -> reqwest::Result<(Vec<u8>, Vec<Duration>)> {
    let (mut answer, mut times) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        let (request, start) = (request(), Instant::now());
        answer = request.send()?.error_for_status()?.bytes()?.into();
        times.push(start.elapsed());
    }
    times.sort();
    Ok((answer, times))
}

fn report(name: &str, bytes: usize, times: &[Duration]) {
    let (median, slowest) = (times[RUNS / 2].as_millis(), times[RUNS - 1].as_millis());
    println!("{name:<44}{:>8}{median:>12}{slowest:>12}", bytes / 1000);
}
