//! Fields, array elements and allocation, with the detector's fast paths.

use racevm_detector::{AccessKind, Ownership};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{Check, ClassId, ElementAccess, FieldAccess, Kind, Reg, StaticOffset, Unary};

use super::cursor::Cursor;
use super::value::{Stored, Value};
use super::{Mode, Trap, cold, non_null};
use crate::detection::{MemoryAccess, Variable};
use crate::machine::Machine;

impl From<StaticOffset> for Variable {
    #[inline(always)]
    fn from(field: StaticOffset) -> Variable {
        Variable { object: Ref::NULL, address: offset::STATICS + field.0 as usize }
    }
}

impl Cursor {
    #[inline(always)]
    pub(super) fn field(&self, field: &FieldAccess) -> Result<Variable, Trap> {
        let object = non_null(self.get(field.object))?;
        Ok(Variable { object, address: object.address() + offset::FIELDS + usize::from(field.offset) })
    }

    #[inline(always)]
    fn element<T>(&self, element: &ElementAccess) -> Result<Variable, Trap> {
        let object = non_null(self.get(element.array))?;
        let (index, length) = (self.get::<u32>(element.index), self.length_of(object));
        if index >= length {
            return Err(cold(Trap::OutOfBounds));
        }
        Ok(Variable {
            object,
            address: object.address() + offset::ELEMENTS + index as usize * size_of::<T>(),
        })
    }

