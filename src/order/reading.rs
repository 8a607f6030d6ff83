//! From JSON to a checked [`Order`].
//!
//! A faulty field is read as the value that hinders a plan least. The later checks still run, and
//! blame no other field for it.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
use reqwest::Url;
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::fault::{Faults, Kind};
use super::fields::{Fields, GIVEN_TWICE};
use super::limits::*;
use super::{
    ItemRow, MachineKind, MachineRules, Order, OrderError, Search, StockRow, Unit, WhenShort,
};
use super::{feasibility, item_fields, machine, names, search, start, syntax, weights};
use crate::model::{Cost, Length, Weight};

impl Order {
    pub fn from_json(bytes: &[u8]) -> Result<Self, OrderError> {
        let text = decode(bytes)?;
        let json: &RawValue = parse(&text)?;
        if !json.get().starts_with('{') {
            let fault = super::Fault::new("", "an order is an object with \"stock\" and \"items\"");
            return Err(OrderError::Invalid(vec![fault]));
        }
        let mut faults = Faults::default();
        let order =
            read_order(&mut Fields::open(Some(json), String::new(), names::ORDER, &mut faults));
        search::check_algorithm(&order, &mut faults);
        start::check(&order, &mut faults);
        feasibility::check(&order, &mut faults);
        faults.into_result().map(|()| order)
    }

    pub fn from_value(value: &Value) -> Result<Self, OrderError> {
        Self::from_json(value.to_string().as_bytes())
    }
}

/// An order's JSON, to be changed before it is checked. A field that comes twice is refused here,
/// because the tree keeps only the last.
pub fn editable(bytes: &[u8]) -> Result<Value, OrderError> {
    if let Err(error) = Order::from_json(bytes) {
        let twice = error.faults().iter().filter(|fault| fault.detail == GIVEN_TWICE);
        let twice: Vec<_> = twice.cloned().collect();
        if !twice.is_empty() {
            return Err(OrderError::Invalid(twice));
        }
    }
    parse(&decode(bytes)?)
}

fn parse<'a, Json: Deserialize<'a>>(text: &'a str) -> Result<Json, OrderError> {
    serde_json::from_str(text).map_err(|error| OrderError::NotJson(syntax::explain(text, &error)))
}

/// UTF-8, or what a byte-order mark says. No code page is guessed: it would garble labels unseen.
fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, OrderError> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let bytes = &bytes[mark..];
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
        let text = encoding.decode_without_bom_handling(bytes).0;
        let line = text.lines().position(|line| line.contains('\u{fffd}')).unwrap_or(0) + 1;
        OrderError::NotJson(format!(
            "line {line} is not valid {}; save it as UTF-8",
            encoding.name()
        ))
    })
}

fn read_order(fields: &mut Fields) -> Order {
    let unit = fields
        .text("unit")
        .and_then(|name| name.parse().map_err(|detail: String| fields.refuse("unit", detail)).ok());
    let unit = unit.unwrap_or_default();
    let reference = fields.text("reference");
    let stock = read_stock(fields, unit);
    let mut items =
        fields.rows("items", MAX_ITEM_ROWS, names::ITEM, |index, row| read_item(index, row, unit));
    weights::count_pieces(&stock, &mut items, fields.faults());
    let materials =
        stock.iter().map(|row| &row.material).chain(items.iter().map(|row| &row.material));
    let order = Order {
        reference,
        unit,
        max_surplus_percent: fields.percent("max_surplus_percent", MAX_SURPLUS_PERCENT),
        avoid_surplus: fields.flag("avoid_surplus").unwrap_or(false),
        machine: MachineRules::read(&mut fields.object("machine", names::MACHINE), unit),
        machine_kind: MachineKind::read(fields),
        machine_by_material: machine::read_by_material(
            fields,
            unit,
            materials.filter_map(Option::as_deref),
        ),
        remnant_value_percent: fields.percent("remnant_value_percent", 100).unwrap_or_default(),
        when_short: read_when_short(fields),
        start_from: start::read(fields, unit),
        setup_cost: fields.cost("setup_cost").unwrap_or_default(),
        search: Search::read(&mut fields.object("search", names::SEARCH)),
        callback_url: read_callback_url(fields),
        idempotency_key: fields.text("idempotency_key"),
        metadata: read_metadata(fields),
        stock,
        items,
    };
    let mut least = order.machine_by_material.values().map(|own| own.min_remnant_length);
    if !order.remnant_value_percent.is_zero()
        && order.machine.min_remnant_length.is_none()
        && least.all(|own| own.is_none())
    {
        fields.refuse(
            "remnant_value_percent",
            "needs machine.min_remnant_length, which says what a remnant is",
        );
    }
    order
}

