//! Resolving types as they are written.

use super::classes::Search;
use super::scope::{Binding, Reach, Scope};
use super::types::Type;
use super::{Nesting, Sema};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{self, Ident, Name, TypeKind, TypeSegment, WildcardBound};
use crate::tree::ClassId;

const MOST_DIMENSIONS: usize = 255;

impl<'a> Sema<'a> {
    /// A diamond gives the raw type.
    pub(super) fn resolve_type(&'a self, written: &ast::Type, scope: Scope<'a>) -> Type<'a> {
        match &written.kind {
            TypeKind::Primitive(primitive) => Type::Primitive(*primitive),
            TypeKind::Void => Type::Void,
            TypeKind::Var => self.type_error(written.span, "`var` is not allowed here"),
            TypeKind::Named(segments) => self.resolve_named(segments, written.span, scope),
            TypeKind::Array(element) => self.resolve_array(element, written.span, scope),
            TypeKind::Wildcard(WildcardBound::None) => Type::Unbounded,
            TypeKind::Wildcard(WildcardBound::Extends(bound)) => {
                self.extending(self.resolve_reference_type(bound, scope))
            }
            TypeKind::Wildcard(WildcardBound::Super(bound)) => {
                self.above(self.resolve_reference_type(bound, scope))
            }
        }
    }

    fn resolve_array(&'a self, element: &ast::Type, span: Span, scope: Scope<'a>) -> Type<'a> {
        let inner_types = std::iter::successors(Some(element), |ty| match &ty.kind {
            TypeKind::Array(inner) => Some(inner),
            _ => None,
        });
        if inner_types.count() > MOST_DIMENSIONS {
            return self.type_error(span, format!("an array type has at most {MOST_DIMENSIONS} dimensions"));
        }
        match self.resolve_type(element, scope) {
            Type::Void => self.type_error(span, "there are no arrays of `void`"),
            element => self.array_of(element),
        }
    }

    pub(super) fn resolve_reference_type(&'a self, written: &ast::Type, scope: Scope<'a>) -> Type<'a> {
        let ty = self.resolve_type(written, scope);
        if ty.is_reference() {
            return ty;
        }
        let error = Diagnostic::error(
            written.span,
            format!("a reference type is required here, not `{}`", self.type_name(ty)),
        );
        self.report(match ty {
            Type::Primitive(primitive) => {
                error.with_help(format!("use `{}`", self.type_name(self.box_of(primitive))))
            }
            _ => error,
        });
        Type::Error
    }

    pub(super) fn type_error(&self, span: Span, message: impl Into<String>) -> Type<'a> {
        self.error(span, message);
        Type::Error
    }

    fn resolve_named(&'a self, segments: &[TypeSegment], span: Span, scope: Scope<'a>) -> Type<'a> {
        let Some((mut ty, mut index)) = self.leading_type(segments, scope) else {
            let path: Vec<_> = segments.iter().map(|segment| segment.name).collect();
            self.report_missing_class(&path, scope);
            return Type::Error;
        };
        loop {
            ty = self.apply_arguments(ty, &segments[index], span, scope);
            index += 1;
            let Some(segment) = segments.get(index) else { return ty };
            ty = self.member_type(ty, segment.name, scope).unwrap_or_else(|| {
                self.report_missing_member_class(ty, segment.name);
                Type::Error
            });
        }
    }

    /// The first segment that names a type rather than a package, and its index.
    fn leading_type(&'a self, segments: &[TypeSegment], scope: Scope<'a>) -> Option<(Type<'a>, usize)> {
        let (first, rest) = segments.split_first()?;
        if let Some(ty) = self.simple_type(first.name, scope) {
            return Some((ty, 0));
        }
        let mut package = first.name.name;
        for (index, segment) in (1..).zip(rest) {
            if let Some(ty) = self.type_in_package(package, segment.name, scope) {
                return Some((ty, index));
            }
            package = Name::new(&format!("{package}.{}", segment.name.name));
        }
        None
    }

    pub(super) fn type_in_package(
        &'a self,
        package: Name,
        name: Ident,
        scope: Scope<'a>,
    ) -> Option<Type<'a>> {
        match self.class_in_package(package, name.name, scope.unit) {
            Search::Found(class) => Some(self.accessible_type(class, name, scope)),
            Search::Failed => Some(Type::Error),
            Search::Missing => None,
        }
    }

    fn accessible_type(&'a self, class: ClassId, name: Ident, scope: Scope<'a>) -> Type<'a> {
        if !self.is_class_accessible(class, scope) {
            self.report_inaccessible(
                name.span,
                &name.name,
                self[class].flags,
                self[class].enclosing.unwrap_or(class),
            );
        }
        Type::plain(class)
    }

    /// The type that a simple name stands for. An inner class has the type arguments of its outer
    /// class only, until [`Sema::apply_arguments`] completes them.
    pub(super) fn simple_type(&'a self, name: Ident, scope: Scope<'a>) -> Option<Type<'a>> {
        for (binding, reach) in scope.bindings() {
            match binding {
                Binding::TypeVars(vars) => match vars.iter().find(|var| var.name == name.name) {
                    Some(_) if reach == Reach::StaticContext => {
                        return Some(self.type_error(
                            name.span,
                            format!("the type variable `{}` cannot be used in a static context", name.name),
                        ));
                    }
                    Some(var) => return Some(Type::Var(var)),
                    None => {}
                },
                Binding::LocalClass(local, class) if local == name.name => return Some(Type::plain(class)),
                Binding::Members(outer) => match self.inherited_class(outer, name.name) {
                    Some(class) if self.class_gives_way(class, scope, name) => {}
                    Some(class) if reach == Reach::StaticContext => return Some(Type::plain(class)),
                    Some(class) => return Some(self.inside(self.this_type(outer), class)),
                    None => {}
                },
                _ => {}
            }
        }
        match self.class_visible_in(scope.unit, name) {
            Search::Found(class) => Some(Type::plain(class)),
            Search::Failed => Some(Type::Error),
            Search::Missing => None,
        }
    }

    /// The member class `outer.name`, with the type arguments of the outer class only.
    pub(super) fn member_type(&'a self, outer: Type<'a>, name: Ident, scope: Scope<'a>) -> Option<Type<'a>> {
        if outer.is_error() {
            return Some(Type::Error);
        }
        let class = self.inherited_class(self.widen(outer).class()?, name.name)?;
        self.accessible_type(class, name, scope);
        Some(self.inside(outer, class))
    }

    fn inside(&'a self, outer: Type<'a>, member: ClassId) -> Type<'a> {
        let class = &self[member];
        let owner = class
            .outer_instance
            .filter(|&owner| class.nesting == Nesting::Member && !self[owner].type_parameters.is_empty());
        Type::Class(member, owner.and_then(|owner| self.as_super(outer, owner)).map_or(&[], Type::arguments))
    }

    /// Completes a class that is named without type arguments. It is raw if it declares type variables.
    pub(super) fn without_arguments(&'a self, ty: Type<'a>) -> Type<'a> {
        match ty {
            Type::Class(class, outer) if outer.len() != self[class].type_parameters.len() => {
                Type::plain(class)
            }
            _ => ty,
        }
    }

    pub(super) fn apply_arguments(
        &'a self,
        ty: Type<'a>,
        segment: &TypeSegment,
        span: Span,
        scope: Scope<'a>,
    ) -> Type<'a> {
        let Some(written @ [_, ..]) = segment.arguments.as_deref() else { return self.without_arguments(ty) };
        let own: Vec<_> =
            written.iter().map(|argument| self.resolve_reference_type(argument, scope)).collect();
        let (name, ty) = (segment.name.name, self.form_with_arity(ty, own.len()));
        let expected = ty.class().map_or(0, |class| self[class].own_type_parameters().len());
        match ty {
            Type::Error => Type::Error,
            Type::Class(class, outer) if own.len() == expected => {
                let outer_count = self[class].type_parameters.len() - expected;
                let outer =
                    (0..outer_count).map(|index| outer.get(index).copied().unwrap_or(Type::Unbounded));
                let ty = Type::Class(class, self.list(outer.chain(own).collect::<Vec<_>>()));
                if !scope.unit.is_library {
                    self.written_types.borrow_mut().push((ty, span));
                }
                ty
            }
            _ if expected == 0 => self.type_error(span, format!("`{name}` takes no type arguments")),
            _ => self.type_error(span, format!("wrong number of type arguments: `{name}` takes {expected}")),
        }
    }
}
