//! Lazy class initialisation, with the lock of JLS 12.4.2.

use racevm_detector::{SyncId, ThreadId};
use racevm_gc::Ref;
use racevm_lang::bytecode::{ClassId, Fault, Pc, Program, Role};

use crate::check::{Location, Touch};
use crate::machine::{Abrupt, Machine, Step};
use crate::threads::{Wait, Waiting, Wake};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    NotStarted,
    Running(ThreadId),
    /// With the clock of the initialiser's end, if that orders anything.
    Done(Option<SyncId>),
    Failed,
}

/// Who may use a class without asking the runtime.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ready {
    Nobody,
    /// The last thread that was ordered after the initialiser.
    Thread(ThreadId),
    Everybody,
}

#[derive(Default)]
pub(crate) struct Initializers {
    progress: Vec<Progress>,
    ready: Vec<Ready>,
    /// Library initialisers that are running. No other thread runs meanwhile.
    library_depth: u32,
}

impl Initializers {
    pub fn reset(&mut self, program: &Program) {
        self.progress.clear();
        self.progress.resize(program.classes.len(), Progress::NotStarted);
        self.ready.clear();
        self.ready.resize(program.classes.len(), Ready::Nobody);
        self.library_depth = 0;
    }

    #[inline]
    pub fn is_ready(&self, class: ClassId, thread: ThreadId) -> bool {
        let ready = self.ready[usize::from(class.0)];
        ready == Ready::Everybody || ready == Ready::Thread(thread)
    }

    #[inline]
    pub fn in_library(&self) -> bool {
        self.library_depth > 0
    }

    pub fn runner(&self, class: ClassId) -> Option<ThreadId> {
        match self.progress[usize::from(class.0)] {
            Progress::Running(thread) => Some(thread),
            _ => None,
        }
    }
}

impl Machine<'_> {
    /// Returns the initialiser if it is this thread's to run, and nothing if the class may be used.
    pub(crate) fn begin_initializing(&mut self, id: ClassId) -> Step<Option<Pc>> {
        let (class, index) = (&self.program[id], usize::from(id.0));
        if class.role == Role::Program && class.initializer.is_some() {
            self.touch_initializer(id)?;
        }
        match (self.initializers.progress[index], class.initializer) {
            (Progress::NotStarted, Some(initializer)) => {
                self.spin.note_effect();
                self.initializers.progress[index] = Progress::Running(self.current);
                self.initializers.ready[index] = Ready::Thread(self.current);
                self.initializers.library_depth += u32::from(class.role != Role::Program);
                return Ok(Some(self.program[initializer].entry()));
            }
            (Progress::Running(thread), _) if thread == self.current => {}
            (Progress::Running(_), _) => return Err(self.block(Waiting::forever(Wait::Initializer(id)))),
            (Progress::Done(Some(clock)), _) => {
                self.acquire(clock);
                self.initializers.ready[index] = Ready::Thread(self.current);
            }
            (Progress::NotStarted, None) | (Progress::Done(None), _) => {
                self.initializers.ready[index] = Ready::Everybody
            }
            (Progress::Failed, _) => {
                let message = format!("Could not initialize class {}", class.name);
                return Err(Abrupt::Fault(Fault::NoClassDefFound, Some(message)));
            }
        }
        Ok(None)
    }

    /// Which thread gets to run an initialiser, and who has to wait for it, depends on the schedule.
    fn touch_initializer(&mut self, id: ClassId) -> Step {
        let progress = self.initializers.progress[usize::from(id.0)];
        if progress == Progress::NotStarted {
            self.switch_point_in_runtime()?;
        }
        self.touch(
            Location::initializer(id),
            if progress == Progress::NotStarted { Touch::Write } else { Touch::Read },
        );
        Ok(())
    }

    pub(crate) fn finish_initializing(&mut self, id: ClassId, succeeded: bool) {
        let (index, is_library) = (usize::from(id.0), self.program[id].role != Role::Program);
        let clock = if is_library { None } else { self.release_into(None, Ref::NULL) };
        self.initializers.library_depth -= u32::from(is_library);
        self.initializers.progress[index] = if succeeded { Progress::Done(clock) } else { Progress::Failed };
        self.initializers.ready[index] = match (succeeded, clock) {
            (false, _) => Ready::Nobody,
            (true, None) => Ready::Everybody,
            (true, Some(_)) => Ready::Thread(self.current),
        };
        self.spin.note_effect();
        if !is_library {
            self.touch(Location::initializer(id), Touch::Write);
            for thread in self.threads.waiting_for(Wait::Initializer(id)) {
                self.wake(thread, Wake::Woken);
            }
        }
    }
}
