//! `--html`: an execution as one self-contained page.
//!
//! ```text
//! events and moments -> timeline -> steps -> window -> page -> web/*.js
//! ```
//!
//! The page holds no edges. Each step carries its thread's vector clock, from which the script works out
//! the arrows and the shading. So both stay right however many steps in between are left out.

mod findings;
mod memory;
mod page;
mod source;
mod step;
mod threads;
mod timeline;
mod window;
mod words;

use std::io;

use racevm_lang::bytecode::Program;
use racevm_vm::{Host, Observer, Options, Report};

pub(crate) use self::timeline::Timeline;

/// Like [`racevm_vm::observe`], and shows the execution to the timeline too, if there is one.
pub(crate) fn observe(
    program: &Program,
    options: &Options,
    host: &mut dyn Host,
    observer: &mut impl Observer,
    timeline: Option<&mut Timeline>,
) -> io::Result<Report> {
    match timeline {
        Some(timeline) => racevm_vm::observe(program, options, host, &mut (observer, timeline)),
        None => racevm_vm::observe(program, options, host, observer),
    }
}
