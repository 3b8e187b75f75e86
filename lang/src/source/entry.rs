//! Finds the class whose `main` starts the program.

use std::collections::VecDeque;
use std::io::ErrorKind;
use std::path::Path;

use super::folder::{Candidate, Folder, MODULE_INFO};
use super::search::Home;
use super::test_files::uses_junit;
use super::{Entry, Input, Sources, decode};
use crate::diagnostic::Diagnostic;
use crate::syntax::ast::{self, ClassDecl, CompilationUnit, Member, MethodDecl, Modifier, Name, TypeKind};

/// A search for `main` lists no more folders than this, in case it was started in a home folder.
const MAX_FOLDERS: usize = 2_000;

const RUN_TESTS: &str = "`racevm test` runs its JUnit tests, and `--test Class#method` starts one";
const DECLARE_MAIN: &str = "a program starts at `public static void main(String[] args)`";

type Result<T> = std::result::Result<T, Box<Diagnostic>>;

impl Sources {
    /// Reads the file with `main`. After `None`, the diagnostics say what is wrong.
    pub fn open(&self, input: &Input) -> Option<Entry<'_>> {
        self.try_open(input).unwrap_or_else(|error| {
            self.report(*error);
            None
        })
    }

    fn try_open(&self, input: &Input) -> Result<Option<Entry<'_>>> {
        self.check_options()?;
        let file = match input {
            Input::Text(files) => self.folders.in_memory(files).files.first(),
            Input::Path(path) if path.is_dir() => Some(self.file_with_main(path)?),
            Input::Path(path) if path.ends_with(MODULE_INFO) => {
                let error = Diagnostic::unplaced(format!("`{}` declares no class", path.display()));
                return Err(error.with_help("name the file with `main`, or the project's folder").into());
            }
            Input::Path(path) => {
                check_exists(path)?;
                self.folders.with_file(path)
            }
        };
        let file = file.ok_or_else(|| Diagnostic::unplaced("there is no source file to compile"))?;
        let Some(unit) = self.open_home(file, matches!(input, Input::Path(_))) else { return Ok(None) };
        Ok(Some(Entry { unit, main_class: self.main_class(file, unit)? }))
    }

    /// Reads the file from which all others are found.
    pub(super) fn open_home(&self, file: &Candidate, is_on_disk: bool) -> Option<&CompilationUnit> {
        let loaded = self.loaded(self.load(file));
        let unit = loaded.unit.as_ref()?;
        self.home.get_or_init(|| Home {
            file: unit.file,
            folder: file.folder,
            package: loaded.package,
            is_on_disk,
        });
        Some(unit)
    }

    pub(super) fn check_options(&self) -> Result<()> {
        if let Some(name) =
            self.options.encoding.as_ref().filter(|name| decode::encoding_named(name).is_none())
        {
            let help = "some that are known: utf-8, utf-16le, windows-1252, gbk, shift_jis, euc-kr, big5";
            return Err(Diagnostic::unplaced(format!("unknown encoding `{name}`")).with_help(help).into());
        }
        if let Some(path) = self.source_path.iter().find(|path| !path.is_dir()) {
            return Err(
                Diagnostic::unplaced(format!("the source path `{}` is no folder", path.display())).into()
            );
        }
        match &self.options.library {
            Some(folder) if !self.library.has_package("java.lang") => {
                Err(Diagnostic::unplaced(format!("`{}` does not hold a class library", folder.display()))
                    .into())
            }
            _ => Ok(()),
        }
    }

    /// The file with `main` in a folder, or failing that in the folders below it.
    fn file_with_main(&self, path: &Path) -> Result<&Candidate> {
        let is_wanted = |file: &&Candidate| {
            file.has_main() && self.options.main_class.as_ref().is_none_or(|wanted| may_declare(file, wanted))
        };
        let top = self.folders.at(path);
        let mut files: Vec<_> = top.iter().flat_map(|folder| &folder.files).filter(is_wanted).collect();
        if files.is_empty() {
            files = self
                .folders_below(top)
                .into_iter()
                .flat_map(|folder| &folder.files)
                .filter(is_wanted)
                .collect();
        }
        let named: Vec<_> =
            files.iter().filter(|file| self.options.main_class.as_deref() == Some(file.stem())).collect();
        let path = path.display();
        let error = match (&files[..], &named[..], &self.options.main_class) {
            (&[file], ..) | (_, &[&file], _) => return Ok(file),
            ([], _, Some(wanted)) => {
                Diagnostic::unplaced(format!("no class `{wanted}` with a `main` method in `{path}`"))
            }
            ([], _, None) => {
                let folders = top.into_iter().chain(self.folders_below(top));
                let has_tests = folders.flat_map(|folder| &folder.files).any(uses_junit);
                Diagnostic::unplaced(format!("no `.java` file in `{path}` has a `main` method"))
                    .with_help(if has_tests { RUN_TESTS } else { DECLARE_MAIN })
            }
            _ => Diagnostic::unplaced(format!(
                "several files in `{path}` have a `main` method: {}",
                listing(&files)
            ))
            .with_help("name the file, or pick the class with `--main CLASS`"),
        };
        Err(error.into())
    }

    fn folders_below<'a>(&'a self, top: Option<&'a Folder>) -> Vec<&'a Folder> {
        let mut folders = Vec::new();
        let mut queue: VecDeque<_> = top.iter().flat_map(|folder| &folder.subfolders).collect();
        while let Some(path) = queue.pop_front().filter(|_| folders.len() < MAX_FOLDERS) {
            if let Some(folder) = self.folders.at(path) {
                queue.extend(&folder.subfolders);
                folders.push(folder);
            }
        }
        folders
    }

    fn main_class(&self, file: &Candidate, unit: &CompilationUnit) -> Result<Vec<Name>> {
        let mut mains = Vec::new();
        unit.classes.iter().for_each(|class| collect_mains(class, &[], &mut mains));
        if let Some(heir) = self.heir_of_main(file, unit, &mains) {
            return Ok(vec![heir]);
        }
        if let Some(wanted) = &self.options.main_class {
            let wanted = format!(".{}", wanted.replace('$', "."));
            let package = ast::dotted(&unit.package);
            let full_name =
                |path: &[Name]| path.iter().fold(format!(".{package}"), |all, part| format!("{all}.{part}"));
            mains.retain(|(path, _)| full_name(path).ends_with(&wanted));
        }
        // The form that Java 17 needs comes first. Then, as with `java`: the class that the file is named
        // after, or else the first.
        let best = mains.into_iter().min_by_key(|(path, method)| {
            let is_usual = method.parameters.len() == 1 && method.modifiers.has(Modifier::Static);
            let is_implicit = unit.is_compact && path.len() == 1;
            (!is_implicit, !may_launch(method), !is_usual, path.len(), path[0] != file.stem())
        });
        best.map(|(path, _)| path).ok_or_else(|| self.no_main(file).into())
    }

    /// The class that the file is named after, if it has no `main` but inherits one.
    fn heir_of_main(
        &self,
        file: &Candidate,
        unit: &CompilationUnit,
        mains: &[(Vec<Name>, &MethodDecl)],
    ) -> Option<Name> {
        let class = unit.classes.iter().find(|class| class.name.name == file.stem())?;
        let name = class.name.name;
        let has_main = |class: Name| mains.iter().any(|(path, _)| path[..] == [class]);
        let simple_name = |ty: &ast::Type| match &ty.kind {
            TypeKind::Named(segments) => segments.last().map(|last| last.name.name),
            _ => None,
        };
        let neighbour_has_main = |class: Name| {
            let mut neighbours = self.folders.get(file.folder).files.iter();
            mains.is_empty() && neighbours.any(|it| class == it.stem() && it.has_main())
        };
        let has_default_main = |interface: Name| {
            mains.iter().any(|(path, main)| path[..] == [interface] && main.modifiers.has(Modifier::Default))
        };
        let inherits =
            class.superclass.iter().filter_map(simple_name).any(|it| has_main(it) || neighbour_has_main(it))
                || class
                    .interfaces
                    .iter()
                    .filter_map(simple_name)
                    .any(|it| has_default_main(it) || neighbour_has_main(it));
        let is_wanted = self.options.main_class.as_ref().is_none_or(|wanted| name == wanted.as_str());
        (inherits && is_wanted && !has_main(name)).then_some(name)
    }

    fn no_main(&self, file: &Candidate) -> Diagnostic {
        let path = file.path.display();
        if let Some(wanted) = &self.options.main_class {
            return Diagnostic::unplaced(format!("no class `{wanted}` with a `main` method in `{path}`"));
        }
        let error = Diagnostic::unplaced(format!("`{path}` has no `main` method"));
        let neighbours = self.folders.get(file.folder).files.iter().filter(|other| other.path != file.path);
        let users: Vec<_> = neighbours
            .filter(|it| it.has_main() && it.text().is_ok_and(|it| it.contains(file.stem())))
            .collect();
        match users[..] {
            _ if uses_junit(file) => error.with_help(RUN_TESTS),
            [] => error.with_help(DECLARE_MAIN),
            _ => error.with_help(format!("run the file that has one: {}", listing(&users))),
        }
    }
}

