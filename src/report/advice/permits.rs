//! Semaphores and blocking queues that serve as locks: one call on the way in, its opposite on the way out.

use racevm_lang::bytecode::Pc;

use super::code::Code;
use super::spelling;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Semaphore,
    /// An element that is taken from a queue and then put back.
    Token,
    /// The room in a queue, which is filled and then emptied.
    Room,
}

impl Kind {
    /// The type, the methods that take a permit, and those that give it back.
    fn calls(self) -> (&'static str, &'static [&'static str], &'static [&'static str]) {
        match self {
            Kind::Semaphore => {
                ("Semaphore", &["acquire", "acquireUninterruptibly", "tryAcquire"], &["release"])
            }
            Kind::Token => ("Collection", &["take"], &["put", "add", "offer"]),
            Kind::Room => ("Collection", &["put"], &["take", "poll", "remove", "clear"]),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Permit<'a> {
    pub kind: Kind,
    /// What the source calls the semaphore or the queue.
    pub name: &'a str,
}

impl<'a> Permit<'a> {
    /// The last permit that a thread at these frames has taken and is going to give back.
    pub fn held_at(code: Code<'a>, frames: &[Pc]) -> Option<Permit<'a>> {
        let (before, after) = (code.before(frames), code.after(frames));
        before.iter().enumerate().rev().find_map(|(index, &pc)| {
            let permit = Permit::taken_by(code, pc)?;
            let is_kept = !before[index..].iter().any(|&pc| permit.is_returned_by(code, pc));
            (is_kept && permit.is_returned_in(code, &after)).then_some(permit)
        })
    }

    pub fn taken_by(code: Code<'a>, pc: Pc) -> Option<Permit<'a>> {
        let is_tested_offer =
            || code.calls(pc, "Queue", &["offer"]) && code.program.successors(Pc(pc.0 + 1)).count() > 1;
        let takes = |&kind: &Kind| {
            let (class, takes, _) = kind.calls();
            code.calls(pc, class, takes) || (kind == Kind::Room && is_tested_offer())
        };
        let kind = [Kind::Semaphore, Kind::Token, Kind::Room].into_iter().find(takes)?;
        Some(Permit { kind, name: spelling::receiver(code.program, pc)? })
    }

    /// Whether these instructions give the permit back before they take it anew.
    pub fn is_returned_in(self, code: Code, instructions: &[Pc]) -> bool {
        let takes =
            |pc| Permit::taken_by(code, pc).is_some_and(|it| (it.kind, it.name) == (self.kind, self.name));
        instructions.iter().take_while(|&&pc| !takes(pc)).any(|&pc| self.is_returned_by(code, pc))
    }

    fn is_returned_by(self, code: Code, pc: Pc) -> bool {
        let (class, _, returns) = self.kind.calls();
        code.calls(pc, class, returns) && spelling::receiver(code.program, pc) == Some(self.name)
    }
}
