//! Follows references through the registers of the program's own methods, to see which get out.
//!
//! Each reference is traced back to its sources: parameters and allocations of its method. A source
//! escapes if the method, or one that it calls, may store it in the heap, throw it, or hand it to code that
//! is not analysed, which is the class library and whatever a virtual call reaches. The library's
//! constructors are known to keep `this` to themselves.

use std::collections::BTreeSet;

use super::dataflow::Analysis;
use super::is_own;
use crate::bytecode::{Content, Handler, Instr, Kind, Method, MethodId, Pc, Program, Reg};

/// A set of sources: a bit for each parameter, then for each allocation, and one for all else.
pub(super) type Sources = u64;

const UNKNOWN: Sources = 1 << 63;

pub(super) fn source(index: usize) -> Sources {
    1 << index.min(63)
}

/// What one method does with references.
#[derive(Clone)]
pub(super) struct Summary {
    pub escaping: Sources,
    pub parameters: Sources,
    pub returned: Sources,
    /// The sources of the object of each access.
    pub accesses: Vec<(Pc, Sources)>,
    /// Each reference that it passes in a direct call: the callee, the parameter's index, and its sources.
    pub arguments: Vec<(MethodId, usize, Sources)>,
}

pub(super) struct Escapes {
    /// By the number of the method.
    pub summaries: Vec<Summary>,
}

impl Escapes {
    pub fn of(program: &Program) -> Escapes {
        let mut escapes = Escapes { summaries: program.methods.iter().map(first_guess).collect() };
        let mut callers = vec![Vec::new(); program.methods.len()];
        // Callees tend to come after their callers, and so are taken first.
        let mut pending: BTreeSet<_> = (0..program.methods.len()).collect();
        pending.retain(|&index| is_own(&program.methods[index]));
        for &index in &pending {
            for (_, instr) in program.code_of(&program.methods[index]) {
                direct_callee(program, instr)
                    .into_iter()
                    .for_each(|callee| callers[callee.0 as usize].push(index));
            }
        }
        while let Some(index) = pending.pop_last() {
            let new = Tracer::new(program, &program.methods[index], &escapes).summarise();
            let old = std::mem::replace(&mut escapes.summaries[index], new);
            if old.as_seen_by_callers() != escapes.summaries[index].as_seen_by_callers() {
                pending.extend(&callers[index]);
            }
        }
        escapes
    }
}

impl Summary {
    fn as_seen_by_callers(&self) -> (Sources, Sources) {
        (self.escaping & self.parameters, self.returned)
    }
}

/// The best case for a method that will be analysed, and the worst for one that will not.
fn first_guess(method: &Method) -> Summary {
    let (escaping, returned) = match method.name.as_str() {
        _ if is_own(method) => (UNKNOWN, 0),
        "<init>" => (!source(0), source(0)),
        _ => (Sources::MAX, UNKNOWN),
    };
    let parameters = source(method.parameters.len()) - 1;
    Summary { escaping, parameters, returned, accesses: Vec::new(), arguments: Vec::new() }
}

pub(super) fn direct_callee(program: &Program, instr: Instr) -> Option<MethodId> {
    if let Instr::Call(_, entry) | Instr::CallOn(_, entry) = instr {
        Some(program.method_id_at(entry))
    } else {
        None
    }
}

struct Tracer<'a> {
    program: &'a Program,
    method: &'a Method,
    escapes: &'a Escapes,
    allocations: Vec<Pc>,
}

impl<'a> Tracer<'a> {
    fn new(program: &'a Program, method: &'a Method, escapes: &'a Escapes) -> Tracer<'a> {
        let allocations = program
            .code_of(method)
            .filter(|(_, instr)| matches!(instr, Instr::New(..) | Instr::NewArray(..)));
        Tracer { program, method, escapes, allocations: allocations.map(|(pc, _)| pc).collect() }
    }

    fn summarise(&self) -> Summary {
        let mut summary = first_guess(self.method);
        let mut frame = vec![0; usize::from(self.method.frame_size)];
        for (index, _) in self.method.parameters.iter().enumerate().filter(|(_, kind)| **kind == Kind::Ref) {
            frame[index] = source(index);
        }
        self.run(self.program, self.method, frame, |pc, instr, frame| {
            self.observe(pc, instr, frame, &mut summary)
        });
        // To its caller, an object that a method makes and returns is like any other.
        let made_here = summary.returned & !summary.parameters;
        summary.escaping |= made_here;
        summary.returned = (summary.returned & summary.parameters) | if made_here == 0 { 0 } else { UNKNOWN };
        summary
    }

    fn observe(&self, pc: Pc, instr: Instr, frame: &[Sources], summary: &mut Summary) {
        use Instr::*;
        let held = |register: Reg| frame[usize::from(register.0)];
        summary.accesses.extend(
            instr.access().and_then(|(variable, _)| variable.object()).map(|object| (pc, held(object))),
        );
        match instr {
            PutFieldRef(_, at) | PutVolatile(Kind::Ref, at) => summary.escaping |= held(at.value),
            StoreRef(_, at) => summary.escaping |= held(at.value),
            PutStaticRef(_, value, _) | PutStaticVolatile(Kind::Ref, value, _) | Throw(value) => {
                summary.escaping |= held(value)
            }
            ReturnRef(value) => summary.returned |= held(value),
            Call(..) | CallOn(..) | CallVirtual(..) | CallNative(..) => {
                let callee = direct_callee(self.program, instr);
                let escaping = callee.map_or(Sources::MAX, |callee| self.summary(callee).escaping);
                for (index, (argument, _)) in
                    self.program.read_by(instr).enumerate().filter(|(_, it)| it.1 == Content::Ref)
                {
                    summary.escaping |= if escaping & source(index) == 0 { 0 } else { held(argument) };
                    summary.arguments.extend(callee.map(|callee| (callee, index, held(argument))));
                }
            }
            _ => {}
        }
    }

    fn summary(&self, method: MethodId) -> &Summary {
        &self.escapes.summaries[method.0 as usize]
    }

    fn result_of_call(&self, callee: MethodId, arguments: &[Sources]) -> Sources {
        let returned = self.summary(callee).returned;
        let passed_back =
            arguments.iter().take(63).enumerate().filter(|&(index, _)| returned & source(index) != 0);
        passed_back.fold(returned & UNKNOWN, |all, (_, sources)| all | sources)
    }
}

impl Analysis for Tracer<'_> {
    type State = Vec<Sources>;

    fn step(&self, frame: &mut Vec<Sources>, pc: Pc, instr: Instr) {
        let Some((Reg(written), content)) = self.program.written_by(instr) else { return };
        let written = usize::from(written);
        frame[written] = match instr {
            _ if content != Content::Ref => 0,
            Instr::MoveRef(op) => frame[usize::from(op.src.0)],
            Instr::New(..) | Instr::NewArray(..) => source(
                self.method.parameters.len() + self.allocations.partition_point(|&earlier| earlier < pc),
            ),
            _ => direct_callee(self.program, instr)
                .map_or(UNKNOWN, |callee| self.result_of_call(callee, &frame[written..])),
        };
    }

    fn merge(&self, into: &mut Vec<Sources>, from: &Vec<Sources>) -> bool {
        let changed = into.iter().zip(from).any(|(known, new)| new & !known != 0);
        into.iter_mut().zip(from).for_each(|(known, new)| *known |= new);
        changed
    }

    fn catch(&self, frame: &mut Vec<Sources>, handler: &Handler) {
        frame[usize::from(handler.register.0)] = UNKNOWN;
    }
}
