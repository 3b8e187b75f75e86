//! What a run-time system tells a detector, and what it hears back.

/// A program thread. Ids are dense and never reused.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ThreadId(pub u32);

impl ThreadId {
    /// The thread that is running before any [`Event::Schedule`].
    pub const MAIN: ThreadId = ThreadId(0);

    /// The id as an index into a table of threads.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Anything that carries happens-before from a release to an acquire: a monitor, a volatile, a latch.
/// Ids are dense, and may be reused after [`Event::Forget`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SyncId(pub u32);

impl SyncId {
    /// The id as an index into a table of synchronisers.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A lock, as the lockset algorithms see it. Ids are never reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LockId(pub u64);

/// Where an access happened. Detectors only store it and hand it back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site(pub u64);

/// The size of a variable, whose address is a multiple of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Width {
    One,
    Two,
    Four,
    Eight,
}

impl Width {
    /// Every width, narrowest first.
    pub const ALL: [Width; 4] = [Width::One, Width::Two, Width::Four, Width::Eight];

    /// The width of a variable of that many bytes, if there is one.
    #[inline]
    pub const fn from_bytes(bytes: u64) -> Option<Width> {
        match bytes {
            1 => Some(Width::One),
            2 => Some(Width::Two),
            4 => Some(Width::Four),
            8 => Some(Width::Eight),
            _ => None,
        }
    }

    /// The size in bytes.
    #[inline]
    pub const fn bytes(self) -> u64 {
        1 << self.log2()
    }

    /// The base-two logarithm of the size in bytes.
    #[inline]
    pub const fn log2(self) -> u32 {
        self as u32
    }
}

/// Whether an access reads or writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum AccessKind {
    Read,
    Write,
}

impl AccessKind {
    /// The kinds of access that this one can race with, writes first.
    pub fn conflicting(self) -> &'static [AccessKind] {
        match self {
            AccessKind::Read => &[AccessKind::Write],
            AccessKind::Write => &[AccessKind::Write, AccessKind::Read],
        }
    }

    /// `read` or `write`.
    pub fn name(self) -> &'static str {
        match self {
            AccessKind::Read => "read",
            AccessKind::Write => "write",
        }
    }
}

/// On whose behalf an access is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// The program's own access.
    Program,
    /// The program's, but the compiler proved its check needless. Only the `exact` filter drops it.
    Removed,
    /// The run-time system's: what LARD calls an untracked access.
    System,
}

/// One read or write of one variable by the current thread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub kind: AccessKind,
    /// The address of the object that holds the variable, or 0 if none does.
    pub object: u64,
    pub address: u64,
    pub width: Width,
    pub site: Site,
    pub origin: Origin,
}

/// An earlier access that the current one races with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Conflict {
    pub thread: ThreadId,
    pub kind: AccessKind,
    pub site: Site,
}

/// One thing that happens in an execution. The acting thread is that of the last [`Event::Schedule`].
///
/// Addresses count bytes, and lie below [`ADDRESS_LIMIT`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// `thread` now runs, on the machine thread `carrier`. This is LARD's thread identity event.
    Schedule { thread: ThreadId, carrier: u32 },
    /// The current thread starts `child`.
    Fork { child: ThreadId },
    /// The current thread has finished.
    End,
    /// The current thread learns that `child` has finished.
    Join { child: ThreadId },
    /// `thread` has finished, and nobody can join it any more.
    ForgetThread { thread: ThreadId },
    /// What follows happens after every earlier release of `sync`.
    Acquire { sync: SyncId },
    /// What came before happens before every later acquire of `sync`.
    Release { sync: SyncId },
    /// `sync` is dead, and its id is free for another synchroniser.
    Forget { sync: SyncId },
    /// The current thread now holds `lock`; `shared` marks a read lock. This orders nothing.
    Lock { lock: LockId, shared: bool },
    /// The current thread gives up the hold that the matching [`Event::Lock`] took.
    Unlock { lock: LockId, shared: bool },
    /// `threads` leave one of the program's barriers together.
    Barrier { threads: Vec<ThreadId> },
    /// A read or a write.
    Access(Access),
    /// The current thread allocates an object.
    Allocate { object: u64, bytes: u64, is_array: bool },
    /// The read barrier: the current thread gets hold of a reference to `target`.
    LoadReference { target: u64 },
    /// The write barrier: `slot`, in `holder`, now refers to `target`, or to nothing if that is 0.
    /// `holder` is 0 where every thread can look: a static field, or a thread's start.
    StoreReference { holder: u64, slot: u64, target: u64 },
    /// The run-time system stops every live thread: what LARD calls untracked synchronisation.
    SystemBarrier,
    /// A garbage collection begins.
    CollectionStart,
    /// The collection is over.
    CollectionEnd,
    /// The range is free, and loses its history.
    Clear { address: u64, bytes: u64 },
    /// An object moves, and its history leaves the old range for the new one.
    Move { from: u64, to: u64, bytes: u64 },
}

/// No address reaches this limit, which keeps the page tables of shadow memory flat.
pub const ADDRESS_LIMIT: u64 = 1 << 38;
