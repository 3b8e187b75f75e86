//! Follows references through registers, to see which get out of the method that has them.
//!
//! Each reference is traced back to its sources: the parameters and allocations of its method. A source
//! escapes if the method, or one that it calls, may store it in the heap, throw it, or hand it to code that
//! is not analysed. A method's summary tells its callers which parameters escape and which come back as the
//! result. Summaries start from "nothing escapes" and grow to a fixed point, which settles recursion.
//!
//! Choi et al. (section 5.4) work from a points-to analysis of the whole program. This is coarser, so that
//! it costs a short run nothing. It never looks into the heap, so an object escapes even into a field of
//! another local object. It follows no virtual call, and of the library only the constructors that a class
//! of the program inherits. Those cannot be taken on trust: `Random`, `HashSet` and `Throwable` call methods
//! that a subclass may override, and the override may publish `this`.
//!
//! Every one of these departures errs toward "escapes", which only keeps a check.

use std::collections::BTreeSet;

use super::dataflow::Analysis;
use super::{is_constructor, is_own};
use crate::bytecode::{Content, Handler, Instr, Kind, Method, MethodId, Pc, Program, Reg};

/// A set of sources: a bit for each parameter, then for each allocation, and one for all else.
pub(super) type Sources = u64;

/// What was loaded, caught or got from other code, and every source for which no bit is left.
const UNKNOWN: Sources = 1 << 63;

pub(super) fn source(index: usize) -> Sources {
    1 << index.min(63)
}

/// What one method does with references.
#[derive(Clone)]
pub(super) struct Summary {
    /// What other code may get hold of. [`UNKNOWN`] is always among it.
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
        let mut escapes = Escapes { summaries: program.methods.iter().map(Summary::worst_case).collect() };
        let mut callers = vec![Vec::new(); program.methods.len()];
        let mut pending = analysed_methods(program);
        for &index in &pending {
            let method = &program.methods[index];
            escapes.summaries[index] = Summary::best_case(method);
            direct_callees(program, method).for_each(|callee| callers[callee.0 as usize].push(index));
        }
        // Callees tend to come after their callers, and so are taken first.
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
    /// Where the analysis of a method starts.
    fn best_case(method: &Method) -> Summary {
        let parameters = source(method.parameters.len()) - 1;
        Summary { escaping: UNKNOWN, parameters, returned: 0, accesses: Vec::new(), arguments: Vec::new() }
    }

    /// What a method that is not analysed may do.
    fn worst_case(method: &Method) -> Summary {
        Summary { escaping: Sources::MAX, returned: UNKNOWN, ..Summary::best_case(method) }
    }

    fn as_seen_by_callers(&self) -> (Sources, Sources) {
        (self.escaping & self.parameters, self.returned)
    }
}

/// The numbers of the program's own methods, and of the library's constructors that they lead up to.
fn analysed_methods(program: &Program) -> BTreeSet<usize> {
    let mut pending: Vec<_> = (0..program.methods.len()).filter(|&it| is_own(&program.methods[it])).collect();
    let mut analysed = BTreeSet::new();
    while let Some(index) = pending.pop() {
        let method = &program.methods[index];
        if analysed.insert(index) && is_constructor(method) {
            let is_inherited = |callee: &MethodId| {
                is_constructor(&program[*callee]) && program.is_subclass(method.class, program[*callee].class)
            };
            pending.extend(direct_callees(program, method).filter(is_inherited).map(|it| it.0 as usize));
        }
    }
    analysed
}

/// What a method calls without looking at the class of a receiver.
pub(super) fn direct_callees<'p>(
    program: &'p Program,
    method: &Method,
) -> impl Iterator<Item = MethodId> + use<'p> {
    program.code_of(method).filter_map(|(_, instr)| direct_callee(program, instr))
}

fn direct_callee(program: &Program, instr: Instr) -> Option<MethodId> {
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
        let mut summary = Summary::best_case(self.method);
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
