//! Types with their type arguments, and the operations on them that need no inference.

use std::cell::Cell;

use super::scope::Scope;
use super::{Known, Sema};
use crate::syntax::ast::{self, Name};
use crate::tree::{ClassId, Erased, Primitive};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type<'a> {
    /// The type of code with a reported error. It fits everywhere, so that errors do not cascade.
    Error,
    Void,
    Null,
    Primitive(Primitive),
    /// With one argument for each of the class's `type_parameters`, or none if the type is raw.
    Class(ClassId, &'a [Type<'a>]),
    Array(&'a Type<'a>),
    Var(&'a TypeVar<'a>),
    /// A class, if there is one, comes first.
    Intersection(&'a [Type<'a>]),
    /// `?`. Like the next two it occurs only as a type argument.
    Unbounded,
    Extends(&'a Type<'a>),
    Super(&'a Type<'a>),
    /// An inference variable of the current [`Solver`](super::solver::Solver).
    Infer(u32),
}

/// A declared type variable, or the capture of a wildcard.
pub(super) struct TypeVar<'a> {
    pub name: Name,
    /// The wildcard that it captures.
    pub captures: Option<Type<'a>>,
    /// Read it with [`Sema::upper_bound`].
    upper: Cell<Option<Type<'a>>>,
    written_bounds: Cell<Option<(&'a [ast::Type], Scope<'a>)>>,
}

impl PartialEq for TypeVar<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl<'a> TypeVar<'a> {
    pub fn set_upper_bound(&self, bound: Type<'a>) {
        self.upper.set(Some(bound));
    }

    pub fn lower_bound(&self) -> Option<Type<'a>> {
        if let Some(Type::Super(bound)) = self.captures { Some(*bound) } else { None }
    }
}

impl<'a> Type<'a> {
    pub const BOOLEAN: Type<'a> = Type::Primitive(Primitive::Boolean);
    pub const INT: Type<'a> = Type::Primitive(Primitive::Int);

    /// A raw or non-generic class.
    pub fn plain(class: ClassId) -> Type<'a> {
        Type::Class(class, &[])
    }

    pub fn class(self) -> Option<ClassId> {
        if let Type::Class(class, _) = self { Some(class) } else { None }
    }

    pub fn primitive(self) -> Option<Primitive> {
        if let Type::Primitive(primitive) = self { Some(primitive) } else { None }
    }

    pub fn arguments(self) -> &'a [Type<'a>] {
        if let Type::Class(_, arguments) = self { arguments } else { &[] }
    }

    pub fn is_error(self) -> bool {
        matches!(self, Type::Error)
    }

    pub fn is_reference(self) -> bool {
        !matches!(self, Type::Void | Type::Primitive(_))
    }

    pub fn is_wildcard(self) -> bool {
        matches!(self, Type::Unbounded | Type::Extends(_) | Type::Super(_))
    }

    /// Whether the test holds for this type or any part of it. Bounds of variables are no parts.
    pub fn mentions(self, test: &mut impl FnMut(Type<'a>) -> bool) -> bool {
        test(self)
            || match self {
                Type::Class(_, parts) | Type::Intersection(parts) => {
                    parts.iter().any(|part| part.mentions(test))
                }
                Type::Array(part) | Type::Extends(part) | Type::Super(part) => part.mentions(test),
                _ => false,
            }
    }

    pub fn mentions_any(self, vars: &[&'a TypeVar<'a>]) -> bool {
        self.mentions(&mut |part| matches!(part, Type::Var(var) if vars.contains(&var)))
    }
}

impl<'a> Sema<'a> {
    pub(super) fn known_type(&'a self, known: Known) -> Type<'a> {
        Type::plain(self.known(known))
    }

    pub(super) fn object(&'a self) -> Type<'a> {
        self.known_type(Known::Object)
    }

    pub(super) fn list(
        &'a self,
        types: impl IntoIterator<Item = Type<'a>, IntoIter: ExactSizeIterator>,
    ) -> &'a [Type<'a>] {
        self.arena.alloc_slice_fill_iter(types)
    }

    pub(super) fn array_of(&'a self, element: Type<'a>) -> Type<'a> {
        if element.is_error() { Type::Error } else { Type::Array(self.arena.alloc(element)) }
    }

