//! Takes instructions out of a program, and mends every position that it holds.

use crate::bytecode::{Instr, Pc, Program};

/// What led to a removed instruction leads to the next one that is kept.
pub(super) fn remove(program: &mut Program, needless: &[Pc]) {
    let mut is_kept = vec![true; program.code.len()];
    needless.iter().for_each(|pc| is_kept[pc.0 as usize] = false);
    let counts = is_kept.iter().scan(0, |count, &kept| {
        *count += u32::from(kept);
        Some(*count)
    });
    let positions: Vec<u32> = [0].into_iter().chain(counts).collect();
    let moved = |pc: u32| positions[pc as usize];

    mend_code(program, moved);
    mend_tables(program, moved);
    retain(&mut program.code, &is_kept);
    retain(&mut program.origins, &is_kept);
}

fn mend_code(program: &mut Program, moved: impl Fn(u32) -> u32) {
    for (pc, instr) in (0u32..).zip(&mut program.code) {
        let shortened = |offset: i32| moved(pc.wrapping_add_signed(offset)) as i32 - moved(pc) as i32;
        match instr {
            Instr::Call(_, entry) | Instr::CallOn(_, entry) => entry.0 = moved(entry.0),
            Instr::Switch(_, table) => {
                let table = &mut program.switches[*table as usize];
                let offsets = table.cases.iter_mut().map(|case| &mut case.1).chain([&mut table.default]);
                offsets.for_each(|offset| *offset = shortened(*offset));
            }
            _ => {
                if let Some(offset) = instr.jump_offset() {
                    instr.set_jump_offset(shortened(offset));
                }
            }
        }
    }
}

fn mend_tables(program: &mut Program, moved: impl Fn(u32) -> u32) {
    for method in &mut program.methods {
        method.code = moved(method.code.start)..moved(method.code.end);
        method.handlers.retain_mut(|handler| {
            handler.covers = moved(handler.covers.start)..moved(handler.covers.end);
            handler.target.0 = moved(handler.target.0);
            !handler.covers.is_empty()
        });
    }
    let entries = program.classes.iter_mut().flat_map(|class| class.dispatch.iter_mut().flatten());
    for pc in entries.chain(program.null_messages.iter_mut().map(|(pc, _)| pc)) {
        pc.0 = moved(pc.0);
    }
}

fn retain<T>(items: &mut Vec<T>, is_kept: &[bool]) {
    let mut is_kept = is_kept.iter();
    items.retain(|_| is_kept.next() == Some(&true));
}
