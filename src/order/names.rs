//! The names of an order's fields, and what to say of a name that is not known.

use super::fault::Faults;

pub(super) type Names = &'static [&'static str];

pub(super) const ORDER: Names = &[
    "items",
    "stock",
    "reference",
    "unit",
    "max_surplus_percent",
    "avoid_surplus",
    "machine",
    "machine_kind",
    "machine_by_material",
    "remnant_value_percent",
    "when_short",
    "start_from",
    "setup_cost",
    "search",
    "callback_url",
    "idempotency_key",
    "metadata",
];
pub(super) const STOCK: Names =
    &["length", "id", "quantity", "cost", "material", "trim_start", "trim_end", "weight"];
pub(super) const ITEM: Names = &[
    "length",
    "id",
    "quantity",
    "weight",
    "optional_quantity",
    "max_quantity",
    "priority",
    "material",
    "fields",
];
/// After the first three come those of an answer, which are passed over.
pub(super) const PATTERN: Names = &[
    "stock_row",
    "repeat",
    "cuts",
    "setup",
    "stock",
    "material",
    "stock_length",
    "offcut",
    "offcut_is_remnant",
    "remnant_id",
    "knife_moves",
];
pub(super) const CUT: Names = &["length", "count", "start", "pitch", "positions", "items"];
pub(super) const MACHINE: Names = &[
    "kerf",
    "kerf_after_last_piece",
    "trim_start",
    "trim_end",
    "max_pieces",
    "max_distinct_lengths",
    "min_used_length",
    "min_run",
    "min_remnant_length",
];
pub(super) const SEARCH: Names =
    &["time_limit_ms", "algorithm", "iterations", "seed", "threads", "moga"];
pub(super) const MOGA: Names =
    &["population", "gene_margin", "overproduction_limit", "sigma_share", "beta"];

const PLACES: [(&str, Names); 6] = [
    ("at the top of the order", ORDER),
    ("in \"machine\"", MACHINE),
    ("in \"search\"", SEARCH),
    ("in \"search.moga\"", MOGA),
    ("in a row of \"items\"", ITEM),
    ("in a row of \"stock\"", STOCK),
];

/// Other words of the trade for our fields, which no likeness of spelling would find.
const SYNONYMS: [(&str, &str); 7] = [
    ("quantity", "qty count demand amount"),
    ("length", "width size"),
    ("id", "name label"),
    ("cost", "price"),
    ("kerf", "blade blade_width cut_width"),
    ("items", "pieces parts cuts"),
    ("max_pieces", "knives max_knives"),
];

/// Wishes that a field meets in another way, so that the value cannot simply move to it.
const ADVICE: [(&str, &str); 8] = [
    (
        "min_quantity min_qty minimum_quantity",
        "an item's quantity is the least that is made, and its optional_quantity adds pieces that are welcome",
    ),
    (
        "max_trim max_trim_loss max_edge_trim max_waste max_scrap max_offcut",
        "to limit what an object loses, set machine.min_used_length to the length that its pieces must fill",
    ),
    (
        "min_offcut min_offcut_length min_remnant min_leftover",
        "an offcut of at least machine.min_remnant_length goes back to the rack",
    ),
    (
        "trim min_trim edge_trim",
        "machine.trim_start and machine.trim_end are lost at the two ends of each object",
    ),
    (
        "max_surplus surplus tolerance overrun",
        "max_surplus_percent limits surplus as a share, and an item's max_quantity limits its pieces",
    ),
    (
        "time_limit time_limit_s time_limit_sec timeout",
        "search.time_limit_ms sets the time, in milliseconds",
    ),
    ("remnant_value", "remnant_value_percent credits a remnant with a share of its cost"),
    (
        "optional filler",
        "an item's optional_quantity counts the pieces that are welcome but not needed",
    ),
];

/// What to tell the caller about a field that is not among `names`. No hint may change its meaning.
pub(super) fn unknown_field(name: &str, names: Names) -> String {
    let name = letters_and_digits(name);
    let is_same = |word: &str| letters_and_digits(word) == name;
    let is_among = |words: &str| words.split(' ').any(is_same);
    let is_count_of_stock = names == STOCK && is_among("max_quantity on_hand");
    let synonym = SYNONYMS.iter().find(|(field, words)| names.contains(field) && is_among(words));
    let same = names.iter().copied().find(|field| is_same(field));
    let meant =
        same.or(synonym.map(|&(field, _)| field)).or(is_count_of_stock.then_some("quantity"));
    let elsewhere = PLACES.iter().find(|(_, known)| known.iter().any(|field| is_same(field)));
    let advice = ADVICE.iter().find(|(words, _)| is_among(words));
    let mistyped =
        || names.iter().copied().find(|field| is_slip_for(&name, &letters_and_digits(field)));
    let hint = match (meant, elsewhere, advice) {
        (None, Some((place, _)), _) => return format!("is not a field here; it belongs {place}"),
        (None, None, Some((_, advice))) => (*advice).to_owned(),
        _ => match meant.or_else(mistyped) {
            Some(field) => format!("did you mean \"{field}\"?"),
            None => format!("the fields here are {}", names.join(", ")),
        },
    };
    format!("is not a known field; {hint}")
}

/// A slip of the fingers. `height` for `weight` is none, nor is `min` for `max`.
fn is_slip_for(name: &str, field: &str) -> bool {
    let limit = |text: &str| ["min", "max"].iter().position(|limit| text.starts_with(limit));
    let slips = if field.len() < 8 { 1 } else { 2 };
    name.chars().next() == field.chars().next()
        && limit(name).is_none_or(|own| Some(own) == limit(field))
        && strsim::damerau_levenshtein(name, field) <= slips
}

/// In lower case, and no more than it takes to tell names apart.
pub(super) fn letters_and_digits(name: &str) -> String {
    name.chars()
        .filter(|sign| sign.is_alphanumeric())
        .take(60)
        .flat_map(char::to_lowercase)
        .collect()
}

pub(super) fn of_material(name: Option<&str>) -> String {
    name.map_or_else(String::new, |name| format!(" of \"{name}\""))
}

/// Names the material that is spelled most like `name`, unless none is like it.
pub(super) fn material_hint<'a>(
    name: &str,
    known: impl Iterator<Item = &'a str>,
    faults: &Faults,
) -> String {
    let start = |text: &str| text.chars().take(40).collect::<String>().to_lowercase();
    // Among thousands of wrong names a hint helps nobody, and costs time.
    let (name, known) = (start(name), known.take_while(|_| faults.count() < 100));
    let likeness = known.map(|known| (strsim::jaro_winkler(&name, &start(known)), known));
    let best = likeness.reduce(|best, next| if next.0 > best.0 { next } else { best });
    let best = best.filter(|&(likeness, _)| likeness > 0.7);
    best.map_or_else(String::new, |(_, near)| format!("; did you mean \"{near}\"?"))
}
