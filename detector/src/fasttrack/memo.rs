//! Remembers race-free transitions from one history to the next.
//!
//! A loop over an array makes the same transition at every element. Repeating it is sound for as long as the
//! epoch lasts, since the thread's clock only grows, and it leaves all the elements sharing one history.

use crate::{AccessKind, Epoch, Site};

const INDEX_BITS: u32 = 10;

/// An access, and the history that it meets. Together they decide the next history.
#[derive(Clone, Copy, Debug)]
pub(super) struct Transition {
    pub from: u32,
    pub kind: AccessKind,
    pub epoch: Epoch,
    pub site: Site,
}

impl Transition {
    /// Transitions that differ only in kind never share an index, so entries need not hold the kind.
    #[inline(always)]
    fn index(&self) -> usize {
        let key =
            (self.site.0 as u32).wrapping_add(self.from.wrapping_mul(41)).wrapping_add(self.kind as u32);
        key as usize % (1 << INDEX_BITS)
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Remembered {
    epoch: Epoch,
    site: Site,
    from: u32,
    to: u32,
}

/// A direct-mapped cache of transitions.
#[derive(Debug)]
pub(super) struct Memo(Box<[Remembered; 1 << INDEX_BITS]>);

impl Memo {
    pub fn new() -> Memo {
        Memo(Box::new([Remembered::default(); 1 << INDEX_BITS]))
    }

    pub fn clear(&mut self) {
        self.0.fill(Remembered::default());
    }

    /// The history that `transition` leads to, if it is remembered.
    #[inline(always)]
    pub fn get(&self, transition: Transition) -> Option<u32> {
        let entry = &self.0[transition.index()];
        (entry.epoch == transition.epoch && entry.from == transition.from && entry.site == transition.site)
            .then_some(entry.to)
    }

    #[inline]
    pub fn insert(&mut self, transition: Transition, to: u32) {
        self.0[transition.index()] =
            Remembered { epoch: transition.epoch, site: transition.site, from: transition.from, to };
    }
}
