//! A front and one of its plans as text for a terminal.

use super::columns::{GLUE, columns, paragraph};
use crate::model::{Cost, Length};
use crate::plan::{CutDocument, FrontDocument, ItemTally, PlanDocument, StopCause};
use crate::report::figures::{counted, figure, total};
use crate::report::{Group, Report};

pub fn render(report: Report) -> String {
    let Report { order, front, plan, .. } = report;
    let name = if front.recommended == Some(plan.setups) { "Recommended plan" } else { "Plan" };
    let title = format!(
        "{name}: {}, {}. Unit: {}.",
        counted(plan.setups as u64, "setup"),
        counted(plan.objects, "object"),
        order.unit
    );
    let groups = report.groups();
    let mut lines = Vec::new();
    lines.extend(order.reference.iter().flat_map(|name| paragraph(&format!("Order {name}"))));
    lines.extend(plans(report));
    lines.extend([ending(report), String::new(), title]);
    lines.extend(report.savings().iter().flat_map(|text| paragraph(text)));
    for group in groups.iter().filter(|group| !group.patterns.is_empty()) {
        lines.push(String::new());
        lines.extend(material(report, group));
    }
    lines.extend(stock(report, &groups, "to buy", false));
    lines.extend(stock(report, &groups, "from the rack", true));
    lines.push(String::new());
    // Last, where a terminal leaves them in sight.
    let warnings = front.warnings.iter().filter(|warning| warning.code != "uncut");
    let warnings =
        warnings.map(|warning| format!("Warning: {}: {}", warning.pointer, warning.detail));
    let uncut = pieces(report, &groups, "Not cut", ItemTally::uncut);
    let remarks = account(report).into_iter().chain(warnings).chain(shortage(front)).chain(uncut);
    lines.extend(remarks.flat_map(|text| paragraph(&text)));
    lines.iter().map(|line| format!("{line}\n")).collect()
}

fn plans(report: Report) -> Vec<String> {
    let front = report.front;
    let rows = front.plans.iter().map(|plan| {
        let mut note = if report.is_as_given() { "as given".to_owned() } else { proof(plan) };
        if front.recommended == Some(plan.setups) {
            note += ", recommended";
        }
        [
            plan.setups.to_string(),
            plan.objects.to_string(),
            format!("{:.2}%", plan.trim_loss_percent),
            plan.surplus_pieces.to_string(),
            plan.total_cost.to_string(),
            plan.material_cost.to_string(),
            note,
        ]
    });
    columns(["setups", "objects", "trim loss", "surplus", "total cost", "material", ""], rows)
}

fn proof(plan: &PlanDocument) -> String {
    let bound = plan.material_cost_bound;
    match (plan.has_least_material(), plan.has_fewest_setups()) {
        (true, true) => "optimal".to_owned(),
        (true, false) => "material proved".to_owned(),
        (false, true) => format!("setups proved, no less than {bound}"),
        (false, false) => format!("no less than {bound}"),
    }
}

pub fn shortage(front: &FrontDocument) -> Option<String> {
    let pieces = counted(front.uncut.iter().map(|row| row.pieces).sum(), "piece");
    let proof = if front.uncut_proved {
        "No plan leaves less"
    } else {
        "A plan that leaves less may exist"
    };
    (!front.uncut.is_empty()).then(|| format!("Left uncut: {pieces}. {proof}."))
}

fn ending(report: Report) -> String {
    let front = report.front;
    let Some(search) = &front.search else { return String::new() };
    let cause = match search.stopped_by {
        _ if report.is_as_given() => "The plan was checked, with no search",
        _ if front.complete => "This is proved to be the whole front",
        Some(StopCause::TimeLimit) => "The search reached its time limit",
        Some(StopCause::Iterations) => "The search made all its iterations",
        Some(StopCause::Stalled) => "The search found nothing better for a long time",
        _ => "The search ended",
    };
    format!("{cause} ({} ms).", search.elapsed_ms)
}

