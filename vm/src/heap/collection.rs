//! A collection, seen from the VM: the roots, and what dies with an object.

use racevm_detector::{Event, SyncId};
use racevm_gc::{Ref, Roots};
use racevm_lang::bytecode::Program;

use super::{Objects, SideTable};
use crate::detection::HeapEvents;
use crate::machine::Machine;
use crate::stack::CallStack;
use crate::sync::{Lock, Record};
use crate::threads::Threads;

struct AllRoots<'a> {
    program: &'a Program,
    objects: &'a mut Objects,
    threads: &'a mut Threads,
    running: &'a mut CallStack,
    records: &'a mut SideTable<Record>,
    locks: &'a mut SideTable<Lock>,
    clocks: &'a mut SideTable<()>,
    /// What the detector may forget, now that nobody can synchronise through it.
    forgotten: Vec<Event>,
}

impl Roots for AllRoots<'_> {
    fn trace(&mut self, visit: &mut dyn FnMut(Ref) -> Ref) {
        for root in self.objects.roots() {
            *root = visit(*root);
        }
        self.running.trace(self.program, visit);
        self.threads.for_each_mut(|thread| {
            thread.object = visit(thread.object);
            if let Some(stack) = &mut thread.parked_stack {
                stack.trace(self.program, visit);
            }
            for held in &thread.held {
                // The table learns the new address in the sweep.
                visit(self.locks.owner(held.lock));
            }
        });
    }

    fn sweep(&mut self, survivor: &dyn Fn(Ref) -> Option<Ref>) {
        self.locks.sweep(survivor, |_, _| {});
        self.clocks.sweep(survivor, |key, ()| self.forgotten.push(Event::Forget { sync: SyncId(key.0) }));
        self.records.sweep(survivor, |_, record| {
            self.forgotten.extend(record.thread.map(|thread| Event::ForgetThread { thread }));
        });
    }
}

impl Machine<'_> {
    pub(crate) fn collect_garbage(&mut self) {
        self.spin.note_effect();
        self.objects.collections += 1;
        self.note_addresses_change();
        self.begin_collection();
        let mut events =
            HeapEvents::new(self.tracker.route, self.tracker.wants_untracked, &mut self.tracker.fasttrack);
        let mut roots = AllRoots {
            program: self.program,
            objects: &mut self.objects,
            threads: &mut self.threads,
            running: &mut self.stack,
            records: &mut self.records,
            locks: &mut self.locks.table,
            clocks: &mut self.tracker.clocks,
            forgotten: Vec::new(),
        };
        self.heap.collect(&mut roots, &mut events);
        let (changes, forgotten) = (events.into_changes(), roots.forgotten);
        self.end_collection(changes, forgotten);
    }
}
