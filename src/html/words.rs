//! The labels of steps, which have to be short enough for a lane.

use std::time::Duration;

use racevm_detector::AccessKind;
use racevm_vm::{Accessed, Awaited, Lock, VariableKind, View};

use super::step::{Act, ActKind};
use crate::report::{Frames, text};

/// The library method that the program has called. In a thread of the library, the innermost one.
fn library_call(view: &View) -> Option<String> {
    let program = view.program();
    let frames = Frames::new(program, &view.stack_of(view.thread()));
    frames.library_call().or_else(|| {
        let method = program.method_at(*frames.positions().first().filter(|_| view.position().is_none())?);
        Some(format!("{}.{}", program[method.class].display_name, method.name))
    })
}

/// An acquire or a release that no moment has told of.
pub(super) fn unnamed(kind: ActKind, view: &View) -> Act {
    let (program, position) = (view.program(), view.position());
    let initializer = position.map(|pc| program.method_at(pc)).filter(|method| method.name == "<clinit>");
    let text = match (kind, library_call(view), initializer, position) {
        (ActKind::Acquire, Some(call), ..) => format!("acquires in {call}"),
        (ActKind::Acquire, None, _, Some(_)) => "uses an initialised class".to_owned(),
        (ActKind::Acquire, None, _, None) => "acquires in the library".to_owned(),
        (_, Some(call), ..) => format!("releases in {call}"),
        (_, None, Some(method), _) => format!("has initialised {}", program[method.class].display_name),
        (_, None, None, _) => "releases in the library".to_owned(),
    };
    Act::new(kind, text, position)
}

/// "writes count = 3", "reads int\[2\] = 0" or "writes in ArrayList.add".
pub(super) fn describe_access(access: &Accessed, name: &str, variable: VariableKind, view: &View) -> String {
    let verb = if access.kind() == AccessKind::Read { "reads" } else { "writes" };
    match variable {
        VariableKind::Field(field) => format!("{verb} {} = {}", view.program()[field].name, access.value()),
        VariableKind::Element { index } => format!("{verb} {} = {}", element(name, index), access.value()),
        VariableKind::LibraryObject if access.is_volatile() => format!("{verb} {name} = {}", access.value()),
        VariableKind::LibraryObject => match library_call(view) {
            Some(call) => format!("{verb} in {call}"),
            None => format!("{verb} in {name}"),
        },
    }
}

/// `int[2]` for element 2 of an `int[]`.
pub(super) fn element(array: &str, index: u32) -> String {
    array.replacen("[]", &format!("[{index}]"), 1)
}

/// What follows "waits".
pub(super) fn awaited(awaited: &Awaited) -> String {
    match awaited {
        Awaited::Lock { lock, .. } => format!("for {}", lock_name(lock)),
        Awaited::Notification(_) => "for a notify".to_owned(),
        Awaited::Thread(thread) => format!("for {} to end", text::thread(thread)),
        Awaited::Initializer { class, .. } => format!("for class {class}"),
        Awaited::Library(method) => format!("in {method}"),
        Awaited::Work => "for a task".to_owned(),
    }
}

pub(super) fn lock_name(lock: &Lock) -> String {
    if lock.shared { format!("{} (read)", lock.name) } else { lock.name.clone() }
}

/// To three significant digits.
pub(super) fn duration(nanoseconds: u64) -> String {
    let unit = 10_u64.pow(nanoseconds.checked_ilog10().unwrap_or(0).saturating_sub(2));
    format!("{:?}", Duration::from_nanos(nanoseconds.saturating_add(unit / 2) / unit * unit))
}
