//! The interpreter's position, as raw pointers. All the `unsafe` of the VM is in this file.
//!
//! It rests on three facts. Debug builds check each of them, here, in the bytecode verifier and in the
//! heap verifier.
//!
//! 1. Control stays inside the code.
//! 2. An instruction names only registers of its frame, and the stack has room for a whole frame.
//! 3. A reference that is not null leads to a live object of the type that the instruction expects.
//!
//! The compiler makes them true, and no world is made from a program that has been changed since. The third
//! also needs a correct collector. One that is not ours therefore runs with a cursor that checks addresses.
//!
//! The rest of the VM borrows the heap and the registers while a cursor points into them. That does not
//! invalidate the cursor, whose pointers are the allocations' own (`Memory::base` and `Vec::as_mut_ptr`
//! make no reference on the way). Every borrow descends from them, and has ended before they are next used.

use std::ops::Range;

use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{ClassId, Instr, Pc, Reg};

use crate::world::{Stored, Value, World};

const INSTR: isize = size_of::<Instr>() as isize;

/// Valid until the stack grows or threads are switched, which happens outside the loop only.
pub(super) struct Cursor {
    code: *const Instr,
    ip: *const Instr,
    frame: *mut u64,
    heap: *mut u8,
    /// Where `ip` would be when the budget ends, if it only went straight on. Jumps shift it along, so
    /// that instructions are counted exactly without any counting in straight code.
    horizon: isize,
    /// The size of the heap's memory, if addresses are checked. In each loop that is known when it is compiled.
    heap_end: Option<usize>,
    /// For the checks of debug builds.
    all_code: Range<*const Instr>,
    all_registers: Range<*mut u64>,
}

impl Cursor {
    /// Stands at the running thread's next instruction, with `budget` instructions to go.
    #[inline(always)]
    pub fn new(world: &mut World, budget: i32, checks_addresses: bool) -> Cursor {
        let (all_code, stack) = (world.program.code.as_ptr_range(), world.threads.stack_mut());
        let ip = all_code.start.wrapping_add(stack.pc().0 as usize);
        let (all_registers, (heap, heap_end)) = (stack.raw_registers(), world.objects.raw_memory());
        Cursor {
            code: all_code.start,
            ip,
            frame: all_registers.start.wrapping_add(stack.base() as usize),
            heap,
            horizon: (ip as isize).wrapping_add(budget as isize * INSTR),
            heap_end: (checks_addresses || cfg!(debug_assertions)).then_some(heap_end),
            all_code,
            all_registers,
        }
    }

    #[inline(always)]
    pub fn instr(&self) -> &'static Instr {
        debug_assert!(self.all_code.contains(&self.ip));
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
        debug_assert!(self.all_registers.contains(&slot));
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
        if let Some(end) = self.heap_end {
            assert!(address < end && end - address >= size_of::<T>(), "a reference leads out of the heap");
            assert!(address.is_multiple_of(size_of::<T>()));
        }
        debug_assert!(address >= offset::STATICS);
        self.heap.wrapping_add(address).cast()
    }

    #[inline(always)]
    pub fn load<T: Stored>(&self, address: usize) -> T {
        // SAFETY: fact 3, with the callers' checks for null and for array bounds.
        unsafe { *self.cell(address) }
    }

    /// Not for references, which [`Objects`](crate::world::Objects) stores.
    #[inline(always)]
    pub fn store<T: Stored>(&mut self, address: usize, value: T) {
        debug_assert!(!T::IS_REFERENCE);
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
