//! Recognising a spin loop, with no help from its source.
//!
//! A thread spins if it jumps back to where it has been, with the same live registers, and memory
//! is as it was then. It will then go round for ever, unless another thread or the clock changes
//! what it reads. Writes that cancel out do not count, so a loop that takes and drops a lock spins too.

use racevm_detector::ThreadId;
use racevm_lang::bytecode::Pc;

use super::scramble;
use crate::End;
use crate::machine::Machine;

/// The most loop heads that one round of a spin may pass.
const REMEMBERED: usize = 128;

/// After a loop that is too long to be a spin, the watch sits out this many backward jumps.
const REST: u32 = 2048;

#[derive(Default)]
pub(crate) struct SpinWatch {
    active: bool,
    /// The sum of a hash of each changed variable's value, less that of its value when the watch began.
    memory: u64,
    /// Things done that cannot cancel out: output, allocation, waking a thread.
    effects: u32,
    read_clock: bool,
    /// The states that the thread has been in since its last effect, each with its call depth.
    seen: Vec<(usize, u64)>,
    resting: u32,
}

/// What a thread did while it was watched.
pub(crate) struct Watched {
    pub changed_something: bool,
    pub read_clock: bool,
}

impl SpinWatch {
    #[inline]
    pub fn note_change(&mut self, variable: u64, old: u64, new: u64) {
        if self.active {
            self.memory =
                self.memory.wrapping_add(scramble(variable, new)).wrapping_sub(scramble(variable, old));
        }
    }

    #[inline]
    pub fn note_effect(&mut self) {
        self.effects = self.effects.saturating_add(1);
        self.seen.clear();
    }

    pub fn note_clock_read(&mut self) {
        self.read_clock = true;
    }

    /// The thread has returned to this depth, so the states of deeper frames cannot come again.
    #[inline]
    pub fn note_depth(&mut self, depth: usize) {
        while self.seen.last().is_some_and(|&(deeper, _)| deeper > depth) {
            self.seen.pop();
        }
    }

    /// Whether the thread has passed the head of a loop since its last effect.
    #[inline]
    pub fn is_in_loop(&self) -> bool {
        !self.seen.is_empty()
    }

    pub fn has_read_clock(&self) -> bool {
        self.read_clock
    }

    /// Turns the watch on, keeping what it has seen.
    pub fn keep_watching(&mut self) {
        self.active = true;
    }

    /// What the thread has seen no longer holds.
    pub fn forget(&mut self) {
        self.seen.clear();
        self.read_clock = false;
    }

    pub fn give_up(&mut self) {
        self.forget();
        self.resting = REST;
    }

    pub fn is_active(&self) -> bool {
        self.active
    }

    pub fn stop(&mut self) -> Watched {
        self.active = false;
        Watched { changed_something: self.effects > 0 || self.memory != 0, read_clock: self.read_clock }
    }
}

impl Machine<'_> {
    /// Starts to watch the current thread. Only stepping shows the watch what it needs.
    pub(crate) fn watch_for_spin(&mut self) {
        let spin = &mut self.spin;
        (spin.active, spin.memory, spin.effects, spin.resting) = (true, 0, 0, 0);
        spin.forget();
        self.closes_spin(self.stack.pc);
    }

    /// Whether the thread, now at `pc`, has been in this very state before.
    #[inline]
    pub(crate) fn closes_spin(&mut self, pc: Pc) -> bool {
        self.spin.active && self.has_been_at(pc)
    }

    fn has_been_at(&mut self, pc: Pc) -> bool {
        self.stack.pc = pc;
        if self.spin.resting > 0 {
            self.spin.resting -= 1;
            return false;
        }
        if !self.may_preempt() {
            return false;
        }
        let live = self.program.liveness(self.program.method_at(pc)).live(pc);
        let hash = live
            .fold(scramble(pc.0.into(), self.spin.memory), |hash, live| scramble(hash, self.stack.get(live)));
        let state = (self.stack.callers.len(), hash);
        let again = self.spin.seen.contains(&state);
        match self.spin.seen.len() {
            _ if again => {}
            REMEMBERED => self.spin.give_up(),
            _ => self.spin.seen.push(state),
        }
        again
    }

    /// The end of an execution in which these threads spin, and nothing else can happen.
    pub(crate) fn endless_spin(&self, spinners: impl IntoIterator<Item = ThreadId>) -> End {
        End::Spinning(
            spinners
                .into_iter()
                .map(|thread| (self.threads.name(thread).into(), self.stack_of(thread)))
                .collect(),
        )
    }
}
