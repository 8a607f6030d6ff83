//! Summaries of finished jobs that were read a moment ago, so that eager polling spares the database.
//!
//! A finished job changes only by being deleted. This process hears of that at once, unless a notice
//! from another one is lost; hence the short life of an entry.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use uuid::Uuid;

use super::{Result, StoredFront};

const LIFE: Duration = Duration::from_secs(2);
const MAX_BYTES: usize = 4 << 20;

#[derive(Default)]
pub struct Recent(Mutex<Entries>);

#[derive(Default)]
struct Entries {
    fronts: HashMap<Uuid, Entry>,
    /// Of everything put in since `fronts` was last cleared.
    bytes: usize,
    deletions: u64,
}

struct Entry {
    owner: String,
    read_at: Instant,
    front: Arc<StoredFront>,
}

impl Recent {
    pub async fn get_or(
        &self,
        owner: &str,
        id: Uuid,
        read: impl Future<Output = Result<Option<Arc<StoredFront>>>>,
    ) -> Result<Option<Arc<StoredFront>>> {
        let (read_at, deletions) = {
            let entries = self.entries();
            let fresh = |entry: &&Entry| entry.owner == owner && entry.read_at.elapsed() < LIFE;
            if let Some(entry) = entries.fronts.get(&id).filter(fresh) {
                return Ok(Some(entry.front.clone()));
            }
            (Instant::now(), entries.deletions)
        };
        let Some(front) = read.await? else { return Ok(None) };
        let mut entries = self.entries();
        let small = front.error.is_none() && front.document.len() < MAX_BYTES / 16;
        // A deletion during the read may have been of this very job.
        if front.status.is_final() && small && entries.deletions == deletions {
            if entries.bytes > MAX_BYTES {
                entries.fronts.clear();
                entries.bytes = 0;
            }
            entries.bytes += front.document.len();
            entries.fronts.insert(id, Entry { owner: owner.into(), read_at, front: front.clone() });
        }
        Ok(Some(front))
    }

    pub fn forget(&self, id: Uuid) {
        let mut entries = self.entries();
        entries.fronts.remove(&id);
        entries.deletions += 1;
    }

    fn entries(&self) -> MutexGuard<'_, Entries> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
