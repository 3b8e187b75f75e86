//! Who runs when: [`Preemptive`] gives turns for `run`, and a [`Stepper`] lets a [strategy] choose each step.

mod preemptive;
mod replay;
mod stepper;
pub(crate) mod strategy;

pub use self::preemptive::Preemptive;
pub use self::replay::Replay;
pub(crate) use self::stepper::{Bounds, Stepper};
use crate::execution::Execution;
use crate::report::Report;
use crate::warning::Warning;

/// The host is asked whether to go on after this many instructions.
const HOST_GAP: u64 = 1 << 20;

impl Execution<'_> {
    /// Runs to the end as [`run`](crate::run) does: along [`Options::schedule`](crate::Options::schedule) if
    /// there is one, and otherwise preempting at random.
    pub fn run_to_end(mut self) -> Report {
        self.follow_options();
        self.finish()
    }

    /// The same, with the warnings.
    pub fn run_with_warnings(mut self) -> (Report, Vec<Warning>) {
        self.follow_options();
        (self.report_so_far(), self.conclude(true))
    }

    /// The warnings of an execution that is over or abandoned. Take its report first.
    pub(crate) fn conclude(&mut self, looks_for_livelock: bool) -> Vec<Warning> {
        let (extent, mut warnings) = (self.extent(), self.take_warnings());
        if looks_for_livelock {
            warnings.extend(self.look_for_livelock(&mut Preemptive::default()));
        }
        warnings.extend(self.take_oversights(extent));
        warnings
    }

    fn follow_options(&mut self) {
        match &self.options().schedule {
            Some(schedule) => self.run_for(u64::MAX, &mut Replay::new(schedule, self.seed())),
            None => self.run_for(u64::MAX, &mut Preemptive::default()),
        };
    }
}
