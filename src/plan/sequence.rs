//! The order of a plan's patterns, for few knife moves and few stacks open at once.
//!
//! One material is finished before the next. Within it a greedy chain is built, then improved for
//! a fixed amount of work, so the time grows with the plan's size and no faster.

use std::cmp::{Ordering, Reverse};

use crate::model::{Pattern, Plan, Problem, Run};

/// One more stack open at once is as bad as this many knife moves.
const STACK_WEIGHT: i64 = 3;
/// The chain picks each pattern from at most this many.
const CANDIDATES: usize = 24;
/// The cuts that improving may look at in one plan. A count, so that the result is repeatable.
const EFFORT: usize = 60_000;

pub(super) fn cutting_order<'a>(problem: &Problem, plan: &'a Plan) -> Vec<&'a Run> {
    let material = |run: &Run| problem.stock[run.pattern.stock].material;
    let mut runs: Vec<&Run> = plan.runs.iter().collect();
    runs.sort_by_key(|run| (material(run), Reverse(run.repeat), &run.pattern));
    let mut runs = Chain::new(problem, &runs).build();
    let trials = EFFORT / runs.iter().map(|run| run.pattern.cuts.len()).sum::<usize>().max(1);
    let mut stacks = Stacks::new(problem);
    for runs in runs.chunk_by_mut(|a, b| material(a) == material(b)) {
        improve(runs, &mut stacks, trials);
    }
    runs
}

/// A stack takes the pieces of one length. It is open from the first pattern with them to the last.
pub(super) struct Stacks {
    /// By item: the patterns still to come. All 0 between counts.
    to_come: Vec<usize>,
    is_open: Vec<bool>,
}

impl Stacks {
    pub fn new(problem: &Problem) -> Self {
        Self { to_come: vec![0; problem.items.len()], is_open: vec![false; problem.items.len()] }
    }

    pub fn most_open(&mut self, runs: &[&Run]) -> usize {
        self.expect(runs);
        let (mut open, mut most) = (0, 0);
        for run in runs {
            let (opened, closed) = self.cut(&run.pattern);
            most = most.max(open + opened);
            open = open + opened - closed;
        }
        most
    }

    fn expect(&mut self, runs: &[&Run]) {
        runs.iter().flat_map(|run| &run.pattern.cuts).for_each(|cut| self.to_come[cut.item] += 1);
    }

    /// The stacks that a pattern would open, and those that it would close.
    fn change(&self, pattern: &Pattern) -> (usize, usize) {
        pattern.cuts.iter().fold((0, 0), |(opened, closed), cut| {
            (
                opened + usize::from(!self.is_open[cut.item]),
                closed + usize::from(self.to_come[cut.item] == 1),
            )
        })
    }

    fn cut(&mut self, pattern: &Pattern) -> (usize, usize) {
        let change = self.change(pattern);
        for cut in &pattern.cuts {
            self.to_come[cut.item] -= 1;
            self.is_open[cut.item] = self.to_come[cut.item] > 0;
        }
        change
    }
}

/// The knives that can stay if both patterns start with what they share, and 1 for the same stock.
fn likeness(a: &Pattern, b: &Pattern) -> i64 {
    let (mut whole, mut partial) = (0, 0);
    let (mut left, mut right) = (a.cuts.as_slice(), b.cuts.as_slice());
    while let ([x, left_rest @ ..], [y, right_rest @ ..]) = (left, right) {
        (left, right) = match x.item.cmp(&y.item) {
            Ordering::Less => (left_rest, right),
            Ordering::Greater => (left, right_rest),
            Ordering::Equal => {
                if x.count == y.count {
                    whole += x.count;
                } else {
                    partial = x.count.min(y.count).max(partial);
                }
                (left_rest, right_rest)
            }
        };
    }
    (whole + partial) as i64 + i64::from(a.stock == b.stock)
}

