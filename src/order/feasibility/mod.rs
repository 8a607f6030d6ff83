//! What shows without a search that no plan exists. Each refusal here is a proof.

mod shortage;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::fault::{Faults, Kind};
use super::limits::MAX_LENGTHS;
use super::{Lot, Order, names};
use crate::model::{Item, Length, Machine, Problem, Stock};

pub(super) fn check(order: &Order, faults: &mut Faults) {
    if !order.items.is_empty() && order.items.iter().all(|row| row.quantity == 0) {
        faults.add(
            Kind::Invalid,
            "/items",
            "every row has the quantity 0, so nothing is to be cut",
        );
    }
    if order.stock.is_empty() {
        return;
    }
    let (problem, lots) = (order.problem(), order.lots());
    let materials = materials(order, &problem, &lots);
    for material in &materials {
        material.check_size(faults);
        material.check_fit(faults);
    }
    // The rest reasons about all rows together, so it needs each of them right.
    if faults.is_empty() {
        for material in &materials {
            material.check_min_run(faults);
            material.check_min_used_length(faults);
            shortage::check(material, faults);
        }
    }
}

/// The part of an order that is cut from one material.
struct Material<'a> {
    order: &'a Order,
    machine: &'a Machine,
    /// At least one, by falling length.
    items: Vec<(&'a Item, &'a Lot)>,
    /// Every row, by falling length.
    stock: Vec<&'a Stock>,
}

fn materials<'a>(order: &'a Order, problem: &'a Problem, lots: &'a [Lot]) -> Vec<Material<'a>> {
    let mut materials = BTreeMap::new();
    for (item, lot) in problem.items.iter().zip(lots) {
        let machine = &problem.machine;
        let new = || Material { order, machine, items: Vec::new(), stock: Vec::new() };
        materials.entry(item.material).or_insert_with(new).items.push((item, lot));
    }
    for stock in &problem.stock {
        materials.entry(stock.material).and_modify(|material| material.stock.push(stock));
    }
    for material in materials.values_mut() {
        material.items.sort_by_key(|(item, _)| Reverse(item.length));
        material.stock.sort_by_key(|stock| Reverse(stock.length));
    }
    materials.into_values().collect()
}