    /// `? extends bound`
    pub(super) fn extending(&'a self, bound: Type<'a>) -> Type<'a> {
        match bound {
            Type::Extends(_) | Type::Unbounded => bound,
            Type::Super(_) => Type::Unbounded,
            _ if bound == self.object() => Type::Unbounded,
            _ => Type::Extends(self.arena.alloc(bound)),
        }
    }

    /// `? super bound`
    pub(super) fn above(&'a self, bound: Type<'a>) -> Type<'a> {
        match bound {
            Type::Super(_) | Type::Unbounded => bound,
            Type::Extends(_) => Type::Unbounded,
            _ => Type::Super(self.arena.alloc(bound)),
        }
    }

    pub(super) fn intersection(&'a self, parts: &[Type<'a>]) -> Type<'a> {
        match parts {
            [] => self.object(),
            [only] => *only,
            _ => Type::Intersection(self.arena.alloc_slice_copy(parts)),
        }
    }

    /// A variable whose upper bound is still to be set.
    pub(super) fn new_type_var(&'a self, name: Name, captures: Option<Type<'a>>) -> &'a TypeVar<'a> {
        self.arena.alloc(TypeVar { name, captures, upper: Cell::new(None), written_bounds: Cell::new(None) })
    }

    /// Creates the variables, and the scope that has them and in which their bounds are read later.
    pub(super) fn declare_type_vars(
        &'a self,
        parameters: &'a [ast::TypeParameter],
        scope: Scope<'a>,
    ) -> (&'a [&'a TypeVar<'a>], Scope<'a>) {
        let vars = &*self
            .arena
            .alloc_slice_fill_iter(parameters.iter().map(|it| self.new_type_var(it.name.name, None)));
        let scope = scope.with_type_vars(self, vars);
        for (var, parameter) in vars.iter().zip(parameters) {
            var.written_bounds.set(Some((&parameter.bounds, scope)));
        }
        (vars, scope)
    }

    /// Makes the bounds of a class's variables see its member classes.
    pub(super) fn rescope_type_vars(&'a self, vars: &[&'a TypeVar<'a>], scope: Scope<'a>) {
        for var in vars {
            var.written_bounds.set(var.written_bounds.get().map(|(bounds, _)| (bounds, scope)));
        }
    }

    pub(super) fn upper_bound(&'a self, var: &'a TypeVar<'a>) -> Type<'a> {
        if let Some((written, scope)) = var.written_bounds.take() {
            let bounds: Vec<_> =
                written.iter().map(|bound| self.resolve_reference_type(bound, scope)).collect();
            if bounds.iter().any(|&bound| self.is_bounded_by(bound, var)) {
                self.error(written[0].span, format!("cyclic inheritance involving `{}`", var.name));
            } else {
                var.set_upper_bound(self.intersection(&bounds));
            }
        }
        var.upper.get().unwrap_or_else(|| self.object())
    }

    fn is_bounded_by(&'a self, ty: Type<'a>, var: &'a TypeVar<'a>) -> bool {
        match ty {
            Type::Var(other) => other == var || self.is_bounded_by(self.upper_bound(other), var),
            Type::Intersection(parts) => parts.iter().any(|&part| self.is_bounded_by(part, var)),
            _ => false,
        }
    }

    /// The nearest supertype that is not a variable or wildcard.
    pub(super) fn widen(&'a self, ty: Type<'a>) -> Type<'a> {
        match ty {
            Type::Var(var) => self.widen(self.upper_bound(var)),
            Type::Extends(bound) => self.widen(*bound),
            Type::Unbounded | Type::Super(_) => self.object(),
            _ => ty,
        }
    }

    /// The class and array types whose members a value of this type has.
    pub(super) fn components(&'a self, ty: Type<'a>) -> Vec<Type<'a>> {
        match self.widen(ty) {
            Type::Intersection(parts) => parts.iter().flat_map(|&part| self.components(part)).collect(),
            single => vec![self.capture(single)],
        }
    }

    pub(super) fn erase(&'a self, ty: Type<'a>) -> Erased {
        match ty {
            Type::Error | Type::Null => Erased::Null,
            Type::Void => Erased::Void,
            Type::Primitive(primitive) => Erased::Primitive(primitive),
            Type::Class(class, _) => Erased::Class(class),
            Type::Array(element) => self.erase(*element).array(),
            Type::Intersection(parts) => self.erase(parts[0]),
            Type::Infer(_) => Erased::Class(self.known(Known::Object)),
            Type::Var(_) | Type::Unbounded | Type::Extends(_) | Type::Super(_) => self.erase(self.widen(ty)),
        }
    }

    pub(super) fn unerase(&'a self, erased: Erased) -> Type<'a> {
        match erased {
            Erased::Void => Type::Void,
            Erased::Primitive(primitive) => Type::Primitive(primitive),
            Erased::Class(class) => Type::plain(class),
            _ => erased.element().map_or(Type::Error, |element| self.array_of(self.unerase(element))),
        }
    }

    /// The erasure, as a type.
    pub(super) fn raw(&'a self, ty: Type<'a>) -> Type<'a> {
        self.unerase(self.erase(ty))
    }

    pub(super) fn is_raw(&self, ty: Type<'a>) -> bool {
        matches!(ty, Type::Class(class, []) if !self[class].type_parameters.is_empty())
    }

    /// Whether erasure loses nothing of the type.
    pub(super) fn is_reifiable(&self, ty: Type<'a>) -> bool {
        match ty {
            Type::Class(_, arguments) => {
                arguments.iter().all(|it| matches!(it, Type::Unbounded | Type::Error))
            }
            Type::Array(element) => self.is_reifiable(*element),
            Type::Var(_) | Type::Intersection(_) => false,
            _ => true,
        }
    }

    /// The type of `this` in the class.
    pub(super) fn this_type(&'a self, class: ClassId) -> Type<'a> {
        Type::Class(class, self.list(self[class].type_parameters.iter().map(|&var| Type::Var(var))))
    }

    pub(super) fn box_of(&'a self, primitive: Primitive) -> Type<'a> {
        self.known_type(Known::box_of(primitive))
    }

    /// The primitive type that a value of this type is, or can be unboxed to.
    pub(super) fn unboxed(&'a self, ty: Type<'a>) -> Option<Primitive> {
        match self.widen(ty) {
            Type::Primitive(primitive) => Some(primitive),
            Type::Class(class, _) => self[class].boxes,
            Type::Intersection(parts) => parts.iter().find_map(|&part| self.unboxed(part)),
            _ => None,
        }
    }

    pub(super) fn boxed(&'a self, ty: Type<'a>) -> Type<'a> {
        ty.primitive().map_or(ty, |primitive| self.box_of(primitive))
    }

    pub(super) fn is_string(&'a self, ty: Type<'a>) -> bool {
        self.widen(ty) == self.known_type(Known::String)
    }

    /// Rebuilds a type with the parts replaced for which `replace` gives something.
    pub(super) fn map_type(
        &'a self,
        ty: Type<'a>,
        replace: &impl Fn(Type<'a>) -> Option<Type<'a>>,
    ) -> Type<'a> {
        let map_all = |parts: &[Type<'a>]| self.list(parts.iter().map(|&part| self.map_type(part, replace)));
        replace(ty).unwrap_or_else(|| match ty {
            Type::Class(class, arguments @ [_, ..]) => Type::Class(class, map_all(arguments)),
            Type::Intersection(parts) => Type::Intersection(map_all(parts)),
            Type::Array(element) => self.array_of(self.map_type(*element, replace)),
            Type::Extends(bound) => self.extending(self.map_type(*bound, replace)),
            Type::Super(bound) => self.above(self.map_type(*bound, replace)),
            _ => ty,
        })
    }

    pub(super) fn substitute(
        &'a self,
        ty: Type<'a>,
        vars: &[&'a TypeVar<'a>],
        values: &[Type<'a>],
    ) -> Type<'a> {
        if vars.is_empty() {
            return ty;
        }
        self.map_type(ty, &|part| match part {
            Type::Var(var) => values.get(vars.iter().position(|&it| it == var)?).copied(),
            _ => None,
        })
    }

    /// A few lines of generic code can double the size of a type at each step. Such a type becomes raw.
    pub(super) fn within_size_limit(&'a self, ty: Type<'a>) -> Type<'a> {
        const MOST_PARTS: usize = 1_000;
        let mut parts = 0;
        let is_huge = ty.mentions(&mut |_| {
            parts += 1;
            parts > MOST_PARTS
        });
        if is_huge { self.raw(ty) } else { ty }
    }

    /// Capture conversion (JLS 5.1.10): each wildcard argument becomes a new variable.
    pub(super) fn capture(&'a self, ty: Type<'a>) -> Type<'a> {
        let ty = self.within_size_limit(ty);
        let Type::Class(class, arguments) = ty else { return ty };
        if !arguments.iter().any(|argument| argument.is_wildcard()) {
            return ty;
        }
        let parameters = self[class].type_parameters;
        let captured = self.list(arguments.iter().zip(parameters).map(|(&argument, parameter)| {
            if argument.is_wildcard() {
                Type::Var(self.new_type_var(parameter.name, Some(argument)))
            } else {
                argument
            }
        }));
        for ((&argument, &variable), parameter) in arguments.iter().zip(captured).zip(parameters) {
            if let (true, Type::Var(var)) = (argument.is_wildcard(), variable) {
                let declared = self.substitute(self.upper_bound(parameter), parameters, captured);
                var.set_upper_bound(match argument {
                    Type::Extends(bound) => self.greatest_lower_bound(&[*bound, declared]),
                    _ => declared,
                });
            }
        }
        Type::Class(class, captured)
    }

    /// The nearest supertype without captured variables (JLS 4.10.5), for `var`.
    pub(super) fn project_upward(&'a self, ty: Type<'a>) -> Type<'a> {
        let has_capture =
            |ty: Type<'a>| ty.mentions(&mut |part| matches!(part, Type::Var(var) if var.captures.is_some()));
        let project_argument = |argument: Type<'a>| match argument {
            _ if !has_capture(argument) => argument,
            Type::Var(TypeVar { captures: Some(wildcard), .. }) if !has_capture(*wildcard) => *wildcard,
            // A captured variable is a sound argument too, only a needlessly strict one.
            _ => argument,
        };
        match ty {
            Type::Var(var) if var.captures.is_some() => self.project_upward(self.upper_bound(var)),
            Type::Class(class, arguments) => {
                Type::Class(class, self.list(arguments.iter().map(|&it| project_argument(it))))
            }
            Type::Array(element) => self.array_of(self.project_upward(*element)),
            _ => ty,
        }
    }
}
