//! Loops whose accesses can be foretold, so that a detector can check many rounds at once.

use std::ops::Range;

use super::{Check, Pc, Reg, StaticOffset};

/// A loop with no branch, call or synchronisation in it, whose every address is linear in the round.
#[derive(Clone, Debug)]
pub struct Sweep {
    /// Its instructions. The last one is the test that jumps back.
    pub body: Range<u32>,
    /// All of them, in the order of the code.
    pub accesses: Vec<SweptAccess>,
    /// Divisors and references. A round throws if one of these is zero.
    pub nonzero: Vec<Term>,
    /// Another round follows if `low + gap <= high`.
    pub low: Linear,
    pub high: Linear,
    pub gap: u8,
}

#[derive(Clone, Debug)]
pub struct SweptAccess {
    pub pc: Pc,
    pub check: Check,
    pub place: Place,
    /// The variable's size in bytes.
    pub size: u8,
    pub is_write: bool,
    /// Only ever true for a read of the same variable in every round.
    pub is_reference: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Static(StaticOffset),
    Field(Term, u16),
    Element(Term, Linear),
}

/// `first + step * round`, in `int` arithmetic.
#[derive(Clone, Debug, PartialEq)]
pub struct Linear {
    pub first: Term,
    pub step: Term,
}

/// An `int` or a reference, worked out from the state at the head of the loop.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Constant(i32),
    Register(Reg),
    Sum(Box<[Term; 2]>),
    Product(Box<[Term; 2]>),
    Length(Box<Term>),
    /// The four bytes at a place that the loop does not write.
    Load(Box<Place>),
}
