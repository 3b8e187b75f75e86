//! The source roots of the Maven, Gradle or IDE project that a file lies in. No build tool is run.
//!
//! A course's repository often has one module for each exercise, with the same class names in each. So only
//! the modules that the build file depends on are on the class path. The others are a last resort, for
//! dependencies that are declared in a way that [`module`] cannot read.

mod module;

use std::collections::VecDeque;
use std::fs;
use std::path::{Component, Path, PathBuf};

use module::Module;

/// How far below the top of a build its modules are looked for.
const MAX_MODULE_DEPTH: usize = 4;

/// How many folders that search lists.
const MAX_FOLDERS: usize = 2_000;

/// Folders that hold a module's source or output, and no further modules.
const NOT_MODULES: [&str; 5] = ["src", "target", "build", "out", "node_modules"];

/// Folders in which packages start.
pub(super) struct SourceRoots {
    /// Their classes count as the program's own, so they hide those of a wildcard import.
    pub class_path: Vec<PathBuf>,
    /// Searched only for a class that is nowhere else.
    pub fallback: Vec<PathBuf>,
    /// The canonical paths of those.
    real_fallback: Vec<PathBuf>,
}

impl SourceRoots {
    pub const NONE: SourceRoots =
        SourceRoots { class_path: Vec::new(), fallback: Vec::new(), real_fallback: Vec::new() };

    /// What a file in `folder` sees, if its package has `package_depth` parts.
    pub fn around(folder: &Path, package_depth: usize) -> SourceRoots {
        let Some((own, is_in_root)) = enclosing_module(folder, package_depth) else {
            return SourceRoots::NONE;
        };
        let mut others = top_of_build(&own.folder).map(|top| modules_below(&top)).unwrap_or_default();
        others.retain(|other| real(&other.folder) != real(&own.folder));
        let mut used = vec![own];
        let mut next = 0;
        while let Some(names) = used.get(next).map(|module| module.dependencies.clone()) {
            // A name that two modules share says nothing sure about either.
            for name in names {
                if others.iter().filter(|other| other.is_called(&name)).count() == 1 {
                    used.extend(others.extract_if(.., |other| other.is_called(&name)));
                }
            }
            next += 1;
        }
        if !is_in_root {
            others.append(&mut used);
        }
        let class_path = used.iter().flat_map(Module::main_roots).collect();
        let mut fallback: Vec<_> = others.iter().flat_map(Module::main_roots).collect();
        fallback.extend(used.iter().flat_map(Module::test_roots));
        let home = real(folder);
        fallback.retain(|root| !home.starts_with(real(root)));
        SourceRoots { class_path, real_fallback: fallback.iter().map(|root| real(root)).collect(), fallback }
    }

    /// Puts folders that the user named first. Each is a source root, or a module that has some.
    pub fn prepend(&mut self, source_path: &[PathBuf]) {
        let roots_of =
            |folder: &PathBuf| [vec![folder.clone()], Module::at(folder.clone()).main_roots()].concat();
        self.class_path.splice(..0, source_path.iter().flat_map(roots_of));
    }

    /// Whether a folder, given by its canonical path, lies in one of the fallback roots.
    pub fn is_fallback(&self, folder: &Path) -> bool {
        self.real_fallback.iter().any(|root| folder.starts_with(root))
    }
}

/// The nearest module above a folder, and whether the folder lies in one of its source roots.
fn enclosing_module(folder: &Path, package_depth: usize) -> Option<(Module, bool)> {
    let home = real(folder);
    let names: Vec<_> = home.iter().map(|name| name.to_str().unwrap_or_default()).collect();
    ancestors(folder).enumerate().find_map(|(levels, above)| {
        let way_down = &names[names.len() - levels..];
        let to_package_root = &way_down[..levels.saturating_sub(package_depth)];
        let is_usual_root = matches!(way_down, ["src", _, "java", ..])
            || matches!(to_package_root, ["test" | "tests"] | ["src", "test" | "tests"]);
        let is_src = names[names.len() - levels - 1] == "src";
        if !(module::has_build_file(&above) || is_usual_root && !is_src) {
            return None;
        }
        let module = Module::at(above);
        let mut roots = module.main_roots().into_iter().chain(module.test_roots());
        let package_root = home.ancestors().nth(package_depth);
        let is_in_root = is_usual_root || roots.any(|root| package_root == Some(&real(&root)));
        Some((module, is_in_root))
    })
}

/// The folder of the nearest Gradle settings, or of the outermost Maven build that lists modules.
fn top_of_build(module: &Path) -> Option<PathBuf> {
    let mut top = None;
    for folder in ancestors(module).take(MAX_MODULE_DEPTH + 1) {
        if module::has_gradle_settings(&folder) {
            return top.or(Some(folder));
        }
        if Module::at(folder.clone()).lists_modules {
            top = Some(folder);
        }
    }
    top
}

fn modules_below(top: &Path) -> Vec<Module> {
    let mut modules = Vec::new();
    let mut queue = VecDeque::from([(top.to_owned(), 0)]);
    for _ in 0..MAX_FOLDERS {
        let Some((folder, depth)) = queue.pop_front() else { break };
        if depth < MAX_MODULE_DEPTH {
            queue.extend(possible_modules_in(&folder).into_iter().map(|child| (child, depth + 1)));
        }
        if module::has_build_file(&folder) || folder.join(module::USUAL_ROOT).is_dir() {
            modules.push(Module::at(folder));
        }
    }
    modules
}

fn possible_modules_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let mut children: Vec<_> = entries
        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()))
        .filter_map(|entry| entry.file_name().into_string().ok())
        .filter(|name| !name.starts_with('.') && !NOT_MODULES.contains(&name.as_str()))
        .map(|name| folder.join(name))
        .collect();
    children.sort();
    children
}

/// The folder and all above it, written as the user would write them.
fn ancestors(folder: &Path) -> impl Iterator<Item = PathBuf> {
    std::iter::successors(Some(folder.to_owned()), |it| Some(parent(it))).take(real(folder).iter().count())
}

/// The folder above, written as the user would write it.
pub(super) fn parent(path: &Path) -> PathBuf {
    match (path.components().next_back(), path.parent()) {
        (Some(Component::Normal(_)), Some(parent)) => parent.to_owned(),
        _ => path.join(".."),
    }
}

/// The canonical path, if there is one. The empty path is the current folder.
pub(super) fn real(path: &Path) -> PathBuf {
    Path::new(".").join(path).canonicalize().unwrap_or_else(|_| path.to_owned())
}
