//! Says why a configuration was wrong about one pair of accesses.
//!
//! A cause is named if the row has that departure from the reference and the execution bears it out.

use racevm_detector::{
    Access, AccessKind, Algorithm, Conflict, Escape, Extension, Granularity, Origin, Setup, ThreadId,
};
use racevm_vm::View;
use serde::Serialize;

use super::ledger::{Arrival, Circumstances, Ledger};
use crate::report::{Frames, text};

const FOLLOW_ON: &str =
    "an earlier race on this variable left the row with another history than the reference";

#[derive(Serialize)]
pub(super) struct Example {
    pub variable: String,
    /// Who did what, and where.
    pub accesses: String,
    pub why: String,
}

#[derive(Clone, Copy)]
struct Side {
    thread: ThreadId,
    kind: AccessKind,
    circumstances: Circumstances,
}

/// An earlier access and the current one.
pub(super) struct Pair<'p, 'v, 'a> {
    first: Side,
    second: Side,
    access: &'p Access,
    /// How the object came to its address, if that was between the two accesses.
    arrival: Option<Arrival>,
    view: &'p View<'v, 'a>,
}

impl<'p, 'v, 'a> Pair<'p, 'v, 'a> {
    pub fn new(earlier: Conflict, access: &'p Access, ledger: &Ledger, view: &'p View<'v, 'a>) -> Self {
        let first = Side {
            thread: earlier.thread,
            kind: earlier.kind,
            circumstances: ledger.circumstances(earlier.site),
        };
        let second = Side {
            thread: view.thread(),
            kind: access.kind,
            circumstances: ledger.circumstances(access.site),
        };
        let arrival = ledger
            .arrival(access.object)
            .filter(|arrival| arrival.collections > first.circumstances.collections);
        Pair { first, second, access, arrival, view }
    }

    pub fn as_missed(&self, setup: &Setup) -> Example {
        let lacks = |extension| setup.without.contains(extension);
        let (first, second) = (self.first.circumstances, self.second.circumstances);
        let why = match self.arrival {
            Some(Arrival { moved_from: Some(from), collections }) if lacks(Extension::Move) => format!(
                "this {} moved from {from:#x} to {:#x} in collection {collections}, between the two {}, and its \
                 history stayed behind",
                self.class(),
                self.access.object,
                self.plural(),
            ),
            _ if lacks(Extension::TrackedSync) && first.collections < second.collections => format!(
                "collection {} stopped every thread between the two {}, and that passed for synchronisation",
                first.collections + 1,
                self.plural(),
            ),
            _ if lacks(Extension::ThreadId) && first.carrier == second.carrier => {
                format!("both ran on carrier {}, so they passed for one thread's", first.carrier)
            }
            _ if lacks(Extension::ThreadId) => {
                "threads that take turns on a carrier seem ordered, and that linked the two".to_owned()
            }
            _ if setup.escape == Escape::Exact
                && [first.origin, second.origin].contains(&Origin::Removed) =>
            {
                "the compiler removed a check, because an earlier one finds this variable's first race"
                    .to_owned()
            }
            _ => blind_spot(setup).to_owned(),
        };
        self.example(why)
    }

    pub fn as_false(&self, setup: &Setup) -> Example {
        let lacks = |extension| setup.without.contains(extension);
        let (first, second) = (self.first.circumstances, self.second.circumstances);
        let why = match self.arrival {
            Some(Arrival { collections, .. }) if lacks(Extension::Clear) => format!(
                "the earlier {} was to another object at {:#x}, which had left it by collection {collections}; \
                 this {} inherited its history",
                self.first.kind.name(),
                self.access.address,
                self.class(),
            ),
            _ if [first.origin, second.origin].contains(&Origin::System) => {
                "the VM's own accesses are ordered by means that the detector does not see".to_owned()
            }
            _ if lacks(Extension::ThreadId) && self.first.thread == self.second.thread => format!(
                "{} went from carrier {} to carrier {} between the two, and passed for two threads",
                self.thread(self.first),
                first.carrier,
                second.carrier,
            ),
            _ if setup.granularity == Granularity::Object && self.access.object != 0 => {
                format!("all of this {} counts as one variable", self.class())
            }
            _ if lacks(Extension::ThreadId) => {
                "the two are ordered through a thread that changed carriers on the way".to_owned()
            }
            _ => format!(
                "the two are ordered, but the detector wants one lock at every access; the first holds {}, and \
                 the second {}",
                text::locks(&self.view.locks(first.site)),
                text::locks(&self.view.locks(second.site)),
            ),
        };
        self.example(why)
    }

    fn example(&self, why: String) -> Example {
        let variable = match (self.access.origin == Origin::System, self.access.object) {
            (false, _) => self.view.variable(self.access).0,
            (true, 0) => "the VM's own data".to_owned(),
            (true, _) => format!("a word of this {}", self.class()),
        };
        let accesses = format!("{}, then {}", self.describe(self.first), self.describe(self.second));
        Example { variable, accesses, why }
    }

    fn describe(&self, side: Side) -> String {
        let location = Frames::new(self.view.program(), &self.view.stack(side.circumstances.site)).location();
        let (thread, verb) = (self.thread(side), side.kind.name());
        if side.circumstances.origin == Origin::System {
            format!("the VM {verb}s for {thread} at {location}")
        } else {
            format!("{thread} {verb}s at {location}")
        }
    }

    fn thread(&self, side: Side) -> String {
        text::thread(self.view.thread_name(side.thread))
    }

    fn class(&self) -> &str {
        self.view.class_name(self.access.object)
    }

    fn plural(&self) -> &'static str {
        if self.first.kind == self.second.kind { "writes" } else { "accesses" }
    }
}

/// What the row's filter or algorithm is known not to see.
fn blind_spot(setup: &Setup) -> &'static str {
    match (setup.algorithm, setup.escape) {
        (Algorithm::None, _) => "this row looks for no races",
        (_, Escape::Nishiyama) if setup.algorithm.is_precise() => {
            "the filter drops an access to an object or an array block that no second thread has reached yet"
        }
        (Algorithm::Eraser | Algorithm::MultiRace | Algorithm::Nishiyama, _) => {
            "a lockset starts only when a second thread arrives, and matters only once a write follows"
        }
        (Algorithm::Choi, _) => "a variable's history starts only when a second thread arrives",
        _ if setup.granularity == Granularity::Object => {
            "all of an object is one variable, and another access to it has taken the place of this one"
        }
        (_, Escape::Exact | Escape::Trade) => {
            "this follows from an earlier race, such as the unsafe publication of an object that was still local"
        }
        _ => FOLLOW_ON,
    }
}
