//! From a conflict between two histories to a finding about a variable and two lines.

use ahash::AHashMap;
use racevm_detector::{AccessKind, Conflict, Site, ThreadId};
use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::{ClassId, Fault, Pc, Role};

use super::Variable;
use super::heap_events::ALLOCATION_POINTER;
use crate::interpreter::{Trap, Value};
use crate::machine::{Abrupt, Machine};
use crate::{Access, End, Finding, OnRace, Race, Stack, VariableKind};

/// The most pairs of sites whose finding is remembered.
const MAX_KNOWN_PAIRS: usize = 1 << 16;

/// A file and a line in it.
type Line = (u32, u32);

/// Where a conflict is counted.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tally {
    Race(usize),
    Suppressed(usize),
}

#[derive(Default)]
pub(crate) struct Races {
    by_lines: AHashMap<(String, [Line; 2]), usize>,
    /// Spares a loop that keeps racing the work of naming its race each time.
    by_sites: AHashMap<(Site, Site, Option<ClassId>), Tally>,
    /// What happens instead of the access that has just raced.
    refusal: Option<Abrupt>,
}

impl Races {
    pub fn reset(&mut self) {
        self.by_lines.clear();
        self.by_sites.clear();
    }

    pub fn take_refusal(&mut self) -> Abrupt {
        self.refusal.take().unwrap_or(Fault::DataRace.into())
    }
}

/// The later access of a race, which the current thread is about to make.
#[derive(Clone, Copy)]
pub(crate) struct Racing {
    pub kind: AccessKind,
    pub variable: Variable,
    pub site: Site,
}

