//! `racevm run`: one execution, with its findings printed as they are made.

use std::path::PathBuf;
use std::process::ExitCode;

use racevm_vm::{End, Options, Report};

use crate::cli::{ExecutionArgs, SourceArgs, heading};
use crate::console::Console;
use crate::failure::Failure;
use crate::outcome::Outcome;
use crate::output_file::OutputFile;
use crate::report::{self, JsonReport};

#[derive(clap::Args)]
pub(crate) struct RunArgs {
    #[command(flatten)]
    source: SourceArgs,

    #[command(flatten)]
    execution: ExecutionArgs,

    /// Sleep for real, to watch a demo
    #[arg(long)]
    real_time: bool,

    /// Write the report as JSON; `-` is standard output
    #[arg(long, value_name = "FILE", help_heading = heading::OUTPUT, hide_short_help = true)]
    json: Option<PathBuf>,

    /// Count what the detector and the collector do
    #[arg(long, help_heading = heading::OUTPUT, hide_short_help = true)]
    stats: bool,
}

pub(crate) fn run(args: &RunArgs) -> Result<ExitCode, Failure> {
    let json = OutputFile::check(args.json.as_deref())?;
    let program = args.source.compile()?;
    let options = Options { real_time: args.real_time, stats: args.stats, ..args.execution.options() };

    let mut console = Console::new(&program);
    let mut report = racevm_vm::run(&program, &options, &mut console).map_err(Failure::no_heap)?;
    console.finish(&mut report)?;
    if let End::Unsupported { what, stack } = &report.end {
        return Err(Failure::Rendered(report::unsupported(&program, what, stack)));
    }

    let replay = args.execution.replay(&args.source);
    if report.end != End::OutputClosed || Outcome::of(&report).is_finding() {
        console.tell(&report::summary(&program, &report, &options, &args.source.path, &replay));
    }
    if let Some(json) = json {
        json.write(&JsonReport::new(&program, &report, replay).to_bytes())?;
    }
    Ok(status(&report))
}

fn status(report: &Report) -> ExitCode {
    match (Outcome::of(report), &report.end) {
        // The operating system keeps the low byte, as it does for `java`.
        (Outcome::Clean, &End::Exited(status)) => ExitCode::from(status as u8),
        (outcome, _) => outcome.status(),
    }
}
