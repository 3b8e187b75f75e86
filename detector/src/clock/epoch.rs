//! FastTrack's epoch: one entry of a vector clock.

use std::fmt;

const TIME_BITS: u32 = 40;

/// A time on one clock slot, written `time@slot`. Running threads have a time of 1 or more.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Epoch(pub u64);

impl Epoch {
    /// The paper's minimal epoch, which happens before everything.
    pub const NEVER: Epoch = Epoch(0);

    #[inline]
    pub(crate) fn new(slot: usize, time: u64) -> Epoch {
        Epoch((slot as u64) << TIME_BITS | time)
    }

    /// The index into vector clocks. A thread keeps its slot for life, and may leave it to a later one.
    #[inline]
    pub fn slot(self) -> usize {
        (self.0 >> TIME_BITS) as usize
    }

    /// The slot's logical time.
    #[inline]
    pub fn time(self) -> u64 {
        self.0 & ((1 << TIME_BITS) - 1)
    }

    #[inline]
    pub(crate) fn next(self) -> Epoch {
        Epoch(self.0 + 1)
    }
}

impl fmt::Debug for Epoch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.time(), self.slot())
    }
}
