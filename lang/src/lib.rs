//! The Java compiler, bytecode and class library of racevm.

#![forbid(unsafe_code)]

pub mod bytecode;
mod diagnostic;
mod jdk_names;
mod library;
mod source;
mod syntax;

pub use diagnostic::{Diagnostic, DiagnosticKind, Label};
pub use source::{FileId, Input, MAX_SOURCE_BYTES, SourceFile, SourceMap, SourceOptions, Span};
pub use syntax::MAX_DEPTH;
