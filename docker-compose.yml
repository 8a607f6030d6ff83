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
      CUTFRONT_ALLOW_ANONYMOUS: "true"
      CUTFRONT_ALLOWED_HOSTS: ${CUTFRONT_ALLOWED_HOSTS:-localhost}
      # These are passed on if they are set.
      CUTFRONT_API_KEYS:
      CUTFRONT_CALLBACK_HOSTS:
      CUTFRONT_CALLBACK_SECRET:
      CUTFRONT_RETENTION_DAYS:
    volumes:
      - data:/data
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped

volumes:
  data:
