//! The earlier access that a lockset detector names in its report.
//!
//! The papers report only the access at which the discipline fails. A report needs a pair, so we name the
//! latest conflicting access by another thread, and stay silent if there has been none.

use crate::{Access, AccessKind, Conflict, ThreadId};

/// For reads and for writes: the latest, and the latest by another thread than that one's.
#[derive(Clone, Copy, Default)]
pub(super) struct Witnesses([[Option<Conflict>; 2]; 2]);

impl Witnesses {
    pub fn note(&mut self, access: &Access, thread: ThreadId) {
        let [latest, before] = &mut self.0[access.kind as usize];
        if latest.is_some_and(|latest| latest.thread != thread) {
            *before = *latest;
        }
        *latest = Some(Conflict { thread, kind: access.kind, site: access.site });
    }

    pub fn against(&self, kind: AccessKind, thread: ThreadId) -> Option<Conflict> {
        let mut conflicting = kind.conflicting().iter().flat_map(|&kind| self.0[kind as usize]).flatten();
        conflicting.find(|earlier| earlier.thread != thread)
    }
}
