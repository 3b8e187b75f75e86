//! What a generator of code, such as the launcher of tests, asks about the program's declarations.

use super::classes::Search;
use super::{Class, FieldSource, Method, Sema};
use crate::syntax::ast::{self, ClassKind, Ident, Member, Modifiers, Name};
use crate::tree::{ClassId, FieldId};

impl<'a> Class<'a> {
    pub fn modifiers(&self) -> Option<&'a Modifiers> {
        self.declaration.map(|it| &it.modifiers)
    }
}

impl<'a> Method<'a> {
    pub fn modifiers(&self) -> Option<&'a Modifiers> {
        self.declaration.map(|it| &it.modifiers)
    }

    pub fn parameters(&self) -> &'a [ast::Parameter] {
        self.declaration.map_or(&[], |it| &it.parameters)
    }
}

impl<'a> Sema<'a> {
    /// The top-level classes of a file.
    pub fn classes_of(&'a self, unit: &'a ast::CompilationUnit) -> Vec<ClassId> {
        let entered = self.unit(unit);
        unit.classes.iter().filter_map(|class| self.class_in_unit(entered, class.name.name)).collect()
    }

    /// The class that `Class.forName` would find.
    pub fn class_named(&'a self, binary_name: &str) -> Option<ClassId> {
        let (package, name) = binary_name.rsplit_once('.').unwrap_or(("", binary_name));
        let mut parts = name.split('$');
        let top_level =
            self.enter_found(self.sources.find_class(Name::new(package), Name::new(parts.next()?)));
        parts.try_fold(top_level.found()?, |outer, member| self.member_class(outer, member))
    }

    pub fn imports_of(&self, class: ClassId) -> &'a [ast::Import] {
        &self[class].scope.unit.syntax.imports
    }

    pub fn field_modifiers(&self, field: FieldId) -> Option<&'a Modifiers> {
        let FieldSource::Declared(declarator) = self[field].source else { return None };
        self[self[field].class].member_declarations.iter().find_map(|member| match member {
            Member::Field(fields) if fields.declarators.iter().any(|it| std::ptr::eq(it, declarator)) => {
                Some(&fields.modifiers)
            }
            _ => None,
        })
    }

    /// The annotation of this name, as written in `class`, if the program declares it. Any other is no error.
    pub fn program_annotation(&'a self, name: &[Ident], class: ClassId) -> Option<ClassId> {
        let scope = self[class].scope;
        let mut imports = self.imports_of(class).iter().filter(|import| !import.is_wildcard);
        let import = imports.find(|import| import.path.last().is_some_and(|last| last.name == name[0].name));
        let outermost = match import {
            Some(import) => self.class_at(&import.path, scope.unit),
            None => Search::from(self.simple_type(name[0], scope).and_then(|ty| ty.class())),
        };
        let found = match outermost.found() {
            Some(outer) => name[1..].iter().try_fold(outer, |outer, it| self.inherited_class(outer, it.name)),
            None => self.class_at(name, scope.unit).found(),
        };
        found.filter(|&found| !self[found].is_library && self[found].kind == ClassKind::Annotation)
    }

    /// Lets a generated file name classes that no import could give it.
    pub fn give_aliases(&'a self, unit: &'a ast::CompilationUnit, aliases: Vec<(Name, ClassId)>) {
        self.unit(unit).resolved.borrow_mut().extend(aliases);
    }
}
