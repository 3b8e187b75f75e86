//! The dispatch over expressions, and the simple ones: literals, casts and arrays.

use super::operands::Operand;
use super::{Checker, Value, placeholder};
use crate::sema::Known;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Literal, UnaryOp};
use crate::tree::{BinaryOp, Constant, Conversion, Expr, ExprKind, Primitive};

impl<'a> Checker<'a> {
    /// Checks an expression as far as that can be done without knowing its target.
    pub(super) fn operand(&mut self, expr: &'a ast::Expr) -> Operand<'a> {
        use ast::ExprKind as Syntax;
        let span = expr.span;
        Operand::Done(match &expr.kind {
            Syntax::Parenthesized(inner) => return self.operand(inner),
            Syntax::Call(call) => return self.call(call, span),
            Syntax::New(new) => return self.new_object(new, span),
            Syntax::Lambda(lambda) => return self.lambda(lambda, span),
            Syntax::MethodRef(reference) => return self.method_reference(reference, span),
            Syntax::Conditional { condition, then, otherwise } => {
                return self.conditional(condition, then, otherwise, span);
            }
            Syntax::Switch(switch) => return self.switch_expression(switch, span),
            Syntax::Literal(literal) => self.literal(literal, span),
            Syntax::Name(_) | Syntax::Field { .. } | Syntax::Index { .. } => {
                self.variable_named_by(expr, true).map_or(Value::error(span), |variable| self.read(variable))
            }
            Syntax::This(qualifier) => self.this(qualifier.as_deref(), span),
            Syntax::Super(_) => self.fail(span, "`super` must be followed by a field or a method"),
            Syntax::ClassLiteral(ty) => self.class_literal(ty, span),
            Syntax::NewArray(new) => self.new_array(new, span),
            Syntax::ArrayInitializer(_) => {
                self.fail(span, "an array initialiser needs `new` and a type here")
            }
            Syntax::Unary { op: UnaryOp::Not, .. }
            | Syntax::Binary { op: BinaryOp::And | BinaryOp::Or, .. }
            | Syntax::InstanceOf(_) => Value { expr: self.condition(expr).expr, ty: Type::BOOLEAN },
            Syntax::Unary { op: op @ (UnaryOp::Plus | UnaryOp::Minus | UnaryOp::Complement), operand } => {
                self.unary(*op, operand, span)
            }
            Syntax::Unary { op, operand } => self.increment(*op, operand, span),
            Syntax::Binary { op, op_span, left, right } => self.binary(*op, *op_span, left, right, span),
            Syntax::Assign { op: None, target, value } => self.assignment(target, value, span),
            Syntax::Assign { op: Some(op), target, value } => {
                self.compound_assignment(*op, target, value, span)
            }
            Syntax::Cast { types, operand } => self.cast(types, operand, span),
        })
    }

    fn literal(&self, literal: &Literal, span: Span) -> Value<'a> {
        let (constant, primitive) = match *literal {
            Literal::Null => return self.typed(ExprKind::Null, Type::Null, span),
            Literal::String(ref text) => {
                return self.constant(
                    Constant::String(text[..].into()),
                    self.sema.known_type(Known::String),
                    span,
                );
            }
            Literal::Boolean(value) => (Constant::Boolean(value), Primitive::Boolean),
            Literal::Char(value) => (Constant::Int(value.into()), Primitive::Char),
            Literal::Int(value) => (Constant::Int(value), Primitive::Int),
            Literal::Long(value) => (Constant::Long(value), Primitive::Long),
            Literal::Float(value) => (Constant::Float(value), Primitive::Float),
            Literal::Double(value) => (Constant::Double(value), Primitive::Double),
        };
        self.constant(constant, Type::Primitive(primitive), span)
    }

