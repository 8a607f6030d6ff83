//! One pattern, drawn to scale.

use super::Report;
use super::drawing::{Align, Area, BLACK, Grey, Page, WHITE};
use super::figures::real;
use super::typeface::Type;
use crate::model::Length;
use crate::plan::{CutDocument, PatternDocument};

/// Neighbouring lengths alternate, and black text stays clear on both in a photocopy.
const SHADES: [Grey; 2] = [WHITE, 222];
/// Pieces narrower than this many points would print as a smear, so their run is one block.
const NARROWEST_PIECE: f32 = 2.5;
const SIZES: [f32; 3] = [9.0, 7.5, 6.0];

/// `area` stands for the pattern's whole stock length.
pub fn draw(page: &mut Page, report: Report, pattern: &PatternDocument, area: Area) {
    let points = |length: Length| (real(length) / real(pattern.stock_length)) as f32 * area.width;
    let span = |start: Length, length: Length| Area {
        x: area.x + points(start),
        width: points(length),
        ..area
    };
    // What nothing covers is kerf and trim.
    page.boxed(area, Some(60), None);
    for (cut, shade) in pattern.cuts.iter().zip(SHADES.into_iter().cycle()) {
        let run = span(cut.start, cut.pitch * cut.count.saturating_sub(1) + cut.length);
        if points(cut.length) < NARROWEST_PIECE {
            page.boxed(run, Some(shade), Some(0.6));
            name_run(page, report, cut, run, shade);
            continue;
        }
        let figure = report.figure(cut.length);
        let style = fitting(&figure, points(cut.length));
        for end in cut.ends() {
            let piece = span(end - cut.length, cut.length);
            page.boxed(piece, Some(shade), Some(0.6));
            if let Some(style) = style {
                centre(page, piece, style, &figure);
            }
        }
        if style.is_none() {
            name_run(page, report, cut, run, shade);
        }
    }
    if let Some(last) = pattern.cuts.last().filter(|_| pattern.offcut > Length::ZERO) {
        let offcut = span(last.start + last.pitch * last.count, pattern.offcut);
        page.boxed(offcut, Some(WHITE), Some(0.6));
        hatch(page, offcut, if pattern.offcut_is_remnant { 9.0 } else { 3.5 });
        if pattern.offcut_is_remnant {
            let length = report.figure(pattern.offcut);
            let words = report.words().say_with("term-keep", [("length", length.into())]);
            caption(page, offcut, &words, WHITE);
        }
    }
    page.boxed(area, None, Some(0.9));
}

fn name_run(page: &mut Page, report: Report, cut: &CutDocument, run: Area, shade: Grey) {
    if cut.count > 1 {
        caption(page, run, &format!("{} × {}", cut.count, report.figure(cut.length)), shade);
    }
}

fn fitting(text: &str, room: f32) -> Option<Type> {
    SIZES.into_iter().map(Type::regular).find(|style| style.width(text) + 3.0 <= room)
}

/// A text on a patch of its own, over lines.
fn caption(page: &mut Page, area: Area, text: &str, shade: Grey) {
    if let Some(style) = fitting(text, area.width - 3.0) {
        let (width, height) = (style.width(text) + 4.0, style.size + 3.0);
        let patch = Area {
            x: area.x + (area.width - width) / 2.0,
            y: area.y + (area.height - height) / 2.0,
            width,
            height,
        };
        page.boxed(patch, Some(shade), None);
        centre(page, area, style, text);
    }
}

fn centre(page: &mut Page, area: Area, style: Type, text: &str) {
    let middle = (area.x + area.width / 2.0, area.y + area.height / 2.0 + style.size * 0.36);
    page.text(middle, Align::Centre, style, text);
}

/// Rising diagonals, `step` apart.
fn hatch(page: &mut Page, area: Area, step: f32) {
    let offsets = (1..).map(|line| line as f32 * step);
    for offset in offsets.take_while(|&offset| offset < area.width + area.height) {
        let (down, along) = (offset.min(area.height), offset.min(area.width));
        let from = (area.x + offset - down, area.y + down);
        page.line(from, (area.x + along, area.y + offset - along), BLACK, 0.35);
    }
}
