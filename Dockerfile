# Both must have the same C library. Any image with cargo, a C compiler and CA certificates can build.
ARG BUILD_IMAGE=rust:1.95-slim-bookworm
ARG RUNTIME_IMAGE=debian:bookworm-slim

# Chinese, Japanese, Korean and Thai for the PDFs. A build image without apt gives none.
FROM ${BUILD_IMAGE} AS fonts
WORKDIR /tmp
RUN mkdir -p /out/usr/share \
    && if command -v apt-get; then \
        apt-get update \
        && apt-get download fonts-droid-fallback fonts-tlwg-loma-ttf \
        && for package in fonts-*.deb; do dpkg --extract "$package" /out || exit; done; \
    fi

FROM ${BUILD_IMAGE} AS build
ENV CARGO_HOME=/usr/local/cargo
WORKDIR /build
COPY . .
# The caches keep the dependencies, downloaded and compiled, from one build to the next.
# Cargo goes by file times, so `touch` keeps it from taking older sources for unchanged ones.
RUN --mount=type=cache,id=cutfront-registry,target=/usr/local/cargo/registry \
    --mount=type=cache,id=cutfront-target,target=/build/target \
    touch src/lib.rs src/main.rs \
    && cargo build --release --locked \
    && install -D target/release/cutfront /out/cutfront \
    && mkdir /out/data

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title="cutfront" \
      org.opencontainers.image.description="Cutting plans for bars, tubes and rolls" \
      org.opencontainers.image.licenses="MIT"
# For callbacks over HTTPS.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/ca-certificates.crt
# With their licences, in /usr/share/doc.
COPY --from=fonts /out/usr/share /usr/share
COPY --from=build /out/cutfront /usr/local/bin/cutfront
COPY --from=build --chown=10001:10001 /out/data /data

USER 10001:10001
WORKDIR /data
VOLUME /data
ENV CUTFRONT_LISTEN=0.0.0.0:8080 \
    CUTFRONT_DATABASE=sqlite:///data/cutfront.db \
    SQLITE_TMPDIR=/data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["/usr/local/bin/cutfront", "health"]
STOPSIGNAL SIGTERM
ENTRYPOINT ["/usr/local/bin/cutfront"]
CMD ["serve"]
