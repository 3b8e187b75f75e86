//! Passes over the linked program.
//!
//! Every detector runs the same bytecode, so no pass depends on an option. The first three make the
//! code shorter. The rest take no instruction away: they only mark accesses whose checks can decide
//! neither the verdict nor the first race, after Choi et al. (PLDI 2002, sections 5 and 6), and the VM
//! is free to ignore the marks. The last describes the loops whose checks can be made many at a time.

mod compact;
mod covered;
mod dataflow;
mod escape;
mod getters;
mod initializers;
mod jumps;
mod read_only;
mod sweeps;
mod thread_local;

use crate::bytecode::{Check, Method, Pc, Program, Role};

pub(crate) fn optimize(program: &mut Program) {
    let mut needless = initializers::needless(program);
    needless.extend(getters::inline(program));
    compact::remove(program, &needless);
    let mut needless = jumps::shorten(program);
    needless.extend(sweeps::needless(program));
    compact::remove(program, &needless);

    let escapes = escape::Escapes::of(program);
    mark(program, Check::ThreadLocal, |program| thread_local::accesses(program, &escapes));
    mark(program, Check::ReadOnly, |program| read_only::accesses(program, &escapes));
    mark(program, Check::Covered, covered::accesses);
    sweeps::describe(program);
}

fn mark(program: &mut Program, reason: Check, find: impl FnOnce(&Program) -> Vec<Pc>) {
    for pc in find(program) {
        if let Some(check @ Check::Tracked) = program.code[pc.0 as usize].check_mut() {
            *check = reason;
        }
    }
}

fn is_own(method: &Method) -> bool {
    method.role == Role::Program
}
