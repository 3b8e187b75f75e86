//! Method calls (JLS 15.12): where the method is looked for, and on what it is called.

use super::inapplicable::Search;
use super::invocations::{Callee, Invocation};
use super::names::Qualifier;
use super::operands::Operand;
use super::overloads::{Candidate, Choice};
use super::{Checker, Value};
use crate::sema::missing::MemberKind;
use crate::sema::scope::Reach;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
use crate::tree::ClassId;

impl<'a> Checker<'a> {
    pub(super) fn operands(&mut self, arguments: &'a [ast::Expr]) -> Vec<Operand<'a>> {
        self.call_depth += 1;
        let operands = arguments.iter().map(|argument| self.operand(argument)).collect();
        self.call_depth -= 1;
        operands
    }

    pub(super) fn call(&mut self, call: &'a ast::Call, span: Span) -> Operand<'a> {
        let qualifier = call.target.as_ref().map(|target| self.qualifier(target));
        let arguments = self.operands(&call.arguments);
        let resolved = match qualifier {
            Some(Qualifier::Value(array))
                if call.name.name == "clone"
                    && arguments.is_empty()
                    && matches!(self.sema.widen(array.ty), Type::Array(_)) =>
            {
                return self.array_clone(array, span).into();
            }
            Some(qualifier) => self.qualified_call(qualifier, call, &arguments),
            None => self.simple_call(call, &arguments),
        };
        match resolved {
            Some((callee, choice)) => self.invoke(Invocation { callee, choice, arguments, span }),
            None => Value::error(span).into(),
        }
    }

    fn qualified_call(
        &mut self,
        qualifier: Qualifier<'a>,
        call: &'a ast::Call,
        arguments: &[Operand<'a>],
    ) -> Option<(Callee<'a>, Choice<'a>)> {
        let site = qualifier.ty();
        if !self.has_members(site, call.name) {
            return None;
        }
        let candidates =
            self.candidates(site, call.name.name, Some(arguments.len()), qualifier.access_site());
        let choice = self.choose_method(site, candidates, call, arguments)?;
        Some((self.callee(qualifier, &choice, call.name)?, choice))
    }

    fn simple_call(
        &mut self,
        call: &'a ast::Call,
        arguments: &[Operand<'a>],
    ) -> Option<(Callee<'a>, Choice<'a>)> {
        let name = call.name;
        let Some((class, reach)) = self.scope.classes().find(|&(class, _)| self.has_method(class, name))
        else {
            return self.imported_call(call, arguments);
        };
        let this = self.this_value(class, name.span);
        let candidates = self.candidates(this.ty, name.name, Some(arguments.len()), None);
        let choice = self.choose_method(this.ty, candidates, call, arguments)?;
        let is_static = self.sema[choice.method].flags.is_static();
        if !is_static && reach != Reach::Available {
            self.out_of_reach("method", name, reach);
            return None;
        }
        Some((
            Callee::Method {
                receiver: (!is_static).then_some(this.expr),
                is_super: false,
                name_span: name.span,
            },
            choice,
        ))
    }

    fn has_method(&self, class: ClassId, name: Ident) -> bool {
        let sema = self.sema;
        sema.methods_above(class, name.name, self.scope.unit)
            .any(|it| sema.is_inherited(sema[it].flags, sema[it].class, class))
    }

    fn imported_call(
        &mut self,
        call: &'a ast::Call,
        arguments: &[Operand<'a>],
    ) -> Option<(Callee<'a>, Choice<'a>)> {
        let (sema, name) = (self.sema, call.name);
        let sites = sema.static_imports(self.scope.unit, name.name).filter_map(|(_, class)| class);
        let sites: Vec<_> = sites.filter(|&class| self.has_method(class, name)).map(Type::plain).collect();
        let Some(&first) = sites.first() else {
            match self
                .scope
                .classes()
                .find_map(|(class, _)| sema.methods_above(class, name.name, self.scope.unit).next())
            {
                Some(hidden) => sema.report_inaccessible(
                    name.span,
                    &sema.method_name(hidden),
                    sema[hidden].flags,
                    sema[hidden].class,
                ),
                None => sema.report_missing_name(MemberKind::Method, name, false, self.scope),
            }
            return None;
        };
        let all =
            sites.iter().flat_map(|&site| self.candidates(site, name.name, Some(arguments.len()), None));
        let candidates = all.filter(|it| sema[it.method].flags.is_static()).collect();
        let choice = self.choose_method(first, candidates, call, arguments)?;
        Some((Callee::Method { receiver: None, is_super: false, name_span: name.span }, choice))
    }

    fn choose_method(
        &mut self,
        site: Type<'a>,
        candidates: Vec<Candidate<'a>>,
        call: &'a ast::Call,
        arguments: &[Operand<'a>],
    ) -> Option<Choice<'a>> {
        let candidates = self.with_type_arguments(candidates, &self.type_arguments(&call.type_arguments));
        let mut choice =
            self.choose_or_report(Search::Method { site, name: call.name }, &candidates, arguments)?;
        self.refine_get_class(&mut choice, site);
        Some(choice)
    }

    /// `x.getClass()` is a `Class<? extends X>`, which no declaration can say.
    pub(super) fn refine_get_class(&self, choice: &mut Choice<'a>, site: Type<'a>) {
        let (sema, method) = (self.sema, &self.sema[choice.method]);
        if let (true, Type::Class(class, [_])) =
            (method.arity == 0 && method.name == "getClass", choice.signature.result)
        {
            choice.signature.result = Type::Class(class, sema.list([sema.extending(sema.raw(site))]));
        }
    }

    /// Checks that the chosen method can be called on the qualifier.
    pub(super) fn callee(
        &self,
        qualifier: Qualifier<'a>,
        choice: &Choice<'a>,
        name: Ident,
    ) -> Option<Callee<'a>> {
        let (sema, method) = (self.sema, &self.sema[choice.method]);
        let is_static = method.flags.is_static();
        let (receiver, is_super) = match qualifier {
            Qualifier::Type(_) if !is_static => {
                self.out_of_reach("method", name, Reach::StaticContext);
                return None;
            }
            Qualifier::Value(_) if is_static && sema[method.class].is_interface() => {
                sema.error(
                    name.span,
                    format!(
                        "a static method of an interface is called on the interface: `{}.{}`",
                        sema.class_name(method.class),
                        name.name
                    ),
                );
                return None;
            }
            Qualifier::Super(_) if method.flags.is_abstract() => {
                sema.error(
                    name.span,
                    format!(
                        "the abstract method `{}` cannot be called through `super`",
                        sema.method_name(choice.method)
                    ),
                );
                return None;
            }
            Qualifier::Type(_) => (None, false),
            Qualifier::Super(this) => ((!is_static).then_some(this.expr), !is_static),
            Qualifier::Value(value) => (Some(self.receiver(value, method.class)), false),
        };
        Some(Callee::Method { receiver, is_super, name_span: name.span })
    }
}
