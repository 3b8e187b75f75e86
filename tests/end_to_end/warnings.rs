//! How warnings reach the user: the verdict, the exit status, JSON, tests and the timeline.

mod fixes;

use serde_json::{Value, json};

use crate::racevm::{Done, Scratch, with_report};

const LOST_UPDATE: &str = "public class Main {
    static volatile int n;
    public static void main(String[] args) throws Exception {
        Runnable work = () -> {
            int seen = n;
            n = seen + 1;
        };
        Thread alice = new Thread(work, \"alice\"), bob = new Thread(work, \"bob\");
        alice.start(); bob.start(); alice.join(); bob.join();
    }
}";

const RUN_NOT_START: &str = "new Thread(() -> shared++).run();";

fn report(folder: &Scratch, command: &str) -> (Done, Value) {
    with_report(&folder.path("Main.java"), &command.split_whitespace().collect::<Vec<_>>()).unwrap()
}

#[test]
fn a_proof_with_a_warning_is_no_all_clear() {
    let (done, report) =
        report(&Scratch::new().with("Main.java", LOST_UPDATE), "check --strategy exhaustive");
    done.assert_says(
        0,
        "racevm: 1 warning (atomicity: Main.n); no race, deadlock or exception in any schedule",
    );
    assert_eq!((&report["outcome"], &report["exhausted"]), (&json!("clean"), &json!(true)));

    let warning = &report["warnings"][0];
    assert_eq!(
        [&warning["kind"], &warning["variable"], &warning["file"]],
        ["atomicity", "Main.n", "Main.java"]
    );
    let steps = [0, 1, 2].map(|index| &warning["steps"][index]);
    assert_eq!(steps.map(|step| &step["line"]), [5, 6, 6]);
    assert_eq!(steps.map(|step| step["thread"] == warning["thread"]), [true, false, true]);
    assert_eq!(warning["replay"][0], "--schedule");
}

#[test]
fn denying_changes_only_the_statuses_that_would_pass() {
    let cases = [
        ("", "clean", 0),
        (RUN_NOT_START, "warning", 69),
        ("new Thread().run(); Thread.sleep(1_000_000);", "warning", 69),
        ("new Thread().run(); System.exit(3);", "clean", 3),
        ("new Thread().run(); assert false;", "exception", 1),
    ];
    for (body, outcome, status) in cases {
        let (done, report) = report(&Scratch::with_main(body), "run --deny-warnings");
        assert_eq!((report["outcome"].as_str(), done.status), (Some(outcome), Some(status)), "{body}");
    }
}

#[test]
fn suppressing_a_variable_drops_its_warning() {
    let folder = Scratch::new().with("Main.java", LOST_UPDATE);
    let (done, report) = report(&folder, "check --strategy exhaustive --deny-warnings --suppress Main.n");
    assert_eq!((done.status, &report["warnings"]), (Some(0), &json!([])));
}

#[test]
fn every_command_has_the_list() {
    let folder = Scratch::with_main(RUN_NOT_START);
    for command in ["run", "check --schedules 2", "compare --with eraser"] {
        assert_eq!(report(&folder, command).1["warnings"][0]["kind"], "never-started", "{command}");
    }
    folder.run(&["Main.java", "--trace", "trace"]);
    assert_eq!(with_report(&folder.path("trace"), &["analyze"]).unwrap().1["warnings"], json!([]));
}

/// The texts of the steps that the page marks for its first finding.
fn marked(folder: &Scratch, command: &[&str]) -> Vec<String> {
    folder.run(&[command, &["Main.java", "--html", "page.html"]].concat());
    let page = folder.read("page.html");
    let start = page.find("{\"ending\"").expect("the page's data");
    let data: Value = serde_json::Deserializer::from_str(&page[start..]).into_iter().next().unwrap().unwrap();
    let text = |number: &Value| {
        let step = data["steps"].as_array()?.iter().find(|step| step["number"] == *number)?;
        step["text"].as_str().map(String::from)
    };
    data["findings"][0]["steps"].as_array().unwrap().iter().map(|it| text(it).unwrap_or_default()).collect()
}

#[test]
fn the_timeline_marks_the_steps_of_a_warning() {
    let check = ["check", "--strategy", "exhaustive"];
    let folder = Scratch::new().with("Main.java", LOST_UPDATE);
    assert_eq!(marked(&folder, &check), ["reads n = 0", "writes n = 1", "writes n = 1"]);

    let folder = Scratch::with_main(
        "var map = new java.util.concurrent.ConcurrentHashMap<String, Integer>();
        Runnable work = () -> { if (!map.containsKey(\"a\")) map.put(\"a\", 1); };
        new Thread(work).start(); new Thread(work).start();",
    );
    let calls = ["containsKey", "put", "put"].map(|method| format!("ConcurrentHashMap.{method}"));
    assert_eq!(marked(&folder, &check), calls);

    assert_eq!(marked(&Scratch::with_main(RUN_NOT_START), &["run"]), ["Thread.run"]);
    let folder = Scratch::with_main("new java.util.concurrent.FutureTask<>(() -> 1 / shared).run();");
    assert_eq!(marked(&folder, &["run"]), ["throws ArithmeticException"]);
}

#[test]
fn a_test_with_a_warning_is_not_ok() {
    let source = "import org.junit.jupiter.api.Test;
        class MainTest {
            @Test void forgets() { new Thread().run(); }
            @Test void passes() { }
        }";
    let folder = Scratch::new().with("MainTest.java", source);
    let test = |more: &[&str]| {
        let done = folder
            .run(&[&["test", ".", "--json", "report.json", "--junit-xml", "report.xml"], more].concat());
        (done, serde_json::from_str::<Value>(&folder.read("report.json")).unwrap(), folder.read("report.xml"))
    };

    let (done, report, xml) = test(&["--html", "page.html"]);
    done.assert_says(
        0,
        "test MainTest#forgets ... WARNED: 1 warning (never-started: Thread-0); tried its only schedule",
    );
    done.assert_says(0, "racevm: 1 passed, 0 failed, 1 passed with a warning");
    assert_eq!([&report["outcome"], &report["warnings"][0]["test"]], ["clean", "MainTest#forgets"]);
    assert!(xml.contains("failures=\"0\"") && xml.contains("[never-started]"), "{xml}");
    assert!(folder.read("page.html").contains("[never-started]"));

    let (done, report, xml) = test(&["--deny-warnings"]);
    done.assert_says(69, "racevm: 1 passed, 1 failed");
    assert_eq!([&report["outcome"], &report["tests"][0]["outcome"]], ["warning", "warning"]);
    assert!(xml.contains("failures=\"1\"") && xml.contains("type=\"warning\""), "{xml}");
}
