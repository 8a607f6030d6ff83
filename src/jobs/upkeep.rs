//! What every replica does by the clock: taking back lost jobs, and removing old ones.

use std::time::Duration;

use tokio::time::sleep;

use super::Store;

/// Runs for as long as it is polled. Without a `retention`, no job is ever removed.
pub async fn keep_up(store: Store, retention: Option<Duration>) {
    let removing = async {
        if let Some(retention) = retention {
            remove_old_jobs(&store, retention).await;
        }
    };
    tokio::join!(store.listen(), recover_lost_jobs(&store), removing);
}

/// Since this writes every second, it is also what tells the operator of an outage.
async fn recover_lost_jobs(store: &Store) {
    let mut was_away = false;
    loop {
        let outcome = store.recover_expired().await;
        match &outcome {
            Err(error) if !was_away => tracing::error!(%error, "the database is away"),
            Ok(()) if was_away => tracing::info!("the database is back"),
            _ => {}
        }
        was_away = outcome.is_err();
        sleep(Duration::from_secs(1)).await;
    }
}

async fn remove_old_jobs(store: &Store, retention: Duration) {
    let rest = (retention / 10).clamp(Duration::from_millis(100), Duration::from_secs(60));
    loop {
        match store.delete_some_older_than(retention).await {
            Ok(0) => sleep(rest).await,
            Ok(jobs) => {
                tracing::info!(jobs, "removed old jobs");
                sleep(Duration::from_millis(50)).await;
            }
            Err(error) => {
                tracing::warn!(%error, "cannot remove old jobs");
                sleep(rest).await;
            }
        }
    }
}
