//! Sticky labels for pieces and remnants, in the order in which they leave the saw.

mod layout;

use std::collections::HashMap;
use std::rc::Rc;

use super::barcode::Code;
use super::drawing::Page;
use super::options::Labelled;
use super::pieces::{self, Piece, Place, Purpose};
use super::text::isolated;
use super::{Group, Report, ReportError, Totals};

const MOST_LABELS: u64 = 10_000;
const MOST_TEXT_BYTES: u64 = 4_000_000;

struct Label {
    name: String,
    length: String,
    details: Vec<String>,
    fields: Vec<String>,
    origin: Vec<String>,
    /// What its code holds.
    coded: Option<String>,
}

pub fn pages(report: Report) -> Result<Vec<Page>, ReportError> {
    let (labels, stationery) = (labels(report, &report.groups())?, report.options.stationery);
    let mut codes: HashMap<&str, Rc<Code>> = HashMap::new();
    let mut pages = Vec::new();
    for labels in labels.chunks(stationery.areas().len()) {
        let mut page = Page::new(stationery.paper);
        for (label, mut area) in labels.iter().zip(stationery.areas()) {
            if let Some((symbology, text)) = report.options.barcode.zip(label.coded.as_deref()) {
                let refusal = |cause| ReportError::Choice("barcode", format!("\"{text}\" {cause}"));
                let code = match codes.get(text) {
                    Some(code) => code.clone(),
                    None => Rc::new(Code::new(symbology, text).map_err(refusal)?),
                };
                codes.insert(text, code.clone());
                area = layout::draw_code(&mut page, symbology, code, area).ok_or_else(|| {
                    refusal("is too long to scan on a label of this size; take a larger one, or a shorter barcode_field")
                })?;
            }
            layout::draw_text(&mut page, label, area);
        }
        pages.push(page);
    }
    Ok(pages)
}

fn labels(report: Report, groups: &[Group]) -> Result<Vec<Label>, ReportError> {
    let (totals, labelled) = (Totals::of(groups), report.options.labelled);
    let (has_pieces, has_remnants) = (labelled != Labelled::Remnants, labelled != Labelled::Pieces);
    let count = u64::from(has_pieces) * totals.pieces + u64::from(has_remnants) * totals.remnants;
    if count > MOST_LABELS {
        return Err(ReportError::TooLarge(format!(
            "the plan needs {count} labels, and at most {MOST_LABELS} are printed; \
             print one material at a time, or use the format cuts with a label printer"
        )));
    } else if count == 0 {
        let cause = if has_pieces {
            "no piece is cut of this material"
        } else {
            "the plan leaves no remnant"
        };
        return Err(ReportError::Choice("labels", cause.to_owned()));
    }
    let mut labels = Vec::new();
    if has_pieces {
        pieces::limit_text(report, groups, MOST_TEXT_BYTES)?;
        let pieces = pieces::in_cutting_order(report, groups).into_iter();
        labels.extend(pieces.map(|piece| (piece.place, of_piece(report, &piece))));
    }
    for (pattern_number, pattern) in
        groups.iter().flat_map(Group::remnants).filter(|_| has_remnants)
    {
        let places = (1..=pattern.repeat).map(|object| Place { pattern, pattern_number, object });
        labels.extend(places.map(|place| (place, of_remnant(report, place))));
    }
    // The sort is stable, so a remnant follows the pieces of its object.
    labels.sort_by_key(|(place, _)| (place.pattern_number, place.object));
    Ok(labels.into_iter().map(|(_, label)| label).collect())
}

fn place_name(report: Report, place: Place) -> String {
    let numbers = [("pattern", place.pattern_number.into()), ("object", place.object.into())];
    report.words().say_with("print-label-place", numbers)
}

fn of_piece(report: Report, piece: &Piece) -> Label {
    let item = piece.item;
    let count = match piece.purpose() {
        Purpose::Surplus => report.say("print-label-surplus"),
        Purpose::Optional => report.say("print-label-optional"),
        Purpose::Ordered => {
            let numbers = [("number", piece.number.into()), ("count", item.ordered.into())];
            report.words().say_with("print-label-piece", numbers)
        }
    };
    let coded = match &report.options.barcode_field {
        Some(name) => item.fields.get(name),
        None => Some(&item.id),
    };
    Label {
        name: report.label(&item.id, piece.row),
        length: report.with_unit(item.length),
        details: item
            .material
            .iter()
            .chain(&report.order.reference)
            .map(|text| isolated(text))
            .collect(),
        fields: report.named_fields(item),
        origin: vec![place_name(report, piece.place), count],
        coded: coded.filter(|text| !text.is_empty()).cloned(),
    }
}

fn of_remnant(report: Report, place: Place) -> Label {
    let (pattern, id) = (place.pattern, report.remnant_id(place.pattern));
    let stock = report.label(&pattern.stock, pattern.stock_row);
    Label {
        name: report.words().say_with("print-label-remnant", [("id", id.as_str().into())]),
        length: report.with_unit(pattern.offcut),
        details: pattern.material.iter().map(|text| isolated(text)).collect(),
        fields: vec![report.words().say_with("print-from-stock", [("stock", stock.into())])],
        origin: vec![place_name(report, place), report.date()],
        coded: Some(id),
    }
}
