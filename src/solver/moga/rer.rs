//! Repeat Exhaustion Reduction (Hinxman, 1980): build a pattern, cut it as often as the demand allows, repeat.

use rand::RngExt;

use super::Random;
use super::individual::{Gene, Individual, Instance};
use crate::model::Cut;

/// The genes of an individual in the making, and the demand that they leave.
pub struct Residual<'a> {
    instance: &'a Instance<'a>,
    genes: Vec<Gene>,
    pub demand: Vec<u64>,
}

impl<'a> Residual<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let demand = instance.problem.items.iter().map(|item| item.quantity).collect();
        Self { instance, genes: Vec::new(), demand }
    }

    pub fn add(&mut self, gene: Gene) {
        for cut in gene.pattern.iter() {
            let made = cut.count.saturating_mul(gene.repeat);
            self.demand[cut.item] = self.demand[cut.item].saturating_sub(made);
        }
        self.genes.push(gene);
    }

    /// RER1: first fit decreasing.
    pub fn rer1(self) -> Individual {
        self.exhaust(|residual, open| residual.pattern(open, 1.0, |_| 0))
    }

    /// RER2: the items in random order, each up to one random share of its demand.
    pub fn rer2(self, random: &mut Random) -> Individual {
        self.exhaust(|residual, open| {
            let share = random.random_range(0.1..=1.0);
            residual.pattern(open, share, |fitting| random.random_range(0..fitting))
        })
    }

    /// `construct` gets the items with demand left, by falling length.
    fn exhaust(
        mut self,
        mut construct: impl FnMut(&Self, &mut Vec<usize>) -> Vec<Cut>,
    ) -> Individual {
        let widths = &self.instance.widths;
        let mut open = self.instance.decreasing.clone();
        open.retain(|&item| self.demand[item] > 0);
        loop {
            let pattern = construct(&self, &mut open);
            let repeats = pattern.iter().map(|cut| self.demand[cut.item] / cut.count);
            let Some(repeat) = repeats.min() else { return Individual::new(self.genes) };
            self.add(Gene { pattern: pattern.as_slice().into(), repeat });
            for cut in pattern.iter().filter(|cut| self.demand[cut.item] > 0) {
                open.insert(
                    open.partition_point(|&item| widths[item] > widths[cut.item]),
                    cut.item,
                );
            }
        }
    }

    /// Takes items out of `open` until none fits. `pick` chooses among those that do, the longest being 0.
    ///
    /// An item that does not fit now will not later. So a random pick among those that fit equals
    /// the paper's walk through a random order of all, without its cost on large orders.
    fn pattern(
        &self,
        open: &mut Vec<usize>,
        share: f64,
        mut pick: impl FnMut(usize) -> usize,
    ) -> Vec<Cut> {
        let widths = &self.instance.widths;
        let (mut room, mut cuts) = (self.instance.capacity, Vec::new());
        loop {
            let too_long = open.partition_point(|&item| widths[item] > room);
            if too_long == open.len() {
                cuts.sort_unstable();
                return cuts;
            }
            let item = open.remove(too_long + pick(open.len() - too_long));
            let count = (room / widths[item]).min((share * self.demand[item] as f64).ceil() as u64);
            room -= count * widths[item];
            cuts.push(Cut { item, count });
        }
    }
}
