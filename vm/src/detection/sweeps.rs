//! Checks the coming rounds of a [`Sweep`] ahead, so that the interpreter can run them with no detector.
//!
//! Only rounds that are sure to run are taken: before the loop ends, before anything throws, and before the
//! thread's turn is over. No other thread can tell that their accesses were recorded early.

use racevm_detector::{AccessKind, Stride, Width};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{Check, Linear, Place, Sweep, Term};

use super::Variable;
use crate::machine::Machine;

/// Fewer rounds than this are cheaper to check one by one.
const FEWEST_ROUNDS: u64 = 16;

/// A [`Linear`] with its terms worked out.
#[derive(Clone, Copy)]
struct Line {
    first: i64,
    step: i64,
}

impl Line {
    /// For how many rounds it stays between two bounds, which are included.
    fn rounds_within(self, least: i64, most: i64) -> u64 {
        let room = if self.step < 0 { self.first - least } else { most - self.first };
        match self.step {
            _ if !(least..=most).contains(&self.first) => 0,
            0 => u64::MAX,
            step => (room / step.abs()) as u64 + 1,
        }
    }
}

impl Machine<'_> {
    /// At the head of `sweep`, checks and records up to `most` rounds, and says how many. Each of them
    /// ends by jumping back.
    pub(crate) fn check_ahead(&mut self, sweep: &Sweep, most: u64) -> Option<u64> {
        let mut rounds = self.rounds_to_end(sweep)?.min(most);
        if rounds < FEWEST_ROUNDS
            || self.initializers.in_library()
            || sweep.nonzero.iter().any(|term| self.evaluate(term).is_none_or(|value| value == 0))
        {
            return None;
        }
        let (mut strides, mut loaded) = (Vec::with_capacity(sweep.accesses.len()), Vec::new());
        for access in &sweep.accesses {
            let (Variable { object, address }, step, in_bounds) = self.locate(&access.place, access.size)?;
            rounds = rounds.min(in_bounds);
            if access.is_reference {
                loaded.push(self.heap.memory().get::<Ref>(address));
            }
            if self.is_watched(access.check, object) {
                self.sites.current(&mut self.stack);
                strides.push(Stride {
                    kind: if access.is_write { AccessKind::Write } else { AccessKind::Read },
                    address: address as u64,
                    width: Width::from_bytes(access.size.into())?,
                    step,
                    site: self.sites.at(access.pc, self.stack.context),
                });
            }
        }
        self.tracker.fasttrack.sweep(&mut strides, rounds as usize).then(|| {
            loaded.into_iter().for_each(|object| self.pass_read_barrier(object));
            rounds
        })
    }

    /// The same for all of a copy between arrays.
    pub(crate) fn check_copy_ahead(
        &mut self,
        check: Check,
        [from, to]: [Variable; 2],
        count: usize,
        width: Width,
        of_references: bool,
    ) -> bool {
        if !self.tracker.sweeps || (count as u64) < FEWEST_ROUNDS || self.initializers.in_library() {
            return false;
        }
        let (site, size) = (self.sites.current(&mut self.stack), width.bytes() as usize);
        let (first, step) = if from.is_copied_backwards_to(to) { ((count - 1) * size, -1) } else { (0, 1) };
        let mut strides: Vec<_> = [(AccessKind::Read, from), (AccessKind::Write, to)]
            .into_iter()
            .filter(|(_, array)| self.is_watched(check, array.object))
            .map(|(kind, array)| Stride { kind, address: (array.address + first) as u64, width, step, site })
            .collect();
        let is_checked = self.tracker.fasttrack.sweep(&mut strides, count);
        if is_checked && of_references {
            for index in 0..count {
                self.pass_read_barrier(self.heap.memory().get(from.address + index * size));
            }
        }
        is_checked
    }

    fn rounds_to_end(&self, sweep: &Sweep) -> Option<u64> {
        let (low, high) = (self.line(&sweep.low)?, self.line(&sweep.high)?);
        let unwrapped = |line: Line| line.rounds_within(i32::MIN.into(), i32::MAX.into());
        let distance = Line { first: high.first - low.first, step: high.step - low.step };
        Some(distance.rounds_within(sweep.gap.into(), i64::MAX).min(unwrapped(low)).min(unwrapped(high)))
    }

    /// The variable of the first round, the step to the next, and for how many rounds that is in bounds.
    /// `None` if the first round throws.
    fn locate(&self, place: &Place, size: u8) -> Option<(Variable, i32, u64)> {
        let within = |object: Ref, at: usize| Variable { object, address: object.address() + at };
        Some(match place {
            Place::Static(field) => ((*field).into(), 0, u64::MAX),
            Place::Field(object, at) => {
                (within(self.object(object)?, offset::FIELDS + usize::from(*at)), 0, u64::MAX)
            }
            Place::Element(array, index) => {
                let (array, index) = (self.object(array)?, self.line(index)?);
                let rounds = index.rounds_within(0, i64::from(self.heap.memory().length_of(array)) - 1);
                let at = offset::ELEMENTS + (rounds > 0).then_some(index.first as usize)? * usize::from(size);
                (within(array, at), index.step as i32, rounds)
            }
        })
    }

    fn line(&self, linear: &Linear) -> Option<Line> {
        Some(Line { first: self.evaluate(&linear.first)?.into(), step: self.evaluate(&linear.step)?.into() })
    }

    fn object(&self, term: &Term) -> Option<Ref> {
        Some(Ref(self.evaluate(term)? as u32)).filter(|object| !object.is_null())
    }

    fn evaluate(&self, term: &Term) -> Option<i32> {
        Some(match term {
            Term::Constant(number) => *number,
            Term::Register(register) => self.stack.get(*register) as i32,
            Term::Sum(parts) => self.evaluate(&parts[0])?.wrapping_add(self.evaluate(&parts[1])?),
            Term::Product(parts) => self.evaluate(&parts[0])?.wrapping_mul(self.evaluate(&parts[1])?),
            Term::Length(array) => self.heap.memory().length_of(self.object(array)?) as i32,
            Term::Load(place) => self.heap.memory().get::<u32>(self.locate(place, 4)?.0.address) as i32,
        })
    }
}
