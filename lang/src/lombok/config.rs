//! `lombok.config`. We follow none of its settings, so one that changes the generated code is refused.

use std::fs;
use std::path::Path;

use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// A key with one of these words only concerns warnings, or annotations on the generated code.
const HARMLESS: [&str; 5] = ["flagusage", "annotation", "suppress", "constructorproperties", "stopbubbling"];

/// Looks, as Lombok does, in each folder above the Java file until a file says to stop.
pub(super) fn unsupported_setting(java_file: &Path, import: Span) -> Option<Diagnostic> {
    for folder in java_file.canonicalize().ok()?.ancestors().skip(1) {
        let path = folder.join("lombok.config");
        let Some(Ok(bytes)) = path.is_file().then(|| fs::read(&path)) else { continue };
        let mut is_last = false;
        for line in String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').lines().map(str::trim) {
            let (key, value) = line.split_once('=').unwrap_or((line, ""));
            let key = key.trim_end_matches([' ', '\t', '+', '-']);
            let is_harmless = HARMLESS.iter().any(|word| key.to_lowercase().contains(word));
            if !is_harmless && !line.is_empty() && !line.starts_with('#') {
                return Some(Diagnostic::unsupported(
                    import,
                    format_args!("`{}` in `lombok.config`", key.escape_debug()),
                ));
            }
            is_last |= key.eq_ignore_ascii_case("config.stopBubbling") && value.trim() == "true";
        }
        if is_last {
            break;
        }
    }
    None
}
