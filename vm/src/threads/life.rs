//! Starting, switching, ending and joining threads.

use racevm_detector::{Event, ThreadId};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{Fault, MethodId, Reg};

use super::{Thread, Timeout, Wait, Waiting, Wake};
use crate::check::{Gap, Location, Touch};
use crate::exceptions::MAX_TRACE;
use crate::interpreter::Value;
use crate::machine::{Abrupt, Machine, Step};
use crate::stack::CallStack;
use crate::{End, Stack};

const MAX_LIVE_THREADS: usize = 16_000;

/// A history may name any thread that ever ran, so each keeps a name, and may keep a clock slot.
const MAX_STARTED_THREADS: u32 = 1 << 20;

/// In registers. An ended thread's stack is kept for the next, but no longer counts towards the limit.
const LARGEST_SPARE_STACK: usize = 1 << 12;

/// The program time that starting a thread takes, in nanoseconds: about what it takes in Java.
const START_TIME: u64 = 50_000;

/// The constants of `Thread.State`, in order.
#[derive(Clone, Copy)]
pub(crate) enum State {
    New,
    Runnable,
    Blocked,
    Waiting,
    TimedWaiting,
    Terminated,
}

impl Machine<'_> {
    pub(crate) fn start_main_thread(&mut self) {
        let previous = std::mem::take(&mut self.stack);
        self.threads.spare_stacks.push(previous);
        self.current = self.create_thread(self.program.runtime.main, Ref::NULL, "main".into(), false);
        self.threads.runnable.clear();
        self.stack = self.threads[self.current].parked_stack.take().unwrap_or_default();
        self.note_switch();
    }

    /// Makes `object` the `Thread` of the current thread, which the VM started without one.
    pub(crate) fn adopt(&mut self, object: Ref, name: String) {
        let record = self.record_of(object);
        self.records[record].thread = Some(self.current);
        self.threads[self.current].object = object;
        self.threads.rename(self.current, name);
    }

    pub(crate) fn start_thread(&mut self, object: Ref, name: String, daemon: bool) -> Step {
        if self.threads.live.len() >= MAX_LIVE_THREADS {
            let message = format!("unable to create native thread: {MAX_LIVE_THREADS} are alive");
            return Err(Abrupt::Fault(Fault::OutOfMemory, Some(message)));
        }
        if self.threads.started() > MAX_STARTED_THREADS {
            return Err(Abrupt::End(End::ThreadLimit));
        }
        let thread = self.create_thread(self.program.runtime.thread, object, name, daemon);
        let record = self.record_of(object);
        self.records[record].thread = Some(thread);
        self.touch(Location::life(object), Touch::Write);
        self.note_start(thread, object);
        self.clock.skip(START_TIME);
        self.switch_soon |= self.dice.one_in(3);
        Ok(())
    }

    fn create_thread(&mut self, method: MethodId, object: Ref, name: String, daemon: bool) -> ThreadId {
        self.spin.note_effect();
        let id = ThreadId(self.threads.started());
        self.touch(Location::WORLD, Touch::Write);
        self.note_enabled(id);
        let threads = &mut self.threads;
        let mut stack = threads.spare_stacks.pop().unwrap_or_default();
        stack.restart(self.program[method].entry(), self.largest_frame);
        stack.set(Reg(0), object.into_register());
        threads.registers += stack.size();
        threads.slots.push(Some(Box::new(Thread {
            object,
            daemon,
            parked_stack: Some(stack),
            ..Thread::default()
        })));
        threads.names.push(name.into());
        threads.live.push(id);
        threads.runnable.push_back(id);
        threads.non_daemons += usize::from(!daemon);
        id
    }

    /// Makes `next` the current thread. The caller has taken it out of the runnable ones.
    pub(crate) fn switch_to(&mut self, next: ThreadId) {
        let Some(stack) = self.threads[next].parked_stack.take() else { return };
        let previous = std::mem::replace(&mut self.stack, stack);
        match self.threads.get_mut(self.current) {
            Some(thread) => thread.parked_stack = Some(previous),
            None if previous.size() > LARGEST_SPARE_STACK => {}
            None => self.threads.spare_stacks.push(previous),
        }
        self.current = next;
        self.note_switch();
    }

    pub(crate) fn end_thread(&mut self) -> Abrupt {
        let id = self.current;
        self.spin.note_effect();
        if !self.threads[id].daemon {
            self.threads.non_daemons -= 1;
            self.prepare_shutdown();
        }
        for joiner in std::mem::take(&mut self.threads[id].joiners) {
            self.wake(joiner, Wake::Woken);
        }
        self.touch(Location::life(self.threads[id].object), Touch::Write);
        self.notify_thread_end(self.threads[id].object);
        if self.program.natives.iter().any(|native| native.name == "acquireEnds") {
            self.threads.ends_clock = self.release_into(self.threads.ends_clock, Ref::NULL);
        }
        self.emit(Event::End);

        let threads = &mut self.threads;
        threads.slots[id.0 as usize] = None;
        threads.live.retain(|&live| live != id);
        threads.registers -= self.stack.size();
        if threads.non_daemons == 0 { Abrupt::End(End::Finished) } else { Abrupt::Descheduled }
    }

    /// Shutdown hooks run in one more thread, which is ordered after all that kept the program alive.
    fn prepare_shutdown(&mut self) {
        let Some((method, has_hooks)) = self.program.runtime.shutdown else { return };
        self.touch(Location::EVERYTHING, Touch::Write);
        self.tracker.shutdown_clock = self.release_into(self.tracker.shutdown_clock, Ref::NULL);
        let has_hooks = self.heap.memory().get::<u32>(offset::STATICS + has_hooks.0 as usize) != 0;
        if self.threads.non_daemons == 0
            && has_hooks
            && !std::mem::replace(&mut self.threads.shutting_down, true)
        {
            self.acquire_from(self.tracker.shutdown_clock);
            let thread = self.create_thread(method, Ref::NULL, "DestroyJavaVM".into(), false);
            self.note_start(thread, Ref::NULL);
        }
    }

    /// The thread of a `Thread` object, once it has been started.
    pub(crate) fn thread_of(&self, object: Ref) -> Option<ThreadId> {
        self.records[self.existing_record(object)?].thread
    }

    /// The thread if it is alive. Finding that it has ended orders that end before what follows.
    pub(crate) fn observe_alive(&mut self, object: Ref) -> Option<ThreadId> {
        self.touch(Location::life(object), Touch::Read);
        self.order_after_end(object)
    }

    fn order_after_end(&mut self, object: Ref) -> Option<ThreadId> {
        let thread = self.thread_of(object)?;
        if self.threads.get(thread).is_none() {
            self.emit(Event::Join { child: thread });
            return None;
        }
        Some(thread)
    }

    /// Any step may block or wake the thread, so looking at its state commutes with none.
    pub(crate) fn observe_state(&mut self, object: Ref) -> State {
        self.touch(Location::EVERYTHING, Touch::Write);
        self.observe_alive(object);
        let state = self.state_of(object);
        if !matches!(state, State::New | State::Terminated) && self.thread_of(object) != Some(self.current) {
            self.note_gap(Gap::ThreadState);
        }
        state
    }

    pub(crate) fn state_of(&self, object: Ref) -> State {
        let Some(thread) = self.thread_of(object) else { return State::New };
        let Some(thread) = self.threads.get(thread) else { return State::Terminated };
        match thread.waiting {
            None | Some(Waiting { on: Wait::Initializer(_) | Wait::Resumption, .. }) => State::Runnable,
            Some(Waiting { on: Wait::Monitor(_), .. }) => State::Blocked,
            Some(Waiting { until: None, .. }) => State::Waiting,
            Some(_) => State::TimedWaiting,
        }
    }

    pub(crate) fn join(&mut self, object: Ref, timeout: Timeout) -> Step {
        if self.owned_monitor(object).is_some() || self.threads[self.current].monitor_depth.is_some() {
            return self.join_inside_monitor(object, timeout);
        }
        let woken = self.take_wake();
        if woken == Some(Wake::Interrupted) {
            self.fail_if_interrupted(None)?;
        }
        // A plain join comes to the same whether the thread ends before it or while it waits.
        match self.thread_of(object) {
            Some(thread) if timeout.is_none() && !self.interrupt_is_pending() => {
                if self.threads.get(thread).is_none() {
                    self.note_joined(thread);
                }
            }
            _ => self.touch(Location::life(object), Touch::Read),
        }
        match self.order_after_end(object) {
            Some(thread) if woken.is_none() => {
                self.fail_if_interrupted(None)?;
                self.threads[thread].joiners.push(self.current);
                Err(self.block(Waiting::interruptible(Wait::End(thread), self.deadline(timeout))))
            }
            _ => Ok(()),
        }
    }

    /// Java's `join` is a `wait` on the `Thread` object, so it gives up that object's monitor.
    fn join_inside_monitor(&mut self, object: Ref, timeout: Timeout) -> Step {
        let resumed = self.threads[self.current].monitor_depth.is_some();
        if resumed {
            self.monitor_wait(object, timeout)?;
        }
        if self.observe_alive(object).is_none() || (resumed && timeout.is_some()) {
            return Ok(());
        }
        self.monitor_wait(object, timeout)
    }

    pub(crate) fn call_stack(&self, thread: ThreadId) -> &CallStack {
        self.threads[thread].parked_stack.as_ref().unwrap_or(&self.stack)
    }

    pub(crate) fn stack_of(&self, thread: ThreadId) -> Stack {
        self.call_stack(thread).positions().take(MAX_TRACE).collect()
    }
}
