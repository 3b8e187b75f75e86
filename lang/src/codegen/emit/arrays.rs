//! Making arrays, and the choice of instructions for their elements.

use super::Emitter;
use super::conditions::compare;
use super::null_messages::Action;
use crate::bytecode::{Branch, Check, ElementAccess, Immediate, Instr, Reg, Role, Unary};
use crate::source::Span;
use crate::tree::{BinaryOp, Constant, Erased, Expr, Primitive};

type ElementInstr = fn(Check, ElementAccess) -> Instr;

pub(super) fn load_instr(element: Erased) -> ElementInstr {
    match element.primitive() {
        Some(Primitive::Boolean | Primitive::Byte) => Instr::LoadByte,
        Some(Primitive::Char) => Instr::LoadChar,
        Some(Primitive::Short) => Instr::LoadShort,
        Some(Primitive::Int | Primitive::Float) => Instr::Load,
        Some(Primitive::Long | Primitive::Double) => Instr::LoadWide,
        None => Instr::LoadRef,
    }
}

pub(super) fn store_instr(element: Erased) -> ElementInstr {
    match element.primitive() {
        Some(Primitive::Boolean | Primitive::Byte) => Instr::StoreByte,
        Some(Primitive::Char | Primitive::Short) => Instr::StoreShort,
        Some(Primitive::Int | Primitive::Float) => Instr::Store,
        Some(Primitive::Long | Primitive::Double) => Instr::StoreWide,
        None => Instr::StoreRef,
    }
}

impl<'a> Emitter<'_, 'a> {
    pub(super) fn array_length(&mut self, array: &'a Expr, wish: Option<Reg>, span: Span) -> Reg {
        let first = self.asm.top();
        let src = self.operand(array);
        let dst = self.result(first, wish);
        self.explain_null(Action::Length, array);
        self.asm.emit(Instr::Length(Unary { dst, src }), span);
        dst
    }

    pub(super) fn array_clone(&mut self, array: &'a Expr, span: Span) -> Reg {
        let register = self.push(array);
        self.explain_null(Action::Clone(array.ty), array);
        self.asm.emit(Instr::CheckNotNull(register), span);
        self.invoke_library("racevm.Vm", "copy", &[self.object_type()], register, span)
    }

    /// `new T[a][b]`
    pub(super) fn new_array(
        &mut self,
        ty: Erased,
        lengths: &'a [Expr],
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        if let [length] = lengths {
            let first = self.asm.top();
            let length = self.operand(length);
            let dst = self.result(first, wish);
            self.allocate_array(dst, ty, length, span);
            return dst;
        }
        let lengths: Vec<_> = lengths.iter().map(|length| self.push(length)).collect();
        let dst = self.asm.allocate();
        // A negative length is an error even where an outer length is zero, so that no loop gets to it.
        for &length in &lengths {
            let is_fine = self.asm.label();
            self.asm.branch(Instr::IfGeImm(Branch { a: length, b: 0, offset: 0 }), is_fine, span);
            self.allocate_array(dst, ty, length, span);
            self.asm.bind(is_fine);
        }
        self.allocate_nested(dst, ty, &lengths, span);
        dst
    }

    fn allocate_nested(&mut self, array: Reg, ty: Erased, lengths: &[Reg], span: Span) {
        self.allocate_array(array, ty, lengths[0], span);
        let (Some(row_type), 2..) = (ty.element(), lengths.len()) else { return };
        let (index, row, end) = (self.push_int(0, span), self.asm.allocate(), self.asm.label());
        let top = self.asm.here();
        self.asm.branch(compare(BinaryOp::Ge, Erased::INT, index, lengths[0]), end, span);
        self.allocate_nested(row, row_type, &lengths[1..], span);
        self.fill(row_type, ElementAccess { value: row, array, index }, span);
        self.asm.emit(Instr::IAddImm(Immediate { dst: index, a: index, b: 1 }), span);
        self.asm.jump(top, span);
        self.asm.bind(end);
        self.asm.release(index);
    }

    /// `{a, b, c}`
    pub(super) fn array_of(&mut self, ty: Erased, elements: &'a [Expr], span: Span) -> Reg {
        self.push_array(ty, elements.len(), span, |emitter, position| emitter.operand(&elements[position]))
    }

    /// Makes an array in the next free register, and fills it with what `element` gives for each position.
    pub(super) fn push_array(
        &mut self,
        ty: Erased,
        length: usize,
        span: Span,
        mut element: impl FnMut(&mut Self, usize) -> Reg,
    ) -> Reg {
        let array = self.push_int(length as i32, span);
        self.allocate_array(array, ty, array, span);
        let first = self.asm.top();
        for position in 0..length {
            let value = element(self, position);
            let index = self.constant(&Constant::Int(position as i32), None, span);
            self.fill(ty.element().unwrap_or(Erased::Null), ElementAccess { value, array, index }, span);
            self.asm.release(first);
        }
        array
    }

    fn allocate_array(&mut self, dst: Reg, ty: Erased, length: Reg, span: Span) {
        let class = self.linker.instantiate(ty);
        self.asm.emit(Instr::NewArray(Unary { dst, src: length }, class), span);
    }

    /// Stores into an array that no variable holds yet.
    fn fill(&mut self, element: Erased, access: ElementAccess, span: Span) {
        let check = if self.role == Role::System { Check::System } else { Check::ThreadLocal };
        self.asm.emit(store_instr(element)(check, access), span);
    }
}
