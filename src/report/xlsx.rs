//! The plan as a workbook: summary, patterns, items, and the materials if it has several.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, Worksheet, XlsxError};

use super::figures::{real, sixty_fourths};
use super::tables::{self, FieldColumns, Heading, Table, Value};
use super::tables::{LENGTH, MATERIAL, PIECES, STOCK_LENGTH, UNCUT, WEIGHT};
use super::{Group, Report, Totals};
use crate::model::Cost;
use crate::order::Unit;

const WIDEST_COLUMN_PIXELS: u32 = 360;
const OBJECTS: Heading = ("objects", "term-column-objects");
const COST: Heading = ("cost", "term-column-cost");

pub fn write(report: Report) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, groups) = (Workbook::new(), report.groups());
    let mut summary = Writer::new(&mut workbook, "print-sheet-summary", report)?;
    summary.facts(&groups)?;
    summary.lists(&groups)?;
    Writer::new(&mut workbook, "print-sheet-patterns", report)?.list(tables::patterns(report))?;
    Writer::new(&mut workbook, "print-sheet-items", report)?.list(tables::items(report))?;
    if groups.len() > 1 || !report.is_whole() {
        Writer::new(&mut workbook, "term-materials", report)?.materials(&groups)?;
    }
    for sheet in workbook.worksheets_mut() {
        sheet
            .set_autofit_max_width(WIDEST_COLUMN_PIXELS)
            .autofit()
            .set_landscape()
            .set_print_fit_to_pages(1, 0);
    }
    workbook.save_to_buffer()
}

fn cost(cost: Cost) -> Value<'static> {
    Value::Real(cost.millionths() as f64 / 1e6)
}

/// Fills a sheet from the top.
struct Writer<'a> {
    sheet: &'a mut Worksheet,
    report: Report<'a>,
    row: u32,
    fraction: Format,
    /// Keeps `=1+1` a text even when somebody edits its cell.
    text: Format,
}

impl<'a> Writer<'a> {
    fn new(workbook: &'a mut Workbook, id: &str, report: Report<'a>) -> Result<Self, XlsxError> {
        let (fraction, text) =
            (Format::new().set_num_format("# ??/??"), Format::new().set_num_format("@"));
        let sheet = workbook.add_worksheet().set_name(report.say(id))?;
        Ok(Self { sheet, report, row: 0, fraction, text })
    }

    fn facts(&mut self, groups: &[Group]) -> Result<(), XlsxError> {
        let (report, totals) = (self.report, Totals::of(groups));
        let (plan, lengths) = (report.plan, &report.plan.lengths);
        self.headings(&[
            report.say("print-title"),
            report.order.reference.clone().unwrap_or_default(),
        ])?;
        let whole = |value| report.is_whole().then_some(value);
        let credit = plan.remnant_credit.filter(|&credit| credit > Cost::ZERO && report.is_whole());
        let (job, date) = (report.origin.job.map(|id| id.to_string()), report.date());
        let facts = [
            ("term-column-unit", Some(Value::Text(report.order.unit.symbol()))),
            ("term-column-setups", Some(Value::Count(totals.setups))),
            ("print-fact-objects", Some(Value::Count(totals.objects))),
            ("term-column-material-cost", whole(cost(plan.material_cost))),
            ("term-column-total-cost", whole(cost(plan.total_cost))),
            ("print-fact-yield", Some(Value::Real(totals.yield_percent()))),
            ("print-fact-surplus", Some(Value::Count(totals.surplus))),
            ("print-fact-stock-length", Some(Value::Length(totals.stock_length))),
            ("print-fact-in-pieces", Some(Value::Length(totals.piece_length))),
            ("print-fact-in-surplus", whole(Value::Length(lengths.surplus))),
            ("print-fact-in-kerf", whole(Value::Length(lengths.kerf))),
            ("print-fact-in-trim", whole(Value::Length(lengths.trim))),
            ("print-fact-in-scrap", whole(Value::Length(lengths.scrap))),
            ("print-fact-in-remnants", Some(Value::Length(totals.remnant_length))),
            ("print-fact-stock-cost", credit.and(plan.stock_cost).map(cost)),
            ("print-fact-credit", credit.map(cost)),
            ("print-fact-cost-bound", whole(cost(plan.material_cost_bound))),
            (
                "print-fact-setups-bound",
                plan.setups_bound.and_then(|bound| whole(Value::Count(bound as u64))),
            ),
            ("print-fact-job", job.as_deref().map(Value::Text)),
            ("print-fact-date", Some(Value::Text(&date))),
        ];
        for (id, value) in facts.into_iter().filter_map(|(id, value)| Some((id, value?))) {
            self.values(&[Value::Text(&report.say(id)), value])?;
        }
        for note in report.proof().into_iter().chain(report.savings()) {
            self.values(&[Value::Text(&note)])?;
        }
        // Beside the facts, where they are seen without scrolling.
        let alarm = self.text.clone().set_bold().set_font_color(0xa4161a);
        let warnings = report.shortage(&totals).into_iter().chain(report.warnings(groups));
        for (row, warning) in (0..).zip(warnings) {
            self.sheet.write_string_with_format(row, 7, warning, &alarm)?;
        }
        Ok(())
    }

