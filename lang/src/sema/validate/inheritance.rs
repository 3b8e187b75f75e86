//! The rules between a class and its supertypes: what may be extended, overridden and left abstract.

use crate::diagnostic::Diagnostic;
use crate::jdk_names;
use crate::sema::foreign::{describe, excuse};
use crate::sema::missing::suggest;
use crate::sema::solver::Solver;
use crate::sema::types::Type;
use crate::sema::{Flags, Known, Sema};
use crate::source::Span;
use crate::syntax::ast::{ClassKind, Modifier};
use crate::tree::{ClassId, MethodId};

/// From the least visible to the most.
fn visibility(flags: Flags) -> (u8, &'static str) {
    if flags.is_public() {
        (3, "`public`")
    } else if flags.has(Modifier::Protected) {
        (2, "`protected` or `public`")
    } else if flags.is_private() {
        (0, "`private`")
    } else {
        (1, "visible in its package")
    }
}

impl<'a> Sema<'a> {
    pub(super) fn validate_supertypes(&'a self, id: ClassId) {
        let class = &self[id];
        let Some(declaration) = class.declaration else { return };
        let mut seen = Vec::new();
        for written in declaration.superclass.iter().chain(&declaration.interfaces) {
            let Some(parent) = self.resolve_type(written, class.header_scope).class() else { continue };
            let fault = if seen.contains(&parent) {
                Some("is named twice")
            } else {
                self.supertype_fault(id, parent)
            };
            if let Some(fault) = fault {
                self.error(written.span, format!("`{}` {fault}", self.class_name(parent)));
            }
            seen.push(parent);
        }
        self.reject_conflicting_arguments(id);
        if !class.type_parameters.is_empty() && self.is_subclass(id, self.known(Known::Throwable)) {
            self.error(class.span, "a generic class cannot be an exception");
        }
    }

    /// A class may inherit a generic interface along several paths, but with one list of type arguments.
    fn reject_conflicting_arguments(&'a self, class: ClassId) {
        let direct = self.direct_supertypes(class);
        let generic = self.ancestors(class).iter().filter(|&&it| !self[it].type_parameters.is_empty());
        for &ancestor in generic {
            let mut views = direct
                .iter()
                .filter_map(|&parent| self.as_super(parent, ancestor))
                .filter(|&view| !self.is_raw(view));
            if let Some(first) = views.next()
                && let Some(other) = views.find(|&view| !Solver::new(self).same(first, view))
            {
                let (first, other) = (self.type_name(first), self.type_name(other));
                return self
                    .error(self[class].span, format!("a class cannot inherit both `{first}` and `{other}`"));
            }
        }
    }

