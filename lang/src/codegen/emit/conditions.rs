//! Boolean expressions as branches.
//!
//! No path is emitted that Java's rules of definite assignment rule out. The collector relies on that,
//! as a register must hold a reference on every path to a use.

use super::Emitter;
use crate::bytecode::{Branch, Instr, Reg, Unary};
use crate::codegen::assembler::Label;
use crate::source::Span;
use crate::tree::{BinaryOp, Constant, Erased, Expr, ExprKind, Primitive, UnaryOp};

/// Whether the operator gives a `boolean` by branching.
pub(super) fn is_condition(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, And | Or | Eq | Ne | Lt | Le | Gt | Ge)
}

impl<'a> Emitter<'_, 'a> {
    /// Goes to `target` if `condition` has the value `when`, and otherwise on.
    pub(super) fn branch(&mut self, condition: &'a Expr, when: bool, target: Label) {
        let (first, span) = (self.asm.top(), condition.span);
        match &condition.kind {
            ExprKind::Constant(Constant::Boolean(value)) if *value == when => self.asm.jump(target, span),
            ExprKind::Constant(_) => {}
            ExprKind::Unary(UnaryOp::Not, operand) => self.branch(operand, !when, target),
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right, .. } => {
                let (decisive, skip) = (*op == BinaryOp::Or, self.asm.label());
                self.branch(left, decisive, if decisive == when { target } else { skip });
                self.branch(right, when, target);
                self.asm.bind(skip);
            }
            ExprKind::Binary { op, left, right, .. } if is_condition(*op) => {
                let instr = self.comparison(*op, when, left, right);
                self.asm.branch(instr, target, span);
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                let (second, end) = (self.asm.label(), self.asm.label());
                self.branch(condition, false, second);
                self.branch(then, when, target);
                self.asm.jump(end, span);
                self.asm.bind(second);
                self.branch(otherwise, when, target);
                self.asm.bind(end);
            }
            ExprKind::InstanceOf { operand, pattern } if pattern.components.is_some() => {
                self.branch_on_match(operand, pattern, when, target)
            }
            ExprKind::Switch(switch) => self.switch_branch(switch, when, target, span),
            _ => {
                let value = self.operand(condition);
                self.branch_on(value, when, target, span);
            }
        }
        self.asm.release(first);
    }

    pub(super) fn branch_on(&mut self, value: Reg, when: bool, target: Label, span: Span) {
        let instr = if when { Instr::IfNeImm } else { Instr::IfEqImm };
        self.asm.branch(instr(Branch { a: value, b: 0, offset: 0 }), target, span);
    }

    /// The value of a condition, as 0 or 1.
    pub(super) fn truth_value(&mut self, condition: &'a Expr, wish: Option<Reg>) -> Reg {
        let (is_false, end, span) = (self.asm.label(), self.asm.label(), condition.span);
        self.branch(condition, false, is_false);
        let dst = self.constant(&Constant::Boolean(true), wish, span);
        self.asm.jump(end, span);
        self.asm.bind(is_false);
        self.constant(&Constant::Boolean(false), Some(dst), span);
        self.asm.bind(end);
        dst
    }

    /// Evaluates the operands, and gives the branch that is taken if `left op right` is `when`.
    fn comparison(&mut self, op: BinaryOp, when: bool, left: &'a Expr, right: &'a Expr) -> Instr {
        let (op, left, right) =
            if needs_no_register(left) { (mirrored(op), right, left) } else { (op, left, right) };
        let taken_if = if when { op } else { negated(op) };
        let a = self.operand_before(left, [right]);
        if let Some(b) = small_int(right) {
            return compare_with_immediate(taken_if, a, b);
        }
        if let ExprKind::Null = right.kind {
            let instr = if taken_if == BinaryOp::Eq { Instr::IfNull } else { Instr::IfNotNull };
            return instr(Branch { a, b: (), offset: 0 });
        }
        let b = self.operand(right);
        match left.ty.primitive() {
            Some(Primitive::Float) => {
                compare_doubles(op, when, self.widened(a, left.span), self.widened(b, right.span))
            }
            Some(Primitive::Double) => compare_doubles(op, when, a, b),
            _ => compare(taken_if, left.ty, a, b),
        }
    }

    fn widened(&mut self, src: Reg, span: Span) -> Reg {
        let dst = self.asm.allocate();
        self.asm.emit(Instr::FloatToDouble(Unary { dst, src }), span);
        dst
    }
}

