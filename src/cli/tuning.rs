//! For work on the search: its statistics, and its parameters without a new build.

use std::io::{self, Write};
use std::time::Duration;

use clap::builder::PossibleValuesParser;

use super::columns::columns;
use crate::solver::{Algorithm, Parameters, Settings, Statistics, operator_names};

/// The hidden flags name parts of the solver, so they change with it.
#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct Tuning {
    /// Print to standard error where the time of the search went
    #[arg(long)]
    statistics: bool,
    /// Switch these operators off
    #[arg(long, hide = true, env = "CUTFRONT_WITHOUT", value_delimiter = ',', value_parser = PossibleValuesParser::new(operator_names()))]
    without: Vec<String>,
    /// Give parameters other values, as name=value
    #[arg(long, hide = true, env = "CUTFRONT_SET", value_delimiter = ',')]
    set: Vec<String>,
}

impl Tuning {
    pub fn apply(&self, settings: &mut Settings) -> Result<(), String> {
        if self.without.is_empty() && self.set.is_empty() {
            return Ok(());
        } else if !matches!(settings.algorithm, Algorithm::Hybrid(_)) {
            return Err("--without and --set are for the algorithm hybrid".into());
        }
        let mut parameters = Parameters { without: self.without.clone(), ..Parameters::default() };
        for assignment in &self.set {
            parameters.set(assignment).map_err(|error| format!("--set: {error}"))?;
        }
        settings.algorithm = Algorithm::Hybrid(parameters.into());
        Ok(())
    }

    pub fn print(&self, statistics: &Statistics) -> io::Result<()> {
        if self.statistics { writeln!(io::stderr(), "{}", render(statistics)) } else { Ok(()) }
    }
}

fn render(statistics: &Statistics) -> String {
    let milliseconds = |time: Duration| format!("{:.1}", 1e3 * time.as_secs_f64());
    let mut records: Vec<_> = statistics.records.iter().collect();
    records.sort_by_key(|(_, record)| std::cmp::Reverse(record.time));
    let rows = records.into_iter().map(|(name, record)| {
        let pace = (record.work > 0).then(|| record.time.as_nanos() as f64 / record.work as f64);
        [
            milliseconds(record.time),
            record.calls.to_string(),
            record.improvements.to_string(),
            record.invalid.to_string(),
            pace.map_or("-".into(), |pace| format!("{pace:.2}")),
            name.to_string(),
        ]
    });
    let mut lines =
        columns(["ms", "calls", "improvements", "invalid", "ns a step", "operator"], rows);
    let moments = [
        ("first plan", statistics.first_plan),
        ("LP", statistics.relaxation),
        ("leanest plan", statistics.leanest_plan),
        ("best plan", statistics.best_plan),
    ];
    let reached = |(name, time): (&str, Option<Duration>)| {
        Some(format!("Time to the {name}: {} ms", milliseconds(time?)))
    };
    lines.extend(moments.into_iter().filter_map(reached));
    lines.join("\n")
}
