//! Errors for names that mean nothing. A name that the JDK has is "not supported"; any other gets a hint.

use super::Sema;
use super::display::primitive_name;
use super::foreign::{describe, excuse};
use super::scope::{Binding, Scope, Unit};
use super::types::Type;
use crate::diagnostic::{Diagnostic, DiagnosticKind};
use crate::jdk_names;
use crate::source::Span;
use crate::syntax::ast::{self, Ident, Import, Name};
use crate::tree::{ClassId, Primitive};

const PRIMITIVES: [Primitive; 8] = {
    use Primitive::*;
    [Boolean, Byte, Short, Char, Int, Long, Float, Double]
};

/// Comparing two names takes time and memory in the product of their lengths.
const LONGEST_CORRECTED: usize = 200;

/// Whether a member is looked for as a field or as a method.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MemberKind {
    Variable,
    Method,
}

impl MemberKind {
    fn is_in_jdk(self, class: &str, name: &str) -> bool {
        match self {
            MemberKind::Variable => jdk_names::has_field(class, name),
            MemberKind::Method => !jdk_names::methods(class, name).is_empty(),
        }
    }

    pub(super) fn member_noun(self) -> &'static str {
        if self == MemberKind::Method { "method" } else { "field" }
    }

    fn noun(self) -> &'static str {
        match self {
            MemberKind::Variable => "variable",
            MemberKind::Method => "method",
        }
    }
}

fn not_found(noun: &str, name: Ident, place: &str) -> Diagnostic {
    Diagnostic::error(name.span, format!("cannot find symbol: {noun} `{}`{place}", name.name))
}

/// Adds the candidate that is closest to the misspelt name, if any is close.
pub(super) fn suggest(
    error: Diagnostic,
    name: Name,
    candidates: impl IntoIterator<Item = Name>,
) -> Diagnostic {
    if name.len() > LONGEST_CORRECTED {
        return error;
    }
    let lower_case = name.to_lowercase();
    let scored = candidates
        .into_iter()
        .filter(|&candidate| candidate != name && candidate.len().abs_diff(name.len()) <= name.len() / 3)
        .map(|candidate| (strsim::damerau_levenshtein(&lower_case, &candidate.to_lowercase()), candidate));
    match scored.filter(|&(distance, _)| distance <= name.len() / 3).min() {
        Some((_, closest)) => error.with_help(format!("did you mean `{closest}`?")),
        None => error,
    }
}

impl<'a> Sema<'a> {
    /// The qualified name of a JDK class that the file sees under this simple name. Only for a name that we lack.
    pub(super) fn lacking_class_visible_in(&self, unit: &Unit, name: Name) -> Option<String> {
        let imports = unit.syntax.imports.iter().filter(|import| import.is_wildcard);
        let implied = ["java.lang"].iter().chain(&unit.module_packages).map(|it| it.to_string());
        let containers = imports.map(|import| ast::dotted(&import.path)).chain(implied);
        containers.map(|container| format!("{container}.{name}")).find(|class| jdk_names::has_class(class))
    }

    fn report_lacking_class(&self, span: Span, name: &str) {
        self.report(Diagnostic::unsupported(span, format_args!("the class `{name}`")));
    }

    pub(super) fn report_missing_import(&'a self, import: &Import, used_at: Span, unit: &'a Unit<'a>) {
        let name = ast::dotted(&import.path);
        if jdk_names::has_class(&name) {
            self.report_lacking_class(used_at, &name)
        } else {
            self.report_missing_qualified(&import.path, used_at, unit)
        }
    }

    pub(super) fn report_missing_class(&'a self, path: &[Ident], scope: Scope<'a>) {
        if self.has_enough_errors() {
            return;
        }
        let first = path[0];
        if let Some(lacking) = self.lacking_class_visible_in(scope.unit, first.name) {
            self.report_lacking_class(first.span, &lacking);
        } else if path.len() > 1 && first.name.starts_with(char::is_lowercase) {
            self.report_missing_qualified(path, first.span.to(path[path.len() - 1].span), scope.unit);
        } else if !scope.classes().any(|(class, _)| self.is_incomplete(class)) {
            let error = self.with_class_hint(not_found("class", first, ""), first.name, scope, Vec::new());
            self.report(self.excuse_class(error, first.name, scope));
        }
    }

