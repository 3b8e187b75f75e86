//! Each file in `cases` marks with `// error` exactly the lines on which javac 17 reports an error.

use std::collections::BTreeSet;

use crate::sema::Sema;
use crate::source::{Input, SourceOptions, Sources};

fn assert_errors_are_on_marked_lines(text: &str) {
    let sources = Sources::new(&SourceOptions::default());
    let entry = sources.open(&Input::Text(vec![("Cases.java".into(), text.into())])).unwrap();
    let sema = Sema::new(&sources);
    sema.check_program(&entry);
    assert_eq!(sema.take_diagnostics(), []);
    super::check(&sema);

    let file = sources.file(entry.unit.file);
    let reported: BTreeSet<_> =
        sema.take_diagnostics().iter().map(|error| file.line_of(error.span().unwrap().start)).collect();
    let marked = (1..)
        .zip(text.lines())
        .filter(|(_, line)| line.ends_with("// error"))
        .map(|(number, _)| number)
        .collect();
    let wrong: Vec<_> = reported.symmetric_difference(&marked).map(|&number| file.line(number)).collect();
    assert_eq!(wrong, []);
}

#[test]
fn reachability() {
    assert_errors_are_on_marked_lines(include_str!("cases/Reachability.java"));
}

#[test]
fn definite_assignment() {
    assert_errors_are_on_marked_lines(include_str!("cases/Assignment.java"));
}

#[test]
fn checked_exceptions() {
    assert_errors_are_on_marked_lines(include_str!("cases/Exceptions.java"));
}
