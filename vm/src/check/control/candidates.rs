//! Which threads may take the next step, and what that does to program time.
//!
//! Sleeping guarantees nothing, so a sleeper may go next while runnable threads are held back. A
//! timeout is different. It means that something took too long, and holding a thread back must never
//! be why: so it expires only when nothing else can happen, and time held back does not count toward it.

use racevm_detector::ThreadId;

use super::{Location, Touch};
use crate::check::Gap;
use crate::heap::Key;
use crate::machine::Machine;
use crate::sync::Lock;
use crate::threads::{Wait, Waiting, Wake};
use crate::{End, Moment};

/// The most spurious wake-ups in one execution.
const SPURIOUS_WAKEUPS: u32 = 2;

/// A timeout that is this many nanoseconds overdue expires although other threads still compute.
const OVERDUE: u64 = 10_000_000;

/// So many nanoseconds of any step count toward timeouts, which keeps those in the order of their start.
const MOMENT: u64 = 1000;

/// A story says that a thread was held back if that was for this many nanoseconds.
const NOTICEABLE: u64 = 500_000;

/// What a thread's next step starts with.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Pending {
    /// The thread's very first instructions.
    #[default]
    Beginning,
    /// Starting another thread.
    Start,
    Monitor(Key<Lock>),
    Notify(Key<Lock>),
    /// An operation on the object or variable that this number stands for.
    Operation(u64),
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Readiness {
    Runnable,
    /// It sleeps, or watches the clock, until this time.
    Sleeping(u64),
    /// Its wait fails at this time.
    TimingOut(u64),
    /// Its wait ends for no reason.
    Spurious,
}

#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub thread: ThreadId,
    pub readiness: Readiness,
    pub pending: Pending,
    /// The same for threads that stand at the same place in the code.
    pub place: u32,
    /// The step can go in this many ways: a `notify` may wake any of the waiters.
    pub variants: u32,
}

