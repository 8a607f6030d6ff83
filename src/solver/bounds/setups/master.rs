//! The LP over some of the columns: the fewest setups, if runs could be cut in part.

use super::cuts::{Usage, broken_rows};
use super::formulation::{Columns, Formulation};
use super::rows::{Measure, Prices, Row};
use crate::solver::effort::Effort;
use crate::solver::instance::Instance;
use crate::solver::lp::Simplex;

/// The columns that a new LP keeps for each row.
const COLUMNS_A_ROW: usize = 2;
/// The most that a cut is worth, in setups. Without a limit, each new cut would throw the prices far off.
const CUT_PENALTY: f64 = 4.0;

pub struct RunMaster {
    rows: Vec<Row>,
    simplex: Simplex,
    /// The number of each of the simplex's columns.
    numbers: Vec<u32>,
}

impl RunMaster {
    pub fn new(instance: &Instance, formulation: &Formulation) -> Self {
        let demand = |item: usize| {
            let demand = instance.items[item].demand;
            Row::on_amount(formulation, item, demand as i64, |pieces| pieces.min(demand) as i64)
        };
        let budget = Row {
            measure: Measure::Saving,
            least: -formulation.budget,
            scale: formulation.cost_scale(instance),
            is_cut: false,
        };
        let needed = (0..instance.items.len()).filter(|&item| instance.items[item].demand > 0);
        Self::of_rows(needed.map(demand).chain([budget]).collect())
    }

    fn of_rows(rows: Vec<Row>) -> Self {
        let simplex = Simplex::new(rows.iter().map(right_side).collect(), |_| false);
        Self { rows, simplex, numbers: Vec::new() }.with_soft_cuts()
    }

    fn with_soft_cuts(mut self) -> Self {
        for (row, _) in self.rows.iter().enumerate().filter(|(_, row)| row.is_cut) {
            self.simplex.set_penalty(row, CUT_PENALTY);
        }
        self
    }

    pub fn without_columns(&self) -> Self {
        Self::of_rows(self.rows.clone())
    }

    pub fn add(&mut self, columns: &Columns, number: u32, effort: &mut Effort) {
        let entries = self.rows.iter().map(|row| row.of(columns.get(number)) as f64 / row.scale);
        self.simplex.add(1.0, entries.enumerate().filter(|&(_, entry)| entry != 0.0));
        self.numbers.push(number);
        effort.spend(6 * self.rows.len());
    }

    /// Holds at zero each column of which `is_barred` says so.
    pub fn bar(&mut self, is_barred: impl Fn(u32) -> bool) {
        for (place, &number) in self.numbers.iter().enumerate() {
            if is_barred(number) {
                self.simplex.bar(place, true);
            }
        }
    }

    /// With more rows, and without the rows and columns that the solution is far from needing.
    pub fn with_rows(&self, more: Vec<Row>, columns: &Columns, effort: &mut Effort) -> Self {
        let (simplex, count) = (&self.simplex, self.rows.len());
        let keeps_row = |row: usize| !self.rows[row].is_cut || !simplex.is_slack(row);
        let rows: Vec<usize> = (0..count).filter(|&row| keeps_row(row)).collect();
        let places = simplex.best_columns(COLUMNS_A_ROW * count);
        let numbers: Vec<u32> = places.iter().map(|&place| self.numbers[place]).collect();
        let sides: Vec<f64> = more.iter().map(right_side).collect();
        let entry = |row: usize, place: usize| {
            more[row].of(columns.get(self.numbers[place])) as f64 / more[row].scale
        };
        let simplex = simplex.revised(&rows, &places, &sides, entry, effort);
        let rows = rows.iter().map(|&row| self.rows[row].clone()).chain(more).collect();
        Self { rows, simplex, numbers }.with_soft_cuts()
    }

    /// `None` if the effort ran out.
    pub fn solve(&mut self, effort: &mut Effort) -> Option<f64> {
        self.simplex.solve(effort).then(|| self.simplex.objective())
    }

    pub fn prices(&self, formulation: &Formulation, effort: &mut Effort) -> Prices {
        let prices = Prices::new(formulation, &self.rows, self.simplex.duals());
        effort.spend(2 * prices.by_feature.len() + 20 * self.rows.len());
        prices
    }

    /// The columns in use, with their values.
    pub fn solution(&self) -> impl Iterator<Item = (u32, f64)> {
        self.simplex.solution().map(|(place, value)| (self.numbers[place], value))
    }

    /// For each resource.
    pub fn usages(&self, formulation: &Formulation, columns: &Columns) -> Vec<Usage> {
        let mut usages = vec![Vec::new(); formulation.resources()];
        for (number, value) in self.solution() {
            for &feature in columns.get(number).features {
                let (resource, amount) = formulation.resource_and_amount(feature);
                usages[resource].push((amount, value));
            }
        }
        usages
    }

    /// Adds the rows that the solution breaks. False if there are none.
    pub fn cut(
        &mut self,
        instance: &Instance,
        formulation: &Formulation,
        columns: &Columns,
        effort: &mut Effort,
    ) -> bool {
        let usages = self.usages(formulation, columns);
        let rows = broken_rows(instance, formulation, &usages);
        let weighed = usages.iter().map(|usage| 100 + 30 * usage.len() * (3 + usage.len()));
        let features = formulation.features(formulation.resources() - 1).end as usize;
        effort.spend(weighed.sum::<usize>() + 4 * rows.len() * features / usages.len());
        let is_cut = !rows.is_empty();
        if is_cut {
            *self = self.with_rows(rows, columns, effort);
        }
        is_cut
    }
}

fn right_side(row: &Row) -> f64 {
    row.least as f64 / row.scale
}
