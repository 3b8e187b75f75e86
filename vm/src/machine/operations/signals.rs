//! `Thread.stop` and `Thread.suspend`, which take effect in the program's own code only.

use racevm_gc::Ref;
use racevm_lang::bytecode::{Fault, Instr, Role};

use super::interrupts::interrupt;
use super::waiting::{block, wake};
use crate::machine::effect::{Abrupt, Effect, Listener};
use crate::machine::state::Machine;
use crate::world::{Signal, Wait, Waiting, Wake, World};

/// The interrupt brings the thread out of any wait, by the way that leaves the library in order.
pub fn stop(vm: &mut Machine<impl Listener>, object: Ref) {
    set_suspended(vm, object, false);
    let Some(thread) = vm.world.live_thread_of(object) else { return };
    vm.world.threads[thread].set_signal(Some(Signal::Stop));
    interrupt(vm, object);
}

pub fn set_suspended(vm: &mut Machine<impl Listener>, object: Ref, suspended: bool) {
    vm.tell(Effect::Signals);
    let Some(id) = vm.world.live_thread_of(object) else { return };
    let thread = &mut vm.world.threads[id];
    if thread.signal() != Some(Signal::Stop) {
        thread.set_signal(suspended.then_some(Signal::Suspend));
    }
    if !suspended && thread.waiting().is_some_and(|waiting| waiting.on == Wait::Resumption) {
        wake(vm, id, Wake::Woken);
    }
}

/// Calls and the ends of loops never lie between a monitor and the handler that exits it.
pub fn can_obey(world: &World) -> bool {
    let (program, pc) = (world.program, world.pc());
    let is_call =
        matches!(program.code[pc.0 as usize], Instr::Call(..) | Instr::CallOn(..) | Instr::CallVirtual(..));
    is_in_program(world)
        && (world.threads.running().signal() == Some(Signal::Suspend)
            || is_call
            || program.successors(pc).any(|next| next.0 <= pc.0))
}

fn is_in_program(world: &World) -> bool {
    world.code.role_at(world.pc()) == Role::Program && world.may_preempt()
}

pub fn obey(vm: &mut Machine<impl Listener>) -> Abrupt {
    take_stop(&mut vm.world).unwrap_or_else(|| block(vm, Waiting::forever(Wait::Resumption)))
}

/// The `ThreadDeath` that is due here, if one is.
pub fn take_stop(world: &mut World) -> Option<Abrupt> {
    let is_due = world.threads.running().signal() == Some(Signal::Stop) && is_in_program(world);
    is_due.then(|| {
        world.threads.running_mut().set_signal(None);
        Fault::ThreadDeath.into()
    })
}
