//! Tests of finding and reading files.

use std::fs;

use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1252};
use tempfile::TempDir;

use super::*;

const MAIN: &str = "class Main { public static void main(String[] args) {} }";

fn folder_of(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

/// The sources, and the main class or the first error.
fn open(folder: &TempDir, path: &str, main_class: Option<&str>) -> (Sources, String) {
    let sources =
        Sources::new(&SourceOptions { main_class: main_class.map(String::from), ..Default::default() });
    let outcome = match sources.open(&Input::Path(folder.path().join(path))) {
        Some(entry) => entry.main_class.iter().map(|name| name.as_str()).collect::<Vec<_>>().join("."),
        None => sources.take_diagnostics().remove(0).message,
    };
    (sources, outcome)
}

fn file_of(sources: &Sources, lookup: Lookup) -> String {
    match lookup {
        Lookup::Found(unit, _) => sources.file(unit.file).name().into(),
        Lookup::Broken => "broken".into(),
        Lookup::Missing => "missing".into(),
    }
}

fn find(sources: &Sources, package: &str, class: &str) -> String {
    file_of(sources, sources.find_class(package.into(), class.into()))
}

fn neighbour(sources: &Sources, class: &str) -> String {
    file_of(sources, sources.find_neighbour(FileId(0), class.into()))
}

#[test]
fn neighbours_are_found_however_they_are_named() {
    let folder = folder_of(&[
        ("Main.java", MAIN),
        ("Account.java", "class Account {}"),
        ("Another.java", "class Account {} class Pair {} class Another { static void main(String[] a) {} }"),
        ("Broken.java", "class Broken { int }"),
        ("Moved.java", "package elsewhere; public class Moved {}"),
        ("helpers.java", "class Pair {} class Thread {}"),
    ]);
    let (sources, _) = open(&folder, "Main.java", None);
    assert_eq!(find(&sources, "", "Account"), "Account.java");
    assert_eq!(find(&sources, "", "Thread"), "missing");
    assert_eq!(neighbour(&sources, "Pair"), "helpers.java");
    assert_eq!(neighbour(&sources, "Moved"), "Moved.java");
    assert_eq!(find(&sources, "elsewhere", "Moved"), "Moved.java");
    assert_eq!(neighbour(&sources, "Absent"), "missing");
    assert_eq!(sources.take_diagnostics(), []);
    assert_eq!(find(&sources, "", "Broken"), "broken");
    assert_eq!(sources.take_diagnostics().len(), 1);
}

#[test]
fn a_needed_class_with_two_equal_candidates_is_an_error() {
    let folder = folder_of(&[("Main.java", MAIN), ("A.java", "class Pair {}"), ("B.java", "class Pair {}")]);
    let (sources, _) = open(&folder, "Main.java", None);
    assert_eq!(neighbour(&sources, "Pair"), "broken");
    assert!(sources.take_diagnostics()[0].message.starts_with("both"));
}

#[test]
fn packages_are_found_from_the_root_even_if_folders_above_are_renamed() {
    let folder = folder_of(&[
        ("src/lab/app/Main.java", &format!("package course.app; {MAIN}")),
        ("src/lab/util/Box.java", "package course.util; public class Box {}"),
        ("src/other/Misnamed.java", "package other; public class Tool {}"),
    ]);
    for path in ["src/lab/app/Main.java", ""] {
        let (sources, main) = open(&folder, path, None);
        assert_eq!(main, "Main");
        assert_eq!(find(&sources, "course.util", "Box"), "Box.java");
        assert_eq!(find(&sources, "other", "Tool"), "Misnamed.java");
        assert!(sources.package_exists("course".into()) && !sources.package_exists("absent".into()));
    }
}

#[test]
fn the_main_class_is_chosen() {
    let two =
        "class First { static void main(String[] a) {} static class In { static void main(String[] a) {} } }
        class Two { static void main(String[] a) {} }";
    let folder = folder_of(&[
        ("Main.java", MAIN),
        ("Two.java", two),
        ("copy (1).txt", two),
        ("None.java", "class None {}"),
    ]);
    let outcome = |path, main_class| open(&folder, path, main_class).1;
    assert_eq!(outcome("Two.java", None), "Two");
    assert_eq!(outcome("copy (1).txt", None), "First");
    assert_eq!(outcome("", Some("First.In")), "First.In");
    assert!(outcome("", None).starts_with("several files"));
    assert!(outcome("", Some("None")).starts_with("no class `None`"));
    assert!(outcome("None.java", None).ends_with("has no `main` method"));
    assert!(outcome("Absent.java", None).starts_with("no such file"));
}

#[test]
fn a_class_file_is_recognised() {
    let folder = folder_of(&[]);
    fs::write(folder.path().join("Main.class"), b"\xca\xfe\xba\xbe\0\0").unwrap();
    assert!(open(&folder, "Main.class", None).1.contains("compiled class file"));
}

#[test]
fn a_file_is_read_up_to_the_size_limit() {
    let padded = |size: usize| MAIN.to_owned() + &" ".repeat(size - MAIN.len());
    let folder =
        folder_of(&[("At.java", &padded(MAX_SOURCE_BYTES)), ("Past.java", &padded(MAX_SOURCE_BYTES + 1))]);
    assert_eq!(open(&folder, "At.java", None).1, "Main");
    assert!(open(&folder, "Past.java", None).1.contains("too large"));
}

fn decoded(bytes: &[u8], encoding: Option<&'static encoding_rs::Encoding>) -> String {
    decode::decode(bytes, encoding).text
}

#[test]
fn encodings_are_guessed() {
    for (encoding, comment) in [
        (WINDOWS_1252, "Zähler für die Größe"),
        (GBK, "生产者和消费者线程"),
        (SHIFT_JIS, "スレッドの表示を開始する"),
    ] {
        let text = format!("// {comment}\n{MAIN}");
        assert_eq!(decoded(&encoding.encode(&text).0, None), text);
    }
    let text = format!("// é\n{MAIN}");
    for mark in ["", "\u{feff}"] {
        let marked = format!("{mark}{text}");
        assert_eq!(decoded(marked.as_bytes(), None), text);
        for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(decoded(&marked.encode_utf16().flat_map(bytes_of).collect::<Vec<_>>(), None), text);
        }
    }
    let damaged = ["生产者和消费者线程".as_bytes(), b"\xe7"].concat();
    assert_eq!(decoded(&damaged, None), "生产者和消费者线程\u{fffd}");
    assert_eq!(decoded(b"\xe9", decode::encoding_named("Cp1251")), "й");
}

#[test]
fn all_line_ends_count_alike() {
    let file = SourceFile::new("A.java".into(), decoded(b"a\r\nb\rc\nd", None).into(), None, false);
    assert_eq!(
        [1, 2, 3, 4, 5].map(|line| file.line(line)),
        [Some("a"), Some("b"), Some("c"), Some("d"), None]
    );
    assert_eq!([0, 1, 2, 7].map(|offset| file.line_of(offset)), [1, 1, 2, 4]);
}
