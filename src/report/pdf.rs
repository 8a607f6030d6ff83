//! Writes pages of shapes as PDF.

use krilla::Document;
use krilla::color::luma;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph, TextDirection};

use super::ReportError;
use super::drawing::{BLACK, Grey, Page, Shape};
use super::typeface::{Type, Weight};

pub fn write(pages: &[Page], title: &str) -> Result<Vec<u8>, ReportError> {
    let failure = |cause: &str| ReportError::Writer(cause.to_owned());
    let font = |weight: Weight| {
        Font::new(weight.font_file().into(), 0).ok_or_else(|| failure("the font is damaged"))
    };
    let fonts = [font(Weight::Regular)?, font(Weight::Bold)?];
    let mut document = Document::new();
    document.set_metadata(Metadata::new().title(title.to_owned()).creator("cutfront".to_owned()));
    for page in pages {
        let settings = PageSettings::from_wh(page.paper.width, page.paper.height)
            .ok_or_else(|| failure("a page has no size"))?;
        let mut leaf = document.start_page_with(settings);
        let mut surface = leaf.surface();
        for shape in &page.shapes {
            draw(&mut surface, shape, &fonts);
        }
    }
    document.finish().map_err(|error| failure(&format!("{error:?}")))
}

fn draw(surface: &mut Surface, shape: &Shape, fonts: &[Font; 2]) {
    let mut path = PathBuilder::new();
    match *shape {
        Shape::Box { area, fill, outline } => {
            set_paints(surface, fill, outline.map(|thickness| (BLACK, thickness)));
            if let Some(rectangle) = Rect::from_xywh(area.x, area.y, area.width, area.height) {
                path.push_rect(rectangle);
            }
        }
        Shape::Line { from, to, grey, thickness } => {
            set_paints(surface, None, Some((grey, thickness)));
            path.move_to(from.0, from.1);
            path.line_to(to.0, to.1);
        }
        Shape::Text { at, ref text, style } => {
            set_paints(surface, Some(BLACK), None);
            draw_text(
                surface,
                Point::from_xy(at.0, at.1),
                text,
                style,
                fonts[style.weight as usize].clone(),
            );
        }
    }
    if let Some(path) = path.finish() {
        surface.draw_path(&path);
    }
}

fn set_paints(surface: &mut Surface, fill: Option<Grey>, stroke: Option<(Grey, f32)>) {
    surface.set_fill(
        fill.map(|grey| Fill { paint: luma::Color::new(grey).into(), ..Fill::default() }),
    );
    surface.set_stroke(stroke.map(|(grey, width)| Stroke {
        paint: luma::Color::new(grey).into(),
        width,
        ..Stroke::default()
    }));
}

/// Shaping costs far more than all else here, and only Hebrew and Arabic need it in this font.
fn draw_text(surface: &mut Surface, start: Point, text: &str, style: Type, font: Font) {
    if text.contains(|letter| ('\u{590}'..='\u{7ff}').contains(&letter)) {
        return surface.draw_text(start, font, style.size, text, false, TextDirection::Auto);
    }
    let glyph = |(at, letter): (usize, char)| {
        let (glyph, advance) = style.weight.glyph(letter);
        KrillaGlyph::new(
            GlyphId::new(glyph.into()),
            advance,
            0.0,
            0.0,
            0.0,
            at..at + letter.len_utf8(),
            None,
        )
    };
    let glyphs: Vec<KrillaGlyph> = text.char_indices().map(glyph).collect();
    surface.draw_glyphs(start, &glyphs, font, text, style.size, false);
}
