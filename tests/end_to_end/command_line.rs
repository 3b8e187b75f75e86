//! Arguments, exit statuses, and what a program can and cannot reach.

use crate::racevm::{Done, Scratch, main_class, racevm};

const RACY: &str = "new Thread(() -> shared = 1).start(); Thread.sleep(1); shared = 2;";

fn run_main(body: &str, options: &[&str]) -> Done {
    Scratch::with_main(body).run(&[&["Main.java"], options].concat())
}

#[test]
fn a_path_alone_means_run() {
    let folder = Scratch::with_main(RACY);
    let (short, long) =
        (folder.run(&["--seed", "3", "Main.java"]), folder.run(&["run", "Main.java", "--seed", "3"]));
    short.assert_says(66, "data race on `Main.shared`");
    assert_eq!(short.stderr, long.stderr);
}

#[test]
fn a_clean_run_does_not_claim_that_the_program_is_correct() {
    let done = run_main("new Thread().start();", &[]);
    done.assert_says(0, "no data race in this one schedule");
    done.assert_says(0, "does not prove");
    run_main("new Thread().run();", &[]).assert_says(0, "started no thread");
}

#[test]
fn the_programs_exit_status_counts_only_if_nothing_was_found() {
    run_main("System.exit(42);", &[]).assert_says(42, "System.exit(42)");
    run_main("System.exit(-1);", &[]).assert_says(255, "System.exit(-1)");
    run_main(&format!("{RACY} System.exit(42);"), &[]).assert_says(66, "1 data race");
}

#[test]
fn a_deadlock_outranks_an_exception_and_an_exception_a_limit() {
    let throws = "new Thread(() -> { throw new Error(); }).start();";
    run_main(&format!("{throws} Thread.currentThread().join();"), &[])
        .assert_says(67, "1 deadlock and 1 uncaught");
    run_main(&format!("{throws} while (true) Thread.sleep(1000);"), &[]).assert_says(1, "--max-time");
}

#[test]
fn each_limit_is_named_when_it_ends_a_run() {
    run_main("while (true) shared++;", &["--max-steps", "5000"]).assert_says(68, "5,000 steps (--max-steps)");
    run_main("Thread.sleep(3000);", &["--max-time", "2.5"]).assert_says(68, "2.5 s of program time");
    run_main("Thread.sleep(2000);", &["--max-time", "2.5"]).assert_prints("");
    run_main("long[] large = new long[1 << 20];", &["--heap", "1m"]).assert_says(1, "OutOfMemoryError");
}

#[test]
fn bad_usage_names_the_option() {
    let mistakes = [
        ["--seed", "x"],
        ["--heap", "big"],
        ["--gc", "g1"],
        ["--gc-every", "0"],
        ["--carriers", "0"],
        ["--max-time", "0"],
        ["--detector", "x"],
    ];
    for mistake in mistakes {
        run_main("", &mistake).assert_says(2, mistake[0]);
    }
    Done::of(&mut racevm()).assert_says(2, "Examples:");
}

#[test]
fn near_misses_get_a_hint() {
    run_main("", &["4"]).assert_says(2, "arguments for the program go after '--'");
    run_main(RACY, &["--suppress", "shared"]).assert_says(66, "the variable's name is Main.shared");
}

#[test]
fn arguments_after_two_dashes_go_to_main() {
    let done =
        run_main("System.out.print(String.join(\"|\", args));", &["--", "--seed", "two words", "", "é"]);
    done.assert_prints("--seed|two words||é");
    done.assert_says(0, "racevm run Main.java --seed 0 -- --seed 'two words' '' 'é'");
}

#[test]
fn standard_input_goes_to_the_program() {
    let sum = "var in = new java.util.Scanner(System.in);
        while (in.hasNextInt()) shared += in.nextInt();
        System.out.print(shared);";
    Done::of(Scratch::with_main(sum).racevm(&["Main.java"]).write_stdin("7\n".repeat(10_000)))
        .assert_prints("70000");
}

#[test]
fn the_seed_decides_the_run() {
    let folder = Scratch::with_main("System.out.print(Math.random() + \" \" + new Object().hashCode());");
    let [one, again, other] = ["1", "1", "2"].map(|seed| folder.run(&["Main.java", "--seed", seed]).stdout);
    assert_eq!(one, again);
    assert_ne!(one, other);
}

#[test]
fn a_folder_is_searched_for_its_main_method() {
    let folder = Scratch::new()
        .with(
            "lab 1/app/Start.java",
            format!("package app;\n{}", main_class("Start", "util.Greeter.greet();")),
        )
        .with(
            "lab 1/util/Greeter.java",
            "package util; public class Greeter { public static void greet() { System.out.print(1); } }",
        )
        .with("lab 1/util/Broken.java", "class Broken {");
    folder.run(&["lab 1"]).assert_prints("1");
    folder.run(&["lab 1/app/Start.java"]).assert_prints("1");
}

#[test]
fn several_main_methods_need_a_choice() {
    let folder = Scratch::new()
        .with("One.java", main_class("One", "System.out.print(1);"))
        .with("Two.java", main_class("Two", "System.out.print(2);"));
    folder.run(&["."]).assert_says(2, "--main");
    let chosen = folder.run(&[".", "--main", "Two"]);
    chosen.assert_prints("2");
    chosen.assert_says(0, "--main Two");
}

#[test]
fn a_missing_file_is_named() {
    Scratch::new().run(&["Nowhere.java"]).assert_says(2, "Nowhere.java");
}

