//! The report of an uncaught exception. Java's own stack trace follows it, so this only adds the line
//! of source.

use racevm_lang::bytecode::Program;
use racevm_vm::Uncaught;

use super::frames::Frames;
use super::notice::Notice;
use super::text;

pub(super) fn notice<'a>(program: &'a Program, uncaught: &Uncaught) -> Notice<'a> {
    let message = uncaught.message.as_deref().map(|message| format!(": {}", text::shortened(message)));
    let mut notice = Notice::error(format!("uncaught {}{}", uncaught.class, message.unwrap_or_default()));
    let frames = Frames::new(program, &uncaught.stack);
    if let Some(place) = frames.place() {
        let call = frames.library_call().map(|call| format!(" in {call}")).unwrap_or_default();
        notice.point(place, &format!("thrown{call} here, which ends {}", text::thread(&uncaught.thread)));
    }
    notice
}
