//! The values of constant expressions.

use std::rc::Rc;

/// A value known at compile time. The type of its expression tells `byte`, `short`, `char` and `int` apart.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Constant {
    Boolean(bool),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16 code units.
    String(Rc<[u16]>),
}
