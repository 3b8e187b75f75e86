//! Runs `programs/bench` on one core beside `java -Xint` and `java`, and prints the tables of
//! `docs/performance.md`.
//!
//! `cargo bench --bench programs -- [speed] [filters] [start-up] [scaling] [PROGRAM...]`

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

const KERNELS: [&str; 11] =
    ["Sor", "Sparse", "Crypt", "Lu", "Series", "MolDyn", "RayTracer", "Locks", "Trees", "Calls", "Words"];
const RUNS: usize = 3;

/// Prints one table for the given programs.
type Table = fn(&[&str]);

/// The medians of several runs of one command.
struct Measured {
    seconds: f64,
    megabytes: f64,
    output: String,
}

fn main() {
    let tables: [(&str, Table); 4] =
        [("speed", speed), ("filters", filters), ("start-up", start_up), ("scaling", scaling)];
    let words: Vec<String> = std::env::args().collect();
    let named = |name: &str| words.iter().any(|word| word == name);
    let all_kernels = !KERNELS.iter().any(|kernel| named(kernel));
    let kernels: Vec<_> = KERNELS.into_iter().filter(|kernel| all_kernels || named(kernel)).collect();
    let all_tables = !tables.iter().any(|(name, _)| named(name));
    for (_, table) in tables.iter().filter(|(name, _)| all_tables || named(name)) {
        table(&kernels);
        println!();
    }
}

fn speed(kernels: &[&str]) {
    let classes = tempfile::tempdir().expect("a folder for class files");
    let classes = classes.path().to_string_lossy();
    let sources = kernels.iter().chain(&["Bench"]).map(|kernel| source(kernel));
    let compiled = Command::new("javac").args(["-d", &classes]).args(sources).status();
    assert!(compiled.expect("javac is on the PATH").success());

    header(&["`run` s", "no detector s", "`java -Xint` s", "`java` s", "÷ `-Xint`", "÷ no detector", "MB", "÷ no detector"]);
    let mut ratios = Vec::new();
    for kernel in kernels {
        let (ours, bare) = (racevm(kernel, &[]), racevm(kernel, &["--detector", "none"]));
        let java = |mode| measure(&["java", mode, "-cp", &classes, kernel], RUNS);
        let (interpreted, compiled) = (java("-Xint"), java("-Xmixed"));
        for other in [&bare, &interpreted, &compiled] {
            assert_eq!(ours.output, other.output, "{kernel} prints something else");
        }
        let [to_java, to_bare, memory] =
            [ours.seconds / interpreted.seconds, ours.seconds / bare.seconds, ours.megabytes / bare.megabytes];
        let seconds = [&ours, &bare, &interpreted, &compiled].map(|run| run.seconds);
        row(kernel, &[&seconds[..], &[to_java, to_bare, ours.megabytes, memory]].concat());
        ratios.push([to_java, to_bare, memory]);
    }
    let [to_java, to_bare, memory] = geometric_means(&ratios);
    println!("| Geometric mean | | | | | {to_java:.2} | {to_bare:.2} | | {memory:.2} |");
}

/// What the run-time filter and the compile-time passes earn together.
fn filters(kernels: &[&str]) {
    header(&["`--escape off` ÷ `run`, time", "memory"]);
    let mut ratios = Vec::new();
    for kernel in kernels {
        let (exact, off) = (racevm(kernel, &[]), racevm(kernel, &["--escape", "off"]));
        let ratio = [off.seconds / exact.seconds, off.megabytes / exact.megabytes];
        row(kernel, &ratio);
        ratios.push(ratio);
    }
    row("Geometric mean", &geometric_means(&ratios));
}

fn start_up(_: &[&str]) {
    let file = source("StartUp");
    let file = file.to_string_lossy();
    let (ours, java) = (measure(&[env!("CARGO_BIN_EXE_racevm"), &file], 51), measure(&["java", &file], 11));
    assert_eq!(ours.output, java.output);
    header(&["`racevm File.java` ms", "`java File.java` ms", "times sooner"]);
    row("StartUp", &[1000.0 * ours.seconds, 1000.0 * java.seconds, java.seconds / ours.seconds]);
}

fn scaling(kernels: &[&str]) {
    header(&["ten times the work ÷ `run`, time", "memory"]);
    for kernel in kernels.iter().chain(&["Threads"]) {
        let (usual, large) = (racevm(kernel, &[]), racevm(kernel, &["--", "1000"]));
        row(kernel, &[large.seconds / usual.seconds, large.megabytes / usual.megabytes]);
    }
}

fn source(kernel: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("programs/bench/{kernel}.java"))
}

fn racevm(kernel: &str, options: &[&str]) -> Measured {
    measure(&[&[env!("CARGO_BIN_EXE_racevm"), &source(kernel).to_string_lossy()], options].concat(), RUNS)
}

fn measure(command: &[&str], runs: usize) -> Measured {
    let runs: Vec<_> = (0..runs).map(|_| run_once(command)).collect();
    let median = |of: fn(&Measured) -> f64| {
        let mut values: Vec<f64> = runs.iter().map(of).collect();
        values.sort_by(f64::total_cmp);
        values[values.len() / 2]
    };
    Measured { seconds: median(|run| run.seconds), megabytes: median(|run| run.megabytes), output: runs[0].output.clone() }
}

fn run_once(command: &[&str]) -> Measured {
    pin_to_one_core();
    let start = Instant::now();
    let mut child = Command::new(command[0]);
    let mut child = child.args(&command[1..]).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect(command[0]);
    let mut output = String::new();
    child.stdout.take().expect("a pipe").read_to_string(&mut output).expect("text");
    let ended = child.wait4().expect("the child's end");
    assert!(ended.status.success(), "{command:?} failed");
    Measured { seconds: start.elapsed().as_secs_f64(), megabytes: ended.rusage.maxrss as f64 / 1e6, output }
}

/// Children inherit it.
fn pin_to_one_core() {
    let core = core_affinity::get_core_ids().and_then(|cores| cores.last().copied());
    assert!(core.is_some_and(core_affinity::set_for_current), "this machine cannot pin a process to a core");
}

fn geometric_means<const N: usize>(rows: &[[f64; N]]) -> [f64; N] {
    std::array::from_fn(|column| (rows.iter().map(|row| row[column].ln()).sum::<f64>() / rows.len() as f64).exp())
}

fn header(columns: &[&str]) {
    println!("| Program | {} |\n| --- |{}", columns.join(" | "), " ---: |".repeat(columns.len()));
}

fn row(name: &str, values: &[f64]) {
    println!("| {name} |{}", values.iter().map(|value| format!(" {value:.2} |")).collect::<String>());
}
