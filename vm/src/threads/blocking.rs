//! Blocking, waking, sleeping and interrupting.
//!
//! A thread that blocks stays at its instruction, and executes it again when it wakes.

use racevm_detector::ThreadId;
use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, Fault};

use crate::Moment;
use crate::check::{Location, Pending, Touch};
use crate::heap::Key;
use crate::machine::{Abrupt, Machine, Step};
use crate::sync::{Lock, Record};

/// In nanoseconds. `None` waits for ever.
pub(crate) type Timeout = Option<u64>;

/// A spurious wake-up comes within this many nanoseconds.
const SPURIOUS_WITHIN: u64 = 20_000;

/// What a thread waits for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wait {
    Monitor(Key<Lock>),
    Notification(Key<Lock>),
    /// A wake-up from the wait queue of an object, perhaps in order to take a library lock.
    Queue {
        of: Key<Record>,
        lock: Option<Key<Lock>>,
        shared: bool,
    },
    End(ThreadId),
    Initializer(ClassId),
    Sleep,
    /// `Thread.resume`.
    Resumption,
}

/// Why a wait ended, numbered as the library numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    Woken,
    TimedOut,
    Interrupted,
    Spurious,
}

#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    pub on: Wait,
    /// The program time at which the wait ends by itself.
    pub until: Option<u64>,
    /// That time is meant to come, as a sleep's is. Otherwise it is a timeout, which means failure.
    pub is_delay: bool,
    pub interruptible: bool,
    /// The wait may end for no reason.
    pub may_wake: bool,
    /// When the scheduler will end it for no reason.
    spurious_at: Option<u64>,
}

impl Waiting {
    pub fn forever(on: Wait) -> Waiting {
        Waiting { on, until: None, is_delay: false, interruptible: false, may_wake: false, spurious_at: None }
    }

    pub fn interruptible(on: Wait, until: Option<u64>) -> Waiting {
        Waiting { until, interruptible: true, is_delay: on == Wait::Sleep, ..Waiting::forever(on) }
    }

    fn alarm(&self) -> Option<u64> {
        self.spurious_at.or(self.until)
    }
}

