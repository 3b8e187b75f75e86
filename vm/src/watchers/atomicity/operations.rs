//! A call of an atomic or a collection, as one read or write. It counts at its return.
//!
//! What an atomic does shows in its accesses. A collection's methods have marks that say it.

use racevm_detector::AccessKind;
use racevm_gc::Ref;
use racevm_lang::bytecode::{Kind, Mark, Reg, Role};

use super::flow::Taint;
use super::{Cell, StaleValues, Write, number};
use crate::dice::scramble;
use crate::machine::MemoryAccess;
use crate::warning::Subject;
use crate::watchers::reporter::Reporter;
use crate::watchers::{names, values};
use crate::world::World;

pub(super) struct Call {
    /// Of the library method's frame.
    pub depth: usize,
    receiver: Ref,
    key: Option<u64>,
    /// What its arguments depend on, with and without the receiver.
    inputs: Taint,
    arguments: Taint,
    /// It has called a function of the program's, which is how `compute` and `updateAndGet` test again.
    has_called_back: bool,
    atomic: Option<AtomicUse>,
}

struct AtomicUse {
    cell: Cell,
    old: i64,
    has_read: bool,
    written: Option<i64>,
}

/// What a call has read, and what it has written. A write is *blind* unless the call itself tests the cell.
type Meaning = (Option<(Cell, i64)>, Vec<(Write, bool)>);

impl StaleValues {
    /// The running method has just been called.
    pub(super) fn begin_call(&mut self, world: &World, in_program: bool) {
        let (stack, method) = (world.threads.stack(), world.program.method_at(world.pc()));
        let memory = &mut self.memory;
        let (flow, calls) =
            (memory.flows.entry(world.threads.current()), memory.calls.entry(world.threads.current()));
        flow.leave_regions(stack.depth());
        match (stack.call_site().is_some_and(|call| world.code.role_at(call) == Role::Program), in_program) {
            (false, true) => {
                flow.clear_frame(world);
                calls.last_mut().into_iter().for_each(|call| call.has_called_back = true);
            }
            (true, false) => {
                let first = u16::from(method.has_this);
                let depend = |all: Taint, register| {
                    all.and(flow.with_contents(world, Reg(register), &memory.readings), &memory.readings)
                };
                let arguments = (first..method.parameters.len() as u16).fold(Taint::default(), depend);
                let inputs = (0..first).fold(arguments, depend);
                let receiver = if method.has_this { stack.receiver(stack.base()) } else { Ref::NULL };
                let is_keyed = [Mark::LooksAtKey, Mark::SetsKey, Mark::UpdatesKey, Mark::Adds, Mark::Removes]
                    .map(|it| world.is_in(it));
                let key = method.parameters.get(1).filter(|_| is_keyed.contains(&true));
                let key = key.map(|&kind| hash_of_key(world, kind, stack.get(Reg(1))));
                flow.fill(receiver, arguments, &memory.readings);
                calls.push(Call {
                    depth: stack.depth(),
                    receiver,
                    key,
                    inputs,
                    arguments,
                    has_called_back: false,
                    atomic: None,
                });
            }
            _ => {}
        }
    }

    pub(super) fn follow_library_access(&mut self, world: &World, access: &MemoryAccess) {
        let Some(call) = self.memory.calls.entry(world.threads.current()).last_mut() else { return };
        let is_atomic = match world.program.origin(world.pc()).field {
            Some(field) => world.code.marks().is_atomic(field) && access.variable.object == call.receiver,
            // Only a field updater makes such an access.
            None => access.is_volatile,
        };
        if is_atomic {
            let old = number(access, world.objects.bits_at(access.variable.address, access.width));
            let has_read =
                access.kind == AccessKind::Read || call.atomic.as_ref().is_some_and(|it| it.has_read);
            let written = (access.kind == AccessKind::Write).then(|| number(access, access.value));
            let cell = Cell::Address(access.variable.address);
            if written.is_some() || call.atomic.as_ref().is_none_or(|it| it.written.is_none()) {
                call.atomic = Some(AtomicUse { cell, old, has_read, written });
            }
        }
    }

