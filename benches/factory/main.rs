//! A factory's orders at 0.2 s, 1 s and 5 s: the gap to the bound, and the setups. Prints Markdown.
//! If Python has packingsolver, that solves each order at the same time, on a core of its own.

mod orders;

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;

use clap::Parser;
use serde::Deserialize;
use serde_json::{Value, json};

use orders::{Dice, KINDS};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[derive(Parser)]
struct Options {
    /// How many orders of each kind
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u64).range(1..))]
    orders: u64,
    /// The time limits
    #[arg(long, value_delimiter = ',', default_value = "200,1000,5000")]
    time_ms: Vec<u64>,
    /// The Python, 3.12 or later, that has packingsolver
    #[arg(long, default_value = "python3")]
    python: String,
    /// Print the orders instead, one a line
    #[arg(long)]
    print: bool,
    /// `cargo bench` passes this, and `cargo test` does not
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Deserialize)]
struct Front {
    plans: Vec<Plan>,
}

#[derive(Deserialize)]
struct Plan {
    setups: f64,
    setups_bound: f64,
    material_cost: f64,
    material_cost_bound: f64,
}

/// Without a cost if it found no plan.
#[derive(Deserialize)]
struct PeerPlan {
    cost: Option<f64>,
    setups: Option<f64>,
    seconds: f64,
}

/// One order at one time limit.
struct Race {
    name: String,
    kind: &'static str,
    /// The one with the least material.
    plan: Plan,
    seconds: f64,
    peer: Option<PeerPlan>,
}

impl Race {
    fn gap(&self, cost: f64) -> f64 {
        100.0 * (cost / self.plan.material_cost_bound - 1.0)
    }

    fn peer_cost(&self) -> Option<f64> {
        self.peer.as_ref()?.cost
    }
}

