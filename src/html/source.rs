//! The source files that the page quotes, and places in them.

use std::ops::Range;

use racevm_lang::SourceFile;
use racevm_lang::bytecode::{Pc, Program};
use serde::Serialize;

use crate::report::text::{printable, printable_lines};

/// A piece of one line. Columns count UTF-16 units, as JavaScript does.
#[derive(Clone, Copy, Serialize)]
pub(super) struct LinePiece {
    file: usize,
    line: u32,
    from: usize,
    to: usize,
}

#[derive(Serialize)]
pub(super) struct File {
    name: String,
    lines: Vec<String>,
}

/// The files that have been referred to so far.
#[derive(Default)]
pub(super) struct QuotedFiles<'a>(Vec<&'a SourceFile>);

impl<'a> QuotedFiles<'a> {
    pub fn at(&mut self, program: &'a Program, pc: Pc) -> LinePiece {
        self.place(program.file_at(pc), &program.origin(pc).bytes)
    }

    /// The part of `bytes` that is on their first line.
    pub fn place(&mut self, source: &'a SourceFile, bytes: &Range<u32>) -> LinePiece {
        let line = source.line_of(bytes.start);
        let Range { start, end } = source.line_range(line).unwrap_or_default();
        let column = |offset: u32| {
            let before = source.text().get(start..(offset as usize).clamp(start, end)).unwrap_or_default();
            printable_lines(before).encode_utf16().count()
        };
        LinePiece { file: self.index_of(source), line, from: column(bytes.start), to: column(bytes.end) }
    }

    fn index_of(&mut self, source: &'a SourceFile) -> usize {
        self.0.iter().position(|&known| std::ptr::eq(known, source)).unwrap_or_else(|| {
            self.0.push(source);
            self.0.len() - 1
        })
    }

    pub fn into_files(self) -> Vec<File> {
        let quote = |source: &SourceFile| File {
            name: printable(&source.name()),
            lines: (1..).map_while(|line| source.line(line)).map(printable_lines).collect(),
        };
        self.0.into_iter().map(quote).collect()
    }
}
