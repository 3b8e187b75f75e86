//! What a step touches that another thread's step could touch too.
//!
//! Two steps commute unless they touch one location and not both only read it. Footprints are
//! recorded as the step runs, so the library's classes need not declare theirs and cannot get them wrong.

use std::ops::Range;

use racevm_detector::{AccessKind, ThreadId, Width};
use racevm_gc::Ref;
use racevm_lang::bytecode::{Check, ClassId, Program};

use crate::detection::MemoryAccess;
use crate::machine::Machine;

/// A step that touches more locations than this counts as touching everything.
const MOST_TOUCHES: usize = 256;

/// These classes write only to caches, whose contents make no difference to any thread.
const IMMUTABLE: [&str; 8] = ["String", "Integer", "Long", "Short", "Byte", "Character", "Boolean", "Class"];

/// A variable, or a part of the VM's own state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Location {
    pub(super) part: Part,
    /// An address, or the number of a class.
    pub(super) key: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Variable(Width),
    Monitor,
    /// The threads that wait on an object, in its monitor or in its queue.
    Waiters,
    /// Whether the thread of a `Thread` object is alive, and whether it is interrupted.
    Life,
    Interrupt,
    Initializer,
    Clock,
    /// The numbering of threads, and standard input.
    World,
    Everything,
}

impl Location {
    pub const CLOCK: Location = Location { part: Part::Clock, key: 0 };
    pub const WORLD: Location = Location { part: Part::World, key: 0 };
    /// Every step reads it, so a step that writes it commutes with none.
    pub const EVERYTHING: Location = Location { part: Part::Everything, key: 0 };

    pub fn monitor(object: Ref) -> Location {
        Location::of(Part::Monitor, object)
    }

    pub fn waiters(object: Ref) -> Location {
        Location::of(Part::Waiters, object)
    }

    pub fn life(thread: Ref) -> Location {
        Location::of(Part::Life, thread)
    }

    pub fn interrupt(thread: Ref) -> Location {
        Location::of(Part::Interrupt, thread)
    }

    pub fn initializer(class: ClassId) -> Location {
        Location { part: Part::Initializer, key: class.0.into() }
    }

    fn of(part: Part, object: Ref) -> Location {
        Location { part, key: object.address() as u64 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Touch {
    Read,
    Write,
    /// A monitor's entry and exit. An entry cannot go before the exit that it waited for.
    Enter,
    Exit,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Footprint {
    pub touches: Vec<(Location, Touch)>,
    /// The threads that the step started or woke, whose next steps cannot come before it.
    pub enables: Vec<ThreadId>,
    /// The threads whose last step this one cannot come before, because it waited for them to end.
    pub joins: Vec<ThreadId>,
    /// The step made shared objects that another step might have made, so in another execution its
    /// locations would have other addresses.
    pub is_unstable: bool,
    /// What the step has allocated, which no other step can have touched before.
    allocated: Range<u64>,
}

impl Footprint {
    pub(super) fn clear(&mut self) {
        self.touches.clear();
        self.touches.push((Location::EVERYTHING, Touch::Read));
        self.enables.clear();
        self.joins.clear();
        (self.is_unstable, self.allocated) = (false, 0..0);
    }

    pub fn add(&mut self, location: Location, touch: Touch) {
        match self.touches.len() {
            MOST_TOUCHES => self.touches.push((Location::EVERYTHING, Touch::Write)),
            ..MOST_TOUCHES if !self.touches.contains(&(location, touch)) => {
                self.touches.push((location, touch))
            }
            _ => {}
        }
    }

    pub fn commutes_with(&self, other: &Footprint) -> bool {
        let conflicts = |&(location, touch): &(Location, Touch)| {
            other
                .touches
                .iter()
                .any(|&(theirs, how)| theirs == location && (touch != Touch::Read || how != Touch::Read))
        };
        !self.touches.iter().any(conflicts)
    }
}

pub(super) fn immutable_code(program: &Program) -> Vec<bool> {
    let is_immutable = |class: ClassId| {
        let name = program[program[class].top_level].name.strip_prefix("java.lang.");
        name.is_some_and(|name| IMMUTABLE.contains(&name))
    };
    program
        .methods
        .iter()
        .flat_map(|method| std::iter::repeat_n(is_immutable(method.class), method.code.len()))
        .collect()
}

impl Machine<'_> {
    /// The current step touches a part of the VM's state.
    #[inline]
    pub(crate) fn touch(&mut self, location: Location, touch: Touch) {
        if self.control.on {
            self.note_spin_input(location);
            self.add_to_footprint(location, touch);
        }
    }

    #[inline]
    pub(crate) fn touch_variable(&mut self, access: &MemoryAccess) {
        let location = Location { part: Part::Variable(access.width), key: access.variable.address as u64 };
        if access.check == Check::Final {
            return;
        }
        self.note_spin_access(location, access);
        // Synchronisation orders the program's other accesses, or else the detector says so.
        if self.control.records_footprints
            && (access.check == Check::System || self.is_racy(access.variable))
            && !self.control.immutable[self.stack.pc.0 as usize]
        {
            self.add_to_footprint(
                location,
                if access.kind == AccessKind::Read { Touch::Read } else { Touch::Write },
            );
        }
    }

    #[inline]
    fn add_to_footprint(&mut self, location: Location, touch: Touch) {
        let footprint = &mut self.control.footprint;
        let is_own = location.part != Part::Initializer && footprint.allocated.contains(&location.key);
        // A library initialiser has the same effect whoever runs it.
        if self.control.records_footprints && !is_own && !self.initializers.in_library() {
            footprint.add(location, touch);
        }
    }

    /// Notes a copy of so many elements as a whole. Returns `false` if each must be seen after all.
    pub(crate) fn touch_in_bulk(&mut self, elements: usize) -> bool {
        if self.control.records_footprints && elements > MOST_TOUCHES {
            self.add_to_footprint(Location::EVERYTHING, Touch::Write);
        }
        self.control.flickering.is_empty() && (!self.control.records_footprints || elements > MOST_TOUCHES)
    }

    pub(crate) fn note_enabled(&mut self, thread: ThreadId) {
        if self.control.records_footprints && thread != self.current {
            self.control.footprint.enables.push(thread);
        }
    }

    pub(crate) fn note_joined(&mut self, thread: ThreadId) {
        if self.control.records_footprints {
            self.control.footprint.joins.push(thread);
        }
    }

    /// The current step has allocated `object`.
    #[inline]
    pub(crate) fn note_own(&mut self, object: Ref) {
        if !self.control.records_footprints {
            return;
        }
        let start = object.address() as u64;
        let end = start + self.heap.memory().size_of(object) as u64;
        let footprint = &mut self.control.footprint;
        if self.initializers.in_library() {
            (footprint.is_unstable, footprint.allocated) = (true, 0..0);
        } else if footprint.allocated.end == start {
            footprint.allocated.end = end;
        } else {
            footprint.allocated = start..end;
        }
    }

    /// A collection changes what addresses mean.
    pub(crate) fn note_addresses_change(&mut self) {
        if self.control.on {
            self.control.footprint.add(Location::EVERYTHING, Touch::Write);
            self.control.footprint.allocated = 0..0;
            self.control.flickering.clear();
            self.threads.for_each_mut(|thread| thread.spinner.reset());
        }
    }
}
