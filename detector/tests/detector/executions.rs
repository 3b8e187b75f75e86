//! Random executions of a small machine with threads, locks, volatiles, references and a collector.

use std::collections::{BTreeMap, BTreeSet};

use racevm_detector::{Access, AccessKind, Event, LockId, Origin, Site, SyncId, ThreadId, Width};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

/// A variable as the program sees it: an object's serial number and a field.
pub type Variable = (usize, u64);

/// An event, and for an access its variable.
pub type Step = (Event, Option<Variable>);

const FIELDS: u64 = 3;
const OBJECT_BYTES: u64 = 32;
const LOCKS: u32 = 3;
const STATICS: usize = 0;

#[derive(Clone, Copy)]
pub struct Shape {
    pub steps: usize,
    pub most_alive: usize,
    /// The chance that an access is made under its field's lock.
    pub discipline: f64,
}

impl Shape {
    /// Mostly short executions, many of them race-free, and now and then a long or a crowded one.
    pub fn for_seed(seed: u64) -> Shape {
        let discipline = [0.3, 0.8, 0.97][seed as usize % 3];
        match seed % 100 {
            0 => Shape { steps: 4000, most_alive: 4, discipline },
            1 => Shape { steps: 2500, most_alive: 90, discipline },
            _ => Shape { steps: 80, most_alive: 4, discipline },
        }
    }
}

struct Object {
    address: u64,
    references: BTreeMap<u64, usize>,
}

struct Machine {
    rng: Pcg64,
    shape: Shape,
    steps: Vec<Step>,
    current: ThreadId,
    /// The objects that each live thread has a reference to.
    alive: BTreeMap<ThreadId, Vec<usize>>,
    ended: Vec<ThreadId>,
    started: u32,
    objects: BTreeMap<usize, Object>,
    allocated: usize,
}

pub fn random(seed: u64) -> Vec<Step> {
    let mut machine = Machine {
        rng: Pcg64::seed_from_u64(seed),
        shape: Shape::for_seed(seed),
        steps: Vec::new(),
        current: ThreadId::MAIN,
        alive: BTreeMap::from([(ThreadId::MAIN, vec![STATICS])]),
        ended: Vec::new(),
        started: 0,
        objects: BTreeMap::from([(STATICS, Object { address: 0, references: BTreeMap::new() })]),
        allocated: 0,
    };
    (0..machine.shape.steps).for_each(|_| machine.step());
    machine.steps
}

impl Machine {
    fn step(&mut self) {
        match self.rng.random_range(0..100) {
            0..15 => self.switch(),
            15..23 => self.fork(),
            23..26 => self.end(),
            26..29 => self.join(),
            29..37 => self.volatile(),
            37..45 => self.allocate(),
            45..47 => self.collect(),
            47 => self.barrier(),
            _ => self.guarded_access(),
        }
    }

    fn emit(&mut self, event: Event) {
        self.steps.push((event, None));
    }

    fn any_root(&mut self) -> usize {
        *self.alive[&self.current].choose(&mut self.rng).unwrap()
    }

    fn add_root(&mut self, object: usize) {
        let roots = self.alive.get_mut(&self.current).unwrap();
        roots.insert(1, object);
        roots.truncate(3);
    }

    fn switch(&mut self) {
        self.current = *self.alive.keys().nth(self.rng.random_range(0..self.alive.len())).unwrap();
        let carrier = self.rng.random_range(0..2);
        self.emit(Event::Schedule { thread: self.current, carrier });
    }

    fn fork(&mut self) {
        if self.alive.len() == self.shape.most_alive {
            return;
        }
        self.started += 1;
        let (parent, child, argument) = (self.current, ThreadId(self.started), self.any_root());
        let target = self.objects[&argument].address;
        self.emit(Event::StoreReference { holder: 0, slot: 0, target });
        self.emit(Event::Fork { child });
        self.emit(Event::Schedule { thread: child, carrier: 0 });
        self.emit(Event::LoadReference { target });
        self.emit(Event::Schedule { thread: parent, carrier: 0 });
        self.alive.insert(child, vec![STATICS, argument]);
    }

