//! Which `main` method starts a program, and on what (JLS 12.1.4).

use super::{Known, Sema};
use crate::diagnostic::Diagnostic;
use crate::syntax::ast::Name;
use crate::tree::{ClassId, Erased, MethodId};

/// The class that is started, and the `main` method that it declares or inherits.
#[derive(Clone, Copy)]
pub(crate) struct Launch {
    pub class: ClassId,
    pub main: MethodId,
    /// What makes the object, if `main` is an instance method.
    pub constructor: Option<MethodId>,
}

impl<'a> Sema<'a> {
    pub(super) fn launch(&'a self, class: ClassId) -> Option<Launch> {
        match self.try_launch(class) {
            Ok(launch) => return Some(launch),
            Err(error) if !self.has_errors() => self.report(*error),
            Err(_) => {}
        }
        None
    }

    fn try_launch(&'a self, class: ClassId) -> Result<Launch, Box<Diagnostic>> {
        let arguments = Erased::Class(self.known(Known::String)).array();
        let Some(main) = self.main_taking(class, &[arguments]).or_else(|| self.main_taking(class, &[]))
        else {
            let near_miss = self.methods_named(class, Name::new("main")).first();
            let span = near_miss.map_or(self[class].span, |&main| self[main].span);
            let message =
                "the main method must be `void main()` or `void main(String[] args)`, and not `private`";
            return Err(Diagnostic::error(span, message).into());
        };
        if self[main].flags.is_static() {
            return Ok(Launch { class, main, constructor: None });
        }
        let fault = match self.find_method(class, "<init>", &[]) {
            _ if self[class].flags.is_abstract() => "is abstract",
            _ if self[class].outer_instance.is_some() => "is an inner class",
            Some(constructor) if self[constructor].flags.is_private() => "has a private constructor",
            None => "has no constructor without parameters",
            constructor => return Ok(Launch { class, main, constructor }),
        };
        let message = format!("`main` needs an object to run on, but `{}` {fault}", self.class_name(class));
        let span = if self[self[main].class].is_library { self[class].span } else { self[main].span };
        Err(Diagnostic::error(span, message).with_help("declare `main` static").into())
    }

    fn main_taking(&'a self, class: ClassId, parameters: &[Erased]) -> Option<MethodId> {
        let mut mains =
            self.ancestors(class).iter().filter_map(|&owner| self.find_method(owner, "main", parameters));
        // The static methods of an interface are not inherited.
        let main = mains.find(|&it| {
            self[it].class == class || !(self[self[it].class].is_interface() && self[it].flags.is_static())
        })?;
        (!self[main].flags.is_private() && self.signature(main).result == Erased::Void).then_some(main)
    }
}
