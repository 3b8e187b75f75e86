//! The execution that `run` makes with the same options, so that a search knows no less than a run.
//!
//! Turns are far faster than steps, so this reaches findings that lie beyond the cut of every other execution.

use std::io;

use super::findings::Identity;
use super::tally::Tally;
use super::verdict::{Failure, Warned};
use super::{MOST_FAILURES, Searcher};
use crate::execution::{Execution, Scheduler};
use crate::report::End;
use crate::schedule::{Choices, Schedule};
use crate::scheduler::Preemptive;

/// What a turn costs, counted in instructions.
const TURN_WORK: u64 = 100;

impl Searcher<'_, '_> {
    /// Does nothing the second time, or in any shard but the first.
    pub(super) fn run_plainly(&self, tally: &mut Tally) -> io::Result<()> {
        if std::mem::replace(&mut tally.has_run_plainly, true) || self.checker.search.shard.0 > 0 {
            return Ok(());
        }
        self.with_execution(|execution| {
            let (mut scheduler, mut turns, mut findings) = (Preemptive::default(), 0, 0);
            let budget = self.bounds(self.checker.work).work;
            while execution.end().is_none()
                && execution.cost() + turns * TURN_WORK < budget
                && !self.is_over(tally)
            {
                scheduler.advance(execution);
                turns += 1;
                if execution.findings().finding_count() > findings {
                    findings = execution.findings().finding_count();
                    note_findings(execution, tally);
                }
            }
            if let Some(end @ (End::Cancelled | End::Unsupported { .. })) = execution.end() {
                tally.verdict.interruption = Some(end.clone());
            }
            for warning in execution.conclude(true) {
                tally.warn(self.checker.program, Warned { warning, seed: execution.seed(), schedule: None });
            }
        })
    }
}

fn note_findings(execution: &Execution, tally: &mut Tally) {
    let program = execution.program();
    for finding in Identity::all(program, execution.findings()) {
        if tally.findings().count() < MOST_FAILURES && tally.findings().all(|known| *known != finding) {
            let choices = Choices::Turns { findings: execution.findings().finding_count() as u64 };
            let mut report = execution.report_so_far();
            report.end = execution.end().cloned().unwrap_or(End::ScheduleOver);
            finding.single_out(program, &mut report);
            let schedule = Schedule::new(program, execution.racy().to_vec(), choices);
            tally.plain_failures.push((finding, Failure { seed: execution.seed(), schedule, report }));
        }
    }
}