    /// What we lack is reported where it is used, so that a method which is never called can be set aside.
    fn report_missing_qualified(&'a self, path: &[Ident], used_at: Span, unit: &'a Unit<'a>) {
        let span = path[0].span.to(path[path.len() - 1].span);
        if let Some(lacking) = (2..=path.len())
            .map(|count| ast::dotted(&path[..count]))
            .find(|name| jdk_names::has_class(name) && self.jdk_class(name).is_none())
        {
            return self.report_lacking_class(used_at, &lacking);
        }
        if let Some((member, outer)) = path.split_last()
            && let Some(outer) = self.class_at(outer, unit).found()
        {
            return self.report_missing_member_class(Type::plain(outer), *member);
        }
        let class_index =
            path.iter().position(|part| part.name.starts_with(char::is_uppercase)).unwrap_or(path.len() - 1);
        let (package, class) = (Name::new(&ast::dotted(&path[..class_index])), path[class_index]);
        if let Some(error) = self.foreign_class(used_at, package, class.name, unit) {
            self.report(error);
        } else if package != "racevm" && self.sources.package_exists(package)
            || jdk_names::has_package(&package)
        {
            let error = not_found("class", class, &format!(" in package `{package}`"));
            self.report(suggest(error, class.name, self.sources.class_names(package)));
        } else {
            let error = Diagnostic::error(span, format!("package `{package}` does not exist"));
            self.report(match path[0].name.as_str() {
                "java" => suggest(
                    error,
                    package,
                    jdk_names::packages_declaring(&class.name).into_iter().map(Name::new),
                ),
                "racevm" => error,
                _ => error.with_help("if its source is elsewhere, name that folder with `--source-path`"),
            });
        }
    }

    fn with_class_hint(
        &'a self,
        error: Diagnostic,
        name: Name,
        scope: Scope<'a>,
        mut candidates: Vec<Name>,
    ) -> Diagnostic {
        let packages = jdk_names::packages_declaring(&name);
        let supported =
            packages.iter().find(|package| self.library_class(&format!("{package}.{name}")).is_some());
        if let Some(package) = supported {
            return error.with_help(format!("add `import {package}.{name};`"));
        }
        let unit = scope.unit;
        candidates.extend(unit.syntax.classes.iter().map(|class| class.name.name));
        candidates.extend(
            scope
                .classes()
                .flat_map(|(class, _)| self.member_classes(class))
                .map(|&member| self[member].name),
        );
        for import in &unit.syntax.imports {
            match import.path.last() {
                Some(last) if !import.is_wildcard => candidates.push(last.name),
                _ => candidates.extend(self.sources.class_names(Name::new(&ast::dotted(&import.path)))),
            }
        }
        candidates.extend(
            [unit.package.as_str(), "java.lang"]
                .iter()
                .chain(&unit.module_packages)
                .flat_map(|it| self.sources.class_names(Name::new(it))),
        );
        suggest(error, name, candidates)
    }

    pub(super) fn report_missing_member_class(&'a self, outer: Type<'a>, name: Ident) {
        let class = outer.class();
        match class.and_then(|class| self.lacking_member_class(class, name.name)) {
            Some(lacking) => self.report_lacking_class(name.span, &lacking),
            None => {
                let error = not_found("class", name, &format!(" in `{}`", self.type_name(outer)));
                let members = class.into_iter().flat_map(|class| self.member_classes(class));
                let error = suggest(error, name.name, members.map(|&member| self[member].name));
                self.report(match class.and_then(|class| self.foreign_name(class)) {
                    Some(owner) => excuse(error, describe("class", &format!("{owner}.{}", name.name))),
                    None => error,
                });
            }
        }
    }

    fn lacking_member_class(&'a self, class: ClassId, name: Name) -> Option<String> {
        self.jdk_ancestors(class)
            .map(|owner| format!("{owner}.{name}"))
            .find(|member| jdk_names::has_class(member))
    }

    /// The qualified names of the library classes among the class and its ancestors.
    pub(super) fn jdk_ancestors(&'a self, class: ClassId) -> impl Iterator<Item = String> {
        self.ancestors(class).iter().filter(|&&it| self[it].is_library).map(|&it| self.canonical_name(it))
    }

    /// The error, if only our copy of a JDK class keeps `found` from being a `target`.
    pub(super) fn lacking_supertype(
        &'a self,
        span: Span,
        found: Type<'a>,
        target: Type<'a>,
    ) -> Option<Diagnostic> {
        let (class, supertype) = (found.class()?, target.class().filter(|&it| self[it].is_library)?);
        let name = self.canonical_name(supertype);
        let owner = self.jdk_ancestors(class).find(|owner| jdk_names::has_supertype(owner, &name))?;
        (!self.ancestors(class).contains(&supertype))
            .then(|| Diagnostic::unsupported(span, format_args!("using a `{owner}` as a `{name}`")))
    }

