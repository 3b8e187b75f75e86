//! What a blocked thread waits for, and how its wait can end.

use racevm_detector::ThreadId;
use racevm_lang::bytecode::ClassId;

use crate::world::locks::Lock;
use crate::world::objects::Record;
use crate::world::side_table::Key;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wait {
    Monitor(Key<Lock>),
    Notification(Key<Lock>),
    /// A wake-up from the wait queue of an object, perhaps in order to take a library lock.
    Queue {
        of: Key<Record>,
        lock: Option<Key<Lock>>,
        shared: bool,
    },
    End(ThreadId),
    Initializer(ClassId),
    Sleep,
    /// `Thread.resume`.
    Resumption,
}

/// Why a wait ended, numbered as the library numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wake {
    Woken,
    TimedOut,
    Interrupted,
    Spurious,
}

#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    pub on: Wait,
    /// The program time at which the wait ends by itself.
    pub until: Option<u64>,
    /// That time is meant to come, as a sleep's is. Otherwise it is a timeout, which means failure.
    pub is_delay: bool,
    pub interruptible: bool,
    /// The wait may end for no reason.
    pub may_wake: bool,
    /// When chance has decided that it will.
    pub spurious_at: Option<u64>,
}

impl Waiting {
    pub fn forever(on: Wait) -> Waiting {
        Waiting { on, until: None, is_delay: false, interruptible: false, may_wake: false, spurious_at: None }
    }

    pub fn interruptible(on: Wait, until: Option<u64>) -> Waiting {
        Waiting { until, interruptible: true, is_delay: on == Wait::Sleep, ..Waiting::forever(on) }
    }

    pub fn has_timeout(&self) -> bool {
        self.until.is_some() && !self.is_delay
    }

    pub(super) fn alarm(&self) -> Option<u64> {
        self.spurious_at.or(self.until)
    }
}
