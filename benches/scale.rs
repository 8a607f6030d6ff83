//! The search on very large orders, on two threads, on small orders, and against its time limit.
//! Prints Markdown. Each order is solved in a process of its own, whose peak memory Linux reports.

use std::collections::BTreeSet;
use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use clap::Parser;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde::Deserialize;
use serde_json::{Value, json};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Of the large orders, in tenths of a millimetre.
const STOCK_LENGTH: u64 = 120_000;
const KERF: u64 = 32;

#[derive(Parser)]
struct Options {
    /// The time limit of the large orders. Threads get a tenth of it, and shop orders a twentieth
    #[arg(long, default_value_t = 10_000)]
    time_ms: u64,
    /// How many shop orders to prove
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u64).range(1..))]
    shop_orders: u64,
    /// Solve the order on standard input
    #[arg(long, hide = true)]
    child: bool,
    /// `cargo bench` passes this, and `cargo test` does not
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Deserialize)]
struct Front {
    complete: bool,
    search: Search,
    plans: Vec<Point>,
}

#[derive(Deserialize)]
struct Search {
    iterations: f64,
    elapsed_ms: f64,
}

#[derive(Deserialize)]
struct Point {
    objects: u64,
}

/// The process's own figures, which include reading the order and writing the front.
#[derive(Deserialize)]
struct Usage {
    milliseconds: f64,
    megabytes: Option<u64>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    if options.child {
        solve_here()?;
    } else if options.bench {
        large_orders(options.time_ms)?;
        threads(options.time_ms / 10)?;
        shop_orders(options.shop_orders, options.time_ms / 20)?;
        overruns()?;
    }
    Ok(())
}

fn large_orders(time_ms: u64) -> Result<()> {
    println!("Lengths of 200.0 to 4,500.0, stock of 12,000, kerf 3.2, one thread, {time_ms} ms.");
    println!("The first plan is the whole answer to the same order with a limit of 1 ms.\n");
    println!(
        "| lengths | quantities | objects | length bound | gap, % | first plan, ms | search, ms | answer, ms | peak MB |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (lengths, times) in [(2_000, 1), (5_000, 1), (5_000, 1_000)] {
        let (order, bound) = large_order(lengths, times);
        let first = solve(&order, 1, 1)?.1.milliseconds;
        let (front, Usage { milliseconds, megabytes }) = solve(&order, time_ms, 1)?;
        let objects = front.plans.last().ok_or("no plan")?.objects;
        println!(
            "| {lengths} | {times} to {} | {objects} | {bound} | {:.3} | {first:.0} | {} | {milliseconds:.0} | {} |",
            60 * times,
            100.0 * (objects - bound) as f64 / bound as f64,
            front.search.elapsed_ms,
            megabytes.map_or("unknown".to_owned(), |megabytes| megabytes.to_string()),
        );
    }
    Ok(())
}

/// Offspring differ in size, and each seed leads to another mix of them, so one run says little.
fn threads(time_ms: u64) -> Result<()> {
    println!(
        "\nA CUTGEN1 order of 40 short lengths (class 6); means of 8 seeds, {time_ms} ms each.\n"
    );
    let mut order = cutgen_order()?;
    let (mut one, mut two) = (0.0, 0.0);
    for seed in 1..=8 {
        order["search"] = json!({"seed": seed});
        for (threads, mean) in [(1, &mut one), (2, &mut two)] {
            let search = solve(&order, time_ms, threads)?.0.search;
            *mean += 1e3 * search.iterations / search.elapsed_ms / 8.0;
        }
    }
    println!("| offspring a second, one thread | two threads | ratio |\n|--:|--:|--:|");
    println!("| {one:.0} | {two:.0} | {:.2} |", two / one);
    Ok(())
}

