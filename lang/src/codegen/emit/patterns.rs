//! Matching a value against a pattern, as a series of tests that each may jump to the same failure.

use super::Emitter;
use crate::bytecode::{Instr, Reg, Unary};
use crate::codegen::assembler::Label;
use crate::sema::Known;
use crate::source::Span;
use crate::tree::{Erased, Expr, MethodId, Pattern};

const MATCH_EXCEPTION: &str = "java.lang.MatchException";

impl<'a> Emitter<'_, 'a> {
    /// An `instanceof` whose pattern has no components, which takes no branch.
    pub(super) fn type_test(
        &mut self,
        operand: &'a Expr,
        pattern: &Pattern,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let first = self.asm.top();
        let src = self.operand(operand);
        self.store_matched(pattern, src, span);
        let (dst, class) = (self.result(first, wish), self.linker.type_id(pattern.ty));
        self.asm.emit(Instr::InstanceOf(Unary { dst, src }, class), span);
        dst
    }

    /// Goes to `target` if `operand instanceof pattern` has the value `when`.
    pub(super) fn branch_on_match(
        &mut self,
        operand: &'a Expr,
        pattern: &Pattern,
        when: bool,
        target: Label,
    ) {
        let (value, mismatch) = (self.operand(operand), if when { self.asm.label() } else { target });
        self.match_pattern(pattern, value, operand.ty, mismatch);
        if when {
            self.asm.jump(target, pattern.span);
            self.asm.bind(mismatch);
        }
    }

    /// Goes on if the value, which is known to be of type `held`, matches.
    pub(super) fn match_pattern(&mut self, pattern: &Pattern, value: Reg, held: Erased, mismatch: Label) {
        let span = pattern.span;
        if !pattern.is_unconditional {
            self.require_instance(value, pattern.ty, mismatch, span);
        } else if pattern.variable.is_some() && !self.sema.is_erased_subtype(held, pattern.ty) {
            // Only generics say that the component has this type.
            self.check_cast(value, pattern.ty, span);
        }
        self.store_matched(pattern, value, span);
        for (accessor, component) in pattern.components.iter().flatten() {
            let part = self.push_copy(value, pattern.ty, component.span);
            self.call_accessor(*accessor, part, component.span);
            self.match_pattern(component, part, self.sema.signature(*accessor).result, mismatch);
            self.asm.release(part);
        }
    }

    pub(super) fn require_instance(&mut self, src: Reg, ty: Erased, otherwise: Label, span: Span) {
        let (dst, class) = (self.asm.allocate(), self.linker.type_id(ty));
        self.asm.emit(Instr::InstanceOf(Unary { dst, src }, class), span);
        self.branch_on(dst, false, otherwise, span);
        self.asm.release(dst);
    }

    fn store_matched(&mut self, pattern: &Pattern, value: Reg, span: Span) {
        if let Some(variable) = pattern.variable.and_then(|local| self.variables.get(&local)) {
            self.copy(variable.register, value, pattern.ty, span);
        }
    }

    /// Replaces the record in the topmost register by a component. What a written accessor throws is
    /// wrapped in a `MatchException`.
    fn call_accessor(&mut self, accessor: MethodId, record: Reg, span: Span) {
        let ty = Erased::Class(self.sema[accessor].class);
        let ranges = self.guarded(None, |emitter| _ = emitter.invoke_virtual(ty, accessor, record, span));
        if self.sema[accessor].is_implicit() {
            return;
        }
        let (end, cause) = (self.asm.label(), self.asm.allocate());
        self.asm.jump(end, span);
        self.asm.start_handler(&ranges, None, cause);
        self.throw_match_exception(Some(cause), span);
        self.asm.release(cause);
        self.asm.bind(end);
    }

    pub(super) fn throw_match_exception(&mut self, cause: Option<Reg>, span: Span) {
        let Some(class) = self.linker.library_class(MATCH_EXCEPTION) else { return };
        let throwable = Erased::Class(self.sema.known(Known::Throwable));
        let exception = self.push_instance(class, span);
        if let Some(cause) = cause {
            let message = self.push_copy(cause, throwable, span);
            self.invoke_library("java.lang.Throwable", "toString", &[], message, span);
            self.push_copy(cause, throwable, span);
        } else {
            // Neither a message nor a cause.
            self.push_int(0, span);
            self.push_int(0, span);
        }
        self.invoke_library(MATCH_EXCEPTION, "<init>", &[self.string_type(), throwable], exception, span);
        self.asm.emit(Instr::Throw(exception), span);
        self.asm.release(exception);
    }
}
