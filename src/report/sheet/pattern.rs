//! One pattern on the sheet: what to cut, boxes to count it by, its drawing and its positions.

use crate::model::Length;
use crate::plan::{CutDocument, PatternDocument};
use crate::report::drawing::{Align, Area};
use crate::report::figures::{is_unlabelled, on_tape, real};
use crate::report::flow::{Flow, INDENT, MARGIN, NOTE};
use crate::report::grid::{BODY, Column, Grid, STRONG, one};
use crate::report::typeface::Type;
use crate::report::{Group, Report, bar};

const TITLE: Type = Type::bold(11.0);
const TITLE_HEIGHT: f32 = 28.0;
const BAR_HEIGHT: f32 = 20.0;
/// Of a longer run of equal pieces, only the first and last positions are listed.
const MOST_POSITIONS: u64 = 24;
/// On a longer run, a box stands for ten objects, or a hundred.
const MOST_BOXES: u64 = 100;
const BOXES_IN_ROW: u64 = 40;
const BOX_PITCH: f32 = 11.0;

pub struct Block<'a> {
    number: usize,
    pattern: &'a PatternDocument,
    title: String,
    /// At the right of the title, where it fits there.
    offcut: Option<String>,
    notes: Vec<String>,
    boxes: u64,
    /// Where the boxes start, if they fit between the title and the offcut.
    boxes_at: Option<f32>,
    /// The longest stock of the material fills the page's width.
    scale: f32,
    grid: Grid,
    pub height: f32,
}

pub fn kerf_and_trims(report: Report, stock_row: usize) -> Vec<String> {
    let rules = report.rules_for(stock_row);
    let kerf = ("print-kerf", rules.kerf);
    let losses = [kerf, ("print-trim-start", rules.trim_start), ("print-trim-end", rules.trim_end)];
    // A saw without a kerf is most likely a slip, so that shows.
    let is_stated = |loss: &(&str, Length)| {
        loss.1 > Length::ZERO || (*loss == kerf && !report.is_for_slitter())
    };
    let say =
        |(id, length)| report.words().say_with(id, [("length", report.with_unit(length).into())]);
    losses.into_iter().filter(is_stated).map(say).collect()
}

pub fn blocks<'a>(
    flow: &Flow,
    report: Report,
    group: &Group<'a>,
    states_trims: bool,
) -> Vec<Block<'a>> {
    let longest = group.stock.iter().map(|used| used.length).max().unwrap_or_default();
    let words = report.words();
    let block = |&(number, pattern): &(usize, &'a PatternDocument)| {
        let title = words.say_with(
            "print-pattern",
            [
                ("number", number.into()),
                ("objects", words.count("term-objects", pattern.repeat).into()),
                ("length", report.with_unit(pattern.stock_length).into()),
            ],
        );
        let mut notes = Vec::new();
        let rivals = group.stock.iter().filter(|used| used.length == pattern.stock_length);
        if rivals.count() > 1 || !is_unlabelled(&pattern.stock, pattern.stock_row) {
            let stock = report.label(&pattern.stock, pattern.stock_row);
            notes.push(words.say_with("print-from-stock", [("stock", stock.into())]));
        }
        if report.plan.keeps_setup(number - 1) {
            notes.push(words.say_with("term-same-setup", [("number", (number - 1).into())]));
        } else if states_trims {
            notes.extend(kerf_and_trims(report, pattern.stock_row));
        }
        let (boxes, tally_note) = tally(report, pattern.repeat);
        notes.extend(tally_note);
        let (start, offcut) = (INDENT + TITLE.width(&title) + 10.0, offcut(report, pattern));
        let room = flow.right() - BODY.width(&offcut) - start;
        notes.extend((room < 0.0).then(|| offcut.clone()));
        let boxes_at = (box_offset(boxes) + 6.0 <= room).then_some(start);
        let box_rows = if boxes_at.is_some() { 0 } else { boxes.div_ceil(BOXES_IN_ROW) };
        let grid = cuts(flow, report, pattern);
        let height = TITLE_HEIGHT
            + flow.height_of(INDENT, NOTE, &notes, " ")
            + box_rows as f32 * BOX_PITCH
            + BAR_HEIGHT
            + 3.0
            + grid.height();
        let scale = (real(pattern.stock_length) / real(longest)) as f32;
        let offcut = (room >= 0.0).then_some(offcut);
        Block { number, pattern, title, offcut, notes, boxes, boxes_at, scale, grid, height }
    };
    group.patterns.iter().map(block).collect()
}

