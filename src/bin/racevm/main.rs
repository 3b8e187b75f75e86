//! The `racevm` command: a thin layer that joins the library to arguments, files, streams and signals.
//!
//! Imports run one way: `commands`, then `arguments`, then `process`, then `error`.

#![forbid(unsafe_code)]

mod arguments;
mod commands;
mod error;
mod process;

use std::process::ExitCode;

use crate::error::CommandError;
use crate::process::console;

fn main() -> ExitCode {
    ExitCode::from(commands::parse().execute().unwrap_or_else(|error| {
        console::tell(&error.render());
        CommandError::STATUS
    }))
}
