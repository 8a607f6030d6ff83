//! New jobs. Those that arrive together share one transaction, and so one wait for the disk.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use base64::Engine;
use sqlx::Row;
use uuid::Uuid;

use super::batches::Batches;
use super::rows::{self, Echo, JOB};
use super::{Backend, Connection, FRONT_FORMAT, Result, Store, patience_for, within};
use crate::jobs::{Job, Status};
use crate::order::{ItemRow, Order, StockRow, WhenShort};
use crate::plan::FrontDocument;

/// Bounds the time for which one replica holds up the others.
const LARGEST_BATCH: usize = 256;

/// An order in the form in which it is stored.
#[derive(Default)]
pub struct NewJob {
    owner: String,
    order: String,
    order_format: i64,
    order_hash: String,
    idempotency_hash: Option<String>,
    reference_hash: Option<String>,
    callback_url: Option<String>,
    echo: String,
    empty_front: String,
}

impl NewJob {
    pub fn new(owner: &str, order: &Order, idempotency_key: Option<&str>) -> Result<Self> {
        let document = serde_json::to_string(order)?;
        let echo = Echo { reference: order.reference.clone(), metadata: order.metadata.clone() };
        Ok(Self {
            owner: owner.into(),
            order_format: oldest_format(order),
            order_hash: rows::hash(&document),
            order: document,
            idempotency_hash: idempotency_key.or(order.idempotency_key.as_deref()).map(rows::hash),
            reference_hash: order.reference.as_deref().map(rows::hash),
            callback_url: order.callback_url.clone(),
            echo: serde_json::to_string(&echo)?,
            empty_front: serde_json::to_string(&FrontDocument::empty(order))?,
        })
    }
}

/// So that, during an upgrade, older replicas take the orders that they can read, and no others.
fn oldest_format(order: &Order) -> i64 {
    let is_new_item = |row: &ItemRow| {
        !row.fields.is_empty()
            || row.weight.is_some()
            || row.optional_quantity > 0
            || row.priority != 0
    };
    let is_new_stock = |row: &StockRow| {
        let is_priced_in_part = row.cost.is_some() != order.stock[0].cost.is_some();
        row.trim_start.or(row.trim_end).is_some() || row.weight.is_some() || is_priced_in_part
    };
    let is_new = order.avoid_surplus
        || !order.machine_kind.is_auto()
        || !order.machine_by_material.is_empty()
        || !order.remnant_value_percent.is_zero()
        || order.when_short != WhenShort::Fail
        || !order.start_from.is_empty()
        || order.items.iter().any(is_new_item)
        || order.stock.iter().any(is_new_stock)
        // Format 1 counts a setup for each stock row.
        || order.has_equal_settings();
    if is_new { 2 } else { 1 }
}

#[derive(Debug, PartialEq)]
pub enum Submitted {
    Created(Job),
    /// The idempotency key has been used for this order before.
    Repeated(Job),
    /// The idempotency key has been used for another order.
    Conflict,
    QueueFull,
}

/// Each job comes with the most that its owner may have queued.
pub(super) type Intake = Batches<(NewJob, u32), Submitted>;

/// An owner's part of the queue.
struct Backlog {
    length: i64,
    next_turn: i64,
}

impl Store {
    /// Returns once the job is on disk. `max_queued` counts the owner's jobs alone.
    pub async fn submit(&self, job: NewJob, max_queued: u32) -> Result<Submitted> {
        self.0.intake.ask((job, max_queued), || self.clone().write_batches()).await
    }

    async fn write_batches(self) {
        while let Some((jobs, callers)) = self.0.intake.next(LARGEST_BATCH) {
            let bytes = jobs.iter().map(|(job, _)| job.order.len()).sum();
            let outcomes = within(patience_for(bytes), async {
                let mut loan = self.writer().await?;
                let outcomes = self.write_batch(&mut loan.connection, jobs).await;
                loan.end(outcomes).await
            });
            let outcomes = outcomes.await;
            self.0.readiness.record(&outcomes);
            callers.answer(outcomes);
        }
    }

    /// Writes a job of so many bytes and deletes it, in one transaction.
    pub(super) async fn try_intake(&self, bytes: usize) -> Result<()> {
        // Random, as PostgreSQL compresses what it stores.
        let noise: Vec<u8> = rand::random_iter().take(bytes).collect();
        let job = NewJob {
            order: base64::prelude::BASE64_STANDARD.encode(noise),
            echo: "{}".into(),
            ..NewJob::default()
        };
        let mut loan = self.writer().await?;
        let database = &mut loan.connection;
        let outcome = async {
            self.begin_intake(database).await?;
            let trial = self.insert(database, job, 0).await?;
            database
                .fetch(self.sql("DELETE FROM jobs WHERE id = $1").bind(trial.id.to_string()))
                .await?;
            database.commit().await
        };
        let outcome = outcome.await;
        loan.end(outcome).await
    }

