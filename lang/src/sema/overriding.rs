//! Which method overrides which, and what follows: dispatch, and functional interfaces.

use super::types::Type;
use super::{GenericSignature, Known, Sema};
use crate::syntax::ast::{ClassKind, Modifier};
use crate::tree::{ClassId, MethodId};

impl<'a> Sema<'a> {
    /// Whether two methods of one name have the same parameters as members of `site`, after erasure.
    pub(super) fn have_same_parameters(&'a self, a: MethodId, b: MethodId, site: Type<'a>) -> bool {
        if self[a].arity != self[b].arity {
            return false;
        }
        self[a].arity == 0 || self.signature(a).parameters == self.signature(b).parameters || {
            let (a, b) = (self.signature_in(site, a).parameters, self.signature_in(site, b).parameters);
            a.iter().zip(b).all(|(&a, &b)| self.erase(a) == self.erase(b))
        }
    }

    /// Whether `method` takes the place of its namesake `inherited` in `class`, which has both.
    pub(super) fn overrides(&'a self, method: MethodId, inherited: MethodId, class: ClassId) -> bool {
        let (owner, base) = (self[method].class, self[inherited].class);
        if owner == base || self[method].arity != self[inherited].arity {
            return method == inherited;
        }
        let meeting_point = if self.is_subclass(owner, base) { owner } else { class };
        self.can_be_overridden_in(inherited, owner)
            && self.have_same_parameters(method, inherited, self.this_type(meeting_point))
            && !self.gives_way_to(inherited, method, meeting_point)
    }

    /// A method with package access can be overridden from outside its package only through an override inside.
    fn can_be_overridden_in(&'a self, method: MethodId, class: ClassId) -> bool {
        let (name, base) = (self[method].name, self[method].class);
        let opens_it = |&between: &ClassId| {
            between != base
                && between != class
                && self.is_subclass(between, base)
                && self.methods_named(between, name).iter().any(|&it| {
                    self.is_inherited(self[it].flags, between, class) && self.overrides(it, method, between)
                })
        };
        self.is_inherited(self[method].flags, base, class)
            || !self[method].flags.is_private() && self.ancestors(class).iter().any(opens_it)
    }

    /// The method that a virtual call of `method` runs on an instance of `class`, or `None` if it is
    /// abstract there. An interface stands for a class that implements it and declares nothing.
    pub fn implementation(&'a self, class: ClassId, method: MethodId) -> Option<MethodId> {
        if self[method].flags.is_private() {
            return Some(method);
        }
        let declared_in = |owner: ClassId| {
            self.methods_named(owner, self[method].name).iter().copied().find(|&candidate| {
                let flags = self[candidate].flags;
                let is_too_hidden = self[class].is_interface()
                    && self[self[method].class].is_interface()
                    && !flags.is_public();
                !flags.is_static()
                    && !flags.is_private()
                    && !is_too_hidden
                    && self.overrides(candidate, method, class)
            })
        };
        let ancestors = |interfaces: bool| {
            self.ancestors(class).iter().copied().filter(move |&it| self[it].is_interface() == interfaces)
        };
        if let Some(found) = ancestors(false).find_map(declared_in) {
            return Some(found).filter(|&found| !self[found].flags.is_abstract());
        }
        let candidates: Vec<_> = ancestors(true).filter_map(declared_in).collect();
        let is_overridden = |it: MethodId| {
            candidates.iter().any(|&other| other != it && self.is_subclass(self[other].class, self[it].class))
        };
        let defaults =
            candidates.iter().copied().filter(|&it| !self[it].flags.is_abstract() && !is_overridden(it));
        // Two defaults that conflict must give the same answer for both, or the conflict goes unreported.
        defaults.min_by_key(|&it| self.is_newer(it).then_some(it != method))
    }

    /// The abstract methods that the class has, declared or inherited, and does not implement.
    pub(super) fn unimplemented(&'a self, class: ClassId) -> Vec<MethodId> {
        let may_have_some = |&&owner: &&ClassId| {
            owner == class || self[owner].flags.is_abstract() || self[owner].kind == ClassKind::Enum
        };
        let methods = self
            .ancestors(class)
            .iter()
            .filter(may_have_some)
            .flat_map(|&owner| self.abstract_methods(owner));
        let mut missing: Vec<MethodId> = Vec::new();
        for method in methods {
            let is_listed = missing
                .iter()
                .any(|&it| self[it].name == self[method].name && self.overrides(it, method, class));
            if !is_listed && self.implementation(class, method).is_none() {
                missing.push(method);
            }
        }
        missing
    }

    /// The one abstract method of a functional interface.
    pub fn functional_method(&'a self, interface: ClassId) -> Option<MethodId> {
        let class = &self[interface];
        *class.functional_method.get_or_init(|| {
            let may_be_functional = class.kind == ClassKind::Interface && !class.flags.has(Modifier::Sealed);
            match may_be_functional.then(|| self.unimplemented(interface))?[..] {
                [only] => Some(only),
                _ => None,
            }
        })
    }

    /// What a lambda of this type implements, and the signature that it must have (JLS 9.9).
    pub(super) fn function_type(&'a self, ty: Type<'a>) -> Option<(MethodId, GenericSignature<'a>)> {
        match ty {
            Type::Class(interface, _) => {
                let method = self.functional_method(interface)?;
                Some((method, self.signature_in(self.without_wildcards(ty), method)))
            }
            Type::Intersection(parts) => parts.iter().find_map(|&part| self.function_type(part)),
            _ => None,
        }
    }

    /// Replaces each wildcard argument by its bound.
    fn without_wildcards(&'a self, ty: Type<'a>) -> Type<'a> {
        let Type::Class(class, arguments) = ty else { return ty };
        let parameters = self[class].type_parameters;
        let ground = arguments.iter().zip(parameters).map(|(&argument, parameter)| match argument {
            Type::Extends(bound) | Type::Super(bound) => *bound,
            Type::Unbounded if self.upper_bound(parameter).mentions_any(parameters) => {
                self.known_type(Known::Object)
            }
            Type::Unbounded => self.upper_bound(parameter),
            _ => argument,
        });
        Type::Class(class, self.list(ground))
    }
}
