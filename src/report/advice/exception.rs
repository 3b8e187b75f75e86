//! Advice on the uncaught exceptions that are typical of a mistake with threads. Others get none.

use racevm_lang::bytecode::{Pc, Program};
use racevm_vm::Uncaught;

use super::code::Code;
use super::usage::is_compound;
use super::waits::{self, Verbs};
use super::{Advice, spelling};
use crate::report::frames::Frames;

/// The library's exceptions that come of taking from what is empty, adding to what is full, or a check of that.
const WRONG_STATE: [&str; 10] = [
    "java.lang.AssertionError",
    "java.lang.ArrayIndexOutOfBoundsException",
    "java.lang.Error",
    "java.lang.Exception",
    "java.lang.IllegalStateException",
    "java.lang.IndexOutOfBoundsException",
    "java.lang.NullPointerException",
    "java.lang.RuntimeException",
    "java.util.EmptyStackException",
    "java.util.NoSuchElementException",
];

impl Advice {
    pub fn on_exception(program: &Program, uncaught: &Uncaught) -> Option<Advice> {
        let code = Code { program };
        let frames = code.frames(&uncaught.stack);
        match uncaught.class.as_str() {
            "java.util.ConcurrentModificationException" => {
                code.is_iterating(&uncaught.stack).then_some(changed_while_iterated(code, *frames.first()?))
            }
            "java.lang.IllegalMonitorStateException" => not_the_owner(code, *frames.first()?),
            class if WRONG_STATE.contains(&class) || !class.starts_with("java.") => {
                // A failed check of the program's own may be far from the thread that did the damage.
                let is_check = class.contains("Assertion")
                    || (class == "java.lang.IllegalStateException"
                        && code.library_frames(&uncaught.stack).next().is_none());
                let wait = waits::unrepeated_before(code, &frames)
                    .or_else(|| is_check.then(|| waits::unrepeated_anywhere(code))?);
                wait.map(|wait| unrepeated_test(code, wait))
                    .or_else(|| changed_since_test(code, uncaught, &frames))
            }
            _ => None,
        }
    }
}

fn unrepeated_test(code: Code, (wait, verbs): (Pc, Verbs)) -> Advice {
    let why = format!(
        "This may come of the `{}()` at {}, after which the condition is not tested again. By the time a woken \
         thread has the lock back, another may have got there first, or the wake-up was not meant for it.",
        verbs.wait,
        Frames::new(code.program, &[wait]).location()
    );
    let fix = format!(
        "Test in a loop, with `while` in place of `if`, and wake the waiters with `{}()`.",
        verbs.wake_all
    );
    Advice { why, fix }
}

fn changed_since_test(code: Code, uncaught: &Uncaught, frames: &[Pc]) -> Option<Advice> {
    let call = *frames.first()?;
    let name = spelling::receiver(code.program, call)?;
    let has_threads =
        code.program.methods.iter().any(|it| it.name == "start" && code.is_a(it.class, "Thread"));
    let may_be_locked = || code.before(frames).into_iter().any(|pc| code.takes_lock(pc));
    let fits = has_threads
        && code.is_locked_by_library(&uncaught.stack)
        && is_compound(code, call)
        && !may_be_locked();
    fits.then(|| {
        Advice::new(
            format!("`{name}` locks itself for each single call, so another thread may have changed it since the call that this one relies on."),
            format!("Put both calls, or the whole loop, inside `synchronized ({name})`."),
        )
    })
}

fn changed_while_iterated(code: Code, position: Pc) -> Advice {
    let changes = |pc| {
        code.calls(pc, "Collection", &["add", "addAll", "remove", "removeAll", "clear"])
            || code.calls(pc, "Map", &["put", "remove", "clear"])
    };
    let iterated = spelling::iterated(code.program, position);
    let is_iterated = |pc| iterated.is_some() && spelling::receiver(code.program, pc) == iterated;
    let flow = code.flow(position);
    let mut body = flow.after(position).into_iter().filter(|&pc| flow.loop_around(pc).is_some());
    let name = iterated.map_or("The collection".to_owned(), |name| format!("`{name}`"));
    if body.any(|pc| code.run_by(pc).into_iter().any(|pc| changes(pc) && is_iterated(pc))) {
        return Advice::new(
            format!(
                "{name} was changed during the iteration, and the loop itself has a call that changes it."
            ),
            "Iterate over a copy, or remove with `removeIf` or the iterator's own `remove()`.",
        );
    }
    Advice::new(
        format!(
            "{name} was changed during the iteration, by this thread or another. Even a synchronised collection is \
             locked only for one call at a time, and not from one round of a loop to the next."
        ),
        "Hold one lock around the whole loop and at every change: for a synchronised collection, its own. If the \
         loop itself makes the change, iterate over a copy.",
    )
}

fn not_the_owner(code: Code, call: Pc) -> Option<Advice> {
    code.calls(call, "Object", &["wait", "notify", "notifyAll"]).then(|| {
        let object = spelling::receiver(code.program, call).unwrap_or("this");
        Advice::new(
            format!("A thread can wait or notify only on an object whose monitor it holds, here `{object}`."),
            format!(
                "Make the call inside `synchronized ({object})`, and never assign another object to it. With a \
                 Lock, use a Condition's `await()` and `signalAll()` instead."
            ),
        )
    })
}