impl Machine<'_> {
    /// Records the conflicts of one access, and traps if the access is not to happen.
    #[cold]
    #[inline(never)]
    pub(super) fn handle_race(
        &mut self,
        second: Racing,
        conflicts: impl IntoIterator<Item = Conflict>,
        on_race: OnRace,
    ) -> Result<(), Trap> {
        let conflicts: Vec<_> = conflicts.into_iter().collect();
        let mut tallies = Vec::new();
        for first in &conflicts {
            let tally = self.tally_for(first, second);
            if !tallies.contains(&tally) {
                tallies.push(tally);
            }
        }
        for &tally in &tallies {
            match tally {
                Tally::Race(index) => self.report.races[index].count += 1,
                Tally::Suppressed(index) => self.report.suppressed[index].1 += 1,
            }
        }
        let Some(&Tally::Race(index)) = tallies.first() else { return Ok(()) };
        self.races.refusal = Some(match on_race {
            OnRace::Report => return Ok(()),
            OnRace::Stop => Abrupt::End(End::StoppedAtRace),
            OnRace::Throw => {
                Abrupt::Fault(Fault::DataRace, Some(self.race_message(index, &conflicts[0], second)))
            }
        });
        Err(Trap::Race)
    }

    fn race_message(&self, race: usize, first: &Conflict, second: Racing) -> String {
        let noun = |kind| if kind == AccessKind::Read { "read" } else { "write" };
        let earlier = self.program_position(&self.sites.stack(first.site));
        format!(
            "this {} of {} races with a {} by {} at {}:{}",
            noun(second.kind),
            self.report.races[race].variable,
            noun(first.kind),
            // The message may be printed, in a stack trace.
            self.threads.name(first.thread).replace(char::is_control, "?"),
            self.program.file_at(earlier).name(),
            self.program.line_at(earlier),
        )
    }

    fn tally_for(&mut self, first: &Conflict, second: Racing) -> Tally {
        let object = second.variable.object;
        let sites = (first.site, second.site, (!object.is_null()).then(|| self.class_of(object)));
        if let Some(&tally) = self.races.by_sites.get(&sites) {
            return tally;
        }
        let tally = self.classify(first, second);
        if self.races.by_sites.len() == MAX_KNOWN_PAIRS {
            self.races.by_sites.clear();
        }
        self.races.by_sites.insert(sites, tally);
        tally
    }

    fn classify(&mut self, first: &Conflict, second: Racing) -> Tally {
        self.note_racing(second.variable);
        let (variable, kind) = self.name_variable(second.variable);
        if self.options.suppress.contains(&variable) {
            let suppressed = &mut self.report.suppressed;
            return Tally::Suppressed(
                suppressed.iter().position(|(name, _)| *name == variable).unwrap_or_else(|| {
                    suppressed.push((variable, 0));
                    suppressed.len() - 1
                }),
            );
        }
        let earlier = self.describe_access(first.thread, first.kind, first.site);
        let later = Access {
            stack: self.stack_of(self.current),
            ..self.describe_access(self.current, second.kind, second.site)
        };
        let mut lines = [self.program_line(&earlier.stack), self.program_line(&later.stack)];
        lines.sort_unstable();
        let next = self.report.races.len();
        let index = *self.races.by_lines.entry((variable.clone(), lines)).or_insert(next);
        if index == next {
            let race = Race {
                variable,
                kind,
                first: earlier,
                second: later,
                count: 0,
                possible: !self.tracker.is_precise(),
                published_unsafely: self.publishes_unsafely(second),
                first_had_ended: self.threads.get(first.thread).is_none(),
                second_slept: self.threads[self.current].has_slept,
            };
            self.announce(Finding::Race(&Race { count: 1, ..race.clone() }));
            self.report.races.push(race);
        }
        Tally::Race(index)
    }

    fn describe_access(&self, thread: ThreadId, kind: AccessKind, site: Site) -> Access {
        let (locks, stack) = (self.sites.locks(site, self.program), self.sites.stack(site));
        Access { thread: self.threads.name(thread).into(), kind, locks, stack }
    }

    /// The innermost position that is the program's own.
    fn program_position(&self, stack: &Stack) -> Pc {
        stack.iter().copied().find(|&pc| self.role_at(pc) == Role::Program).unwrap_or(stack[0])
    }

    fn program_line(&self, stack: &Stack) -> Line {
        let pc = self.program_position(stack);
        (self.program.method_at(pc).file, self.program.line_at(pc))
    }

    /// Names the variable that the current instruction accesses.
    pub(crate) fn name_variable(&self, variable: Variable) -> (String, VariableKind) {
        let program = self.program;
        if variable.address == ALLOCATION_POINTER {
            return ("the allocator's free pointer".into(), VariableKind::LibraryObject);
        }
        if !variable.object.is_null() && variable.address < variable.object.address() + offset::FIELDS {
            let class = &program[self.class_of(variable.object)];
            return (format!("the header of a {}", class.display_name), VariableKind::LibraryObject);
        }
        let field = program.origin(self.stack.pc).field;
        let in_library_class =
            field.map(|field| program[field].class).filter(|&class| program[class].role != Role::Program);
        if let Some(class) = self.library_receiver().or(in_library_class) {
            return (program[program[class].top_level].display_name.clone(), VariableKind::LibraryObject);
        }
        if let Some(id) = field {
            let name = format!("{}.{}", program[program[id].class].display_name, program[id].name);
            return (name, VariableKind::Field(id));
        }
        let class = &program[self.class_of(variable.object)];
        let first_element = variable.object.address() + offset::ELEMENTS;
        match (class.element, variable.address.checked_sub(first_element)) {
            (Some(element), Some(bytes)) => (
                class.display_name.clone(),
                VariableKind::Element { index: (bytes / usize::from(element.size)) as u32 },
            ),
            _ => (class.display_name.clone(), VariableKind::LibraryObject),
        }
    }

    /// The library class of the plain object whose method is running, if the program called one.
    fn library_receiver(&self) -> Option<ClassId> {
        let mut in_library = self.stack.frames().take_while(|&(pc, _)| self.role_at(pc) != Role::Program);
        let (_, base) = in_library
            .find(|&(pc, _)| self.role_at(pc) == Role::Plain && self.program.method_at(pc).has_this)?;
        let mut receiver = Ref::from_register(self.stack.registers[base as usize]);
        // An iterator or a view stands for its collection.
        while let Some(outer) = self.program[self.class_of(receiver)]
            .outer_instance
            .map(|field| self.field::<Ref>(receiver, field))
            && self.program[self.class_of(receiver)].role != Role::Program
            && !outer.is_null()
        {
            receiver = outer;
        }
        let mut lineage =
            std::iter::successors(Some(self.class_of(receiver)), |&class| self.program[class].superclass);
        lineage.find(|&class| self.program[class].role != Role::Program)
    }
}
