//! The search by random strategies, on several threads.
//!
//! A schedule is drawn from its number and the seed. What executions teach each other (which
//! variables race, how long an execution is) is passed on only between rounds, and results are added
//! up in the order of their numbers. So the verdict does not depend on which thread ran what.

use std::io;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::tally::{Tally, Trial};
use super::{DEFAULT_SCHEDULES, LONGEST_EXECUTION, Searcher, Strategy};
use crate::dice::scramble;
use crate::execution::Execution;
use crate::report::End;
use crate::schedule::Sampler;
use crate::scheduler::strategy::Sampling;

/// A round is at most this many schedules, and takes about this share of the budget.
const LARGEST_ROUND: u64 = 4096;
const ROUND_SHARE: u64 = 16;

/// The work for each execution of a program that seems never to end. Most get the first, since most
/// bugs show early; one in sixteen gets the second.
const ENDLESS: [u64; 2] = [30_000, 1_000_000];

/// What the earlier rounds have taught.
#[derive(Clone, Copy, Default)]
struct Experience {
    /// The most work that an execution took to reach its end.
    longest_complete: Option<u64>,
    /// The real choices in the longest complete execution, or else in a short endless one.
    choices: u64,
}

impl Experience {
    fn work_for(self, number: u64) -> u64 {
        match self.longest_complete {
            _ if number == 0 => LONGEST_EXECUTION,
            Some(work) => (10 * work).clamp(ENDLESS[1], LONGEST_EXECUTION),
            None => ENDLESS[usize::from(number % 16 == 15)],
        }
    }
}

impl Searcher<'_, '_> {
    pub(super) fn sample(&self, tally: &mut Tally) -> io::Result<()> {
        let (shard, shards) = self.checker.search.shard;
        let schedules =
            self.checker.search.schedules.unwrap_or(DEFAULT_SCHEDULES).saturating_sub(shard).div_ceil(shards);
        let work =
            if self.checker.search.schedules.is_some() { u64::MAX } else { self.checker.work / shards };
        let mut experience = Experience::default();
        let mut round = 0..schedules.min(1);
        while !round.is_empty() {
            let work_before = tally.work;
            for (number, choices, trial) in self.run_round(round.clone(), experience, tally)? {
                if matches!(trial.report.end, End::Finished | End::Exited(_) | End::Deadlocked) {
                    let known = experience.longest_complete.map_or(0, |_| experience.choices);
                    experience.choices = choices.max(known);
                    experience.longest_complete = experience.longest_complete.max(Some(trial.work));
                } else if experience.longest_complete.is_none() && number % 16 == 1 {
                    experience.choices = choices;
                }
                let is_too_long = number == 0 && trial.report.end == End::StepLimit;
                tally.add(self.checker.program, trial);
                // The later executions will be mere beginnings, so what gets further goes first.
                if is_too_long && !self.is_over(tally) {
                    self.run_plainly(tally)?;
                }
                if self.is_over(tally) || tally.work >= work {
                    return Ok(());
                }
            }
            let share = (round.end as f64 / schedules as f64).max(tally.work as f64 / work as f64);
            self.progress.advanced(round.end, share);
            let each = (tally.work - work_before) / (round.end - round.start) + 1;
            let size = (self.checker.work / ROUND_SHARE / each).min(2 * round.end).clamp(2, LARGEST_ROUND);
            round = round.end..(round.end + size).min(schedules);
        }
        Ok(())
    }

    /// Returns each schedule's number and choices with its trial, in order, up to the first that
    /// ends the search.
    fn run_round(
        &self,
        round: Range<u64>,
        experience: Experience,
        tally: &Tally,
    ) -> io::Result<Vec<(u64, u64, Trial)>> {
        let (next, end) = (AtomicU64::new(round.start), AtomicU64::new(round.end));
        let work = || {
            self.with_execution(|execution| {
                execution.set_racy(&tally.racy);
                let numbers = std::iter::from_fn(|| {
                    Some(next.fetch_add(1, Relaxed)).filter(|&it| it < end.load(Relaxed))
                });
                let run = |number| {
                    let (choices, trial) = self.run_one(execution, number, experience, tally);
                    let is_last = !trial.sightings.is_empty() && !self.checker.search.keep_going;
                    if is_last || trial.report.end == End::Cancelled {
                        end.fetch_min(number + 1, Relaxed);
                    }
                    (number, choices, trial)
                };
                numbers.map(run).collect::<Vec<_>>()
            })
        };
        let helpers = (self.checker.search.jobs as u64).min(round.end - round.start).saturating_sub(1);
        let shares = std::thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, work).ok();
            let helpers: Vec<_> = (0..helpers).filter_map(spawn).collect();
            let own = work();
            let joined = helpers
                .into_iter()
                .map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            joined.chain([own]).collect::<io::Result<Vec<_>>>()
        })?;
        let mut trials: Vec<_> = shares.into_iter().flatten().collect();
        trials.sort_unstable_by_key(|&(number, ..)| number);
        Ok(trials)
    }

    fn run_one(
        &self,
        execution: &mut Execution,
        number: u64,
        experience: Experience,
        tally: &Tally,
    ) -> (u64, Trial) {
        let (shard, shards) = self.checker.search.shard;
        let overall = shard + number * shards;
        let sampler = match self.checker.search.strategy {
            Strategy::Random => Sampler::Random,
            Strategy::Pct => Sampler::Pct,
            Strategy::Pos => Sampler::Pos,
            Strategy::Mixed | Strategy::Exhaustive => {
                Sampler::ALL[(overall % Sampler::ALL.len() as u64) as usize]
            }
        };
        // Small enough to read, and for JSON to hold.
        let seed = scramble(self.checker.options.seed, overall) >> 32;
        let mut sampling = Sampling::new(sampler, seed, experience.choices);
        let mut trial =
            Trial::run(execution, seed, &mut sampling, self.bounds(experience.work_for(number)), tally);
        if !self.progress.keep_going() {
            trial.report.end = End::Cancelled;
        }
        (sampling.choices, trial)
    }
}
