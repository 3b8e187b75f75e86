//! Synchronisation and thread identity, as the detector hears of them. Every edge is made of two
//! verbs: release and acquire.

use racevm_detector::{Event, SyncId, ThreadId};
use racevm_gc::Ref;
use racevm_lang::bytecode::Kind;

use super::{Route, Variable, View};
use crate::machine::Machine;
use crate::schedule::scramble;

impl Machine<'_> {
    /// Inlined, so that on the direct route no event is ever built.
    #[inline(always)]
    pub(crate) fn emit(&mut self, event: Event) {
        let fasttrack = &mut self.tracker.fasttrack;
        match self.tracker.route {
            Route::Off => {}
            Route::General => self.emit_in_full(event),
            Route::Direct => match event {
                Event::Schedule { thread, .. } => fasttrack.switch_to(thread),
                Event::Fork { child } => fasttrack.fork(child),
                Event::End => fasttrack.end(),
                Event::Join { child } => fasttrack.join(child),
                Event::ForgetThread { thread } => fasttrack.forget_thread(thread),
                Event::Acquire { sync } => fasttrack.acquire(sync),
                Event::Release { sync } => fasttrack.release(sync),
                Event::Forget { sync } => fasttrack.forget(sync),
                Event::Barrier { threads } => fasttrack.barrier(&threads),
                _ => {}
            },
        }
    }

    /// For events that are not the program's accesses, and so have no race to report.
    #[inline(never)]
    fn emit_in_full(&mut self, event: Event) {
        self.show_observer(&event);
        if let Some(analysis) = &mut self.tracker.analysis {
            analysis.event(&event);
        }
    }

    pub(super) fn show_observer(&mut self, event: &Event) {
        if let Some(observer) = self.observer.take() {
            observer.event(event, &View::new(self));
            self.observer = Some(observer);
        }
    }

    #[inline]
    pub(crate) fn acquire(&mut self, sync: SyncId) {
        self.emit(Event::Acquire { sync });
    }

    /// `None` is a clock that nobody has released yet.
    #[inline]
    pub(crate) fn acquire_from(&mut self, clock: Option<SyncId>) {
        if let Some(sync) = clock {
            self.acquire(sync);
        }
    }

    /// Releases `clock`, or a new one that lives as long as `owner`, and returns it for the caller to keep.
    #[inline]
    pub(crate) fn release_into(&mut self, clock: Option<SyncId>, owner: Ref) -> Option<SyncId> {
        if self.tracker.route == Route::Off {
            return None;
        }
        let sync = clock.unwrap_or_else(|| self.new_clock(owner));
        self.emit(Event::Release { sync });
        Some(sync)
    }

    fn new_clock(&mut self, owner: Ref) -> SyncId {
        // An observer alone must not bring a collection forward, since a check's schedule can tell.
        if self.options.detector.is_some() {
            // Long clocks share most of their parts.
            self.heap.add_pressure(64 + size_of::<u64>() * self.threads.live.len().min(256));
        }
        SyncId(self.tracker.clocks.insert(owner, ()).0)
    }

    /// The slot after a volatile field has the id of its clock, plus one.
    fn volatile_clock(&self, variable: Variable, kind: Kind) -> (usize, Option<SyncId>) {
        let slot = variable.address + kind.size() as usize;
        (slot, self.heap.memory().get::<u32>(slot).checked_sub(1).map(SyncId))
    }

    #[inline(never)]
    pub(crate) fn acquire_volatile(&mut self, variable: Variable, kind: Kind) {
        self.acquire_from(self.volatile_clock(variable, kind).1);
    }

    #[inline(never)]
    pub(crate) fn release_volatile(&mut self, variable: Variable, kind: Kind) {
        let (slot, clock) = self.volatile_clock(variable, kind);
        if let Some(sync) = self.release_into(clock, variable.object) {
            self.heap.memory_mut().set(slot, sync.0 + 1);
        }
    }

    /// The current thread has changed. It lands on any of the carriers.
    pub(crate) fn note_switch(&mut self) {
        self.sites.held = self.threads[self.current].lock_set();
        self.tracker.switches += 1;
        let carrier = scramble(self.seed, self.tracker.switches) % u64::from(self.options.carriers.max(1));
        self.emit(Event::Schedule { thread: self.current, carrier: carrier as u32 });
        // A new thread is given its `Thread` object without loading it.
        if !std::mem::replace(&mut self.threads[self.current].has_run, true) {
            self.pass_read_barrier(self.threads[self.current].object);
        }
    }

    /// Starting a thread publishes its `Thread` object.
    pub(crate) fn note_start(&mut self, child: ThreadId, object: Ref) {
        self.emit(Event::StoreReference { holder: 0, slot: 0, target: object.address() as u64 });
        self.emit(Event::Fork { child });
    }

    pub(crate) fn statistics(&self) -> Vec<(&'static str, u64)> {
        let savings = &self.tracker.savings;
        let own = [
            ("instructions", self.steps),
            ("threads", self.threads.started().into()),
            ("collections", self.objects.collections),
            ("compiler_covered", savings.covered),
            ("compiler_thread_local", savings.thread_local),
            ("compiler_read_only", savings.read_only),
            ("compiler_in_sweeps", savings.in_sweeps),
        ];
        own.into_iter().chain(self.tracker.analysis.iter().flat_map(|analysis| analysis.counters())).collect()
    }
}
