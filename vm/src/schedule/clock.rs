//! Program time. An instruction takes a nanosecond, and time jumps when nothing else can happen.

use std::time::{Duration, Instant};

use crate::End;
use crate::machine::Machine;

/// Under `--real-time`, the longest nap before the host is asked again whether to go on.
const LONGEST_NAP: Duration = Duration::from_millis(50);

/// Readings of the clock that are fewer instructions apart than this belong to one busy wait.
const BUSY_WAIT_GAP: u64 = 2000;

/// The most nanoseconds that one reading of the clock takes.
const SLOWEST_READING: u64 = 50_000;

#[derive(Default)]
pub(crate) struct Clock {
    /// The nanoseconds that passed without instructions.
    skipped: u64,
    /// A moment of real time, and the program time that it stands for.
    anchor: Option<(Instant, u64)>,
    /// The step count at the last reading, and how many readings in a row came soon after another.
    last_reading: u64,
    busy_readings: u64,
}

impl Clock {
    pub fn skip(&mut self, nanos: u64) {
        self.skipped += nanos;
    }

    /// A busy wait that counts or allocates is no spin loop, but should be over soon all the same.
    /// So each reading of the clock in a long row takes more time than the last.
    pub fn note_reading(&mut self, steps: u64) {
        let is_busy = steps - std::mem::replace(&mut self.last_reading, steps) < BUSY_WAIT_GAP;
        self.busy_readings = if is_busy { self.busy_readings + 1 } else { 0 };
        self.skip(self.busy_readings.min(SLOWEST_READING));
    }
}

impl Machine<'_> {
    /// In nanoseconds since the start.
    #[inline]
    pub(crate) fn now(&self) -> u64 {
        self.steps + self.clock.skipped
    }

    pub(crate) fn time_limit(&self) -> u64 {
        const CENTURY: Duration = Duration::from_secs(100 * 365 * 24 * 3600);
        self.options.max_time.min(CENTURY).as_nanos() as u64
            + self.control.held_back.min(CENTURY.as_nanos() as u64)
    }

    pub(crate) fn next_alarm(&self) -> Option<u64> {
        self.threads.timers.first().map(|&(alarm, _)| alarm)
    }

    pub(crate) fn check_limits(&self) -> Result<(), End> {
        if self.options.max_steps.is_some_and(|most| self.steps >= most) {
            return Err(End::StepLimit);
        }
        if self.now() > self.time_limit() { Err(End::TimeLimit) } else { Ok(()) }
    }

    /// Lets time pass without instructions, and ends the waits that are then due.
    pub(crate) fn jump_to(&mut self, time: u64) -> Result<(), End> {
        self.skip_to(time)?;
        self.fire_timers();
        Ok(())
    }

    pub(crate) fn skip_to(&mut self, time: u64) -> Result<(), End> {
        let reached = time.min(self.time_limit());
        if self.options.real_time {
            self.wait_for_real_time(reached)?;
        }
        self.clock.skip(reached.saturating_sub(self.now()));
        if reached < time { Err(End::TimeLimit) } else { Ok(()) }
    }

    fn wait_for_real_time(&mut self, time: u64) -> Result<(), End> {
        let now = self.now();
        let (instant, anchor) = *self.clock.anchor.get_or_insert_with(|| (Instant::now(), now));
        let due = Duration::from_nanos(time.saturating_sub(anchor));
        while let Some(left) = due.checked_sub(instant.elapsed()) {
            if !self.host.keep_going() {
                return Err(End::Cancelled);
            }
            std::thread::sleep(left.min(LONGEST_NAP));
        }
        Ok(())
    }

    /// Real time went by that program time knows nothing of, as when the program waited for input.
    pub(crate) fn forget_real_time(&mut self) {
        self.clock.anchor = None;
    }
}
