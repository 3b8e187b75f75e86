//! The `why` and the `fix` of a finding.
//!
//! The finding is certain, but its cause is a guess from the locks held and the bytecode around the
//! threads' positions. So each explanation is worded to be true even if the guess is wrong, and code that
//! fits no idiom gets general advice. The program's names are quoted, and never read for their meaning.
//!
//! | Module | Job |
//! | --- | --- |
//! | `flow`, `code`, `spelling` | Questions about one method, about calls, and about source text |
//! | `usage`, `permits`, `waits` | The idioms: around a variable, a semaphore or queue, and a `wait` |
//! | `cause`, `race` | Which mistake lies behind a race, and the words for it |
//! | `deadlock`, `exception` | The same for the other findings |

mod cause;
mod code;
mod deadlock;
mod exception;
mod flow;
mod permits;
mod race;
mod spelling;
mod usage;
mod waits;

pub(super) use deadlock::writer_ahead;

pub(crate) struct Advice {
    pub why: String,
    pub fix: String,
}

impl Advice {
    fn new(why: impl Into<String>, fix: impl Into<String>) -> Advice {
        Advice { why: why.into(), fix: fix.into() }
    }
}
