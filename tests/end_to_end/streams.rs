//! A running process's streams: their order, prompts, closed pipes and Ctrl-C.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use crate::racevm::{BINARY, Done, Scratch};

const RACE: &str = "new Thread(() -> shared = 1).start(); Thread.sleep(1); shared = 2;";

/// Keeps an endless program going for longer than any test waits, but not for ever.
const STEP_LIMIT: [&str; 4] = ["--max-time", "1e9", "--max-steps", "20000000000"];

/// Starts `Main.java`, and waits until it has printed `prompt`.
fn start(folder: &Scratch, prompt: &str) -> Child {
    let mut command = Command::new(BINARY);
    command.arg(folder.path("Main.java")).args(STEP_LIMIT).arg("--json").arg(folder.path("report.json"));
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut printed = vec![0; prompt.len()];
    child.stdout.as_mut().unwrap().read_exact(&mut printed).unwrap();
    assert_eq!(printed, prompt.as_bytes());
    child
}

fn finish(child: Child) -> Done {
    child.wait_with_output().unwrap().into()
}

/// Sends the signal twice, as `timeout` does.
fn press_ctrl_c(mut child: Child) -> Done {
    let _open_until_the_end = child.stdin.take();
    assert!(
        Command::new("sh")
            .arg("-c")
            .arg(format!("kill -INT {0}; kill -INT {0}", child.id()))
            .status()
            .unwrap()
            .success()
    );
    finish(child)
}

#[test]
fn output_errors_and_reports_keep_their_order() {
    let folder = Scratch::with_main(&format!(
        "System.out.println(1); System.err.println(2); System.out.print(3);\n{RACE}\nSystem.out.println(4);"
    ));
    let (reader, writer) = std::io::pipe().unwrap();
    let status = Command::new(BINARY)
        .arg(folder.path("Main.java"))
        .stdout(writer.try_clone().unwrap())
        .stderr(writer)
        .status();
    assert_eq!(status.unwrap().code(), Some(66));
    let lines = BufReader::new(reader).lines().map(Result::unwrap);
    let starts: Vec<_> = lines
        .filter(|line| !line.contains(" |") && !line.starts_with(' '))
        .filter_map(|line| line.chars().next())
        .collect();
    assert_eq!(starts, ['1', '2', '3', 'e', '4', 'r']);
}

#[test]
fn a_prompt_appears_before_the_program_waits_for_input() {
    let folder =
        Scratch::with_main("System.out.print(\"name? \"); System.out.print((char) System.in.read());");
    let mut child = start(&folder, "name? ");
    child.stdin.as_mut().unwrap().write_all(b"x").unwrap();
    finish(child).assert_prints("x");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Scratch::with_main("while (true) System.out.println(shared++);");
    let mut child = start(&folder, "0\n1\n");
    drop(child.stdout.take());
    let done = finish(child);
    assert_eq!((done.status, done.stderr.as_str()), (Some(68), ""));
    assert!(folder.read("report.json").contains("output-closed"));
}

#[test]
fn a_trace_that_nobody_reads_ends_the_run_too() {
    let folder = Scratch::with_main("while (true) shared++;");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(BINARY);
    command.arg(folder.path("Main.java")).args(["--trace", "-", "--max-steps", "50000000"]).stdout(writer);
    let done = Done::from(command.output().unwrap());
    assert_eq!((done.status, done.stderr.as_str()), (Some(68), ""));
}

#[test]
fn ctrl_c_still_prints_the_summary() {
    let folder =
        Scratch::with_main(&format!("{RACE} System.out.print(\"go\"); for (long i = 0; ; i++) shared++;"));
    let done = press_ctrl_c(start(&folder, "go"));
    done.assert_says(66, "found 1 data race");
    done.assert_says(66, "interrupted");
}

#[test]
fn ctrl_c_during_a_wait_for_input_is_no_exception() {
    let folder = Scratch::with_main("System.out.print(\"go\"); new java.util.Scanner(System.in).nextInt();");
    let done = press_ctrl_c(start(&folder, "go"));
    done.assert_says(68, "interrupted");
    assert!(!done.stderr.contains("NoSuchElement"), "{}", done.stderr);
}
