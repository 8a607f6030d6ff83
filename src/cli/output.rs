//! What `solve` writes, and where.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::table;
use crate::order::Order;
use crate::plan::{FrontDocument, PlanDocument};
use crate::report::{self, Report};

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// What to write [default: what the extension of --output names, or else table]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Take the plan with this many setups instead of the recommended one
    #[arg(long, value_name = "SETUPS")]
    plan: Option<usize>,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The front, and the patterns of one plan
    Table,
    /// The whole front; with --plan, that plan alone
    Json,
    /// A cutting sheet for the shop floor
    Pdf,
    /// A PDF with one sticky label for each piece
    Labels,
    /// The cutting sheet as one drawing
    Svg,
    /// The patterns, with commas and decimal points
    Csv,
    /// The patterns, with semicolons and decimal commas
    CsvSemicolon,
    /// A workbook: summary, patterns and items
    Xlsx,
}

impl Output {
    /// Asked before the search, which can take minutes.
    pub fn check(&self, input: &Path) -> Result<(), String> {
        let is_binary = matches!(self.format()?, Format::Pdf | Format::Labels | Format::Xlsx);
        let Some(path) = &self.output else {
            if is_binary && io::stdout().is_terminal() {
                return Err("this format is not for a terminal; name a file with --output".into());
            }
            return Ok(());
        };
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let cause = if folder.is_some_and(|folder| !folder.is_dir()) {
            "there is no such folder"
        } else if path.is_dir() {
            "it is a folder"
        } else if path.is_file() && path.canonicalize().ok() == input.canonicalize().ok() {
            "it is the file to solve"
        } else {
            return Ok(());
        };
        Err(format!("cannot write {}: {cause}", path.display()))
    }

    pub fn write(&self, order: &Order, front: &FrontDocument) -> Result<(), Box<dyn Error>> {
        let plan = self.chosen(front)?;
        let report = |format| Report { order, plan }.render(format);
        let bytes = match self.format()? {
            Format::Table => table::render(order, front, plan).into_bytes(),
            Format::Json if self.plan.is_some() => self.json(plan)?,
            Format::Json => self.json(front)?,
            Format::Pdf => report(report::Format::Pdf)?,
            Format::Labels => report(report::Format::Labels)?,
            Format::Svg => report(report::Format::Svg)?,
            Format::Csv => report(report::Format::Csv)?,
            Format::CsvSemicolon => report(report::Format::CsvSemicolon)?,
            Format::Xlsx => report(report::Format::Xlsx)?,
        };
        match &self.output {
            Some(path) => std::fs::write(path, bytes)
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?,
            None => io::stdout().write_all(&bytes)?,
        }
        Ok(())
    }

    fn format(&self) -> Result<Format, String> {
        let extension = self.output.as_ref().and_then(|path| path.extension());
        match (self.format, extension.map(|extension| extension.to_string_lossy())) {
            (Some(format), _) => Ok(format),
            (None, Some(name)) if !name.eq_ignore_ascii_case("txt") => Format::from_str(&name, true).map_err(|_| {
                format!("no format ends in .{name}; use .pdf, .xlsx, .csv, .svg, .json or .txt, or give --format")
            }),
            (None, _) => Ok(Format::Table),
        }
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
