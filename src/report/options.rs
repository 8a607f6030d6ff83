//! What a caller may choose of a file, checked against its format and the order.

use indexmap::IndexSet;

use super::barcode::Symbology;
use super::drawing::{A4, LETTER, Paper};
use super::stationery::Stationery;
use super::{Format, ReportError};
use crate::language::Words;
use crate::order::{Order, Unit};

/// Of the names that an error offers.
const MOST_NAMES: usize = 30;

#[derive(clap::Args, Default)]
pub struct Choices {
    /// The language of a file: en, de, fr, es, pt, it, pl or zh [default: en]
    #[arg(long, value_name = "CODE")]
    pub lang: Option<String>,
    /// Only this material
    #[arg(long, value_name = "NAME")]
    pub material: Option<String>,
    /// The items' fields to print, with commas between them [default: all]
    #[arg(long, value_name = "NAMES")]
    pub fields: Option<String>,
    /// a4 or letter [default: letter for inches and feet, else a4]
    #[arg(long, value_name = "SIZE")]
    pub paper: Option<String>,
    /// What gets a label: pieces, remnants or all [default: pieces]
    #[arg(long, value_name = "KIND")]
    pub labels: Option<String>,
    /// One label on each page, for a thermal roll: 100x50 in millimetres, or 4x2in
    #[arg(long, value_name = "SIZE")]
    pub label_size: Option<String>,
    /// A code on each label: qr, code128 or none [default: none]
    #[arg(long, value_name = "KIND")]
    pub barcode: Option<String>,
    /// The field that a piece's code holds [default: the piece's id]
    #[arg(long, value_name = "NAME")]
    pub barcode_field: Option<String>,
}

impl Choices {
    pub fn check_for(&self, format: Format) -> Result<(), ReportError> {
        match format {
            Format::Labels => Ok(()),
            Format::Pdf => self.allow_only(&["lang", "material", "fields", "paper"]),
            _ => self.allow_only(&["lang", "material", "fields"]),
        }
    }

