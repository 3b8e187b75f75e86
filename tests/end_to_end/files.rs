//! The files that racevm writes.

use crate::racevm::Scratch;

const HELLO: &str = "System.out.println(\"hello\");";

#[test]
fn an_unwritable_path_is_reported_before_the_run() {
    let folder = Scratch::with_main(HELLO).with("folder/file", "");
    for option in ["--json", "--html", "--trace"] {
        for path in ["missing/report", "missing/", "folder", "folder/file/report"] {
            let done = folder.run(&["Main.java", option, path]);
            done.assert_says(2, &format!("cannot write {path}"));
            assert_eq!(done.stdout, "");
        }
    }
}

#[test]
fn a_source_file_is_never_overwritten() {
    let folder = Scratch::with_main(HELLO);
    folder.run(&["Main.java", "--json", "Main.java"]).assert_says(2, "source file");
    assert!(folder.read("Main.java").contains(HELLO));
}

#[test]
fn an_old_report_is_replaced_whole_or_not_at_all() {
    let old = "old ".repeat(1000);
    let folder = Scratch::with_main(HELLO).with("Bad.java", "class {").with("out/report.json", &old);
    folder.run(&["Bad.java", "--json", "out/report.json"]).assert_says(2, "error");
    assert_eq!(folder.read("out/report.json"), old);

    folder.run(&["Main.java", "--json", "out/report.json"]).assert_prints("hello\n");
    assert!(serde_json::from_str::<serde_json::Value>(&folder.read("out/report.json")).is_ok());
    assert_eq!(std::fs::read_dir(folder.path("out")).unwrap().count(), 1, "a temporary file is left");
}

#[test]
fn a_report_on_standard_output_follows_the_programs_own() {
    for path in ["-", "/dev/stdout"] {
        let done = Scratch::with_main(HELLO).run(&["Main.java", "--json", path]);
        assert!(done.stdout.starts_with("hello\n{") && done.stdout.ends_with("}\n"), "{done:?}");
    }
}

#[cfg(unix)]
#[test]
fn links_and_devices_are_written_through() {
    let folder = Scratch::with_main(HELLO).with("real.json", "old");
    std::os::unix::fs::symlink("real.json", folder.path("link.json")).unwrap();
    folder.run(&["Main.java", "--json", "link.json"]).assert_prints("hello\n");
    assert!(folder.path("link.json").is_symlink() && folder.read("real.json").contains("clean"));
    let done = folder.run(&["Main.java", "--json", "/dev/fd/1"]);
    assert!(done.stdout.contains("\"clean\""), "{done:?}");
}
