//! Making and reading the objects that the VM knows: arrays, strings and classes.

use std::collections::BTreeMap;

use racevm_gc::{Ref, Scalar, ShapeId, offset};
use racevm_lang::bytecode::{ClassId, Fault, Program};

use crate::check::{Location, Touch};
use crate::machine::{Abrupt, Machine, Step};
use crate::{End, Uncaught};

/// The objects that the VM itself keeps alive.
#[derive(Default)]
pub(crate) struct Objects {
    /// The program's string literals, null until first used.
    pub strings: Vec<Ref>,
    /// The `Class` objects, null until first used.
    pub classes: Vec<Ref>,
    interned: BTreeMap<Box<[u16]>, Ref>,
    /// What a native method holds while it allocates.
    pinned: Vec<Ref>,
    allocations: u64,
    pub collections: u64,
}

impl Objects {
    pub fn reset(&mut self, program: &Program) {
        self.strings.clear();
        self.strings.resize(program.strings.len(), Ref::NULL);
        self.classes.clear();
        self.classes.resize(program.classes.len(), Ref::NULL);
        self.interned.clear();
        (self.allocations, self.collections) = (0, 0);
    }

    pub fn roots(&mut self) -> impl Iterator<Item = &mut Ref> {
        self.strings
            .iter_mut()
            .chain(&mut self.classes)
            .chain(self.interned.values_mut())
            .chain(&mut self.pinned)
    }
}