    fn supertype_fault(&'a self, id: ClassId, parent: ClassId) -> Option<&'static str> {
        let (flags, parent_class) = (self[id].flags, &self[parent]);
        if parent_class.flags.is_final() || parent_class.kind == ClassKind::Enum {
            return Some("is final, so it cannot be extended");
        }
        if !parent_class.is_interface()
            && [Known::Enum, Known::Record].into_iter().any(|it| self.known(it) == parent)
        {
            return Some("cannot be extended directly");
        }
        let permits = &parent_class.declaration.filter(|_| parent_class.flags.has(Modifier::Sealed))?.permits;
        let is_permitted = match permits[..] {
            [] => self[id].span.file == parent_class.span.file,
            _ => permits.iter().any(|it| self.resolve_type(it, parent_class.scope).class() == Some(id)),
        };
        let says_how = self[id].kind == ClassKind::Enum
            || [Modifier::Final, Modifier::Sealed, Modifier::NonSealed].into_iter().any(|it| flags.has(it));
        match (is_permitted, says_how) {
            (false, _) => Some("is sealed, and does not permit this class"),
            (true, false) => Some("is sealed, so this class must be `final`, `sealed` or `non-sealed`"),
            (true, true) => None,
        }
    }

    pub(super) fn validate_inheritance(&'a self, class: ClassId) {
        if self.is_incomplete(class) {
            return;
        }
        for &method in
            self.methods(class).iter().filter(|&&it| !self[it].is_constructor() && !self[it].is_implicit())
        {
            self.validate_overrides(method, class);
        }
        self.validate_interface_methods(class);
        let leaves_it_to_constants = self[class].kind == ClassKind::Enum
            && self[class].declaration.is_some_and(|it| {
                !it.enum_constants.is_empty()
                    && it.enum_constants.iter().all(|constant| constant.body.is_some())
            });
        if !self[class].flags.is_abstract() && !leaves_it_to_constants {
            self.require_implementations(class);
        }
    }

    pub(super) fn has_faulty_parameter(&'a self, method: MethodId) -> bool {
        self.generic_signature(method).parameters.iter().any(|parameter| parameter.is_error())
    }

    fn require_implementations(&'a self, class: ClassId) {
        let may_be_there = |missing: MethodId| {
            self.methods_named(class, self[missing].name).iter().any(|&it| self.has_faulty_parameter(it))
        };
        let Some(missing) = self.unimplemented(class).into_iter().find(|&it| !may_be_there(it)) else {
            return;
        };
        let method =
            self.method_name_with(missing, self.signature_in(self.this_type(class), missing).parameters);
        let (name, owner) = (self.class_name(class), self.class_name(self[missing].class));
        let message = if self[missing].class == class && self[class].kind == ClassKind::Enum {
            format!("every constant of `{name}` must implement `{method}`")
        } else if self[missing].class == class {
            format!("`{name}` has the abstract method `{method}`, so it must be declared `abstract`")
        } else {
            format!("`{name}` is not abstract and does not implement `{method}` of `{owner}`")
        };
        // The span of an anonymous class is its whole body.
        let span = self[class].span;
        self.error(
            if self[class].name.is_empty() { Span { end: span.start + 1, ..span } } else { span },
            message,
        );
    }

    fn validate_overrides(&'a self, method: MethodId, class: ClassId) {
        let above = self.methods_above(class, self[method].name, self[class].scope.unit);
        let overridden: Vec<_> =
            above.filter(|&it| self[it].class != class && self.overrides(method, it, class)).collect();
        if let Some((inherited, fault)) =
            overridden.iter().find_map(|&it| Some((it, self.override_fault(method, it, class)?)))
        {
            return self.report_override(method, inherited, &fault, self[method].span);
        }
        let is_accessor = self[class].kind == ClassKind::Record
            && self[method].arity == 0
            && self.find_field(class, &self[method].name).is_some();
        let overrides_something = !overridden.is_empty() && !self[method].flags.is_static() || is_accessor;
        if self[method].has_annotation("Override")
            && !overrides_something
            && !self.has_faulty_parameter(method)
        {
            self.report_needless_override(method, class);
        }
    }

    fn report_needless_override(&'a self, id: MethodId, class: ClassId) {
        let (method, name) = (&self[id], self.method_name(id));
        let we_have = |arity| {
            self.methods_above(class, method.name, self[class].scope.unit)
                .any(|it| self[it].class != class && self[it].arity == arity)
        };
        let jdk_has = |owner: &String| {
            jdk_names::methods(owner, &method.name).iter().any(|it| it.parameters.len() == method.arity)
        };
        if let Some(owner) = self.jdk_ancestors(class).find(jdk_has).filter(|_| !we_have(method.arity)) {
            return self.report(Diagnostic::unsupported(
                method.span,
                format_args!("overriding the method `{owner}.{}`", method.name),
            ));
        }
        let error =
            Diagnostic::error(method.span, format!("`{name}` is marked `@Override`, but overrides nothing"));
        let inherited = self.ancestors(class)[1..].iter().flat_map(|&owner| self.methods(owner));
        let error = suggest(error, method.name, inherited.map(|&it| self[it].name));
        self.report(match self.foreign_ancestor(class).filter(|_| error.help.is_none()) {
            Some(owner) => excuse(error, describe("method", &format!("{owner}.{}", method.name))),
            None => error,
        });
    }

    fn report_override(&'a self, method: MethodId, inherited: MethodId, fault: &str, span: Span) {
        let (name, owner) = (self.method_name(method), self.class_name(self[inherited].class));
        self.error(span, format!("`{name}` cannot override the method of `{owner}`: {fault}"));
    }

    pub(in crate::sema) fn override_fault(
        &'a self,
        method: MethodId,
        inherited: MethodId,
        class: ClassId,
    ) -> Option<String> {
        let (flags, inherited_flags) = (self[method].flags, self[inherited].flags);
        if inherited_flags.is_final() {
            Some("that method is final".to_string())
        } else if flags.has(Modifier::Default) && !self[self[inherited].class].is_interface() {
            Some("a default method cannot replace a method of a class".to_string())
        } else if flags.is_static() != inherited_flags.is_static() {
            Some("only one of them is static".to_string())
        } else if visibility(flags) < visibility(inherited_flags) {
            Some(format!("it must be {}, as that method is", visibility(inherited_flags).1))
        } else {
            self.signature_fault(method, inherited, class)
        }
    }

    fn signature_fault(&'a self, method: MethodId, inherited: MethodId, class: ClassId) -> Option<String> {
        let site = self.this_type(class);
        let (own, base) = (self.signature_in(site, method), self.signature_in(site, inherited));
        let renamed: Vec<_> = own.type_parameters.iter().map(|&var| Type::Var(var)).collect();
        let base = self.map_signature(base, |ty| {
            if renamed.len() == base.type_parameters.len() {
                self.substitute(ty, base.type_parameters, &renamed)
            } else {
                self.raw(ty)
            }
        });
        let mut solver = Solver::new(self);
        let parameters = || own.parameters.iter().copied().zip(base.parameters.iter().copied());
        let is_erasure = || parameters().all(|(own, base)| own == self.raw(base));
        if !parameters().all(|(own, base)| solver.same(own, base)) && !is_erasure() {
            return Some(format!(
                "their parameters differ, but erase to the same: that one is `{}`",
                self.method_name_with(inherited, base.parameters)
            ));
        }
        let result_suits = match own.result {
            _ if own.result.is_error() || base.result.is_error() => true,
            Type::Void | Type::Primitive(_) => own.result == base.result,
            _ => solver.subtype_unchecked(own.result, base.result) || own.result == self.raw(base.result),
        };
        if !result_suits {
            return Some(format!(
                "it returns `{}` instead of `{}`",
                self.type_name(own.result),
                self.type_name(base.result)
            ));
        }
        let allowed = self.erased_classes(base.thrown);
        let is_new = |&thrown: &ClassId| {
            self.is_checked_exception(thrown) && !allowed.iter().any(|&it| self.is_subclass(thrown, it))
        };
        let thrown = self
            .erased_classes(own.thrown)
            .into_iter()
            .find(is_new)
            .filter(|_| !base.thrown.contains(&Type::Error))?;
        Some(format!("that method does not throw `{}`", self.class_name(thrown)))
    }

    /// Checks the methods of the class's own interfaces against what it inherits from elsewhere.
    fn validate_interface_methods(&'a self, class: ClassId) {
        let interfaces = self
            .interfaces(class)
            .flat_map(|interface| self.ancestors(interface))
            .filter(|&&it| self[it].is_interface());
        for &method in interfaces.flat_map(|&interface| self.methods(interface)) {
            if self[method].flags.is_static() || self[method].flags.is_private() || self.is_newer(method) {
                continue;
            }
            let Some(found) = self.implementation(class, method) else { continue };
            let (owner, interface) = (self[found].class, self[method].class);
            if self.is_subclass(owner, interface) && !self[found].is_implicit() || self.is_newer(found) {
                continue;
            }
            if !self[owner].is_interface() {
                if let Some(fault) = self.override_fault(found, method, class) {
                    self.report_override(found, method, &fault, self[class].span);
                }
            } else if !self.is_overridden_in_interface(method, class) {
                let (name, first, second) =
                    (self.method_name(method), self.class_name(owner), self.class_name(interface));
                self.error(self[class].span, format!("`{name}` is inherited from both `{first}` and `{second}`, so it must be overridden here"));
            }
        }
    }

    fn is_overridden_in_interface(&'a self, method: MethodId, class: ClassId) -> bool {
        let mut above = self.methods_above(class, self[method].name, self[class].scope.unit);
        above.any(|it| {
            it != method
                && self.is_subclass(self[it].class, self[method].class)
                && self.overrides(it, method, class)
        })
    }
}
