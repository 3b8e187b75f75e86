//! The type checker proper: turns the code of one method or initialiser into a typed tree.
//!
//! Each piece of syntax is visited exactly once. An expression whose type depends on its context
//! becomes an [`Operand`], which is checked as far as it can be and finished when its target is known.

mod bodies;
mod calls;
mod conditions;
mod conversions;
mod creation;
mod exceptions;
mod expressions;
mod inapplicable;
mod invocations;
mod labels;
mod lambdas;
mod method_references;
mod names;
mod operands;
mod operators;
mod overloads;
mod patterns;
mod shapes;
mod statements;
mod switches;

use std::cell::OnceCell;

use super::scope::{Binding, Scope};
use super::solver::Solver;
use super::types::Type;
use super::{Local, Sema};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{Ident, Name};
use crate::tree::{ClassId, Constant, Erased, Expr, ExprKind, JumpTarget, LocalId};
use operands::Operand;
use shapes::Completion;

struct Checker<'a> {
    sema: &'a Sema<'a>,
    solver: Solver<'a>,
    class: ClassId,
    origin: Origin,
    scope: Scope<'a>,
    frame: Frame<'a>,
    jump_targets: u32,
    completion: Completion,
    /// The number of argument lists around the current expression.
    call_depth: u32,
}

/// What kind of member the code belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Method,
    Constructor,
    /// `start` is where the block or the field's name begins.
    Initializer {
        is_static: bool,
        start: u32,
    },
}

/// The state of one method's or lambda's body. A lambda gets its own, since no jump leaves it.
struct Frame<'a> {
    returns: Returns<'a>,
    /// The statements that a jump can leave, from the outermost inwards.
    exits: Vec<Exit<'a>>,
    /// What the code so far may throw. It serves to infer the `throws` clause of a lambda's type.
    thrown: Vec<Type<'a>>,
}

enum Returns<'a> {
    /// With the place where the code stands, for the message.
    Forbidden(&'static str),
    Declared(Type<'a>),
    /// A lambda's results wait here until its type is known.
    Collected(Vec<Operand<'a>>),
}

enum Exit<'a> {
    Loop(JumpTarget),
    Switch(JumpTarget),
    Label {
        name: Name,
        target: JumpTarget,
        is_loop: bool,
    },
    /// With the results so far.
    SwitchExpression(Vec<Operand<'a>>),
}

impl<'a> Frame<'a> {
    fn new(returns: Returns<'a>) -> Frame<'a> {
        Frame { returns, exits: Vec::new(), thrown: Vec::new() }
    }
}

/// A checked expression. Its erased type is what the VM can rely on, and may be wider than the erasure of `ty`.
struct Value<'a> {
    expr: Expr,
    ty: Type<'a>,
}

impl<'a> Value<'a> {
    fn error(span: Span) -> Value<'a> {
        Value { expr: placeholder(span), ty: Type::Error }
    }

    fn span(&self) -> Span {
        self.expr.span
    }
}

/// Stands for faulty code, or for an operand that is not finished yet.
fn placeholder(span: Span) -> Expr {
    Expr { kind: ExprKind::Error, ty: Erased::Null, span }
}

impl<'a> Checker<'a> {
    fn new(
        sema: &'a Sema<'a>,
        class: ClassId,
        origin: Origin,
        scope: Scope<'a>,
        returns: Returns<'a>,
    ) -> Checker<'a> {
        Checker {
            sema,
            solver: Solver::new(sema),
            class,
            origin,
            scope,
            frame: Frame::new(returns),
            jump_targets: 0,
            completion: Completion::default(),
            call_depth: 0,
        }
    }

    /// For an expression that is sure to have the erasure of `ty`.
    fn typed(&self, kind: ExprKind, ty: Type<'a>, span: Span) -> Value<'a> {
        Value { expr: Expr { kind, ty: self.sema.erase(ty), span }, ty }
    }

    fn constant(&self, constant: Constant, ty: Type<'a>, span: Span) -> Value<'a> {
        self.typed(ExprKind::Constant(constant), ty, span)
    }

    fn fail(&self, span: Span, message: impl Into<String>) -> Value<'a> {
        self.sema.error(span, message);
        Value::error(span)
    }

    fn name_of(&self, ty: Type<'a>) -> String {
        self.sema.type_name(self.solver.apply(ty))
    }

    /// Forgets what `check` declares.
    fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outside = self.scope;
        let result = check(self);
        self.scope = outside;
        result
    }

    /// Creates a variable that is in no scope yet.
    fn new_local(&self, name: Ident, ty: Type<'a>, is_final: bool) -> LocalId {
        let id = LocalId(self.sema.locals.len() as u32);
        self.sema.locals.push(Box::new(Local {
            name: name.name,
            ty: self.sema.erase(ty),
            is_final,
            class: self.class,
            span: name.span,
            generic: ty,
            constant: OnceCell::new(),
        }));
        id
    }

    /// Creates a variable that the source does not name.
    fn hidden_local(&self, ty: Type<'a>, span: Span) -> LocalId {
        self.new_local(Ident { name: Name::new("$hidden"), span }, ty, true)
    }

    fn declare(&mut self, name: Ident, ty: Type<'a>, is_final: bool) -> LocalId {
        self.reject_redeclaration(name);
        let local = self.new_local(name, ty, is_final);
        self.bring_into_scope(&[local]);
        local
    }

    fn bring_into_scope(&mut self, locals: &[LocalId]) {
        for &local in locals.iter().filter(|&&local| self.sema[local].name != "_") {
            self.scope = self.scope.with(self.sema, Binding::Local(self.sema[local].name, local));
        }
    }

    fn reject_redeclaration(&self, name: Ident) {
        let earlier = self.scope.in_this_method().find_map(|binding| match binding {
            Binding::Local(declared, local) if declared == name.name => Some(local),
            _ => None,
        });
        if let Some(earlier) = earlier {
            let error =
                Diagnostic::error(name.span, format!("the variable `{}` is already defined", name.name));
            self.sema.report(error.with_secondary(self.sema[earlier].span, "first defined here"));
        }
    }

    fn local_value(&self, local: LocalId, span: Span) -> Value<'a> {
        self.typed(ExprKind::Local(local), self.sema[local].generic, span)
    }

    fn this_value(&self, class: ClassId, span: Span) -> Value<'a> {
        self.typed(ExprKind::This(class), self.sema.this_type(class), span)
    }
}
