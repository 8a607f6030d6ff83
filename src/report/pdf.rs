//! Writes pages of shapes as PDF.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use krilla::Document;
use krilla::color::luma;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, Stroke};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph, TextDirection};
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::ReportError;
use super::drawing::{Area, BLACK, Grey, Page, Shape};
use super::fonts::{Font, Glyph};
use super::text::is_direction_mark;
use super::typeface::Type;
use crate::language::Language;

/// The fonts that a document has used so far, by their address.
type Embedded = HashMap<*const Font, krilla::text::Font>;

fn failure(cause: &str) -> ReportError {
    ReportError::Writer(cause.to_owned())
}

pub fn write(pages: &[Page], title: &str, language: Language) -> Result<Vec<u8>, ReportError> {
    let (mut document, mut fonts) = (Document::new(), Embedded::new());
    let metadata = Metadata::new().title(title.to_owned()).language(language.code().to_owned());
    document.set_metadata(metadata.creator("cutfront".to_owned()));
    for page in pages {
        let settings = PageSettings::from_wh(page.paper.width, page.paper.height)
            .ok_or_else(|| failure("a page has no size"))?;
        let mut leaf = document.start_page_with(settings);
        let mut surface = leaf.surface();
        for shape in &page.shapes {
            draw(&mut surface, shape, &mut fonts)?;
        }
    }
    document.finish().map_err(|error| failure(&format!("{error:?}")))
}

fn draw(surface: &mut Surface, shape: &Shape, fonts: &mut Embedded) -> Result<(), ReportError> {
    let mut path = PathBuilder::new();
    match *shape {
        Shape::Box { area, fill, outline } => {
            set_paints(surface, fill, outline.map(|thickness| (BLACK, thickness)));
            add_rectangle(&mut path, area);
        }
        Shape::Code { area, ref code } => {
            set_paints(surface, Some(BLACK), None);
            code.dark_areas(area).into_iter().for_each(|area| add_rectangle(&mut path, area));
        }
        Shape::Line { from, to, grey, thickness } => {
            set_paints(surface, None, Some((grey, thickness)));
            path.move_to(from.0, from.1);
            path.line_to(to.0, to.1);
        }
        Shape::Text { at, ref text, style } => {
            set_paints(surface, Some(BLACK), None);
            draw_text(surface, Point::from_xy(at.0, at.1), text, style, fonts)?;
        }
    }
    if let Some(path) = path.finish() {
        surface.draw_path(&path);
    }
    Ok(())
}

fn add_rectangle(path: &mut PathBuilder, area: Area) {
    if let Some(rectangle) = Rect::from_xywh(area.x, area.y, area.width, area.height) {
        path.push_rect(rectangle);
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

/// Draws the line from left to right, in runs of one direction and one font.
fn draw_text(
    surface: &mut Surface,
    mut start: Point,
    text: &str,
    style: Type,
    fonts: &mut Embedded,
) -> Result<(), ReportError> {
    let directions = ParagraphBidiInfo::new(text, Some(Level::ltr()));
    let (levels, runs) = directions.visual_runs(0..text.len());
    for run in runs {
        let is_leftward = levels[run.start].is_rtl();
        let letters = text[run].chars().filter(|&letter| !is_direction_mark(letter));
        let letters = letters.map(|letter| Some((letter, style.weight.glyph(letter)?)));
        let letters: Vec<_> =
            letters.collect::<Option<_>>().ok_or_else(|| failure("the font is damaged"))?;
        let mut parts: Vec<_> = letters.chunk_by(|a, b| std::ptr::eq(a.1.font, b.1.font)).collect();
        if is_leftward {
            parts.reverse();
        }
        for part in parts {
            let font = embedded(fonts, part[0].1.font)?;
            let text: String = part.iter().map(|(letter, _)| letter).collect();
            if is_leftward || text.chars().any(needs_shaping) {
                let direction = if is_leftward {
                    TextDirection::RightToLeft
                } else {
                    TextDirection::LeftToRight
                };
                surface.draw_text(start, font, style.size, &text, false, direction);
            } else {
                surface.draw_glyphs(start, &unshaped(part), font, &text, style.size, false);
            }
            start.x += part.iter().map(|(_, glyph)| glyph.advance).sum::<f32>() * style.size;
        }
    }
    Ok(())
}

fn embedded(fonts: &mut Embedded, font: &'static Font) -> Result<krilla::text::Font, ReportError> {
    Ok(match fonts.entry(font) {
        Entry::Occupied(known) => known.get().clone(),
        Entry::Vacant(place) => {
            let font = krilla::text::Font::new(font.file.into(), font.index);
            place.insert(font.ok_or_else(|| failure("a font is damaged"))?).clone()
        }
    })
}

/// The scripts from Devanagari to Khmer, Thai among them, stack and join their letters.
fn needs_shaping(letter: char) -> bool {
    ('\u{900}'..='\u{17ff}').contains(&letter)
}

/// Shaping would cost far more than all else here.
fn unshaped(letters: &[(char, Glyph)]) -> Vec<KrillaGlyph> {
    let mut end = 0;
    let placed = |&(letter, glyph): &(char, Glyph)| {
        let bytes = end..end + letter.len_utf8();
        end = bytes.end;
        KrillaGlyph::new(GlyphId::new(glyph.id.into()), glyph.advance, 0.0, 0.0, 0.0, bytes, None)
    };
    letters.iter().map(placed).collect()
}
