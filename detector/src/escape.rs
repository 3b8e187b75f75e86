//! Dynamic escape analyses, which keep accesses to thread-local objects from the detector.
//!
//! Static fields, and objects whose allocation was not announced, count as escaped.

mod blocks;
mod exact;
mod nishiyama;
mod trade;

use crate::{Access, Birth, Escape, Event, Treatment};

pub(crate) trait Filter {
    /// Follows an event that is not an access.
    fn event(&mut self, event: &Event);

    fn classify(&mut self, access: &Access) -> Treatment;

    /// Whether an access is dropped if the compiler has removed its check.
    fn trusts_compiler(&self) -> bool {
        false
    }

    fn published_unsafely(&self, _object: u64) -> bool {
        false
    }
}

pub(crate) fn filter(escape: Escape, never_fresh: bool) -> Box<dyn Filter> {
    match escape {
        Escape::Exact => Box::new(exact::Exact::new(Birth::under(escape, never_fresh))),
        Escape::Off => Box::new(Off),
        Escape::Nishiyama => Box::<nishiyama::ReadBarrier>::default(),
        Escape::Trade => Box::<trade::WriteBarrier>::default(),
    }
}

struct Off;

impl Filter for Off {
    fn event(&mut self, _: &Event) {}

    fn classify(&mut self, _: &Access) -> Treatment {
        Treatment::Checked
    }
}
