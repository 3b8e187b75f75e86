//! A thread's registers and call frames.
//!
//! Frames overlap: the arguments at the top of the caller's registers are the callee's first ones.

use racevm_gc::Ref;
use racevm_lang::bytecode::{Pc, Program, Reg};

use crate::detection::Context;

/// A suspended caller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    /// The instruction that made the call.
    pub pc: Pc,
    pub base: u32,
    pub context: Context,
}

#[derive(Debug)]
pub(crate) struct CallStack {
    pub registers: Vec<u64>,
    pub callers: Vec<Frame>,
    /// The next instruction of the running frame.
    pub pc: Pc,
    /// Where the running frame's registers start.
    pub base: u32,
    /// Names the running frame's callers. It is worked out when a history first needs it.
    pub context: Context,
    /// Any frame fits in the registers if it starts below this.
    pub base_limit: u32,
    /// A call that would go deeper than this needs the VM's attention.
    pub depth_limit: usize,
}

impl Default for CallStack {
    fn default() -> CallStack {
        CallStack {
            registers: Vec::new(),
            callers: Vec::new(),
            pc: Pc(0),
            base: 0,
            context: Context::ROOT,
            base_limit: 0,
            depth_limit: 0,
        }
    }
}

impl CallStack {
    /// Empties the stack, keeping its memory, and stands at the start of a method.
    pub fn restart(&mut self, entry: Pc, largest_frame: u32) {
        self.registers.clear();
        self.callers.clear();
        (self.pc, self.base, self.context) = (entry, 0, Context::ROOT);
        (self.base_limit, self.depth_limit) = (0, 32);
        self.make_room(0, largest_frame);
    }

    /// The memory that it may fill before it next grows, in registers. A frame takes about two.
    pub fn size(&self) -> usize {
        self.registers.len() + 2 * self.depth_limit
    }

    /// Makes sure that any frame fits at `base`.
    pub fn make_room(&mut self, base: u32, largest_frame: u32) {
        if base >= self.base_limit {
            self.base_limit = base + base / 2 + 64;
            self.registers.resize((self.base_limit + largest_frame) as usize, 0);
        }
    }

    /// Suspends the running frame at `call`, for a callee whose registers start at `base`.
    #[inline(always)]
    pub fn push(&mut self, call: Pc, base: u32) {
        self.callers.push(Frame { pc: call, base: self.base, context: self.context });
        (self.base, self.context) = (base, Context::UNKNOWN);
    }

    /// Goes back to the caller's frame, and returns its call.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Pc> {
        let caller = self.callers.pop()?;
        (self.base, self.context) = (caller.base, caller.context);
        Some(caller.pc)
    }

    pub fn get(&self, register: Reg) -> u64 {
        self.registers[self.base as usize + usize::from(register.0)]
    }

    pub fn reference(&self, register: Reg) -> Ref {
        Ref(self.get(register) as u32)
    }

    pub fn set(&mut self, register: Reg, value: u64) {
        self.registers[self.base as usize + usize::from(register.0)] = value;
    }

    /// The position and base of every frame, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = (Pc, u32)> {
        let callers = self.callers.iter().rev().map(|frame| (frame.pc, frame.base));
        std::iter::once((self.pc, self.base)).chain(callers)
    }

    pub fn positions(&self) -> impl Iterator<Item = Pc> {
        self.frames().map(|(pc, _)| pc)
    }

    /// Hands the collector exactly the registers that hold live references.
    pub fn trace(&mut self, program: &Program, visit: &mut dyn FnMut(Ref) -> Ref) {
        let callers = self.callers.iter().rev().map(|frame| (frame.pc, frame.base));
        let mut end = self.registers.len();
        let mut method = program.method_at(self.pc);
        for (pc, base) in std::iter::once((self.pc, self.base)).chain(callers) {
            // A deep stack is mostly one method, which spares the search.
            if !method.code.contains(&pc.0) {
                method = program.method_at(pc);
            }
            let live = program.liveness(method).references(pc);
            // A caller's arguments belong to its callee now.
            for index in
                live.map(|register| base as usize + usize::from(register.0)).filter(|&index| index < end)
            {
                self.registers[index] = visit(Ref(self.registers[index] as u32)).0.into();
            }
            end = base as usize;
        }
    }
}
