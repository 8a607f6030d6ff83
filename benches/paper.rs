//! The experiment of Araujo, Poldi and Smith (2014, section 5.2) on generated CUTGEN1 orders, for
//! `moga` and `hybrid`, and then a race against the `cut-optimizer-1d` crate. Prints Markdown.
//!
//! `cargo bench --bench paper -- --orders 100` takes all of the paper's 1,800 orders.

use std::collections::HashSet;
use std::error::Error;
use std::process::Command;
use std::time::Instant;

use clap::Parser;
use cut_optimizer_1d::{CutPiece, Optimizer, StockPiece};
use serde::Deserialize;
use serde_json::{Value, json};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CLASSES: u8 = 18;
const STOCK_LENGTH: usize = 1000;
const SEED: u64 = 1;

#[derive(Parser)]
struct Options {
    /// Orders of each class in the paper's experiment
    #[arg(long, default_value_t = 5)]
    orders: usize,
    /// The time limit of hybrid
    #[arg(long, default_value_t = 1000)]
    time_ms: u64,
    /// Orders of each class with a mean demand of 10 in the race
    #[arg(long, default_value_t = 2)]
    race_orders: usize,
    /// `cargo bench` passes this, and `cargo test` does not
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Deserialize)]
struct Order {
    items: Vec<Item>,
}

#[derive(Deserialize, serde::Serialize)]
struct Item {
    length: usize,
    quantity: usize,
}

/// What is read of a front. Every count is a float, since only means are printed.
#[derive(Deserialize)]
struct Front {
    bounds: Bounds,
    search: Search,
    plans: Vec<Point>,
}

#[derive(Deserialize)]
struct Bounds {
    setups: f64,
    material_cost: f64,
}

#[derive(Deserialize)]
struct Search {
    non_dominated: Option<f64>,
}

#[derive(Clone, Copy, Deserialize)]
struct Point {
    objects: f64,
    setups: f64,
}

fn main() -> Result<()> {
    let options = Options::parse();
    if options.bench {
        experiment(&options)?;
        race(&options)?;
    }
    Ok(())
}

fn experiment(options: &Options) -> Result<()> {
    let Options { orders, time_ms, .. } = *options;
    println!(
        "Means of {orders} orders a class, on one thread: moga for 5,000 iterations, hybrid for at most {time_ms} ms."
    );
    println!(
        "Objects and patterns are those of the plan with the fewest objects. ND counts the non-dominated"
    );
    println!(
        "individuals, and DND the distinct points among them; the archive of hybrid holds each point once.\n"
    );
    let methods = ["moga", "hybrid"].map(|method| {
        ["objects", "patterns", "ND", "DND", "s"]
            .map(|column| format!("{method} {column}"))
            .join(" | ")
    });
    let mut table =
        Table::new(&format!("optimal objects | pattern bound | {}", methods.join(" | ")));
    let mut unproved = 0;
    for class in 1..=CLASSES {
        let mut rows = Vec::new();
        for order in generate(class, orders)? {
            let moga = solve(&order, json!({"algorithm": "moga"}))?;
            let hybrid = solve(&order, json!({"time_limit_ms": time_ms}))?;
            let optimum = hybrid.0.bounds.material_cost;
            unproved += usize::from(hybrid.0.plans.iter().all(|plan| plan.objects > optimum));
            rows.push(
                [&[optimum, hybrid.0.bounds.setups][..], &columns(&moga), &columns(&hybrid)]
                    .concat(),
            );
        }
        table.add_class(class, rows);
    }
    table.finish();
    println!(
        "The optimal objects are the proved bound of hybrid. Orders where no plan met it: {unproved}.\n"
    );
    Ok(())
}

fn columns((front, seconds): &(Front, f64)) -> [f64; 5] {
    let (leanest, distinct) = (front.plans[front.plans.len() - 1], front.plans.len() as f64);
    [
        leanest.objects,
        leanest.setups,
        front.search.non_dominated.unwrap_or(distinct),
        distinct,
        *seconds,
    ]
}

