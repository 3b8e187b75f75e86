//! The scheduler of `run`: fair, and preempting at random.

use super::HOST_GAP;
use crate::execution::{Execution, Scheduler, Turns};
use crate::report::End;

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

/// What the other threads get after a lock cycle, to print what they have to say: instructions, and time.
const GRACE: (u64, u64) = (20_000_000, 10_000_000_000);

/// The scheduler of [`run`](crate::run). It is fair, and preempts wherever the execution's seed says.
pub struct Preemptive {
    spin_gap: u64,
    next_spin_probe: u64,
    /// Since when nothing but spinning has happened.
    spinning_since: Option<u64>,
    next_host_call: u64,
    /// The instruction count and the time at which the grace after a lock cycle ends.
    grace_ends: Option<(u64, u64)>,
}

impl Default for Preemptive {
    fn default() -> Preemptive {
        let next_spin_probe = 4 * SPIN_GAP.start();
        Preemptive { spin_gap: 0, next_spin_probe, spinning_since: None, next_host_call: 0, grace_ends: None }
    }
}

impl Scheduler for Preemptive {
    fn advance(&mut self, execution: &mut Execution) {
        if execution.end().is_some() {
            return;
        }
        match self.schedule(&mut execution.turns()) {
            Ok(()) => {}
            Err(End::TimeLimit | End::Spinning(_)) if self.grace_ends.is_some() => {
                execution.stop(End::Deadlocked)
            }
            Err(end) => execution.stop(end),
        }
    }
}

impl Preemptive {
    fn schedule(&mut self, turns: &mut Turns) -> Result<(), End> {
        turns.check_limits()?;
        self.check_grace(turns)?;
        if turns.instructions() >= self.next_host_call {
            self.next_host_call = turns.instructions() + HOST_GAP;
            turns.ask_host()?;
        }
        turns.fire_timers();
        if turns.runnable() == 0 {
            let alarm = turns.next_alarm().ok_or_else(|| turns.deadlocked())?;
            return turns.jump_to(alarm);
        }
        if turns.instructions() >= self.next_spin_probe {
            return self.skip_spinning(turns);
        }
        // Half of the time the thread that has waited longest, which makes the choice fair.
        let place = if turns.choose(2) == 0 { 0 } else { turns.choose(turns.runnable() as u64) };
        let (stride, single_steps) = (turn_length(turns), turns.choose(SINGLE_STEPS));
        turns.give(place as usize, stride, single_steps)
    }

    fn check_grace(&mut self, turns: &Turns) -> Result<(), End> {
        if !turns.has_deadlock() {
            return Ok(());
        }
        let (instructions, time) =
            *self.grace_ends.get_or_insert((turns.instructions() + GRACE.0, turns.now() + GRACE.1));
        if turns.instructions() >= instructions || turns.now() >= time {
            Err(End::Deadlocked)
        } else {
            Ok(())
        }
    }

    /// Lets time jump if every thread that could run is only spinning.
    fn skip_spinning(&mut self, turns: &mut Turns) -> Result<(), End> {
        let Some(reads_clock) = all_spin(turns)? else {
            self.spin_gap = (2 * self.spin_gap).clamp(*SPIN_GAP.start(), *SPIN_GAP.end());
            self.next_spin_probe = turns.instructions() + self.spin_gap;
            self.spinning_since = None;
            return Ok(());
        };
        let (now, spinners) = (turns.now(), turns.runnable());
        let since = *self.spinning_since.get_or_insert(now);
        // A thread that watches the clock must see it pass in steps that are small beside its wait.
        let tick = reads_clock.then(|| now + ((now - since) / 16).clamp(1_000, 1_000_000));
        match tick.into_iter().chain(turns.next_alarm()).min() {
            Some(time) => turns.jump_to(time)?,
            // Threads that each spin when run alone may still free each other if they interleave just so.
            None if spinners > 1 && now + LIVELOCK_TICK < turns.time_limit() => {
                turns.jump_to(now + LIVELOCK_TICK)?;
                self.next_spin_probe = turns.instructions() + SPIN_PROBE;
            }
            None => return Err(turns.spinning()),
        }
        self.spin_gap = 0;
        if turns.runnable() > spinners {
            self.next_spin_probe = turns.instructions() + SPIN_GAP.start();
        }
        Ok(())
    }
}

/// Every order of magnitude is as likely as the others.
fn turn_length(turns: &mut Turns) -> u64 {
    let share = turns.instructions() / (16 * turns.runnable() as u64);
    let magnitude = share.clamp(*LONGEST_TURN.start(), *LONGEST_TURN.end()) >> turns.choose(6);
    let to_alarm = turns.next_alarm().map(|alarm| alarm.saturating_sub(turns.now()));
    to_alarm.into_iter().chain(turns.instructions_left()).fold(turns.choose(magnitude), u64::min)
}

/// If all runnable threads spin, says whether any of them reads the clock.
fn all_spin(turns: &mut Turns) -> Result<Option<bool>, End> {
    for _ in 0..SPIN_PASSES {
        // What one thread changes on its way into its loop may free another that was seen to spin.
        let (mut settled, mut reads_clock) = (true, false);
        for _ in 0..turns.runnable() {
            let Some(probe) = turns.probe(SPIN_PROBE)? else { return Ok(None) };
            settled &= !probe.changed_something;
            reads_clock |= probe.read_clock;
        }
        if turns.runnable() == 0 {
            break;
        }
        if settled {
            return Ok(Some(reads_clock));
        }
    }
    Ok(None)
}
