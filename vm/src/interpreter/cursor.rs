//! The interpreter's position, as raw pointers. All the `unsafe` of the VM is in this file.
//!
//! It rests on three facts about code that our compiler made. Debug builds check each of them, here,
//! in the bytecode verifier and in the heap verifier.
//!
//! 1. Control stays inside the code.
//! 2. An instruction names only registers of its frame, and the stack has room for a whole frame.
//! 3. A reference that is not null leads to a live object of the type that the instruction expects.

use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{ClassId, Instr, Pc, Reg};

use super::value::{Stored, Value};
use crate::machine::Machine;

const INSTR: isize = size_of::<Instr>() as isize;

/// Valid until the machine grows the stack or switches threads, which it does outside the loop only.
pub(super) struct Cursor {
    code: *const Instr,
    ip: *const Instr,
    frame: *mut u64,
    heap: *mut u8,
    /// Where `ip` would be when the budget ends, if it only went straight on. Jumps shift it along, so
    /// that instructions are counted exactly without any counting in straight code.
    horizon: isize,
    #[cfg(debug_assertions)]
    bounds: Bounds,
}

#[cfg(debug_assertions)]
struct Bounds {
    code: std::ops::Range<*const Instr>,
    registers: std::ops::Range<*const u64>,
    heap_end: usize,
}

impl Cursor {
    /// Stands at the running thread's next instruction, with `budget` instructions to go.
    #[inline(always)]
    pub fn new(machine: &mut Machine, budget: i32) -> Cursor {
        let code = machine.program.code.as_ptr();
        let ip = code.wrapping_add(machine.stack.pc.0 as usize);
        Cursor {
            #[cfg(debug_assertions)]
            bounds: Bounds {
                code: machine.program.code.as_ptr_range(),
                registers: machine.stack.registers.as_ptr_range(),
                heap_end: machine.heap.memory().space().end,
            },
            code,
            ip,
            frame: machine.stack.registers.as_mut_ptr().wrapping_add(machine.stack.base as usize),
            heap: machine.heap.memory_mut().base(),
            horizon: (ip as isize).wrapping_add(budget as isize * INSTR),
        }
    }

    #[inline(always)]
    pub fn instr(&self) -> &'static Instr {
        #[cfg(debug_assertions)]
        assert!(self.bounds.code.contains(&self.ip));
        // SAFETY: fact 1. The program outlives the loop, which is the only user of the reference.
        unsafe { &*self.ip }
    }

    #[inline(always)]
    pub fn pc(&self) -> Pc {
        Pc(((self.ip as usize - self.code as usize) / INSTR as usize) as u32)
    }

    /// The instructions left in the budget, negative past its end.
    #[inline(always)]
    pub fn budget(&self) -> isize {
        self.horizon.wrapping_sub(self.ip as isize) / INSTR
    }

    #[inline(always)]
    pub fn out_of_budget(&self) -> bool {
        self.horizon.wrapping_sub(self.ip as isize) <= 0
    }

    #[inline(always)]
    pub fn advance(&mut self) {
        self.ip = self.ip.wrapping_add(1);
    }

    #[inline(always)]
    pub fn jump(&mut self, offset: isize) {
        self.ip = self.ip.wrapping_offset(offset);
        self.horizon = self.horizon.wrapping_add((offset - 1) * INSTR);
    }

    #[inline(always)]
    pub fn go_to(&mut self, target: Pc) {
        let target = self.code.wrapping_add(target.0 as usize);
        self.horizon = self.horizon.wrapping_add(target as isize - self.ip as isize - INSTR);
        self.ip = target;
    }

    /// Moves to a frame that starts so many registers above this one, or below.
    #[inline(always)]
    pub fn shift_frame(&mut self, registers: isize) {
        self.frame = self.frame.wrapping_offset(registers);
    }

    #[inline(always)]
    fn register(&self, register: Reg) -> *mut u64 {
        let slot = self.frame.wrapping_add(register.0.into());
        #[cfg(debug_assertions)]
        assert!(self.bounds.registers.contains(&slot.cast_const()));
        slot
    }

    #[inline(always)]
    pub fn get<T: Value>(&self, register: Reg) -> T {
        let slot = self.register(register);
        // Reading no more than the value takes saves masking it.
        if size_of::<T>() <= size_of::<u32>() && cfg!(target_endian = "little") {
            // SAFETY: fact 2.
            return T::from_register(unsafe { *slot.cast::<u32>() }.into());
        }
        // SAFETY: fact 2.
        T::from_register(unsafe { *slot })
    }

    #[inline(always)]
    pub fn set<T: Value>(&mut self, register: Reg, value: T) {
        // SAFETY: fact 2.
        unsafe { *self.register(register) = value.into_register() }
    }

    #[inline(always)]
    fn cell<T: Stored>(&self, address: usize) -> *mut T {
        #[cfg(debug_assertions)]
        assert!(
            (offset::STATICS..self.bounds.heap_end).contains(&address)
                && address.is_multiple_of(size_of::<T>())
        );
        self.heap.wrapping_add(address).cast()
    }

    #[inline(always)]
    pub fn load<T: Stored>(&self, address: usize) -> T {
        // SAFETY: fact 3, with the callers' checks for null and for array bounds.
        unsafe { *self.cell(address) }
    }

    #[inline(always)]
    pub fn store<T: Stored>(&mut self, address: usize, value: T) {
        // SAFETY: as for `load`.
        unsafe { *self.cell(address) = value }
    }

    #[inline(always)]
    pub fn class_of(&self, object: Ref) -> ClassId {
        ClassId(self.load(object.address() + offset::SHAPE))
    }

    #[inline(always)]
    pub fn length_of(&self, array: Ref) -> u32 {
        self.load(array.address() + offset::LENGTH)
    }
}
