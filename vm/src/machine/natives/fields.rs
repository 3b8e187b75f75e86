//! Natives that reach a volatile field by its name, for the atomic updaters.

use racevm_detector::{AccessKind, Width};
use racevm_gc::Ref;
use racevm_lang::bytecode::{Check, Field, Kind};

use super::binding::{Body, runtime, unsupported};
use crate::machine::effect::{Completion, Listener, MemoryAccess};
use crate::machine::operations::allocation::new_string;
use crate::machine::state::Machine;
use crate::world::{References, Value, Variable, World};

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        "field" => runtime!(|vm, owner: Ref, name: Ref| {
            let (class, name) = (vm.world.objects.described_class(owner), vm.world.objects.text(name));
            let is_wanted = |field: &Field| field.class == class && field.name == name && !field.is_static;
            vm.world.program.fields.iter().position(is_wanted).map_or(-1, |index| index as i32)
        }),
        "fieldType" => {
            runtime!(|vm, field: u32| new_string(vm, &vm.world.program.fields[field as usize].type_name)?)
        }
        "isVolatile" => {
            runtime!(|vm, field: u32| vm.world.program.fields[field as usize].volatile_slot.is_some())
        }
        "loadNumber" | "loadReference" => runtime!(|vm, object: Ref, field: u32| {
            let access = reading(&vm.world, object, field)?;
            vm.announce(&access)?;
            access.value
        }),
        "storeNumber" => runtime!(|vm, object: Ref, field: u32, value: i64| {
            store(vm, object, field, value.into_register())?
        }),
        "storeReference" => runtime!(|vm, object: Ref, field: u32, value: Option<Ref>| {
            store(vm, object, field, value.unwrap_or(Ref::NULL).into_register())?
        }),
        _ => return None,
    })
}

fn store(vm: &mut Machine<impl Listener>, object: Ref, field: u32, value: u64) -> Completion {
    let access = MemoryAccess { kind: AccessKind::Write, value, ..reading(&vm.world, object, field)? };
    vm.announce(&access)?;
    let (objects, variable) = (&mut vm.world.objects, access.variable);
    match access.width {
        _ if access.is_reference => objects.store_references(variable, References::One(Ref(value as u32))),
        Width::Eight => objects.set(variable, value),
        _ => objects.set(variable, value as u32),
    }
    Ok(())
}

/// A read of the field, if it is volatile.
fn reading(world: &World, object: Ref, field: u32) -> Completion<MemoryAccess> {
    let slot = world.program.fields[field as usize].volatile_slot;
    let (at, content) = slot.ok_or_else(|| unsupported(world, "updating this field".into()))?;
    let variable = Variable::field(object, at);
    let width = if content == Kind::Wide { Width::Eight } else { Width::Four };
    let (value, is_reference) = (world.objects.bits_at(variable.address, width), content == Kind::Ref);
    let (kind, check) = (AccessKind::Read, Check::System);
    Ok(MemoryAccess { kind, check, variable, width, value, is_reference, is_volatile: true })
}
