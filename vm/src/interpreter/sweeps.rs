//! Runs the rounds of a loop that were checked ahead in the mode without a detector.

use super::{Bare, Inline, Pace, Trap};
use crate::machine::Machine;

/// How many entries of a loop are not tried after one that was too short, or raced.
const BACK_OFF: u8 = 31;

/// The most instructions that are checked ahead at once.
const MOST_STEPS: u64 = 1 << 20;

impl Machine<'_> {
    /// Whether to try checking ahead at this entry of a loop.
    #[inline(always)]
    pub(super) fn tries_sweep(&mut self, index: u32) -> bool {
        let pause = &mut self.tracker.sweep_pauses[index as usize];
        std::mem::replace(pause, pause.saturating_sub(1)) == 0 && self.tracker.sweeps
    }

    /// Executes the instruction that announces a sweep, and as many rounds as can be checked ahead.
    pub(crate) fn enter_sweep(&mut self, until: u64) -> Option<Trap> {
        self.stack.pc.0 += 1;
        self.steps += 1;
        let (index, start) = (self.program.sweep_at(self.stack.pc)?, self.steps);
        let trap = self.run_ahead(index, until);
        // A turn that is nearly over says nothing about the loop.
        if self.steps == start && until > start + 32 * self.program.sweeps[index].body.len() as u64 {
            self.tracker.sweep_pauses[index] = BACK_OFF;
        }
        trap
    }

    /// Does the same for a thread whose last turn ended in the middle of a sweep.
    pub(crate) fn resume_sweep(&mut self, until: u64) -> Option<Trap> {
        let index = self.program.sweep_at(self.stack.pc).filter(|_| self.tracker.sweeps)?;
        let head = self.program.sweeps[index].body.start;
        // With no budget, this stops at the first jump.
        match self.interpret_in::<Inline>(self.steps, Pace::Stride) {
            Trap::Budget if self.steps < until && self.stack.pc.0 == head => self.run_ahead(index, until),
            Trap::Budget if self.steps < until => None,
            trap => Some(trap),
        }
    }

    /// Returns a trap only if those rounds have used up the budget.
    fn run_ahead(&mut self, index: usize, until: u64) -> Option<Trap> {
        let sweep = &self.program.sweeps[index];
        let length = sweep.body.len() as u64;
        let most = until.saturating_sub(self.steps).min(MOST_STEPS).div_ceil(length);
        let end = self.steps + length * self.check_ahead(sweep, most)?;
        let trap = self.interpret_in::<Bare>(end, Pace::Stride);
        debug_assert_eq!((trap, self.steps, self.stack.pc.0), (Trap::Budget, end, sweep.body.start));
        (self.steps >= until).then_some(trap)
    }
}
