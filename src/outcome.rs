//! The verdict on an execution, and the exit status that tells it to a script.

use std::process::ExitCode;

use racevm_vm::{End, Report};
use serde::Serialize;

/// In order of precedence: the first that applies is the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Outcome {
    Race,
    Deadlock,
    Exception,
    /// Cut off, with nothing found until then.
    Limit,
    Clean,
}

impl Outcome {
    pub fn of(report: &Report) -> Outcome {
        if !report.races.is_empty() {
            Outcome::Race
        } else if !report.deadlocks.is_empty() {
            Outcome::Deadlock
        } else if !report.exceptions.is_empty() {
            Outcome::Exception
        } else if matches!(report.end, End::Finished | End::Exited(_)) {
            Outcome::Clean
        } else {
            Outcome::Limit
        }
    }

    pub fn is_finding(self) -> bool {
        self < Outcome::Limit
    }

    pub fn status(self) -> ExitCode {
        ExitCode::from(self.code())
    }

    pub fn code(self) -> u8 {
        match self {
            // ThreadSanitizer and Go use 66 too.
            Outcome::Race => 66,
            Outcome::Deadlock => 67,
            Outcome::Exception => 1,
            Outcome::Limit => 68,
            Outcome::Clean => 0,
        }
    }
}
