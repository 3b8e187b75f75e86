//! Which of the program's files declares a class.

use std::path::{Path, PathBuf};

use super::folder::{Candidate, Folder};
use super::project::{SourceRoots, parent};
use super::{FileId, Lookup, Sources, declaration};
use crate::diagnostic::Diagnostic;
use crate::jdk_names;
use crate::library::is_within;
use crate::syntax::ast::Name;

/// How far above the package root a book may keep the packages that all its chapters share.
const LEVELS_ABOVE_ROOT: usize = 2;

/// Where the file with `main` lies. All other folders are found from there.
pub(super) struct Home {
    pub file: FileId,
    pub folder: usize,
    pub package: Name,
    pub is_on_disk: bool,
}

impl Sources {
    /// The last resort for a simple name in the file `from`: a class in the same folder, whatever its file
    /// is called and whatever its package line says. Being last, it lets no stranger hide a library class.
    pub fn find_neighbour(&self, from: FileId, class: Name) -> Lookup<'_> {
        let asker = self.loaded(from);
        let Some(folder) = asker.folder else { return Lookup::Missing };
        // The likeliest come first. A file with its own `main` is probably another program.
        let rank = |file: &Candidate| {
            let is_stranger = file.id.get().is_none();
            (is_stranger, file.stem() != &*class, asker.package != &*file.summary().package, file.has_main())
        };
        let mut files: Vec<_> =
            self.folders.get(folder).files.iter().filter(|file| file.declares(&class)).collect();
        files.sort_by_key(|file| rank(file));
        if let [first, second, ..] = files[..]
            && rank(first) == rank(second)
            && first.id.get().is_none()
        {
            self.report_ambiguity(class, first, second);
            return Lookup::Broken;
        }
        let in_roots = |roots| self.search_roots(roots, asker.package, class);
        let file = files.first().map(|file| self.load(file));
        let file =
            file.or_else(|| in_roots(&self.roots().class_path)).or_else(|| in_roots(&self.roots().fallback));
        self.class_in(file, class)
    }

    /// A class of a package that only the fallback roots have.
    pub(super) fn search_fallback(&self, package: Name, class: Name) -> Option<FileId> {
        if self.roots().fallback.is_empty() || is_reserved(&package) || self.program_has_files_in(package) {
            return None;
        }
        self.search_roots(&self.roots().fallback, package, class)
    }

    /// Whether any file outside the fallback roots is in this package.
    pub fn program_has_files_in(&self, package: Name) -> bool {
        let mut files = self.folders_for(&package).into_iter().flat_map(|folder| &folder.files);
        files.any(|file| package == &*file.summary().package)
    }

    /// The file that declares a class in one of these roots. Two are an error.
    fn search_roots(&self, roots: &[PathBuf], package: Name, class: Name) -> Option<FileId> {
        let files = self.package_in(roots, &package).flat_map(|folder| &folder.files);
        let mut files = files.filter(|file| file.declares(&class) && package == &*file.summary().package);
        let first = files.next()?;
        if let Some(second) = files.find(|file| !std::ptr::eq(*file, first)) {
            self.report_ambiguity(class, first, second);
        }
        Some(self.load(first))
    }

    fn package_in(&self, roots: &[PathBuf], package: &str) -> impl Iterator<Item = &Folder> {
        roots.iter().filter_map(|root| self.folders.at(&below(root, package)))
    }

    /// The source roots beside the one of the file with `main`.
    pub(super) fn roots(&self) -> &SourceRoots {
        static NONE: SourceRoots = SourceRoots::NONE;
        let Some(home) = self.home.get() else { return &NONE };
        self.roots.get_or_init(|| {
            let (folder, depth) =
                (&self.folders.get(home.folder).path, home.package.split_terminator('.').count());
            let mut roots =
                if home.is_on_disk { SourceRoots::around(folder, depth) } else { SourceRoots::NONE };
            roots.prepend(&self.source_path);
            roots
        })
    }

    /// Whether this is a package of the library or the program, or the first parts of one.
    pub fn package_exists(&self, package: Name) -> bool {
        if self.library.has_package(&package) {
            return true;
        }
        let mut files = self.folders_for(&package).into_iter().flat_map(|folder| &folder.files);
        self.package_paths(&package).iter().any(|path| self.folders.at(path).is_some())
            || self.package_in(&self.roots().fallback, &package).next().is_some()
            || files.any(|file| is_within(&file.summary().package, &package))
    }

    /// The top-level classes of a package, sorted, for suggestions.
    pub fn class_names(&self, package: Name) -> Vec<Name> {
        let files = self.folders_for(&package).into_iter().flat_map(|folder| &folder.files);
        let summaries = files.map(Candidate::summary).filter(|summary| package == &*summary.package);
        let mut names: Vec<_> =
            summaries.flat_map(|it| &it.classes).map(|(name, _)| Name::new(name)).collect();
        names.extend(self.library.classes(&package).iter().map(|name| Name::new(name)));
        names.sort();
        names.dedup();
        names
    }

    /// The program's file that declares a class: the file with `main`, the file named after the class, a
    /// file that is in use already, or a misnamed file of another package, in that order.
    pub(super) fn search_program(&self, package: Name, class: Name) -> Option<FileId> {
        let home = self.home.get().filter(|_| !is_reserved(&package))?;
        let units = self.files.iter().filter(|file| file.package == package).flat_map(|file| &file.unit);
        let in_use = units.filter(|unit| declaration(unit, class).is_some()).map(|unit| unit.file).next();
        if in_use == Some(home.file) {
            return in_use;
        }
        let folders = self.folders_for(&package);
        let files = || folders.iter().flat_map(|folder| &folder.files);
        let fits = |file: &&Candidate| file.declares(&class) && package == &*file.summary().package;
        let is_home = home.package == package;
        let mut named = files().filter(|file| class == file.stem());
        if let Some(file) = named.find(|file| fits(file) || (is_home && file.text().is_err())) {
            return Some(self.load(file));
        }
        if in_use.is_none() && is_home && self.takes_whole_folder {
            let mut declaring = files().filter(fits);
            return declaring.next().filter(|_| declaring.next().is_none()).map(|file| self.load(file));
        }
        // In the home package a misnamed file waits for `find_neighbour`.
        if in_use.is_some() || is_home {
            return in_use;
        }
        let is_public = |file: &&Candidate| file.summary().classes.contains(&(class.to_string(), true));
        files().filter(fits).find(is_public).map(|file| self.load(file))
    }

    /// The folders that may hold files of a package: the likely ones, then any that have been listed.
    fn folders_for(&self, package: &str) -> Vec<&Folder> {
        let Some(home) = self.home.get().filter(|_| !is_reserved(package)) else { return Vec::new() };
        let mut folders = vec![self.folders.get(home.folder)];
        let paths = self.package_paths(package);
        let others = self.folders.iter().take_while(|_| home.package != package);
        let others = others.filter(|folder| !self.roots().is_fallback(&folder.canonical_path));
        for folder in paths.iter().filter_map(|path| self.folders.at(path)).chain(others) {
            if !folders.iter().any(|&known| std::ptr::eq(known, folder)) {
                folders.push(folder);
            }
        }
        folders
    }

    /// Where a package's folder would be. The folders above home need not be named as its package says, so
    /// this goes up from home to each part that the two packages share, and down from there.
    /// Then come the other source roots, whose files may also lie in them directly. Failing that, home itself
    /// may stand for the shared parts, or the package may lie above the root.
    fn package_paths(&self, package: &str) -> Vec<PathBuf> {
        let Some(home) = self.home.get().filter(|_| !is_reserved(package)) else { return Vec::new() };
        let in_roots = self.roots().class_path.iter().flat_map(|root| [below(root, package), root.clone()]);
        if !home.is_on_disk {
            return in_roots.collect();
        }
        let home_path = &self.folders.get(home.folder).path;
        let from: Vec<_> = home.package.split_terminator('.').collect();
        let to: Vec<_> = package.split_terminator('.').collect();
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        let by_way_of = |parts: usize| {
            let above = (parts..from.len()).fold(home_path.clone(), |path, _| parent(&path));
            to[parts..].iter().fold(above, |path, part| path.join(part))
        };
        let below_home =
            |parts: usize| to[parts..].iter().fold(home_path.clone(), |path, part| path.join(part));
        let unshared = (0..=shared).rev().filter(|&parts| parts < to.len());
        let above_root = (1..=LEVELS_ABOVE_ROOT).filter(|_| shared == 0 && !to.is_empty()).map(|levels| {
            let above = (0..from.len() + levels).fold(home_path.clone(), |path, _| parent(&path));
            to.iter().fold(above, |path, part| path.join(part))
        });
        let in_own_root = (0..=shared).rev().map(by_way_of);
        in_own_root.chain(in_roots).chain(unshared.map(below_home)).chain(above_root).collect()
    }

    fn report_ambiguity(&self, class: Name, first: &Candidate, second: &Candidate) {
        let help = if first.folder == second.folder {
            format!("move the one that this program uses into `{class}.java`")
        } else {
            "name the module that this program uses with `--source-path`".into()
        };
        let (first, second) = (first.path.display(), second.path.display());
        let error =
            Diagnostic::unplaced(format!("both `{first}` and `{second}` declare the class `{class}`"))
                .with_help(help);
        if !self.diagnostics.borrow().contains(&error) {
            self.report(error);
        }
    }
}

/// Whether only the library can declare classes in this package. `javax.annotation` is only the start
/// of a JDK package's name, and programs do bring their own.
fn is_reserved(package: &str) -> bool {
    is_within(package, "java")
        || package == "racevm"
        || (package.starts_with("javax.") && package != "javax.annotation" && jdk_names::has_package(package))
}

/// Where a package's folder is under a source root.
fn below(root: &Path, package: &str) -> PathBuf {
    package.split_terminator('.').fold(root.to_owned(), |path, part| path.join(part))
}
