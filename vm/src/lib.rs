//! The virtual machine of racevm: the one place where the compiler's bytecode, the collectors and
//! the race detectors meet.
//!
//! Threads are green and time is virtual, so the program, its input and the seed decide all that happens.
//!
//! ```
//! use racevm_lang::{Input, SourceOptions, compile};
//! use racevm_vm::{Captured, Options, run};
//!
//! let source = "class Racy {
//!     static int count;
//!     public static void main(String[] args) {
//!         new Thread(() -> count = 1).start();
//!         count = 2;
//!     }
//! }";
//! let program = compile(&Input::Text(vec![("Racy.java".into(), source.into())]), &SourceOptions::default());
//! let report = run(&program.unwrap(), &Options::default(), &mut Captured::default()).unwrap();
//! assert_eq!(report.races[0].variable, "Racy.count");
//! ```

mod check;
mod deadlock;
mod detection;
mod exceptions;
mod heap;
mod host;
mod initializers;
mod interpreter;
mod machine;
mod natives;
mod options;
mod report;
mod runtime;
mod schedule;
mod stack;
mod sync;
mod threads;

use std::io;

pub use check::{Failure, Gap, Progress, Schedule, Search, Strategy, Verdict, check};
pub use detection::{Accessed, Moment, Observer, View, Wake};
pub use host::{Captured, Host, Stream};
pub use options::{OnRace, Options};
pub use racevm_gc::CollectorKind;
use racevm_lang::bytecode::Program;
pub use report::{
    Access, Awaited, Blocked, Deadlock, DeadlockKind, End, Finding, Lock, Race, Report, Stack, Uncaught,
    VariableKind,
};

use crate::machine::Machine;

/// Runs the program once.
///
/// # Errors
///
/// If the operating system has no memory for the heap.
pub fn run(program: &Program, options: &Options, host: &mut dyn Host) -> io::Result<Report> {
    Ok(Machine::new(program, options, host, None)?.run())
}

/// Runs the program once, and shows every event to `observer`. The execution is the same as without.
///
/// # Errors
///
/// As for [`run`].
pub fn observe(
    program: &Program,
    options: &Options,
    host: &mut dyn Host,
    observer: &mut dyn Observer,
) -> io::Result<Report> {
    Ok(Machine::new(program, options, host, Some(observer))?.run())
}
