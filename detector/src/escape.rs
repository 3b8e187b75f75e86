//! Dynamic escape analyses, which keep accesses to thread-local objects from the detector.
//!
//! Static fields, and objects whose allocation was not announced, count as escaped.

mod blocks;
mod exact;
mod nishiyama;
mod trade;

use crate::{Access, Escape, Event};

/// What a filter knows of the variable that an access touches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// The compiler removed the check. The access is dropped.
    Removed,
    /// No other thread can get at it. The access is dropped.
    Local,
    /// No other thread has touched it yet. The access is recorded, and need not be checked.
    Owned,
    /// The access is checked.
    Escaped,
}

pub(crate) trait Filter {
    /// Follows an event that is not an access.
    fn event(&mut self, event: &Event);

    fn classify(&mut self, access: &Access) -> Reach;

    fn published_unsafely(&self, _object: u64) -> bool {
        false
    }
}

pub(crate) fn filter(escape: Escape, never_fresh: bool) -> Box<dyn Filter> {
    match escape {
        Escape::Exact => Box::new(exact::Exact::new(never_fresh)),
        Escape::Off => Box::new(Off),
        Escape::Nishiyama => Box::<nishiyama::ReadBarrier>::default(),
        Escape::Trade => Box::<trade::WriteBarrier>::default(),
    }
}

struct Off;

impl Filter for Off {
    fn event(&mut self, _: &Event) {}

    fn classify(&mut self, _: &Access) -> Reach {
        Reach::Escaped
    }
}
