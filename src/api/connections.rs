//! Accepts connections. `axum::serve` would wait for ever for a request's head.

use std::pin::pin;

use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::TcpListener;
use tokio::task::JoinSet;

use super::{Service, router};

const MAX_HEAD_BYTES: usize = 64 << 10;

/// Returns after the shutdown has begun and the requests under way are answered.
pub async fn serve(mut listener: TcpListener, service: Service) {
    let routes = TowerToHyperService::new(router::router(service.clone()));
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(service.limits.read_timeout);
    http.max_buf_size(MAX_HEAD_BYTES);
    let mut connections = JoinSet::new();
    loop {
        let stream = tokio::select! {
            // This `accept` waits and tries again when the process is out of file descriptors.
            (stream, _) = Listener::accept(&mut listener) => stream,
            Some(_) = connections.join_next() => continue,
            () = service.shutdown.begun() => break,
        };
        stream.set_nodelay(true).ok();
        // A caller that stops reading would otherwise keep its answer in memory for ever.
        #[cfg(target_os = "linux")]
        socket2::SockRef::from(&stream)
            .set_tcp_user_timeout(Some(service.limits.read_timeout * 3))
            .ok();
        let connection = http.serve_connection(TokioIo::new(stream), routes.clone());
        let shutdown = service.shutdown.clone();
        connections.spawn(async move {
            let mut connection = pin!(connection);
            tokio::select! {
                outcome = &mut connection => return outcome,
                () = shutdown.begun() => connection.as_mut().graceful_shutdown(),
            }
            connection.await
        });
    }
    drop(listener);
    while connections.join_next().await.is_some() {}
}
