//! Requests to end the work early, so that its summary is still printed: Ctrl-C, a lack of memory, or an
//! output that takes no more. A second Ctrl-C ends the process.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use racevm_vm::End;

/// What a shell reports for a process that Ctrl-C killed.
const KILLED: i32 = 130;

/// Signals this close together are one request: `timeout` sends its signal twice.
const ECHO: Duration = Duration::from_millis(500);

/// The first request. It is global because signals and memory are the whole process's.
static REASON: OnceLock<End> = OnceLock::new();

pub(crate) fn listen() {
    let mut first = None;
    // Without a handler Ctrl-C ends the process at once, which is no reason to refuse the run.
    _ = ctrlc::set_handler(move || {
        request(End::Cancelled);
        if first.get_or_insert_with(Instant::now).elapsed() > ECHO {
            std::process::exit(KILLED);
        }
    });
}

pub(crate) fn request(reason: End) {
    _ = REASON.set(reason);
}

pub(crate) fn requested() -> bool {
    REASON.get().is_some()
}

/// Why the work is to end, if it is.
pub(crate) fn reason() -> Option<End> {
    REASON.get().cloned()
}