    /// A library method is about to return.
    pub(super) fn end_call(&mut self, world: &mut World, reporter: &mut Reporter, result: Option<u64>) {
        let (thread, depth) = (world.threads.current(), world.threads.stack().depth());
        let Some(call) = self.memory.calls.entry(thread).pop_if(|call| call.depth == depth) else { return };
        self.memory.flows.entry(thread).leave_regions(depth);
        let holder = self.memory.holders.get(&call.receiver).copied();
        let name = |subject: fn(String) -> Subject| {
            move |world: &World| {
                let (program, class) =
                    (world.program, &world.program[world.objects.class_of(call.receiver)].display_name);
                let name = holder.map(|id| match program[id].name.strip_prefix("val$") {
                    Some(captured) => captured.into(),
                    None => names::field_name(program, id),
                });
                (name.unwrap_or_else(|| class.clone()), subject(class.clone()))
            }
        };

        let (mut taint, mut suspects) = (call.inputs, Vec::new());
        let (read, writes) = self.meaning(world, &call, result);
        for (write, is_blind) in writes {
            let cell = write.cell;
            let subject = match cell {
                Cell::Address(_) => Subject::Atomic,
                Cell::Key(..) => Subject::Key,
                Cell::Size(_) => Subject::Size,
            };
            if is_blind {
                suspects.extend(
                    self.write(world, reporter, write, name(subject)).map(|suspect| (cell, 0, Some(suspect))),
                );
            } else {
                self.memory.note_change(super::mention(world, reporter), &write);
            }
        }
        for (cell, value, result_of) in
            suspects.into_iter().chain(read.map(|(cell, value)| (cell, value, None)))
        {
            let reading = self.read(world, reporter, cell, value, result_of);
            taint = taint.and(Taint::of(reading), &self.memory.readings);
        }
        self.memory.flows.entry(thread).set(world, Reg(0), taint);
    }

    fn meaning(&self, world: &World, call: &Call, result: Option<u64>) -> Meaning {
        if let Some(AtomicUse { cell, old, has_read, written }) = call.atomic {
            let Some(new) = written else { return (Some((cell, old)), Vec::new()) };
            let data = if has_read { Taint::default() } else { call.arguments };
            let is_blind = !call.has_called_back && !world.is_in(Mark::Constructor);
            return (None, vec![(Write { cell, old, new, data, is_relative: has_read }, is_blind)]);
        }
        let value = |cell| self.memory.changes.get(&cell).map_or(0, |&(_, value)| value);
        let change = |cell, by| {
            let is_relative = matches!(cell, Cell::Size(_));
            // An element that only tells the size, as a log's entry does, loses no update.
            let data = if is_relative { Taint::default() } else { call.arguments };
            Write { cell, old: value(cell), new: value(cell) + by, data, is_relative }
        };
        let (key, size) = (call.key.map(|key| Cell::Key(call.receiver, key)), Cell::Size(call.receiver));
        let of_key = |is_blind| key.map(|key| (change(key, 1), is_blind)).into_iter();
        let has = |mark| world.is_in(mark);
        // `false` and `null` say that nothing was added or removed, or that a key is new.
        let is_nothing = result == Some(0);
        let writes = match () {
            _ if has(Mark::LooksAtKey) => return (key.map(|key| (key, value(key))), Vec::new()),
            _ if has(Mark::LooksAtSize) => return (Some((size, value(size))), Vec::new()),
            _ if has(Mark::SetsKey) => {
                of_key(true).chain(is_nothing.then(|| (change(size, 1), true))).collect()
            }
            _ if has(Mark::UpdatesKey) => of_key(false).collect(),
            _ if has(Mark::Adds) && !is_nothing => of_key(true).chain([(change(size, 1), true)]).collect(),
            _ if has(Mark::Adds) => key.map(|key| (change(key, 0), true)).into_iter().collect(),
            _ if has(Mark::Removes) && !is_nothing => {
                of_key(false).chain([(change(size, -1), true)]).collect()
            }
            _ => Vec::new(),
        };
        (None, writes)
    }
}

/// Strings and boxes are the same key if they are equal, and other objects only if they are the same.
fn hash_of_key(world: &World, kind: Kind, bits: u64) -> u64 {
    match (kind == Kind::Ref).then(|| values::plain(world, Ref(bits as u32))).flatten() {
        Some(text) => text.bytes().fold(0, |hash, byte| scramble(hash, byte.into())),
        None => scramble(bits, kind as u64),
    }
}
