//! `racevm analyze`: a detector over a recorded trace.

mod races;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use racevm_detector::trace::{self, Reader};
use racevm_detector::{Algorithm, Analysis, Event, Setup, ThreadId};
use serde_json::{Map, json};

use self::races::Races;
use super::render_stats;
use crate::cli::{DetectionArgs, Size, heading};
use crate::failure::Failure;
use crate::outcome::Outcome;
use crate::output_file::OutputFile;
use crate::report::text::{count, list};
use crate::{console, interrupt, memory, report};

const MAX_NAMED: usize = 5;

#[derive(clap::Args)]
pub(crate) struct AnalyzeArgs {
    /// A file that `run --trace` wrote, or one in RAPID's STD format; `-` is standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    trace: PathBuf,

    #[command(flatten)]
    detection: DetectionArgs,

    /// Only count the races on this variable, named as reports name it; repeatable
    #[arg(long, value_name = "VARIABLE", help_heading = heading::DETECTOR)]
    suppress: Vec<String>,

    /// Cut the work off when racevm takes more memory than this
    #[arg(long, value_name = "SIZE", default_value = "4g", help_heading = heading::LIMITS)]
    max_memory: Size,

    /// Write the report as JSON; `-` is standard output
    #[arg(long, value_name = "FILE", help_heading = heading::OUTPUT)]
    json: Option<PathBuf>,

    /// Count what the detector does
    #[arg(long, help_heading = heading::OUTPUT)]
    stats: bool,
}

pub(crate) fn analyze(args: &AnalyzeArgs) -> Result<ExitCode, Failure> {
    let json = OutputFile::check(args.json.as_deref())?;
    let setup = args.detection.setup().unwrap_or(Setup::new(Algorithm::None));
    let mut analysis = Analysis::new(&setup);
    if !args.suppress.is_empty() {
        analysis.never_fresh();
    }
    let mut races = Races::new(&args.suppress, !setup.is_precise());
    let mut reader = Reader::new(open(&args.trace)?);
    interrupt::listen();
    memory::watch(args.max_memory.0);
    let events = feed(&mut reader, &mut analysis, &mut races)
        .map_err(|error| Failure::Message(format!("{}: {error}", args.trace.display())))?;

    let outcome = match (races.listed.is_empty(), interrupt::requested()) {
        (false, _) => Outcome::Race,
        (true, true) => Outcome::Limit,
        (true, false) => Outcome::Clean,
    };
    let stats = if args.stats { analysis.counters() } else { Vec::new() };
    if args.stats {
        console::tell(&format!("{}\n", render_stats(&stats)));
    }
    console::tell(&summary(outcome, &setup, &races, events));
    if let Some(json) = json {
        let suppressed =
            races.suppressed.iter().map(|(variable, n)| json!({"variable": variable, "count": n}));
        let report = json!({
            "format": report::JSON_FORMAT,
            "outcome": outcome,
            "schedules": 1,
            "exhausted": false,
            "replay": [],
            "races": races.listed,
            "deadlocks": [],
            "exceptions": [],
            "suppressed": suppressed.collect::<Vec<_>>(),
            "events": events,
            "unlisted": races.unlisted,
            "stats": stats.iter().map(|&(name, n)| (name.to_owned(), n.into())).collect::<Map<_, _>>(),
        });
        json.write(&report::json_bytes(&report))?;
    }
    Ok(outcome.status())
}

fn open(path: &Path) -> Result<BufReader<Box<dyn Read>>, Failure> {
    let cannot_read = |error| Failure::Message(format!("cannot read {}: {error}", path.display()));
    let input: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(cannot_read)?)
    };
    Ok(BufReader::with_capacity(1 << 16, input))
}

/// Takes the whole trace through the analysis, and returns how many events it has.
fn feed(
    reader: &mut Reader<impl BufRead>,
    analysis: &mut Analysis,
    races: &mut Races,
) -> Result<u64, trace::Error> {
    let mut current = ThreadId::MAIN;
    while let Some(read) = &reader.next() {
        let event = read.as_ref().map_err(Clone::clone)?;
        match (analysis.observe(event), event) {
            (_, Event::Schedule { thread, .. }) => current = *thread,
            (conflicts @ [_, ..], Event::Access(access)) => races.add(reader, current, access, conflicts),
            _ => {}
        }
        if interrupt::requested() {
            break;
        }
    }
    Ok(reader.event_lines())
}

fn summary(outcome: Outcome, setup: &Setup, races: &Races, events: u64) -> String {
    let events = count(events, "event");
    let headline = match outcome {
        _ if setup.algorithm == Algorithm::None => format!("read {events}; races were not looked for"),
        Outcome::Race => format!(
            "found {} on {} ({}) in {events}",
            count(races.listed.len(), races.noun()),
            count(races.variables.len(), "variable"),
            list(&races.variables, MAX_NAMED),
        ),
        _ => format!("no {}data race in {events}", if races.suppressed.is_empty() { "" } else { "other " }),
    };
    let suppressed =
        races.suppressed.iter().map(|(name, &n)| format!("Suppressed: {name} raced {}.", count(n, "time")));
    let mut lines: Vec<_> = suppressed.collect();
    if races.unlisted > 0 {
        lines.push(format!(
            "These variables raced {} more, at other locations.",
            count(races.unlisted, "time")
        ));
    }
    let ending = if memory::is_spent() { memory::EXPLANATION } else { "The analysis was interrupted." };
    lines.extend(interrupt::requested().then(|| ending.to_owned()));
    report::headed(outcome, &headline, &lines)
}
