//! The variables that one instruction of a loop accesses.

use std::ops::Range;

use crate::Width;

/// Equally spaced variables, lowest first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spaced {
    pub address: u64,
    pub width: Width,
    pub step: usize,
    pub count: usize,
}

impl Spaced {
    /// Drops the first `count` variables.
    #[inline]
    pub fn skip(&mut self, count: usize) {
        self.address += (count * self.step) as u64 * self.width.bytes();
        self.count -= count;
    }

    /// From the start of the first variable to the end of the last.
    #[inline]
    pub fn bytes(&self) -> Range<u64> {
        self.address..self.address + ((self.count - 1) * self.step + 1) as u64 * self.width.bytes()
    }
}
