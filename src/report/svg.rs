//! Writes a page of shapes as SVG.

use maud::{Markup, html};

use super::drawing::{BLACK, Grey, Page, Shape};
use super::fonts::Weight;
use super::text::printable;

/// The layout is measured in the first; the others are no wider.
const FONTS: &str = "'DejaVu Sans Condensed', Arial, Helvetica, sans-serif";

pub fn write(page: &Page, title: &str) -> Vec<u8> {
    let (width, height) = (figure(page.paper.width), figure(page.paper.height));
    let title = printable(title);
    let drawing = html! {
        svg xmlns="http://www.w3.org/2000/svg" width={ (width) "pt" } height={ (height) "pt" }
            viewBox={ "0 0 " (width) " " (height) } font-family=(FONTS) {
            title { (title) }
            rect width="100%" height="100%" fill="#ffffff" {}
            @for shape in &page.shapes { (element(shape)) "\n" }
        }
    };
    drawing.into_string().into_bytes()
}

fn element(shape: &Shape) -> Markup {
    match shape {
        Shape::Box { area, fill, outline } => html! {
            rect x=(figure(area.x)) y=(figure(area.y)) width=(figure(area.width)) height=(figure(area.height))
                fill=(fill.map_or("none".to_owned(), colour))
                stroke=[outline.map(|_| "#000000")] stroke-width=[outline] {}
        },
        Shape::Line { from, to, grey, thickness } => html! {
            line x1=(figure(from.0)) y1=(figure(from.1)) x2=(figure(to.0)) y2=(figure(to.1))
                stroke=(colour(*grey)) stroke-width=(thickness) {}
        },
        Shape::Text { at, text, style } => html! {
            text x=(figure(at.0)) y=(figure(at.1)) font-size=(style.size) xml:space="preserve"
                font-weight=[(style.weight == Weight::Bold).then_some("bold")] { (text) }
        },
        Shape::Code { area, code } => html! {
            @for area in code.dark_areas(*area) {
                (element(&Shape::Box { area, fill: Some(BLACK), outline: None }))
            }
        },
    }
}

fn figure(points: f32) -> String {
    format!("{points:.2}")
}

fn colour(grey: Grey) -> String {
    format!("#{grey:02x}{grey:02x}{grey:02x}")
}
