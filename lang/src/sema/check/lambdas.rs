//! Lambdas (JLS 15.27). A body is checked once, as soon as the parameter types are known.

use super::operands::{Context, Effort, Operand};
use super::shapes::Shape;
use super::statements::fill_results;
use super::{Checker, Frame, Returns, Value};
use crate::diagnostic::Diagnostic;
use crate::sema::GenericSignature;
use crate::sema::scope::Scope;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, LambdaBody, Modifier};
use crate::tree::{Block, Expr, ExprKind, Lambda, LocalId, Stmt, StmtKind};

pub(super) struct LambdaOperand<'a> {
    syntax: &'a ast::Lambda,
    pub span: Span,
    scope: Scope<'a>,
    call_depth: u32,
    shape: Shape,
    /// The parameter types, if they are written or there are none.
    written: Option<Vec<Type<'a>>>,
    body: Option<FunctionBody<'a>>,
    /// Inference has taken its results into account.
    is_advanced: bool,
}

/// The checked code of a lambda or method reference, with its results still open.
pub(super) struct FunctionBody<'a> {
    pub parameters: Vec<LocalId>,
    /// `None` if the body is the one expression in `results`.
    pub block: Option<Block>,
    pub results: Vec<Operand<'a>>,
    pub thrown: Vec<Type<'a>>,
}

impl<'a> LambdaOperand<'a> {
    /// `None` until the parameter types are known.
    pub fn results(&self) -> Option<&[Operand<'a>]> {
        self.body.as_ref().map(|body| &body.results[..])
    }
}

impl<'a> Checker<'a> {
    pub(super) fn lambda(&mut self, syntax: &'a ast::Lambda, span: Span) -> Operand<'a> {
        let written = syntax
            .parameters
            .iter()
            .map(|parameter| Some(self.sema.resolve_type(parameter.ty.as_ref()?, self.scope)));
        let written: Option<Vec<_>> = written.collect();
        let body = written.as_ref().map(|types| self.lambda_body(syntax, self.scope, types));
        Operand::Lambda(Box::new(LambdaOperand {
            syntax,
            span,
            scope: self.scope,
            shape: Shape::of(&syntax.body, &self.completion),
            call_depth: self.call_depth,
            written,
            body,
            is_advanced: false,
        }))
    }

    fn lambda_body(
        &mut self,
        syntax: &'a ast::Lambda,
        scope: Scope<'a>,
        types: &[Type<'a>],
    ) -> FunctionBody<'a> {
        let outer_scope = std::mem::replace(&mut self.scope, scope);
        let outer_frame = std::mem::replace(&mut self.frame, Frame::new(Returns::Collected(Vec::new())));
        let parameters = syntax.parameters.iter().zip(types).map(|(parameter, &ty)| {
            self.declare(parameter.name, self.solver.apply(ty), parameter.modifiers.has(Modifier::Final))
        });
        let parameters = parameters.collect();
        let (block, mut results) = match &syntax.body {
            LambdaBody::Expr(expr) => (None, vec![self.operand(expr)]),
            LambdaBody::Block(block) => (Some(self.block(block)), Vec::new()),
        };
        self.scope = outer_scope;
        let Frame { returns, mut thrown, .. } = std::mem::replace(&mut self.frame, outer_frame);
        if let Returns::Collected(returned) = returns {
            results.extend(returned);
        }
        for result in &results {
            if let Operand::Invocation(invocation) = result {
                thrown.extend(invocation.choice.signature.thrown);
            }
        }
        FunctionBody { parameters, block, results, thrown }
    }

    /// Written parameter types decide the wildcard arguments of the interface (JLS 18.5.3).
    fn ground_target(&self, lambda: &LambdaOperand<'a>, target: Type<'a>) -> Type<'a> {
        let sema = self.sema;
        let (Some(written @ [_, ..]), Type::Class(class, arguments @ [_, ..])) =
            (lambda.written.as_deref(), target)
        else {
            return target;
        };
        let Some((_, declared)) = sema.function_type(sema.this_type(class)) else { return target };
        let ground = arguments.iter().zip(sema[class].type_parameters).map(|(&argument, &var)| {
            let decided =
                declared.parameters.iter().zip(written).find(|&(&parameter, _)| parameter == Type::Var(var));
            decided
                .filter(|(_, ty)| argument.is_wildcard() && ty.is_reference())
                .map_or(argument, |(_, &ty)| ty)
        });
        Type::Class(class, sema.list(ground))
    }

    /// The signature that the lambda must have, or what is wrong with its parameters or its shape.
    fn match_lambda(
        &mut self,
        lambda: &LambdaOperand<'a>,
        target: Type<'a>,
    ) -> Result<GenericSignature<'a>, &'static str> {
        let ground = self.ground_target(lambda, target);
        let (_, function) = self.sema.function_type(ground).ok_or("that is not a functional interface")?;
        let mut written = lambda.written.iter().flatten().zip(function.parameters);
        if !function.type_parameters.is_empty() {
            Err("its method is generic")
        } else if function.parameters.len() != lambda.syntax.parameters.len() {
            Err("it has the wrong number of parameters")
        } else if !written.all(|(&written, &wanted)| self.solver.same(written, wanted))
            || !self.solver.subtype(ground, target)
        {
            Err("its parameters have the wrong types")
        } else if function.result == Type::Void && !lambda.shape.suits_void {
            Err("it has a result, but none is expected")
        } else if function.result != Type::Void && !lambda.shape.suits_value {
            Err("it must return a value")
        } else {
            Ok(function)
        }
    }

