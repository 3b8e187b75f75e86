//! A schedule as a story: which thread did what on which line, with the values read and written.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt::Write;
use std::time::Duration;

use anstyle::Style;
use racevm_detector::{AccessKind, Event, ThreadId};
use racevm_lang::bytecode::{Pc, Program};
use racevm_vm::{Accessed, Awaited, Finding, Moment, Observer, VariableKind, View, Wake};

use crate::report::text::{self, count, printable};

/// The lines kept while the schedule runs, and the lines shown. Both are the last ones.
const KEPT: usize = 4000;
const SHOWN: usize = 60;

struct Line {
    thread: ThreadId,
    position: Option<Pc>,
    text: String,
    /// The variable and the access, if the line matters only when threads share that variable.
    about: Option<(String, AccessKind)>,
}

#[derive(Default)]
pub(super) struct Story {
    lines: VecDeque<Line>,
    dropped: usize,
    names: BTreeMap<ThreadId, String>,
    /// The next access is the second of a race.
    racing: bool,
}

impl Story {
    fn add(&mut self, thread: ThreadId, view: &View, text: String, about: Option<(String, AccessKind)>) {
        self.names.entry(thread).or_default().replace_range(.., view.thread_name(thread));
        let position = view.position_of(thread);
        // A library object is read and written many times in one call, and one line says it all.
        if self
            .lines
            .back()
            .is_some_and(|last| (last.thread, last.position, &last.text) == (thread, position, &text))
        {
            return;
        }
        if self.lines.len() == KEPT {
            self.lines.pop_front();
            self.dropped += 1;
        }
        self.lines.push_back(Line { thread, position, text, about });
    }

    /// Each `synchronized` block that an exception leaves catches it and throws it again.
    fn is_rethrow(&self, view: &View) -> bool {
        let mut recent = self.lines.iter().rev().take_while(|line| line.thread == view.thread());
        recent.find(|line| !line.text.starts_with("releases")).is_some_and(|line| line.text.starts_with("throws"))
    }

    fn add_access(&mut self, access: &Accessed, view: &View) {
        let (variable, kind) = access.variable();
        let (verb, inside) =
            if access.kind() == AccessKind::Read { ("reads", "looks into") } else { ("writes", "changes") };
        let mut text = match kind {
            VariableKind::LibraryObject if access.is_volatile() => {
                format!("{verb} {} in the {variable}", access.value())
            }
            VariableKind::LibraryObject => format!("{inside} the {variable}"),
            VariableKind::Element { index } => {
                format!("{verb} element {index} of the {variable} = {}", access.value())
            }
            VariableKind::Field(_) => format!("{verb} {variable} = {}", access.value()),
        };
        let is_racing = std::mem::take(&mut self.racing);
        if is_racing {
            text.push_str("  <- the race");
        }
        self.add(
            view.thread(),
            view,
            text,
            (!is_racing && !access.is_volatile()).then_some((variable, access.kind())),
        );
    }

    pub fn render(&self, program: &Program) -> String {
        let lines = self.lines_that_matter();
        let skipped = lines.len().saturating_sub(SHOWN);
        let place = |pc: Pc| printable(&format!("{}:{}", program.file_at(pc).name(), program.line_at(pc)));
        let rows: Vec<_> = lines[skipped..]
            .iter()
            .map(|line| {
                (text::thread(&self.names[&line.thread]), line.position.map(place).unwrap_or_default(), line)
            })
            .collect();
        let name_width = rows.iter().map(|(name, ..)| name.chars().count()).max().unwrap_or(0);
        let place_width = rows.iter().map(|(_, place, _)| place.chars().count()).max().unwrap_or(0);

        let bold = Style::new().bold();
        let mut story = format!("\n{bold}This schedule fails:{bold:#}\n");
        if skipped + self.dropped > 0 {
            _ = writeln!(story, "  ... {} ...", count(skipped + self.dropped, "earlier event"));
        }
        let mut previous = None;
        for (name, place, line) in rows {
            let name = if previous.replace(line.thread) == Some(line.thread) {
                String::new()
            } else {
                printable(&name)
            };
            _ = writeln!(
                story,
                "  {bold}{name:name_width$}{bold:#}  {place:place_width$}  {}",
                printable(&line.text)
            );
        }
        story
    }

