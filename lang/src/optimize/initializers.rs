//! Finds the `Initialize` instructions that can neither run an initialiser, nor wait, throw or add ordering.
//!
//! One is needless if its method has passed another for the same class on every path. The class is then ready,
//! or this thread is inside its initialiser and stays there until the method returns.
//!
//! All those for the main class and its superclasses are needless too, if their initialisers run while main
//! is the only thread. Every other thread starts after that, and is ordered by its start. This removes the
//! checks from most small programs, whose statics are all in one class.
//!
//! One removal too many would hide a deadlock on an initialiser, or report a race that it orders. So the
//! search for a second thread follows every call that might be made.

use super::dataflow::Analysis;
use super::is_own;
use crate::bytecode::{ClassId, Handler, Instr, Mark, Marks, Method, MethodId, Pc, Program};

pub(super) fn needless(program: &Program, marks: &Marks) -> Vec<Pc> {
    let (early, ready) = ready_before_main(program, marks).unwrap_or_default();
    let mut needless = Vec::new();
    for method in &program.methods {
        let is_late = |(pc, class): &(Pc, ClassId)| ready.contains(class) && !early.contains(pc);
        let (late, others): (Vec<_>, Vec<_>) = initializations(program, method).partition(is_late);
        needless.extend(late.into_iter().map(|(pc, _)| pc));
        if others.len() > 1 {
            Done.run(program, method, Vec::new(), |pc, instr, done| {
                needless
                    .extend(matches!(instr, Instr::Initialize(class) if done.contains(&class)).then_some(pc));
            });
        }
    }
    needless
}

/// The instructions that initialise the main class and its superclasses, and those classes. `None` if
/// other code may find one of them unfinished or failed.
fn ready_before_main(program: &Program, marks: &Marks) -> Option<(Vec<Pc>, Vec<ClassId>)> {
    let mut method = program.methods.iter().find(|method| method.name == "invokeMain" && !is_own(method))?;
    let (mut instructions, mut classes) = (Vec::new(), Vec::new());
    // The launcher starts with the main class, and an initialiser with the superclass.
    while let Instr::Initialize(class) = program.code[method.entry().0 as usize]
        && classes.last().is_none_or(|&subclass: &ClassId| program[subclass].superclass == Some(class))
    {
        instructions.push(method.entry());
        classes.push(class);
        method = &program[program[class].initializer?];
    }
    (!may_be_observed(program, marks, program[*classes.first()?].initializer?))
        .then_some((instructions, classes))
}

fn initializations(program: &Program, method: &Method) -> impl Iterator<Item = (Pc, ClassId)> {
    program
        .code_of(method)
        .filter_map(|(pc, instr)| if let Instr::Initialize(class) = instr { Some((pc, class)) } else { None })
}

/// Whether an initialiser may start a thread, or leave code behind that runs after its failure.
fn may_be_observed(program: &Program, marks: &Marks, initializer: MethodId) -> bool {
    let mut is_seen = vec![false; program.methods.len()];
    let mut pending = vec![initializer];
    while let Some(method) = pending.pop() {
        if std::mem::replace(&mut is_seen[method.0 as usize], true) {
            continue;
        }
        if marks.has(method, Mark::LetsOtherCodeRun) {
            return true;
        }
        for (_, instr) in program.code_of(&program[method]) {
            match instr {
                Instr::Call(_, entry) | Instr::CallOn(_, entry) => pending.push(program.method_id_at(entry)),
                Instr::CallVirtual(_, column) => {
                    let entries =
                        program.classes.iter().filter_map(|class| *class.dispatch.get(column as usize)?);
                    pending.extend(entries.map(|entry| program.method_id_at(entry)));
                }
                Instr::Initialize(class) => pending.extend(program[class].initializer),
                _ => {}
            }
        }
    }
    false
}

/// The classes that the method has initialised on every path.
struct Done;

impl Analysis for Done {
    type State = Vec<ClassId>;

    fn step(&self, done: &mut Vec<ClassId>, _: Pc, instr: Instr) {
        if let Instr::Initialize(class) = instr
            && !done.contains(&class)
        {
            done.push(class);
        }
    }

    fn merge(&self, into: &mut Vec<ClassId>, from: &Vec<ClassId>) -> bool {
        let before = into.len();
        into.retain(|class| from.contains(class));
        into.len() != before
    }

    fn catch(&self, _: &mut Vec<ClassId>, _: &Handler) {}
}
