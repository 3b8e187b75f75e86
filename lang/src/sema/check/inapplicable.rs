//! Saying why no method or constructor suits a call.

use super::Checker;
use super::operands::{Context, NO_VALUE, Operand};
use super::overloads::{Candidate, Choice, Failure, Phase};
use crate::diagnostic::Diagnostic;
use crate::jdk_names;
use crate::sema::foreign::{describe, excuse};
use crate::sema::missing::MemberKind;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::Ident;
use crate::tree::{ClassId, MethodId};

const MOST_OVERLOADS_SHOWN: usize = 6;

/// What a call looks for.
#[derive(Clone, Copy)]
pub(super) enum Search<'a> {
    Method { site: Type<'a>, name: Ident },
    Constructor { class: ClassId, span: Span },
    ImpliedSuper { class: ClassId, span: Span },
}

impl Search<'_> {
    fn span(self) -> Span {
        match self {
            Search::Method { name, .. } => name.span,
            Search::Constructor { span, .. } | Search::ImpliedSuper { span, .. } => span,
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn choose_or_report(
        &mut self,
        search: Search<'a>,
        candidates: &[Candidate<'a>],
        arguments: &[Operand<'a>],
    ) -> Option<Choice<'a>> {
        candidates.iter().for_each(|candidate| self.sema.note_call(search.span(), candidate.method));
        self.choose(candidates, arguments)
            .map_err(|failure| self.report_failure(search, failure, candidates, arguments))
            .ok()
    }

    pub(super) fn report_failure(
        &mut self,
        search: Search<'a>,
        failure: Failure,
        candidates: &[Candidate<'a>],
        arguments: &[Operand<'a>],
    ) {
        let sema = self.sema;
        let declared = self.declared_overloads(search);
        if let (Search::Method { site, name }, []) = (search, &declared[..]) {
            return sema.report_missing_member(site, MemberKind::Method, name);
        }
        if arguments.iter().any(has_error)
            || matches!(search, Search::Method { site, .. } if self.is_in_doubt(site))
        {
            return;
        }
        if let Some(void) =
            arguments.iter().find(|it| matches!(it, Operand::Done(value) if value.ty == Type::Void))
        {
            return sema.error(void.span(), NO_VALUE);
        }
        if let Failure::Ambiguous(first, second) = failure {
            // A class whose supertype is missing fits every parameter.
            if arguments.iter().any(|it| matches!(it, Operand::Done(value) if self.is_in_doubt(value.ty))) {
                return;
            }
            let (first, second) = (sema.method_name(first), sema.method_name(second));
            return sema.error(
                search.span(),
                format!("this call is ambiguous: both `{first}` and `{second}` match"),
            );
        }
        if let Some(lacking) = self.lacking_overload(search, &declared, arguments) {
            return sema.report(Diagnostic::unsupported(search.span(), lacking));
        }
        if let Some(hidden) = self.inaccessible_match(&declared, candidates, arguments) {
            return sema.report_inaccessible(
                search.span(),
                &sema.method_name(hidden),
                sema[hidden].flags,
                sema[hidden].class,
            );
        }
        if let Some(what) = self.foreign_overload(search, arguments) {
            return sema.report(excuse(self.no_overload_error(search, &declared, arguments), what));
        }
        if !matches!(candidates, [only] if self.report_wrong_argument(only, arguments)) {
            sema.report(self.no_overload_error(search, &declared, arguments));
        }
    }

    /// All that have the name, however many parameters they have, and accessible or not.
    fn declared_overloads(&self, search: Search<'a>) -> Vec<MethodId> {
        let sema = self.sema;
        match search {
            Search::Method { site, name } => {
                self.namesakes(site, name.name).map(|(_, method)| method).collect()
            }
            Search::Constructor { class, .. } | Search::ImpliedSuper { class, .. } => {
                let is_shown =
                    |&method: &MethodId| !sema.is_internal(sema[method].flags, class, self.scope.unit);
                sema.constructors(class).iter().copied().filter(is_shown).collect()
            }
        }
    }

    fn inaccessible_match(
        &mut self,
        declared: &[MethodId],
        candidates: &[Candidate<'a>],
        arguments: &[Operand<'a>],
    ) -> Option<MethodId> {
        let sema = self.sema;
        let others = declared.iter().filter(|&&method| {
            !sema[method].flags.is_public()
                && !candidates.iter().any(|it| sema.overrides(it.method, method, sema[it.method].class))
        });
        let erased = |&method: &MethodId| Candidate {
            method,
            signature: sema.map_signature(sema.generic_signature(method), |ty| sema.raw(ty)),
        };
        let others: Vec<_> = others.map(erased).collect();
        self.probe(|it| it.choose(&others, arguments).ok().map(|choice| choice.method))
    }

    /// Points at the argument that does not fit the only candidate, if there is a simple reason.
    fn report_wrong_argument(&mut self, candidate: &Candidate<'a>, arguments: &[Operand<'a>]) -> bool {
        let phase = if self.sema[candidate.method].is_varargs { Phase::VariableArity } else { Phase::Loose };
        let signature = self.instantiate(candidate.signature);
        for (index, argument) in arguments.iter().enumerate() {
            let parameter = phase.parameter(&signature, index);
            if !self.attempt(|it| it.fits(argument, parameter, Context::LooseInvocation)) {
                return self.report_misfit(argument, parameter, phase.parameter(&candidate.signature, index));
            }
        }
        false
    }

    /// `declared` is the parameter before its type variables were replaced.
    fn report_misfit(&mut self, argument: &Operand<'a>, parameter: Type<'a>, declared: Type<'a>) -> bool {
        let shown = if self.solver.is_open(parameter) { declared } else { self.solver.apply(parameter) };
        match argument {
            Operand::Done(_) | Operand::Invocation(_)
                if matches!(shown, Type::Var(var) if var.captures.is_none()) && shown != parameter =>
            {
                return false;
            }
            Operand::Done(value) => self.report_mismatch(value.span(), value.ty, shown),
            Operand::Invocation(invocation) => {
                let found = self.solver.resolve(invocation.result());
                self.report_mismatch(invocation.span, found, shown);
            }
            Operand::Branches(branches) => {
                let wrong = branches.results.iter().find(|it| {
                    !self.attempt(|checker| checker.fits(it, parameter, Context::LooseInvocation))
                });
                return wrong.is_some_and(|wrong| self.report_misfit(wrong, parameter, declared));
            }
            Operand::Lambda(lambda) => {
                let Some(function) = self.lambda_function(lambda, self.solver.apply(parameter), shown) else {
                    return true;
                };
                let results = lambda.results().unwrap_or_default();
                let wrong = results.iter().find(|it| {
                    !self.attempt(|checker| checker.fits(it, function.result, Context::Assignment))
                });
                let declared =
                    self.sema.function_type(declared).map_or(Type::Error, |(_, function)| function.result);
                return wrong.is_some_and(|wrong| self.report_misfit(wrong, function.result, declared));
            }
            Operand::Reference(reference) => {
                let target = self.solver.resolve(parameter);
                return self.report_unfit_reference(reference, target);
            }
        }
        true
    }

    fn no_overload_error(
        &self,
        search: Search<'a>,
        declared: &[MethodId],
        arguments: &[Operand<'a>],
    ) -> Diagnostic {
        let sema = self.sema;
        let given = arguments.iter().map(|argument| self.describe(argument)).collect::<Vec<_>>().join(", ");
        let message = match search {
            Search::Method { name, .. } => format!("no suitable method found for `{}({given})`", name.name),
            Search::Constructor { class, .. } if declared.is_empty() && !sema[class].is_interface() => {
                format!("`{}` has no public constructor", sema[class].name)
            }
            Search::Constructor { class, .. } => {
                format!("no suitable constructor found for `{}({given})`", sema[class].name)
            }
            Search::ImpliedSuper { class, .. } => {
                format!(
                    "`{}` has no constructor without parameters, so a constructor here must start with `super(...)`",
                    sema.class_name(class)
                )
            }
        };
        let mut overloads: Vec<String> = Vec::new();
        for &method in declared {
            let parameters = match search {
                Search::Method { site, .. } => sema.signature_in(site, method).parameters,
                _ => sema.generic_signature(method).parameters,
            };
            let overload = format!("`{}`", sema.method_name_with(method, parameters));
            if !overloads.contains(&overload) {
                overloads.push(overload);
            }
        }
        let error = Diagnostic::error(search.span(), message);
        match overloads.len() {
            1 => error.with_help(format!("there is only {}", overloads[0])),
            2..=MOST_OVERLOADS_SHOWN => error.with_help(format!("there are {}", overloads.join(", "))),
            _ => error,
        }
    }

    fn describe(&self, argument: &Operand<'a>) -> String {
        match argument {
            Operand::Done(value) => self.name_of(value.ty),
            Operand::Invocation(invocation) => self.name_of(invocation.result()),
            Operand::Lambda(_) => "lambda".to_string(),
            Operand::Reference(_) => "method reference".to_string(),
            Operand::Branches(branches) => {
                branches.results.first().map_or_else(String::new, |first| self.describe(first))
            }
        }
    }

    /// Describes an overload that the JDK has, that we lack, and that may take these arguments.
    fn lacking_overload(
        &mut self,
        search: Search<'a>,
        declared: &[MethodId],
        arguments: &[Operand<'a>],
    ) -> Option<String> {
        let sema = self.sema;
        let (owners, name): (Vec<_>, _) = match search {
            Search::Method { site, name } => {
                let classes = sema.components(site).into_iter().filter_map(Type::class);
                (classes.flat_map(|class| sema.jdk_ancestors(class)).collect(), name.name)
            }
            Search::Constructor { class, .. } | Search::ImpliedSuper { class, .. } => (
                sema[class].is_library.then(|| sema.canonical_name(class)).into_iter().collect(),
                sema.constructor_name,
            ),
        };
        owners.iter().find_map(|owner| {
            let overload = jdk_names::methods(owner, &name).into_iter().find(|overload| {
                let parameters: Vec<_> =
                    overload.parameters.iter().map(|parameter| sema.jdk_type(parameter)).collect();
                let erased: Vec<_> = parameters.iter().map(|&parameter| sema.erase(parameter)).collect();
                !declared.iter().any(|&method| sema.signature(method).parameters == erased)
                    && self.may_take(&parameters, overload.is_varargs, arguments)
            })?;
            let parameters: Vec<_> =
                overload.parameters.iter().filter_map(|it| it.rsplit('.').next()).collect();
            Some(match search {
                Search::Method { .. } => format!("the method `{owner}.{name}({})`", parameters.join(", ")),
                _ => format!("the constructor `{owner}({})`", parameters.join(", ")),
            })
        })
    }

    /// Describes the call, if it is to a third party's class. We may lack any overload of those.
    fn foreign_overload(&self, search: Search<'a>, arguments: &[Operand<'a>]) -> Option<String> {
        let given = arguments.iter().map(|argument| self.describe(argument)).collect::<Vec<_>>().join(", ");
        Some(match search {
            Search::Method { site, name } => {
                let mut owners = self.namesakes(site, name.name).map(|(_, method)| self.sema[method].class);
                let owner = owners.find_map(|class| self.sema.foreign_name(class))?;
                describe("method", &format!("{owner}.{}({given})", name.name))
            }
            Search::Constructor { class, .. } | Search::ImpliedSuper { class, .. } => {
                describe("constructor", &format!("{}({given})", self.sema.foreign_name(class)?))
            }
        })
    }

    /// A parameter of a class that we lack is `Type::Error`. Few arguments can be of such a class.
    fn may_take(&mut self, parameters: &[Type<'a>], is_varargs: bool, arguments: &[Operand<'a>]) -> bool {
        let fixed = parameters.len() - usize::from(is_varargs);
        let count_suits = if is_varargs { arguments.len() >= fixed } else { arguments.len() == fixed };
        count_suits
            && arguments.iter().zip(&parameters[..fixed]).all(|(argument, &parameter)| match argument {
                Operand::Done(value) if parameter.is_error() => value.ty == Type::Null,
                _ if argument.is_function() => {
                    parameter.is_error() || self.sema.function_type(parameter).is_some()
                }
                _ => self.probe(|it| it.fits(argument, parameter, Context::LooseInvocation)),
            })
    }
}

/// Whether an error inside the argument may be why it does not fit.
fn has_error(argument: &Operand) -> bool {
    match argument {
        Operand::Lambda(lambda) => lambda.results().is_some_and(|results| results.iter().any(has_error)),
        Operand::Branches(branches) => branches.results.iter().any(has_error),
        _ => argument.is_error(),
    }
}
