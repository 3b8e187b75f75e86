//! What the allocator, the collector and the monitors do to memory.
//!
//! Clearing and moving history keeps the detector right. The rest is what LARD calls untracked: real
//! accesses and barriers of the VM, which only a detector that asks for them gets to see.

use std::ops::Range;

use racevm_detector::{AccessKind, Event, FastTrack, Width};
use racevm_gc::{Observer, Ref, offset};
use racevm_lang::bytecode::Check;

use super::{MemoryAccess, Route, Variable};
use crate::machine::Machine;

/// Listens to a collection.
pub(crate) enum HeapEvents<'a> {
    Ignored,
    Direct(&'a mut FastTrack),
    /// The rest of the machine is out of reach during a collection, so these wait for its end.
    Kept {
        changes: Vec<Event>,
        scanned: Option<Vec<Ref>>,
    },
}

impl<'a> HeapEvents<'a> {
    pub fn new(route: Route, wants_untracked: bool, fasttrack: &'a mut FastTrack) -> HeapEvents<'a> {
        match route {
            Route::Off => HeapEvents::Ignored,
            Route::Direct => HeapEvents::Direct(fasttrack),
            Route::General => {
                HeapEvents::Kept { changes: Vec::new(), scanned: wants_untracked.then(Vec::new) }
            }
        }
    }

    pub fn into_changes(self) -> (Vec<Event>, Vec<Ref>) {
        match self {
            HeapEvents::Kept { changes, scanned } => (changes, scanned.unwrap_or_default()),
            HeapEvents::Ignored | HeapEvents::Direct(_) => Default::default(),
        }
    }
}

impl Observer for HeapEvents<'_> {
    fn scanned(&mut self, object: Ref) {
        if let HeapEvents::Kept { scanned: Some(scanned), .. } = self {
            scanned.push(object);
        }
    }

    fn moved(&mut self, from: Ref, to: Ref, bytes: usize) {
        let (from, to, bytes) = (from.address() as u64, to.address() as u64, bytes as u64);
        match self {
            HeapEvents::Ignored => {}
            HeapEvents::Direct(fasttrack) => fasttrack.moved(from, to, bytes),
            HeapEvents::Kept { changes, .. } => changes.push(Event::Move { from, to, bytes }),
        }
    }

    fn freed(&mut self, range: Range<usize>) {
        let (address, bytes) = (range.start as u64, range.len() as u64);
        match self {
            HeapEvents::Ignored => {}
            HeapEvents::Direct(fasttrack) => fasttrack.clear(address, bytes),
            HeapEvents::Kept { changes, .. } => changes.push(Event::Clear { address, bytes }),
        }
    }
}

/// The allocator's own state, which all threads share, lies below the static area.
pub(super) const ALLOCATION_POINTER: usize = 8;

impl Machine<'_> {
    pub(crate) fn note_allocation(&mut self, object: Ref) {
        match self.tracker.route {
            Route::Off => {}
            Route::Direct => self.set_ownership(object, self.tracker.newborn()),
            Route::General => {
                let bytes = self.heap.memory().size_of(object) as u64;
                let is_array = self.program[self.class_of(object)].element.is_some();
                self.emit(Event::Allocate { object: object.address() as u64, bytes, is_array });
                self.untracked(AccessKind::Write, Ref::NULL, ALLOCATION_POINTER, Width::Eight);
                self.untracked(AccessKind::Write, object, offset::SHAPE, Width::Two);
            }
        }
    }

    /// Entering a monitor writes to the object's lock word before any edge exists.
    #[inline]
    pub(crate) fn note_monitor_word(&mut self, object: Ref) {
        self.untracked(AccessKind::Write, object, offset::TAG, Width::Four);
    }

    pub(crate) fn begin_collection(&mut self) {
        self.emit(Event::CollectionStart);
        self.stop_the_world();
    }

    pub(crate) fn end_collection(
        &mut self,
        (changes, scanned): (Vec<Event>, Vec<Ref>),
        forgotten: Vec<Event>,
    ) {
        for event in changes.into_iter().chain(forgotten) {
            self.emit(event);
        }
        for object in scanned {
            self.untracked(AccessKind::Read, object, offset::SHAPE, Width::Two);
            for &field in &self.program[self.class_of(object)].references {
                self.untracked(AccessKind::Read, object, offset::FIELDS + usize::from(field), Width::Four);
            }
        }
        self.stop_the_world();
        self.emit(Event::CollectionEnd);
    }

    fn stop_the_world(&mut self) {
        if self.tracker.wants_untracked {
            self.emit(Event::SystemBarrier);
        }
    }

    #[inline]
    fn untracked(&mut self, kind: AccessKind, object: Ref, offset: usize, width: Width) {
        if self.tracker.wants_untracked {
            let variable = Variable { object, address: object.address() + offset };
            self.emit_own_access(&MemoryAccess {
                kind,
                check: Check::System,
                variable,
                width,
                value: 0,
                is_reference: false,
            });
        }
    }
}
