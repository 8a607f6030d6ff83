//! Reading jobs and orders. Whatever takes an `owner` sees that owner's jobs alone.

use uuid::Uuid;

use super::rows::{self, JOB};
use super::{Result, Store};
use crate::jobs::{Job, Status};

#[derive(Default)]
pub struct Filter {
    pub status: Option<Status>,
    pub reference: Option<String>,
    pub older_than: Option<Uuid>,
}

/// Jobs of all owners that have not ended.
#[derive(Debug, PartialEq, Eq)]
pub struct Load {
    pub queued: u32,
    pub running: u32,
}

impl Store {
    pub async fn job(&self, owner: &str, id: Uuid) -> Result<Option<Job>> {
        let query = self.sql(&format!("SELECT {JOB} FROM jobs WHERE id = $1 AND owner = $2"));
        let found = self.read(query.bind(id.to_string()).bind(owner)).await?;
        found.first().map(rows::job).transpose()
    }

    /// The order as it was understood, as JSON.
    pub async fn order(&self, id: Uuid) -> Result<Option<String>> {
        let query = self.sql(
            "SELECT order_format AS format, document FROM jobs JOIN orders ON job_id = id
            WHERE id = $1",
        );
        self.read(query.bind(id.to_string())).await?.first().map(rows::document).transpose()
    }

    /// Newest first.
    pub async fn list(&self, owner: &str, filter: &Filter, limit: u32) -> Result<Vec<Job>> {
        // With a reference, the status is hidden from the query planner: its index is far longer.
        let status = if filter.reference.is_some() { "status || '' =" } else { "status =" };
        let conditions = [
            ("owner =", Some(owner.to_owned())),
            (status, filter.status.map(|status| status.as_str().to_owned())),
            ("reference_hash =", filter.reference.as_deref().map(rows::hash)),
            ("id <", filter.older_than.map(|id| id.to_string())),
        ];
        let given = conditions.into_iter().filter_map(|(test, value)| Some((test, value?)));
        let (tests, values): (Vec<_>, Vec<_>) = (given.zip(2..))
            .map(|((test, value), place)| (format!("{test} ${place}"), value))
            .unzip();
        let tests = tests.join(" AND ");
        let query =
            self.sql(&format!("SELECT {JOB} FROM jobs WHERE {tests} ORDER BY id DESC LIMIT $1"));
        let query =
            values.into_iter().fold(query.bind(i64::from(limit)), |query, value| query.bind(value));
        self.read(query).await?.iter().map(rows::job).collect()
    }

    pub async fn load(&self) -> Result<Load> {
        let query = self.sql(
            "SELECT (SELECT count(*) FROM jobs WHERE status = 'queued') AS queued,
                (SELECT count(*) FROM jobs WHERE status = 'running') AS running",
        );
        let row = self.read(query).await?.pop().ok_or(sqlx::Error::RowNotFound)?;
        Ok(Load { queued: rows::count(&row, "queued")?, running: rows::count(&row, "running")? })
    }

    pub async fn ping(&self) -> Result<()> {
        self.read(self.sql("SELECT id FROM jobs LIMIT 1")).await.map(drop)
    }
}
