//! The last lines of a check: what was found, or what finding nothing proves.

use racevm_lang::bytecode::Program;
use racevm_vm::{End, Report, Verdict};

use super::arguments::{CheckArgs, StrategyName};
use crate::memory;
use crate::outcome::Outcome;
use crate::report::text::{count, thousands};
use crate::report::{self, headed};

pub(super) fn summary(
    program: &Program,
    args: &CheckArgs,
    verdict: &Verdict,
    report: &Report,
    replays: &[Vec<String>],
) -> String {
    let outcome = Outcome::of(report);
    let schedules = count(verdict.schedules, "schedule");
    let sought = if args.execution.options().detector.is_some() {
        "race, deadlock or exception"
    } else {
        "deadlock or exception"
    };
    let (headline, lines) = match outcome {
        Outcome::Clean if verdict.exhausted => (format!("no {sought} in any schedule"), proof(verdict)),
        Outcome::Clean => (format!("no {sought} in {schedules}"), vec![no_proof(args, verdict)]),
        Outcome::Limit => {
            (format!("no {sought} in {schedules}, as far as they ran"), vec![cut_off(program, verdict)])
        }
        Outcome::Race | Outcome::Deadlock | Outcome::Exception => {
            let again = |(failing, replay): (&racevm_vm::Failure, &Vec<String>)| {
                let what = if replays.len() == 1 { "it".into() } else { report::findings(&failing.report) };
                format!("To see {what} again: {}", report::command("run", &args.source.path, replay))
            };
            let lines = verdict.failures.iter().zip(replays).map(again).collect();
            (format!("found {} in {schedules}", report::findings(report)), lines)
        }
    };
    headed(outcome, &headline, &lines)
}

fn proof(verdict: &Verdict) -> Vec<String> {
    let tried = count(verdict.schedules, "schedule");
    let mut lines =
        vec![format!("That holds for this input. Every schedule is equivalent to one of the {tried} tried.")];
    if verdict.used_randomness {
        lines.push("The program draws random numbers, and those were fixed by the seed.".into());
    }
    if verdict.read_clock {
        lines.push("The program reads the clock, and other readings were not tried.".into());
    }
    lines
}

fn no_proof(args: &CheckArgs, verdict: &Verdict) -> String {
    match (args.strategy, args.schedules) {
        (StrategyName::Exhaustive, Some(most)) if verdict.schedules >= most => {
            "That is not all of them; more --schedules may reach the end.".into()
        }
        (StrategyName::Exhaustive, _) => {
            "That is no proof: the budget ran out (raise --schedules), or the options leave some schedules out.".into()
        }
        _ => "That is no proof. For a small program, --strategy exhaustive tries every schedule.".into(),
    }
}

fn cut_off(program: &Program, verdict: &Verdict) -> String {
    let many = if verdict.cut_off == verdict.schedules { "All".into() } else { thousands(verdict.cut_off) };
    match &verdict.interruption {
        Some(End::Spinning(threads)) => format!("{many} did not end. {}", report::spinning(program, threads)),
        Some(End::TimeLimit) => {
            format!("{many} were cut off, the first by the limit on program time (--max-time).")
        }
        Some(End::StepLimit) => {
            format!("{many} were cut off while still running; --max-steps sets how long each may run.")
        }
        Some(End::ThreadLimit) => format!("{many} were cut off, the first for starting too many threads."),
        Some(End::MemoryLimit) => memory::EXPLANATION.into(),
        _ => "The search was interrupted.".into(),
    }
}
