//! Spin loops under control. A thread that has gone round once to no effect is parked until
//! something that it looked at changes, so a spin loop adds few steps and no endless schedules.
//!
//! A round may change a variable and change it back, as one that takes and drops a lock does. Others
//! can see that flicker, any number of times. So each look at such a variable buys the loop one more
//! round, an encore. An encore buys none itself, or two such loops would keep each other going.

use racevm_detector::AccessKind;
use racevm_gc::Ref;

use super::Location;
use super::footprint::Part;
use crate::detection::MemoryAccess;
use crate::machine::Machine;
use crate::schedule::SpinWatch;

/// A loop that looks at more locations than this is not taken for a spin loop.
const MOST_INPUTS: usize = 64;

/// A thread that watches the clock sees it advance by at least this many nanoseconds.
const SMALLEST_TICK: u64 = 1_000_000;

/// Something that a loop has touched.
struct Input {
    location: Location,
    /// At the end of the thread's last step.
    value: u64,
    /// The loop itself has changed it.
    flickers: bool,
}

/// One thread's watch for spinning, which lasts over its steps.
#[derive(Default)]
pub(crate) struct Spinner {
    watch: SpinWatch,
    inputs: Vec<Input>,
    is_parked: bool,
    /// In an encore, and while parked after one: the count of looks when it began.
    encore: Option<u64>,
    /// For a loop that watches the clock: since when, and when it should look again.
    clock: Option<(u64, u64)>,
}

impl Spinner {
    pub fn is_parked(&self) -> bool {
        self.is_parked
    }

    pub(super) fn next_tick(&self) -> Option<u64> {
        self.clock.map(|(_, next)| next)
    }

    pub(super) fn reset(&mut self) {
        self.watch.forget();
        self.inputs.clear();
        (self.is_parked, self.encore) = (false, None);
    }
}

impl Machine<'_> {
    #[inline]
    pub(super) fn note_spin_input(&mut self, location: Location) {
        if self.spin.is_in_loop() {
            let inputs = &mut self.threads[self.current].spinner.inputs;
            if inputs.len() == MOST_INPUTS {
                inputs.clear();
                self.spin.give_up();
            } else if !inputs.iter().any(|input| input.location == location) {
                inputs.push(Input { location, value: 0, flickers: false });
            }
        }
    }

    #[inline]
    pub(super) fn note_spin_access(&mut self, location: Location, access: &MemoryAccess) {
        self.note_spin_input(location);
        if access.kind == AccessKind::Read {
            if !self.control.flickering.is_empty() && self.control.flickering.contains(&location) {
                self.control.looks += u64::from(self.threads[self.current].spinner.encore.is_none());
            }
        } else if self.spin.is_in_loop() && self.peek(location) != access.bits() {
            let inputs = &mut self.threads[self.current].spinner.inputs;
            if let Some(input) = inputs.iter_mut().rfind(|input| input.location == location) {
                input.flickers = true;
            }
        }
    }

    /// Whether the thread is parked, and another round could show nothing new to anybody.
    pub(super) fn stays_parked(&self, spinner: &Spinner) -> bool {
        let owes_encore = || {
            spinner.encore != Some(self.control.looks) && spinner.inputs.iter().any(|input| input.flickers)
        };
        spinner.is_parked && !self.sees_change(spinner) && !owes_encore()
    }

    fn sees_change(&self, spinner: &Spinner) -> bool {
        spinner.inputs.iter().any(|input| self.peek(input.location) != input.value)
    }

    pub(super) fn resume_spin_watch(&mut self) {
        let changed = self.sees_change(&self.threads[self.current].spinner);
        let spinner = &mut self.threads[self.current].spinner;
        let was_parked = spinner.is_parked;
        if changed || was_parked {
            spinner.reset();
            spinner.encore = (!changed).then_some(self.control.looks);
        }
        std::mem::swap(&mut self.spin, &mut spinner.watch);
        self.spin.keep_watching();
        if was_parked {
            self.closes_spin(self.stack.pc);
        }
    }

    pub(super) fn suspend_spin_watch(&mut self, is_spinning: bool) {
        let now = self.now();
        let Some(thread) = self.threads.get_mut(self.current) else { return self.spin.forget() };
        let mut inputs = std::mem::take(&mut thread.spinner.inputs);
        if !self.spin.is_in_loop() {
            inputs.clear();
        }
        for input in &mut inputs {
            input.value = self.peek(input.location);
            if is_spinning && input.flickers {
                self.control.flickering.insert(input.location);
            }
        }
        let spinner = &mut self.threads[self.current].spinner;
        (spinner.inputs, spinner.is_parked) = (inputs, is_spinning);
        if is_spinning {
            let since = spinner.clock.map_or(now, |(since, _)| since);
            let tick = ((now - since) / 4).max(SMALLEST_TICK);
            spinner.clock = self.spin.has_read_clock().then_some((since, now + tick));
        } else if !self.spin.is_in_loop() {
            (spinner.clock, spinner.encore) = (None, None);
        }
        std::mem::swap(&mut self.spin, &mut spinner.watch);
    }

    /// A number that changes when the location does, as far as a loop could tell.
    fn peek(&self, Location { part, key }: Location) -> u64 {
        let object = Ref::at(key as usize);
        match part {
            Part::Variable(width) => self.load_bits(key as usize, width),
            Part::Waiters => self.queue_of(object).len() as u64,
            Part::Life => self.state_of(object) as u64,
            Part::Interrupt => self.has_interrupt(object).into(),
            Part::World => u64::from(self.threads.started()) << 32 | self.threads.live.len() as u64,
            Part::Monitor | Part::Initializer | Part::Clock | Part::Everything => 0,
        }
    }
}
