//! The report of an uncaught exception. Java's own stack trace follows it, so this only adds the line
//! of source and, for some, advice.

use racevm_lang::bytecode::{Pc, Program, Role};
use racevm_vm::Uncaught;

use super::advice::Advice;
use super::frames::Frames;
use super::notice::Notice;
use super::text;

pub(super) fn notice<'a>(program: &'a Program, uncaught: &Uncaught) -> Notice<'a> {
    let message = uncaught.message.as_deref().map(|message| format!(": {}", text::shortened(message)));
    let mut notice = Notice::error(format!("uncaught {}{}", uncaught.class, message.unwrap_or_default()));
    let frames = Frames::new(program, &uncaught.stack);
    if let Some(place) = frames.place() {
        let call = frames.library_call().map(|call| format!(" in {call}")).unwrap_or_default();
        let task = if is_in_task(program, &uncaught.stack) { "a task of " } else { "" };
        notice
            .point(place, &format!("thrown{call} here, which ends {task}{}", text::thread(&uncaught.thread)));
    }
    if let Some(Advice { why, fix }) = Advice::on_exception(program, uncaught) {
        notice.note("why", &why);
        notice.note("fix", &fix);
    }
    notice
}

/// Whether an executor called the program's code. Its thread may live on.
fn is_in_task(program: &Program, stack: &[Pc]) -> bool {
    let outermost_first = stack.iter().rev().map(|&pc| program.method_at(pc));
    outermost_first
        .take_while(|method| method.role != Role::Program)
        .any(|method| program[method.class].name.starts_with("java.util.concurrent."))
}
