//! Cancelling and deleting jobs.

use std::time::Duration;

use uuid::Uuid;

use super::{Result, Store, milliseconds, rows};

impl Store {
    /// Ends a queued job. A running one is ended by its worker, which saves the best front first.
    pub async fn cancel(&self, id: Uuid) -> Result<()> {
        let query = self.sql(
            "UPDATE jobs SET cancel_requested = 1, revision = revision + 1,
                status = CASE status WHEN 'queued' THEN 'cancelled' ELSE status END,
                finished_at = CASE status WHEN 'queued' THEN :now END
            WHERE id = $1 AND finished_at IS NULL RETURNING status",
        );
        for row in self.write(query.bind(id.to_string())).await? {
            self.note(id, rows::status(&row)?);
        }
        Ok(())
    }

    /// A worker that is searching finds its lease gone, and stops.
    pub async fn delete(&self, id: Uuid) -> Result<()> {
        self.write(self.sql("DELETE FROM jobs WHERE id = $1").bind(id.to_string())).await?;
        self.announce(id, None);
        Ok(())
    }

    /// Deletes some jobs that ended over `age` ago and owe no callback, and says how many.
    /// Only some, so that new orders do not wait long for the disk.
    pub async fn delete_some_older_than(&self, age: Duration) -> Result<usize> {
        let query = self.sql(
            "DELETE FROM jobs WHERE id IN (
                SELECT id FROM jobs
                WHERE finished_at < :now - $1 AND coalesce(callback_state, '') <> 'pending'
                LIMIT 100 :skip_locked)
            RETURNING id",
        );
        let deleted = self.write(query.bind(milliseconds(age))).await?;
        for row in &deleted {
            self.announce(rows::id(row)?, None);
        }
        Ok(deleted.len())
    }
}
