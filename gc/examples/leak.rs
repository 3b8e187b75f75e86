//! A new collector against the public interface: one that never frees anything.
//!
//! Choi et al. ran their detector this way, in a heap so large that no address was ever reused.

use std::ops::Range;

use racevm_gc::{Collector, Heap, Layout, Memory, Observer, Ref, Roots, Shape, ShapeId};

#[derive(Default)]
struct Leak {
    used: Range<usize>,
}

impl Collector for Leak {
    fn reset(&mut self, memory: &Memory) {
        self.used = memory.space().start..memory.space().start;
    }

    fn take_run(&mut self, _memory: &Memory, _least: usize, most: usize) -> Option<Range<usize>> {
        let start = self.used.end;
        self.used.end += most;
        Some(start..self.used.end)
    }

    fn collect(
        &mut self,
        _memory: &mut Memory,
        roots: &mut dyn Roots,
        _observer: &mut dyn Observer,
    ) -> usize {
        // Nothing is freed or moved, so the observer has nothing to hear.
        roots.sweep(&Some);
        self.used.len()
    }
}

fn main() -> std::io::Result<()> {
    let cell = Shape::Object { bytes: 8, references: Vec::new() };
    let layout = Layout { shapes: vec![cell], ..Layout::default() };
    let mut heap = Heap::new(layout, Box::new(Leak::default()), 4 << 20)?;
    let mut roots: Vec<Ref> = Vec::new();
    let mut allocate = || {
        heap.allocate(ShapeId(0), 0).or_else(|| {
            heap.collect(&mut roots, &mut ());
            heap.allocate_after_collection(ShapeId(0), 0)
        })
    };
    println!("full after {} objects", std::iter::from_fn(&mut allocate).count());
    Ok(())
}