    #[inline(always)]
    fn ownership(&self, object: Ref) -> Ownership {
        Ownership(self.load(object.address() + offset::STATE))
    }
}

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn get_field<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        field: &FieldAccess,
    ) -> Result<(), Trap> {
        self.read::<M, T>(at, check, at.field(field)?, field.value)
    }

    #[inline(always)]
    pub(super) fn put_field<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        field: &FieldAccess,
    ) -> Result<(), Trap> {
        self.write::<M, T>(at, check, at.field(field)?, field.value)
    }

    #[inline(always)]
    pub(super) fn get_static<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        dst: Reg,
        field: StaticOffset,
    ) -> Result<(), Trap> {
        self.read::<M, T>(at, check, field.into(), dst)
    }

    #[inline(always)]
    pub(super) fn put_static<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        src: Reg,
        field: StaticOffset,
    ) -> Result<(), Trap> {
        self.write::<M, T>(at, check, field.into(), src)
    }

    #[inline(always)]
    pub(super) fn load_element<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        element: &ElementAccess,
    ) -> Result<(), Trap> {
        self.read::<M, T>(at, check, at.element::<T>(element)?, element.value)
    }

    #[inline(always)]
    pub(super) fn store_element<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        element: &ElementAccess,
    ) -> Result<(), Trap> {
        let variable = at.element::<T>(element)?;
        let value: Ref = at.get(element.value);
        if T::IS_REFERENCE
            && !value.is_null()
            && !self.may_store(at.class_of(variable.object), at.class_of(value))
        {
            return Err(cold(Trap::BadStore));
        }
        self.write::<M, T>(at, check, variable, element.value)
    }

    #[inline(always)]
    fn read<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        variable: Variable,
        dst: Reg,
    ) -> Result<(), Trap> {
        let value: T = at.load(variable.address);
        self.before::<M, T>(at, AccessKind::Read, check, variable, value)?;
        if M::INLINE && T::IS_REFERENCE {
            self.read_barrier(at, Ref::from_register(value.into_register()));
        }
        at.set(dst, value);
        Ok(())
    }

    #[inline(always)]
    fn write<M: Mode, T: Stored>(
        &mut self,
        at: &mut Cursor,
        check: Check,
        variable: Variable,
        src: Reg,
    ) -> Result<(), Trap> {
        let value: T = at.get(src);
        self.before::<M, T>(at, AccessKind::Write, check, variable, value)?;
        at.store(variable.address, value);
        Ok(())
    }

    /// Shows the detector an access that is about to happen.
    #[inline(always)]
    fn before<M: Mode, T: Stored>(
        &mut self,
        at: &Cursor,
        kind: AccessKind,
        check: Check,
        variable: Variable,
        value: T,
    ) -> Result<(), Trap> {
        if M::WATCHED {
            if check < Check::Final && self.is_racy(variable) {
                self.switch_point()?;
            }
            let (width, is_reference) = (T::WIDTH, T::IS_REFERENCE);
            return self.watch(&MemoryAccess {
                kind,
                check,
                variable,
                width,
                value: value.into_register(),
                is_reference,
            });
        }
        if !M::INLINE || check > self.tracker.checks_up_to {
            return Ok(());
        }
        let fasttrack = &self.tracker.fasttrack;
        let is_fresh =
            !variable.object.is_null() && at.ownership(variable.object).is_fresh(fasttrack.epoch());
        if is_fresh || fasttrack.seen(kind, variable.address as u64, T::WIDTH) {
            return Ok(());
        }
        self.stack.pc = at.pc();
        match kind {
            AccessKind::Read => self.check_read::<T>(variable),
            AccessKind::Write => self.check_write::<T>(variable),
        }
    }

    #[inline(never)]
    fn check_read<T: Stored>(&mut self, variable: Variable) -> Result<(), Trap> {
        self.check_first_in_epoch(AccessKind::Read, variable, T::WIDTH)
    }

    #[inline(never)]
    fn check_write<T: Stored>(&mut self, variable: Variable) -> Result<(), Trap> {
        self.check_first_in_epoch(AccessKind::Write, variable, T::WIDTH)
    }

    /// The inline form of [`Machine::pass_read_barrier`].
    #[inline(always)]
    fn read_barrier(&mut self, at: &mut Cursor, loaded: Ref) {
        if !loaded.is_null() && at.ownership(loaded).escapes_on_load(self.tracker.fasttrack.epoch()) {
            at.store(loaded.address() + offset::STATE, Ownership::ESCAPED.0);
        }
    }

    #[inline(always)]
    pub(super) fn get_volatile<M: Mode>(
        &mut self,
        at: &mut Cursor,
        kind: Kind,
        dst: Reg,
        variable: Variable,
    ) -> Result<(), Trap> {
        if M::WATCHED {
            self.switch_point()?;
        }
        if M::INLINE || M::WATCHED {
            self.acquire_volatile(variable, kind);
        }
        match kind {
            Kind::Word => self.read::<M, u32>(at, Check::System, variable, dst),
            Kind::Wide => self.read::<M, u64>(at, Check::System, variable, dst),
            Kind::Ref => self.read::<M, Ref>(at, Check::System, variable, dst),
        }
    }

    #[inline(always)]
    pub(super) fn put_volatile<M: Mode>(
        &mut self,
        at: &mut Cursor,
        kind: Kind,
        src: Reg,
        variable: Variable,
    ) -> Result<(), Trap> {
        if M::WATCHED {
            self.switch_point()?;
        }
        match kind {
            Kind::Word => self.write::<M, u32>(at, Check::System, variable, src)?,
            Kind::Wide => self.write::<M, u64>(at, Check::System, variable, src)?,
            Kind::Ref => self.write::<M, Ref>(at, Check::System, variable, src)?,
        }
        if M::INLINE || M::WATCHED {
            self.release_volatile(variable, kind);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn new_object<M: Mode>(
        &mut self,
        at: &mut Cursor,
        dst: Reg,
        class: ClassId,
    ) -> Result<(), Trap> {
        let object =
            self.allocate_inline::<M>(at, class, offset::FIELDS + self.program[class].size as usize)?;
        at.set(dst, object);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn new_array<M: Mode>(
        &mut self,
        at: &mut Cursor,
        op: &Unary,
        class: ClassId,
    ) -> Result<(), Trap> {
        // The runtime deals with the huge and the negative.
        let length = u16::try_from(at.get::<u32>(op.src)).map_err(|_| cold(Trap::Runtime))?;
        let element_bytes = self.program[class].element.map_or(0, |element| usize::from(element.size));
        let array =
            self.allocate_inline::<M>(at, class, offset::ELEMENTS + element_bytes * usize::from(length))?;
        at.store(array.address() + offset::LENGTH, u32::from(length));
        at.set(op.dst, array);
        Ok(())
    }

    #[inline(always)]
    fn allocate_inline<M: Mode>(
        &mut self,
        at: &mut Cursor,
        class: ClassId,
        bytes: usize,
    ) -> Result<Ref, Trap> {
        if M::WATCHED || self.options.gc_every.is_some() {
            return Err(cold(Trap::Runtime));
        }
        let object = self.heap.bump(bytes).ok_or_else(|| cold(Trap::Runtime))?;
        at.store(object.address() + offset::SHAPE, class.0);
        if M::INLINE {
            at.store(object.address() + offset::STATE, self.tracker.newborn().0);
        }
        Ok(object)
    }

    #[inline(always)]
    pub(super) fn check_cast(&self, at: &Cursor, object: Ref, wanted: ClassId) -> Result<(), Trap> {
        if object.is_null() || self.program.is_subclass(at.class_of(object), wanted) {
            return Ok(());
        }
        Err(cold(Trap::BadCast))
    }
}
