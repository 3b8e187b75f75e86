//! Work that was handed over wrongly: a failure that nobody asked for, and a thread that was never started.

use racevm_lang::bytecode::Program;
use racevm_vm::{Deadlock, DeadlockKind, NeverStarted, TaskKind, UnreadException, Warning};

use super::{Account, Sighting};
use crate::report::frames::Frames;
use crate::report::text;

pub(super) fn unread_exception<'w>(program: &Program, unread: &'w UnreadException) -> Account<'w> {
    let UnreadException { exception, task, .. } = unread;
    let (why, fix) = match task {
        TaskKind::Periodic => (
            "An exception ends a periodic task for good: it never runs again. The pool prints nothing, and keeps \
             the exception in the ScheduledFuture, on which nobody called `get()`.",
            "Put the task's whole body in a `try`, and report the exception in its `catch`. The task then goes on.",
        ),
        TaskKind::Stage => (
            "A CompletableFuture keeps its exception and prints nothing. The stages that depend on it are \
             skipped, and nobody asked for the result at the end of the chain.",
            "Call `join()` on the last stage of the chain, or end the chain with `exceptionally` or `whenComplete`.",
        ),
        TaskKind::ForkJoin => (
            "A fork/join task keeps its exception and prints nothing. Only `join()` or `get()` throws it, and \
             nobody called them.",
            "Call `join()` on every task that is forked or submitted, or start it with `invoke`.",
        ),
        TaskKind::Subtask => (
            "The scope keeps the exception of a subtask, and its `join()` returns as if all had gone well.",
            "Call `throwIfFailed()` after the scope's `join()`.",
        ),
        _ => (
            "A task's exception goes into its Future, and nothing is printed. Only `get()` throws it, and nobody \
             called that.",
            "Keep the Future and call `get()` on it. If no result is needed, use `execute` in place of `submit`: \
             it prints the exception.",
        ),
    };
    let sequel =
        if unread.hangs { " The rest of its work was never done, and the program hangs." } else { "" };
    let message = exception.message.as_deref().map(|message| format!(": {}", text::shortened(message)));
    let call = Frames::new(program, &exception.stack).library_call().map(|call| format!(" in {call}"));
    Account {
        kind: "unread-exception",
        subject: simple_name(&exception.class).into(),
        title: format!(
            "{} failed unseen with {}{}",
            noun(*task),
            exception.class,
            message.unwrap_or_default()
        ),
        sightings: vec![Sighting {
            thread: &exception.thread,
            stack: &exception.stack,
            step: Some(unread.step),
            remark: format!(
                "thrown{} here, in {}",
                call.unwrap_or_default(),
                text::thread(&exception.thread)
            ),
        }],
        why: format!("{why}{sequel}"),
        fix: fix.into(),
    }
}

/// The `why` and `fix` of a deadlock that follows a failure which nobody saw.
pub(in crate::report) fn blame_for_hang<'w>(
    program: &Program,
    deadlock: &Deadlock,
    mut warnings: impl Iterator<Item = &'w Warning>,
) -> Option<(String, &'static str)> {
    let unread = warnings.find_map(|warning| match warning {
        Warning::UnreadException(unread) if unread.hangs => Some(unread),
        _ => None,
    })?;
    let (sequel, fix) = match deadlock.kind {
        DeadlockKind::LockCycle => return None,
        DeadlockKind::EndlessWait => (
            "That is the likely cause: the rest of its work was never done, so nothing ends the wait.",
            "Mend that exception first. What others wait for, such as a `countDown()` or an `unlock()`, belongs in \
             a `finally` block.",
        ),
        DeadlockKind::PoolNotShutDown => (
            "That cut its work short, and the idle threads that are left keep Java running.",
            "Mend that exception first. Then call `shutdown()` on the ExecutorService after the last task.",
        ),
    };
    let (class, place) =
        (simple_name(&unread.exception.class), Frames::new(program, &unread.exception.stack));
    Some((
        format!(
            "Before that, {} failed unseen with {class} at {}. {sequel}",
            noun(unread.task),
            place.location()
        ),
        fix,
    ))
}

fn noun(task: TaskKind) -> &'static str {
    match task {
        TaskKind::Periodic => "a periodic task",
        TaskKind::Stage => "a stage",
        _ => "a task",
    }
}

fn simple_name(class: &str) -> &str {
    class.rsplit('.').next().unwrap_or(class)
}

pub(super) fn never_started(call: &NeverStarted) -> Account<'_> {
    let (thread, caller) = (text::thread(&call.thread), text::thread(&call.caller));
    Account {
        kind: "never-started",
        title: format!("`run()` is called on {thread}, which is never started"),
        sightings: vec![Sighting {
            thread: &call.caller,
            stack: &call.stack,
            step: Some(call.step),
            remark: format!("{caller} does the work of {thread} itself"),
        }],
        why: format!(
            "`run()` is an ordinary method, so {caller} goes on only when it has returned. Nothing runs at the \
             same time, and any race in that code stays hidden."
        ),
        fix: "Call `start()` in place of `run()`, and `join()` where the work must be done.".into(),
        subject: thread,
    }
}
