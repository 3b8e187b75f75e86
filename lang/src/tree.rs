//! The typed tree: what the checker makes of a body, and what flow analysis and code generation read.
//!
//! Names are resolved, overloads chosen, variable arguments packed, constants folded, and every
//! conversion is a node. Statements keep the shape they have in the source. Types are erased, and
//! they are sound: a value always is of its expression's type, because a checked cast stands
//! wherever only generics say so.

mod constant;
mod erased;
mod expr;
mod pattern;
mod stmt;

pub(crate) use constant::Constant;
pub(crate) use erased::Erased;
pub(crate) use expr::*;
pub(crate) use pattern::Pattern;
pub(crate) use stmt::*;

pub(crate) use crate::syntax::ast::{BinaryOp, Primitive};

/// A class, interface, enum or record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ClassId(pub u32);

/// A method or constructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct MethodId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct FieldId(pub u32);

/// A local variable or parameter. Ids are unique in the whole program, so a lambda or local class
/// names a variable that it captures just as its owner does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct LocalId(pub u32);

/// The code of a method or constructor.
#[derive(Debug)]
pub(crate) struct Body {
    /// One for each parameter of the method's signature.
    pub parameters: Vec<LocalId>,
    /// How a constructor starts, whether written or implied. Only `Object`'s has none.
    pub constructor_call: Option<ConstructorCall>,
    pub block: Block,
}

/// `this(...)` or `super(...)`.
#[derive(Debug)]
pub(crate) struct ConstructorCall {
    /// The statements before it. Their variables are still there in the block after it.
    pub prologue: Vec<Stmt>,
    pub is_super: bool,
    pub invocation: Construction,
    pub span: crate::source::Span,
}

/// One step in initialising a class or an instance.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Initializer<'a> {
    /// Fields that are constants are listed too. The value of an enum constant is a [`ExprKind::New`].
    Field(FieldId, &'a Expr),
    Block(&'a Block),
}
