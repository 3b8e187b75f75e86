//! A lost update or a check-then-act: its three steps, and the way to make them one.

use racevm_lang::bytecode::Program;
use racevm_vm::{Access, Atomicity, Subject};

use super::{Account, Sighting};
use crate::report::frames::Frames;
use crate::report::text;

const ONE_LOCK: &str = "hold one lock over both steps, in every thread that changes it";

pub(super) fn account<'w>(program: &Program, it: &'w Atomicity) -> Account<'w> {
    let (actor, other) = (text::thread(&it.write.thread), text::thread(&it.change.thread));
    let what = match it.subject {
        Subject::Key(_) => "an entry",
        Subject::Size(_) => "its size",
        _ => "it",
    };
    let deeds = if it.by_branch {
        [format!("checks {what}"), "changes it".into(), "acts on its stale check".into()]
    } else {
        [format!("reads {what}"), "changes it".into(), "writes a value based on its stale read".into()]
    };
    let sighting = |(index, access): (usize, &'w Access)| {
        let call = Frames::new(program, &access.stack).library_call().map(|call| format!(" in {call}"));
        let (thread, deed) = (text::thread(&access.thread), &deeds[index]);
        let remark = format!("{}. {thread} {deed}{}", index + 1, call.unwrap_or_default());
        Sighting { thread: &access.thread, stack: &access.stack, step: Some(it.steps[index]), remark }
    };
    let (name, harm) = if it.by_branch {
        ("check-then-act", format!("{other} came in between, so {actor} acted on what was no longer true."))
    } else {
        ("lost update", format!("{other} came in between, and {actor} wrote over its change."))
    };
    Account {
        kind: "atomicity",
        subject: it.variable.clone(),
        title: format!("{name} on `{}`", it.variable),
        sightings: [&it.read, &it.change, &it.write].into_iter().enumerate().map(sighting).collect(),
        why: format!("{} {harm}", gap(it)),
        fix: fix(program, it),
    }
}

/// Why there is room between the steps, although there is no data race.
fn gap(it: &Atomicity) -> String {
    let steps = if it.by_branch { "the check and the act" } else { "the read and the write" };
    match &it.subject {
        Subject::Volatile => {
            format!("`volatile` makes each access visible, but {steps} are still two steps.")
        }
        Subject::Atomic(class) | Subject::Key(class) | Subject::Size(class) => {
            format!("Each call of the {class} is atomic, but {steps} are two calls.")
        }
        _ => format!("There is no data race, but no lock keeps other threads out between {steps}."),
    }
}

fn fix(program: &Program, it: &Atomicity) -> String {
    let field = it.write.stack.first().and_then(|&pc| program.origin(pc).field);
    let type_name = field.map_or("", |field| &program[field].type_name);
    let atomic = atomic_for(type_name);
    match (&it.subject, it.by_branch) {
        (Subject::Volatile | Subject::Guarded, true) if is_reference(type_name) => {
            "Check again under the lock, and keep the lock until the write: `synchronized (lock) { if (x == null) \
             x = ...; }`. For one lazily made static object, a holder class with a `static final` field needs no lock."
                .into()
        }
        (Subject::Volatile, _) if matches!(type_name, "float" | "double") => format!("Make the two steps one: {ONE_LOCK}."),
        (Subject::Volatile, true) => {
            format!("Use an {atomic} and act only if its `compareAndSet` succeeds, or {ONE_LOCK}.")
        }
        (Subject::Volatile, false) => {
            format!("Use an {atomic} and update it in one call, with {}; or {ONE_LOCK}.", updates(atomic))
        }
        (Subject::Atomic(_), true) => {
            "Make the check and the change one call: act only if `compareAndSet(seen, next)` succeeds, and read \
             again if it fails."
                .into()
        }
        (Subject::Atomic(class), false) => format!("Update it in one call, with {}.", updates(class)),
        (Subject::Key(class), true) if is_map(class) => {
            "Make the check and the change one call: `putIfAbsent` or `computeIfAbsent` to add an entry, `compute` \
             to change one, `remove(key, value)` to take one out."
                .into()
        }
        (Subject::Key(class), false) if is_map(class) => {
            "Update the entry in one call, with `merge` or `compute`: `map.merge(key, 1, Integer::sum)`.".into()
        }
        (Subject::Key(class), true) if class.contains("Set") => {
            "Leave the check out: `add` and `remove` return whether they changed the set, so act on that.".into()
        }
        (Subject::Key(class), true) if class == "CopyOnWriteArrayList" => {
            format!("Use `addIfAbsent`, which checks and adds in one call, or {ONE_LOCK}.")
        }
        (Subject::Size(class), _) if class.contains("Queue") || class.contains("Deque") => {
            "Leave the check out: `poll` returns null if the queue is empty, and `offer` returns false if a bounded \
             queue is full."
                .into()
        }
        (Subject::Key(_) | Subject::Size(_), _) => {
            "Put both calls in one `synchronized` block on the collection, in every thread that changes it.".into()
        }
        _ => "Hold the lock from the read to the write: put both in one `synchronized` method or block, or between \
              one `lock()` and its `unlock()`."
            .into(),
    }
}

fn is_map(class: &str) -> bool {
    class.ends_with("Map") || matches!(class, "Hashtable" | "Properties")
}

/// The methods with which an atomic class changes its value in one step.
fn updates(class: &str) -> &'static str {
    if class.contains("Integer") || class.contains("Long") {
        "`incrementAndGet`, `addAndGet` or `updateAndGet`"
    } else if class.starts_with("AtomicReference") {
        "`updateAndGet`"
    } else {
        "`compareAndSet` in a loop"
    }
}

/// The atomic class that can stand in for a field of this type.
fn atomic_for(type_name: &str) -> &'static str {
    match type_name {
        "boolean" => "AtomicBoolean",
        "byte" | "short" | "char" | "int" => "AtomicInteger",
        "long" => "AtomicLong",
        _ => "AtomicReference",
    }
}

fn is_reference(type_name: &str) -> bool {
    type_name.ends_with("[]") || type_name.starts_with(char::is_uppercase)
}
