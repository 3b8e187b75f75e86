//! Parses the lines of RAPID's STD format: `thread|operation(operand)|location`.

use std::collections::VecDeque;

use super::Place;
use super::parsing::{Numbering, excerpt, number, printable, thread_number};
use crate::{Access, AccessKind, Event, LockId, Origin, Site, SyncId, ThreadId, Width};

/// Marks a site as the number of a location's name. A location that is a number is its own site, since
/// many traces give each event a new one, and a table of them would grow with the trace.
const NAMED: u64 = 1 << 63;

const VARIABLE_BYTES: u64 = Width::Eight.bytes();

#[derive(Default)]
pub(super) struct Rapid {
    threads: Numbering<Vec<u8>>,
    variables: Numbering<Vec<u8>>,
    locks: Numbering<Vec<u8>>,
    locations: Numbering<Vec<u8>>,
    /// The thread of the last line, as it was written.
    current: Vec<u8>,
}

impl Rapid {
    pub fn thread_name(&self, thread: ThreadId) -> String {
        let name = self.threads.name(thread.0.into()).map_or(&[][..], Vec::as_slice);
        format!("{}{}", if is_numeric(name) { "T" } else { "" }, printable(name))
    }

    pub fn place(&self, access: &Access, site: Site) -> Place {
        let name = |names: &Numbering<Vec<u8>>, number| names.name(number).map(|name| printable(name));
        let variable = name(&self.variables, access.address / VARIABLE_BYTES).unwrap_or_default();
        let location = site.0.checked_sub(NAMED).and_then(|number| name(&self.locations, number));
        let (file, line) = location.map_or((String::new(), site.0), file_and_line);
        Place { variable, first_element: None, file, line }
    }

    pub fn parse(&mut self, text: &[u8], events: &mut VecDeque<Event>) -> Result<(), String> {
        let malformed = || format!("expected `thread|operation(operand)|location`, found {}", excerpt(text));
        let [thread, operation, operand, location] = split(text).ok_or_else(malformed)?;
        if thread != self.current {
            thread.clone_into(&mut self.current);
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
                events.extend([Event::Acquire { sync }, Event::Lock { lock, shared: false }]);
            }
            b"rel" => {
                let (sync, lock) = self.lock(operand)?;
                events.extend([Event::Unlock { lock, shared: false }, Event::Release { sync }]);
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

    /// Real traces start the thread `T151` with `fork(151)`.
    fn thread(&mut self, name: &[u8]) -> Result<ThreadId, String> {
        let name = name.strip_prefix(b"T").filter(|digits| is_numeric(digits)).unwrap_or(name);
        thread_number(self.threads.number(name)?).map(ThreadId)
    }

    fn lock(&mut self, name: &[u8]) -> Result<(SyncId, LockId), String> {
        self.locks.number(name).map(|number| (SyncId(number), LockId(number.into())))
    }

    fn access(&mut self, kind: AccessKind, variable: &[u8], location: &[u8]) -> Result<Event, String> {
        let address = u64::from(self.variables.number(variable)?) * VARIABLE_BYTES;
        let site = Site(match number(location) {
            Some(line) if line < NAMED => line,
            _ => NAMED | u64::from(self.locations.number(location)?),
        });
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

fn is_numeric(name: &[u8]) -> bool {
    !name.is_empty() && name.iter().all(u8::is_ascii_digit)
}

fn file_and_line(location: String) -> (String, u64) {
    let parts =
        location.rsplit_once(':').and_then(|(file, line)| Some((file.to_owned(), line.parse().ok()?)));
    parts.unwrap_or((location, 0))
}
