//! Natives that reach a volatile field by its name, for the atomic updaters.

use racevm_detector::{AccessKind, Width};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{Check, Field, Kind};

use super::Body;
use crate::detection::{MemoryAccess, Variable};
use crate::interpreter::Value;
use crate::machine::{Machine, Step};

pub(super) fn bind(name: &str) -> Option<Body> {
    Some(match name {
        "field" => runtime!(|vm, owner: Ref, name: Ref| {
            let (class, name) = (vm.described_class(owner), vm.text(name));
            let is_wanted = |field: &Field| field.class == class && field.name == name && !field.is_static;
            vm.program.fields.iter().position(is_wanted).map_or(-1, |index| index as i32)
        }),
        "fieldType" => {
            runtime!(|vm, field: u32| vm.new_string(&vm.program.fields[field as usize].type_name)?)
        }
        "isVolatile" => runtime!(|vm, field: u32| vm.program.fields[field as usize].volatile_slot.is_some()),
        "loadNumber" | "loadReference" => {
            runtime!(|vm, object: Ref, field: u32| vm.load(object, field)? as i64)
        }
        "storeNumber" => {
            runtime!(|vm, object: Ref, field: u32, value: i64| vm.store(object, field, value as u64)?)
        }
        "storeReference" => runtime!(|vm, object: Ref, field: u32, value: Option<Ref>| {
            vm.store(object, field, value.unwrap_or(Ref::NULL).into_register())?
        }),
        _ => return None,
    })
}

impl Machine<'_> {
    fn load(&mut self, object: Ref, field: u32) -> Step<u64> {
        let (variable, kind) = self.volatile_variable(object, field)?;
        let value = match kind {
            Kind::Wide => self.heap.memory().get::<u64>(variable.address),
            Kind::Word | Kind::Ref => self.heap.memory().get::<u32>(variable.address).into(),
        };
        self.acquire_volatile(variable, kind);
        self.show(AccessKind::Read, variable, kind, value)?;
        Ok(value)
    }

    fn store(&mut self, object: Ref, field: u32, value: u64) -> Step {
        let (variable, kind) = self.volatile_variable(object, field)?;
        self.show(AccessKind::Write, variable, kind, value)?;
        match kind {
            Kind::Wide => self.heap.memory_mut().set(variable.address, value),
            Kind::Word | Kind::Ref => self.heap.memory_mut().set(variable.address, value as u32),
        }
        self.release_volatile(variable, kind);
        Ok(())
    }

    fn volatile_variable(&self, object: Ref, field: u32) -> Step<(Variable, Kind)> {
        let slot = self.program.fields[field as usize].volatile_slot;
        let (at, kind) = slot.ok_or_else(|| self.unsupported("updating this field".into()))?;
        Ok((Variable { object, address: object.address() + offset::FIELDS + usize::from(at) }, kind))
    }

    fn show(&mut self, kind: AccessKind, variable: Variable, content: Kind, value: u64) -> Step {
        let width = if content == Kind::Wide { Width::Eight } else { Width::Four };
        let is_reference = content == Kind::Ref;
        let access = MemoryAccess { kind, check: Check::System, variable, width, value, is_reference };
        self.watch(&access).map_err(|_| self.races.take_refusal())
    }
}
