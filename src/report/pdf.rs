//! Writes pages of shapes as PDF.

use krilla::Document;
use krilla::color::luma;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph, TextDirection};
use unicode_bidi::{Level, ParagraphBidiInfo};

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
                &fonts[style.weight as usize],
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

/// Lays the line out from left to right, so that a label in Hebrew or Arabic turns no number round.
fn draw_text(surface: &mut Surface, mut start: Point, text: &str, style: Type, font: &Font) {
    let directions = ParagraphBidiInfo::new(text, Some(Level::ltr()));
    let (levels, runs) = directions.visual_runs(0..text.len());
    for run in runs {
        let part = &text[run.clone()];
        if levels[run.start].is_rtl() {
            surface.draw_text(
                start,
                font.clone(),
                style.size,
                part,
                false,
                TextDirection::RightToLeft,
            );
        } else {
            draw_unshaped(surface, start, part, style, font.clone());
        }
        start.x += style.width(part);
    }
}

/// Shaping would cost far more than all else here.
fn draw_unshaped(surface: &mut Surface, start: Point, text: &str, style: Type, font: Font) {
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
