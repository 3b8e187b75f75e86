//! The state of one execution. The other modules each add their part of its behaviour.

use std::io;
use std::time::Duration;

use racevm_detector::ThreadId;
use racevm_gc::Heap;
use racevm_lang::bytecode::{Fault, Pc, Program, Role};

use crate::check::Control;
use crate::detection::{Races, Sites, Tracker};
use crate::heap::{Objects, SideTable, layout_of};
use crate::initializers::Initializers;
use crate::natives::{self, Body, Console};
use crate::schedule::{Clock, Dice, SpinWatch};
use crate::stack::CallStack;
use crate::sync::{Locks, Record};
use crate::threads::Threads;
use crate::{End, Host, Observer, Options, Report};

/// Why an instruction did not complete.
#[derive(Debug)]
pub(crate) enum Abrupt {
    /// The VM raises this exception, with this message.
    Fault(Fault, Option<String>),
    /// The thread has ended, or is blocked and will execute the instruction again when it wakes.
    Descheduled,
    /// A strategy chooses who goes on before this instruction is executed.
    SwitchPoint,
    /// The execution is over.
    End(End),
}

impl From<Fault> for Abrupt {
    fn from(fault: Fault) -> Abrupt {
        Abrupt::Fault(fault, None)
    }
}

pub(crate) type Step<T = ()> = Result<T, Abrupt>;

pub(crate) struct Machine<'a> {
    pub program: &'a Program,
    pub options: &'a Options,
    pub host: &'a mut dyn Host,
    pub observer: Option<&'a mut dyn Observer>,
    pub natives: Vec<Body>,
    /// Whose code each instruction is.
    roles: Vec<Role>,
    pub largest_frame: u32,

    pub heap: Heap,
    pub objects: Objects,
    pub records: SideTable<Record>,
    pub locks: Locks,
    pub initializers: Initializers,

    pub threads: Threads,
    pub current: ThreadId,
    /// The current thread's stack, taken out of the thread to save the interpreter a hop.
    pub stack: CallStack,
    /// Instructions executed.
    pub steps: u64,
    pub clock: Clock,
    /// That of the options, but for a search, which gives each execution its own.
    pub seed: u64,
    pub dice: Dice,
    pub control: Control,
    pub spin: SpinWatch,
    /// The current thread should give way at its next chance.
    pub switch_soon: bool,

    pub tracker: Tracker,
    pub sites: Sites,
    pub races: Races,
    pub console: Console,
    pub report: Report,
}

impl<'a> Machine<'a> {
    pub fn new(
        program: &'a Program,
        options: &'a Options,
        host: &'a mut dyn Host,
        observer: Option<&'a mut dyn Observer>,
    ) -> io::Result<Machine<'a>> {
        let roles = program.methods.iter().flat_map(|method| method.code.clone().map(|_| method.role));
        Ok(Machine {
            program,
            options,
            host,
            natives: program.natives.iter().map(|native| natives::bind(&native.name)).collect(),
            roles: roles.collect(),
            largest_frame: program.methods.iter().map(|method| method.frame_size).max().unwrap_or(0).into(),
            heap: Heap::new(layout_of(program), options.collector.create(), options.heap_limit)?,
            objects: Objects::default(),
            records: SideTable::default(),
            locks: Locks::default(),
            initializers: Initializers::default(),
            threads: Threads::default(),
            current: ThreadId(0),
            stack: CallStack::default(),
            steps: 0,
            clock: Clock::default(),
            seed: options.seed,
            dice: Dice::new(options.seed),
            control: Control::default(),
            spin: SpinWatch::default(),
            switch_soon: false,
            tracker: Tracker::new(program, options, observer.as_deref()),
            sites: Sites::new(program),
            races: Races::default(),
            console: Console::default(),
            report: Report::default(),
            observer,
        })
    }

    /// Executes the program once.
    pub fn run(&mut self) -> Report {
        let end = match &self.options.schedule {
            Some(schedule) => self.replay(schedule),
            None => self.run_preemptively(),
        };
        self.finish(end)
    }

    /// Stands before the first instruction of a new execution. Memory is kept, so this takes microseconds.
    pub fn restart(&mut self) {
        self.host.starting();
        self.heap.reset();
        self.objects.reset(self.program);
        self.records.clear();
        self.locks.reset(self.program);
        self.initializers.reset(self.program);
        self.threads.reset();
        self.tracker.reset();
        self.races.reset();
        (self.steps, self.switch_soon) = (0, false);
        (self.clock, self.dice) = (Clock::default(), Dice::new(self.seed));
        (self.spin, self.console) = (SpinWatch::default(), Console::default());
        self.start_main_thread();
    }

    /// Hands over the report of the execution that has just ended.
    pub fn finish(&mut self, end: End) -> Report {
        Report {
            end,
            steps: self.steps,
            program_time: Duration::from_nanos(self.now()),
            threads: self.threads.started(),
            stats: if self.options.stats { self.statistics() } else { Vec::new() },
            ..std::mem::take(&mut self.report)
        }
    }

    #[inline]
    pub fn role_at(&self, pc: Pc) -> Role {
        self.roles[pc.0 as usize]
    }

    /// System code and the library's initialisers run without interruption.
    #[inline]
    pub fn may_preempt(&self) -> bool {
        self.role_at(self.stack.pc) != Role::System && !self.initializers.in_library()
    }
}
