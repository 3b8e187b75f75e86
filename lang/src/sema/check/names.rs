//! What names in expressions mean (JLS 6.5): variables, types or packages. Also `this` and `super`.

use super::shapes::without_parentheses;
use super::{Checker, Origin, Returns, Value};
use crate::diagnostic::Diagnostic;
use crate::sema::missing::MemberKind;
use crate::sema::scope::{Binding, Reach};
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, ClassKind, Ident, Name};
use crate::tree::{ClassId, Expr, ExprKind, FieldId};

/// What stands before a dot.
pub(super) enum Qualifier<'a> {
    Value(Value<'a>),
    /// The instance, with the type of the superclass.
    Super(Value<'a>),
    Type(Type<'a>),
}

/// A dotted name so far.
enum Prefix<'a> {
    Resolved(Qualifier<'a>),
    Package(Vec<Ident>),
}

impl<'a> Qualifier<'a> {
    pub fn ty(&self) -> Type<'a> {
        match self {
            Qualifier::Value(value) | Qualifier::Super(value) => value.ty,
            Qualifier::Type(ty) => *ty,
        }
    }

    /// The type that decides whether a protected member may be used.
    pub fn access_site(&self) -> Option<Type<'a>> {
        if let Qualifier::Super(_) = self { None } else { Some(self.ty()) }
    }
}

impl<'a> Checker<'a> {
    /// The local, field or element, as a place that can be assigned. `None` for any other expression.
    pub(super) fn variable_named_by(&mut self, expr: &'a ast::Expr, is_read: bool) -> Option<Value<'a>> {
        if !is_read && let Some(field) = self.field_assigned_early(expr) {
            return Some(field);
        }
        Some(match &expr.kind {
            &ast::ExprKind::Name(name) => {
                self.simple_variable(name, is_read).unwrap_or_else(|| self.missing_variable(name))
            }
            &ast::ExprKind::Field { ref target, name } => {
                let qualifier = self.qualifier(target);
                self.member_variable(qualifier, name, expr.span)
            }
            ast::ExprKind::Index { array, index } => self.element(array, index, expr.span),
            _ => return None,
        })
    }

    /// Before `super(...)` a constructor may not use its object, except to assign a field that its own
    /// class declares (JLS 8.8.7.1).
    fn field_assigned_early(&self, target: &ast::Expr) -> Option<Value<'a>> {
        let is_in_lambda = matches!(self.frame.returns, Returns::Collected(_));
        if is_in_lambda || self.scope.classes().next()?.1 != Reach::UnderConstruction {
            return None;
        }
        let is_local = |name: Ident| {
            self.scope.in_this_method().any(|it| matches!(it, Binding::Local(local, _) if local == name.name))
        };
        let is_this = |object: &ast::Expr| match &without_parentheses(object).kind {
            ast::ExprKind::This(class) => {
                class.iter().all(|it| self.sema.resolve_type(it, self.scope).class() == Some(self.class))
            }
            _ => false,
        };
        let name = match &target.kind {
            &ast::ExprKind::Name(name) if !is_local(name) => name,
            ast::ExprKind::Field { target, name } if is_this(target) => *name,
            _ => return None,
        };
        let field =
            self.sema.find_field(self.class, &name.name).filter(|&it| !self.sema[it].flags.is_static())?;
        if self.sema[field].has_initializer() {
            let message =
                format!("`{}` has an initialiser, so it cannot be assigned before `super(...)`", name.name);
            return Some(self.fail(name.span, message));
        }
        Some(self.field_value(Some(self.this_value(self.class, target.span)), field, name.span, target.span))
    }

    /// The value of a variable: its constant if it has one.
    pub(super) fn read(&self, variable: Value<'a>) -> Value<'a> {
        let constant = match variable.expr.kind {
            ExprKind::Local(local) => self.sema[local].constant.get(),
            ExprKind::Field { field, ref object, name_span }
                if object.is_none() || name_span == variable.span() =>
            {
                self.sema.field_constant(field)
            }
            _ => None,
        };
        match constant {
            Some(constant) => self.constant(constant.clone(), variable.ty, variable.span()),
            None => Value { ty: self.sema.capture(variable.ty), ..variable },
        }
    }

    fn simple_variable(&self, name: Ident, is_read: bool) -> Option<Value<'a>> {
        let sema = self.sema;
        for (binding, reach) in self.scope.bindings() {
            match binding {
                Binding::Local(declared, local) if declared == name.name => {
                    let is_usable = reach == Reach::Available || sema[local].constant.get().is_some();
                    return Some(if is_usable {
                        self.local_value(local, name.span)
                    } else {
                        self.out_of_reach("variable", name, reach)
                    });
                }
                Binding::Members(class) => {
                    let field = sema.nearest_field(class, name.name, self.scope.unit);
                    if let Some(field) =
                        field.filter(|&it| sema.is_inherited(sema[it].flags, sema[it].class, class))
                    {
                        return Some(self.own_field(class, reach, field, name, is_read));
                    }
                }
                _ => {}
            }
        }
        let mut imported = sema
            .static_imports(self.scope.unit, name.name)
            .filter_map(|(_, class)| sema.nearest_field(class?, name.name, self.scope.unit));
        let field = imported.find(|&it| {
            sema[it].flags.is_static() && sema.is_accessible(sema[it].flags, sema[it].class, None, self.scope)
        })?;
        Some(self.field_value(None, field, name.span, name.span))
    }

