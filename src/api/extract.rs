//! Parts of a request, refused with a problem document when they are wrong.

use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::Uri;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;
use uuid::Uuid;

use super::Service;
use super::keys::Owner;
use super::problem::{Code, Problem};
use crate::jobs::Job;

/// Leaves out names that start with `_`, as an order does: some clients add one to get past caches.
pub struct Query<T>(pub T);

impl<T: DeserializeOwned> FromRequestParts<Service> for Query<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &Service) -> Result<Self, Problem> {
        let pairs = parts.uri.query().unwrap_or_default().split('&');
        let pairs: Vec<_> = pairs.filter(|pair| !pair.starts_with('_')).collect();
        let uri: Uri = format!("/?{}", pairs.join("&")).parse().map_err(Problem::internal)?;
        match axum::extract::Query::try_from_uri(&uri) {
            Ok(query) => Ok(Self(query.0)),
            Err(rejection) => {
                let cause = std::error::Error::source(&rejection).map(ToString::to_string);
                let detail = format!("The query is wrong: {}", cause.unwrap_or_default());
                Err(Problem::new(Code::InvalidParameter, detail))
            }
        }
    }
}

/// The `{id}` of the path and who asks for it. Whether there is such a job is not yet known.
#[derive(Clone)]
pub struct JobAddress {
    pub owner: Owner,
    pub id: Uuid,
}

impl JobAddress {
    pub async fn job(&self, service: &Service) -> Result<Job, Problem> {
        service.store.job(&self.owner, self.id).await?.ok_or_else(Problem::no_such_job)
    }
}

impl FromRequestParts<Service> for JobAddress {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, service: &Service) -> Result<Self, Problem> {
        let path = RawPathParams::from_request_parts(parts, service).await.ok();
        let id = path.iter().flatten().find(|(name, _)| *name == "id");
        let id = id.and_then(|(_, id)| id.parse().ok()).ok_or_else(Problem::no_such_job)?;
        Ok(Self { owner: Owner::from_request_parts(parts, service).await?, id })
    }
}

/// The job of the path's `{id}`, which belongs to the caller.
pub struct OwnJob(pub Job);

impl FromRequestParts<Service> for OwnJob {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, service: &Service) -> Result<Self, Problem> {
        JobAddress::from_request_parts(parts, service).await?.job(service).await.map(Self)
    }
}
