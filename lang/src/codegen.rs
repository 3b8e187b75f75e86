//! From the typed tree to a linked [`Program`].
//!
//! `link` decides what is compiled and `emit` compiles it, one routine at a time. What Java has beyond
//! classes, fields and methods is spelt out here: lambdas, captures, enums, records, `finally`.

mod assembler;
mod captures;
mod emit;
mod leaks;
mod link;
#[cfg(test)]
mod tests;
mod walk;

use self::link::Linker;
use crate::bytecode::{Kind, Marks, Program};
use crate::sema::{Launch, Sema};
use crate::tree::{Erased, Primitive};

/// Compiles everything that `main` can reach. `None` if an error has been reported to `sema`.
pub(crate) fn generate<'a>(sema: &'a Sema<'a>, launch: Launch) -> Option<(Program, Marks)> {
    let mut linker = Linker::new(sema, launch);
    let roots = linker.reach_roots()?;
    while let Some(routine) = linker.next_routine() {
        emit::compile_routine(&mut linker, routine);
        if sema.has_errors() {
            return None;
        }
    }
    Some(linker.finish(roots)).filter(|_| !sema.has_errors())
}

fn kind_of(ty: Erased) -> Kind {
    match ty.primitive() {
        Some(Primitive::Long | Primitive::Double) => Kind::Wide,
        Some(_) => Kind::Word,
        None => Kind::Ref,
    }
}
