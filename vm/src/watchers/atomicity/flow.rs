//! Which readings each of a thread's registers depends on, and which have decided that its code runs at all.
//!
//! Only the program's own code is followed. The result of a call into the library depends on its arguments.

use racevm_gc::Ref;
use racevm_lang::bytecode::{Instr, Pc, Program, Reg};

use super::regions::Regions;
use super::{Cell, Mention};
use crate::world::World;

/// The most readings that a value is known to depend on.
const MOST_READINGS: usize = 4;

/// So many of a thread's newest objects carry what was put into them, as a new list node does.
const NEW_OBJECTS: usize = 8;

/// So many of the innermost branches count as reasons for a write.
const MOST_CONDITIONS: usize = 16;

pub(super) type ReadingId = usize;

#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub cell: Cell,
    pub value: i64,
    pub mention: Mention,
    /// It is the result of this suspect write.
    pub result_of: Option<usize>,
}

/// The readings that a value depends on, oldest first. One is *implicit* if it only chose between constants, as
/// in `return balance >= amount`.
#[derive(Clone, Copy, Default)]
pub(super) struct Taint([Option<(u32, bool)>; MOST_READINGS]);

impl Taint {
    pub fn of(reading: ReadingId) -> Taint {
        Taint(std::array::from_fn(|index| (index == 0).then_some((reading as u32, false))))
    }

    pub fn ids(self) -> impl Iterator<Item = ReadingId> {
        self.0.into_iter().flatten().map(|(id, _)| id as usize)
    }

    pub fn explicit_ids(self) -> impl Iterator<Item = ReadingId> {
        self.0.into_iter().flatten().filter(|&(_, is_implicit)| !is_implicit).map(|(id, _)| id as usize)
    }

    fn implicit(self) -> Taint {
        Taint(self.0.map(|entry| entry.map(|(id, _)| (id, true))))
    }

    fn is_empty(self) -> bool {
        self.0[0].is_none()
    }

    /// Of each cell, only the latest reading is kept. Of too many, those in the middle go.
    pub fn and(self, other: Taint, readings: &[Reading]) -> Taint {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self };
        }
        let all = || self.0.into_iter().chain(other.0).flatten();
        let cell = |id: u32| readings[id as usize].cell;
        let mut kept: Vec<_> =
            all().filter(|&(id, _)| !all().any(|(later, _)| later > id && cell(later) == cell(id))).collect();
        kept.sort_unstable();
        kept.dedup_by_key(|&mut (id, _)| id);
        while kept.len() > MOST_READINGS {
            kept.remove(MOST_READINGS / 2);
        }
        Taint(std::array::from_fn(|index| kept.get(index).copied()))
    }
}

/// A branch whose two ways have not met again.
struct Condition {
    depth: usize,
    branch: Pc,
    /// Where they meet. `None` if only in the caller.
    end: Option<Pc>,
    readings: Taint,
    /// It compares with a constant, and is in a loop or guards nothing but the setting of a flag.
    polls: bool,
}

#[derive(Default)]
pub(super) struct Flow {
    registers: Vec<Taint>,
    conditions: Vec<Condition>,
    new_objects: Vec<(Ref, Taint)>,
    depth: usize,
}

impl Flow {
    /// Whether the instruction about to be executed is the first of a call.
    pub fn has_entered_frame(&mut self, world: &World) -> bool {
        let depth = world.threads.stack().depth();
        std::mem::replace(&mut self.depth, depth) < depth
            && world.program.method_at(world.pc()).entry() == world.pc()
    }

