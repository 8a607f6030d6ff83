//! The [`Settings`] of a search: what its order asks for, within what the machine can spare.

use std::time::Duration;

use crate::order::{AlgorithmName, DEFAULT_MAX_TIME, Order, Search};
use crate::solver::{Algorithm, Settings, moga};

const DEFAULT_TIME: Duration = Duration::from_secs(5);

/// What the machine that runs a search can spare for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    pub max_time: Duration,
    /// For an order that does not say.
    pub threads: usize,
    /// The most that an order gets by asking.
    pub max_threads: usize,
}

impl Budget {
    /// For a caller who is their own operator: all cores, and whatever the order asks for.
    pub fn whole_machine(order: &Order) -> Self {
        Self {
            max_time: order.search.time_limit_ms.map_or(DEFAULT_MAX_TIME, Duration::from_millis),
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            max_threads: usize::MAX,
        }
    }

    pub fn settings(&self, order: &Order) -> Settings {
        let search = &order.search;
        let (algorithm, iterations, threads) = match search.algorithm {
            AlgorithmName::Hybrid => {
                let threads = search.threads.map_or(self.threads, |asked| asked as usize);
                (
                    Algorithm::Hybrid(Box::default()),
                    search.iterations,
                    threads.min(self.max_threads).max(1),
                )
            }
            AlgorithmName::Moga => {
                let iterations = search.iterations.unwrap_or(moga::ITERATIONS);
                (Algorithm::Moga(moga_parameters(search)), Some(iterations), 1)
            }
            AlgorithmName::None => (Algorithm::None, None, 1),
        };
        let unasked = if iterations.is_some() { self.max_time } else { DEFAULT_TIME };
        let time_limit = search.time_limit_ms.map_or(unasked, Duration::from_millis);
        Settings {
            algorithm,
            seed: search.seed,
            threads,
            time_limit: time_limit.min(self.max_time),
            iterations,
            stop_when_stalled: search.time_limit_ms.is_none() && iterations.is_none(),
        }
    }
}

fn moga_parameters(search: &Search) -> moga::Parameters {
    let given = search.moga.clone().unwrap_or_default();
    let population = given.population.map_or(moga::POPULATION, |size| size as usize);
    let paper = moga::Parameters::of_the_paper(population);
    moga::Parameters {
        population,
        gene_margin: given.gene_margin.unwrap_or(paper.gene_margin),
        overproduction_limit: given.overproduction_limit.unwrap_or(paper.overproduction_limit),
        sigma_share: given.sigma_share.unwrap_or(paper.sigma_share),
        beta: given.beta.unwrap_or(paper.beta),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn with_search(search: Value) -> Order {
        let order = json!({"stock": [{"length": 9}], "items": [{"length": 2, "quantity": 1}], "search": search});
        Order::from_value(&order).unwrap()
    }

    #[test]
    fn settings_follow_the_order_within_the_budget() {
        let budget = Budget { max_time: Duration::from_secs(60), threads: 2, max_threads: 4 };
        for (search, expected) in [
            (json!({}), (5000, None, 2, true)),
            (json!({"time_limit_ms": 70_000, "threads": 9}), (60_000, None, 4, false)),
            (json!({"iterations": 7, "threads": 1}), (60_000, Some(7), 1, false)),
            (json!({"algorithm": "moga"}), (60_000, Some(5000), 1, false)),
        ] {
            let settings = budget.settings(&with_search(search));
            let time = settings.time_limit.as_millis();
            assert_eq!(
                (time, settings.iterations, settings.threads, settings.stop_when_stalled),
                expected
            );
        }
        let order =
            with_search(json!({"algorithm": "moga", "moga": {"population": 21, "beta": 2}}));
        let Algorithm::Moga(parameters) = budget.settings(&order).algorithm else {
            panic!("not moga")
        };
        assert_eq!(
            (parameters.sigma_share, parameters.beta, parameters.gene_margin),
            (0.1, 2.0, 0.2)
        );
    }
}
