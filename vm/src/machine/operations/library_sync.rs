//! The wait queues, locks and edges from which the library builds `java.util.concurrent`.

use std::collections::VecDeque;

use racevm_detector::ThreadId;
use racevm_gc::Ref;

use super::waiting::{block, wake};
use super::{Timeout, interrupts};
use crate::machine::effect::{Abrupt, Completion, Effect, Listener};
use crate::machine::state::Machine;
use crate::world::{Hold, Wait, Waiting, Wake};

// The flags of `Vm.await`.
const INTERRUPTIBLE: u32 = 1;
const DELAY: u32 = 2;
const MAY_WAKE: u32 = 4;
const SHARED: u32 = 8;

pub fn await_in(
    vm: &mut Machine<impl Listener>,
    queue: Ref,
    lock: Option<Ref>,
    timeout: Timeout,
    flags: u32,
) -> Completion<Wake> {
    if let Some(why) = vm.world.threads.running_mut().take_wake() {
        return Ok(why);
    }
    let has = |flag: u32| flags & flag != 0;
    if has(INTERRUPTIBLE) && interrupts::is_pending(vm) {
        return Ok(Wake::Interrupted);
    }
    let world = &mut vm.world;
    world.objects.record_mut(queue).enqueue(world.threads.current());
    let (of, lock) = (world.objects.key_of(queue), lock.map(|lock| world.library_lock(lock)));
    let waiting = Waiting {
        until: world.clock.deadline(timeout),
        interruptible: has(INTERRUPTIBLE),
        is_delay: has(DELAY),
        may_wake: has(MAY_WAKE),
        ..Waiting::forever(Wait::Queue { of, lock, shared: has(SHARED) })
    };
    Err(block(vm, waiting))
}

pub fn look_at_queue<'v>(vm: &'v mut Machine<impl Listener>, object: Ref) -> &'v VecDeque<ThreadId> {
    vm.tell(Effect::LooksAtQueue(object));
    vm.world.objects.queue_of(object)
}

/// Wakes the thread at this place in the queue, if there is one.
pub fn wake_at(vm: &mut Machine<impl Listener>, queue: Ref, index: usize) -> Option<ThreadId> {
    look_at_queue(vm, queue).get(index)?;
    let thread = vm.world.objects.record_mut(queue).dequeue(index)?;
    wake(vm, thread, Wake::Woken);
    vm.world.offer_to_give_way(4);
    Some(thread)
}

/// Wakes any one of the threads in the queue.
pub fn wake_any(vm: &mut Machine<impl Listener>, queue: Ref) -> Option<ThreadId> {
    let waiters = look_at_queue(vm, queue).len() as u64;
    let chosen = if waiters > 1 { vm.world.chance.choose(waiters) } else { 0 };
    wake_at(vm, queue, chosen as usize)
}

/// System code lets other threads in. A step ends here, and so does a turn that is over.
pub fn offer_switch(vm: &Machine<impl Listener>) -> Completion {
    let world = &vm.world;
    if world.turn.is_overdue(world.clock.steps()) && !world.initializers.in_library() {
        return Err(Abrupt::SwitchPoint);
    }
    vm.switch_point()
}

pub fn release(vm: &mut Machine<impl Listener>, object: Ref) {
    // A record brings the next collection nearer, which a schedule of steps can tell. So there the object
    // gets one whether or not a listener needs it.
    if vm.world.turn.is_step() {
        vm.world.objects.key_of(object);
    }
    vm.tell(Effect::Releases(object));
}

/// The running thread now holds the object as a lock.
pub fn locked(vm: &mut Machine<impl Listener>, object: Ref, shared: bool) {
    let world = &mut vm.world;
    let (lock, current) = (world.library_lock(object), world.threads.current());
    let taken_at = world.program_position(current).unwrap_or(world.pc());
    world.locks[lock].take(current, shared);
    world.threads[current].add_hold(Hold { lock, shared, taken_at });
    vm.tell(Effect::Locks { lock, shared });
}

pub fn unlocked(vm: &mut Machine<impl Listener>, object: Ref, shared: bool) {
    let world = &mut vm.world;
    let (lock, current) = (world.library_lock(object), world.threads.current());
    let holder = world.locks[lock].give_up(current, shared).filter(|&holder| world.threads.is_alive(holder));
    let was_youngest = holder.is_some_and(|holder| world.threads[holder].remove_hold(lock, shared));
    vm.tell(Effect::Unlocks { lock, shared, holder, was_youngest });
}
