//! Unary and binary operators, and assignments.

use super::shapes::without_parentheses;
use super::{Checker, Value};
use crate::sema::types::Type;
use crate::sema::{Known, fold};
use crate::source::Span;
use crate::syntax::ast;
use crate::tree::{BinaryOp, Constant, Erased, Expr, ExprKind, Primitive, UnaryOp, Update};

/// The limit of a class file, which also keeps constants that double each other from filling the memory.
const LONGEST_CONSTANT: usize = 65_535;

/// The types to which an operator converts its operands, and that of its result.
#[derive(Clone, Copy)]
struct OperatorTypes<'a> {
    left: Type<'a>,
    right: Type<'a>,
    result: Type<'a>,
}

/// Binary numeric promotion (JLS 5.6).
pub(super) fn promote(a: Primitive, b: Primitive) -> Option<Primitive> {
    (a != Primitive::Boolean && b != Primitive::Boolean).then(|| a.max(b).max(Primitive::Int))
}

fn is_integral(primitive: &Primitive) -> bool {
    matches!(primitive, Primitive::Int | Primitive::Long)
}

impl Expr {
    pub(super) fn unary(op: UnaryOp, operand: Expr, ty: Erased, span: Span) -> Expr {
        let folded = operand.constant().and_then(|operand| fold::unary(op, operand));
        Expr {
            kind: folded.map_or_else(|| ExprKind::Unary(op, Box::new(operand)), ExprKind::Constant),
            ty,
            span,
        }
    }

    pub(super) fn binary(
        op: BinaryOp,
        op_span: Span,
        left: Expr,
        right: Expr,
        ty: Erased,
        span: Span,
    ) -> Expr {
        let folded =
            left.constant().zip(right.constant()).and_then(|(left, right)| fold::binary(op, left, right));
        let unfolded = || ExprKind::Binary { op, op_span, left: Box::new(left), right: Box::new(right) };
        Expr { kind: folded.map_or_else(unfolded, ExprKind::Constant), ty, span }
    }
}

