//! Evaluating constant expressions (JLS 15.29).

use crate::tree::{BinaryOp, Constant, Erased, Primitive, UnaryOp};

/// A numeric conversion. Rust's `as` rounds and saturates just as Java does.
pub(super) fn convert(constant: &Constant, to: Primitive) -> Option<Constant> {
    macro_rules! from {
        ($value:expr) => {
            match to {
                Primitive::Boolean => return None,
                Primitive::Byte => Constant::Int(($value as i32 as i8).into()),
                Primitive::Short => Constant::Int(($value as i32 as i16).into()),
                Primitive::Char => Constant::Int(($value as i32 as u16).into()),
                Primitive::Int => Constant::Int($value as i32),
                Primitive::Long => Constant::Long($value as i64),
                Primitive::Float => Constant::Float($value as f32),
                Primitive::Double => Constant::Double($value as f64),
            }
        };
    }
    Some(match *constant {
        Constant::Int(value) => from!(value),
        Constant::Long(value) => from!(value),
        Constant::Float(value) => from!(value),
        Constant::Double(value) => from!(value),
        Constant::Boolean(_) | Constant::String(_) => return None,
    })
}

pub(super) fn unary(op: UnaryOp, operand: &Constant) -> Option<Constant> {
    Some(match (op, operand) {
        (UnaryOp::Not, Constant::Boolean(value)) => Constant::Boolean(!value),
        (UnaryOp::Complement, Constant::Int(value)) => Constant::Int(!value),
        (UnaryOp::Complement, Constant::Long(value)) => Constant::Long(!value),
        (UnaryOp::Negate, Constant::Int(value)) => Constant::Int(value.wrapping_neg()),
        (UnaryOp::Negate, Constant::Long(value)) => Constant::Long(value.wrapping_neg()),
        (UnaryOp::Negate, Constant::Float(value)) => Constant::Float(-value),
        (UnaryOp::Negate, Constant::Double(value)) => Constant::Double(-value),
        _ => return None,
    })
}

/// `None` also for an integer division by zero, which throws at run time.
pub(super) fn binary(op: BinaryOp, left: &Constant, right: &Constant) -> Option<Constant> {
    match (left, right) {
        (&Constant::Int(a), &Constant::Int(b)) if is_shift(op) => {
            let a = if op == BinaryOp::UShr { i64::from(a as u32) } else { i64::from(a) };
            Some(Constant::Int(shift(op, a, b & 31) as i32))
        }
        (&Constant::Long(a), &Constant::Int(b)) if is_shift(op) => Some(Constant::Long(shift(op, a, b & 63))),
        (&Constant::Int(a), &Constant::Int(b)) => {
            compare(op, a, b).or_else(|| Some(Constant::Int(integer(op, a.into(), b.into())? as i32)))
        }
        (&Constant::Long(a), &Constant::Long(b)) => {
            compare(op, a, b).or_else(|| integer(op, a, b).map(Constant::Long))
        }
        // A double has so many more digits that rounding twice gives the float result.
        (&Constant::Float(a), &Constant::Float(b)) => {
            compare(op, a, b).or_else(|| Some(Constant::Float(floating(op, a.into(), b.into())? as f32)))
        }
        (&Constant::Double(a), &Constant::Double(b)) => {
            compare(op, a, b).or_else(|| floating(op, a, b).map(Constant::Double))
        }
        (&Constant::Boolean(a), &Constant::Boolean(b)) => match op {
            BinaryOp::And | BinaryOp::BitAnd => Some(Constant::Boolean(a & b)),
            BinaryOp::Or | BinaryOp::BitOr => Some(Constant::Boolean(a | b)),
            BinaryOp::BitXor => Some(Constant::Boolean(a ^ b)),
            _ => compare(op, a, b),
        },
        (Constant::String(a), Constant::String(b)) => compare(op, a, b),
        _ => None,
    }
}

pub(super) fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::UShr)
}

fn shift(op: BinaryOp, value: i64, distance: i32) -> i64 {
    match op {
        BinaryOp::Shl => value << distance,
        BinaryOp::Shr => value >> distance,
        _ => (value as u64 >> distance) as i64,
    }
}

fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> Option<Constant> {
    Some(Constant::Boolean(match op {
        BinaryOp::Eq => a == b,
        BinaryOp::Ne => a != b,
        BinaryOp::Lt => a < b,
        BinaryOp::Le => a <= b,
        BinaryOp::Gt => a > b,
        BinaryOp::Ge => a >= b,
        _ => return None,
    }))
}

fn integer(op: BinaryOp, a: i64, b: i64) -> Option<i64> {
    Some(match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Sub => a.wrapping_sub(b),
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div if b != 0 => a.wrapping_div(b),
        BinaryOp::Rem if b != 0 => a.wrapping_rem(b),
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitOr => a | b,
        BinaryOp::BitXor => a ^ b,
        _ => return None,
    })
}

fn floating(op: BinaryOp, a: f64, b: f64) -> Option<f64> {
    let result = match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::Div => a / b,
        BinaryOp::Rem => a % b,
        _ => return None,
    };
    // The sign of a computed NaN depends on the machine.
    Some(if result.is_nan() { f64::NAN } else { result })
}

/// The constant as it appears in a concatenation. Only plain decimals are printed here; the digits
/// of other floating-point numbers are left to the library.
pub(super) fn to_text(constant: &Constant, ty: Erased) -> Option<Vec<u16>> {
    let plain = |text: String, size: f64| {
        (text.len() <= 7 && (size == 0.0 || (1e-3..1e7).contains(&size))).then_some(text)
    };
    let text = match *constant {
        Constant::String(ref text) => return Some(text.to_vec()),
        Constant::Int(unit) if ty == Erased::Primitive(Primitive::Char) => return Some(vec![unit as u16]),
        Constant::Boolean(value) => value.to_string(),
        Constant::Int(value) => value.to_string(),
        Constant::Long(value) => value.to_string(),
        Constant::Float(value) => plain(format!("{value:?}"), value.abs().into())?,
        Constant::Double(value) => plain(format!("{value:?}"), value.abs())?,
    };
    Some(text.encode_utf16().collect())
}
