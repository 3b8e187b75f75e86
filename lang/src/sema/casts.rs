//! Which casts are legal (JLS 5.5): those that can succeed for some value.

use super::Sema;
use super::solver::{Solver, widens};
use super::types::Type;
use crate::tree::{ClassId, Primitive};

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
