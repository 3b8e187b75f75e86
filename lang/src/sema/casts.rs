//! Which casts are legal (JLS 5.5): those that can succeed for some value. Also what a successful one
//! tells about type arguments (JLS 18.5.5).

use super::solver::{Solver, widens};
use super::types::{Type, TypeVar};
use super::{Known, Sema};
use crate::tree::{ClassId, Erased, Primitive};

impl<'a> Sema<'a> {
    pub(super) fn is_castable(&'a self, from: Type<'a>, to: Type<'a>) -> bool {
        match (from, to) {
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Void, _) | (_, Type::Void) | (Type::Null, Type::Primitive(_)) => false,
            (Type::Primitive(from), Type::Primitive(to)) => {
                (from == Primitive::Boolean) == (to == Primitive::Boolean)
            }
            (Type::Primitive(from), _) => self.is_subtype(self.box_of(from), to),
            (_, Type::Primitive(to)) => match self.unboxed(from) {
                Some(from) => widens(from, to),
                None => self.can_overlap(from, self.box_of(to)),
            },
            _ => self.can_overlap(from, to),
        }
    }

    /// Whether every value of the type passes a test for `tested`, `null` aside.
    pub(super) fn is_always_instance(&'a self, ty: Type<'a>, tested: Erased) -> bool {
        self.components(ty).into_iter().any(|part| self.is_erased_subtype(self.erase(part), tested))
    }

    /// The type of a value of type `from` that turns out to be of this class, if that can happen. What
    /// `from` does not tell is `?`.
    pub(super) fn narrowed_to(&'a self, class: ClassId, from: Type<'a>) -> Option<Type<'a>> {
        let vars = self[class].type_parameters;
        let mut arguments = vec![Type::Unbounded; vars.len()];
        let own = self.this_type(class);
        for part in self.components(from) {
            let view = part.class().and_then(|ancestor| self.as_super(own, ancestor));
            if view.is_some_and(|view| !self.unify(view, part, class, &mut arguments)) {
                return None;
            }
        }
        let is_in_bounds = |(var, &argument): (&&'a TypeVar<'a>, &Type<'a>)| {
            let bound = self.raw(self.upper_bound(var));
            match argument {
                Type::Class(..) | Type::Array(_) => self.is_subtype(argument, bound),
                _ => self.can_overlap(argument, bound),
            }
        };
        let is_possible =
            vars.iter().zip(&arguments).all(is_in_bounds) && self.can_overlap(from, Type::plain(class));
        is_possible.then(|| Type::Class(class, self.list(arguments)))
    }

    /// Notes in `found` what the class's variables must be for `declared` to be `actual`, if it can be.
    fn unify(&'a self, declared: Type<'a>, actual: Type<'a>, class: ClassId, found: &mut [Type<'a>]) -> bool {
        let position = self[class].type_parameters.iter().position(|&var| Type::Var(var) == declared);
        match (declared, actual, position) {
            (.., Some(position)) if found[position] == Type::Unbounded => {
                found[position] = actual;
                true
            }
            (.., Some(position)) => self.unify(found[position], actual, self.known(Known::Object), &mut []),
            (Type::Class(this, these), Type::Class(that, those), _) => {
                this == that && these.iter().zip(those).all(|(&a, &b)| self.unify(a, b, class, found))
            }
            (Type::Array(a), Type::Array(b), _) => self.unify(*a, *b, class, found),
            (Type::Class(..), Type::Var(var), _) if var.captures.is_some() => {
                let class = self.raw(declared);
                self.is_subtype(class, self.raw(actual))
                    && var.lower_bound().is_none_or(|lower| self.can_overlap(lower, class))
            }
            _ => self.can_overlap(self.raw(declared), actual),
        }
    }

    /// Whether one object can have both reference types.
    fn can_overlap(&'a self, a: Type<'a>, b: Type<'a>) -> bool {
        match (self.widen(a), self.widen(b)) {
            (Type::Intersection(parts), other) | (other, Type::Intersection(parts)) => {
                parts.iter().all(|&part| self.can_overlap(part, other))
            }
            (Type::Array(a), Type::Array(b)) if a.is_reference() && b.is_reference() => {
                self.can_overlap(*a, *b)
            }
            (Type::Array(a), Type::Array(b)) => a == b,
            (Type::Array(_), Type::Class(class, _)) | (Type::Class(class, _), Type::Array(_)) => {
                self.is_array_supertype(class)
            }
            (a @ Type::Class(this, _), b @ Type::Class(that, _)) => {
                match (self.as_super(a, that), self.as_super(b, this)) {
                    (Some(a), _) => !self.are_provably_distinct(a, b),
                    (_, Some(b)) => !self.are_provably_distinct(a, b),
                    _ => self.can_share_subclass(this, that),
                }
            }
            _ => true,
        }
    }

    fn can_share_subclass(&'a self, a: ClassId, b: ClassId) -> bool {
        let can_add = |class: ClassId, interface: ClassId| {
            self[interface].is_interface() && !self[class].flags.is_final()
        };
        can_add(a, b) || can_add(b, a) || self.is_incomplete(a) || self.is_incomplete(b)
    }

    /// For two parameterisations of one class.
    fn are_provably_distinct(&'a self, a: Type<'a>, b: Type<'a>) -> bool {
        let is_concrete =
            |ty: Type<'a>| !ty.mentions(&mut |part| part.is_wildcard() || matches!(part, Type::Var(_)));
        a.arguments()
            .iter()
            .zip(b.arguments())
            .any(|(&a, &b)| is_concrete(a) && is_concrete(b) && !Solver::new(self).same(a, b))
    }
}
