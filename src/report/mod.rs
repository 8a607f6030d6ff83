//! A plan as a file: for the saw (`sheet`, `labels`) or for a spreadsheet (`csv`, `xlsx`).
//!
//! The sheet and the labels are laid out as plain shapes (`drawing`), which `pdf` and `svg` write.

mod bar;
mod barcode;
mod csv;
mod drawing;
pub mod figures;
mod flow;
mod fonts;
mod grid;
mod groups;
mod labels;
mod notices;
mod options;
mod pdf;
mod pieces;
mod sheet;
mod stationery;
mod svg;
mod tables;
mod text;
mod typeface;
mod xlsx;

use uuid::Uuid;

pub use groups::{Group, Totals};
pub use options::{Choices, Options};

use crate::language::Words;
use crate::model::Length;
use crate::order::{MachineKind, MachineRules, Order, Unit};
use crate::plan::{FrontDocument, PatternDocument, PlanDocument, RemnantIds};

const LONGEST_FILE_NAME: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pdf,
    Labels,
    Svg,
    Csv(Separator),
    Cuts(Separator),
    Xlsx,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Comma,
    /// With decimal commas, as Excel wants it in much of Europe and South America.
    Semicolon,
}

impl Format {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Pdf | Self::Labels => "application/pdf",
            Self::Svg => "image/svg+xml",
            Self::Csv(_) | Self::Cuts(_) => "text/csv; charset=utf-8",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum ReportError {
    /// The name of a choice, and what is wrong with it.
    #[error("{0}: {1}")]
    Choice(&'static str, String),
    #[error("{0}")]
    TooLarge(String),
    #[error("the file could not be written: {0}")]
    Writer(String),
}

pub struct Rendered {
    pub bytes: Vec<u8>,
    /// The first of those that no font of this machine has, as `U+0E01 U+0E02`. They print as boxes.
    pub missing_letters: Option<String>,
}

/// Where a plan comes from.
pub struct Origin {
    job: Option<Uuid>,
    /// In this machine's time zone.
    made: jiff::civil::DateTime,
    /// For a front that was stored without them.
    remnant_ids: RemnantIds,
}

impl Origin {
    pub fn new(order: &Order, job: Option<Uuid>, made: jiff::Timestamp) -> Self {
        let made = made.to_zoned_datetime(jiff::tz::TimeZone::system()).datetime();
        Self { job, made, remnant_ids: RemnantIds::new(order) }
    }
}

/// One plan of a front, with the order that it answers.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub order: &'a Order,
    pub front: &'a FrontDocument,
    pub plan: &'a PlanDocument,
    pub origin: &'a Origin,
    pub options: &'a Options,
}

impl Report<'_> {
    pub fn render(self, format: Format) -> Result<Rendered, ReportError> {
        let printed = |pages: Vec<drawing::Page>| {
            let bytes = pdf::write(&pages, &self.title(), self.words().language)?;
            Ok(Rendered { bytes, missing_letters: drawing::missing_letters(&pages) })
        };
        let bytes = match format {
            Format::Pdf => return printed(sheet::pages(self)),
            Format::Labels => return printed(labels::pages(self)?),
            Format::Svg => svg::write(&sheet::endless_page(self), &self.title()),
            Format::Csv(separator) => csv::write(self, tables::patterns(self), separator)?,
            Format::Cuts(separator) => csv::write(self, tables::cuts(self)?, separator)?,
            Format::Xlsx => {
                xlsx::write(self).map_err(|error| ReportError::Writer(error.to_string()))?
            }
        };
        Ok(Rendered { bytes, missing_letters: None })
    }

    /// Of dashes and of what `keeps` lets through of letters and digits, so that any disk takes it.
    pub fn file_name(self, format: Format, keeps: fn(&char) -> bool) -> String {
        let part = |name: &str| {
            let name = text::printable(name);
            let words = name.split(|letter: char| !(text::is_in_word(letter) && keeps(&letter)));
            let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
            let name = words.join("-");
            name[..name.floor_char_boundary(LONGEST_FILE_NAME)].to_owned()
        };
        let reference = part(self.order.reference.as_deref().unwrap_or_default());
        let material = self.options.material.as_ref().and_then(Option::as_deref).map(part);
        let material = material.filter(|name| !name.is_empty()).map(|name| format!("-{name}"));
        let ending = match format {
            Format::Pdf => ".pdf",
            Format::Labels => "-labels.pdf",
            Format::Svg => ".svg",
            Format::Csv(_) => ".csv",
            Format::Cuts(_) => "-cuts.csv",
            Format::Xlsx => ".xlsx",
        };
        let setups = figures::counted(self.plan.setups as u64, "setup").replace(' ', "-");
        let name = if reference.is_empty() { "plan" } else { &reference };
        format!("{name}-{setups}{}{ending}", material.unwrap_or_default())
    }

    pub fn remnant_id(self, pattern: &PatternDocument) -> String {
        let derived = || self.origin.remnant_ids.of(pattern.stock_row, pattern.offcut);
        pattern.remnant_id.clone().unwrap_or_else(derived)
    }

    fn words(self) -> Words {
        self.options.words
    }

    fn say(self, id: &str) -> String {
        self.words().say(id)
    }

    fn title(self) -> String {
        let reference = self.order.reference.as_deref().map(text::isolated);
        [self.say("print-title")].into_iter().chain(reference).collect::<Vec<_>>().join(" ")
    }

    fn is_imperial(self) -> bool {
        matches!(self.order.unit, Unit::In | Unit::Ft)
    }

    fn is_for_slitter(self) -> bool {
        self.words().machine == MachineKind::Slitter
    }

    /// Without prices, a cost is a length.
    fn is_priced(self) -> bool {
        self.order.stock.iter().any(|row| row.cost.is_some_and(|cost| cost.millionths() > 0))
    }

    /// Stock that is counted or paid for is on hand. The rest is to be bought.
    pub fn is_on_rack(self, stock_row: usize) -> bool {
        self.order.stock.get(stock_row).is_some_and(|row| {
            row.quantity.is_some() || row.cost.is_some_and(|cost| cost.millionths() == 0)
        })
    }

    fn rules_for(self, stock_row: usize) -> MachineRules {
        let row = self.order.stock.get(stock_row);
        row.map_or(self.order.machine, |row| self.order.rules_for(row))
    }

    fn figure(self, length: Length) -> String {
        self.words().number(figures::figure(length, self.order.unit))
    }

    fn with_unit(self, length: Length) -> String {
        self.words().number(figures::with_unit(length, self.order.unit))
    }
}
