//! Writes events in our own format.

use std::io::{self, Write};

use super::{MAGIC, Place, TRAILER, VERSION};
use crate::{Access, Event, Origin, Site, ThreadId};

/// Names are cut to this many characters, which keeps their lines short enough to be read back.
const MAX_NAME: usize = 1000;

/// Writes a trace. Give it a buffered sink, and call [`Writer::finish`] at the end.
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
}

impl<W: Write> Writer<W> {
    /// Starts a trace.
    pub fn new(mut out: W) -> io::Result<Self> {
        writeln!(out, "{MAGIC} {VERSION}")?;
        Ok(Writer { out })
    }

    /// Gives a thread the name that reports use from here on.
    pub fn name_thread(&mut self, thread: ThreadId, name: &str) -> io::Result<()> {
        writeln!(self.out, "thread {} {}", thread.0, one_line(name))
    }

    /// Says what a site stands for. Do it before the first access there.
    pub fn describe_site(&mut self, site: Site, place: &Place) -> io::Result<()> {
        let variable =
            if place.variable.is_empty() { "?".into() } else { one_line(&place.variable).replace(' ', "_") };
        let first_element = place.first_element.map_or("-".into(), |offset| offset.to_string());
        writeln!(
            self.out,
            "site {} {variable} {first_element} {} {}",
            site.0,
            place.line,
            one_line(&place.file)
        )
    }

    /// Writes one event.
    pub fn event(&mut self, event: &Event) -> io::Result<()> {
        let out = &mut self.out;
        let mode = |shared| if shared { "shared" } else { "exclusive" };
        match *event {
            Event::Schedule { thread, carrier } => writeln!(out, "schedule {} {carrier}", thread.0),
            Event::Fork { child } => writeln!(out, "fork {}", child.0),
            Event::End => writeln!(out, "end"),
            Event::Join { child } => writeln!(out, "join {}", child.0),
            Event::ForgetThread { thread } => writeln!(out, "forget-thread {}", thread.0),
            Event::Acquire { sync } => writeln!(out, "acquire {}", sync.0),
            Event::Release { sync } => writeln!(out, "release {}", sync.0),
            Event::Forget { sync } => writeln!(out, "forget {}", sync.0),
            Event::Lock { lock, shared } => writeln!(out, "lock {} {}", lock.0, mode(shared)),
            Event::Unlock { lock, shared } => writeln!(out, "unlock {} {}", lock.0, mode(shared)),
            Event::Barrier { ref threads } => {
                write!(out, "barrier")?;
                threads.iter().try_for_each(|thread| write!(out, " {}", thread.0))?;
                writeln!(out)
            }
            Event::Access(Access { kind, object, address, width, site, origin }) => {
                let origin = match origin {
                    Origin::Program => "",
                    Origin::Removed => " removed",
                    Origin::System => " system",
                };
                writeln!(out, "{} {address:#x} {} {object:#x} {}{origin}", kind.name(), width.bytes(), site.0)
            }
            Event::Allocate { object, bytes, is_array } => {
                writeln!(out, "allocate {object:#x} {bytes} {}", if is_array { "array" } else { "object" })
            }
            Event::LoadReference { target } => writeln!(out, "load {target:#x}"),
            Event::StoreReference { holder, slot, target } => {
                writeln!(out, "store {holder:#x} {slot:#x} {target:#x}")
            }
            Event::SystemBarrier => writeln!(out, "system-barrier"),
            Event::CollectionStart => writeln!(out, "collection-start"),
            Event::CollectionEnd => writeln!(out, "collection-end"),
            Event::Clear { address, bytes } => writeln!(out, "clear {address:#x} {bytes}"),
            Event::Move { from, to, bytes } => writeln!(out, "move {from:#x} {to:#x} {bytes}"),
        }
    }

    /// Marks the trace as whole, and returns the flushed sink.
    pub fn finish(mut self) -> io::Result<W> {
        writeln!(self.out, "{TRAILER}")?;
        self.out.flush()?;
        Ok(self.out)
    }
}

fn one_line(name: &str) -> String {
    name.chars().take(MAX_NAME).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
