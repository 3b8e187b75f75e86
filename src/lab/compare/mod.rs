//! `racevm compare`: several configurations of the detector on one and the same execution.

mod explain;
mod ledger;
mod render;
mod scoring;
mod spec;

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use racevm_detector::Setup;
use racevm_vm::{End, Finding, Host, Stream};

use self::scoring::Comparison;
use self::spec::Spec;
use crate::cli::{ExecutionArgs, SourceArgs, heading};
use crate::console::Console;
use crate::failure::Failure;
use crate::outcome::Outcome;
use crate::output_file::OutputFile;
use crate::report::{self, JsonReport};

#[derive(clap::Args)]
pub(crate) struct CompareArgs {
    #[command(flatten)]
    source: SourceArgs,

    /// A row, such as `eraser` or `fasttrack,escape=off,without=move`, or the rows `lard`, `filters` or
    /// `detectors`; repeatable [default: all three groups]
    #[arg(long, value_name = "SPEC")]
    with: Vec<Spec>,

    #[command(flatten)]
    execution: ExecutionArgs,

    /// Write the report and the table as JSON; `-` is standard output
    #[arg(long, value_name = "FILE", help_heading = heading::OUTPUT)]
    json: Option<PathBuf>,

    /// Count what each row's detector does
    #[arg(long, help_heading = heading::OUTPUT)]
    stats: bool,
}

pub(crate) fn compare(args: &CompareArgs) -> Result<ExitCode, Failure> {
    let json = OutputFile::check(args.json.as_deref())?;
    args.execution.watch_memory();
    let program = args.source.compile()?;
    let options = args.execution.options();
    // The options of `run` choose one more row.
    let chosen = options.detector.filter(|&setup| setup != Setup::default());
    let mut comparison = Comparison::new(spec::rows(&args.with, chosen), &options.suppress);

    let mut host = WithoutRaces(Console::new(&program));
    let mut report =
        racevm_vm::observe(&program, &options, &mut host, &mut comparison).map_err(Failure::no_heap)?;
    let WithoutRaces(mut console) = host;
    console.finish(&mut report)?;
    if let End::Unsupported { what, stack } = &report.end {
        return Err(Failure::Rendered(report::unsupported(&program, what, stack)));
    }

    let replay = args.execution.replay(&args.source);
    console.tell(&render::text(&comparison, args.stats));
    console.tell(&report::summary(&program, &report, &options, &args.source.path, &replay));
    if let Some(json) = json {
        let mut whole = serde_json::json!(JsonReport::new(&program, &report, replay));
        whole["comparison"] = render::json(&comparison, args.stats);
        json.write(&report::json_bytes(&whole))?;
    }
    Ok(Outcome::of(&report).status())
}

/// A console that leaves races to the table.
struct WithoutRaces<'a>(Console<'a>);

impl Host for WithoutRaces<'_> {
    fn print(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.0.print(stream, bytes)
    }

    fn read_byte(&mut self) -> Option<u8> {
        self.0.read_byte()
    }

    fn found(&mut self, finding: Finding) {
        if !matches!(finding, Finding::Race(_)) {
            self.0.found(finding);
        }
    }

    fn keep_going(&mut self) -> bool {
        self.0.keep_going()
    }
}
