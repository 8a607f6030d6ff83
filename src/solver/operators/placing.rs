//! The cheapest way to meet one item's demand from fixed runs: a small dynamic program over the demand.

use multiversion::multiversion;

/// The largest demand. A larger one is counted in lots.
pub const SPAN: usize = 384;
const LANES: usize = 16;
/// Cells before the one for "nothing left to make": they stand for surplus.
const LEAD: usize = 2 * SPAN;
const STRIDE: usize = LEAD + SPAN + LANES;

/// A number of pieces in one run: what it makes and what it costs.
#[derive(Clone, Copy)]
pub struct Choice {
    pub slot: usize,
    pub count: u64,
    pub makes: usize,
    pub cost: f32,
}

#[derive(Default)]
pub struct Placing {
    /// Those of one slot stand together.
    pub choices: Vec<Choice>,
    /// For each slot that has choices: the least cost of making each amount with it and those before.
    costs: Vec<f32>,
    /// The surplus that each row's lead is set up for.
    leads: Vec<usize>,
}

impl Placing {
    /// Calls `chosen` for the cheapest choices, at most one a slot, that make `demand` with at most
    /// `surplus` more. False if there are none.
    pub fn solve(&mut self, demand: usize, surplus: u64, mut chosen: impl FnMut(&Choice)) -> bool {
        let surplus = surplus.min(LEAD as u64) as usize;
        let rows = 1 + self.choices.chunk_by(|a, b| a.slot == b.slot).count();
        while self.leads.len() < rows {
            self.costs
                .extend((0..STRIDE).map(|cell| if cell == LEAD { 0.0 } else { f32::INFINITY }));
            self.leads.push(0);
        }
        for (row, lead) in self
            .costs
            .chunks_exact_mut(STRIDE)
            .zip(&mut self.leads)
            .take(rows)
            .filter(|(_, lead)| **lead != surplus)
        {
            row[LEAD - *lead..LEAD].fill(f32::INFINITY);
            row[LEAD - surplus..LEAD].fill(0.0);
            *lead = surplus;
        }
        fill(&mut self.costs, &self.choices, demand);
        let (mut row, mut cell) = (rows - 1, LEAD + demand);
        if self.costs[row * STRIDE + cell].is_infinite() {
            return false;
        }
        for choices in self.choices.chunk_by(|a, b| a.slot == b.slot).rev() {
            let (cost, before) =
                (self.costs[row * STRIDE + cell], &self.costs[(row - 1) * STRIDE..]);
            if cell <= LEAD {
                break;
            }
            if before[cell] > cost
                && let Some(choice) = choices
                    .iter()
                    .find(|choice| before[cell - choice.makes.min(LEAD)] + choice.cost <= cost)
            {
                chosen(choice);
                cell -= choice.makes.min(LEAD);
            }
            row -= 1;
        }
        true
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn fill(costs: &mut [f32], choices: &[Choice], demand: usize) {
    for (row, choices) in choices.chunk_by(|a, b| a.slot == b.slot).enumerate() {
        let (before, next) = costs[row * STRIDE..].split_at_mut(STRIDE);
        for start in (LEAD + 1..=LEAD + demand).step_by(LANES) {
            let mut best = [0.0; LANES];
            best.copy_from_slice(&before[start..start + LANES]);
            for choice in choices {
                let shifted = &before[start - choice.makes.min(LEAD)..][..LANES];
                for (best, shifted) in best.iter_mut().zip(shifted) {
                    let cost = shifted + choice.cost;
                    *best = if cost < *best { cost } else { *best };
                }
            }
            next[start..start + LANES].copy_from_slice(&best);
        }
    }
}
