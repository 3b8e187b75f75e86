//! Natives with which one thread stops another, or finds out what it waits for.

use racevm_gc::Ref;

use super::Body;
use crate::check::{Gap, Location, Touch};
use crate::heap::Key;
use crate::machine::Machine;
use crate::sync::Lock;
use crate::threads::Wait;

pub(super) fn bind(name: &str) -> Option<Body> {
    Some(match name {
        "stop" => runtime!(|vm, thread: Ref| vm.stop(thread)),
        "setSuspended" => runtime!(|vm, thread: Ref, suspended: bool| vm.set_suspended(thread, suspended)),
        "acquireEnds" => runtime!(|vm| vm.acquire_from(vm.threads.ends_clock)),
        "awaitsNotification" => {
            runtime!(|vm, thread: Ref| matches!(vm.observe_wait(thread), Some(Wait::Notification(_))))
        }
        "awaitedLock" => runtime!(|vm, thread: Ref| {
            let object = vm.awaited_lock(thread).map_or(Ref::NULL, |lock| vm.locks.table.owner(lock));
            vm.pass_read_barrier(object);
            object
        }),
        "awaitedLockOwner" => runtime!(|vm, thread: Ref| {
            let owner = vm.awaited_lock(thread).and_then(|lock| vm.threads.get(vm.locks.table[lock].owner?));
            let object = owner.map_or(Ref::NULL, |owner| owner.object);
            vm.pass_read_barrier(object);
            object
        }),
        _ => return None,
    })
}

impl Machine<'_> {
    /// Any step may block or wake the thread, so looking at it commutes with none.
    fn observe_wait(&mut self, object: Ref) -> Option<Wait> {
        self.note_gap(Gap::ThreadState);
        self.touch(Location::EVERYTHING, Touch::Write);
        Some(self.threads.get(self.thread_of(object)?)?.waiting?.on)
    }

    fn awaited_lock(&mut self, thread: Ref) -> Option<Key<Lock>> {
        match self.observe_wait(thread)? {
            Wait::Monitor(lock) | Wait::Notification(lock) => Some(lock),
            Wait::Queue { lock, .. } => lock,
            _ => None,
        }
    }
}
