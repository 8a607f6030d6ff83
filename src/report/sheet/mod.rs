//! The cutting sheet: what to know, the stock to fetch, and then each material's patterns and pieces.

mod lists;
mod pattern;

use std::collections::BTreeSet;

use super::drawing::{Page, Paper, missing_letters};
use super::flow::{DOT, Flow, MARGIN, NOTE};
use super::grid::{BODY, STRONG};
use super::typeface::Type;
use super::{Group, Report, Totals};
use crate::language::{Language, Words};
use crate::model::{Cost, Length};

pub fn pages(report: Report) -> Vec<Page> {
    let print =
        |missing| lay_out(report, report.options.paper, missing).into_pages(&footer(report));
    let pages = print(None);
    missing_letters(&pages).map_or(pages, |letters| print(Some(letters)))
}

/// Its viewer brings the fonts, so no letter is known to be missing.
pub fn endless_page(report: Report) -> Page {
    let paper = Paper { height: f32::INFINITY, ..report.options.paper };
    lay_out(report, paper, None).into_cropped_page(&footer(report))
}

fn footer(report: Report) -> String {
    let words = report.words();
    let job =
        report.origin.job.map(|id| words.say_with("print-job", [("id", id.to_string().into())]));
    let date = format!("{} {}", report.date(), report.origin.made.strftime("%H:%M"));
    let setups = words.count("term-setups", report.plan.setups as u64);
    job.into_iter().chain([setups, date]).collect::<Vec<_>>().join(DOT)
}

fn lay_out(report: Report, paper: Paper, missing: Option<String>) -> Flow {
    let (mut flow, groups) = (Flow::new(paper, report.words()), report.groups());
    flow.running_head = vec![report.title()];
    summary(&mut flow, report, &groups);
    alarms(&mut flow, report, &groups, missing);
    lists::uncut(&mut flow, report, &groups);
    let cut = || groups.iter().filter(|group| !group.patterns.is_empty());
    if cut().count() > 1 {
        lists::materials(&mut flow, report, &groups);
    }
    lists::stock(&mut flow, report, &groups);
    cut().for_each(|group| section(&mut flow, report, group, cut().nth(1).is_none()));
    flow
}

fn summary(flow: &mut Flow, report: Report, groups: &[Group]) {
    let totals = Totals::of(groups);
    flow.write(MARGIN, Type::bold(18.0), &[report.title()], "");
    if let Some(material) = &report.options.material {
        let name = report.material_name(material.as_deref());
        let only = report.words().say_with("print-only", [("material", name.into())]);
        flow.write(MARGIN, Type::bold(11.5), &[only], "");
    }
    flow.y += 2.0;
    let share = report.percent(totals.yield_percent());
    let share = report.words().say_with("print-yield", [("percent", share.into())]);
    flow.write(
        MARGIN,
        Type::regular(11.5),
        &[&counts(report, &totals)[..], &[share]].concat(),
        DOT,
    );
    flow.y += 2.0;
    let facts = [losses(report, &totals), costs(report), Vec::from_iter(report.proof())];
    flow.write(MARGIN, BODY, &facts.concat(), DOT);
    flow.write(MARGIN, STRONG, &report.savings(), " ");
    flow.y += 2.0;
    let mut stock = groups.iter().flat_map(|group| &group.stock);
    let is_trimmed = stock.any(|used| report.rules_for(used.row).trim_start > Length::ZERO);
    let notes = [
        Some(report.words().say_with("print-unit", [("unit", report.order.unit.symbol().into())])),
        Some(report.say("print-position")),
        is_trimmed.then(|| report.say("print-position-with-trim")),
        report.is_imperial().then(|| report.say("print-position-rounded")),
    ];
    flow.write(MARGIN, NOTE, &notes.into_iter().flatten().collect::<Vec<_>>(), " ");
}

fn counts(report: Report, totals: &Totals) -> [String; 3] {
    let words = report.words();
    let extra = [("term-optional", totals.optional), ("term-surplus", totals.surplus)];
    let extra = extra.iter().filter(|(_, count)| *count > 0);
    let extra: Vec<_> = extra.map(|&(id, count)| words.count(id, count)).collect();
    let extra = if extra.is_empty() { String::new() } else { format!(" ({})", extra.join(", ")) };
    [
        words.count("term-setups", totals.setups),
        words.count("term-objects", totals.objects),
        words.count("term-pieces", totals.pieces) + &extra,
    ]
}

/// The waste, and the remnants if there are any.
fn losses(report: Report, totals: &Totals) -> Vec<String> {
    let words = report.words();
    let waste = words.say_with("term-waste", [("amount", lists::waste(report, totals).into())]);
    let remnants = (totals.remnants > 0).then(|| words.count("term-remnants", totals.remnants));
    [waste].into_iter().chain(remnants).collect()
}

fn costs(report: Report) -> Vec<String> {
    if !report.is_priced() || !report.is_whole() {
        return Vec::new();
    }
    let amount = |id, cost| report.words().say_with(id, [("amount", report.cost(cost).into())]);
    let credit = report.plan.remnant_credit.filter(|&credit| credit > Cost::ZERO);
    let credit = credit.map(|credit| format!(" ({})", amount("term-after-credit", credit)));
    vec![amount("print-material-cost", report.plan.material_cost) + &credit.unwrap_or_default()]
}

fn alarms(flow: &mut Flow, report: Report, groups: &[Group], missing: Option<String>) {
    let shortage = report.shortage(&Totals::of(groups)).map(|text| (Type::bold(12.0), text));
    let warnings = report
        .warnings(groups)
        .into_iter()
        .chain(missing.map(|letters| missing_font(report, letters)));
    for (style, text) in shortage.into_iter().chain(warnings.map(|text| (STRONG, text))) {
        flow.y += 5.0;
        flow.alarm(style, text);
    }
}

/// In English if the sheet's own language is what cannot be printed.
fn missing_font(report: Report, letters: String) -> String {
    let is_legible = report.say("print-title").chars().all(|letter| STRONG.weight.has(letter));
    let language = if is_legible { report.words().language } else { Language::ENGLISH };
    Words { language, ..report.words() }
        .say_with("term-missing-font", [("letters", letters.into())])
}

/// The sheet's own head has the figures of a material that is alone.
fn section(flow: &mut Flow, report: Report, group: &Group, is_alone: bool) {
    let name = match group.material {
        None if is_alone => report.say("print-patterns"),
        material => report.material_name(material),
    };
    let totals = group.totals();
    let facts = [&counts(report, &totals)[..], &losses(report, &totals)].concat();
    let machines = group.stock.iter().map(|used| pattern::kerf_and_trims(report, used.row));
    let machines: BTreeSet<_> = machines.collect();
    let shared = machines.first().filter(|_| machines.len() == 1);
    let blocks = pattern::blocks(flow, report, group, shared.is_none());
    flow.running_head.truncate(1);
    flow.y += 4.0;
    flow.heading(14.0, &name, 28.0 + blocks.first().map_or(0.0, |block| block.height));
    flow.running_head.extend(group.material.map(|_| name));
    flow.write(MARGIN, BODY, if is_alone { &[] } else { &facts }, DOT);
    flow.write(MARGIN, NOTE, shared.map_or(&[], Vec::as_slice), " ");
    for block in &blocks {
        block.draw(flow, report);
    }
    lists::remnants(flow, report, group);
    lists::pieces(flow, report, group);
}
