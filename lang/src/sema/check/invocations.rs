//! Completing a call once its method is chosen: inferring its type arguments and converting its arguments.

use super::operands::{Effort, Operand};
use super::overloads::{Choice, Phase};
use super::{Checker, Value};
use crate::sema::scope::Scope;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast;
use crate::tree::{Call, ClassId, Construction, Expr, ExprKind};

/// Inferring nested calls together takes time cubic in their number, so at most this many are.
const DEEPEST_INFERENCE: u32 = 24;

pub(super) struct Invocation<'a> {
    pub callee: Callee<'a>,
    pub choice: Choice<'a>,
    pub arguments: Vec<Operand<'a>>,
    pub span: Span,
}

pub(super) enum Callee<'a> {
    Method { receiver: Option<Expr>, is_super: bool, name_span: Span },
    Constructor(Creation<'a>),
}

/// What `new` needs besides its arguments.
#[derive(Default)]
pub(super) struct Creation<'a> {
    pub outer: Option<Expr>,
    /// The name and ordinal of an enum constant.
    pub hidden_arguments: Vec<Expr>,
    /// The body of an anonymous class, and where it stands.
    pub body: Option<(&'a ast::ClassBody, Scope<'a>)>,
}

impl<'a> Invocation<'a> {
    pub fn result(&self) -> Type<'a> {
        self.choice.signature.result
    }
}

impl<'a> Checker<'a> {
    /// Completes the invocation at once, unless its target has a say in its type.
    pub(super) fn invoke(&mut self, mut invocation: Invocation<'a>) -> Operand<'a> {
        let is_generic = invocation.result().mentions(&mut |part| matches!(part, Type::Infer(_)));
        let is_diamond = matches!(invocation.callee, Callee::Constructor(_));
        let is_cut_off = self.call_depth % DEEPEST_INFERENCE == DEEPEST_INFERENCE - 1;
        if is_generic && !is_cut_off && (is_diamond || !invocation.choice.is_unchecked) {
            invocation.choice.signature.result = self.capture_unbounded(invocation.result());
            Operand::Invocation(Box::new(invocation))
        } else {
            self.complete(invocation).into()
        }
    }

    /// The `?` of a result such as `Collector<α, ?, β>` must be one type, however often inference meets it.
    /// Other wildcards wait, since capturing would hide inference variables in their bounds.
    fn capture_unbounded(&self, result: Type<'a>) -> Type<'a> {
        let sema = self.sema;
        let Type::Class(class, arguments) = result else { return result };
        let captured = arguments.iter().zip(sema[class].type_parameters).map(|(&argument, parameter)| {
            if argument != Type::Unbounded || sema.upper_bound(parameter) != sema.object() {
                return argument;
            }
            let var = sema.new_type_var(parameter.name, Some(argument));
            var.set_upper_bound(sema.object());
            Type::Var(var)
        });
        Type::Class(class, sema.list(captured))
    }

    pub(super) fn advance_arguments(
        &mut self,
        choice: &Choice<'a>,
        arguments: &mut [Operand<'a>],
        effort: Effort,
    ) -> bool {
        self.advance_each(arguments, |index| choice.phase.parameter(&choice.signature, index), effort)
    }

    pub(super) fn complete(&mut self, invocation: Invocation<'a>) -> Value<'a> {
        let sema = self.sema;
        let Invocation { callee, choice, arguments, span } = invocation;
        let (arguments, thrown) = self.complete_arguments(&choice, arguments, span);
        let ty = self.solver.resolve(choice.signature.result);
        match callee {
            Callee::Method { receiver, is_super, name_span } => {
                let call = Call { method: choice.method, receiver, is_super, arguments, thrown, name_span };
                let expr = Expr {
                    kind: ExprKind::Call(Box::new(call)),
                    ty: sema.signature(choice.method).result,
                    span,
                };
                Value { expr, ty: if choice.is_unchecked { sema.raw(ty) } else { sema.capture(ty) } }
            }
            Callee::Constructor(Creation { outer, mut hidden_arguments, body }) => {
                hidden_arguments.extend(arguments);
                let construction =
                    Construction { constructor: choice.method, outer, arguments: hidden_arguments, thrown };
                match body {
                    Some((body, scope)) => self.anonymous_object(construction, ty, body, scope, span),
                    None => self.typed(ExprKind::New(Box::new(construction)), ty, span),
                }
            }
        }
    }

    /// Returns one expression for each parameter, and what the call may throw.
    pub(super) fn complete_arguments(
        &mut self,
        choice: &Choice<'a>,
        mut operands: Vec<Operand<'a>>,
        span: Span,
    ) -> (Vec<Expr>, Vec<ClassId>) {
        let sema = self.sema;
        while [Effort::None, Effort::Informed, Effort::Guess]
            .into_iter()
            .any(|effort| self.advance_arguments(choice, &mut operands, effort))
        {}
        let declared = sema.generic_signature(choice.method).parameters;
        let fixed = declared.len() - usize::from(choice.phase == Phase::VariableArity);
        let packed = operands.split_off(fixed);
        let mut arguments = Vec::with_capacity(declared.len());
        for ((operand, &parameter), &declared) in
            operands.into_iter().zip(choice.signature.parameters).zip(declared)
        {
            let parameter = self.solver.resolve(parameter);
            arguments.push(self.pass(operand, parameter, declared));
        }
        if choice.phase == Phase::VariableArity {
            let element = self.solver.resolve(choice.phase.parameter(&choice.signature, fixed));
            arguments.push(self.pack(packed, element, declared[fixed], span));
        }
        let thrown: Vec<_> =
            choice.signature.thrown.iter().map(|&thrown| self.solver.resolve(thrown)).collect();
        self.frame.thrown.extend(&thrown);
        (arguments, sema.erased_classes(&thrown))
    }

    fn pass(&mut self, operand: Operand<'a>, parameter: Type<'a>, declared: Type<'a>) -> Expr {
        let stored = self.sema.erase(declared);
        match operand {
            Operand::Done(value) => self.convert_for(value, parameter, stored),
            _ => self.finish(operand, parameter, stored),
        }
    }

    /// Makes the array for a variable number of arguments.
    fn pack(
        &mut self,
        operands: Vec<Operand<'a>>,
        element: Type<'a>,
        declared: Type<'a>,
        span: Span,
    ) -> Expr {
        let sema = self.sema;
        let inferred = sema.array_of(element);
        let array = if sema.is_erased_subtype(sema.erase(inferred), sema.erase(declared)) {
            inferred
        } else {
            declared
        };
        let stored = if let Type::Array(stored) = array { *stored } else { Type::Error };
        let elements = operands.into_iter().map(|operand| self.pass(operand, element, stored)).collect();
        self.typed(ExprKind::ArrayOf(elements), array, span).expr
    }
}
