//! What `solve` reads: a file, and the flags that are laid over it.

use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::columns;
use crate::order::import::{self, Choice, Hints, Refusal, Request};
use crate::order::number::argument_as_json;
use crate::order::{self, MAX_ORDER_BYTES, Order, Unit};

#[derive(clap::Args)]
pub struct Input {
    /// An order as JSON, or a cut list as CSV, text, XLSX, XLS, ODS, BVBS or KISS; `-` is standard input
    pub file: PathBuf,
    /// A second file with the stock for a cut list: lengths, counts, costs and materials
    #[arg(long, value_name = "FILE", help_heading = "Order", conflicts_with = "stock")]
    stock_list: Option<PathBuf>,
    #[command(flatten)]
    overrides: Overrides,
    #[command(flatten)]
    hints: Hints,
}

/// Each replaces a field of the order. They stay text, so that the order's own reader checks them.
#[derive(clap::Args, Default, PartialEq)]
struct Overrides {
    /// Cut from unlimited stock of this length, in each material; repeat the flag for several lengths
    #[arg(long, value_name = "LENGTH", help_heading = "Order")]
    stock: Vec<String>,
    /// The width of the blade
    #[arg(long, value_name = "LENGTH", help_heading = "Order")]
    kerf: Option<String>,
    /// The unit of the lengths: mm, cm, m, in or ft
    #[arg(long, help_heading = "Order")]
    unit: Option<String>,
    /// Each row may be exceeded by this share; 0 means exactly as ordered
    #[arg(long, value_name = "PERCENT", help_heading = "Order")]
    max_surplus_percent: Option<String>,
    /// The cost of one setup, which picks the recommended plan
    #[arg(long, value_name = "COST", help_heading = "Order")]
    setup_cost: Option<String>,
    /// hybrid; moga for the method of Araujo, Poldi and Smith; or none, to keep the plan of start_from
    #[arg(long, value_name = "NAME", help_heading = "Search")]
    algorithm: Option<String>,
    /// The wall time of the search, which ends sooner once the front is proved
    #[arg(long, value_name = "MS", help_heading = "Search")]
    time_limit_ms: Option<String>,
    /// Stop after this many offspring, which makes a run repeatable
    #[arg(long, value_name = "N", help_heading = "Search")]
    iterations: Option<String>,
    /// Starts the random numbers
    #[arg(long, value_name = "N", help_heading = "Search")]
    seed: Option<String>,
    /// Threads for the search; all cores unless the order says otherwise
    #[arg(long, value_name = "N", help_heading = "Search")]
    threads: Option<String>,
}

impl Input {
    pub fn read_order(&self) -> Result<Order, Box<dyn Error>> {
        let bytes = read_file(&self.file)?;
        if !self.is_json(&bytes) {
            return self.read_cut_list(&bytes);
        }
        if self.hints != Hints::default() || self.stock_list.is_some() {
            return Err(
                "the file is an order in JSON, which takes no flag for reading a cut list".into()
            );
        }
        if self.overrides == Overrides::default() {
            return Ok(Order::from_json(&bytes)?);
        }
        let mut json = order::editable(&bytes)?;
        self.overrides.apply(&mut json);
        Ok(Order::from_value(&json)?)
    }

    fn is_json(&self, bytes: &[u8]) -> bool {
        let extension = self.file.extension().unwrap_or_default().to_ascii_lowercase();
        let mut signs = bytes.iter().filter(|byte| byte.is_ascii_graphic());
        let opens_json = matches!(signs.next(), Some(b'{' | b'['));
        extension == "json" || opens_json && extension != "csv" && extension != "tsv"
    }

    /// Tells its notes on standard error, where they stay out of the plan.
    fn read_cut_list(&self, bytes: &[u8]) -> Result<Order, Box<dyn Error>> {
        let unit = self.overrides.unit.as_deref().map_or(Ok(Unit::default()), str::parse)?;
        let request =
            Request { unit, hints: &self.hints, has_stock: !self.overrides.stock.is_empty() };
        let rack = self.stock_list.as_deref().map(read_file).transpose()?;
        let list = import::read(bytes, rack.as_deref(), &request).map_err(with_flags)?;
        for note in &list.account.notes {
            writeln!(io::stderr(), "note: {}", columns::printable(note)).ok();
        }
        if !list.has_pieces() {
            return Err(
                "the file holds only stock; give it as --stock-list beside a cut list".into()
            );
        }
        if !request.has_stock && !list.has_stock() {
            return Err(
                "a cut list needs its stock, such as --stock 6000 or --stock-list rack.csv".into(),
            );
        }
        let mut json = list.order();
        self.overrides.apply(&mut json);
        Ok(Order::from_value(&json).map_err(|error| list.name_lines(error))?)
    }
}

/// A refusal whose choices are flags.
fn with_flags(refusal: Refusal) -> String {
    let Refusal::Unreadable(mistakes) = refusal else { return refusal.to_string() };
    let flag = |Choice { parameter, value }: &Choice| {
        let quote = if value.contains(' ') { "\"" } else { "" };
        format!("--{} {quote}{value}{quote}", parameter.replace('_', "-"))
    };
    let lines: String =
        mistakes.iter().map(|mistake| format!("\n  {}", mistake.worded(flag))).collect();
    format!("the cut list cannot be read:{lines}")
}

impl Overrides {
    fn apply(&self, json: &mut Value) {
        let texts = [
            ("machine.kerf", &self.kerf),
            ("unit", &self.unit),
            ("max_surplus_percent", &self.max_surplus_percent),
            ("setup_cost", &self.setup_cost),
            ("search.algorithm", &self.algorithm),
            ("search.time_limit_ms", &self.time_limit_ms),
            ("search.iterations", &self.iterations),
            ("search.seed", &self.seed),
            ("search.threads", &self.threads),
        ];
        for (path, text) in texts {
            if let Some(text) = text {
                set(json, path, argument_as_json(text));
            }
        }
        if !self.stock.is_empty() {
            order::set_stock(json, &self.stock);
        }
    }
}

/// Leaves alone what is no object: the order's reader names that fault.
fn set(json: &mut Value, path: &str, value: Value) {
    if json.is_object() || json.is_null() {
        match path.split_once('.') {
            Some((name, rest)) => set(&mut json[name], rest, value),
            None => json[path] = value,
        }
    }
}

fn read_file(path: &Path) -> Result<Vec<u8>, String> {
    read_limited(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
}

fn read_limited(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_ORDER_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_ORDER_BYTES {
        return Err(io::Error::other(format!("it is larger than {} MiB", MAX_ORDER_BYTES >> 20)));
    }
    Ok(bytes)
}
