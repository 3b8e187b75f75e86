//! `--files` and `--save-files`: what a program sees of the machine's files, and what it cannot reach.

use std::collections::BTreeMap;
use std::fs;
#[cfg(unix)]
use std::os::unix::fs::symlink;

use walkdir::WalkDir;

use crate::racevm::{Scratch, main_class};

/// `given/` is for `--files`, and `private.txt` lies beside it.
fn project(body: &str) -> Scratch {
    let imports = "import java.io.*; import java.nio.file.*; import java.util.*;";
    Scratch::new()
        .with("Main.java", format!("{imports}{}", main_class("Main", body)))
        .with("private.txt", "private")
        .with("given/in.txt", "one\ntwo\n")
        .with("given/deep/er/é.txt", "deep")
}

/// The files under a folder, by their paths from there. Links are not followed.
fn files_under(scratch: &Scratch, folder: &str) -> BTreeMap<String, String> {
    let root = scratch.path(folder);
    let files = WalkDir::new(&root).into_iter().map(Result::unwrap).filter(|it| it.file_type().is_file());
    let name =
        |path: &std::path::Path| path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
    files.map(|file| (name(file.path()), fs::read_to_string(file.path()).unwrap())).collect()
}

fn files<const N: usize>(pairs: [(&str, &str); N]) -> BTreeMap<String, String> {
    pairs.map(|(name, content)| (name.into(), content.into())).into()
}

/// Prints what each argument names, or the exception.
const READ_ARGUMENTS: &str = r#"for (String name : args) {
    try { System.out.println(Files.readString(Path.of(name)).trim()); }
    catch (IOException failure) { System.out.println(failure.getClass().getSimpleName()); }
}"#;

const WALK: &str = r#"System.out.println(Files.walk(Path.of("")).skip(1).toList());"#;

/// Every kind of change, to given files and to new ones.
const CHANGE_ALL: &str = r#"
    Files.writeString(Path.of("in.txt"), "three\n", StandardOpenOption.APPEND);
    Files.move(Path.of("deep"), Path.of("moved"));
    Files.delete(Path.of("gone.txt"));
    try (RandomAccessFile file = new RandomAccessFile("cut.txt", "rw")) { file.setLength(3); file.write('C'); }
    new RandomAccessFile("opened.txt", "rw").close();
    Files.move(Files.writeString(Files.createTempFile("draft", null), "final"), Path.of("result.txt"));
    Files.createDirectory(Path.of("empty"));
    try (OutputStream out = new FileOutputStream("brief.txt")) { new File("brief.txt").delete(); out.write(1); }
    for (Path path : Files.walk(Path.of("")).filter(Files::isRegularFile).toList()) {
        System.out.println(path + " " + Files.readAllLines(path));
    }"#;

fn project_that_changes_all() -> Scratch {
    project(CHANGE_ALL)
        .with("given/gone.txt", "gone")
        .with("given/cut.txt", "cut off")
        .with("given/opened.txt", "o")
}

