//! What the parsers of both formats need.

use std::borrow::Borrow;
use std::hash::Hash;

use ahash::AHashMap;

/// Every thread may need a clock slot of its own, and an epoch has room for this many.
const MAX_THREADS: u32 = (1 << 24) - 1;
const MAX_NAMES: u32 = 1 << 30;

/// Numbers a trace's names densely, so that a huge id in a file does not become a huge table.
#[derive(Default)]
pub(super) struct Numbering<K> {
    numbers: AHashMap<K, u32>,
    names: Vec<K>,
}

impl<K: Eq + Hash> Numbering<K> {
    pub fn number<Q>(&mut self, name: &Q) -> Result<u32, String>
    where
        K: Borrow<Q>,
        Q: ToOwned<Owned = K> + Eq + Hash + ?Sized,
    {
        if let Some(&number) = self.numbers.get(name) {
            return Ok(number);
        }
        let number = below(MAX_NAMES, self.names.len() as u32, "distinct names")?;
        self.numbers.insert(name.to_owned(), number);
        self.names.push(name.to_owned());
        Ok(number)
    }

    pub fn name(&self, number: u64) -> Option<&K> {
        self.names.get(number as usize)
    }
}

/// Passes the number of a thread or a carrier, unless there are too many.
pub(super) fn thread_number(number: u32) -> Result<u32, String> {
    below(MAX_THREADS, number, "threads")
}

fn below(limit: u32, number: u32, what: &str) -> Result<u32, String> {
    if number < limit { Ok(number) } else { Err(format!("the trace has more than {limit} {what}")) }
}

/// A number in decimal, or in hexadecimal after `0x`.
#[inline]
pub(super) fn number(text: &[u8]) -> Option<u64> {
    let parse = |digits: &[u8], radix: u32| {
        let step = |value: u64, &digit| {
            value.checked_mul(radix.into())?.checked_add(char::from(digit).to_digit(radix)?.into())
        };
        digits.iter().try_fold(0, step).filter(|_| !digits.is_empty())
    };
    match text.strip_prefix(b"0x") {
        Some(digits) => parse(digits, 16),
        None => parse(text, 10),
    }
}

/// Text from a trace, made safe to print.
pub(super) fn printable(text: &[u8]) -> String {
    String::from_utf8_lossy(text).replace(char::is_control, "\u{fffd}")
}

/// The start of some text, for an error message.
pub(super) fn excerpt(text: &[u8]) -> String {
    const SHOWN: usize = 40;
    if text.len() > SHOWN {
        format!("`{}...`", printable(&text[..SHOWN]))
    } else {
        format!("`{}`", printable(text))
    }
}