    /// One batch at a time, on PostgreSQL as on SQLite: the key and the queue's length are checked
    /// first and written after. The number spells "cutfront".
    async fn begin_intake(&self, database: &mut Connection) -> Result<()> {
        match self.0.backend {
            Backend::Sqlite { .. } => database.begin().await,
            Backend::Postgres(_) => {
                database.execute("BEGIN; SELECT pg_advisory_xact_lock(7166762365385404020)").await
            }
        }
    }

    async fn write_batch(
        &self,
        database: &mut Connection,
        jobs: Vec<(NewJob, u32)>,
    ) -> Result<Vec<Submitted>> {
        self.begin_intake(database).await?;
        let (mut backlogs, mut outcomes) = (HashMap::new(), Vec::new());
        for (job, max_queued) in jobs {
            if let Some(earlier) = self.earlier(database, &job).await? {
                outcomes.push(earlier);
                continue;
            }
            let backlog = match backlogs.entry(job.owner.clone()) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(self.backlog(database, &job.owner).await?),
            };
            if backlog.length >= max_queued.into() {
                outcomes.push(Submitted::QueueFull);
                continue;
            }
            let created = self.insert(database, job, backlog.next_turn).await?;
            outcomes.push(Submitted::Created(created));
            backlog.length += 1;
            backlog.next_turn += 1;
        }
        database.commit().await?;
        for outcome in &outcomes {
            if let Submitted::Created(job) = outcome {
                metrics::counter!("cutfront_jobs_accepted_total").increment(1);
                self.note(job.id, Status::Queued);
            }
        }
        Ok(outcomes)
    }

    async fn earlier(&self, database: &mut Connection, job: &NewJob) -> Result<Option<Submitted>> {
        let Some(key) = &job.idempotency_hash else { return Ok(None) };
        let query = format!(
            "SELECT order_hash, {JOB} FROM jobs WHERE owner = $1 AND idempotency_hash = $2"
        );
        let row = database.fetch(self.sql(&query).bind(&job.owner).bind(key)).await?.pop();
        let Some(row) = row else { return Ok(None) };
        let same = row.try_get::<&str, _>("order_hash")? == job.order_hash;
        Ok(Some(if same { Submitted::Repeated(rows::job(&row)?) } else { Submitted::Conflict }))
    }

    /// An owner's jobs get rising turns, and its first one the turn now being served. So owners
    /// alternate, however long the backlog of one of them is.
    async fn backlog(&self, database: &mut Connection, owner: &str) -> Result<Backlog> {
        let query = self.sql(
            "SELECT (SELECT count(*) FROM jobs WHERE owner = $1 AND status = 'queued') AS length,
                coalesce(
                    (SELECT turn + 1 FROM jobs WHERE owner = $1 AND status = 'queued'
                        ORDER BY id DESC LIMIT 1),
                    (SELECT min(turn) FROM jobs WHERE status = 'queued'),
                    0) AS next_turn",
        );
        let row = database.fetch_one(query.bind(owner)).await?;
        Ok(Backlog { length: row.try_get("length")?, next_turn: row.try_get("next_turn")? })
    }

    async fn insert(&self, database: &mut Connection, job: NewJob, turn: i64) -> Result<Job> {
        let id = Uuid::now_v7().to_string();
        let callback_state = job.callback_url.as_ref().map(|_| "pending".to_owned());
        let format = job.order_format;
        let query = self.sql(&format!(
            "INSERT INTO jobs (id, owner, status, turn, order_format, order_hash, idempotency_hash,
                reference_hash, callback_url, callback_state, echo, created_at)
            VALUES ($1, $2, 'queued', $3, {format}, $4, $5, $6, $7, $8, $9, :now) RETURNING {JOB}"
        ));
        let query = query.bind(&id).bind(job.owner).bind(turn).bind(job.order_hash);
        let query = query.bind(job.idempotency_hash).bind(job.reference_hash);
        let query = query.bind(job.callback_url).bind(callback_state).bind(job.echo);
        let row = database.fetch_one(query).await?;

        let order = self.sql("INSERT INTO orders (job_id, document) VALUES ($1, $2)");
        database.fetch(order.bind(&id).bind(job.order)).await?;
        let front = self
            .sql("INSERT INTO fronts (job_id, format, summary, document) VALUES ($1, $2, $3, $3)");
        database.fetch(front.bind(&id).bind(FRONT_FORMAT).bind(job.empty_front)).await?;
        rows::job(&row)
    }
}
