//! Both collectors on random object graphs, against a model that never frees or moves anything.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use racevm_gc::{CollectorKind, Heap, Layout, Observer, Ref, Roots, Shape, ShapeId, offset};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

const KINDS: [CollectorKind; 2] = [CollectorKind::Semispace, CollectorKind::MarkSweep];
const PAIR: ShapeId = ShapeId(0);
const REFERENCES: ShapeId = ShapeId(1);
const BYTES: ShapeId = ShapeId(2);

fn heap(kind: CollectorKind, limit: u64) -> Heap {
    let shapes = vec![
        Shape::Object { bytes: 8, references: vec![0, 4] },
        Shape::Array { element_bytes: 4, of_references: true },
        Shape::Array { element_bytes: 1, of_references: false },
    ];
    Heap::new(Layout { shapes, static_bytes: 8, static_references: vec![4] }, kind.create(), limit).unwrap()
}

fn allocate(heap: &mut Heap, roots: &mut Vec<Ref>, shape: ShapeId, length: u32) -> Option<Ref> {
    heap.allocate(shape, length).or_else(|| {
        heap.collect(roots, &mut ());
        heap.allocate_after_collection(shape, length)
    })
}

/// Objects are known by their number, which each carries in its state word.
#[derive(Default)]
struct Model {
    edges: Vec<Vec<Option<usize>>>,
    roots: [Option<usize>; 8],
    root_places: [Ref; 8],
    in_statics: Option<usize>,
    /// Where each object lies that no collection has freed yet.
    places: BTreeMap<usize, Ref>,
}

impl Model {
    fn reachable(&self) -> BTreeSet<usize> {
        let mut reached = BTreeSet::new();
        let mut pending: Vec<usize> =
            self.roots.iter().chain([&self.in_statics]).flatten().copied().collect();
        while let Some(object) = pending.pop() {
            if reached.insert(object) {
                pending.extend(self.edges[object].iter().flatten());
            }
        }
        reached
    }

    fn place(&self, object: Option<usize>) -> Ref {
        object.map_or(Ref::NULL, |object| self.places[&object])
    }
}

impl Roots for Model {
    fn trace(&mut self, visit: &mut dyn FnMut(Ref) -> Ref) {
        for root in &mut self.root_places {
            *root = visit(*root);
        }
    }

    fn sweep(&mut self, survivor: &dyn Fn(Ref) -> Option<Ref>) {
        self.places = self.places.iter().filter_map(|(&object, &at)| Some((object, survivor(at)?))).collect();
    }
}

/// Follows objects by the observer's events alone, as a race detector does.
#[derive(Default)]
struct Shadow(BTreeMap<usize, usize>);

impl Observer for Shadow {
    fn moved(&mut self, from: Ref, to: Ref, _bytes: usize) {
        let object = self.0[&from.address()];
        assert_eq!(self.0.insert(to.address(), object), None);
    }

    fn freed(&mut self, range: Range<usize>) {
        self.0.retain(|address, _| !range.contains(address));
    }
}

fn slot(heap: &Heap, object: Ref, index: usize) -> usize {
    let first = if heap.memory().shape_of(object) == PAIR { offset::FIELDS } else { offset::ELEMENTS };
    object.address() + first + 4 * index
}

fn collect_and_compare(heap: &mut Heap, model: &mut Model, shadow: &mut Shadow) {
    model.root_places = model.roots.map(|root| model.place(root));
    heap.collect(model, shadow);
    assert_eq!(model.root_places, model.roots.map(|root| model.place(root)));
    let memory = heap.memory();
    assert_eq!(model.places.keys().copied().collect::<BTreeSet<_>>(), model.reachable());
    assert_eq!(shadow.0, model.places.iter().map(|(&object, at)| (at.address(), object)).collect());
    assert_eq!(heap.live_bytes(), model.places.values().map(|&at| memory.size_of(at)).sum::<usize>());
    assert_eq!(memory.get::<Ref>(offset::STATICS + 4), model.place(model.in_statics));
    for (&object, &at) in &model.places {
        assert_eq!(memory.get::<u64>(at.address() + offset::STATE), object as u64);
        assert_eq!(memory.get::<u32>(at.address() + offset::TAG), !(object as u32));
        for (index, &target) in model.edges[object].iter().enumerate() {
            assert_eq!(memory.get::<Ref>(slot(heap, at, index)), model.place(target));
        }
    }
}

