//! How a `wait` on a monitor, or an `await` on a Condition, is tied to the condition that it waits for.

use racevm_lang::bytecode::Pc;

use super::code::Code;

const AWAITS: [&str; 4] = ["await", "awaitUninterruptibly", "awaitNanos", "awaitUntil"];

/// The names of the methods of a monitor, or of a Condition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Verbs {
    class: &'static str,
    pub wait: &'static str,
    pub wake: &'static str,
    pub wake_all: &'static str,
}

impl Verbs {
    const MONITOR: Verbs = Verbs { class: "Object", wait: "wait", wake: "notify", wake_all: "notifyAll" };
    const CONDITION: Verbs =
        Verbs { class: "Condition", wait: "await", wake: "signal", wake_all: "signalAll" };

    /// Those of the instruction, if it waits.
    pub fn of_wait(code: Code, pc: Pc) -> Option<Verbs> {
        let on_monitor = code.calls(pc, "Object", &["wait"]).then_some(Verbs::MONITOR);
        on_monitor.or_else(|| code.calls(pc, "Condition", &AWAITS).then_some(Verbs::CONDITION))
    }

    /// Whether the program calls one of these methods anywhere.
    pub fn are_called(self, code: Code, methods: &[&str]) -> bool {
        code.ever_calls(self.class, methods)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Guard {
    /// Nothing is tested between taking the lock and waiting.
    Missing,
    /// The thread goes on after the wait without testing again.
    Once,
    Loop,
}

impl Guard {
    /// Of the wait at these frames. A helper method may wait for a caller that tests.
    pub fn of(code: Code, frames: &[Pc]) -> Guard {
        let is_state = |pc: Pc| match code.program.origin(pc).field {
            Some(field) => !code.program[field].is_final,
            None => code.instr(pc).check().is_some() || code.program.call_signature(code.instr(pc)).is_some(),
        };
        for &wait in frames {
            let flow = code.flow(wait);
            let locked = flow.before(wait).into_iter().rfind(|&pc| code.takes_lock(pc));
            let mut guards = flow.guards(wait);
            guards.retain(|&(test, _)| locked < Some(test) && flow.inputs(test).into_iter().any(is_state));
            let tests: Vec<_> = guards.iter().map(|&(test, _)| test).collect();
            if guards.iter().any(|&(_, onwards)| flow.bypasses(wait, onwards, &tests)) {
                return Guard::Once;
            }
            if !guards.is_empty() {
                return Guard::Loop;
            }
            if locked.is_some() {
                break;
            }
        }
        Guard::Missing
    }
}

/// The last wait on the way to these frames, if a thread goes on from it without testing again.
pub(super) fn unrepeated_before(code: Code, frames: &[Pc]) -> Option<(Pc, Verbs)> {
    let steps = frames.iter().flat_map(|&position| code.flow(position).before(position).into_iter().rev());
    let mut waits = steps.filter_map(|step| {
        code.run_by(step).into_iter().rev().find_map(|pc| Some((step, pc, Verbs::of_wait(code, pc)?)))
    });
    let (step, wait, verbs) = waits.next()?;
    // The caller may have the loop that the method lacks.
    let is_repeated = Guard::of(code, &[step]) == Guard::Loop;
    (Guard::of(code, &[wait, step]) == Guard::Once && !is_repeated).then_some((wait, verbs))
}

/// The same anywhere in the program. A wait with a time limit is often meant to be made only once.
pub(super) fn unrepeated_anywhere(code: Code) -> Option<(Pc, Verbs)> {
    let has_no_limit = |pc| code.program.read_by(code.instr(pc)).count() == 1;
    let mut waits = code.all().filter_map(|pc| Some((pc, Verbs::of_wait(code, pc)?)));
    waits.find(|&(wait, _)| has_no_limit(wait) && Guard::of(code, &[wait]) == Guard::Once)
}
