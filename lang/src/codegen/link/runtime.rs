//! The parts of the class library that the compiler and the VM use by name.

use super::{FieldKey, Linker, Routine};
use crate::bytecode::{self, Runtime};
use crate::diagnostic::Diagnostic;
use crate::sema::Known;
use crate::tree::{ClassId, Erased, FieldId, MethodId, Primitive};

/// The methods of `racevm.Faults`, in the order of [`Fault`](bytecode::Fault).
const FAULTS: [&str; 14] = [
    "nullPointer",
    "arithmetic",
    "indexOutOfBounds",
    "negativeArraySize",
    "classCast",
    "arrayStore",
    "illegalMonitorState",
    "interrupted",
    "stackOverflow",
    "outOfMemory",
    "dataRace",
    "noClassDefFound",
    "abstractMethod",
    "threadDeath",
];

/// A [`Runtime`] whose offsets are not known yet.
pub(in crate::codegen) struct Roots {
    runtime: Runtime,
    string_value: bytecode::FieldId,
    class_id: bytecode::FieldId,
    shutdown: bytecode::MethodId,
    has_hooks: FieldId,
}

impl Linker<'_> {
    /// Marks as reached what the VM runs or makes by itself.
    pub fn reach_roots(&mut self) -> Option<Roots> {
        let [object, string, class] =
            [Known::Object, Known::String, Known::Class].map(|it| self.sema.known(it));
        let (boot, thread) = (self.library_class("racevm.Boot")?, self.library_class("java.lang.Thread")?);
        let faults =
            FAULTS.iter().map(|name| self.reach_root("racevm.Faults", name, &[Erased::Class(string)]));
        let runtime = Runtime {
            faults: faults.collect::<Option<_>>()?,
            main: self.reach_root("racevm.Boot", "main", &[])?,
            thread: self.reach_root("racevm.Boot", "thread", &[Erased::Class(thread)])?,
            shutdown: None,
            object: self.class_id(object),
            string: self.instantiate(Erased::Class(string)),
            string_value: 0,
            class: self.instantiate(Erased::Class(class)),
            class_id: 0,
            char_array: self.instantiate(Erased::Primitive(Primitive::Char).array()),
            int_array: self.instantiate(Erased::INT.array()),
        };
        Some(Roots {
            runtime,
            string_value: self.field(FieldKey::Declared(self.library_field(string, "value")?)).id,
            class_id: self.field(FieldKey::Declared(self.library_field(class, "id")?)).id,
            shutdown: self.reach_root("racevm.Boot", "shutdown", &[])?,
            has_hooks: self.library_field(boot, "hasHooks")?,
        })
    }

    pub(super) fn runtime(&self, roots: Roots, offsets: &[u16]) -> Runtime {
        let has_hooks =
            self.fields.get(&FieldKey::Declared(roots.has_hooks)).and_then(|field| field.static_offset);
        Runtime {
            shutdown: has_hooks.map(|offset| (roots.shutdown, offset)),
            string_value: offsets[roots.string_value.0 as usize],
            class_id: offsets[roots.class_id.0 as usize],
            ..roots.runtime
        }
    }

    fn reach_root(
        &mut self,
        class: &'static str,
        name: &str,
        parameters: &[Erased],
    ) -> Option<bytecode::MethodId> {
        let method = self.library_method(class, name, parameters)?;
        Some(self.reach(Routine::Method(method)))
    }

    /// Whether this is `Vm.invokeMain`, the one native method whose body the compiler supplies.
    pub fn is_invoke_main(&self, method: MethodId) -> bool {
        self.sema[method].name == "invokeMain" && self.sema[self.sema[method].class].is_library
    }

    pub fn library_class(&mut self, name: &'static str) -> Option<ClassId> {
        let found = *self.library_classes.entry(name).or_insert_with(|| self.sema.library_class(name));
        found.or_else(|| self.report_missing(name))
    }

    pub fn library_method(
        &mut self,
        class: &'static str,
        name: &str,
        parameters: &[Erased],
    ) -> Option<MethodId> {
        let found = self.sema.find_method(self.library_class(class)?, name, parameters);
        found.or_else(|| self.report_missing(&format!("{class}.{name}")))
    }

    fn library_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        let found = self.sema.find_field(class, name);
        found.or_else(|| self.report_missing(&format!("{}.{name}", self.sema[class].binary_name)))
    }

    fn report_missing<T>(&self, what: &str) -> Option<T> {
        self.sema.report(Diagnostic::unplaced(format!("the class library lacks `{what}`")));
        None
    }
}
