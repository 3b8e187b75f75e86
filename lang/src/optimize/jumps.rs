//! Sends a jump that lands on another straight to where that one goes.

use crate::bytecode::{Instr, Pc, Program};

/// How many jumps in a row are followed. An empty endless loop has no last one.
const MAX_HOPS: usize = 4;

/// Gives the jumps that only go to the next instruction.
pub(super) fn shorten(program: &mut Program) -> Vec<Pc> {
    let mut needless = Vec::new();
    for pc in 0..program.code.len() {
        let Some(mut offset) = program.code[pc].jump_offset() else { continue };
        for _ in 0..MAX_HOPS {
            match program.code[pc.wrapping_add_signed(offset as isize)] {
                // The VM looks for spinning threads at the one backward jump of their loop.
                Instr::Jump(further @ 1..) if offset > 0 => offset += further,
                _ => break,
            }
        }
        program.code[pc].set_jump_offset(offset);
        needless.extend((program.code[pc] == Instr::Jump(1)).then_some(Pc(pc as u32)));
    }
    needless
}
