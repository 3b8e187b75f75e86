//! `racevm check`: many schedules, and the story of one that fails.

mod arguments;
mod progress;
mod replayed;
mod story;
mod verdict;

use std::process::ExitCode;

use racevm_lang::bytecode::Program;
use racevm_vm::{End, Failure as Failing, Options, Report, Verdict};

pub(crate) use self::arguments::CheckArgs;
use self::progress::Bar;
use self::replayed::Replayed;
use self::story::Story;
use crate::console::{self, Input};
use crate::failure::Failure;
use crate::html::{self, Timeline};
use crate::interrupt;
use crate::outcome::Outcome;
use crate::output_file::OutputFile;
use crate::report::{self, Announcer, JsonReport};

pub(crate) fn check(args: &CheckArgs) -> Result<ExitCode, Failure> {
    let search = args.search()?;
    let json = OutputFile::check(args.json.as_deref())?;
    let mut html = OutputFile::check(args.html.as_deref())?;
    args.execution.watch_memory();
    let program = args.source.compile()?;
    let options = args.execution.options();

    interrupt::listen();
    let verdict = racevm_vm::check(&program, &options, &search, &mut Input::default(), &Bar::new());
    let mut verdict = verdict.map_err(Failure::no_heap)?;
    if verdict.interruption == Some(End::Cancelled) {
        verdict.interruption = Some(interrupt::reason());
    }
    if let Some(End::Unsupported { what, stack }) = &verdict.interruption {
        return Err(Failure::Rendered(report::unsupported(&program, what, stack)));
    }

    let report = merge(&verdict);
    let mut announcer = Announcer::new(&program);
    for (index, failing) in verdict.failures.iter().enumerate() {
        if index == 0 {
            tell_story(&program, &options, failing, &verdict.input, html.take())?;
        }
        for text in failing.report.findings().filter_map(|finding| announcer.announce(finding)) {
            console::tell(&format!("\n{text}"));
        }
    }
    let replays: Vec<_> = verdict.failures.iter().map(|failing| args.replay(failing)).collect();
    if !verdict.failures.is_empty() {
        console::tell("\n");
    }
    console::tell(&verdict::summary(&program, args, &verdict, &report, &replays));
    if html.is_some() {
        console::tell("  No schedule failed, so --html wrote no page; `racevm run --html` draws any run.\n");
    }
    if let Some(json) = json {
        let mut data = JsonReport::new(&program, &report, replays.into_iter().next().unwrap_or_default());
        (data.schedules, data.exhausted) = (verdict.schedules, verdict.exhausted);
        json.write(&data.to_bytes())?;
    }
    Ok(Outcome::of(&report).status())
}

/// One report with every distinct finding.
fn merge(verdict: &Verdict) -> Report {
    let reports = || verdict.failures.iter().map(|failing| &failing.report);
    Report {
        end: verdict.interruption.clone().unwrap_or_default(),
        races: reports().flat_map(|report| report.races.clone()).collect(),
        deadlocks: reports().flat_map(|report| report.deadlocks.clone()).collect(),
        exceptions: reports().flat_map(|report| report.exceptions.clone()).collect(),
        stats: vec![("instructions", verdict.instructions), ("schedules_cut_off", verdict.cut_off)],
        ..Report::default()
    }
}

/// Runs the failing schedule once more, to show what the program prints and what its threads do.
fn tell_story(
    program: &Program,
    options: &Options,
    failing: &Failing,
    input: &[u8],
    html: Option<OutputFile>,
) -> Result<(), Failure> {
    let options = Options { seed: failing.seed, schedule: Some(failing.schedule.clone()), ..options.clone() };
    let (mut host, mut story) = (Replayed::new(input), Story::ending_at(failing.report.steps));
    let mut timeline = html.is_some().then(|| Timeline::new(program));
    let report = html::observe(program, &options, &mut host, &mut story, timeline.as_mut());
    let report = report.map_err(Failure::no_heap)?;
    host.show_output()?;
    console::tell(&story.render(program));
    html.zip(timeline).map_or(Ok(()), |(html, timeline)| html.write(&timeline.page(&report)))
}
