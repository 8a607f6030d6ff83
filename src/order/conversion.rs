//! From an [`Order`] to what a search takes: a [`Problem`] and its [`Settings`].

use std::collections::HashMap;
use std::time::Duration;

use super::number::millionths;
use super::{AlgorithmName, DEFAULT_MAX_TIME, Fault, ItemRow, Order, OrderError};
use crate::model::{Cost, Item, Length, Machine, Problem, Stock};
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
}

/// The item rows that the search takes as one item: those of one material and length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lot {
    /// At least one, rising.
    pub rows: Vec<usize>,
}

impl Order {
    pub fn problem(&self) -> Problem {
        let mut materials = HashMap::new();
        let mut number = |name| {
            let next = materials.len();
            *materials.entry(name).or_insert(next)
        };
        let stock = self.stock.iter().map(|row| Stock {
            material: number(&row.material),
            length: row.length,
            cost: row.cost.unwrap_or(Cost::from_millionths(row.length.millionths())),
            on_hand: row.quantity,
        });
        let stock = stock.collect();
        let items = self.lots().into_iter().map(|lot| {
            let (first, rows) = (&self.items[lot.rows[0]], lot.rows.iter());
            Item {
                material: number(&first.material),
                length: first.length,
                quantity: rows.clone().map(|&row| self.items[row].quantity).sum(),
                max_quantity: rows.map(|&row| self.most_pieces(&self.items[row])).sum(),
            }
        });
        Problem { items: items.collect(), stock, machine: self.machine() }
    }

    /// One for each item of [`Self::problem`], in its sequence.
    pub fn lots(&self) -> Vec<Lot> {
        let (mut lots, mut places) = (Vec::new(), HashMap::new());
        for (index, row) in self.items.iter().enumerate() {
            if row.quantity > 0 && row.length > Length::ZERO {
                let place = *places.entry((&row.material, row.length)).or_insert_with(|| {
                    lots.push(Lot { rows: Vec::new() });
                    lots.len() - 1
                });
                lots[place].rows.push(index);
            }
        }
        lots
    }

    /// The most pieces that may be made for a row.
    pub fn most_pieces(&self, row: &ItemRow) -> Option<u64> {
        row.max_quantity.or_else(|| {
            let share = millionths(self.max_surplus_percent?);
            Some(row.quantity + (i128::from(row.quantity) * share / 100_000_000) as u64)
        })
    }

    fn machine(&self) -> Machine {
        let rules = &self.machine;
        Machine {
            kerf: rules.kerf,
            kerf_after_last_piece: rules.kerf_after_last_piece,
            trim_start: rules.trim_start,
            trim_end: rules.trim_end,
            max_pieces: rules.max_pieces,
            max_distinct_lengths: rules.max_distinct_lengths,
            min_used_length: rules.min_used_length,
            min_run: rules.min_run,
            min_remnant_length: rules.min_remnant_length,
        }
    }

    /// Refuses an order that asks for more time than the operator allows.
    pub fn check_time_limit(&self, max_time: Duration) -> Result<(), OrderError> {
        match self.search.time_limit_ms {
            Some(asked) if Duration::from_millis(asked) > max_time => {
                let detail = format!("must be at most {}, not {asked}", max_time.as_millis());
                Err(OrderError::LimitPassed(vec![Fault::new("/search/time_limit_ms", detail)]))
            }
            _ => Ok(()),
        }
    }

    pub fn settings(&self, budget: &Budget) -> Settings {
        let search = &self.search;
        let (algorithm, iterations, threads) = match search.algorithm {
            AlgorithmName::Hybrid => {
                let threads = search.threads.map_or(budget.threads, |asked| asked as usize);
                (Algorithm::Hybrid, search.iterations, threads.min(budget.max_threads).max(1))
            }
            AlgorithmName::Moga => {
                let iterations = search.iterations.unwrap_or(moga::ITERATIONS);
                (Algorithm::Moga(self.moga_parameters()), Some(iterations), 1)
            }
        };
        let unasked = if iterations.is_some() { budget.max_time } else { DEFAULT_TIME };
        let time_limit = search.time_limit_ms.map_or(unasked, Duration::from_millis);
        Settings {
            algorithm,
            seed: search.seed,
            threads,
            time_limit: time_limit.min(budget.max_time),
            iterations,
            stop_when_stalled: search.time_limit_ms.is_none() && iterations.is_none(),
        }
    }

    fn moga_parameters(&self) -> moga::Parameters {
        let given = self.search.moga.clone().unwrap_or_default();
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
}
