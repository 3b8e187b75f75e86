//! Java's semantics, one subject to a module. Each operation changes the world and tells its effect.
//!
//! A thread that blocks stays at its instruction, and executes it again when it wakes. So an operation that
//! can block first asks whether it has been woken.

pub mod allocation;
pub mod copying;
pub mod exceptions;
pub mod initializers;
pub mod interrupts;
pub mod library_sync;
pub mod monitors;
pub mod signals;
pub mod threads;
pub mod waiting;

/// In nanoseconds. `None` waits for ever.
pub(crate) type Timeout = Option<u64>;
