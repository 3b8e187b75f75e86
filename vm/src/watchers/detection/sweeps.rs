//! Checks the coming rounds of a [`Sweep`] ahead, so that the interpreter can run them with no detector.
//!
//! Only rounds that are sure to run are taken: before the loop ends, before anything throws, and before the
//! thread's turn is over. No other thread can tell that their accesses were recorded early.

use racevm_detector::{AccessKind, Birth, Stride, Width};
use racevm_gc::Ref;
use racevm_lang::bytecode::{Linear, Place, Sweep, Term};

use super::Detection;
use super::accesses::state_of;
use crate::machine::ArrayCopy;
use crate::watchers::reporter::Reporter;
use crate::world::{Variable, World};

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

impl Detection {
    #[inline(always)]
    pub(in crate::watchers) fn checks_ahead(&self) -> bool {
        self.tracker.is_direct() && self.birth != Birth::Escaped
    }

    /// At the head of `sweep`, checks and records up to `most` rounds, and says how many. Each of them
    /// ends by jumping back.
    pub(in crate::watchers) fn check_ahead(
        &mut self,
        world: &mut World,
        reporter: &mut Reporter,
        sweep: &Sweep,
        most: u64,
    ) -> Option<u64> {
        let mut rounds = rounds_to_end(world, sweep)?.min(most);
        if rounds < FEWEST_ROUNDS
            || world.initializers.in_library()
            || sweep.nonzero.iter().any(|term| evaluate(world, term).is_none_or(|value| value == 0))
        {
            return None;
        }
        let (mut strides, mut loaded) = (Vec::with_capacity(sweep.accesses.len()), Vec::new());
        for access in &sweep.accesses {
            let (variable, step, in_bounds) = locate(world, &access.place, access.size)?;
            rounds = rounds.min(in_bounds);
            if access.is_reference {
                loaded.push(world.objects.get::<Ref>(variable));
            }
            if !self.is_filtered(access.check, || state_of(world, variable)) {
                strides.push(Stride {
                    kind: if access.is_write { AccessKind::Write } else { AccessKind::Read },
                    address: variable.address as u64,
                    width: Width::from_bytes(access.size.into())?,
                    step,
                    site: reporter.sites.in_frame(access.pc, world.threads.stack_mut()),
                });
            }
        }
        self.tracker.fasttrack.sweep(&mut strides, rounds as usize).then(|| {
            loaded.into_iter().for_each(|object| self.pass_read_barrier(world, reporter, object));
            rounds
        })
    }

    /// The same for all of a copy between arrays.
    pub(in crate::watchers) fn check_copy_ahead(
        &mut self,
        world: &mut World,
        reporter: &mut Reporter,
        copy: &ArrayCopy,
    ) -> bool {
        let ArrayCopy { check, from, to, count, width, of_references } = *copy;
        if !self.checks_ahead() || (count as u64) < FEWEST_ROUNDS || world.initializers.in_library() {
            return false;
        }
        let (site, size) = (reporter.sites.current(world.threads.stack_mut()), width.bytes() as usize);
        let (first, step) = if from.is_copied_backwards_to(to) { ((count - 1) * size, -1) } else { (0, 1) };
        let mut strides: Vec<_> = [(AccessKind::Read, from), (AccessKind::Write, to)]
            .into_iter()
            .filter(|&(_, array)| !self.is_filtered(check, || state_of(world, array)))
            .map(|(kind, array)| Stride { kind, address: (array.address + first) as u64, width, step, site })
            .collect();
        let is_checked = self.tracker.fasttrack.sweep(&mut strides, count);
        if is_checked && of_references {
            for index in 0..count {
                self.pass_read_barrier(world, reporter, world.objects.get(from.after(index * size)));
            }
        }
        is_checked
    }
}

fn rounds_to_end(world: &World, sweep: &Sweep) -> Option<u64> {
    let (low, high) = (line(world, &sweep.low)?, line(world, &sweep.high)?);
    let unwrapped = |line: Line| line.rounds_within(i32::MIN.into(), i32::MAX.into());
    let distance = Line { first: high.first - low.first, step: high.step - low.step };
    Some(distance.rounds_within(sweep.gap.into(), i64::MAX).min(unwrapped(low)).min(unwrapped(high)))
}

/// The variable of the first round, the step to the next, and for how many rounds that is in bounds.
/// `None` if the first round throws.
fn locate(world: &World, place: &Place, size: u8) -> Option<(Variable, i32, u64)> {
    Some(match place {
        Place::Static(field) => ((*field).into(), 0, u64::MAX),
        Place::Field(holder, field) => (Variable::field(object(world, holder)?, *field), 0, u64::MAX),
        Place::Element(array, index) => {
            let (array, index) = (object(world, array)?, line(world, index)?);
            let rounds = index.rounds_within(0, i64::from(world.objects.length_of(array)) - 1);
            let first = (rounds > 0).then_some(index.first as usize)?;
            (Variable::element(array, first, size.into()), index.step as i32, rounds)
        }
    })
}

fn line(world: &World, linear: &Linear) -> Option<Line> {
    Some(Line { first: evaluate(world, &linear.first)?.into(), step: evaluate(world, &linear.step)?.into() })
}

fn object(world: &World, term: &Term) -> Option<Ref> {
    Some(Ref(evaluate(world, term)? as u32)).filter(|object| !object.is_null())
}

fn evaluate(world: &World, term: &Term) -> Option<i32> {
    Some(match term {
        Term::Constant(number) => *number,
        Term::Register(register) => world.threads.stack().get(*register) as i32,
        Term::Sum(parts) => evaluate(world, &parts[0])?.wrapping_add(evaluate(world, &parts[1])?),
        Term::Product(parts) => evaluate(world, &parts[0])?.wrapping_mul(evaluate(world, &parts[1])?),
        Term::Length(array) => world.objects.length_of(object(world, array)?) as i32,
        Term::Load(place) => world.objects.get::<u32>(locate(world, place, 4)?.0) as i32,
    })
}