fn add_object(heap: &mut Heap, model: &mut Model, shadow: &mut Shadow, rng: &mut Pcg64) -> usize {
    let (shape, length) = match rng.random_range(0..10) {
        0 => (BYTES, rng.random_range(0..2000)),
        1 | 2 => (REFERENCES, rng.random_range(0..20)),
        _ => (PAIR, 2),
    };
    let at = heap.allocate(shape, length).unwrap_or_else(|| {
        collect_and_compare(heap, model, shadow);
        heap.allocate_after_collection(shape, length).unwrap()
    });
    let body = at.address() + offset::ELEMENTS..at.address() + heap.memory().size_of(at);
    assert!(body.into_iter().all(|address| heap.memory().get::<u8>(address) == 0));

    let object = model.edges.len();
    heap.memory_mut().set(at.address() + offset::STATE, object as u64);
    heap.memory_mut().set(at.address() + offset::TAG, !(object as u32));
    model.edges.push(vec![None; if shape == BYTES { 0 } else { length as usize }]);
    model.places.insert(object, at);
    assert_eq!(shadow.0.insert(at.address(), object), None, "memory was reused without being freed");
    object
}

#[test]
fn exactly_the_reachable_objects_survive_unchanged() {
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..20).map(move |seed| (kind, seed))) {
        let mut rng = Pcg64::seed_from_u64(seed);
        let (mut heap, mut model, mut shadow) = (heap(kind, 128 << 10), Model::default(), Shadow::default());
        for _ in 0..3000 {
            let new = Some(add_object(&mut heap, &mut model, &mut shadow, &mut rng));
            for _ in 0..2 {
                let known = |rng: &mut Pcg64| {
                    if rng.random_bool(0.3) { new } else { model.roots[rng.random_range(0..8)] }
                };
                let (holder, target) = (known(&mut rng), known(&mut rng));
                if let Some(holder) = holder.filter(|&holder| !model.edges[holder].is_empty()) {
                    let index = rng.random_range(0..model.edges[holder].len());
                    model.edges[holder][index] = target;
                    let slot = slot(&heap, model.places[&holder], index);
                    heap.memory_mut().set(slot, model.place(target));
                }
            }
            match rng.random_range(0..100) {
                0 => collect_and_compare(&mut heap, &mut model, &mut shadow),
                1 => {
                    model.in_statics = new;
                    heap.memory_mut().set(offset::STATICS + 4, model.place(new));
                }
                2..20 => model.roots[rng.random_range(0..8)] = None,
                _ => model.roots[rng.random_range(0..8)] = new,
            }
        }
    }
}

/// Grows a linked list until the heap is full or the list is `most` long.
fn grow_list(heap: &mut Heap, roots: &mut Vec<Ref>, most: usize) -> usize {
    (0..most)
        .map_while(|_| {
            let node = allocate(heap, roots, PAIR, 0)?;
            heap.memory_mut().set(node.address() + offset::FIELDS, roots[0]);
            roots[0] = node;
            Some(())
        })
        .count()
}

#[test]
fn a_deep_list_needs_no_deep_stack() {
    for kind in KINDS {
        let (mut heap, mut roots) = (heap(kind, 1 << 30), vec![Ref::NULL]);
        assert_eq!(grow_list(&mut heap, &mut roots, 500_000), 500_000);
        heap.collect(&mut roots, &mut ());
        assert_eq!(heap.live_bytes(), 500_000 * 24);
    }
}

#[test]
fn the_limit_holds_and_the_heap_recovers() {
    for kind in KINDS {
        let (mut heap, mut roots) = (heap(kind, 240_000), vec![Ref::NULL]);
        assert!((9_800..=10_000).contains(&grow_list(&mut heap, &mut roots, usize::MAX)));
        assert!(heap.extend_limit());
        assert!(allocate(&mut heap, &mut roots, BYTES, 5000).is_some());
        roots[0] = Ref::NULL;
        assert!(allocate(&mut heap, &mut roots, BYTES, 239_000).is_some());
        assert!(allocate(&mut heap, &mut roots, BYTES, 240_000).is_none());
    }
}

#[cfg(debug_assertions)]
#[test]
#[should_panic(expected = "lies inside another object")]
fn debug_builds_verify_the_heap() {
    let mut heap = heap(CollectorKind::MarkSweep, 1 << 20);
    let array = heap.allocate(BYTES, 200).unwrap();
    heap.collect(&mut vec![array, Ref::at(array.address() + 64)], &mut ());
}
