//! The parts of an expression.

use crate::tree::{Construction, Expr, ExprKind};

/// Visits the direct operands from left to right. The bodies of lambdas, cases and classes are left out.
pub(super) fn each_operand<'t>(expr: &'t Expr, mut visit: impl FnMut(&'t Expr)) {
    match &expr.kind {
        ExprKind::Error
        | ExprKind::Null
        | ExprKind::Constant(_)
        | ExprKind::Local(_)
        | ExprKind::This(_)
        | ExprKind::ClassLiteral(_) => {}
        ExprKind::Field { object, .. } => object.as_deref().into_iter().for_each(visit),
        ExprKind::ArrayLength(operand)
        | ExprKind::ArrayClone(operand)
        | ExprKind::Unary(_, operand)
        | ExprKind::Convert(_, operand)
        | ExprKind::InstanceOf { operand, .. } => visit(operand),
        ExprKind::Element { array: first, index: second }
        | ExprKind::Binary { left: first, right: second, .. }
        | ExprKind::Assign { target: first, value: second } => [&**first, second].into_iter().for_each(visit),
        ExprKind::Update(update) => [&update.target, &update.value].into_iter().for_each(visit),
        ExprKind::Conditional { condition, then, otherwise } => {
            [&**condition, then, otherwise].into_iter().for_each(visit)
        }
        ExprKind::NewArray(parts) | ExprKind::ArrayOf(parts) | ExprKind::Concat(parts) => {
            parts.iter().for_each(visit)
        }
        ExprKind::Call(call) => call.receiver.iter().chain(&call.arguments).for_each(visit),
        ExprKind::New(new) => arguments_of(new).for_each(visit),
        ExprKind::Lambda(lambda) => lambda.receiver.iter().for_each(|(_, receiver)| visit(receiver)),
        ExprKind::Switch(switch) => visit(&switch.selector),
    }
}

/// The outer instance and the arguments of a constructor's call.
pub(super) fn arguments_of(construction: &Construction) -> impl Iterator<Item = &Expr> {
    construction.outer.iter().chain(&construction.arguments)
}
