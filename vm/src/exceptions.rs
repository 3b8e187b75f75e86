//! Raising the VM's own exceptions, unwinding the stack, and stack traces.

use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, Fault, Instr, Pc, Role};

use crate::interpreter::Value;
use crate::machine::{Abrupt, Machine, Step};
use crate::{Finding, Moment, Stack, Uncaught};

/// Java's stack traces stop at this many frames too.
pub(crate) const MAX_TRACE: usize = 1024;

/// A program that keeps starting threads that fail must not fill the host's memory with findings.
const MAX_UNCAUGHT: usize = 1000;

impl Machine<'_> {
    /// Throws from the current instruction, by calling the library method that builds the exception.
    pub(crate) fn raise(&mut self, fault: Fault, message: Option<String>) -> Step {
        let message = match message {
            Some(text) => self.new_string(&text)?,
            None => Ref::NULL,
        };
        self.threads[self.current].raising = true;
        let method = self.program.runtime.faults[fault as usize];
        self.call_from_vm(self.program[method].entry(), &[message.into_register()]);
        Ok(())
    }

    /// Goes to the nearest handler. Monitors need no care here: the compiler gives them handlers.
    pub(crate) fn throw(&mut self, exception: Ref) -> Step {
        if exception.is_null() {
            return Err(self.null_pointer());
        }
        self.threads[self.current].raising = false;
        self.steps += 1;
        let (program, class) = (self.program, self.class_of(exception));
        self.narrate(|_, show| show(Moment::Throws(&program[class].display_name)));
        loop {
            // What brought a stopped thread out of the library is not for the program to see.
            if let Some(death) = self.take_stop() {
                return Err(death);
            }
            let pc = self.stack.pc;
            let handler = program.method_at(pc).handlers.iter().find(|handler| {
                handler.covers.contains(&pc.0)
                    && handler.class.is_none_or(|caught| program.is_subclass(class, caught))
            });
            if let Some(handler) = handler {
                self.stack.set(handler.register, exception.into_register());
                self.stack.pc = handler.target;
                self.spin.note_depth(self.stack.callers.len());
                return Ok(());
            }
            match self.stack.pop() {
                Some(call) => self.stack.pc = call,
                None => {
                    self.record_uncaught(exception, None, Vec::new());
                    return Err(self.end_thread());
                }
            }
        }
    }

    pub(crate) fn record_uncaught(&mut self, exception: Ref, message: Option<String>, stack: Stack) {
        let class = self.program[self.class_of(exception)].name.clone();
        self.add_uncaught(Uncaught { class, message, thread: self.threads.name(self.current).into(), stack });
    }

    pub(crate) fn add_uncaught(&mut self, uncaught: Uncaught) {
        if self.report.exceptions.len() < MAX_UNCAUGHT {
            self.announce(Finding::Exception(&uncaught));
            self.report.exceptions.push(uncaught);
        }
    }

    /// The frames that a Java stack trace shows, innermost first.
    pub(crate) fn visible(&self, positions: impl Iterator<Item = Pc>) -> impl Iterator<Item = Pc> {
        positions.filter(|&pc| !self.program.method_at(pc).hidden)
    }

    /// The trace of a new exception starts at its `new`, not inside its constructors.
    pub(crate) fn trace_for(&self, exception: Ref) -> Stack {
        let is_building = |&(pc, base): &(Pc, u32)| {
            let method = self.program.method_at(pc);
            let on_exception =
                method.has_this && Ref::from_register(self.stack.registers[base as usize]) == exception;
            method.hidden
                || (on_exception && matches!(method.name.as_str(), "<init>" | "fillInStackTrace"))
                || (on_exception && method.role != Role::Program)
        };
        self.visible(self.stack.frames().skip_while(is_building).map(|(pc, _)| pc)).take(MAX_TRACE).collect()
    }

    pub(crate) fn null_pointer(&self) -> Abrupt {
        Abrupt::Fault(Fault::NullPointer, self.program.null_message(self.stack.pc).map(String::from))
    }

    /// What the current instruction finds in the so-manieth register that it reads.
    fn operand<T: Value>(&self, index: usize) -> T {
        let operand = self.program.code[self.stack.pc.0 as usize].operands().read().nth(index);
        T::from_register(operand.map_or(0, |(register, _)| self.stack.get(register)))
    }

    pub(crate) fn out_of_bounds(&self) -> Abrupt {
        let (index, length) = (self.operand::<i32>(1), self.heap.memory().length_of(self.operand(0)));
        Abrupt::Fault(
            Fault::IndexOutOfBounds,
            Some(format!("Index {index} out of bounds for length {length}")),
        )
    }

    pub(crate) fn bad_store(&self) -> Abrupt {
        Abrupt::Fault(Fault::ArrayStore, Some(self.program[self.class_of(self.operand(2))].name.clone()))
    }

    pub(crate) fn bad_cast(&self) -> Abrupt {
        let Instr::CheckCast(object, wanted) = self.program.code[self.stack.pc.0 as usize] else {
            return Fault::ClassCast.into();
        };
        let found = self.class_of(self.stack.reference(object));
        let (from, to) = (&self.program[found].name, &self.program[wanted].name);
        let homes = match (self.home_of(found), self.home_of(wanted)) {
            (one, other) if one == other => format!("{from} and {to} are in {one}"),
            (one, other) => format!("{from} is in {one}; {to} is in {other}"),
        };
        Abrupt::Fault(Fault::ClassCast, Some(format!("class {from} cannot be cast to class {to} ({homes})")))
    }

    /// Where the JDK's message would say that the class comes from.
    fn home_of(&self, mut class: ClassId) -> &'static str {
        while let Some(element) = self.program[class].element {
            class = element.class;
        }
        match self.program[class].role {
            Role::Program => "unnamed module of loader 'app'",
            Role::Plain | Role::System => "module java.base of loader 'bootstrap'",
        }
    }
}
