//! Poly expressions (JLS 15.2): those whose type depends on where they stand.
//!
//! An operand goes through up to three steps. Overload resolution asks whether it [fits](Checker::fits)
//! a parameter, any number of times. Inference then [advances](Checker::advance) its lambdas as their
//! parameter types become known. Last it is [finished](Checker::finish) for a type without open variables.

use super::invocations::Invocation;
use super::lambdas::LambdaOperand;
use super::method_references::Reference;
use super::statements::fill_results;
use super::{Checker, Value, placeholder};
use crate::sema::solver::Boxing;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast;
use crate::tree::{Constant, Erased, Expr, ExprKind, Switch};

pub(super) const NO_VALUE: &str = "this method returns nothing, but a value is needed here";

pub(super) enum Operand<'a> {
    /// An expression that has a type of its own.
    Done(Value<'a>),
    /// A call or `new` whose type arguments its target may still decide.
    Invocation(Box<Invocation<'a>>),
    Lambda(Box<LambdaOperand<'a>>),
    Reference(Box<Reference<'a>>),
    Branches(Box<Branches<'a>>),
}

/// A conditional or switch expression. Each result is converted to the target by itself.
pub(super) struct Branches<'a> {
    pub selection: Selection,
    pub results: Vec<Operand<'a>>,
    pub span: Span,
}

pub(super) enum Selection {
    Condition(Expr),
    Switch(Switch),
}

/// The conversions that a context allows (JLS 5.2, 5.3).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Context {
    StrictInvocation,
    LooseInvocation,
    Assignment,
}

/// How far inference may go to learn the parameter types of a lambda.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// Use them only if they are known already.
    None,
    /// Resolve them from the bounds that other arguments have added.
    Informed,
    /// Resolve them even if only their declared bounds are known.
    Guess,
}

impl<'a> From<Value<'a>> for Operand<'a> {
    fn from(value: Value<'a>) -> Operand<'a> {
        Operand::Done(value)
    }
}

impl Operand<'_> {
    pub fn span(&self) -> Span {
        match self {
            Operand::Done(value) => value.span(),
            Operand::Invocation(invocation) => invocation.span,
            Operand::Lambda(lambda) => lambda.span,
            Operand::Reference(reference) => reference.span,
            Operand::Branches(branches) => branches.span,
        }
    }

    pub fn is_error(&self) -> bool {
        matches!(self, Operand::Done(Value { ty: Type::Error, .. }))
    }

    pub fn is_function(&self) -> bool {
        matches!(self, Operand::Lambda(_) | Operand::Reference(_))
    }
}

