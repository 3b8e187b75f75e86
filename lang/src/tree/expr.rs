//! Typed expressions.

use super::{
    BinaryOp, Block, ClassId, Constant, Erased, FieldId, LocalId, MethodId, Pattern, Primitive, Switch,
};
use crate::source::Span;

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    /// May be a subtype of what the context needs: widening a reference is no node.
    pub ty: Erased,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    /// Stands for code with a reported error.
    Error,
    Null,
    /// A literal, a constant variable, or a folded constant expression.
    Constant(Constant),
    Local(LocalId),
    /// The instance of this class or of a class around it. It is reached from the current class by
    /// following [`outer_instance`](crate::sema::Class::outer_instance) until that is the one named.
    This(ClassId),
    /// A static field has an `object` only if the source evaluates one and drops it.
    Field {
        object: Option<Box<Expr>>,
        field: FieldId,
        name_span: Span,
    },
    Element {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    ArrayLength(Box<Expr>),
    ArrayClone(Box<Expr>),
    ClassLiteral(Erased),
    Call(Box<Call>),
    /// Also creates an anonymous class, which is declared by this expression.
    New(Box<Construction>),
    /// `new T[a][b][]`, with at least one length.
    NewArray(Vec<Expr>),
    /// An array initialiser, or packed variable arguments.
    ArrayOf(Vec<Expr>),
    /// The operand is promoted already.
    Unary(UnaryOp, Box<Expr>),
    /// Both operands are references, or of one type among `boolean`, `int`, `long`, `float` and
    /// `double`, except that the distance of a shift is always an `int`.
    Binary {
        op: BinaryOp,
        op_span: Span,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    /// String concatenation of two or more values of any types.
    Concat(Vec<Expr>),
    /// The target is a `Local`, `Field` or `Element`.
    Assign {
        target: Box<Expr>,
        value: Box<Expr>,
    },
    Update(Box<Update>),
    Conditional {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    Convert(Conversion, Box<Expr>),
    InstanceOf {
        operand: Box<Expr>,
        pattern: Box<Pattern>,
    },
    Lambda(Box<Lambda>),
    /// Every result is a [`Yield`](super::StmtKind::Yield).
    Switch(Box<Switch>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum UnaryOp {
    Negate,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    /// Between two different numeric types.
    Numeric { from: Primitive, to: Primitive },
    /// Calls this static `valueOf`.
    Box(MethodId),
    /// Calls this method, such as `intValue`, on the operand.
    Unbox(MethodId),
    /// Throws `ClassCastException` unless the operand is `null` or of this type.
    Cast(Erased),
}

/// A compound assignment, `++` or `--`: `target = store(load(target) op value)`, with the parts of the
/// target evaluated once. The expression has the target's type.
#[derive(Debug)]
pub(crate) struct Update {
    /// A `Local`, `Field` or `Element`.
    pub target: Expr,
    pub load: Vec<Conversion>,
    pub op: BinaryOp,
    /// The type in which `op` works: as for [`ExprKind::Binary`], or `String` for a concatenation.
    pub operation: Erased,
    pub value: Expr,
    pub store: Vec<Conversion>,
    /// Whether the result is the value from before, as in `i++`.
    pub is_postfix: bool,
}

#[derive(Debug)]
pub(crate) struct Call {
    pub method: MethodId,
    /// A static method has a receiver only if the source evaluates one and drops it.
    pub receiver: Option<Expr>,
    /// `super.m()`: exactly `method` runs, whatever overrides it.
    pub is_super: bool,
    /// One for each parameter of the method's signature.
    pub arguments: Vec<Expr>,
    /// The method's `throws` clause, with the type arguments of this call.
    pub thrown: Vec<ClassId>,
    pub name_span: Span,
}

/// The call of a constructor, by `new`, `this(...)` or `super(...)`.
#[derive(Debug)]
pub(crate) struct Construction {
    pub constructor: MethodId,
    /// Present exactly if the constructor's class has an outer instance. Unless it is a
    /// [`ExprKind::This`], it must be checked for `null`.
    pub outer: Option<Expr>,
    /// One for each parameter of the constructor's signature.
    pub arguments: Vec<Expr>,
    pub thrown: Vec<ClassId>,
}

/// A lambda, or a method reference written out as one.
#[derive(Debug)]
pub(crate) struct Lambda {
    /// The functional interface, followed by any others that a cast adds.
    pub interfaces: Vec<ClassId>,
    /// The abstract method that it implements.
    pub method: MethodId,
    /// Their types may be narrower than those of `method`, so arguments need a cast on entry.
    pub parameters: Vec<LocalId>,
    /// An expression body has become a statement. What it returns has the result type of `method`.
    pub body: Block,
    /// What the body may throw.
    pub thrown: Vec<ClassId>,
    pub is_method_reference: bool,
    /// The `x` of `x::m`. It is evaluated, checked for `null` and stored in the local, which the body captures.
    pub receiver: Option<(LocalId, Expr)>,
}

impl Expr {
    pub fn constant(&self) -> Option<&Constant> {
        if let ExprKind::Constant(constant) = &self.kind { Some(constant) } else { None }
    }
}
