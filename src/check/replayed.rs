//! The console of a failing schedule.

use std::collections::VecDeque;
use std::io;

use racevm_vm::{Host, Stream};

use crate::console;
use crate::failure::Failure;
use crate::report::text;

/// The end of the program's output that is shown, in bytes for each stream.
const SHOWN_OUTPUT: usize = 16 << 10;

/// It has the input that the search read, and keeps the output's end.
pub(super) struct Replayed<'i> {
    input: std::slice::Iter<'i, u8>,
    output: VecDeque<u8>,
    errors: VecDeque<u8>,
    is_cut: bool,
}

impl<'i> Replayed<'i> {
    pub fn new(input: &'i [u8]) -> Replayed<'i> {
        Replayed { input: input.iter(), output: VecDeque::new(), errors: VecDeque::new(), is_cut: false }
    }

    pub fn show_output(mut self) -> Result<(), Failure> {
        if self.is_cut {
            console::tell("... the program's earlier output is left out ...\n");
        }
        console::print(self.output.make_contiguous())?;
        console::tell(&text::printable_lines(&String::from_utf8_lossy(self.errors.make_contiguous())));
        Ok(())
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

    fn read_byte(&mut self) -> Option<u8> {
        self.input.next().copied()
    }
}