    /// A field of this or an enclosing class, by its simple name.
    fn own_field(
        &self,
        class: ClassId,
        reach: Reach,
        field: FieldId,
        name: Ident,
        is_read: bool,
    ) -> Value<'a> {
        let is_static = self.sema[field].flags.is_static();
        if !is_static && reach != Reach::Available {
            return self.out_of_reach("variable", name, reach);
        }
        if is_read && self.is_declared_later(field) {
            return self.fail(
                name.span,
                format!("illegal forward reference: `{}` is not initialised yet", name.name),
            );
        }
        if is_static
            && self.runs_before_statics_of(self.sema[field].class)
            && self.sema.field_constant(field).is_none()
        {
            return self.fail(
                name.span,
                format!(
                    "an enum's constructor cannot use its static field `{}`, which is not initialised yet",
                    name.name
                ),
            );
        }
        self.field_value((!is_static).then(|| self.this_value(class, name.span)), field, name.span, name.span)
    }

    fn is_declared_later(&self, field: FieldId) -> bool {
        let (Origin::Initializer { is_static, start }, field) = (self.origin, &self.sema[field]) else {
            return false;
        };
        field.class == self.class && field.flags.is_static() == is_static && field.span.start >= start
    }

    fn runs_before_statics_of(&self, class: ClassId) -> bool {
        let constructs =
            matches!(self.origin, Origin::Constructor | Origin::Initializer { is_static: false, .. });
        constructs && class == self.class && self.sema[class].kind == ClassKind::Enum
    }

    pub(super) fn out_of_reach(&self, noun: &str, name: Ident, reach: Reach) -> Value<'a> {
        self.sema.report(if reach == Reach::UnderConstruction {
            Diagnostic::error(
                name.span,
                format!("cannot use `{}` before the superclass's constructor has been called", name.name),
            )
        } else {
            Diagnostic::error(
                name.span,
                format!("the non-static {noun} `{}` cannot be used from a static context", name.name),
            )
        });
        Value::error(name.span)
    }

    fn missing_variable(&self, name: Ident) -> Value<'a> {
        match self
            .scope
            .classes()
            .find_map(|(class, _)| self.sema.nearest_field(class, name.name, self.scope.unit))
        {
            Some(hidden) => self.sema.report_inaccessible(
                name.span,
                &name.name,
                self.sema[hidden].flags,
                self.sema[hidden].class,
            ),
            None => self.sema.report_missing_name(MemberKind::Variable, name, false, self.scope),
        }
        Value::error(name.span)
    }

    fn field_value(
        &self,
        object: Option<Value<'a>>,
        field: FieldId,
        name_span: Span,
        span: Span,
    ) -> Value<'a> {
        let sema = self.sema;
        let ty = object
            .as_ref()
            .map_or_else(|| sema.declared_field_type(field), |object| sema.field_type_in(object.ty, field));
        let object = object.map(|object| Box::new(self.receiver(object, sema[field].class)));
        Value {
            expr: Expr {
                kind: ExprKind::Field { object, field, name_span },
                ty: sema.field_type(field),
                span,
            },
            ty,
        }
    }

    fn field_of(&self, site: Type<'a>, name: Name) -> Option<FieldId> {
        let mut classes = self.sema.components(site).into_iter().filter_map(Type::class);
        classes.find_map(|class| self.sema.nearest_field(class, name, self.scope.unit))
    }

    fn member_variable(&self, qualifier: Qualifier<'a>, name: Ident, span: Span) -> Value<'a> {
        let (sema, site) = (self.sema, qualifier.ty());
        if !self.has_members(site, name) {
            return Value::error(span);
        }
        let Some(field) = self.field_of(site, name.name) else {
            return match qualifier {
                Qualifier::Value(array)
                    if name.name == "length" && matches!(sema.widen(site), Type::Array(_)) =>
                {
                    self.array_length(array, span)
                }
                _ => {
                    sema.report_missing_member(site, MemberKind::Variable, name);
                    Value::error(span)
                }
            };
        };
        let flags = sema[field].flags;
        if !sema.is_accessible(flags, sema[field].class, qualifier.access_site(), self.scope) {
            sema.report_inaccessible(name.span, &name.name, flags, sema[field].class);
        }
        match qualifier {
            Qualifier::Type(_) if !flags.is_static() => {
                self.out_of_reach("variable", name, Reach::StaticContext)
            }
            Qualifier::Type(_) => self.field_value(None, field, name.span, span),
            Qualifier::Value(object) | Qualifier::Super(object) => {
                self.field_value(Some(object), field, name.span, span)
            }
        }
    }

    /// Whether a dot may follow a value of this type. If not, there is an error.
    pub(super) fn has_members(&self, site: Type<'a>, member: Ident) -> bool {
        let is_object = site.is_reference() && site != Type::Null;
        if !is_object {
            self.sema.error(
                member.span,
                format!("`{}` is not an object, so it has no member `{}`", self.name_of(site), member.name),
            );
        }
        is_object && !site.is_error()
    }

    pub(super) fn qualifier(&mut self, expr: &'a ast::Expr) -> Qualifier<'a> {
        let path = match self.prefix(expr) {
            Prefix::Resolved(qualifier) => return qualifier,
            Prefix::Package(path) => path,
        };
        let names_class = path[1..].iter().any(|part| part.name.starts_with(char::is_uppercase));
        if names_class && path[0].name.starts_with(char::is_lowercase) {
            self.sema.report_missing_class(&path, self.scope);
        } else if self
            .scope
            .classes()
            .any(|(class, _)| self.sema.nearest_field(class, path[0].name, self.scope.unit).is_some())
        {
            self.missing_variable(path[0]);
        } else {
            self.sema.report_missing_name(MemberKind::Variable, path[0], true, self.scope);
        }
        Qualifier::Type(Type::Error)
    }

    fn prefix(&mut self, expr: &'a ast::Expr) -> Prefix<'a> {
        let sema = self.sema;
        let of_type = |ty| Prefix::Resolved(Qualifier::Type(sema.without_arguments(ty)));
        let value = match &expr.kind {
            &ast::ExprKind::Name(name) => match self.simple_variable(name, true) {
                Some(variable) => self.read(variable),
                None => {
                    return sema
                        .simple_type(name, self.scope)
                        .map_or_else(|| Prefix::Package(vec![name]), of_type);
                }
            },
            &ast::ExprKind::Field { ref target, name } => match self.prefix(target) {
                Prefix::Package(path) => {
                    let ty = sema.type_in_package(Name::new(&ast::dotted(&path)), name, self.scope);
                    return ty.map_or_else(|| Prefix::Package([&path[..], &[name]].concat()), of_type);
                }
                Prefix::Resolved(qualifier) => {
                    if let Qualifier::Type(outer) = qualifier
                        && self.field_of(outer, name.name).is_none()
                        && let Some(member) = sema.member_type(outer, name, self.scope)
                    {
                        return of_type(member);
                    }
                    self.read(self.member_variable(qualifier, name, expr.span))
                }
            },
            ast::ExprKind::Super(class) => {
                return Prefix::Resolved(Qualifier::Super(self.super_value(class.as_deref(), expr.span)));
            }
            _ => self.value(expr),
        };
        Prefix::Resolved(Qualifier::Value(value))
    }

    /// `this` or `Outer.this`.
    pub(super) fn this(&self, qualifier: Option<&ast::Type>, span: Span) -> Value<'a> {
        match qualifier.map(|written| self.sema.resolve_type(written, self.scope)) {
            None => self.instance_of_enclosing(Type::plain(self.class), "this", span),
            Some(ty) => self.instance_of_enclosing(ty, "this", span),
        }
    }

    fn instance_of_enclosing(&self, ty: Type<'a>, keyword: &str, span: Span) -> Value<'a> {
        match self.scope.classes().find(|&(class, _)| Some(class) == ty.class()) {
            Some((class, Reach::Available)) => self.this_value(class, span),
            Some((_, reach)) => {
                self.out_of_reach("variable", Ident { name: Name::new(keyword), span }, reach)
            }
            None if ty.is_error() => Value::error(span),
            None => self.fail(span, format!("`{}` is not an enclosing class", self.name_of(ty))),
        }
    }

    /// `super`, `Outer.super` or `Interface.super`.
    fn super_value(&self, qualifier: Option<&ast::Type>, span: Span) -> Value<'a> {
        let sema = self.sema;
        let named =
            qualifier.map_or(Type::plain(self.class), |written| sema.resolve_type(written, self.scope));
        let interface =
            sema.direct_supertypes(self.class).iter().skip(1).find(|it| it.class() == named.class());
        let this = self.instance_of_enclosing(
            if interface.is_some() { Type::plain(self.class) } else { named },
            "super",
            span,
        );
        let Some(class) = this.ty.class() else { return this };
        match interface.or(sema.direct_supertypes(class).first().filter(|_| !sema[class].is_interface())) {
            _ if sema.is_incomplete(class) => Value::error(span),
            Some(&ty) => Value { ty, ..this },
            None => self.fail(span, format!("`{}` has no superclass", sema.class_name(class))),
        }
    }
}