fn race(options: &Options) -> Result<()> {
    println!(
        "Means of {} orders a class, on one thread. Our time is that of a whole call, JSON included, that gives a plan",
        options.race_orders
    );
    println!(
        "with no more objects and no more patterns than cut-optimizer-1d. Its time limit starts at 1 ms and doubles"
    );
    println!("until it does. Our objects and patterns are those of the leanest such plan.\n");
    let mut table =
        Table::new("its objects | its patterns | its ms | our objects | our patterns | our ms");
    let (mut ratios, mut lost) = (Vec::new(), 0);
    for class in (1..=CLASSES).step_by(2) {
        let mut rows = Vec::new();
        for order in generate(class, options.race_orders)? {
            let (rival, its_time) = solve_by_rival(&order)?;
            let Some((ours, our_time)) = catch_up(&order, rival)? else {
                lost += 1;
                continue;
            };
            ratios.push(its_time / our_time);
            rows.push(vec![
                rival.objects,
                rival.setups,
                its_time * 1e3,
                ours.objects,
                ours.setups,
                our_time * 1e3,
            ]);
        }
        table.add_class(class, rows);
    }
    table.finish();
    ratios.sort_by(f64::total_cmp);
    if let [least, .., most] = ratios[..] {
        let median = ratios[ratios.len() / 2];
        println!(
            "Its time over ours, order by order: at least {least:.0}, median {median:.0}, at most {most:.0}."
        );
    }
    println!("Orders left out because no plan of ours was as good within 4 s: {lost}.");
    Ok(())
}

fn catch_up(order: &Order, rival: Point) -> Result<Option<(Point, f64)>> {
    for doublings in 0..=12 {
        let (front, seconds) = solve(order, json!({"time_limit_ms": 1 << doublings}))?;
        let as_good = |plan: &&Point| plan.objects <= rival.objects && plan.setups <= rival.setups;
        if let Some(&plan) = front.plans.iter().rfind(as_good) {
            return Ok(Some((plan, seconds)));
        }
    }
    Ok(None)
}

fn generate(class: u8, count: usize) -> Result<Vec<Order>> {
    let arguments = ["generate".to_owned(), format!("--class={class}"), format!("--count={count}")];
    let output = Command::new(env!("CARGO_BIN_EXE_cutfront")).args(arguments).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let orders = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    Ok(orders.collect::<serde_json::Result<_>>()?)
}

/// The front, in which an object costs 1, and the seconds that it took.
fn solve(order: &Order, mut search: Value) -> Result<(Front, f64)> {
    (search["seed"], search["threads"]) = (SEED.into(), 1.into());
    let stock = json!([{"length": STOCK_LENGTH, "cost": 1}]);
    let json = json!({"stock": stock, "items": order.items, "search": search}).to_string();
    let start = Instant::now();
    let front = serde_json::to_string(&cutfront::solve(json)?)?;
    let seconds = start.elapsed().as_secs_f64();
    Ok((serde_json::from_str(&front)?, seconds))
}

fn solve_by_rival(order: &Order) -> Result<(Point, f64)> {
    let pieces = order.items.iter().map(|&Item { length, quantity }| CutPiece {
        length,
        quantity,
        external_id: None,
    });
    let mut optimizer = Optimizer::new();
    optimizer.add_stock_piece(StockPiece { length: STOCK_LENGTH, price: 0, quantity: None });
    optimizer.add_cut_pieces(pieces).set_cut_width(0).set_random_seed(SEED);
    let start = Instant::now();
    let solution = optimizer
        .optimize(|_| ())
        .map_err(|error| format!("cut-optimizer-1d failed: {error:?}"))?;
    let seconds = start.elapsed().as_secs_f64();
    let patterns = solution.stock_pieces.iter().map(|object| {
        let mut lengths: Vec<_> =
            object.cut_pieces.iter().map(|piece| piece.end - piece.start).collect();
        lengths.sort_unstable();
        lengths
    });
    let setups = patterns.collect::<HashSet<_>>().len() as f64;
    Ok((Point { objects: solution.stock_pieces.len() as f64, setups }, seconds))
}

/// Prints the means of each class as it comes, and those of all orders at the end.
struct Table {
    rows: Vec<Vec<f64>>,
}

impl Table {
    fn new(head: &str) -> Self {
        println!("| class | {head} |\n|---|{}", "--:|".repeat(head.split('|').count()));
        Self { rows: Vec::new() }
    }

    fn add_class(&mut self, class: u8, rows: Vec<Vec<f64>>) {
        print_means(&class.to_string(), &rows);
        self.rows.extend(rows);
    }

    fn finish(self) {
        print_means("all", &self.rows);
        println!();
    }
}

fn print_means(name: &str, rows: &[Vec<f64>]) {
    let Some(first) = rows.first() else { return };
    let mean = |column: usize| rows.iter().map(|row| row[column]).sum::<f64>() / rows.len() as f64;
    let cells: Vec<_> = (0..first.len()).map(|column| format!("{:.2}", mean(column))).collect();
    println!("| {name} | {} |", cells.join(" | "));
}
