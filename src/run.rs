//! `racevm run`: one execution, with its findings printed as they are made.

use std::path::PathBuf;
use std::process::ExitCode;

use racevm_vm::{End, Options, Report, Schedule};

use crate::cli::{ExecutionArgs, SourceArgs, heading};
use crate::console::Console;
use crate::failure::Failure;
use crate::html::Timeline;
use crate::lab;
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

    /// Draw the execution as one self-contained page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,

    /// Follow a schedule that `racevm check` has printed
    #[arg(long, value_name = "STEPS", help_heading = heading::THREADS, hide_short_help = true)]
    schedule: Option<Schedule>,

    /// Write the report as JSON; `-` is standard output
    #[arg(long, value_name = "FILE", help_heading = heading::OUTPUT, hide_short_help = true)]
    json: Option<PathBuf>,

    /// Write the detector's events, for `racevm analyze`
    #[arg(long, value_name = "FILE", help_heading = heading::OUTPUT, hide_short_help = true)]
    trace: Option<PathBuf>,

    /// Count what the detector and the collector do
    #[arg(long, help_heading = heading::OUTPUT, hide_short_help = true)]
    stats: bool,
}

pub(crate) fn run(args: &RunArgs) -> Result<ExitCode, Failure> {
    let json = OutputFile::check(args.json.as_deref())?;
    let html = OutputFile::check(args.html.as_deref())?;
    let trace = OutputFile::check(args.trace.as_deref())?;
    args.execution.watch_memory();
    let program = args.source.compile()?;
    if args.schedule.as_ref().is_some_and(|schedule| !schedule.fits(&program)) {
        let message =
            "this --schedule was recorded for other code or by another racevm; run `racevm check` again";
        return Err(Failure::Message(message.into()));
    }
    let schedule = args.schedule.clone();
    let options =
        Options { schedule, real_time: args.real_time, stats: args.stats, ..args.execution.options() };

    let mut console = Console::new(&program);
    let mut timeline = html.is_some().then(|| Timeline::new(&program));
    let mut report = match (trace, timeline.as_mut()) {
        (Some(trace), timeline) => lab::run_with_trace(&program, &options, &mut console, trace, timeline)?,
        (None, Some(timeline)) => {
            racevm_vm::observe(&program, &options, &mut console, timeline).map_err(Failure::no_heap)?
        }
        (None, None) => racevm_vm::run(&program, &options, &mut console).map_err(Failure::no_heap)?,
    };
    console.finish(&mut report)?;
    if let End::Unsupported { what, stack } = &report.end {
        return Err(Failure::Rendered(report::unsupported(&program, what, stack)));
    }

    if args.stats {
        console.tell(&lab::render_stats(&report.stats));
    }
    let schedule = args.schedule.iter().flat_map(|schedule| ["--schedule".into(), schedule.to_string()]);
    let replay: Vec<_> = schedule.chain(args.execution.replay(&args.source)).collect();
    if report.end != End::OutputClosed || Outcome::of(&report).is_finding() {
        console.tell(&report::summary(&program, &report, &options, &args.source.path, &replay));
    }
    if let Some(json) = json {
        json.write(&JsonReport::new(&program, &report, replay).to_bytes())?;
    }
    if let Some((html, timeline)) = html.zip(timeline) {
        html.write(&timeline.page(&report))?;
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
