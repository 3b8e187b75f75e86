//! Sorts a race into the mistake that most likely caused it.
//!
//! The race itself is certain; its cause is a guess from the locks held and the code around the two
//! accesses. So each cause is one whose explanation is true of the race even if the guess is wrong.

use racevm_detector::AccessKind;
use racevm_lang::bytecode::{Field, FieldId, Instr, Pc, Program};
use racevm_vm::{Access, Lock, Race, VariableKind};

use super::frames::Frames;
use super::text::lock_class;

/// The classes whose objects are replaced, not changed, when a variable of theirs is assigned.
const VALUE_CLASSES: [&str; 8] =
    ["Integer", "Long", "Short", "Byte", "Character", "Boolean", "Double", "String"];

/// How many instructions on either side of an access are searched for the rest of its line.
const NEARBY: u32 = 64;

/// A flag is polled directly or through a getter or two.
const NEARBY_CALLERS: usize = 3;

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
    },
    /// The earlier thread had ended, and the later one slept instead of joining it.
    SleepInsteadOfJoin,
    MissingJoin,
    /// The later thread slept to let the earlier one go first.
    Sleep,
    VolatileArray(&'a Field),
    PlainLibraryObject,
    /// Both threads read the variable and write it back.
    LostUpdate,
    /// One thread polls a boolean that the other sets.
    Flag {
        reader: &'a Access,
        writer: &'a Access,
    },
    NoLocks,
}

impl<'a> Cause<'a> {
    pub fn of(program: &'a Program, race: &'a Race) -> Cause<'a> {
        let evidence = Evidence { program, race };
        if race.possible {
            Cause::Imprecise
        } else if evidence.field().is_some_and(|field| field.is_final) {
            Cause::EscapedConstructor
        } else {
            (evidence.reassigned_lock())
                .or_else(|| evidence.both_locked())
                .or_else(|| evidence.publication())
                .or_else(|| evidence.flag())
                .or_else(|| evidence.volatile_array())
                .or_else(|| evidence.missing_join())
                .or_else(|| evidence.half_locked())
                .unwrap_or_else(|| evidence.unlocked())
        }
    }
}

struct Evidence<'a> {
    program: &'a Program,
    race: &'a Race,
}

impl<'a> Evidence<'a> {
    fn reassigned_lock(&self) -> Option<Cause<'a>> {
        let (reader, writer) = self.reader_and_writer().filter(|_| self.field().is_some())?;
        let read = self.position(reader)?;
        let (loaded, _) = self.program.written_by(self.instr(read))?;
        (self.instr(Pc(read.0 + 1)) == Instr::MonitorEnter(loaded))
            .then_some(Cause::ReassignedLock { reader, writer })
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