#[test]
fn the_working_directory_is_the_given_folder_or_empty() {
    let scratch = project(&format!(r#"{WALK} System.out.println(new File("in.txt").length());"#));
    let seen = "[deep, deep/er, deep/er/é.txt, in.txt]\n8\n";
    scratch.run(&["Main.java", "--files", "given"]).assert_prints(seen);
    scratch.run(&["compare", "Main.java", "--files", "given/"]).assert_prints(seen);
    scratch.run(&["Main.java"]).assert_prints("[]\n0\n");
}

#[test]
fn neither_dots_nor_an_absolute_path_lead_out() {
    let scratch = project(READ_ARGUMENTS);
    let [private, given] = ["private.txt", "given/in.txt"].map(|name| scratch.path(name));
    let outside = ["../private.txt", "deep/../../private.txt", "../given/in.txt", "/project/../private.txt"];
    let paths = [&outside[..], &[private.to_str().unwrap(), given.to_str().unwrap(), "deep/er/../er/é.txt"]];
    let done = scratch.run(&[&["Main.java", "--files", "given", "--"], &paths.concat()[..]].concat());
    done.assert_prints(&format!("{}deep\n", "NoSuchFileException\n".repeat(6)));
}

#[cfg(unix)]
#[test]
fn only_links_that_stay_inside_are_seen() {
    let scratch = project(&format!("{WALK} {READ_ARGUMENTS}")).with("given-not/near.txt", "near");
    let link = |name, target: &str| symlink(target, scratch.path("given").join(name)).unwrap();
    link("out", "../private.txt");
    link("absolute", scratch.path("private.txt").to_str().unwrap());
    link("up", "..");
    link("chain", "out");
    link("near", "../given-not");
    link("nowhere", "missing");
    link("self", "self");
    link("deep/er/round", "../..");
    link("same", "deep/er/é.txt");
    link("short", "deep/er");
    let paths = ["out", "absolute", "up/private.txt", "chain", "near/near.txt", "same", "short/é.txt"];
    let done = scratch.run(&[&["Main.java", "--files", "given", "--"], &paths[..]].concat());
    let listing = "[deep, deep/er, deep/er/é.txt, in.txt, same, short, short/é.txt]";
    done.assert_prints(&format!("{listing}\n{}deep\ndeep\n", "NoSuchFileException\n".repeat(5)));
}

#[cfg(unix)]
#[test]
fn folders_that_link_to_each_other_have_an_end() {
    let scratch = project(WALK).with("pair/a/x", "").with("pair/b/y", "");
    symlink("../b", scratch.path("pair/a/b")).unwrap();
    symlink("../a", scratch.path("pair/b/a")).unwrap();
    scratch
        .run(&["Main.java", "--files", "pair"])
        .assert_prints("[a, a/b, a/b/y, a/x, b, b/a, b/a/x, b/y]\n");
}

#[cfg(unix)]
#[test]
fn a_pipe_is_not_seen() {
    let scratch = project(WALK).with("odd/plain", "");
    assert!(std::process::Command::new("mkfifo").arg(scratch.path("odd/pipe")).status().unwrap().success());
    scratch.run(&["Main.java", "--files", "odd"]).assert_prints("[plain]\n");
}

#[test]
fn the_program_sees_its_changes_and_the_machine_does_not() {
    let scratch = project_that_changes_all();
    let before = files_under(&scratch, "");
    scratch.run(&["Main.java", "--files", "given"]).assert_prints(
        "cut.txt [Cut]\nin.txt [one, two, three]\nmoved/er/é.txt [deep]\nopened.txt [o]\nresult.txt [final]\n",
    );
    assert_eq!(files_under(&scratch, ""), before);
    assert!(!scratch.path("given/empty").exists());
}

#[test]
fn what_was_written_is_saved_and_nothing_else() {
    let scratch = project_that_changes_all().with("out/gone.txt", "stays").with("out/in.txt", "old");
    let given = files_under(&scratch, "given");
    scratch.run(&["Main.java", "--files", "given", "--save-files", "out"]).assert_says(0, "no data race");
    let saved = files([
        ("cut.txt", "Cut"),
        ("gone.txt", "stays"),
        ("in.txt", "one\ntwo\nthree\n"),
        ("moved/er/é.txt", "deep"),
        ("result.txt", "final"),
    ]);
    assert_eq!((files_under(&scratch, "out"), files_under(&scratch, "given")), (saved, given));
    assert!(scratch.path("out/empty").is_dir() && !scratch.path("out/deep").exists());
}

#[test]
fn files_are_saved_however_the_run_ends() {
    let write = r#"Files.writeString(Path.of("log"), "begun"); new FileWriter("unflushed").write("lost");"#;
    for (end, status) in [("Runtime.getRuntime().halt(3);", 3), ("Thread.currentThread().join();", 67)] {
        let scratch = project(&format!("{write} {end}"));
        scratch.run(&["Main.java", "--save-files", "new/out"]).assert_says(status, "racevm");
        assert_eq!(files_under(&scratch, "new/out"), files([("log", "begun"), ("unflushed", "")]));
    }
}

#[test]
fn nothing_is_saved_outside_the_folder() {
    let scratch = project(
        r#"for (String name : args) {
            new File(name).getAbsoluteFile().getParentFile().mkdirs();
            Files.writeString(Path.of(name), "new");
        }"#,
    );
    let mut expected = files_under(&scratch, "");
    let private = scratch.path("private.txt");
    let paths = ["../private.txt", "../beside/new.txt", private.to_str().unwrap(), "../project/kept.txt"];
    let done = scratch.run(&[&["Main.java", "--save-files", "out", "--"], &paths[..]].concat());
    done.assert_says(0, "not saved: `/beside/new.txt`");
    expected.insert("out/kept.txt".into(), "new".into());
    assert_eq!(files_under(&scratch, ""), expected);
}

#[cfg(unix)]
#[test]
fn saving_writes_through_no_link() {
    let scratch = project(
        r#"new File(args[0]).getAbsoluteFile().getParentFile().mkdirs(); Files.writeString(Path.of(args[0]), "new");"#,
    );
    fs::create_dir(scratch.path("out")).unwrap();
    symlink("../private.txt", scratch.path("out/soft")).unwrap();
    fs::hard_link(scratch.path("private.txt"), scratch.path("out/hard")).unwrap();
    symlink("../given", scratch.path("out/folder")).unwrap();
    let save = |name| scratch.run(&["Main.java", "--save-files", "out", "--", name]);
    save("soft").assert_prints("");
    save("hard").assert_prints("");
    save("folder/in.txt").assert_says(2, "cannot write out/folder");
    assert_eq!(files_under(&scratch, "out"), files([("hard", "new"), ("soft", "new")]));
    assert_eq!([scratch.read("private.txt"), scratch.read("given/in.txt")], ["private", "one\ntwo\n"]);
}

#[test]
fn a_bad_folder_is_reported_before_the_run() {
    let scratch = project(r#"System.out.println("ran");"#);
    for (option, folder, message) in [
        ("--files", "missing", "cannot read missing"),
        ("--files", "private.txt", "cannot read private.txt"),
        ("--save-files", "private.txt", "cannot write private.txt"),
    ] {
        let done = scratch.run(&["Main.java", option, folder]);
        done.assert_says(2, message);
        assert_eq!(done.stdout, "");
    }
}

#[test]
fn each_schedule_of_a_check_starts_afresh() {
    let scratch = project(
        r#"Thread other = new Thread(() -> new File("deep/er/é.txt").delete());
        other.start();
        new File("deep/er/é.txt").exists();
        other.join();
        assert new File("new").createNewFile();
        Files.writeString(Path.of("in.txt"), "!", StandardOpenOption.APPEND);
        assert Files.readString(Path.of("in.txt")).equals("one\ntwo\n!");"#,
    );
    let check =
        |options: &[&str]| scratch.run(&[&["check", "Main.java", "--files", "given"], options].concat());
    check(&["--schedules", "30", "--jobs", "2"]).assert_says(0, "in 30 schedules");
    check(&["--strategy", "exhaustive"]).assert_says(0, "in any schedule");
}

#[test]
fn a_conflict_over_a_given_file_is_found_told_and_replayed() {
    let scratch = project(
        r#"new Thread(() -> { try { new FileOutputStream("in.txt"); } catch (IOException failure) {} }).start();
        String text = Files.readString(Path.of("in.txt"));
        System.out.println(Files.readString(Path.of("deep/er/é.txt")));
        assert !text.isEmpty() : "emptied";"#,
    );
    let found = scratch.run(&["check", "Main.java", "--files", "given", "--strategy", "exhaustive"]);
    found.assert_says(1, "emptied");
    assert_eq!(found.stdout, "deep\n");
    let replay = found.stderr.lines().find_map(|line| line.split_once("again: racevm ")).unwrap().1;
    let replay: Vec<_> = replay.split(' ').collect();
    scratch.run(&replay).assert_says(1, "emptied");
    scratch.run(&[&replay[..], &["--save-files", "out"]].concat()).assert_says(1, "emptied");
    assert_eq!(files_under(&scratch, "out"), files([("in.txt", "")]));
}

#[test]
fn a_missing_file_gets_a_note_even_if_the_program_carries_on() {
    let scratch = project(READ_ARGUMENTS);
    for command in [&["run"][..], &["check", "--schedules", "2"]] {
        let done = scratch.run(&[command, &["Main.java", "--", "./in.txt"]].concat());
        done.assert_says(0, "the program did not find `in.txt`");
        done.assert_says(0, "`--files DIR`");
    }
    scratch
        .run(&["Main.java", "--files", "given", "--", "typo.txt"])
        .assert_says(0, "the folder of `--files`");
    scratch.run(&["Main.java", "--files", "given", "--", "/data/in.txt"]).assert_says(0, "a relative path");
}

#[test]
fn the_programs_own_files_get_no_note() {
    let done = project(
        r#"File out = new File("out/logs");
        if (!out.exists()) out.mkdirs();
        Files.deleteIfExists(Path.of("stale"));
        Files.delete(Files.createFile(Path.of("brief")));
        assert !new File("brief").exists() && !Files.exists(Files.createTempDirectory("own").resolve("x"));"#,
    )
    .run(&["Main.java"]);
    assert!(done.status == Some(0) && !done.stderr.contains("--files"), "{done:?}");
}

#[test]
fn a_file_may_have_128_mebibytes() {
    let scratch = project(
        r#"System.out.println(new File(args[0]).length());
        new RandomAccessFile(args[0], "rw").setLength(Long.parseLong(args[1]));"#,
    );
    let run =
        |name, size: u64| scratch.run(&["Main.java", "--files", "given", "--", name, &size.to_string()]);
    run("new", 128 << 20).assert_prints("0\n");
    run("new", (128 << 20) + 1).assert_says(2, "not supported: a file of more than 128 MiB");

    fs::File::create(scratch.path("given/huge")).unwrap().set_len((128 << 20) + 1).unwrap();
    let done = run("huge", 0);
    done.assert_says(2, "not supported: a file of more than 128 MiB");
    assert_eq!(done.stdout, "134217729\n");
}

#[test]
fn a_folder_may_have_fifty_thousand_entries() {
    let done = project(
        r#"for (int i = 0; i < 50_000; i++) new File("" + (100_000 + i)).mkdir();
        System.out.println(new File(".").list().length);
        new File("more").mkdir();"#,
    )
    .run(&["Main.java", "--detector", "none"]);
    done.assert_says(2, "not supported: a folder with more than 50,000 entries");
    assert_eq!(done.stdout, "50000\n");
}

#[test]
fn only_asking_for_a_files_time_counts_as_reading_the_clock() {
    let scratch = project(
        r#"File file = Files.writeString(Path.of("new"), "text").toFile();
        if (args.length > 0) file.lastModified();"#,
    );
    let reads_clock = |arguments: &[&str]| {
        let done =
            scratch.run(&[&["check", "Main.java", "--strategy", "exhaustive", "--"], arguments].concat());
        done.assert_says(0, "in any schedule");
        done.stderr.contains("reads the clock")
    };
    assert_eq!([reads_clock(&[]), reads_clock(&["ask"])], [false, true]);
}

#[test]
fn each_test_and_each_of_its_schedules_starts_afresh() {
    let scratch = project("").with(
        "DataTest.java",
        r#"import java.nio.file.*;
        class DataTest {
            void useUp() throws Exception {
                org.junit.jupiter.api.Assertions.assertEquals("one\ntwo\n", Files.readString(Path.of("in.txt")));
                Files.delete(Path.of("in.txt"));
            }
            @org.junit.jupiter.api.Test void alone() throws Exception { useUp(); }
            @org.junit.jupiter.api.Test void threaded() throws Exception {
                new Thread(() -> Files.exists(Path.of("in.txt"))).start();
                useUp();
            }
        }"#,
    );
    scratch.run(&["test", "DataTest.java", "--files", "given"]).assert_says(0, "2 passed");
    scratch.run(&["test", "DataTest.java"]).assert_says(1, "the program did not find `in.txt`");
    scratch.run(&["test", "DataTest.java", "--files", "given/deep"]).assert_says(1, " --files given/deep");
}
