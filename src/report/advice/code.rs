//! What an instruction calls, and what runs before and after a thread's position, calls included.

use racevm_lang::bytecode::{ClassId, Instr, Method, Pc, Program, Role};

use super::flow::Flow;
use crate::report::frames::Frames;

/// An idiom is looked for in so many frames of a stack, and so many calls deep.
const NEARBY_FRAMES: usize = 3;
const NEARBY_CALLS: usize = 2;

/// The most instructions that are looked at for one call, and on either side of a position.
const MAX_CALLED: usize = 400;
const MAX_NEARBY: usize = 4000;

#[derive(Clone, Copy)]
pub(super) struct Code<'a> {
    pub program: &'a Program,
}

impl<'a> Code<'a> {
    pub fn instr(self, pc: Pc) -> Instr {
        self.program.code[pc.0 as usize]
    }

    pub fn flow(self, pc: Pc) -> Flow<'a> {
        Flow::around(self.program, pc)
    }

    /// The innermost positions of a stack that are the program's own.
    pub fn frames(self, stack: &[Pc]) -> Vec<Pc> {
        let frames = Frames::new(self.program, stack);
        let own = frames.positions().iter().filter(|&&pc| self.program.method_at(pc).role == Role::Program);
        own.take(NEARBY_FRAMES).copied().collect()
    }

    /// The library's methods that are running above the program's innermost frame.
    pub fn library_frames(self, stack: &[Pc]) -> impl Iterator<Item = &'a Method> {
        let methods = stack.iter().map(move |&pc| self.program.method_at(pc));
        methods.take_while(|method| method.role != Role::Program)
    }

    /// Every instruction that is the program's own.
    pub fn all(self) -> impl Iterator<Item = Pc> {
        let own = self.program.methods.iter().filter(|method| method.role == Role::Program);
        own.flat_map(|method| method.code.clone().map(Pc))
    }

    /// What may have run on the way to these frames, earliest first.
    pub fn before(self, frames: &[Pc]) -> Vec<Pc> {
        let steps = frames.iter().flat_map(|&pc| self.flow(pc).before(pc).into_iter().rev());
        let mut all: Vec<_> =
            steps.flat_map(|pc| self.run_by(pc).into_iter().rev()).take(MAX_NEARBY).collect();
        all.reverse();
        all
    }

    /// What may run as these frames go on and return, earliest first.
    pub fn after(self, frames: &[Pc]) -> Vec<Pc> {
        frames
            .iter()
            .flat_map(|&pc| self.flow(pc).after(pc))
            .flat_map(|pc| self.run_by(pc))
            .take(MAX_NEARBY)
            .collect()
    }

    /// The instruction and, if it calls a method of the program, that method's.
    pub fn run_by(self, pc: Pc) -> Vec<Pc> {
        let mut all = Vec::new();
        self.gather(pc, NEARBY_CALLS, &mut all);
        all
    }

    fn gather(self, pc: Pc, depth: usize, all: &mut Vec<Pc>) {
        all.push(pc);
        let callees = self.callees(pc).into_iter().filter(|callee| callee.role == Role::Program && depth > 0);
        for inner in callees.flat_map(|callee| callee.code.clone()) {
            if all.len() >= MAX_CALLED {
                return;
            }
            self.gather(Pc(inner), depth - 1, all);
        }
    }

    /// Whether the instruction may call one of these methods of a library class or interface.
    pub fn calls(self, pc: Pc, class: &str, methods: &[&str]) -> bool {
        self.callees(pc).iter().any(|callee| {
            callee.role != Role::Program && methods.contains(&&*callee.name) && self.is_a(callee.class, class)
        })
    }

    pub fn ever_calls(self, class: &str, methods: &[&str]) -> bool {
        self.all().any(|pc| self.calls(pc, class, methods))
    }

    /// Whether the thread is inside an iterator or a stream's source, or is making one.
    pub fn is_iterating(self, stack: &[Pc]) -> bool {
        self.library_frames(stack).any(|method| {
            matches!(&*method.name, "iterator" | "listIterator" | "spliterator" | "forEach")
                || ["Iterator", "Spliterator", "Enumeration"].iter().any(|it| self.is_a(method.class, it))
        })
    }

    /// Whether the thread is inside a method of the library that takes a monitor, as a Vector's do.
    pub fn is_locked_by_library(self, stack: &[Pc]) -> bool {
        let mut called = self.library_frames(stack).flat_map(|method| self.program.code_of(method));
        called.any(|(_, instr)| matches!(instr, Instr::MonitorEnter(_)))
    }

    /// Whether the class is, or descends from, a type of the library whose name ends so. A program has only the
    /// interfaces that it needs, so `AbstractMap` must do for `Map`, and `ReentrantLock` for `Lock`.
    pub fn is_a(self, class: ClassId, name: &str) -> bool {
        let mut lineage = self.program[class].ancestors.iter().chain([&class]).map(|&it| &self.program[it]);
        lineage.any(|it| it.role != Role::Program && it.display_name.ends_with(name))
    }

    pub fn takes_lock(self, pc: Pc) -> bool {
        matches!(self.instr(pc), Instr::MonitorEnter(_))
            || self.calls(pc, "Lock", &["lock", "lockInterruptibly", "tryLock"])
    }

    fn callees(self, pc: Pc) -> Vec<&'a Method> {
        let mut entries = match self.instr(pc) {
            Instr::Call(_, entry) | Instr::CallOn(_, entry) => vec![entry],
            Instr::CallVirtual(_, selector) => {
                let classes = self.program.classes.iter();
                classes.filter_map(|class| *class.dispatch.get(selector as usize)?).collect()
            }
            _ => Vec::new(),
        };
        entries.sort_unstable();
        entries.dedup();
        entries.into_iter().map(|entry| self.program.method_at(entry)).collect()
    }
}