    /// The raw type that the JDK's index calls so, or `Type::Error` if we lack it.
    pub(super) fn jdk_type(&'a self, name: &str) -> Type<'a> {
        if let Some(element) = name.strip_suffix("[]") {
            return self.array_of(self.jdk_type(element));
        }
        let primitive = PRIMITIVES.into_iter().find(|&it| primitive_name(it) == name).map(Type::Primitive);
        primitive.or_else(|| self.jdk_class(name).map(Type::plain)).unwrap_or(Type::Error)
    }

    fn jdk_class(&'a self, name: &str) -> Option<ClassId> {
        let (outer, member) = name.rsplit_once('.')?;
        self.library_class(name).or_else(|| self.member_class(self.jdk_class(outer)?, member))
    }

    /// Reports the member as not supported if one of these JDK classes has it.
    pub(super) fn report_if_lacking(
        &self,
        mut owners: impl Iterator<Item = String>,
        kind: MemberKind,
        name: Ident,
    ) -> bool {
        let Some(owner) = owners.find(|owner| kind.is_in_jdk(owner, &name.name)) else { return false };
        let noun = kind.member_noun();
        self.report(Diagnostic::unsupported(name.span, format_args!("the {noun} `{owner}.{}`", name.name)));
        true
    }

    fn member_names(&'a self, class: ClassId, kind: MemberKind) -> Vec<Name> {
        let is_shown = |flags: super::Flags, owner: ClassId| flags.is_public() || !self[owner].is_library;
        let owners = self.ancestors(class).iter();
        match kind {
            MemberKind::Variable => {
                let fields = owners.flat_map(|&owner| self.fields(owner)).map(|&field| &self[field]);
                fields.filter(|it| is_shown(it.flags, it.class)).map(|it| it.name).collect()
            }
            MemberKind::Method => {
                let methods = owners.flat_map(|&owner| self.methods(owner)).map(|&method| &self[method]);
                methods
                    .filter(|it| is_shown(it.flags, it.class) && !it.is_constructor())
                    .map(|it| it.name)
                    .collect()
            }
        }
    }

    /// Reports that `site.name` does not exist.
    pub(super) fn report_missing_member(&'a self, site: Type<'a>, kind: MemberKind, name: Ident) {
        let components = self.components(site);
        let classes: Vec<_> = components.iter().filter_map(|component| component.class()).collect();
        if self.has_enough_errors()
            || components.contains(&Type::Error)
            || classes.iter().any(|&class| self.is_incomplete(class))
            || self.report_if_lacking(classes.iter().flat_map(|&class| self.jdk_ancestors(class)), kind, name)
        {
            return;
        }
        if let Some(lacking) = classes.iter().find_map(|&class| self.lacking_member_class(class, name.name)) {
            return self.report_lacking_class(name.span, &lacking);
        }
        let error = not_found(kind.noun(), name, &format!(" in `{}`", self.type_name(site)));
        let names = |kind| classes.iter().flat_map(move |&class| self.member_names(class, kind));
        let error = match site {
            Type::Array(_) if ["length", "size"].contains(&name.name.as_str()) => {
                error.with_help("an array's size is `length`, without parentheses")
            }
            Type::Array(_) => suggest(error, name.name, [Name::new("length")]),
            _ if kind == MemberKind::Variable && names(MemberKind::Method).any(|it| it == name.name) => {
                error.with_help(format!("did you mean the method, `{}()`?", name.name))
            }
            _ => suggest(error, name.name, names(kind)),
        };
        self.report(match classes.iter().find_map(|&class| self.foreign_name(class)) {
            Some(owner) => excuse(error, describe(kind.member_noun(), &format!("{owner}.{}", name.name))),
            None => error,
        });
    }

    /// Reports that a simple name is no variable or method here. As a qualifier it could also have been a class.
    pub(super) fn report_missing_name(
        &'a self,
        kind: MemberKind,
        name: Ident,
        is_qualifier: bool,
        scope: Scope<'a>,
    ) {
        let inherited = scope.classes().flat_map(|(class, _)| self.jdk_ancestors(class));
        let imported = self.static_imports(scope.unit, name.name).map(|(path, _)| ast::dotted(path));
        if self.has_enough_errors()
            || scope.classes().any(|(class, _)| self.is_incomplete(class))
            || self.report_if_lacking(inherited.chain(imported), kind, name)
        {
            return;
        }
        if let Some(lacking) = self.lacking_class_visible_in(scope.unit, name.name).filter(|_| is_qualifier) {
            return self.report_lacking_class(name.span, &lacking);
        }
        let candidates = scope.bindings().flat_map(|(binding, _)| match binding {
            Binding::Local(local, _) if kind == MemberKind::Variable => vec![local],
            Binding::Members(class) => self.member_names(class, kind),
            _ => Vec::new(),
        });
        let looks_like_class = is_qualifier && name.name.starts_with(char::is_uppercase);
        let error = not_found(if looks_like_class { "class" } else { kind.noun() }, name, "");
        let error = if is_qualifier {
            self.with_class_hint(error, name.name, scope, candidates.collect())
        } else if scope.unit.syntax.is_compact && matches!(&*name.name, "print" | "println" | "readln") {
            // The previews in Java 23 and 24 imported these by themselves.
            error.with_help(format!("write `IO.{}`", name.name))
        } else {
            suggest(error, name.name, candidates)
        };
        // As a qualifier, `Name` is taken for a class, and `NAME` may be a class or a constant.
        let may_be_member = !looks_like_class || !name.name.contains(char::is_lowercase);
        let error = if may_be_member { self.excuse_member(error, kind, name.name, scope) } else { error };
        let may_be_class = looks_like_class && error.kind == DiagnosticKind::Error;
        self.report(if may_be_class { self.excuse_class(error, name.name, scope) } else { error });
    }
}