pub(super) fn check_exists(path: &Path) -> Result<()> {
    let Err(error) = path.metadata() else { return Ok(()) };
    if error.kind() != ErrorKind::NotFound {
        return Err(Diagnostic::unplaced(format!("`{}` cannot be read: {error}", path.display())).into());
    }
    let source = path.with_extension("java");
    let help = source.is_file().then(|| format!("did you mean `{}`?", source.display()));
    Err(Diagnostic { help, ..Diagnostic::unplaced(format!("no such file or folder: `{}`", path.display())) }
        .into())
}

/// Whether a file may declare the class that `--main` names, with or without its package and outer classes.
fn may_declare(file: &Candidate, wanted: &str) -> bool {
    let package = &file.summary().package;
    let in_package = wanted.strip_prefix(package.as_str()).and_then(|rest| rest.strip_prefix('.'));
    // The class of a compact file has the file's name.
    let is_implicit = |class| file.stem() == class && file.summary().classes.is_empty();
    let top_level = in_package.unwrap_or(wanted).split(['.', '$']).next();
    top_level.is_some_and(|class| file.declares(class) || is_implicit(class))
}

fn collect_mains<'a>(class: &'a ClassDecl, outer: &[Name], mains: &mut Vec<(Vec<Name>, &'a MethodDecl)>) {
    let path = [outer, &[class.name.name]].concat();
    for member in &class.members {
        match member {
            Member::Method(method)
                if method.name.name == "main" && method.result.is_some() && method.parameters.len() <= 1 =>
            {
                mains.push((path.clone(), method));
            }
            Member::Class(nested) => collect_mains(nested, &path, mains),
            _ => {}
        }
    }
}

/// Whether a `main` looks like one that can start a program. Its types are not resolved yet.
fn may_launch(main: &MethodDecl) -> bool {
    main.result.as_ref().is_some_and(|result| matches!(result.kind, TypeKind::Void))
        && main.parameters.iter().all(|parameter| matches!(parameter.ty.kind, TypeKind::Array(_)))
        && !main.modifiers.has(Modifier::Private)
}

fn listing(files: &[&Candidate]) -> String {
    const SHOWN: usize = 8;
    let names: Vec<_> = files.iter().take(SHOWN).map(|file| format!("`{}`", file.path.display())).collect();
    match files.len() - names.len() {
        0 => names.join(", "),
        rest => format!("{} and {rest} more", names.join(", ")),
    }
}
