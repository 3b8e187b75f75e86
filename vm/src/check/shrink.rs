//! Makes a failing schedule short and plain: few switches between threads, then few steps.

use super::control::Bounds;
use super::findings::Identity;
use super::schedule::Segment;
use super::strategy::Script;
use crate::machine::Machine;

struct Shrinker<'m, 'a> {
    machine: &'m mut Machine<'a>,
    finding: &'m Identity,
    best: Vec<Segment>,
    work_left: u64,
}

/// Returns a schedule that ends with the same finding, and is no longer than the one given.
pub(super) fn shrink(
    machine: &mut Machine,
    finding: &Identity,
    schedule: Vec<Segment>,
    work: u64,
) -> Vec<Segment> {
    let mut shrinker = Shrinker { machine, finding, best: schedule, work_left: work };
    loop {
        let before = size(&shrinker.best);
        shrinker.drop_threads();
        shrinker.drop_stretches();
        shrinker.merge_segments();
        if size(&shrinker.best) == before {
            return shrinker.best;
        }
    }
}

fn size(schedule: &[Segment]) -> (usize, u64) {
    (schedule.len(), schedule.iter().map(|segment| segment.steps).sum())
}

impl Shrinker<'_, '_> {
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
        let end = self.machine.run_controlled(&mut Script::new(&edited), bounds, |machine| {
            if failing.is_none()
                && Identity::all(machine.program, &machine.report).any(|found| found == *self.finding)
            {
                failing = Some(machine.control.trace.clone());
            }
        });
        self.machine.finish(end);
        self.work_left = self.work_left.saturating_sub(self.machine.control.work + edited.len() as u64);
        let smaller = failing.filter(|trace| size(trace) < size(&self.best));
        smaller.map(|trace| self.best = trace).is_some()
    }
}
