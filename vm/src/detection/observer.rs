//! A way to see every event of an execution, and to put names to what is in them.

use racevm_detector::{Access, Event, Site, ThreadId};
use racevm_gc::Ref;
use racevm_lang::bytecode::{Pc, Program};

use super::Variable;
use crate::machine::Machine;
use crate::{Lock, Stack, VariableKind};

/// Sees the events that the detector sees, without any say in the execution.
pub trait Observer {
    /// Whether to get the VM's own accesses and barriers too.
    fn wants_untracked(&self) -> bool {
        false
    }

    fn event(&mut self, event: &Event, view: &View);
}

/// The machine at the moment of an event.
pub struct View<'v, 'a> {
    machine: &'v Machine<'a>,
}

impl<'v, 'a> View<'v, 'a> {
    pub(super) fn new(machine: &'v Machine<'a>) -> View<'v, 'a> {
        View { machine }
    }

    pub fn program(&self) -> &'a Program {
        self.machine.program
    }

    /// The thread that is running.
    pub fn thread(&self) -> ThreadId {
        self.machine.current
    }

    pub fn thread_name(&self, thread: ThreadId) -> &'v str {
        self.machine.threads.name(thread)
    }

    /// The running thread's innermost position in the program's own code.
    pub fn position(&self) -> Option<Pc> {
        self.machine
            .stack
            .positions()
            .find(|&pc| self.machine.role_at(pc) == racevm_lang::bytecode::Role::Program)
    }

    /// The stack of an access, earlier or current.
    pub fn stack(&self, site: Site) -> Stack {
        self.machine.sites.stack(site)
    }

    /// The locks that were held at an access.
    pub fn locks(&self, site: Site) -> Vec<Lock> {
        self.machine.sites.locks(site, self.machine.program)
    }

    /// The name that a report gives the variable of the current access.
    pub fn variable(&self, access: &Access) -> (String, VariableKind) {
        self.machine.name_variable(Variable {
            object: Ref::at(access.object as usize),
            address: access.address as usize,
        })
    }

    /// The name of the class of the live object at this address.
    pub fn class_name(&self, object: u64) -> &'a str {
        &self.machine.program[self.machine.class_of(Ref::at(object as usize))].display_name
    }
}
