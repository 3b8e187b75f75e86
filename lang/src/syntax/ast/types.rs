//! Types as they are written.

use super::{Ident, Span};

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Primitive(Primitive),
    /// Only as a method's result and in `void.class`.
    Void,
    /// `var`, only for local variables and lambda parameters.
    Var,
    /// `java.util.Map<K, V>.Entry`: one segment for each name, package names included. Never empty.
    Named(Vec<TypeSegment>),
    Array(Box<Type>),
    /// `?`, only as a type argument.
    Wildcard(WildcardBound),
}

#[derive(Clone, Debug)]
pub struct TypeSegment {
    pub name: Ident,
    /// `None` without angle brackets, and empty for the diamond, which occurs only after `new`.
    pub arguments: Option<Vec<Type>>,
}

#[derive(Clone, Debug)]
pub enum WildcardBound {
    None,
    Extends(Box<Type>),
    Super(Box<Type>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

/// `T extends A & B`.
#[derive(Debug)]
pub struct TypeParameter {
    pub name: Ident,
    pub bounds: Vec<Type>,
}
