//! `cutfront solve`: one order, from a file to its front.

use std::error::Error;
use std::time::Instant;

use super::input::Input;
use super::output::Output;
use super::progress::Progress;
use super::tuning::Tuning;
use crate::budget::Budget;
use crate::plan::FrontDocument;
use crate::solver;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    tuning: Tuning,
}

pub fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    arguments.output.check(&arguments.input.file)?;
    let order = arguments.input.read_order()?;
    let options = arguments.output.options(&order)?;
    let (problem, mut settings) = (order.problem(), Budget::whole_machine(&order).settings(&order));
    arguments.tuning.apply(&mut settings)?;
    let progress = Progress::new(&settings);
    let start = Instant::now();
    let outcome = progress.show_during(|| solver::solve(&problem, &settings, &progress));
    let elapsed = start.elapsed();
    arguments.tuning.print(&outcome.statistics)?;
    let front = FrontDocument::from_outcome(&order, &problem, &settings, &outcome, elapsed)?;
    arguments.output.write(&order, &front, &options)
}