/// Whether a comparison can hold this operand in the instruction.
pub(super) fn needs_no_register(operand: &Expr) -> bool {
    small_int(operand).is_some() || matches!(operand.kind, ExprKind::Null)
}

fn small_int(expr: &Expr) -> Option<i16> {
    match *expr.constant()? {
        Constant::Int(value) => value.try_into().ok(),
        Constant::Boolean(value) => Some(value.into()),
        _ => None,
    }
}

/// The comparison with its operands swapped.
fn mirrored(op: BinaryOp) -> BinaryOp {
    match op {
        BinaryOp::Lt => BinaryOp::Gt,
        BinaryOp::Le => BinaryOp::Ge,
        BinaryOp::Gt => BinaryOp::Lt,
        BinaryOp::Ge => BinaryOp::Le,
        _ => op,
    }
}

/// The opposite comparison, as long as no operand is NaN.
fn negated(op: BinaryOp) -> BinaryOp {
    match op {
        BinaryOp::Eq => BinaryOp::Ne,
        BinaryOp::Lt => BinaryOp::Ge,
        BinaryOp::Le => BinaryOp::Gt,
        BinaryOp::Gt => BinaryOp::Le,
        BinaryOp::Ge => BinaryOp::Lt,
        _ => BinaryOp::Eq,
    }
}

/// Writes `>` and `>=` as `<` and `<=`, which are all that there are instructions for.
fn ascending(op: BinaryOp, a: Reg, b: Reg) -> (BinaryOp, Branch) {
    match op {
        BinaryOp::Gt | BinaryOp::Ge => (mirrored(op), Branch { a: b, b: a, offset: 0 }),
        _ => (op, Branch { a, b, offset: 0 }),
    }
}

pub(super) fn compare(op: BinaryOp, ty: Erased, a: Reg, b: Reg) -> Instr {
    let (op, operands) = ascending(op, a, b);
    let instr = match (ty.primitive(), op) {
        (None, BinaryOp::Eq) => Instr::IfSame,
        (None, _) => Instr::IfNotSame,
        (Some(Primitive::Long), BinaryOp::Eq) => Instr::IfLongEq,
        (Some(Primitive::Long), BinaryOp::Ne) => Instr::IfLongNe,
        (Some(Primitive::Long), BinaryOp::Lt) => Instr::IfLongLt,
        (Some(Primitive::Long), _) => Instr::IfLongLe,
        (_, BinaryOp::Eq) => Instr::IfEq,
        (_, BinaryOp::Ne) => Instr::IfNe,
        (_, BinaryOp::Lt) => Instr::IfLt,
        _ => Instr::IfLe,
    };
    instr(operands)
}

fn compare_doubles(op: BinaryOp, when: bool, a: Reg, b: Reg) -> Instr {
    let (op, operands) = ascending(op, a, b);
    let instr = match (op, when) {
        (BinaryOp::Eq, true) | (BinaryOp::Ne, false) => Instr::IfDoubleEq,
        (BinaryOp::Eq | BinaryOp::Ne, _) => Instr::IfDoubleNe,
        (BinaryOp::Lt, true) => Instr::IfDoubleLt,
        (BinaryOp::Lt, false) => Instr::IfDoubleNotLt,
        (_, true) => Instr::IfDoubleLe,
        (_, false) => Instr::IfDoubleNotLe,
    };
    instr(operands)
}

fn compare_with_immediate(op: BinaryOp, a: Reg, b: i16) -> Instr {
    let instr = match op {
        BinaryOp::Eq => Instr::IfEqImm,
        BinaryOp::Ne => Instr::IfNeImm,
        BinaryOp::Lt => Instr::IfLtImm,
        BinaryOp::Le => Instr::IfLeImm,
        BinaryOp::Gt => Instr::IfGtImm,
        _ => Instr::IfGeImm,
    };
    instr(Branch { a, b, offset: 0 })
}
