# One service on SQLite, at http://localhost:8080 of this machine alone:
#
#   docker compose up
#
# To let other machines in, see docs/operations.md.
name: cutfront

services:
  cutfront:
    build: .
    image: cutfront
    pull_policy: build
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      # Safe only while the port above stays on loopback.
      CUTFRONT_ALLOW_ANONYMOUS: ${CUTFRONT_ALLOW_ANONYMOUS:-true}
      CUTFRONT_ALLOWED_HOSTS: ${CUTFRONT_ALLOWED_HOSTS:-localhost}
      # These are passed on if they are set. A file that one names must be mounted too.
      CUTFRONT_API_KEYS:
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
    volumes:
      - data:/data
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped

volumes:
  data:
