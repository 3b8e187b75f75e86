//! Advice on the uncaught exceptions that are typical of a mistake with threads. Others get none.

use racevm_lang::bytecode::{Pc, Program};
use racevm_vm::Uncaught;

use super::code::Code;
use super::waits::{self, Verbs};
use super::{Advice, spelling};
use crate::report::frames::Frames;

/// The library's exceptions that come of taking from what is empty, adding to what is full, or a check of that.
const WRONG_STATE: [&str; 9] = [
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
            // A failed assertion may be far from the thread that did the damage.
            "java.lang.AssertionError" => {
                let wait =
                    waits::unrepeated_before(code, &frames).or_else(|| waits::unrepeated_anywhere(code));
                wait.map(|wait| unrepeated_test(code, wait))
            }
            class if WRONG_STATE.contains(&class) || !class.starts_with("java.") => {
                waits::unrepeated_before(code, &frames).map(|wait| unrepeated_test(code, wait))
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
            "{name} was changed during the iteration. Even a synchronised collection is locked only for one call \
             at a time, so another thread can change it between two rounds of a loop."
        ),
        "Hold one lock around the whole loop and at every change: for a synchronised collection, its own. Or \
         iterate over a concurrent collection, such as a CopyOnWriteArrayList or a ConcurrentHashMap.",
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
