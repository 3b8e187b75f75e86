//! Replaces a call of a getter, such as `Integer.intValue`, by the read that it makes.
//!
//! Only a read that no detector sees is moved, so no race's stack loses a frame. Nor does a stack
//! trace: a `null` receiver throws in the caller either way.

use super::dataflow::leaders;
use crate::bytecode::{Check, FieldAccess, Instr, Pc, Program, Reg, Unary};

/// Gives the copies into argument registers that are no longer needed.
pub(super) fn inline(program: &mut Program) -> Vec<Pc> {
    let mut needless = Vec::new();
    for index in 0..program.methods.len() {
        let mut block_starts = None;
        for pc in program.methods[index].code.clone() {
            let Instr::CallOn(first, entry) = program.code[pc as usize] else { continue };
            let Some(mut read) = untracked_read(program, entry) else { continue };
            let block_starts = block_starts.get_or_insert_with(|| leaders(program, &program.methods[index]));
            let previous =
                block_starts.binary_search(&Pc(pc)).is_err().then(|| program.code[pc as usize - 1]);
            let object = match previous {
                Some(Instr::MoveRef(Unary { dst, src })) if dst == first => {
                    needless.push(Pc(pc - 1));
                    src
                }
                _ => first,
            };
            if let Some(access) = read.field_access_mut() {
                *access = FieldAccess { value: first, object, ..*access };
            }
            program.code[pc as usize] = read;
            program.origins[pc as usize].field = program.origin(entry).field;
        }
    }
    needless
}

/// The instruction at `entry`, if it reads a field of `this` that the next one returns.
fn untracked_read(program: &Program, entry: Pc) -> Option<Instr> {
    use Instr::{GetField, GetFieldRef, GetFieldWide, Return, ReturnRef};
    match *program.code.get(entry.0 as usize..entry.0 as usize + 2)? {
        [
            read @ (GetField(check, at) | GetFieldWide(check, at) | GetFieldRef(check, at)),
            Return(result) | ReturnRef(result),
        ] => {
            let is_untracked = matches!(check, Check::Final | Check::System);
            (is_untracked && at.object == Reg(0) && at.value == result).then_some(read)
        }
        _ => None,
    }
}
