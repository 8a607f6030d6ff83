//! Opening the database, migrating it, and hearing from other replicas.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use sqlx::AnyPool;
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::MigrateError;
use sqlx::postgres::PgListener;
use sqlx::sqlite::SqliteConnectOptions;

use super::batches::Batches;
use super::{Backend, Result, Shared, Store, StoreError, rows};

const SQLITE_WRITER: &str = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
    PRAGMA journal_size_limit = 67108864";
/// The second keeps a replica that hangs from holding its locks for ever.
const POSTGRES_WRITER: &str =
    "SET client_min_messages = warning; SET idle_in_transaction_session_timeout = '20s'";

impl Store {
    /// Does not yet connect: call [`Store::prepare`].
    pub fn open(url: &str) -> Result<Self> {
        sqlx::any::install_default_drivers();
        let (backend, readers, writers) = match url.split_once(':') {
            Some(("sqlite", _)) => open_sqlite(url)?,
            Some(("postgres" | "postgresql", _)) => {
                let readers = pool(6, "").connect_lazy(url)?;
                let writers = pool(4, POSTGRES_WRITER).connect_lazy(url)?;
                (Backend::Postgres { url: url.into() }, readers, writers)
            }
            _ => return Err(setting("must start with sqlite:// or postgres://")),
        };
        Ok(Self(Arc::new(Shared {
            backend,
            readers,
            writers,
            prepared: false.into(),
            changes: Arc::default(),
            intake: Batches::new(),
            summaries: Batches::new(),
            recent: Default::default(),
        })))
    }

    /// Connects and migrates. Until this has succeeded, the database counts as away.
    pub async fn prepare(&self) -> Result<()> {
        match &self.0.backend {
            Backend::Sqlite { presence } => self.prepare_sqlite(presence).await,
            Backend::Postgres { .. } => {
                // Detached, so that the migrator's lock goes with it if a migration fails.
                let mut connection = self.0.writers.acquire().await?.detach();
                let migrator = sqlx::migrate!("migrations/postgres");
                migrator.run_direct(None, &mut connection, false).await.map_err(explain)?;
                self.0.prepared.store(true, Ordering::Release);
                Ok(sqlx::Connection::close(connection).await?)
            }
        }
    }

    async fn prepare_sqlite(&self, presence: &File) -> Result<()> {
        let alone = presence.try_lock().is_ok();
        if !alone {
            // Waits for a service that is still migrating.
            presence.lock_shared().map_err(sqlx::Error::Io)?;
        }
        sqlx::migrate!("migrations/sqlite").run(&self.0.writers).await.map_err(explain)?;
        self.0.prepared.store(true, Ordering::Release);
        if alone {
            // With a full disk this fails. The service then still answers, and the leases run out.
            if let Err(error) = self.recover_all().await {
                tracing::warn!(%error, "cannot take back the jobs that were running");
            }
            presence.unlock().and_then(|()| presence.lock_shared()).map_err(sqlx::Error::Io)?;
        }
        Ok(())
    }

    /// Passes on what other replicas change, for as long as it is polled.
    pub(in crate::jobs) async fn listen(&self) {
        let Backend::Postgres { url } = &self.0.backend else { return };
        loop {
            let Err(error) = self.relay_notices(url).await;
            tracing::debug!(%error, "not listening to other replicas");
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
    }

    async fn relay_notices(&self, url: &str) -> Result<std::convert::Infallible> {
        let mut listener = PgListener::connect(url).await?;
        listener.listen("cutfront_jobs").await?;
        loop {
            let notice = listener.recv().await?;
            if let Some((id, status)) = notice.payload().split_once(' ')
                && let Ok(id) = id.parse()
            {
                self.announce(id, rows::word(status).ok());
            }
        }
    }

    /// On SQLite this also folds the write-ahead log into the file.
    pub async fn close(&self) {
        self.0.readers.close().await;
        self.0.writers.close().await;
    }
}

impl StoreError {
    /// Whether waiting could help, as it cannot with a wrong password or a newer schema.
    pub fn may_pass(&self) -> bool {
        use sqlx::Error::{Database, Io, PoolTimedOut};
        match self {
            Self::Database(error) | Self::Migration(MigrateError::Execute(error)) => match error {
                Io(_) | PoolTimedOut => true,
                // PostgreSQL is starting or stopping.
                Database(error) => error.code().is_some_and(|code| code.starts_with("57P")),
                _ => false,
            },
            _ => false,
        }
    }
}

fn open_sqlite(url: &str) -> Result<(Backend, AnyPool, AnyPool)> {
    if url.contains(":memory:") || url.contains("mode=memory") {
        return Err(setting("must name a file, because jobs have to outlive the process"));
    }
    let options: SqliteConnectOptions = url.parse()?;
    let path = options.get_filename();
    let create = |path: &Path| {
        let file = File::options().read(true).write(true).create(true).truncate(false).open(path);
        file.map_err(|error| setting(&format!("cannot open {}: {error}", path.display())))
    };
    // Closing a file drops the process's POSIX locks on it, so one that exists is left to SQLite.
    if !path.is_file() {
        create(path)?;
    }
    let presence = create(&path.with_added_extension("lock"))?;
    // The URL must pass for a standard one, which a bare path with a space or a drive would not.
    let url = format!("sqlite:{}", url.trim_start_matches("sqlite:").trim_start_matches("//"));
    let connect = |pool: AnyPoolOptions| pool.test_before_acquire(false).connect_lazy(&url);
    Ok((Backend::Sqlite { presence }, connect(pool(4, ""))?, connect(pool(1, SQLITE_WRITER))?))
}

fn pool(connections: u32, on_connect: &'static str) -> AnyPoolOptions {
    let pool =
        AnyPoolOptions::new().max_connections(connections).acquire_timeout(Duration::from_secs(3));
    if on_connect.is_empty() {
        return pool;
    }
    pool.after_connect(move |connection, _| {
        Box::pin(async move { sqlx::Executor::execute(connection, on_connect).await.map(drop) })
    })
}

fn setting(fault: &str) -> StoreError {
    StoreError::Setting(format!("--database: {fault}"))
}

fn explain(error: MigrateError) -> StoreError {
    match error {
        MigrateError::VersionMissing(_) => {
            setting("a newer cutfront has migrated it; run that version, or restore a backup")
        }
        error => error.into(),
    }
}
