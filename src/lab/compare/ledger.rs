//! What really happened in the execution, kept so that a detector's mistakes can be explained.

use std::collections::HashMap;

use racevm_detector::{Access, AddressMap, Event, Origin, Site};

/// Where and when an access was made.
#[derive(Clone, Copy)]
pub(super) struct Circumstances {
    /// The site as the VM knows it.
    pub site: Site,
    pub origin: Origin,
    pub carrier: u32,
    /// How many collections had begun.
    pub collections: u32,
}

/// How an object came to be at its address.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    /// `None` if it was allocated there.
    pub moved_from: Option<u64>,
    pub collections: u32,
}

#[derive(Default)]
pub(super) struct Ledger {
    pub collections: u32,
    carrier: u32,
    arrivals: AddressMap<Arrival>,
    places: Vec<(Site, Origin, u32)>,
    numbers: HashMap<(Site, Origin, u32), u32>,
}

impl Ledger {
    pub fn follow(&mut self, event: &Event) {
        self.arrivals.apply(event);
        let collections = self.collections;
        match *event {
            Event::Schedule { carrier, .. } => self.carrier = carrier,
            Event::CollectionStart => self.collections = collections.saturating_add(1),
            Event::Allocate { object, .. } => {
                self.arrivals.insert(object, Arrival { moved_from: None, collections })
            }
            Event::Move { from, to, .. } => {
                self.arrivals.insert(to, Arrival { moved_from: Some(from), collections })
            }
            _ => {}
        }
    }

    /// A site that stands for the [`Circumstances`] of this access. Detectors hand it back in conflicts.
    pub fn stamp(&mut self, access: &Access) -> Site {
        let place = (access.site, access.origin, self.carrier);
        let number = *self.numbers.entry(place).or_insert_with(|| {
            self.places.push(place);
            self.places.len() as u32 - 1
        });
        Site(u64::from(self.collections) << u32::BITS | u64::from(number))
    }

    pub fn circumstances(&self, stamp: Site) -> Circumstances {
        let (site, origin, carrier) = self.places[stamp.0 as u32 as usize];
        Circumstances { site, origin, carrier, collections: (stamp.0 >> u32::BITS) as u32 }
    }

    pub fn arrival(&self, object: u64) -> Option<Arrival> {
        self.arrivals.get(object).copied()
    }
}