impl Material<'_> {
    fn name(&self) -> Option<&str> {
        self.order.items[self.items[0].1.rows[0]].material.as_deref()
    }

    fn of_name(&self) -> String {
        self.name().map_or_else(String::new, |name| format!(" of \"{name}\""))
    }

    /// The rows with enough objects on hand for one run, by falling length.
    fn usable_stock(&self) -> impl Iterator<Item = &Stock> {
        let min_run = self.machine.min_run;
        self.stock
            .iter()
            .copied()
            .filter(move |row| row.on_hand.is_none_or(|count| count >= min_run))
    }

    fn longest_piece(&self, stock: &Stock) -> Length {
        (self.machine.capacity(stock.length) - self.machine.kerf).max(Length::ZERO)
    }

    /// The most pieces of `length` or more that one object gives.
    fn pieces_from(&self, stock: &Stock, length: Length) -> u64 {
        let room = self.machine.capacity(stock.length).millionths().max(0) as u64;
        let pieces = room / (length + self.machine.kerf).millionths() as u64;
        pieces.min(self.machine.max_pieces.unwrap_or(u64::MAX))
    }

    fn blame(lot: &Lot, field: &str, detail: &str, faults: &mut Faults) {
        for row in &lot.rows {
            faults.add(Kind::Impossible, format!("/items/{row}/{field}"), detail);
        }
    }

    fn check_size(&self, faults: &mut Faults) {
        if self.items.len() > MAX_LENGTHS {
            let (count, of) = (self.items.len(), self.of_name());
            let detail = format!("has {count} different lengths{of}; the limit is {MAX_LENGTHS}");
            faults.add(Kind::LimitPassed, "/items", detail);
        }
    }

    fn check_fit(&self, faults: &mut Faults) {
        let (unit, of) = (self.order.unit, self.of_name());
        let Some(longest) = self.usable_stock().next() else {
            let (field, detail) = self.why_no_stock(faults);
            return self.items.iter().for_each(|(_, lot)| Self::blame(lot, field, &detail, faults));
        };
        let room = self.longest_piece(longest);
        for (item, lot) in self.items.iter().take_while(|(item, _)| item.length > room) {
            let (piece, stock) = (item.length, longest.length);
            let which = match self.machine.min_run {
                _ if stock == self.stock[0].length => String::new(),
                1 => " on hand".to_owned(),
                run => format!(" with enough on hand for min_run {run}"),
            };
            let mut detail = format!(
                "a piece of {piece} {unit} does not fit the longest stock{of}{which}, {stock} {unit}"
            );
            if piece <= stock {
                let losses =
                    if self.machine.kerf_after_last_piece { "trims and kerf" } else { "trims" };
                detail += &format!(", which leaves {room} {unit} after {losses}");
            }
            Self::blame(lot, "length", &detail, faults);
        }
    }

    fn why_no_stock(&self, faults: &Faults) -> (&'static str, String) {
        let (run, of) = (self.machine.min_run, self.of_name());
        if !self.stock.is_empty() {
            return match run {
                1 => ("quantity", format!("no stock{of} is on hand")),
                _ => ("quantity", format!("no stock row{of} has enough on hand for min_run {run}")),
            };
        }
        let Some(name) = self.name() else {
            return ("material", "is required, since every stock row names a material".to_owned());
        };
        // Among thousands of wrong names a hint helps nobody, and costs time.
        let known = self.order.stock.iter().filter_map(|row| row.material.as_deref());
        let near = if faults.count() < 100 { names::nearest(name, known) } else { None };
        let hint = near.map_or_else(String::new, |near| format!("; did you mean \"{near}\"?"));
        ("material", format!("no stock row has the material \"{name}\"{hint}"))
    }

    fn check_min_run(&self, faults: &mut Faults) {
        let run = self.machine.min_run;
        for (item, lot) in &self.items {
            if let Some(most) = item.max_quantity.filter(|&most| most < run) {
                let (length, unit) = (item.length, self.order.unit);
                let detail = format!(
                    "min_run makes at least {run} pieces of {length} {unit}, but at most {most} may be made"
                );
                Self::blame(lot, "quantity", &detail, faults);
            }
        }
    }

    fn check_min_used_length(&self, faults: &mut Faults) {
        let (least, unit, of) = (self.machine.min_used_length, self.order.unit, self.of_name());
        let room = self.usable_stock().next().map_or(Length::ZERO, |row| self.longest_piece(row));
        let per_pattern =
            |item: &Item| Some(item.length * (item.max_quantity? / self.machine.min_run));
        let all_pieces: Option<Length> = self.items.iter().map(|(item, _)| per_pattern(item)).sum();
        for (most, what) in [
            (Some(room), format!("the longest stock{of} has room for")),
            (all_pieces, format!("the quantities{of} let one pattern hold at most")),
        ] {
            if let Some(most) = most.filter(|&most| most < least) {
                let detail = format!("{least} {unit} cannot be reached: {what} {most} {unit}");
                return faults.add(Kind::Impossible, "/machine/min_used_length", detail);
            }
        }
        for (item, lot) in &self.items {
            let (most, cause) = self.fullest_pattern(item);
            if most < least {
                let length = item.length;
                let detail = format!(
                    "no pattern with a piece of {length} {unit} reaches min_used_length, {least} {unit}: \
                     {cause}, it holds at most {most} {unit}"
                );
                Self::blame(lot, "length", &detail, faults);
            } else if let Some(detail) = self.forced_surplus(item) {
                Self::blame(lot, "quantity", &detail, faults);
            }
        }
    }

    fn cuts_each_length_alone(&self) -> bool {
        self.machine.max_distinct_lengths == Some(1) || self.items.len() == 1
    }

    /// A length that is cut alone comes in sets, which may not add up to a quantity that is allowed.
    fn forced_surplus(&self, item: &Item) -> Option<String> {
        let most = item.max_quantity.filter(|_| self.cuts_each_length_alone())?;
        let fullest = self.pieces_from(self.usable_stock().next()?, item.length).max(1);
        let objects = item.quantity.div_ceil(fullest).max(self.machine.min_run);
        let least_used = self.machine.min_used_length.millionths() as u64;
        let each = least_used.div_ceil(item.length.millionths() as u64);
        let (length, unit) = (item.length, self.order.unit);
        (objects.saturating_mul(each) > most).then(|| {
            format!(
                "min_used_length needs {each} pieces of {length} {unit} from each of at least \
                 {objects} objects, but at most {most} may be made"
            )
        })
    }

    /// A bound on the length that a pattern with this item uses, and what sets it.
    fn fullest_pattern(&self, item: &Item) -> (Length, &'static str) {
        let Some(stock) = self.usable_stock().next() else {
            return (Length::ZERO, "without stock");
        };
        let (longest, shortest) =
            (self.items[0].0.length, self.items[self.items.len() - 1].0.length);
        if self.cuts_each_length_alone() {
            return (item.length * self.pieces_from(stock, item.length), "with this length alone");
        }
        let room = self.longest_piece(stock) - item.length;
        let others = (room.millionths() / (shortest + self.machine.kerf).millionths()) as u64;
        match self.machine.max_pieces.map(|pieces| pieces - 1) {
            Some(allowed) if allowed < others => {
                (item.length + longest * allowed, "within max_pieces")
            }
            _ => (item.length + longest * others, "with the pieces that fit beside it"),
        }
    }
}
