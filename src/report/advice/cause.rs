//! Sorts a race into the mistake that most likely caused it.

use racevm_detector::AccessKind;
use racevm_lang::bytecode::{Field, Instr, Pc, Program};
use racevm_vm::{Access, Lock, Race, VariableKind};

use super::code::Code;
use super::permits::{Kind, Permit};
use super::spelling;
use super::usage::{Change, Usage, is_compound};
use crate::report::text::lock_class;

/// The classes whose objects are replaced, not changed, when a variable of theirs is assigned.
const VALUE_CLASSES: [&str; 8] =
    ["Integer", "Long", "Short", "Byte", "Character", "Boolean", "Double", "String"];

pub(super) enum Cause<'a> {
    /// The detector may be wrong.
    Imprecise,
    /// A lock orders the two, and the detector was told to ignore the evidence.
    CommonLock(&'a Lock),
    /// A final field was read before the constructor had set it.
    EscapedConstructor,
    UnsafePublication,
    OnlyReadLocks(&'a Lock),
    /// The locks are boxes or strings.
    LockOnValue(&'a Lock, &'a Lock),
    /// One thread reads the variable to lock its object, and the other assigns to it.
    ReassignedLock {
        reader: &'a Access,
        writer: &'a Access,
    },
    InstanceLockOnStatic(&'a Lock, &'a Lock),
    LocksOfTwoObjects(&'a Lock, &'a Lock),
    DifferentLocks,
    /// One thread holds a lock and the other none.
    HalfLocked {
        locked: &'a Access,
        unlocked: &'a Access,
        /// A write relies on what the thread without the lock has read.
        is_compound: bool,
    },
    /// The earlier thread had ended, and the later one slept instead of joining it.
    SleepInsteadOfJoin,
    MissingJoin,
    /// The later thread slept to let the earlier one go first.
    Sleep,
    VolatileArray(&'a Field),
    /// One thread iterates over a collection that locks itself for each call of the other.
    Iteration {
        iterating: &'a Access,
        collection: Option<&'a str>,
    },
    PlainLibraryObject {
        /// What is done to the object depends on an earlier call on it.
        is_compound: bool,
    },
    /// Both threads have passed a semaphore or queue that serves as a lock.
    Permits(Permit<'a>),
    /// Only one has.
    HalfPermitted {
        permit: Permit<'a>,
        with: &'a Access,
        without: &'a Access,
    },
    /// The later thread has waited in a loop for this other plain variable, which the earlier one then wrote.
    BehindPoll(&'a str),
    /// The variable is set if it is null, with no lock around both steps.
    LazyInitialization,
    /// The same with a second test under a lock, which only leaves the first one to race.
    DoubleCheckedLocking,
    /// Both threads test the variable and then write it.
    CheckThenAct,
    /// A thread waits in a loop for a value, and then changes it.
    AwaitThenAct,
    /// Both threads read the variable and write it back.
    LostUpdate,
    /// A thread waits in a loop for what another writes.
    Polled(Writes),
    /// Threads wait in loops for the elements of an array, as in a hand-made lock.
    PolledElements,
    NoLocks,
}

/// The most demanding way in which the program writes a variable. It decides whether volatile is enough.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Writes {
    Independent,
    /// They depend on a read, but under a lock.
    Locked,
    /// A thread that has waited for a value then replaces it.
    AfterWaiting,
    Updates,
}

impl<'a> Cause<'a> {
    pub fn of(program: &'a Program, race: &'a Race) -> Cause<'a> {
        let evidence = Evidence::gather(program, race);
        if race.possible {
            Cause::Imprecise
        } else if evidence.field().is_some_and(|field| field.is_final) {
            Cause::EscapedConstructor
        } else {
            (evidence.reassigned_lock())
                .or_else(|| evidence.iteration())
                .or_else(|| evidence.both_locked())
                .or_else(|| evidence.permits())
                .or_else(|| evidence.half_permitted())
                .or_else(|| evidence.lazy_initialization())
                .or_else(|| evidence.volatile_array())
                .or_else(|| evidence.polled_elements())
                .or_else(|| evidence.behind_poll())
                .or_else(|| evidence.both_change())
                .or_else(|| evidence.polled())
                .or_else(|| evidence.both_test())
                .or_else(|| evidence.publication())
                .or_else(|| evidence.missing_join())
                .or_else(|| evidence.half_locked())
                .unwrap_or_else(|| evidence.unlocked())
        }
    }
}

struct Evidence<'a> {
    code: Code<'a>,
    race: &'a Race,
    /// The first access and the second.
    sides: [Side<'a>; 2],
}

struct Side<'a> {
    access: &'a Access,
    frames: Vec<Pc>,
    /// `None` if the library makes the access.
    usage: Option<Usage<'a>>,
    change: Option<Change>,
    permit: Option<Permit<'a>>,
}

impl Side<'_> {
    fn uses(&self, other: Usage) -> bool {
        self.usage.is_some_and(|own| own.variable == other.variable)
    }

    fn updates(&self) -> bool {
        self.change.is_some_and(|change| change.is_update)
    }

    fn tests(&self) -> bool {
        self.change.is_some_and(|change| change.test.is_some())
    }

    fn polls(&self) -> bool {
        self.access.kind == AccessKind::Read && self.usage.is_some_and(|it| it.is_polled_at(&self.frames))
    }
}

