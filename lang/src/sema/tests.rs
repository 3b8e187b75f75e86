//! The class library as a test of the checker, and the other way round.

use super::Sema;
use crate::diagnostic::Diagnostic;
use crate::library::EMBEDDED;
use crate::source::{SourceOptions, Sources};

fn located(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let place = diagnostic.span().map(|span| {
        let file = sources.file(span.file);
        format!("{}:{}: ", file.path().display(), file.line_of(span.start))
    });
    place.unwrap_or_default() + &diagnostic.message
}

#[test]
fn every_method_of_the_library_type_checks() {
    let sources = Sources::new(&SourceOptions::default());
    let sema = Sema::new(&sources);
    for (package, class, _) in EMBEDDED {
        sema.library_class(&format!("{package}.{class}"));
    }
    sema.check_classes(|_| true);
    let errors: Vec<_> = sema.take_diagnostics().iter().map(|error| located(error, &sources)).collect();
    assert!(errors.is_empty(), "{}", errors.join("\n"));
    assert!(sema.methods.len() > EMBEDDED.len());
}
