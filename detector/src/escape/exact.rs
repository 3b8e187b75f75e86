//! The filter that loses nothing, with [`Ownership`] kept in a table instead of in object headers.

use super::blocks::Blocks;
use super::{Filter, Reach};
use crate::{Access, AddressMap, Clocks, Event, Origin, Ownership, ThreadId};

#[derive(Default)]
pub(super) struct Exact {
    never_fresh: bool,
    clocks: Clocks,
    current: ThreadId,
    objects: AddressMap<Object>,
    blocks: Blocks,
}

struct Object {
    ownership: Ownership,
    is_array: bool,
}

impl Exact {
    pub fn new(never_fresh: bool) -> Exact {
        Exact { never_fresh, ..Exact::default() }
    }

    fn read_barrier(&mut self, target: u64) {
        let now = self.clocks.epoch();
        if let Some(object) = self.objects.get_mut(target).filter(|o| o.ownership.escapes_on_load(now)) {
            object.ownership = Ownership::ESCAPED;
        }
    }
}

impl Filter for Exact {
    fn event(&mut self, event: &Event) {
        self.clocks.apply(event);
        self.objects.apply(event);
        self.blocks.apply(event);
        match *event {
            Event::Schedule { thread, .. } => self.current = thread,
            Event::Allocate { object, is_array, .. } => {
                let start = if self.never_fresh { Ownership::owned } else { Ownership::fresh };
                let ownership = start(self.clocks.epoch());
                self.objects.insert(object, Object { ownership, is_array });
            }
            Event::LoadReference { target } => self.read_barrier(target),
            _ => {}
        }
    }

    fn classify(&mut self, access: &Access) -> Reach {
        if access.origin == Origin::Removed {
            return Reach::Removed;
        }
        let now = self.clocks.epoch();
        let object = if access.object == 0 { None } else { self.objects.get_mut(access.object) };
        if object.as_ref().is_some_and(|object| object.ownership.is_fresh(now)) {
            return Reach::Local;
        }
        self.clocks.stamp();
        let Some(object) = object else { return Reach::Escaped };
        if !object.ownership.is_owned(now) {
            object.ownership = Ownership::ESCAPED;
        }
        let owns_block = object.is_array && self.blocks.claim(access, self.current);
        if owns_block || !object.ownership.is_escaped() { Reach::Owned } else { Reach::Escaped }
    }

    fn published_unsafely(&self, object: u64) -> bool {
        self.objects.get(object).is_some_and(|object| object.ownership.is_unordered(&self.clocks))
    }
}
