//! Why a command could not give a verdict.

use std::io;
use std::path::Path;

use racevm_lang::CompileErrors;

use crate::report;

pub(crate) enum Failure {
    Compile(CompileErrors),
    /// One line, in lower case and without a full stop.
    Message(String),
    /// A report that is ready to print.
    Rendered(String),
}

impl Failure {
    pub const STATUS: u8 = 2;

    pub fn cannot_write(path: &Path, error: &io::Error) -> Failure {
        Failure::Message(format!("cannot write {}: {error}", path.display()))
    }

    /// For the one error that starting an execution can give.
    pub fn no_heap(error: io::Error) -> Failure {
        Failure::Message(format!("cannot reserve memory for the heap: {error}; try a smaller --heap"))
    }

    pub fn render(self) -> String {
        match self {
            Failure::Compile(errors) => report::compile_errors(&errors),
            Failure::Message(message) => report::Notice::error(message).render(),
            Failure::Rendered(text) => text,
        }
    }
}

impl From<CompileErrors> for Failure {
    fn from(errors: CompileErrors) -> Failure {
        Failure::Compile(errors)
    }
}