impl<'a> Checker<'a> {
    /// Checks an expression that must have a value, in a context that expects no particular type.
    pub(super) fn value(&mut self, expr: &'a ast::Expr) -> Value<'a> {
        let operand = self.operand(expr);
        self.standalone_value(operand)
    }

    fn standalone_value(&mut self, operand: Operand<'a>) -> Value<'a> {
        let value = self.standalone(operand);
        if value.ty == Type::Void { self.fail(value.span(), NO_VALUE) } else { value }
    }

    /// Checks an expression whose value, if it has one, is dropped.
    pub(super) fn effect(&mut self, expr: &'a ast::Expr) -> Expr {
        let operand = self.operand(expr);
        self.standalone(operand).expr
    }

    /// Checks an expression that is assigned to a variable of this type.
    pub(super) fn assigned(&mut self, expr: &'a ast::Expr, target: Type<'a>) -> Expr {
        let operand = self.operand(expr);
        self.finish(operand, target, self.sema.erase(target))
    }

    /// Whether the operand may be compatible with the target, and if so under which bounds. What
    /// depends on parameter types that are still open is taken on trust.
    pub(super) fn fits(&mut self, operand: &Operand<'a>, target: Type<'a>, context: Context) -> bool {
        let boxing = if context == Context::StrictInvocation { Boxing::Forbidden } else { Boxing::Allowed };
        let target = self.solver.apply(target);
        match operand {
            _ if target.is_error() => true,
            Operand::Done(value)
                if context == Context::Assignment && self.narrows_implicitly(value, target) =>
            {
                true
            }
            Operand::Done(value) => self.solver.compatible(value.ty, target, boxing),
            Operand::Invocation(invocation) => self.solver.compatible(invocation.result(), target, boxing),
            Operand::Lambda(_) | Operand::Reference(_) if matches!(target, Type::Infer(_)) => true,
            Operand::Lambda(lambda) => self.lambda_fits(lambda, target),
            Operand::Reference(reference) => self.reference_fits(reference, target),
            Operand::Branches(branches) => {
                branches.results.iter().all(|result| self.fits(result, target, context))
            }
        }
    }

    /// Keeps the bounds that `test` adds only if it succeeds.
    pub(super) fn attempt(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let snapshot = self.solver.snapshot();
        let holds = test(self);
        if !holds {
            self.solver.roll_back(snapshot);
        }
        holds
    }

    /// Keeps none of the bounds that `test` adds.
    pub(super) fn probe<T>(&mut self, test: impl FnOnce(&mut Self) -> T) -> T {
        let snapshot = self.solver.snapshot();
        let result = test(self);
        self.solver.roll_back(snapshot);
        result
    }

    /// Adds the bounds from lambdas and method references in the operand. Returns whether it checked any.
    pub(super) fn advance(&mut self, operand: &mut Operand<'a>, target: Type<'a>, effort: Effort) -> bool {
        match operand {
            Operand::Done(_) => false,
            Operand::Invocation(invocation) => {
                self.advance_arguments(&invocation.choice, &mut invocation.arguments, effort)
            }
            Operand::Lambda(lambda) => self.advance_lambda(lambda, target, effort),
            Operand::Reference(reference) => self.advance_reference(reference, target, effort),
            Operand::Branches(branches) => self.advance_each(&mut branches.results, |_| target, effort),
        }
    }

    /// Stops after the first lambda that needed variables resolved: its result may decide those of the next.
    pub(super) fn advance_each(
        &mut self,
        operands: &mut [Operand<'a>],
        target: impl Fn(usize) -> Type<'a>,
        effort: Effort,
    ) -> bool {
        let mut has_advanced = false;
        for (index, operand) in operands.iter_mut().enumerate() {
            has_advanced |= self.advance(operand, target(index), effort);
            if has_advanced && effort != Effort::None {
                break;
            }
        }
        has_advanced
    }

    /// Resolves the variables in these types, if the effort allows it.
    pub(super) fn close(&mut self, types: &[Type<'a>], effort: Effort) -> bool {
        let may_close = match effort {
            Effort::None => return !types.iter().any(|&ty| self.solver.is_open(ty)),
            Effort::Informed => types.iter().all(|&ty| self.solver.is_informed(ty)),
            Effort::Guess => true,
        };
        if may_close {
            for &ty in types {
                self.solver.resolve(ty);
            }
        }
        may_close
    }

    /// Converts the operand to the target as an assignment does, for a variable whose erased type is `stored`.
    pub(super) fn finish(&mut self, operand: Operand<'a>, target: Type<'a>, stored: Erased) -> Expr {
        let (value, is_known_to_fit) = match operand {
            _ if target.is_error() => return placeholder(operand.span()),
            Operand::Done(value) => (value, false),
            Operand::Invocation(invocation) => {
                let fits =
                    self.solver.attempt(|it| it.compatible(invocation.result(), target, Boxing::Allowed));
                (self.complete(*invocation), fits)
            }
            Operand::Lambda(lambda) => (self.finish_lambda(*lambda, target), true),
            Operand::Reference(reference) => (self.finish_reference(*reference, target), true),
            Operand::Branches(branches) => {
                let results =
                    branches.results.into_iter().map(|result| self.finish(result, target, stored)).collect();
                return join(branches.selection, results, stored, branches.span);
            }
        };
        if is_known_to_fit || self.check_assignable(&value, target) {
            self.convert_for(value, target, stored)
        } else {
            placeholder(value.span())
        }
    }

    /// Finishes an operand that has no target.
    pub(super) fn standalone(&mut self, operand: Operand<'a>) -> Value<'a> {
        match operand {
            Operand::Done(value) => value,
            Operand::Invocation(invocation) => self.complete(*invocation),
            Operand::Lambda(lambda) => self.fail(lambda.span, "a lambda is not expected here"),
            Operand::Reference(reference) => {
                self.fail(reference.span, "a method reference is not expected here")
            }
            Operand::Branches(branches) => {
                let values: Vec<_> =
                    branches.results.into_iter().map(|result| self.standalone_value(result)).collect();
                let ty = self.common_type(&values);
                let results = values.into_iter().map(|value| self.convert(value, ty)).collect();
                Value {
                    expr: join(branches.selection, results, self.sema.erase(ty), branches.span),
                    ty: self.sema.capture(ty),
                }
            }
        }
    }
}

fn join(selection: Selection, results: Vec<Expr>, ty: Erased, span: Span) -> Expr {
    let mut results = results.into_iter();
    let kind = match selection {
        Selection::Switch(mut switch) => {
            switch.cases.iter_mut().for_each(|case| fill_results(&mut case.body, &mut results));
            ExprKind::Switch(Box::new(switch))
        }
        Selection::Condition(condition) => {
            let [then, otherwise] = [(); 2].map(|()| results.next().unwrap_or(placeholder(span)));
            if let (Some(&Constant::Boolean(holds)), Some(_), Some(_)) =
                (condition.constant(), then.constant(), otherwise.constant())
            {
                return Expr { span, ..if holds { then } else { otherwise } };
            }
            ExprKind::Conditional {
                condition: Box::new(condition),
                then: Box::new(then),
                otherwise: Box::new(otherwise),
            }
        }
    };
    Expr { kind, ty, span }
}
