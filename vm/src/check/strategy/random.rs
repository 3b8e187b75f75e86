//! A random walk. Some walks switch at every step and some seldom, since bugs need both.

use racevm_detector::ThreadId;

use super::{Candidate, Readiness, Sample};
use crate::schedule::Dice;

pub(super) struct Random {
    /// The walk considers a switch once in so many steps.
    stride: u64,
    last: Option<ThreadId>,
}

impl Random {
    pub fn new(dice: &mut Dice) -> Random {
        Random { stride: [1, 1, 4, 32][dice.index(4)], last: None }
    }
}

impl Sample for Random {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize {
        let goes_on = |candidate: &Candidate| {
            Some(candidate.thread) == self.last && candidate.readiness == Readiness::Runnable
        };
        let staying = if dice.one_in(self.stride) { None } else { candidates.iter().position(goes_on) };
        let chosen = staying.unwrap_or_else(|| dice.index(candidates.len()));
        self.last = Some(candidates[chosen].thread);
        chosen
    }
}