    fn class_literal(&self, written: &ast::Type, span: Span) -> Value<'a> {
        let sema = self.sema;
        let ty = sema.resolve_type(written, self.scope);
        let argument = match ty {
            Type::Error => return Value::error(span),
            Type::Void => sema.known_type(Known::Void),
            Type::Var(_) => return self.fail(span, format!("`{}` has no class literal", self.name_of(ty))),
            _ => sema.boxed(sema.raw(ty)),
        };
        self.typed(
            ExprKind::ClassLiteral(sema.erase(ty)),
            Type::Class(sema.known(Known::Class), sema.list([argument])),
            span,
        )
    }

    fn cast(&mut self, written: &[ast::Type], operand: &'a ast::Expr, span: Span) -> Value<'a> {
        let sema = self.sema;
        let parts: Vec<_> = match written {
            [only] => vec![sema.resolve_type(only, self.scope)],
            _ => written.iter().map(|part| sema.resolve_reference_type(part, self.scope)).collect(),
        };
        let target = if parts.contains(&Type::Error) { Type::Error } else { sema.intersection(&parts) };
        let operand = self.operand(operand);
        if operand.is_function() {
            return Value {
                expr: self.finish(operand, target, sema.erase(target)),
                ty: sema.capture(target),
            };
        }
        let value = self.standalone(operand);
        if !sema.is_castable(value.ty, target) {
            self.sema.error(
                span,
                format!(
                    "incompatible types: `{}` cannot be cast to `{}`",
                    self.name_of(value.ty),
                    self.name_of(target)
                ),
            );
            return Value { expr: placeholder(span), ty: target };
        }
        let value = parts
            .iter()
            .skip(1)
            .fold(value, |value, &part| Value { expr: self.convert(value, part), ty: part });
        let mut expr = self.convert(value, target);
        // `(Object) "text"` is no constant expression.
        if expr.constant().is_some() && !sema.is_constant_type(target) {
            expr = Expr {
                ty: sema.erase(target),
                kind: ExprKind::Convert(Conversion::Cast(sema.erase(target)), Box::new(expr)),
                span,
            };
        }
        if matches!(expr.kind, ExprKind::Convert(..) | ExprKind::Constant(_)) {
            expr.span = span;
        }
        Value { expr, ty: sema.capture(target) }
    }

    pub(super) fn element(&mut self, array: &'a ast::Expr, index: &'a ast::Expr, span: Span) -> Value<'a> {
        let array = self.value(array);
        let index = Box::new(self.assigned(index, Type::INT));
        match self.sema.widen(array.ty) {
            Type::Array(element) => {
                self.typed(ExprKind::Element { array: Box::new(self.settle(array)), index }, *element, span)
            }
            Type::Error => Value::error(span),
            _ => self.fail(
                array.span(),
                format!("an array is required, but this is `{}`", self.name_of(array.ty)),
            ),
        }
    }

    /// The initialiser of a variable, which may be an array initialiser.
    pub(super) fn initializer(&mut self, expr: &'a ast::Expr, ty: Type<'a>) -> Expr {
        let ast::ExprKind::ArrayInitializer(elements) = &expr.kind else { return self.assigned(expr, ty) };
        let element = match ty {
            Type::Array(element) => self.creatable(ty, expr.span).map_or(Type::Error, |_| *element),
            Type::Error => Type::Error,
            _ => self.sema.type_error(
                expr.span,
                format!("an array initialiser cannot initialise `{}`", self.name_of(ty)),
            ),
        };
        let elements = elements.iter().map(|it| self.initializer(it, element)).collect();
        self.typed(ExprKind::ArrayOf(elements), ty, expr.span).expr
    }

    /// Rejects an array type whose elements the VM could not check.
    pub(super) fn creatable(&self, array: Type<'a>, span: Span) -> Option<Type<'a>> {
        if !self.sema.is_reifiable(array) {
            self.sema
                .error(span, format!("cannot create an array of a generic type: `{}`", self.name_of(array)));
            return None;
        }
        Some(array)
    }

    fn new_array(&mut self, new: &'a ast::NewArray, span: Span) -> Value<'a> {
        let ty = self.creatable(self.sema.resolve_type(&new.ty, self.scope), span).unwrap_or(Type::Error);
        if let Some(initializer) = &new.initializer {
            return Value { expr: Expr { span, ..self.initializer(initializer, ty) }, ty };
        }
        let lengths = new.lengths.iter().map(|length| self.assigned(length, Type::INT)).collect();
        self.typed(ExprKind::NewArray(lengths), ty, span)
    }

    pub(super) fn array_length(&self, array: Value<'a>, span: Span) -> Value<'a> {
        self.typed(ExprKind::ArrayLength(Box::new(self.settle(array))), Type::INT, span)
    }

    pub(super) fn array_clone(&self, array: Value<'a>, span: Span) -> Value<'a> {
        let ty = self.sema.widen(array.ty);
        self.typed(ExprKind::ArrayClone(Box::new(self.settle(array))), ty, span)
    }
}
