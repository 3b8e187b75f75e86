//! Ways to choose the next step. A new one is a file here and a line in [`Sampler`].

mod exhaustive;
mod pct;
mod pos;
mod races;
mod random;
mod script;

use racevm_detector::ThreadId;

pub(crate) use self::exhaustive::Exhaustive;
pub(crate) use self::script::Script;
use super::control::{Candidate, Footprint, Location, Pending, Readiness};
use crate::schedule::Dice;

pub(crate) trait Strategy {
    /// Chooses among at least one candidate. `None` abandons the execution.
    fn choose(&mut self, candidates: &[Candidate]) -> Option<Choice>;

    /// Whether [`Strategy::stepped`] needs its footprint, which takes time to record.
    fn wants_footprints(&self) -> bool {
        false
    }

    fn stepped(&mut self, _thread: ThreadId, _footprint: &Footprint) {}

    /// The execution is over, and these threads were still waiting for these monitors.
    fn ended(&mut self, _requests: &[(ThreadId, Location)]) {}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub candidate: usize,
    pub variant: u32,
}

/// The choice that needs no explaining: the last thread goes on if it can, or else the readiest.
fn plainest(candidates: &[Candidate], last: ThreadId) -> impl Fn(&usize) -> (Readiness, bool) {
    move |&index| (candidates[index].readiness, candidates[index].thread != last)
}

/// A strategy that draws one schedule at random.
trait Sample {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sampler {
    Random,
    Pct,
    Pos,
}

impl Sampler {
    pub const ALL: [Sampler; 3] = [Sampler::Random, Sampler::Pct, Sampler::Pos];

    /// `choices` guesses how many real choices an execution has.
    pub fn start(self, seed: u64, choices: u64) -> Sampling {
        let mut dice = Dice::new(!seed);
        let sample: Box<dyn Sample> = match self {
            Sampler::Random => Box::new(random::Random::new(&mut dice)),
            Sampler::Pct => Box::new(pct::Pct::new(&mut dice, choices)),
            Sampler::Pos => Box::new(pos::Pos::default()),
        };
        Sampling { sample, lines_up: dice.one_in(2), dice, choices: 0 }
    }
}

/// What the random strategies have in common.
pub(crate) struct Sampling {
    sample: Box<dyn Sample>,
    dice: Dice,
    /// All threads are started and brought to their first operation before any goes on. Otherwise the
    /// first of a hundred would nearly always be over before the last had begun.
    lines_up: bool,
    /// The real choices made so far.
    pub choices: u64,
}

impl Strategy for Sampling {
    fn choose(&mut self, candidates: &[Candidate]) -> Option<Choice> {
        let lining_up =
            |candidate: &Candidate| matches!(candidate.pending, Pending::Beginning | Pending::Start);
        let forced = if self.lines_up { candidates.iter().rposition(lining_up) } else { None };
        let candidate = forced.or((candidates.len() == 1).then_some(0)).unwrap_or_else(|| {
            self.choices += 1;
            self.sample.sample(candidates, &mut self.dice)
        });
        let variants = candidates[candidate].variants;
        Some(Choice {
            candidate,
            variant: if variants > 1 { self.dice.below(variants.into()) as u32 } else { 0 },
        })
    }
}

/// The entry of a table by thread, which grows as threads start.
fn entry<T: Default>(table: &mut Vec<T>, thread: ThreadId) -> &mut T {
    if table.len() <= thread.index() {
        table.resize_with(thread.index() + 1, T::default);
    }
    &mut table[thread.index()]
}
