//! Reads a request's body before its route runs, within limits of size, pace and total memory.

use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::extract::{DefaultBodyLimit, Request};
use axum::http::HeaderMap;
use axum::http::header::{CONNECTION, CONTENT_ENCODING};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use futures_util::StreamExt;
use tokio::sync::OwnedSemaphorePermit;
use tokio::time::{Instant, timeout_at};

use super::Service;
use super::problem::{Code, Problem};
use crate::order::MAX_ORDER_BYTES;

/// After the read timeout, a sender must keep up this many bytes a second.
const SLOWEST_PACE: f64 = 32_768.0;

pub async fn buffer(service: &Service, request: Request, next: Next) -> Response {
    if request.body().is_end_stream() {
        return next.run(request).await;
    }
    let (parts, body) = request.into_parts();
    match read(service, body).await {
        Ok(_) if is_compressed(&parts.headers) => {
            let detail = "The body is compressed. Send it as it is, without Content-Encoding.";
            Problem::new(Code::BadRequest, detail).into_response()
        }
        Ok((bytes, _reserved)) => {
            let mut request = Request::from_parts(parts, Body::from(bytes));
            DefaultBodyLimit::disable().apply(&mut request);
            next.run(request).await
        }
        // The rest of the body is in the way of any further request.
        Err(problem) => ([(CONNECTION, "close")], problem).into_response(),
    }
}

async fn read(service: &Service, body: Body) -> Result<(Vec<u8>, OwnedSemaphorePermit), Problem> {
    if body.size_hint().lower() > MAX_ORDER_BYTES as u64 {
        return Err(too_large());
    }
    let mut chunks = body.into_data_stream();
    let patience = service.limits.read_timeout;
    let (start, mut bytes, mut reserved) = (Instant::now(), Vec::new(), service.reserve_buffer(0)?);
    loop {
        let earned = Duration::from_secs_f64(bytes.len() as f64 / SLOWEST_PACE);
        let deadline = (start + earned).min(Instant::now()) + patience;
        let slow = |_| Problem::new(Code::RequestTimeout, "The request's body came too slowly.");
        let Some(chunk) = timeout_at(deadline, chunks.next()).await.map_err(slow)? else {
            return Ok((bytes, reserved));
        };
        let broken = |error| Problem::new(Code::BadRequest, format!("The body broke off: {error}"));
        let chunk = chunk.map_err(broken)?;
        if bytes.len() + chunk.len() > MAX_ORDER_BYTES {
            return Err(too_large());
        }
        reserved.merge(service.reserve_buffer(chunk.len())?);
        bytes.extend_from_slice(&chunk);
    }
}

/// Some clients name their character set in this header, so only real codings count.
fn is_compressed(headers: &HeaderMap) -> bool {
    let coding = headers.get(CONTENT_ENCODING).and_then(|value| value.to_str().ok());
    let coding = coding.unwrap_or_default().to_ascii_lowercase();
    matches!(coding.as_str(), "gzip" | "x-gzip" | "deflate" | "compress" | "br" | "zstd")
}

fn too_large() -> Problem {
    let detail = format!("A request's body may have at most {} MiB.", MAX_ORDER_BYTES >> 20);
    Problem::new(Code::BodyTooLarge, detail)
}
