//! A cut list, turned into an order.

use std::collections::BTreeMap;

use axum::Json;
use axum::body::Bytes;
use axum::extract::{FromRequest, Multipart, Request, State};
use axum::http::header::CONTENT_TYPE;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use utoipa::{IntoParams, ToSchema};

use super::Service;
use super::extract::Query;
use super::problem::{Code, MEDIA_TYPE, Problem};
use crate::order::import::{self, Hints};
use crate::order::number::argument_as_json;
use crate::order::{Order, Unit, set_stock};

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct OrderQuery {
    /// Unlimited stock of this length, for each material of the list. Without it the order has no
    /// stock and is not checked.
    #[param(example = "6000")]
    stock_length: Option<String>,
    /// The width of the blade.
    kerf: Option<String>,
    /// The order's unit, `mm` unless given. Lengths in other units are converted.
    #[param(inline, nullable = false)]
    unit: Option<Unit>,
}

#[derive(Deserialize)]
pub struct ImportQuery {
    #[serde(flatten)]
    order: OrderQuery,
    #[serde(flatten)]
    hints: Hints,
    #[serde(flatten)]
    unknown: BTreeMap<String, String>,
}

/// The bytes of a file.
#[derive(ToSchema)]
#[schema(value_type = String, format = Binary)]
pub struct File(Bytes);

#[derive(ToSchema)]
pub struct Upload {
    #[schema(inline)]
    file: File,
}

#[derive(Serialize, ToSchema)]
pub struct Imported {
    /// An `Order`, except that it has no `stock` unless `stock_length` was given.
    #[schema(value_type = Object)]
    order: Value,
    /// What was assumed, and which rows were skipped. Show them to whoever sent the file.
    notes: Vec<String>,
}

/// Read a cut list
///
/// Takes CSV, TSV, typed text or XLSX, and gives the order to submit. Nothing is queued.
#[utoipa::path(post, path = "/orders/import", tag = "orders", params(OrderQuery, Hints),
    request_body(content((inline(File) = "application/octet-stream"), (inline(Upload) = "multipart/form-data"))),
    responses(
        (status = 200, description = "The order, and what was assumed.", body = Imported),
        (status = 422, body = Problem, content_type = MEDIA_TYPE,
            description = "The file is wrong or ambiguous (`mistakes` says where, and what settles it), or its order is."),
    ),
)]
pub async fn import_cut_list(
    State(service): State<Service>,
    Query(query): Query<ImportQuery>,
    upload: Upload,
) -> Result<Json<Imported>, Problem> {
    if let Some(name) = query.unknown.keys().next() {
        let detail = format!("The query is wrong: there is no parameter `{name}`. See /docs.");
        return Err(Problem::new(Code::InvalidParameter, detail));
    }
    service.compute(move || read(&upload.file.0, &query.order, &query.hints)).await?.map(Json)
}

fn read(bytes: &[u8], query: &OrderQuery, hints: &Hints) -> Result<Imported, Problem> {
    let list = import::read(bytes, query.unit.unwrap_or_default(), hints)?;
    let mut order = list.order();
    if let Some(kerf) = &query.kerf {
        order["machine"]["kerf"] = argument_as_json(kerf);
    }
    if let Some(length) = &query.stock_length {
        set_stock(&mut order, std::slice::from_ref(length));
        order = json!(Order::from_value(&order).map_err(|error| list.name_lines(error))?);
    }
    Ok(Imported { order, notes: list.notes })
}

impl FromRequest<Service> for Upload {
    type Rejection = Problem;

    async fn from_request(request: Request, service: &Service) -> Result<Self, Problem> {
        let bad = |cause: String| Problem::new(Code::BadRequest, cause);
        let media_type =
            request.headers().get(CONTENT_TYPE).map(|value| value.as_bytes().to_ascii_lowercase());
        if !media_type.is_some_and(|media_type| media_type.starts_with(b"multipart/")) {
            let body = Bytes::from_request(request, service).await;
            return Ok(Self { file: File(body.map_err(|error| bad(error.body_text()))?) });
        }
        let mut form = Multipart::from_request(request, service)
            .await
            .map_err(|error| bad(error.body_text()))?;
        let wrong_fields =
            || bad("The form must have one field, `file`. All else goes in the query.".to_owned());
        let mut file = None;
        while let Some(field) = form.next_field().await.map_err(|error| bad(error.body_text()))? {
            if field.name() != Some("file") || file.is_some() {
                return Err(wrong_fields());
            }
            file = Some(File(field.bytes().await.map_err(|error| bad(error.body_text()))?));
        }
        Ok(Self { file: file.ok_or_else(wrong_fields)? })
    }
}
