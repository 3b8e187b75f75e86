//! The scheduler of `run`: fair, and preempting at random.

use racevm_detector::ThreadId;

use crate::End;
use crate::interpreter::Pace;
use crate::machine::Machine;
use crate::runtime::Pause;

/// A turn ends with fewer than this many single steps, so that it can end between any two instructions.
const SINGLE_STEPS: u64 = 24;

/// The longest turn starts short, so that small programs interleave, and grows, so that long ones are fast.
const LONGEST_TURN: std::ops::RangeInclusive<u64> = 256..=1 << 18;

/// The instructions between two looks for spin loops. The gap doubles while none is found.
const SPIN_GAP: std::ops::RangeInclusive<u64> = 1 << 10..=1 << 22;

/// The most instructions that a thread is watched for, and so the longest round of a spin loop.
const SPIN_PROBE: u64 = 4000;

/// How often the threads are watched in turn while they settle into their loops.
const SPIN_PASSES: usize = 4;

/// The program time that passes between two chances for spinning threads to free each other.
const LIVELOCK_TICK: u64 = 250_000_000;

/// The host is asked whether to go on after this many instructions.
const HOST_GAP: u64 = 1 << 20;

/// What the other threads get after a lock cycle, to print what they have to say: instructions, and time.
const GRACE: (u64, u64) = (20_000_000, 10_000_000_000);

#[derive(Default)]
struct Pacing {
    spin_gap: u64,
    next_spin_probe: u64,
    /// Since when nothing but spinning has happened.
    spinning_since: Option<u64>,
    next_host_call: u64,
    /// The step count and the time at which the grace after a lock cycle ends.
    grace_ends: Option<(u64, u64)>,
}

