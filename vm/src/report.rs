//! What an execution found, as data.

use std::time::Duration;

use racevm_detector::AccessKind;
use racevm_lang::bytecode::{Pc, Program, Role};

/// The positions of a thread's frames, innermost first, library frames included.
pub type Stack = Vec<Pc>;

/// The file and line of a stack's innermost frame in the program's own code.
pub(crate) fn program_line(program: &Program, stack: &Stack) -> Option<(u32, u32)> {
    let pc = *stack.iter().find(|&&pc| program.method_at(pc).role == Role::Program)?;
    Some((program.method_at(pc).file, program.line_at(pc)))
}

/// The result of one execution.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub end: End,
    /// One for each variable and pair of source lines, in the order found.
    pub races: Vec<Race>,
    /// The racing accesses to each suppressed variable that had any.
    pub suppressed: Vec<(String, u64)>,
    pub deadlocks: Vec<Deadlock>,
    pub exceptions: Vec<Uncaught>,
    /// Instructions executed.
    pub steps: u64,
    pub program_time: Duration,
    /// Threads started, the main thread included.
    pub threads: u32,
    /// Whether the program drew a number that only the seed decides.
    pub used_randomness: bool,
    pub read_clock: bool,
    /// Named counters, if [`Options::stats`](crate::Options::stats) asked for them.
    pub stats: Vec<(&'static str, u64)>,
}

impl Report {
    /// Races, then deadlocks, then exceptions.
    pub fn findings(&self) -> impl Iterator<Item = Finding<'_>> {
        let races = self.races.iter().map(Finding::Race);
        races
            .chain(self.deadlocks.iter().map(Finding::Deadlock))
            .chain(self.exceptions.iter().map(Finding::Exception))
    }

    pub(crate) fn finding_count(&self) -> usize {
        self.races.len() + self.deadlocks.len() + self.exceptions.len()
    }
}

/// Why the execution ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum End {
    /// The last thread that is not a daemon ended.
    #[default]
    Finished,
    /// The program called `System.exit`.
    Exited(i32),
    Deadlocked,
    /// A race ended it, as [`OnRace::Stop`](crate::OnRace::Stop) asks.
    StoppedAtRace,
    /// The last step of [`Options::schedule`](crate::Options::schedule) has been taken.
    ScheduleOver,
    StepLimit,
    TimeLimit,
    /// The program has started as many threads as one execution may.
    ThreadLimit,
    /// The host asked for the end, because the process takes too much memory.
    MemoryLimit,
    /// The program-time limit was reached at once, because these threads spin and nothing can free them.
    Spinning(Vec<(String, Stack)>),
    /// The host asked for the end.
    Cancelled,
    /// The host could not take the program's output.
    OutputClosed,
    /// The program asked for something that the library lacks.
    Unsupported {
        what: String,
        stack: Stack,
    },
}

/// One finding of any kind.
#[derive(Clone, Copy, Debug)]
pub enum Finding<'a> {
    Race(&'a Race),
    Deadlock(&'a Deadlock),
    Exception(&'a Uncaught),
}

#[derive(Clone, Debug)]
pub struct Race {
    /// `Bank.Account.balance`, `int[]` or `ArrayList`.
    pub variable: String,
    pub kind: VariableKind,
    pub first: Access,
    pub second: Access,
    /// How often an access raced on this variable and pair of lines.
    pub count: u64,
    /// The detector is imprecise, so this may be a false alarm.
    pub possible: bool,
    /// The variable is a reference that handed a new object to another thread without ordering, so
    /// that thread may see the object half built.
    pub published_unsafely: bool,
    /// The first access's thread had ended by the time of the second.
    pub first_had_ended: bool,
    /// The second access's thread has slept at some point.
    pub second_slept: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableKind {
    Field(racevm_lang::bytecode::FieldId),
    Element {
        index: u32,
    },
    /// Something inside an object of a plain library class.
    LibraryObject,
}

/// One side of a race.
#[derive(Clone, Debug)]
pub struct Access {
    pub thread: String,
    pub kind: AccessKind,
    /// In the order in which they were taken.
    pub locks: Vec<Lock>,
    pub stack: Stack,
}

/// A monitor or a library lock.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lock {
    /// `Bank.Account#1`, counting the class's objects in the order of their first locking, or `Bank.class`.
    pub name: String,
    /// Held or wanted as a read lock.
    pub shared: bool,
}

#[derive(Clone, Debug)]
pub struct Deadlock {
    pub kind: DeadlockKind,
    /// For a cycle, the threads on it, each waiting for the next. Otherwise every blocked thread.
    pub threads: Vec<Blocked>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DeadlockKind {
    LockCycle,
    /// No thread can run, and some wait for what nobody will do.
    EndlessWait,
    /// All that keeps the program alive is the idle workers of a pool or timer.
    PoolNotShutDown,
}

#[derive(Clone, Debug)]
pub struct Blocked {
    pub thread: String,
    pub waits_for: Awaited,
    /// The locks that it holds, each with the stack at which it was taken.
    pub holds: Vec<(Lock, Stack)>,
    pub stack: Stack,
}

#[derive(Clone, Debug)]
pub enum Awaited {
    /// The holder may have ended without unlocking.
    Lock { lock: Lock, holder: Option<String>, holder_ended: bool },
    /// A `notify` on this monitor.
    Notification(Lock),
    /// The end of this thread.
    Thread(String),
    /// The end of a class's initialiser, which another thread is running.
    Initializer { class: String, thread: String },
    /// The return of a library method such as `ArrayBlockingQueue.take`.
    Library(String),
    /// A task, as the idle worker of a pool or timer.
    Work,
}

/// An exception that ended a thread.
#[derive(Clone, Debug)]
pub struct Uncaught {
    /// `java.lang.AssertionError`
    pub class: String,
    pub message: Option<String>,
    pub thread: String,
    pub stack: Stack,
}

/// Why the orders of steps are not all the behaviours that there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// The detector can miss a race, or a race ended an execution early.
    Races,
    /// An execution had all the spurious wake-ups that one gets.
    SpuriousWakeups,
    /// A timeout expired while another thread was still computing.
    OverdueTimeout,
    /// The program looked at whether a thread is blocked, which in Java changes within a step.
    ThreadState,
}

/// A reason why a search is no proof.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unproved {
    /// A few words for scripts, joined by hyphens.
    pub name: String,
    /// A clause for people.
    pub why: String,
}
