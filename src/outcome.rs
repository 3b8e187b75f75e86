//! The verdict on an execution, and the exit status that tells it to a script.

use racevm_vm::{End, Report};
use serde::Serialize;

/// In order of precedence: the first that applies is the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    /// A data race.
    Race,
    /// Threads that wait for ever.
    Deadlock,
    /// An uncaught exception.
    Exception,
    /// No finding, but a warning that was asked to count as a failure.
    Warning,
    /// Cut off, with nothing found until then.
    Limit,
    /// The program ended, and nothing was found.
    Clean,
}

impl Outcome {
    /// The verdict on a report.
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

    /// Whether there is a race, a deadlock or an uncaught exception.
    pub fn is_finding(self) -> bool {
        self < Outcome::Warning
    }

    /// The exit status of the `racevm` command.
    pub fn exit_status(self) -> u8 {
        match self {
            // ThreadSanitizer and Go use 66 too.
            Outcome::Race => 66,
            Outcome::Deadlock => 67,
            Outcome::Exception => 1,
            Outcome::Limit => 68,
            Outcome::Warning => 69,
            Outcome::Clean => 0,
        }
    }
}
