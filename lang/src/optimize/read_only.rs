//! Fields of the program that are final in all but name.
//!
//! A static field is, if only its class's initialiser writes it, since that is ordered before every use.
//! An instance field is, if it is only written in `this` by constructors that keep `this` to themselves.
//! Another thread then gets the object after the writes: in order, or through a race that comes first.

use super::escape::{Escapes, source};
use super::is_own;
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
                    method.name == "<init>" && object == Reg(0) && summary.escaping & source(0) == 0
                }
                None => method.name == "<clinit>" && method.class == program[field].class,
            };
            is_read_only[field.0 as usize] &= !is_write || is_construction;
            accesses.push((pc, field));
        }
    }
    accesses.into_iter().filter(|(_, field)| is_read_only[field.0 as usize]).map(|(pc, _)| pc).collect()
}
