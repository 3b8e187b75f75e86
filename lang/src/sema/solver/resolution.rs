//! Choosing values for inference variables (JLS 18.4).

use super::{Relation, Solver};
use crate::sema::Known;
use crate::sema::types::Type;
use crate::syntax::ast::Name;

/// How much is known about a variable. The one that is known best gets its value first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Readiness {
    HasExactType,
    HasLowerBounds,
    HasOnlyUpperBounds,
    HasOpenUpperBounds,
    /// It is built from other variables, as with `α :> List<β>`.
    WaitsForOthers,
}

impl<'a> Solver<'a> {
    /// Gives every variable in the type a value, and returns the type with those put in.
    pub fn resolve(&mut self, ty: Type<'a>) -> Type<'a> {
        let mut wanted = Vec::new();
        self.collect_open(ty, &mut wanted);
        for variable in wanted {
            while self.variables[variable as usize].value.is_none() {
                let next = self.dependencies(variable).into_iter().min_by_key(|&it| self.readiness(it));
                self.instantiate(next.unwrap_or(variable));
            }
        }
        self.apply(ty)
    }

    /// Whether something is known about each variable in the type, beyond its declared bounds.
    pub fn is_informed(&self, ty: Type<'a>) -> bool {
        let mut open = Vec::new();
        self.collect_open(ty, &mut open);
        open.into_iter().all(|variable| self.readiness(variable) <= Readiness::HasLowerBounds)
    }

    pub(super) fn collect_open(&self, ty: Type<'a>, found: &mut Vec<u32>) {
        ty.mentions(&mut |part| {
            if let Type::Infer(variable) = self.shallow(part)
                && !found.contains(&variable)
            {
                found.push(variable);
            }
            false
        });
    }

    /// The variable, and then the open ones that its bounds lead to.
    fn dependencies(&self, variable: u32) -> Vec<u32> {
        let mut found = vec![variable];
        let mut next = 0;
        while let Some(&current) = found.get(next) {
            for &(_, bound) in &self.variables[current as usize].bounds {
                self.collect_open(bound, &mut found);
            }
            next += 1;
        }
        found
    }

    /// The bounds of this kind that are not themselves open variables.
    fn bounds(&self, variable: u32, relation: Relation) -> impl Iterator<Item = Type<'a>> {
        let bounds = self.variables[variable as usize].bounds.iter().filter(move |bound| bound.0 == relation);
        bounds.map(|bound| self.shallow(bound.1)).filter(|bound| !matches!(bound, Type::Infer(_)))
    }

    fn closed_bounds(&self, variable: u32, relation: Relation) -> Vec<Type<'a>> {
        self.bounds(variable, relation)
            .filter(|&bound| !self.is_open(bound))
            .map(|bound| self.apply(bound))
            .collect()
    }

    fn readiness(&self, variable: u32) -> Readiness {
        let has = |relation, open| self.bounds(variable, relation).any(|bound| self.is_open(bound) == open);
        if has(Relation::Equal, false) {
            Readiness::HasExactType
        } else if has(Relation::Equal, true) || has(Relation::Lower, true) {
            Readiness::WaitsForOthers
        } else if has(Relation::Lower, false) {
            Readiness::HasLowerBounds
        } else if has(Relation::Upper, true) {
            Readiness::HasOpenUpperBounds
        } else {
            Readiness::HasOnlyUpperBounds
        }
    }

    /// Always gives the variable a value. If that breaks a bound, the check of the arguments against it reports so.
    fn instantiate(&mut self, variable: u32) {
        let sema = self.sema;
        let lower = self.closed_bounds(variable, Relation::Lower);
        let upper = self.closed_bounds(variable, Relation::Upper);
        let unchecked = || sema.known_type(Known::RuntimeException);
        let value = match self.closed_bounds(variable, Relation::Equal).first() {
            Some(&exact) => exact,
            None if !lower.is_empty() => sema.least_upper_bound(&lower),
            None if self.variables[variable as usize].is_thrown
                && upper.iter().all(|&it| sema.is_subtype(unchecked(), it)) =>
            {
                unchecked()
            }
            None => sema.greatest_lower_bound(&upper),
        };
        if self.try_value(variable, value) {
            return;
        }
        // Our least upper bound is coarser than the real one, which may be infinite.
        let fallback = if lower.is_empty() {
            self.some_subtype_of_bounds(variable)
        } else {
            sema.greatest_lower_bound(&upper)
        };
        if !self.try_value(variable, fallback) {
            self.set_value(variable, if lower.is_empty() { fallback } else { value });
        }
    }

    fn try_value(&mut self, variable: u32, value: Type<'a>) -> bool {
        self.attempt(|solver| {
            solver.set_value(variable, value) && solver.add_bound(variable, Relation::Equal, value)
        })
    }

    /// A new type variable, for bounds such as `α <: Comparable<α>` that no known type meets.
    fn some_subtype_of_bounds(&self, variable: u32) -> Type<'a> {
        let sema = self.sema;
        let var = sema.new_type_var(Name::new("?"), Some(Type::Unbounded));
        let close = |bound| {
            let bound = sema.map_type(self.apply(bound), &|part| {
                (part == Type::Infer(variable)).then_some(Type::Var(var))
            });
            if self.is_open(bound) { sema.raw(bound) } else { bound }
        };
        let bounds: Vec<_> = self.bounds(variable, Relation::Upper).map(close).collect();
        var.set_upper_bound(sema.greatest_lower_bound(&bounds));
        Type::Var(var)
    }
}
