//! FastTrack's reasoning about one access, for those who show it to a reader.

use super::detector::FastTrack;
use super::history::Stamp;
use super::rules::{self, Rule};
use crate::{AccessKind, Clocks, Epoch, Site, ThreadId, Width};

/// The rule that an access would fire, and the history in which it would find its variable.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub rule: Rule,
    /// The paper's `W(x)`.
    pub write: Option<Earlier>,
    /// The paper's `R(x)`, as far as [`Self::MAX_READS`] allows. One that races is never left out.
    pub reads: Vec<Earlier>,
}

impl Explanation {
    pub const MAX_READS: usize = 6;
}

/// An access in a variable's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Earlier {
    pub thread: ThreadId,
    pub epoch: Epoch,
    pub site: Site,
    /// Whether it happens before the current thread's next step.
    pub is_ordered: bool,
}

impl Rule {
    /// The paper's name for the rule, less its `FT`.
    pub fn name(self) -> &'static str {
        match self {
            Rule::ReadSameEpoch => "READ SAME EPOCH",
            Rule::ReadShared => "READ SHARED",
            Rule::ReadExclusive => "READ EXCLUSIVE",
            Rule::ReadShare => "READ SHARE",
            Rule::WriteSameEpoch => "WRITE SAME EPOCH",
            Rule::WriteExclusive => "WRITE EXCLUSIVE",
            Rule::WriteShared => "WRITE SHARED",
        }
    }
}

impl FastTrack {
    /// Explains an access that the current thread is about to make, and changes nothing.
    pub fn explain(&self, kind: AccessKind, address: u64, width: Width) -> Explanation {
        let FastTrack { clocks, shadow, histories, .. } = self;
        let history = &histories.history(shadow.get(address, width));
        let rule = rules::select(kind, history, clocks, histories);
        let earlier = |Stamp { epoch, site }| {
            (epoch != Epoch::NEVER).then(|| Earlier {
                thread: clocks.thread_of(epoch),
                epoch,
                site,
                is_ordered: clocks.is_ordered(epoch),
            })
        };
        let [_, racing] = rules::races(rule, history, clocks, histories);
        let all = [history.read].into_iter().chain(histories.reads(history.shared_reads));
        let reads = racing.into_iter().chain(all.filter(|&read| Some(read) != racing));
        let reads = reads.filter_map(earlier).take(Explanation::MAX_READS).collect();
        Explanation { rule, write: earlier(history.write), reads }
    }

    /// The clocks of the threads.
    pub fn clocks(&self) -> &Clocks {
        &self.clocks
    }

    /// The clocks, to feed with [`Clocks::apply`].
    pub fn clocks_mut(&mut self) -> &mut Clocks {
        &mut self.clocks
    }
}
