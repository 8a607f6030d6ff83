//! What `solve` writes, and where.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use super::table;
use crate::order::Order;
use crate::plan::{FrontDocument, PlanDocument};

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// What to write
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// Take the plan with this many setups instead of the recommended one
    #[arg(long, value_name = "SETUPS")]
    plan: Option<usize>,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The front, and the patterns of one plan
    Table,
    /// The whole front; with --plan, that plan alone
    Json,
}

impl Output {
    pub fn write(&self, order: &Order, front: &FrontDocument) -> Result<(), Box<dyn Error>> {
        let plan = self.chosen(front)?;
        let bytes = match self.format {
            Format::Table => table::render(order, front, plan).into_bytes(),
            Format::Json if self.plan.is_some() => self.json(plan)?,
            Format::Json => self.json(front)?,
        };
        match &self.output {
            Some(path) => std::fs::write(path, bytes)
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?,
            None => io::stdout().write_all(&bytes)?,
        }
        Ok(())
    }

    fn chosen<'a>(&self, front: &'a FrontDocument) -> Result<&'a PlanDocument, String> {
        let plan = self.plan.map_or_else(|| front.recommended_plan(), |setups| front.plan(setups));
        plan.ok_or_else(|| {
            let known: Vec<_> = front.plans.iter().map(|plan| plan.setups.to_string()).collect();
            format!("no plan has that many setups; --plan can be {}", known.join(", "))
        })
    }

    /// Indented for a person at a terminal, else on one line.
    fn json(&self, document: &impl serde::Serialize) -> serde_json::Result<Vec<u8>> {
        let mut bytes = if self.output.is_none() && io::stdout().is_terminal() {
            serde_json::to_vec_pretty(document)?
        } else {
            serde_json::to_vec(document)?
        };
        bytes.push(b'\n');
        Ok(bytes)
    }
}
