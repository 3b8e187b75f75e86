//! When two executions have found the same thing.

use racevm_lang::bytecode::Program;

use crate::report::{DeadlockKind, Finding, Report, Stack, program_line};

/// A file and a line in it.
type Line = Option<(u32, u32)>;

/// What is left of a finding without the names of threads and the values of one schedule. The order
/// is that of the exit statuses: a race counts before a deadlock, and that before an exception.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Identity {
    Race(String, Vec<Line>),
    Deadlock(DeadlockKind, Vec<Line>),
    Exception(String, Vec<Line>),
}

impl Identity {
    pub fn of(program: &Program, finding: Finding) -> Identity {
        let lines = |stacks: &mut dyn Iterator<Item = &Stack>| {
            let mut lines: Vec<_> = stacks.map(|stack| program_line(program, stack)).collect();
            lines.sort_unstable();
            lines.dedup();
            lines
        };
        match finding {
            Finding::Race(race) => Identity::Race(
                race.variable.clone(),
                lines(&mut [&race.first.stack, &race.second.stack].into_iter()),
            ),
            Finding::Deadlock(deadlock) => Identity::Deadlock(
                deadlock.kind,
                lines(&mut deadlock.threads.iter().map(|blocked| &blocked.stack)),
            ),
            Finding::Exception(uncaught) => {
                Identity::Exception(uncaught.class.clone(), lines(&mut [&uncaught.stack].into_iter()))
            }
        }
    }

    pub fn all(program: &Program, report: &Report) -> impl Iterator<Item = Identity> {
        report.findings().map(|finding| Identity::of(program, finding))
    }

    /// Leaves only this finding in the report.
    pub fn single_out(&self, program: &Program, report: &mut Report) {
        let mut seen = false;
        let mut is_it =
            |finding: Finding| Identity::of(program, finding) == *self && !std::mem::replace(&mut seen, true);
        report.races.retain(|race| is_it(Finding::Race(race)));
        report.deadlocks.retain(|deadlock| is_it(Finding::Deadlock(deadlock)));
        report.exceptions.retain(|uncaught| is_it(Finding::Exception(uncaught)));
    }
}
