//! Which members a class inherits (JLS 8.2), and who may use them (JLS 6.6).

use super::scope::{Scope, Unit};
use super::types::Type;
use super::{Flags, Sema};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{Modifier, Name};
use crate::tree::{ClassId, FieldId, MethodId};

impl<'a> Sema<'a> {
    /// Program files in one folder count as one package, whatever their package lines say.
    pub(super) fn share_package(&self, a: &Unit, b: &Unit) -> bool {
        let folder = |unit: &Unit| self.sources.file(unit.syntax.file).path().parent();
        a.is_library == b.is_library && (a.package == b.package || !a.is_library && folder(a) == folder(b))
    }

    /// Whether a member that `owner` declares is a member of its subclass `heir` too.
    pub(super) fn is_inherited(&self, flags: Flags, owner: ClassId, heir: ClassId) -> bool {
        owner == heir
            || flags.is_public()
            || flags.has(Modifier::Protected)
            || !flags.is_private() && self.share_package(self[owner].scope.unit, self[heir].scope.unit)
    }

    /// Whether code in `scope` may use a member of `owner`. `site` is the type of the object, if one is named.
    pub(super) fn is_accessible(
        &'a self,
        flags: Flags,
        owner: ClassId,
        site: Option<Type<'a>>,
        scope: Scope<'a>,
    ) -> bool {
        // The only library code that can name a class of the program is the launcher of its tests.
        if flags.is_public() || scope.unit.is_library && !self[owner].is_library {
            return true;
        }
        if flags.is_private() {
            // The header of a top-level class is outside every class, yet may name its private members.
            let same_file = std::ptr::eq(self[owner].scope.unit, scope.unit);
            return scope
                .classes()
                .next()
                .map_or(same_file, |(user, _)| self[user].top_level == self[owner].top_level);
        }
        let is_own_kind =
            |user| flags.is_static() || site.is_none_or(|site| self.as_super(site, user).is_some());
        self.share_package(self[owner].scope.unit, scope.unit)
            || flags.has(Modifier::Protected)
                && scope.classes().any(|(user, _)| self.is_subclass(user, owner) && is_own_kind(user))
    }

    pub(super) fn is_class_accessible(&'a self, class: ClassId, scope: Scope<'a>) -> bool {
        self.is_accessible(self[class].flags, self[class].enclosing.unwrap_or(class), None, scope)
    }

    pub(super) fn report_inaccessible(&'a self, span: Span, what: &str, flags: Flags, owner: ClassId) {
        let owner = self.class_name(owner);
        self.report(if flags.is_private() {
            Diagnostic::error(span, format!("`{what}` has private access in `{owner}`"))
        } else if flags.has(Modifier::Protected) {
            Diagnostic::error(span, format!("`{what}` has protected access in `{owner}`"))
        } else {
            Diagnostic::error(
                span,
                format!("`{what}` is not public, so it cannot be used outside the package of `{owner}`"),
            )
        });
    }

    /// The member class, declared or inherited.
    pub fn member_class(&'a self, class: ClassId, name: &str) -> Option<ClassId> {
        self.inherited_class(class, Name::new(name))
    }

    pub(super) fn inherited_class(&'a self, class: ClassId, name: Name) -> Option<ClassId> {
        self.declared_class(class, name).or_else(|| {
            self.ancestors(class)[1..].iter().find_map(|&owner| {
                self.declared_class(owner, name)
                    .filter(|&member| self.is_inherited(self[member].flags, owner, class))
            })
        })
    }

    /// The nearest field of this name in the class or above it, inherited or not. What the library
    /// keeps to itself does not count, since the JDK has no such field.
    pub(super) fn nearest_field(&'a self, class: ClassId, name: Name, user: &Unit) -> Option<FieldId> {
        let mut fields = self.ancestors(class).iter().flat_map(|&owner| self.fields(owner)).copied();
        fields.find(|&field| {
            self[field].name == name && !self.is_internal(self[field].flags, self[field].class, user)
        })
    }

    /// Whether this is a member that the library keeps to itself.
    pub(super) fn is_internal(&self, flags: Flags, owner: ClassId, user: &Unit) -> bool {
        self[owner].is_library && !user.is_library && !flags.is_public() && !flags.has(Modifier::Protected)
    }

    /// The methods of this name in the class and above it, inherited or not, overridden or not, nearest first.
    pub(super) fn methods_above(
        &'a self,
        class: ClassId,
        name: Name,
        user: &'a Unit<'a>,
    ) -> impl Iterator<Item = MethodId> {
        let methods = self.ancestors(class).iter().flat_map(move |&owner| self.methods_named(owner, name));
        methods.copied().filter(move |&method| {
            let (flags, owner) = (self[method].flags, self[method].class);
            let stays_in_owner = if self[owner].is_interface() {
                flags.is_static()
            } else {
                self[class].is_interface() && !flags.is_public()
            };
            (owner == class || !stays_in_owner)
                && !self.is_internal(flags, owner, user)
                && !self.method_gives_way(method, class)
        })
    }
}
