//! Sequential programs print what they print under `java`.

use racevm_vm::{CollectorKind, Options};

use super::program::generate;
use super::{Sample, assert_none, run, seeds};
use crate::oracle::{has_jdk, java};
use crate::racevm::{Done, PATIENCE, Scratch};

const PROGRAMS: u64 = 12;
const PROGRAMS_PER_JVM: usize = 40;
const SEPARATOR: &str = "=== next program ===";

#[test]
fn sequential_programs_print_what_java_prints() {
    if !has_jdk() {
        return;
    }
    let mut failures = Vec::new();
    for batch in seeds(PROGRAMS).collect::<Vec<_>>().chunks(PROGRAMS_PER_JVM) {
        let samples: Vec<_> = batch.iter().map(|&seed| generate(seed)).collect();
        for (sample, expected) in samples.iter().zip(outputs_of_java(&samples)) {
            failures.extend(compare(sample, &expected).inspect_err(|failure| eprintln!("{failure}")).err());
        }
    }
    assert_none(&failures);
}

fn compare(sample: &Sample, expected: &str) -> Result<(), String> {
    let stressed = |collector| Options { collector, gc_every: Some(23), ..Options::default() };
    let plain = Options { detector: None, ..Options::default() };
    sample.test(|program| {
        for options in [plain, stressed(CollectorKind::Semispace), stressed(CollectorKind::MarkSweep)] {
            let (printed, _) = run(program, &options);
            if printed != expected {
                let same =
                    printed.lines().zip(expected.lines()).take_while(|(ours, its)| ours == its).count();
                let [ours, its] = [&printed, expected].map(|text| text.lines().nth(same));
                return Err(format!("line {} is {ours:?}, but java prints {its:?}", same + 1));
            }
        }
        Ok(())
    })
}

/// Runs them all from one source file, since starting javac takes longer than compiling one.
fn outputs_of_java(samples: &[Sample]) -> Vec<String> {
    const IMPORT: &str = "import java.util.*;";
    let call = |sample: &Sample| format!("{}.main(args); System.out.print(\"{SEPARATOR}\");", sample.class);
    let calls: String = samples.iter().map(call).collect();
    let classes: String = samples.iter().map(|sample| sample.source.replace(IMPORT, "")).collect();
    let all =
        format!("{IMPORT} class All {{ public static void main(String[] args) {{ {calls} }} }}\n{classes}");
    let folder = Scratch::new().with("All.java", all);
    let done = Done::of(java().arg(folder.path("All.java")).timeout(PATIENCE));
    assert_eq!(done.status, Some(0), "java rejects the batch of {}:\n{}", samples[0].class, done.stderr);
    done.stdout.split(SEPARATOR).map(String::from).collect()
}
