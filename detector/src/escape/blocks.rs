//! Ownership of arrays block by block (Nishiyama, section 3.2), for threads that divide one among them.

use crate::{Access, AddressMap, Event, ThreadId};

const BLOCK_BYTES: u64 = 64;

/// The owner of each block, or `None` once it is shared. A block that is absent is free.
#[derive(Default)]
pub(super) struct Blocks(AddressMap<Option<ThreadId>>);

impl Blocks {
    pub fn apply(&mut self, event: &Event) {
        self.0.apply(event);
    }

    /// Notes an access to an array, and says whether `thread` is still alone in that block.
    pub fn claim(&mut self, access: &Access, thread: ThreadId) -> bool {
        // Counting from the array's start keeps the blocks the same wherever the collector puts it.
        let block = access.address - access.address.saturating_sub(access.object) % BLOCK_BYTES;
        let owner = self.0.get_or_insert_with(block, || Some(thread));
        *owner = owner.filter(|&owner| owner == thread);
        owner.is_some()
    }
}
