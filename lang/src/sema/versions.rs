//! One class library for Java 17 to 25: where the versions clash, what the program writes decides.
//!
//! The library marks late additions with `@Newer`. A class whose number of type parameters has changed
//! keeps its later form in a member class named `LaterForm`.

use super::Sema;
use super::classes::Search;
use super::scope::Scope;
use super::types::Type;
use crate::syntax::ast::{Ident, Name};
use crate::tree::{ClassId, MethodId};

impl<'a> Sema<'a> {
    /// Whether an inherited class, such as `Future.State`, leaves its name to another that is in scope.
    pub(super) fn class_gives_way(&'a self, member: ClassId, scope: Scope<'a>, name: Ident) -> bool {
        !scope.unit.is_library
            && self[member].is_library
            && self[member].has_annotation("Newer")
            && (matches!(self.class_visible_in(scope.unit, name), Search::Found(_))
                || scope.classes().any(|(outer, _)| self.declared_class(outer, name.name).is_some()))
    }

    /// Whether the library marks a method as one that Java 17 lacks, such as `List.getFirst`.
    pub(super) fn is_newer(&self, method: MethodId) -> bool {
        self[self[method].class].is_library && self[method].has_annotation("Newer")
    }

    /// A program for Java 17 may have a namesake that could not override the newer method. They stay apart.
    pub(super) fn gives_way_to(&'a self, inherited: MethodId, method: MethodId, class: ClassId) -> bool {
        self.is_newer(inherited)
            && !self[self[method].class].is_library
            && self.override_fault(method, inherited, class).is_some()
    }

    /// Whether `class` has a method of the program in place of this one, such as `int state()` in a task.
    pub(super) fn method_gives_way(&'a self, method: MethodId, class: ClassId) -> bool {
        let clashes = |&own: &MethodId| {
            self.have_same_parameters(own, method, self.this_type(class))
                && self.gives_way_to(method, own, class)
        };
        let own_classes = self.ancestors(class).iter().filter(|&&owner| !self[owner].is_library);
        self.is_newer(method)
            && own_classes.flat_map(|&owner| self.methods_named(owner, self[method].name)).any(clashes)
    }

    /// The checked exception that later versions of Java have added to a library method.
    pub fn thrown_only_later(&'a self, method: MethodId) -> Option<ClassId> {
        let is_marked = self[self[method].class].is_library && self[method].has_annotation("Interruptible");
        is_marked.then(|| self.library_class("java.lang.InterruptedException"))?
    }

    /// The form of a library class that takes so many type arguments, or else the class itself.
    pub(super) fn form_with_arity(&'a self, ty: Type<'a>, arity: usize) -> Type<'a> {
        let fits = |class: ClassId| self[class].own_type_parameters().len() == arity;
        let misfit = ty.class().filter(|&class| self[class].is_library && !fits(class));
        let later = misfit.and_then(|class| self.declared_class(class, Name::new("LaterForm")));
        later.filter(|&later| fits(later)).map_or(ty, Type::plain)
    }
}
