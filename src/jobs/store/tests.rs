//! One suite for both databases.

use futures_util::future::join_all;
use serde_json::json;
use tempfile::TempDir;

use super::*;
use crate::jobs::{Job, JobError};
use crate::order::Order;

const LONG: Duration = Duration::from_secs(60);

pub struct Database {
    url: String,
    _folder: TempDir,
}

impl Database {
    pub async fn sqlite() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { url: format!("sqlite://{}/my jobs.db", folder.path().display()), _folder: folder }
    }

    async fn postgres() -> Self {
        let server = std::env::var("TEST_POSTGRES_URL").expect("run through .ci/with-postgres");
        let name = format!("test_{}", Uuid::now_v7().simple());
        let admin = sqlx::PgPool::connect(&format!("{server}/postgres")).await.unwrap();
        sqlx::raw_sql(sqlx::AssertSqlSafe(format!("CREATE DATABASE {name}")))
            .execute(&admin)
            .await
            .unwrap();
        Self { url: format!("{server}/{name}"), ..Self::sqlite().await }
    }

    pub async fn store(&self) -> Store {
        let store = Store::open(&self.url).unwrap();
        store.prepare().await.unwrap();
        store
    }
}

fn new_job(owner: &str, mut extra: serde_json::Value, key: Option<&str>) -> NewJob {
    if extra["stock"].is_null() {
        extra["stock"] = json!([{"length": 1000}]);
    }
    if extra["items"].is_null() {
        extra["items"] = json!([{"length": 600, "quantity": 2}, {"length": 200, "quantity": 4}]);
    }
    NewJob::new(owner, &Order::from_value(&extra).unwrap(), key).unwrap()
}

pub async fn queue(store: &Store, owner: &str, extra: serde_json::Value) -> Uuid {
    match store.submit(new_job(owner, extra, None), 1000).await.unwrap() {
        Submitted::Created(job) => job.id,
        other => panic!("{other:?}"),
    }
}

async fn job(store: &Store, id: Uuid) -> Job {
    store.job("erp", id).await.unwrap().unwrap()
}

async fn claim(store: &Store, term: Duration) -> Claim {
    store.claim(term, true).await.unwrap().unwrap()
}

async fn lose_an_attempt(store: &Store) -> Lease {
    let lease = claim(store, Duration::ZERO).await.lease;
    tokio::time::sleep(Duration::from_millis(3)).await;
    store.recover_expired().await.unwrap();
    lease
}

async fn run_to_the_end(store: &Store) {
    store.finish(claim(store, LONG).await.lease, &Ending::Succeeded, None, None).await.unwrap();
}

fn edition(number: i64) -> Edition {
    Edition { number, summary: format!("summary {number}"), document: format!("front {number}") }
}

async fn front(store: &Store, id: Uuid) -> String {
    store.front("erp", id, Detail::Full).await.unwrap().unwrap().document.clone()
}

macro_rules! on_both_databases {
    ($(async fn $name:ident($database:ident) $body:block)*) => {
        $(async fn $name($database: Database) $body)*

        mod sqlite {$(
            #[tokio::test]
            async fn $name() {
                super::$name(super::Database::sqlite().await).await;
            }
        )*}

        mod postgres {$(
            #[tokio::test]
            #[ignore = "needs PostgreSQL: run through .ci/with-postgres"]
            async fn $name() {
                super::$name(super::Database::postgres().await).await;
            }
        )*}
    };
}

