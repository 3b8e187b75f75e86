//! Remembers race-free steps from one history to the next.
//!
//! A loop over an array takes the same step at every element. Repeating it is sound for as long as the
//! epoch lasts, since the thread's clock only grows, and it leaves all the elements sharing one history.

use crate::{AccessKind, Epoch, Site};

const INDEX_BITS: u32 = 10;

/// An access, and the history that it meets.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub from: u32,
    pub kind: AccessKind,
    pub epoch: Epoch,
    pub site: Site,
}

impl Step {
    /// Steps that differ only in kind never share an index, so entries need not hold the kind.
    #[inline(always)]
    fn index(&self) -> usize {
        let key =
            (self.site.0 as u32).wrapping_add(self.from.wrapping_mul(41)).wrapping_add(self.kind as u32);
        key as usize % (1 << INDEX_BITS)
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    epoch: Epoch,
    site: Site,
    from: u32,
    to: u32,
}

/// A direct-mapped cache of steps.
#[derive(Debug)]
pub(super) struct Memo(Box<[Entry; 1 << INDEX_BITS]>);

impl Memo {
    pub fn new() -> Memo {
        Memo(Box::new([Entry::default(); 1 << INDEX_BITS]))
    }

    pub fn clear(&mut self) {
        self.0.fill(Entry::default());
    }

    /// The history that `step` leads to, if it is remembered.
    #[inline(always)]
    pub fn get(&self, step: Step) -> Option<u32> {
        let entry = &self.0[step.index()];
        (entry.epoch == step.epoch && entry.from == step.from && entry.site == step.site).then_some(entry.to)
    }

    #[inline]
    pub fn insert(&mut self, step: Step, to: u32) {
        self.0[step.index()] = Entry { epoch: step.epoch, site: step.site, from: step.from, to };
    }
}
