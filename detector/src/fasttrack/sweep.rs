//! Checking many rounds of a loop at once.
//!
//! Neighbouring elements mostly share a history, so one application of a rule serves a whole run of them.
//! Each variable ends with the history that the same accesses, made one by one, would have left.

use super::detector::FastTrack;
use super::memo::Transition;
use super::rules;
use super::spaced::Spaced;
use crate::{AccessKind, Site, Width};

/// What one instruction accesses in the rounds of a loop.
#[derive(Clone, Copy, Debug)]
pub struct Stride {
    pub kind: AccessKind,
    /// The variable of the first round.
    pub address: u64,
    pub width: Width,
    /// How many variables further each round goes.
    pub step: i32,
    pub site: Site,
}

impl Stride {
    fn over(&self, rounds: usize) -> Spaced {
        let (Stride { width, .. }, step) = (*self, self.step.unsigned_abs() as usize);
        let descent = if self.step < 0 { (step * (rounds - 1)) as u64 * width.bytes() } else { 0 };
        let count = if step == 0 { 1 } else { rounds };
        Spaced { address: self.address - descent, width, step: step.max(1), count }
    }
}

impl FastTrack {
    /// Checks and records `rounds` rounds, at least one, of `strides`, which come in the order of the code.
    /// If it returns false it has recorded nothing: there is a race, or two strides of different
    /// pace overlap, so that neither comes first at every variable.
    pub fn sweep(&mut self, strides: &mut [Stride], rounds: usize) -> bool {
        let cross = |a: &Stride, b: &Stride| {
            let (one, other) = (a.over(rounds).bytes(), b.over(rounds).bytes());
            one.start < other.end && other.start < one.end
        };
        if strides.iter().any(|a| strides.iter().any(|b| a.step < b.step && cross(a, b)))
            || strides.iter().any(|stride| self.has_race(stride.kind, stride.over(rounds)))
        {
            return false;
        }
        // Of two strides at the same pace, the one that is ahead reaches every variable first.
        strides.sort_by_key(|stride| -i64::from(stride.step.signum()) * stride.address as i64);
        strides.iter().for_each(|stride| self.record_all(stride, stride.over(rounds)));
        true
    }

    fn has_race(&self, kind: AccessKind, mut variables: Spaced) -> bool {
        while variables.count > 0 {
            let (cell, count) = self.shadow.leading_run(variables);
            let history = self.histories.history(cell);
            let rule = rules::select(kind, &history, &self.clocks, &self.histories);
            if rules::races(rule, &history, &self.clocks, &self.histories) != [None, None] {
                return true;
            }
            variables.skip(count);
        }
        false
    }

    fn record_all(&mut self, &Stride { kind, site, .. }: &Stride, mut variables: Spaced) {
        while variables.count > 0 {
            let (from, count) = self.shadow.leading_run(variables);
            let transition = Transition { from, kind, epoch: self.clocks.stamp(), site };
            if let Ok(Some(next)) = self.follow(transition, true) {
                self.shadow.fill(Spaced { count, ..variables }, next);
                self.compact_if_due();
            }
            variables.skip(count);
        }
    }
}
