//! The program's end of the line to its [`Host`].

use std::io;

use crate::host::{Host, Stream};

struct Nobody;

impl Host for Nobody {
    fn print(&mut self, _: Stream, _: &[u8]) -> io::Result<()> {
        Ok(())
    }
}

pub(crate) struct Console<'a> {
    host: &'a mut dyn Host,
    /// The first half of a character that is being printed in two calls.
    half_printed: Option<u16>,
    /// Stands in for the host, which then hears no more of this execution.
    stand_in: Option<Nobody>,
    has_read: bool,
}

impl<'a> Console<'a> {
    pub fn new(host: &'a mut dyn Host) -> Console<'a> {
        Console { host, half_printed: None, stand_in: None, has_read: false }
    }

    pub fn reset(&mut self) {
        self.host.starting();
        (self.half_printed, self.stand_in, self.has_read) = (None, None, false);
    }

    pub fn host(&mut self) -> &mut dyn Host {
        match &mut self.stand_in {
            Some(nobody) => nobody,
            None => self.host,
        }
    }

    pub fn mute(&mut self) {
        self.stand_in = Some(Nobody);
    }

    /// Turns UTF-16 into text. A surrogate at the end waits for its partner in the next call.
    pub fn decode(&mut self, units: impl ExactSizeIterator<Item = u16> + DoubleEndedIterator) -> String {
        let mut text = String::with_capacity(units.len());
        let mut units = units;
        let last = units.next_back();
        let unpaired = last.filter(|last| (0xd800..0xdc00).contains(last));
        let earlier = std::mem::replace(&mut self.half_printed, unpaired);
        let units = earlier.into_iter().chain(units).chain(last.filter(|_| unpaired.is_none()));
        text.extend(char::decode_utf16(units).map(|decoded| decoded.unwrap_or('?')));
        text
    }

    /// True only the first time that the program asks for input.
    pub fn is_first_read(&mut self) -> bool {
        !std::mem::replace(&mut self.has_read, true)
    }
}
