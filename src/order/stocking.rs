//! Stock that a caller gives by its length alone, in a flag or a query.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::number::argument_as_json;

/// Replaces the stock of an order that is not yet checked: each length, unlimited, in each material
/// of its items. Leaves alone what is no object: the order's reader names that fault.
pub fn set_stock(order: &mut Value, lengths: &[String]) {
    let mut seen = HashSet::new();
    let items = order["items"].as_array().into_iter().flatten();
    let materials = items.map(|item| &item["material"]).filter(|&material| seen.insert(material));
    let rows = materials.flat_map(|material| {
        lengths
            .iter()
            .map(move |length| json!({"length": argument_as_json(length), "material": material}))
    });
    let stock = rows.collect();
    if order.is_object() {
        order["stock"] = stock;
    }
}
