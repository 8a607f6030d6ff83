-- Times are milliseconds since 1970, by the database's clock. Free text from callers is stored
-- as JSON or as a hash, so that both databases take every character.
CREATE TABLE jobs (
    id TEXT COLLATE "C" NOT NULL PRIMARY KEY, -- a UUID of version 7: sorts by age
    owner TEXT NOT NULL,
    status TEXT NOT NULL,
    revision BIGINT NOT NULL DEFAULT 0, -- rises with each new status or front
    turn BIGINT NOT NULL, -- place in the queue; owners take turns
    order_format BIGINT NOT NULL,
    order_hash TEXT NOT NULL,
    idempotency_hash TEXT,
    reference_hash TEXT,
    created_at BIGINT NOT NULL,
    started_at BIGINT,
    finished_at BIGINT,
    attempts BIGINT NOT NULL DEFAULT 0,
    lease BIGINT, -- the revision at which the running attempt claimed the job
    lease_until BIGINT,
    cancel_requested BIGINT NOT NULL DEFAULT 0,
    progress TEXT,
    error TEXT,
    callback_url TEXT,
    callback_state TEXT,
    callback_attempts BIGINT NOT NULL DEFAULT 0,
    callback_due_at BIGINT NOT NULL DEFAULT 0,
    callback_error TEXT,
    echo TEXT NOT NULL -- the order's reference and metadata
);

CREATE INDEX jobs_by_owner ON jobs (owner, id);
CREATE INDEX jobs_by_status ON jobs (owner, status, id);
CREATE INDEX jobs_by_reference ON jobs (owner, reference_hash, id) WHERE reference_hash IS NOT NULL;
CREATE UNIQUE INDEX jobs_by_idempotency ON jobs (owner, idempotency_hash)
    WHERE idempotency_hash IS NOT NULL;
CREATE INDEX jobs_queued ON jobs (turn, id) WHERE status = 'queued';
CREATE INDEX jobs_running ON jobs (id) WHERE status = 'running';
CREATE INDEX jobs_finished ON jobs (finished_at) WHERE finished_at IS NOT NULL;
CREATE INDEX jobs_to_call_back ON jobs (callback_due_at)
    WHERE callback_state = 'pending' AND finished_at IS NOT NULL;

CREATE TABLE orders (
    job_id TEXT COLLATE "C" NOT NULL PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
    document TEXT NOT NULL
);

CREATE TABLE fronts (
    job_id TEXT COLLATE "C" NOT NULL PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
    format BIGINT NOT NULL,
    edition BIGINT NOT NULL DEFAULT 0, -- a write that arrives late cannot replace a newer one
    summary TEXT NOT NULL,
    document TEXT NOT NULL
);

CREATE TABLE secrets (
    name TEXT NOT NULL PRIMARY KEY,
    value TEXT NOT NULL
);

-- Wakes the other replicas. They also poll, so a lost notice only costs time.
CREATE FUNCTION announce_job() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'DELETE' THEN
        PERFORM pg_notify('cutfront_jobs', OLD.id || ' deleted');
    ELSIF TG_OP = 'INSERT' OR NEW.revision <> OLD.revision THEN
        PERFORM pg_notify('cutfront_jobs', NEW.id || ' ' || NEW.status);
    END IF;
    RETURN NULL;
END
$$;

CREATE TRIGGER announce_job AFTER INSERT OR DELETE OR UPDATE OF revision ON jobs
    FOR EACH ROW EXECUTE FUNCTION announce_job();
