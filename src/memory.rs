//! `--max-memory`: one cap on the whole process.
//!
//! `--heap` bounds the program's objects, but histories, clocks and monitors can take many times as much,
//! and each detector grows in its own way. So a thread watches the total.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::outcome::Outcome;
use crate::{console, report};

/// What the usual cap allows for all that is not the heap.
pub(crate) const BESIDE_HEAP: u64 = 2 << 30;

pub(crate) const EXPLANATION: &str = "racevm needed more memory than it may take (--max-memory).";

const INTERVAL: Duration = Duration::from_millis(20);

/// How far past the cap the work may go on its way to an orderly end.
const GRACE: u64 = 512 << 20;

static IS_SPENT: AtomicBool = AtomicBool::new(false);

pub(crate) fn watch(cap: u64) {
    // Where there is no thread or no measure to be had, the run goes unwatched.
    _ = thread::Builder::new().name("memory".into()).spawn(move || {
        loop {
            thread::sleep(INTERVAL);
            let Some(usage) = memory_stats::memory_stats() else { return };
            let excess = (usage.physical_mem as u64).saturating_sub(cap);
            IS_SPENT.fetch_or(excess > 0, Ordering::Relaxed);
            if excess > GRACE {
                console::tell(&report::headed(
                    Outcome::Limit,
                    "cut off, with no report",
                    &[EXPLANATION.into()],
                ));
                std::process::exit(Outcome::Limit.code().into());
            }
        }
    });
}

pub(crate) fn is_spent() -> bool {
    IS_SPENT.load(Ordering::Relaxed)
}
