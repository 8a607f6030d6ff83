//! The stock that a file lists, as rows of the order.

mod matching;

use std::collections::{HashMap, HashSet};

use indexmap::IndexSet;
use serde::Serialize;
use serde_json::Value;

use super::Request;
use super::account::{Account, Holds};
use super::figures::{as_written, is_stock_size};
use super::language::{Phrase, Sense, remarks};
use super::listing::Listing;
use super::materials::traits::{Traits, describe};
use super::materials::{self, Material, MaterialRoom, Materials};
use super::refusal::{Mistake, Refusal, quoted};
use super::rows::Entry;
use super::table::Row;
use crate::model::Length;
use crate::order::limits::MAX_STOCK_ROWS;
use crate::order::number::{DecimalMark, argument_as_json, read_length};
use matching::Keys;

/// Bars are sold from this length on, in millimetres. Anything shorter is a remnant.
const SHORTEST_BAR: f64 = 2400.0;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Stock {
    #[serde(skip)]
    pub line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    pub length: Length,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
}

impl Stock {
    fn new(entry: &Entry, id: Option<&str>) -> Self {
        let cost = entry.cost.map(|cost| argument_as_json(&cost.to_string()));
        Self {
            line: entry.row.line,
            id: id.map(str::to_owned),
            length: entry.length,
            quantity: entry.quantity,
            cost,
            material: None,
        }
    }
}

/// `materials` are those of the pieces, in the order of the listings.
pub fn gather(
    listings: &[Listing],
    materials: &Materials,
    request: &Request,
    account: &mut Account,
) -> Result<Vec<Stock>, Refusal> {
    if listings.iter().map(|listing| listing.reading.stock.len()).sum::<usize>() > MAX_STOCK_ROWS {
        return Err(too_many());
    }
    let mut room = MaterialRoom::default();
    let mut rows: Vec<(Stock, Traits)> = Vec::new();
    let mut of_pieces = materials.of_rows.as_slice();
    for listing in listings {
        let (own, rest) = of_pieces.split_at(listing.reading.pieces.len());
        of_pieces = rest;
        rows.extend(listed(listing, request, &mut room, account)?);
        rows.extend(beside(listing, own, &materials.all));
    }
    if rows.is_empty() {
        rows.extend(stated_length(listings, request).map(|stock| (stock, Traits::default())));
    }
    if rows.len() > MAX_STOCK_ROWS || !rows.is_empty() && materials.all.len() > MAX_STOCK_ROWS {
        return Err(too_many());
    }
    if rows
        .iter()
        .any(|(stock, _)| stock.cost.as_ref().is_some_and(|cost| cost.as_f64() != Some(0.0)))
        && let Some((without, _)) = rows.iter().find(|(stock, _)| stock.cost.is_none())
    {
        account.note(format!(
            "The stock on line {} has no cost, so the costs of the others are not used.",
            without.line
        ));
        rows.iter_mut().for_each(|(stock, _)| stock.cost = None);
    }
    name_materials(rows, &materials.all, account)
}

fn too_many() -> Refusal {
    Refusal::TooLarge(format!("its stock makes more than {MAX_STOCK_ROWS} rows"))
}

/// From a table of stock, or from rows that are marked as stock.
fn listed(
    listing: &Listing,
    request: &Request,
    room: &mut MaterialRoom,
    account: &mut Account,
) -> Result<Vec<(Stock, Traits)>, Mistake> {
    let (layout, entries) = (&listing.layout, &listing.reading.stock);
    if entries.is_empty() {
        return Ok(Vec::new());
    }
    let traits = describe(listing, entries, false, false, request, room, account)?.traits;
    let stock = entries.iter().map(|entry| Stock::new(entry, layout.id_of(entry.row)));
    let mut rows: Vec<(Stock, Traits)> = stock.zip(traits).collect();
    if layout.quantities.is_empty() {
        count_uncounted(listing, &mut rows, request, account);
    }
    Ok(rows)
}

/// Without a column of counts, a row is one remnant, or a length that can be bought.
fn count_uncounted(
    listing: &Listing,
    rows: &mut [(Stock, Traits)],
    request: &Request,
    account: &mut Account,
) {
    let is_remnant = |text: &str| Phrase::new(text).has(Sense::REMNANT);
    let block = listing.block;
    let mut words =
        block.titles.iter().chain(&block.header).map(Row::joined).chain(block.sheet.clone());
    let are_remnants = listing.holds == Holds::Stock && words.any(|text| is_remnant(&text));
    let mut times: HashMap<(Length, Keys), usize> = HashMap::new();
    rows.iter().for_each(|(stock, traits)| {
        *times.entry((stock.length, Keys::new(traits))).or_default() += 1
    });
    let is_only_row = rows.len() == 1;
    let is_sold = |stock: &Stock| {
        let size = stock.length.millionths() as f64 / 1e6;
        is_stock_size(size)
            && (is_only_row || size * request.unit.millimetres().as_f64() >= SHORTEST_BAR)
    };
    // R-101 is a remnant if R-100 is one, whatever its length. Bare numbers only count the rows.
    let series = |stock: &Stock| {
        let id = stock.id.as_deref()?;
        let stem = id.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let is_serial = stem.len() < id.len() && id[stem.len()..] != stock.length.to_string();
        (is_serial && !stem.is_empty()).then(|| stem.to_owned())
    };
    let odd = rows.iter().map(|(stock, _)| stock).filter(|stock| !is_sold(stock));
    let of_remnants: HashSet<String> = odd.filter_map(series).collect();
    for (stock, traits) in rows {
        let is_single = are_remnants
            || !is_sold(stock)
            || series(stock).is_some_and(|stem| of_remnants.contains(&stem))
            || times[&(stock.length, Keys::new(traits))] > 1
            || stock.id.as_deref().is_some_and(is_remnant);
        stock.quantity = is_single.then_some(1);
        account.note(match is_single {
            true => "The stock has no column of quantities, so each remnant is one object.",
            false => "The stock has no column of quantities, so lengths in which bars are sold are unlimited.",
        });
    }
}

