//! A front and one of its plans as text for a terminal.

use crate::model::Length;
use crate::order::Order;
use crate::plan::{CutDocument, FrontDocument, PlanDocument, StopCause};

pub fn render(order: &Order, front: &FrontDocument, plan: &PlanDocument) -> String {
    let name = if front.recommended == Some(plan.setups) { "Recommended plan" } else { "Plan" };
    let title = format!(
        "{name}: {}, {}. Unit: {}.",
        counted(plan.setups as u64, "setup"),
        counted(plan.objects, "object"),
        order.unit
    );
    let mut lines: Vec<_> = order.reference.iter().map(|name| format!("Order {name}")).collect();
    lines.extend(plans(front));
    lines.extend([ending(front), String::new(), title]);
    lines.extend(patterns(plan));
    lines.push(String::new());
    lines.extend(totals(plan));
    lines.iter().map(|line| printable(line) + "\n").collect()
}

/// A label must not move the cursor or start an escape sequence.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn plans(front: &FrontDocument) -> Vec<String> {
    let rows = front.plans.iter().map(|plan| {
        let mut note = match plan.material_cost_bound {
            bound if bound == plan.material_cost => "optimal".to_owned(),
            bound => format!("no less than {bound}"),
        };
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

fn ending(front: &FrontDocument) -> String {
    let Some(search) = &front.search else { return String::new() };
    let cause = match search.stopped_by {
        _ if front.complete => "This is proved to be the whole front",
        Some(StopCause::TimeLimit) => "The search reached its time limit",
        Some(StopCause::Iterations) => "The search made all its iterations",
        Some(StopCause::Stalled) => "The search found nothing better for a long time",
        _ => "The search ended",
    };
    format!("{cause} ({} ms).", search.elapsed_ms)
}

fn patterns(plan: &PlanDocument) -> Vec<String> {
    let rows = plan.patterns.iter().map(|pattern| {
        let cuts: Vec<_> = pattern.cuts.iter().map(cut).collect();
        [
            pattern.repeat.to_string(),
            pattern.stock.clone(),
            pattern.stock_length.to_string(),
            pattern.offcut.to_string(),
            cuts.join(" + "),
        ]
    });
    columns(["repeat", "stock", "length", "offcut", "pieces, in cutting order"], rows)
}

fn cut(cut: &CutDocument) -> String {
    let rows: Vec<_> = cut.items.iter().map(|share| share.id.as_str()).collect();
    format!("{} x {} ({})", cut.count, cut.length, rows.join(", "))
}

fn totals(plan: &PlanDocument) -> Vec<String> {
    let lengths = &plan.lengths;
    let parts = [
        ("pieces", lengths.pieces),
        ("surplus", lengths.surplus),
        ("kerf", lengths.kerf),
        ("trim", lengths.trim),
        ("scrap", lengths.scrap),
        ("remnants", lengths.remnants),
    ];
    let parts = parts.iter().filter(|(_, length)| *length > Length::ZERO);
    let surplus = plan.items.iter().filter(|row| row.produced > row.ordered);
    let lists: [(&str, Vec<String>); 4] = [
        (
            "Fetch",
            plan.stock_used
                .iter()
                .map(|row| format!("{} x {} ({})", row.objects, row.length, row.id))
                .collect(),
        ),
        ("Length used", parts.map(|(name, length)| format!("{name} {length}")).collect()),
        (
            "Surplus",
            surplus
                .map(|row| format!("{} x {} ({})", row.produced - row.ordered, row.length, row.id))
                .collect(),
        ),
        (
            "Back to the rack",
            plan.remnants
                .iter()
                .map(|row| format!("{} x {} ({})", row.quantity, row.length, row.stock))
                .collect(),
        ),
    ];
    let lists = lists.iter().filter(|(_, list)| !list.is_empty());
    let mut lines: Vec<_> =
        lists.map(|(name, list)| format!("{name}: {}", list.join(", "))).collect();
    lines.push(format!(
        "Knife moves: {}. Most stacks open: {}.",
        plan.knife_moves, plan.max_open_stacks
    ));
    lines
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Every column but the last is set flush right.
fn columns<const N: usize>(
    head: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> Vec<String> {
    let rows: Vec<_> = std::iter::once(head.map(str::to_owned)).chain(rows).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..N - 1).map(width).collect();
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:>width$}  "));
        (cells.collect::<String>() + &row[N - 1]).trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
