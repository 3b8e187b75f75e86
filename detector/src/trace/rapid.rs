//! Parses the lines of RAPID's STD format: `thread|operation(operand)|location`.

use std::collections::VecDeque;

use ahash::AHashMap;

use super::Place;
use super::parsing::{Numbering, excerpt, in_radix, printable, thread_number};
use crate::{Access, AccessKind, Event, LockId, Origin, Site, SyncId, ThreadId, Width};

const VARIABLE_BYTES: u64 = Width::Eight.bytes();

#[derive(Default)]
pub(super) struct Rapid {
    words: Words,
    threads: Numbering<Word>,
    variables: Numbering<Word>,
    locks: Numbering<Word>,
    current: Option<Word>,
}

/// A name in 64 bits. A number stands for itself, which is fast, and needs no table that would grow with
/// a trace that gives each event a location of its own. Any other name is an index with [`SPELLED`] set.
type Word = u64;

const SPELLED: Word = 1 << 63;

#[derive(Default)]
struct Words {
    by_text: AHashMap<Box<[u8]>, Word>,
    texts: Vec<Box<[u8]>>,
}

impl Words {
    #[inline]
    fn word(&mut self, text: &[u8]) -> Word {
        as_number(text).unwrap_or_else(|| self.spelled(text))
    }

    fn spelled(&mut self, text: &[u8]) -> Word {
        self.by_text.get(text).copied().unwrap_or_else(|| {
            let word = SPELLED | self.texts.len() as Word;
            self.by_text.insert(text.into(), word);
            self.texts.push(text.into());
            word
        })
    }

    /// Real traces start the thread `T151` with `fork(151)`, so the two are one word.
    #[inline]
    fn thread(&mut self, text: &[u8]) -> Word {
        text.strip_prefix(b"T").and_then(as_number).unwrap_or_else(|| self.word(text))
    }

    /// The text of a word that is not a number.
    fn text(&self, word: Word) -> Option<String> {
        self.texts.get(word.checked_sub(SPELLED)? as usize).map(|text| printable(text))
    }
}

/// A leading zero makes it a name: `07` is not the variable `7`.
#[inline]
fn as_number(text: &[u8]) -> Option<Word> {
    in_radix::<10>(text).filter(|&number| number < SPELLED && !matches!(text, [b'0', _, ..]))
}

impl Rapid {
    pub fn thread_name(&self, thread: ThreadId) -> String {
        let word = self.threads.name(thread.0.into()).copied().unwrap_or_default();
        self.words.text(word).unwrap_or_else(|| format!("T{word}"))
    }

    pub fn place(&self, access: &Access, site: Site) -> Place {
        let word = self.variables.name(access.address / VARIABLE_BYTES).copied().unwrap_or_default();
        let variable = self.words.text(word).unwrap_or_else(|| word.to_string());
        let (file, line) = self.words.text(site.0).map_or((String::new(), site.0), file_and_line);
        Place { variable, first_element: None, file, line }
    }

    pub fn parse(&mut self, text: &[u8], events: &mut VecDeque<Event>) -> Result<(), String> {
        let malformed = || format!("expected `thread|operation(operand)|location`, found {}", excerpt(text));
        let [thread, operation, operand, location] = split(text).ok_or_else(malformed)?;
        let word = self.words.thread(thread);
        if self.current.replace(word) != Some(word) {
            let thread = self.thread(thread)?;
            events.push_back(Event::Schedule { thread, carrier: thread.0 });
        }
        match operation {
            // These two mark transactions, which order nothing.
            b"begin" | b"end" => {}
            _ if operand.is_empty() => return Err(malformed()),
            b"r" => events.push_back(self.access(AccessKind::Read, operand, location)?),
            b"w" => events.push_back(self.access(AccessKind::Write, operand, location)?),
            b"acq" => {
                let (sync, lock) = self.lock(operand)?;
                events.push_back(Event::Acquire { sync });
                events.push_back(Event::Lock { lock, shared: false });
            }
            b"rel" => {
                let (sync, lock) = self.lock(operand)?;
                events.push_back(Event::Unlock { lock, shared: false });
                events.push_back(Event::Release { sync });
            }
            b"fork" => events.push_back(Event::Fork { child: self.thread(operand)? }),
            b"join" => events.push_back(Event::Join { child: self.thread(operand)? }),
            _ => {
                return Err(format!(
                    "{} is none of r, w, acq, rel, fork, join, begin, end",
                    excerpt(operation)
                ));
            }
        }
        Ok(())
    }

    fn thread(&mut self, name: &[u8]) -> Result<ThreadId, String> {
        thread_number(self.threads.number(self.words.thread(name))?).map(ThreadId)
    }

    fn lock(&mut self, name: &[u8]) -> Result<(SyncId, LockId), String> {
        self.locks.number(self.words.word(name)).map(|number| (SyncId(number), LockId(number.into())))
    }

    #[inline]
    fn access(&mut self, kind: AccessKind, variable: &[u8], location: &[u8]) -> Result<Event, String> {
        let address = u64::from(self.variables.number(self.words.word(variable))?) * VARIABLE_BYTES;
        let site = Site(self.words.word(location));
        Ok(Event::Access(Access {
            kind,
            object: 0,
            address,
            width: Width::Eight,
            site,
            origin: Origin::Program,
        }))
    }
}

/// The thread, operation, operand and location of a line. Only the operand may be missing.
#[inline]
fn split(text: &[u8]) -> Option<[&[u8]; 4]> {
    let first = text.iter().position(|&byte| byte == b'|')?;
    let last = text.iter().rposition(|&byte| byte == b'|')?;
    let (thread, call, location) = (&text[..first], text.get(first + 1..last)?, &text[last + 1..]);
    let (operation, operand) = match call.iter().position(|&byte| byte == b'(') {
        Some(open) => (&call[..open], call[open + 1..].strip_suffix(b")")?),
        None => (call, &[][..]),
    };
    (!thread.is_empty() && !location.is_empty()).then_some([thread, operation, operand, location])
}

fn file_and_line(location: String) -> (String, u64) {
    let parts =
        location.rsplit_once(':').and_then(|(file, line)| Some((file.to_owned(), line.parse().ok()?)));
    parts.unwrap_or((location, 0))
}
