//! Typed statements.

use std::rc::Rc;

use super::{ClassId, Conversion, Expr, FieldId, LocalId, MethodId, Pattern};
use crate::source::Span;

/// Names a statement that `break` or `continue` can refer to. Unique within a body and its lambdas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct JumpTarget(pub u32);

#[derive(Debug)]
pub(crate) struct Block {
    pub statements: Vec<Stmt>,
    /// Includes the braces.
    pub span: Span,
}

#[derive(Debug)]
pub(crate) struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum StmtKind {
    Empty,
    Block(Block),
    /// `int a = 1, b;` is two of these.
    Local(LocalId, Option<Expr>),
    Class(ClassId),
    Expr(Expr),
    If {
        condition: Expr,
        then: Box<Stmt>,
        otherwise: Option<Box<Stmt>>,
    },
    While {
        target: JumpTarget,
        condition: Expr,
        body: Box<Stmt>,
    },
    DoWhile {
        target: JumpTarget,
        body: Box<Stmt>,
        condition: Expr,
    },
    For {
        target: JumpTarget,
        init: Vec<Stmt>,
        condition: Option<Expr>,
        update: Vec<Expr>,
        body: Box<Stmt>,
    },
    ForEach(Box<ForEach>),
    /// `break label` names this target, and `continue label` that of the loop inside.
    Labeled {
        target: JumpTarget,
        body: Box<Stmt>,
    },
    Switch(JumpTarget, Box<Switch>),
    Break(JumpTarget),
    Continue(JumpTarget),
    /// Leaves the innermost switch expression.
    Yield(Expr),
    Return(Option<Expr>),
    Throw(Expr),
    Synchronized {
        lock: Expr,
        body: Block,
    },
    Try(Box<Try>),
    /// The message is an object: a primitive one has been boxed.
    Assert {
        condition: Expr,
        message: Option<Expr>,
    },
}

#[derive(Debug)]
pub(crate) struct ForEach {
    pub target: JumpTarget,
    pub variable: LocalId,
    pub source: Expr,
    /// `None` for an array.
    pub iterator: Option<IteratorMethods>,
    /// From the array's element type, or the result type of `next`, to the variable's type.
    pub conversions: Vec<Conversion>,
    pub body: Stmt,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct IteratorMethods {
    pub iterator: MethodId,
    pub has_next: MethodId,
    pub next: MethodId,
}

#[derive(Debug)]
pub(crate) struct Switch {
    /// An `int`, a `String` or an enum. In an enhanced switch it is any reference.
    pub selector: Expr,
    pub cases: Vec<Case>,
    /// Whether the cases have arrows, so that none falls through.
    pub has_arrows: bool,
    /// Whether it uses what came with Java 21: a pattern, `null`, or another type of selector. Such a
    /// switch has been found to cover all values, as has any switch expression.
    pub is_enhanced: bool,
}

impl Switch {
    /// For a statement: whether there may be no case for the value.
    pub fn may_skip(&self) -> bool {
        !self.is_enhanced && !self.cases.iter().any(|case| case.is_default)
    }
}

#[derive(Debug)]
pub(crate) struct Case {
    pub labels: Vec<CaseLabel>,
    pub patterns: Vec<Pattern>,
    /// Never the constant `true`.
    pub guard: Option<Expr>,
    pub is_default: bool,
    pub body: Vec<Stmt>,
    pub span: Span,
}

impl Case {
    /// The variables of its patterns.
    pub fn variables(&self) -> impl Iterator<Item = LocalId> {
        self.patterns.iter().flat_map(Pattern::variables)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum CaseLabel {
    Null,
    Int(i32),
    String(Rc<[u16]>),
    Enum { field: FieldId, ordinal: u32 },
}

#[derive(Debug)]
pub(crate) struct Try {
    pub resources: Vec<Resource>,
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
}

#[derive(Debug)]
pub(crate) struct Resource {
    pub variable: LocalId,
    pub value: Expr,
    /// False for `try (existing)`, where `variable` is a hidden copy.
    pub is_declared: bool,
    pub close: MethodId,
    /// What `close` may throw.
    pub thrown: Vec<ClassId>,
}

#[derive(Debug)]
pub(crate) struct Catch {
    /// More than one in a multi-catch.
    pub classes: Vec<(ClassId, Span)>,
    pub variable: LocalId,
    pub body: Block,
}
