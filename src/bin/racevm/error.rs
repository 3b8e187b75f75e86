//! Why a command could not give a verdict.

use std::io;
use std::path::Path;

use racevm::report;
use racevm_lang::CompileErrors;
use racevm_lang::bytecode::Program;
use racevm_vm::End;

pub(crate) enum CommandError {
    Compile(CompileErrors),
    /// One line, in lower case and without a full stop.
    Message(String),
    /// A report that is ready to print.
    Rendered(String),
}

impl CommandError {
    pub const STATUS: u8 = 2;

    pub fn cannot_write(path: &Path, error: &io::Error) -> CommandError {
        CommandError::Message(format!("cannot write {}: {error}", path.display()))
    }

    /// For the one error that starting an execution can give.
    pub fn no_heap(error: io::Error) -> CommandError {
        CommandError::Message(format!("cannot reserve memory for the heap: {error}; try a smaller --heap"))
    }

    pub fn render(self) -> String {
        match self {
            CommandError::Compile(errors) => report::compile_errors(&errors),
            CommandError::Message(message) => report::error(&message),
            CommandError::Rendered(text) => text,
        }
    }
}

impl From<CompileErrors> for CommandError {
    fn from(errors: CompileErrors) -> CommandError {
        CommandError::Compile(errors)
    }
}

/// An execution that needed what racevm lacks has no verdict.
pub(crate) fn refuse_unsupported(program: &Program, end: &End) -> Result<(), CommandError> {
    report::unsupported(program, end).map_or(Ok(()), |text| Err(CommandError::Rendered(text)))
}
