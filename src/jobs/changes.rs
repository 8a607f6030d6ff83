//! Wakes the tasks of this process that wait for a job to change.
//!
//! A wake-up is only a hint: whoever waits also looks at the database now and then.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::sync::{Notify, watch};
use uuid::Uuid;

use super::Status;

#[derive(Default)]
pub struct Changes {
    /// A job can be claimed.
    pub queued: Notify,
    /// A job has ended, so a callback may be due.
    pub ended: Notify,
    watched: Mutex<HashMap<Uuid, watch::Sender<()>>>,
}

impl Changes {
    /// `status` is `None` for a job that was deleted.
    pub fn announce(&self, id: Uuid, status: Option<Status>) {
        if let Some(sender) = self.watched().get(&id) {
            sender.send_replace(());
        }
        match status {
            Some(Status::Queued) => self.queued.notify_one(),
            Some(status) if status.is_final() => self.ended.notify_one(),
            _ => {}
        }
    }

    /// Subscribe first and read the job afterwards, or a change in between is missed.
    pub fn subscribe(self: &Arc<Self>, id: Uuid) -> Subscription {
        let receiver = self.watched().entry(id).or_default().subscribe();
        Subscription { changes: self.clone(), id, receiver: Some(receiver) }
    }

    fn watched(&self) -> MutexGuard<'_, HashMap<Uuid, watch::Sender<()>>> {
        self.watched.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Subscription {
    changes: Arc<Changes>,
    id: Uuid,
    /// Taken only by `drop`.
    receiver: Option<watch::Receiver<()>>,
}

impl Subscription {
    /// Returns when the job has changed, or after `at_most`.
    pub async fn changed(&mut self, at_most: Duration) {
        if let Some(receiver) = &mut self.receiver {
            tokio::time::timeout(at_most, receiver.changed()).await.ok();
        }
    }
}

impl Drop for Subscription {
    fn drop(&mut self) {
        self.receiver = None;
        let mut watched = self.changes.watched();
        if watched.get(&self.id).is_some_and(watch::Sender::is_closed) {
            watched.remove(&self.id);
        }
    }
}
