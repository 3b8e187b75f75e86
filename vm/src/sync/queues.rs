//! The wait queues and the edges from which the library builds `java.util.concurrent`.

use std::collections::VecDeque;

use racevm_detector::{Event, ThreadId};
use racevm_gc::Ref;

use crate::check::{Location, Touch};
use crate::detection::Route;
use crate::machine::{Machine, Step};
use crate::threads::{Timeout, Wait, Waiting, Wake};

// The flags of `Vm.await`.
const INTERRUPTIBLE: u32 = 1;
const DELAY: u32 = 2;
const MAY_WAKE: u32 = 4;
const SHARED: u32 = 8;

impl Machine<'_> {
    pub(crate) fn await_in(
        &mut self,
        queue: Ref,
        lock: Option<Ref>,
        timeout: Timeout,
        flags: u32,
    ) -> Step<Wake> {
        if let Some(why) = self.take_wake() {
            return Ok(why);
        }
        let has = |flag: u32| flags & flag != 0;
        if has(INTERRUPTIBLE) && self.interrupt_is_pending() {
            return Ok(Wake::Interrupted);
        }
        self.touch(Location::waiters(queue), Touch::Write);
        let of = self.record_of(queue);
        self.records[of].queue.push_back(self.current);
        let lock = lock.map(|lock| self.library_lock(lock));
        let mut waiting = Waiting::forever(Wait::Queue { of, lock, shared: has(SHARED) });
        waiting.until = self.deadline(timeout);
        (waiting.interruptible, waiting.is_delay, waiting.may_wake) =
            (has(INTERRUPTIBLE), has(DELAY), has(MAY_WAKE));
        Err(self.block(waiting))
    }

    pub(crate) fn queue_of(&self, object: Ref) -> &VecDeque<ThreadId> {
        static EMPTY: VecDeque<ThreadId> = VecDeque::new();
        self.existing_record(object).map_or(&EMPTY, |record| &self.records[record].queue)
    }

    pub(crate) fn observe_queue(&mut self, object: Ref) -> &VecDeque<ThreadId> {
        self.touch(Location::waiters(object), Touch::Read);
        self.queue_of(object)
    }

    pub(crate) fn wake_first(&mut self, queue: Ref) -> Option<ThreadId> {
        self.observe_queue(queue);
        let record = self.existing_record(queue)?;
        let thread = self.records[record].queue.pop_front()?;
        self.touch(Location::waiters(queue), Touch::Write);
        self.wake(thread, Wake::Woken);
        self.switch_soon |= self.dice.one_in(4);
        Some(thread)
    }

    pub(crate) fn release_object(&mut self, object: Ref) {
        // The record weighs on the heap, and in a check it must do so with an observer and without.
        if self.tracker.route != Route::Off || self.control.on {
            let record = self.record_of(object);
            self.records[record].clock = self.release_into(self.records[record].clock, object);
        }
    }

    pub(crate) fn acquire_object(&mut self, object: Ref) {
        self.acquire_from(self.existing_record(object).and_then(|record| self.records[record].clock));
    }

    pub(crate) fn pass_barrier(&mut self, queue: Ref) {
        let threads = self.queue_of(queue).iter().copied().chain([self.current]).collect();
        self.emit(Event::Barrier { threads });
    }
}
