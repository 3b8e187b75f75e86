//! Lazy class initialisation, with the lock of JLS 12.4.2.

use racevm_lang::bytecode::{ClassId, Fault, MethodId, Role};

use super::waiting::{block, wake};
use crate::machine::effect::{Abrupt, Completion, Effect, Listener};
use crate::machine::state::Machine;
use crate::world::{Progress, Wait, Waiting, Wake};

/// Returns the initialiser if it is this thread's to run, and nothing if the class may be used.
pub fn begin(vm: &mut Machine<impl Listener>, id: ClassId) -> Completion<Option<MethodId>> {
    let (class, current) = (&vm.world.program[id], vm.world.threads.current());
    let (progress, is_library) = (vm.world.initializers.progress(id), class.role != Role::Program);
    // Which thread gets to run an initialiser, and who has to wait for it, depends on the schedule.
    if progress == Progress::NotStarted && !is_library {
        vm.switch_point()?;
    }
    vm.tell(Effect::UsesClass(id));
    match progress {
        Progress::NotStarted => {
            vm.world.initializers.begin(id, current, is_library);
            return Ok(class.initializer);
        }
        Progress::Running(thread) if thread == current => {}
        Progress::Running(_) => return Err(block(vm, Waiting::forever(Wait::Initializer(id)))),
        Progress::Done => vm.world.initializers.admit(id, current),
        Progress::Failed => {
            let message = format!("Could not initialize class {}", class.name);
            return Err(Abrupt::Fault(Fault::NoClassDefFound, Some(message)));
        }
    }
    Ok(None)
}

pub fn finish(vm: &mut Machine<impl Listener>, id: ClassId, succeeded: bool) {
    let is_library = vm.world.program[id].role != Role::Program;
    vm.world.initializers.finish(id, vm.world.threads.current(), is_library, succeeded);
    vm.tell(Effect::FinishesInitializer(id));
    if !is_library {
        for thread in vm.world.threads.waiting_for(Wait::Initializer(id)) {
            wake(vm, thread, Wake::Woken);
        }
    }
}