    /// A choice that would change nothing is refused, not dropped.
    pub fn allow_only(&self, allowed: &[&str]) -> Result<(), ReportError> {
        let all = [
            ("lang", &self.lang),
            ("material", &self.material),
            ("fields", &self.fields),
            ("paper", &self.paper),
            ("labels", &self.labels),
            ("label_size", &self.label_size),
            ("barcode", &self.barcode),
            ("barcode_field", &self.barcode_field),
        ];
        match all.into_iter().find(|(name, value)| value.is_some() && !allowed.contains(name)) {
            Some((name, _)) => {
                Err(ReportError::Choice(name, "has no effect on this format".into()))
            }
            None => Ok(()),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Labelled {
    Pieces,
    Remnants,
    All,
}

pub struct Options {
    pub(super) words: Words,
    /// The one material to show, which may be that without a name.
    pub(super) material: Option<Option<String>>,
    /// All, unless given.
    pub(super) fields: Option<Vec<String>>,
    pub(super) paper: Paper,
    pub(super) labelled: Labelled,
    pub(super) stationery: Stationery,
    pub(super) barcode: Option<Symbology>,
    pub(super) barcode_field: Option<String>,
}

impl Options {
    pub fn new(order: &Order, choices: &Choices) -> Result<Self, ReportError> {
        let names = order.items.iter().flat_map(|row| row.fields.keys());
        let names: IndexSet<&str> = names.map(String::as_str).collect();
        let language = read("lang", &choices.lang, str::parse)?.unwrap_or_default();
        let paper = read("paper", &choices.paper, one_of([("a4", A4), ("letter", LETTER)]))?;
        let roll = read("label_size", &choices.label_size, Stationery::roll)?;
        if paper.is_some() && roll.is_some() {
            return Err(ReportError::Choice("paper", "has no effect on a roll of labels".into()));
        }
        let is_imperial = matches!(order.unit, Unit::In | Unit::Ft);
        let paper = paper.unwrap_or(if is_imperial { LETTER } else { A4 });
        let kinds = [
            ("pieces", Labelled::Pieces),
            ("remnants", Labelled::Remnants),
            ("all", Labelled::All),
        ];
        let codes =
            [("qr", Some(Symbology::Qr)), ("code128", Some(Symbology::Code128)), ("none", None)];
        let barcode = read("barcode", &choices.barcode, one_of(codes))?.flatten();
        let barcode_field = read("barcode_field", &choices.barcode_field, |name| match barcode {
            None => Err("needs a barcode: qr or code128".to_owned()),
            Some(_) => known(name, &names, "field"),
        })?;
        Ok(Self {
            words: Words { language, machine: order.machine_kind() },
            material: read("material", &choices.material, |name| material(order, name))?,
            fields: read("fields", &choices.fields, |list| fields(list, &names))?,
            paper,
            labelled: read("labels", &choices.labels, one_of(kinds))?.unwrap_or(Labelled::Pieces),
            stationery: roll.unwrap_or(Stationery::sheet(paper)),
            barcode,
            barcode_field,
        })
    }
}

fn read<T>(
    name: &'static str,
    text: &Option<String>,
    parse: impl FnOnce(&str) -> Result<T, String>,
) -> Result<Option<T>, ReportError> {
    text.as_deref().map(parse).transpose().map_err(|detail| ReportError::Choice(name, detail))
}

fn one_of<T: Copy, const N: usize>(
    values: [(&'static str, T); N],
) -> impl FnOnce(&str) -> Result<T, String> {
    move |text| {
        let found = values.iter().find(|(name, _)| name.eq_ignore_ascii_case(text.trim()));
        let names = values.map(|(name, _)| name).join(", ");
        found.map(|&(_, value)| value).ok_or(format!("must be one of {names}, not \"{text}\""))
    }
}

fn known(name: &str, names: &IndexSet<&str>, noun: &str) -> Result<String, String> {
    if let Some(own) = names.get(name).or_else(|| names.get(name.trim())) {
        return Ok((*own).to_owned());
    }
    let listed: Vec<_> = names.iter().take(MOST_NAMES).map(|own| format!("\"{own}\"")).collect();
    let offer = match names.len() {
        0 => "none".to_owned(),
        1..=MOST_NAMES => listed.join(", "),
        count => format!("{} and {} more", listed.join(", "), count - MOST_NAMES),
    };
    Err(format!("no item has the {noun} \"{name}\"; the items have {offer}"))
}

/// The empty name stands for the items without a material.
fn material(order: &Order, name: &str) -> Result<Option<String>, String> {
    let rows = order.items.iter().filter(|row| !row.is_skipped());
    let names = rows.map(|row| row.material.as_deref().unwrap_or_default()).collect();
    known(name, &names, "material").map(|name| Some(name).filter(|name| !name.is_empty()))
}

/// A name may hold commas itself, so the longest run of parts that is a name is taken.
fn fields(list: &str, names: &IndexSet<&str>) -> Result<Vec<String>, String> {
    let (mut rest, mut chosen) = (list.trim(), IndexSet::new());
    while !rest.is_empty() {
        let starts = |name: &&&str| {
            let after = rest.strip_prefix(**name).map(str::trim_start);
            after.is_some_and(|after| after.is_empty() || after.starts_with(','))
        };
        let longest = names.iter().filter(starts).max_by_key(|name| name.len());
        let name = longest.copied().or(rest.split(',').next()).unwrap_or(rest);
        chosen.insert(known(name, names, "field")?);
        rest = rest[name.len()..].trim_start_matches([',', ' ']).trim_start();
    }
    Ok(chosen.into_iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_fields_may_name_one_that_holds_a_comma() {
        let names = IndexSet::from(["Angle", "Angle, left", "Site"]);
        assert_eq!(
            fields("Site , Angle, left,Angle,", &names).unwrap(),
            ["Site", "Angle, left", "Angle"]
        );
        assert!(fields(" ", &names).unwrap().is_empty());
        assert!(fields("Site,Sight", &names).unwrap_err().contains("the field \"Sight\""));
    }
}
