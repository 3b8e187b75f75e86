//! `Thread.stop` and `Thread.suspend`, which take effect in the program's own code only.

use racevm_detector::ThreadId;
use racevm_gc::Ref;
use racevm_lang::bytecode::{Fault, Instr, Role};

use super::{Wait, Waiting, Wake};
use crate::check::{Location, Touch};
use crate::interpreter::{Pace, Trap};
use crate::machine::{Abrupt, Machine};

/// What another thread has asked of a thread.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Signal {
    Stop,
    Suspend,
}

impl Machine<'_> {
    /// The interrupt brings the thread out of any wait, by the way that leaves the library in order.
    pub(crate) fn stop(&mut self, object: Ref) {
        self.set_suspended(object, false);
        let Some(thread) = self.signalled(object) else { return };
        self.threads[thread].signal = Some(Signal::Stop);
        self.interrupt(object);
    }

    pub(crate) fn set_suspended(&mut self, object: Ref, suspended: bool) {
        let Some(id) = self.signalled(object) else { return };
        let thread = &mut self.threads[id];
        if thread.signal != Some(Signal::Stop) {
            thread.signal = suspended.then_some(Signal::Suspend);
        }
        if !suspended && thread.waiting.is_some_and(|waiting| waiting.on == Wait::Resumption) {
            self.wake(id, Wake::Woken);
        }
    }

    /// A signal can strike any step of the thread, so it commutes with none.
    fn signalled(&mut self, object: Ref) -> Option<ThreadId> {
        self.spin.note_effect();
        self.touch(Location::EVERYTHING, Touch::Write);
        self.thread_of(object).filter(|&thread| self.threads.get(thread).is_some())
    }

    /// Runs a thread that has a signal step by step, until it can obey.
    #[cold]
    pub(crate) fn interpret_signalled(&mut self, until: u64) -> Trap {
        while !self.can_obey() {
            match self.interpret(self.steps + 1, Pace::Step) {
                Trap::Budget if self.steps < until => {}
                trap => return trap,
            }
        }
        Trap::Signal
    }

    /// Calls and the ends of loops never lie between a monitor and the handler that exits it.
    fn can_obey(&self) -> bool {
        let pc = self.stack.pc;
        let is_call = matches!(
            self.program.code[pc.0 as usize],
            Instr::Call(..) | Instr::CallOn(..) | Instr::CallVirtual(..)
        );
        self.is_in_program()
            && (self.threads[self.current].signal == Some(Signal::Suspend)
                || is_call
                || self.program.successors(pc).any(|next| next.0 <= pc.0))
    }

    fn is_in_program(&self) -> bool {
        self.role_at(self.stack.pc) == Role::Program && self.may_preempt()
    }

    pub(crate) fn obey_signal(&mut self) -> Abrupt {
        self.take_stop().unwrap_or_else(|| self.block(Waiting::forever(Wait::Resumption)))
    }

    /// The `ThreadDeath` that is due here, if one is.
    pub(crate) fn take_stop(&mut self) -> Option<Abrupt> {
        let is_due = self.threads[self.current].signal == Some(Signal::Stop) && self.is_in_program();
        self.threads[self.current].signal.take_if(|_| is_due).map(|_| Fault::ThreadDeath.into())
    }
}
