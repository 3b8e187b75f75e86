//! What the program has written, kept for `--save-files`.
//!
//! An execution can end anywhere, with no chance to hand its files over, so this follows each change.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use racevm::report;
use racevm_vm::FileEvent;

use crate::error::CommandError;
use crate::process::console;
use crate::process::output_file::create_beside;

pub(super) struct WrittenFiles {
    target: PathBuf,
    /// By the program's path. A folder has no content.
    files: BTreeMap<String, Option<Vec<u8>>>,
}

impl WrittenFiles {
    /// Makes the folder and tries it, so that a bad one is reported before the run.
    pub fn new(target: &Path) -> Result<WrittenFiles, CommandError> {
        let tried = fs::create_dir_all(target).and_then(|()| tempfile::tempfile_in(target));
        tried.map_err(|error| CommandError::cannot_write(target, &error))?;
        Ok(WrittenFiles { target: target.to_owned(), files: BTreeMap::new() })
    }

    pub fn follow(&mut self, path: &str, event: FileEvent) {
        match event {
            FileEvent::MadeFile => _ = self.files.insert(path.into(), Some(Vec::new())),
            FileEvent::MadeFolder => _ = self.files.insert(path.into(), None),
            FileEvent::Written { size, position, bytes } => {
                if let Some(Some(content)) = self.files.get_mut(path) {
                    content.resize(size, 0);
                    content[position..][..bytes.len()].copy_from_slice(bytes);
                }
            }
            FileEvent::Removed => {
                // `0` is the character after the slash.
                let inside = self.files.range(format!("{path}/")..format!("{path}0"));
                for path in inside.map(|(path, _)| path.clone()).chain([path.into()]).collect::<Vec<_>>() {
                    self.files.remove(&path);
                }
            }
            _ => {}
        }
    }

    pub fn save(&self) -> Result<(), CommandError> {
        let (outside, inside): (Vec<_>, Vec<_>) =
            self.files.iter().partition(|(path, _)| path.starts_with('/'));
        for (path, content) in inside {
            let saved = self.save_one(path, content.as_deref());
            saved.map_err(|error| CommandError::cannot_write(&self.target.join(path), &error))?;
        }
        let files = outside.into_iter().filter(|(_, content)| content.is_some());
        report::unsaved_files(files.map(|(path, _)| path.as_str())).inspect(|note| console::tell(note));
        Ok(())
    }

    /// Follows no link. A file is replaced and not written through, so its other names keep their content.
    fn save_one(&self, path: &str, content: Option<&[u8]>) -> io::Result<()> {
        let mut place = self.target.clone();
        let mut names = path.split('/').peekable();
        while let Some(name) = names.next() {
            if !Path::new(name).components().eq([Component::Normal(name.as_ref())]) {
                return Err(io::Error::other("that is no plain name on this system"));
            }
            place.push(name);
            if names.peek().is_some() || content.is_none() {
                require_folder(&place)?;
            }
        }
        let Some(content) = content else { return Ok(()) };
        let (mut file, temporary) = create_beside(&place)?;
        file.write_all(content)?;
        Ok(temporary.persist(place)?)
    }
}

fn require_folder(place: &Path) -> io::Result<()> {
    match fs::symlink_metadata(place) {
        Ok(found) if found.is_dir() => Ok(()),
        Ok(_) => Err(io::Error::other(format!("{} is a link or a file, and no folder", place.display()))),
        Err(_) => fs::create_dir(place),
    }
}
