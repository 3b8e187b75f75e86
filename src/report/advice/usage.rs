//! What the program does with one variable: update it, test and then set it, or poll it.
//!
//! A call of a getter or setter stands for the access that it makes.

use racevm_lang::bytecode::{FieldId, Instr, Pc};

use super::code::Code;
use super::flow::{Flow, Pcs};
use super::spelling;

/// The most writes to one variable that are looked at.
const MAX_WRITES: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Variable<'a> {
    Field(FieldId),
    /// The elements of the array that the source calls so.
    Elements(&'a str),
}

/// A write that depends on a read of the same variable.
#[derive(Clone, Copy)]
pub(super) struct Change {
    /// The new value is computed from the old one, as in `count++`.
    pub is_update: bool,
    pub test: Option<Test>,
}

/// The last test of the variable on the way to a write.
#[derive(Clone, Copy)]
pub(super) struct Test {
    /// The write happens if the variable is null.
    pub finds_null: bool,
    /// The write follows a loop that waits for the variable.
    pub is_awaited: bool,
    /// No lock is taken between the test and the write.
    pub has_same_locks: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Usage<'a> {
    code: Code<'a>,
    pub variable: Variable<'a>,
}

impl<'a> Usage<'a> {
    /// Of the variable that the instruction accesses, if it does.
    pub fn at(code: Code<'a>, pc: Pc) -> Option<Usage<'a>> {
        let variable = match code.program.origin(pc).field {
            Some(field) => Variable::Field(field),
            None => {
                Variable::Elements(code.instr(pc).check().and_then(|_| spelling::array(code.program, pc))?)
            }
        };
        Some(Usage { code, variable })
    }

    pub fn name(self) -> &'a str {
        match self.variable {
            Variable::Field(field) => &self.code.program[field].name,
            Variable::Elements(name) => name,
        }
    }

    /// The change that the access at these frames is a part of, as its read or as its write.
    pub fn change_at(self, frames: &[Pc]) -> Option<Change> {
        let is_write = self.writes(*frames.first()?);
        let mut changes = frames.iter().take(2).flat_map(|&position| {
            let flow = self.code.flow(position);
            let writes = if is_write { vec![position] } else { Vec::from_iter(flow.after(position)) };
            let writes = writes.into_iter().filter(|&pc| self.leads_to(pc, Self::writes)).take(MAX_WRITES);
            writes.filter_map(move |write| self.change(&flow, write, (!is_write).then_some(position)))
        });
        let first = changes.next()?;
        Some(changes.fold(first, |all, it| Change {
            is_update: all.is_update || it.is_update,
            test: all.test.or(it.test),
        }))
    }

    /// The writes of the program to the variable outside constructors, with what it depends on.
    pub fn all_writes(self) -> impl Iterator<Item = (Pc, Option<Change>)> {
        let is_later = move |&pc: &Pc| !self.code.program.method_at(pc).name.starts_with('<');
        let writes = self.code.all().filter(move |&pc| self.writes(pc)).filter(is_later).take(MAX_WRITES);
        writes.map(move |write| (write, self.change_at(&[write])))
    }

    /// Whether a loop waits for the value that is read at these frames.
    pub fn is_polled_at(self, frames: &[Pc]) -> bool {
        frames.iter().any(|&position| {
            let flow = self.code.flow(position);
            flow.polls()
                .into_iter()
                .any(|test| flow.inputs(test).iter().any(|&pc| flow.are_copies(pc, position)))
        })
    }

    /// The plain variables that the loops among these instructions wait for.
    pub fn polled_in(code: Code<'a>, instructions: &[Pc]) -> Vec<Usage<'a>> {
        let closes_loop = |&&pc: &&Pc| code.instr(pc).jump_offset().is_some_and(|offset| offset <= 0);
        let ends: Pcs = instructions.iter().filter(closes_loop).copied().collect();
        let mut polled = Vec::new();
        for ends in Vec::from_iter(ends)
            .chunk_by(|&one, &other| code.program.method_id_at(one) == code.program.method_id_at(other))
        {
            let flow = code.flow(ends[0]);
            let tests = flow
                .polls()
                .into_iter()
                .filter(|&test| flow.loop_around(test).is_some_and(|it| ends.contains(it.end())));
            let reads = tests.flat_map(|test| flow.inputs(test)).flat_map(|pc| code.run_by(pc));
            let plain = reads.filter(|&pc| code.instr(pc).check().is_some());
            polled.extend(plain.filter_map(|pc| Usage::at(code, pc).filter(|usage| usage.reads(pc))));
        }
        polled
    }

    pub fn writes(self, pc: Pc) -> bool {
        self.accesses(pc) && self.code.program.written_by(self.code.instr(pc)).is_none()
    }

    fn reads(self, pc: Pc) -> bool {
        self.accesses(pc) && !self.writes(pc)
    }

    fn accesses(self, pc: Pc) -> bool {
        Usage::at(self.code, pc).is_some_and(|other| other.variable == self.variable)
    }

    fn leads_to(self, pc: Pc, access: fn(Self, Pc) -> bool) -> bool {
        self.code.run_by(pc).into_iter().any(|pc| access(self, pc))
    }

    /// How `write` depends on a read of its variable: on any, or on the one given.
    fn change(self, flow: &Flow, write: Pc, read: Option<Pc>) -> Option<Change> {
        let is_read = |&pc: &Pc| {
            read.is_none_or(|read| flow.are_copies(read, pc))
                && self.leads_to(pc, Self::reads)
                && self.may_alias(pc, write)
        };
        let is_update = flow.inputs(write).iter().any(is_read);
        let mut guards = flow.guards(write).into_iter();
        let test =
            guards.rfind(|&(test, _)| flow.inputs(test).iter().any(is_read)).map(|(test, otherwise)| {
                let jumps_past = otherwise.0 != test.0 + 1;
                Test {
                    finds_null: match self.code.instr(test) {
                        Instr::IfNotNull(_) => jumps_past,
                        Instr::IfNull(_) => !jumps_past,
                        _ => false,
                    },
                    is_awaited: flow.loop_around(test).is_some_and(|span| !span.contains(&write)),
                    has_same_locks: !flow.before(write).range(test..).any(|&pc| self.code.takes_lock(pc)),
                }
            });
        (is_update || test.is_some()).then_some(Change { is_update, test })
    }

    /// `a.x = b.x` and `a[i] = a[i - 1]` are no updates. Of a call, nothing is known.
    fn may_alias(self, read: Pc, write: Pc) -> bool {
        let spelled = |pc| spelling::variable(self.code.program, pc);
        !self.accesses(read) || !self.accesses(write) || spelled(read) == spelled(write)
    }
}

/// Whether the call is one of two on the same object, of which the later depends on the result of the earlier.
pub(super) fn is_compound(code: Code, call: Pc) -> bool {
    let (flow, object) = (code.flow(call), spelling::receiver(code.program, call));
    let is_on_object = |&pc: &Pc| {
        code.program.call_signature(code.instr(pc)).is_some()
            && spelling::receiver(code.program, pc) == object
    };
    let causes =
        |pc| flow.guards(pc).into_iter().map(|(test, _)| test).chain([pc]).flat_map(|it| flow.inputs(it));
    object.is_some()
        && (causes(call).any(|pc| is_on_object(&pc))
            || flow
                .after(call)
                .into_iter()
                .filter(is_on_object)
                .any(|later| causes(later).any(|pc| pc == call)))
}
