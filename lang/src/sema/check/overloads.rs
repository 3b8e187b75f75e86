//! Overload resolution (JLS 15.12.2): which of the methods with one name a call means.

use super::Checker;
use super::operands::{Context, Operand};
use crate::sema::types::Type;
use crate::sema::{GenericSignature, Known};
use crate::syntax::ast::{self, Name};
use crate::tree::MethodId;

/// A method with its signature as a member of the type that it is called on.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub method: MethodId,
    pub signature: GenericSignature<'a>,
}

/// The three rounds of overload resolution.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    Strict,
    Loose,
    VariableArity,
}

/// A method that is applicable to the arguments of a call.
pub(super) struct Choice<'a> {
    pub method: MethodId,
    /// With inference variables in place of its type variables.
    pub signature: GenericSignature<'a>,
    pub phase: Phase,
    /// An argument has a raw type where the method wants more, so the result is raw too.
    pub is_unchecked: bool,
}

pub(super) enum Failure {
    Inapplicable,
    Ambiguous(MethodId, MethodId),
}

impl Phase {
    /// The type that the argument at this position is passed as.
    pub fn parameter<'a>(self, signature: &GenericSignature<'a>, index: usize) -> Type<'a> {
        match signature.parameters {
            [fixed @ .., Type::Array(element)] if self == Phase::VariableArity && index >= fixed.len() => {
                **element
            }
            parameters => parameters.get(index).copied().unwrap_or(Type::Error),
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn accepts_count(&self, method: MethodId, count: usize) -> bool {
        let method = &self.sema[method];
        method.arity == count || method.is_varargs && count + 1 >= method.arity
    }

    /// The accessible methods of `site` that have this name, are not overridden, and take this many arguments.
    pub(super) fn candidates(
        &self,
        site: Type<'a>,
        name: Name,
        count: Option<usize>,
        access_site: Option<Type<'a>>,
    ) -> Vec<Candidate<'a>> {
        let sema = self.sema;
        let mut found: Vec<Candidate<'a>> = Vec::new();
        for (component, method) in self.namesakes(site, name) {
            let (flags, owner) = (sema[method].flags, sema[method].class);
            let is_member = component.class().is_none_or(|class| sema.is_inherited(flags, owner, class));
            if !is_member
                || count.is_some_and(|count| !self.accepts_count(method, count))
                || !sema.is_accessible(flags, owner, access_site, self.scope)
            {
                continue;
            }
            let candidate = Candidate { method, signature: sema.signature_in(component, method) };
            match found.iter_mut().find(|earlier| self.are_equivalent(earlier, &candidate)) {
                Some(earlier) if self.refines_abstract(&candidate, earlier) => *earlier = candidate,
                Some(_) => {}
                None => found.push(candidate),
            }
        }
        found
    }

    /// All methods of this name that `site` or a supertype declares, each with the class type that leads to it.
    pub(super) fn namesakes(
        &self,
        site: Type<'a>,
        name: Name,
    ) -> impl Iterator<Item = (Type<'a>, MethodId)> + use<'a> {
        let (sema, unit) = (self.sema, self.scope.unit);
        sema.components(site).into_iter().flat_map(move |component| {
            let class = component.class().unwrap_or_else(|| sema.known(Known::Object));
            sema.methods_above(class, name, unit).map(move |method| (component, method))
        })
    }

    /// Whether two methods of different classes are one and the same to a caller.
    fn are_equivalent(&self, a: &Candidate<'a>, b: &Candidate<'a>) -> bool {
        let sema = self.sema;
        let (these, those) = (a.signature.parameters, b.signature.parameters);
        let erase_alike = || these.iter().zip(those).all(|(&a, &b)| sema.erase(a) == sema.erase(b));
        a.method == b.method
            || sema[a.method].class != sema[b.method].class
                && these.len() == those.len()
                && (erase_alike() || sema.overrides(a.method, b.method, sema[a.method].class))
    }

    /// Of two inherited abstract methods, the one that promises more counts.
    fn refines_abstract(&self, later: &Candidate<'a>, earlier: &Candidate<'a>) -> bool {
        let sema = self.sema;
        let (result, earlier_result) =
            (sema.erase(later.signature.result), sema.erase(earlier.signature.result));
        let promises_more =
            result != earlier_result || later.signature.thrown.len() < earlier.signature.thrown.len();
        sema[earlier.method].flags.is_abstract()
            && !sema.is_subclass(sema[earlier.method].class, sema[later.method].class)
            && promises_more
            && sema.is_erased_subtype(result, earlier_result)
    }

    /// Puts the written type arguments into the generic candidates, and drops those that they do not suit.
    pub(super) fn with_type_arguments(
        &self,
        mut candidates: Vec<Candidate<'a>>,
        written: &[Type<'a>],
    ) -> Vec<Candidate<'a>> {
        let sema = self.sema;
        candidates.retain_mut(|Candidate { signature, .. }| {
            let vars = signature.type_parameters;
            if vars.is_empty() || written.is_empty() {
                return true;
            }
            *signature = GenericSignature {
                type_parameters: &[],
                ..sema.map_signature(*signature, |ty| sema.substitute(ty, vars, written))
            };
            vars.len() == written.len() && sema.first_out_of_bounds(vars, written).is_none()
        });
        candidates
    }

    pub(super) fn type_arguments(&self, written: &[ast::Type]) -> Vec<Type<'a>> {
        written.iter().map(|argument| self.sema.resolve_reference_type(argument, self.scope)).collect()
    }

    /// Picks the method, and adds the bounds under which it is applicable.
    pub(super) fn choose(
        &mut self,
        candidates: &[Candidate<'a>],
        arguments: &[Operand<'a>],
    ) -> Result<Choice<'a>, Failure> {
        for phase in [Phase::Strict, Phase::Loose, Phase::VariableArity] {
            let chosen = match candidates {
                [only] => only,
                _ => {
                    let is_applicable = |it: &&Candidate<'a>| {
                        self.probe(|checker| checker.apply(it, arguments, phase).is_some())
                    };
                    let applicable: Vec<_> = candidates.iter().filter(is_applicable).collect();
                    if applicable.is_empty() {
                        continue;
                    }
                    self.most_specific(&applicable, arguments, phase)?
                }
            };
            if let Some(choice) = self.apply(chosen, arguments, phase) {
                return Ok(choice);
            }
        }
        Err(Failure::Inapplicable)
    }

    /// The signature with new inference variables for its type variables.
    pub(super) fn instantiate(&mut self, signature: GenericSignature<'a>) -> GenericSignature<'a> {
        let (sema, vars) = (self.sema, signature.type_parameters);
        if vars.is_empty() {
            return signature;
        }
        let fresh = self.solver.fresh(vars);
        let signature = sema.map_signature(signature, |ty| sema.substitute(ty, vars, fresh));
        signature.thrown.iter().for_each(|&thrown| self.solver.mark_thrown(thrown));
        signature
    }

    fn apply(
        &mut self,
        candidate: &Candidate<'a>,
        arguments: &[Operand<'a>],
        phase: Phase,
    ) -> Option<Choice<'a>> {
        let method = &self.sema[candidate.method];
        let count_suits = match phase {
            Phase::VariableArity => method.is_varargs && arguments.len() + 1 >= method.arity,
            _ => arguments.len() == method.arity,
        };
        if !count_suits {
            return None;
        }
        let snapshot = self.solver.snapshot();
        let signature = self.instantiate(candidate.signature);
        let context =
            if phase == Phase::Strict { Context::StrictInvocation } else { Context::LooseInvocation };
        let mut is_unchecked = false;
        for (index, argument) in arguments.iter().enumerate() {
            let parameter = phase.parameter(&signature, index);
            is_unchecked |=
                matches!(argument, Operand::Done(value) if self.solver.is_unchecked(value.ty, parameter));
            if !self.fits(argument, parameter, context) {
                self.solver.roll_back(snapshot);
                return None;
            }
        }
        Some(Choice { method: candidate.method, signature, phase, is_unchecked })
    }

    fn most_specific<'c>(
        &mut self,
        applicable: &[&'c Candidate<'a>],
        arguments: &[Operand<'a>],
        phase: Phase,
    ) -> Result<&'c Candidate<'a>, Failure> {
        let mut beats = |a: &Candidate<'a>, b: &Candidate<'a>| {
            a.method == b.method || self.probe(|it| it.is_as_specific(a, b, arguments, phase))
        };
        if let Some(best) = applicable.iter().find(|a| applicable.iter().all(|b| beats(a, b))) {
            return Ok(best);
        }
        let unbeaten: Vec<_> = applicable
            .iter()
            .filter(|a| !applicable.iter().any(|b| a.method != b.method && beats(b, a)))
            .collect();
        Err(match unbeaten[..] {
            [first, second, ..] => Failure::Ambiguous(first.method, second.method),
            _ => Failure::Ambiguous(applicable[0].method, applicable[1].method),
        })
    }

    /// JLS 15.12.2.5.
    fn is_as_specific(
        &mut self,
        a: &Candidate<'a>,
        b: &Candidate<'a>,
        arguments: &[Operand<'a>],
        phase: Phase,
    ) -> bool {
        let general = self.instantiate(b.signature);
        let count = arguments.len().max(a.signature.parameters.len()).max(general.parameters.len());
        (0..count).all(|index| {
            let (this, that) = (phase.parameter(&a.signature, index), phase.parameter(&general, index));
            self.solver.attempt(|it| it.subtype(this, that))
                || arguments
                    .get(index)
                    .is_some_and(|argument| self.suits_function_better(argument, this, that))
        })
    }

    /// Compares two functional interfaces by what the lambda or method reference returns.
    fn suits_function_better(&mut self, argument: &Operand<'a>, this: Type<'a>, that: Type<'a>) -> bool {
        let sema = self.sema;
        let (Some(a), Some(b), Some(results)) = (this.class(), that.class(), self.known_results(argument))
        else {
            return false;
        };
        let (Some((_, this)), Some((_, that))) = (sema.function_type(this), sema.function_type(that)) else {
            return false;
        };
        if a != b && (sema.is_subclass(a, b) || sema.is_subclass(b, a))
            || !this.parameters.iter().zip(that.parameters).all(|(&a, &b)| self.solver.same(a, b))
        {
            return false;
        }
        match (this.result, that.result) {
            (_, Type::Void) => true,
            (Type::Void, _) => false,
            (this, that) if this.is_reference() == that.is_reference() => self.solver.subtype(this, that),
            (this, _) => {
                !results.is_empty()
                    && results.iter().all(|result| result.is_reference() == this.is_reference())
            }
        }
    }

    /// The types that an explicitly typed lambda or an exact method reference returns.
    fn known_results(&self, argument: &Operand<'a>) -> Option<Vec<Type<'a>>> {
        match argument {
            Operand::Lambda(lambda) => {
                let result_type = |result: &Operand<'a>| {
                    if let Operand::Done(value) = result { value.ty } else { self.sema.object() }
                };
                Some(lambda.results()?.iter().map(result_type).collect())
            }
            Operand::Reference(reference) => Some(vec![reference.exact_result?]),
            Operand::Branches(branches) => {
                let each: Option<Vec<_>> =
                    branches.results.iter().map(|branch| self.known_results(branch)).collect();
                Some(each?.concat())
            }
            Operand::Done(_) | Operand::Invocation(_) => None,
        }
    }
}
