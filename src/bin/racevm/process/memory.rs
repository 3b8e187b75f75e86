//! `--max-memory`: one cap on the whole process.
//!
//! `--heap` bounds the program's objects, but histories, clocks and monitors can take many times as much,
//! and each detector grows in its own way. So a thread watches the total.

use std::thread;
use std::time::Duration;

use racevm::{Outcome, report};
use racevm_vm::End;

use super::{console, interrupt};

/// What the usual cap allows for all that is not the heap.
pub(crate) const BESIDE_HEAP: u64 = 2 << 30;

const INTERVAL: Duration = Duration::from_millis(20);

/// How far past the cap the work may go on its way to an orderly end.
const GRACE: u64 = 512 << 20;

pub(crate) fn watch(cap: u64) {
    // Where there is no thread or no measure to be had, the run goes unwatched.
    _ = thread::Builder::new().name("memory".into()).spawn(move || {
        loop {
            thread::sleep(INTERVAL);
            let Some(usage) = memory_stats::memory_stats() else { return };
            let excess = (usage.physical_mem as u64).saturating_sub(cap);
            if excess > 0 {
                interrupt::request(End::MemoryLimit);
            }
            if excess > GRACE {
                console::tell(&report::out_of_memory());
                std::process::exit(Outcome::Limit.exit_status().into());
            }
        }
    });
}
