//! How a search is started.

use std::time::Duration;

use super::moga;
use super::parameters::Parameters;

#[derive(Clone, Debug, PartialEq)]
pub enum Algorithm {
    Hybrid(Box<Parameters>),
    /// Needs one material, one unlimited stock row, and no rule but kerf and trims.
    Moga(moga::Parameters),
    /// The problem's start, as it is.
    None,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub algorithm: Algorithm,
    pub seed: u64,
    pub threads: usize,
    /// Always set: an order without a limit gets the default or the operator's cap.
    pub time_limit: Duration,
    /// Stop after this many tasks, or offspring of `moga`.
    pub iterations: Option<u64>,
    /// Stop early once the front has long stood still. For orders that set no limit.
    pub stop_when_stalled: bool,
}
