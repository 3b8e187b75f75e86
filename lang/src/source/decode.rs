//! From the bytes that an editor saved to text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};

use crate::diagnostic::Diagnostic;
use crate::syntax::has_only_ascii_code;

/// The size of the largest source file that is read.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;

/// Files that get taken for source: how they start, what they are, and what to do.
const OTHER_FORMATS: [(&[u8], &str, &str); 6] = [
    (b"\xca\xfe\xba\xbe", "a compiled class file, not Java source", "give racevm the `.java` file"),
    (
        b"PK\x03\x04",
        "an archive or an office document, not Java source",
        "give racevm a `.java` file or a folder",
    ),
    (b"%PDF-", "a PDF document, not Java source", "copy the code into a `.java` file"),
    (b"{\\rtf", "rich text (RTF), not Java source", "save it as plain text"),
    (b"\xff\xfe\0\0", "in UTF-32, which racevm does not read", "save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32, which racevm does not read", "save it as UTF-8"),
];

/// The text of a file, with every line end as `\n`.
pub(super) struct Decoded {
    pub text: String,
    /// The encoding, if it is a guess on which the program's meaning depends.
    pub guessed: Option<&'static str>,
}

/// An encoding by its label on the web, or by a name that Java and Windows users know.
pub(super) fn encoding_named(name: &str) -> Option<&'static Encoding> {
    let name = name.to_ascii_lowercase();
    let label = match name.as_str() {
        "cp936" | "ms936" => "gbk",
        "cp932" => "shift_jis",
        "cp949" | "ms949" => "euc-kr",
        "cp950" | "ms950" => "big5",
        "latin-1" => "latin1",
        other => other,
    };
    Encoding::for_label_no_replacement(label.as_bytes())
}

pub(super) fn read(path: &Path, encoding: Option<&'static Encoding>) -> Result<Decoded, Box<Diagnostic>> {
    let fail = |problem: &str| Diagnostic::unplaced(format!("`{}` {problem}", path.display()));
    let bytes = read_bounded(path).map_err(|error| fail(&format!("cannot be read: {error}")))?;
    let error = if let Some((_, what, help)) = OTHER_FORMATS.iter().find(|format| bytes.starts_with(format.0))
    {
        fail(&format!("is {what}")).with_help(*help)
    } else if bytes.len() > MAX_SOURCE_BYTES {
        fail(&format!("is too large: a source file may have up to {} MiB", MAX_SOURCE_BYTES >> 20))
    } else {
        return Ok(decode(&bytes, encoding));
    };
    Err(Box::new(error))
}

/// Stops just past the limit, since a pipe or a device may have no end.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(16 << 10);
    File::open(path)?.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A byte order mark overrules `encoding`.
pub(super) fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> Decoded {
    let (text, used, _) = encoding.unwrap_or_else(|| guess(bytes)).decode(bytes);
    let text = unify_line_ends(&text);
    let is_certain = encoding.is_some() || [UTF_8, UTF_16LE, UTF_16BE].contains(&used);
    let guessed = (!is_certain && has_only_ascii_code(&text) != Some(true)).then(|| used.name());
    Decoded { text, guessed }
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Java is mostly ASCII, so in UTF-16 every other byte is mostly zero.
    let sample = &bytes[..bytes.len().min(4096)];
    let is_often_zero =
        |first| sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > sample.len() / 8;
    if is_often_zero(1) {
        UTF_16LE
    } else if is_often_zero(0) {
        UTF_16BE
    } else if is_mostly_utf8(bytes) {
        UTF_8
    } else {
        let mut detector = EncodingDetector::new();
        detector.feed(bytes, true);
        let likeliest = detector.guess(None, false);
        // A word or two is too little for statistics. But the second byte of a character such as 表 is a
        // backslash, which in another encoding keeps its string from ending.
        if !reads_as_java(bytes, likeliest) && reads_as_java(bytes, SHIFT_JIS) {
            SHIFT_JIS
        } else {
            likeliest
        }
    }
}

fn reads_as_java(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let (text, _, is_malformed) = encoding.decode(bytes);
    !is_malformed && has_only_ascii_code(&unify_line_ends(&text)).is_some()
}

/// Other encodings seldom form valid UTF-8 by chance, so a few bad bytes among many good ones are damage.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let errors = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let characters = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    errors == 0 || characters.filter(|c| !c.is_ascii()).count() > 8 * errors
}

pub(super) fn unify_line_ends(text: &str) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() }
}
