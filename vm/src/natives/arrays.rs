//! Bulk copies: `System.arraycopy` and `clone`. To the detector they are loops over the elements.

use racevm_detector::{AccessKind, Width};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{Check, ClassId, Element, Fault, Kind, Role};

use crate::detection::{MemoryAccess, Variable};
use crate::machine::{Abrupt, Machine, Step};

/// An array, and an index into it.
type Start = (Ref, i32);

impl Machine<'_> {
    pub(super) fn copy_array(&mut self, from: Start, to: Start, length: i32) -> Step {
        let element = self.common_element(from.0, to.0)?;
        self.check_ranges(from, to, length)?;
        let (from_class, to_class) = (self.class_of(from.0), self.class_of(to.0));
        let variable = |(object, first): Start, index: usize| {
            let address =
                object.address() + offset::ELEMENTS + (first as usize + index) * usize::from(element.size);
            Variable { object, address }
        };
        let fits = |index: &usize| {
            let value: Ref = self.heap.memory().get(variable(from, *index).address);
            value.is_null() || self.may_store(to_class, self.class_of(value))
        };
        let length = length as usize;
        let storable = if self.program.is_subclass(from_class, to_class) {
            length
        } else {
            (0..length).take_while(fits).count()
        };
        self.copy_elements(variable(from, 0), variable(to, 0), storable, element)?;
        if storable < length {
            let (from, to) = (self.element_name(from_class), self.element_name(to_class));
            let message = format!(
                "arraycopy: element type mismatch: can not cast one of the elements of {from}[] to the type of the destination array, {to}"
            );
            return Err(Abrupt::Fault(Fault::ArrayStore, Some(message)));
        }
        Ok(())
    }

    pub(super) fn copy_object(&mut self, original: Ref) -> Step<Ref> {
        let id = self.class_of(original);
        let class = &self.program[id];
        let length = class.element.map_or(0, |_| self.heap.memory().length_of(original));
        let (original, copy) = self.allocate_holding(original, id, length)?;
        let at = |object: Ref, offset: usize| Variable { object, address: object.address() + offset };
        if let Some(element) = class.element {
            self.copy_elements(
                at(original, offset::ELEMENTS),
                at(copy, offset::ELEMENTS),
                length as usize,
                element,
            )?;
            return Ok(copy);
        }
        let check = self.callers_check();
        for &(field, kind) in &class.plain_fields {
            let variable = at(original, offset::FIELDS + usize::from(field));
            self.read_for_native(check, variable, width_of(kind.size() as usize), kind == Kind::Ref)?;
        }
        let (from, to) = (at(original, offset::FIELDS), at(copy, offset::FIELDS));
        self.heap.memory_mut().copy(from.address, to.address, class.size as usize);
        for &slot in &class.clock_slots {
            self.set_field(copy, slot, 0u32);
        }
        Ok(copy)
    }

    fn copy_elements(&mut self, from: Variable, to: Variable, count: usize, element: Element) -> Step {
        let (size, check) = (usize::from(element.size), self.callers_check());
        self.spin.note_effect();
        self.note_bulk_work(count);
        let is_watched = self.is_watched(check, from.object) || self.is_watched(check, to.object);
        if !is_watched && self.touch_in_bulk(count) {
            self.heap.memory_mut().copy(from.address, to.address, count * size);
            return Ok(());
        }
        let (width, is_reference) = (width_of(size), element.is_reference);
        if !self.control.on && self.check_copy_ahead(check, [from, to], count, width, is_reference) {
            self.heap.memory_mut().copy(from.address, to.address, count * size);
            return Ok(());
        }
        for step in 0..count {
            let index = if from.is_copied_backwards_to(to) { count - 1 - step } else { step };
            let nth = |first: Variable| Variable { address: first.address + index * size, ..first };
            let (source, variable) = (nth(from), nth(to));
            let value = self.read_for_native(check, source, width, is_reference)?;
            self.watch_for_native(MemoryAccess {
                kind: AccessKind::Write,
                check,
                variable,
                width,
                value,
                is_reference,
            })?;
            self.heap.memory_mut().copy(source.address, variable.address, size);
        }
        Ok(())
    }

    /// A copy is tracked if the code that asked `System` or `Object` for it is.
    fn callers_check(&self) -> Check {
        let forwards = |pc| matches!(self.program.method_at(pc).name.as_str(), "arraycopy" | "clone");
        let untracked = |pc| self.role_at(pc) == Role::System;
        let tracked = !untracked(self.stack.pc)
            || (self.stack.callers.last().is_some_and(|caller| !untracked(caller.pc))
                && forwards(self.stack.pc));
        if tracked { Check::Tracked } else { Check::System }
    }

    fn common_element(&self, from: Ref, to: Ref) -> Step<Element> {
        let (from, to) = (self.class_of(from), self.class_of(to));
        let problem = match (self.program[from].element, self.program[to].element) {
            (Some(one), Some(other)) if from == to || (one.is_reference && other.is_reference) => {
                return Ok(one);
            }
            (None, _) => format!("source type {} is not an array", self.program[from].name),
            (_, None) => format!("destination type {} is not an array", self.program[to].name),
            _ => format!(
                "type mismatch: can not copy {}[] into {}[]",
                self.array_kind(from),
                self.array_kind(to)
            ),
        };
        Err(Abrupt::Fault(Fault::ArrayStore, Some(format!("arraycopy: {problem}"))))
    }

    fn check_ranges(&self, from: Start, to: Start, length: i32) -> Step {
        let capacity = |array: Ref| self.heap.memory().length_of(array);
        let outside = |which: &str, index: i64, array: Ref| {
            format!(
                "{which} index {index} out of bounds for {}[{}]",
                self.array_kind(self.class_of(array)),
                capacity(array)
            )
        };
        let end = |(_, first): Start| i64::from(first) + i64::from(length);
        let problem = if from.1 < 0 {
            outside("source", from.1.into(), from.0)
        } else if to.1 < 0 {
            outside("destination", to.1.into(), to.0)
        } else if length < 0 {
            format!("length {length} is negative")
        } else if end(from) > capacity(from.0).into() {
            outside("last source", end(from), from.0)
        } else if end(to) > capacity(to.0).into() {
            outside("last destination", end(to), to.0)
        } else {
            return Ok(());
        };
        Err(Abrupt::Fault(Fault::IndexOutOfBounds, Some(format!("arraycopy: {problem}"))))
    }

    fn element_name(&self, array: ClassId) -> &str {
        self.program[array].element.map_or("", |element| &self.program[element.class].name)
    }

    fn array_kind(&self, array: ClassId) -> &str {
        let of_references = self.program[array].element.is_some_and(|element| element.is_reference);
        if of_references { "object array" } else { self.element_name(array) }
    }
}

fn width_of(bytes: usize) -> Width {
    Width::from_bytes(bytes as u64).unwrap_or(Width::Eight)
}
