//! Writes out one checked plan.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::booking::Booking;
use super::{CutDocument, LengthAccount, PatternDocument, PlanDocument, Remnant, StockUse};
use super::{knives, layout, sequence};
use crate::model::{Cut, Length, Plan, Point, Problem, Run};
use crate::order::{Lot, Order};

/// With more pieces than this in its patterns, a plan gives positions by start and pitch alone.
const MAX_POSITIONS: u64 = 10_000;

pub(super) fn write_plan(
    order: &Order,
    problem: &Problem,
    lots: &[Lot],
    point: &Point,
) -> PlanDocument {
    let plan = &point.plan;
    let runs = sequence::cutting_order(problem, plan);
    let mut booking = Booking::new(order, lots, plan);
    let patterns = write_patterns(order, problem, &runs, &mut booking);
    let (items, stock_used) = (booking.tallies(), stock_used(order, problem, plan));
    let stock_length: Length = stock_used.iter().map(|row| row.length * row.objects).sum();
    let lengths = account(problem, plan);
    let loss = (stock_length - lengths.pieces).millionths() as f64;
    PlanDocument {
        setups: plan.setups(),
        objects: plan.objects(),
        stock_length,
        material_cost: point.material_cost,
        total_cost: point.material_cost + order.setup_cost * plan.setups() as u64,
        material_cost_bound: point.material_cost_bound,
        trim_loss_percent: (1e6 * loss / lengths.pieces.millionths() as f64).round() / 1e4,
        surplus_pieces: items.iter().map(|row| row.produced - row.ordered).sum(),
        knife_moves: patterns.iter().map(|pattern| pattern.knife_moves).sum(),
        max_open_stacks: sequence::Stacks::new(problem).most_open(&runs),
        lengths,
        stock_used,
        remnants: remnants(&patterns),
        patterns,
        items,
    }
}

fn write_patterns(
    order: &Order,
    problem: &Problem,
    runs: &[&Run],
    booking: &mut Booking,
) -> Vec<PatternDocument> {
    let layouts = layout::lay_out(problem, runs);
    let lists_positions = runs.iter().map(|run| run.pattern.pieces()).sum::<u64>() <= MAX_POSITIONS;
    let mut before: &[Cut] = &[];
    let patterns = runs.iter().zip(&layouts).map(|(run, layout)| {
        let mut next_start = problem.machine.trim_start;
        let cuts = layout.iter().map(|&Cut { item, count }| {
            let (length, start) = (problem.items[item].length, next_start);
            let (pitch, items) =
                (length + problem.machine.kerf, booking.share(item, count * run.repeat));
            next_start += pitch * count;
            let cut = CutDocument { length, count, start, pitch, positions: Vec::new(), items };
            if lists_positions {
                CutDocument { positions: cut.ends().collect(), ..cut }
            } else {
                cut
            }
        });
        let (stock, offcut) = (&order.stock[run.pattern.stock], run.pattern.offcut(problem));
        let kept = knives::kept(problem, std::mem::replace(&mut before, layout), layout);
        PatternDocument {
            stock: stock.id.clone(),
            stock_row: run.pattern.stock,
            material: stock.material.clone(),
            stock_length: stock.length,
            repeat: run.repeat,
            offcut,
            offcut_is_remnant: problem.machine.is_remnant(offcut),
            knife_moves: run.pattern.pieces() - kept,
            cuts: cuts.collect(),
        }
    });
    patterns.collect()
}

fn account(problem: &Problem, plan: &Plan) -> LengthAccount {
    let machine = &problem.machine;
    let (mut account, mut made) = (LengthAccount::default(), Length::ZERO);
    let trims = machine.trim_start + machine.trim_end;
    for Run { pattern, repeat } in &plan.runs {
        let (used, offcut) = (pattern.used_length(problem), pattern.offcut(problem));
        made += used * *repeat;
        account.trim += trims * *repeat;
        // The last cut may take less than a whole kerf, where the blade overhangs the end.
        account.kerf += (problem.stock[pattern.stock].length - trims - used - offcut) * *repeat;
        let heap =
            if machine.is_remnant(offcut) { &mut account.remnants } else { &mut account.scrap };
        *heap += offcut * *repeat;
    }
    account.pieces = problem.items.iter().map(|item| item.length * item.quantity).sum();
    account.surplus = made - account.pieces;
    account
}

fn stock_used(order: &Order, problem: &Problem, plan: &Plan) -> Vec<StockUse> {
    let mut taken = BTreeMap::new();
    plan.runs.iter().for_each(|run| *taken.entry(run.pattern.stock).or_insert(0) += run.repeat);
    let rows = taken.into_iter().map(|(row, objects)| StockUse {
        id: order.stock[row].id.clone(),
        row,
        material: order.stock[row].material.clone(),
        length: order.stock[row].length,
        objects,
        cost: problem.stock[row].cost * objects,
    });
    rows.collect()
}

fn remnants(patterns: &[PatternDocument]) -> Vec<Remnant> {
    let mut remnants = BTreeMap::new();
    for pattern in patterns.iter().filter(|pattern| pattern.offcut_is_remnant) {
        let new = || Remnant {
            stock: pattern.stock.clone(),
            stock_row: pattern.stock_row,
            material: pattern.material.clone(),
            length: pattern.offcut,
            quantity: 0,
        };
        let key = (pattern.stock_row, Reverse(pattern.offcut));
        remnants.entry(key).or_insert_with(new).quantity += pattern.repeat;
    }
    remnants.into_values().collect()
}
