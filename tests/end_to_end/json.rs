//! The shape of the JSON report, on which scripts rely.

use std::path::Path;

use serde_json::{Value, json};

use crate::racevm::with_report;

fn report(name: &str, options: &str) -> Value {
    let words: Vec<_> = ["run"].into_iter().chain(options.split_whitespace()).collect();
    with_report(&Path::new("tests/java/reports").join(name), &words).unwrap().1
}

fn pretty(value: &Value) -> String {
    serde_json::to_string_pretty(value).unwrap()
}

#[test]
fn race() {
    insta::assert_snapshot!(pretty(&report("HalfLocked.java", "")));
}

#[test]
fn deadlock() {
    insta::assert_snapshot!(pretty(&report("NestedMonitor.java", "")["deadlocks"]));
}

#[test]
fn exception() {
    insta::assert_snapshot!(pretty(&report("Uncaught.java", "")["exceptions"]));
}

#[test]
fn an_element_has_its_index() {
    let race = &report("TwoObjects.java", "")["races"][0];
    assert_eq!((&race["variable"], &race["index"]), (&json!("int[]"), &json!(3)));
}

#[test]
fn a_library_race_is_placed_at_the_programs_call() {
    let access = &report("SharedMap.java", "")["races"][0]["first"];
    assert_eq!((&access["file"], &access["library_call"]), (&json!("SharedMap.java"), &json!("HashMap.put")));
}

#[test]
fn the_kinds_of_deadlock_are_told_apart() {
    let kinds = ["JoinUnderLock.java", "LostNotify.java", "IdlePool.java"]
        .map(|name| report(name, "")["deadlocks"][0]["kind"].clone());
    assert_eq!(kinds, ["lock-cycle", "endless-wait", "pool-not-shut-down"]);
}

#[test]
fn the_replay_has_every_option_that_affects_the_run() {
    let options = "--seed 7 --main HalfLocked --encoding gbk --on-race stop --max-steps 99999 --max-time 1.5 \
        --heap 1m --spurious-wakeups --carriers 3 --suppress A.b --suppress int[] --detector djit --escape off \
        --granularity object --without clear --without move --gc mark-sweep --gc-every 9 -- one --two";
    assert_eq!(
        report("HalfLocked.java", options)["replay"],
        json!(options.split_whitespace().collect::<Vec<_>>())
    );
}
