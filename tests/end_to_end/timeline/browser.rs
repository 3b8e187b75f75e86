//! The page in headless Chromium. Without `chromium` on the `PATH` these tests do nothing.

use serde_json::{Value, json};

use super::{LONG_RELAY, Page, between};
use crate::racevm::{Done, PATIENCE, Scratch};

/// Opens the page from a file, runs `scenario` in it with the help of `user.js`, and compares the result.
#[track_caller]
fn expect(page: &Page, scenario: &str, wanted: Value) {
    if std::process::Command::new("chromium").arg("--version").output().is_err() {
        assert!(std::env::var_os("RACEVM_REQUIRE_CHROMIUM").is_none(), "there is no chromium on the PATH");
        return eprintln!("skipped: there is no chromium on the PATH");
    }
    let user = format!("<script>{}</script></head>", include_str!("user.js"));
    let html =
        format!("{}<script>answer(() => {{ {scenario} }})</script>", page.html.replacen("</head>", &user, 1));
    let folder = Scratch::new().with("page.html", html);

    let mut chromium = assert_cmd::Command::new("chromium");
    chromium.args(["--headless", "--disable-gpu", "--disable-background-networking", "--no-first-run"]);
    chromium.args(["--window-size=1366,900", "--dump-dom"]).timeout(PATIENCE);
    // Chromium's sandbox refuses to start as root.
    chromium.args(is_root(&folder).then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", folder.path("profile").display()));
    let done = Done::of(chromium.arg(format!("file://{}", folder.path("page.html").display())));
    assert_eq!(done.status, Some(0), "{}", done.stderr);
    let answer: Value =
        serde_json::from_str(between(&done.stdout, "<html lang=\"en\">ANSWER", "END</html>")).unwrap();
    assert_eq!(answer, json!({ "result": wanted, "errors": [] }));
}

#[cfg(unix)]
fn is_root(folder: &Scratch) -> bool {
    std::os::unix::fs::MetadataExt::uid(&folder.path("").metadata().unwrap()) == 0
}

#[cfg(not(unix))]
fn is_root(_: &Scratch) -> bool {
    false
}

fn small_race() -> Page {
    let body = "shared = 1; new Thread(() -> shared = 2, \"other\").start();\nThread.sleep(1); shared = 3;";
    Page::of_main(body, &["run"])
}

#[test]
fn it_opens_on_the_race_and_shades_what_happens_before() {
    let scenario = r##"return [
        text("h1"), texts(".step.marked"), texts(".tag"), inSight(".remark", "#lines"),
        ["shared = 1", "starts other", "begins", "shared = 2"].map((words) => isShaded(row(words))),
        ["[FT WRITE EXCLUSIVE]", "main 2other 0", "1@other", "a race"].filter((it) => !text("#details").includes(it)),
    ]"##;
    let wanted = json!([
        "Data race on Main.shared",
        ["writes shared = 2", "writes shared = 3"],
        ["1", "2", "no path"],
        2,
        [true, true, false, false],
        [],
    ]);
    expect(&small_race(), scenario, wanted);
}

#[test]
fn keys_and_clicks_move_the_selection() {
    let scenario = r##"
        const after = (key) => (press(key), text("#details h2"));
        const visited = ["Home", "ArrowUp", "ArrowDown", "ArrowRight", "ArrowDown", "f", "End", "ArrowUp"].map(after);
        click(row("shared = 2"));
        return [visited.slice(0, 4), visited.slice(5), text(".line.selected .number"), texts(".step.before")];"##;
    let wanted = json!([
        ["main begins", "main begins", "main writes shared = 1", "other begins"],
        ["main writes shared = 3", "main ends", "main writes shared = 3"],
        "4",
        ["begins", "writes shared = 1", "starts other", "begins"],
    ]);
    expect(&small_race(), scenario, wanted);
}

#[test]
fn shading_and_arrows_lead_through_what_was_left_out() {
    let scenario = r##"
        const opening = [inSight(".step.marked .label", "#timeline"), text("#extent").includes("Left out")];
        while (row("Click to unfold")) click(row("Click to unfold"));
        click(row("reads message"));
        const shaded = ["writes message", "writes int[2500]"].map((words) => isShaded(row(words)));
        return [opening, shaded, all("#chart .arrow.indirect").length > 0];"##;
    expect(&Page::of(LONG_RELAY, &["run"]), scenario, json!([[2, true], [true, false], true]));
}

#[test]
fn repetition_is_folded_until_it_is_asked_for() {
    let scenario = r##"
        const writes = () => all(".step.write").length;
        const folded = writes();
        click(row("repeated events of main"));
        return [folded < 10, writes()];"##;
    expect(&Page::of_main("for (int i = 0; i < 50; i++) shared++;", &["run"]), scenario, json!([true, 50]));
}

#[test]
fn a_deadlock_is_drawn_as_its_cycle() {
    let scenario = r##"return [
        texts("#cycle .thread").sort(), texts("#cycle .resource").sort(),
        ["#cycle path", "#chart .wanted", "#chart .hold"].map((selector) => all(selector).length),
    ]"##;
    let wanted = json!([["alice", "bob"], ["Transfers.Account#1", "Transfers.Account#2"], [4, 2, 2]]);
    expect(&Page::of("programs/Transfers.java", &["run"]), scenario, wanted);
}

#[test]
fn fifty_threads_fit_on_the_screen() {
    let scenario = r##"
        return [inSight("#heads .involved", "#timeline"), inSight(".step.marked .label", "#timeline"),
            all(".lifeline").filter((line) => line.getBoundingClientRect().right < innerWidth * 0.6).length];"##;
    expect(&Page::of("tests/java/timeline/FiftyThreads.java", &["run"]), scenario, json!([2, 2, 51]));
}

#[test]
fn text_from_the_program_stays_text() {
    let scenario = r##"
        let seen = "";
        for (const element of all(".row")) {
            click(element);
            seen += all("#hacked").length > 0 ? "INJECTED" : text("#details h2") + text("#lines");
        }
        const wanted = ["<img id=hacked src=x> ends", "</svg><u id=hacked>&amp; \\u202e", "<script>document.title"];
        return [document.title, seen.includes("INJECTED"), wanted.filter((part) => !seen.includes(part))];"##;
    let page = Page::of("tests/java/timeline/HostileText.java", &["run"]);
    expect(&page, scenario, json!(["HostileText.java - racevm", false, []]));
}

#[test]
fn a_warning_opens_with_its_steps_numbered() {
    let page = Page::of("programs/LastTicket.java", &["check", "--strategy", "exhaustive"]);
    let wanted = json!([
        "Warning: check-then-act on LastTicket.tickets [atomicity]",
        ["reads tickets = 1", "writes tickets = 0", "writes tickets = -1"],
        ["1", "2", "3"],
    ]);
    expect(&page, r#"return [text("h1"), texts(".step.marked"), texts(".tag")]"#, wanted);
}