impl Machine<'_> {
    /// Lists the candidates, oldest thread first. Fails if there is none.
    pub(super) fn list_candidates(&mut self, candidates: &mut Vec<Candidate>) -> Result<(), End> {
        candidates.clear();
        let mut timeout = None;
        for index in 0..self.threads.live.len() {
            let thread = self.threads.live[index];
            self.block_if_monitor_is_taken(thread);
            let readiness = self.readiness(thread);
            if let Some(Readiness::TimingOut(time)) = readiness {
                timeout =
                    Some(timeout.map_or((time, thread), |earliest: (u64, _)| earliest.min((time, thread))));
            }
            let readiness = readiness.filter(|readiness| !matches!(readiness, Readiness::TimingOut(_)));
            candidates.extend(
                readiness.or_else(|| self.spurious(thread)).map(|ready| self.candidate(thread, ready)),
            );
        }

        let horizon = timeout.map_or(u64::MAX, |(time, _)| time).min(self.time_limit());
        let listed = candidates.len();
        candidates
            .retain(|candidate| !matches!(candidate.readiness, Readiness::Sleeping(time) if time > horizon));
        let stalled = candidates.iter().all(|candidate| candidate.readiness == Readiness::Spurious);
        self.control.has_timeout = timeout.is_some();
        self.control.spared_timeout |= timeout.is_some() && !stalled;
        match timeout {
            Some((time, thread)) if stalled || time.saturating_add(OVERDUE) < self.now() => {
                // How long the others compute is nothing that a strategy chooses.
                if !stalled {
                    self.note_gap(Gap::OverdueTimeout);
                }
                candidates.retain(|candidate| {
                    candidate.readiness == Readiness::Spurious && candidate.thread != thread
                });
                let place = candidates.partition_point(|candidate| candidate.thread < thread);
                candidates.insert(place, self.candidate(thread, Readiness::TimingOut(time)));
                Ok(())
            }
            None if stalled && listed > candidates.len() => Err(End::TimeLimit),
            None if stalled => Err(self.stall()),
            _ => Ok(()),
        }
    }

    pub(crate) fn note_gap(&mut self, gap: Gap) {
        self.control.gap.get_or_insert(gap);
    }

    fn stall(&mut self) -> End {
        let is_spinning = |thread: &ThreadId| self.threads[*thread].spinner.is_parked();
        let spinners: Vec<_> = self.threads.live.iter().copied().filter(is_spinning).collect();
        if spinners.is_empty() || !self.report.deadlocks.is_empty() {
            self.report_stall();
            return End::Deadlocked;
        }
        self.endless_spin(spinners)
    }

    pub(super) fn candidate(&self, thread: ThreadId, readiness: Readiness) -> Candidate {
        let (pending, place) = (self.threads[thread].pending, self.threads[thread].place);
        let variants = match pending {
            Pending::Notify(monitor) => self.locks.table[monitor].waiters.len().max(1) as u32,
            _ => 1,
        };
        Candidate { thread, readiness, pending, place, variants }
    }

    fn readiness(&self, id: ThreadId) -> Option<Readiness> {
        let thread = &self.threads[id];
        match thread.waiting {
            None if self.stays_parked(&thread.spinner) => thread.spinner.next_tick().map(Readiness::Sleeping),
            None => Some(Readiness::Runnable),
            Some(Waiting { until, is_delay: true, .. }) => until.map(Readiness::Sleeping),
            Some(Waiting { until, .. }) => until.map(Readiness::TimingOut),
        }
    }

    fn spurious(&mut self, thread: ThreadId) -> Option<Readiness> {
        let may_wake =
            self.options.spurious_wakeups && self.threads[thread].waiting.is_some_and(|wait| wait.may_wake);
        let allowed = self.control.spurious_wakeups < SPURIOUS_WAKEUPS;
        if may_wake && !allowed {
            self.note_gap(Gap::SpuriousWakeups);
        }
        (may_wake && allowed).then_some(Readiness::Spurious)
    }

    /// Taking a monitor is one step, however long the thread has had to wait for it.
    fn block_if_monitor_is_taken(&mut self, id: ThreadId) {
        let thread = &self.threads[id];
        if let (None, Pending::Monitor(monitor)) = (thread.waiting, thread.pending)
            && self.locks.table[monitor].owner.is_some_and(|owner| owner != id)
        {
            self.locks.table[monitor].entrants.push(id);
            self.suspend(id, Waiting::forever(Wait::Monitor(monitor)));
        }
    }

    /// The monitors that threads are blocked on.
    pub(super) fn lock_requests(&self) -> Vec<(ThreadId, Location)> {
        let request = |&thread: &ThreadId| match self.threads[thread].waiting?.on {
            Wait::Monitor(monitor) => Some((thread, Location::monitor(self.locks.table.owner(monitor)))),
            _ => None,
        };
        self.threads.live.iter().filter_map(request).collect()
    }

    /// Ends the wait of the thread that has been chosen, which is the current one.
    pub(super) fn resume(&mut self, candidate: Candidate) -> Result<(), End> {
        match candidate.readiness {
            Readiness::Runnable => {}
            Readiness::Sleeping(time) => {
                let postponed = self.hold_back_until(time);
                self.touch(Location::CLOCK, if postponed { Touch::Write } else { Touch::Read });
                self.skip_to(time)?;
                self.wake(self.current, Wake::TimedOut);
            }
            Readiness::TimingOut(time) => {
                self.touch(Location::EVERYTHING, Touch::Write);
                self.skip_to(time)?;
                self.wake(self.current, Wake::TimedOut);
            }
            Readiness::Spurious => {
                self.control.spurious_wakeups += 1;
                self.wake(self.current, Wake::Spurious);
            }
        }
        Ok(())
    }

    /// Postpones the timeouts by as much of the jump as holds another thread back. Says if there are any.
    fn hold_back_until(&mut self, time: u64) -> bool {
        let mut first_ready = time;
        for &thread in &self.threads.live {
            match self.readiness(thread) {
                Some(Readiness::Runnable) => first_ready = 0,
                Some(Readiness::Sleeping(due)) => first_ready = first_ready.min(due),
                Some(Readiness::TimingOut(_) | Readiness::Spurious) | None => {}
            }
        }
        let held_back = time.saturating_sub(first_ready.max(self.now()));
        self.narrate(|machine, show| {
            let is_held = |thread: &ThreadId| match machine.readiness(*thread) {
                Some(Readiness::Sleeping(due)) => due.max(machine.now()) + NOTICEABLE <= time,
                readiness => readiness == Some(Readiness::Runnable) && held_back >= NOTICEABLE,
            };
            let threads: Vec<_> = machine.threads.live.iter().copied().filter(is_held).collect();
            if !threads.is_empty() {
                show(Moment::Overtakes(&threads));
            }
        });
        self.postpone_timeouts(held_back)
    }

    /// The current thread's step took so long, while the other candidates stood still. That counts toward
    /// timeouts only as far as each of them has had as much time, as it would on a core of its own.
    pub(super) fn share_time(&mut self, duration: u64, candidates: &[Candidate]) {
        if duration <= MOMENT || !self.control.has_timeout {
            return;
        }
        let (duration, current, now) = (duration - MOMENT, self.current, self.now());
        let is_held = |candidate: &&Candidate| {
            candidate.thread != current && candidate.readiness <= Readiness::Sleeping(now)
        };
        let held = || candidates.iter().filter(is_held).map(|candidate| candidate.thread);
        let shared = held().map(|thread| self.threads[thread].head_start).fold(duration, u64::min);
        for thread in held() {
            self.threads[thread].head_start -= shared;
        }
        if let Some(thread) = self.threads.get_mut(current) {
            thread.head_start += duration - shared;
        }
        self.postpone_timeouts(duration - shared);
    }

    /// Says if there are any.
    fn postpone_timeouts(&mut self, nanos: u64) -> bool {
        let is_timing_out = |thread: &ThreadId| self.threads[*thread].waiting.is_some_and(|it| !it.is_delay);
        let threads: Vec<_> =
            self.threads.timers.iter().map(|&(_, thread)| thread).filter(is_timing_out).collect();
        self.control.held_back += nanos;
        for &thread in &threads {
            self.postpone(thread, nanos);
        }
        !threads.is_empty()
    }
}
