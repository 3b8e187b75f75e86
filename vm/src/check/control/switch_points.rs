//! Where one step ends and the next begins.

use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, FieldId, Instr, Reg, Role};

use super::Pending;
use crate::detection::Variable;
use crate::interpreter::Trap;
use crate::machine::{Abrupt, Machine, Step};

/// So many frames tell places apart: enough to get from inside a library lock to the program.
const PLACE_FRAMES: usize = 8;

/// A variable that is known to race, as far as it is the same in every execution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Racy {
    Field(FieldId),
    /// The elements of all arrays of this class.
    Elements(ClassId),
}

impl Machine<'_> {
    /// Ends the step before the current instruction, unless that is the step's first.
    #[inline]
    pub(crate) fn switch_point(&self) -> Result<(), Trap> {
        let ends =
            self.control.on && self.steps != self.control.step_began && !self.initializers.in_library();
        if ends { Err(Trap::SwitchPoint) } else { Ok(()) }
    }

    pub(crate) fn switch_point_in_runtime(&self) -> Step {
        self.switch_point().map_err(|_| Abrupt::SwitchPoint)
    }

    pub(crate) fn before_concurrent_call(&mut self) -> Result<(), Trap> {
        if self.stack.callers.last().is_some_and(|caller| self.role_at(caller.pc) != Role::System) {
            self.switch_point()?;
            self.narrate_call();
        }
        Ok(())
    }

    pub(crate) fn before_monitor(&self, object: Ref) -> Result<(), Trap> {
        if self.owned_monitor(object).is_none() { self.switch_point() } else { Ok(()) }
    }

    /// Whether the current instruction's access is to a variable that is known to race.
    #[inline]
    pub(crate) fn is_racy(&self, variable: Variable) -> bool {
        !self.control.racy.is_empty()
            && self.racy_name(variable).is_some_and(|racy| self.control.racy.contains(&racy))
    }

    pub(crate) fn note_racing(&mut self, variable: Variable) {
        if self.control.on {
            let racy = self.racy_name(variable);
            self.control.seen_racing.extend(racy);
        }
    }

    fn racy_name(&self, variable: Variable) -> Option<Racy> {
        let elements =
            || (!variable.object.is_null()).then(|| Racy::Elements(self.class_of(variable.object)));
        self.program.origin(self.stack.pc).field.map(Racy::Field).or_else(elements)
    }

    /// A hash of where the current thread stands, and of its nearest callers.
    pub(super) fn place(&self) -> u32 {
        self.stack.positions().take(PLACE_FRAMES).fold(0, |hash, pc| hash.wrapping_mul(0x9e37_79b1) ^ pc.0)
    }

    /// What the current thread's next step will start with.
    pub(super) fn pending_operation(&mut self) -> Pending {
        let (stack, pc) = (&self.stack, self.stack.pc);
        let address = |object: Reg| stack.reference(object).address() as u64;
        match self.program.code[pc.0 as usize] {
            Instr::MonitorEnter(object) => {
                let object = stack.reference(object);
                if object.is_null() { Pending::Other } else { Pending::Monitor(self.monitor_of(object)) }
            }
            Instr::CallNative(first, native)
                if self.program.natives[native as usize].name == "monitorNotify" =>
            {
                Pending::Notify(self.monitor_of(stack.reference(first)))
            }
            Instr::EnterConcurrent => match self.program.method_at(pc) {
                method if method.name == "start" => Pending::Start,
                method if method.has_this => Pending::Operation(address(Reg(0))),
                _ => Pending::Other,
            },
            Instr::GetVolatile(_, field) | Instr::PutVolatile(_, field) => {
                Pending::Operation(address(field.object) + u64::from(field.offset))
            }
            _ => self
                .program
                .origin(pc)
                .field
                .map_or(Pending::Other, |field| Pending::Operation(!u64::from(field.0))),
        }
    }
}
