//! The words for each [`Cause`]: why nothing ordered the two accesses, and what usually mends that.

use racevm_lang::bytecode::{Field, Program};
use racevm_vm::{Access, Race, VariableKind};

use super::cause::Cause;
use super::text::{self, lock_class};

pub(crate) struct Advice {
    pub why: String,
    pub fix: String,
}

impl Advice {
    pub fn on(program: &Program, race: &Race) -> Advice {
        let field = match race.kind {
            VariableKind::Field(id) => Some(&program[id]),
            VariableKind::Element { .. } | VariableKind::LibraryObject => None,
        };
        let subject = match race.kind {
            VariableKind::Field(id) => format!("`{}`", program[id].name),
            VariableKind::Element { .. } => "the array".to_owned(),
            VariableKind::LibraryObject => format!("the {}", race.variable),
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
            Cause::HalfLocked { locked, unlocked } => format!(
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
            Cause::PlainLibraryObject => format!(
                "{} is not made for use by several threads at once, and neither thread holds a lock.",
                self.race.variable
            ),
            Cause::LostUpdate => {
                "Neither thread holds a lock, and an update is a read and then a write, so both \
                threads can read the same old value and one update is lost."
                    .to_owned()
            }
            Cause::Flag { reader, writer } => format!(
                "{subject} is not volatile, so Java does not promise that {} ever sees what {} writes.",
                name(reader),
                name(writer)
            ),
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
            Cause::UnsafePublication if self.field.is_some() => {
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
            Cause::HalfLocked { locked, .. } if locked.locks.iter().any(|lock| !lock.shared) => {
                format!("Hold that same lock at every access to {subject}, reads included.")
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
            Cause::VolatileArray(_) => format!(
                "Use an {}, or hold the same lock at every access to the elements.",
                atomic_array_for(&self.race.variable)
            ),
            Cause::PlainLibraryObject => self.library_fix(),
            Cause::LostUpdate => self.update_fix(),
            Cause::Flag { .. } => format!("Declare {subject} volatile."),
            Cause::NoLocks | Cause::UnsafePublication => format!(
                "Hold the same lock at every access to {subject}. If one thread needs the other's result, let \
                 it call `join()` first."
            ),
        }
    }

    fn update_fix(&self) -> String {
        let atomic = match self.field.map(|field| field.type_name.as_str()) {
            Some("int" | "Integer") => ", or use an AtomicInteger",
            Some("long" | "Long") => ", or use an AtomicLong",
            _ => "",
        };
        format!(
            "Make every access to {} `synchronized` on one object{atomic}. Volatile is not enough.",
            self.subject
        )
    }

    fn library_fix(&self) -> String {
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
