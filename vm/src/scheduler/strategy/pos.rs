//! Partial order sampling (Yuan, Yang and Gu, CAV 2018).
//!
//! Every pending step gets a random priority and the highest runs. A step keeps its priority while
//! independent steps go by, so it can be delayed for long. It gets a new one when a step on the same
//! object runs, so that each order of conflicting steps has a fair chance.

use super::{Candidate, Pending, Sample};
use crate::dice::Dice;
use crate::world::PerThread;

#[derive(Default)]
pub(super) struct Pos {
    priorities: PerThread<Option<u64>>,
}

impl Sample for Pos {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize {
        let mut priority = |&index: &usize| {
            *self.priorities.entry(candidates[index].thread).get_or_insert_with(|| dice.below(u64::MAX))
        };
        let chosen = (0..candidates.len()).max_by_key(&mut priority).unwrap_or(0);

        let step = candidates[chosen];
        let has_object = matches!(step.pending, Pending::Monitor(_) | Pending::Operation(_));
        for other in candidates {
            if other.thread == step.thread || (has_object && other.pending == step.pending) {
                *self.priorities.entry(other.thread) = None;
            }
        }
        chosen
    }
}
