//! The last lines of a run: the verdict, what it does not prove, and the command that repeats it.

use std::path::Path;

use anstyle::{AnsiColor, Style};
use racevm_lang::bytecode::{Pc, Program};
use racevm_vm::{DeadlockKind, End, Options, Report};

use super::frames::Frames;
use super::text::{self, count, printable};
use crate::memory;
use crate::outcome::Outcome;

const MAX_NAMED: usize = 5;

const NO_PROOF: &str = "That does not prove the program correct: `racevm check` tries many schedules.";
/// Mostly a sign of `run()` in place of `start()`.
const NO_THREADS: &str = "The program started no thread, so nothing could race.";

pub(crate) fn summary(
    program: &Program,
    report: &Report,
    options: &Options,
    path: &Path,
    replay: &[String],
) -> String {
    let outcome = Outcome::of(report);
    let mut lines = Vec::from_iter(ending(program, report, options));
    lines.extend(
        report
            .suppressed
            .iter()
            .map(|(variable, accesses)| format!("Suppressed: {} on {variable}.", count(*accesses, "race"))),
    );
    lines.extend(options.suppress.iter().filter_map(|name| misspelled_suppression(name, report)));
    if outcome == Outcome::Clean {
        lines.push(if report.threads > 1 { NO_PROOF } else { NO_THREADS }.to_owned());
    }
    lines.push(format!("To repeat this run: {}", command("run", path, replay)));
    headed(outcome, &verdict(report, options), &lines)
}

/// A headline in the outcome's colour, and indented lines under it.
pub(crate) fn headed(outcome: Outcome, headline: &str, lines: &[String]) -> String {
    let colour = match outcome {
        Outcome::Clean => AnsiColor::Green,
        Outcome::Limit => AnsiColor::Yellow,
        Outcome::Race | Outcome::Deadlock | Outcome::Exception => AnsiColor::BrightRed,
    };
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let details: String = lines.iter().map(|line| format!("  {}\n", printable(line))).collect();
    format!("{style}racevm: {}{style:#}\n{details}", printable(headline))
}

/// A command line that can be pasted into a shell.
pub(crate) fn command(subcommand: &str, path: &Path, arguments: &[String]) -> String {
    let path = path.to_string_lossy();
    let words = ["racevm", subcommand, &path].into_iter().chain(arguments.iter().map(String::as_str));
    shlex::Quoter::new().allow_nul(true).join(words).unwrap_or_default()
}

fn verdict(report: &Report, options: &Options) -> String {
    let findings = findings(report);
    let sought = match (&options.detector, report.suppressed.is_empty()) {
        (None, _) => "no deadlock or uncaught exception",
        (Some(_), true) => "no data race",
        (Some(_), false) => "no other data race",
    };
    match Outcome::of(report) {
        Outcome::Clean if options.detector.is_none() => {
            format!("{sought} in this one schedule; races were not looked for")
        }
        Outcome::Clean => format!("{sought} in this one schedule"),
        Outcome::Limit => format!("cut off, with {sought} until then"),
        Outcome::Race | Outcome::Deadlock | Outcome::Exception => format!("found {findings}"),
    }
}

/// "2 data races (on Bank.total) and 1 deadlock"
pub(crate) fn findings(report: &Report) -> String {
    let mut parts = Vec::new();
    if let Some(race) = report.races.first() {
        let noun = if race.possible { "possible race" } else { "data race" };
        let variables = distinct(report.races.iter().map(|race| race.variable.as_str()));
        parts.push(format!("{} ({})", count(report.races.len(), noun), text::list(variables, MAX_NAMED)));
    }
    match report.deadlocks.as_slice() {
        [] => {}
        [only] if only.kind == DeadlockKind::PoolNotShutDown => {
            parts.push("a pool that was not shut down".to_owned())
        }
        deadlocks => parts.push(count(deadlocks.len(), "deadlock")),
    }
    if !report.exceptions.is_empty() {
        let classes =
            distinct(report.exceptions.iter().filter_map(|uncaught| uncaught.class.rsplit('.').next()));
        let exceptions = count(report.exceptions.len(), "uncaught exception");
        parts.push(format!("{exceptions} ({})", text::list(classes, MAX_NAMED)));
    }
    text::list(parts, usize::MAX)
}

fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = std::collections::BTreeSet::new();
    names.filter(|&name| seen.insert(name)).collect()
}

/// Points out a `--suppress` that gives a racing field without its class, or with its package.
fn misspelled_suppression(name: &str, report: &Report) -> Option<String> {
    let is_tail = |whole: &str, tail: &str| whole.strip_suffix(tail).is_some_and(|head| head.ends_with('.'));
    let meant =
        report.races.iter().find(|race| is_tail(&race.variable, name) || is_tail(name, &race.variable))?;
    Some(format!("--suppress {name} did not match; the variable's name is {}.", meant.variable))
}

/// Why the run ended, unless it ran its course.
fn ending(program: &Program, report: &Report, options: &Options) -> Option<String> {
    Some(match &report.end {
        End::Finished | End::Exited(0) | End::Deadlocked | End::Unsupported { .. } => return None,
        End::Exited(status) => format!("The program called System.exit({status})."),
        End::StoppedAtRace => "The run ended at the first race (--on-race stop).".to_owned(),
        End::ScheduleOver => "The run ended with the last step of its --schedule.".to_owned(),
        End::StepLimit => {
            let steps = count(options.max_steps.unwrap_or(report.steps), "step");
            format!("The program was still running after {steps} (--max-steps).")
        }
        End::TimeLimit => format!(
            "The program was still running after {} s of program time (--max-time).",
            options.max_time.as_secs_f64()
        ),
        End::ThreadLimit => {
            format!(
                "The program had started {}, which is all that one run may.",
                count(report.threads - 1, "thread")
            )
        }
        End::MemoryLimit => memory::EXPLANATION.to_owned(),
        End::Spinning(threads) => spinning(program, threads),
        End::Cancelled => "The run was interrupted.".to_owned(),
        End::OutputClosed => "The run ended because its output was closed.".to_owned(),
    })
}

pub(crate) fn spinning(program: &Program, threads: &[(String, Vec<Pc>)]) -> String {
    let loops = threads
        .iter()
        .map(|(name, stack)| format!("{} at {}", text::thread(name), Frames::new(program, stack).location()));
    format!("The program would never end, since nothing can stop the loop of {}.", text::list(loops, 3))
}
