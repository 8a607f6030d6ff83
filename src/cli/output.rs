//! What `solve` writes, and where.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::table;
use crate::order::Order;
use crate::plan::{FrontDocument, PlanDocument};
use crate::report::{self, Choices, Options, Origin, Report, ReportError, Separator};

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
    #[command(flatten)]
    choices: Choices,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The front, and the patterns of one plan
    Table,
    /// The whole front; with --plan, that plan alone
    Json,
    /// A cutting sheet for the shop floor
    Pdf,
    /// A PDF of sticky labels for pieces and remnants
    Labels,
    /// The cutting sheet as one drawing
    Svg,
    /// The patterns, with commas and decimal points
    Csv,
    /// The patterns, with semicolons and decimal commas
    CsvSemicolon,
    /// One row for each cut, in cutting order, for saws and length stops
    Cuts,
    /// The same, with semicolons and decimal commas
    CutsSemicolon,
    /// A workbook: summary, patterns, items and materials
    Xlsx,
}

impl Format {
    fn of_report(self) -> Option<report::Format> {
        match self {
            Self::Table | Self::Json => None,
            Self::Pdf => Some(report::Format::Pdf),
            Self::Labels => Some(report::Format::Labels),
            Self::Svg => Some(report::Format::Svg),
            Self::Csv => Some(report::Format::Csv(Separator::Comma)),
            Self::CsvSemicolon => Some(report::Format::Csv(Separator::Semicolon)),
            Self::Cuts => Some(report::Format::Cuts(Separator::Comma)),
            Self::CutsSemicolon => Some(report::Format::Cuts(Separator::Semicolon)),
            Self::Xlsx => Some(report::Format::Xlsx),
        }
    }
}

/// Names a choice as its flag.
fn explain(error: ReportError) -> String {
    match error {
        ReportError::Choice(name, detail) => format!("--{}: {detail}", name.replace('_', "-")),
        other => other.to_string(),
    }
}

/// For what a file alone would let pass unseen.
fn warn(text: &str) {
    writeln!(io::stderr(), "warning: {text}").ok();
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

    /// Also asked before the search.
    pub fn options(&self, order: &Order) -> Result<Options, String> {
        let format = self.format()?;
        let checked = match (format, format.of_report()) {
            (_, Some(file)) => self.choices.check_for(file),
            (Format::Table, _) => self.choices.allow_only(&["material"]),
            _ => self.choices.allow_only(&[]),
        };
        checked.and_then(|()| Options::new(order, &self.choices)).map_err(explain)
    }

    pub fn write(
        &self,
        order: &Order,
        front: &FrontDocument,
        options: &Options,
    ) -> Result<(), Box<dyn Error>> {
        let (plan, format) = (self.chosen(front)?, self.format()?);
        let origin = || Origin::new(order, None, jiff::Timestamp::now());
        let bytes = match (format, format.of_report()) {
            (_, Some(format)) => {
                let report = Report { order, front, plan, origin: &origin(), options };
                let file = report.render(format).map_err(explain)?;
                table::shortage(front).iter().for_each(|text| warn(text));
                if let Some(letters) = file.missing_letters {
                    warn(&format!("no font of this machine has {letters}; they print as boxes"));
                }
                file.bytes
            }
            (Format::Table, _) => {
                table::render(Report { order, front, plan, origin: &origin(), options })
                    .into_bytes()
            }
            _ if self.plan.is_some() => self.json(plan)?,
            _ => self.json(front)?,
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
