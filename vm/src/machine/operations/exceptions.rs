//! Raising the VM's own exceptions, unwinding the stack, and stack traces.

use racevm_gc::Ref;
use racevm_lang::bytecode::{Fault, Mark, Pc, Program, Role};

use super::{allocation, signals, threads};
use crate::machine::effect::{Abrupt, Completion, Effect, Listener};
use crate::machine::state::Machine;
use crate::report::{Stack, Uncaught};
use crate::world::{MAX_TRACE, World};

/// Throws from the current instruction, by calling the library method that builds the exception.
pub fn raise(vm: &mut Machine<impl Listener>, fault: Fault, message: Option<String>) -> Completion {
    let message = match message {
        Some(text) => allocation::new_string(vm, &text)?,
        None => Ref::NULL,
    };
    vm.world.threads.running_mut().set_raising(true);
    vm.world.call(vm.world.program.runtime.faults[fault as usize], Some(message));
    Ok(())
}

/// Goes to the nearest handler. Monitors need no care here: the compiler gives them handlers.
pub fn throw(vm: &mut Machine<impl Listener>, exception: Ref) -> Completion {
    if exception.is_null() {
        return Err(null_pointer(&vm.world));
    }
    vm.world.threads.running_mut().set_raising(false);
    vm.world.clock.count_instruction();
    let (program, class) = (vm.world.program, vm.world.objects.class_of(exception));
    vm.tell(Effect::Throws(class));
    loop {
        // What brought a stopped thread out of the library is not for the program to see.
        if let Some(death) = signals::take_stop(&mut vm.world) {
            return Err(death);
        }
        let stack = vm.world.threads.stack_mut();
        let pc = stack.pc();
        let handler = program.method_at(pc).handlers.iter().find(|handler| {
            handler.covers.contains(&pc.0)
                && handler.class.is_none_or(|caught| program.is_subclass(class, caught))
        });
        if let Some(handler) = handler {
            stack.set(handler.register, exception.0.into());
            stack.go_to(handler.target);
            vm.tell(Effect::Catches);
            return Ok(());
        }
        match stack.pop() {
            Some(call) => stack.go_to(call),
            None => {
                fail(vm, exception, None, Vec::new());
                return Err(threads::end(vm));
            }
        }
    }
}

/// Tells of an exception that no handler of the program has taken.
pub fn fail(vm: &mut Machine<impl Listener>, exception: Ref, message: Option<String>, stack: Stack) {
    let uncaught = describe(&vm.world, exception, message, stack);
    vm.tell(Effect::Fails(&uncaught));
}

/// An exception of the running thread, as a report has it.
pub fn describe(world: &World, exception: Ref, message: Option<String>, stack: Stack) -> Uncaught {
    let World { program, objects, threads, .. } = world;
    let (class, thread) =
        (program[objects.class_of(exception)].name.clone(), threads.name(threads.current()));
    Uncaught { class, message, thread: thread.into(), stack }
}

pub fn null_pointer(world: &World) -> Abrupt {
    Abrupt::Fault(Fault::NullPointer, world.program.null_message(world.pc()).map(String::from))
}

/// Keeps the frames that a Java stack trace shows.
pub fn visible(program: &Program, positions: impl Iterator<Item = Pc>) -> Stack {
    positions.filter(|&pc| !program.method_at(pc).hidden).take(MAX_TRACE).collect()
}

/// The trace of a new exception starts at its `new`, not inside its constructors.
pub fn trace_for(world: &World, exception: Ref) -> Stack {
    let stack = world.threads.stack();
    let is_building = |&(pc, base): &(Pc, u32)| {
        let method = world.program.method_at(pc);
        let builds = || {
            method.role != Role::Program
                || world.code.has(pc, Mark::Constructor)
                || world.code.has(pc, Mark::BuildsException)
        };
        method.hidden || (method.has_this && stack.receiver(base) == exception && builds())
    };
    visible(world.program, stack.frames().skip_while(is_building).map(|(pc, _)| pc))
}