on_both_databases! {
    async fn a_job_keeps_any_text_and_shows_to_its_owner_alone(database) {
        let store = database.store().await;
        let reference = "'); -- :now $1 Ж \u{1}";
        let metadata: serde_json::Value = serde_json::from_str(r#"{"n": 0.10000000000000000001}"#).unwrap();
        let id = queue(&store, "erp", json!({"reference": reference, "metadata": metadata})).await;
        let found = job(&store, id).await;
        assert_eq!((found.reference.as_deref(), found.metadata), (Some(reference), Some(metadata)));
        let filter = Filter { reference: Some(reference.into()), ..Filter::default() };
        assert_eq!(store.list("erp", &filter, 9).await.unwrap().len(), 1);

        run_to_the_end(&store).await;
        assert!(store.front("erp", id, Detail::Summary).await.unwrap().is_some());
        assert!(store.front("other", id, Detail::Summary).await.unwrap().is_none());
        assert_eq!(store.job("other", id).await.unwrap(), None);
        assert_eq!(store.list("other", &filter, 9).await.unwrap(), []);
    }

    async fn summaries_that_are_asked_for_together_each_reach_their_own_caller(database) {
        let store = database.store().await;
        let mut ids = Vec::new();
        for number in 1..=4 {
            ids.push(queue(&store, "erp", json!({})).await);
            store.save(claim(&store, LONG).await.lease, &edition(number)).await.unwrap();
        }
        let spoil = store.sql("UPDATE fronts SET format = 1000 WHERE job_id = $1");
        store.write(spoil.bind(ids[3].to_string())).await.unwrap();
        let cases = [
            ("erp", ids[2], "summary 3"),
            ("other", ids[2], "none"),
            ("erp", ids[0], "summary 1"),
            ("erp", ids[3], "unreadable"),
            ("erp", Uuid::now_v7(), "none"),
            ("erp", ids[1], "summary 2"),
        ];
        let ask = async |&(owner, id, expected)| {
            let found = match store.front(owner, id, Detail::Summary).await {
                Err(StoreError::Unreadable(_)) => "unreadable".into(),
                found => found.unwrap().map_or("none".into(), |front| front.document.clone()),
            };
            assert_eq!(found, expected);
        };
        join_all(cases.iter().cycle().take(100).map(ask)).await;
    }

    async fn two_replicas_never_claim_the_same_job(database) {
        let stores = [database.store().await, database.store().await];
        let mut queued = join_all((0..30).map(|_| queue(&stores[0], "erp", json!({})))).await;
        let claims = join_all((0..40).map(|turn| stores[turn % 2].claim(LONG, true))).await;
        let mut claimed: Vec<_> = claims.into_iter().filter_map(|claim| Some(claim.unwrap()?.lease.job)).collect();
        queued.sort();
        claimed.sort();
        assert_eq!(claimed, queued);
    }

    async fn concurrent_retries_on_two_replicas_make_one_job(database) {
        let stores = [database.store().await, database.store().await];
        let submit = |turn: usize, owner, extra| stores[turn % 2].submit(new_job(owner, extra, Some("key")), 1);
        let outcomes = join_all((0..20).map(|turn| submit(turn, "erp", json!({})))).await;
        let count = |wanted: fn(&Submitted) -> bool| outcomes.iter().flatten().filter(|outcome| wanted(outcome)).count();
        assert_eq!(count(|outcome| matches!(outcome, Submitted::Created(_))), 1);
        assert_eq!(count(|outcome| matches!(outcome, Submitted::Repeated(_))), 19);
        assert_eq!(submit(0, "erp", json!({"unit": "in"})).await.unwrap(), Submitted::Conflict);
        assert!(matches!(submit(0, "other", json!({})).await, Ok(Submitted::Created(_))));
    }

    async fn the_limit_of_the_queue_is_exact_and_for_each_owner(database) {
        let stores = [database.store().await, database.store().await];
        let submit = |turn: usize, owner| stores[turn % 2].submit(new_job(owner, json!({}), None), 5);
        let outcomes = join_all((0..20).map(|turn| submit(turn, "erp"))).await;
        assert_eq!(outcomes.iter().flatten().filter(|outcome| **outcome == Submitted::QueueFull).count(), 15);
        assert!(matches!(submit(0, "other").await, Ok(Submitted::Created(_))));
        assert_eq!(stores[0].load().await.unwrap().queued, 6);
    }

    async fn owners_take_turns_however_long_a_backlog_is(database) {
        let store = database.store().await;
        let mut backlog = Vec::new();
        for _ in 0..8 {
            backlog.push(queue(&store, "erp", json!({})).await);
        }
        run_to_the_end(&store).await;
        let late = [queue(&store, "other", json!({})).await, queue(&store, "other", json!({})).await];
        for expected in [backlog[1], late[0], backlog[2], late[1], backlog[3], backlog[4]] {
            assert_eq!(claim(&store, LONG).await.lease.job, expected);
        }
    }

    async fn a_worker_that_lost_its_lease_cannot_write(database) {
        let store = database.store().await;
        let id = queue(&store, "erp", json!({})).await;
        let lost = lose_an_attempt(&store).await;
        let held = claim(&store, LONG).await.lease;
        store.save(held, &edition(1)).await.unwrap();

        assert_eq!(store.renew(lost, None).await.unwrap(), Hold::Lost);
        store.save(lost, &edition(7)).await.unwrap();
        store.finish(lost, &Ending::Cancelled, None, Some(&edition(8))).await.unwrap();
        store.hand_back(lost).await.unwrap();
        assert_eq!((job(&store, id).await.status, front(&store, id).await), (Status::Running, "front 1".into()));

        store.finish(held, &Ending::Succeeded, None, Some(&edition(2))).await.unwrap();
        let ended = job(&store, id).await;
        store.finish(held, &Ending::Cancelled, None, Some(&edition(3))).await.unwrap();
        store.cancel(id).await.unwrap();
        assert_eq!((job(&store, id).await, front(&store, id).await), (ended, "front 2".into()));
    }

    async fn a_renewed_lease_is_not_taken_back(database) {
        let store = database.store().await;
        queue(&store, "erp", json!({})).await;
        let mut lease = claim(&store, Duration::ZERO).await.lease;
        lease.term = LONG;
        assert_eq!(store.renew(lease, None).await.unwrap(), Hold::Held);
        tokio::time::sleep(Duration::from_millis(3)).await;
        store.recover_expired().await.unwrap();
        database.store().await;
        assert_eq!(store.hold(lease).await.unwrap(), Hold::Held);
    }

    async fn a_late_write_does_not_replace_a_newer_front_and_the_next_attempt_gets_it(database) {
        let store = database.store().await;
        queue(&store, "erp", json!({})).await;
        let lease = claim(&store, LONG).await.lease;
        store.save(lease, &edition(2)).await.unwrap();
        store.save(lease, &edition(1)).await.unwrap();
        store.hand_back(lease).await.unwrap();
        let next = claim(&store, LONG).await;
        assert_eq!((next.front.as_str(), next.edition, next.attempt), ("front 2", 2, 1));
    }

    async fn a_job_that_keeps_losing_its_worker_is_set_apart_and_then_fails(database) {
        let store = database.store().await;
        let id = queue(&store, "erp", json!({})).await;
        for _ in 1..MAX_ATTEMPTS {
            lose_an_attempt(&store).await;
        }
        assert!(store.claim(LONG, false).await.unwrap().is_none());
        lose_an_attempt(&store).await;
        let failed = job(&store, id).await;
        assert_eq!((failed.status, failed.error.unwrap().code), (Status::Failed, "search_crashed".into()));
        assert!(failed.finished_at.is_some());
    }

    async fn a_cancel_reaches_the_worker_and_holds_if_the_worker_dies(database) {
        let store = database.store().await;
        let (running, queued) = (queue(&store, "erp", json!({})).await, queue(&store, "erp", json!({})).await);
        let lease = claim(&store, LONG).await.lease;
        store.cancel(running).await.unwrap();
        store.cancel(queued).await.unwrap();
        assert_eq!(job(&store, queued).await.status, Status::Cancelled);
        assert_eq!(store.hold(lease).await.unwrap(), Hold::CancelRequested);
        store.give_up(lease, &JobError::crashed("boom".into())).await.unwrap();
        let ended = job(&store, running).await;
        assert_eq!((ended.status, ended.error), (Status::Cancelled, None));
    }

    async fn a_callback_is_due_once_its_job_ends_and_until_it_is_settled(database) {
        let store = database.store().await;
        let id = queue(&store, "erp", json!({"callback_url": "http://127.0.0.1/done"})).await;
        assert!(store.claim_delivery(LONG).await.unwrap().is_none());
        run_to_the_end(&store).await;
        let abandoned = store.claim_delivery(Duration::ZERO).await.unwrap().unwrap();
        let second = store.claim_delivery(LONG).await.unwrap().unwrap();
        assert!(store.claim_delivery(LONG).await.unwrap().is_none());
        store.settle(&second, Delivered::Yes).await.unwrap();
        store.settle(&abandoned, Delivered::Never { error: "late".into() }).await.unwrap();
        let callback = json!(job(&store, id).await.callback);
        assert_eq!((&callback["state"], &callback["attempts"]), (&json!("delivered"), &json!(2)));
        assert_eq!(store.callback_secret("first").await.unwrap(), "first");
        assert_eq!(store.callback_secret("second").await.unwrap(), "first");
    }

    async fn retention_spares_jobs_that_are_young_or_unfinished_or_owe_a_callback(database) {
        let store = database.store().await;
        let old = queue(&store, "erp", json!({})).await;
        queue(&store, "erp", json!({"callback_url": "http://127.0.0.1/done"})).await;
        queue(&store, "erp", json!({})).await;
        run_to_the_end(&store).await;
        run_to_the_end(&store).await;
        assert!(store.front("erp", old, Detail::Summary).await.unwrap().is_some());
        tokio::time::sleep(Duration::from_millis(3)).await;
        assert_eq!(store.delete_some_older_than(LONG).await.unwrap(), 0);
        assert_eq!(store.delete_some_older_than(Duration::ZERO).await.unwrap(), 1);
        assert!(store.front("erp", old, Detail::Summary).await.unwrap().is_none());
        for table in ["jobs", "orders", "fronts"] {
            assert_eq!(store.read(store.sql(&format!("SELECT * FROM {table}"))).await.unwrap().len(), 2);
        }
    }

    async fn an_order_is_stored_in_the_oldest_format_that_holds_it(database) {
        let store = database.store().await;
        let start = json!([{"stock_row": 0, "repeat": 1, "cuts": [{"length": 1, "count": 1}]}]);
        let item = json!([{"length": 1, "quantity": 1}]);
        for fields in [
            json!({}),
            json!({"avoid_surplus": true}),
            json!({"machine_kind": "saw"}),
            json!({"when_short": "cut_what_fits"}),
            json!({"remnant_value_percent": 1, "machine": {"min_remnant_length": 1}}),
            json!({"items": item, "start_from": start}),
            json!({"items": [{"length": 1, "quantity": 1, "fields": {"Customer": "A"}}]}),
            json!({"items": [{"length": 1, "quantity": 1, "optional_quantity": 1}]}),
            json!({"items": [{"length": 1, "quantity": 1, "priority": -1}]}),
            json!({"items": item, "stock": [{"length": 9, "trim_end": 0}]}),
            json!({"items": item, "stock": [{"length": 9, "weight": 1}]}),
            json!({"items": item, "stock": [{"length": 9, "cost": 0}, {"length": 8}]}),
            json!({"items": item, "stock": [{"length": 9, "quantity": 1}, {"length": 9}]}),
        ] {
            queue(&store, "erp", fields).await;
        }
        let rows = store.read(store.sql("SELECT order_format FROM jobs ORDER BY turn")).await.unwrap();
        let formats: Vec<i64> = rows.iter().map(|row| sqlx::Row::get(row, 0)).collect();
        assert_eq!(formats, [&[1][..], &[2; 12]].concat());
    }

    async fn what_a_newer_version_stored_is_neither_claimed_nor_misread(database) {
        let store = database.store().await;
        let id = queue(&store, "erp", json!({})).await;
        store.write(store.sql("UPDATE jobs SET order_format = 1000")).await.unwrap();
        store.write(store.sql("UPDATE fronts SET format = 1000")).await.unwrap();
        assert!(store.claim(LONG, true).await.unwrap().is_none());
        assert!(matches!(store.order(id).await, Err(StoreError::Unreadable(_))));
        assert!(matches!(store.front("erp", id, Detail::Full).await, Err(StoreError::Unreadable(_))));

        store.write(store.sql("UPDATE _sqlx_migrations SET version = version + 1000")).await.unwrap();
        let refusal = Store::open(&database.url).unwrap().prepare().await.unwrap_err();
        assert!(refusal.to_string().contains("a newer cutfront") && !refusal.may_pass(), "{refusal}");
    }
}
