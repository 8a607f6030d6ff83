//! The planner's page: static files, which use the public API like any other client.

use std::sync::LazyLock;

use axum::Router;
use axum::http::header::{
    CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS,
};
use axum::response::IntoResponse;
use axum::routing::get;

use super::Service;
use crate::language::page_script;

/// Nothing inline, nothing from elsewhere, and no way to turn a string into markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'";

/// Each file's path, media type and text.
macro_rules! assets {
    ($($media_type:literal: $($name:literal)+;)+) => {
        [$($((concat!("/assets/", $name), $media_type, include_str!($name)),)+)+]
    };
}

pub fn files() -> Router<Service> {
    let assets = assets! {
        "image/svg+xml": "icon.svg";
        "text/css; charset=utf-8": "base.css" "order.css" "plan.css" "preview.css" "result.css";
        "text/javascript; charset=utf-8":
            "answers.js" "api.js" "chart.js" "choices.js" "dom.js" "draft.js" "examples.js"
            "faults.js" "figures.js" "files.js" "form.js" "grid.js" "grids.js" "groups.js"
            "job.js" "json.js" "key.js" "language.js" "lists.js" "main.js" "move.js" "notices.js"
            "patterns.js" "plan.js" "preview.js" "rack.js" "reading.js" "recent.js" "saved.js"
            "sequel.js" "shelf.js" "storage.js" "tables.js" "terms.js" "trade.js";
    };
    let index = ("/", "text/html; charset=utf-8", include_str!("index.html"));
    static MESSAGES: LazyLock<String> = LazyLock::new(page_script);
    let messages = get(async || file("text/javascript; charset=utf-8", &MESSAGES));
    let router = Router::new().route("/assets/messages.js", messages);
    assets.into_iter().chain([index]).fold(router, |router, (path, media_type, text)| {
        router.route(path, get(async move || file(media_type, text)))
    })
}

/// Fetched afresh each time, so that an upgrade never mixes old and new modules.
fn file(media_type: &'static str, text: &'static str) -> impl IntoResponse {
    let headers = [
        (CONTENT_TYPE, media_type),
        (CONTENT_SECURITY_POLICY, POLICY),
        (X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (CACHE_CONTROL, "no-cache"),
    ];
    (headers, text)
}
