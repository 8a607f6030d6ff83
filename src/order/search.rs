//! The `search` part of an order: which method runs, and for how long.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::fault::{Faults, Kind};
use super::fields::Fields;
use super::limits::{MAX_POPULATION, MAX_POPULATION_LENGTHS, MAX_THREADS, MAX_TIME_LIMIT_MS};
use super::{Order, WhenShort, names};
use crate::model::Length;

/// `hybrid` keeps every rule and proves bounds. `moga` is the method of Araujo, Poldi and Smith
/// (2014): it takes one unlimited stock row, kerf and trims. `none` makes no search: the front is the
/// plan of `start_from`, as it was given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = Algorithm)]
pub enum AlgorithmName {
    #[default]
    Hybrid,
    Moga,
    None,
}

/// How to search.
#[derive(Clone, Debug, PartialEq, Serialize, ToSchema)]
pub struct Search {
    /// `hybrid` unless given.
    #[schema(required = false)]
    pub algorithm: AlgorithmName,
    /// The wall time of the search, which ends sooner once the front is proved. 5000 for `hybrid` without `iterations`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1, example = 2000)]
    pub time_limit_ms: Option<u64>,
    /// Stop after this many offspring. The same order, seed, threads and version then give the same plans. 5000 for `moga`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1, example = 5000)]
    pub iterations: Option<u64>,
    /// Starts the random numbers. 0 unless given.
    #[schema(required = false, example = 1)]
    pub seed: u64,
    /// Threads for the search. The worker's share of the cores unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1, maximum = 256, example = 1)]
    pub threads: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub moga: Option<MogaParameters>,
}

/// The parameters of `moga`. Each that is not given has the paper's value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, ToSchema)]
pub struct MogaParameters {
    /// The number of individuals, P.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 2, maximum = 1000, example = 50)]
    pub population: Option<u64>,
    /// An offspring tries this share more genes than the first population has on average.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0, maximum = 100, example = 0.2)]
    pub gene_margin: Option<f64>,
    /// The length that one gene may overproduce, in stock lengths.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0, maximum = 1000000, example = 1.5)]
    pub overproduction_limit: Option<f64>,
    /// The radius of a niche. 2 / (P - 1) unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0, maximum = 100, example = 0.04)]
    pub sigma_share: Option<f64>,
    /// The exponent of the sharing function.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0, maximum = 100, example = 1)]
    pub beta: Option<f64>,
}

impl Search {
    pub(super) fn read(fields: &mut Fields) -> Self {
        let name = fields.text("algorithm").map(|name| name.trim().to_lowercase());
        let algorithm = match name.as_deref() {
            None | Some("hybrid") => AlgorithmName::Hybrid,
            Some("moga") => AlgorithmName::Moga,
            Some("none") => AlgorithmName::None,
            Some(other) => {
                fields
                    .refuse("algorithm", format!("must be hybrid, moga or none, not \"{other}\""));
                AlgorithmName::Hybrid
            }
        };
        let moga = MogaParameters::read(&mut fields.object("moga", names::MOGA));
        let moga = (moga != MogaParameters::default()).then_some(moga);
        if moga.is_some() && algorithm != AlgorithmName::Moga {
            fields.refuse("moga", "has no effect unless \"algorithm\" is \"moga\"");
        }
        Self {
            algorithm,
            time_limit_ms: fields.count("time_limit_ms", 1..=MAX_TIME_LIMIT_MS),
            iterations: fields.count("iterations", 1..=u64::MAX),
            seed: fields.count("seed", 0..=u64::MAX).unwrap_or(0),
            threads: fields.count("threads", 1..=MAX_THREADS),
            moga,
        }
    }
}

impl MogaParameters {
    fn read(fields: &mut Fields) -> Self {
        let population = fields.count("population", 2..=MAX_POPULATION);
        let mut real = |name, least, most: u32| {
            fields.decimal(name, least..=most.into())?.to_string().parse().ok()
        };
        let above_zero = Decimal::new(1, 6);
        Self {
            population,
            gene_margin: real("gene_margin", Decimal::ZERO, 100),
            overproduction_limit: real("overproduction_limit", Decimal::ZERO, 1_000_000),
            sigma_share: real("sigma_share", above_zero, 100),
            beta: real("beta", above_zero, 100),
        }
    }
}

pub(super) fn check_algorithm(order: &Order, faults: &mut Faults) {
    match order.search.algorithm {
        AlgorithmName::Moga => check_moga(order, faults),
        AlgorithmName::None if order.start_from.is_empty() && faults.is_empty() => {
            faults.add(Kind::Invalid, "/search/algorithm", "none needs a plan in start_from");
        }
        _ => {}
    }
}

/// Refuses by name each rule that the paper's method cannot keep.
fn check_moga(order: &Order, faults: &mut Faults) {
    let population = order.search.moga.as_ref().and_then(|moga| moga.population).unwrap_or(0);
    let lengths = order.lots().len() as u64;
    if population * lengths > MAX_POPULATION_LENGTHS {
        let most = MAX_POPULATION_LENGTHS / lengths;
        let detail = format!("must be at most {most} for {lengths} lengths, not {population}");
        faults.add(Kind::LimitPassed, "/search/moga/population", detail);
    }
    let mut refuse = |pointer: String, rule: &str| {
        let detail = format!("moga cannot keep {rule}; leave it out, or use the algorithm hybrid");
        faults.add(Kind::Invalid, pointer, detail);
    };
    for (index, row) in order.stock.iter().enumerate() {
        if index > 0 {
            refuse(format!("/stock/{index}"), "more than one stock row");
        } else if row.quantity.is_some() {
            refuse(format!("/stock/{index}/quantity"), "a limited quantity of stock");
        }
    }
    for (index, row) in order.items.iter().enumerate() {
        if row.quantity > 0 && row.max_quantity.is_some() {
            refuse(format!("/items/{index}/max_quantity"), "max_quantity");
        }
        if row.optional_quantity > 0 {
            refuse(format!("/items/{index}/optional_quantity"), "optional_quantity");
        }
    }
    for (rule, is_set) in [
        ("max_surplus_percent", order.max_surplus_percent.is_some()),
        ("remnant_value_percent", !order.remnant_value_percent.is_zero()),
        ("when_short", order.when_short != WhenShort::Fail),
        ("start_from", !order.start_from.is_empty()),
    ] {
        if is_set {
            refuse(format!("/{rule}"), rule);
        }
    }
    let material = order.stock.first().and_then(|row| row.material.as_deref());
    let machine = order.rules(material);
    for (rule, is_set) in [
        ("max_pieces", machine.max_pieces.is_some()),
        ("max_distinct_lengths", machine.max_distinct_lengths.is_some()),
        ("min_used_length", machine.min_used_length > Length::ZERO),
        ("min_run", machine.min_run > 1),
    ] {
        if is_set {
            refuse(order.pointer_to_rule(material, rule), rule);
        }
    }
}
