//! `import module`, which imports all the packages that a module of the JDK exports (JLS 7.5.5).
//!
//! `tools/JdkModules.java` writes the data, one line to a module: `name;modules;packages`. Whoever imports
//! it also gets the modules that it lists.

use super::Sema;
use super::missing::suggest;
use crate::diagnostic::Diagnostic;
use crate::syntax::ast::{self, CompilationUnit, Name};

static DATA: &str = include_str!("modules.txt");

struct Module {
    name: &'static str,
    passed_on: &'static str,
    packages: &'static str,
}

fn modules() -> impl Iterator<Item = Module> {
    DATA.lines().filter_map(|line| {
        let mut parts = line.split(';');
        Some(Module { name: parts.next()?, passed_on: parts.next()?, packages: parts.next()? })
    })
}

impl Sema<'_> {
    /// The packages that a file imports by way of modules. A compact file always imports `java.base`.
    pub(super) fn module_packages(&self, unit: &CompilationUnit) -> Vec<&'static str> {
        let mut wanted = Vec::from_iter(unit.is_compact.then_some("java.base"));
        for path in &unit.module_imports {
            let name = Name::new(&ast::dotted(path));
            match modules().find(|module| name == module.name) {
                Some(module) => wanted.extend(module.passed_on.split_whitespace().chain([module.name])),
                None => self.report_missing_module(name, path[0].span.to(path[path.len() - 1].span)),
            }
        }
        if wanted.is_empty() {
            return Vec::new();
        }
        let imported = modules().filter(|module| wanted.contains(&module.name));
        imported.flat_map(|module| module.packages.split_whitespace()).collect()
    }

    fn report_missing_module(&self, name: Name, span: ast::Span) {
        self.report(if name.starts_with("java.") {
            let error = Diagnostic::error(span, format!("module `{name}` does not exist"));
            suggest(error, name, modules().map(|module| Name::new(module.name)))
        } else {
            Diagnostic::unsupported(span, format_args!("the module `{name}`, which is not the JDK's"))
                .with_help("import its packages instead")
        });
    }
}
