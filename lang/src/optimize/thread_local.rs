//! Accesses to objects that only ever live in the registers of the thread that made them.
//!
//! An allocation is thread-local if it does not [escape](super::escape). A parameter is, if it does not escape
//! and every call passes something thread-local. No second thread can name such an object, so it has no race
//! at all, first or later.
//!
//! That needs all of a method's calls to be known. So every parameter counts as shared if the method is in a
//! dispatch table or is called by the library. The VM itself calls only the library and class initialisers.
//!
//! Choi et al. (section 5.4) also find *thread-specific* objects, which only the fields of one `Thread` lead
//! to. Here those are left to the escape filter at run time.

use super::escape::{Escapes, Sources, direct_callees, source};
use super::is_own;
use crate::bytecode::{MethodId, Pc, Program};

pub(super) fn accesses(program: &Program, escapes: &Escapes) -> Vec<Pc> {
    let mut shared: Vec<Sources> = escapes.summaries.iter().map(|summary| summary.escaping).collect();
    for method in called_from_outside(program) {
        shared[method.0 as usize] |= escapes.summaries[method.0 as usize].parameters;
    }
    let mut pending: Vec<_> = (0..shared.len()).rev().collect();
    while let Some(caller) = pending.pop() {
        for &(MethodId(callee), index, sources) in &escapes.summaries[caller].arguments {
            if sources & shared[caller] != 0 && shared[callee as usize] & source(index) == 0 {
                shared[callee as usize] |= source(index);
                pending.push(callee as usize);
            }
        }
    }
    let local = escapes.summaries.iter().zip(shared).flat_map(|(summary, shared)| {
        summary.accesses.iter().filter(move |(_, sources)| sources & shared == 0).map(|(pc, _)| *pc)
    });
    local.collect()
}

/// The methods whose arguments are not all known: those of virtual calls, and those the library calls.
fn called_from_outside(program: &Program) -> impl Iterator<Item = MethodId> {
    let library = program.methods.iter().filter(|method| !is_own(method));
    let entries = program.classes.iter().flat_map(|class| class.dispatch.iter().flatten());
    library
        .flat_map(|method| direct_callees(program, method))
        .chain(entries.map(|&entry| program.method_id_at(entry)))
}
