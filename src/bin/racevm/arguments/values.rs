//! The values of options: reading them, and spelling them again for a replay.

use std::fmt::{self, Display};
use std::str::FromStr;
use std::time::Duration;

use clap::ValueEnum;

/// A number of bytes, written as `java -Xmx` takes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Size(pub u64);

impl Size {
    const UNITS: [(char, u64); 3] = [('g', 1 << 30), ('m', 1 << 20), ('k', 1 << 10)];
}

impl FromStr for Size {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Size, Self::Err> {
        let text = text.to_ascii_lowercase();
        let with_unit =
            Size::UNITS.iter().find_map(|&(letter, unit)| Some((text.strip_suffix(letter)?, unit)));
        let (digits, unit) = with_unit.unwrap_or((&text, 1));
        let count: u64 = digits.parse().map_err(|_| "expected a size such as 64k, 1m or 2g")?;
        match count.checked_mul(unit) {
            Some(0) => Err("that is too small"),
            bytes => bytes.map(Size).ok_or("that is too large"),
        }
    }
}

impl Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match Size::UNITS.iter().find(|(_, unit)| self.0.is_multiple_of(*unit)) {
            Some((letter, unit)) => write!(out, "{}{letter}", self.0 / unit),
            None => write!(out, "{}", self.0),
        }
    }
}

/// A time in seconds, which may have a fraction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Seconds(pub Duration);

impl Seconds {
    /// A century. Program time counts nanoseconds in 63 bits, which is three times that.
    const MAX: Seconds = Seconds::whole(100 * 365 * 24 * 3600);

    pub const fn whole(seconds: u64) -> Seconds {
        Seconds(Duration::from_secs(seconds))
    }
}

impl FromStr for Seconds {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Seconds, Self::Err> {
        let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
        let seconds = seconds.ok_or("expected a positive number of seconds, such as 10 or 0.5")?;
        Ok(Seconds(Duration::from_secs_f64(seconds.min(Seconds::MAX.0.as_secs_f64()))))
    }
}

impl Display for Seconds {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.as_secs_f64().fmt(out)
    }
}

/// A command line under construction.
#[derive(Default)]
pub(super) struct Words(Vec<String>);

impl Words {
    pub fn flag(&mut self, name: &str, is_set: bool) {
        self.0.extend(is_set.then(|| name.to_owned()));
    }

    pub fn option(&mut self, name: &str, value: impl Display) {
        self.0.extend([name.to_owned(), value.to_string()]);
    }

    /// An option that is optional or repeatable.
    pub fn each(&mut self, name: &str, values: impl IntoIterator<Item = impl Display>) {
        for value in values {
            self.option(name, value);
        }
    }

    pub fn changed<T: Display + PartialEq>(&mut self, name: &str, value: T, default: T) {
        self.each(name, (value != default).then_some(value));
    }

    /// One of an enumeration's values, unless it is the default.
    pub fn choice<T: ValueEnum + Default + PartialEq>(&mut self, name: &str, value: T) {
        let spelled = value.to_possible_value().filter(|_| value != T::default());
        self.each(name, spelled.as_ref().map(|spelled| spelled.get_name()));
    }
}

impl From<Words> for Vec<String> {
    fn from(words: Words) -> Vec<String> {
        words.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_spelled_as_they_are_read() {
        for (text, bytes) in
            [("64k", 65_536), ("1m", 1 << 20), ("2g", 2 << 30), ("1536k", 3 << 19), ("999", 999)]
        {
            assert_eq!(text.parse(), Ok(Size(bytes)));
            assert_eq!(Size(bytes).to_string(), text);
        }
        assert_eq!("1M".parse(), Ok(Size(1 << 20)));
    }

    #[test]
    fn malformed_sizes_are_refused() {
        for text in ["", "k", "0", "-1m", "1.5g", "1t", "99999999999g"] {
            assert!(text.parse::<Size>().is_err(), "{text}");
        }
    }

    #[test]
    fn times_are_positive_and_bounded() {
        assert_eq!("0.25".parse(), Ok(Seconds(Duration::from_millis(250))));
        assert_eq!("inf".parse(), Ok(Seconds::MAX));
        for text in ["0", "-1", "NaN", "soon"] {
            assert!(text.parse::<Seconds>().is_err(), "{text}");
        }
    }
}
