//! One plan as callers get it. A field that format 1 lacks is an `Option`, so that its plans read back unchanged.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::model::{Cost, Length, Weight};
use crate::order::ItemFields;

/// One way to cut the whole order. It is named by its `setups`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = Plan)]
pub struct PlanDocument {
    /// The number of settings of the machine. Patterns that differ only in their stock row share one.
    #[schema(example = 3)]
    pub setups: usize,
    /// The number of bars or rolls that are cut.
    #[schema(example = 20)]
    pub objects: u64,
    /// The length of those objects together.
    pub stock_length: Length,
    /// The cost of those objects together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stock_cost: Option<Cost>,
    /// What the remnants are worth, by `remnant_value_percent`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remnant_credit: Option<Cost>,
    /// `stock_cost - remnant_credit`.
    pub material_cost: Cost,
    /// `material_cost + setups * setup_cost`.
    pub total_cost: Cost,
    /// Proved: no plan with at most this many setups costs less.
    pub material_cost_bound: Cost,
    /// Proved: no plan that costs at most this much has fewer setups. A plan that meets both of its bounds is optimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(example = 3)]
    pub setups_bound: Option<usize>,
    /// `100 * (stock_length - lengths.pieces) / lengths.pieces`. Surplus counts as loss.
    #[schema(example = 3.0751)]
    pub trim_loss_percent: f64,
    /// Pieces made beyond the ordered and the optional ones.
    pub surplus_pieces: u64,
    /// The sum of the patterns' `knife_moves`.
    pub knife_moves: u64,
    /// The most lengths that are begun and not yet finished at one time.
    pub max_open_stacks: usize,
    pub lengths: LengthAccount,
    /// The stock to fetch, by rising row.
    pub stock_used: Vec<StockUse>,
    /// The offcuts that go back to the rack.
    pub remnants: Vec<Remnant>,
    /// In cutting order. Left out of a summary.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub patterns: Vec<PatternDocument>,
    /// One for each item row of the order, in its sequence. Left out of a summary.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub items: Vec<ItemTally>,
}

impl PlanDocument {
    /// Proved, among the plans with at most its setups.
    pub fn has_least_material(&self) -> bool {
        self.material_cost_bound == self.material_cost
    }

    /// Proved, among the plans with at most its cost.
    pub fn has_fewest_setups(&self) -> bool {
        self.setups_bound == Some(self.setups)
    }

    /// Whether the pattern with this index is cut with the machine set as for the one before.
    pub fn keeps_setup(&self, index: usize) -> bool {
        let setup = |index: usize| self.patterns.get(index)?.setup;
        index > 0 && setup(index).is_some() && setup(index) == setup(index - 1)
    }
}

/// Where the length went. The six parts add up to the plan's `stock_length` exactly.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct LengthAccount {
    /// The ordered and the optional pieces that are made.
    pub pieces: Length,
    /// The pieces beyond those.
    pub surplus: Length,
    /// What the blade takes.
    pub kerf: Length,
    /// The trims at both ends.
    pub trim: Length,
    /// Offcuts too short to keep.
    pub scrap: Length,
    /// Offcuts that go back to the rack.
    pub remnants: Length,
}

/// What a plan takes from one stock row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct StockUse {
    #[schema(example = "bar-6m")]
    pub id: String,
    /// The index in the order's `stock`, from 0.
    pub row: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    /// Of one object.
    pub length: Length,
    /// How many are taken.
    #[schema(example = 20)]
    pub objects: u64,
    /// Of all these objects.
    pub cost: Cost,
    /// Of all these objects, where the row has a weight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<Weight>,
}

/// Offcuts of one length to book into stock.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Remnant {
    /// As on their labels. In every plan for this order, it means this length from this stock row.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(example = "R-7K3Q9XZM")]
    pub id: Option<String>,
    /// The id of the stock that they are left from.
    #[schema(example = "bar-6m")]
    pub stock: String,
    /// The index in the order's `stock`, from 0.
    pub stock_row: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    pub length: Length,
    #[schema(example = 2)]
    pub quantity: u64,
}

/// A way to cut the objects of one stock row, and how often.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[schema(as = Pattern)]
pub struct PatternDocument {
    /// Counted from 1 in cutting order. The patterns of one setup stand together.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(example = 1)]
    pub setup: Option<usize>,
    /// The id of the stock row.
    #[schema(example = "bar-6m")]
    pub stock: String,
    /// The index in the order's `stock`, from 0.
    pub stock_row: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    /// Of one object.
    pub stock_length: Length,
    /// The number of objects to cut this way.
    #[schema(example = 12)]
    pub repeat: u64,
    /// What is left of each object after the pieces, their kerfs and the trims.
    pub offcut: Length,
    /// Whether the offcut reaches `min_remnant_length`.
    pub offcut_is_remnant: bool,
    /// The `id` of that remnant in the plan's `remnants`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(example = "R-7K3Q9XZM")]
    pub remnant_id: Option<String>,
    /// Cuts at positions where the pattern before has none. In the first pattern, all.
    pub knife_moves: u64,
    /// In cutting order, from the start of the object.
    pub cuts: Vec<CutDocument>,
}

/// Pieces of one length that lie side by side in a pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[schema(as = Cut)]
pub struct CutDocument {
    /// Of one piece.
    pub length: Length,
    /// Pieces from one object.
    #[schema(example = 2)]
    pub count: u64,
    /// Where the first piece begins, from the start of the object.
    pub start: Length,
    /// From one piece to the next: `length` and a kerf.
    pub pitch: Length,
    /// Where each piece ends and the blade begins: `start + length + k * pitch`, for k from 0.
    /// Left out when the plan's patterns hold more than 10,000 pieces.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub positions: Vec<Length>,
    /// Shares `count * repeat` pieces among the order's rows.
    pub items: Vec<Share>,
}

impl CutDocument {
    /// The `positions`, also where they are left out.
    pub fn ends(&self) -> impl Iterator<Item = Length> + use<> {
        let (first, pitch) = (self.start + self.length, self.pitch);
        (0..self.count).map(move |piece| first + pitch * piece)
    }
}

/// The pieces of a cut that go to one item row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Share {
    #[schema(example = "frame-top")]
    pub id: String,
    /// The index in the order's `items`, from 0.
    pub row: usize,
    /// Over all repeats of the pattern.
    #[schema(example = 24)]
    pub pieces: u64,
}

/// What a plan makes for one item row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct ItemTally {
    #[schema(example = "frame-top")]
    pub id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    pub length: Length,
    #[schema(example = 40)]
    pub ordered: u64,
    #[schema(example = 40)]
    pub produced: u64,
    /// The part of `produced` that `optional_quantity` asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(example = 0)]
    pub optional: Option<u64>,
    /// Of the pieces produced, where their stock has a weight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<Weight>,
    /// The row's `fields`, where it has any.
    #[serde(default, skip_serializing_if = "ItemFields::is_empty")]
    #[schema(value_type = HashMap<String, String>, required = false)]
    pub fields: ItemFields,
}

impl ItemTally {
    pub fn surplus(&self) -> u64 {
        self.produced.saturating_sub(self.ordered + self.optional.unwrap_or(0))
    }

    pub fn uncut(&self) -> u64 {
        self.ordered.saturating_sub(self.produced)
    }
}
