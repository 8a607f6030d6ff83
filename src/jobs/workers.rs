//! The bounded pool that claims jobs and runs them.

use std::time::Duration;

use tokio::task::JoinSet;
use tracing::Instrument;

use super::search::Solver;
use super::{Shutdown, Store, attempt};
use crate::order::Budget;

/// How often the queue is looked at when no wake-up comes.
const POLL: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub struct Workers {
    pub store: Store,
    pub shutdown: Shutdown,
    pub count: usize,
    pub budget: Budget,
    pub lease: Duration,
    pub solver: Solver,
}

impl Workers {
    /// Returns after the shutdown has begun and every job is handed back.
    pub async fn run(self) {
        let mut attempts = JoinSet::new();
        // A job that kills the process takes its neighbours' attempts with it. Running only one
        // suspect at a time lets the others finish, and that job fail alone.
        let mut suspect = None;
        while !self.shutdown.has_begun() {
            let has_room = attempts.len() < self.count;
            if has_room {
                match self.store.claim(self.lease, suspect.is_none()).await {
                    Ok(Some(claim)) => {
                        let is_suspect = claim.is_suspect();
                        if claim.attempt == 1 {
                            metrics::histogram!("cutfront_wait_seconds").record(claim.waited);
                        }
                        let span =
                            tracing::info_span!("attempt", job = %claim.lease.job, claim.attempt);
                        let workers = self.clone();
                        let attempt = async move { attempt::run(&workers, claim).await };
                        let task = attempts.spawn(attempt.instrument(span)).id();
                        suspect = suspect.or(is_suspect.then_some(task));
                        continue;
                    }
                    Ok(None) => {}
                    Err(error) => tracing::debug!(%error, "cannot claim a job"),
                }
            }
            tokio::select! {
                Some(ended) = attempts.join_next_with_id() => {
                    let task = ended.map_or_else(|error| error.id(), |(task, ())| task);
                    suspect.take_if(|suspect| *suspect == task);
                }
                () = self.store.changes().queued.notified(), if has_room => {}
                () = tokio::time::sleep(POLL), if has_room => {}
                () = self.shutdown.begun() => {}
            }
        }
        while attempts.join_next().await.is_some() {}
    }
}
