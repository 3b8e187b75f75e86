//! Reads and writes on their way to the detector, once the interpreter's fast paths have failed.

use racevm_detector::{Access, AccessKind, Event, Origin, Ownership, Width};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::Check;

use super::Route;
use super::races::Racing;
use crate::OnRace;
use crate::interpreter::Trap;
use crate::machine::{Machine, Step};

/// A field or an array element.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Variable {
    /// Null for a static field.
    pub object: Ref,
    pub address: usize,
}

impl Variable {
    /// Going backwards keeps an overlapping copy from reading what it has written. Between two arrays,
    /// the order must not depend on where the collector has put them.
    pub fn is_copied_backwards_to(self, to: Variable) -> bool {
        self.object == to.object && self.address < to.address
    }
}

/// An access that is about to happen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MemoryAccess {
    pub kind: AccessKind,
    pub check: Check,
    pub variable: Variable,
    pub width: Width,
    /// What is read or written, as a register holds it.
    pub value: u64,
    pub is_reference: bool,
}

impl MemoryAccess {
    /// The value as memory holds it.
    pub fn bits(&self) -> u64 {
        self.value & (u64::MAX >> (64 - 8 * self.width.bytes()))
    }
}

impl Machine<'_> {
    /// The direct route, for an access that is neither to a fresh object nor in the same epoch as the last.
    #[inline(always)]
    pub(crate) fn check_first_in_epoch(
        &mut self,
        kind: AccessKind,
        variable: Variable,
        width: Width,
    ) -> Result<(), Trap> {
        if !self.initializers.in_library()
            && let Some(site) = self.sites.known(&mut self.stack)
            && self.tracker.fasttrack.short_cut(kind, variable.address as u64, width, site)
        {
            return Ok(());
        }
        self.check_in_full(kind, variable, width)
    }

    #[inline(never)]
    fn check_in_full(&mut self, kind: AccessKind, variable: Variable, width: Width) -> Result<(), Trap> {
        if self.initializers.in_library() {
            return Ok(());
        }
        let (site, address) = (self.sites.current(&mut self.stack), variable.address as u64);
        // An owned object's history is all its owner's, so checking it is no more than recording.
        let conflicts = self.tracker.fasttrack.check(kind, address, width, site);
        if !conflicts.is_empty() {
            self.handle_race(Racing { kind, variable, site }, conflicts, self.options.on_race)?;
            self.tracker.fasttrack.record(kind, address, width, site);
        }
        Ok(())
    }

    /// Shows an access to the detector, the read barrier and the watch for spin loops.
    #[inline]
    pub(crate) fn watch(&mut self, access: &MemoryAccess) -> Result<(), Trap> {
        let MemoryAccess { kind, variable, width, value, .. } = *access;
        match self.tracker.route {
            Route::Off => {}
            Route::Direct => {
                if self.is_watched(access.check, variable.object)
                    && !self.tracker.fasttrack.seen(kind, variable.address as u64, width)
                {
                    self.check_first_in_epoch(kind, variable, width)?;
                }
            }
            Route::General => {
                let verdict = self.emit_access(access);
                self.narrate_access(access, verdict.is_ok());
                verdict?;
            }
        }
        if self.control.on {
            self.touch_variable(access);
        }
        match kind {
            AccessKind::Read if access.is_reference => self.pass_read_barrier(Ref(value as u32)),
            AccessKind::Read => {}
            AccessKind::Write => self.note_write(access),
        }
        Ok(())
    }

    fn note_write(&mut self, access: &MemoryAccess) {
        let MemoryAccess { variable, width, value, is_reference, .. } = *access;
        if self.spin.is_active() {
            let old = self.load_bits(variable.address, width);
            self.spin.note_change(variable.address as u64, old, access.bits());
        }
        if is_reference {
            let (holder, target) = (variable.object.address() as u64, Ref(value as u32).address() as u64);
            self.emit(Event::StoreReference { holder, slot: variable.address as u64, target });
        }
    }

    fn emit_access(&mut self, access: &MemoryAccess) -> Result<(), Trap> {
        let origin = match access.check {
            _ if self.initializers.in_library() => Origin::System,
            Check::Final | Check::System => Origin::System,
            check if check != Check::Tracked && self.options.suppress.is_empty() => Origin::Removed,
            _ => Origin::Program,
        };
        if origin == Origin::System && !self.tracker.wants_untracked {
            return Ok(());
        }
        if self.options.stats && origin != Origin::System {
            self.count_saving(access.check);
        }
        // System code cannot take an exception in the middle of an operation.
        let on_race = if access.check == Check::System { OnRace::Report } else { self.options.on_race };
        self.analyse(access, origin, on_race)
    }

    fn count_saving(&mut self, check: Check) {
        let savings = &mut self.tracker.savings;
        match check {
            Check::Covered => savings.covered += 1,
            Check::ThreadLocal => savings.thread_local += 1,
            Check::ReadOnly => savings.read_only += 1,
            _ => savings.in_sweeps += u64::from(self.program.sweep_at(self.stack.pc).is_some()),
        }
    }

    /// An access of the VM itself, which has to happen whatever the detector makes of it.
    pub(super) fn emit_own_access(&mut self, access: &MemoryAccess) {
        let _ = self.analyse(access, Origin::System, OnRace::Report);
    }

    fn analyse(&mut self, access: &MemoryAccess, origin: Origin, on_race: OnRace) -> Result<(), Trap> {
        let MemoryAccess { kind, variable, width, .. } = *access;
        let (object, site) = (variable.object.address() as u64, self.sites.current(&mut self.stack));
        let event =
            Event::Access(Access { kind, object, address: variable.address as u64, width, site, origin });
        let conflicts =
            self.tracker.analysis.as_mut().map_or(&[][..], |analysis| analysis.event(&event)).to_vec();
        let mut verdict = Ok(());
        if !conflicts.is_empty() {
            verdict = self.handle_race(Racing { kind, variable, site }, conflicts, on_race);
            if let (Ok(()), Some(analysis)) = (verdict, &mut self.tracker.analysis) {
                analysis.record_last();
            }
        }
        // The access that stops a run is part of its story. One that throws has never happened.
        if verdict.is_ok() || on_race == OnRace::Stop {
            self.show_observer(&event);
        }
        verdict
    }

    /// Whether an access by the current thread may be of interest to anybody.
    #[inline]
    pub(crate) fn is_watched(&self, check: Check, object: Ref) -> bool {
        match self.tracker.route {
            Route::Off => false,
            Route::Direct => {
                let fresh =
                    !object.is_null() && self.ownership(object).is_fresh(self.tracker.fasttrack.epoch());
                check <= self.tracker.checks_up_to && !fresh
            }
            Route::General => true,
        }
    }

    /// Nishiyama's read barrier: an object escapes when a thread other than its owner gets its reference.
    #[inline]
    pub(crate) fn pass_read_barrier(&mut self, object: Ref) {
        match self.tracker.route {
            _ if object.is_null() => {}
            Route::Off => {}
            Route::Direct => {
                if self.ownership(object).escapes_on_load(self.tracker.fasttrack.epoch()) {
                    self.set_ownership(object, Ownership::ESCAPED);
                }
            }
            Route::General => self.emit(Event::LoadReference { target: object.address() as u64 }),
        }
    }

    #[inline]
    fn ownership(&self, object: Ref) -> Ownership {
        Ownership(self.heap.memory().get(object.address() + offset::STATE))
    }

    pub(super) fn set_ownership(&mut self, object: Ref, state: Ownership) {
        self.heap.memory_mut().set(object.address() + offset::STATE, state.0);
    }

    /// Whether the racing access loads an object that nothing orders it after the making of.
    pub(super) fn publishes_unsafely(&self, racing: Racing) -> bool {
        use racevm_lang::bytecode::Instr::{GetFieldRef, GetStaticRef, LoadRef};
        if !matches!(
            self.program.code[self.stack.pc.0 as usize],
            GetFieldRef(..) | GetStaticRef(..) | LoadRef(..)
        ) {
            return false;
        }
        let loaded: Ref = self.heap.memory().get(racing.variable.address);
        !loaded.is_null()
            && match &self.tracker.analysis {
                Some(analysis) => analysis.published_unsafely(loaded.address() as u64),
                None => self.tracker.fasttrack.is_published_unsafely(self.ownership(loaded)),
            }
    }

    /// A read that a native method makes for its caller. Returns what is read.
    pub(crate) fn read_for_native(
        &mut self,
        check: Check,
        variable: Variable,
        width: Width,
        is_reference: bool,
    ) -> Step<u64> {
        let value = self.load_bits(variable.address, width);
        self.watch_for_native(MemoryAccess {
            kind: AccessKind::Read,
            check,
            variable,
            width,
            value,
            is_reference,
        })?;
        Ok(value)
    }

    pub(crate) fn watch_for_native(&mut self, access: MemoryAccess) -> Step {
        self.watch(&access).map_err(|_| self.races.take_refusal())
    }

    pub(crate) fn load_bits(&self, address: usize, width: Width) -> u64 {
        let memory = self.heap.memory();
        match width {
            Width::One => memory.get::<u8>(address).into(),
            Width::Two => memory.get::<u16>(address).into(),
            Width::Four => memory.get::<u32>(address).into(),
            Width::Eight => memory.get(address),
        }
    }
}
