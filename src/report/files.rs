//! Notes on the program's files, which are not those of the machine. Paths are as [`racevm_vm::Files`] has them.

use super::notice::Notice;
use super::text::{list, shortened};

const MOST_NAMED: usize = 3;

/// A note on what the program looked for in vain, if there is any. `was_given` if there was a `--files`.
pub fn missing_files<'a>(paths: impl Iterator<Item = &'a str>, was_given: bool) -> Option<String> {
    let paths: Vec<_> = paths.collect();
    let help = if paths.iter().any(|path| path.starts_with('/')) {
        "give the folder with `--files DIR`, and let the program use a relative path"
    } else if was_given {
        "its working directory is the folder of `--files`, without the links that lead out of it"
    } else {
        "its working directory starts empty; `--files DIR` lets it read the files of DIR"
    };
    note("the program did not find", paths.into_iter(), help)
}

/// A note on the files that `--save-files` leaves out, if there are any. Nobody misses the temporary ones.
pub fn unsaved_files<'a>(paths: impl Iterator<Item = &'a str>) -> Option<String> {
    let help = "`--save-files` takes only what is in the program's working directory, so use a relative path";
    note("not saved:", paths.filter(|path| !path.starts_with("/tmp/")), help)
}

fn note<'a>(title: &str, paths: impl Iterator<Item = &'a str>, help: &str) -> Option<String> {
    let named = list(paths.map(|path| format!("`{}`", shortened(path))), MOST_NAMED);
    if named.is_empty() {
        return None;
    }
    let mut notice = Notice::aside(format!("{title} {named}"));
    notice.note("help", help);
    Some(notice.render())
}
