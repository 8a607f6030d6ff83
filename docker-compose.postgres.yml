# PostgreSQL, an API node, and workers that scale:
#
#   export POSTGRES_PASSWORD=... CUTFRONT_API_KEYS=erp:...
#   docker compose -f docker-compose.postgres.yml up --scale worker=3
name: cutfront-postgres

x-environment: &environment
  CUTFRONT_DATABASE: postgres://cutfront@postgres/cutfront
  # Apart from the URL, so that the password may hold any character.
  PGPASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
  CUTFRONT_API_KEYS: ${CUTFRONT_API_KEYS:?set keys as NAME:SECRET}
  # These are passed on if they are set. A file that one names must be mounted too.
  CUTFRONT_ALLOWED_HOSTS:
  CUTFRONT_ALLOW_ANONYMOUS:
  CUTFRONT_API_KEYS_FILE:
  CUTFRONT_CALLBACK_HOSTS:
  CUTFRONT_CALLBACK_SECRET:
  CUTFRONT_CORS_ORIGINS:
  CUTFRONT_LEASE_SECONDS:
  CUTFRONT_LOG_FORMAT:
  CUTFRONT_LOG_LEVEL:
  CUTFRONT_MAX_QUEUED:
  CUTFRONT_MAX_SEARCH_SECONDS:
  CUTFRONT_MAX_STREAMS:
  CUTFRONT_PATH_PREFIX:
  CUTFRONT_READ_TIMEOUT_SECONDS:
  CUTFRONT_RETENTION_DAYS:
  CUTFRONT_WORKERS:
  SSL_CERT_FILE:
  TZ:

x-node: &node
  build: .
  depends_on:
    postgres:
      condition: service_healthy
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

services:
  api:
    <<: *node
    environment:
      <<: *environment
      CUTFRONT_WORKERS: "0"
    ports:
      - "${CUTFRONT_PUBLISH:-127.0.0.1:8080}:8080"

  worker:
    <<: *node
    environment: *environment

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: cutfront
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=cutfront]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  postgres:
