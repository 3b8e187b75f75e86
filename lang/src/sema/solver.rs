//! Subtyping (JLS 4.10) and the bounds of inference variables (JLS 18.2, 18.3).
//!
//! The two are one algorithm: asking whether `S <: T` holds records what the inference variables in
//! them must satisfy, and fails as soon as those bounds contradict each other. Overload resolution
//! tries a method and takes its bounds back with [`Solver::attempt`] and [`Solver::probe`].

mod lattice;
mod resolution;

use super::Sema;
use super::types::{Type, TypeVar};
use crate::tree::Primitive;

/// Subtyping with wildcards is undecidable, so a query that takes more steps than this succeeds.
const STEP_LIMIT: u32 = 5_000;
const DEPTH_LIMIT: u32 = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    /// The bound is a subtype of the variable.
    Lower,
    Equal,
    Upper,
}

#[derive(Default)]
struct InferenceVariable<'a> {
    bounds: Vec<(Relation, Type<'a>)>,
    value: Option<Type<'a>>,
    /// It stands in a `throws` clause, and so prefers to be unchecked.
    is_thrown: bool,
}

enum Change {
    Bound(u32),
    Value(u32),
}

/// Which conversions are allowed besides subtyping and the widening of primitives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Boxing {
    Forbidden,
    Allowed,
}

pub(super) struct Solver<'a> {
    sema: &'a Sema<'a>,
    variables: Vec<InferenceVariable<'a>>,
    trail: Vec<Change>,
    depth: u32,
    steps: u32,
}

/// A state that the solver can go back to.
#[derive(Clone, Copy)]
pub(super) struct Snapshot {
    variables: usize,
    trail: usize,
}

/// Whether a primitive type is the other one or widens to it.
pub(super) fn widens(from: Primitive, to: Primitive) -> bool {
    from == to || from != Primitive::Boolean && to != Primitive::Char && from < to
}

impl<'a> Sema<'a> {
    /// For types without inference variables.
    pub(super) fn is_subtype(&'a self, sub: Type<'a>, sup: Type<'a>) -> bool {
        Solver::new(self).subtype(sub, sup)
    }
}

impl<'a> Solver<'a> {
    pub fn new(sema: &'a Sema<'a>) -> Solver<'a> {
        Solver { sema, variables: Vec::new(), trail: Vec::new(), depth: 0, steps: 0 }
    }

    /// One new inference variable for each type variable, with its declared bounds.
    pub fn fresh(&mut self, vars: &[&'a TypeVar<'a>]) -> &'a [Type<'a>] {
        let first = self.variables.len() as u32;
        self.variables.extend(vars.iter().map(|_| InferenceVariable::default()));
        let fresh = self.sema.list((first..self.variables.len() as u32).map(Type::Infer));
        for (&variable, var) in fresh.iter().zip(vars) {
            self.subtype(variable, self.sema.substitute(self.sema.upper_bound(var), vars, fresh));
        }
        fresh
    }

    pub fn mark_thrown(&mut self, ty: Type<'a>) {
        if let Type::Infer(variable) = ty {
            self.variables[variable as usize].is_thrown = true;
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { variables: self.variables.len(), trail: self.trail.len() }
    }

    pub fn roll_back(&mut self, snapshot: Snapshot) {
        for change in self.trail.drain(snapshot.trail..) {
            match change {
                Change::Bound(variable) => drop(self.variables[variable as usize].bounds.pop()),
                Change::Value(variable) => self.variables[variable as usize].value = None,
            }
        }
        self.variables.truncate(snapshot.variables);
    }

    /// Keeps the bounds that `test` adds only if it succeeds.
    pub fn attempt(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let snapshot = self.snapshot();
        let holds = test(self);
        if !holds {
            self.roll_back(snapshot);
        }
        holds
    }

    /// Keeps none of the bounds that `test` adds.
    pub fn probe(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let snapshot = self.snapshot();
        let holds = test(self);
        self.roll_back(snapshot);
        holds
    }

    /// The value of a variable that has one, and any other type as it is.
    pub fn shallow(&self, ty: Type<'a>) -> Type<'a> {
        match ty {
            Type::Infer(variable) => self.variables[variable as usize].value.unwrap_or(ty),
            _ => ty,
        }
    }

    /// Puts in the values that are known so far.
    pub fn apply(&self, ty: Type<'a>) -> Type<'a> {
        if !ty.mentions(&mut |part| matches!(part, Type::Infer(_))) {
            return ty;
        }
        self.sema.map_type(ty, &|part| matches!(part, Type::Infer(_)).then(|| self.shallow(part)))
    }

    /// Whether the type has a variable without a value.
    pub fn is_open(&self, ty: Type<'a>) -> bool {
        ty.mentions(&mut |part| matches!(self.shallow(part), Type::Infer(_)))
    }

    /// Whether a value of type `from` can be passed or assigned as a `to` (JLS 5.3).
    pub fn compatible(&mut self, from: Type<'a>, to: Type<'a>, boxing: Boxing) -> bool {
        match (self.shallow(from), self.shallow(to)) {
            (Type::Error, _) | (_, Type::Error) => self.excuse(to),
            (Type::Void, _) | (_, Type::Void) => false,
            (Type::Primitive(from), Type::Primitive(to)) => widens(from, to),
            (Type::Primitive(_), _) | (_, Type::Primitive(_)) if boxing == Boxing::Forbidden => false,
            (Type::Primitive(from), to) => self.subtype(self.sema.box_of(from), to),
            (Type::Infer(variable), Type::Primitive(to)) => {
                let bounds = &self.variables[variable as usize].bounds;
                match bounds.iter().find_map(|&(_, bound)| self.sema.unboxed(self.shallow(bound))) {
                    Some(known) => widens(known, to) && self.subtype(from, self.sema.box_of(known)),
                    None => self.subtype(from, self.sema.box_of(to)),
                }
            }
            (from, Type::Primitive(to)) => self.sema.unboxed(from).is_some_and(|from| widens(from, to)),
            (from, to) => self.subtype_unchecked(from, to),
        }
    }

    /// Whether `from` fits `to` only as a raw type fits a parameterised one (JLS 5.1.9).
    pub fn is_unchecked(&self, from: Type<'a>, to: Type<'a>) -> bool {
        match (self.shallow(from), self.shallow(to)) {
            (Type::Array(from), Type::Array(to)) => self.is_unchecked(*from, *to),
            (from, to @ Type::Class(class, _)) => {
                !self.sema.is_reifiable(to)
                    && self.sema.as_super(from, class).is_some_and(|it| self.sema.is_raw(it))
            }
            _ => false,
        }
    }

    pub fn subtype_unchecked(&mut self, sub: Type<'a>, sup: Type<'a>) -> bool {
        self.is_unchecked(sub, sup) || self.subtype(sub, sup)
    }

    fn limited(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        self.steps = if self.depth == 0 { 0 } else { self.steps + 1 };
        if self.steps > STEP_LIMIT || self.depth > DEPTH_LIMIT {
            return true;
        }
        self.depth += 1;
        let holds = test(self);
        self.depth -= 1;
        holds
    }

    pub fn subtype(&mut self, sub: Type<'a>, sup: Type<'a>) -> bool {
        let (sub, sup) = (self.shallow(sub), self.shallow(sup));
        sub == sup || self.limited(|solver| solver.reduce_subtype(sub, sup))
    }

    fn reduce_subtype(&mut self, sub: Type<'a>, sup: Type<'a>) -> bool {
        let sema = self.sema;
        match (sub, sup) {
            (Type::Error, _) | (_, Type::Error) => self.excuse(sup),
            (Type::Primitive(from), Type::Primitive(to)) => widens(from, to),
            _ if !sub.is_reference() || !sup.is_reference() => false,
            (Type::Null, _) => true,
            _ if sup == sema.object() => true,
            (_, Type::Intersection(parts)) => parts.iter().all(|&part| self.subtype(sub, part)),
            (Type::Infer(lower), Type::Infer(upper)) => {
                self.add_bound(lower, Relation::Upper, sup) && self.add_bound(upper, Relation::Lower, sub)
            }
            (Type::Infer(variable), _) => self.add_bound(variable, Relation::Upper, sup),
            (_, Type::Infer(variable)) => self.add_bound(variable, Relation::Lower, sub),
            (_, Type::Var(var))
                if var.lower_bound().is_some_and(|lower| self.attempt(|it| it.subtype(sub, lower))) =>
            {
                true
            }
            (Type::Var(var), _) => self.subtype(sema.upper_bound(var), sup),
            (Type::Intersection(parts), _) => {
                parts.iter().any(|&part| self.attempt(|it| it.subtype(part, sup)))
            }
            (Type::Array(sub), Type::Array(sup)) if sub.is_reference() => self.subtype(*sub, *sup),
            (Type::Class(class, _), Type::Class(wanted, _)) if !sema.is_subclass(class, wanted) => {
                sema.is_incomplete(class)
            }
            (_, Type::Class(class, [])) => sema.as_super(sub, class).is_some(),
            (_, Type::Class(class, wanted)) => {
                // Capturing would hide inference variables in the bounds of the new type variables.
                let sub = if self.is_open(sub) { sub } else { sema.capture(self.apply(sub)) };
                match sema.as_super(sub, class).map(Type::arguments) {
                    None => false,
                    Some([]) => sema.is_reifiable(sup),
                    Some(found) => {
                        found.iter().zip(wanted).all(|(&found, &wanted)| self.contained(found, wanted))
                    }
                }
            }
            _ => false,
        }
    }

    /// Whether one type argument is contained by another (JLS 4.5.1).
    fn contained(&mut self, argument: Type<'a>, by: Type<'a>) -> bool {
        match (argument, by) {
            (_, Type::Unbounded) => true,
            (Type::Extends(argument), Type::Extends(bound)) => self.subtype(*argument, *bound),
            (Type::Unbounded | Type::Super(_), Type::Extends(bound)) => {
                self.subtype(self.sema.object(), *bound)
            }
            (_, Type::Extends(bound)) => self.subtype(argument, *bound),
            (Type::Super(argument), Type::Super(bound)) => self.subtype(*bound, *argument),
            (Type::Unbounded | Type::Extends(_), Type::Super(_)) => false,
            (_, Type::Super(bound)) => self.subtype(*bound, argument),
            // An uncaptured wildcard: its bound stands in for the variable that capturing would make.
            (Type::Extends(bound) | Type::Super(bound), Type::Infer(_)) => self.same(*bound, by),
            (Type::Unbounded, Type::Infer(_)) => true,
            _ => self.same(argument, by),
        }
    }

    pub fn same(&mut self, a: Type<'a>, b: Type<'a>) -> bool {
        let (a, b) = (self.shallow(a), self.shallow(b));
        a == b || self.limited(|solver| solver.reduce_same(a, b))
    }

    fn reduce_same(&mut self, a: Type<'a>, b: Type<'a>) -> bool {
        match (a, b) {
            (Type::Infer(x), Type::Infer(y)) => {
                self.add_bound(x, Relation::Equal, b) && self.add_bound(y, Relation::Equal, a)
            }
            (Type::Infer(variable), other) | (other, Type::Infer(variable)) => {
                other.is_reference()
                    && !other.is_wildcard()
                    && self.add_bound(variable, Relation::Equal, other)
            }
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Class(a, these), Type::Class(b, those)) => {
                a == b
                    && these.len() == those.len()
                    && these.iter().zip(those).all(|(&a, &b)| self.same(a, b))
            }
            (Type::Array(a), Type::Array(b))
            | (Type::Extends(a), Type::Extends(b))
            | (Type::Super(a), Type::Super(b)) => self.same(*a, *b),
            (Type::Extends(bound), Type::Unbounded) | (Type::Unbounded, Type::Extends(bound)) => {
                self.same(*bound, self.sema.object())
            }
            (Type::Intersection(_), Type::Intersection(_)) => self.subtype(a, b) && self.subtype(b, a),
            _ => false,
        }
    }

    /// Gives the type's open variables the error type, since code with an error should have decided them.
    fn excuse(&mut self, ty: Type<'a>) -> bool {
        let mut open = Vec::new();
        self.collect_open(ty, &mut open);
        open.into_iter().all(|variable| self.set_value(variable, Type::Error))
    }

    fn set_value(&mut self, variable: u32, value: Type<'a>) -> bool {
        self.variables[variable as usize].value = Some(self.sema.within_size_limit(value));
        self.trail.push(Change::Value(variable));
        true
    }

    /// Adds a bound, and what follows from it together with each earlier one.
    fn add_bound(&mut self, variable: u32, relation: Relation, bound: Type<'a>) -> bool {
        let index = variable as usize;
        if self.variables[index].bounds.contains(&(relation, bound)) {
            return true;
        }
        let earlier = self.variables[index].bounds.len();
        self.variables[index].bounds.push((relation, bound));
        self.trail.push(Change::Bound(variable));
        if relation == Relation::Equal && self.variables[index].value.is_none() && !self.is_open(bound) {
            self.set_value(variable, self.apply(bound));
        }
        (0..earlier)
            .all(|position| self.incorporate((relation, bound), self.variables[index].bounds[position]))
    }

    fn incorporate(&mut self, (relation, a): (Relation, Type<'a>), (other, b): (Relation, Type<'a>)) -> bool {
        match (relation, other) {
            (Relation::Equal, Relation::Equal) => self.same(a, b),
            (Relation::Lower, Relation::Lower) => true,
            (Relation::Upper, Relation::Upper) => {
                self.agree_on_arguments(a, b) && self.agree_on_arguments(b, a)
            }
            (Relation::Lower, _) | (_, Relation::Upper) => self.subtype_unchecked(a, b),
            (Relation::Upper, _) | (_, Relation::Lower) => self.subtype_unchecked(b, a),
        }
    }

    /// A class inherits from a generic class in only one way, so upper bounds need equal type arguments.
    fn agree_on_arguments(&mut self, a: Type<'a>, b: Type<'a>) -> bool {
        let Type::Class(class, those @ [_, ..]) = b else { return true };
        let these = self.sema.as_super(a, class).map_or(&[][..], Type::arguments);
        these.iter().zip(those).all(|(&a, &b)| a.is_wildcard() || b.is_wildcard() || self.same(a, b))
    }
}