impl Machine<'_> {
    pub(crate) fn run_preemptively(&mut self) -> End {
        self.restart();
        self.threads.runnable.push_back(self.current);
        let mut pacing = Pacing { next_spin_probe: 4 * SPIN_GAP.start(), ..Pacing::default() };
        loop {
            match self.schedule(&mut pacing) {
                Ok(()) => {}
                Err(End::TimeLimit | End::Spinning(_)) if pacing.grace_ends.is_some() => {
                    return End::Deadlocked;
                }
                Err(end) => return end,
            }
        }
    }

    fn schedule(&mut self, pacing: &mut Pacing) -> Result<(), End> {
        self.check_limits()?;
        self.check_grace(pacing)?;
        if self.steps >= pacing.next_host_call {
            pacing.next_host_call = self.steps + HOST_GAP;
            self.ask_host()?;
        }
        self.fire_timers();
        if self.threads.runnable.is_empty() {
            let Some(alarm) = self.next_alarm() else {
                self.report_stall();
                return Err(End::Deadlocked);
            };
            return self.jump_to(alarm);
        }
        if self.steps >= pacing.next_spin_probe {
            return self.skip_spinning(pacing);
        }
        let thread = self.pick_thread();
        self.give_turn(thread)
    }

    fn ask_host(&mut self) -> Result<(), End> {
        if self.host.keep_going() { Ok(()) } else { Err(End::Cancelled) }
    }

    fn check_grace(&self, pacing: &mut Pacing) -> Result<(), End> {
        if self.report.deadlocks.is_empty() {
            return Ok(());
        }
        let (steps, time) = *pacing.grace_ends.get_or_insert((self.steps + GRACE.0, self.now() + GRACE.1));
        if self.steps >= steps || self.now() >= time { Err(End::Deadlocked) } else { Ok(()) }
    }

    /// Half of the time the thread that has waited longest, which makes the choice fair.
    fn pick_thread(&mut self) -> ThreadId {
        let runnable = &mut self.threads.runnable;
        let index = if self.dice.one_in(2) { 0 } else { self.dice.index(runnable.len()) };
        runnable.remove(index).unwrap_or(self.current)
    }

    fn give_turn(&mut self, thread: ThreadId) -> Result<(), End> {
        self.switch_to(thread);
        let (stride, single_steps) = (self.turn_length(), self.dice.below(SINGLE_STEPS));
        let until = self.steps + stride;
        let mut pause = self.run_thread(until, Pace::Stride)?;
        if pause == Pause::Preempted {
            let gave_way = self.steps < until;
            pause = self.step_to_safety(if gave_way { 0 } else { single_steps })?;
        }
        self.requeue(pause);
        Ok(())
    }

    /// Every order of magnitude is as likely as the others.
    fn turn_length(&mut self) -> u64 {
        let share = self.steps / (16 * (self.threads.runnable.len() as u64 + 1));
        let longest = share.clamp(*LONGEST_TURN.start(), *LONGEST_TURN.end());
        let magnitude = longest >> self.dice.below(6);
        let to_alarm = self.next_alarm().map(|alarm| alarm.saturating_sub(self.now()));
        let to_limit = self.options.max_steps.map(|most| most.saturating_sub(self.steps));
        self.dice.below(magnitude).min(to_alarm.unwrap_or(u64::MAX)).min(to_limit.unwrap_or(u64::MAX))
    }

    /// Runs so many more instructions, and then on until the thread may be preempted.
    fn step_to_safety(&mut self, steps: u64) -> Result<Pause, End> {
        let until = self.steps + steps;
        let mut next_host_call = until + HOST_GAP;
        loop {
            let pause = self.run_thread(until, Pace::Step)?;
            if pause != Pause::Preempted
                || (self.may_preempt() && (self.steps >= until || !self.spin.is_active()))
            {
                return Ok(pause);
            }
            if self.steps >= next_host_call {
                next_host_call = self.steps + HOST_GAP;
                self.check_limits()?;
                self.ask_host()?;
            }
        }
    }

    fn requeue(&mut self, pause: Pause) {
        if pause != Pause::Descheduled {
            self.threads.runnable.push_back(self.current);
        }
    }

    /// Lets time jump if every thread that could run is only spinning.
    fn skip_spinning(&mut self, pacing: &mut Pacing) -> Result<(), End> {
        let Some(reads_clock) = self.all_spin()? else {
            pacing.spin_gap = (2 * pacing.spin_gap).clamp(*SPIN_GAP.start(), *SPIN_GAP.end());
            pacing.next_spin_probe = self.steps + pacing.spin_gap;
            pacing.spinning_since = None;
            return Ok(());
        };
        let since = *pacing.spinning_since.get_or_insert(self.now());
        // A thread that watches the clock must see it pass in steps that are small beside its wait.
        let tick = reads_clock.then(|| self.now() + ((self.now() - since) / 16).clamp(1_000, 1_000_000));
        let spinners = self.threads.runnable.len();
        match tick.into_iter().chain(self.next_alarm()).min() {
            Some(time) => self.jump_to(time)?,
            // Threads that each spin when run alone may still free each other if they interleave just so.
            None if spinners > 1 && self.now() + LIVELOCK_TICK < self.time_limit() => {
                self.jump_to(self.now() + LIVELOCK_TICK)?;
                pacing.next_spin_probe = self.steps + SPIN_PROBE;
            }
            None => return Err(self.endless_spin(self.threads.runnable.iter().copied())),
        }
        pacing.spin_gap = 0;
        if self.threads.runnable.len() > spinners {
            pacing.next_spin_probe = self.steps + SPIN_GAP.start();
        }
        Ok(())
    }

    /// If all runnable threads spin, says whether any of them reads the clock.
    fn all_spin(&mut self) -> Result<Option<bool>, End> {
        for _ in 0..SPIN_PASSES {
            // What one thread changes on its way into its loop may free another that was seen to spin.
            let (mut settled, mut reads_clock) = (true, false);
            for _ in 0..self.threads.runnable.len() {
                let Some(thread) = self.threads.runnable.pop_front() else { break };
                self.switch_to(thread);
                self.watch_for_spin();
                let pause = self.step_to_safety(SPIN_PROBE);
                let watched = self.spin.stop();
                let pause = pause?;
                self.requeue(pause);
                if pause == Pause::Preempted {
                    return Ok(None);
                }
                settled &= !watched.changed_something;
                reads_clock |= watched.read_clock;
            }
            if self.threads.runnable.is_empty() {
                break;
            }
            if settled {
                return Ok(Some(reads_clock));
            }
        }
        Ok(None)
    }
}
