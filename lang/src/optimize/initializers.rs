//! Finds the `Initialize` instructions that can neither run an initialiser nor add any ordering.

use super::dataflow::Analysis;
use crate::bytecode::{ClassId, Handler, Instr, Method, MethodId, Pc, Program, Role};

pub(super) fn needless(program: &Program) -> Vec<Pc> {
    let launcher =
        program.methods.iter().find(|method| method.name == "invokeMain" && method.role != Role::Program);
    let first = launcher.and_then(|method| initializations(program, method).next());
    // If the main class is ready before a second thread exists, every thread starts after its initialiser.
    let early = first
        .filter(|&(_, class)| !program[class].initializer.is_some_and(|it| may_start_thread(program, it)));
    let mut needless = Vec::new();
    for method in &program.methods {
        let is_late =
            |&(pc, class): &(Pc, ClassId)| early.is_some_and(|early| early.1 == class && early.0 != pc);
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

fn initializations(program: &Program, method: &Method) -> impl Iterator<Item = (Pc, ClassId)> {
    program
        .code_of(method)
        .filter_map(|(pc, instr)| if let Instr::Initialize(class) = instr { Some((pc, class)) } else { None })
}

fn may_start_thread(program: &Program, root: MethodId) -> bool {
    let mut is_seen = vec![false; program.methods.len()];
    let mut pending = vec![root];
    while let Some(method) = pending.pop() {
        if std::mem::replace(&mut is_seen[method.0 as usize], true) {
            continue;
        }
        for (_, instr) in program.code_of(&program[method]) {
            match instr {
                Instr::CallNative(_, native) if program.natives[native as usize].name == "start" => {
                    return true;
                }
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
