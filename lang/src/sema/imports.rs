//! What a simple name means at the top level of a file: its own classes, its imports and its package.

use super::Sema;
use super::classes::Search;
use super::scope::{Scope, Unit};
use crate::library::is_within;
use crate::syntax::ast::{self, Ident, Import, Name};
use crate::tree::ClassId;

/// Classes of `java.lang` that give way to an imported namesake, since that was no clash in Java 17.
const NEWER_THAN_JAVA_17: [&str; 4] = ["IO", "MatchException", "ScopedValue", "WrongThreadException"];

impl<'a> Sema<'a> {
    pub(super) fn class_visible_in(&'a self, unit: &'a Unit<'a>, name: Ident) -> Search {
        if let Some(&class) = unit.resolved.borrow().get(&name.name) {
            return Search::Found(class);
        }
        let search = Search::from(self.class_in_unit(unit, name.name))
            .or_else(|| self.singly_imported_class(unit, name))
            .or_else(|| self.class_in_package(unit.package, name.name, unit))
            .or_else(|| self.class_imported_on_demand(unit, name))
            .or_else(|| self.class_imported_by_module(unit, name))
            .or_else(|| self.neighbour(unit, name.name));
        if let Search::Found(class) = search {
            unit.resolved.borrow_mut().insert(name.name, class);
        }
        search
    }

    fn neighbour(&'a self, unit: &'a Unit<'a>, name: Name) -> Search {
        // A class that the JDK would supply must not be mistaken for a file that happens to lie there.
        if unit.is_library || self.lacking_class_visible_in(unit, name).is_some() {
            return Search::Missing;
        }
        self.enter_found(self.sources.find_neighbour(unit.syntax.file, name))
    }

    /// A top-level class. The library's own helpers are not there for the program.
    pub(super) fn class_in_package(&'a self, package: Name, name: Name, user: &Unit) -> Search {
        match self.enter_found(self.sources.find_class(package, name)) {
            Search::Found(class) if !user.is_library && self.is_library_helper(class) => Search::Missing,
            search => search,
        }
    }

    /// Whether this is one of the library's own helpers.
    pub fn is_library_helper(&self, class: ClassId) -> bool {
        let class = &self[class];
        class.is_library
            && (!class.flags.is_public()
                || is_within(&class.package, "racevm")
                || class.has_annotation("Internal"))
    }

    /// The class with this fully qualified name.
    pub(super) fn class_at(&'a self, path: &[Ident], user: &'a Unit<'a>) -> Search {
        let Some((last, prefix @ [_, ..])) = path.split_last() else { return Search::Missing };
        self.class_inside(prefix, last.name, user)
    }

    /// A class in the package or class that `container` names.
    fn class_inside(&'a self, container: &[Ident], name: Name, user: &'a Unit<'a>) -> Search {
        self.class_in_package(Name::new(&ast::dotted(container)), name, user).or_else(|| {
            match self.class_at(container, user) {
                Search::Found(outer) => self.inherited_class(outer, name).into(),
                other => other,
            }
        })
    }

    /// Like [`Sema::class_at`], but the package line of a file in the same folder need not match.
    fn imported_class(&'a self, path: &[Ident], user: &'a Unit<'a>) -> Search {
        self.class_at(path, user).or_else(|| match path {
            [first, .., last] if first.name != "java" && first.name != "javax" => {
                self.neighbour(user, last.name)
            }
            _ => Search::Missing,
        })
    }

    fn singly_imported_class(&'a self, unit: &'a Unit<'a>, name: Ident) -> Search {
        for import in unit.syntax.imports.iter().filter(|import| imports_singly(import, name.name)) {
            let search = if import.is_static {
                self.class_at(&import.path, unit)
            } else {
                self.imported_class(&import.path, unit)
            };
            match search {
                Search::Missing if import.is_static => {}
                Search::Missing => {
                    self.report_missing_import(import, name.span, unit);
                    return Search::Failed;
                }
                Search::Found(class)
                    if !self.is_class_accessible(class, Scope::of(unit))
                        && self[class].enclosing.is_none() =>
                {
                    self.report_inaccessible(import.span, &name.name, self[class].flags, class);
                    return search;
                }
                _ => return search,
            }
        }
        Search::Missing
    }

    fn class_imported_on_demand(&'a self, unit: &'a Unit<'a>, name: Ident) -> Search {
        let imports = unit.syntax.imports.iter().filter(|import| import.is_wildcard);
        let searches = imports.map(|import| self.class_inside(&import.path, name.name, unit));
        let built_in = || self.class_in_package(Name::new("java.lang"), name.name, unit);
        if NEWER_THAN_JAVA_17.contains(&name.name.as_str()) {
            return self.unambiguous(searches, unit, name).or_else(built_in);
        }
        self.unambiguous([built_in()].into_iter().chain(searches), unit, name)
    }

    fn class_imported_by_module(&'a self, unit: &'a Unit<'a>, name: Ident) -> Search {
        let packages = unit.module_packages.iter();
        self.unambiguous(
            packages.map(|&it| self.class_in_package(Name::new(it), name.name, unit)),
            unit,
            name,
        )
    }

    /// The one accessible class that the searches find.
    fn unambiguous(
        &'a self,
        searches: impl Iterator<Item = Search>,
        unit: &'a Unit<'a>,
        name: Ident,
    ) -> Search {
        let mut result = Search::Missing;
        for search in searches {
            match (result, search) {
                (_, Search::Found(class)) if !self.is_class_accessible(class, Scope::of(unit)) => {}
                (Search::Found(first), Search::Found(second)) if first != second => {
                    let (first, second) = (self.canonical_name(first), self.canonical_name(second));
                    self.error(
                        name.span,
                        format!("`{}` is ambiguous: it may be `{first}` or `{second}`", name.name),
                    );
                    return Search::Failed;
                }
                _ => result = result.or_else(|| search),
            }
        }
        result
    }

    /// The classes from which the file may import a static member of this name, with the import that
    /// says so. Those that name the member come first.
    pub(super) fn static_imports(
        &'a self,
        unit: &'a Unit<'a>,
        name: Name,
    ) -> impl Iterator<Item = (&'a [Ident], Option<ClassId>)> {
        let imports = || unit.syntax.imports.iter().filter(|import| import.is_static);
        let single = imports()
            .filter(move |import| imports_singly(import, name))
            .map(|import| &import.path[..import.path.len() - 1]);
        let on_demand = imports().filter(|import| import.is_wildcard).map(|import| &import.path[..]);
        single.chain(on_demand).map(move |path| (path, self.imported_class(path, unit).found()))
    }
}

fn imports_singly(import: &Import, name: Name) -> bool {
    !import.is_wildcard && import.path.last().is_some_and(|last| last.name == name)
}