fn read_stock(fields: &mut Fields, unit: Unit) -> Vec<StockRow> {
    let mut priced = Vec::new();
    let stock = fields.rows("stock", MAX_STOCK_ROWS, names::STOCK, |index, row| {
        priced.push(row.raw("cost").is_some());
        let stock = StockRow {
            id: read_id(index, row),
            length: read_size(row, unit).unwrap_or(MAX_LENGTH),
            quantity: row.count("quantity", 0..=MAX_QUANTITY),
            cost: row.cost("cost"),
            material: read_material(row),
            trim_start: row.length("trim_start", unit),
            trim_end: row.length("trim_end", unit),
            weight: row.weight("weight"),
        };
        if stock.weight == Some(Weight::ZERO) {
            row.refuse("weight", "must be more than 0");
        }
        // A faulty weight is not also missed.
        let weight = stock.weight.filter(|&weight| weight > Weight::ZERO);
        StockRow { weight: row.raw("weight").map(|_| weight.unwrap_or(MAX_WEIGHT)), ..stock }
    });
    // Money and length cannot be added up, but 0 is the same in both.
    if stock.iter().any(|row| row.cost > Some(Cost::ZERO)) {
        for row in (0..priced.len()).filter(|&row| !priced[row]) {
            let detail = "is required, since another row has a cost; a free remnant costs 0";
            fields.faults().add(Kind::Invalid, format!("/stock/{row}/cost"), detail);
        }
    }
    stock
}

fn read_item(index: usize, row: &mut Fields, unit: Unit) -> ItemRow {
    if row.raw("weight").is_none() {
        row.require("quantity");
    }
    let given = row.count("quantity", 0..=MAX_QUANTITY);
    let weight = row.weight("weight");
    // Generated clients send 0 for the one that is not set.
    let (given_quantity, weight) = match (given, weight) {
        (_, Some(Weight::ZERO)) => (Some(given.unwrap_or(0)), None),
        (None | Some(0), Some(_)) => (None, weight),
        (Some(_), Some(_)) => {
            row.refuse("weight", "stands in place of quantity; give one of the two");
            (given, None)
        }
        (_, None) => (Some(given.unwrap_or(1)), None),
    };
    let quantity = given_quantity.unwrap_or(1);
    let optional_quantity = row.count("optional_quantity", 0..=MAX_QUANTITY).unwrap_or(0);
    let is_wanted = quantity + optional_quantity > 0;
    let length = if is_wanted { read_size(row, unit) } else { row.length("length", unit) };
    let max_quantity = row.count("max_quantity", 0..=MAX_QUANTITY);
    if let Some(most) = max_quantity.filter(|&most| Some(most) < given_quantity) {
        row.refuse("max_quantity", format!("{most} is less than the quantity, {quantity}"));
    }
    ItemRow {
        id: read_id(index, row),
        length: length.unwrap_or_default(),
        given_quantity,
        quantity,
        weight,
        optional_quantity,
        priority: row.integer("priority", MAX_PRIORITY).unwrap_or(0),
        max_quantity,
        material: read_material(row),
        fields: item_fields::read(row),
    }
}

fn read_id(index: usize, row: &mut Fields) -> String {
    row.text("id").unwrap_or_else(|| (index + 1).to_string())
}

/// Fixed-width systems pad their text, so spaces at the ends do not tell materials apart.
fn read_material(row: &mut Fields) -> Option<String> {
    row.text("material").map(|name| name.trim().to_owned()).filter(|name| !name.is_empty())
}

fn read_size(row: &mut Fields, unit: Unit) -> Option<Length> {
    row.require("length");
    let length = row.length("length", unit)?;
    if length == Length::ZERO {
        row.refuse("length", "must be more than 0");
    }
    (length > Length::ZERO).then_some(length)
}

fn read_when_short(fields: &mut Fields) -> WhenShort {
    match fields.text("when_short").map(|name| name.trim().to_lowercase()).as_deref() {
        None | Some("fail") => return WhenShort::Fail,
        Some("cut_what_fits") => {}
        Some(other) => {
            fields.refuse("when_short", format!("must be fail or cut_what_fits, not \"{other}\""))
        }
    }
    WhenShort::CutWhatFits
}

fn read_callback_url(fields: &mut Fields) -> Option<String> {
    let url = fields.text_within("callback_url", MAX_URL)?;
    if !Url::parse(&url).is_ok_and(|url| matches!(url.scheme(), "http" | "https")) {
        fields.refuse("callback_url", "must be a URL that starts with http:// or https://");
    }
    Some(url)
}

fn read_metadata(fields: &mut Fields) -> Option<Value> {
    let json = fields.raw("metadata")?.get();
    // The limit is on the compact form, which is stored. Layout and escapes get some room.
    let parsed =
        (json.len() <= 8 * MAX_METADATA_BYTES).then(|| serde_json::from_str::<Value>(json));
    match parsed {
        Some(Err(error)) => fields.refuse("metadata", format!("cannot be read: {error}")),
        Some(Ok(value)) if depth(&value) > MAX_METADATA_DEPTH => {
            fields.limit("metadata", format!("is nested more than {MAX_METADATA_DEPTH} deep"));
        }
        Some(Ok(value)) if value.to_string().len() <= MAX_METADATA_BYTES => return Some(value),
        _ => fields.limit("metadata", format!("is larger than {MAX_METADATA_BYTES} bytes")),
    }
    None
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(values) => 1 + values.iter().map(depth).max().unwrap_or(0),
        Value::Object(values) => 1 + values.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}
