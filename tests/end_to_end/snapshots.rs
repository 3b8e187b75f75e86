//! The exact text of reports and compile errors. Each is pinned in a `.snap` file beside its program;
//! `INSTA_UPDATE=always cargo test snapshots` accepts new texts.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::case::{Case, check_all};
use crate::racevm::{Done, excerpt, racevm, root};

#[test]
fn reports() {
    check_all(&Case::under("tests/java/reports"), |case| {
        pin(case, &run(case, &case.expectations()[0].words[1..]))
    });
}

#[test]
fn stories() {
    check_all(&Case::under("tests/java/checking/stories"), |case| {
        let folder = root().join(case.path.parent().unwrap());
        let words = &case.expectations()[0].words;
        let mut done = Done::of(racevm().current_dir(folder).args(words).args(case.path.file_name()));
        // The replay command changes with the bytecode, and a stack trace with the library.
        let story = done.stderr.split("\n\n").find(|part| part.contains("This schedule fails"));
        done.stderr = story.ok_or("no story")?.trim_start().to_owned();
        pin(case, &done)
    });
}

#[test]
fn compile_errors() {
    check_all(&Case::under("tests/java/errors"), |case| pin(case, &refusal(case)?));
}

#[test]
fn unsupported_java() {
    check_all(&Case::under("tests/java/unsupported"), |case| {
        let done = refusal(case)?;
        if !done.stderr.contains("not supported") {
            return Err(format!("valid Java is called an error:\n{}", excerpt(&done.stderr)));
        }
        pin(case, &done)
    });
}

/// Runs in the file's folder, which keeps the paths in the text short.
fn run(case: &Case, options: &[&str]) -> Done {
    let folder = root().join(case.path.parent().unwrap());
    Done::of(racevm().current_dir(folder).args(case.path.file_name()).args(options))
}

fn refusal(case: &Case) -> Result<Done, String> {
    let done = run(case, &[]);
    if done.status == Some(2) {
        Ok(done)
    } else {
        Err(format!("status {:?}\n{}", done.status, excerpt(&done.stderr)))
    }
}

fn pin(case: &Case, done: &Done) -> Result<(), String> {
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(root().join(case.path.parent().unwrap()));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let assertion = AssertUnwindSafe(|| settings.bind(|| insta::assert_snapshot!(case.name(), done.stderr)));
    catch_unwind(assertion).map_err(|_| "the text differs from its snapshot".to_owned())
}
