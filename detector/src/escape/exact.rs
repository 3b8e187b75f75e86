//! The filter that loses nothing, with [`Ownership`] kept in a table instead of in object headers.

use super::Filter;
use super::blocks::Blocks;
use crate::{Access, AddressMap, Birth, Clocks, Event, Ownership, ThreadId, Treatment};

pub(super) struct Exact {
    birth: Birth,
    clocks: Clocks,
    current: ThreadId,
    objects: AddressMap<ObjectState>,
    blocks: Blocks,
}

struct ObjectState {
    ownership: Ownership,
    is_array: bool,
}

impl Exact {
    pub fn new(birth: Birth) -> Exact {
        let (clocks, objects, blocks) = Default::default();
        Exact { birth, clocks, current: ThreadId::MAIN, objects, blocks }
    }

    fn read_barrier(&mut self, target: u64) {
        if let Some(object) = self.objects.get_mut(target)
            && let Some(changed) = object.ownership.after_load(self.clocks.epoch())
        {
            object.ownership = changed;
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
                let ownership = Ownership::at_birth(self.birth, self.clocks.epoch());
                self.objects.insert(object, ObjectState { ownership, is_array });
            }
            Event::LoadReference { target } => self.read_barrier(target),
            _ => {}
        }
    }

    fn classify(&mut self, access: &Access) -> Treatment {
        let mut treatment = Treatment::Checked;
        if access.object != 0
            && let Some(object) = self.objects.get_mut(access.object)
        {
            (object.ownership, treatment) = object.ownership.after_access(self.clocks.epoch());
            if treatment == Treatment::Dropped {
                return treatment;
            }
            if object.is_array && self.blocks.claim(access, self.current) {
                treatment = Treatment::Recorded;
            }
        }
        // The detector keeps this epoch in a history. These clocks must give out slots as its own do.
        self.clocks.stamp();
        treatment
    }

    fn trusts_compiler(&self) -> bool {
        true
    }

    fn published_unsafely(&self, object: u64) -> bool {
        self.objects.get(object).is_some_and(|object| object.ownership.is_unordered(&self.clocks))
    }
}
