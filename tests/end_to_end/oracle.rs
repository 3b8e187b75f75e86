//! The installed JDK judges the tests themselves: it must print every `.out` file, accept every program,
//! and reject every file in `tests/java/errors`. Without a JDK on the `PATH` these tests do nothing.
//!
//! A program that Java 17 cannot run says why in a line that starts with `// no oracle:`. One that names
//! `DataRaceException` needs no such line.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::case::{Case, check_all};
use crate::racevm::{Done, PATIENCE, Scratch, excerpt, root};

/// Most of a test program's time goes on sleeping, so many can share a core.
const CONCURRENT_JVMS: usize = 6;

/// These start a JVM quickly.
const SHORT_LIVED: [&str; 3] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/// These make a JVM's text what racevm's is on every machine.
const SURROUNDINGS: [&str; 6] = [
    "-Dfile.encoding=UTF-8",
    "-Dstdout.encoding=UTF-8",
    "-Duser.language=en",
    "-Duser.country=US",
    "-Duser.timezone=UTC",
    "-Dline.separator=\n",
];

#[test]
fn java_prints_the_same() {
    let cases = for_oracle(Case::runnable());
    let Some(compiled) = Compiled::all(&cases) else { return };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(CONCURRENT_JVMS).build().unwrap();
    pool.install(|| check_all(&cases, |case| compare_output(case, compiled.classes(case)?)));
}

#[test]
fn javac_rejects_the_errors_and_accepts_the_unsupported() {
    let cases =
        for_oracle(Case::under("tests/java/errors").into_iter().chain(Case::under("tests/java/unsupported")));
    let Some(compiled) = Compiled::all(&cases) else { return };
    check_all(&cases, |case| match (compiled.classes(case), case.path.starts_with("tests/java/errors")) {
        (Ok(_), true) => Err("javac accepts it".to_owned()),
        (Err(error), false) => Err(error),
        _ => Ok(()),
    });
}

fn for_oracle(cases: impl IntoIterator<Item = Case>) -> Vec<Case> {
    let opts_out = |line: &str| line.starts_with("// no oracle:") || line.contains("DataRaceException");
    cases.into_iter().filter(|case| !case.source.lines().any(opts_out)).collect()
}

/// Each program gets a JVM of its own, since thread names, daemons and `System.exit` are global to one.
fn compare_output(case: &Case, classes: &Path) -> Result<(), String> {
    let expectations = case.expectations();
    let never_ends = expectations.iter().any(|expected| matches!(expected.outcome, "deadlock" | "limit"));
    if case.output.is_none() || never_ends {
        return Ok(());
    }
    let package = case.source.lines().find_map(|line| line.strip_prefix("package ")?.split_once(';'));
    let main_class = package.map_or(String::new(), |(name, _)| format!("{name}.")) + case.name();
    let mut java = java();
    java.args(["-ea", "-cp"]).arg(classes).arg(main_class).args(expectations[0].arguments());
    let done = Done::of(java.timeout(PATIENCE));
    case.check_output(&done.stdout).map_err(|wrong| format!("under java, {wrong}\n{}", excerpt(&done.stderr)))
}

pub fn has_jdk() -> bool {
    let found = Command::new("javac").arg("-version").output().is_ok();
    if !found {
        assert!(std::env::var_os("RACEVM_REQUIRE_JDK").is_none(), "there is no javac on the PATH");
        eprintln!("skipped: there is no javac on the PATH");
    }
    found
}

pub fn java() -> assert_cmd::Command {
    let mut java = assert_cmd::Command::new("java");
    java.current_dir(root()).args(SHORT_LIVED).args(SURROUNDINGS);
    java
}

/// What javac made of some files: for each, the folder of its classes or its first error.
struct Compiled {
    results: BTreeMap<PathBuf, Result<PathBuf, String>>,
    _classes: Scratch,
}

impl Compiled {
    /// `None` if there is no JDK.
    fn all(cases: &[Case]) -> Option<Compiled> {
        if !has_jdk() {
            return None;
        }
        let classes = Scratch::new();
        let files: String = cases.iter().map(|case| format!("{}\n", case.path.display())).collect();
        let done = Done::of(
            java().arg("tests/end_to_end/CompileEach.java").arg(classes.path("")).write_stdin(files),
        );
        assert_eq!(done.stdout.lines().count(), cases.len(), "{}", done.stderr);
        let results = cases.iter().zip(done.stdout.lines()).map(|(case, line)| {
            let result = line.strip_prefix("ok ").map(PathBuf::from).ok_or_else(|| format!("javac: {line}"));
            (case.path.clone(), result)
        });
        Some(Compiled { results: results.collect(), _classes: classes })
    }

    fn classes(&self, case: &Case) -> Result<&Path, String> {
        self.results[&case.path].as_deref().map_err(String::clone)
    }
}
