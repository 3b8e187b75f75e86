//! Arithmetic, and the choice of its instructions.

use super::Emitter;
use crate::bytecode::{Binary, Immediate, Instr, Reg, Unary};
use crate::source::Span;
use crate::tree::{BinaryOp, Constant, Erased, Expr, Primitive, UnaryOp};

impl<'a> Emitter<'_, 'a> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'a Expr, wish: Option<Reg>, span: Span) -> Reg {
        let first = self.asm.top();
        let src = self.operand(operand);
        let dst = self.result(first, wish);
        let instr = match (op, operand.ty.primitive()) {
            (UnaryOp::Not, _) => Instr::IXorImm(Immediate { dst, a: src, b: 1 }),
            (UnaryOp::Complement, Some(Primitive::Long)) => {
                self.asm.emit(Instr::LNeg(Unary { dst, src }), span);
                Instr::LAddImm(Immediate { dst, a: dst, b: -1 })
            }
            (UnaryOp::Complement, _) => Instr::IXorImm(Immediate { dst, a: src, b: -1 }),
            (UnaryOp::Negate, Some(Primitive::Long)) => Instr::LNeg(Unary { dst, src }),
            (UnaryOp::Negate, Some(Primitive::Float)) => Instr::FNeg(Unary { dst, src }),
            (UnaryOp::Negate, Some(Primitive::Double)) => Instr::DNeg(Unary { dst, src }),
            (UnaryOp::Negate, _) => Instr::INeg(Unary { dst, src }),
        };
        self.asm.emit(instr, span);
        dst
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        left: &'a Expr,
        right: &'a Expr,
        wish: Option<Reg>,
        span: Span,
    ) -> Reg {
        let (left, right) = with_constant_last(op, left, right);
        let first = self.asm.top();
        let a = self.operand_before(left, [right]);
        self.operate(TypedOperator { op, ty: left.ty, span }, a, right, first, wish)
    }

    /// Computes `a op right`, and frees the registers from `first` upward apart from the result's.
    pub(super) fn operate(
        &mut self,
        operation: TypedOperator,
        a: Reg,
        right: &'a Expr,
        first: Reg,
        wish: Option<Reg>,
    ) -> Reg {
        let TypedOperator { op, ty, span } = operation;
        if let Some((instr, b)) = immediate_form(op, ty, right) {
            let dst = self.result(first, wish);
            self.asm.emit(instr(Immediate { dst, a, b }), span);
            return dst;
        }
        let b = self.operand(right);
        let dst = self.result(first, wish);
        self.asm.emit(register_form(op, ty)(Binary { dst, a, b }), span);
        dst
    }
}

/// An operator, with the type in which it works.
#[derive(Clone, Copy)]
pub(super) struct TypedOperator {
    pub op: BinaryOp,
    pub ty: Erased,
    pub span: Span,
}

/// Swaps the operands where that gives an instruction with an immediate.
pub(super) fn with_constant_last<'a>(op: BinaryOp, left: &'a Expr, right: &'a Expr) -> (&'a Expr, &'a Expr) {
    let commutes = matches!(op, BinaryOp::Add | BinaryOp::Mul | BinaryOp::BitAnd | BinaryOp::BitXor);
    if commutes && immediate_form(op, left.ty, left).is_some() { (right, left) } else { (left, right) }
}

type ImmediateForm = (fn(Immediate) -> Instr, i16);

