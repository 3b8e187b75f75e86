//! Names that come, or may come, from a third-party library. They are "not supported", and no error.
//!
//! The same goes for the members of JDK classes in packages that we have nothing of.
//!
//! There is no index of those libraries as there is of the JDK, so a misspelt member cannot be told from one
//! that we lack. It is "not supported" too, and keeps its "did you mean".

use super::Sema;
use super::missing::MemberKind;
use super::scope::{Scope, Unit};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{self, Ident, Name};
use crate::tree::ClassId;
use crate::{jdk_names, third_party};

const GIVE_SOURCE: &str = "racevm reads no jar; if you have the source, name its folder with `--source-path`";

/// Such as "the class `org.mockito.Mockito` of Mockito".
pub(super) fn describe(noun: &str, name: &str) -> String {
    format!("the {noun} `{name}` of {}", origin(name))
}

fn origin(name: &str) -> &'static str {
    let package: Vec<_> = name.split('.').take_while(|part| !part.starts_with(char::is_uppercase)).collect();
    let otherwise =
        if jdk_names::has_package(&package.join(".")) { "the JDK" } else { "a third-party library" };
    third_party::library_of(name).unwrap_or(otherwise)
}

/// The same error as "not supported", with its hint.
pub(super) fn excuse(error: Diagnostic, what: String) -> Diagnostic {
    match error.span() {
        Some(span) => Diagnostic { help: error.help, ..Diagnostic::unsupported(span, what) },
        None => error,
    }
}

/// The package of a qualified name, and the parts after it. Only their case tells them apart.
pub(super) fn split_package(path: &[Ident]) -> (Name, &[Ident]) {
    let class = path.iter().position(|part| part.name.starts_with(char::is_uppercase)).unwrap_or(path.len());
    (Name::new(&ast::dotted(&path[..class])), &path[class..])
}

impl<'a> Sema<'a> {
    /// Whether the package is that of a library which neither we nor the program have any of.
    fn is_absent_library(&self, package: Name, user: &Unit) -> bool {
        third_party::looks_published(&package, &user.package)
            && !jdk_names::has_package(&package)
            && !self.sources.package_exists(package)
    }

    /// Whether we have no list of what is in this package, which is not the program's.
    fn is_foreign_package(&self, package: Name, user: &Unit) -> bool {
        let is_unlisted_jdk = jdk_names::has_package(&package) && !jdk_names::lists_members(&package);
        self.is_absent_library(package, user)
            || is_unlisted_jdk
            || third_party::library_of(&package).is_some() && !self.sources.program_has_files_in(package)
    }

    /// The qualified name of a class that stands in for a third party's, among this class and its ancestors.
    pub(super) fn foreign_ancestor(&'a self, class: ClassId) -> Option<String> {
        self.jdk_ancestors(class).find(|name| third_party::library_of(name).is_some())
    }

    /// The qualified name of the class, if it stands in for a third party's.
    pub(super) fn foreign_name(&'a self, class: ClassId) -> Option<String> {
        let name = self[class].is_library.then(|| self.canonical_name(class));
        name.filter(|name| third_party::library_of(name).is_some())
    }

    /// The error for `package.class`, if that is a library's.
    pub(super) fn foreign_class(
        &self,
        span: Span,
        package: Name,
        class: Name,
        user: &Unit,
    ) -> Option<Diagnostic> {
        let error = Diagnostic::unsupported(span, describe("class", &format!("{package}.{class}")));
        let is_foreign = self.is_foreign_package(package, user) && !jdk_names::has_package(&package);
        is_foreign.then(|| match third_party::library_of(&package) {
            Some(_) => super::missing::suggest(error, class, self.sources.class_names(package)),
            None => error.with_help(GIVE_SOURCE),
        })
    }

    /// Makes "not supported" of the error for a simple class name, if an import may supply the class.
    pub(super) fn excuse_class(&'a self, error: Diagnostic, name: Name, scope: Scope<'a>) -> Diagnostic {
        let mut sources = Vec::new();
        for import in &scope.unit.syntax.imports {
            let (package, classes) = split_package(&import.path);
            if import.is_wildcard && classes.is_empty() && third_party::is_left_out(&package, &name) {
                return excuse(error, describe("class", &format!("{package}.{name}")));
            }
            let may_supply = match (import.is_wildcard, classes) {
                (true, []) => self.is_absent_library(package, scope.unit),
                (true, _) if import.is_static => false,
                (true, _) => {
                    self.is_foreign_package(package, scope.unit)
                        && self.class_at(&import.path, scope.unit).found().is_none()
                }
                (false, _) => {
                    import.path.last().is_some_and(|last| last.name == name)
                        && self.is_foreign_package(package, scope.unit)
                }
            };
            let container = &import.path[..import.path.len() - usize::from(!import.is_wildcard)];
            sources.extend(may_supply.then(|| ast::dotted(container)));
        }
        excuse_by(error, "class", name, &sources)
    }

    /// The same for a variable or method, which a static import or a superclass may supply.
    pub(super) fn excuse_member(
        &'a self,
        error: Diagnostic,
        kind: MemberKind,
        name: Name,
        scope: Scope<'a>,
    ) -> Diagnostic {
        let noun = kind.member_noun();
        let is_foreign = |path| self.is_foreign_package(split_package(path).0, scope.unit);
        let imports = scope.unit.syntax.imports.iter().filter(|it| it.is_static && is_foreign(&it.path));
        let (on_demand, single): (Vec<_>, Vec<_>) = imports.partition(|import| import.is_wildcard);
        if let Some(import) = single.iter().find(|it| it.path.last().is_some_and(|last| last.name == name)) {
            return excuse(Diagnostic { help: None, ..error }, describe(noun, &ast::dotted(&import.path)));
        }
        // A library's public fields are constants, and a name that is close to one in scope is a slip.
        if kind == MemberKind::Variable && !name.starts_with(char::is_uppercase) || error.help.is_some() {
            return error;
        }
        let inherited = scope.classes().filter_map(|(class, _)| self.foreign_ancestor(class));
        let sources: Vec<_> = on_demand.iter().map(|it| ast::dotted(&it.path)).chain(inherited).collect();
        excuse_by(error, noun, name, &sources)
    }
}

/// `sources` are the packages or classes that may declare the name.
fn excuse_by(error: Diagnostic, noun: &str, name: Name, sources: &[String]) -> Diagnostic {
    if sources.is_empty() {
        return error;
    }
    let sources: Vec<_> = sources.iter().map(|source| format!("`{source}` of {}", origin(source))).collect();
    excuse(error, format!("the {noun} `{name}`, if it is from {}", sources.join(" or ")))
}
