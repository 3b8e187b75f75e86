//! `throw` and `try`. Whether checked exceptions are handled is for flow analysis to say.

use super::{Checker, Value};
use crate::sema::Known;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Modifier, Name};
use crate::tree::{Catch, Expr, LocalId, Resource, StmtKind, Try};

impl<'a> Checker<'a> {
    pub(super) fn throw_statement(&mut self, exception: &'a ast::Expr) -> StmtKind {
        let value = self.value(exception);
        if !self.check_assignable(&value, self.sema.known_type(Known::Throwable)) {
            return StmtKind::Throw(Value::error(exception.span).expr);
        }
        self.frame.thrown.push(value.ty);
        StmtKind::Throw(self.receiver(value, self.sema.known(Known::Throwable)))
    }

    pub(super) fn try_statement(&mut self, syntax: &'a ast::Try) -> StmtKind {
        let thrown_before = std::mem::take(&mut self.frame.thrown);
        let (resources, body) = self.scoped(|it| {
            let resources = syntax.resources.iter().filter_map(|resource| it.resource(resource)).collect();
            (resources, it.block(&syntax.body))
        });
        let mut thrown_inside = std::mem::replace(&mut self.frame.thrown, thrown_before);
        let catches: Vec<_> = syntax.catches.iter().map(|catch| self.scoped(|it| it.catch(catch))).collect();
        let caught = || catches.iter().flat_map(|catch| &catch.classes);
        thrown_inside
            .retain(|&thrown| !caught().any(|&(class, _)| self.sema.as_super(thrown, class).is_some()));
        self.frame.thrown.extend(thrown_inside);
        let finally = syntax.finally.as_ref().map(|block| self.block(block));
        StmtKind::Try(Box::new(Try { resources, body, catches, finally }))
    }

    fn resource(&mut self, syntax: &'a ast::Resource) -> Option<Resource> {
        let (variable, value) = self.resource_variable(syntax)?;
        let (sema, ty) = (self.sema, self.sema[variable].generic);
        let closeable = sema.known(Known::AutoCloseable);
        if !self.check_assignable(&self.local_value(variable, sema[variable].span), Type::plain(closeable)) {
            return None;
        }
        // The variable's erased type must have the method, which that of a type variable need not.
        let site = if sema.as_super(sema.raw(ty), closeable).is_some() { ty } else { Type::plain(closeable) };
        let close = self
            .candidates(site, Name::new("close"), Some(0), None)
            .into_iter()
            .find(|it| sema[it.method].arity == 0)?;
        self.frame.thrown.extend(close.signature.thrown);
        let is_declared = matches!(syntax, ast::Resource::Declared(_));
        Some(Resource {
            variable,
            value,
            is_declared,
            close: close.method,
            thrown: sema.erased_classes(close.signature.thrown),
        })
    }

    fn resource_variable(&mut self, syntax: &'a ast::Resource) -> Option<(LocalId, Expr)> {
        match syntax {
            ast::Resource::Declared(variables) => {
                let (variable, value) = self.variable(variables.declarators.first()?, true);
                Some((variable, value?))
            }
            ast::Resource::Existing(expr) => {
                let value = self.value(expr);
                Some((self.hidden_local(value.ty, expr.span), self.settle(value)))
            }
        }
    }

    fn catch(&mut self, syntax: &'a ast::Catch) -> Catch {
        let sema = self.sema;
        let types: Vec<_> =
            syntax.types.iter().map(|written| (self.caught_type(written), written.span)).collect();
        self.reject_related_alternatives(&types);
        let ty = sema.least_upper_bound(&types.iter().map(|&(ty, _)| ty).collect::<Vec<_>>());
        let is_multi = types.len() > 1;

        let variable = self.declare(syntax.name, ty, is_multi || syntax.modifiers.has(Modifier::Final));
        let classes = types.iter().filter_map(|&(ty, span)| Some((ty.class()?, span))).collect();
        Catch { classes, variable, body: self.block(&syntax.body) }
    }

    fn caught_type(&self, written: &ast::Type) -> Type<'a> {
        match self.sema.resolve_type(written, self.scope) {
            Type::Var(var) => {
                self.sema.type_error(written.span, format!("cannot catch the type variable `{}`", var.name))
            }
            ty if self.sema.check_throwable(ty, written.span) => ty,
            _ => Type::Error,
        }
    }

    fn reject_related_alternatives(&self, types: &[(Type<'a>, Span)]) {
        for (index, &(ty, span)) in types.iter().enumerate() {
            let covers = |&(other, _): &(Type<'a>, Span)| {
                !ty.is_error() && !other.is_error() && self.sema.is_subtype(ty, other)
            };
            if let Some(&(other, _)) = types[..index].iter().chain(&types[index + 1..]).find(|it| covers(it))
            {
                let (ty, other) = (self.name_of(ty), self.name_of(other));
                return self
                    .sema
                    .error(span, format!("`{ty}` is already caught by the alternative `{other}`"));
            }
        }
    }
}
