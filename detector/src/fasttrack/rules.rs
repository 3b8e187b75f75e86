//! Figure 2 of the FastTrack paper, as functions from one history to the next.

use super::history::{Histories, History, ReadSet, SMALL_READ_SET, Stamp};
use crate::{AccessKind, Clocks};

/// The paper's rules for reads and writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    ReadSameEpoch,
    ReadShared,
    ReadExclusive,
    ReadShare,
    WriteSameEpoch,
    WriteExclusive,
    WriteShared,
}

impl Rule {
    #[inline]
    pub(super) fn is_same_epoch(self) -> bool {
        matches!(self, Rule::ReadSameEpoch | Rule::WriteSameEpoch)
    }
}

/// The rule for an access by the current thread to a variable with the history `x`.
#[inline(always)]
pub(super) fn select(kind: AccessKind, x: &History, clocks: &Clocks, arena: &Histories) -> Rule {
    let now = clocks.epoch();
    let is_shared = x.shared_reads != ReadSet::EMPTY;
    // A read by the same slot supersedes any that the set holds, so the search can be spared.
    let among_shared = || {
        x.read.epoch.slot() != now.slot()
            && arena.reads(x.shared_reads).take(SMALL_READ_SET).any(|read| read.epoch == now)
    };
    match kind {
        AccessKind::Read if x.read.epoch == now || (is_shared && among_shared()) => Rule::ReadSameEpoch,
        AccessKind::Read if is_shared => Rule::ReadShared,
        AccessKind::Read if clocks.is_ordered(x.read.epoch) => Rule::ReadExclusive,
        AccessKind::Read => Rule::ReadShare,
        AccessKind::Write if x.write.epoch == now => Rule::WriteSameEpoch,
        AccessKind::Write if is_shared => Rule::WriteShared,
        AccessKind::Write => Rule::WriteExclusive,
    }
}

/// The premises of `rule` that fail: the write and a read of `x` that race with the access.
#[inline(always)]
pub(super) fn races(rule: Rule, x: &History, clocks: &Clocks, arena: &Histories) -> [Option<Stamp>; 2] {
    let racing = |earlier: Stamp| (!clocks.is_ordered(earlier.epoch)).then_some(earlier);
    match rule {
        Rule::ReadSameEpoch | Rule::WriteSameEpoch => [None, None],
        Rule::ReadShared | Rule::ReadExclusive | Rule::ReadShare => [racing(x.write), None],
        Rule::WriteExclusive => [racing(x.write), racing(x.read)],
        Rule::WriteShared => {
            // The set is in the order of the slots, and which thread gets which slot depends on the filter.
            let shared = arena.reads(x.shared_reads).filter_map(racing).take(SMALL_READ_SET);
            [
                racing(x.write),
                racing(x.read).or_else(|| shared.max_by_key(|read| clocks.thread_of(read.epoch))),
            ]
        }
    }
}

/// The conclusion of `rule`: the history after the access `now`.
#[inline(always)]
pub(super) fn apply(rule: Rule, x: History, now: Stamp, clocks: &Clocks, arena: &mut Histories) -> History {
    match rule {
        Rule::ReadSameEpoch | Rule::WriteSameEpoch => x,
        Rule::ReadExclusive => History { read: now, ..x },
        Rule::ReadShared if x.read.epoch.slot() == now.epoch.slot() => History { read: now, ..x },
        Rule::ReadShared | Rule::ReadShare => {
            let shared_reads = arena.with_read(x.shared_reads, x.read, |read| !clocks.is_ordered(read));
            History { read: now, shared_reads, ..x }
        }
        Rule::WriteExclusive => History { write: now, ..x },
        Rule::WriteShared => History { write: now, ..History::default() },
    }
}
