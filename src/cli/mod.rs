//! The commands of the `cutfront` binary.

mod backup;
mod columns;
mod generate;
mod input;
mod output;
mod progress;
mod serve;
mod solve;
mod table;
mod tuning;

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Arg, CommandFactory, FromArgMatches, Parser, Subcommand};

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
    /// Run the HTTP service (the default command)
    Serve(Box<serve::Arguments>),
    /// Solve one order, without a server
    Solve(Box<solve::Arguments>),
    /// Print random orders of the CUTGEN1 classes, one JSON order a line
    Generate(generate::Arguments),
    /// Exit with 0 if the service is ready: a health check for containers
    Health(serve::Address),
    /// Copy the SQLite database to a file, while the service runs
    Backup(backup::Arguments),
    /// Print the secret that signs callbacks when --callback-secret is not given
    CallbackSecret(serve::Database),
}

/// Runs the command that the arguments of the process name.
pub fn run() -> ExitCode {
    let result = match parse().command {
        Command::Serve(arguments) => serve::run(*arguments),
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Health(address) => serve::check_health(&address),
        Command::Backup(arguments) => backup::run(&arguments),
        Command::CallbackSecret(database) => serve::print_callback_secret(&database),
    };
    result.map_or_else(|error| fail(&*error), |()| ExitCode::SUCCESS)
}

/// An empty variable is an unset one, as Compose and systemd pass many on.
fn parse() -> CommandLine {
    let unless_empty = |argument: Arg| match argument.get_env().and_then(std::env::var_os) {
        Some(value) if value.is_empty() => argument.env(None),
        _ => argument,
    };
    let mut command =
        CommandLine::command().mut_subcommands(|command| command.mut_args(unless_empty));
    let matches = command.clone().get_matches_from(with_default_command());
    CommandLine::from_arg_matches(&matches)
        .unwrap_or_else(|error| error.format(&mut command).exit())
}

/// `cutfront` and `cutfront --workers 2` mean `serve`.
fn with_default_command() -> Vec<OsString> {
    let mut words: Vec<_> = std::env::args_os().collect();
    let is_for_serve =
        |word: &str| word.starts_with("--") && !matches!(word, "--help" | "--version");
    if words.get(1).is_none_or(|word| word.to_str().is_some_and(is_for_serve)) {
        words.insert(words.len().min(1), "serve".into());
    }
    words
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
        writeln!(io::stderr(), "{lead}{}", columns::printable(line)).ok();
    }
    let no_plan = matches!(error.downcast_ref(), Some(OrderError::Impossible(_)))
        || error
            .downcast_ref()
            .is_some_and(|failure: &Failure| failure.code != FailureCode::PlanRejected);
    if no_plan { ExitCode::from(NO_PLAN) } else { ExitCode::FAILURE }
}
