//! The sheet's tables of materials, stock, remnants and pieces.

use crate::model::{Cost, Length, Weight};
use crate::plan::{ItemTally, PatternDocument, StockUse};
use crate::report::flow::Flow;
use crate::report::grid::{BODY, Cell, Column, Grid, STRONG, maybe, one};
use crate::report::text::isolated;
use crate::report::{Group, Report, Totals};

fn times(count: u64) -> Cell {
    one(format!("{count} ×"))
}

fn unless_zero(count: u64) -> Cell {
    maybe((count > 0).then(|| count.to_string()))
}

fn material(name: &Option<String>) -> Cell {
    maybe(name.as_deref().map(isolated))
}

fn label_with_fields(report: Report, row: usize, item: &ItemTally) -> Cell {
    [one(report.label(&item.id, row)), report.named_fields(item)].concat()
}

/// Widths of different rolls do not add up to anything that a shop knows.
pub fn waste(report: Report, totals: &Totals) -> String {
    let share = report.percent(totals.waste_percent());
    if report.is_for_slitter() {
        share
    } else {
        format!("{} ({share})", report.total(totals.waste()))
    }
}

pub fn uncut(flow: &mut Flow, report: Report, groups: &[Group]) {
    let columns = [
        Column::figure(report.say("term-column-count"), STRONG),
        Column::figure(report.say("term-column-length"), STRONG),
        Column::text(report.say("term-column-label"), 1.0),
        Column::text(report.say("term-column-material"), 1.0),
        Column::figure(report.say("term-column-ordered"), BODY),
        Column::figure(report.say("term-column-priority"), BODY),
    ];
    let has_priorities = report.order.items.iter().any(|row| row.priority != 0);
    let items = groups.iter().flat_map(|group| &group.items).filter(|(_, item)| item.uncut() > 0);
    let rows = items.map(|&(row, item)| {
        let priority = report.order.items.get(row).filter(|_| has_priorities);
        [
            times(item.uncut()),
            one(report.figure(item.length)),
            label_with_fields(report, row, item),
            material(&item.material),
            one(item.ordered),
            maybe(priority.map(|row| row.priority.to_string())),
        ]
    });
    flow.table(&report.say("term-not-cut"), &Grid::new(columns, rows.collect(), flow.span()));
}

pub fn materials(flow: &mut Flow, report: Report, groups: &[Group]) {
    let columns = [
        Column::text(report.say("term-column-material"), 1.0),
        Column::figure(report.say("term-column-setups"), BODY),
        Column::figure(report.say("term-column-objects"), STRONG),
        Column::figure(report.say("term-column-pieces"), BODY),
        Column::figure(report.say("term-column-waste"), BODY),
        Column::figure(report.say("term-column-remnants"), BODY),
    ];
    let rows = groups.iter().filter(|group| !group.patterns.is_empty()).map(|group| {
        let totals = group.totals();
        [
            one(report.material_name(group.material)),
            one(totals.setups),
            one(totals.objects),
            one(totals.pieces),
            one(waste(report, &totals)),
            unless_zero(totals.remnants),
        ]
    });
    let grid = Grid::new(columns, rows.collect(), flow.span()).ticked();
    flow.table(&report.say("term-materials"), &grid);
}

pub fn stock(flow: &mut Flow, report: Report, groups: &[Group]) {
    let stock = groups.iter().flat_map(|group| group.stock.iter().copied());
    let (on_rack, to_buy): (Vec<_>, Vec<_>) = stock.partition(|used| report.is_on_rack(used.row));
    flow.table(&report.say("term-to-buy"), &stock_grid(flow, report, &to_buy));
    flow.table(&report.say("term-from-rack"), &stock_grid(flow, report, &on_rack));
}

fn stock_grid(flow: &Flow, report: Report, stock: &[&StockUse]) -> Grid {
    let columns = [
        Column::figure(report.say("term-column-count"), STRONG),
        Column::figure(report.say("term-column-length"), STRONG),
        Column::text(report.say("term-column-stock"), 1.0),
        Column::text(report.say("term-column-material"), 1.0),
        Column::figure(report.say("term-column-total-length"), BODY),
        Column::figure(report.say("term-column-weight"), BODY),
        Column::figure(report.say("term-column-cost"), BODY),
    ];
    let has_costs = report.is_priced() && stock.iter().any(|used| used.cost > Cost::ZERO);
    let row = |stock: &[&StockUse], [length, name, material]: [Cell; 3]| {
        let total: Length = stock.iter().map(|used| used.length * used.objects).sum();
        let weight: Option<Weight> = stock.iter().map(|used| used.weight).sum();
        [
            times(stock.iter().map(|used| used.objects).sum()),
            length,
            name,
            material,
            maybe((!report.is_for_slitter()).then(|| report.total(total))),
            maybe(weight.map(|weight| report.weight(weight))),
            maybe(has_costs.then(|| report.cost(stock.iter().map(|used| used.cost).sum()))),
        ]
    };
    let named = |used: &&StockUse| {
        let name = report.label(&used.id, used.row);
        row(&[used], [one(report.figure(used.length)), one(name), material(&used.material)])
    };
    let has_total = stock.len() > 1;
    let total = has_total.then(|| row(stock, [vec![], one(report.say("term-total")), vec![]]));
    let rows = stock.iter().map(named).chain(total).collect();
    Grid { has_total, ..Grid::new(columns, rows, flow.span()).ticked() }
}

pub fn remnants(flow: &mut Flow, report: Report, group: &Group) {
    let columns = [
        Column::figure(report.say("term-column-count"), STRONG),
        Column::figure(report.say("term-column-length"), STRONG),
        Column::text(report.say("term-column-new-id"), 2.0),
        Column::text(report.say("term-column-from-stock"), 3.0),
    ];
    let row = |(_, pattern): (usize, &PatternDocument)| {
        [
            times(pattern.repeat),
            one(report.figure(pattern.offcut)),
            one(report.remnant_id(pattern)),
            one(report.label(&pattern.stock, pattern.stock_row)),
        ]
    };
    let grid = Grid::new(columns, group.remnants().map(row).collect(), flow.span()).ticked();
    flow.table(&report.say("term-put-back"), &grid);
}

pub fn pieces(flow: &mut Flow, report: Report, group: &Group) {
    let columns = [
        Column::figure(report.say("term-column-made"), STRONG),
        Column::figure(report.say("term-column-length"), STRONG),
        Column::text(report.say("term-column-label"), 1.0),
        Column::figure(report.say("term-column-ordered"), BODY),
        Column::figure(report.say("term-column-optional"), BODY),
        Column::figure(report.say("term-column-surplus"), BODY),
        Column::figure(report.say("term-column-weight"), BODY),
    ];
    let rows = group.items.iter().filter(|(_, item)| item.produced > 0).map(|&(row, item)| {
        [
            times(item.produced),
            one(report.figure(item.length)),
            label_with_fields(report, row, item),
            one(item.ordered),
            unless_zero(item.optional.unwrap_or(0)),
            unless_zero(item.surplus()),
            maybe(item.weight.map(|weight| report.weight(weight))),
        ]
    });
    let grid = Grid::new(columns, rows.collect(), flow.span()).ticked();
    flow.table(&report.say("print-pieces-to-count"), &grid);
}
