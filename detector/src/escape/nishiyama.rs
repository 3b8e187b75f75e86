//! The read barrier as published (Nishiyama, VM 2004, sections 3.1 to 3.3).
//!
//! This file has four of the paper's seven states: *owned* and *escaped* for objects, *block free* and
//! *block owned* for the blocks of an escaped array. Every access in an owned state is dropped. That
//! misses a race when the owner publishes an object, then writes, and only then another thread loads it.

use super::Filter;
use super::blocks::Blocks;
use crate::{Access, AddressMap, Event, ThreadId, Treatment};

#[derive(Default)]
pub(super) struct ReadBarrier {
    current: ThreadId,
    objects: AddressMap<OwnedObject>,
    blocks: Blocks,
}

struct OwnedObject {
    /// `None` once the object has escaped.
    owner: Option<ThreadId>,
    is_array: bool,
}

impl OwnedObject {
    fn reached_by(&mut self, thread: ThreadId) {
        self.owner = self.owner.filter(|&owner| owner == thread);
    }
}

impl Filter for ReadBarrier {
    fn event(&mut self, event: &Event) {
        self.objects.apply(event);
        self.blocks.apply(event);
        match *event {
            Event::Schedule { thread, .. } => self.current = thread,
            Event::Allocate { object, is_array, .. } => {
                self.objects.insert(object, OwnedObject { owner: Some(self.current), is_array });
            }
            Event::LoadReference { target } => {
                if let Some(object) = self.objects.get_mut(target) {
                    object.reached_by(self.current);
                }
            }
            _ => {}
        }
    }

    fn classify(&mut self, access: &Access) -> Treatment {
        let Some(object) = self.objects.get_mut(access.object) else { return Treatment::Checked };
        object.reached_by(self.current);
        let is_owned = object.owner.is_some() || (object.is_array && self.blocks.claim(access, self.current));
        if is_owned { Treatment::Dropped } else { Treatment::Checked }
    }
}
