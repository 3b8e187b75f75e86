//! The host's side of the program's files: `--files`, `--save-files`, and the note on a file that is missing.

mod given;
mod written;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use racevm::report;
use racevm_vm::{FileEvent, Files};

use self::given::GivenFolder;
use self::written::WrittenFiles;
use crate::error::CommandError;

/// A program that tries endless names must not fill the memory with them.
const MOST_REMEMBERED: usize = 100_000;

pub(crate) struct ProgramFiles {
    given: Option<Mutex<GivenFolder>>,
    written: Option<Mutex<WrittenFiles>>,
    paths: Mutex<Paths>,
}

/// What the program has looked for in vain, and what it has made, in any execution.
#[derive(Default)]
struct Paths {
    missed: BTreeSet<String>,
    made: BTreeSet<String>,
}

impl ProgramFiles {
    /// Takes the value of `--files`.
    pub fn open(folder: Option<&Path>) -> Result<ProgramFiles, CommandError> {
        let given = folder.map(|folder| {
            let failed = |error| CommandError::Message(format!("cannot read {}: {error}", folder.display()));
            GivenFolder::open(folder).map(Mutex::new).map_err(failed)
        });
        Ok(ProgramFiles { given: given.transpose()?, written: None, paths: Mutex::default() })
    }

    /// Takes the value of `--save-files`, and keeps what the program writes until [`Self::save`].
    pub fn saving_to(self, folder: Option<&Path>) -> Result<ProgramFiles, CommandError> {
        Ok(ProgramFiles { written: folder.map(WrittenFiles::new).transpose()?.map(Mutex::new), ..self })
    }

    pub fn save(&self) -> Result<(), CommandError> {
        self.written.as_ref().map_or(Ok(()), |written| lock(written).save())
    }

    /// A note on the files that the user may have meant to give.
    pub fn note(&self) -> Option<String> {
        let Paths { missed, made } = &*lock(&self.paths);
        // Whatever is under a temporary folder of the program's own cannot have been given.
        let is_own = |path: &str| {
            let mut folders = path.match_indices('/').map(|(slash, _)| &path[..slash]);
            made.contains(path) || (path.starts_with('/') && folders.any(|folder| made.contains(folder)))
        };
        report::missing_files(
            missed.iter().map(String::as_str).filter(|path| !is_own(path)),
            self.given.is_some(),
        )
    }
}

impl Files for ProgramFiles {
    fn list(&self, folder: &str) -> Option<Vec<String>> {
        self.given.as_ref().map_or(Some(Vec::new()), |given| lock(given).list(folder))
    }

    fn size(&self, path: &str) -> Option<u64> {
        lock(self.given.as_ref()?).size(path)
    }

    fn content(&self, file: &str) -> Option<Arc<[u8]>> {
        lock(self.given.as_ref()?).content(file)
    }

    fn hear(&self, path: &str, event: FileEvent) {
        let remember = |paths: &mut BTreeSet<String>| {
            if paths.len() < MOST_REMEMBERED && !paths.contains(path) {
                paths.insert(path.into());
            }
        };
        match event {
            FileEvent::Missed => remember(&mut lock(&self.paths).missed),
            FileEvent::MadeFile | FileEvent::MadeFolder => remember(&mut lock(&self.paths).made),
            _ => {}
        }
        if let Some(written) = &self.written {
            lock(written).follow(path, event);
        }
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
