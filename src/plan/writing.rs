//! Writes out one checked plan.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::booking::Booking;
use super::knives::{self, Layout};
use super::setups::Setups;
use super::{
    CutDocument, ItemTally, LengthAccount, PatternDocument, PlanDocument, Remnant, RemnantIds,
    StockUse,
};
use super::{layout, sequence};
use crate::model::{Cut, Length, Plan, Point, Problem, Run};
use crate::order::{Lot, Order};

/// With more pieces than this in its patterns, a plan gives positions by start and pitch alone.
const MAX_POSITIONS: u64 = 10_000;

pub(super) fn write_plan(
    order: &Order,
    problem: &Problem,
    lots: &[Lot],
    remnant_ids: &RemnantIds,
    point: &Point,
) -> PlanDocument {
    let plan = &point.plan;
    let setups = Setups::new(problem, plan);
    let joined = setups.joined();
    let sequence = sequence::cutting_order(problem, &joined);
    let mut writer = PatternWriter {
        order,
        problem,
        remnant_ids,
        booking: Booking::new(order, lots, plan),
        lists_positions: plan.runs.iter().map(|run| run.pattern.pieces()).sum::<u64>()
            <= MAX_POSITIONS,
    };
    let patterns = writer.write_all(&setups, &sequence);
    let (items, stock_used) = (writer.booking.tallies(), stock_used(order, problem, plan));
    let stock_length: Length = stock_used.iter().map(|row| row.length * row.objects).sum();
    let lengths = account(problem, plan, &items);
    let loss = (stock_length - lengths.pieces).millionths() as f64;
    PlanDocument {
        setups: point.setups,
        objects: plan.objects(),
        stock_length,
        stock_cost: Some(plan.stock_cost(problem)),
        remnant_credit: Some(plan.remnant_credit(problem)),
        material_cost: point.material_cost,
        total_cost: point.material_cost + order.setup_cost * point.setups as u64,
        material_cost_bound: point.material_cost_bound,
        setups_bound: Some(point.setups_bound),
        trim_loss_percent: (1e6 * loss / lengths.pieces.millionths() as f64).round() / 1e4,
        surplus_pieces: items.iter().map(ItemTally::surplus).sum(),
        knife_moves: patterns.iter().map(|pattern| pattern.knife_moves).sum(),
        max_open_stacks: sequence::Stacks::new(problem).most_open(&sequence),
        lengths,
        stock_used,
        remnants: remnants(&patterns),
        patterns,
        items,
    }
}

struct PatternWriter<'a> {
    order: &'a Order,
    problem: &'a Problem,
    remnant_ids: &'a RemnantIds,
    booking: Booking<'a>,
    lists_positions: bool,
}

impl PatternWriter<'_> {
    /// `sequence` has one run for each setup.
    fn write_all(&mut self, setups: &Setups, sequence: &[&Run]) -> Vec<PatternDocument> {
        let layouts = layout::lay_out(self.problem, sequence);
        let (mut patterns, mut before) = (Vec::with_capacity(sequence.len()), None);
        for (number, (joined, layout)) in (1..).zip(sequence.iter().zip(&layouts)) {
            for run in setups.parts(joined) {
                let before = before.replace(layout);
                let kept = before.map_or(0, |before| knives::kept(self.problem, before, layout));
                patterns.push(self.write(run, layout, number, kept));
            }
        }
        patterns
    }

    fn write(&mut self, run: &Run, layout: &Layout, setup: usize, kept: u64) -> PatternDocument {
        let (problem, row) = (self.problem, run.pattern.stock);
        let (stock, machine) = (&self.order.stock[row], problem.machine_of(row));
        let mut next_start = problem.stock[row].trim_start;
        let cuts = layout.cuts.iter().map(|&Cut { item, count }| {
            let (length, start) = (problem.items[item].length, next_start);
            let pitch = length + machine.kerf;
            let items = self.booking.share(item, count * run.repeat, stock);
            next_start += pitch * count;
            let cut = CutDocument { length, count, start, pitch, positions: Vec::new(), items };
            if self.lists_positions {
                CutDocument { positions: cut.ends().collect(), ..cut }
            } else {
                cut
            }
        });
        let offcut = run.pattern.offcut(problem);
        PatternDocument {
            setup: Some(setup),
            stock: stock.id.clone(),
            stock_row: row,
            material: stock.material.clone(),
            stock_length: stock.length,
            repeat: run.repeat,
            offcut,
            offcut_is_remnant: machine.is_remnant(offcut),
            remnant_id: machine.is_remnant(offcut).then(|| self.remnant_ids.of(row, offcut)),
            knife_moves: run.pattern.pieces() - kept,
            cuts: cuts.collect(),
        }
    }
}

fn account(problem: &Problem, plan: &Plan, items: &[ItemTally]) -> LengthAccount {
    let (mut account, mut made) = (LengthAccount::default(), Length::ZERO);
    for Run { pattern, repeat } in &plan.runs {
        let stock = &problem.stock[pattern.stock];
        let (used, offcut) = (pattern.used_length(problem), pattern.offcut(problem));
        made += used * *repeat;
        account.trim += (stock.trim_start + stock.trim_end) * *repeat;
        // The last cut may take less than a whole kerf, where the blade overhangs the end.
        account.kerf += (stock.between_trims() - used - offcut) * *repeat;
        let is_remnant = problem.machine_of(pattern.stock).is_remnant(offcut);
        let heap = if is_remnant { &mut account.remnants } else { &mut account.scrap };
        *heap += offcut * *repeat;
    }
    account.surplus = items.iter().map(|item| item.length * item.surplus()).sum();
    account.pieces = made - account.surplus;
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
        weight: order.stock[row].weight.map(|weight| weight * objects),
    });
    rows.collect()
}

fn remnants(patterns: &[PatternDocument]) -> Vec<Remnant> {
    let mut remnants = BTreeMap::new();
    for pattern in patterns.iter().filter(|pattern| pattern.offcut_is_remnant) {
        let new = || Remnant {
            id: pattern.remnant_id.clone(),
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
