//! A random walk. Some walks switch at every step and some seldom, since bugs need both.
//!
//! Half of the walks rank the places in the code at random, and take a thread that stands at the first.
//! A hundred copies of one thread then count as one: they cannot crowd out the odd one, and they can
//! all be kept waiting at the same place.

use racevm_detector::ThreadId;

use super::{Candidate, Readiness, Sample};
use crate::dice::{Dice, scramble};

pub(super) struct Random {
    /// The walk considers a switch once in so many steps, or a new ranking once in so many for each thread.
    stride: u64,
    last: Option<ThreadId>,
    /// Scrambled with a place, it gives that place's rank.
    ranking: Option<u64>,
}

impl Random {
    pub fn new(dice: &mut Dice) -> Random {
        let stride = [1, 1, 4, 32][dice.index(4)];
        Random { stride, last: None, ranking: dice.one_in(2).then(|| dice.below(u64::MAX)) }
    }
}

impl Sample for Random {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize {
        if let Some(ranking) = &mut self.ranking {
            if dice.one_in(self.stride * candidates.len() as u64) {
                *ranking = dice.below(u64::MAX);
            }
            let first = dice.index(candidates.len());
            let rank = |&index: &usize| scramble(*ranking, candidates[index].place.into());
            return (first..candidates.len()).chain(0..first).min_by_key(rank).unwrap_or(first);
        }
        let goes_on = |candidate: &Candidate| {
            Some(candidate.thread) == self.last && candidate.readiness == Readiness::Runnable
        };
        let staying = if dice.one_in(self.stride) { None } else { candidates.iter().position(goes_on) };
        let chosen = staying.unwrap_or_else(|| dice.index(candidates.len()));
        self.last = Some(candidates[chosen].thread);
        chosen
    }
}
