//! Ways to choose the next step. A new one is a file here and a name in [`Sampler`].

mod exhaustive;
mod pct;
mod pos;
mod random;
mod script;
mod step_order;

use racevm_detector::ThreadId;

pub(crate) use self::exhaustive::Exhaustive;
pub(crate) use self::script::Script;
use crate::dice::Dice;
use crate::execution::{Candidate, Pending, Readiness, Way};
use crate::schedule::Sampler;
use crate::watchers::{Footprint, Location};

pub(crate) trait Strategy {
    /// Chooses among at least one candidate, by its index. `None` abandons the execution.
    fn choose(&mut self, candidates: &[Candidate]) -> Option<(usize, Way<'_>)>;

    /// Whether [`Strategy::stepped`] needs its footprint, which takes time to record.
    fn wants_footprints(&self) -> bool {
        false
    }

    /// With the seed, this draws the same steps again: a sampler, and its guess at the number of choices.
    fn sampler(&self) -> Option<(Sampler, u64)> {
        None
    }

    /// The chosen step has been taken, and could have gone so many ways.
    fn stepped(&mut self, _thread: ThreadId, _ways: u32, _footprint: &Footprint) {}

    /// The execution is over, and these threads were still waiting for these monitors.
    fn ended(&mut self, _requests: &mut dyn Iterator<Item = (ThreadId, Location)>) {}
}

/// The choice that needs no explaining: the last thread goes on if it can, or else the readiest.
fn plainest(candidates: &[Candidate], last: ThreadId) -> impl Fn(&usize) -> (Readiness, bool) {
    move |&index| (candidates[index].readiness, candidates[index].thread != last)
}

/// A strategy that draws one schedule at random.
trait Sample {
    fn sample(&mut self, candidates: &[Candidate], dice: &mut Dice) -> usize;
}

/// What the random strategies have in common.
pub(crate) struct Sampling {
    recipe: (Sampler, u64),
    sample: Box<dyn Sample>,
    dice: Dice,
    /// All threads are started and brought to their first operation before any goes on. Otherwise the
    /// first of a hundred would nearly always be over before the last had begun.
    lines_up: bool,
    /// The real choices made so far.
    pub choices: u64,
}

impl Sampling {
    /// `choices` guesses how many real choices an execution has.
    pub fn new(sampler: Sampler, seed: u64, choices: u64) -> Sampling {
        let mut dice = Dice::new(!seed);
        let sample: Box<dyn Sample> = match sampler {
            Sampler::Random => Box::new(random::Random::new(&mut dice)),
            Sampler::Pct => Box::new(pct::Pct::new(&mut dice, choices)),
            Sampler::Pos => Box::new(pos::Pos::default()),
        };
        Sampling { recipe: (sampler, choices), sample, lines_up: dice.one_in(2), dice, choices: 0 }
    }
}

impl Strategy for Sampling {
    fn sampler(&self) -> Option<(Sampler, u64)> {
        Some(self.recipe)
    }

    fn choose(&mut self, candidates: &[Candidate]) -> Option<(usize, Way<'_>)> {
        let lining_up =
            |candidate: &Candidate| matches!(candidate.pending, Pending::Beginning | Pending::Start);
        let forced = if self.lines_up { candidates.iter().rposition(lining_up) } else { None };
        let candidate = forced.or((candidates.len() == 1).then_some(0)).unwrap_or_else(|| {
            self.choices += 1;
            self.sample.sample(candidates, &mut self.dice)
        });
        Some((candidate, Way::Drawn(&mut self.dice)))
    }
}
