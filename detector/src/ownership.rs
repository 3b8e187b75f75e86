//! The `exact` escape filter: its whole state machine, on one word for each object.
//!
//! ```text
//!  at_birth        the epoch ends         after_load, by another thread
//! ---------> fresh --------------> owned ------------------------------> escaped
//! an access is dropped             recorded                              checked
//! ```
//!
//! The read barrier is Nishiyama's (VM 2004), who drops every access until a second thread loads the
//! reference. That misses a race if the owner publishes the object, then writes to it, and only then the
//! other thread loads it. So here an access is dropped only in the epoch that allocated the object:
//! whoever gets the reference without a race is ordered after that whole epoch. An access to an owned
//! object cannot race with an earlier one, but a later one may race with it, so it is recorded.
//!
//! The filter never adds a race. It hides only the races that follow a racy publication, which is itself
//! reported. Where that report may be silenced, objects must be born [`Birth::Owned`].
//!
//! The functions are pure, and the caller keeps the word: the VM in the object's header, others in a table.

use crate::{Clocks, Epoch, Escape};

/// The state in which objects start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Birth {
    /// The usual one.
    Fresh,
    /// No access is dropped, so the races behind a racy publication are found too.
    Owned,
    /// The filter is off.
    Escaped,
}

impl Birth {
    /// How objects start under the filter `escape`. For `never_fresh`, see [`crate::Analysis::never_fresh`].
    #[inline]
    pub fn under(escape: Escape, never_fresh: bool) -> Birth {
        match escape {
            Escape::Off => Birth::Escaped,
            _ if never_fresh => Birth::Owned,
            _ => Birth::Fresh,
        }
    }
}

/// What becomes of an access.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Treatment {
    /// No other thread can get at the variable, so the detector does not hear of the access.
    Dropped,
    /// No other thread has touched the variable yet, so the access enters its history and needs no check.
    Recorded,
    /// The access is checked against the variable's history, and enters it.
    Checked,
}

/// Who has seen an object: the epoch that allocated it, until it escapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Ownership(pub u64);

impl Ownership {
    /// More than one thread may hold a reference.
    pub const ESCAPED: Ownership = Ownership(u64::MAX);

    /// The state of an object that the thread running `now` allocates.
    #[inline(always)]
    pub fn at_birth(birth: Birth, now: Epoch) -> Ownership {
        match birth {
            Birth::Fresh => Ownership::fresh(now),
            Birth::Owned => Ownership::owned(now),
            Birth::Escaped => Ownership::ESCAPED,
        }
    }

    /// The read barrier: the new state, if it changes because the thread running `now` loads a reference.
    #[inline(always)]
    pub fn after_load(self, now: Epoch) -> Option<Ownership> {
        self.escapes_on_load(now).then_some(Ownership::ESCAPED)
    }

    /// The state after an access made `now`, and what becomes of the access.
    ///
    /// An access passes the read barrier too, since a thread can be handed a reference without a load.
    #[inline]
    pub fn after_access(self, now: Epoch) -> (Ownership, Treatment) {
        if self.is_fresh(now) {
            (self, Treatment::Dropped)
        } else if self.is_owned(now) {
            (self, Treatment::Recorded)
        } else {
            (Ownership::ESCAPED, Treatment::Checked)
        }
    }

    /// The state of an object allocated `now`, whose accesses are dropped while that epoch lasts.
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

    /// Whether loading a reference `now` must set the state to [`Self::ESCAPED`].
    #[inline]
    pub fn escapes_on_load(self, now: Epoch) -> bool {
        !self.is_escaped() && !self.is_owned(now)
    }

    /// Whether the object has not escaped yet, and the current thread is unordered with its allocation.
    pub(crate) fn is_unordered(self, clocks: &Clocks) -> bool {
        !self.is_escaped() && !clocks.is_ordered(Epoch(self.0))
    }
}
