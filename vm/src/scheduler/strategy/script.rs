//! Follows a list of segments. A segment whose thread cannot go on is cut short, and after the last
//! one nobody is preempted. So any list is a schedule, which is what shrinking needs.

use racevm_detector::ThreadId;

use super::{Candidate, Strategy, Way, plainest};
use crate::schedule::Segment;

pub(crate) struct Script<'s> {
    segments: &'s [Segment],
    /// The steps taken of the first segment.
    taken: u64,
    last: ThreadId,
}

impl Script<'_> {
    pub fn new(segments: &[Segment]) -> Script<'_> {
        Script { segments, taken: 0, last: ThreadId::MAIN }
    }
}

impl Strategy for Script<'_> {
    fn choose(&mut self, candidates: &[Candidate]) -> Option<(usize, Way<'_>)> {
        while let [segment, rest @ ..] = self.segments {
            let candidate = candidates.iter().position(|candidate| candidate.thread == segment.thread);
            if let Some(candidate) = candidate.filter(|_| self.taken < segment.steps) {
                let way = if self.taken == 0 { segment.way } else { 0 };
                (self.taken, self.last) = (self.taken + 1, segment.thread);
                return Some((candidate, Way::Numbered(way)));
            }
            (self.segments, self.taken) = (rest, 0);
        }
        let candidate = (0..candidates.len()).min_by_key(plainest(candidates, self.last))?;
        self.last = candidates[candidate].thread;
        Some((candidate, Way::Numbered(0)))
    }
}
