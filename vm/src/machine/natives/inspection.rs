//! Natives with which one thread stops another, or finds out what it waits for.

use racevm_gc::Ref;

use super::binding::{Body, runtime};
use super::threads::object_of;
use crate::machine::effect::{Effect, Listener};
use crate::machine::operations::signals;
use crate::machine::state::Machine;
use crate::world::{Key, Lock, Wait};

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        "stop" => runtime!(|vm, thread: Ref| signals::stop(vm, thread)),
        "setSuspended" => {
            runtime!(|vm, thread: Ref, suspended: bool| signals::set_suspended(vm, thread, suspended))
        }
        "state" => runtime!(|vm, thread: Ref| {
            vm.tell(Effect::AsksForState(thread));
            vm.world.state_of(thread) as u32
        }),
        "awaitsNotification" => {
            runtime!(|vm, thread: Ref| matches!(inspect_wait(vm, thread), Some(Wait::Notification(_))))
        }
        "awaitedLock" => runtime!(|vm, thread: Ref| {
            let object = awaited_lock(vm, thread).map_or(Ref::NULL, |lock| vm.world.locks.object(lock));
            vm.hand_out(object)
        }),
        "awaitedLockOwner" => runtime!(|vm, thread: Ref| {
            let owner = awaited_lock(vm, thread).and_then(|lock| vm.world.locks[lock].owner());
            object_of(vm, owner)
        }),
        _ => return None,
    })
}

fn inspect_wait(vm: &mut Machine<impl Listener>, object: Ref) -> Option<Wait> {
    vm.tell(Effect::InspectsWait);
    Some(vm.world.threads[vm.world.live_thread_of(object)?].waiting()?.on)
}

fn awaited_lock(vm: &mut Machine<impl Listener>, thread: Ref) -> Option<Key<Lock>> {
    match inspect_wait(vm, thread)? {
        Wait::Monitor(lock) | Wait::Notification(lock) => Some(lock),
        Wait::Queue { lock, .. } => lock,
        _ => None,
    }
}
