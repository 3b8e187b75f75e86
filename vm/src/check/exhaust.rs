//! The search through every schedule, and the conditions under which it may say that it saw them all.

use std::io;

use racevm_detector::{Escape, Granularity};

use super::strategy::Exhaustive;
use super::{DEFAULT_WORK, Gap, LONGEST_EXECUTION, Searcher, Tally};
use crate::End;
use crate::machine::Machine;

/// Keeping a step costs about this many instructions.
const STEP_WORK: u64 = 100;

impl Searcher<'_, '_> {
    pub(super) fn exhaust(&self, tally: &mut Tally) -> io::Result<()> {
        self.with_machine(|machine| self.exhaust_with(machine, tally))
    }

    fn exhaust_with(&self, machine: &mut Machine, tally: &mut Tally) {
        let bounds = self.bounds(LONGEST_EXECUTION);
        let mut search = Exhaustive::default();
        let mut gap = (!self.finds_every_race()).then_some(Gap::Races);
        loop {
            let mut execution = machine.explore(&mut search, bounds, &tally.sightings);
            if search.is_too_long() {
                execution.report.end = End::StepLimit;
            }
            if !self.progress.keep_going() {
                execution.report.end = End::Cancelled;
            }
            execution.work += machine.control.length * (STEP_WORK + u64::from(execution.report.threads));
            gap = gap.or(machine.control.gap);
            gap = gap.or((execution.report.end == End::StoppedAtRace).then_some(Gap::Races));
            tally.verdict.spared_timeout |= machine.control.spared_timeout;
            tally.add(execution);
            tally.verdict.schedules -= u64::from(search.is_redundant());
            if self.is_over(tally) {
                return;
            }
            if tally.racy != machine.control.racy {
                // The steps are cut finer now, so the schedules seen so far prove nothing.
                machine.control.racy.clone_from(&tally.racy);
                search = Exhaustive::default();
            } else if !search.advance() {
                tally.verdict.exhausted = gap.is_none() && tally.verdict.cut_off == 0;
                tally.verdict.gap = gap;
                return;
            }
            let share = match self.search.schedules {
                Some(most) => tally.verdict.schedules as f64 / most as f64,
                None => tally.work as f64 / DEFAULT_WORK as f64,
            };
            if share >= 1.0 {
                return;
            }
            self.progress.advanced(tally.verdict.schedules, share);
        }
    }

    /// Switching at synchronisation alone covers everything only if no race can go unnoticed.
    fn finds_every_race(&self) -> bool {
        self.options.detector.as_ref().is_some_and(|setup| {
            setup.is_precise()
                && setup.without.is_empty()
                && setup.escape != Escape::Nishiyama
                && setup.granularity == Granularity::Field
        })
    }
}
