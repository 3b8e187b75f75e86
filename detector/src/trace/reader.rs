//! Streams a trace of either format, line by line.

use std::collections::VecDeque;
use std::fmt;
use std::io::{BufRead, Read};

use super::native::Native;
use super::rapid::Rapid;
use super::{MAGIC, Place, TRAILER};
use crate::{Access, Event, Site, ThreadId};

/// A longer line is an error, so that a file without line breaks is not read into memory.
const MAX_LINE: u64 = 1 << 20;

/// Why a trace cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Counted from 1.
    pub line: u64,
    pub message: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for Error {}

/// Iterates over the events of a trace, and stops after the first error.
///
/// Threads and synchronisers are renumbered densely. The memory used grows with the number of distinct
/// names in the trace, not with its length.
pub struct Reader<R> {
    input: R,
    text: Vec<u8>,
    line: u64,
    /// `None` until the first line has told the format.
    format: Option<Format>,
    pending: VecDeque<Event>,
    is_done: bool,
}

enum Format {
    Native(Native),
    Rapid(Rapid),
}

impl<R: BufRead> Reader<R> {
    /// A reader at the start of `input`.
    pub fn new(input: R) -> Self {
        Reader { input, text: Vec::new(), line: 0, format: None, pending: VecDeque::new(), is_done: false }
    }

    /// The number of the line that the last event came from.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The trace's name for a thread.
    pub fn thread_name(&self, thread: ThreadId) -> String {
        match &self.format {
            Some(Format::Native(native)) => native.thread_name(thread),
            Some(Format::Rapid(rapid)) => rapid.thread_name(thread),
            None => String::new(),
        }
    }

    /// What the trace says of an access at `site` to the variable of `access`.
    pub fn place(&self, access: &Access, site: Site) -> Place {
        match &self.format {
            Some(Format::Native(native)) => native.place(access, site),
            Some(Format::Rapid(rapid)) => rapid.place(access, site),
            None => Place::default(),
        }
    }

    fn read_line(&mut self) -> Result<(), String> {
        self.text.clear();
        self.line += 1;
        let read = (&mut self.input).take(MAX_LINE).read_until(b'\n', &mut self.text);
        let length = read.map_err(|error| error.to_string())?;
        if length == 0 {
            return self.end();
        }
        let is_whole = self.text.ends_with(b"\n");
        if !is_whole && length as u64 == MAX_LINE {
            return Err(format!("the line is longer than {MAX_LINE} bytes"));
        }
        let text = self.text.trim_ascii();
        let text =
            if self.line == 1 { text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text) } else { text };
        if matches!(text.first(), None | Some(b'#')) {
            return Ok(());
        }
        match &mut self.format {
            Some(Format::Native(_)) if !is_whole && text != TRAILER.as_bytes() => {
                Err("the trace is truncated in the middle of this line".into())
            }
            Some(Format::Native(native)) => native.parse(text).map(|event| self.pending.extend(event)),
            Some(Format::Rapid(rapid)) => rapid.parse(text, &mut self.pending),
            None if text.starts_with(MAGIC.as_bytes()) => {
                Native::from_header(text).map(|native| self.format = Some(Format::Native(native)))
            }
            None if text.contains(&b'|') => {
                let mut rapid = Rapid::default();
                rapid.parse(text, &mut self.pending).map(|()| self.format = Some(Format::Rapid(rapid)))
            }
            None => {
                Err(format!("this is no trace: expected `{MAGIC}` or `thread|operation(operand)|location`"))
            }
        }
    }

    fn end(&mut self) -> Result<(), String> {
        self.is_done = true;
        match &self.format {
            None => Err("the trace is empty".into()),
            Some(Format::Native(native)) if !native.has_ended() => {
                Err(format!("the trace is truncated: it stops without `{TRAILER}`"))
            }
            Some(_) => Ok(()),
        }
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = Result<Event, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.pending.is_empty() && !self.is_done {
            if let Err(message) = self.read_line() {
                self.is_done = true;
                self.pending.clear();
                return Some(Err(Error { line: self.line, message }));
            }
        }
        self.pending.pop_front().map(Ok)
    }
}
