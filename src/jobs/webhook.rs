//! The message of a callback and its signature, after the Standard Webhooks specification.

use std::str::FromStr;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use serde::Serialize;
use sha2::Sha256;
use utoipa::ToSchema;

use super::{Job, Store, StoreError};

/// The body of the POST to an order's `callback_url`.
#[derive(Serialize, ToSchema)]
pub struct JobEnded {
    /// `job.succeeded`, `job.failed` or `job.cancelled`.
    #[serde(rename = "type")]
    #[schema(example = "job.succeeded")]
    kind: String,
    /// When the job ended.
    #[schema(required, value_type = String, format = DateTime)]
    timestamp: Option<String>,
    data: Job,
}

impl From<Job> for JobEnded {
    fn from(job: Job) -> Self {
        Self {
            kind: format!("job.{}", job.status.as_str()),
            timestamp: job.finished_at.clone(),
            // Without the state of the delivery, every retry has the same body.
            data: Job { callback: None, ..job },
        }
    }
}

#[derive(Clone)]
pub struct WebhookSecret(Hmac<Sha256>);

impl FromStr for WebhookSecret {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        let bytes = BASE64_STANDARD.decode(text.strip_prefix("whsec_").unwrap_or(text)).ok();
        let mac = bytes.filter(|bytes| bytes.len() >= 24).map(|bytes| Hmac::new_from_slice(&bytes));
        mac.and_then(Result::ok).map(Self).ok_or(
            "a callback secret is whsec_ and at least 24 bytes in base64; \
            make one with: echo whsec_$(openssl rand -base64 32)",
        )
    }
}

impl WebhookSecret {
    /// The text of the secret in the database, which is made on first use.
    pub async fn stored(store: &Store) -> Result<String, StoreError> {
        let proposal = BASE64_STANDARD.encode(rand::random::<[u8; 32]>());
        store.callback_secret(&format!("whsec_{proposal}")).await
    }

    /// The value of the header `webhook-signature`.
    pub(super) fn sign(&self, id: &str, timestamp: i64, body: &str) -> String {
        let mac = self.0.clone().chain_update(format!("{id}.{timestamp}.")).chain_update(body);
        format!("v1,{}", BASE64_STANDARD.encode(mac.finalize().into_bytes()))
    }
}
