//! The search through every schedule, and the conditions under which it may say that it saw them all.

use std::io;

use racevm_detector::{Escape, Granularity};

use super::tally::{Tally, Trial};
use super::{Checker, LONGEST_EXECUTION, Searcher};
use crate::execution::Execution;
use crate::report::{End, Gap};
use crate::scheduler::strategy::Exhaustive;

/// Keeping a step costs about this many instructions.
const STEP_WORK: u64 = 100;

impl Searcher<'_, '_> {
    pub(super) fn exhaust(&self, tally: &mut Tally) -> io::Result<()> {
        if !finds_every_race(&self.checker) {
            tally.caveats.note(Gap::Races);
        }
        self.with_execution(|execution| self.exhaust_with(execution, tally))
    }

    fn exhaust_with(&self, execution: &mut Execution, tally: &mut Tally) {
        let (seed, bounds) = (self.checker.options.seed, self.bounds(LONGEST_EXECUTION));
        let mut strategy = Exhaustive::default();
        loop {
            let mut trial = Trial::run(execution, seed, &mut strategy, bounds, tally);
            if strategy.is_too_long() {
                trial.report.end = End::StepLimit;
            }
            if !self.progress.keep_going() {
                trial.report.end = End::Cancelled;
            }
            trial.work += execution.step_count() * (STEP_WORK + u64::from(trial.report.threads));
            tally.add(self.checker.program, trial);
            tally.verdict.schedules -= u64::from(strategy.is_redundant());
            if self.is_over(tally) {
                return;
            }
            if tally.racy != execution.racy() {
                // The steps are cut finer now, so the schedules seen so far prove nothing.
                execution.set_racy(&tally.racy);
                strategy = Exhaustive::default();
                tally.census.start_over();
            } else if !strategy.advance() {
                tally.reached_end = true;
                return;
            }
            let share = match self.checker.search.schedules {
                Some(most) => tally.verdict.schedules as f64 / most as f64,
                None => tally.work as f64 / self.checker.work as f64,
            };
            if share >= 1.0 {
                return;
            }
            self.progress.advanced(tally.verdict.schedules, share);
        }
    }
}

/// Switching at synchronisation alone covers everything only if no race can go unnoticed.
fn finds_every_race(checker: &Checker) -> bool {
    checker.detector.is_none()
        && checker.options.detector.as_ref().is_some_and(|setup| {
            setup.is_precise()
                && setup.without.is_empty()
                && setup.escape != Escape::Nishiyama
                && setup.granularity == Granularity::Field
        })
}