impl Machine<'_> {
    pub(crate) fn deadline(&self, timeout: Timeout) -> Option<u64> {
        timeout.map(|nanos| self.now().saturating_add(nanos))
    }

    /// Blocks the current thread. The caller has put it into the queue from which it will be woken.
    pub(crate) fn block(&mut self, mut waiting: Waiting) -> Abrupt {
        // A strategy can park a thread that polls and sleeps, as it does one that only polls.
        if !(self.control.on && waiting.on == Wait::Sleep) {
            self.spin.note_effect();
        }
        if waiting.until.is_some() {
            self.touch(Location::CLOCK, if waiting.is_delay { Touch::Read } else { Touch::Write });
        }
        if waiting.may_wake && self.options.spurious_wakeups && !self.control.on && self.dice.one_in(2) {
            let at = self.now() + self.dice.below(SPURIOUS_WITHIN);
            waiting.spurious_at = waiting.until.is_none_or(|until| at < until).then_some(at);
        }
        self.threads[self.current].pending = match waiting.on {
            Wait::Monitor(monitor) | Wait::Notification(monitor) => Pending::Monitor(monitor),
            _ => Pending::Other,
        };
        self.suspend(self.current, waiting);
        Abrupt::Descheduled
    }

    pub(crate) fn suspend(&mut self, thread: ThreadId, waiting: Waiting) {
        self.threads.timers.extend(waiting.alarm().map(|alarm| (alarm, thread)));
        self.threads[thread].waiting = Some(waiting);
        self.narrate(|machine, show| match waiting {
            Waiting { on: Wait::Sleep, until: Some(until), .. } => {
                show(Moment::Sleeps(until - machine.now()))
            }
            _ => show(Moment::Blocks { thread, on: &machine.awaited(thread) }),
        });
        self.look_for_lock_cycle(thread);
    }

    /// Moves the end of a timed wait.
    pub(crate) fn postpone(&mut self, thread: ThreadId, nanos: u64) {
        if let Some(Waiting { until: Some(until), .. }) = &mut self.threads[thread].waiting {
            let before = std::mem::replace(until, until.saturating_add(nanos));
            self.threads.timers.remove(&(before, thread));
            self.threads.timers.insert((before.saturating_add(nanos), thread));
        }
    }

    /// Makes a blocked thread runnable. A caller that passes `Woken` has taken it out of its queue.
    pub(crate) fn wake(&mut self, thread: ThreadId, why: Wake) {
        let Some(waiting) = self.stop_waiting(thread) else { return };
        if why != Wake::Woken {
            self.leave_queue(thread, waiting.on);
        }
        // These simply try again, so they need not know why they woke.
        if !matches!(waiting.on, Wait::Monitor(_) | Wait::Initializer(_) | Wait::Resumption) {
            self.threads[thread].woken = Some(why);
        }
        self.threads.runnable.push_back(thread);
        self.narrate(|_, show| show(Moment::Wakes { thread, why }));
    }

    pub(crate) fn stop_waiting(&mut self, thread: ThreadId) -> Option<Waiting> {
        let waiting = self.threads[thread].waiting.take()?;
        // To a strategy, waiting for a monitor is only a step that cannot be chosen yet.
        if !(self.control.on && matches!(waiting.on, Wait::Monitor(_))) {
            self.spin.note_effect();
            self.note_enabled(thread);
            // An interrupt might have ended the wait instead.
            self.touch(Location::interrupt(self.threads[thread].object), Touch::Read);
        }
        if waiting.until.is_some() && !waiting.is_delay {
            self.touch(Location::CLOCK, Touch::Write);
        }
        if let Some(alarm) = waiting.alarm() {
            self.threads.timers.remove(&(alarm, thread));
        }
        Some(waiting)
    }

    fn leave_queue(&mut self, thread: ThreadId, wait: Wait) {
        let others = |other: &ThreadId| *other != thread;
        match wait {
            Wait::Notification(monitor) => {
                self.touch(Location::waiters(self.locks.table.owner(monitor)), Touch::Write);
                self.locks.table[monitor].waiters.retain(others);
            }
            Wait::Queue { of, .. } => {
                self.touch(Location::waiters(self.records.owner(of)), Touch::Write);
                self.records[of].queue.retain(others);
            }
            Wait::End(awaited) => {
                self.touch(Location::life(self.threads[awaited].object), Touch::Read);
                self.threads[awaited].joiners.retain(others);
            }
            Wait::Monitor(_) | Wait::Initializer(_) | Wait::Sleep | Wait::Resumption => {}
        }
    }

    /// Ends the waits whose time has come.
    pub(crate) fn fire_timers(&mut self) {
        while let Some(&(alarm, thread)) = self.threads.timers.first()
            && alarm <= self.now()
        {
            let spurious = self.threads[thread].waiting.is_some_and(|waiting| waiting.spurious_at.is_some());
            self.wake(thread, if spurious { Wake::Spurious } else { Wake::TimedOut });
        }
    }

    /// Why the current instruction's wait ended, or `None` if it has not waited yet.
    pub(crate) fn take_wake(&mut self) -> Option<Wake> {
        self.threads[self.current].woken.take()
    }

    pub(crate) fn sleep(&mut self, nanos: u64) -> Step {
        let woken = self.take_wake();
        self.fail_if_interrupted(Some("sleep interrupted"))?;
        if woken.is_some() {
            return Ok(());
        }
        self.threads[self.current].has_slept = true;
        Err(self.block(Waiting::interruptible(Wait::Sleep, self.deadline(Some(nanos)))))
    }

    pub(crate) fn interrupt(&mut self, object: Ref) {
        self.spin.note_effect();
        let record = self.record_of(object);
        self.touch(Location::interrupt(object), Touch::Write);
        self.records[record].interrupted = true;
        self.records[record].interrupt_clock =
            self.release_into(self.records[record].interrupt_clock, object);
        if let Some(thread) = self.records[record].thread
            && self
                .threads
                .get(thread)
                .and_then(|thread| thread.waiting)
                .is_some_and(|wait| wait.interruptible)
        {
            self.wake(thread, Wake::Interrupted);
        }
    }

    /// Seeing the flag set orders the interrupt before what follows.
    pub(crate) fn is_interrupted(&mut self, object: Ref, clear: bool) -> bool {
        self.touch(Location::interrupt(object), Touch::Read);
        let Some(record) = self.existing_record(object).filter(|&record| self.records[record].interrupted)
        else {
            return false;
        };
        self.acquire_from(self.records[record].interrupt_clock);
        if clear {
            self.spin.note_effect();
            self.touch(Location::interrupt(object), Touch::Write);
            self.records[record].interrupted = false;
        }
        true
    }

    /// Looks at the current thread's flag without ordering anything.
    pub(crate) fn interrupt_is_pending(&mut self) -> bool {
        let object = self.threads[self.current].object;
        self.touch(Location::interrupt(object), Touch::Read);
        self.has_interrupt(object)
    }

    pub(crate) fn has_interrupt(&self, object: Ref) -> bool {
        self.existing_record(object).is_some_and(|record| self.records[record].interrupted)
    }

    pub(crate) fn fail_if_interrupted(&mut self, message: Option<&str>) -> Step {
        if self.is_interrupted(self.threads[self.current].object, true) {
            return Err(Abrupt::Fault(Fault::Interrupted, message.map(String::from)));
        }
        Ok(())
    }
}
