//! Small helpers for English sentences and for text that came from the program.

use std::fmt::Display;

use racevm_vm::Lock;

/// Names and messages from the program are cut to this many characters.
const MAX_QUOTED: usize = 200;

/// Whether a terminal would act on the character instead of showing it.
fn steers_terminal(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// One line of text in which control characters are written as Java escapes.
pub(crate) fn printable(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' => line.push_str("\\n"),
            '\t' => line.push_str("\\t"),
            _ if steers_terminal(character) => line.push_str(&format!("\\u{:04x}", u32::from(character))),
            _ => line.push(character),
        }
    }
    line
}

/// Text that is safe for a terminal: line ends stay, a tab becomes spaces, and other control characters
/// are written as Java escapes.
pub fn printable_lines(text: &str) -> String {
    text.replace('\t', "    ").split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

/// A thread's name or an exception's message, which may be of any length.
pub(crate) fn shortened(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// A thread's name as the subject of a sentence. Quotes mark where an odd name begins and ends.
pub(crate) fn thread(name: &str) -> String {
    let is_one_word = name.starts_with(char::is_alphabetic) && !name.contains(char::is_whitespace);
    if is_one_word { shortened(name) } else { format!("\"{}\"", shortened(name)) }
}

/// "1 thread", "1,000 threads".
pub(crate) fn count(number: impl TryInto<u64>, noun: &str) -> String {
    let number = number.try_into().unwrap_or(u64::MAX);
    format!("{} {noun}{}", thousands(number), if number == 1 { "" } else { "s" })
}

pub(crate) fn thousands(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", thousands(number / 1000), number % 1000),
    }
}

/// "a", "a and b", "a, b and c", or past `most` items "a, b, c and 5 more".
pub(crate) fn list(items: impl IntoIterator<Item = impl Display>, most: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(most).map(|item| item.to_string()).collect();
    let hidden = items.count();
    shown.extend((hidden > 0).then(|| format!("{} more", thousands(hidden as u64))));
    match shown.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => shown.concat(),
    }
}

/// "the lock of Account#1", "ReentrantLock#1" or "the read lock of ReentrantReadWriteLock#1".
pub(crate) fn lock(lock: &Lock) -> String {
    if lock.shared {
        format!("the read lock of {}", lock.name)
    } else if lock_class(lock) == "ReentrantLock" {
        lock.name.clone()
    } else if matches!(lock_class(lock), "ReentrantReadWriteLock" | "StampedLock") {
        format!("the write lock of {}", lock.name)
    } else {
        format!("the lock of {}", lock.name)
    }
}

pub(crate) fn locks(held: &[Lock]) -> String {
    if held.is_empty() { "no lock".to_owned() } else { list(held.iter().map(lock), 3) }
}

/// `Account` for `Account#1`. The lock of a class keeps its whole name.
pub(crate) fn lock_class(lock: &Lock) -> &str {
    lock.name.split_once('#').map_or(&lock.name, |(class, _)| class)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_become_escapes() {
        assert_eq!(printable("a\x1b[2J\n\u{9b}\u{202e}é"), "a\\u001b[2J\\n\\u009b\\u202eé");
    }

    #[test]
    fn lists_read_as_english() {
        let spelled = [0, 1, 2, 3, 1004].map(|length| list(1..=length, 3));
        assert_eq!(spelled, ["", "1", "1 and 2", "1, 2 and 3", "1, 2, 3 and 1,001 more"]);
    }
}
