//! What a thread's next step starts with, and where. Strategies steer by these, and no proof rests on them.

use racevm_lang::bytecode::{Instr, Mark, Reg};

use crate::world::{CallStack, Key, Lock, Wait, World};

/// So many frames tell places apart: enough to get from inside a library lock to the program.
const PLACE_FRAMES: usize = 8;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Pending {
    /// The thread's very first instructions.
    #[default]
    Beginning,
    /// Starting another thread, or numbering it.
    Start,
    Monitor(Key<Lock>),
    /// An operation on the object or variable that this number stands for.
    Operation(u64),
    Other,
}

impl Pending {
    /// That of the thread whose step has just ended.
    pub(super) fn of_running(world: &mut World) -> Pending {
        match world.threads.running().waiting().map(|waiting| waiting.on) {
            Some(Wait::Monitor(monitor) | Wait::Notification(monitor)) => return Pending::Monitor(monitor),
            Some(_) => return Pending::Other,
            None => {}
        }
        let (program, stack, pc) = (world.program, world.threads.stack(), world.pc());
        let address = |object: Reg| stack.reference(object).address() as u64;
        match program.code[pc.0 as usize] {
            Instr::MonitorEnter(object) => match stack.reference(object) {
                object if object.is_null() => Pending::Other,
                object => Pending::Monitor(world.monitor_of(object)),
            },
            Instr::EnterConcurrent if world.is_in(Mark::StartsThread) => Pending::Start,
            _ if world.orders_output() && world.takes_number() => Pending::Start,
            Instr::EnterConcurrent if program.method_at(pc).has_this => Pending::Operation(address(Reg(0))),
            Instr::GetVolatile(_, field) | Instr::PutVolatile(_, field) => {
                Pending::Operation(address(field.object) + u64::from(field.offset))
            }
            _ => program
                .origin(pc)
                .field
                .map_or(Pending::Other, |field| Pending::Operation(!u64::from(field.0))),
        }
    }
}

/// A hash of where a thread stands, and of its nearest callers.
pub(super) fn place(stack: &CallStack) -> u32 {
    stack.positions().take(PLACE_FRAMES).fold(0, |hash, pc| hash.wrapping_mul(0x9e37_79b1) ^ pc.0)
}
