//! One plan of a front, as JSON or as a file.

use axum::Json;
use axum::extract::{Path, State};
use axum::http::HeaderName;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::response::{AppendHeaders, IntoResponse, Response};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::Service;
use super::extract::{JobAddress, Query};
use super::front;
use super::import::File;
use super::problem::{Code, MEDIA_TYPE, Problem};
use crate::jobs::Detail;
use crate::order::Order;
use crate::plan::{FrontDocument, PlanDocument};
use crate::report::{Choices, Format, Options, Origin, Report, ReportError, Separator};

pub const MISSING_LETTERS: HeaderName = HeaderName::from_static("cutfront-missing-letters");

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub struct PlanQuery {
    /// `json` unless given, and `pdf` for `download_plan`. `pdf` is the cutting sheet and `svg` the same
    /// as one drawing; `labels` is a PDF of at most 10,000 labels; `csv` has the patterns and `cuts` a row
    /// for each cut; those with `-semicolon` have decimal commas.
    #[param(inline, nullable = false)]
    format: Option<PlanFormat>,
    /// The language of a file: `en` (unless given), `de`, `fr`, `es`, `pt`, `it`, `pl` or `zh`.
    #[param(nullable = false)]
    lang: Option<String>,
    /// A file of this material alone. Empty for the items that have none.
    #[param(nullable = false)]
    material: Option<String>,
    /// The items' fields that a file shows, with commas between them. All unless given.
    #[param(nullable = false)]
    fields: Option<String>,
    /// For `pdf` and `labels`: `a4` or `letter`. Unless given, `letter` for inches and feet.
    #[param(nullable = false)]
    paper: Option<String>,
    /// For `labels`: `pieces` (unless given), `remnants` or `all`.
    #[param(nullable = false)]
    labels: Option<String>,
    /// For `labels` on a thermal roll, one on each page: `100x50` in millimetres, or `4x2in`.
    #[param(nullable = false)]
    label_size: Option<String>,
    /// For `labels`: `qr`, `code128` or `none` (unless given).
    #[param(nullable = false)]
    barcode: Option<String>,
    /// The field that a piece's code holds. Its id unless given.
    #[param(nullable = false)]
    barcode_field: Option<String>,
}

impl PlanQuery {
    fn into_choices(self) -> Choices {
        let Self {
            lang, material, fields, paper, labels, label_size, barcode, barcode_field, ..
        } = self;
        Choices { lang, material, fields, paper, labels, label_size, barcode, barcode_field }
    }
}

#[derive(Clone, Copy, Deserialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
enum PlanFormat {
    Json,
    Pdf,
    Labels,
    Svg,
    Csv,
    CsvSemicolon,
    Xlsx,
    Cuts,
    CutsSemicolon,
}

impl PlanFormat {
    fn of_report(self) -> Option<Format> {
        match self {
            Self::Json => None,
            Self::Pdf => Some(Format::Pdf),
            Self::Labels => Some(Format::Labels),
            Self::Svg => Some(Format::Svg),
            Self::Csv => Some(Format::Csv(Separator::Comma)),
            Self::CsvSemicolon => Some(Format::Csv(Separator::Semicolon)),
            Self::Xlsx => Some(Format::Xlsx),
            Self::Cuts => Some(Format::Cuts(Separator::Comma)),
            Self::CutsSemicolon => Some(Format::Cuts(Separator::Semicolon)),
        }
    }
}

/// Get one plan
///
/// While the job runs, a better plan may take this one's place or remove it. A generated client
/// reads this answer as JSON, so it fetches the other formats with `download_plan`.
#[utoipa::path(get, path = "/jobs/{id}/plans/{setups}", tag = "jobs",
    params(("setups" = String, Path, example = "recommended",
        description = "The plan's number of setups, or `recommended`."), PlanQuery),
    responses(
        (status = 200, description = "The plan.", content(
            (PlanDocument = "application/json"),
            (inline(File) = "application/pdf"),
            (inline(File) = "image/svg+xml"),
            (inline(File) = "text/csv"),
            (inline(File) = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        )),
        (status = 422, description = "A parameter is wrong, or the plan has too many pieces for the format.",
            body = Problem, content_type = MEDIA_TYPE),
    ),
)]
pub async fn get_plan(
    State(service): State<Service>,
    address: JobAddress,
    Path((_, name)): Path<(String, String)>,
    Query(query): Query<PlanQuery>,
) -> Result<Response, Problem> {
    answer(&service, &address, name, query.format.unwrap_or(PlanFormat::Json), query.into_choices())
        .await
}

