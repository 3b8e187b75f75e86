//! Java's monitors: `synchronized`, `wait` and `notify`.

use racevm_detector::ThreadId;
use racevm_gc::Ref;
use racevm_lang::bytecode::{Fault, Pc};

use super::Lock;
use crate::Moment;
use crate::check::{Location, Touch};
use crate::heap::Key;
use crate::machine::{Abrupt, Machine, Step};
use crate::threads::{Timeout, Wait, Waiting, Wake};

impl Machine<'_> {
    #[inline]
    fn existing_monitor(&self, object: Ref) -> Option<Key<Lock>> {
        self.records[self.existing_record(object)?].monitor
    }

    #[inline(always)]
    pub(crate) fn monitor_of(&mut self, object: Ref) -> Key<Lock> {
        self.existing_monitor(object).unwrap_or_else(|| self.new_monitor(object))
    }

    #[cold]
    fn new_monitor(&mut self, object: Ref) -> Key<Lock> {
        let (record, monitor) = (self.record_of(object), self.new_lock(object));
        *self.records[record].monitor.insert(monitor)
    }

    /// The object's monitor, if the current thread owns it.
    #[inline]
    pub(crate) fn owned_monitor(&self, object: Ref) -> Option<Key<Lock>> {
        self.existing_monitor(object).filter(|&monitor| self.locks.table[monitor].owner == Some(self.current))
    }

    fn require_owner(&self, object: Ref) -> Step<Key<Lock>> {
        let not_owner =
            || Abrupt::Fault(Fault::IllegalMonitorState, Some("current thread is not owner".into()));
        self.owned_monitor(object).ok_or_else(not_owner)
    }

    /// Enters the monitor, unless another thread owns it.
    #[inline(never)]
    pub(crate) fn enter_uncontended(&mut self, object: Ref, pc: Pc) -> bool {
        let monitor = self.monitor_of(object);
        match self.locks.table[monitor].owner {
            None => {
                self.touch(Location::monitor(object), Touch::Enter);
                self.note_monitor_word(object);
                self.take_lock(monitor, false, pc);
            }
            Some(owner) if owner != self.current => return false,
            Some(_) => {}
        }
        self.set_depth(monitor, self.locks.table[monitor].depth + 1);
        true
    }

    pub(crate) fn enter_monitor(&mut self, object: Ref) -> Step {
        if self.enter_uncontended(object, self.stack.pc) {
            return Ok(());
        }
        let monitor = self.monitor_of(object);
        self.locks.table[monitor].entrants.push(self.current);
        Err(self.block(Waiting::forever(Wait::Monitor(monitor))))
    }

    /// Exits the monitor, unless somebody would have to be woken.
    #[inline(never)]
    pub(crate) fn exit_uncontended(&mut self, object: Ref) -> bool {
        let Some(monitor) = self.owned_monitor(object) else { return false };
        let lock = &self.locks.table[monitor];
        match lock.depth {
            1 if lock.entrants.is_empty() => self.vacate(monitor),
            1 => return false,
            depth => self.set_depth(monitor, depth - 1),
        }
        true
    }

    pub(crate) fn exit_monitor(&mut self, object: Ref) -> Step {
        if !self.exit_uncontended(object) {
            let monitor = self.require_owner(object)?;
            self.vacate(monitor);
            self.admit_entrant(monitor);
            // Otherwise a thread that locks in a loop would starve the others.
            self.switch_soon |= self.dice.one_in(2);
        }
        Ok(())
    }

    #[inline(always)]
    fn vacate(&mut self, monitor: Key<Lock>) {
        self.touch(Location::monitor(self.locks.table.owner(monitor)), Touch::Exit);
        self.set_depth(monitor, 0);
        self.drop_lock(monitor, false);
    }

    #[inline]
    fn set_depth(&mut self, monitor: Key<Lock>, depth: u32) {
        let lock = &mut self.locks.table[monitor];
        self.spin.note_change(!lock.id, lock.depth.into(), depth.into());
        lock.depth = depth;
    }

    /// Wakes one of those who wait to enter. Another thread may still get in before it.
    fn admit_entrant(&mut self, monitor: Key<Lock>) {
        let entrants = &mut self.locks.table[monitor].entrants;
        if self.control.on {
            // The strategy chooses among them.
            while let Some(entrant) = self.locks.table[monitor].entrants.pop() {
                self.wake(entrant, Wake::Woken);
            }
        } else if !entrants.is_empty() {
            let entrant = entrants.swap_remove(self.dice.index(entrants.len()));
            self.wake(entrant, Wake::Woken);
        }
    }

    pub(crate) fn monitor_wait(&mut self, object: Ref, timeout: Timeout) -> Step {
        let Some(depth) = self.threads[self.current].monitor_depth else {
            return self.begin_wait(object, timeout);
        };
        self.enter_monitor(object)?;
        let monitor = self.monitor_of(object);
        self.set_depth(monitor, depth);
        self.threads[self.current].monitor_depth = None;
        // A thread that was notified first returns normally, so that no notification is lost.
        if self.take_wake() == Some(Wake::Woken) { Ok(()) } else { self.fail_if_interrupted(None) }
    }

    fn begin_wait(&mut self, object: Ref, timeout: Timeout) -> Step {
        let monitor = self.require_owner(object)?;
        self.fail_if_interrupted(None)?;
        self.threads[self.current].monitor_depth = Some(self.locks.table[monitor].depth);
        self.vacate(monitor);
        self.admit_entrant(monitor);
        self.touch(Location::waiters(object), Touch::Write);
        self.locks.table[monitor].waiters.push(self.current);
        let mut waiting = Waiting::interruptible(Wait::Notification(monitor), self.deadline(timeout));
        waiting.may_wake = true;
        Err(self.block(waiting))
    }

    pub(crate) fn monitor_notify(&mut self, object: Ref, all: bool) -> Step {
        let monitor = self.require_owner(object)?;
        let count = self.locks.table[monitor].waiters.len();
        let chosen = match count {
            _ if all || count < 2 => 0..count,
            _ => self.choose_waiter(count).map(|index| index..index + 1)?,
        };
        self.touch(Location::waiters(object), Touch::Write);
        let woken: Vec<_> = self.locks.table[monitor].waiters.drain(chosen).collect();
        self.narrate(|machine, show| {
            show(Moment::Notifies { monitor: &machine.describe_lock(monitor, false), woken: &woken })
        });
        for waiter in woken {
            self.move_to_entrants(waiter, monitor);
        }
        Ok(())
    }

    fn choose_waiter(&mut self, count: usize) -> Step<usize> {
        self.switch_point_in_runtime()?;
        Ok(if self.control.on { self.control.variant as usize } else { self.dice.index(count) })
    }

    fn move_to_entrants(&mut self, waiter: ThreadId, monitor: Key<Lock>) {
        self.stop_waiting(waiter);
        let thread = &mut self.threads[waiter];
        (thread.waiting, thread.woken) = (Some(Waiting::forever(Wait::Monitor(monitor))), Some(Wake::Woken));
        self.locks.table[monitor].entrants.push(waiter);
    }

    /// A thread cannot end while another is in the monitor of its `Thread` object, so whoever finds it alive
    /// there is sure to be notified. It only waits for the monitor, since entering would be an edge.
    pub(crate) fn await_own_monitor(&mut self) -> Step {
        let object = self.threads[self.current].object;
        let Some(monitor) = (!object.is_null()).then(|| self.existing_monitor(object)).flatten() else {
            return Ok(());
        };
        self.touch(Location::monitor(object), Touch::Read);
        if self.locks.table[monitor].owner.is_some() {
            return self.enter_monitor(object);
        }
        self.admit_entrant(monitor);
        Ok(())
    }

    /// A thread that ends notifies all who wait on its `Thread` object.
    pub(crate) fn notify_thread_end(&mut self, object: Ref) {
        self.touch(Location::waiters(object), Touch::Write);
        let Some(monitor) = self.existing_monitor(object) else { return };
        for waiter in std::mem::take(&mut self.locks.table[monitor].waiters) {
            self.wake(waiter, Wake::Woken);
        }
    }
}
