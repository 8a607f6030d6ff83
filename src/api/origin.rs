//! Keeps the pages of other sites from driving the service through a planner's browser.

use std::net::IpAddr;

use axum::extract::{Request, State};
use axum::http::header::{CONTENT_DISPOSITION, ETAG, HOST, LOCATION, ORIGIN, RETRY_AFTER};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, Method};
use axum::middleware::Next;
use axum::response::Response;
use reqwest::Url;
use tower_http::cors::{AllowHeaders, CorsLayer};

use super::Service;
use super::observe::REQUEST_ID;
use super::problem::{Code, Problem};

pub struct Origins {
    /// Names that `Host` may have besides loopback's own. `None` lets any through.
    hosts: Option<Vec<String>>,
    /// Other sites whose pages may call.
    foreign: Vec<HeaderValue>,
}

impl Origins {
    pub fn new(on_loopback: bool, hosts: &[String], foreign: &[String]) -> Result<Self, String> {
        let host = |text: &str| match text.parse::<Authority>() {
            Ok(authority) => Ok(authority.host().to_ascii_lowercase()),
            Err(_) => Err(format!("--allowed-hosts: `{text}` is not a host name")),
        };
        let origin = |text: &str| {
            let origin =
                Url::parse(text).ok().map(|url| url.origin()).filter(|origin| origin.is_tuple());
            let origin = origin.and_then(|origin| origin.ascii_serialization().parse().ok());
            origin.ok_or_else(|| {
                format!("--cors-origins: `{text}` is not like https://erp.example.com")
            })
        };
        let hosts: Vec<_> = given(hosts).map(host).collect::<Result<_, _>>()?;
        Ok(Self {
            hosts: (on_loopback || !hosts.is_empty()).then_some(hosts),
            foreign: given(foreign).map(origin).collect::<Result<_, _>>()?,
        })
    }

    pub(super) fn cors(&self) -> Option<CorsLayer> {
        (!self.foreign.is_empty()).then(|| {
            CorsLayer::new()
                .allow_origin(self.foreign.clone())
                .allow_methods([Method::GET, Method::POST, Method::DELETE])
                .allow_headers(AllowHeaders::mirror_request())
                .expose_headers([
                    ETAG,
                    LOCATION,
                    RETRY_AFTER,
                    CONTENT_DISPOSITION,
                    REQUEST_ID,
                    super::plans::MISSING_LETTERS,
                ])
        })
    }

    fn check(&self, headers: &HeaderMap) -> Result<(), Problem> {
        let host = headers.get(HOST).map(HeaderValue::as_bytes);
        // Another site can point its own name at 127.0.0.1. Its pages then pass for the same origin.
        if let (Some(names), Some(host)) = (&self.hosts, host)
            && !Authority::try_from(host).is_ok_and(|host| is_known(names, host.host()))
        {
            let host = String::from_utf8_lossy(host);
            let detail = format!("`{host}` is not among the service's --allowed-hosts.");
            return Err(Problem::new(Code::ForbiddenHost, detail));
        }
        let Some(origin) = headers.get(ORIGIN) else { return Ok(()) };
        // Either scheme, because a proxy in front may add TLS.
        let site = origin.as_bytes();
        let site = site.strip_prefix(b"http://").or(site.strip_prefix(b"https://"));
        let own = site.zip(host).is_some_and(|(site, host)| site.eq_ignore_ascii_case(host));
        if own || self.foreign.contains(origin) {
            return Ok(());
        }
        let origin = String::from_utf8_lossy(origin.as_bytes());
        let detail = format!(
            "Pages of `{origin}` may not call this service: it is neither the request's Host \
            nor among the --cors-origins."
        );
        Err(Problem::new(Code::ForbiddenOrigin, detail))
    }
}

fn given(entries: &[String]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.trim()).filter(|entry| !entry.is_empty())
}

fn is_known(names: &[String], host: &str) -> bool {
    let address = host.trim_matches(['[', ']']).parse::<IpAddr>();
    address.is_ok_and(|address| address.is_loopback())
        || host.eq_ignore_ascii_case("localhost")
        || names.iter().any(|name| name.eq_ignore_ascii_case(host))
}

pub async fn check_origin(
    State(service): State<Service>,
    request: Request,
    next: Next,
) -> Result<Response, Problem> {
    // Probes call these by whatever address the machine has, and they tell nothing.
    if !matches!(request.uri().path(), "/healthz" | "/readyz") {
        service.origins.check(request.headers())?;
    }
    Ok(next.run(request).await)
}
