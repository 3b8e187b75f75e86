//! String concatenation, through `racevm.Concat`.
//!
//! As in Java 17, every operand is evaluated before the first is converted to text.

use super::Emitter;
use crate::bytecode::Reg;
use crate::source::Span;
use crate::tree::{Erased, Expr, Primitive};

const CONCAT: &str = "racevm.Concat";

impl<'a> Emitter<'_, 'a> {
    pub(super) fn concat(&mut self, parts: &'a [Expr], span: Span) -> Reg {
        let mut values = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            values.push((self.operand_before(part, &parts[index + 1..]), part.ty));
        }
        self.join(&values, span)
    }

    /// The concatenation in `left += right`.
    pub(super) fn concat_onto(&mut self, left: Reg, ty: Erased, right: &'a Expr, span: Span) -> Reg {
        let parts = [(left, ty), (self.operand(right), right.ty)];
        self.join(&parts, span)
    }

    pub(super) fn join(&mut self, parts: &[(Reg, Erased)], span: Span) -> Reg {
        let Some(class) = self.linker.library_class(CONCAT) else { return self.asm.allocate() };
        let builder = self.push_instance(class, span);
        self.invoke_library(CONCAT, "<init>", &[], builder, span);
        for &(register, ty) in parts {
            self.push_copy(register, ty, span);
            self.invoke_library(CONCAT, "add", &[self.parameter_for(ty)], builder, span);
        }
        self.invoke_library(CONCAT, "finish", &[], builder, span)
    }

    /// Which overload takes a value of this type.
    fn parameter_for(&self, ty: Erased) -> Erased {
        match ty.primitive() {
            Some(Primitive::Byte | Primitive::Short) => Erased::INT,
            None if ty != self.string_type() => self.object_type(),
            _ => ty,
        }
    }
}
