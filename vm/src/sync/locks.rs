//! What monitors and the library's locks have in common: holders, clocks and a name.

use racevm_detector::{Event, LockId, SyncId, ThreadId};
use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, Pc, Program, Role};

use crate::Moment;
use crate::detection::{LockSet, Route};
use crate::heap::{Key, SideTable};
use crate::machine::Machine;

/// How reports name a lock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Label {
    class: ClassId,
    /// The so-manieth object of its class to be locked, or one of the constants.
    number: u32,
}

impl Label {
    /// The `Class` object of the class.
    const CLASS: u32 = 0;
    /// One of more objects than are worth telling apart.
    const ANY: u32 = u32::MAX;

    pub fn blurred(self) -> Label {
        if self.number == Label::CLASS { self } else { Label { number: Label::ANY, ..self } }
    }

    pub fn describe(self, program: &Program, shared: bool) -> crate::Lock {
        let class = &program[self.class].display_name;
        let name = match self.number {
            Label::CLASS => format!("{class}.class"),
            Label::ANY => format!("{class}#?"),
            number => format!("{class}#{number}"),
        };
        crate::Lock { name, shared }
    }
}

#[derive(Default)]
pub(crate) struct Lock {
    pub id: u64,
    pub label: Label,
    pub owner: Option<ThreadId>,
    /// Those that hold it as a read lock.
    pub readers: Vec<ThreadId>,
    clock: Option<SyncId>,
    /// What readers release. Only a writer acquires it, so two readers stay unordered.
    read_clock: Option<SyncId>,

    /// For a monitor: how often its owner has entered it, who waits to enter, and who is in `wait`.
    pub depth: u32,
    pub entrants: Vec<ThreadId>,
    pub waiters: Vec<ThreadId>,
}

/// A lock in the hands of a thread.
#[derive(Clone, Copy)]
pub(crate) struct Held {
    pub lock: Key<Lock>,
    pub shared: bool,
    pub taken_at: Pc,
    /// This lock and those that the thread took before it.
    pub set: LockSet,
}

#[derive(Default)]
pub(crate) struct Locks {
    pub table: SideTable<Lock>,
    created: u64,
    /// By class.
    numbered: Vec<u32>,
}

impl Locks {
    pub fn reset(&mut self, program: &Program) {
        self.table.clear();
        self.created = 0;
        self.numbered.clear();
        self.numbered.resize(program.classes.len(), 0);
    }
}

impl Machine<'_> {
    pub(super) fn new_lock(&mut self, object: Ref) -> Key<Lock> {
        let class = self.class_of(object);
        let label = if class == self.program.runtime.class {
            Label { class: self.described_class(object), number: Label::CLASS }
        } else {
            let count = &mut self.locks.numbered[usize::from(class.0)];
            *count = count.saturating_add(1);
            Label { class, number: *count }
        };
        self.heap.add_pressure(size_of::<Lock>());
        self.locks.created += 1;
        self.locks.table.insert(object, Lock { id: self.locks.created, label, ..Lock::default() })
    }

    pub(crate) fn describe_lock(&self, lock: Key<Lock>, shared: bool) -> crate::Lock {
        self.locks.table[lock].label.describe(self.program, shared)
    }

    /// The current thread takes a lock that is free for it.
    #[inline(always)]
    pub(super) fn take_lock(&mut self, key: Key<Lock>, shared: bool, taken_at: Pc) {
        let lock = &mut self.locks.table[key];
        if shared {
            lock.readers.push(self.current);
        } else {
            lock.owner = Some(self.current);
        }
        if self.tracker.route != Route::Off {
            let (id, clock, read_clock) = (LockId(lock.id), lock.clock, lock.read_clock);
            self.acquire_from(clock);
            self.acquire_from(read_clock.filter(|_| !shared));
            self.emit(Event::Lock { lock: id, shared });
            self.sites.held = self.set_with(self.sites.held, key, shared);
            self.narrate(|machine, show| show(Moment::Locks(&machine.describe_lock(key, shared))));
        }
        self.threads[self.current].held.push(Held { lock: key, shared, taken_at, set: self.sites.held });
    }

    /// The current thread gives up a lock. It need not be the holder, since a `StampedLock` has none.
    #[inline(always)]
    pub(super) fn drop_lock(&mut self, key: Key<Lock>, shared: bool) {
        let lock = &mut self.locks.table[key];
        let holder = if shared {
            let own = lock.readers.iter().rposition(|&reader| reader == self.current);
            (!lock.readers.is_empty()).then(|| lock.readers.remove(own.unwrap_or(0)))
        } else {
            lock.owner.take()
        };
        if self.tracker.route != Route::Off {
            let (id, clock) = (LockId(lock.id), if shared { lock.read_clock } else { lock.clock });
            self.narrate(|machine, show| show(Moment::Unlocks(&machine.describe_lock(key, shared))));
            self.emit(Event::Unlock { lock: id, shared });
            let clock = self.release_into(clock, self.locks.table.owner(key));
            let lock = &mut self.locks.table[key];
            *if shared { &mut lock.read_clock } else { &mut lock.clock } = clock;
        }
        if let Some(holder) = holder {
            self.forget_hold(holder, key, shared);
        }
    }

    #[inline(always)]
    fn forget_hold(&mut self, holder: ThreadId, key: Key<Lock>, shared: bool) {
        let Some(thread) = self.threads.get_mut(holder) else { return };
        if holder == self.current
            && thread.held.pop_if(|held| held.lock == key && held.shared == shared).is_some()
        {
            self.sites.held = thread.lock_set();
        } else {
            self.forget_older_hold(holder, key, shared);
        }
    }

    /// Hand-over-hand locking: the sets of the younger locks still have this one in them.
    #[cold]
    fn forget_older_hold(&mut self, holder: ThreadId, key: Key<Lock>, shared: bool) {
        let mut held = std::mem::take(&mut self.threads[holder].held);
        if let Some(index) = held.iter().rposition(|held| held.lock == key && held.shared == shared) {
            held.remove(index);
            let mut set = held[..index].last().map_or(LockSet::EMPTY, |older| older.set);
            for younger in &mut held[index..] {
                set = self.set_with(set, younger.lock, younger.shared);
                younger.set = set;
            }
        }
        self.threads[holder].held = held;
        self.sites.held = self.threads[self.current].lock_set();
    }

    #[inline(always)]
    fn set_with(&mut self, base: LockSet, key: Key<Lock>, shared: bool) -> LockSet {
        self.sites.with_lock(base, self.locks.table[key].label, key.0, shared)
    }

    /// The object as a lock of the library, which keeps the lock's real state itself.
    pub(super) fn library_lock(&mut self, object: Ref) -> Key<Lock> {
        let record = self.record_of(object);
        self.records[record].lock.unwrap_or_else(|| {
            let lock = self.new_lock(object);
            *self.records[record].lock.insert(lock)
        })
    }

    pub(crate) fn library_locked(&mut self, object: Ref, shared: bool) {
        let lock = self.library_lock(object);
        let in_program = self.stack.positions().find(|&pc| self.role_at(pc) == Role::Program);
        self.take_lock(lock, shared, in_program.unwrap_or(self.stack.pc));
    }

    pub(crate) fn library_unlocked(&mut self, object: Ref, shared: bool) {
        let lock = self.library_lock(object);
        self.drop_lock(lock, shared);
    }
}
