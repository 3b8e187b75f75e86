//! The VM's half of LARD: telling the detector what the program does, and naming what it finds.

mod accesses;
mod events;
mod heap_events;
mod moments;
mod observer;
mod races;
mod sites;
mod sweeps;
mod tracker;

pub(crate) use self::accesses::{MemoryAccess, Variable};
pub(crate) use self::heap_events::HeapEvents;
pub use self::moments::{Accessed, Moment, Wake};
pub use self::observer::{Observer, View};
pub(crate) use self::races::Races;
pub(crate) use self::sites::{Context, LockSet, Sites};
pub(crate) use self::tracker::{Route, Tracker};
