//! Boolean expressions with the pattern variables that they match (JLS 6.3.1), and `?:`.

use super::operands::{Branches, Operand, Selection};
use super::operators::promote;
use super::{Checker, Value};
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast;
use crate::tree::{BinaryOp, Erased, Expr, ExprKind, LocalId, Primitive, UnaryOp};

pub(super) struct Condition {
    pub expr: Expr,
    pub when_true: Vec<LocalId>,
    pub when_false: Vec<LocalId>,
}

impl From<Expr> for Condition {
    fn from(expr: Expr) -> Condition {
        Condition { expr, when_true: Vec::new(), when_false: Vec::new() }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn condition(&mut self, syntax: &'a ast::Expr) -> Condition {
        let span = syntax.span;
        match &syntax.kind {
            ast::ExprKind::Parenthesized(inner) => self.condition(inner),
            ast::ExprKind::Unary { op: ast::UnaryOp::Not, operand } => {
                let Condition { expr, when_true, when_false } = self.condition(operand);
                Condition {
                    expr: Expr::unary(UnaryOp::Not, expr, Erased::BOOLEAN, span),
                    when_true: when_false,
                    when_false: when_true,
                }
            }
            &ast::ExprKind::Binary {
                op: op @ (BinaryOp::And | BinaryOp::Or),
                op_span,
                ref left,
                ref right,
            } => {
                let decisive =
                    |it: Condition| (it.expr, if op == BinaryOp::And { it.when_true } else { it.when_false });
                let (left, mut matched) = decisive(self.condition(left));
                let (right, also_matched) = decisive(self.scoped(|it| {
                    it.bring_into_scope(&matched);
                    it.condition(right)
                }));
                matched.extend(also_matched);
                let plain = Condition::from(Expr::binary(op, op_span, left, right, Erased::BOOLEAN, span));
                if op == BinaryOp::And {
                    Condition { when_true: matched, ..plain }
                } else {
                    Condition { when_false: matched, ..plain }
                }
            }
            ast::ExprKind::InstanceOf(test) => self.instance_of(test, span),
            _ => self.assigned(syntax, Type::BOOLEAN).into(),
        }
    }

    fn instance_of(&mut self, syntax: &'a ast::InstanceOf, span: Span) -> Condition {
        let value = self.value(&syntax.operand);
        let pattern = self.scoped(|it| it.tested_pattern(&syntax.pattern, value.ty, span));
        let when_true = pattern.variables();
        let kind = ExprKind::InstanceOf { operand: Box::new(value.expr), pattern: Box::new(pattern) };
        Condition { expr: Expr { kind, ty: Erased::BOOLEAN, span }, when_true, when_false: Vec::new() }
    }

    pub(super) fn conditional(
        &mut self,
        condition: &'a ast::Expr,
        then: &'a ast::Expr,
        otherwise: &'a ast::Expr,
        span: Span,
    ) -> Operand<'a> {
        let condition = self.condition(condition);
        let results = Vec::from([(then, &condition.when_true), (otherwise, &condition.when_false)].map(
            |(branch, matched)| {
                self.scoped(|it| {
                    it.bring_into_scope(matched);
                    it.operand(branch)
                })
            },
        ));
        let has_own_type = results.iter().all(|result| self.is_boolean_or_numeric(result));
        let branches = Operand::Branches(Box::new(Branches {
            selection: Selection::Condition(condition.expr),
            results,
            span,
        }));
        if has_own_type { self.standalone(branches).into() } else { branches }
    }

    fn is_boolean_or_numeric(&self, operand: &Operand<'a>) -> bool {
        match operand {
            Operand::Done(value) => value.ty == Type::Null || self.sema.unboxed(value.ty).is_some(),
            // A boolean or numeric `?:` is already `Done`, so only a switch expression can be one here.
            Operand::Branches(branches) if !matches!(branches.selection, Selection::Condition(_)) => {
                branches.results.iter().all(|result| self.is_boolean_or_numeric(result))
            }
            _ => false,
        }
    }

    /// The type of a conditional or switch expression that has no target (JLS 15.25, 15.28.1).
    pub(super) fn common_type(&self, values: &[Value<'a>]) -> Type<'a> {
        let sema = self.sema;
        if let [first, rest @ ..] = values
            && rest.iter().all(|value| value.ty == first.ty)
        {
            return first.ty;
        }
        let unboxed: Option<Vec<_>> = values.iter().map(|value| sema.unboxed(value.ty)).collect();
        let primitive = unboxed.and_then(|unboxed| {
            let holds_all = |&wide: &Primitive| {
                values.iter().zip(&unboxed).all(|(value, &it)| {
                    it == wide
                        || (it, wide) == (Primitive::Byte, Primitive::Short)
                        || it == Primitive::Int && self.narrows_implicitly(value, Type::Primitive(wide))
                })
            };
            let promoted = || unboxed.iter().try_fold(Primitive::Int, |wide, &it| promote(wide, it));
            unboxed.iter().copied().find(holds_all).or_else(promoted)
        });
        primitive.map_or_else(
            || sema.least_upper_bound(&values.iter().map(|value| sema.boxed(value.ty)).collect::<Vec<_>>()),
            Type::Primitive,
        )
    }
}
