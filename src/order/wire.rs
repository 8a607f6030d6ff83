//! The order as it was understood. Written as JSON, it reads back as the same order.

use indexmap::IndexMap;
use rust_decimal::Decimal;
use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

use super::{MachineKind, MachineOverrides, MachineRules, Search, StartPattern, Unit, exact};
use crate::model::{Cost, Length, Weight};

/// What to cut, from what, and under which rules.
///
/// Any number may also come as a string, such as `"1200,5"`, `"15 1/8"`, `"1.2 m"` or `"7' 6\""`.
/// `null` equals an absent field. An unknown field is refused, unless its name starts with `_`.
#[derive(Clone, Debug, PartialEq, Serialize, ToSchema)]
#[schema(examples(json!({
    "reference": "PO-4711",
    "stock": [{"id": "bar-6m", "length": 6000, "cost": 42}],
    "items": [
        {"id": "frame-top", "length": 1250.5, "quantity": 40},
        {"id": "frame-side", "length": 830, "quantity": 80, "max_quantity": 84}
    ],
    "machine": {"kerf": 3, "trim_start": 10},
    "setup_cost": 12,
    "search": {"time_limit_ms": 2000}
})))]
pub struct Order {
    /// The caller's name for the order. Jobs can be listed by it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 500, example = "PO-4711")]
    pub reference: Option<String>,
    /// The unit of every length in the order and in the answer. `mm` unless given.
    #[schema(required = false)]
    pub unit: Unit,
    /// The bars, tubes or rolls to cut from.
    #[schema(min_items = 1, max_items = 2000)]
    pub stock: Vec<StockRow>,
    /// The pieces wanted.
    #[schema(min_items = 1, max_items = 50000)]
    pub items: Vec<ItemRow>,
    /// Each row may be exceeded by this share, rounded down; 0 means exactly as ordered. No limit unless given.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "exact::write_optional")]
    #[schema(value_type = Option<f64>, minimum = 0, maximum = 1000000, example = 5)]
    pub max_surplus_percent: Option<Decimal>,
    /// Acts as `max_surplus_percent: 0`, unless the order sets that, or has what may need surplus: `moga`, or `min_used_length` or `min_run` for that material. Import sets it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[schema(required = false)]
    pub avoid_surplus: bool,
    #[schema(required = false)]
    pub machine: MachineRules,
    /// Picks the words of the files, and changes no plan. With `auto`, a `min_used_length`, or `max_pieces` without a kerf, means `slitter`.
    #[serde(skip_serializing_if = "MachineKind::is_auto")]
    #[schema(required = false)]
    pub machine_kind: MachineKind,
    /// Fields of `machine` that differ for one material, by its name.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schema(value_type = HashMap<String, MachineOverrides>, required = false, example = json!({"PVC 70": {"kerf": 4}}))]
    pub machine_by_material: IndexMap<String, MachineOverrides>,
    /// An offcut of at least `min_remnant_length` is credited with this share of what its length cost. 0 unless given.
    #[serde(skip_serializing_if = "Decimal::is_zero", serialize_with = "exact::write")]
    #[schema(value_type = f64, required = false, minimum = 0, maximum = 100, example = 80)]
    pub remnant_value_percent: Decimal,
    /// `fail` unless given.
    #[serde(skip_serializing_if = "is_default")]
    #[schema(required = false)]
    pub when_short: WhenShort,
    /// The `patterns` of a plan. It is checked, and the front then holds a plan at least as good.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false, max_items = 50000)]
    pub start_from: Vec<StartPattern>,
    /// The cost of one setup, in the unit of the stock's costs. It picks the recommended plan; 0 picks the least material.
    #[schema(value_type = f64, required = false, minimum = 0, example = 12)]
    pub setup_cost: Cost,
    #[schema(required = false)]
    pub search: Search,
    /// Gets a signed POST when the job ends. The operator must allow its host.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 2000, example = "https://erp.example.com/cutfront")]
    pub callback_url: Option<String>,
    /// Serves as the `Idempotency-Key` header, for callers that cannot set one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 500)]
    pub idempotency_key: Option<String>,
    /// Any JSON of up to 64 KiB. It comes back with the job.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub metadata: Option<Value>,
}