fn offcut(report: Report, pattern: &PatternDocument) -> String {
    let length = ("length", report.figure(pattern.offcut).into());
    match (pattern.offcut, pattern.offcut_is_remnant) {
        (Length::ZERO, _) => report.say("term-no-offcut"),
        (_, true) => report
            .words()
            .say_with("term-offcut-kept", [length, ("id", report.remnant_id(pattern).into())]),
        (_, false) => report.words().say_with("term-offcut-scrap", [length]),
    }
}

/// How many boxes count a run, and what a box stands for if not one object.
fn tally(report: Report, repeat: u64) -> (u64, Option<String>) {
    let mut step = 1;
    while repeat.div_ceil(step) > MOST_BOXES {
        step *= 10;
    }
    let last = (repeat - 1) % step + 1;
    let note =
        report.words().say_with("print-tally", [("step", step.into()), ("last", last.into())]);
    (if repeat > 1 { repeat.div_ceil(step) } else { 0 }, (step > 1).then_some(note))
}

/// Boxes stand in fives.
fn box_offset(place: u64) -> f32 {
    place as f32 * BOX_PITCH + (place / 5) as f32 * 5.0
}

impl Block<'_> {
    pub fn draw(&self, flow: &mut Flow, report: Report) {
        flow.keep_together(self.height);
        let (top, right) = (flow.y + 12.0, flow.right());
        flow.tick_box(MARGIN, top, 14.0);
        flow.page.text((INDENT, top + 11.5), Align::Left, TITLE, &self.title);
        if let Some(offcut) = &self.offcut {
            flow.page.text((right, top + 11.5), Align::Right, BODY, offcut);
        }
        flow.y += TITLE_HEIGHT;
        flow.write(INDENT, NOTE, &self.notes, " ");
        for place in 0..self.boxes {
            if let Some(start) = self.boxes_at {
                flow.tick_box(start + box_offset(place), top + 3.5, 8.0);
                continue;
            }
            if place % BOXES_IN_ROW == 0 {
                flow.y += BOX_PITCH;
            }
            flow.tick_box(INDENT + box_offset(place % BOXES_IN_ROW), flow.y - 9.0, 8.0);
        }
        let area = Area {
            x: INDENT,
            y: flow.y + 3.0,
            width: (right - INDENT) * self.scale,
            height: BAR_HEIGHT,
        };
        bar::draw(&mut flow.page, report, self.pattern, area);
        flow.y += BAR_HEIGHT + 3.0;
        flow.grid(
            &self.grid,
            &report.words().say_with("term-pattern", [("number", self.number.into())]),
        );
    }
}

fn cuts(flow: &Flow, report: Report, pattern: &PatternDocument) -> Grid {
    let columns = [
        Column::figure(report.say("term-column-per-object"), STRONG),
        Column::figure(report.say("term-column-length"), STRONG),
        Column::text(report.say("term-column-label-with-pieces"), 2.0),
        Column::text(report.say("term-column-positions"), 3.0),
    ];
    let row = |cut: &CutDocument| {
        let shares = cut.items.iter();
        let labels = shares
            .map(|share| format!("{} ({})", report.label(&share.id, share.row), share.pieces));
        [
            one(format!("{} ×", cut.count)),
            one(report.figure(cut.length)),
            labels.collect(),
            positions(report, cut),
        ]
    };
    Grid::new(columns, pattern.cuts.iter().map(row).collect(), flow.span())
}

fn positions(report: Report, cut: &CutDocument) -> Vec<String> {
    let spell = |length| report.words().number(on_tape(length, report.order.unit));
    if cut.count <= MOST_POSITIONS {
        return cut.ends().map(spell).collect();
    }
    // The pitch stays exact, as an error in it would add up.
    let pitch =
        if report.is_imperial() { report.with_unit(cut.pitch) } else { report.figure(cut.pitch) };
    let last = spell(cut.start + cut.pitch * (cut.count - 1) + cut.length);
    let rest = report
        .words()
        .say_with("term-then-every", [("pitch", pitch.into()), ("last", last.into())]);
    cut.ends().take(2).map(spell).chain([rest]).collect()
}
