//! The folder of `--files`, as the program may see it.
//!
//! A path from the program is never handed to the operating system. It is only a key into the entries that
//! listing a folder has found, so it cannot lead anywhere else. Each listing and each file is read once, and
//! so stays the same for all executions of a search.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(super) struct GivenFolder {
    root: PathBuf,
    /// By the program's path. The root's is empty.
    entries: HashMap<String, Entry>,
}

struct Entry {
    /// Absolute, with no link in it, and inside the root.
    real_path: PathBuf,
    kind: Kind,
}

enum Kind {
    File { size: u64, content: Fetched<Arc<[u8]>> },
    Folder { names: Fetched<Vec<String>> },
}

/// `None` until it is asked for, and `Some(None)` if it cannot be read.
type Fetched<T> = Option<Option<T>>;

impl GivenFolder {
    pub fn open(folder: &Path) -> io::Result<GivenFolder> {
        let root = folder.canonicalize()?;
        fs::read_dir(&root)?;
        let entry = Entry { real_path: root.clone(), kind: Kind::Folder { names: None } };
        Ok(GivenFolder { root, entries: HashMap::from([(String::new(), entry)]) })
    }

    pub fn size(&self, path: &str) -> Option<u64> {
        match self.entries.get(path)?.kind {
            Kind::File { size, .. } => Some(size),
            Kind::Folder { .. } => None,
        }
    }

    pub fn content(&mut self, file: &str) -> Option<Arc<[u8]>> {
        let Entry { real_path, kind: Kind::File { size, content } } = self.entries.get_mut(file)? else {
            return None;
        };
        let read = || {
            let mut bytes = Vec::new();
            File::open(real_path).ok()?.take(*size).read_to_end(&mut bytes).ok()?;
            // A file that has shrunk since it was listed no longer has what the program was told of.
            (bytes.len() as u64 == *size).then(|| bytes.into())
        };
        content.get_or_insert_with(read).clone()
    }

    pub fn list(&mut self, folder: &str) -> Option<Vec<String>> {
        match &self.entries.get(folder)?.kind {
            Kind::File { .. } => return None,
            Kind::Folder { names: Some(names) } => return names.clone(),
            Kind::Folder { names: None } => {}
        }
        let names = self.discover(folder);
        self.entries.get_mut(folder)?.kind = Kind::Folder { names: Some(names.clone()) };
        names
    }

    /// Adds a folder's entries, and returns their names in order.
    fn discover(&mut self, folder: &str) -> Option<Vec<String>> {
        let mut names = Vec::new();
        for found in fs::read_dir(&self.entries.get(folder)?.real_path).ok()?.flatten() {
            let Ok(name) = found.file_name().into_string() else { continue };
            let Some(entry) = self.admit(folder, &found) else { continue };
            self.entries
                .insert(if folder.is_empty() { name.clone() } else { format!("{folder}/{name}") }, entry);
            names.push(name);
        }
        names.sort_unstable();
        Some(names)
    }

    /// Leaves out devices and pipes, and the links that lead nowhere, out of the root or round in a circle.
    fn admit(&self, folder: &str, found: &fs::DirEntry) -> Option<Entry> {
        let is_link = found.file_type().ok()?.is_symlink();
        let real_path = if is_link { found.path().canonicalize().ok()? } else { found.path() };
        if !real_path.starts_with(&self.root) {
            return None;
        }
        let metadata = fs::symlink_metadata(&real_path).ok()?;
        let kind = if metadata.is_file() {
            Kind::File { size: metadata.len(), content: None }
        } else if metadata.is_dir() && !(is_link && self.was_passed(folder, &real_path)) {
            Kind::Folder { names: None }
        } else {
            return None;
        };
        Some(Entry { real_path, kind })
    }

    /// Whether the way to `folder` goes through the real folder `target`, or through something in it.
    fn was_passed(&self, folder: &str, target: &Path) -> bool {
        let way = folder.match_indices('/').map(|(slash, _)| &folder[..slash]).chain([folder]);
        way.filter_map(|path| self.entries.get(path)).any(|entry| entry.real_path.starts_with(target))
    }
}
