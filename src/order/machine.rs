//! The machine's rules: those of the order, and what a material or a stock row lays over them.

use std::collections::HashSet;

use indexmap::IndexMap;
use serde::Serialize;
use utoipa::ToSchema;

use super::fault::Kind;
use super::fields::{Fields, GIVEN_TWICE, pointer_below};
use super::limits::{MAX_QUANTITY, MAX_STOCK_ROWS};
use super::{Order, StockRow, Unit, names};
use crate::model::Length;

/// A saw cuts bars to length, and a slitter cuts rolls to width.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum MachineKind {
    // First, as a generated client sends the first value for one that is not set.
    #[default]
    Auto,
    Saw,
    Slitter,
}

impl MachineKind {
    pub fn is_auto(&self) -> bool {
        *self == Self::Auto
    }

    pub(super) fn read(fields: &mut Fields) -> Self {
        match fields.text("machine_kind").map(|text| text.trim().to_lowercase()).as_deref() {
            None | Some("auto") => Self::Auto,
            Some("saw") => Self::Saw,
            Some("slitter") => Self::Slitter,
            Some(other) => {
                let detail = format!("must be auto, saw or slitter, not \"{other}\"");
                fields.refuse("machine_kind", detail);
                Self::Auto
            }
        }
    }
}

/// What the saw or slitter can do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
pub struct MachineRules {
    /// The width of the blade, lost between two pieces. 0 unless given.
    #[schema(value_type = f64, required = false, minimum = 0, example = 3)]
    pub kerf: Length,
    /// The last piece also needs a whole kerf. `false` unless given.
    #[schema(required = false)]
    pub kerf_after_last_piece: bool,
    /// Lost at the start of each object, its own cut included.
    #[schema(value_type = f64, required = false, minimum = 0, example = 10)]
    pub trim_start: Length,
    /// Lost at the end of each object, its own cut included.
    #[schema(value_type = f64, required = false, minimum = 0, example = 0)]
    pub trim_end: Length,
    /// The most pieces in a pattern (knives).
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1, example = 8)]
    pub max_pieces: Option<u64>,
    /// The most different lengths in a pattern.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1, example = 4)]
    pub max_distinct_lengths: Option<u64>,
    /// The least sum of the piece lengths in a pattern (deckle).
    #[schema(value_type = f64, required = false, minimum = 0, example = 0)]
    pub min_used_length: Length,
    /// The fewest objects to cut in one setup. 1 unless given; 0 counts as 1.
    #[schema(required = false, minimum = 0, example = 1)]
    pub min_run: u64,
    /// An offcut this long goes back to the rack. Unless given, every offcut is scrap.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0, example = 500)]
    pub min_remnant_length: Option<Length>,
}

/// Fields of `machine` for one material. Each that is not given is that of `machine`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
pub struct MachineOverrides {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0)]
    pub kerf: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kerf_after_last_piece: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0)]
    pub trim_start: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0)]
    pub trim_end: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1)]
    pub max_pieces: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1)]
    pub max_distinct_lengths: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0)]
    pub min_used_length: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0)]
    pub min_run: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<f64>, minimum = 0)]
    pub min_remnant_length: Option<Length>,
}

impl MachineRules {
    pub(super) fn read(fields: &mut Fields, unit: Unit) -> Self {
        Self::default().under(&MachineOverrides::read(fields, unit))
    }

    fn under(self, own: &MachineOverrides) -> Self {
        Self {
            kerf: own.kerf.unwrap_or(self.kerf),
            kerf_after_last_piece: own.kerf_after_last_piece.unwrap_or(self.kerf_after_last_piece),
            trim_start: own.trim_start.unwrap_or(self.trim_start),
            trim_end: own.trim_end.unwrap_or(self.trim_end),
            max_pieces: own.max_pieces.or(self.max_pieces),
            max_distinct_lengths: own.max_distinct_lengths.or(self.max_distinct_lengths),
            min_used_length: own.min_used_length.unwrap_or(self.min_used_length),
            // Generated clients send 0 when it is not set, and "at least 0" can only mean no rule.
            min_run: own.min_run.unwrap_or(self.min_run).max(1),
            min_remnant_length: own.min_remnant_length.or(self.min_remnant_length),
        }
    }
}

