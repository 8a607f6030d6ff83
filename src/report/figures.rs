//! Lengths, counts and labels as the shop floor reads them.

use super::Report;
use super::text::isolated;
use crate::model::{Cost, Length, Weight};
use crate::order::Unit;
use crate::plan::ItemTally;

const MILLION: i128 = 1_000_000;
/// The finest mark of a rule in inches.
const PARTS: i128 = 64;
/// The finest mark that every tape has.
const TAPE_PARTS: i128 = 16;
/// In millionths of an inch. Six decimals of a foot miss most fractions of an inch by a little.
const SLACK_OF_FEET: i128 = 500;

pub fn real(length: Length) -> f64 {
    length.millionths() as f64 / MILLION as f64
}

/// `1250.5`, `92 5/8` or `7' 8 5/8"`. A length that is no fraction of a rule stays a decimal.
pub fn figure(length: Length, unit: Unit) -> String {
    match (unit, sixty_fourths(length, unit)) {
        (Unit::Ft, Some(parts)) => match (parts / (12 * PARTS), parts % (12 * PARTS)) {
            (feet, 0) => format!("{feet}'"),
            (0, rest) => format!("{}\"", inches(rest)),
            (feet, rest) => format!("{feet}' {}\"", inches(rest)),
        },
        (Unit::Ft, None) => format!("{length}'"),
        (_, Some(parts)) => inches(parts),
        (_, None) => length.to_string(),
    }
}

pub fn with_unit(length: Length, unit: Unit) -> String {
    match unit {
        Unit::Ft => figure(length, unit),
        Unit::In => format!("{}\"", figure(length, unit)),
        _ => format!("{length} {unit}"),
    }
}

/// The nearest sixteenth of an inch, with `≈` where that is not exact. Metric lengths stay as they are.
pub fn on_tape(length: Length, unit: Unit) -> String {
    let inches_in_unit = match unit {
        Unit::In => 1,
        Unit::Ft => 12,
        _ => return figure(length, unit),
    };
    let step = MILLION / TAPE_PARTS;
    let marks = (length.millionths() * inches_in_unit + step / 2) / step;
    let rounded = Length::from_millionths(marks * step / inches_in_unit);
    let is_exact = sixty_fourths(length, unit) == Some(marks * PARTS / TAPE_PARTS);
    format!("{}{}", if is_exact { "" } else { "≈" }, with_unit(rounded, unit))
}

/// A sum of many lengths, in metres or feet.
pub fn total(length: Length, unit: Unit) -> String {
    match unit {
        Unit::Mm => format!("{:.2} m", real(length) / 1000.0),
        Unit::Cm => format!("{:.2} m", real(length) / 100.0),
        Unit::M => format!("{:.2} m", real(length)),
        Unit::In => format!("{:.1} ft", real(length) / 12.0),
        Unit::Ft => format!("{:.1} ft", real(length)),
    }
}

/// The length in 64ths of an inch, if the order is imperial and that is what it is.
pub fn sixty_fourths(length: Length, unit: Unit) -> Option<i128> {
    let (millionths, slack) = match unit {
        Unit::In => (length.millionths(), 0),
        Unit::Ft => (length.millionths() * 12, SLACK_OF_FEET),
        _ => return None,
    };
    let step = MILLION / PARTS;
    let parts = (millionths + step / 2) / step;
    ((parts * step - millionths).abs() <= slack).then_some(parts)
}

fn inches(parts: i128) -> String {
    let (whole, rest) = (parts / PARTS, parts % PARTS);
    if rest == 0 {
        return whole.to_string();
    }
    let halvings = rest.trailing_zeros();
    let fraction = format!("{}/{}", rest >> halvings, PARTS >> halvings);
    if whole == 0 { fraction } else { format!("{whole} {fraction}") }
}

pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A row without a label of its own has its number for an id, which alone would read as a length.
pub fn is_unlabelled(id: &str, row: usize) -> bool {
    id.is_empty() || id.parse() == Ok(row + 1)
}

impl Report<'_> {
    pub fn label(self, id: &str, row: usize) -> String {
        if is_unlabelled(id, row) {
            self.words().say_with("term-row", [("number", (row + 1).into())])
        } else {
            isolated(id)
        }
    }

    pub(super) fn material_name(self, material: Option<&str>) -> String {
        material.map_or_else(|| self.say("term-no-material"), isolated)
    }

    /// The chosen ones, each as `Customer: Site A`.
    pub(super) fn named_fields(self, item: &ItemTally) -> Vec<String> {
        let named =
            |(name, text): (&String, &String)| format!("{}: {}", isolated(name), isolated(text));
        match &self.options.fields {
            Some(names) => {
                names.iter().filter_map(|name| item.fields.get_key_value(name)).map(named).collect()
            }
            None => item.fields.iter().map(named).collect(),
        }
    }

    pub(super) fn total(self, length: Length) -> String {
        self.words().number(total(length, self.order.unit))
    }

    pub(super) fn percent(self, percent: f64) -> String {
        let number = self.words().number(format!("{percent:.1}"));
        self.words().say_with("term-percent", [("number", number.into())])
    }

    pub(super) fn cost(self, cost: Cost) -> String {
        match (self.is_priced(), Length::from_millionths(cost.millionths())) {
            (true, amount) => self.words().number(format!("{:.2}", real(amount))),
            (false, width) if self.is_for_slitter() => self.with_unit(width),
            (false, length) => self.total(length),
        }
    }

    /// To a tenth, and to three digits where that says more.
    pub(super) fn weight(self, weight: Weight) -> String {
        let weight = weight.millionths() as f64 / MILLION as f64;
        let decimals = if weight < 1.0 {
            3
        } else if weight < 10.0 {
            2
        } else {
            1
        };
        self.words().number(format!("{weight:.decimals$}"))
    }

    pub(super) fn date(self) -> String {
        let part = |format| self.origin.made.strftime(format).to_string().into();
        let parts = [("year", part("%Y")), ("month", part("%m")), ("day", part("%d"))];
        self.words().say_with("print-date", parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn imperial_lengths_are_fractions_only_where_that_is_exact() {
        let spelled = |millionths, unit| with_unit(Length::from_millionths(millionths), unit);
        assert_eq!(spelled(92_625_000, Unit::In), "92 5/8\"");
        assert_eq!(spelled(15_625, Unit::In), "1/64\"");
        assert_eq!(spelled(96_000_000, Unit::In), "96\"");
        assert_eq!(spelled(10_300_000, Unit::In), "10.3\"");
        assert_eq!(spelled(7_718_750, Unit::Ft), "7' 8 5/8\"");
        assert_eq!(spelled(10_417, Unit::Ft), "1/8\"");
        assert_eq!(spelled(7_999_999, Unit::Ft), "8'");
        assert_eq!(spelled(1_010_000, Unit::Ft), "1.01'");
        assert_eq!(spelled(1_250_500_000, Unit::Mm), "1250.5 mm");
    }

    #[test]
    fn a_position_is_rounded_to_a_mark_of_the_tape_and_says_so() {
        let spelled = |millionths, unit| on_tape(Length::from_millionths(millionths), unit);
        assert_eq!(spelled(92_625_000, Unit::In), "92 5/8\"");
        assert_eq!(spelled(10_300_000, Unit::In), "≈10 5/16\"");
        assert_eq!(spelled(95_984_375, Unit::In), "≈96\"");
        assert_eq!(spelled(1_010_000, Unit::Ft), "≈1' 1/8\"");
        assert_eq!(spelled(10_417, Unit::Ft), "1/8\"");
        assert_eq!(spelled(1_250_550_000, Unit::Mm), "1250.55");
    }
}