impl<'a> Evidence<'a> {
    fn gather(program: &'a Program, race: &'a Race) -> Evidence<'a> {
        let code = Code { program };
        let sides = [&race.first, &race.second].map(|access| {
            let frames = code.frames(&access.stack);
            let usage = frames.first().and_then(|&position| Usage::at(code, position));
            let change = usage.and_then(|usage| usage.change_at(&frames));
            Side { access, usage, change, permit: Permit::held_at(code, &frames), frames }
        });
        Evidence { code, race, sides }
    }

    fn reassigned_lock(&self) -> Option<Cause<'a>> {
        let (reader, writer) = self.reader_and_writer().filter(|_| self.field().is_some())?;
        let read = *reader.frames.first()?;
        let (loaded, _) = self.code.program.written_by(self.code.instr(read))?;
        (self.code.instr(Pc(read.0 + 1)) == Instr::MonitorEnter(loaded))
            .then_some(Cause::ReassignedLock { reader: reader.access, writer: writer.access })
    }

    fn iteration(&self) -> Option<Cause<'a>> {
        let program = self.code.program;
        let locks_itself =
            |side: &Side| !side.access.locks.is_empty() && self.code.is_locked_by_library(&side.access.stack);
        let (iterating, calling) = self.either_way().find(|(one, other)| {
            self.code.is_iterating(&one.access.stack) && !locks_itself(one) && locks_itself(other)
        })?;
        // What is iterated of a map is a view, and the lock is the map's.
        let is_map = self.race.variable.ends_with("Map") || self.race.variable == "Hashtable";
        let iterated =
            iterating.frames.first().filter(|_| !is_map).and_then(|&call| spelling::iterated(program, call));
        let called =
            || spelling::receiver(program, *calling.frames.first()?).filter(|name| !name.contains('('));
        let collection = iterated.or_else(called);
        Some(Cause::Iteration { iterating: iterating.access, collection })
    }

    fn both_locked(&self) -> Option<Cause<'a>> {
        let (first, second) = (&self.race.first.locks, &self.race.second.locks);
        let pairs = || first.iter().flat_map(|one| second.iter().map(move |other| (one, other)));
        // Past a great many locks the VM stops numbering them, and equal names then prove nothing.
        let is_named = |lock: &Lock| lock.name.contains('#') || lock.name.ends_with(".class");
        let common = || pairs().filter(|(one, other)| one.name == other.name && is_named(one));
        if let Some((lock, _)) = common().find(|(one, other)| !one.shared || !other.shared) {
            return Some(Cause::CommonLock(lock));
        }
        if let Some((lock, _)) = common().next() {
            return Some(Cause::OnlyReadLocks(lock));
        }
        let Some((one, other)) = pairs().find(|(one, other)| lock_class(one) == lock_class(other)) else {
            return pairs().next().map(|_| Cause::DifferentLocks);
        };
        Some(if VALUE_CLASSES.contains(&lock_class(one)) {
            Cause::LockOnValue(one, other)
        } else if self
            .field()
            .is_some_and(|field| field.is_static && self.class_name(field) == lock_class(one))
        {
            Cause::InstanceLockOnStatic(one, other)
        } else {
            Cause::LocksOfTwoObjects(one, other)
        })
    }

    fn permits(&self) -> Option<Cause<'a>> {
        let [first, second] = &self.sides;
        first
            .permit
            .filter(|one| second.permit.is_some_and(|other| one.kind == other.kind))
            .map(Cause::Permits)
    }

    fn half_permitted(&self) -> Option<Cause<'a>> {
        self.either_way().find_map(|(with, without)| {
            let permit =
                with.permit.filter(|permit| permit.kind == Kind::Semaphore && self.has_no_locks())?;
            Some(Cause::HalfPermitted { permit, with: with.access, without: without.access })
        })
    }

    /// Only a variable that is never set in another way is lazy: the head of a list is also set if it is null.
    fn lazy_initialization(&self) -> Option<Cause<'a>> {
        let field = self.field()?;
        let (writer, other) = self.either_way().find(|(it, _)| it.access.kind == AccessKind::Write)?;
        let finds_null = |change: Option<Change>| change?.test.filter(|test| test.finds_null);
        let test = finds_null(writer.change)?;
        let method = |side: &Side| side.frames.first().map(|&pc| self.code.program.method_id_at(pc));
        let mut others = writer.usage?.all_writes().filter(|&(write, _)| write != writer.frames[0]);
        if !(other.tests() || method(writer) == method(other))
            || others.any(|(_, it)| finds_null(it).is_none())
        {
            return None;
        }
        let excludes =
            |lock: &Lock| !(lock.shared || field.is_static && self.class_name(field) == lock_class(lock));
        let is_checked_again = test.has_same_locks && writer.access.locks.iter().any(excludes);
        Some(if is_checked_again { Cause::DoubleCheckedLocking } else { Cause::LazyInitialization })
    }

    fn volatile_array(&self) -> Option<Cause<'a>> {
        let VariableKind::Element { .. } = self.race.kind else { return None };
        let (program, side) = (self.code.program, &self.sides[1]);
        let (access, array) = (*side.frames.first()?, side.usage?.name());
        let is_volatile =
            |&pc: &Pc| matches!(self.code.instr(pc), Instr::GetVolatile(..) | Instr::GetStaticVolatile(..));
        let reads = self.code.flow(access).inputs(access).into_iter().filter(is_volatile);
        let mut fields = reads.filter_map(|pc| Some(&program[program.origin(pc).field?]));
        fields.find(|field| field.name == array).map(Cause::VolatileArray)
    }

    /// Any race on such an array counts, since a lock also reads and writes it outside its loop.
    fn polled_elements(&self) -> Option<Cause<'a>> {
        let VariableKind::Element { .. } = self.race.kind else { return None };
        self.is_polled_nearby().then_some(Cause::PolledElements)
    }

    fn is_polled_nearby(&self) -> bool {
        let is_polled = |side: &Side| {
            let nearby = [self.code.before(&side.frames), self.code.after(&side.frames)].concat();
            side.polls() || Usage::polled_in(self.code, &nearby).iter().any(|&it| side.uses(it))
        };
        self.has_no_locks() && self.sides.iter().any(is_polled)
    }

    fn behind_poll(&self) -> Option<Cause<'a>> {
        let [first, second] = &self.sides;
        let (polled, later) =
            (Usage::polled_in(self.code, &self.code.before(&second.frames)), self.code.after(&first.frames));
        let is_own = |it: &Usage| self.sides.iter().any(|side| side.uses(*it));
        let signal = polled.into_iter().find(|it| !is_own(it) && later.iter().any(|&pc| it.writes(pc)))?;
        (self.has_no_locks() && !second.polls()).then_some(Cause::BehindPoll(signal.name()))
    }

    fn both_change(&self) -> Option<Cause<'a>> {
        let change = |side: &Side| {
            // The test of `if (n > 0) n--` is a read of its own, apart from the update's.
            let leads_to_update = || {
                side.usage.is_some_and(|it| it.all_writes().all(|(_, it)| it.is_some_and(|it| it.is_update)))
            };
            side.updates() || (side.tests() && leads_to_update())
        };
        (self.has_no_locks() && self.sides.iter().all(change))
            .then(|| self.tested().unwrap_or(Cause::LostUpdate))
    }

    fn polled(&self) -> Option<Cause<'a>> {
        let (writer, other) = self.either_way().find(|(side, _)| side.access.kind == AccessKind::Write)?;
        let is_polled = match other.access.kind {
            AccessKind::Read => other.access.locks.is_empty() && other.polls(),
            AccessKind::Write => self.is_polled_nearby(),
        };
        let usage = writer.usage.filter(|_| is_polled && self.field().is_some())?;
        let changes = usage.all_writes().filter_map(|(_, change)| change).chain(writer.change);
        let demand = |change: Change| match change.test {
            _ if !writer.access.locks.is_empty() => Writes::Locked,
            _ if change.is_update => Writes::Updates,
            Some(test) if test.is_awaited => Writes::AfterWaiting,
            _ => Writes::Independent,
        };
        Some(Cause::Polled(changes.map(demand).max().unwrap_or(Writes::Independent)))
    }

    fn both_test(&self) -> Option<Cause<'a>> {
        self.tested().filter(|_| self.has_no_locks() && self.sides.iter().all(Side::tests))
    }

    fn tested(&self) -> Option<Cause<'a>> {
        let tests = self.sides.iter().filter_map(|side| side.change?.test);
        let is_awaited = tests.map(|test| test.is_awaited).max()?;
        Some(if is_awaited { Cause::AwaitThenAct } else { Cause::CheckThenAct })
    }

    fn publication(&self) -> Option<Cause<'a>> {
        // The program never sees a collection's nodes and arrays, so it cannot have published them.
        let is_visible = self.race.kind != VariableKind::LibraryObject;
        // Its advice, volatile, does not mend a write that depends on a read.
        let is_assigned = self.sides.iter().all(|side| side.change.is_none());
        (self.race.published_unsafely && is_visible && is_assigned).then_some(Cause::UnsafePublication)
    }

    /// It is mostly the main thread that collects results. Two workers are not meant to join each other.
    fn missing_join(&self) -> Option<Cause<'a>> {
        let Race { first, second, first_had_ended, second_slept, .. } = self.race;
        let collects =
            second.thread == "main" && second.kind == AccessKind::Read && self.sides[1].change.is_none();
        let cause = if *second_slept { Cause::SleepInsteadOfJoin } else { Cause::MissingJoin };
        (*first_had_ended && collects && first.kind == AccessKind::Write).then_some(cause)
    }

    fn half_locked(&self) -> Option<Cause<'a>> {
        let (locked, unlocked) = self.either_way().find(|(side, _)| !side.access.locks.is_empty())?;
        Some(Cause::HalfLocked {
            locked: locked.access,
            unlocked: unlocked.access,
            is_compound: self.is_compound(unlocked),
        })
    }

    fn unlocked(&self) -> Cause<'a> {
        if self.race.kind == VariableKind::LibraryObject {
            Cause::PlainLibraryObject { is_compound: self.sides.iter().any(|side| self.is_compound(side)) }
        } else if self.race.second_slept && !self.sides.iter().any(Side::updates) {
            Cause::Sleep
        } else {
            Cause::NoLocks
        }
    }

    fn is_compound(&self, side: &Side) -> bool {
        side.change.is_some()
            || (side.usage.is_none() && side.frames.first().is_some_and(|&call| is_compound(self.code, call)))
    }

    fn field(&self) -> Option<&'a Field> {
        match self.race.kind {
            VariableKind::Field(id) => Some(&self.code.program[id]),
            VariableKind::Element { .. } | VariableKind::LibraryObject => None,
        }
    }

    fn class_name(&self, field: &Field) -> &'a str {
        &self.code.program[field.class].display_name
    }

    fn has_no_locks(&self) -> bool {
        self.sides.iter().all(|side| side.access.locks.is_empty())
    }

    fn either_way(&self) -> impl Iterator<Item = (&Side<'a>, &Side<'a>)> {
        let [first, second] = &self.sides;
        [(first, second), (second, first)].into_iter()
    }

    fn reader_and_writer(&self) -> Option<(&Side<'a>, &Side<'a>)> {
        self.either_way().find(|(side, _)| side.access.kind == AccessKind::Read)
    }
}
