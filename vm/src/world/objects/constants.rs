//! The objects that the VM itself keeps alive.

use std::collections::BTreeMap;

use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, Program};

#[derive(Default)]
pub(crate) struct Constants {
    /// The program's string literals, null until first used.
    literals: Vec<Ref>,
    /// The `Class` objects, null until first used.
    classes: Vec<Ref>,
    /// Literals stay out of this table, which most programs then never need.
    interned: BTreeMap<Box<[u16]>, Ref>,
    /// What a native method holds while it allocates.
    pinned: Vec<Ref>,
}

impl Constants {
    pub(super) fn reset(&mut self, program: &Program) {
        self.literals.clear();
        self.literals.resize(program.strings.len(), Ref::NULL);
        self.classes.clear();
        self.classes.resize(program.classes.len(), Ref::NULL);
        self.interned.clear();
    }

    pub(super) fn roots(&mut self) -> impl Iterator<Item = &mut Ref> {
        let constants = self.literals.iter_mut().chain(&mut self.classes);
        constants.chain(self.interned.values_mut()).chain(&mut self.pinned)
    }

    #[inline(always)]
    pub fn literal(&self, index: u32) -> Ref {
        self.literals[index as usize]
    }

    pub fn set_literal(&mut self, index: u32, string: Ref) {
        self.literals[index as usize] = string;
    }

    #[inline(always)]
    pub fn class_object(&self, class: ClassId) -> Ref {
        self.classes[usize::from(class.0)]
    }

    pub fn set_class_object(&mut self, class: ClassId, object: Ref) {
        self.classes[usize::from(class.0)] = object;
    }

    pub fn interned(&self, units: &[u16]) -> Option<Ref> {
        self.interned.get(units).copied()
    }

    /// The one string with these characters, which is `string` if there was none.
    pub fn intern(&mut self, program: &Program, units: Vec<u16>, string: Ref) -> Ref {
        let literal = program.strings.iter().position(|literal| **literal == units);
        match literal.map(|index| self.literals[index]) {
            Some(literal) if !literal.is_null() => literal,
            _ => *self.interned.entry(units.into()).or_insert(string),
        }
    }

    pub fn pin(&mut self, object: Ref) {
        self.pinned.push(object);
    }

    /// Returns where the object that was pinned last is now.
    pub fn unpin(&mut self) -> Ref {
        self.pinned.pop().unwrap_or_default()
    }
}
