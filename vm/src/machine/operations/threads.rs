//! Starting, switching, ending and joining threads.

use racevm_detector::ThreadId;
use racevm_gc::Ref;
use racevm_lang::bytecode::Fault;

use super::waiting::{block, wake};
use super::{Timeout, interrupts, monitors};
use crate::machine::effect::{Abrupt, Completion, Effect, Listener};
use crate::machine::state::Machine;
use crate::report::End;
use crate::world::{Wait, Waiting, Wake, World};

const MAX_LIVE_THREADS: usize = 16_000;

/// A history may name any thread that ever ran, so each keeps a name, and may keep a clock slot.
const MAX_STARTED_THREADS: u32 = 1 << 20;

/// The program time that starting a thread takes, in nanoseconds: about what it takes in Java.
const START_TIME: u64 = 50_000;

/// Makes `object` the `Thread` of the current thread, which the VM started without one.
pub fn adopt(world: &mut World, object: Ref, name: String) {
    let current = world.threads.current();
    world.objects.record_mut(object).set_thread(current);
    world.threads[current].adopt(object);
    world.threads.rename(current, name);
}

pub fn start(vm: &mut Machine<impl Listener>, object: Ref, name: String, is_daemon: bool) -> Completion {
    let World { program, threads, objects, .. } = &mut vm.world;
    if threads.live().len() >= MAX_LIVE_THREADS {
        let message = format!("unable to create native thread: {MAX_LIVE_THREADS} are alive");
        return Err(Abrupt::Fault(Fault::OutOfMemory, Some(message)));
    }
    if threads.started() > MAX_STARTED_THREADS {
        return Err(Abrupt::End(End::ThreadLimit));
    }
    let child = threads.create(program[program.runtime.thread].entry(), object, name, is_daemon);
    objects.record_mut(object).set_thread(child);
    vm.tell(Effect::Starts { child, object });
    vm.world.clock.skip(START_TIME);
    vm.world.offer_to_give_way(3);
    Ok(())
}

/// Makes `next` the current thread. The caller has taken it out of the runnable ones.
pub fn switch_to(vm: &mut Machine<impl Listener>, next: ThreadId) {
    if next != vm.world.threads.current() {
        let is_first = vm.world.threads.switch_to(next);
        vm.tell(Effect::Resumes { is_first });
    }
}

pub fn end(vm: &mut Machine<impl Listener>) -> Abrupt {
    if !vm.world.threads.running().is_daemon() {
        prepare_shutdown(vm);
    }
    for joiner in vm.world.threads.running_mut().take_joiners() {
        wake(vm, joiner, Wake::Woken);
    }
    monitors::wake_all_waiters(vm, vm.world.threads.running().object());
    vm.tell(Effect::Ends);
    if vm.world.threads.end_current() { Abrupt::Descheduled } else { Abrupt::End(End::Finished) }
}

/// Shutdown hooks run in one more thread, which is ordered after all that kept the program alive.
fn prepare_shutdown(vm: &mut Machine<impl Listener>) {
    let program = vm.world.program;
    let Some((method, has_hooks)) = program.runtime.shutdown else { return };
    let starts_hooks =
        vm.world.objects.get::<u32>(has_hooks.into()) != 0 && vm.world.threads.begin_shutdown();
    vm.tell(Effect::PreparesShutdown { starts_hooks });
    if starts_hooks {
        let child =
            vm.world.threads.create(program[method].entry(), Ref::NULL, "DestroyJavaVM".into(), false);
        vm.tell(Effect::Starts { child, object: Ref::NULL });
    }
}

/// The thread if it is alive. Finding that it has ended orders that end before what follows.
pub fn ask_if_alive(vm: &mut Machine<impl Listener>, object: Ref) -> Option<ThreadId> {
    vm.tell(Effect::AsksIfAlive(object));
    vm.world.live_thread_of(object)
}

pub fn join(vm: &mut Machine<impl Listener>, object: Ref, timeout: Timeout) -> Completion {
    if vm.world.owned_monitor(object).is_some() || vm.world.threads.running().monitor_depth().is_some() {
        return join_inside_monitor(vm, object, timeout);
    }
    let woken = vm.world.threads.running_mut().take_wake();
    if woken == Some(Wake::Interrupted) {
        interrupts::fail_if_interrupted(vm, None)?;
    }
    let alive = match vm.world.thread_of(object) {
        // A plain join comes to the same whether the thread ends before it or while it waits.
        Some(thread) if timeout.is_none() && !interrupts::is_pending(vm) => {
            if !vm.world.threads.is_alive(thread) {
                vm.tell(Effect::Joins(thread));
            }
            vm.world.live_thread_of(object)
        }
        _ => ask_if_alive(vm, object),
    };
    let Some(thread) = alive.filter(|_| woken.is_none()) else { return Ok(()) };
    interrupts::fail_if_interrupted(vm, None)?;
    let current = vm.world.threads.current();
    vm.world.threads[thread].add_joiner(current);
    Err(block(vm, Waiting::interruptible(Wait::End(thread), vm.world.clock.deadline(timeout))))
}

/// Java's `join` is a `wait` on the `Thread` object, so it gives up that object's monitor.
fn join_inside_monitor(vm: &mut Machine<impl Listener>, object: Ref, timeout: Timeout) -> Completion {
    let resumed = vm.world.threads.running().monitor_depth().is_some();
    if resumed {
        monitors::wait(vm, object, timeout)?;
    }
    if ask_if_alive(vm, object).is_none() || (resumed && timeout.is_some()) {
        return Ok(());
    }
    monitors::wait(vm, object, timeout)
}
