//! Lombok's annotations, expanded in a file's syntax tree right after it is parsed.
//!
//! What Lombok would add is written as Java text and parsed, so later passes know nothing of Lombok, and
//! a generated getter races like a written one. All generated code has the span of its annotation. As in
//! Lombok, no name is resolved: the file's imports say which annotations are meant.
//!
//! An annotation, option or setting that could change the program and that we lack is "not supported".

mod accessors;
mod annotations;
mod bodies;
mod builder;
mod catalogue;
mod class;
mod config;
mod constructors;
mod loggers;
mod modifiers;
mod object_methods;
mod walk;

use std::cell::RefCell;
use std::path::Path;

use crate::diagnostic::Diagnostic;
use crate::syntax::ast::{ClassDecl, ClassKind, CompilationUnit, Import, Member, Name, Span};
use crate::syntax::parse_generated;
use annotations::Uses;
use class::Class;

/// Each field is looked for among the methods generated so far, which takes time in the square of this.
const MAX_FIELDS: usize = 500;

/// The unit with Lombok's annotations replaced by what they stand for. `source` is the text at `path`.
pub(crate) fn expand(
    mut unit: CompilationUnit,
    source: &str,
    path: &Path,
) -> Result<CompilationUnit, Vec<Diagnostic>> {
    let own_classes = unit.classes.iter().map(|class| class.name.name).collect();
    let file = File {
        source,
        imports: &unit.imports,
        own_classes,
        is_compact: unit.is_compact,
        errors: RefCell::default(),
    };
    if let Some(import) = unit.imports.iter().find(|import| import.path[0].name == "lombok") {
        file.errors.borrow_mut().extend(config::unsupported_setting(path, import.span));
    }
    unit.classes.iter_mut().for_each(|class| file.visit_class(class, ""));
    let errors = file.errors.into_inner();
    if errors.is_empty() { Ok(unit) } else { Err(errors) }
}

/// The file that is being expanded.
struct File<'a> {
    source: &'a str,
    imports: &'a [Import],
    /// Its top-level classes, which hide what a wildcard imports.
    own_classes: Vec<Name>,
    is_compact: bool,
    errors: RefCell<Vec<Diagnostic>>,
}

impl File<'_> {
    /// Later steps see what earlier ones added: `toString` calls the getters, and `@Data` adds no
    /// constructor beside that of `@Builder`.
    fn expand_class(&self, class: &mut Class, uses: &Uses) {
        if let Some(excess) = class.fields.get(MAX_FIELDS).filter(|_| class.is_annotated(uses)) {
            let what = format!("Lombok in a class with more than {MAX_FIELDS} fields");
            return self.report(Diagnostic::unsupported(excess.ty.span, what));
        }
        modifiers::apply(class, uses);
        builder::move_defaults(class, uses);
        loggers::add(class, uses);
        accessors::add(class, uses);
        constructors::add_requested(class, uses);
        builder::add(class, uses);
        constructors::add_implied(class, uses);
        object_methods::add(class, uses);
        bodies::wrap(class);
    }

    /// Parses members for a class of this kind and name.
    fn parse_members(&self, origin: Span, kind: ClassKind, name: &str, members: &str) -> Vec<Member> {
        let header =
            if kind == ClassKind::Record { format!("record {name}()") } else { format!("class {name}") };
        let class = self.record(parse_generated(origin, &format!("{header} {{ {members} }}")));
        class.map_or_else(Vec::new, |class: ClassDecl| class.members)
    }

    fn record<T>(&self, result: Result<T, Vec<Diagnostic>>) -> Option<T> {
        result.map_err(|errors| self.errors.borrow_mut().extend(errors)).ok()
    }

    fn report(&self, error: Diagnostic) {
        self.errors.borrow_mut().push(error);
    }
}

/// The texts of the items, with commas between them.
fn commas<T>(items: impl IntoIterator<Item = T>, text: impl Fn(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<_>>().join(", ")
}
