//! Calls of methods. Each `invoke` takes its arguments in a row from `first`, and leaves its result there.

use super::null_messages::Action;
use super::{Emitter, LocalInRegister};
use crate::bytecode::{Instr, Pc, Reg, Role, Unary};
use crate::codegen::link::Routine;
use crate::codegen::walk::Node;
use crate::sema::Known;
use crate::source::Span;
use crate::syntax::ast::Modifier;
use crate::tree::{
    BinaryOp, Call, Conversion, Erased, Expr, ExprKind, LocalId, MethodId, Primitive, StmtKind,
};

const DOUBLE: Erased = Erased::Primitive(Primitive::Double);

impl<'a> Emitter<'_, 'a> {
    pub(super) fn call(&mut self, call: &'a Call, whole: Span, wish: Option<Reg>) -> Reg {
        let (first, span, flags) = (self.asm.top(), call.name_span.to(whole), self.sema[call.method].flags);
        let Some(receiver) = call.receiver.as_ref().filter(|_| !flags.is_static()) else {
            return self.static_call(call, wish, span);
        };
        self.push(receiver);
        if self.runs_thread(call, receiver.ty) {
            let (copy, thread) =
                (self.push_copy(first, receiver.ty, span), Erased::Class(self.sema.known(Known::Thread)));
            self.invoke_library("java.lang.Thread", "beforeRun", &[thread], copy, span);
            self.asm.release(copy);
        }
        self.push_all(&call.arguments);
        self.explain_null(Action::Invoke(receiver.ty, call.method), receiver);
        if call.is_super || flags.is_private() {
            self.invoke_exactly(call.method, first, span)
        } else {
            self.invoke_virtual(receiver.ty, call.method, first, span)
        }
    }

    /// Whether the program calls `run` on a `Thread`, where it most likely means `start`.
    fn runs_thread(&self, call: &Call, receiver: Erased) -> bool {
        self.role == Role::Program
            && !call.is_super
            && call.arguments.is_empty()
            && self.sema[call.method].name == "run"
            && self.sema.is_erased_subtype(receiver, Erased::Class(self.sema.known(Known::Thread)))
    }

    fn static_call(&mut self, call: &'a Call, wish: Option<Reg>, span: Span) -> Reg {
        let first = self.asm.top();
        call.receiver.iter().for_each(|dropped| self.effect(dropped));
        if let Some((parameters, formula)) = self.formula(call.method) {
            return self.inline(parameters, &call.arguments, formula, wish, span);
        }
        if self.is_native(call.method) && self.sema[call.method].name == "sqrt" {
            let src = self.operand(&call.arguments[0]);
            let dst = self.result(first, wish);
            self.asm.emit(Instr::DSqrt(Unary { dst, src }), span);
            return dst;
        }
        self.push_all(&call.arguments);
        self.invoke_static(call.method, first, span)
    }

    pub(super) fn push_all(&mut self, arguments: &'a [Expr]) {
        for argument in arguments {
            self.push(argument);
        }
    }

    pub(super) fn invoke_static(&mut self, method: MethodId, first: Reg, span: Span) -> Reg {
        self.initialize_for_use(self.sema[method].class, span);
        let instr = if self.is_native(method) {
            Instr::CallNative(first, self.linker.native(method))
        } else {
            Instr::Call(first, self.entry(method))
        };
        self.invoke(instr, first, span)
    }

    /// Calls an instance method or a constructor, whatever may override it.
    pub(super) fn invoke_exactly(&mut self, method: MethodId, first: Reg, span: Span) -> Reg {
        let instr = if self.sema[method].is_constructor() { Instr::Call } else { Instr::CallOn };
        let entry = self.entry(method);
        self.invoke(instr(first, entry), first, span)
    }

    pub(super) fn invoke_virtual(
        &mut self,
        receiver: Erased,
        method: MethodId,
        first: Reg,
        span: Span,
    ) -> Reg {
        // A call that is never emitted should not make the library's code reachable.
        let selector = if self.asm.is_reachable() { self.linker.selector(receiver, method) } else { 0 };
        self.invoke(Instr::CallVirtual(first, selector), first, span)
    }

    /// Calls a method of the class library that the language relies on.
    pub(super) fn invoke_library(
        &mut self,
        class: &'static str,
        name: &str,
        parameters: &[Erased],
        first: Reg,
        span: Span,
    ) -> Reg {
        match self.linker.library_method(class, name, parameters) {
            Some(method) if self.sema[method].flags.is_static() => self.invoke_static(method, first, span),
            Some(method) if self.sema[method].is_constructor() => self.invoke_exactly(method, first, span),
            Some(method) => self.invoke_virtual(Erased::Class(self.sema[method].class), method, first, span),
            None => self.result(first, None),
        }
    }

    fn invoke(&mut self, instr: Instr, first: Reg, span: Span) -> Reg {
        self.asm.emit(instr, span);
        self.result(first, None)
    }

    /// What stands for a method's entry until the program is linked.
    fn entry(&mut self, method: MethodId) -> Pc {
        Pc(if self.asm.is_reachable() { self.linker.reach(Routine::Method(method)).0 } else { 0 })
    }

    fn is_native(&self, method: MethodId) -> bool {
        let symbol = &self.sema[method];
        symbol.flags.has(Modifier::Native)
            && self.sema[symbol.class].is_library
            && !self.linker.is_invoke_main(method)
    }

    /// The parameters and result of a library method such as `Math.max`, which only computes a number
    /// from numbers. It cannot throw or touch memory, so no stack trace misses its frame.
    pub(super) fn formula(&self, method: MethodId) -> Option<(&'a [LocalId], &'a Expr)> {
        let sema = self.sema;
        let signature = sema.signature(method);
        let is_numeric =
            signature.parameters.iter().chain([&signature.result]).all(|ty| ty.primitive().is_some());
        if !is_numeric
            || self.linker.role(sema[method].class) == Role::Program
            || self.linker.is_operation(method)
        {
            return None;
        }
        let body = sema.body(method)?;
        let [only] = &body.block.statements[..] else { return None };
        let StmtKind::Return(Some(result)) = &only.kind else { return None };
        let mut size = 0;
        let is_unfit = |node: Node<'a>| {
            size += 1;
            size > 16 || !node.expr_kind().is_some_and(|kind| self.is_pure(kind))
        };
        (!Node::Expr(result).any(is_unfit)).then_some((&body.parameters, result))
    }

    fn is_pure(&self, kind: &ExprKind) -> bool {
        match kind {
            ExprKind::Binary { op: BinaryOp::Div | BinaryOp::Rem, left, .. } => left.ty == DOUBLE,
            ExprKind::Constant(_) | ExprKind::Local(_) | ExprKind::Unary(..) | ExprKind::Binary { .. } => {
                true
            }
            ExprKind::Conditional { .. } | ExprKind::Convert(Conversion::Numeric { .. }, _) => true,
            ExprKind::Call(call) => {
                let parameters = &self.sema.signature(call.method).parameters;
                self.is_native(call.method)
                    && !parameters.is_empty()
                    && parameters.iter().all(|&ty| ty == DOUBLE)
            }
            _ => false,
        }
    }

    fn inline(
        &mut self,
        parameters: &[LocalId],
        arguments: &'a [Expr],
        result: &'a Expr,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let (first, positions) = (self.asm.top(), 0..arguments.len());
        let registers: Vec<_> =
            positions.map(|at| self.operand_before(&arguments[at], &arguments[at + 1..])).collect();
        let variables = registers.into_iter().map(LocalInRegister::hidden);
        self.variables.extend(parameters.iter().copied().zip(variables));
        self.asm.pinned_origin = Some(span);
        let register = self.value(result, wish.or((first < self.asm.top()).then_some(first)));
        self.asm.pinned_origin = None;
        register
    }

    pub(super) fn object_type(&self) -> Erased {
        Erased::Class(self.sema.known(Known::Object))
    }

    pub(super) fn string_type(&self) -> Erased {
        Erased::Class(self.sema.known(Known::String))
    }
}