/// From columns beside the pieces. It is of its row's material if every material gets some that way.
fn beside(listing: &Listing, of_pieces: &[usize], materials: &[Material]) -> Vec<(Stock, Traits)> {
    let (pieces, entries) = (&listing.reading.pieces, &listing.reading.stock_beside);
    let material = |entry: &Entry| {
        let place = pieces.binary_search_by_key(&entry.row.line, |piece| piece.row.line);
        place.ok().map(|place| of_pieces[place])
    };
    let served: HashSet<usize> = entries.iter().filter_map(material).collect();
    let is_by_row = of_pieces.iter().all(|material| served.contains(material));
    // Written beside every piece, one stock is repeated; in a list of its own, each row counts.
    let is_repeated = listing.layout.stock_quantity.is_none() || entries.len() == pieces.len();
    let mut seen = HashSet::new();
    let rows = entries
        .iter()
        .filter(|entry| entry.quantity != Some(0))
        .map(|entry| (Stock::new(entry, None), material(entry).filter(|_| is_by_row)));
    let rows = rows.filter(|(stock, material)| {
        seen.insert((Stock { line: 0, ..stock.clone() }, *material)) || !is_repeated
    });
    rows.map(|(stock, material)| {
        (stock, material.map(|place| materials[place].traits.clone()).unwrap_or_default())
    })
    .collect()
}

/// `Stock length: 6000` above or below the list, if no other such line differs.
fn stated_length(listings: &[Listing], request: &Request) -> Option<Stock> {
    let mut stated = listings.iter().flat_map(|listing| {
        listing.reading.titles.iter().filter_map(|row| {
            let text = row.joined();
            let (words, number) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
            let bare =
                super::language::heading::unit_of_heading(words.trim_end_matches([':', '=', ' ']))
                    .or(request.hints.length_unit)
                    .or(listing.layout.stated_unit);
            let is_length = remarks::names_stock_length(words)
                && as_written(number, DecimalMark::Unknown).is_ok();
            let length = read_length(
                number,
                bare.unwrap_or(request.unit),
                request.unit,
                DecimalMark::Unknown,
            );
            is_length.then_some((row.line, length.ok()?))
        })
    });
    let (line, length) = stated.next()?;
    let pieces = listings.iter().flat_map(|listing| &listing.reading.pieces);
    (stated.all(|(_, other)| other == length)
        && pieces.into_iter().all(|piece| piece.length <= length))
    .then_some(Stock { line, id: None, length, quantity: None, cost: None, material: None })
}

/// Stock that fits several materials is repeated for each only if it is unlimited.
fn name_materials(
    rows: Vec<(Stock, Traits)>,
    materials: &[Material],
    account: &mut Account,
) -> Result<Vec<Stock>, Refusal> {
    let traits: Vec<Traits> = rows.iter().map(|(_, traits)| traits.clone()).collect();
    let own = materials::group(&traits, true);
    let mut kinds = IndexSet::new();
    let of_rows: Vec<usize> =
        traits.iter().map(|traits| kinds.insert_full(Keys::new(traits)).0).collect();
    let found = matching::materials_of(&Vec::from_iter(kinds), materials);
    let (mut named, mut unmatched) = (Vec::new(), IndexSet::new());
    for (((stock, _), kind), place) in rows.into_iter().zip(of_rows).zip(own.of_rows) {
        let of = |name: &Option<String>| Stock { material: name.clone(), ..stock.clone() };
        match found[kind].as_slice() {
            [] => {
                unmatched.extend(own.all[place].name.as_deref().filter(|_| !materials.is_empty()));
                named.push(of(&own.all[place].name));
            }
            &[first, second, ..] if stock.quantity.is_some() => {
                let [first, second] = [first, second]
                    .map(|place| quoted(materials[place].name.as_deref().unwrap_or_default()));
                let cause =
                    format!("the stock may be {first} or {second}; write its material beside it");
                return Err(Mistake::new(cause).on_line(stock.line).into());
            }
            places => named.extend(places.iter().map(|&place| of(&materials[place].name))),
        }
        if named.len() > MAX_STOCK_ROWS {
            return Err(too_many());
        }
    }
    if !unmatched.is_empty() {
        let names: Vec<String> = unmatched.iter().take(12).map(|name| quoted(name)).collect();
        account.note(format!("No piece is of the stock {}.", names.join(", ")));
    }
    Ok(named)
}
