//! What a module's `pom.xml` or Gradle script says about where classes are.
//!
//! A build file that cannot be understood is no error: the module then has the usual layout.

use std::fs;
use std::path::{Component, Path, PathBuf};

use roxmltree::{Document, Node};

use super::real;

pub(super) const USUAL_ROOT: &str = "src/main/java";

const POM: &str = "pom.xml";
const GRADLE_SCRIPTS: [&str; 2] = ["build.gradle", "build.gradle.kts"];
const GRADLE_SETTINGS: [&str; 2] = ["settings.gradle", "settings.gradle.kts"];

/// Also bounds how deeply the XML parser recurses.
const MAX_BUILD_FILE_BYTES: u64 = 256 << 10;

#[derive(Default)]
pub(super) struct Module {
    pub folder: PathBuf,
    /// The names of what it depends on: other modules, and libraries.
    pub dependencies: Vec<String>,
    /// Whether it is the parent of a Maven build.
    pub lists_modules: bool,
    /// Maven's `artifactId`, or the folder's name.
    name: String,
    declared_main_roots: Vec<PathBuf>,
    declared_test_roots: Vec<PathBuf>,
}

pub(super) fn has_build_file(folder: &Path) -> bool {
    GRADLE_SCRIPTS.iter().chain([&POM]).any(|name| folder.join(name).is_file())
}

pub(super) fn has_gradle_settings(folder: &Path) -> bool {
    GRADLE_SETTINGS.iter().any(|name| folder.join(name).is_file())
}

impl Module {
    pub fn at(folder: PathBuf) -> Module {
        let name = real(&folder).file_name().unwrap_or_default().to_string_lossy().into_owned();
        let pom = read(&folder.join(POM));
        let script = GRADLE_SCRIPTS.iter().find_map(|name| read(&folder.join(name)));
        let mut module = Module { folder, name, ..Module::default() };
        if let Some(pom) = pom.as_deref().and_then(|text| Document::parse(text).ok()) {
            module.read_pom(pom.root_element());
        } else if let Some(script) = script {
            script.lines().for_each(|line| module.read_gradle(line.split("//").next().unwrap_or_default()));
        }
        module
    }

    /// Gradle writes the module `thread-tools` as `projects.threadTools` too.
    pub fn is_called(&self, name: &str) -> bool {
        let letters = |name: &str| name.replace(['-', '_'], "").to_lowercase();
        letters(&self.name) == letters(name)
    }

    pub fn main_roots(&self) -> Vec<PathBuf> {
        let mut roots = self.existing(&self.declared_main_roots, &[USUAL_ROOT]);
        if roots.is_empty() {
            roots = self.existing(&[], &["src/main", "src", "main"]);
        }
        roots
    }

    pub fn test_roots(&self) -> Vec<PathBuf> {
        self.existing(&self.declared_test_roots, &["src/test/java", "src/testFixtures/java"])
    }

    fn existing(&self, declared: &[PathBuf], usual: &[&str]) -> Vec<PathBuf> {
        let mut roots: Vec<_> = declared.iter().map(PathBuf::as_path).collect();
        roots.extend(usual.iter().map(Path::new).filter(|root| !declared.iter().any(|it| it == root)));
        roots.into_iter().map(|root| self.folder.join(root)).filter(|root| root.is_dir()).collect()
    }

    fn read_pom(&mut self, project: Node) {
        let texts = |path: &[&str]| -> Vec<String> {
            let nodes = path.iter().fold(vec![project], |nodes, &tag| {
                nodes.iter().flat_map(Node::children).filter(|it| it.tag_name().name() == tag).collect()
            });
            nodes.iter().filter_map(Node::text).map(|text| text.trim().to_owned()).collect()
        };
        let roots = |tag| texts(&["build", tag]).iter().filter_map(|text| inner_folder(text)).collect();
        self.declared_main_roots = roots("sourceDirectory");
        self.declared_test_roots = roots("testSourceDirectory");
        self.dependencies = texts(&["dependencies", "dependency", "artifactId"]);
        self.lists_modules = !texts(&["modules", "module"]).is_empty();
        if let Some(name) = texts(&["artifactId"]).pop() {
            self.name = name;
        }
    }

    /// A script is a program, so this knows only the usual ways to write a line of it.
    fn read_gradle(&mut self, line: &str) {
        let last_part = |path: &str| path.rsplit([':', '.']).next().unwrap_or_default().to_owned();
        // At the start of a line, `project(...)` configures that module and does not depend on it.
        for rest in line.split("project(").skip(1).filter(|_| !line.trim_start().starts_with("project(")) {
            self.dependencies.extend(quoted(rest).next().map(last_part));
        }
        for rest in line.split("projects.").skip(1) {
            let path = rest.split(|it: char| !it.is_alphanumeric() && it != '.').next();
            self.dependencies.extend(path.map(last_part));
        }
        if line.contains("srcDir") && !line.contains("resources") {
            for root in quoted(line).filter_map(inner_folder) {
                let is_test = root.iter().any(|part| part == "test" || part == "tests");
                if is_test { &mut self.declared_test_roots } else { &mut self.declared_main_roots }
                    .push(root);
            }
        }
    }
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split(['"', '\'']).skip(1).step_by(2)
}

/// A folder that a build file names, unless it is outside the module: a submission must not get to choose
/// which of a grader's files are read.
fn inner_folder(text: &str) -> Option<PathBuf> {
    let bases = ["${project.basedir}/", "${basedir}/", "${projectDir}/", "$projectDir/"];
    let path = Path::new(bases.iter().find_map(|base| text.strip_prefix(base)).unwrap_or(text));
    let parts = path.components().filter(|part| *part != Component::CurDir);
    parts.map(|part| matches!(part, Component::Normal(_)).then_some(part)).collect()
}

fn read(file: &Path) -> Option<String> {
    file.metadata().ok().filter(|it| it.is_file() && it.len() <= MAX_BUILD_FILE_BYTES)?;
    Some(String::from_utf8_lossy(&fs::read(file).ok()?).into_owned())
}
