//! Ctrl-C. The first asks the execution to end, so that the summary is still printed; the second
//! ends the process.

use std::sync::atomic::{AtomicBool, Ordering};

/// What a shell reports for a process that Ctrl-C killed.
const KILLED: i32 = 130;

static REQUESTED: AtomicBool = AtomicBool::new(false);

pub(crate) fn listen() {
    // Without a handler Ctrl-C ends the process at once, which is no reason to refuse the run.
    _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::Relaxed) {
            std::process::exit(KILLED);
        }
    });
}

pub(crate) fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