impl MachineOverrides {
    fn read(fields: &mut Fields, unit: Unit) -> Self {
        Self {
            kerf: fields.length("kerf", unit),
            kerf_after_last_piece: fields.flag("kerf_after_last_piece"),
            trim_start: fields.length("trim_start", unit),
            trim_end: fields.length("trim_end", unit),
            max_pieces: fields.count("max_pieces", 1..=MAX_QUANTITY),
            max_distinct_lengths: fields.count("max_distinct_lengths", 1..=MAX_QUANTITY),
            min_used_length: fields.length("min_used_length", unit),
            min_run: fields.count("min_run", 0..=MAX_QUANTITY),
            min_remnant_length: fields.length("min_remnant_length", unit),
        }
    }
}

/// `materials` are those that the order's rows name.
pub(super) fn read_by_material<'a>(
    fields: &mut Fields,
    unit: Unit,
    materials: impl Iterator<Item = &'a str> + Clone,
) -> IndexMap<String, MachineOverrides> {
    let entries = fields.entries("machine_by_material", MAX_STOCK_ROWS);
    let known: HashSet<&str> = materials.clone().filter(|_| !entries.is_empty()).collect();
    let (parent, mut by_material) = (fields.pointer_to("machine_by_material"), IndexMap::new());
    for (key, json) in entries {
        let (name, pointer, faults) = (key.trim(), pointer_below(&parent, &key), fields.faults());
        let is_known = known.contains(name);
        if json.get() == "null" || (name.starts_with('_') && !is_known) {
            continue;
        }
        if !is_known {
            let hint = names::material_hint(name, materials.clone().take(MAX_STOCK_ROWS), faults);
            faults.add(
                Kind::Invalid,
                &pointer,
                format!("no row has the material \"{name}\"{hint}"),
            );
        }
        let own = MachineOverrides::read(
            &mut Fields::open(Some(json), pointer.clone(), names::MACHINE, faults),
            unit,
        );
        if by_material.insert(name.to_owned(), own).is_some() {
            faults.add(Kind::Invalid, pointer, GIVEN_TWICE);
        }
    }
    by_material
}

impl Order {
    /// As given, or else by the marks of a slitter: a deckle, or knives that take no width.
    pub fn machine_kind(&self) -> MachineKind {
        let slits = |row: &StockRow| {
            let rules = self.rules_for(row);
            rules.min_used_length > Length::ZERO
                || (rules.max_pieces.is_some() && rules.kerf == Length::ZERO)
        };
        match self.machine_kind {
            MachineKind::Auto if self.stock.iter().any(slits) => MachineKind::Slitter,
            MachineKind::Auto => MachineKind::Saw,
            given => given,
        }
    }

    pub fn rules(&self, material: Option<&str>) -> MachineRules {
        let own = material.and_then(|name| self.machine_by_material.get(name));
        own.map_or(self.machine, |own| self.machine.under(own))
    }

    /// With the row's own trims.
    pub fn rules_for(&self, row: &StockRow) -> MachineRules {
        let own = MachineOverrides {
            trim_start: row.trim_start,
            trim_end: row.trim_end,
            ..Default::default()
        };
        self.rules(row.material.as_deref()).under(&own)
    }

    /// Where the order sets a rule for a material.
    pub fn pointer_to_rule(&self, material: Option<&str>, rule: &str) -> String {
        match material.and_then(|name| self.machine_by_material.get_key_value(name)) {
            Some((name, own)) if !serde_json::json!(own)[rule].is_null() => {
                format!("{}/{rule}", pointer_below("/machine_by_material", name))
            }
            _ => format!("/machine/{rule}"),
        }
    }
}