    /// Leaves out the variables that only one thread uses, and those that are only set up.
    fn lines_that_matter(&self) -> Vec<&Line> {
        let mut users: BTreeMap<&String, BTreeSet<ThreadId>> = BTreeMap::new();
        let mut changed = BTreeSet::new();
        let set_up = self
            .lines
            .iter()
            .take_while(|line| line.thread == ThreadId::MAIN && line.about.is_some())
            .count();
        for (index, line) in self.lines.iter().enumerate() {
            let Some((variable, kind)) = &line.about else { continue };
            users.entry(variable).or_default().insert(line.thread);
            if *kind == AccessKind::Write && (index >= set_up || self.dropped > 0) {
                changed.insert(variable);
            }
        }
        let is_shared = |(variable, _): &(String, _)| users[variable].len() > 1 && changed.contains(variable);
        self.lines.iter().filter(|line| line.about.as_ref().is_none_or(is_shared)).collect()
    }
}

impl Observer for Story {
    fn event(&mut self, event: &Event, view: &View) {
        let text = match *event {
            Event::Fork { child } => format!("starts {}", text::thread(view.thread_name(child))),
            Event::Join { child } => format!("sees that {} has ended", text::thread(view.thread_name(child))),
            Event::End => "ends".into(),
            _ => return,
        };
        self.add(view.thread(), view, text, None);
    }

    fn moment(&mut self, moment: Moment, view: &View) {
        let name = |thread: &ThreadId| text::thread(view.thread_name(*thread));
        let text = match moment {
            Moment::Accesses(access) => return self.add_access(access, view),
            Moment::Blocks { thread, on } => return self.add(thread, view, waiting(on), None),
            Moment::Locks(lock) => format!("takes {}", text::lock(lock)),
            Moment::Unlocks(lock) => format!("releases {}", text::lock(lock)),
            Moment::Calls(method) if !is_told_otherwise(method) => format!("calls {method}"),
            Moment::Sleeps(nanos) => format!("sleeps for {:?}", Duration::from_nanos(nanos)),
            Moment::Notifies { monitor, woken: [] } => {
                format!("notifies on {}, but nobody waits", monitor.name)
            }
            Moment::Notifies { woken, .. } => format!("notifies {}", text::list(woken.iter().map(name), 3)),
            Moment::Wakes { why: Wake::Spurious, .. } => "wakes spuriously".into(),
            Moment::Throws(class)
                if !self.is_rethrow(view) =>
            {
                format!("throws {class}")
            }
            Moment::Finds(Finding::Race(_)) => return self.racing = true,
            _ => return,
        };
        self.add(view.thread(), view, text, None);
    }
}

/// Calls whose effect has a line of its own.
fn is_told_otherwise(method: &str) -> bool {
    matches!(
        method.rsplit('.').next(),
        Some("start" | "run" | "join" | "sleep" | "yield" | "lock" | "unlock")
    )
}

fn waiting(on: &Awaited) -> String {
    match on {
        Awaited::Lock { lock, holder: Some(holder), .. } => {
            format!("waits for {}, which {} holds", text::lock(lock), text::thread(holder))
        }
        Awaited::Lock { lock, holder: None, .. } => format!("waits for {}", text::lock(lock)),
        Awaited::Notification(monitor) => format!("waits for a notify on {}", monitor.name),
        Awaited::Thread(thread) => format!("waits for {} to end", text::thread(thread)),
        Awaited::Initializer { class, .. } => format!("waits for the initialiser of {class}"),
        Awaited::Library(method) => format!("waits in {method}"),
        Awaited::Work => "waits for a task".into(),
    }
}
