//! The threads that do the tasks. With one thread, the caller does each itself.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, PoisonError};
use std::thread;

use super::task::{Report, Task};
use crate::solver::control::Clock;
use crate::solver::knapsack::Knapsack;

/// The number of a task, and its material.
type Ticket = (u64, usize);

pub struct Crew<'a> {
    tasks: Sender<(Ticket, Task)>,
    reports: Receiver<(Ticket, thread::Result<Report>)>,
    /// Without threads: the queue of tasks, and the tools to do them with.
    alone: Option<(&'a Queue, Knapsack)>,
    clock: &'a Clock<'a>,
    /// Reports that came before their turn.
    early: BTreeMap<u64, (usize, Report)>,
    in_sequence: bool,
    most_open: u64,
    given: u64,
    taken: u64,
}

type Queue = Mutex<Receiver<(Ticket, Task)>>;

/// With `in_sequence`, reports come in the sequence of their tasks.
pub fn with_crew<T>(
    threads: usize,
    in_sequence: bool,
    clock: &Clock,
    lead: impl FnOnce(&mut Crew) -> T,
) -> T {
    let ((tasks, queue), (report, reports)) = (mpsc::channel(), mpsc::channel());
    let queue = &Mutex::new(queue);
    thread::scope(|scope| {
        let hire = |_: &usize| {
            let report = report.clone();
            let work = move || {
                let mut knapsack = Knapsack::default();
                while let Some((ticket, task)) = next(queue) {
                    if report
                        .send((
                            ticket,
                            catch_unwind(AssertUnwindSafe(|| task.run(&mut knapsack, clock))),
                        ))
                        .is_err()
                    {
                        return;
                    }
                }
            };
            thread::Builder::new().name("search".into()).spawn_scoped(scope, work).is_ok()
        };
        let hired = if threads > 1 { (0..threads).filter(hire).count() } else { 0 };
        // Tasks wait in line, so that no thread is idle while a slow one holds up the sequence.
        let most_open =
            if threads > 1 { threads as u64 * if in_sequence { 6 } else { 2 } } else { 1 };
        let alone = (hired == 0).then(|| (queue, Knapsack::default()));
        lead(&mut Crew {
            tasks,
            reports,
            alone,
            clock,
            early: BTreeMap::new(),
            in_sequence,
            most_open,
            given: 0,
            taken: 0,
        })
    })
}

fn next(queue: &Queue) -> Option<(Ticket, Task)> {
    queue.lock().unwrap_or_else(PoisonError::into_inner).recv().ok()
}

impl Crew<'_> {
    pub fn has_room(&self) -> bool {
        self.given - self.taken < self.most_open
    }

    pub fn give(&mut self, material: usize, task: Task) {
        self.given += u64::from(self.tasks.send(((self.given, material), task)).is_ok());
    }

    /// Waits for a report. `None` if no task is open.
    pub fn take(&mut self) -> Option<(usize, Report)> {
        if self.taken == self.given {
            return None;
        }
        self.taken += 1;
        if let Some((queue, knapsack)) = &mut self.alone {
            return next(queue)
                .map(|((_, material), task)| (material, task.run(knapsack, self.clock)));
        }
        loop {
            if let Some(entry) = self
                .early
                .first_entry()
                .filter(|entry| !self.in_sequence || *entry.key() + 1 == self.taken)
            {
                return Some(entry.remove());
            }
            let ((number, material), report) = self.reports.recv().ok()?;
            self.early
                .insert(number, (material, report.unwrap_or_else(|panic| resume_unwind(panic))));
        }
    }
}

impl Drop for Crew<'_> {
    fn drop(&mut self) {
        self.clock.halt();
    }
}
