//! The words for each [`Cause`]: why nothing ordered the two accesses, and what usually mends that.

use racevm_detector::AccessKind;
use racevm_lang::bytecode::{Field, Pc, Program};
use racevm_vm::{Access, Race, VariableKind};

use super::cause::{Cause, Writes};
use super::code::Code;
use super::permits::{Kind, Permit};
use super::{Advice, spelling};
use crate::report::text::{self, lock_class};

impl Advice {
    pub fn on_race(program: &Program, race: &Race) -> Advice {
        let spelled = |spell: fn(&Program, Pc) -> Option<&str>| {
            let [first, second] = [&race.first, &race.second]
                .map(|access| spell(program, *Code { program }.frames(&access.stack).first()?));
            // Of two names, as of a field and a parameter, the reader would have to guess which is meant.
            let name = first.xor(second).or(first.filter(|_| first == second));
            name.filter(|name| !name.contains('(')).map(|name| format!("`{name}`"))
        };
        let (field, subject) = match race.kind {
            VariableKind::Field(id) => (Some(&program[id]), format!("`{}`", program[id].name)),
            VariableKind::Element { .. } => (None, spelled(spelling::array).unwrap_or("the array".into())),
            VariableKind::LibraryObject => {
                let iterates =
                    [&race.first, &race.second].iter().any(|it| Code { program }.is_iterating(&it.stack));
                (
                    None,
                    spelled(spelling::receiver)
                        .filter(|_| !iterates)
                        .unwrap_or(format!("the {}", race.variable)),
                )
            }
        };
        let words = Wording { race, field, subject };
        let cause = Cause::of(program, race);
        Advice { why: words.why(&cause), fix: words.fix(&cause) }
    }
}

struct Wording<'a> {
    race: &'a Race,
    field: Option<&'a Field>,
    /// What the sentences call the variable.
    subject: String,
}

fn name(access: &Access) -> String {
    text::thread(&access.thread)
}

