//! The state word of the `exact` escape analysis.
//!
//! An object is *fresh* until the epoch that allocated it ends, then *owned* until another thread loads
//! a reference to it, then *escaped*. Accesses to a fresh object can be dropped: whoever gets the
//! reference without a race is ordered after that whole epoch. Accesses to an owned object cannot race
//! with earlier ones, but a later one may race with them, so they are recorded.

use crate::{Clocks, Epoch};

/// Who has seen an object: the epoch that allocated it, until it escapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Ownership(pub u64);

impl Ownership {
    /// More than one thread may hold a reference.
    pub const ESCAPED: Ownership = Ownership(u64::MAX);

    /// The state of an object allocated `now`.
    #[inline]
    pub fn fresh(now: Epoch) -> Ownership {
        Ownership(now.0)
    }

    /// The state of an object allocated `now`, none of whose accesses may be dropped.
    #[inline]
    pub fn owned(now: Epoch) -> Ownership {
        Ownership(Epoch::new(now.slot(), 0).0)
    }

    /// Whether an access made `now` can be dropped.
    #[inline]
    pub fn is_fresh(self, now: Epoch) -> bool {
        self.0 == now.0
    }

    /// Whether only the thread running `now` has seen the object. A fresh object is owned too.
    #[inline]
    pub fn is_owned(self, now: Epoch) -> bool {
        Epoch(self.0).slot() == now.slot()
    }

    /// Whether a second thread has loaded a reference to the object.
    #[inline]
    pub fn is_escaped(self) -> bool {
        self == Ownership::ESCAPED
    }

    /// The read barrier: whether loading a reference `now` must set the state to [`Self::ESCAPED`].
    #[inline]
    pub fn escapes_on_load(self, now: Epoch) -> bool {
        !self.is_escaped() && !self.is_owned(now)
    }

    /// Whether the object has not escaped yet, and the current thread is unordered with its allocation.
    pub(crate) fn is_unordered(self, clocks: &Clocks) -> bool {
        !self.is_escaped() && !clocks.is_ordered(Epoch(self.0))
    }
}