fn shop_orders(count: u64, time_ms: u64) -> Result<()> {
    println!("\nShop orders of 10 lengths of 300 to 3,000, stock of 6,000, kerf 3, one thread.");
    println!("The median is of all orders, the unproved too.\n");
    println!(
        "| quantities | orders | proved whole in {time_ms} ms | median, ms |\n|--:|--:|--:|--:|"
    );
    for most in [10, 40] {
        let time = |seed| {
            let (front, usage) = solve(&shop_order(seed, most), time_ms, 1)?;
            Ok(if front.complete { usage.milliseconds } else { f64::INFINITY })
        };
        let times: Vec<f64> = (0..count).map(time).collect::<Result<_>>()?;
        let proved = times.iter().filter(|time| time.is_finite()).count();
        let median = match median(times) {
            f64::INFINITY => format!("over {time_ms}"),
            time => format!("{time:.1}"),
        };
        println!("| 1 to {most} | {count} | {proved} | {median} |");
    }
    Ok(())
}

fn overruns() -> Result<()> {
    println!("\nMilliseconds past the time limit, on one thread. Below 0 is early.\n");
    println!("| lengths | limit, ms | end of the search | answer written |\n|--:|--:|--:|--:|");
    let orders =
        [(40, cutgen_order()?), (300, large_order(300, 1).0), (5_000, large_order(5_000, 1).0)];
    for (lengths, order) in orders {
        for limit in [100, 1_000] {
            let (front, usage) = solve(&order, limit, 1)?;
            let [search, answer] =
                [front.search.elapsed_ms, usage.milliseconds].map(|time| time - limit as f64);
            println!("| {lengths} | {limit} | {search:.0} | {answer:.0} |");
        }
    }
    Ok(())
}

/// With the fewest objects that its length allows.
fn large_order(lengths: usize, times: u64) -> (Value, u64) {
    let (mut random, mut tenths) = (Xoshiro256PlusPlus::seed_from_u64(1), BTreeSet::new());
    while tenths.len() < lengths {
        tenths.insert(random.random_range(2_000..=45_000));
    }
    let rows: Vec<(u64, u64)> =
        tenths.into_iter().map(|length| (length, times * random.random_range(1..=60))).collect();
    let total: u64 = rows.iter().map(|(length, quantity)| (length + KERF) * quantity).sum();
    let millimetres = |tenths: u64| tenths as f64 / 10.0;
    let item = |&(length, quantity): &(u64, u64)| json!({"length": millimetres(length), "quantity": quantity});
    let order = json!({
        "stock": [{"length": millimetres(STOCK_LENGTH)}],
        "items": rows.iter().map(item).collect::<Vec<_>>(),
        "machine": {"kerf": millimetres(KERF)},
    });
    (order, total.div_ceil(STOCK_LENGTH + KERF))
}

fn shop_order(seed: u64, most_quantity: u64) -> Value {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let item = |_| {
        let length = random.random_range(300..=3_000);
        json!({"length": length, "quantity": random.random_range(1..=most_quantity)})
    };
    let items: Vec<Value> = (0..10).map(item).collect();
    json!({"stock": [{"length": 6_000}], "items": items, "machine": {"kerf": 3}})
}

fn cutgen_order() -> Result<Value> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cutfront"));
    Ok(serde_json::from_slice(&command.args(["generate", "--class", "6"]).output()?.stdout)?)
}

fn solve(order: &Value, time_ms: u64, threads: usize) -> Result<(Front, Usage)> {
    let mut order = order.clone();
    let seed = order["search"]["seed"].as_u64().unwrap_or(1);
    order["search"] = json!({"time_limit_ms": time_ms, "threads": threads, "seed": seed});
    let mut child = Command::new(std::env::current_exe()?)
        .arg("--child")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    child.stdin.take().ok_or("no pipe")?.write_all(order.to_string().as_bytes())?;
    Ok(serde_json::from_slice(&child.wait_with_output()?.stdout)?)
}

/// Prints the front and the [`Usage`] as a JSON array.
fn solve_here() -> Result<()> {
    let order = io::read_to_string(io::stdin())?;
    let (start, mut output) = (Instant::now(), BufWriter::new(io::stdout().lock()));
    write!(output, "[")?;
    serde_json::to_writer(&mut output, &cutfront::solve(order)?)?;
    let milliseconds = start.elapsed().as_secs_f64() * 1e3;
    write!(output, ",{}]", json!({"milliseconds": milliseconds, "megabytes": peak_megabytes()}))?;
    Ok(output.flush()?)
}

fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(peak.trim_end_matches("kB").trim().parse::<u64>().ok()? * 1024 / 1_000_000)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
