//! Takes the steps that a strategy chooses, within bounds.

use super::HOST_GAP;
use super::strategy::Strategy;
use crate::execution::Execution;
use crate::report::End;

/// What choosing a step costs, counted in instructions, besides one for each live thread.
const CHOICE_WORK: u64 = 20;

/// When an execution ends at the latest.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    pub work: u64,
    pub steps: u64,
    pub first_finding: bool,
}

/// Drives one execution.
pub(crate) struct Stepper {
    bounds: Bounds,
    choosing_work: u64,
    next_host_call: u64,
}

impl Stepper {
    pub fn new(bounds: Bounds) -> Stepper {
        Stepper { bounds, choosing_work: 0, next_host_call: HOST_GAP }
    }

    /// Runs the execution to its end, and returns the work that took. `found` is called after each step that
    /// makes a finding.
    pub fn run(
        mut self,
        execution: &mut Execution,
        strategy: &mut dyn Strategy,
        mut found: impl FnMut(&Execution),
    ) -> u64 {
        if strategy.wants_footprints() {
            execution.record_footprints();
        }
        let mut findings = 0;
        while execution.end().is_none() {
            self.step(execution, strategy);
            if execution.findings().finding_count() > findings {
                findings = execution.findings().finding_count();
                found(execution);
            }
        }
        strategy.ended(&mut execution.monitor_requests());
        self.work(execution)
    }

    pub fn work(&self, execution: &Execution) -> u64 {
        execution.cost() + self.choosing_work
    }

    pub fn step(&mut self, execution: &mut Execution, strategy: &mut dyn Strategy) {
        let candidates = execution.list_candidates();
        match Some(candidates).filter(|it| !it.is_empty()).and_then(|it| strategy.choose(it)) {
            Some((index, way)) => {
                let thread = candidates[index].thread;
                let ways = execution.take_step(index, way);
                strategy.stepped(thread, ways, execution.footprint());
            }
            None => execution.stop(End::ScheduleOver),
        }
        self.choosing_work += CHOICE_WORK + execution.live_threads() as u64;
        if execution.end().is_none()
            && let Err(end) = self.check_bounds(execution)
        {
            execution.stop(end);
        }
    }

    fn check_bounds(&mut self, execution: &mut Execution) -> Result<(), End> {
        let (bounds, work) = (self.bounds, self.work(execution));
        if execution.step_count() >= bounds.steps
            || (bounds.first_finding && execution.findings().finding_count() > 0)
        {
            return Err(End::ScheduleOver);
        }
        if work >= bounds.work {
            return Err(End::StepLimit);
        }
        if work >= self.next_host_call {
            self.next_host_call = work + HOST_GAP;
            execution.ask_host()?;
        }
        Ok(())
    }
}
