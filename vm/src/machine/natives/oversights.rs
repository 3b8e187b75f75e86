//! Natives that change nothing, and only tell what the program may have overlooked.

use racevm_gc::Ref;
use racevm_lang::bytecode::Pc;

use super::binding::{Body, runtime};
use crate::machine::effect::{Effect, Listener};
use crate::machine::operations::exceptions;
use crate::warning::TaskKind;

/// As `racevm.Failures` numbers them.
const KEEPERS: [TaskKind; 5] =
    [TaskKind::Future, TaskKind::Periodic, TaskKind::Stage, TaskKind::ForkJoin, TaskKind::Subtask];

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        "keepsFailure" => runtime!(|vm, exception: Ref, message: Option<Ref>, stack: Ref, keeper: u32| {
            let objects = &vm.world.objects;
            let (message, stack) =
                (message.map(|it| objects.text(it)), objects.elements(stack).map(Pc).collect());
            let details = &exceptions::describe(&vm.world, exception, message, stack);
            let task = KEEPERS.get(keeper as usize).copied().unwrap_or(TaskKind::Future);
            vm.tell(Effect::KeepsFailure { exception, details, task })
        }),
        "readsFailure" => {
            runtime!(|vm, exception: Ref, counts: bool| vm.tell(Effect::ReadsFailure { exception, counts }))
        }
        "runsUnstarted" => {
            runtime!(|vm, thread: Ref, name: Ref| vm.tell(Effect::RunsUnstarted { thread, name }))
        }
        _ => return None,
    })
}
