//! The measured tables of `docs/experiments.md`, and the conclusions that the page draws from them.
//!
//! The figures move with every change to the class library, so the tests that always run check the conclusions.
//! The ignored one is slow. It compares each figure, and with `RACEVM_UPDATE_DOCS=1` it rewrites the tables.

use std::path::Path;

use serde_json::Value;

use crate::racevm::{root, with_report};

const WAREHOUSE: &str = "programs/lab/Warehouse.java";
const LARD: &str = "--heap 256k --with lard";
const LARD_UNMOVED: &str = "--heap 256k --with lard --gc mark-sweep";
const DETECTORS: &str = "--with detectors";

const KERNELS: [&str; 9] = ["Sor", "Sparse", "Crypt", "Lu", "MolDyn", "RayTracer", "Locks", "Trees", "Words"];
const KERNEL_OPTIONS: &str = "--stats --with djit --with multirace --with filters -- 3";

const UNFILTERED: &str = "fasttrack,escape=off";
const CLOCKS: &str = "vector_clocks_allocated";
const OPERATIONS: &str = "vector_clock_operations";

/// What `racevm compare` said of one program.
struct Comparison {
    text: String,
    rows: Vec<Value>,
}

impl Comparison {
    fn of(program: &str, options: &str) -> Comparison {
        let words: Vec<_> = ["compare"].into_iter().chain(options.split(' ')).collect();
        let (done, report) = with_report(Path::new(program), &words).unwrap();
        Comparison { text: done.stderr, rows: report["comparison"]["rows"].as_array().unwrap().clone() }
    }

    fn row(&self, with: &str) -> &Value {
        self.rows.iter().find(|row| row["with"] == with).expect(with)
    }

    /// Whether a row has false races, and whether it has missed ones.
    fn mistakes(&self, with: &str) -> (bool, bool) {
        (self.row(with)["false"]["accesses"] != 0, self.row(with)["missed"]["accesses"] != 0)
    }

    fn count(&self, with: &str, counter: &str) -> u64 {
        self.row(with)["stats"][counter].as_u64().expect(counter)
    }

    /// The table of the text, without the explanations under it.
    fn table(&self) -> &str {
        self.text.split("\n\n").find(|part| part.contains("\n--with ")).expect("a table")
    }
}

#[test]
fn each_of_lards_events_is_needed() {
    for (options, moves) in [(LARD, true), (LARD_UNMOVED, false)] {
        let comparison = Comparison::of(WAREHOUSE, options);
        assert_ne!(comparison.row(UNFILTERED)["reported"]["accesses"], 0);
        for (event, mistakes) in [
            ("tracked-access", (true, false)),
            ("tracked-sync", (false, true)),
            ("clear", (true, false)),
            ("move", (false, moves)),
            ("thread-id", (true, true)),
            ("all", (true, true)),
        ] {
            assert_eq!(
                comparison.mistakes(&format!("{UNFILTERED},without={event}")),
                mistakes,
                "{event} {options}"
            );
        }
    }
}

#[test]
fn only_the_lockset_detectors_raise_false_alarms() {
    let comparison = Comparison::of(WAREHOUSE, DETECTORS);
    for detector in ["fasttrack", "basic-vc", "djit", "goldilocks", "multirace"] {
        assert_ne!(comparison.row(detector)["reported"]["accesses"], 0, "{detector}");
        assert_eq!(comparison.mistakes(detector), (false, false), "{detector}");
    }
    for detector in ["eraser", "nishiyama", "choi"] {
        assert!(comparison.mistakes(detector).0, "{detector}");
    }
}

#[test]
#[ignore = "runs nine benchmarks under seven detectors"]
fn the_page_has_todays_figures() {
    let kernels = KERNELS.map(|name| Comparison::of(&format!("programs/bench/{name}.java"), KERNEL_OPTIONS));
    check_conclusions(&kernels);
    let tables = [
        ("lard", sessions(&[LARD, LARD_UNMOVED])),
        ("detectors", sessions(&[DETECTORS])),
        ("rules", rules(&kernels)),
        ("clocks", clocks(&kernels)),
        ("filters", filters(&kernels)),
    ];
    let path = root().join("docs/experiments.md");
    let page = std::fs::read_to_string(&path).unwrap();
    let measured = tables.iter().fold(page.clone(), |page, (name, table)| with_table(&page, name, table));
    if std::env::var_os("RACEVM_UPDATE_DOCS").is_some() {
        return std::fs::write(path, measured).unwrap();
    }
    let changed: Vec<_> = measured.lines().filter(|line| !page.lines().any(|it| it == *line)).collect();
    assert!(page == measured, "these rows have changed:\n{}", changed.join("\n"));
}

