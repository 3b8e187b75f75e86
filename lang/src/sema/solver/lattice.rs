//! Least upper bounds (JLS 4.10.4) and greatest lower bounds (JLS 5.1.10) of reference types.

use crate::sema::Sema;
use crate::sema::types::Type;
use crate::tree::ClassId;

/// The least upper bound of `Integer` and `String` is an infinite type. Arguments this deep become `?`.
const DEEPEST_ARGUMENT: u32 = 2;

impl<'a> Sema<'a> {
    pub(in crate::sema) fn least_upper_bound(&'a self, types: &[Type<'a>]) -> Type<'a> {
        types.iter().fold(Type::Null, |bound, &ty| self.join(bound, ty, 0))
    }

    fn join(&'a self, a: Type<'a>, b: Type<'a>, depth: u32) -> Type<'a> {
        if a.is_error() || b.is_error() {
            return Type::Error;
        }
        if self.is_subtype(a, b) {
            return b;
        }
        if self.is_subtype(b, a) {
            return a;
        }
        if let (Type::Array(a), Type::Array(b)) = (self.widen(a), self.widen(b))
            && a.is_reference()
            && b.is_reference()
        {
            return self.array_of(self.join(*a, *b, depth));
        }
        let parts: Vec<_> = self
            .nearest_common_ancestors(a, b)
            .into_iter()
            .map(|class| self.join_as(class, a, b, depth))
            .collect();
        self.intersection(&parts)
    }

    /// A class comes before the interfaces.
    fn nearest_common_ancestors(&'a self, a: Type<'a>, b: Type<'a>) -> Vec<ClassId> {
        let classes = self.components(a).into_iter().filter_map(Type::class);
        let mut common = Vec::new();
        for &ancestor in classes.flat_map(|class| self.ancestors(class)) {
            if !common.contains(&ancestor) && self.as_super(b, ancestor).is_some() {
                common.push(ancestor);
            }
        }
        let is_nearest =
            |class: ClassId| !common.iter().any(|&other| other != class && self.is_subclass(other, class));
        let mut nearest: Vec<_> = common.iter().copied().filter(|&class| is_nearest(class)).collect();
        nearest.sort_by_key(|&class| self[class].is_interface());
        nearest
    }

    /// The least parameterisation of `class` that both types are subtypes of.
    fn join_as(&'a self, class: ClassId, a: Type<'a>, b: Type<'a>, depth: u32) -> Type<'a> {
        let arguments = |ty| self.as_super(ty, class).map_or(&[][..], Type::arguments);
        let pairs = arguments(a).iter().zip(arguments(b));
        Type::Class(class, self.list(pairs.map(|(&a, &b)| self.join_arguments(a, b, depth + 1))))
    }

    fn join_arguments(&'a self, a: Type<'a>, b: Type<'a>, depth: u32) -> Type<'a> {
        let bound = |argument: Type<'a>| match argument {
            Type::Extends(bound) | Type::Super(bound) => *bound,
            _ => argument,
        };
        match (a, b) {
            _ if a == b => a,
            (Type::Unbounded, _) | (_, Type::Unbounded) => Type::Unbounded,
            (Type::Super(_), Type::Extends(_)) | (Type::Extends(_), Type::Super(_)) => Type::Unbounded,
            (Type::Super(_), _) | (_, Type::Super(_)) => {
                self.above(self.greatest_lower_bound(&[bound(a), bound(b)]))
            }
            _ if depth > DEEPEST_ARGUMENT => Type::Unbounded,
            _ => self.extending(self.join(bound(a), bound(b), depth)),
        }
    }

    pub(in crate::sema) fn greatest_lower_bound(&'a self, types: &[Type<'a>]) -> Type<'a> {
        let flattened = types.iter().flat_map(|ty| match ty {
            Type::Intersection(parts) => parts,
            _ => std::slice::from_ref(ty),
        });
        let mut parts: Vec<Type<'a>> = Vec::new();
        for &ty in flattened {
            if parts.iter().any(|&part| self.is_subtype(part, ty)) {
                continue;
            }
            parts.retain(|&part| !self.is_subtype(ty, part));
            // Of two parameterisations the first stays, as a type can have only one.
            if !ty.class().is_some_and(|class| parts.iter().any(|&part| self.as_super(part, class).is_some()))
            {
                parts.push(ty);
            }
        }
        parts.sort_by_key(|part| part.class().is_some_and(|class| self[class].is_interface()));
        self.intersection(&parts)
    }
}