impl Machine<'_> {
    /// Any allocation may collect, which makes every `Ref` in a Rust variable stale.
    pub(crate) fn allocate(&mut self, class: ClassId, length: u32) -> Step<Ref> {
        self.spin.note_effect();
        self.objects.allocations += 1;
        let (shape, every) = (ShapeId(class.0), self.options.gc_every);
        let forced = every.is_some_and(|every| self.objects.allocations.is_multiple_of(every));
        let allocated = if forced { None } else { self.heap.allocate(shape, length) }.or_else(|| {
            self.collect_garbage();
            let object = self.heap.allocate_after_collection(shape, length);
            self.heap.allow_for_roots(self.threads.registers * size_of::<u64>());
            object
        });
        let object = allocated.ok_or_else(|| self.out_of_memory())?;
        self.note_bulk_work(self.heap.memory().size_of(object) / 32);
        self.note_own(object);
        self.note_allocation(object);
        Ok(object)
    }

    fn out_of_memory(&mut self) -> Abrupt {
        const MESSAGE: &str = "Java heap space";
        if self.heap.extend_limit() {
            return Abrupt::Fault(Fault::OutOfMemory, Some(MESSAGE.into()));
        }
        // Not even the error can be built any more.
        self.add_uncaught(Uncaught {
            class: "java.lang.OutOfMemoryError".into(),
            message: Some(MESSAGE.into()),
            thread: self.threads.name(self.current).into(),
            stack: self.stack_of(self.current),
        });
        Abrupt::End(End::Finished)
    }

    pub(crate) fn allocate_array(&mut self, class: ClassId, length: i32) -> Step<Ref> {
        let negative = |_| Abrupt::Fault(Fault::NegativeArraySize, Some(length.to_string()));
        self.allocate(class, length.try_into().map_err(negative)?)
    }

    /// Allocates while keeping `held` alive, and returns where `held` is now beside the new object.
    pub(crate) fn allocate_holding(&mut self, held: Ref, class: ClassId, length: u32) -> Step<(Ref, Ref)> {
        self.objects.pinned.push(held);
        let object = self.allocate(class, length);
        let held = self.objects.pinned.pop().unwrap_or_default();
        Ok((held, object?))
    }

    /// Collects garbage as if the array were empty, and leaves in it the elements that survive.
    pub(crate) fn collect_weakly(&mut self, array: Ref) {
        let slot = |array: Ref, index: usize| array.address() + offset::ELEMENTS + index * size_of::<Ref>();
        let mut records = Vec::new();
        for (index, element) in self.elements::<Ref>(array).enumerate().collect::<Vec<_>>() {
            if !element.is_null() {
                // A record follows its object, and does not keep it alive.
                records.push((index, self.record_of(element)));
                self.heap.memory_mut().set(slot(array, index), Ref::NULL);
            }
        }
        self.objects.pinned.push(array);
        self.collect_garbage();
        let array = self.objects.pinned.pop().unwrap_or_default();
        for (index, record) in records {
            self.heap.memory_mut().set(slot(array, index), self.records.owner(record));
        }
        // Any step may drop the last reference to an element.
        self.touch(Location::EVERYTHING, Touch::Write);
    }

    #[inline]
    pub(crate) fn class_of(&self, object: Ref) -> ClassId {
        ClassId(self.heap.memory().shape_of(object).0)
    }

    /// Whether an array of the first class may hold an object of the second.
    #[inline]
    pub(crate) fn may_store(&self, array: ClassId, value: ClassId) -> bool {
        self.program[array].element.is_some_and(|element| {
            element.class == self.program.runtime.object || self.program.is_subclass(value, element.class)
        })
    }

    pub(crate) fn field<T: Scalar>(&self, object: Ref, field: u16) -> T {
        self.heap.memory().get(object.address() + offset::FIELDS + usize::from(field))
    }

    pub(crate) fn set_field<T: Scalar>(&mut self, object: Ref, field: u16, value: T) {
        self.heap.memory_mut().set(object.address() + offset::FIELDS + usize::from(field), value);
    }

    pub(crate) fn elements<T: Scalar>(&self, array: Ref) -> impl ExactSizeIterator<Item = T> {
        let memory = self.heap.memory();
        let first = array.address() + offset::ELEMENTS;
        (0..memory.length_of(array) as usize).map(move |index| memory.get(first + index * size_of::<T>()))
    }

    pub(crate) fn array_of<T: Scalar>(&mut self, class: ClassId, values: &[T]) -> Step<Ref> {
        let array = self.allocate(class, values.len() as u32)?;
        for (index, &value) in values.iter().enumerate() {
            self.heap.memory_mut().set(array.address() + offset::ELEMENTS + index * size_of::<T>(), value);
        }
        Ok(array)
    }

    pub(crate) fn new_string(&mut self, text: &str) -> Step<Ref> {
        self.string_of_units(&text.encode_utf16().collect::<Vec<_>>())
    }

    pub(crate) fn string_of_units(&mut self, units: &[u16]) -> Step<Ref> {
        let runtime = &self.program.runtime;
        let value = self.array_of(runtime.char_array, units)?;
        let (value, string) = self.allocate_holding(value, runtime.string, 0)?;
        self.set_field(string, runtime.string_value, value);
        Ok(string)
    }

    pub(crate) fn units(&self, string: Ref) -> Vec<u16> {
        self.elements(self.field(string, self.program.runtime.string_value)).collect()
    }

    pub(crate) fn text(&self, string: Ref) -> String {
        String::from_utf16_lossy(&self.units(string))
    }

    pub(crate) fn string_literal(&mut self, index: u32) -> Step<Ref> {
        let units = &self.program.strings[index as usize];
        let string = match self.objects.interned.get(units) {
            Some(&interned) => interned,
            None => self.string_of_units(units)?,
        };
        self.objects.strings[index as usize] = string;
        Ok(string)
    }

    /// Literals stay out of the table of interned strings, which most programs then never need.
    pub(crate) fn intern(&mut self, string: Ref) -> Ref {
        let units = self.units(string);
        let literal = self.program.strings.iter().position(|literal| **literal == units);
        match literal.map(|index| self.objects.strings[index]) {
            Some(literal) if !literal.is_null() => literal,
            _ => *self.objects.interned.entry(units.into()).or_insert(string),
        }
    }

    pub(crate) fn class_object(&mut self, class: ClassId) -> Step<Ref> {
        let index = usize::from(class.0);
        if self.objects.classes[index].is_null() {
            let object = self.allocate(self.program.runtime.class, 0)?;
            self.set_field(object, self.program.runtime.class_id, u32::from(class.0));
            self.objects.classes[index] = object;
        }
        Ok(self.objects.classes[index])
    }

    /// The class that a `Class` object stands for.
    pub(crate) fn described_class(&self, object: Ref) -> ClassId {
        ClassId(self.field::<u32>(object, self.program.runtime.class_id) as u16)
    }
}