fn material(report: Report, group: &Group) -> Vec<String> {
    let (totals, unit) = (group.totals(), report.order.unit);
    let heading = format!(
        "{}{}, {}, {:.1}% waste, {}",
        group.material.map(|name| format!("{name}: ")).unwrap_or_default(),
        counted(totals.setups, "setup"),
        counted(totals.objects, "object"),
        totals.waste_percent(),
        counted(totals.remnants, "remnant"),
    );
    let cut = |cut: &CutDocument| {
        let rows: Vec<_> =
            cut.items.iter().map(|share| report.label(&share.id, share.row)).collect();
        entry(report, cut.count, cut.length, &rows.join(", "))
    };
    let rows = group.patterns.iter().map(|&(number, pattern)| {
        let cuts: Vec<_> = pattern.cuts.iter().map(cut).collect();
        let note = if report.plan.keeps_setup(number - 1) { ", same setup" } else { "" };
        [
            pattern.repeat.to_string(),
            report.label(&pattern.stock, pattern.stock_row),
            figure(pattern.stock_length, unit),
            figure(pattern.offcut, unit),
            cuts.join(&format!(" +{GLUE}")) + note,
        ]
    });
    let remnants = group.remnants();
    let remnants =
        remnants.map(|(_, own)| entry(report, own.repeat, own.offcut, &report.remnant_id(own)));
    let group = std::slice::from_ref(group);
    let lists = [
        pieces(report, group, "Optional", |item| item.optional.unwrap_or(0)),
        pieces(report, group, "Surplus", ItemTally::surplus),
        list("Back to the rack", remnants),
    ];
    let mut lines = paragraph(&heading);
    lines
        .extend(columns(["repeat", "stock", "length", "offcut", "pieces, in cutting order"], rows));
    lines.extend(lists.iter().flatten().flat_map(|text| paragraph(text)));
    lines
}

fn entry(report: Report, count: u64, length: Length, name: &str) -> String {
    let length = figure(length, report.order.unit).replace(' ', &GLUE.to_string());
    format!("{count}{GLUE}x{GLUE}{length}{GLUE}({name})")
}

fn list(name: &str, entries: impl Iterator<Item = String>) -> Option<String> {
    let entries: Vec<_> = entries.collect();
    (!entries.is_empty()).then(|| format!("{name}: {}", entries.join(", ")))
}

fn pieces(
    report: Report,
    groups: &[Group],
    name: &str,
    count: fn(&ItemTally) -> u64,
) -> Option<String> {
    let rows = groups.iter().flat_map(|group| &group.items).filter(|(_, item)| count(item) > 0);
    list(
        name,
        rows.map(|&(row, item)| {
            entry(report, count(item), item.length, &report.label(&item.id, row))
        }),
    )
}

fn stock(report: Report, groups: &[Group], title: &str, is_on_rack: bool) -> Vec<String> {
    let unit = report.order.unit;
    let stock = groups.iter().flat_map(|group| &group.stock);
    let stock: Vec<_> = stock.filter(|used| report.is_on_rack(used.row) == is_on_rack).collect();
    let rows = stock.iter().map(|used| {
        let names = [Some(report.label(&used.id, used.row)), used.material.clone()];
        [
            used.objects.to_string(),
            figure(used.length, unit),
            total(used.length * used.objects, unit),
            used.weight.map(|weight| weight.to_string()).unwrap_or_default(),
            if used.cost > Cost::ZERO { used.cost.to_string() } else { String::new() },
            names.into_iter().flatten().collect::<Vec<_>>().join(", "),
        ]
    });
    let has_weights = stock.iter().any(|used| used.weight.is_some());
    let head =
        ["objects", "length", "in all", if has_weights { "weight" } else { "" }, "cost", title];
    if stock.is_empty() { Vec::new() } else { [vec![String::new()], columns(head, rows)].concat() }
}

/// Of the whole plan.
fn account(report: Report) -> Vec<String> {
    let (plan, lengths) = (report.plan, &report.plan.lengths);
    let parts = [
        ("pieces", lengths.pieces),
        ("surplus", lengths.surplus),
        ("kerf", lengths.kerf),
        ("trim", lengths.trim),
        ("scrap", lengths.scrap),
        ("remnants", lengths.remnants),
    ];
    let parts = parts.iter().filter(|(_, length)| *length > Length::ZERO);
    let parts =
        parts.map(|(name, length)| format!("{name}{GLUE}{}", figure(*length, report.order.unit)));
    let moves =
        format!("Knife moves: {}. Most stacks open: {}.", plan.knife_moves, plan.max_open_stacks);
    list("Length used", parts).into_iter().chain([moves]).filter(|_| report.is_whole()).collect()
}
