//! Natives between the library's file system and the host's [`Files`](crate::Files).
//!
//! They tell no effect. What the host gives never changes, and nothing that it hears comes back. All that
//! threads can conflict over is in the heap, where the library's own accesses show it.

use racevm_gc::Ref;
use racevm_lang::bytecode::Fault;

use super::binding::{Body, runtime};
use crate::files::FileEvent;
use crate::machine::effect::{Completion, Listener};
use crate::machine::operations::allocation::new_string;
use crate::machine::state::Machine;
use crate::world::{Variable, World};

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        "listGivenFolder" => runtime!(|vm, path: Ref| list(vm, path)?),
        "sizeOfGivenFile" => runtime!(|vm, path: Ref| {
            let World { objects, console, .. } = &mut vm.world;
            let size = console.host().files().size(&objects.text(path));
            size.map_or(-1, |size| i64::try_from(size).unwrap_or(i64::MAX))
        }),
        "readGivenFile" => {
            runtime!(|vm, path: Ref, position: u32, part: Ref| read(&mut vm.world, path, position, part))
        }
        "fileMissed" => runtime!(|vm, path: Ref| tell(&mut vm.world, path, FileEvent::Missed)),
        "fileMade" => runtime!(|vm, path: Ref, is_folder: bool| {
            tell(&mut vm.world, path, if is_folder { FileEvent::MadeFolder } else { FileEvent::MadeFile });
        }),
        "fileWritten" => runtime!(|vm, path: Ref, size: u32, content: Ref, from: u32, length: u32| {
            let objects = &vm.world.objects;
            let end =
                from.checked_add(length).filter(|&end| end <= size && size <= objects.length_of(content));
            let range = from as usize..end.ok_or(Fault::IndexOutOfBounds)? as usize;
            let bytes: Vec<u8> = range.map(|index| objects.element(content, index)).collect();
            let event = FileEvent::Written { size: size as usize, position: from as usize, bytes: &bytes };
            tell(&mut vm.world, path, event);
        }),
        "fileRemoved" => runtime!(|vm, path: Ref| tell(&mut vm.world, path, FileEvent::Removed)),
        _ => return None,
    })
}

fn list(vm: &mut Machine<impl Listener>, path: Ref) -> Completion<Ref> {
    let names = vm.world.console.host().files().list(&vm.world.objects.text(path));
    names.map_or(Ok(Ref::NULL), |names| new_string(vm, &names.join("/")))
}

fn read(World { objects, console, .. }: &mut World, path: Ref, position: u32, part: Ref) -> bool {
    let Some(content) = console.host().files().content(&objects.text(path)) else { return false };
    let wanted = content.iter().skip(position as usize).take(objects.length_of(part) as usize);
    for (index, &byte) in wanted.enumerate() {
        objects.set(Variable::element(part, index, 1), byte);
    }
    true
}

fn tell(World { objects, console, .. }: &mut World, path: Ref, event: FileEvent) {
    console.host().files().hear(&objects.text(path), event);
}
