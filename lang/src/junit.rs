//! JUnit 3, 4 and 5 without reflection.
//!
//! The compiler does at compile time what JUnit does at run time. [`discovery`] reads the annotations to find
//! the tests. [`launcher`] writes a `main` method in Java that hands the chosen tests and their lifecycle
//! methods to `racevm.TestPlan`, and from there on it is a program like any other.
//!
//! An annotation that may change how a test runs, and that is not understood here, makes that test
//! "not supported". So a test runs as it does under JUnit, or not at all.

mod annotations;
mod csv;
mod discovery;
mod launcher;
mod members;
mod selection;

use std::path::{Path, PathBuf};

pub(crate) use self::selection::Selector;
use crate::diagnostic::Diagnostic;
use crate::sema::Sema;
use crate::source::{Entry, Sources};
use crate::syntax::ast::Name;
use crate::tree::MethodId;

/// Stands for the tests of a class that is too broken to show them. Maven calls it so too.
const UNREADABLE: &str = "initializationError";

/// A test method, as a member of one class that declares or inherits it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Test {
    /// The file of the class.
    pub file: PathBuf,
    /// As `Class.getName` gives it.
    pub class: String,
    /// The name, followed by the types of the parameters if that alone does not tell two tests apart.
    pub method: String,
    /// What `@DisplayName` says.
    pub display_name: Option<String>,
    /// Why JUnit would not run the test. The reason may be empty.
    pub disabled: Option<String>,
    /// Whether it is parameterised.
    pub has_rows: bool,
    /// Whether its class asks for its tests to run in order, so that one may build on another.
    pub is_ordered: bool,
    /// The class, with its folder if the project has another of that name.
    class_selector: String,
}

impl Test {
    /// The name by which [`Compiler::compile_test`](crate::Compiler::compile_test) runs this test, after some
    /// earlier ones of its class.
    pub fn name_after(&self, earlier: &[&Test]) -> String {
        let methods: Vec<_> = earlier.iter().chain([&self]).map(|test| test.method.as_str()).collect();
        format!("{}#{}", self.class_selector, methods.join("+"))
    }

    /// Whether `name`, a `Class` or `Class#method`, includes this test.
    pub fn is_named(&self, name: &str) -> bool {
        Selector::parse(name).includes(&self.file, &self.class, &self.method)
    }
}

/// The tests in a file, or in all files below a folder. Each file is read by `fresh` sources of its own, so that
/// what is wrong with one cannot harm another.
pub(crate) fn find_tests(
    path: &Path,
    fresh: impl Fn() -> Sources,
    is_wanted: impl Fn(&Path, &str) -> bool,
) -> Result<Vec<Test>, Box<Diagnostic>> {
    let mut tests = Vec::new();
    for file in fresh().test_files(path)?.into_iter().filter(|file| is_wanted(&file.path, &file.text)) {
        let sources = fresh();
        let Some(unit) = sources.open_test_file(&file.path) else {
            tests.extend(file.has_tests().then(|| unreadable(&file.path, file.class_name())));
            continue;
        };
        let sema = Sema::new(&sources);
        for suite in discovery::suites(&sema, unit) {
            if suite.may_inherit_unknown_tests {
                tests.push(unreadable(&file.path, suite.name.clone()));
            }
            tests.extend(suite.cases.iter().map(|case| Test {
                method: case.name.clone(),
                display_name: case.display_name.clone(),
                disabled: case.disabled.clone(),
                has_rows: case.has_rows,
                is_ordered: suite.is_ordered,
                ..unreadable(&file.path, suite.name.clone())
            }));
        }
    }
    selection::tell_namesakes_apart(path, &mut tests);
    Ok(tests)
}

fn unreadable(file: &Path, class: String) -> Test {
    Test {
        file: file.to_owned(),
        class_selector: class.clone(),
        class,
        method: UNREADABLE.into(),
        display_name: None,
        disabled: None,
        has_rows: false,
        is_ordered: false,
    }
}

/// What becomes of the tests in a file that are not selected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OtherTests {
    Checked,
    /// So what is wrong with them, or with a class that only they use, stops no other test.
    LeftOut,
}

/// Adds the launcher for the selected tests of a file. After `None`, the diagnostics say what is wrong.
pub(crate) fn add_launcher<'a>(
    sema: &'a Sema<'a>,
    file: &Path,
    selector: &Selector,
    others: OtherTests,
) -> Option<Entry<'a>> {
    let suites = discovery::suites(sema, sema.sources.open_test_file(file)?);
    let chosen = selector.choose(file, &suites);
    if others == OtherTests::LeftOut {
        let is_chosen = |method| chosen.iter().flat_map(|(_, cases)| cases).any(|case| case.method == method);
        let all = suites.iter().flat_map(|suite| &suite.cases).map(|case| case.method);
        all.filter(|&it| !is_chosen(it) && !may_be_called(sema, it)).for_each(|it| sema.leave_unchecked(it));
    }
    let launcher = launcher::write(sema, &chosen);
    let unit = sema.sources.add_generated(launcher::CLASS, launcher.text)?;
    sema.give_aliases(unit, launcher.aliases);
    Some(Entry { unit, main_class: vec![Name::new(launcher::CLASS)] })
}

/// Whether the method's own file seems to call it.
fn may_be_called(sema: &Sema, method: MethodId) -> bool {
    let (name, span) = (sema[method].name, sema[method].span);
    let text = sema.sources.file(span.file).text();
    text.match_indices(&format!("{name}(")).any(|(at, _)| {
        at != span.range().start && !text[..at].ends_with(|it: char| it.is_alphanumeric() || it == '.')
    })
}
