//! What happens in an execution, in the program's own terms, for stories and pictures.

use racevm_detector::{AccessKind, ThreadId, Width};
use racevm_gc::Ref;
use racevm_lang::bytecode::{Check, Instr, Role};

use super::{MemoryAccess, View};
use crate::interpreter::Value;
use crate::machine::Machine;
use crate::{Awaited, Finding, Lock, Stream, VariableKind};

/// Longer strings are cut short.
const LONGEST_TEXT: usize = 40;

/// Something that the running thread does. [`Event`](racevm_detector::Event)s tell the rest.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Moment<'m> {
    /// A read or write of a variable that the program can see. Its `Access` event, or the `Acquire`
    /// of a volatile read, came just before. The `Release` of a volatile write comes next.
    Accesses(&'m Accessed<'m>),
    /// An access that races, and so does not happen: it throws, or the run stops.
    Refuses(&'m Accessed<'m>),
    Locks(&'m Lock),
    Unlocks(&'m Lock),
    /// The program calls a method of a concurrent library class, such as `Semaphore.acquire`.
    Calls(&'m str),
    /// Any library method returns a value to the program, which is described if somebody asks.
    Returns(&'m dyn Fn() -> Option<String>),
    /// `thread` is the running one, unless a lock that it was about to take has been taken by that one.
    Blocks {
        thread: ThreadId,
        on: &'m Awaited,
    },
    /// For so many nanoseconds.
    Sleeps(u64),
    /// Its sleep ends, although these threads could have run meanwhile and have not.
    Overtakes(&'m [ThreadId]),
    /// `thread` can run again, because the running thread woke it or for the reason given.
    Wakes {
        thread: ThreadId,
        why: Wake,
    },
    /// `woken` of the threads that wait on the monitor are notified.
    Notifies {
        monitor: &'m Lock,
        woken: &'m [ThreadId],
    },
    /// An exception of this class.
    Throws(&'m str),
    Prints(Stream, &'m [u8]),
    /// A race comes before the access that makes it.
    Finds(Finding<'m>),
}

pub use crate::threads::Wake;

/// An access, which is described only as far as somebody asks.
pub struct Accessed<'m> {
    access: &'m MemoryAccess,
    is_volatile: bool,
    variable: &'m dyn Fn() -> (String, VariableKind),
    value: &'m dyn Fn() -> String,
}

impl Accessed<'_> {
    pub fn kind(&self) -> AccessKind {
        self.access.kind
    }

    pub fn width(&self) -> Width {
        self.access.width
    }

    /// Whether the compiler left the access to be checked.
    pub fn check(&self) -> Check {
        self.access.check
    }

    /// Atomic variables count as volatile.
    pub fn is_volatile(&self) -> bool {
        self.is_volatile
    }

    /// Where the variable lies until the next collection.
    pub fn address(&self) -> u64 {
        self.access.variable.address as u64
    }

    /// The address of the object that holds it, or 0 for a static field.
    pub fn object(&self) -> u64 {
        self.access.variable.object.address() as u64
    }

    /// The name that a report gives the variable.
    pub fn variable(&self) -> (String, VariableKind) {
        (self.variable)()
    }

    /// The value read or written, as Java source would have it.
    pub fn value(&self) -> String {
        (self.value)()
    }
}

fn describe_primitive(type_name: &str, bits: u64) -> String {
    match type_name {
        "boolean" | "Boolean" => (bits as u8 != 0).to_string(),
        "char" | "Character" => {
            format!("{:?}", char::from_u32(u16::from_register(bits).into()).unwrap_or('?'))
        }
        "byte" | "Byte" => i8::from_register(bits).to_string(),
        "short" | "Short" => i16::from_register(bits).to_string(),
        "float" | "Float" => format!("{:?}", f32::from_register(bits)),
        "double" | "Double" => format!("{:?}", f64::from_register(bits)),
        "long" | "Long" => i64::from_register(bits).to_string(),
        _ => i32::from_register(bits).to_string(),
    }
}

impl Machine<'_> {
    /// Shows the observer a moment, which `tell` builds only if there is one.
    #[inline]
    pub(crate) fn narrate(&mut self, tell: impl FnOnce(&Machine, &mut dyn FnMut(Moment))) {
        if self.observer.is_some() {
            self.narrate_to_observer(tell);
        }
    }

    #[inline(never)]
    fn narrate_to_observer(&mut self, tell: impl FnOnce(&Machine, &mut dyn FnMut(Moment))) {
        if let Some(observer) = self.observer.take() {
            tell(self, &mut |moment| observer.moment(moment, &View::new(self)));
            self.observer = Some(observer);
        }
    }

    /// Tells the host and the observer of a new finding.
    pub(crate) fn announce(&mut self, finding: Finding) {
        self.host.found(finding);
        self.narrate(|_, show| show(Moment::Finds(finding)));
    }

    pub(super) fn narrate_access(&mut self, access: &MemoryAccess, happens: bool) {
        self.narrate(|machine, show| {
            let is_volatile = machine.is_at_volatile();
            if is_volatile || (access.check < Check::Final && !machine.initializers.in_library()) {
                let (variable, value) =
                    (&|| machine.name_variable(access.variable), &|| machine.describe_value(access));
                let accessed = &Accessed { access, is_volatile, variable, value };
                show(if happens { Moment::Accesses(accessed) } else { Moment::Refuses(accessed) });
            }
        });
    }

    fn is_at_volatile(&self) -> bool {
        use Instr::{GetStaticVolatile, GetVolatile, PutStaticVolatile, PutVolatile};
        let (program, pc) = (self.program, self.stack.pc);
        let field = program.origin(pc).field.map(|field| &program[field]);
        matches!(
            program.code[pc.0 as usize],
            GetVolatile(..) | PutVolatile(..) | GetStaticVolatile(..) | PutStaticVolatile(..)
        ) || field.is_some_and(|field| {
            field.name == "value" && program[field.class].name.starts_with("java.util.concurrent.atomic.")
        }) && program.method_at(pc).name != "<init>"
    }

    /// The program has just entered a method of a concurrent library class, perhaps by way of one that
    /// the class inherits.
    pub(crate) fn narrate_call(&mut self) {
        self.narrate(|machine, show| {
            let stack = &machine.stack;
            let in_library = stack.frames().take_while(|&(pc, _)| machine.role_at(pc) != Role::Program);
            let Some((depth, (pc, base))) = in_library.enumerate().last() else { return };
            let receiver = |base: u32| stack.registers[base as usize];
            let is_inherited =
                machine.program.method_at(pc).has_this && receiver(base) == receiver(stack.base);
            if depth < stack.callers.len() && (depth == 0 || is_inherited) {
                show(Moment::Calls(&machine.name_call(stack, pc, base)));
            }
        });
    }

    /// The running method is about to return these bits.
    #[inline]
    pub(crate) fn narrate_return(&mut self, bits: u64) {
        self.narrate(|machine, show| {
            let role = |pc| machine.role_at(pc);
            let positions = (machine.stack.pc, machine.stack.callers.last());
            if let (pc, Some(caller)) = positions
                && role(pc) != Role::Program
                && role(caller.pc) == Role::Program
            {
                show(Moment::Returns(&|| match machine.program.method_at(pc).primitives.last() {
                    Some(&"") => Some(machine.describe_object(Ref::from_register(bits))),
                    primitive => primitive.map(|primitive| describe_primitive(primitive, bits)),
                }));
            }
        });
    }

    /// Those of the library method that the program has just entered, if all are plain values.
    pub(super) fn describe_arguments(&self) -> Option<Vec<String>> {
        let method = self.program.method_at(self.stack.pc);
        self.stack.callers.last().filter(|caller| self.role_at(caller.pc) == Role::Program)?;
        let registers = &self.stack.registers[self.stack.base as usize + usize::from(method.has_this)..];
        let describe = |(&primitive, &bits)| match primitive {
            "" => self.describe_plain_value(Ref::from_register(bits)),
            primitive => Some(describe_primitive(primitive, bits)),
        };
        method.primitives.split_last()?.1.iter().zip(registers).map(describe).collect()
    }

    fn describe_value(&self, access: &MemoryAccess) -> String {
        if access.is_reference {
            return self.describe_object(Ref::from_register(access.value));
        }
        let program = self.program;
        let element_type =
            || program[self.class_of(access.variable.object)].element.map(|it| &program[it.class].name);
        let field_type = program.origin(self.stack.pc).field.map(|field| &program[field].type_name);
        describe_primitive(field_type.or_else(element_type).map_or("long", String::as_str), access.value)
    }

    fn describe_object(&self, object: Ref) -> String {
        self.describe_plain_value(object).unwrap_or_else(|| {
            let name = &self.program[self.class_of(object)].display_name;
            format!("{} {name}", if name.starts_with(['A', 'E', 'I', 'O', 'i']) { "an" } else { "a" })
        })
    }

    /// `null`, a string or a box.
    fn describe_plain_value(&self, object: Ref) -> Option<String> {
        if object.is_null() {
            return Some("null".into());
        }
        let class = &self.program[self.class_of(object)];
        Some(match class.name.strip_prefix("java.lang.") {
            Some("String") if !self.field::<Ref>(object, self.program.runtime.string_value).is_null() => {
                let characters = self.elements(self.field(object, self.program.runtime.string_value));
                let dots = if characters.len() > LONGEST_TEXT { "..." } else { "" };
                format!(
                    "{:?}{dots}",
                    String::from_utf16_lossy(&characters.take(LONGEST_TEXT).collect::<Vec<_>>())
                )
            }
            Some(wide @ ("Long" | "Double")) => describe_primitive(wide, self.field(object, 0)),
            Some(narrow @ ("Integer" | "Boolean" | "Character" | "Byte" | "Short" | "Float")) => {
                describe_primitive(narrow, self.field::<u32>(object, 0).into())
            }
            _ => return None,
        })
    }
}
