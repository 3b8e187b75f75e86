//! What version 0.1.0 wrote keeps its meaning: a `racevm-trace 1` file, and reports of JSON `format` 1.
//!
//! The files in `released/` were written by that version and are never made again.

use serde_json::Value;

use crate::racevm::{root, with_report};

const FOLDER: &str = "tests/end_to_end/released";

/// Keys whose values may change, since they hold prose, counts of work, or a schedule.
const FREE: [&str; 5] = ["why", "fix", "stats", "schedules", "replay"];

/// Runs a command on a stored file, and holds its report to the stored one.
fn assert_as_released(command: &str, file: &str) {
    let folder = root().join(FOLDER);
    let released = std::fs::read(folder.join(format!("{command}.json"))).unwrap();
    let (_, report) = with_report(&folder.join(file), &[command]).unwrap();
    assert_contains(&report, &serde_json::from_slice(&released).unwrap(), command);
}

/// A report may gain keys, but must keep those that it had.
fn assert_contains(report: &Value, released: &Value, path: &str) {
    match (report, released) {
        (Value::Object(report), Value::Object(released)) => {
            for (key, old) in released {
                let path = format!("{path}.{key}");
                let new = report.get(key).unwrap_or_else(|| panic!("{path} is gone"));
                if FREE.contains(&key.as_str()) {
                    assert_eq!(
                        std::mem::discriminant(new),
                        std::mem::discriminant(old),
                        "the type of {path}"
                    );
                } else {
                    assert_contains(new, old, &path);
                }
            }
        }
        (Value::Array(report), Value::Array(released)) => {
            assert_eq!(report.len(), released.len(), "the length of {path}");
            for (index, (new, old)) in report.iter().zip(released).enumerate() {
                assert_contains(new, old, &format!("{path}[{index}]"));
            }
        }
        _ => assert_eq!(report, released, "{path}"),
    }
}

#[test]
fn a_stored_trace_gives_the_stored_races() {
    assert_as_released("analyze", "run.trace");
}

#[test]
fn the_report_of_a_run_keeps_every_key_and_finding() {
    assert_as_released("run", "Everything.java");
}

#[test]
fn the_report_of_a_check_keeps_every_key() {
    assert_as_released("check", "OneFailure.java");
}
