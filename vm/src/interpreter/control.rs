//! Jumps, calls and returns.

use racevm_lang::bytecode::{Pc, Reg};

use super::cursor::Cursor;
use super::{Mode, Trap, cold, non_null};
use crate::machine::Machine;
use crate::natives::Body;

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn jump<M: Mode>(&mut self, at: &mut Cursor, offset: isize) -> Result<(), Trap> {
        at.jump(offset);
        if M::WATCHED && offset <= 0 && self.closes_spin(at.pc()) {
            return Err(Trap::Spinning);
        }
        within_budget(at)
    }

    #[inline(always)]
    pub(super) fn switch<M: Mode>(&mut self, at: &mut Cursor, value: Reg, table: u32) -> Result<(), Trap> {
        let table = &self.program.switches[table as usize];
        let found = table.cases.binary_search_by_key(&at.get::<i32>(value), |&(case, _)| case);
        self.jump::<M>(at, found.map_or(table.default, |index| table.cases[index].1) as isize)
    }

    #[inline(always)]
    pub(super) fn call(&mut self, at: &mut Cursor, arguments: Reg, entry: Pc) -> Result<(), Trap> {
        let stack = &mut self.stack;
        let base = stack.base + u32::from(arguments.0);
        if base >= stack.base_limit || stack.callers.len() >= stack.depth_limit {
            return Err(cold(Trap::StackFull));
        }
        stack.push(at.pc(), base);
        at.shift_frame(arguments.0 as isize);
        at.go_to(entry);
        within_budget(at)
    }

    #[inline(always)]
    pub(super) fn call_virtual(
        &mut self,
        at: &mut Cursor,
        arguments: Reg,
        selector: u32,
    ) -> Result<(), Trap> {
        let class = at.class_of(non_null(at.get(arguments))?);
        match self.program[class].dispatch.get(selector as usize) {
            Some(&Some(entry)) => self.call(at, arguments, entry),
            _ => Err(cold(Trap::Runtime)),
        }
    }

    /// Calls a native that can neither throw, block nor allocate, without leaving the loop.
    #[inline(always)]
    pub(super) fn call_pure_native(
        &mut self,
        at: &mut Cursor,
        arguments: Reg,
        native: u32,
    ) -> Result<(), Trap> {
        match self.natives[native as usize] {
            Body::Unary(function) => at.set(arguments, function(at.get(arguments))),
            Body::Binary(function) => {
                at.set(arguments, function(at.get(arguments), at.get(Reg(arguments.0 + 1))))
            }
            Body::Runtime(_) => return Err(Trap::Runtime),
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn leave<M: Mode>(&mut self, at: &mut Cursor, result: Option<Reg>) -> Result<(), Trap> {
        let base = self.stack.base;
        if let Some(result) = result.filter(|_| M::WATCHED) {
            self.narrate_return(at.get(result));
        }
        // The thread ends when its first frame returns.
        let call = self.stack.pop().ok_or_else(|| cold(Trap::Runtime))?;
        if let Some(result) = result {
            at.set(Reg(0), at.get::<u64>(result));
        }
        at.shift_frame(self.stack.base as isize - base as isize);
        at.go_to(Pc(call.0 + 1));
        if M::WATCHED {
            self.spin.note_depth(self.stack.callers.len());
        }
        Ok(())
    }
}

#[inline(always)]
fn within_budget(at: &Cursor) -> Result<(), Trap> {
    if at.out_of_budget() { Err(cold(Trap::Budget)) } else { Ok(()) }
}
