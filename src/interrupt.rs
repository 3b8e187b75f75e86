//! Ctrl-C. The first asks the execution to end, so that the summary is still printed; a later one
//! ends the process.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use racevm_vm::End;

use crate::memory;

/// What a shell reports for a process that Ctrl-C killed.
const KILLED: i32 = 130;

/// Signals this close together are one request: `timeout` sends its signal twice.
const ECHO: Duration = Duration::from_millis(500);

static FIRST: OnceLock<Instant> = OnceLock::new();
static IS_OUTPUT_LOST: AtomicBool = AtomicBool::new(false);

pub(crate) fn listen() {
    // Without a handler Ctrl-C ends the process at once, which is no reason to refuse the run.
    _ = ctrlc::set_handler(|| {
        if FIRST.get_or_init(Instant::now).elapsed() > ECHO {
            std::process::exit(KILLED);
        }
    });
}

/// An output file that is written during the run takes no more.
pub(crate) fn note_lost_output() {
    IS_OUTPUT_LOST.store(true, Ordering::Relaxed);
}

/// Whether the work is to end: for Ctrl-C, for lack of memory, or because its output is lost.
pub(crate) fn requested() -> bool {
    FIRST.get().is_some() || memory::is_spent() || IS_OUTPUT_LOST.load(Ordering::Relaxed)
}

pub(crate) fn reason() -> End {
    if memory::is_spent() {
        End::MemoryLimit
    } else if IS_OUTPUT_LOST.load(Ordering::Relaxed) {
        End::OutputClosed
    } else {
        End::Cancelled
    }
}
