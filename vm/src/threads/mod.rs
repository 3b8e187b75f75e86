//! Green threads: the table of them, their life, and their blocking and waking.

mod blocking;
mod life;
mod signals;

use std::collections::{BTreeSet, VecDeque};
use std::ops::{Index, IndexMut};

use racevm_detector::{SyncId, ThreadId};
use racevm_gc::Ref;

pub use self::blocking::Wake;
pub(crate) use self::blocking::{Timeout, Wait, Waiting};
use crate::check::{Pending, Spinner};
use crate::detection::LockSet;
use crate::stack::CallStack;
use crate::sync::Held;

/// A thread that has started and not yet ended.
#[derive(Default)]
pub(crate) struct Thread {
    /// Its `java.lang.Thread`.
    pub object: Ref,
    pub daemon: bool,
    /// `None` while the machine has it.
    pub parked_stack: Option<CallStack>,
    pub waiting: Option<Waiting>,
    /// Why its last wait ended, until the instruction that waited has seen it.
    pub woken: Option<Wake>,
    /// In `Object.wait`, how often it had entered the monitor.
    pub monitor_depth: Option<u32>,
    /// Its monitors and locks, oldest first.
    pub held: Vec<Held>,
    pub joiners: Vec<ThreadId>,
    /// It is building an exception that the VM raised, and may pass the limit of its stack for that.
    pub raising: bool,
    pub signal: Option<signals::Signal>,
    pub has_run: bool,
    pub has_slept: bool,
    /// How many hashes and seeds it has drawn.
    pub draws: u64,
    /// For a strategy: what its next step starts with and where, and whether it is spinning.
    pub pending: Pending,
    pub place: u32,
    pub spinner: Spinner,
    /// The nanoseconds that it has run while a strategy held others back, and that they have not made up.
    pub head_start: u64,
}

impl Thread {
    #[inline]
    pub fn lock_set(&self) -> LockSet {
        self.held.last().map_or(LockSet::EMPTY, |held| held.set)
    }
}

#[derive(Default)]
pub(crate) struct Threads {
    /// By id. Ids are never reused.
    slots: Vec<Option<Box<Thread>>>,
    /// By id, of ended threads too, since a history may name them.
    names: Vec<Box<str>>,
    /// Oldest first.
    pub live: Vec<ThreadId>,
    /// The threads that could run now, apart from the one that is running.
    pub runnable: VecDeque<ThreadId>,
    /// When each timed wait ends.
    pub timers: BTreeSet<(u64, ThreadId)>,
    /// The live threads that keep the program alive.
    non_daemons: usize,
    /// The total size of the live threads' stacks.
    pub registers: usize,
    spare_stacks: Vec<CallStack>,
    shutting_down: bool,
    /// What threads release when they end, for those who count the live ones.
    pub ends_clock: Option<SyncId>,
}

impl Threads {
    pub fn reset(&mut self) {
        let stacks = self.slots.drain(..).flatten().filter_map(|thread| thread.parked_stack);
        self.spare_stacks.extend(stacks);
        self.names.clear();
        self.live.clear();
        self.runnable.clear();
        self.timers.clear();
        self.ends_clock = None;
        (self.non_daemons, self.registers, self.shutting_down) = (0, 0, false);
    }

    pub fn started(&self) -> u32 {
        self.slots.len() as u32
    }

    /// The thread, unless it has ended.
    #[inline]
    pub fn get(&self, id: ThreadId) -> Option<&Thread> {
        self.slots[id.0 as usize].as_deref()
    }

    #[inline]
    pub fn get_mut(&mut self, id: ThreadId) -> Option<&mut Thread> {
        self.slots[id.0 as usize].as_deref_mut()
    }

    pub fn name(&self, id: ThreadId) -> &str {
        &self.names[id.0 as usize]
    }

    pub fn rename(&mut self, id: ThreadId, name: String) {
        self.names[id.0 as usize] = name.into();
    }

    pub fn for_each_mut(&mut self, mut action: impl FnMut(&mut Thread)) {
        for id in &self.live {
            self.slots[id.0 as usize].as_deref_mut().map(&mut action);
        }
    }

    pub fn waiting_for(&self, wait: Wait) -> Vec<ThreadId> {
        let waits = |&id: &ThreadId| self[id].waiting.is_some_and(|waiting| waiting.on == wait);
        self.live.iter().copied().filter(waits).collect()
    }
}

impl Index<ThreadId> for Threads {
    type Output = Thread;

    #[inline]
    fn index(&self, id: ThreadId) -> &Thread {
        self.get(id).expect("the thread is alive")
    }
}

impl IndexMut<ThreadId> for Threads {
    #[inline]
    fn index_mut(&mut self, id: ThreadId) -> &mut Thread {
        self.get_mut(id).expect("the thread is alive")
    }
}
