//! String concatenation, through `racevm.Concat`.
//!
//! As in Java 17, every operand is evaluated before the first is converted to text.

use super::Emitter;
use crate::bytecode::Reg;
use crate::source::Span;
use crate::tree::{Constant, Erased, Expr, Primitive};

const CONCAT: &str = "racevm.Concat";

/// An operand that has been evaluated, or needs no evaluation.
pub(super) enum Part {
    Value(Reg, Erased),
    Constant(Constant, Erased),
}

impl<'a> Emitter<'_, 'a> {
    pub(super) fn concat(&mut self, operands: &'a [Expr], span: Span) -> Reg {
        let parts = (0..operands.len()).map(|at| self.part(&operands[at], &operands[at + 1..])).collect();
        self.join(parts, span)
    }

    /// The concatenation in `left += right`.
    pub(super) fn concat_onto(&mut self, left: Reg, ty: Erased, right: &'a Expr, span: Span) -> Reg {
        let parts = vec![Part::Value(left, ty), self.part(right, &[])];
        self.join(parts, span)
    }

    fn part(&mut self, operand: &'a Expr, later: &'a [Expr]) -> Part {
        match operand.constant() {
            Some(constant) => Part::Constant(constant.clone(), operand.ty),
            None => Part::Value(self.operand_before(operand, later), operand.ty),
        }
    }

    pub(super) fn join(&mut self, parts: Vec<Part>, span: Span) -> Reg {
        let Some(class) = self.linker.library_class(CONCAT) else { return self.asm.allocate() };
        let builder = self.push_instance(class, span);
        self.invoke_library(CONCAT, "<init>", &[], builder, span);
        for part in parts {
            let (Part::Value(_, ty) | Part::Constant(_, ty)) = part;
            match part {
                Part::Value(register, _) => self.push_copy(register, ty, span),
                Part::Constant(constant, _) => self.constant(&constant, None, span),
            };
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