    fn end(&mut self) {
        if self.current != ThreadId::MAIN {
            self.emit(Event::End);
            self.alive.remove(&self.current);
            self.ended.push(self.current);
            self.switch();
        }
    }

    fn join(&mut self) {
        let Some(&child) = self.ended.choose(&mut self.rng) else { return };
        self.emit(Event::Join { child });
        if self.rng.random() {
            self.ended.retain(|&thread| thread != child);
            self.emit(Event::ForgetThread { thread: child });
        }
    }

    fn volatile(&mut self) {
        let sync = SyncId(LOCKS + self.rng.random_range(0..2));
        let event = match self.rng.random_range(0..10) {
            0 => Event::Forget { sync },
            1..5 => Event::Release { sync },
            _ => Event::Acquire { sync },
        };
        self.emit(event);
    }

    fn barrier(&mut self) {
        let threads = self.alive.keys().copied().filter(|_| self.rng.random()).collect();
        self.emit(Event::Barrier { threads });
    }

    /// The lowest free place, so that addresses are reused as soon as they can be.
    fn free_address(&self) -> u64 {
        let used: BTreeSet<_> = self.objects.values().map(|object| object.address).collect();
        (1..).map(|n| n * OBJECT_BYTES).find(|address| !used.contains(address)).unwrap()
    }

    fn allocate(&mut self) {
        self.allocated += 1;
        let (address, is_array) = (self.free_address(), self.rng.random());
        self.objects.insert(self.allocated, Object { address, references: BTreeMap::new() });
        self.emit(Event::Allocate { object: address, bytes: OBJECT_BYTES, is_array });
        self.add_root(self.allocated);
    }

    fn collect(&mut self) {
        let mut reached: Vec<_> = self.alive.values().flatten().copied().collect();
        let mut live = BTreeSet::new();
        while let Some(object) = reached.pop() {
            if live.insert(object) {
                reached.extend(self.objects[&object].references.values());
            }
        }
        self.emit(Event::SystemBarrier);
        self.emit(Event::CollectionStart);
        for object in self.objects.keys().copied().skip(1).collect::<Vec<_>>() {
            let from = self.objects[&object].address;
            if !live.contains(&object) {
                self.objects.remove(&object);
                self.emit(Event::Clear { address: from, bytes: OBJECT_BYTES });
            } else if self.rng.random() {
                let to = self.free_address();
                self.objects.get_mut(&object).unwrap().address = to;
                self.emit(Event::Move { from, to, bytes: OBJECT_BYTES });
            }
        }
        self.emit(Event::CollectionEnd);
    }

    fn guarded_access(&mut self) {
        let (object, field) = (self.any_root(), self.rng.random_range(0..FIELDS));
        let kind = if self.rng.random_bool(0.6) { AccessKind::Read } else { AccessKind::Write };
        if !self.rng.random_bool(self.shape.discipline) {
            return self.access(kind, object, field);
        }
        let (sync, lock) = (SyncId(field as u32 % LOCKS), LockId(field));
        self.emit(Event::Acquire { sync });
        self.emit(Event::Lock { lock, shared: false });
        self.access(kind, object, field);
        self.emit(Event::Unlock { lock, shared: false });
        self.emit(Event::Release { sync });
    }

    /// Every field holds a reference, so accesses are also how objects travel between threads.
    fn access(&mut self, kind: AccessKind, object: usize, field: u64) {
        let holder = self.objects[&object].address;
        let (address, width) = (holder + 8 + 8 * field, Width::ALL[field as usize + 1]);
        let site = Site(self.rng.random_range(0..4));
        let access = Access { kind, object: holder, address, width, site, origin: Origin::Program };
        self.steps.push((Event::Access(access), Some((object, field))));
        if kind == AccessKind::Write {
            let stored = self.any_root();
            self.objects.get_mut(&object).unwrap().references.insert(field, stored);
            self.emit(Event::StoreReference { holder, slot: address, target: self.objects[&stored].address });
        } else if let Some(&loaded) = self.objects[&object].references.get(&field) {
            self.emit(Event::LoadReference { target: self.objects[&loaded].address });
            self.add_root(loaded);
        }
    }
}
