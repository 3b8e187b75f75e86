//! The last lines of a check: what was found, or what finding nothing proves.

use racevm_lang::bytecode::Program;
use racevm_vm::{End, Gap, Report, Verdict};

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
            let mut lines = vec![cut_off(program, verdict)];
            if verdict.cut_off == verdict.schedules && verdict.interruption == Some(End::StepLimit) {
                lines.push("If the program does end, `racevm run` follows one schedule all the way.".into());
            }
            (format!("no {sought} in {schedules}, as far as they ran"), lines)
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
    let which = if verdict.schedules == 1 { "the one".into() } else { format!("one of the {tried}") };
    let mut lines =
        vec![format!("That holds for this input. Every schedule is equivalent to {which} tried.")];
    if verdict.spared_timeout {
        lines.push("The program has timeouts, and none expired while another thread could go on.".into());
    }
    if verdict.used_randomness {
        lines.push("The program draws random numbers, and those were fixed by the seed.".into());
    }
    if verdict.read_clock {
        lines.push("The program reads the clock, and other readings were not tried.".into());
    }
    lines
}

fn no_proof(args: &CheckArgs, verdict: &Verdict) -> String {
    let why = match verdict.gap {
        _ if args.execution.options().detector.is_none() => {
            "without a detector, threads switch only where they synchronise. To look past a race, use --suppress"
        }
        Some(Gap::Races) => "with these options, a race can go unnoticed",
        Some(Gap::SpuriousWakeups) => "a schedule gets only two spurious wake-ups",
        Some(Gap::OverdueTimeout) => "a timeout expired while another thread was still computing",
        Some(Gap::ThreadState) => {
            "the program looks at whether a thread is blocked, and Java may show that sooner or later than here"
        }
        None if args.strategy == StrategyName::Exhaustive => {
            return "That is not all of them; more --schedules may reach the end.".into();
        }
        None => {
            return "That is no proof. For a small program, --strategy exhaustive tries every schedule."
                .into();
        }
    };
    format!("That is no proof: {why}.")
}

fn cut_off(program: &Program, verdict: &Verdict) -> String {
    let many = match verdict.cut_off {
        1 if verdict.schedules == 1 => "It".into(),
        all if all == verdict.schedules => "All".into(),
        some => thousands(some),
    };
    let were = if verdict.cut_off == 1 { "was" } else { "were" };
    match &verdict.interruption {
        Some(End::Spinning(threads)) => format!("{many} did not end. {}", report::spinning(program, threads)),
        Some(End::TimeLimit) => {
            format!("{many} {were} cut off, the first by the limit on program time (--max-time).")
        }
        Some(End::StepLimit) => {
            format!("{many} {were} cut off while still running; --max-steps sets how long each may run.")
        }
        Some(End::ThreadLimit) => format!("{many} {were} cut off, the first for starting too many threads."),
        Some(End::MemoryLimit) => memory::EXPLANATION.into(),
        _ => "The search was interrupted.".into(),
    }
}
