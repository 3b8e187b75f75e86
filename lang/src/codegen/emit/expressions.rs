//! Expressions in general: where their values go, constants and conversions.

use super::Emitter;
use super::null_messages::Action;
use super::operators::numeric_steps;
use crate::bytecode::{Instr, Reg, Unary};
use crate::codegen::walk::Node;
use crate::sema::Known;
use crate::source::Span;
use crate::tree::{Constant, Conversion, Erased, Expr, ExprKind};

impl<'a> Emitter<'_, 'a> {
    /// Evaluates `expr` into a variable's register, which must not be written, or the next free one.
    pub(super) fn operand(&mut self, expr: &'a Expr) -> Reg {
        self.value(expr, None)
    }

    /// An [`operand`](Self::operand) that keeps its value while `later` is evaluated, as the first
    /// `a` in `a + (a = 1)` must.
    pub(super) fn operand_before(
        &mut self,
        expr: &'a Expr,
        later: impl IntoIterator<Item = &'a Expr>,
    ) -> Reg {
        let first = self.asm.top();
        let register = self.operand(expr);
        if register < first && later.into_iter().any(|other| self.overwrites(other, register)) {
            return self.push_copy(register, expr.ty, expr.span);
        }
        register
    }

    pub(super) fn overwrites(&self, expr: &'a Expr, register: Reg) -> bool {
        let register_of = |local| self.variables.get(&local).map(|variable| variable.register);
        Some(register) != self.this
            && Node::Expr(expr).any(|node| node.assigned_local().and_then(register_of) == Some(register))
    }

    /// Evaluates `expr` into the next free register.
    pub(super) fn push(&mut self, expr: &'a Expr) -> Reg {
        let first = self.asm.top();
        let register = self.operand(expr);
        if register == first { first } else { self.push_copy(register, expr.ty, expr.span) }
    }

    /// Evaluates `expr` into `dst`, which changes only once nothing can throw any more.
    pub(super) fn assign(&mut self, dst: Reg, expr: &'a Expr) {
        let first = self.asm.top();
        let register = self.value(expr, Some(dst));
        self.copy(dst, register, expr.ty, expr.span);
        self.asm.release(first);
    }

    /// Evaluates `expr` for its effects.
    pub(super) fn effect(&mut self, expr: &'a Expr) {
        let first = self.asm.top();
        match &expr.kind {
            ExprKind::Update(update) => self.update(update, false, expr.span),
            ExprKind::Assign { target, value } => self.assignment(target, value),
            _ => self.operand(expr),
        };
        self.asm.release(first);
    }

    /// Evaluates `expr`, into `wish` if that takes no extra instruction. Of the registers that were free,
    /// at most the first stays in use.
    pub(super) fn value(&mut self, expr: &'a Expr, wish: Option<Reg>) -> Reg {
        let first = self.asm.top();
        let register = self.loaded_invariant(expr).unwrap_or_else(|| self.evaluate(expr, wish));
        if register < first {
            self.asm.release(first);
            return register;
        }
        let dst = self.result(first, wish);
        self.copy(dst, register, expr.ty, expr.span);
        dst
    }

    fn evaluate(&mut self, expr: &'a Expr, wish: Option<Reg>) -> Reg {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Error | ExprKind::Null => self.constant(&Constant::Int(0), wish, span),
            ExprKind::Constant(constant) => self.constant(constant, wish, span),
            ExprKind::Local(local) => self.local(*local, wish, span),
            ExprKind::This(class) => self.instance_of_class(*class, wish, span),
            ExprKind::Field { .. } | ExprKind::Element { .. } => self.read(expr, wish),
            ExprKind::ArrayLength(array) => self.array_length(array, wish, span),
            ExprKind::ArrayClone(array) => self.array_clone(array, span),
            ExprKind::ClassLiteral(ty) => self.class_literal(*ty, wish, span),
            ExprKind::Call(call) => self.call(call, span, wish),
            ExprKind::New(construction) => self.new_object(construction, span),
            ExprKind::NewArray(lengths) => self.new_array(expr.ty, lengths, wish, span),
            ExprKind::ArrayOf(elements) => self.array_of(expr.ty, elements, span),
            ExprKind::Unary(op, operand) => self.unary(*op, operand, wish, span),
            ExprKind::Binary { op, .. } if super::conditions::is_condition(*op) => {
                self.truth_value(expr, wish)
            }
            ExprKind::Binary { op, op_span, left, right } => self.binary(*op, left, right, wish, *op_span),
            ExprKind::Concat(parts) => self.concat(parts, span),
            ExprKind::Assign { target, value } => self.assignment(target, value),
            ExprKind::Update(update) => self.update(update, true, span),
            ExprKind::Conditional { condition, then, otherwise } => {
                self.conditional(condition, then, otherwise, wish)
            }
            ExprKind::Convert(conversion, operand) => self.conversion(*conversion, operand, wish, span),
            ExprKind::InstanceOf { pattern, .. } if pattern.components.is_some() => {
                self.truth_value(expr, wish)
            }
            ExprKind::InstanceOf { operand, pattern } => self.type_test(operand, pattern, wish, span),
            ExprKind::Lambda(lambda) => self.new_lambda(lambda, span),
            ExprKind::Switch(switch) => self.switch_value(switch, span),
        }
    }

    pub(super) fn constant(&mut self, constant: &Constant, wish: Option<Reg>, span: Span) -> Reg {
        let dst = wish.unwrap_or_else(|| self.asm.allocate());
        let mut wide = |bits| match bits {
            0 => Instr::Const(dst, 0),
            _ => Instr::ConstWide(dst, self.linker.wide_constant(bits)),
        };
        let instr = match constant {
            Constant::Boolean(value) => Instr::Const(dst, u32::from(*value)),
            Constant::Int(value) => Instr::Const(dst, *value as u32),
            Constant::Float(value) => Instr::Const(dst, value.to_bits()),
            Constant::Long(value) => wide(*value as u64),
            Constant::Double(value) => wide(value.to_bits()),
            Constant::String(text) => Instr::ConstString(dst, self.linker.string(text.clone())),
        };
        self.asm.emit(instr, span);
        dst
    }

    /// Initialises an enum first: that stores its constants in the `Class`, where `EnumSet` looks for them.
    pub(super) fn class_literal(&mut self, ty: Erased, wish: Option<Reg>, span: Span) -> Reg {
        if let Some(class) = ty.class().filter(|&class| self.linker.is_enum(class)) {
            self.initialize(class, span);
        }
        self.class_object(ty, wish, span)
    }

    pub(super) fn class_object(&mut self, ty: Erased, wish: Option<Reg>, span: Span) -> Reg {
        let (dst, class) = (wish.unwrap_or_else(|| self.asm.allocate()), self.linker.type_id(ty));
        self.asm.emit(Instr::ConstClass(dst, class), span);
        dst
    }

    fn conditional(
        &mut self,
        condition: &'a Expr,
        then: &'a Expr,
        otherwise: &'a Expr,
        wish: Option<Reg>,
    ) -> Reg {
        let (first, second, end) = (self.asm.top(), self.asm.label(), self.asm.label());
        self.branch(condition, false, second);
        let arm = |emitter: &mut Self, expr| {
            emitter.asm.release(first);
            match wish {
                Some(dst) => emitter.assign(dst, expr),
                None => _ = emitter.push(expr),
            }
        };
        arm(self, then);
        self.asm.jump(end, then.span);
        self.asm.bind(second);
        arm(self, otherwise);
        self.asm.bind(end);
        wish.unwrap_or(first)
    }

    fn conversion(
        &mut self,
        conversion: Conversion,
        operand: &'a Expr,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let first = self.asm.top();
        let src = self.operand(operand);
        if src >= first {
            self.asm.release(first);
        }
        self.convert(conversion, Converted { register: src, source: Some(operand) }, wish, span)
    }

    /// Applies conversions one after another. The result is `src` or the first free register, unless it is `wish`.
    pub(super) fn convert_all(
        &mut self,
        conversions: &[Conversion],
        mut src: Converted<'a>,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let first = self.asm.top();
        for (index, &conversion) in conversions.iter().enumerate() {
            self.asm.release(first);
            src.register =
                self.convert(conversion, src, wish.filter(|_| index + 1 == conversions.len()), span);
        }
        if src.register == first {
            self.result(first, None);
        }
        src.register
    }

    /// Converts a value, which may lie in the first free register.
    fn convert(
        &mut self,
        conversion: Conversion,
        value: Converted<'a>,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let (first, mut src) = (self.asm.top(), value.register);
        match conversion {
            Conversion::Numeric { from, to } => {
                let mut steps = numeric_steps(from, to).peekable();
                while let Some(step) = steps.next() {
                    let dst = self.result(first, wish.filter(|_| steps.peek().is_none()));
                    self.asm.emit(step(Unary { dst, src }), span);
                    src = dst;
                }
            }
            Conversion::Box(method) => {
                src = self.push_copy(src, Erased::INT, span);
                self.invoke_static(method, src, span);
            }
            Conversion::Unbox(method) => {
                let receiver = Erased::Class(self.sema[method].class);
                src = self.push_copy(src, receiver, span);
                if let Some(source) = value.source {
                    self.explain_null(Action::Invoke(receiver, method), source);
                }
                self.invoke_virtual(receiver, method, src, span);
            }
            Conversion::Cast(ty) => self.check_cast(src, ty, span),
        }
        src
    }

    pub(super) fn check_cast(&mut self, value: Reg, ty: Erased, span: Span) {
        if ty != Erased::Class(self.sema.known(Known::Object)) {
            let class = self.linker.type_id(ty);
            self.asm.emit(Instr::CheckCast(value, class), span);
        }
    }
}

/// A value on its way through conversions.
#[derive(Clone, Copy)]
pub(super) struct Converted<'a> {
    pub register: Reg,
    /// What to blame if it is `null`.
    pub source: Option<&'a Expr>,
}
