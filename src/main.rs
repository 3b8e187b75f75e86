//! The `racevm` command: its arguments, its console and its reports.

#![forbid(unsafe_code)]

mod check;
mod cli;
mod console;
mod disasm;
mod failure;
mod html;
mod interrupt;
mod lab;
mod memory;
mod outcome;
mod output_file;
mod report;
mod run;

use std::process::ExitCode;

use crate::cli::Command;
use crate::failure::Failure;

fn main() -> ExitCode {
    let result = match cli::parse() {
        Command::Run(args) => run::run(&args),
        Command::Check(args) => check::check(&args),
        Command::Compare(args) => lab::compare(&args),
        Command::Analyze(args) => lab::analyze(&args),
        Command::Disasm(args) => disasm::disasm(&args),
        Command::Completions { shell } => cli::print_completions(shell),
    };
    result.unwrap_or_else(|failure| {
        console::tell(&failure.render());
        ExitCode::from(Failure::STATUS)
    })
}