    fn lists(&mut self, groups: &[Group]) -> Result<(), XlsxError> {
        let report = self.report;
        let items = groups.iter().flat_map(|group| &group.items);
        let uncut = items.filter(|(_, item)| item.uncut() > 0).map(|(_, item)| {
            let length = Value::Length(item.length);
            [
                Value::Text(&item.id),
                Value::material(&item.material),
                length,
                Value::Count(item.uncut()),
            ]
        });
        self.section([("Not cut", "term-not-cut"), MATERIAL, LENGTH, PIECES], uncut)?;
        let mut stock: Vec<_> = groups.iter().flat_map(|group| &group.stock).collect();
        stock.sort_by_key(|used| report.is_on_rack(used.row));
        let sources = [report.say("term-to-buy"), report.say("term-from-rack")];
        let stock = stock.iter().map(|used| {
            [
                Value::Text(&used.id),
                Value::material(&used.material),
                Value::Length(used.length),
                Value::Count(used.objects),
                cost(used.cost),
                Value::weight(used.weight),
                Value::Text(&sources[usize::from(report.is_on_rack(used.row))]),
            ]
        });
        let (title, source) =
            (("Stock to fetch", "term-to-fetch"), ("source", "print-column-source"));
        self.section([title, MATERIAL, LENGTH, OBJECTS, COST, WEIGHT, source], stock)?;
        let remnants = groups.iter().flat_map(Group::remnants);
        let remnants: Vec<_> = remnants.map(|(_, own)| (report.remnant_id(own), own)).collect();
        let remnants = remnants.iter().map(|(id, pattern)| {
            [
                Value::Text(&pattern.stock),
                Value::material(&pattern.material),
                Value::Length(pattern.offcut),
                Value::Count(pattern.repeat),
                Value::Text(id),
            ]
        });
        let title = ("Remnants to put back", "term-put-back");
        let (count, id) = (("quantity", "term-column-count"), ("new_id", "term-column-new-id"));
        self.section([title, MATERIAL, LENGTH, count, id], remnants)
    }

    fn materials(&mut self, groups: &[Group]) -> Result<(), XlsxError> {
        let headings = [
            MATERIAL,
            ("setups", "term-column-setups"),
            OBJECTS,
            PIECES,
            UNCUT,
            STOCK_LENGTH,
            ("waste", "term-column-waste"),
            ("remnants", "term-column-remnants"),
            ("remnant_length", "print-column-remnant-length"),
            COST,
            WEIGHT,
        ];
        let rows = groups.iter().map(|group| {
            let totals = group.totals();
            [
                Value::Text(group.material.unwrap_or_default()),
                Value::Count(totals.setups),
                Value::Count(totals.objects),
                Value::Count(totals.pieces),
                Value::Count(totals.uncut),
                Value::Length(totals.stock_length),
                Value::Length(totals.waste()),
                Value::Count(totals.remnants),
                Value::Length(totals.remnant_length),
                cost(totals.stock_cost),
                Value::weight(totals.weight),
            ]
        });
        self.section(headings, rows)
    }

    /// Nothing, if it has no rows.
    fn section<'v, const N: usize>(
        &mut self,
        headings: [Heading; N],
        rows: impl Iterator<Item = [Value<'v>; N]>,
    ) -> Result<(), XlsxError> {
        for (index, row) in rows.enumerate() {
            if index == 0 {
                self.row += u32::from(self.row > 0);
                self.headings(&headings.map(|heading| self.report.heading(heading)))?;
            }
            self.values(&row)?;
        }
        Ok(())
    }

    fn list(&mut self, table: Table) -> Result<(), XlsxError> {
        let fields = FieldColumns::new(self.report);
        let headings = fields.headings_after(&table.headings);
        self.headings(&headings)?;
        for (item, values) in table.rows {
            let texts = fields.texts(item);
            let texts = texts.iter().map(|text| Value::Text(text));
            self.values(&values.into_iter().chain(texts).collect::<Vec<_>>())?;
        }
        self.sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.autofilter(
            0,
            0,
            self.row - 1,
            headings.len() as u16 - 1,
        )?;
        Ok(())
    }

    fn headings(&mut self, headings: &[String]) -> Result<(), XlsxError> {
        let format = self
            .text
            .clone()
            .set_bold()
            .set_background_color(0xe8edf2)
            .set_border_bottom(FormatBorder::Thin);
        self.sheet.write_row_with_format(self.row, 0, headings, &format)?;
        self.row += 1;
        Ok(())
    }

    fn values(&mut self, values: &[Value]) -> Result<(), XlsxError> {
        let (sheet, row, unit) = (&mut *self.sheet, self.row, self.report.order.unit);
        for (column, &value) in (0..).zip(values) {
            match value {
                Value::Text(text) => sheet.write_string_with_format(row, column, text, &self.text),
                Value::Count(count) => sheet.write_number(row, column, count as f64),
                Value::Real(number) => sheet.write_number(row, column, number),
                Value::Length(length)
                    if unit == Unit::In && sixty_fourths(length, unit).is_some() =>
                {
                    sheet.write_number_with_format(row, column, real(length), &self.fraction)
                }
                Value::Length(length) => sheet.write_number(row, column, real(length)),
            }?;
        }
        self.row += 1;
        Ok(())
    }
}