/// Goes on, each time, with a pattern that is like the last and closes stacks.
struct Chain<'plan, 'runs> {
    runs: &'runs [&'plan Run],
    is_placed: Vec<bool>,
    /// By item: runs that hold it, the first at the end.
    holders: Vec<Vec<usize>>,
    /// Items whose stack may be open, the latest at the end.
    begun: Vec<usize>,
    stacks: Stacks,
}

impl<'plan, 'runs> Chain<'plan, 'runs> {
    fn new(problem: &Problem, runs: &'runs [&'plan Run]) -> Self {
        let mut holders = vec![Vec::new(); problem.items.len()];
        for (index, run) in runs.iter().enumerate().rev() {
            run.pattern.cuts.iter().for_each(|cut| holders[cut.item].push(index));
        }
        let mut stacks = Stacks::new(problem);
        stacks.expect(runs);
        Self { runs, is_placed: vec![false; runs.len()], holders, begun: Vec::new(), stacks }
    }

    fn build(mut self) -> Vec<&'plan Run> {
        let mut chain = Vec::with_capacity(self.runs.len());
        for start in 0..self.runs.len() {
            let mut next = Some(start).filter(|&start| !self.is_placed[start]);
            while let Some(index) = next {
                let run = self.runs[index];
                chain.push(run);
                self.is_placed[index] = true;
                self.stacks.cut(&run.pattern);
                self.begun.extend(run.pattern.cuts.iter().map(|cut| cut.item));
                next = self.candidates().into_iter().min_by_key(|&candidate| {
                    let pattern = &self.runs[candidate].pattern;
                    let (opened, closed) = self.stacks.change(pattern);
                    STACK_WEIGHT * (opened as i64 - closed as i64) - likeness(&run.pattern, pattern)
                });
            }
        }
        chain
    }

    /// Runs that add to the stacks touched last. Drops what is done with from the lists on its way.
    fn candidates(&mut self) -> Vec<usize> {
        let (mut found, mut open) = (Vec::new(), Vec::new());
        while found.len() < CANDIDATES && open.len() < CANDIDATES {
            let Some(item) = self.begun.pop() else { break };
            if !self.stacks.is_open[item] || open.contains(&item) {
                continue;
            }
            open.push(item);
            let first = found.len();
            while found.len() < first + CANDIDATES / 3 {
                let Some(run) = self.holders[item].pop() else { break };
                found.extend(Some(run).filter(|&run| !self.is_placed[run]));
            }
            self.holders[item].extend(found[first..].iter().rev());
        }
        self.begun.extend(open.iter().rev());
        found
    }
}

/// Turns a stretch round, or moves a pattern from one of its ends to the other, while that helps.
fn improve(runs: &mut [&Run], stacks: &mut Stacks, mut trials: usize) {
    type Move = fn(&mut [&Run]);
    let (reverse, forward, back): (Move, Move, Move) =
        (|runs| runs.reverse(), |runs| runs.rotate_left(1), |runs| runs.rotate_right(1));
    let mut burden = |runs: &[&Run]| {
        let kept: i64 =
            runs.windows(2).map(|pair| likeness(&pair[0].pattern, &pair[1].pattern)).sum();
        STACK_WEIGHT * stacks.most_open(runs) as i64 - kept
    };
    let (count, mut least, mut before) = (runs.len(), burden(runs), i64::MAX);
    while least < before {
        before = least;
        for stretch in (2..=count).flat_map(|size| (0..=count - size).map(move |at| at..at + size))
        {
            let moves = [(reverse, reverse), (forward, back), (back, forward)];
            for &(make, undo) in &moves[..if stretch.len() == 2 { 1 } else { 3 }] {
                let Some(left) = trials.checked_sub(1) else { return };
                trials = left;
                make(&mut runs[stretch.clone()]);
                match burden(runs) {
                    now if now < least => least = now,
                    _ => undo(&mut runs[stretch.clone()]),
                }
            }
        }
    }
}
