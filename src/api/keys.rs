//! API keys: who is calling.

use std::ops::Deref;
use std::sync::Arc;

use axum::extract::{FromRequestParts, Request};
use axum::http::HeaderMap;
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::Service;
use super::problem::{Code, Problem};

/// Owns the jobs of a service without keys. A key of this name takes them over.
const ANONYMOUS: &str = "anonymous";

/// The name of the caller's key. Keys of one name share their jobs, which allows rotation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Owner(Arc<str>);

impl Deref for Owner {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

/// Holds digests alone: they have one length, so comparing them tells nothing of a secret's.
#[derive(Default)]
pub struct Keys(Vec<(Owner, [u8; 32])>);

impl Keys {
    /// Adds `NAME:SECRET` entries, split by commas or lines. An error never quotes the text.
    pub fn add(&mut self, text: &str) -> Result<(), String> {
        let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim);
        let entries = lines.filter(|line| !line.starts_with('#')).flat_map(|line| line.split(','));
        let entries: Vec<_> = entries.map(str::trim).filter(|entry| !entry.is_empty()).collect();
        if entries.is_empty() {
            return Err("holds no key".into());
        }
        for (entry, number) in entries.into_iter().zip(1..) {
            let word =
                |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_graphic());
            let parts = entry.split_once(':').map(|(name, secret)| (name.trim(), secret.trim()));
            let Some((name, secret)) = parts.filter(|(name, secret)| word(name) && word(secret))
            else {
                return Err(format!("key {number} is not NAME:SECRET in ASCII without spaces"));
            };
            if self.owner_of(secret.as_bytes()).is_some_and(|owner| *owner != *name) {
                return Err(format!("key {number} has the secret of a key with another name"));
            }
            if secret.len() < 16 {
                tracing::warn!("key {number} is easy to guess: use 16 or more random characters");
            }
            self.0.push((Owner(name.into()), Sha256::digest(secret).into()));
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Lets the request's route ask for its [`Owner`].
    pub(super) fn identify(&self, request: &mut Request) -> Result<(), Problem> {
        let owner = self.caller(request.headers())?;
        request.extensions_mut().insert(owner);
        Ok(())
    }

    fn owner_of(&self, secret: &[u8]) -> Option<Owner> {
        let digest: [u8; 32] = Sha256::digest(secret).into();
        // No early exit: the time taken does not depend on which key matches.
        let pick = |found, (owner, known): &(Owner, [u8; 32])| {
            if digest.ct_eq(known).into() { Some(owner.clone()) } else { found }
        };
        self.0.iter().fold(None, pick)
    }

    fn caller(&self, headers: &HeaderMap) -> Result<Owner, Problem> {
        if self.is_empty() {
            return Ok(Owner(ANONYMOUS.into()));
        }
        let bearer = headers.get(AUTHORIZATION).and_then(|value| {
            let (scheme, token) = value.to_str().ok()?.split_once(' ')?;
            scheme.eq_ignore_ascii_case("bearer").then(|| token.trim().as_bytes())
        });
        let plain = headers.get("x-api-key").map(|value| value.as_bytes());
        // A gateway in front may use `Authorization` for a token of its own.
        let owner = bearer.into_iter().chain(plain).find_map(|secret| self.owner_of(secret));
        owner.ok_or_else(|| {
            let detail = match bearer.or(plain) {
                Some(_) => "This API key is not known. Send the secret alone, without its name.",
                None => "Send an API key as `Authorization: Bearer SECRET` or `X-API-Key: SECRET`.",
            };
            Problem::new(Code::Unauthorized, detail)
        })
    }
}

impl FromRequestParts<Service> for Owner {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &Service) -> Result<Self, Problem> {
        let owner = parts.extensions.get::<Self>().cloned();
        owner.ok_or_else(|| Problem::internal("a route that needs an owner takes no key"))
    }
}
