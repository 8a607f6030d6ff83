//! One plan of a front.

use axum::Json;
use axum::extract::{Path, State};

use super::Service;
use super::extract::JobAddress;
use super::front;
use super::problem::{Code, Problem};
use crate::jobs::Detail;
use crate::plan::{FrontDocument, PlanDocument};

/// Get one plan
///
/// While the job runs, a better plan may take this one's place or remove it.
#[utoipa::path(get, path = "/jobs/{id}/plans/{setups}", tag = "jobs",
    params(("setups" = String, Path, example = "recommended",
        description = "The plan's number of setups, or `recommended`.")),
    responses((status = 200, description = "The plan.", body = PlanDocument)),
)]
pub async fn get_plan(
    State(service): State<Service>,
    address: JobAddress,
    Path((_, name)): Path<(String, String)>,
) -> Result<Json<PlanDocument>, Problem> {
    let stored = front::load(&service, &address, Detail::Full).await?;
    let find = move || {
        let front = serde_json::from_str(&stored.document).map_err(Problem::internal)?;
        pick(&front, &name).cloned().map(Json)
    };
    service.compute(find).await?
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
