//! String concatenation, through `racevm.Concat`.
//!
//! Each operand becomes text before the next is evaluated, which shows in `list + " " + list.remove(0)`.

use super::Emitter;
use crate::bytecode::Reg;
use crate::source::Span;
use crate::tree::{Constant, Erased, Expr, Primitive};

const CONCAT: &str = "racevm.Concat";

impl<'a> Emitter<'_, 'a> {
    pub(super) fn concat(&mut self, operands: &'a [Expr], span: Span) -> Reg {
        self.build_string(span, |emitter, builder| {
            for operand in operands {
                emitter.push(operand);
                emitter.append(builder, operand.ty, span);
            }
        })
    }

    /// The concatenation in `left += right`.
    pub(super) fn concat_onto(&mut self, left: Reg, ty: Erased, right: &'a Expr, span: Span) -> Reg {
        self.build_string(span, |emitter, builder| {
            emitter.push_copy(left, ty, span);
            emitter.append(builder, ty, span);
            emitter.push(right);
            emitter.append(builder, right.ty, span);
        })
    }

    /// Makes a string in the next free register, from what `fill` appends to the builder there.
    pub(super) fn build_string(&mut self, span: Span, fill: impl FnOnce(&mut Self, Reg)) -> Reg {
        let Some(class) = self.linker.library_class(CONCAT) else { return self.asm.allocate() };
        let builder = self.push_instance(class, span);
        self.invoke_library(CONCAT, "<init>", &[], builder, span);
        fill(self, builder);
        self.invoke_library(CONCAT, "finish", &[], builder, span)
    }

    /// Appends the value in the register after the builder's, and frees that.
    pub(super) fn append(&mut self, builder: Reg, ty: Erased, span: Span) {
        self.invoke_library(CONCAT, "add", &[self.parameter_for(ty)], builder, span);
    }

    pub(super) fn append_text(&mut self, builder: Reg, text: &str, span: Span) {
        self.constant(&Constant::String(text.encode_utf16().collect()), None, span);
        self.append(builder, self.string_type(), span);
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
