//! Threads that go round for ever.

use racevm_vm::NoProgress;

use super::{Account, Sighting};
use crate::report::text::{self, count};

const MAX_QUOTED: usize = 6;

pub(super) fn account(NoProgress { threads, is_livelock, .. }: &NoProgress) -> Account<'_> {
    let names = text::list(threads.iter().map(|(name, _)| text::thread(name)), 3);
    let (who, ending) =
        if threads.len() == 1 { (names.clone(), "s") } else { (count(threads.len(), "thread"), "") };
    let (title, why, fix) = if *is_livelock {
        (
            format!("livelock: {who} run{ending} for ever and get{ending} nowhere"),
            "No thread is blocked, but each keeps undoing its own step or giving way to another, so the program \
             comes back to the same state again and again.",
            "Break the symmetry, so that one thread goes on while the others wait: take locks in one fixed order, \
             or let a fixed priority decide who gives way.",
        )
    } else {
        (
            format!("{who} spin{ending} for ever"),
            "The loop waits for a change that no thread is left to make: all others have ended, or wait too.",
            "Make sure that another thread ends the wait on every path, in a `finally` block if need be. If \
             threads wait for each other, let a fixed rule decide which goes first.",
        )
    };
    let sightings = threads.iter().take(MAX_QUOTED).map(|(thread, stack)| Sighting {
        thread,
        stack,
        step: None,
        remark: format!("{} never leaves this loop", text::thread(thread)),
    });
    let (why, fix) = (why.into(), fix.into());
    Account { kind: "no-progress", subject: names, title, sightings: sightings.collect(), why, fix }
}
