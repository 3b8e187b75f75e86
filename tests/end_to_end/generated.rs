//! Random well-typed programs. `RACEVM_SEEDS=1000..5000` tries those seeds instead of the first few.

mod expressions;
mod program;
mod sequential;
mod statements;
mod sweeps;
mod threaded;
mod types;

use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

use racevm_lang::bytecode::Program;
use racevm_lang::{Input, SourceOptions};
use racevm_vm::{Captured, Options, Report};

fn seeds(usual_count: u64) -> Range<u64> {
    let Ok(range) = std::env::var("RACEVM_SEEDS") else { return 0..usual_count };
    let parsed = range.split_once("..").and_then(|(start, end)| Some(start.parse().ok()?..end.parse().ok()?));
    parsed.expect("RACEVM_SEEDS is a range such as 0..1000")
}

/// A generated program. Its class has the seed in its name.
struct Sample {
    class: String,
    source: String,
}

impl Sample {
    /// If `test` fails, the program is saved, and the answer says where.
    fn test<T>(&self, test: impl FnOnce(&Program) -> Result<T, String>) -> Result<T, String> {
        let file = format!("{}.java", self.class);
        let result = panic::catch_unwind(AssertUnwindSafe(|| test(&self.compile(&file)?)));
        result.unwrap_or_else(|_| Err("racevm panics".into())).map_err(|problem| {
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
            std::fs::write(&path, &self.source).unwrap();
            format!("{}: {problem}", path.display())
        })
    }

    fn compile(&self, file: &str) -> Result<Program, String> {
        let input = Input::Text(vec![(file.into(), self.source.clone())]);
        let program = racevm_lang::compile(&input, &SourceOptions::default())
            .map_err(|errors| format!("{:?}", errors.diagnostics[0]))?;
        program.verify().map_err(|error| format!("{error:?}"))?;
        Ok(program)
    }
}

/// What the program printed, and the report.
fn run(program: &Program, options: &Options) -> (String, Report) {
    let mut console = Captured::default();
    let report = racevm_vm::run(program, options, &mut console).unwrap();
    (String::from_utf8_lossy(&console.output).into_owned(), report)
}

fn assert_none(failures: &[String]) {
    assert!(failures.is_empty(), "{} programs fail:\n{}", failures.len(), failures.join("\n"));
}
