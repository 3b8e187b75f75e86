//! Compile errors, and the unsupported features that only show at run time.

use racevm_lang::bytecode::{Pc, Program};
use racevm_lang::{CompileErrors, Diagnostic, DiagnosticKind, Label, SourceFile, SourceMap};

use super::frames::Frames;
use super::notice::{Notice, Place};
use super::text::{count, list};

/// Later errors often follow from earlier ones, and would scroll them away.
const MAX_SHOWN: usize = 20;

const SUBSET: &str =
    "this may well be valid Java, but racevm runs only a subset of the language and its library";

pub(crate) fn compile_errors(errors: &CompileErrors) -> String {
    let all = &errors.diagnostics;
    let mut notices: Vec<_> = all.iter().take(MAX_SHOWN).map(|error| notice(error, &errors.files)).collect();
    let first_unsupported = all.iter().position(|error| error.kind == DiagnosticKind::Unsupported);
    if let Some(notice) = first_unsupported.and_then(|index| notices.get_mut(index)) {
        notice.note("note", SUBSET);
    }
    if all.len() > MAX_SHOWN {
        notices.push(Notice::aside(format!("{} not shown", count(all.len() - MAX_SHOWN, "more error"))));
    }
    notices.iter().map(Notice::render).collect::<Vec<_>>().join("\n")
}

fn notice<'a>(diagnostic: &Diagnostic, files: &'a SourceMap) -> Notice<'a> {
    let place =
        |label: &Label| Place { file: &files[label.span.file], bytes: label.span.start..label.span.end };
    let mut notice = Notice::error(&diagnostic.message);
    if let Some(label) = &diagnostic.primary {
        notice.point(place(label), &label.text);
    }
    for label in &diagnostic.secondary {
        notice.mention(place(label), &label.text);
    }
    if let Some(help) = &diagnostic.help {
        notice.note("help", help);
    }
    notice
}

/// A wrong guess would change what the program prints, so the user hears of it.
pub(crate) fn guessed_encodings<'a>(files: impl Iterator<Item = &'a SourceFile>) -> String {
    let guesses = files.filter_map(|file| Some(format!("{} as {}", file.name(), file.guessed_encoding()?)));
    match list(guesses, 3).as_str() {
        "" => String::new(),
        read => Notice::aside(format!("reading {read}; if that is wrong, give --encoding")).render(),
    }
}

pub(crate) fn unsupported(program: &Program, what: &str, stack: &[Pc]) -> String {
    let mut notice = Notice::error(format!("not supported: {what}"));
    if let Some(place) = Frames::new(program, stack).place() {
        notice.point(place, "the run ended here");
    }
    notice.note("note", SUBSET);
    notice.render()
}