struct Peer {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Peer {
    /// `None` if there is no such Python, or it lacks packingsolver.
    fn start(python: &str) -> Option<Self> {
        let mut command = Command::new(python);
        command.args(["-c", include_str!("peer.py")]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().ok()?;
        let mut peer = Self { answers: BufReader::new(child.stdout.take()?), child };
        (peer.read().ok()?.trim() == "ready").then_some(peer)
    }

    fn send(&mut self, order: &Value) -> Result<()> {
        Ok(writeln!(self.child.stdin.as_mut().ok_or("packingsolver takes no input")?, "{order}")?)
    }

    fn read(&mut self) -> Result<String> {
        let mut line = String::new();
        self.answers.read_line(&mut line)?;
        Ok(line)
    }
}

fn main() -> Result<()> {
    let options = Options::parse();
    let orders = KINDS.iter().flat_map(|&(kind, generate)| {
        (1..=options.orders).map(move |seed| {
            let mut order = generate(&mut Dice::new(seed));
            order["reference"] = format!("{kind}-{seed}").into();
            (kind, order)
        })
    });
    if options.print {
        orders.for_each(|(_, order)| println!("{order}"));
    } else if options.bench {
        let mut peer = Peer::start(&options.python);
        if peer.is_none() {
            eprintln!("{} cannot import packingsolver, so cutfront runs alone.", options.python);
        }
        let mut rounds = Vec::new();
        for &time_ms in &options.time_ms {
            let races =
                orders.clone().map(|(kind, order)| race(kind, order, time_ms, peer.as_mut()));
            let races: Vec<Race> = races.collect::<Result<_>>()?;
            print_kinds(time_ms, &races);
            rounds.push((time_ms, races));
        }
        if peer.is_some() {
            print_comparison(&rounds);
        }
    }
    Ok(())
}

fn race(
    kind: &'static str,
    mut order: Value,
    time_ms: u64,
    mut peer: Option<&mut Peer>,
) -> Result<Race> {
    order["search"] = json!({"time_limit_ms": time_ms, "threads": 1, "seed": 1});
    peer.iter_mut().try_for_each(|peer| peer.send(&order))?;
    let (name, start) = (order["reference"].as_str().unwrap_or(kind).to_owned(), Instant::now());
    let answer = serde_json::to_vec(&cutfront::solve(order.to_string())?)?;
    let seconds = start.elapsed().as_secs_f64();
    let peer = peer.map(|peer| Result::Ok(serde_json::from_str(&peer.read()?)?)).transpose()?;
    let plan = serde_json::from_slice::<Front>(&answer)?.plans.pop().ok_or("no plan")?;
    Ok(Race { name, kind, plan, seconds, peer })
}

/// Over the races that have the figure.
fn mean(races: &[&Race], digits: usize, figure: impl Fn(&Race) -> Option<f64>) -> String {
    let figures: Vec<f64> = races.iter().filter_map(|race| figure(race)).collect();
    let mean = figures.iter().sum::<f64>() / figures.len() as f64;
    if figures.is_empty() { String::new() } else { format!("{mean:.digits$}") }
}

fn print_kinds(time_ms: u64, races: &[Race]) {
    println!(
        "\nAt {time_ms} ms, for the plan with the least material. Both gaps are to our bound.\n"
    );
    println!(
        "| kind | gap, % | worst gap, % | material proved | setups | their bound | s | peer: gap, % | setups | s | no plan |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for kind in KINDS.map(|(kind, _)| kind).into_iter().chain(["all"]) {
        let own: Vec<&Race> =
            races.iter().filter(|race| [race.kind, "all"].contains(&kind)).collect();
        let gaps = || own.iter().map(|race| race.gap(race.plan.material_cost));
        let failures =
            own.iter().filter_map(|race| Some(usize::from(race.peer.as_ref()?.cost.is_none())));
        let cells = [
            mean(&own, 3, |race| Some(race.gap(race.plan.material_cost))),
            format!("{:.3}", gaps().fold(0.0, f64::max)),
            format!("{} of {}", gaps().filter(|&gap| gap == 0.0).count(), own.len()),
            mean(&own, 1, |race| Some(race.plan.setups)),
            mean(&own, 1, |race| Some(race.plan.setups_bound)),
            mean(&own, 2, |race| Some(race.seconds)),
            mean(&own, 3, |race| Some(race.gap(race.peer_cost()?))),
            mean(&own, 1, |race| race.peer.as_ref()?.setups),
            mean(&own, 2, |race| Some(race.peer.as_ref()?.seconds)),
            failures.reduce(|a, b| a + b).map_or(String::new(), |count| count.to_string()),
        ];
        println!("| {kind} | {} |", cells.join(" | "));
    }
}

/// At equal times, and our shortest against its longest.
fn print_comparison(rounds: &[(u64, Vec<Race>)]) {
    println!("\nThe orders by who needs less material. No plan counts as more.\n");
    println!("| our ms | its ms | we | equal | it | where it does, and by how much |");
    println!("|--:|--:|--:|--:|--:|---|");
    let ends = rounds.first().zip(rounds.last()).filter(|_| rounds.len() > 1);
    for ((our_ms, ours), (its_ms, its)) in rounds.iter().zip(rounds).chain(ends) {
        let excess = |(ours, its): (&Race, &Race)| {
            100.0 * (ours.plan.material_cost / its.peer_cost().unwrap_or(f64::INFINITY) - 1.0)
        };
        let excesses: Vec<f64> = ours.iter().zip(its).map(excess).collect();
        let lost = ours.iter().zip(&excesses).filter(|&(_, &excess)| excess > 1e-9);
        let lost: Vec<String> =
            lost.map(|(race, excess)| format!("{} {excess:.3}%", race.name)).collect();
        let won = excesses.iter().filter(|&&excess| excess < -1e-9).count();
        let equal = ours.len() - won - lost.len();
        println!(
            "| {our_ms} | {its_ms} | {won} | {equal} | {} | {} |",
            lost.len(),
            lost.join(", ")
        );
    }
}
