//! Follows a schedule that a search has found.

use super::preemptive::Preemptive;
use super::stepper::{Bounds, Stepper};
use super::strategy::{Sampling, Script, Strategy};
use crate::execution::{Execution, Scheduler};
use crate::report::End;
use crate::schedule::{Choices, Schedule};

/// Follows a [`Schedule`] from the start of an execution, which ends where the schedule does.
pub struct Replay<'s>(Driver<'s>);

enum Driver<'s> {
    Steps { schedule: &'s Schedule, strategy: Box<dyn Strategy + 's>, stepper: Stepper },
    Turns { scheduler: Preemptive, findings: u64 },
}

impl<'s> Replay<'s> {
    /// `seed` is that of the execution, as [`Failure::seed`](crate::Failure::seed) gives it.
    pub fn new(schedule: &'s Schedule, seed: u64) -> Replay<'s> {
        let follow = |strategy, steps| {
            let stepper = Stepper::new(Bounds { work: u64::MAX, steps, first_finding: false });
            Driver::Steps { schedule, strategy, stepper }
        };
        Replay(match *schedule.choices() {
            Choices::Listed(ref segments) => {
                let steps = segments.iter().fold(0, |sum: u64, segment| sum.saturating_add(segment.steps));
                follow(Box::new(Script::new(segments)), steps)
            }
            Choices::Drawn { sampler, expected_choices, steps } => {
                follow(Box::new(Sampling::new(sampler, seed, expected_choices)), steps)
            }
            Choices::Turns { findings } => Driver::Turns { scheduler: Preemptive::default(), findings },
        })
    }
}

impl Scheduler for Replay<'_> {
    fn advance(&mut self, execution: &mut Execution) {
        match &mut self.0 {
            Driver::Steps { schedule, strategy, stepper } => {
                execution.set_racy(schedule.racy());
                if schedule.seeks_stale_values() {
                    execution.stale_values().turn_on();
                }
                stepper.step(execution, &mut **strategy);
            }
            Driver::Turns { scheduler, findings } => {
                scheduler.advance(execution);
                if execution.findings().finding_count() as u64 >= *findings {
                    execution.stop(End::ScheduleOver);
                }
            }
        }
    }
}
