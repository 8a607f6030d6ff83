//! Fits a label's code and text to its size.

use std::rc::Rc;

use super::Label;
use crate::report::barcode::{Code, Symbology};
use crate::report::drawing::{Align, Area, Page, Shape};
use crate::report::typeface::Type;

const LINE_SPACING: f32 = 1.25;
/// The width and the height, in points, of a label whose type has its plain size.
const PLAIN_SIZE: (f32, f32) = (160.0, 80.0);
const LARGEST_SCALE: f32 = 2.2;
/// It sets the small lines in 4 points.
const SMALLEST_SCALE: f32 = 0.47;

fn padding(area: Area) -> f32 {
    (area.height.min(area.width) * 0.07).clamp(3.0, 9.0)
}

/// Gives the area that is left for the text, or none if the code does not fit.
pub fn draw_code(
    page: &mut Page,
    symbology: Symbology,
    code: Rc<Code>,
    area: Area,
) -> Option<Area> {
    let padding = padding(area);
    let (place, rest) = if symbology == Symbology::Qr && area.width > area.height {
        let within = |share: f32| code.widths_within(area.height.min(area.width * share));
        let (side, margin) = within(0.38).or_else(|| within(0.55))?;
        let x = area.x + area.width - side - margin.max(padding);
        let place = Area { x, y: area.y + (area.height - side) / 2.0, width: side, height: side };
        (place, Area { width: x - margin + padding - area.x, ..area })
    } else {
        let is_square = symbology == Symbology::Qr;
        let room = if is_square { area.width.min(area.height * 0.5) } else { area.width };
        let (width, margin) = code.widths_within(room)?;
        let (height, margin) =
            if is_square { (width, margin) } else { ((area.height * 0.2).min(40.0), 2.0) };
        let y = area.y + area.height - height - margin.max(padding);
        let place = Area { x: area.x + (area.width - width) / 2.0, y, width, height };
        (place, Area { height: y - margin + padding - area.y, ..area })
    };
    page.shapes.push(Shape::Code { area: place, code });
    Some(rest)
}

type Paragraph = (Type, Vec<String>);

/// The type shrinks until all fits. Only below the smallest is anything left out.
pub fn draw_text(page: &mut Page, label: &Label, area: Area) {
    let padding = padding(area);
    let (width, height) = (area.width - 2.0 * padding, area.height - 2.0 * padding);
    let mut scale = (width / PLAIN_SIZE.0).min(height / PLAIN_SIZE.1).clamp(1.0, LARGEST_SCALE);
    let mut paragraphs = set(label, scale, width);
    while height_of(&paragraphs) > height && scale > SMALLEST_SCALE {
        scale = (scale * 0.94).max(SMALLEST_SCALE);
        paragraphs = set(label, scale, width);
    }
    while height_of(&paragraphs) > height && drop_line(&mut paragraphs, width) {}
    let mut y = area.y + (area.height - height_of(&paragraphs)) / 2.0;
    for (style, lines) in paragraphs {
        for line in lines {
            y += style.size * LINE_SPACING;
            page.text((area.x + padding, y - style.size * 0.28), Align::Left, style, &line);
        }
    }
}

fn set(label: &Label, scale: f32, width: f32) -> [Paragraph; 5] {
    let (name, small) = (Type::bold(11.5 * scale), Type::regular(8.5 * scale));
    let wrapped = |style: Type, phrases: &[String]| (style, style.wrapped(phrases, " · ", width));
    // A length broken over two lines would read as two.
    let length = Type::bold((19.0 * scale).min(width / Type::bold(1.0).width(&label.length)));
    [
        wrapped(name, std::slice::from_ref(&label.name)),
        (length, vec![label.length.clone()]),
        wrapped(small, &label.details),
        wrapped(small, &label.fields),
        wrapped(small, &label.origin),
    ]
}

fn height_of(paragraphs: &[Paragraph]) -> f32 {
    paragraphs.iter().map(|(style, lines)| style.size * LINE_SPACING * lines.len() as f32).sum()
}

/// Takes a line off the last paragraph that has several, so that the name and the material last longest.
fn drop_line(paragraphs: &mut [Paragraph], width: f32) -> bool {
    let last = paragraphs.iter_mut().rfind(|(_, lines)| lines.len() > 1);
    let Some((style, lines)) = last else { return false };
    lines.pop();
    if let Some(last) = lines.last_mut() {
        *last = style.with_ellipsis(last, width);
    }
    true
}
