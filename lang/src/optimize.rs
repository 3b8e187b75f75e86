//! Passes over the linked program.
//!
//! Every detector runs the same bytecode, so no pass depends on an option.
//!
//! | Passes | What they do |
//! | --- | --- |
//! | [`initializers`], [`getters`], [`jumps`] | Make the code shorter |
//! | [`thread_local`], [`read_only`], [`covered`] | Mark accesses that need no check |
//! | [`sweeps`] | Describes the loops whose checks can be made many at a time |
//!
//! The marks follow Choi et al. (PLDI 2002, sections 5 and 6). They take no instruction away, and the VM is
//! free to ignore them. Each promises that the check could decide neither whether an execution has a race
//! nor which race comes first. Later races may go unreported.
//!
//! A mark too few costs time. A mark too many hides a race, and turns a search into a false proof. So a pass
//! that is in doubt leaves the check, and each module says what it takes for granted. The programs of
//! `tests/end_to_end/generated/threaded.rs` are run with and without the marks, and must agree.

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

use crate::bytecode::{Check, Marks, Method, Pc, Program, Role};

pub(crate) fn optimize(program: &mut Program, marks: &Marks) {
    let mut needless = initializers::needless(program, marks);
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

fn is_constructor(method: &Method) -> bool {
    method.name == "<init>"
}