impl<'a> Checker<'a> {
    /// `+`, `-` or `~`.
    pub(super) fn unary(&mut self, op: ast::UnaryOp, operand: &'a ast::Expr, span: Span) -> Value<'a> {
        let value = self.value(operand);
        let promoted = self.sema.unboxed(value.ty).and_then(|it| promote(it, Primitive::Int));
        let Some(promoted) = promoted.filter(|it| op != ast::UnaryOp::Complement || is_integral(it)) else {
            return self.bad_operand(op, value.ty, span);
        };
        let ty = Type::Primitive(promoted);
        let operand = self.convert(value, ty);
        let expr = match op {
            ast::UnaryOp::Minus => Expr::unary(UnaryOp::Negate, operand, Erased::Primitive(promoted), span),
            ast::UnaryOp::Complement => {
                Expr::unary(UnaryOp::Complement, operand, Erased::Primitive(promoted), span)
            }
            _ => operand,
        };
        Value { expr, ty }
    }

    fn bad_operand(&self, op: ast::UnaryOp, ty: Type<'a>, span: Span) -> Value<'a> {
        if ty.is_error() {
            return Value::error(span);
        }
        self.fail(span, format!("the operator `{}` cannot be applied to `{}`", op.symbol(), self.name_of(ty)))
    }

    fn bad_operands(&self, op: BinaryOp, left: Type<'a>, right: Type<'a>, span: Span) -> Value<'a> {
        if left.is_error() || right.is_error() {
            return Value::error(span);
        }
        self.fail(
            span,
            format!(
                "the operator `{}` cannot be applied to `{}` and `{}`",
                op.symbol(),
                self.name_of(left),
                self.name_of(right)
            ),
        )
    }

    /// Any but `&&` and `||`.
    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        op_span: Span,
        left: &'a ast::Expr,
        right: &'a ast::Expr,
        span: Span,
    ) -> Value<'a> {
        let (left, right) = (self.value(left), self.value(right));
        if self.is_concatenation(op, left.ty, right.ty) {
            return self.concatenation(left.expr, right.expr, span);
        }
        let Some(operation) = self.operation(op, left.ty, right.ty) else {
            return self.bad_operands(op, left.ty, right.ty, op_span);
        };
        let (left, right) = (self.convert(left, operation.left), self.convert(right, operation.right));
        Value {
            expr: Expr::binary(op, op_span, left, right, self.sema.erase(operation.result), span),
            ty: operation.result,
        }
    }

    fn is_concatenation(&self, op: BinaryOp, left: Type<'a>, right: Type<'a>) -> bool {
        op == BinaryOp::Add && (self.sema.is_string(left) || self.sema.is_string(right))
    }

    fn concatenation(&self, left: Expr, right: Expr, span: Span) -> Value<'a> {
        let string = self.sema.known_type(Known::String);
        let text = |expr: &Expr| fold::to_text(expr.constant()?, expr.ty);
        if let Some((left, right)) = right.constant().and_then(|_| text(&left).zip(text(&right))) {
            if left.len() + right.len() > LONGEST_CONSTANT {
                return self.fail(span, "this constant string is too long");
            }
            return self.constant(Constant::String([left, right].concat().into()), string, span);
        }
        let mut parts = if let ExprKind::Concat(parts) = left.kind { parts } else { vec![left] };
        parts.push(right);
        self.typed(ExprKind::Concat(parts), string, span)
    }

    fn operation(&self, op: BinaryOp, left: Type<'a>, right: Type<'a>) -> Option<OperatorTypes<'a>> {
        use BinaryOp::*;
        let sema = self.sema;
        let comparison = |ty| OperatorTypes { left: ty, right: ty, result: Type::BOOLEAN };
        if matches!(op, Eq | Ne) && left.is_reference() && right.is_reference() {
            return sema.is_castable(left, right).then(|| comparison(sema.object()));
        }
        let (left, right) = (sema.unboxed(left)?, sema.unboxed(right)?);
        let uniform = |it| OperatorTypes {
            left: Type::Primitive(it),
            right: Type::Primitive(it),
            result: Type::Primitive(it),
        };
        let promoted = promote(left, right);
        match op {
            Eq | Ne | BitAnd | BitOr | BitXor
                if (left, right) == (Primitive::Boolean, Primitive::Boolean) =>
            {
                Some(uniform(left))
            }
            Eq | Ne | Lt | Le | Gt | Ge => promoted.map(|it| comparison(Type::Primitive(it))),
            Add | Sub | Mul | Div | Rem => promoted.map(uniform),
            BitAnd | BitOr | BitXor => promoted.filter(is_integral).map(uniform),
            Shl | Shr | UShr => promoted
                .filter(is_integral)
                .map(|_| OperatorTypes { right: Type::INT, ..uniform(left.max(Primitive::Int)) }),
            And | Or => None,
        }
    }

    /// The left side of an assignment, or the operand of `++`.
    fn assignment_target(&mut self, syntax: &'a ast::Expr, is_read: bool) -> Value<'a> {
        let syntax = without_parentheses(syntax);
        let Some(target) = self.variable_named_by(syntax, is_read) else {
            let value = self.value(syntax);
            return if value.ty.is_error() {
                value
            } else {
                self.fail(syntax.span, "only a variable can be assigned to")
            };
        };
        match target.expr.kind {
            ExprKind::ArrayLength(_) => {
                self.fail(syntax.span, "cannot assign a value to the final variable `length`")
            }
            _ => target,
        }
    }

    pub(super) fn assignment(
        &mut self,
        target: &'a ast::Expr,
        value: &'a ast::Expr,
        span: Span,
    ) -> Value<'a> {
        let Value { expr: target, ty } = self.assignment_target(target, false);
        let operand = self.operand(value);
        let value = Box::new(self.finish(operand, ty, target.ty));
        let expr = Expr { ty: target.ty, kind: ExprKind::Assign { target: Box::new(target), value }, span };
        Value { expr, ty: self.sema.capture(ty) }
    }

    pub(super) fn compound_assignment(
        &mut self,
        op: BinaryOp,
        target: &'a ast::Expr,
        value: &'a ast::Expr,
        span: Span,
    ) -> Value<'a> {
        let (target, value) = (self.assignment_target(target, true), self.value(value));
        let operation = if self.is_concatenation(op, target.ty, value.ty) {
            let string = self.sema.known_type(Known::String);
            Some(OperatorTypes { left: target.ty, right: value.ty, result: string })
        } else {
            self.operation(op, target.ty, value.ty)
        };
        match operation {
            None => self.bad_operands(op, target.ty, value.ty, span),
            Some(operation) if !self.sema.is_castable(operation.result, target.ty) => {
                self.report_mismatch(span, operation.result, target.ty);
                Value::error(span)
            }
            Some(operation) => self.update(target, op, operation, value, false, span),
        }
    }

    pub(super) fn increment(&mut self, op: ast::UnaryOp, operand: &'a ast::Expr, span: Span) -> Value<'a> {
        use ast::UnaryOp::*;
        let target = self.assignment_target(operand, true);
        let step = if matches!(op, PreIncrement | PostIncrement) { BinaryOp::Add } else { BinaryOp::Sub };
        let Some(operation) = self.operation(step, target.ty, Type::INT) else {
            return self.bad_operand(op, target.ty, span);
        };
        let one = self.constant(Constant::Int(1), Type::INT, span);
        self.update(target, step, operation, one, matches!(op, PostIncrement | PostDecrement), span)
    }

    fn update(
        &self,
        target: Value<'a>,
        op: BinaryOp,
        operation: OperatorTypes<'a>,
        value: Value<'a>,
        is_postfix: bool,
        span: Span,
    ) -> Value<'a> {
        let Value { expr: target, ty } = target;
        let (stored, result) = (target.ty, self.sema.erase(operation.result));
        let update = Update {
            target,
            load: self.conversions(ty, stored, operation.left, self.sema.erase(operation.left)),
            op,
            operation: result,
            value: self.convert(value, operation.right),
            store: self.conversions(operation.result, result, ty, stored),
            is_postfix,
        };
        Value { expr: Expr { kind: ExprKind::Update(Box::new(update)), ty: stored, span }, ty }
    }
}