fn check_conclusions(kernels: &[Comparison]) {
    let sum = |with, counter| total(kernels, with, counter);
    let slow_rules = sum(UNFILTERED, "read_share") + sum(UNFILTERED, "write_shared");
    assert!(slow_rules * 100 < sum(UNFILTERED, "accesses"));
    for counter in [CLOCKS, OPERATIONS] {
        assert!(sum(UNFILTERED, counter) * 10 < sum("djit", counter), "{counter}");
    }
    for (name, kernel) in KERNELS.iter().zip(kernels) {
        let checked = |filter| kernel.count(&format!("fasttrack,escape={filter}"), "accesses_escaped");
        assert!(checked("nishiyama") <= checked("trade"), "{name}");
        assert_eq!(checked("nishiyama") * 2 < checked("trade"), ["Sor", "Sparse"].contains(name), "{name}");
    }
}

/// Replaces what stands between a table's comment and the next empty line.
fn with_table(page: &str, name: &str, table: &str) -> String {
    let comment = format!("<!-- measured: {name} -->\n");
    let (before, rest) = page.split_once(&comment).expect(&comment);
    let (_, after) = rest.split_once("\n\n").expect("text after the table");
    format!("{before}{comment}{table}\n{after}")
}

fn sessions(commands: &[&str]) -> String {
    let session = |options: &&str| {
        format!("$ racevm compare {WAREHOUSE} {options}\n{}\n", Comparison::of(WAREHOUSE, options).table())
    };
    format!("```text\n{}```\n", commands.iter().map(session).collect::<String>())
}

fn rules(kernels: &[Comparison]) -> String {
    let reads = [("same epoch", 63.4), ("shared", 20.8), ("exclusive", 15.7), ("share", 0.1)];
    let writes = [("same epoch", 71.0), ("exclusive", 28.9), ("shared", 0.1)];
    let mut table = heading(&["Rule", "Paper", "Here", "Accesses"]);
    for (access, rules) in [("Read", &reads[..]), ("Write", &writes)] {
        let fired =
            |rule| total(kernels, UNFILTERED, &format!("{access} {rule}").to_lowercase().replace(' ', "_"));
        let all = rules.iter().map(|&(rule, _)| fired(rule)).sum();
        for &(rule, in_paper) in rules {
            let cells = [format!("{in_paper:.1}%"), percent(fired(rule), all), thousands(fired(rule))];
            table += &line(&format!("{access} {rule}"), cells);
        }
    }
    table
}

fn clocks(kernels: &[Comparison]) -> String {
    let columns = [
        ("djit", CLOCKS),
        (UNFILTERED, CLOCKS),
        ("djit", OPERATIONS),
        ("multirace", OPERATIONS),
        (UNFILTERED, OPERATIONS),
    ];
    let mut table =
        heading(&["Program", "Allocated: DJIT+", "FastTrack", "Operations: DJIT+", "MultiRace", "FastTrack"]);
    for (name, kernel) in KERNELS.iter().zip(kernels) {
        table += &line(name, columns.map(|(with, counter)| thousands(kernel.count(with, counter))));
    }
    let ratio =
        |(with, counter)| total(kernels, with, counter) as f64 / total(kernels, UNFILTERED, counter) as f64;
    table + &line("All, against FastTrack", columns.map(|column| format!("{:.0}×", ratio(column))))
}

fn filters(kernels: &[Comparison]) -> String {
    let columns = [
        ("`trade`", "fasttrack,escape=trade", "accesses_escaped"),
        ("`nishiyama`", "fasttrack,escape=nishiyama", "accesses_escaped"),
        ("`exact`: checked", "fasttrack", "accesses_escaped"),
        ("only recorded", "fasttrack", "accesses_owned"),
        ("fresh", "fasttrack", "accesses_fresh"),
        ("removed by the compiler", "fasttrack", "accesses_removed"),
    ];
    let mut table = heading(&[&["Program"], &columns.map(|column| column.0)[..]].concat());
    for (name, kernel) in KERNELS.iter().zip(kernels) {
        let share = |(_, with, counter)| percent(kernel.count(with, counter), kernel.count(with, "accesses"));
        table += &line(name, columns.map(share));
    }
    table
}

fn total(kernels: &[Comparison], with: &str, counter: &str) -> u64 {
    kernels.iter().map(|kernel| kernel.count(with, counter)).sum()
}

fn heading(titles: &[&str]) -> String {
    format!("| {} |\n| --- |{}\n", titles.join(" | "), " ---: |".repeat(titles.len() - 1))
}

fn line<const N: usize>(name: &str, cells: [String; N]) -> String {
    format!("| {name} | {} |\n", cells.join(" | "))
}

fn percent(part: u64, whole: u64) -> String {
    format!("{:.1}%", 100.0 * part as f64 / whole as f64)
}

fn thousands(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", thousands(number / 1000), number % 1000)
    }
}
