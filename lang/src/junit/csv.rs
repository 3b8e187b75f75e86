//! The rows of a `@CsvSource`. Its dialect has quotes after spaces and delimiters of any length, and it tells an
//! empty value from a missing one, none of which the usual readers of CSV do.

pub(super) struct Dialect {
    pub delimiter: String,
    pub quote: char,
    /// Whether white space around an unquoted value is dropped.
    pub trims: bool,
    /// What an empty pair of quotes stands for.
    pub empty: String,
    /// The values that stand for null.
    pub nulls: Vec<String>,
}

impl Dialect {
    /// The values of one line, with `None` for null.
    pub fn values(&self, line: &str) -> Vec<Option<String>> {
        let (mut values, mut rest) = (Vec::new(), Some(line));
        while let Some(text) = rest {
            let unpadded = text.trim_start_matches(|it: char| it == ' ' && self.delimiter != " ");
            let (quoted, after) = match unpadded.strip_prefix(self.quote) {
                Some(inside) => self.unquote(inside),
                None => (None, text),
            };
            let (bare, next) =
                after.split_once(&self.delimiter).map_or((after, None), |(it, next)| (it, Some(next)));
            let value = match quoted {
                Some(quoted) if quoted.is_empty() => Some(self.empty.clone()),
                Some(quoted) => Some(quoted),
                None => Some(if self.trims { bare.trim() } else { bare })
                    .filter(|it| !it.is_empty())
                    .map(String::from),
            };
            values.push(value.filter(|value| !self.nulls.contains(value)));
            rest = next;
        }
        values
    }

    /// The text up to the closing quote, and what follows that. A doubled quote stands for itself.
    fn unquote<'t>(&self, mut inside: &'t str) -> (Option<String>, &'t str) {
        let mut value = String::new();
        loop {
            let (piece, after) = inside.split_once(self.quote).unwrap_or((inside, ""));
            value.push_str(piece);
            let Some(more) = after.strip_prefix(self.quote) else { return (Some(value), after) };
            value.push(self.quote);
            inside = more;
        }
    }
}
