//! The counts of stock that are likeliest to hold the order: those whose tightest cut has most slack.

use crate::solver::bounds::CountCut;
use crate::solver::context::Context;
use crate::solver::instance::Money;

/// The counts that one stock type may have in a round.
struct Dial {
    stock: usize,
    /// Each with its cost.
    counts: Vec<(u64, Money)>,
    place: usize,
    /// What one object adds to the slack of each cut.
    gains: Vec<f64>,
}

/// From `start`, a few stock types at a time change in every way. `None` if it found no counts within
/// the budget that keep all cuts.
pub fn roomiest_counts(
    context: &mut Context,
    cuts: &[CountCut],
    start: &[u64],
    budget: Money,
) -> Option<Vec<u64>> {
    let (mut best, mut best_slack) = (start.to_vec(), f64::NEG_INFINITY);
    for _ in 0..2 + start.len() / 2 {
        let mut dials = dials(context, cuts, &best);
        let mut counts = best.clone();
        dials.iter().for_each(|dial| counts[dial.stock] = dial.counts[0].0);
        let mut left = budget - context.instance.stock_cost(&counts);
        let mut slacks: Vec<f64> = cuts.iter().map(|cut| cut.share(cut.slack(&counts))).collect();
        loop {
            if left >= 0 && slacks.iter().all(|&slack| slack > best_slack) {
                best_slack = slacks.iter().copied().fold(f64::INFINITY, f64::min);
                dials.iter().for_each(|dial| best[dial.stock] = dial.counts[dial.place].0);
            }
            context.effort.spend(6 + cuts.len());
            if !dials.iter_mut().any(|dial| dial.turn(&mut left, &mut slacks)) {
                break;
            }
        }
    }
    (best_slack.is_finite() && cuts.iter().all(|cut| cut.slack(&best) >= 0)).then_some(best)
}

/// For stock types that are drawn by chance, until their ways to change are enough.
fn dials(context: &mut Context, cuts: &[CountCut], counts: &[u64]) -> Vec<Dial> {
    let Context { instance, parameters, random, .. } = context;
    let mut types: Vec<usize> = (0..counts.len()).collect();
    random.shuffle(&mut types);
    let (reach, mut ways, mut dials) = (random.up_to(1, parameters.count_reach), 1, Vec::new());
    while ways <= parameters.count_ways
        && let Some(stock) = types.pop()
    {
        let most = counts[stock].saturating_add(reach).min(*instance.repeats(stock).end());
        let priced = |count| (count, instance.cost_after(stock, 0, count, |cost| cost));
        let least = counts[stock].saturating_sub(reach).min(most);
        let counts: Vec<_> = (least..=most).map(priced).collect();
        ways *= counts.len();
        let gains = cuts.iter().map(|cut| cut.share(cut.profits[stock])).collect();
        dials.push(Dial { stock, counts, place: 0, gains });
    }
    dials
}

impl Dial {
    /// To its next count. False if it went round to the first, so that the next dial must turn.
    fn turn(&mut self, left: &mut Money, slacks: &mut [f64]) -> bool {
        let next = (self.place + 1) % self.counts.len();
        *left -= self.counts[next].1 - self.counts[self.place].1;
        let objects = next as f64 - self.place as f64;
        slacks.iter_mut().zip(&self.gains).for_each(|(slack, gain)| *slack += gain * objects);
        self.place = next;
        next > 0
    }
}