    /// Follows the instruction that is about to be executed, perhaps not for the first time. Returns the readings
    /// that it tests.
    pub fn execute(&mut self, world: &World, regions: &mut Regions, readings: &[Reading]) -> Taint {
        let (program, pc, depth) = (world.program, world.pc(), world.threads.stack().depth());
        self.leave_regions(depth + 1);
        let own = self.conditions.partition_point(|condition| condition.depth < depth);
        self.conditions.extract_if(own.., |it| it.end == Some(pc) || it.branch == pc).for_each(drop);

        let instr = program.code[pc.0 as usize];
        if matches!(instr, Instr::Call(..) | Instr::CallOn(..) | Instr::CallVirtual(..)) {
            // The arguments already lie in the callee's registers. A frame at that depth has returned.
            return Taint::default();
        }
        let inputs = program.read_by(instr).map(|(register, _)| self.get(world, register));
        let mut taint = inputs.fold(Taint::default(), |all, it| all.and(it, readings));
        if matches!(instr, Instr::Const(..) | Instr::Return(_)) {
            taint = self.conditions[own..]
                .iter()
                .fold(taint, |all, it| all.and(it.readings.implicit(), readings));
        }
        match (instr, program.written_by(instr)) {
            (Instr::Return(_) | Instr::ReturnRef(_), _) => self.set(world, Reg(0), taint),
            (_, Some((register, _))) => self.set(world, register, taint),
            _ if !taint.is_empty() && program.successors(pc).nth(1).is_some() => {
                let (end, is_in_loop) = regions.of_branch(program, pc);
                let polls =
                    (is_in_loop || only_sets_flag(program, pc, end)) && instr.operands().read().count() == 1;
                self.conditions.push(Condition { depth, branch: pc, end, readings: taint, polls });
                return taint;
            }
            _ => {}
        }
        Taint::default()
    }

    /// Forgets the branches of frames this deep, or deeper.
    pub fn leave_regions(&mut self, depth: usize) {
        while self.conditions.pop_if(|condition| condition.depth >= depth).is_some() {}
    }

    /// The readings because of which the current instruction runs, innermost first.
    pub fn conditions(&self, with_polls: bool) -> impl Iterator<Item = ReadingId> {
        let conditions = self.conditions.iter().rev().take(MOST_CONDITIONS);
        conditions.filter(move |it| with_polls || !it.polls).flat_map(|it| it.readings.ids())
    }

    /// The current instruction loads what was read.
    pub fn load(&mut self, world: &World, reading: ReadingId, readings: &[Reading]) {
        if let Some((register, _)) = world.program.code[world.pc().0 as usize].operands().written {
            self.set(world, register, self.get(world, register).and(Taint::of(reading), readings));
        }
    }

    /// The current instruction stores a value into `holder`. Returns what the value depends on.
    pub fn store(&mut self, world: &World, holder: Ref, readings: &[Reading]) -> Taint {
        let value = world.program.code[world.pc().0 as usize].operands().read().last();
        let taint =
            value.map_or_else(Taint::default, |(register, _)| self.with_contents(world, register, readings));
        self.fill(holder, taint, readings);
        taint
    }

    pub fn allocate(&mut self, object: Ref) {
        if self.new_objects.len() == NEW_OBJECTS {
            self.new_objects.remove(0);
        }
        self.new_objects.push((object, Taint::default()));
    }

    /// Something is put into an object.
    pub fn fill(&mut self, object: Ref, taint: Taint, readings: &[Reading]) {
        if let Some((_, contents)) = self.new_objects.iter_mut().find(|(new, _)| *new == object) {
            *contents = contents.and(taint, readings);
        }
    }

    /// What a register depends on, and what the new object that it may hold does.
    pub fn with_contents(&self, world: &World, register: Reg, readings: &[Reading]) -> Taint {
        let held =
            self.new_objects.iter().find(|(new, _)| u64::from(new.0) == world.threads.stack().get(register));
        held.map_or(self.get(world, register), |&(_, contents)| {
            contents.and(self.get(world, register), readings)
        })
    }

    fn get(&self, world: &World, register: Reg) -> Taint {
        self.registers.get(index(world, register)).copied().unwrap_or_default()
    }

    pub fn set(&mut self, world: &World, register: Reg, taint: Taint) {
        let index = index(world, register);
        self.registers.resize(self.registers.len().max(index + 1), Taint::default());
        self.registers[index] = taint;
    }

    /// The library has filled the running frame's registers.
    pub fn clear_frame(&mut self, world: &World) {
        self.registers.truncate(index(world, Reg(0)));
    }
}

/// Whether the branch is that of `if (running) running = false;`, which two threads may safely both take.
fn only_sets_flag(program: &Program, branch: Pc, end: Option<Pc>) -> bool {
    let ends_at =
        |pc: u32| end == Some(Pc(pc)) || matches!(program.code.get(pc as usize), Some(Instr::ReturnVoid));
    matches!(program.code[branch.0 as usize + 1], Instr::Const(..))
        && program.origin(Pc(branch.0 + 2)).field.is_some()
        && ends_at(branch.0 + 3)
}

fn index(world: &World, register: Reg) -> usize {
    world.threads.stack().base() as usize + usize::from(register.0)
}
