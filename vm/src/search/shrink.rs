//! Makes a failing schedule short and plain: few switches between threads, then few steps.

use super::findings::Identity;
use super::tally::Sighting;
use super::verdict::Failure;
use crate::execution::Execution;
use crate::schedule::{Choices, Schedule, Segment};
use crate::scheduler::strategy::Script;
use crate::scheduler::{Bounds, Replay, Stepper};

/// Shrinks the schedule with so much work, and runs it once more for the report.
pub(super) fn confirm(execution: &mut Execution, sighting: Sighting, work: u64) -> Failure {
    let Sighting { finding, seed, racy, trace, sampler } = sighting;
    execution.set_racy(&racy);
    let (_, steps) = size(&trace);
    let shrunk = Shrinker { execution, seed, finding: &finding, best: trace, work_left: work }.shrink();
    let choices = Choices::concise(&shrunk, sampler, steps);
    let schedule = Schedule::new(execution.program(), racy, choices);
    execution.restart(seed);
    execution.run_for(u64::MAX, &mut Replay::new(&schedule, seed));
    let mut report = execution.take_report();
    finding.single_out(execution.program(), &mut report);
    Failure { seed, schedule, report }
}

struct Shrinker<'m, 'a> {
    execution: &'m mut Execution<'a>,
    seed: u64,
    finding: &'m Identity,
    best: Vec<Segment>,
    work_left: u64,
}

fn size(schedule: &[Segment]) -> (usize, u64) {
    (schedule.len(), schedule.iter().map(|segment| segment.steps).sum())
}

impl Shrinker<'_, '_> {
    /// Returns a schedule that ends with the same finding, and is no longer than the one given.
    fn shrink(mut self) -> Vec<Segment> {
        loop {
            let before = size(&self.best);
            self.drop_threads();
            self.drop_stretches();
            self.merge_segments();
            if size(&self.best) == before {
                return self.best;
            }
        }
    }

    fn drop_threads(&mut self) {
        let mut threads: Vec<_> = self.best.iter().map(|segment| segment.thread).collect();
        threads.sort_unstable();
        threads.dedup();
        for thread in threads.into_iter().rev() {
            self.attempt(|schedule| schedule.retain(|segment| segment.thread != thread));
        }
    }

    /// Leaves out ever shorter runs of segments, from the end backwards.
    fn drop_stretches(&mut self) {
        let mut length = self.best.len();
        while length > 0 {
            let mut end = self.best.len();
            while end > 0 && self.work_left > 0 {
                let start = end.saturating_sub(length);
                self.attempt(|schedule| _ = schedule.drain(start..end));
                end = start.min(self.best.len());
            }
            length /= 2;
        }
    }

    /// Joins each segment with its thread's next one, in the place of either.
    fn merge_segments(&mut self) {
        let mut index = 0;
        while index < self.best.len() && self.work_left > 0 {
            let thread = self.best[index].thread;
            let next = (index + 1..self.best.len()).find(|&next| self.best[next].thread == thread);
            let merged = next.is_some_and(|next| {
                self.attempt(|schedule| schedule[index + 1..=next].rotate_right(1))
                    || self.attempt(|schedule| schedule[index..next].rotate_left(1))
            });
            if !merged && !self.attempt(|schedule| schedule[index].steps -= 1) {
                index += 1;
            }
        }
    }

    /// Keeps what the edited schedule really does, if it still fails and is smaller.
    fn attempt(&mut self, edit: impl FnOnce(&mut Vec<Segment>)) -> bool {
        if self.work_left == 0 {
            return false;
        }
        let mut edited = self.best.clone();
        edit(&mut edited);
        let bounds =
            Bounds { work: self.work_left, steps: 2 * size(&self.best).1 + 20, first_finding: false };
        let mut failing = None;
        self.execution.restart(self.seed);
        let work = Stepper::new(bounds).run(self.execution, &mut Script::new(&edited), |execution| {
            let mut findings = Identity::all(execution.program(), execution.findings());
            if failing.is_none() && findings.any(|found| found == *self.finding) {
                failing = Some(execution.trace().to_vec());
            }
        });
        self.work_left = self.work_left.saturating_sub(work + edited.len() as u64);
        let smaller = failing.filter(|trace| size(trace) < size(&self.best));
        smaller.map(|trace| self.best = trace).is_some()
    }
}
