//! Every error as an RFC 9457 problem document.

use axum::http::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use serde::Serialize;
use utoipa::ToSchema;

use crate::jobs::StoreError;
use crate::order::import::{self, Choice, Refusal};
use crate::order::{Fault, OrderError};

pub const MEDIA_TYPE: &str = "application/problem+json";

/// So many mistakes are spelled out in a problem's `detail`.
const MOST_IN_DETAIL: usize = 5;

/// Stable: clients branch on these. docs/integration.md has the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Code {
    NotJson,
    BadRequest,
    Unauthorized,
    ForbiddenOrigin,
    ForbiddenHost,
    NotFound,
    JobNotFound,
    PlanNotFound,
    MethodNotAllowed,
    RequestTimeout,
    IdempotencyConflict,
    BodyTooLarge,
    InvalidOrder,
    LimitExceeded,
    ImpossibleOrder,
    UnreadableCutList,
    InvalidParameter,
    QueueFull,
    TooManyStreams,
    Busy,
    InternalError,
    DatabaseUnavailable,
    ShuttingDown,
}

impl Code {
    fn status(self) -> StatusCode {
        match self {
            Self::NotJson | Self::BadRequest => StatusCode::BAD_REQUEST,
            Self::Unauthorized => StatusCode::UNAUTHORIZED,
            Self::ForbiddenOrigin | Self::ForbiddenHost => StatusCode::FORBIDDEN,
            Self::NotFound | Self::JobNotFound | Self::PlanNotFound => StatusCode::NOT_FOUND,
            Self::MethodNotAllowed => StatusCode::METHOD_NOT_ALLOWED,
            Self::RequestTimeout => StatusCode::REQUEST_TIMEOUT,
            Self::IdempotencyConflict => StatusCode::CONFLICT,
            Self::BodyTooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::InvalidOrder
            | Self::LimitExceeded
            | Self::ImpossibleOrder
            | Self::UnreadableCutList
            | Self::InvalidParameter => StatusCode::UNPROCESSABLE_ENTITY,
            Self::QueueFull | Self::TooManyStreams | Self::Busy => StatusCode::TOO_MANY_REQUESTS,
            Self::InternalError => StatusCode::INTERNAL_SERVER_ERROR,
            Self::DatabaseUnavailable | Self::ShuttingDown => StatusCode::SERVICE_UNAVAILABLE,
        }
    }
}

/// An error, after RFC 9457.
#[derive(Debug, Serialize, ToSchema)]
pub struct Problem {
    /// Always `about:blank`: `code` tells problems apart.
    #[serde(rename = "type")]
    #[schema(example = "about:blank")]
    kind: &'static str,
    /// The name of the HTTP status.
    #[schema(example = "Unprocessable Entity")]
    title: &'static str,
    #[schema(example = 422)]
    status: u16,
    /// A stable name for the cause. Later versions may add codes.
    #[schema(value_type = String, example = "invalid_order")]
    code: Code,
    /// The cause in words.
    detail: String,
    /// Every fault of an order, with its place.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    errors: Vec<Fault>,
    /// What is wrong or ambiguous in a cut list.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    mistakes: Vec<Mistake>,
}

/// A place in a cut list that is wrong or has two readings.
#[derive(Debug, Serialize, ToSchema)]
pub struct Mistake {
    /// From 1: a line of text, or a row of the sheet.
    #[schema(required)]
    line: Option<usize>,
    /// The place and the cause, in words.
    #[schema(
        example = "line 3, column B (\"length\"): the length \"see drawing\" is not a number"
    )]
    detail: String,
    /// Sending the file again with any one of these settles it.
    choices: Vec<Choice>,
}

impl Problem {
    pub fn new(code: Code, detail: impl Into<String>) -> Self {
        Self {
            kind: "about:blank",
            title: code.status().canonical_reason().unwrap_or_default(),
            status: code.status().as_u16(),
            code,
            detail: detail.into(),
            errors: Vec::new(),
            mistakes: Vec::new(),
        }
    }

    pub fn with_errors(self, errors: Vec<Fault>) -> Self {
        Self { errors, ..self }
    }

    pub fn no_such_job() -> Self {
        Self::new(Code::JobNotFound, "There is no such job, or it belongs to another key.")
    }

    /// The cause goes to the log alone.
    pub fn internal(cause: impl std::fmt::Display) -> Self {
        tracing::error!(%cause, "request failed");
        Self::new(Code::InternalError, "The service's log has the cause, under this X-Request-Id.")
    }
}

impl From<OrderError> for Problem {
    fn from(error: OrderError) -> Self {
        let code = match error {
            OrderError::NotJson(_) => Code::NotJson,
            OrderError::Invalid(_) => Code::InvalidOrder,
            OrderError::LimitPassed(_) => Code::LimitExceeded,
            OrderError::Impossible(_) => Code::ImpossibleOrder,
        };
        Self::new(code, error.summary()).with_errors(error.faults().to_vec())
    }
}

impl From<Refusal> for Problem {
    fn from(refusal: Refusal) -> Self {
        let Refusal::Unreadable(mistakes) = refusal else {
            return Self::new(
                Code::LimitExceeded,
                format!("The cut list is too large: {refusal}."),
            );
        };
        let first: Vec<String> =
            mistakes.iter().take(MOST_IN_DETAIL).map(ToString::to_string).collect();
        let rest = if mistakes.len() > first.len() { " `mistakes` lists more." } else { "" };
        let detail = format!("The cut list cannot be read: {}.{rest}", first.join(". "));
        let wire = |mistake: import::Mistake| Mistake {
            line: mistake.line,
            detail: mistake.placed(),
            choices: mistake.choices,
        };
        Self {
            mistakes: mistakes.into_iter().map(wire).collect(),
            ..Self::new(Code::UnreadableCutList, detail)
        }
    }
}

impl From<StoreError> for Problem {
    fn from(error: StoreError) -> Self {
        if let StoreError::Unreadable(_) = error {
            return Self::internal(error);
        }
        tracing::warn!(%error, "the database failed a request");
        Self::new(Code::DatabaseUnavailable, "The database is away or its disk is full. Try again.")
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let status = self.code.status();
        let mut response = (status, axum::Json(self)).into_response();
        let mut set =
            |name, value| response.headers_mut().insert(name, HeaderValue::from_static(value));
        set(CONTENT_TYPE, MEDIA_TYPE);
        match status {
            StatusCode::UNAUTHORIZED => set(WWW_AUTHENTICATE, "Bearer"),
            StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE => {
                set(RETRY_AFTER, "2")
            }
            _ => None,
        };
        response
    }
}
