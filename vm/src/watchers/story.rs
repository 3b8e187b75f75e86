//! Tells observers what happens, in the program's own terms.

use racevm_lang::bytecode::{Check, Mark, Role};

use super::moment::{Accessed, Moment};
use super::reporter::Reporter;
use super::{names, values};
use crate::machine::{Effect, MemoryAccess};
use crate::world::{Wait, Waiting, World};

#[inline(never)]
pub(super) fn hear(world: &World, reporter: &mut Reporter, effect: Effect) {
    let lock = |lock, shared| names::lock(world, lock, shared);
    let moment = match effect {
        Effect::Accesses(access) => return tell_access(world, reporter, access, true),
        Effect::CallsConcurrent => return tell_call(world, reporter),
        Effect::Returns(Some(bits)) => return tell_return(world, reporter, bits),
        Effect::Enters(monitor) => Moment::Locks(&lock(monitor, false)),
        Effect::Exits { monitor, .. } => Moment::Unlocks(&lock(monitor, false)),
        Effect::Locks { lock: taken, shared } => Moment::Locks(&lock(taken, shared)),
        Effect::Unlocks { lock: dropped, shared, .. } => Moment::Unlocks(&lock(dropped, shared)),
        Effect::Notifies { monitor, woken } => Moment::Notifies { monitor: &lock(monitor, false), woken },
        Effect::Blocks { waiting: &Waiting { on: Wait::Sleep, until: Some(until), .. }, .. } => {
            Moment::Sleeps(until - world.clock.now())
        }
        Effect::Blocks { thread, .. } => Moment::Blocks { thread, on: &names::awaited(world, thread) },
        Effect::Wakes { thread, why, .. } => Moment::Wakes { thread, why },
        Effect::Overtakes { held, .. } if !held.is_empty() => Moment::Overtakes(held),
        // The library catches its own exceptions before the program can see them.
        Effect::Throws(class) if world.program[class].name.starts_with("racevm.") => return,
        Effect::Throws(class) => Moment::Throws(&world.program[class].display_name),
        Effect::RunsUnstarted { .. } => Moment::Calls("Thread.run"),
        Effect::Prints(stream, bytes) => Moment::Prints(stream, bytes),
        _ => return,
    };
    reporter.show_moment(world, moment);
}

pub(super) fn tell_access(world: &World, reporter: &mut Reporter, access: &MemoryAccess, happens: bool) {
    // A field updater's access has no field to be named after. Its call tells the story.
    let field = world.program.origin(world.pc()).field;
    let is_atomic = |field| world.code.marks().is_atomic(field) && !world.is_in(Mark::Constructor);
    let is_volatile = field.is_some_and(|field| access.is_volatile || is_atomic(field));
    if is_volatile || (access.check < Check::Final && !world.initializers.in_library()) {
        let accessed = &Accessed::new(world, access, is_volatile);
        reporter
            .show_moment(world, if happens { Moment::Accesses(accessed) } else { Moment::Refuses(accessed) });
    }
}

/// The program has just entered a method of a concurrent library class, perhaps by way of one that the
/// class inherits.
fn tell_call(world: &World, reporter: &mut Reporter) {
    let stack = world.threads.stack();
    let in_library = stack.frames().take_while(|&(pc, _)| world.code.role_at(pc) != Role::Program);
    let Some((depth, (pc, base))) = in_library.enumerate().last() else { return };
    let is_inherited =
        world.program.method_at(pc).has_this && stack.receiver(base) == stack.receiver(stack.base());
    if depth < stack.depth() && (depth == 0 || is_inherited) {
        reporter.show_moment(world, Moment::Calls(&names::call(world, stack, pc, base)));
    }
}

fn tell_return(world: &World, reporter: &mut Reporter, bits: u64) {
    let is_programs = |pc| world.code.role_at(pc) == Role::Program;
    if !is_programs(world.pc()) && world.threads.stack().call_site().is_some_and(is_programs) {
        reporter.show_moment(world, Moment::Returns(&|| values::result(world, bits)));
    }
}
