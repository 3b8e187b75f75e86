//! Many executions of one program, in search of a schedule that fails.

mod control;
mod exhaust;
mod findings;
mod sample;
mod schedule;
mod shrink;
mod strategy;
#[cfg(test)]
mod tests;
mod worker;

use std::io::{self, Read};

use racevm_lang::bytecode::Program;

use self::control::{Bounds, Racy};
pub(crate) use self::control::{Control, Location, Pending, Spinner, Touch};
use self::findings::Identity;
pub use self::schedule::Schedule;
use self::schedule::{Choices, Segment};
use self::strategy::Strategy as Chooser;
use self::worker::{QuietHost, SharedInput};
use crate::machine::Machine;
use crate::{End, Options, Report};

/// The default budget of a search: so many schedules, or so many instructions' worth of work.
const DEFAULT_SCHEDULES: u64 = 50_000;
const DEFAULT_WORK: u64 = 400_000_000;

/// The most work that one execution gets by default.
const LONGEST_EXECUTION: u64 = 60_000_000;

/// The most work that goes into shrinking a schedule.
const SHRINKING_WORK: u64 = 30_000_000;

/// A search that keeps going stops at this many distinct findings.
const MOST_FAILURES: usize = 20;

/// A schedule of more segments than this is not listed, if it can be drawn again.
const MOST_LISTED: usize = 1000;

/// How schedules are chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// The three random strategies in turn.
    #[default]
    Mixed,
    Random,
    /// Probabilistic concurrency testing.
    Pct,
    /// Partial order sampling.
    Pos,
    /// Every schedule, up to the order of steps that commute.
    Exhaustive,
}

#[derive(Clone, Debug)]
pub struct Search {
    pub strategy: Strategy,
    /// Replaces the default budget.
    pub schedules: Option<u64>,
    /// `(k, n)` takes every nth schedule of a random strategy, starting with the kth, counted from 0.
    pub shard: (u64, u64),
    /// The threads that share the work. They make no difference to the verdict.
    pub jobs: usize,
    /// Spend the whole budget, whatever is found.
    pub keep_going: bool,
}

impl Default for Search {
    fn default() -> Search {
        Search { strategy: Strategy::Mixed, schedules: None, shard: (0, 1), jobs: 1, keep_going: false }
    }
}

/// Follows a search, from any of its threads.
pub trait Progress: Sync {
    /// So many schedules are done, and this share of the budget.
    fn advanced(&self, _schedules: u64, _share: f64) {}

    /// `false` ends the search.
    fn keep_going(&self) -> bool {
        true
    }
}

impl Progress for () {}

/// Why the orders of steps are not all the behaviours that there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// The detector can miss a race, or a race ended an execution early.
    Races,
    /// An execution had all the spurious wake-ups that one gets.
    SpuriousWakeups,
    /// A timeout expired while another thread was still computing.
    OverdueTimeout,
    /// The program looked at whether a thread is blocked, which in Java changes within a step.
    ThreadState,
}

/// The result of a search.
#[derive(Clone, Debug, Default)]
pub struct Verdict {
    /// One for each distinct finding: races, then deadlocks, then exceptions.
    pub failures: Vec<Failure>,
    pub schedules: u64,
    /// How many of them met a limit.
    pub cut_off: u64,
    /// What ended the search or, failing that, the first execution that was cut off.
    pub interruption: Option<End>,
    /// Every schedule was covered, and none was cut off.
    pub exhausted: bool,
    /// What keeps an exhaustive search that came to its end from being a proof.
    pub gap: Option<Gap>,
    /// An exhaustive search did not let a timed wait expire, since another thread could go on.
    pub spared_timeout: bool,
    pub instructions: u64,
    pub used_randomness: bool,
    pub read_clock: bool,
    /// As much of standard input as any execution read.
    pub input: Vec<u8>,
}

/// A finding, and the execution that leads to it.
#[derive(Clone, Debug)]
pub struct Failure {
    /// For [`Options::seed`] and [`Options::schedule`].
    pub seed: u64,
    pub schedule: Schedule,
    /// The report of that execution, with this finding alone.
    pub report: Report,
}

/// Runs the program under many schedules.
///
/// # Errors
///
/// If the operating system has no memory for a heap.
pub fn check(
    program: &Program,
    options: &Options,
    search: &Search,
    input: &mut (dyn Read + Send),
    progress: &dyn Progress,
) -> io::Result<Verdict> {
    let input = SharedInput::new(input);
    let options = &Options { real_time: false, stats: false, schedule: None, ..options.clone() };
    let searcher = Searcher { program, options, search, input: &input, progress };
    let mut tally = Tally::default();
    if search.strategy == Strategy::Exhaustive {
        searcher.exhaust(&mut tally)?;
    } else {
        searcher.sample(&mut tally)?;
    }
    tally.sightings.sort_by_key(|sighting| sighting.finding.clone());
    // Only the first gets a story, so the others share one such budget.
    let others = tally.sightings.len() as u64;
    let budgets = std::iter::once(SHRINKING_WORK).chain(std::iter::repeat(SHRINKING_WORK / others.max(1)));
    let failures = searcher.with_machine(|machine| {
        tally.sightings.into_iter().zip(budgets).map(|(it, work)| it.confirm(machine, work)).collect()
    })?;
    Ok(Verdict { failures, input: input.into_bytes(), ..tally.verdict })
}

