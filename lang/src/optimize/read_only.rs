//! Fields of the program that are final in all but name. Choi et al. have no such pass.
//!
//! A static field is, if only its class's initialiser writes it. Every other thread waits for the end of the
//! initialiser before each use of the field, and is ordered after it.
//!
//! An instance field is, if it is only written in `this` by constructors from which `this` does not
//! [escape](super::escape). That includes all that they call, inherited constructors too. Another thread then
//! gets the object after the writes: in order, or through a race on the reference, which comes first. The
//! races on the field that follow from that one are not reported.
//!
//! It can err toward silence in one way: if system code hands a reference to another thread with no edge and
//! no race of its own, as `AtomicReference.getPlain` does. The escape filter takes the same for granted, and
//! `--escape off` does without both.

use super::escape::{Escapes, source};
use super::{is_constructor, is_own};
use crate::bytecode::{Pc, Program, Reg, Role};

pub(super) fn accesses(program: &Program, escapes: &Escapes) -> Vec<Pc> {
    let mut is_read_only: Vec<_> =
        program.fields.iter().map(|field| program[field.class].role == Role::Program).collect();
    let mut accesses = Vec::new();
    for (method, summary) in
        program.methods.iter().zip(&escapes.summaries).filter(|(method, _)| is_own(method))
    {
        for (pc, instr) in program.code_of(method) {
            let (Some((variable, is_write)), Some(field)) = (instr.access(), program.origin(pc).field) else {
                continue;
            };
            let is_construction = match variable.object() {
                Some(object) => {
                    is_constructor(method) && object == Reg(0) && summary.escaping & source(0) == 0
                }
                None => method.name == "<clinit>" && method.class == program[field].class,
            };
            is_read_only[field.0 as usize] &= !is_write || is_construction;
            accesses.push((pc, field));
        }
    }
    accesses.into_iter().filter(|(_, field)| is_read_only[field.0 as usize]).map(|(pc, _)| pc).collect()
}
