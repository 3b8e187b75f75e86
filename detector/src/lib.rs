//! FastTrack and other data race detectors behind the LARD event interface.

#![forbid(unsafe_code)]

mod clock;
mod event;
mod fasttrack;
mod ownership;
mod setup;

pub use clock::{Clocks, Epoch};
pub use event::{
    ADDRESS_LIMIT, Access, AccessKind, Conflict, Event, LockId, Origin, Site, SyncId, ThreadId, Width,
};
pub use fasttrack::{Conflicts, FastTrack};
pub use ownership::Ownership;
pub use setup::{Algorithm, Escape, Extension, Granularity, Setup, UnknownName, Without};
