//! Conversions (JLS 5): whether a value can be assigned, and the steps that do it.

use super::{Checker, Value, placeholder};
use crate::diagnostic::Diagnostic;
use crate::sema::display::primitive_name;
use crate::sema::fold;
use crate::sema::solver::{Boxing, widens};
use crate::sema::types::Type;
use crate::source::Span;
use crate::tree::{ClassId, Constant, Conversion, Erased, Expr, ExprKind, MethodId, Primitive};

impl<'a> Checker<'a> {
    /// Whether an earlier error may be why this type seems not to fit.
    pub(super) fn is_in_doubt(&self, ty: Type<'a>) -> bool {
        match self.sema.widen(ty) {
            Type::Class(class, _) => self.sema.is_incomplete(class),
            ty => ty.is_error(),
        }
    }

    /// Whether the value is an `int` constant that the narrower target can hold, as in `byte b = 1`.
    pub(super) fn narrows_implicitly(&self, value: &Value<'a>, target: Type<'a>) -> bool {
        let Some(constant @ Constant::Int(_)) = value.expr.constant() else { return false };
        let narrow =
            self.sema.unboxed(target).filter(|&it| it != Primitive::Int && widens(it, Primitive::Int));
        narrow.is_some_and(|narrow| fold::convert(constant, narrow).as_ref() == Some(constant))
    }

    /// Reports an error if the value cannot be assigned to the target.
    pub(super) fn check_assignable(&mut self, value: &Value<'a>, target: Type<'a>) -> bool {
        let fits = self.solver.compatible(value.ty, target, Boxing::Allowed)
            || self.narrows_implicitly(value, target);
        if !fits {
            self.report_mismatch(value.span(), value.ty, target);
        }
        fits
    }

    pub(super) fn report_mismatch(&self, span: Span, found: Type<'a>, target: Type<'a>) {
        if let Some(error) = self.sema.lacking_supertype(span, found, target) {
            return self.sema.report(error);
        }
        let (from, to) = (self.name_of(found), self.name_of(target));
        let is_narrowing = found.arguments().is_empty() && self.sema.is_subtype(self.sema.raw(target), found);
        let cast_helps = self.sema.is_castable(found, target) && (is_narrowing || !target.is_reference());
        let error = match (found, target) {
            (Type::Void, _) => Diagnostic::error(
                span,
                format!("incompatible types: `{to}` is needed, but this method returns nothing"),
            ),
            (Type::Primitive(_), Type::Primitive(_)) if cast_helps => Diagnostic::error(
                span,
                format!("incompatible types: possible lossy conversion from `{from}` to `{to}`"),
            ),
            _ => {
                Diagnostic::error(span, format!("incompatible types: `{from}` cannot be converted to `{to}`"))
            }
        };
        self.sema.report(if cast_helps {
            error.with_help(format!("if that is intended, write a cast: `({to})`"))
        } else {
            error
        });
    }

    /// Converts a value that is known to be assignable or castable to the target.
    pub(super) fn convert(&self, value: Value<'a>, target: Type<'a>) -> Expr {
        self.convert_for(value, target, self.sema.erase(target))
    }

    /// Like [`Checker::convert`], for a variable of a generic class or method, whose erased type is `stored`.
    pub(super) fn convert_for(&self, value: Value<'a>, target: Type<'a>, stored: Erased) -> Expr {
        if value.ty.is_error() || target.is_error() {
            return placeholder(value.span());
        }
        let steps = self.conversions(value.ty, value.expr.ty, target, stored);
        steps.into_iter().fold(value.expr, |expr, step| self.converted(expr, step))
    }

    /// Gives the expression the erasure of its generic type.
    pub(super) fn settle(&self, value: Value<'a>) -> Expr {
        let ty = value.ty;
        self.convert(value, ty)
    }

    /// Makes sure that the erased type has the members of `owner`.
    pub(super) fn receiver(&self, value: Value<'a>, owner: ClassId) -> Expr {
        let (owner, erased) = (Erased::Class(owner), self.sema.erase(value.ty));
        if self.sema.is_erased_subtype(value.expr.ty, owner) {
            return value.expr;
        }
        let is_exact = erased != Erased::Null && self.sema.is_erased_subtype(erased, owner);
        self.converted(value.expr, Conversion::Cast(if is_exact { erased } else { owner }))
    }

    /// The steps from a value of type `from`, erased to `held`, to one of type `to`, erased to `stored`.
    pub(super) fn conversions(
        &self,
        from: Type<'a>,
        held: Erased,
        to: Type<'a>,
        stored: Erased,
    ) -> Vec<Conversion> {
        let sema = self.sema;
        let numeric = |from, to| (from != to).then_some(Conversion::Numeric { from, to });
        let cast = |held, needed| (!sema.is_erased_subtype(held, needed)).then_some(Conversion::Cast(needed));
        let steps = match (from.primitive(), to.primitive()) {
            (Some(from), Some(to)) => [numeric(from, to), None, None],
            (Some(from), None) => {
                let boxed = sema.unboxed(to).unwrap_or(from);
                [
                    numeric(from, boxed),
                    self.boxing_method(boxed).map(Conversion::Box),
                    cast(sema.erase(sema.box_of(boxed)), stored),
                ]
            }
            (None, Some(to)) => {
                let boxed = sema.unboxed(from).unwrap_or(to);
                [
                    cast(held, sema.erase(sema.box_of(boxed))),
                    self.unboxing_method(boxed).map(Conversion::Unbox),
                    numeric(boxed, to),
                ]
            }
            (None, None) => [cast(held, stored), None, None],
        };
        steps.into_iter().flatten().collect()
    }

    fn boxing_method(&self, primitive: Primitive) -> Option<MethodId> {
        self.method_of_box(primitive, "valueOf", &[Erased::Primitive(primitive)])
    }

    fn unboxing_method(&self, primitive: Primitive) -> Option<MethodId> {
        self.method_of_box(primitive, &format!("{}Value", primitive_name(primitive)), &[])
    }

    fn method_of_box(&self, primitive: Primitive, name: &str, parameters: &[Erased]) -> Option<MethodId> {
        let class = self.sema.box_of(primitive).class()?;
        let method = self.sema.find_method(class, name, parameters);
        if method.is_none() {
            self.sema.report(Diagnostic::unplaced(format!(
                "the class library has no `{}.{name}`",
                self.sema[class].name
            )));
        }
        method
    }

    fn converted(&self, expr: Expr, step: Conversion) -> Expr {
        let span = expr.span;
        let (ty, folded) = match step {
            Conversion::Numeric { to, .. } => {
                (Erased::Primitive(to), expr.constant().and_then(|it| fold::convert(it, to)))
            }
            Conversion::Box(method) | Conversion::Unbox(method) => (self.sema.signature(method).result, None),
            Conversion::Cast(ty) => (ty, None),
        };
        Expr {
            kind: folded.map_or_else(|| ExprKind::Convert(step, Box::new(expr)), ExprKind::Constant),
            ty,
            span,
        }
    }
}
