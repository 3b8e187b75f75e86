//! The register interpreter.
//!
//! The loop runs one thread until its budget ends or it meets something rare: an exception, a
//! collection, a native method, a lock that is taken. It leaves those to the rest of the VM as a [`Trap`].

mod control;
mod cursor;
mod dispatch;
mod memory;
mod sweeps;
mod value;

use racevm_gc::Ref;

use self::cursor::Cursor;
pub(crate) use self::value::Value;
use crate::detection::Route;
use crate::machine::Machine;

/// Why the loop stopped. The instruction at the thread's position has not been executed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trap {
    /// The budget is spent.
    Budget,
    /// The instruction needs the rest of the VM.
    Runtime,
    StackFull,
    NullPointer,
    DivisionByZero,
    OutOfBounds,
    BadCast,
    BadStore,
    /// The access would race, and the user wants it not to happen.
    Race,
    /// The thread has come back to a state that it has been in.
    Spinning,
    /// The thread has been stopped or suspended.
    Signal,
    /// A strategy chooses who goes on.
    SwitchPoint,
    /// A loop follows that may be checked ahead.
    Sweep,
}

/// Where the loop looks at its budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pace {
    /// At jumps and calls, which costs next to nothing.
    Stride,
    /// Before each instruction outside system code, so that a thread can be preempted anywhere.
    Step,
}

/// The loop is compiled once for each mode, so that none pays for what another needs.
trait Mode {
    /// FastTrack and the escape filter are called directly, with their fast paths inlined.
    const INLINE: bool = false;
    /// Every access, jump and return is shown to whoever wants to see it.
    const WATCHED: bool = false;
}

struct Bare;
struct Inline;
struct Watched;

impl Mode for Bare {}

impl Mode for Inline {
    const INLINE: bool = true;
}

impl Mode for Watched {
    const WATCHED: bool = true;
}

impl Machine<'_> {
    /// Runs the current thread until the step count reaches `until`, or something else traps.
    /// Where it stops does not depend on the mode, so neither does the schedule.
    pub(crate) fn interpret(&mut self, until: u64, pace: Pace) -> Trap {
        match (pace, self.tracker.route) {
            (Pace::Stride, Route::Off) => self.interpret_in::<Bare>(until, pace),
            (Pace::Stride, Route::Direct) => self.interpret_in::<Inline>(until, pace),
            _ => self.interpret_in::<Watched>(until, pace),
        }
    }

    #[inline(never)]
    fn interpret_in<M: Mode>(&mut self, until: u64, pace: Pace) -> Trap {
        const LONGEST: i64 = 1 << 26;
        let start = self.steps;
        let budget = (until as i64 - start as i64).clamp(0, LONGEST) as i32;
        let mut at = Cursor::new(self, budget);
        let steps_at = |at: &Cursor| start + (budget as isize - at.budget()) as u64;
        let Err(trap) = self.dispatch::<M>(&mut at, |machine, at| {
            (machine.stack.pc, machine.steps) = (at.pc(), steps_at(at));
            pace == Pace::Step && at.out_of_budget() && machine.may_preempt()
        });
        (self.stack.pc, self.steps) = (at.pc(), steps_at(&at));
        trap
    }
}

#[inline(always)]
fn non_null(object: Ref) -> Result<Ref, Trap> {
    if object.is_null() { Err(cold(Trap::NullPointer)) } else { Ok(object) }
}

/// Keeps a rare way out of the loop from crowding the common one.
#[cold]
#[inline(always)]
fn cold(trap: Trap) -> Trap {
    trap
}
