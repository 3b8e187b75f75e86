//! Synchronisation: monitors, the library's locks, and its wait queues.

mod locks;
mod monitors;
mod queues;

use std::collections::VecDeque;

use racevm_detector::{SyncId, ThreadId};
use racevm_gc::{Ref, offset};

pub(crate) use self::locks::{Held, Label, Lock, Locks};
use crate::heap::Key;
use crate::machine::Machine;

/// What the VM keeps beside an object. Most objects never need one.
#[derive(Default)]
pub(crate) struct Record {
    pub identity_hash: Option<i32>,
    pub monitor: Option<Key<Lock>>,
    /// The object as a lock of the library.
    pub lock: Option<Key<Lock>>,
    /// The clock of the library's releases and acquires.
    pub clock: Option<SyncId>,
    pub queue: VecDeque<ThreadId>,
    /// The rest is for `Thread` objects.
    pub thread: Option<ThreadId>,
    pub interrupted: bool,
    pub interrupt_clock: Option<SyncId>,
}

impl Machine<'_> {
    /// An object's header has the key of its record, plus one.
    #[inline]
    pub(crate) fn existing_record(&self, object: Ref) -> Option<Key<Record>> {
        self.heap.memory().get::<u32>(object.address() + offset::TAG).checked_sub(1).map(Key::new)
    }

    pub(crate) fn record_of(&mut self, object: Ref) -> Key<Record> {
        self.existing_record(object).unwrap_or_else(|| {
            self.heap.add_pressure(size_of::<Record>());
            let record = self.records.insert(object, Record::default());
            self.heap.memory_mut().set(object.address() + offset::TAG, record.0 + 1);
            record
        })
    }
}
