//! Interrupts, and the sleep that they can end.

use racevm_gc::Ref;
use racevm_lang::bytecode::Fault;

use super::waiting::{block, wake};
use crate::machine::effect::{Abrupt, Completion, Effect, Listener};
use crate::machine::state::Machine;
use crate::world::{Wait, Waiting, Wake};

pub fn interrupt(vm: &mut Machine<impl Listener>, object: Ref) {
    vm.world.objects.record_mut(object).set_interrupted(true);
    vm.tell(Effect::Interrupts(object));
    if let Some(thread) = vm.world.live_thread_of(object)
        && vm.world.threads[thread].waiting().is_some_and(|waiting| waiting.interruptible)
    {
        wake(vm, thread, Wake::Interrupted);
    }
}

pub fn is_interrupted(vm: &mut Machine<impl Listener>, thread: Ref, clear: bool) -> bool {
    let was_set = vm.world.objects.is_interrupted(thread);
    let clears = was_set && clear;
    if clears {
        vm.world.objects.record_mut(thread).set_interrupted(false);
    }
    vm.tell(Effect::TestsInterrupt { thread, was_set, clears });
    was_set
}

/// Looks at the current thread's flag without ordering anything.
pub fn is_pending(vm: &mut Machine<impl Listener>) -> bool {
    let thread = vm.world.threads.running().object();
    vm.tell(Effect::PeeksAtInterrupt(thread));
    vm.world.objects.is_interrupted(thread)
}

pub fn fail_if_interrupted(vm: &mut Machine<impl Listener>, message: Option<&str>) -> Completion {
    if is_interrupted(vm, vm.world.threads.running().object(), true) {
        return Err(Abrupt::Fault(Fault::Interrupted, message.map(String::from)));
    }
    Ok(())
}

pub fn sleep(vm: &mut Machine<impl Listener>, nanos: u64) -> Completion {
    let woken = vm.world.threads.running_mut().take_wake();
    fail_if_interrupted(vm, Some("sleep interrupted"))?;
    if woken.is_some() {
        return Ok(());
    }
    vm.world.threads.running_mut().note_sleep();
    Err(block(vm, Waiting::interruptible(Wait::Sleep, vm.world.clock.deadline(Some(nanos)))))
}
