//! Standard input, read on a thread of its own so that Ctrl-C can end a wait for it.

use std::io::{self, BufRead};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use super::interrupt;

/// How long a wait for input may go without looking for Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(50);

#[derive(Default)]
pub(crate) struct StandardInput {
    /// Absent until the program first reads: most never do, and the input may be meant for another command.
    chunks: Option<Receiver<Vec<u8>>>,
    unread: std::vec::IntoIter<u8>,
}

impl StandardInput {
    pub fn would_wait(&self) -> bool {
        self.unread.as_slice().is_empty()
    }

    /// `None` at the end of the input, or after Ctrl-C.
    pub fn next_byte(&mut self) -> Option<u8> {
        while self.would_wait() && !interrupt::requested() {
            match self.chunks.get_or_insert_with(start_reading).recv_timeout(PATIENCE) {
                Ok(chunk) => self.unread = chunk.into_iter(),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        self.unread.next()
    }
}

impl io::Read for StandardInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(buffer.first_mut().and_then(|first| self.next_byte().map(|byte| *first = byte)).map_or(0, |()| 1))
    }
}

fn start_reading() -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::sync_channel(0);
    std::thread::spawn(move || {
        let mut stdin = io::stdin().lock();
        loop {
            let chunk = match stdin.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Ok([]) | Err(_) => return,
                Ok(chunk) => chunk.to_vec(),
            };
            stdin.consume(chunk.len());
            if sender.send(chunk).is_err() {
                return;
            }
        }
    });
    receiver
}
