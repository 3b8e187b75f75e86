//! Advice fits the idiom, and works when it is followed.
//!
//! Each program in `tests/java/advice` states parts of its report in lines `// says: text` and
//! `// avoids: text`. If it gets a fix, a twin whose name ends in `Mended` follows that.

use crate::case::{Case, check_all};
use crate::racevm::{root, with_report};

fn cases(mended: bool) -> Vec<Case> {
    let all = Case::under("tests/java/advice").into_iter();
    all.filter(|case| case.name().ends_with("Mended") == mended).collect()
}

#[test]
fn advice_fits_the_idiom() {
    check_all(&cases(false), |case| {
        let (done, _) = with_report(&case.path, &case.expectations()[0].words)?;
        let text = done.stderr.split_whitespace().collect::<Vec<_>>().join(" ");
        for (prefix, is_wanted) in [("// says: ", true), ("// avoids: ", false)] {
            let mut parts = case.source.lines().filter_map(|line| line.strip_prefix(prefix));
            if let Some(part) = parts.find(|part| text.contains(part) != is_wanted) {
                return Err(format!("not so: {prefix}{part}\n{}", done.stderr));
            }
        }
        let twin = root().join(case.path.with_file_name(format!("{}Mended.java", case.name())));
        if text.contains("= fix:") && !twin.exists() { Err("no twin follows the fix".into()) } else { Ok(()) }
    });
}

#[test]
fn following_it_leaves_no_finding_and_no_warning() {
    check_all(&cases(true), |case| {
        let (done, report) = with_report(&case.path, &case.expectations()[0].words)?;
        let has_warnings = report["warnings"].as_array().is_some_and(|warnings| !warnings.is_empty());
        if report["outcome"] != "clean" || has_warnings { Err(done.stderr) } else { Ok(()) }
    });
}
