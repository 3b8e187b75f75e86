//! What the outside has to do with a program's files.
//!
//! The file system itself is Java, in the class library, and lives in the heap. It asks for what its working
//! directory starts with only when the program looks there, and it never writes back.

use std::sync::Arc;

/// Gives the files that a program's working directory starts with, and hears what becomes of them.
///
/// A path is names with slashes between them. It is relative inside the working directory, whose own path
/// is empty, and absolute elsewhere. All executions of a search share one `Files`, so the same question must
/// always get the same answer. `()` gives no files.
pub trait Files: Sync {
    /// The names in a folder, or `None` if it cannot be read.
    fn list(&self, _folder: &str) -> Option<Vec<String>> {
        Some(Vec::new())
    }

    /// The size in bytes of what [`Files::list`] has named, or `None` if that is a folder.
    fn size(&self, _path: &str) -> Option<u64> {
        None
    }

    /// All that is in a file, or `None` if it cannot be read. It is asked again for each read by the program.
    fn content(&self, _file: &str) -> Option<Arc<[u8]>> {
        None
    }

    /// Called when something happens at `path`.
    fn hear(&self, _path: &str, _event: FileEvent) {}
}

impl Files for () {}

/// What a program does at a path. A move is told as a removal, after which everything is made and written anew.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileEvent<'e> {
    /// It looks for something that is not there.
    Missed,
    /// It makes an empty file, or begins to change one that it was given.
    MadeFile,
    MadeFolder,
    /// The file is cut or filled with zeros to `size`, and then has `bytes` at `position`.
    Written {
        size: usize,
        position: usize,
        bytes: &'e [u8],
    },
    /// A folder goes with all that is in it.
    Removed,
}
