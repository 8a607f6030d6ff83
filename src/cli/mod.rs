//! The commands of the `cutfront` binary.

mod generate;
mod input;
mod output;
mod progress;
mod solve;
mod table;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::order::OrderError;
use crate::plan::{Failure, FailureCode};

/// The exit status for an order that is right but gets no plan. Any other error gives 1, and a wrong flag 2.
const NO_PLAN: u8 = 3;

/// Cutting plans for bars, tubes and rolls: the Pareto set of material against machine setups.
#[derive(Parser)]
#[command(name = "cutfront", version, propagate_version = true)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve one order, without a server
    Solve(Box<solve::Arguments>),
    /// Print random orders of the CUTGEN1 classes, one JSON order a line
    Generate(generate::Arguments),
}

/// Runs the command that the arguments of the process name.
pub fn run() -> ExitCode {
    let result = match CommandLine::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
    };
    result.map_or_else(|error| fail(&*error), |()| ExitCode::SUCCESS)
}

fn fail(error: &(dyn Error + 'static)) -> ExitCode {
    // A reader such as `head` has all it wants.
    if error
        .downcast_ref()
        .is_some_and(|error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    for (index, line) in error.to_string().lines().enumerate() {
        let lead = if index == 0 { "error: " } else { "" };
        // With standard error gone, only the status is left to tell.
        writeln!(io::stderr(), "{lead}{}", table::printable(line)).ok();
    }
    let no_plan = matches!(error.downcast_ref(), Some(OrderError::Impossible(_)))
        || error
            .downcast_ref()
            .is_some_and(|failure: &Failure| failure.code != FailureCode::PlanRejected);
    if no_plan { ExitCode::from(NO_PLAN) } else { ExitCode::FAILURE }
}
