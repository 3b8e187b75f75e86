//! Method references (JLS 15.13). Each is checked, and written out, as the lambda that calls the method.

use super::creation::Constructed;
use super::inapplicable::Search;
use super::invocations::{Callee, Creation, Invocation};
use super::lambdas::FunctionBody;
use super::names::Qualifier;
use super::operands::{Effort, Operand};
use super::overloads::{Candidate, Choice, Failure};
use super::{Checker, Value, placeholder};
use crate::sema::GenericSignature;
use crate::sema::missing::MemberKind;
use crate::sema::scope::Reach;
use crate::sema::solver::Boxing;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Ident, MethodRefTarget};
use crate::tree::{Expr, ExprKind, LocalId, MethodId};

pub(super) struct Reference<'a> {
    referent: Referent<'a>,
    type_arguments: Vec<Type<'a>>,
    pub span: Span,
    /// The result type, if the reference is exact: its name alone tells which method it means.
    pub exact_result: Option<Type<'a>>,
    is_advanced: bool,
}

enum Referent<'a> {
    Method(Qualifier<'a>, Ident),
    /// With the outer instance of an inner class.
    Constructor(Constructed<'a>, Option<Expr>),
    NewArray(Type<'a>),
    ArrayClone(Type<'a>),
}

/// What a reference comes to for given parameter types.
enum Resolved<'a> {
    /// With all parameters as its arguments.
    Call(Choice<'a>),
    /// On the first parameter, with the others as its arguments.
    CallOnFirst(Choice<'a>),
    Array(Type<'a>),
}

impl<'a> Checker<'a> {
    pub(super) fn method_reference(&mut self, syntax: &'a ast::MethodRef, span: Span) -> Operand<'a> {
        let qualifier = match &syntax.target {
            MethodRefTarget::Expr(expr) => self.qualifier(expr),
            MethodRefTarget::Type(written) => Qualifier::Type(self.sema.resolve_type(written, self.scope)),
        };
        let Some(referent) = self.referent(qualifier, syntax.name, span) else {
            return Value::error(span).into();
        };
        let exact_result = self.exact_result(&referent);
        let type_arguments = self.type_arguments(&syntax.type_arguments);
        Operand::Reference(Box::new(Reference {
            referent,
            type_arguments,
            span,
            exact_result,
            is_advanced: false,
        }))
    }

    fn referent(&self, qualifier: Qualifier<'a>, name: Option<Ident>, span: Span) -> Option<Referent<'a>> {
        match (qualifier, name) {
            (Qualifier::Type(Type::Error), _) => None,
            (Qualifier::Type(array @ Type::Array(_)), None) => {
                self.creatable(array, span).map(Referent::NewArray)
            }
            (Qualifier::Type(array @ Type::Array(_)), Some(name)) if name.name == "clone" => {
                Some(Referent::ArrayClone(array))
            }
            (Qualifier::Type(ty @ Type::Class(class, _)), None) => {
                let is_diamond = self.sema.is_raw(ty) && !self.sema[class].own_type_parameters().is_empty();
                let constructed = Constructed { class, ty, is_diamond, is_inherited: false };
                self.check_instantiable(class, false, span)
                    .then(|| Referent::Constructor(constructed, self.outer_instance(class, None, span)))
            }
            (_, None) => {
                self.sema.error(span, "`::new` must follow the name of a class");
                None
            }
            (qualifier, Some(name)) if !self.has_members(qualifier.ty(), name) => None,
            (qualifier, Some(name)) if self.namesakes(qualifier.ty(), name.name).next().is_none() => {
                self.sema.report_missing_member(qualifier.ty(), MemberKind::Method, name);
                None
            }
            (qualifier, Some(name)) => Some(Referent::Method(qualifier, name)),
        }
    }

    fn exact_result(&self, referent: &Referent<'a>) -> Option<Type<'a>> {
        let candidates = match referent {
            Referent::NewArray(array) | Referent::ArrayClone(array) => return Some(*array),
            Referent::Constructor(constructed, _) => self.constructor_candidates(*constructed, None),
            Referent::Method(qualifier, name) => {
                self.candidates(qualifier.ty(), name.name, None, qualifier.access_site())
            }
        };
        let [Candidate { method, signature }] = candidates[..] else { return None };
        // The type arguments of a raw class come from the first parameter, which must be known first.
        let is_raw = matches!(referent, Referent::Method(Qualifier::Type(ty), _) if self.sema.is_raw(*ty));
        (!is_raw && !self.sema[method].is_varargs && signature.type_parameters.is_empty())
            .then_some(signature.result)
    }

    fn stand_ins(&self, types: &[Type<'a>], span: Span) -> Vec<Operand<'a>> {
        types
            .iter()
            .map(|&ty| Value { expr: placeholder(span), ty: self.captured_if_closed(ty) }.into())
            .collect()
    }

    fn captured_if_closed(&self, ty: Type<'a>) -> Type<'a> {
        let ty = self.solver.apply(ty);
        if self.solver.is_open(ty) { ty } else { self.sema.capture(ty) }
    }

    fn reference_candidates(
        &self,
        reference: &Reference<'a>,
        site: Option<Type<'a>>,
        count: usize,
    ) -> Vec<Candidate<'a>> {
        let candidates = match &reference.referent {
            Referent::Method(qualifier, name) => self.candidates(
                site.unwrap_or(qualifier.ty()),
                name.name,
                Some(count),
                qualifier.access_site(),
            ),
            Referent::Constructor(constructed, _) => self.constructor_candidates(*constructed, Some(count)),
            Referent::NewArray(_) | Referent::ArrayClone(_) => Vec::new(),
        };
        candidates.iter().for_each(|candidate| self.sema.note_call(reference.span, candidate.method));
        self.with_type_arguments(candidates, &reference.type_arguments)
    }

    fn choose_referent(
        &mut self,
        reference: &Reference<'a>,
        site: Option<Type<'a>>,
        parameters: &[Type<'a>],
    ) -> Result<Choice<'a>, Failure> {
        let candidates = self.reference_candidates(reference, site, parameters.len());
        let mut choice = self.choose(&candidates, &self.stand_ins(parameters, reference.span))?;
        if let Referent::Method(qualifier, _) = &reference.referent {
            self.refine_get_class(&mut choice, site.unwrap_or(qualifier.ty()));
        }
        Ok(choice)
    }

    /// The second search for `Type::method`, in which the first parameter is the receiver.
    fn choose_on_first(
        &mut self,
        reference: &Reference<'a>,
        ty: Type<'a>,
        parameters: &[Type<'a>],
    ) -> Result<Choice<'a>, Failure> {
        let (&first, rest) = parameters.split_first().ok_or(Failure::Inapplicable)?;
        let first = self.captured_if_closed(first);
        if !self.solver.compatible(first, ty, Boxing::Forbidden) {
            return Err(Failure::Inapplicable);
        }
        let refined =
            ty.class().filter(|_| self.sema.is_raw(ty)).and_then(|class| self.sema.as_super(first, class));
        self.choose_referent(reference, refined, rest)
    }

    fn resolve_reference(
        &mut self,
        reference: &Reference<'a>,
        parameters: &[Type<'a>],
    ) -> Result<Resolved<'a>, Failure> {
        let sema = self.sema;
        let mut array = |array, wanted| match parameters {
            [only] if self.solver.compatible(*only, wanted, Boxing::Allowed) => Ok(Resolved::Array(array)),
            _ => Err(Failure::Inapplicable),
        };
        let ty = match reference.referent {
            Referent::NewArray(ty) => return array(ty, Type::INT),
            Referent::ArrayClone(ty) => return array(ty, ty),
            Referent::Method(Qualifier::Type(ty), _) => ty,
            _ => return self.choose_referent(reference, None, parameters).map(Resolved::Call),
        };
        let as_static =
            self.probe(|it| it.choose_referent(reference, None, parameters).map(|choice| choice.method));
        let on_first =
            self.probe(|it| it.choose_on_first(reference, ty, parameters).map(|choice| choice.method));
        let is_static = |method: &MethodId| sema[*method].flags.is_static();
        match (as_static.ok().filter(is_static), on_first.ok().filter(|method| !is_static(method))) {
            (Some(first), Some(second)) => Err(Failure::Ambiguous(first, second)),
            (Some(_), None) => self.choose_referent(reference, None, parameters).map(Resolved::Call),
            (None, Some(_)) => self.choose_on_first(reference, ty, parameters).map(Resolved::CallOnFirst),
            (None, None) => Err(Failure::Inapplicable),
        }
    }

    pub(super) fn reference_fits(&mut self, reference: &Reference<'a>, target: Type<'a>) -> bool {
        let Some((_, function)) = self.sema.function_type(target) else { return self.is_in_doubt(target) };
        if reference.exact_result.is_none() && function.parameters.iter().any(|&ty| self.solver.is_open(ty)) {
            let count = function.parameters.len();
            let may_take_receiver = matches!(reference.referent, Referent::Method(Qualifier::Type(_), _));
            return !self.reference_candidates(reference, None, count).is_empty()
                || may_take_receiver && !self.reference_candidates(reference, None, count - 1).is_empty();
        }
        let result = match self.resolve_reference(reference, function.parameters) {
            _ if function.parameters.iter().any(|&ty| self.solver.shallow(ty).is_error()) => Type::Error,
            Ok(Resolved::Call(choice) | Resolved::CallOnFirst(choice)) => {
                self.infer_thrown(choice.signature.thrown, function.thrown);
                if choice.is_unchecked {
                    self.sema.raw(self.solver.apply(choice.signature.result))
                } else {
                    choice.signature.result
                }
            }
            Ok(Resolved::Array(array)) => array,
            Err(_) => return false,
        };
        function.result == Type::Void
            || self.solver.compatible(self.captured_if_closed(result), function.result, Boxing::Allowed)
    }

    pub(super) fn advance_reference(
        &mut self,
        reference: &mut Reference<'a>,
        target: Type<'a>,
        effort: Effort,
    ) -> bool {
        if matches!(self.solver.shallow(target), Type::Infer(_)) {
            return self.close(&[target], effort);
        }
        let Some((_, function)) = self.sema.function_type(self.solver.apply(target)) else { return false };
        if reference.is_advanced
            || reference.exact_result.is_none() && !self.close(function.parameters, effort)
        {
            return false;
        }
        reference.is_advanced = true;
        self.attempt(|it| it.reference_fits(reference, it.solver.apply(target)));
        true
    }

    /// Reports why the reference cannot have this type, and says whether it found a reason.
    pub(super) fn report_unfit_reference(&mut self, reference: &Reference<'a>, target: Type<'a>) -> bool {
        let Some((function, resolved)) = self.resolve_for(reference, target) else { return true };
        let (Resolved::Call(choice) | Resolved::CallOnFirst(choice)) = resolved else { return false };
        let result = self.solver.resolve(choice.signature.result);
        self.report_mismatch(reference.span, result, function.result);
        true
    }

    fn resolve_for(
        &mut self,
        reference: &Reference<'a>,
        target: Type<'a>,
    ) -> Option<(GenericSignature<'a>, Resolved<'a>)> {
        let Some((_, function)) = self.sema.function_type(target) else {
            if !self.is_in_doubt(target) {
                self.sema.error(
                    reference.span,
                    format!("incompatible types: `{}` is not a functional interface", self.name_of(target)),
                );
            }
            return None;
        };
        match self.resolve_reference(reference, function.parameters) {
            Ok(resolved) => return Some((function, resolved)),
            Err(failure) => self.report_unresolved(reference, failure, function.parameters),
        }
        None
    }

    fn report_unresolved(&mut self, reference: &Reference<'a>, failure: Failure, parameters: &[Type<'a>]) {
        let search = match reference.referent {
            Referent::Method(Qualifier::Type(_), name)
                if self.choose_referent(reference, None, parameters).is_ok()
                    && matches!(failure, Failure::Inapplicable) =>
            {
                self.out_of_reach("method", name, Reach::StaticContext);
                return;
            }
            Referent::Method(ref qualifier, name) => Search::Method { site: qualifier.ty(), name },
            Referent::Constructor(constructed, _) => {
                Search::Constructor { class: constructed.class, span: reference.span }
            }
            Referent::NewArray(_) | Referent::ArrayClone(_) => {
                return self.sema.error(
                    reference.span,
                    format!(
                        "this method reference cannot take `({})`",
                        self.sema.type_names(parameters, ", ")
                    ),
                );
            }
        };
        let candidates = self.reference_candidates(reference, None, parameters.len());
        self.report_failure(search, failure, &candidates, &self.stand_ins(parameters, reference.span));
    }

    pub(super) fn finish_reference(&mut self, reference: Reference<'a>, target: Type<'a>) -> Value<'a> {
        let span = reference.span;
        let Some((function, resolved)) = self.resolve_for(&reference, target) else {
            return Value::error(span);
        };
        let parameters: Vec<_> = function.parameters.iter().map(|&ty| self.hidden_local(ty, span)).collect();
        let values = parameters.iter().map(|&local| self.read(self.local_value(local, span))).collect();
        let (referent, receiver) = self.bind_receiver(reference.referent);
        let thrown_outside = self.frame.thrown.len();
        let Some(result) = self.call_referent(referent, resolved, values, span) else {
            return Value::error(span);
        };
        self.frame.thrown.truncate(thrown_outside);
        let body = FunctionBody { parameters, block: None, results: vec![result], thrown: Vec::new() };
        self.function_value(body, target, function, span, |lambda| {
            lambda.is_method_reference = true;
            lambda.receiver = receiver;
        })
    }

    /// Moves the `x` of `x::m` into a variable, since it is evaluated once and not at each call.
    fn bind_receiver(&self, referent: Referent<'a>) -> (Referent<'a>, Option<(LocalId, Expr)>) {
        let Referent::Method(Qualifier::Value(value), name) = referent else { return (referent, None) };
        let local = self.hidden_local(value.ty, value.span());
        (
            Referent::Method(Qualifier::Value(self.local_value(local, value.span())), name),
            Some((local, self.settle(value))),
        )
    }

    fn call_referent(
        &mut self,
        referent: Referent<'a>,
        resolved: Resolved<'a>,
        mut values: Vec<Value<'a>>,
        span: Span,
    ) -> Option<Operand<'a>> {
        let (callee, choice) = match (referent, resolved) {
            (Referent::Method(Qualifier::Value(_), name), Resolved::Call(choice))
                if self.sema[choice.method].flags.is_static() =>
            {
                self.sema.error(
                    name.span,
                    format!("the static method `{}` must be referred to through its class", name.name),
                );
                return None;
            }
            (Referent::Method(qualifier, name), Resolved::Call(choice)) => {
                (self.callee(qualifier, &choice, name)?, choice)
            }
            (Referent::Method(_, name), Resolved::CallOnFirst(choice)) => {
                (self.callee(Qualifier::Value(values.remove(0)), &choice, name)?, choice)
            }
            (Referent::Constructor(_, outer), Resolved::Call(choice)) => {
                (Callee::Constructor(Creation { outer, ..Creation::default() }), choice)
            }
            (Referent::NewArray(array), _) => {
                let length = self.convert(values.pop()?, Type::INT);
                return Some(self.typed(ExprKind::NewArray(vec![length]), array, span).into());
            }
            _ => return Some(self.array_clone(values.pop()?, span).into()),
        };
        let arguments = values.into_iter().map(Operand::from).collect();
        Some(self.invoke(Invocation { callee, choice, arguments, span }))
    }
}