pub(super) fn immediate_form(op: BinaryOp, ty: Erased, right: &Expr) -> Option<ImmediateForm> {
    let value = match *right.constant()? {
        Constant::Int(value) => i16::try_from(value).ok()?,
        Constant::Long(value) => i16::try_from(value).ok()?,
        _ => return None,
    };
    let value = if op == BinaryOp::Sub { value.checked_neg()? } else { value };
    let instr: fn(Immediate) -> Instr = match (ty == Erased::Primitive(Primitive::Long), op) {
        (false, BinaryOp::Add | BinaryOp::Sub) => Instr::IAddImm,
        (false, BinaryOp::Mul) => Instr::IMulImm,
        (false, BinaryOp::Div) => Instr::IDivImm,
        (false, BinaryOp::Rem) => Instr::IRemImm,
        (false, BinaryOp::BitAnd) => Instr::IAndImm,
        (false, BinaryOp::BitXor) => Instr::IXorImm,
        (false, BinaryOp::Shl) => Instr::IShlImm,
        (false, BinaryOp::Shr) => Instr::IShrImm,
        (false, BinaryOp::UShr) => Instr::IUshrImm,
        (true, BinaryOp::Add | BinaryOp::Sub) => Instr::LAddImm,
        (true, BinaryOp::Shl) => Instr::LShlImm,
        (true, BinaryOp::Shr) => Instr::LShrImm,
        (true, BinaryOp::UShr) => Instr::LUshrImm,
        _ => return None,
    };
    Some((instr, value))
}

fn register_form(op: BinaryOp, ty: Erased) -> fn(Binary) -> Instr {
    use Instr::*;
    // The type checker lets only the first five operators have floating-point operands.
    let [int, long, float, double]: [fn(Binary) -> Instr; 4] = match op {
        BinaryOp::Add => [IAdd, LAdd, FAdd, DAdd],
        BinaryOp::Sub => [ISub, LSub, FSub, DSub],
        BinaryOp::Mul => [IMul, LMul, FMul, DMul],
        BinaryOp::Div => [IDiv, LDiv, FDiv, DDiv],
        BinaryOp::Rem => [IRem, LRem, FRem, DRem],
        BinaryOp::Shl => [IShl, LShl, IShl, LShl],
        BinaryOp::Shr => [IShr, LShr, IShr, LShr],
        BinaryOp::UShr => [IUshr, LUshr, IUshr, LUshr],
        BinaryOp::BitAnd => [IAnd, LAnd, IAnd, LAnd],
        BinaryOp::BitOr => [IOr, LOr, IOr, LOr],
        BinaryOp::BitXor => [IXor, LXor, IXor, LXor],
        _ => unreachable!("{op:?} is compiled as a condition"),
    };
    match ty.primitive() {
        Some(Primitive::Long) => long,
        Some(Primitive::Float) => float,
        Some(Primitive::Double) => double,
        _ => int,
    }
}

/// The instructions, two at most, that convert between two numeric types (JLS 5.1.2 to 5.1.4).
pub(super) fn numeric_steps(from: Primitive, to: Primitive) -> impl Iterator<Item = fn(Unary) -> Instr> {
    use Primitive::{Byte, Char, Double, Float, Long, Short};
    type Step = Option<fn(Unary) -> Instr>;
    let change_of_representation: Step = match (from, to) {
        _ if from == to => None,
        (Long, Float) => Some(Instr::LongToFloat),
        (Long, Double) => Some(Instr::LongToDouble),
        (Long, _) => Some(Instr::LongToInt),
        (Float, Long) => Some(Instr::FloatToLong),
        (Float, Double) => Some(Instr::FloatToDouble),
        (Float, _) => Some(Instr::FloatToInt),
        (Double, Long) => Some(Instr::DoubleToLong),
        (Double, Float) => Some(Instr::DoubleToFloat),
        (Double, _) => Some(Instr::DoubleToInt),
        (_, Long) => Some(Instr::IntToLong),
        (_, Float) => Some(Instr::IntToFloat),
        (_, Double) => Some(Instr::IntToDouble),
        _ => None,
    };
    let truncation: Step = match (from, to) {
        (Byte, Short) => None,
        (_, Byte) => Some(Instr::IntToByte),
        (_, Short) => Some(Instr::IntToShort),
        (_, Char) => Some(Instr::IntToChar),
        _ => None,
    };
    change_of_representation.into_iter().chain(truncation)
}
