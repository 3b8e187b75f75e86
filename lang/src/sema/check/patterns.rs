//! Patterns (JLS 14.30). Checking one brings its variables into scope.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, ClassKind, PatternKind, TypeKind};
use crate::tree::{ClassId, Erased, MethodId, Pattern};

impl<'a> Checker<'a> {
    /// The whole pattern of an `instanceof` or a `case`, which `null` never matches. If it does not suit
    /// a value of type `from`, the error is at `blame`.
    pub(super) fn tested_pattern(
        &mut self,
        syntax: &'a ast::Pattern,
        from: Type<'a>,
        blame: Span,
    ) -> Pattern {
        let (PatternKind::Type { ty, .. } | PatternKind::Record { ty, .. }) = &syntax.kind;
        let from = match ty.kind {
            TypeKind::Var => self.sema.type_error(ty.span, "`var` is allowed only inside a record pattern"),
            TypeKind::Primitive(primitive) => self.reject_conversion(from, Type::Primitive(primitive), blame),
            _ if !from.is_reference() => self
                .sema
                .type_error(blame, format!("`instanceof` needs an object, not `{}`", self.name_of(from))),
            _ => from,
        };
        Pattern { is_unconditional: false, ..self.pattern(syntax, from, blame) }
    }

    fn pattern(&mut self, syntax: &'a ast::Pattern, from: Type<'a>, blame: Span) -> Pattern {
        let (sema, span) = (self.sema, syntax.span);
        match &syntax.kind {
            PatternKind::Type { ty, name, is_final } => {
                let ty = match ty.kind {
                    TypeKind::Var => sema.project_upward(from),
                    _ => self.applicable(from, sema.resolve_type(ty, self.scope), blame),
                };
                Pattern {
                    ty: sema.erase(ty),
                    is_unconditional: sema.is_always_instance(from, sema.erase(ty)),
                    variable: (!name.is_unnamed()).then(|| self.declare(*name, ty, *is_final)),
                    components: None,
                    span,
                }
            }
            PatternKind::Record { ty, components } => {
                let record = self.record_type(ty, from, blame);
                let components = Some(self.components(record, components, span));
                Pattern { ty: sema.erase(record), is_unconditional: false, variable: None, components, span }
            }
        }
    }

    /// Whether all its types are known, and its record patterns have as many components as they should.
    pub(super) fn is_sound(&self, pattern: &Pattern) -> bool {
        let fits = |components: &Vec<(MethodId, Pattern)>| {
            components.len() == self.sema.record_components(self.sema.unerase(pattern.ty)).len()
                && components.iter().all(|(_, component)| self.is_sound(component))
        };
        pattern.ty != Erased::Null && pattern.components.as_ref().is_none_or(fits)
    }

    /// With its type arguments inferred, if they are not written.
    fn record_type(&self, written: &ast::Type, from: Type<'a>, blame: Span) -> Type<'a> {
        let sema = self.sema;
        match sema.resolve_type(written, self.scope) {
            Type::Error => Type::Error,
            ty @ Type::Class(class, _) if sema[class].kind == ClassKind::Record => {
                self.applicable(from, ty, blame);
                if sema.is_raw(ty) { sema.narrowed_to(class, from).unwrap_or(ty) } else { ty }
            }
            ty => {
                let name = self.name_of(ty);
                let error = Diagnostic::error(
                    written.span,
                    format!("`{name}` is not a record, so it has no components to match"),
                );
                sema.report(error.with_help(format!("match its type instead, as in `{name} it`")));
                Type::Error
            }
        }
    }

    fn components(
        &mut self,
        record: Type<'a>,
        written: &'a [ast::Pattern],
        span: Span,
    ) -> Vec<(MethodId, Pattern)> {
        let declared = self.sema.record_components(record);
        if let Some(class) = record.class().filter(|_| declared.len() != written.len()) {
            self.report_component_count(class, written.len(), span);
        }
        let fits = declared.len() == written.len();
        let mut components = Vec::new();
        for (index, syntax) in written.iter().enumerate() {
            let component = declared.get(index).filter(|_| fits);
            let pattern = self.pattern(syntax, component.map_or(Type::Error, |it| it.1), syntax.span);
            // Even a faulty pattern keeps its variables, so that their uses are not errors too.
            components.push((component.map_or(MethodId(0), |it| it.0), pattern));
        }
        components
    }

    fn report_component_count(&self, record: ClassId, written: usize, span: Span) {
        let sema = self.sema;
        let declared = sema[record].declaration.map_or(&[][..], |it| &it.record_components);
        let names: Vec<_> = declared.iter().map(|component| component.name.name.as_str()).collect();
        let message = format!(
            "wrong number of components: `{}({})` has {}, but this pattern has {written}",
            sema[record].name,
            names.join(", "),
            names.len()
        );
        let help =
            (written < names.len()).then(|| "write `_` for a component that you do not need".to_owned());
        sema.report(Diagnostic { help, ..Diagnostic::error(span, message) });
    }

    /// Gives `to`, after reporting if a value of type `from` cannot be tested for it.
    fn applicable(&self, from: Type<'a>, to: Type<'a>, span: Span) -> Type<'a> {
        let sema = self.sema;
        if from == to || from.is_error() || to.is_error() {
            return to;
        }
        let implies_arguments = !sema.widen(from).arguments().is_empty()
            || matches!(from, Type::Array(_))
            || sema.is_subtype(from, to);
        if !from.is_reference() || !to.is_reference() || !sema.is_castable(from, to) {
            self.reject_conversion(from, to, span);
        } else if !sema.is_reifiable(to) && !implies_arguments {
            let name = self.name_of(to);
            sema.error(
                span,
                format!("cannot test for `{name}`, since type arguments do not exist at run time"),
            );
        }
        to
    }

    /// For types that share no value, or that only a conversion to or from a primitive type connects.
    fn reject_conversion(&self, from: Type<'a>, to: Type<'a>, span: Span) -> Type<'a> {
        let message =
            format!("incompatible types: `{}` can never be `{}`", self.name_of(from), self.name_of(to));
        match from {
            Type::Error => {}
            _ if self.sema.is_castable(from, to) => self.reject_primitive_pattern(span),
            _ => self.sema.error(span, message),
        }
        Type::Error
    }

    pub(super) fn reject_primitive_pattern(&self, span: Span) {
        let error = Diagnostic::unsupported(span, "primitive types in patterns (a preview in Java 25)");
        self.sema
            .report(error.with_help("only a record's component can be matched by its own primitive type"));
    }
}