impl Wording<'_> {
    fn why(&self, cause: &Cause) -> String {
        let subject = &self.subject;
        let (first, second) = (name(&self.race.first), name(&self.race.second));
        match cause {
            Cause::Imprecise => "This detector, as it is set up, cannot see every way in which threads are \
                ordered or variables are kept apart, so this may be a false alarm."
                .to_owned(),
            Cause::CommonLock(lock) => format!(
                "Both threads hold the lock of {}, so the two accesses are in fact ordered, and the detector \
                 was set up not to see it.",
                lock.name
            ),
            Cause::EscapedConstructor => format!(
                "{subject} is final, but `this` left the constructor before the field was set, so another \
                 thread can see the object half built."
            ),
            Cause::DoubleCheckedLocking => format!(
                "The test of {subject} outside the lock is not ordered after the assignment inside it, so a thread \
                 that finds the object there may see it half built."
            ),
            Cause::LazyInitialization => format!(
                "{subject} is set when it is found null, but no lock covers both steps. Two threads can both find \
                 null and make an object each, and a thread may see the other's object half built."
            ),
            Cause::UnsafePublication => format!(
                "{first} hands a new object to {second} through {subject} with nothing to order the two, so \
                 {second} may see the object half built."
            ),
            Cause::OnlyReadLocks(lock) => format!(
                "Both threads hold only the read lock of {}, which many threads can hold at once.",
                lock.name
            ),
            Cause::LockOnValue(one, other) => format!(
                "{first} locks {} and {second} locks {}: assigning to a variable of type {} puts another \
                 object in it, with a lock of its own.",
                one.name,
                other.name,
                lock_class(one)
            ),
            Cause::ReassignedLock { reader, writer } => format!(
                "{} reads {subject} to lock the object in it, but {} puts another object there, with a lock of \
                 its own.",
                name(reader),
                name(writer)
            ),
            Cause::InstanceLockOnStatic(one, other) => format!(
                "{subject} is static, so all objects share it, but each thread locks only its own object: \
                 {first} locks {} and {second} locks {}.",
                one.name, other.name
            ),
            Cause::LocksOfTwoObjects(one, other) => format!(
                "{} and {} are two objects of one class, each with a lock of its own, so neither thread \
                 keeps the other out.",
                one.name, other.name
            ),
            Cause::DifferentLocks => format!(
                "{first} holds {} but {second} holds {}, and only the same lock keeps another thread out.",
                text::locks(&self.race.first.locks),
                text::locks(&self.race.second.locks)
            ),
            Cause::HalfLocked { locked, unlocked, .. } => format!(
                "{} holds {} but {} holds none, and a lock only keeps out threads that take it too.",
                name(locked),
                text::locks(&locked.locks),
                name(unlocked)
            ),
            Cause::SleepInsteadOfJoin => format!(
                "{second} slept and {first} happened to end meanwhile, but sleeping orders nothing: {first} \
                 could be slower, and {second} need not see what it wrote."
            ),
            Cause::MissingJoin => {
                format!("{first} happened to end first, but {second} did not wait for that with a join.")
            }
            Cause::Sleep => format!(
                "Neither thread holds a lock, and although {second} slept before its access, sleeping orders \
                 nothing."
            ),
            Cause::VolatileArray(array) => format!(
                "`{}` is volatile, but that covers only the reference to the array, not its elements.",
                array.name
            ),
            Cause::Iteration { iterating, collection } => format!(
                "{} locks itself for each single call, but not for an iteration, and {} iterates over it without \
                 that lock.",
                collection.map_or("The collection".to_owned(), |name| format!("`{name}`")),
                name(iterating)
            ),
            Cause::Permits(Permit { kind: Kind::Semaphore, name }) => format!(
                "Each thread has acquired a semaphore, but `{name}` is a lock only if it is the same Semaphore for \
                 all, and never has more than one permit."
            ),
            Cause::Permits(Permit { kind: Kind::Token, name }) => format!(
                "Each thread has taken an element from a queue, but `{name}` is a lock only if it is the same queue \
                 for all, and there is only one element."
            ),
            Cause::Permits(Permit { kind: Kind::Room, name }) => format!(
                "Even if the queue `{name}` lets only one thread in at a time, it does not order them: Java orders a \
                 `put` before the `take` of that element, but not a `take` before the next `put`."
            ),
            Cause::HalfPermitted { permit, with, without } => format!(
                "{} has acquired `{}` but {} has not, and a semaphore only keeps out threads that acquire it too.",
                name(with),
                permit.name,
                name(without)
            ),
            Cause::BehindPoll(signal) => format!(
                "{second} gets here by a loop that waits for `{signal}`, but waiting for a variable that is neither \
                 volatile nor atomic orders nothing."
            ),
            Cause::CheckThenAct => format!(
                "Neither thread holds a lock, so {subject} can change between one thread's test of it and the \
                 write that relies on that test."
            ),
            Cause::AwaitThenAct => format!(
                "A thread waits in a loop for {subject} and then changes it, with no lock. It need not see the \
                 other's write, and {subject} can change again between the loop and its own."
            ),
            Cause::PolledElements => format!(
                "A thread waits in a loop for an element of {subject}, but array elements are never volatile, so \
                 Java does not promise that it sees the other's writes, or sees them in order."
            ),
            Cause::PlainLibraryObject { .. } => format!(
                "{} is not made for use by several threads at once, and neither thread holds a lock.",
                self.race.variable
            ),
            Cause::LostUpdate => {
                "Neither thread holds a lock, and an update is a read and then a write, so both \
                threads can read the same old value and one update is lost."
                    .to_owned()
            }
            Cause::Polled(_) => {
                let (reader, writer) = match (self.race.first.kind, self.race.second.kind) {
                    (AccessKind::Read, _) => (first, second),
                    (_, AccessKind::Read) => (second, first),
                    _ => ("the loop that waits for it".into(), "another thread".into()),
                };
                format!(
                    "{subject} is not volatile, so Java does not promise that {reader} ever sees what {writer} writes."
                )
            }
            Cause::NoLocks => {
                "Neither thread holds a lock, and no start, join or volatile variable puts one \
                access before the other."
                    .to_owned()
            }
        }
    }

    fn fix(&self, cause: &Cause) -> String {
        let subject = &self.subject;
        match cause {
            Cause::Imprecise | Cause::CommonLock(_) => {
                "Run it with the default detector and options, which report only real races.".to_owned()
            }
            Cause::EscapedConstructor => {
                "Start threads and hand out `this` only after the constructor has returned.".to_owned()
            }
            Cause::UnsafePublication | Cause::DoubleCheckedLocking if self.field.is_some() => {
                format!(
                    "Declare {subject} volatile, or hold the same lock at every access to it, reads included."
                )
            }
            Cause::OnlyReadLocks(_) => format!("Take the write lock wherever {subject} is changed."),
            Cause::LockOnValue(..) | Cause::ReassignedLock { .. } => {
                "Lock an object that never changes, such as `final Object lock = new Object()`.".to_owned()
            }
            Cause::InstanceLockOnStatic(one, _) => format!(
                "Guard a static field with one lock for all objects: a `static synchronized` method, or \
                 `synchronized ({}.class)`.",
                lock_class(one)
            ),
            Cause::LocksOfTwoObjects(..) | Cause::DifferentLocks => {
                format!(
                    "Choose one lock object for {subject}, share it among the threads, and hold it at every access."
                )
            }
            Cause::HalfLocked { locked, is_compound, .. } if locked.locks.iter().any(|lock| !lock.shared) => {
                let span = if *is_compound {
                    ", and keep it from a read to the change that relies on it"
                } else {
                    ""
                };
                format!("Hold that same lock at every access to {subject}, reads included{span}.")
            }
            Cause::HalfLocked { .. } => {
                format!("Take the write lock to change {subject}, and at least the read lock to read it.")
            }
            Cause::SleepInsteadOfJoin | Cause::MissingJoin => format!(
                "Call `join()` on the thread before reading {subject}. For a task in a pool, call `get()` on its Future."
            ),
            Cause::Sleep => format!(
                "Wait for the other thread with `join()` or a CountDownLatch, or hold the same lock at every \
                 access to {subject}."
            ),
            Cause::VolatileArray(_) | Cause::PolledElements => format!(
                "Make {subject} an {}, whose `get` and `set` are volatile accesses. Where a new value depends on \
                 the old one, use one call, such as `getAndUpdate`.",
                atomic_array_for(&self.race.variable)
            ),
            Cause::LazyInitialization => self.lazy_fix(),
            Cause::Iteration { collection, .. } => format!(
                "Put the whole loop or stream inside {}, or iterate over a concurrent collection, such as a \
                 CopyOnWriteArrayList or a ConcurrentHashMap.",
                collection.map_or("a block that is `synchronized` on the collection".to_owned(), |name| {
                    format!("`synchronized ({name})`")
                })
            ),
            Cause::Permits(Permit { kind: Kind::Semaphore, .. }) => format!(
                "Guard {subject} with one `new Semaphore(1)` for all threads, released once for each acquire, or \
                 with one lock."
            ),
            Cause::Permits(_) => {
                format!("Guard {subject} with one lock for all threads, or a `new Semaphore(1)`.")
            }
            Cause::HalfPermitted { permit, .. } => format!(
                "If `{}` has one permit, acquire it around every access to {subject}, reads included. Otherwise \
                 hold one lock at all of them.",
                permit.name
            ),
            Cause::BehindPoll(signal) => format!(
                "Mend the race on `{signal}` first. If this one remains, hold the same lock at every access to \
                 {subject}."
            ),
            Cause::CheckThenAct => format!(
                "Put the test and the write into one `synchronized` block, and hold the same lock at every other \
                 access to {subject}. Volatile is not enough."
            ),
            Cause::AwaitThenAct => format!(
                "Test and change {subject} in one `synchronized` block, with `wait()` in the loop and `notifyAll()` \
                 after each change. Volatile is not enough."
            ),
            Cause::PlainLibraryObject { is_compound } => self.library_fix(*is_compound),
            Cause::LostUpdate => format!(
                "Make every access to {subject} `synchronized` on one object{}. Volatile is not enough.",
                self.atomic().map(|class| format!(", or use an {class}")).unwrap_or_default()
            ),
            Cause::Polled(writes) => self.poll_fix(*writes),
            Cause::NoLocks | Cause::UnsafePublication | Cause::DoubleCheckedLocking => format!(
                "Hold the same lock at every access to {subject}. If one thread needs the other's result, let \
                 it call `join()` first."
            ),
        }
    }

    fn lazy_fix(&self) -> String {
        let is_static = self.field.is_some_and(|field| field.is_static);
        format!(
            "Test, set and read {} in one `{}synchronized` method, or make the object at the start and keep it in \
             a final field. Volatile alone is not enough.",
            self.subject,
            if is_static { "static " } else { "" }
        )
    }

    fn poll_fix(&self, writes: Writes) -> String {
        let subject = &self.subject;
        match writes {
            Writes::Independent => format!("Declare {subject} volatile."),
            Writes::Locked => {
                format!(
                    "Declare {subject} volatile, and hold the lock for every change, with any test that it relies on."
                )
            }
            Writes::AfterWaiting => format!(
                "If several threads can wait for the same value, as in a lock, use an {} and let `compareAndSet` \
                 test and set it in one step. Otherwise it is enough to declare {subject} volatile.",
                self.atomic().unwrap_or("atomic variable")
            ),
            Writes::Updates => format!(
                "Make {subject} an {}, and change it in one call. Volatile is enough only if a single thread changes it.",
                self.atomic().unwrap_or("AtomicReference")
            ),
        }
    }

    fn atomic(&self) -> Option<&'static str> {
        match self.field?.type_name.as_str() {
            "int" | "Integer" => Some("AtomicInteger"),
            "long" | "Long" => Some("AtomicLong"),
            "boolean" | "Boolean" => Some("AtomicBoolean"),
            _ => None,
        }
    }

    fn library_fix(&self, is_compound: bool) -> String {
        if is_compound {
            let is_map = self.race.variable.ends_with("HashMap");
            return format!(
                "Hold the same lock around every use of {}, and keep it from a test or lookup to the call that \
                 relies on it.{}",
                self.subject,
                if is_map {
                    " Or use a ConcurrentHashMap, and one call such as `merge` or `computeIfAbsent`."
                } else {
                    ""
                }
            );
        }
        let alternative = match self.race.variable.as_str() {
            "ArrayList" => "use `Collections.synchronizedList` or a CopyOnWriteArrayList",
            "LinkedList" | "ArrayDeque" => "use a ConcurrentLinkedQueue or a LinkedBlockingQueue",
            "PriorityQueue" => "use a PriorityBlockingQueue",
            "HashMap" | "LinkedHashMap" => "use a ConcurrentHashMap",
            "HashSet" | "LinkedHashSet" => "use `ConcurrentHashMap.newKeySet()`",
            "TreeMap" => "use a ConcurrentSkipListMap",
            "TreeSet" => "use a ConcurrentSkipListSet",
            "StringBuilder" => "use a StringBuffer",
            _ => "give each thread its own",
        };
        format!("Hold the same lock around every use of {}, or {alternative}.", self.subject)
    }
}

fn atomic_array_for(array_type: &str) -> &'static str {
    match array_type {
        "int[]" | "short[]" | "byte[]" | "char[]" | "boolean[]" => "AtomicIntegerArray",
        "long[]" => "AtomicLongArray",
        _ => "AtomicReferenceArray",
    }
}