struct Searcher<'s, 'i> {
    program: &'s Program,
    options: &'s Options,
    search: &'s Search,
    input: &'s SharedInput<'i>,
    progress: &'s dyn Progress,
}

impl Searcher<'_, '_> {
    fn with_machine<T>(&self, work: impl FnOnce(&mut Machine) -> T) -> io::Result<T> {
        let mut host =
            QuietHost { input: self.input, position: 0, keep_going: &|| self.progress.keep_going() };
        Ok(work(&mut Machine::new(self.program, self.options, &mut host, None)?))
    }

    /// The user's limit on instructions replaces ours on work.
    fn bounds(&self, work: u64) -> Bounds {
        let work = if self.options.max_steps.is_some() { u64::MAX } else { work };
        Bounds { work, steps: u64::MAX, first_finding: !self.search.keep_going }
    }

    fn is_over(&self, tally: &Tally) -> bool {
        let enough = if self.search.keep_going { MOST_FAILURES } else { 1 };
        tally.sightings.len() >= enough
            || matches!(tally.verdict.interruption, Some(End::Cancelled | End::Unsupported { .. }))
    }
}

/// One execution, as far as a search cares.
struct Execution {
    report: Report,
    work: u64,
    seen_racing: Vec<Racy>,
    sightings: Vec<Sighting>,
}

/// A finding as it was first made, with the schedule up to it.
struct Sighting {
    finding: Identity,
    seed: u64,
    racy: Vec<Racy>,
    trace: Vec<Segment>,
    /// How to draw the trace again, if it was drawn.
    sampler: Option<(strategy::Sampler, u64)>,
}

impl Machine<'_> {
    /// Findings that `known` has already are left out.
    fn explore(&mut self, chooser: &mut dyn Chooser, bounds: Bounds, known: &[Sighting]) -> Execution {
        let mut sightings: Vec<Sighting> = Vec::new();
        let end = self.run_controlled(chooser, bounds, |machine| {
            for finding in Identity::all(machine.program, &machine.report) {
                if sightings.len() < MOST_FAILURES
                    && !known.iter().chain(&sightings).any(|it| it.finding == finding)
                {
                    let (racy, trace) = (machine.control.racy.clone(), machine.control.trace.clone());
                    sightings.push(Sighting { finding, seed: machine.seed, racy, trace, sampler: None });
                }
            }
        });
        let seen_racing = std::mem::take(&mut self.control.seen_racing);
        Execution { report: self.finish(end), work: self.control.work, seen_racing, sightings }
    }
}

impl Sighting {
    /// Shrinks the schedule, and runs it once more for the report.
    fn confirm(self, machine: &mut Machine, work: u64) -> Failure {
        machine.seed = self.seed;
        machine.control.racy.clone_from(&self.racy);
        let steps = self.trace.iter().map(|segment| segment.steps).sum();
        let shrunk = shrink::shrink(machine, &self.finding, self.trace, work);
        let choices = match self.sampler.filter(|_| shrunk.len() > MOST_LISTED) {
            Some((sampler, expected_choices)) => Choices::Drawn { sampler, expected_choices, steps },
            None => Choices::Listed(shrunk),
        };
        let schedule = Schedule::new(machine.program, self.racy, choices);
        let end = machine.replay(&schedule);
        let mut report = machine.finish(end);
        self.finding.single_out(machine.program, &mut report);
        Failure { seed: self.seed, schedule, report }
    }
}

/// What the executions so far add up to.
#[derive(Default)]
struct Tally {
    verdict: Verdict,
    work: u64,
    racy: Vec<Racy>,
    sightings: Vec<Sighting>,
}

impl Tally {
    fn add(&mut self, Execution { report, work, seen_racing, sightings }: Execution) {
        let verdict = &mut self.verdict;
        verdict.schedules += 1;
        verdict.instructions += report.steps;
        verdict.used_randomness |= report.used_randomness;
        verdict.read_clock |= report.read_clock;
        match report.end {
            End::Cancelled | End::Unsupported { .. } => verdict.interruption = Some(report.end),
            End::StepLimit | End::TimeLimit | End::ThreadLimit | End::Spinning(_) => {
                verdict.cut_off += 1;
                verdict.interruption.get_or_insert(report.end);
            }
            _ => {}
        }
        self.work += work;
        self.racy.extend(seen_racing);
        self.racy.sort_unstable();
        self.racy.dedup();
        for sighting in sightings {
            if self.sightings.iter().all(|known| known.finding != sighting.finding) {
                self.sightings.push(sighting);
            }
        }
    }
}