    fn publication(&self) -> Option<Cause<'a>> {
        // The program never sees a collection's nodes and arrays, so it cannot have published them.
        let is_visible = self.race.kind != VariableKind::LibraryObject;
        (self.race.published_unsafely && is_visible).then_some(Cause::UnsafePublication)
    }

    fn flag(&self) -> Option<Cause<'a>> {
        let (reader, writer) = self.reader_and_writer()?;
        let is_flag =
            self.field()?.type_name == "boolean" && reader.locks.is_empty() && writer.locks.is_empty();
        (is_flag && self.is_in_loop(reader)).then_some(Cause::Flag { reader, writer })
    }

    fn volatile_array(&self) -> Option<Cause<'a>> {
        let VariableKind::Element { .. } = self.race.kind else { return None };
        let is_volatile_read =
            |&pc: &Pc| matches!(self.instr(pc), Instr::GetVolatile(..) | Instr::GetStaticVolatile(..));
        let reads = self.line_of(&self.race.second).filter(is_volatile_read);
        let mut fields = reads.filter_map(|pc| Some(&self.program[self.program.origin(pc).field?]));
        fields.find(|field| field.type_name.starts_with(&self.race.variable)).map(Cause::VolatileArray)
    }

    /// It is mostly the main thread that collects results. Two workers are not meant to join each other.
    fn missing_join(&self) -> Option<Cause<'a>> {
        let Race { first, second, first_had_ended, second_slept, .. } = self.race;
        let collects = second.thread == "main" && second.kind == AccessKind::Read && !self.is_update(second);
        let cause = if *second_slept { Cause::SleepInsteadOfJoin } else { Cause::MissingJoin };
        (*first_had_ended && collects && first.kind == AccessKind::Write).then_some(cause)
    }

    fn half_locked(&self) -> Option<Cause<'a>> {
        let Race { first, second, .. } = self.race;
        let (locked, unlocked) = if first.locks.is_empty() { (second, first) } else { (first, second) };
        (!locked.locks.is_empty()).then_some(Cause::HalfLocked { locked, unlocked })
    }

    fn unlocked(&self) -> Cause<'a> {
        if self.race.kind == VariableKind::LibraryObject {
            Cause::PlainLibraryObject
        } else if self.is_update(&self.race.first) && self.is_update(&self.race.second) {
            Cause::LostUpdate
        } else if self.race.second_slept {
            Cause::Sleep
        } else {
            Cause::NoLocks
        }
    }

    fn field_id(&self) -> Option<FieldId> {
        match self.race.kind {
            VariableKind::Field(id) => Some(id),
            VariableKind::Element { .. } | VariableKind::LibraryObject => None,
        }
    }

    fn field(&self) -> Option<&'a Field> {
        self.field_id().map(|id| &self.program[id])
    }

    fn class_name(&self, field: &Field) -> &'a str {
        &self.program[field.class].display_name
    }

    fn reader_and_writer(&self) -> Option<(&'a Access, &'a Access)> {
        let Race { first, second, .. } = self.race;
        match (first.kind, second.kind) {
            (AccessKind::Read, _) => Some((first, second)),
            (_, AccessKind::Read) => Some((second, first)),
            _ => None,
        }
    }

    /// Whether the access's line both reads and writes the variable, as `count++` does.
    fn is_update(&self, access: &Access) -> bool {
        let Some(position) = self.position(access) else { return false };
        let same_variable = |&pc: &Pc| match self.field_id() {
            Some(field) => self.program.origin(pc).field == Some(field),
            None => self.instr(pc).check().is_some() && self.source(pc) == self.source(position),
        };
        let accesses = || self.line_of(access).filter(same_variable);
        let loads = |pc| self.program.written_by(self.instr(pc)).is_some();
        accesses().any(loads) && !accesses().all(loads)
    }

    /// Whether the access, or a call that led to it, is in a loop. A jump back from the same line counts
    /// too, because a loop's condition is compiled twice, and its first copy lies outside.
    fn is_in_loop(&self, access: &Access) -> bool {
        let frames = Frames::new(self.program, &access.stack);
        frames.positions().iter().take(NEARBY_CALLERS).any(|&position| {
            let line = self.program.line_at(position);
            let jumps_back = |pc: Pc| {
                let mut targets = self.program.successors(pc);
                targets.any(|target| target <= pc && (target <= position || self.program.line_at(pc) == line))
            };
            (position.0..self.program.method_at(position).code.end).map(Pc).any(jumps_back)
        })
    }

    /// The instructions that come from the same line as the access.
    fn line_of(&self, access: &Access) -> impl Iterator<Item = Pc> + use<'a> {
        let program = self.program;
        self.position(access).into_iter().flat_map(move |position| {
            let method = &program.method_at(position).code;
            let nearby =
                position.0.saturating_sub(NEARBY).max(method.start)..(position.0 + NEARBY).min(method.end);
            nearby.map(Pc).filter(move |&pc| program.line_at(pc) == program.line_at(position))
        })
    }

    fn position(&self, access: &Access) -> Option<Pc> {
        Frames::new(self.program, &access.stack).positions().first().copied()
    }

    fn instr(&self, pc: Pc) -> Instr {
        self.program.code[pc.0 as usize]
    }

    fn source(&self, pc: Pc) -> Option<&'a str> {
        let bytes = &self.program.origin(pc).bytes;
        self.program.file_at(pc).text().get(bytes.start as usize..bytes.end as usize)
    }
}
