//! Why an order is refused.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Beyond this many, faults are only counted, so that a refusal stays small.
const MAX_LISTED: usize = 10_000;

/// One thing that is wrong with an order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Fault {
    /// Where, as a JSON pointer into the order. Rows count from 0.
    #[schema(example = "/items/3/length")]
    pub pointer: String,
    /// What is wrong, in words.
    #[schema(example = "a piece of 6200 mm does not fit the longest stock, 6000 mm")]
    pub detail: String,
}

impl Fault {
    pub(crate) fn new(pointer: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { pointer: pointer.into(), detail: detail.into() }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.pointer.as_str() {
            "" => formatter.write_str(&self.detail),
            pointer => write!(formatter, "{pointer}: {}", self.detail),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OrderError {
    NotJson(String),
    /// At least one field is wrong. The list holds the faults of the other kinds too.
    Invalid(Vec<Fault>),
    LimitPassed(Vec<Fault>),
    /// Every field is right, yet no plan can exist.
    Impossible(Vec<Fault>),
}

impl OrderError {
    pub fn code(&self) -> &'static str {
        match self {
            Self::NotJson(_) => "not_json",
            Self::Invalid(_) => "invalid_order",
            Self::LimitPassed(_) => "limit_exceeded",
            Self::Impossible(_) => "impossible_order",
        }
    }

    pub fn faults(&self) -> &[Fault] {
        match self {
            Self::NotJson(_) => &[],
            Self::Invalid(faults) | Self::LimitPassed(faults) | Self::Impossible(faults) => faults,
        }
    }

    /// One line, without the faults.
    pub fn summary(&self) -> String {
        match self {
            Self::NotJson(cause) => format!("the order is not JSON: {cause}"),
            Self::Invalid(faults) if faults.len() == 1 => "the order has a fault".to_owned(),
            Self::Invalid(faults) if faults.len() > MAX_LISTED => {
                format!("the order has more than {MAX_LISTED} faults")
            }
            Self::Invalid(faults) => format!("the order has {} faults", faults.len()),
            Self::LimitPassed(_) => "the order passes a limit".to_owned(),
            Self::Impossible(_) => "no plan can meet the order".to_owned(),
        }
    }
}

impl fmt::Display for OrderError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.summary())?;
        self.faults().iter().try_for_each(|fault| write!(formatter, "\n  {fault}"))
    }
}

impl std::error::Error for OrderError {}

/// The first of these that an order has names its error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Invalid,
    LimitPassed,
    Impossible,
}

/// Gathers the faults of one order, so that the caller learns of all at once.
#[derive(Debug, Default)]
pub(super) struct Faults {
    kind: Option<Kind>,
    listed: Vec<Fault>,
    unlisted: usize,
}

impl Faults {
    pub fn add(&mut self, kind: Kind, pointer: impl Into<String>, detail: impl Into<String>) {
        self.kind = Some(self.kind.map_or(kind, |earlier| earlier.min(kind)));
        if self.is_full() {
            self.unlisted += 1;
        } else {
            self.listed.push(Fault::new(pointer, detail));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.kind.is_none()
    }

    pub fn count(&self) -> usize {
        self.listed.len() + self.unlisted
    }

    pub fn is_full(&self) -> bool {
        self.listed.len() >= MAX_LISTED
    }

    pub fn into_result(mut self) -> Result<(), OrderError> {
        if self.unlisted > 0 {
            self.listed.push(Fault::new("", format!("and {} more faults", self.unlisted)));
        }
        match self.kind {
            None => Ok(()),
            Some(Kind::Invalid) => Err(OrderError::Invalid(self.listed)),
            Some(Kind::LimitPassed) => Err(OrderError::LimitPassed(self.listed)),
            Some(Kind::Impossible) => Err(OrderError::Impossible(self.listed)),
        }
    }
}
