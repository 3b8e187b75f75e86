//! Allocation, and the decision when to collect.

use std::io;
use std::ops::Range;
use std::sync::Arc;

use crate::object::{ALIGNMENT, Layout, Ref, Shape, ShapeId, offset};
use crate::verify::verify;
use crate::{Collector, Memory, Observer, Roots};

/// The least that may be allocated between two collections, if the limit allows it.
const NURSERY: usize = 2 << 20;

/// Up to here, memory is cheaper than copying what is live again and again.
const ROOMY_NURSERY: usize = 16 << 20;

/// Runs start small, for the sake of short executions, and grow to what the cache holds.
const RUN_BYTES: Range<usize> = 1 << 10..32 << 10;

/// The most that [`Heap::extend_limit`] adds, and how much it adds at a time.
const RESERVE: usize = 1 << 20;
const RESERVE_STEP: usize = 32 << 10;

/// Memory, a collector, and a limit on the bytes in use.
pub struct Heap {
    memory: Memory,
    collector: Box<dyn Collector>,
    /// The zeroed rest of the current run.
    run: Range<usize>,
    /// What survived the last collection.
    live: usize,
    /// `live`, and all runs taken since.
    used: usize,
    /// A collection is due when `used` would pass this.
    threshold: usize,
    limit: usize,
    reserve_granted: usize,
}

impl Heap {
    /// The largest limit. A larger one counts as this.
    pub const MAX_LIMIT: u64 = 8 << 30;

    /// Makes an empty heap. Where the machine refuses the address space, the limit is lowered, which
    /// [`Heap::limit`] tells.
    pub fn new(layout: Layout, mut collector: Box<dyn Collector>, limit: u64) -> io::Result<Heap> {
        let layout = Arc::new(layout);
        let addressable = (isize::MAX / 4) as u64;
        let mut limit = limit.min(Heap::MAX_LIMIT).min(addressable) as usize;
        let memory = loop {
            // Three times the limit is what a copying collector with sliding spaces can need.
            match Memory::reserve(Arc::clone(&layout), 3 * (limit + RESERVE)) {
                Err(_) if limit > NURSERY => limit /= 2,
                reserved => break reserved?,
            }
        };
        collector.reset(&memory);
        let limit = limit / ALIGNMENT * ALIGNMENT;
        let threshold = NURSERY.min(limit);
        Ok(Heap { memory, collector, run: 0..0, live: 0, used: 0, threshold, limit, reserve_granted: 0 })
    }

    /// Empties the heap and zeroes the static area.
    pub fn reset(&mut self) {
        self.memory.prepare(0..self.memory.space().start);
        self.collector.reset(&self.memory);
        self.reserve_granted = 0;
        self.start_cycle(0);
    }

    #[inline]
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    #[inline]
    pub fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    /// The most bytes that objects may take.
    pub fn limit(&self) -> u64 {
        self.limit as u64
    }

    /// The bytes that survived the last collection.
    pub fn live_bytes(&self) -> usize {
        self.live
    }

    /// The fast path: takes zeroed bytes from the current run. The caller writes the shape and length.
    #[inline]
    pub fn bump(&mut self, bytes: usize) -> Option<Ref> {
        let (start, bytes) = (self.run.start, bytes.next_multiple_of(ALIGNMENT));
        (start + bytes <= self.run.end).then(|| {
            self.run.start += bytes;
            Ref::at(start)
        })
    }

    /// Makes a zeroed object, or returns `None` if a collection is due.
    #[inline]
    pub fn allocate(&mut self, shape: ShapeId, length: u32) -> Option<Ref> {
        self.allocate_within(self.threshold, shape, length)
    }

    /// Like [`Self::allocate`], right after a collection, when `None` means that the heap is full.
    pub fn allocate_after_collection(&mut self, shape: ShapeId, length: u32) -> Option<Ref> {
        let ceiling = self.limit + self.reserve_granted;
        // With less than a 64th of the heap free, the program would spend all its time collecting.
        if self.live > ceiling - self.limit / 64 {
            return None;
        }
        let object = self.allocate_within(ceiling, shape, length)?;
        self.threshold = self.threshold_for(self.used);
        Some(object)
    }

    /// Lets the heap pass its limit by a little, so that the VM can say that it is full. Returns
    /// `false` when that reserve is spent too.
    pub fn extend_limit(&mut self) -> bool {
        let granted = self.reserve_granted < RESERVE;
        if granted {
            self.reserve_granted += RESERVE_STEP;
            self.threshold = self.threshold_for(self.used);
            // That threshold may lie below what is in use, so make sure that a whole step is free.
            self.threshold = self.threshold.max(self.used + RESERVE_STEP).min(self.limit + RESERVE);
        }
        granted
    }

    /// Brings the next collection nearer, for memory outside the heap that only a collection frees.
    pub fn add_pressure(&mut self, bytes: usize) {
        self.threshold = self.threshold.saturating_sub(bytes);
    }

    /// Puts the next collection off, for roots that take as long to trace as so many live bytes.
    pub fn allow_for_roots(&mut self, bytes: usize) {
        self.threshold = (self.threshold + bytes).min(self.limit + self.reserve_granted);
    }

    pub fn collect(&mut self, roots: &mut dyn Roots, observer: &mut dyn Observer) {
        let live = self.collector.collect(&mut self.memory, roots, observer);
        if cfg!(debug_assertions) {
            verify(&mut self.memory, roots, live);
        }
        if live < self.limit / 2 {
            self.reserve_granted = 0;
        }
        self.start_cycle(live);
    }

    fn start_cycle(&mut self, live: usize) {
        (self.run, self.live, self.used) = (0..0, live, live);
        self.threshold = self.threshold_for(live);
    }

    /// The heap grows with what is live, so that collecting takes a fixed share of the time.
    fn threshold_for(&self, live: usize) -> usize {
        (live + live.saturating_mul(4).clamp(NURSERY, ROOMY_NURSERY).max(live))
            .min(self.limit + self.reserve_granted)
    }

    #[inline]
    fn allocate_within(&mut self, ceiling: usize, id: ShapeId, length: u32) -> Option<Ref> {
        let shape = self.memory.shape(id);
        let (bytes, is_array) = (shape.size(length), matches!(shape, Shape::Array { .. }));
        let object = self.bump(bytes).or_else(|| self.refill(ceiling, bytes))?;
        self.memory.set(object.address() + offset::SHAPE, id.0);
        if is_array {
            self.memory.set(object.address() + offset::LENGTH, length);
        }
        Some(object)
    }

    /// Allocates from a new run.
    fn refill(&mut self, ceiling: usize, bytes: usize) -> Option<Ref> {
        let room = ceiling.checked_sub(self.used).filter(|&room| room >= bytes)?;
        let wanted = (self.used - self.live).clamp(RUN_BYTES.start, RUN_BYTES.end);
        let most = (wanted.min(room) / ALIGNMENT * ALIGNMENT).max(bytes);
        let run = self.collector.take_run(&self.memory, bytes, most)?;
        self.memory.prepare(run.clone());
        self.used += run.len();
        let rest = run.start + bytes..run.end;
        if rest.len() > self.run.len() {
            self.run = rest;
        }
        Some(Ref::at(run.start))
    }
}
