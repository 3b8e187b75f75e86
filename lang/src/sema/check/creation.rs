//! Calls of constructors: `new`, anonymous classes, enum constants, `this(...)` and `super(...)`.

use super::inapplicable::Search;
use super::invocations::{Callee, Creation, Invocation};
use super::operands::Operand;
use super::overloads::Candidate;
use super::{Checker, Returns, Value};
use crate::diagnostic::Diagnostic;
use crate::sema::scope::{Binding, Reach, Scope};
use crate::sema::types::Type;
use crate::sema::{GenericSignature, Known, Nesting};
use crate::source::Span;
use crate::syntax::ast::{self, ClassKind, Modifier, TypeKind};
use crate::tree::{ClassId, Constant, Construction, ConstructorCall, Expr, ExprKind, LocalId};

/// What is being constructed.
#[derive(Clone, Copy)]
pub(super) struct Constructed<'a> {
    pub class: ClassId,
    pub ty: Type<'a>,
    /// The class's type arguments are to be inferred.
    pub is_diamond: bool,
    /// The constructor is called for a subclass, which may use protected ones.
    pub is_inherited: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn constructor_candidates(
        &self,
        constructed: Constructed<'a>,
        count: Option<usize>,
    ) -> Vec<Candidate<'a>> {
        let sema = self.sema;
        let Constructed { class, mut ty, is_diamond, is_inherited } = constructed;
        let inferred = if is_diamond { sema[class].own_type_parameters() } else { &[] };
        if is_diamond {
            let outer_count = sema[class].type_parameters.len() - inferred.len();
            let outer =
                (0..outer_count).map(|index| ty.arguments().get(index).copied().unwrap_or(Type::Unbounded));
            ty = Type::Class(
                class,
                sema.list(outer.chain(inferred.iter().map(|&var| Type::Var(var))).collect::<Vec<_>>()),
            );
        }
        let owner = if sema[class].is_interface() { sema.known(Known::Object) } else { class };
        let usable = sema.constructors(owner).iter().filter(|&&method| {
            let flags = sema[method].flags;
            let is_accessible = if flags.has(Modifier::Protected) {
                is_inherited || sema.share_package(sema[owner].scope.unit, self.scope.unit)
            } else {
                sema.is_accessible(flags, owner, None, self.scope)
            };
            is_accessible && count.is_none_or(|count| self.accepts_count(method, count))
        });
        let candidate = |&method| {
            let signature = sema.signature_in(ty, method);
            let type_parameters =
                sema.arena.alloc_slice_copy(&[inferred, signature.type_parameters].concat());
            Candidate { method, signature: GenericSignature { type_parameters, result: ty, ..signature } }
        };
        usable.map(candidate).collect()
    }

    pub(super) fn new_object(&mut self, new: &'a ast::New, span: Span) -> Operand<'a> {
        let outer = new.outer.as_ref().map(|outer| self.value(outer));
        let constructed = self.constructed(new, outer.as_ref());
        let arguments = self.operands(&new.arguments);
        let Some(constructed) =
            constructed.filter(|it| self.check_instantiable(it.class, new.body.is_some(), new.ty.span))
        else {
            return Value::error(span).into();
        };
        let creation = Creation {
            outer: self.outer_instance(constructed.class, outer, span),
            hidden_arguments: Vec::new(),
            body: new.body.as_ref().map(|body| (body, self.scope)),
        };
        let candidates = self.constructor_candidates(constructed, Some(arguments.len()));
        let candidates = self.with_type_arguments(candidates, &self.type_arguments(&new.type_arguments));
        match self.choose_or_report(
            Search::Constructor { class: constructed.class, span: new.ty.span },
            &candidates,
            &arguments,
        ) {
            Some(choice) => {
                self.invoke(Invocation { callee: Callee::Constructor(creation), choice, arguments, span })
            }
            None => Value::error(span).into(),
        }
    }

    fn constructed(&self, new: &ast::New, outer: Option<&Value<'a>>) -> Option<Constructed<'a>> {
        let (sema, span) = (self.sema, new.ty.span);
        let segments = if let TypeKind::Named(segments) = &new.ty.kind { &segments[..] } else { &[] };
        let is_diamond =
            segments.last().is_some_and(|last| last.arguments.as_ref().is_some_and(Vec::is_empty));
        let ty = match (outer, segments) {
            (Some(outer), [segment]) => {
                let Some(member) = sema.member_type(outer.ty, segment.name, self.scope) else {
                    sema.report_missing_member_class(outer.ty, segment.name);
                    return None;
                };
                if is_diamond { member } else { sema.apply_arguments(member, segment, span, self.scope) }
            }
            (None, [segment]) if is_diamond => sema
                .simple_type(segment.name, self.scope)
                .unwrap_or_else(|| sema.resolve_type(&new.ty, self.scope)),
            _ => sema.resolve_type(&new.ty, self.scope),
        };
        let fault = match ty {
            Type::Error => return None,
            Type::Class(class, _) if is_diamond && sema[class].own_type_parameters().is_empty() => {
                "it takes no type arguments"
            }
            Type::Class(..)
                if segments
                    .last()
                    .and_then(|last| last.arguments.as_ref())
                    .is_some_and(|it| it.iter().any(is_wildcard)) =>
            {
                "a type argument is a wildcard"
            }
            Type::Class(class, _) => {
                return Some(Constructed { class, ty, is_diamond, is_inherited: new.body.is_some() });
            }
            _ => "it is not a class",
        };
        sema.error(span, format!("cannot instantiate `{}`: {fault}", self.name_of(ty)));
        None
    }

    pub(super) fn check_instantiable(&self, id: ClassId, has_body: bool, span: Span) -> bool {
        let class = &self.sema[id];
        let fault = match class.kind {
            ClassKind::Enum => "is an enum, so it cannot be instantiated",
            _ if has_body && class.flags.is_final() => "is final, so it cannot be extended",
            _ if has_body && class.flags.has(Modifier::Sealed) => {
                "is sealed, so an anonymous class cannot extend it"
            }
            _ if has_body => return true,
            _ if class.is_interface() => "is an interface, so it cannot be instantiated",
            _ if class.flags.is_abstract() => "is abstract, so it cannot be instantiated",
            _ => return true,
        };
        self.sema.error(span, format!("`{}` {fault}", self.sema.class_name(id)));
        false
    }

    /// The outer instance for a new object of the class, if it needs one.
    pub(super) fn outer_instance(
        &self,
        class: ClassId,
        written: Option<Value<'a>>,
        span: Span,
    ) -> Option<Expr> {
        let sema = self.sema;
        let Some(owner) = sema[class].outer_instance else {
            if let Some(written) = written {
                sema.error(
                    written.span(),
                    format!(
                        "`{}` is not an inner class, so it takes no outer instance",
                        sema.class_name(class)
                    ),
                );
            }
            return None;
        };
        if let Some(written) = written {
            if !sema.is_subtype(written.ty, Type::plain(owner)) {
                self.report_mismatch(written.span(), written.ty, Type::plain(owner));
            }
            return Some(self.receiver(written, owner));
        }
        let is_member = sema[class].nesting == Nesting::Member;
        let serves = |outer: ClassId| {
            outer == owner
                || is_member
                    && sema.is_inherited(sema[class].flags, owner, outer)
                    && sema.is_subclass(outer, owner)
        };
        let found = self.scope.classes().find(|&(outer, reach)| reach == Reach::Available && serves(outer));
        if found.is_none() {
            let (class, owner) = (sema.class_name(class), sema.class_name(owner));
            let error = Diagnostic::error(
                span,
                format!(
                    "`{class}` is an inner class and needs an instance of `{owner}`, but there is none here"
                ),
            );
            sema.report(error.with_help(format!("declare `{class}` static, or create it with `outer.new`")));
        }
        Some(found.map_or(Value::error(span), |(outer, _)| self.this_value(outer, span)).expr)
    }

    /// Declares an anonymous class whose constructor passes its arguments on to `inherited`.
    pub(super) fn anonymous_object(
        &self,
        inherited: Construction,
        base: Type<'a>,
        body: &'a ast::ClassBody,
        scope: Scope<'a>,
        span: Span,
    ) -> Value<'a> {
        let sema = self.sema;
        let class = sema.enter_anonymous_class(body, base, inherited.constructor, scope);
        let Some(&constructor) = sema.constructors(class).last() else { return Value::error(span) };
        let construction = Construction {
            constructor,
            outer: sema[class].outer_instance.map(|outer| self.this_value(outer, span).expr),
            arguments: inherited.outer.into_iter().chain(inherited.arguments).collect(),
            thrown: inherited.thrown,
        };
        self.typed(ExprKind::New(Box::new(construction)), Type::plain(class), span)
    }

    pub(super) fn enum_constant(&mut self, constant: &'a ast::EnumConstant, ordinal: u32) -> Expr {
        let (class, span) = (self.class, constant.name.span);
        let name = Constant::String(constant.name.name.encode_utf16().collect());
        let hidden = [
            self.constant(name, self.sema.known_type(Known::String), span),
            self.constant(Constant::Int(ordinal as i32), Type::INT, span),
        ];
        let creation = Creation {
            outer: None,
            hidden_arguments: hidden.into_iter().map(|value| value.expr).collect(),
            body: constant.body.as_ref().map(|body| (body, self.scope)),
        };
        let arguments = self.operands(&constant.arguments);
        let constructed =
            Constructed { class, ty: Type::plain(class), is_diamond: false, is_inherited: true };
        let candidates = self.constructor_candidates(constructed, Some(arguments.len()));
        match self.choose_or_report(Search::Constructor { class, span }, &candidates, &arguments) {
            Some(choice) => {
                self.complete(Invocation { callee: Callee::Constructor(creation), choice, arguments, span })
                    .expr
            }
            None => Value::error(span).expr,
        }
    }

    /// `this(...)` or `super(...)`, which is implied if there is no `syntax`. An enum passes `hidden` on.
    pub(super) fn constructor_call(
        &mut self,
        prologue: &'a [ast::Stmt],
        syntax: Option<&'a ast::ConstructorCall>,
        hidden: &[LocalId],
        span: Span,
    ) -> Option<ConstructorCall> {
        self.scope = self.scope.with(self.sema, Binding::Prologue);
        let too_early = Returns::Forbidden("before the call of `this(...)` or `super(...)`");
        let returns = std::mem::replace(&mut self.frame.returns, too_early);
        let prologue = self.statements(prologue);
        self.frame.returns = returns;
        let is_super = syntax.is_none_or(|call| call.is_super);
        let invocation = self.delegation(syntax, is_super, hidden, span);
        self.scope = self.scope.with(self.sema, Binding::Epilogue);
        Some(ConstructorCall { prologue, is_super, invocation: invocation?, span })
    }

    fn delegation(
        &mut self,
        syntax: Option<&'a ast::ConstructorCall>,
        is_super: bool,
        hidden: &[LocalId],
        span: Span,
    ) -> Option<Construction> {
        let sema = self.sema;
        let kind = sema[self.class].kind;
        if syntax.is_some() && is_super && kind != ClassKind::Class {
            sema.error(span, "an enum or record cannot call `super(...)`");
            return None;
        }
        let ty =
            if is_super { *sema.direct_supertypes(self.class).first()? } else { sema.this_type(self.class) };
        let class = ty.class().filter(|_| !sema.is_incomplete(self.class))?;
        let written_outer = syntax.and_then(|call| call.outer.as_ref()).map(|outer| self.value(outer));
        let outer = self.outer_instance(class, written_outer, span);
        let hidden: Vec<_> = hidden.iter().map(|&local| self.local_value(local, span)).collect();
        // To `Enum`'s own constructor the name and ordinal are ordinary arguments.
        let (hidden, operands) = match syntax {
            Some(call) => (hidden, self.operands(&call.arguments)),
            None => (Vec::new(), hidden.into_iter().map(Operand::from).collect()),
        };
        let candidates = self.constructor_candidates(
            Constructed { class, ty, is_diamond: false, is_inherited: true },
            Some(operands.len()),
        );
        let candidates = self.with_type_arguments(
            candidates,
            &self.type_arguments(syntax.map_or(&[], |call| &call.type_arguments)),
        );
        let search = if syntax.is_some() {
            Search::Constructor { class, span }
        } else {
            Search::ImpliedSuper { class, span }
        };
        let choice = self.choose_or_report(search, &candidates, &operands)?;
        let (arguments, thrown) = self.complete_arguments(&choice, operands, span);
        let arguments = hidden.into_iter().map(|value| value.expr).chain(arguments).collect();
        Some(Construction { constructor: choice.method, outer, arguments, thrown })
    }
}

fn is_wildcard(written: &ast::Type) -> bool {
    matches!(written.kind, TypeKind::Wildcard(_))
}
