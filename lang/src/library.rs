//! The Java source of the class library: embedded in the binary, or read from a folder.

use std::borrow::Cow;
use std::fs;
use std::path::PathBuf;

/// Package, class and text of every file, sorted.
pub(crate) static EMBEDDED: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// Where the library's source comes from.
pub(crate) enum Library {
    Embedded,
    Folder(PathBuf),
}

impl Library {
    /// The text of the file that is named after a class.
    pub fn text(&self, package: &str, class: &str) -> Option<Cow<'static, str>> {
        match self {
            Library::Embedded => {
                let at =
                    EMBEDDED.binary_search_by_key(&(package, class), |&(package, class, _)| (package, class));
                at.ok().map(|at| EMBEDDED[at].2.into())
            }
            Library::Folder(root) => {
                fs::read_to_string(root.join(relative_path(package, class))).ok().map(Cow::from)
            }
        }
    }

    /// Whether this is a package of the library, or the first parts of one.
    pub fn has_package(&self, package: &str) -> bool {
        match self {
            Library::Embedded => {
                let next = EMBEDDED.get(EMBEDDED.partition_point(|&(other, ..)| other < package));
                next.is_some_and(|(other, ..)| is_within(other, package))
            }
            Library::Folder(root) => !package.is_empty() && root.join(package.replace('.', "/")).is_dir(),
        }
    }

    /// The classes of a package, in no particular order.
    pub fn classes(&self, package: &str) -> Vec<String> {
        match self {
            Library::Embedded => {
                EMBEDDED.iter().filter(|file| file.0 == package).map(|file| file.1.into()).collect()
            }
            Library::Folder(root) => {
                let entries =
                    fs::read_dir(root.join(package.replace('.', "/"))).into_iter().flatten().flatten();
                entries
                    .filter_map(|entry| Some(entry.file_name().to_str()?.strip_suffix(".java")?.into()))
                    .collect()
            }
        }
    }
}

/// Where a class's file lies under the library's root.
pub(crate) fn relative_path(package: &str, class: &str) -> PathBuf {
    PathBuf::from(package.replace('.', "/")).join(format!("{class}.java"))
}

/// Whether `package` is `outer` or lies inside it.
pub(crate) fn is_within(package: &str, outer: &str) -> bool {
    package.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{Lookup, SourceOptions, Sources};
    use crate::syntax::ast::{ClassDecl, Member, Name};

    fn parse_bodies(sources: &Sources, class: &ClassDecl) {
        for member in &class.members {
            match member {
                Member::Skipped(skipped) => {
                    let Some(method) = sources.method(skipped) else { continue };
                    assert_eq!(
                        (method.name.span, method.body.is_some()),
                        (skipped.name.span, skipped.has_body)
                    );
                    method.body.iter().for_each(|body| _ = sources.body(body));
                }
                Member::Class(nested) => parse_bodies(sources, nested),
                _ => {}
            }
        }
    }

    #[test]
    fn every_file_parses_and_declares_the_class_it_is_named_after() {
        let sources = Sources::new(&SourceOptions::default());
        for &(package, class, _) in EMBEDDED {
            match sources.find_class(Name::new(package), Name::new(class)) {
                Lookup::Found(unit, _) => unit.classes.iter().for_each(|class| parse_bodies(&sources, class)),
                Lookup::Broken => {}
                Lookup::Missing => panic!("{package}.{class} is not declared"),
            }
            assert_eq!(sources.take_diagnostics(), [], "in {package}.{class}");
        }
    }

    #[test]
    fn a_package_exists_only_by_whole_parts() {
        assert!(Library::Embedded.has_package("java"));
        assert!(Library::Embedded.has_package("java.lang"));
        assert!(!Library::Embedded.has_package("java.la"));
        assert!(!Library::Embedded.has_package(""));
    }
}
