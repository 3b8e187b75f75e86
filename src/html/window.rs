//! Chooses the steps that reach the page, in bounded memory.
//!
//! Kept are the start and the end of the run, the surroundings of findings, and the first times that a
//! thread does anything. So a loop leaves its first rounds and its last, however long it runs.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use super::step::TimelineStep;

const FIRST_STEPS: u64 = 600;
const LAST_STEPS: usize = 100;
const BEFORE_FINDING: usize = 60;
const AFTER_FINDING: u64 = 30;
const AROUND_NOVELTY: usize = 3;
/// Once this many steps are kept, a step is no longer kept just because it is the first of its kind.
const NOVELTY_LIMIT: usize = 2500;

pub(super) struct Window {
    kept: BTreeMap<u64, Rc<TimelineStep>>,
    /// The latest steps, which what comes next may make worth keeping.
    recent: VecDeque<Rc<TimelineStep>>,
    next_number: u64,
    keep_below: u64,
}

impl Window {
    pub fn new() -> Window {
        Window { kept: BTreeMap::new(), recent: VecDeque::new(), next_number: 0, keep_below: FIRST_STEPS }
    }

    pub fn next_number(&self) -> u64 {
        self.next_number
    }

    pub fn push(&mut self, step: Rc<TimelineStep>) {
        self.next_number += 1;
        if !step.is_repeat && self.kept.len() < NOVELTY_LIMIT {
            self.keep_around(AROUND_NOVELTY, AROUND_NOVELTY as u64);
        }
        if step.number < self.keep_below {
            self.keep(step.clone());
        }
        if self.recent.len() == LAST_STEPS {
            self.recent.pop_front();
        }
        self.recent.push_back(step);
    }

    pub fn keep(&mut self, step: Rc<TimelineStep>) {
        self.kept.insert(step.number, step);
    }

    /// Keeps the surroundings of a finding that was made at the latest step.
    pub fn keep_surroundings(&mut self) {
        self.keep_around(BEFORE_FINDING, AFTER_FINDING);
    }

    fn keep_around(&mut self, before: usize, after: u64) {
        self.kept.extend(self.recent.iter().rev().take(before).map(|step| (step.number, step.clone())));
        self.keep_below = self.keep_below.max(self.next_number + after);
    }

    /// The steps that are still at hand, latest first.
    pub fn latest(&self) -> impl Iterator<Item = &Rc<TimelineStep>> {
        self.recent.iter().rev().chain(self.kept.range(..self.oldest_recent()).rev().map(|(_, step)| step))
    }

    /// The first number from `near` on whose step has been let go.
    pub fn vacancy(&self, near: u64) -> Option<u64> {
        (near..self.oldest_recent()).find(|number| !self.kept.contains_key(number))
    }

    fn oldest_recent(&self) -> u64 {
        self.next_number - self.recent.len() as u64
    }

    /// The kept steps in order, with the end of the run.
    pub fn into_steps(mut self) -> Vec<Rc<TimelineStep>> {
        self.keep_around(LAST_STEPS, 0);
        self.kept.into_values().collect()
    }
}