    /// Like [`Checker::match_lambda`], but reports the fault. The message calls the target `shown`.
    pub(super) fn lambda_function(
        &mut self,
        lambda: &LambdaOperand<'a>,
        target: Type<'a>,
        shown: Type<'a>,
    ) -> Option<GenericSignature<'a>> {
        let fault = match self.match_lambda(lambda, target) {
            Ok(function) => return Some(function),
            Err(_) if self.is_in_doubt(target) => return None,
            Err(fault) => fault,
        };
        let error = Diagnostic::error(
            lambda.span,
            format!("incompatible types: this lambda does not fit `{}`: {fault}", self.name_of(shown)),
        );
        self.sema.report(match self.sema.function_type(shown) {
            Some((method, function)) => {
                let (result, method) =
                    (self.name_of(function.result), self.sema.method_name_with(method, function.parameters));
                error.with_help(format!("the method to implement is `{result} {method}`"))
            }
            None => error,
        });
        None
    }

    pub(super) fn lambda_fits(&mut self, lambda: &LambdaOperand<'a>, target: Type<'a>) -> bool {
        let Ok(function) = self.match_lambda(lambda, target) else { return self.is_in_doubt(target) };
        let mut results = lambda.results().unwrap_or_default().iter();
        function.result == Type::Void
            || results.all(|result| self.fits(result, function.result, Context::Assignment))
    }

    pub(super) fn advance_lambda(
        &mut self,
        lambda: &mut LambdaOperand<'a>,
        target: Type<'a>,
        effort: Effort,
    ) -> bool {
        if matches!(self.solver.shallow(target), Type::Infer(_)) {
            return self.close(&[target], effort);
        }
        let Ok(function) = self.match_lambda(lambda, self.solver.apply(target)) else { return false };
        if lambda.body.is_none() && self.close(function.parameters, effort) {
            let outer_depth = std::mem::replace(&mut self.call_depth, lambda.call_depth);
            lambda.body = Some(self.lambda_body(lambda.syntax, lambda.scope, function.parameters));
            self.call_depth = outer_depth;
        }
        let Some(body) = &mut lambda.body else { return false };
        let has_results = function.result != Type::Void;
        if lambda.is_advanced {
            return has_results && self.advance_each(&mut body.results, |_| function.result, effort);
        }
        lambda.is_advanced = true;
        // A result that does not fit is reported when the lambda is finished.
        for result in body.results.iter().filter(|_| has_results) {
            self.attempt(|it| it.fits(result, function.result, Context::Assignment));
        }
        self.infer_thrown(&body.thrown, function.thrown);
        true
    }

    /// Makes an open variable in a `throws` clause cover the checked exceptions that the others do not.
    pub(super) fn infer_thrown(&mut self, thrown: &[Type<'a>], declared: &[Type<'a>]) {
        let sema = self.sema;
        let (open, closed): (Vec<Type<'a>>, Vec<Type<'a>>) =
            declared.iter().partition(|&&ty| self.solver.is_open(ty));
        let Some(&variable) = open.first() else { return };
        for &exception in thrown {
            let is_checked = !self.solver.is_open(exception)
                && sema
                    .erase(self.solver.apply(exception))
                    .class()
                    .is_some_and(|it| sema.is_checked_exception(it));
            if is_checked
                && !closed.iter().any(|&covering| self.solver.probe(|it| it.subtype(exception, covering)))
            {
                self.solver.attempt(|it| it.subtype(exception, variable));
            }
        }
    }

    pub(super) fn finish_lambda(&mut self, lambda: LambdaOperand<'a>, target: Type<'a>) -> Value<'a> {
        let Some(function) = self.lambda_function(&lambda, target, target) else {
            return Value::error(lambda.span);
        };
        let body =
            lambda.body.unwrap_or_else(|| self.lambda_body(lambda.syntax, lambda.scope, function.parameters));
        self.function_value(body, target, function, lambda.span, |_| {})
    }

    /// Converts the results and makes the node. `adjust` adds what only a method reference has.
    pub(super) fn function_value(
        &mut self,
        body: FunctionBody<'a>,
        target: Type<'a>,
        function: GenericSignature<'a>,
        span: Span,
        adjust: impl FnOnce(&mut Lambda),
    ) -> Value<'a> {
        let sema = self.sema;
        let Some((method, _)) = sema.function_type(target) else { return Value::error(span) };
        let thrown_outside = self.frame.thrown.len();
        let results = body.results.into_iter().map(|result| match function.result {
            Type::Void => self.standalone(result).expr,
            ty => self.finish(result, ty, sema.signature(method).result),
        });
        let mut results = results.collect::<Vec<Expr>>().into_iter();
        self.frame.thrown.truncate(thrown_outside);
        let block = match body.block {
            Some(mut block) => {
                fill_results(&mut block.statements, &mut results);
                block
            }
            None => {
                let as_statement = |expr: Expr| Stmt {
                    span: expr.span,
                    kind: if function.result == Type::Void {
                        StmtKind::Expr(expr)
                    } else {
                        StmtKind::Return(Some(expr))
                    },
                };
                Block { statements: results.map(as_statement).collect(), span }
            }
        };
        let mut interfaces: Vec<_> = sema
            .components(target)
            .into_iter()
            .filter_map(Type::class)
            .filter(|&it| sema[it].is_interface())
            .collect();
        interfaces.sort_by_key(|&interface| sema.functional_method(interface) != Some(method));
        let ty = Type::plain(interfaces[0]);
        let thrown = sema.erased_classes(function.thrown);
        let mut lambda = Lambda {
            interfaces,
            method,
            parameters: body.parameters,
            body: block,
            thrown,
            is_method_reference: false,
            receiver: None,
        };
        adjust(&mut lambda);
        Value { ty: target, ..self.typed(ExprKind::Lambda(Box::new(lambda)), ty, span) }
    }
}