#[test]
fn a_race_across_two_files_quotes_both() {
    let folder = Scratch::with_main("new Thread(Other::set).start(); Thread.sleep(1); shared = 2;")
        .with("Other.java", "class Other { static void set() { Main.shared = 1; } }");
    let done = folder.run(&["Main.java"]);
    done.assert_says(66, "Main.shared = 1;");
    done.assert_says(66, "shared = 2;");
}

#[test]
fn a_flood_of_races_is_folded() {
    let done = run_main(&"new Thread(() -> shared++).start();\n".repeat(300), &[]);
    done.assert_says(66, "further races are only counted");
    assert!(done.stderr.lines().count() < 300, "{}", done.stderr);
}

#[test]
fn carets_stay_under_their_column_after_tabs_and_wide_characters() {
    let done = run_main("\tString 名前 = \"表\";\tint n = missing;", &[]);
    let lines: Vec<_> = done.stderr.lines().skip_while(|line| !line.contains("int n")).collect();
    let width_before = |line: &str, part| textwrap::core::display_width(&line[..line.find(part).unwrap()]);
    assert_eq!(width_before(lines[0], "missing"), width_before(lines[1], "^^^^^^^"), "{}", done.stderr);
}

#[test]
fn a_very_long_line_is_trimmed() {
    let done = run_main(&format!("{0} int n = missing; {0}", "shared++; ".repeat(20_000)), &[]);
    done.assert_says(2, "int n = missing;");
    assert!(done.stderr.len() < 1000, "{}", done.stderr);
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let racy = "new Thread(() -> shared = 1, \"a\\u001b[2J\\u009b\\r\\7b\").start(); Thread.sleep(1);
        shared = 2; // \u{1b}[31m \u{9b} \u{7} \u{202e}";
    // With colour forced, nothing is stripped on the way out.
    let done = Done::of(
        Scratch::with_main(racy)
            .racevm(&["Main.java", "--", "\u{1b}[2J"])
            .env_remove("NO_COLOR")
            .env("CLICOLOR_FORCE", "1"),
    );
    done.assert_says(66, "a\\u001b[2J\\u009b\\u000d\\u0007b");
    for harmful in ["\u{1b}[2J", "\u{1b}[31m ", "\u{9b}", "\u{7}", "\r", "\u{202e}"] {
        assert!(!done.stderr.contains(harmful), "{harmful:?} in {:?}", done.stderr);
    }
    assert!(done.stderr.contains("\u{1b}[1m"), "no colour in {:?}", done.stderr);
}

#[test]
fn a_thread_name_is_harmless_in_a_stack_trace_too() {
    let done = run_main("Thread.currentThread().setName(\"a\\033[2J\"); throw new Error();", &[]);
    done.assert_says(1, "Exception in thread \"a?[2J\"");
    assert!(!done.stderr.contains('\u{1b}'), "{:?}", done.stderr);
}

#[test]
fn a_thread_name_is_harmless_in_json_and_in_a_race_exception() {
    let racy = "new Thread(() -> shared = 1, \"\\033[2J\\u009b\").start(); Thread.sleep(1); shared = 2;";
    let done = run_main(racy, &["--on-race", "throw", "--json", "-"]);
    done.assert_says(66, "a write by ?[2J?");
    assert!(!(done.stderr + &done.stdout).contains(['\u{1b}', '\u{9b}']));
    let report: serde_json::Value = serde_json::from_str(&done.stdout).unwrap();
    assert_eq!(report["races"][0]["first"]["thread"], "\u{1b}[2J\u{9b}");
}

#[test]
fn a_pipe_gets_no_colour() {
    assert!(!run_main(RACY, &[]).stderr.contains('\u{1b}'));
}

#[test]
fn programs_reach_no_network_or_processes() {
    for attempt in ["new java.net.Socket();", "new ProcessBuilder();", "Runtime.getRuntime().exec(\"\");"] {
        Scratch::with_main(attempt).run(&["Main.java"]).assert_says(2, "not supported");
    }
}

#[test]
fn programs_do_not_see_the_environment() {
    for call in [
        "System.getenv(\"MARKER\")",
        "System.getProperty(\"user.name\")",
        "System.getProperty(\"user.home\")",
    ] {
        let folder = Scratch::with_main(&format!("System.out.print({call});"));
        let done = Done::of(
            folder.racevm(&["Main.java"]).envs(["MARKER", "USER", "HOME"].map(|name| (name, "leaked"))),
        );
        assert!(done.status == Some(0) || done.stderr.contains("not supported"), "{done:?}");
        assert!(!done.stdout.contains("leaked"), "{call}");
    }
}

#[test]
fn short_help_has_examples_and_five_options() {
    let [short, long] = ["-h", "--help"].map(|flag| Done::of(racevm().arg(flag)).stdout);
    assert!(short.find("Examples:").unwrap() < short.find("Usage:").unwrap());
    assert_eq!(short.lines().filter(|line| line.trim_start().starts_with("--")).count(), 5, "{short}");
    assert!(long.contains("--gc-every") && long.contains("Exit status"), "{long}");
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(Done::of(racevm().args(["completions", shell])).stdout.contains("on-race"), "{shell}");
    }
}

#[test]
fn disasm_lists_the_library_only_when_asked() {
    let folder = Scratch::with_main("new Thread().start();");
    let [own, all] = [&[][..], &["--with-library"]]
        .map(|more| folder.run(&[&["disasm", "Main.java"], more].concat()).stdout);
    assert!(own.contains("Main.main") && own.contains("new Thread().start();"), "{own}");
    assert!(all.len() > 2 * own.len());
}
