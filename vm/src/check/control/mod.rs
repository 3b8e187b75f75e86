//! An execution in which a strategy makes every choice.
//!
//! The execution is cut into steps. A step is one thread's synchronisation operation and all that
//! it then does up to the next one. What lies between cannot be seen by another thread unless it
//! races, so for a race-free program the orders of steps are all the behaviours there are. Once a
//! variable is known to race, each access to it starts a step as well.

mod candidates;
mod footprint;
mod spinners;
mod switch_points;

use ahash::AHashSet;
use racevm_detector::ThreadId;
use racevm_lang::bytecode::Program;

pub(crate) use self::candidates::{Candidate, Pending, Readiness};
pub(crate) use self::footprint::{Footprint, Location, Touch};
pub(crate) use self::spinners::Spinner;
pub(crate) use self::switch_points::Racy;
use super::Gap;
use super::schedule::Segment;
use super::strategy::{Choice, Strategy};
use crate::End;
use crate::interpreter::Pace;
use crate::machine::Machine;
use crate::runtime::Pause;

/// A thread that computes for this many instructions without synchronising ends its step anyway.
const LONGEST_STEP: u64 = 10_000;

/// The host is asked whether to go on after this much work.
const HOST_GAP: u64 = 1 << 20;

/// What choosing a step costs, counted in instructions, besides one for each live thread.
const CHOICE_WORK: u64 = 20;

#[derive(Default)]
pub(crate) struct Control {
    /// Off under the preemptive scheduler.
    pub on: bool,
    /// The variables whose accesses start a step, and those that have raced in this execution.
    pub racy: Vec<Racy>,
    pub seen_racing: Vec<Racy>,
    /// The step counts at which the current step began, and at which it ends at the latest.
    step_began: u64,
    step_ends: u64,
    /// Which of the waiters the step's `notify` wakes.
    pub variant: u32,
    records_footprints: bool,
    footprint: Footprint,
    /// For each instruction, whether it belongs to an immutable class. Built when first needed.
    immutable: Vec<bool>,
    /// The program time that passed only because runnable threads were held back.
    pub held_back: u64,
    spurious_wakeups: u32,
    /// Something happened that makes a search of all orders of steps fall short of all behaviours.
    pub gap: Option<Gap>,
    /// Some thread was in a timed wait when the step was chosen.
    has_timeout: bool,
    /// A timed wait was kept from expiring, since another thread could go on.
    pub spared_timeout: bool,
    /// What spin loops change and change back, and how often somebody may have wanted to see that.
    flickering: AHashSet<Location>,
    looks: u64,
    /// The steps taken so far, and how many they are.
    pub trace: Vec<Segment>,
    pub length: u64,
    /// The cost so far, in instructions.
    pub work: u64,
}

/// When an execution ends at the latest.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    pub work: u64,
    pub steps: u64,
    pub first_finding: bool,
}

impl Machine<'_> {
    /// Executes the program from its start. `found` is called after each step that makes a finding.
    pub(crate) fn run_controlled(
        &mut self,
        strategy: &mut dyn Strategy,
        bounds: Bounds,
        mut found: impl FnMut(&Machine),
    ) -> End {
        self.control.restart(self.program, strategy.wants_footprints());
        self.restart();
        let mut candidates = vec![self.candidate(self.current, Readiness::Runnable)];
        let (mut findings, mut next_host_call) = (0, HOST_GAP);
        loop {
            // Only listing the next candidates shows whether a step has led to a deadlock.
            let outcome =
                self.take_step(strategy, &candidates).and_then(|()| self.list_candidates(&mut candidates));
            self.control.work += CHOICE_WORK + self.threads.live.len() as u64;
            let work = self.control.work + self.steps;
            if self.report.finding_count() > findings {
                findings = self.report.finding_count();
                found(self);
            }
            let end = match outcome.and_then(|()| self.check_limits()) {
                Err(end) => end,
                Ok(()) if self.control.length >= bounds.steps || (findings > 0 && bounds.first_finding) => {
                    End::ScheduleOver
                }
                Ok(()) if work >= bounds.work => End::StepLimit,
                Ok(()) if work < next_host_call => continue,
                Ok(()) if self.host.keep_going() => {
                    next_host_call = work + HOST_GAP;
                    continue;
                }
                Ok(()) => End::Cancelled,
            };
            self.control.work = work;
            strategy.ended(&self.lock_requests());
            return end;
        }
    }

    /// The current instruction costs as much as so many, as one that copies a large array does.
    #[inline]
    pub(crate) fn note_bulk_work(&mut self, instructions: usize) {
        if self.control.on {
            self.control.work += instructions as u64;
            self.control.step_ends = self.control.step_ends.saturating_sub(instructions as u64);
            self.switch_soon |= self.steps >= self.control.step_ends;
        }
    }

    fn take_step(&mut self, strategy: &mut dyn Strategy, candidates: &[Candidate]) -> Result<(), End> {
        let Choice { candidate, variant } = strategy.choose(candidates).ok_or(End::ScheduleOver)?;
        let candidate = candidates[candidate];
        self.control.record(candidate.thread, variant);
        self.control.footprint.clear();
        self.switch_to(candidate.thread);
        let outcome = self.resume(candidate).and_then(|()| {
            let began = self.now();
            self.run_to_switch_point()?;
            self.share_time(self.now() - began, candidates);
            Ok(())
        });
        if outcome.is_err() && self.threads.live.iter().any(|&thread| thread != self.current) {
            self.touch(Location::EVERYTHING, Touch::Write);
        }
        strategy.stepped(candidate.thread, &self.control.footprint);
        outcome
    }

    fn run_to_switch_point(&mut self) -> Result<(), End> {
        self.resume_spin_watch();
        self.control.step_began = self.steps;
        self.control.step_ends = self.steps + LONGEST_STEP;
        let pause = loop {
            match self.run_thread(self.control.step_ends, Pace::Step)? {
                Pause::Preempted if self.steps < self.control.step_ends => {}
                Pause::Preempted if !self.may_preempt() => self.check_limits()?,
                pause => break pause,
            }
        };
        // Who is runnable is worked out afresh for each choice.
        self.threads.runnable.clear();
        self.suspend_spin_watch(pause == Pause::Spinning);
        if pause != Pause::Descheduled {
            self.threads[self.current].pending = self.pending_operation();
        }
        let place = self.place();
        if let Some(thread) = self.threads.get_mut(self.current) {
            thread.place = place;
        }
        Ok(())
    }
}

impl Control {
    fn restart(&mut self, program: &Program, records_footprints: bool) {
        if self.immutable.is_empty() {
            self.immutable = footprint::immutable_code(program);
        }
        (self.on, self.records_footprints) = (true, records_footprints);
        (self.gap, self.has_timeout, self.spared_timeout, self.looks) = (None, false, false, 0);
        self.flickering.clear();
        (self.held_back, self.spurious_wakeups, self.length, self.work) = (0, 0, 0, 0);
        self.seen_racing.clear();
        self.trace.clear();
    }

    fn record(&mut self, thread: ThreadId, variant: u32) {
        (self.variant, self.length) = (variant, self.length + 1);
        match self.trace.last_mut() {
            Some(last) if last.thread == thread && variant == 0 => last.steps += 1,
            _ => self.trace.push(Segment { thread, steps: 1, variant }),
        }
    }
}
