//! Probabilistic concurrency testing (Burckhardt, Kothari, Musuvathi and Nagarakatte, ASPLOS 2010).
//!
//! Threads get random priorities and the highest runs. At d - 1 random steps the running thread drops
//! below all others. With n threads and k steps, a bug that needs d orderings shows with a
//! probability of at least 1 / (n k^(d-1)).
//!
//! Departure from the paper: a thread also drops after a very long run, and now and then when it
//! sleeps. Otherwise one that polls in a loop would starve the thread that it waits for.

use super::{Candidate, Readiness, Sample};
use crate::dice::Dice;
use crate::world::PerThread;

/// The depths tried, as often as they stand here.
const DEPTHS: [u64; 8] = [1, 2, 2, 2, 3, 3, 4, 5];

const LONGEST_RUN: u32 = 2000;

#[derive(Default)]
struct Rank {
    /// Positive at first, and negative after a drop. Zero until it is drawn.
    priority: i64,
    steps_since_drop: u32,
}

pub(super) struct Pct {
    ranks: PerThread<Rank>,
    change_points: Vec<u64>,
    step: u64,
    lowest: i64,
}

impl Pct {
    pub fn new(dice: &mut Dice, steps: u64) -> Pct {
        let depth = DEPTHS[dice.index(DEPTHS.len())];
        let change_points = (1..depth).map(|_| dice.below(steps.max(1))).collect();
        Pct { ranks: PerThread::default(), change_points, step: 0, lowest: 0 }
    }
}

impl Sample for Pct {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize {
        let mut priority = |&index: &usize| {
            let rank = self.ranks.entry(candidates[index].thread);
            if rank.priority == 0 {
                rank.priority = 1 + dice.below(1 << 32) as i64;
            }
            rank.priority
        };
        let chosen = (0..candidates.len()).max_by_key(&mut priority).unwrap_or(0);

        let rank = self.ranks.entry(candidates[chosen].thread);
        rank.steps_since_drop += 1;
        let slept = candidates[chosen].readiness != Readiness::Runnable;
        if self.change_points.contains(&self.step)
            || rank.steps_since_drop > LONGEST_RUN
            || (slept && dice.one_in(4))
        {
            self.lowest -= 1;
            *rank = Rank { priority: self.lowest, steps_since_drop: 0 };
        }
        self.step += 1;
        chosen
    }
}