/// What to do when not all pieces can be cut: give no plan, or plan the others and list those under `uncut`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum WhenShort {
    #[default]
    Fail,
    CutWhatFits,
}

/// Said wherever the stock is too little.
pub const WHEN_SHORT_HINT: &str = "set when_short to \"cut_what_fits\" to cut the pieces that fit";

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Objects of one length to cut from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub struct StockRow {
    /// Free text, which need not be unique. The row's number, from `"1"`, unless given.
    #[schema(required = false, max_length = 500, example = "bar-6m")]
    pub id: String,
    /// The length of a bar, or the width of a roll.
    #[schema(value_type = f64, exclusive_minimum = 0, maximum = 10000000, example = 6000)]
    pub length: Length,
    /// Objects on hand. Unlimited unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(maximum = 100000000, example = 120)]
    pub quantity: Option<u64>,
    /// The cost of one object. Its length unless given. 0 marks stock that is owned; any other cost needs one on every row.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0, example = 42)]
    pub cost: Option<Cost>,
    /// Only items of this material are cut from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 500, example = "S235 40x40")]
    pub material: Option<String>,
    /// Wins over the machine's. 0 for a remnant with a clean end.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0, example = 0)]
    pub trim_start: Option<Length>,
    /// Wins over the machine's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0, example = 0)]
    pub trim_end: Option<Length>,
    /// The weight of one object, in any unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, exclusive_minimum = 0, example = 26.4)]
    pub weight: Option<Weight>,
}

/// Pieces of one length that are wanted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub struct ItemRow {
    /// Free text, which need not be unique. The row's number, from `"1"`, unless given.
    #[schema(required = false, max_length = 500, example = "frame-top")]
    pub id: String,
    /// The length of one piece. Only a skipped row may have 0.
    #[schema(value_type = f64, minimum = 0, maximum = 10000000, example = 1250.5)]
    pub length: Length,
    /// Pieces wanted. Required unless the row has a `weight`. A row with 0 and no `optional_quantity` is skipped.
    #[serde(rename = "quantity", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = u64, required = false, maximum = 100000000, example = 40)]
    pub given_quantity: Option<u64>,
    /// The quantity given, or the pieces that make up the weight.
    #[serde(skip)]
    pub quantity: u64,
    /// The weight wanted, in place of `quantity` and in the unit of the stock's weights. It is rounded up to whole pieces of the stock that is lightest for its length.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0, example = 2500)]
    pub weight: Option<Weight>,
    /// Further pieces that are welcome but not needed. They are not surplus, and never cost material or a setup.
    #[serde(skip_serializing_if = "is_default")]
    #[schema(required = false, maximum = 100000000, example = 0)]
    pub optional_quantity: u64,
    /// With `cut_what_fits`, as much length as can be is cut of the highest priority, then of the next. 0 unless given.
    #[serde(skip_serializing_if = "is_default")]
    #[schema(required = false, example = 0)]
    pub priority: i64,
    /// The most pieces that may be made, optional ones included. It wins over `max_surplus_percent`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(maximum = 100000000, example = 42)]
    pub max_quantity: Option<u64>,
    /// The pieces are cut only from stock of this material.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 500, example = "S235 40x40")]
    pub material: Option<String>,
    /// Up to 20 short texts by name, such as customer, position or end angles. The search ignores them; the plan and its files carry them.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schema(value_type = HashMap<String, String>, required = false, example = json!({"Customer": "Site A"}))]
    pub fields: ItemFields,
}

impl ItemRow {
    /// The part of `optional_quantity` that `max_quantity` leaves room for.
    pub fn optional(&self) -> u64 {
        let room = self.max_quantity.map(|most| most.saturating_sub(self.quantity));
        self.optional_quantity.min(room.unwrap_or(u64::MAX))
    }

    pub fn is_skipped(&self) -> bool {
        self.quantity + self.optional() == 0 || self.length == Length::ZERO
    }
}

/// The caller's texts about an item row, in the sequence given.
pub type ItemFields = IndexMap<String, String>;
