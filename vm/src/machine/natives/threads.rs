//! Natives for the life of threads.

use racevm_detector::ThreadId;
use racevm_gc::Ref;

use super::binding::{Body, runtime};
use crate::machine::effect::{Abrupt, Effect, Listener};
use crate::machine::operations::{Timeout, interrupts, threads};
use crate::machine::state::Machine;
use crate::report::End;

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        "adopt" => runtime!(|vm, thread: Ref, name: Ref| {
            let name = vm.world.objects.text(name);
            threads::adopt(&mut vm.world, thread, name)
        }),
        "start" => runtime!(|vm, thread: Ref, name: Ref, is_daemon: bool| {
            threads::start(vm, thread, vm.world.objects.text(name), is_daemon)?
        }),
        "rename" => runtime!(|vm, thread: Ref, name: Ref| {
            if let Some(thread) = vm.world.thread_of(thread) {
                vm.world.threads.rename(thread, vm.world.objects.text(name));
            }
        }),
        "currentThread" => runtime!(|vm| vm.world.threads.running().object()),
        "isAlive" => runtime!(|vm, thread: Ref| threads::ask_if_alive(vm, thread).is_some()),
        "threadCount" => runtime!(|vm| {
            vm.tell(Effect::CountsThreads);
            vm.world.threads.live().len() as u32
        }),
        "threadAt" => {
            runtime!(|vm, index: u32| object_of(vm, vm.world.threads.live().get(index as usize).copied()))
        }
        "acquireEnds" => runtime!(|vm| vm.tell(Effect::FollowsEnds)),
        "join" => runtime!(|vm, thread: Ref, timeout: Timeout| threads::join(vm, thread, timeout)?),
        "sleep" => runtime!(|vm, nanos: i64| interrupts::sleep(vm, nanos.max(0) as u64)?),
        "yieldNow" => runtime!(|vm| vm.world.turn.give_way()),
        "interrupt" => runtime!(|vm, thread: Ref| interrupts::interrupt(vm, thread)),
        "isInterrupted" => {
            runtime!(|vm, thread: Ref, clear: bool| interrupts::is_interrupted(vm, thread, clear))
        }
        "halt" => Body::Runtime(|vm, status| {
            Err(Abrupt::End(End::Exited(vm.world.threads.stack().get(status) as i32)))
        }),
        _ => return None,
    })
}

/// Gives the running thread another's `Thread` object, or null.
pub(super) fn object_of(vm: &mut Machine<impl Listener>, thread: Option<ThreadId>) -> Ref {
    let object = thread.and_then(|thread| vm.world.threads.get(thread)).map(|thread| thread.object());
    vm.hand_out(object.unwrap_or(Ref::NULL))
}
