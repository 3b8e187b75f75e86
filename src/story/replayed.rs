//! The console of a failing schedule.

use std::collections::VecDeque;
use std::io::{self, Write};

use racevm_vm::{Files, Host, Stream};

use crate::report::text;

/// The end of the program's output that is shown, in bytes for each stream.
const SHOWN_OUTPUT: usize = 16 << 10;

/// A host that gives the input and the files of the search, and keeps the end of the output.
pub(super) struct Replayed<'i> {
    input: std::slice::Iter<'i, u8>,
    files: &'i dyn Files,
    output: VecDeque<u8>,
    errors: VecDeque<u8>,
    is_cut: bool,
}

impl<'i> Replayed<'i> {
    pub fn new(input: &'i [u8], files: &'i dyn Files) -> Replayed<'i> {
        Replayed {
            input: input.iter(),
            files,
            output: VecDeque::new(),
            errors: VecDeque::new(),
            is_cut: false,
        }
    }

    pub fn write(&self, output: &mut dyn Write, reports: &mut dyn Write) -> io::Result<()> {
        if self.is_cut {
            reports.write_all(b"... the program's earlier output is left out ...\n")?;
        }
        let [printed, errors] = [&self.output, &self.errors].map(|kept| Vec::from(kept.clone()));
        output.write_all(&printed)?;
        reports.write_all(text::printable_lines(&String::from_utf8_lossy(&errors)).as_bytes())
    }
}

impl Host for Replayed<'_> {
    fn print(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let kept = if stream == Stream::Output { &mut self.output } else { &mut self.errors };
        kept.extend(bytes);
        self.is_cut |= kept.len() > SHOWN_OUTPUT;
        kept.drain(..kept.len().saturating_sub(SHOWN_OUTPUT));
        Ok(())
    }

    fn files(&self) -> &dyn Files {
        self.files
    }

    fn read_byte(&mut self) -> Option<u8> {
        self.input.next().copied()
    }
}
