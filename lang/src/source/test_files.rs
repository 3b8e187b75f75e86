//! Finds the files that may hold tests, by their words alone, so that no other file is parsed.

use std::path::{Path, PathBuf};

use super::Sources;
use super::folder::Candidate;
use crate::diagnostic::Diagnostic;
use crate::library::is_within;
use crate::syntax::ast::CompilationUnit;

/// A project's own copy of one of these would need reflection, or could make every assertion hold.
const TEST_LIBRARIES: [&str; 6] =
    ["junit", "org.junit", "org.opentest4j", "org.hamcrest", "org.assertj", "org.awaitility"];

pub(crate) struct TestFile {
    pub path: PathBuf,
    pub text: String,
    package: String,
}

impl TestFile {
    /// A guess, for a file that does not parse.
    pub fn has_tests(&self) -> bool {
        self.text.contains("Test")
    }

    /// The class that the file is named after.
    pub fn class_name(&self) -> String {
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        if self.package.is_empty() { stem.into() } else { format!("{}.{stem}", self.package) }
    }
}

impl Sources {
    /// The file at `path`, or the likely ones in all folders below it, sorted.
    pub fn test_files(&self, path: &Path) -> Result<Vec<TestFile>, Box<Diagnostic>> {
        self.check_options()?;
        super::entry::check_exists(path)?;
        let mut files = if path.is_dir() {
            self.likely_below(path)
        } else {
            self.folders.with_file(path).into_iter().collect()
        };
        files.sort_by_key(|file| &file.path);
        let describe = |file: &Candidate| TestFile {
            path: file.path.clone(),
            text: file.text().unwrap_or_default().into(),
            package: file.summary().package.clone(),
        };
        Ok(files.into_iter().map(describe).collect())
    }

    /// Those that speak of a test framework, and those that may inherit tests from them.
    fn likely_below(&self, path: &Path) -> Vec<&Candidate> {
        let (mut files, mut pending) = (Vec::new(), vec![path]);
        while let Some(path) = pending.pop() {
            if let Some(folder) = self.folders.at(path) {
                pending.extend(folder.subfolders.iter().map(PathBuf::as_path));
                files.extend(&folder.files);
            }
        }
        let mentions = |file: &Candidate, word: &str| file.text().is_ok_and(|text| text.contains(word));
        let (mut likely, mut others): (Vec<&Candidate>, _) = files.into_iter().partition(|file| {
            file.stem().contains("Test")
                || ["junit", "testng", "@Test"].iter().any(|word| mentions(file, word))
        });
        let mut next = 0;
        while let Some(&parent) = likely.get(next) {
            likely.extend(others.extract_if(.., |file| mentions(file, parent.stem())));
            next += 1;
        }
        likely
    }

    /// Reads a file of tests, from which all other classes are then found. After `None`, the diagnostics say what
    /// is wrong.
    pub fn open_test_file(&self, path: &Path) -> Option<&CompilationUnit> {
        self.is_for_tests.set(true);
        self.open_home(self.folders.with_file(path)?, true)
    }

    /// Whether the library's classes in this package hide the program's.
    pub(super) fn prefers_library(&self, package: &str) -> bool {
        self.is_for_tests.get() && TEST_LIBRARIES.iter().any(|library| is_within(package, library))
    }

    /// Adds a class that the compiler has written to the package `racevm` of the library.
    pub fn add_generated(&self, class: &str, text: String) -> Option<&CompilationUnit> {
        let file = self.add(crate::library::relative_path("racevm", class), Ok(text.into()), None, None);
        self.loaded(file).unit.as_ref()
    }
}

pub(super) fn uses_junit(file: &Candidate) -> bool {
    file.text().is_ok_and(|text| text.contains("org.junit.") || text.contains("junit.framework."))
}