/// Download one plan as a file
///
/// The same bytes as `get_plan` gives for the format. Here a generated client returns them unread.
#[utoipa::path(get, path = "/jobs/{id}/plans/{setups}/file", tag = "jobs",
    params(("setups" = String, Path, example = "recommended",
        description = "The plan's number of setups, or `recommended`."), PlanQuery),
    responses(
        // Generators go by the first type that they know, and would decode JSON or text.
        (status = 200, description = "The file, with the media type of its format.", content(
            (inline(File) = "application/octet-stream"),
            ("*/*"),
        ), headers(("Cutfront-Missing-Letters" = String,
            description = "Only if a PDF has letters that no font of the service has: some of them, as `U+0E01 U+0E02`."))),
        (status = 422, description = "A parameter is wrong, or the plan has too many pieces for the format.",
            body = Problem, content_type = MEDIA_TYPE),
    ),
)]
pub async fn download_plan(
    State(service): State<Service>,
    address: JobAddress,
    Path((_, name)): Path<(String, String)>,
    Query(query): Query<PlanQuery>,
) -> Result<Response, Problem> {
    answer(&service, &address, name, query.format.unwrap_or(PlanFormat::Pdf), query.into_choices())
        .await
}

async fn answer(
    service: &Service,
    address: &JobAddress,
    name: String,
    format: PlanFormat,
    choices: Choices,
) -> Result<Response, Problem> {
    let format = format.of_report();
    format.map_or_else(|| choices.allow_only(&[]), |format| choices.check_for(format))?;
    let stored = front::load(service, address, Detail::Full).await?;
    let export = match format {
        Some(format) => {
            let order = service.store.order(address.id).await?.ok_or_else(Problem::no_such_job)?;
            let made = address.job(service).await?.created_at.parse().map_err(Problem::internal)?;
            Some((format, order, address.id, made))
        }
        None => None,
    };
    let answer = move || {
        let front = &serde_json::from_str(&stored.document).map_err(Problem::internal)?;
        let plan = pick(front, &name)?;
        let Some((format, order, job, made)) = &export else {
            return Ok(Json(plan).into_response());
        };
        let order = &Order::from_json(order.as_bytes()).map_err(Problem::internal)?;
        let options = &Options::new(order, &choices)?;
        let origin = &Origin::new(order, Some(*job), *made);
        download(Report { order, front, plan, origin, options }, *format)
    };
    service.compute(answer).await?
}

impl From<ReportError> for Problem {
    fn from(error: ReportError) -> Self {
        match error {
            ReportError::Choice(..) => {
                Self::new(Code::InvalidParameter, format!("The query is wrong: {error}."))
            }
            ReportError::TooLarge(_) => {
                Self::new(Code::LimitExceeded, format!("No file: {error}."))
            }
            ReportError::Writer(_) => Self::internal(error),
        }
    }
}

fn download(report: Report, format: Format) -> Result<Response, Problem> {
    let file = report.render(format)?;
    let (plain, full) =
        (report.file_name(format, char::is_ascii), report.file_name(format, |_| true));
    let mut disposition = format!("attachment; filename=\"{plain}\"");
    if full != plain {
        let unsafe_letters = const { &NON_ALPHANUMERIC.remove(b'-').remove(b'.') };
        disposition +=
            &format!("; filename*=UTF-8''{}", utf8_percent_encode(&full, unsafe_letters));
    }
    let headers = [
        (CONTENT_TYPE, format.media_type()),
        (CONTENT_DISPOSITION, &disposition),
        (CONTENT_SECURITY_POLICY, "default-src 'none'"),
    ];
    let missing = AppendHeaders(file.missing_letters.map(|letters| (MISSING_LETTERS, letters)));
    Ok((headers, missing, file.bytes).into_response())
}

fn pick<'a>(front: &'a FrontDocument, name: &str) -> Result<&'a PlanDocument, Problem> {
    let plan = match name {
        "recommended" => front.recommended_plan(),
        setups => setups.parse().ok().and_then(|setups| front.plan(setups)),
    };
    plan.ok_or_else(|| {
        let names: Vec<_> = front.plans.iter().map(|plan| plan.setups.to_string()).collect();
        let detail = match names.join(", ").as_str() {
            "" => "The job has no plan.".to_owned(),
            names => format!("The job has no such plan. Ask for {names} or `recommended`."),
        };
        Problem::new(Code::PlanNotFound, detail)
    })
}
