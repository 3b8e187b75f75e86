//! Which classes have an initialiser, and which interfaces are initialised along with a class (JLS 12.4.2).

use super::{Linker, Routine};
use crate::bytecode;
use crate::tree::{ClassId, Initializer};

impl Linker<'_> {
    /// Marks a class's initialiser as reached, and gives the number of the class.
    pub fn reach_initializer(&mut self, class: ClassId) -> bytecode::ClassId {
        let (id, routine) = (self.class_id(class), self.reach(Routine::Initializer(class)));
        self.classes[usize::from(id.0)].class.initializer = Some(routine);
        id
    }

    /// Whether initialising a class runs any code. The code of its supertypes counts: a thread holds the
    /// subclass's lock while it waits for those, which is enough for a deadlock.
    pub fn has_initializer(&mut self, class: ClassId) -> bool {
        if let Some(&known) = self.has_initializer.get(&class) {
            return known;
        }
        let has_initializer = self.is_enum(class)
            || self.has_static_code(class)
            || self.initialized_first(class).into_iter().any(|supertype| self.has_initializer(supertype));
        self.has_initializer.insert(class, has_initializer);
        has_initializer
    }

    /// The supertypes in the program that are initialised before a class, in their order.
    pub fn initialized_first(&self, class: ClassId) -> Vec<ClassId> {
        let sema = self.sema;
        if sema[class].is_interface() || sema[class].is_library {
            return Vec::new();
        }
        let superclass = sema.superclass(class).filter(|&superclass| !sema[superclass].is_library);
        superclass.into_iter().chain(self.with_default_methods(sema.interfaces(class))).collect()
    }

    /// The program's interfaces, among these and their supertypes, that declare a default or private method.
    pub fn with_default_methods(&self, interfaces: impl IntoIterator<Item = ClassId>) -> Vec<ClassId> {
        let mut all = Vec::new();
        interfaces.into_iter().for_each(|interface| self.add_after_supertypes(interface, &mut all));
        all.retain(|&interface| {
            let mut flags = self.sema.methods(interface).iter().map(|&method| self.sema[method].flags);
            flags.any(|flags| !flags.is_abstract() && !flags.is_static())
        });
        all
    }

    fn add_after_supertypes(&self, interface: ClassId, all: &mut Vec<ClassId>) {
        if !self.sema[interface].is_library && !all.contains(&interface) {
            for extended in self.sema.interfaces(interface) {
                self.add_after_supertypes(extended, all);
            }
            all.push(interface);
        }
    }

    fn has_static_code(&self, class: ClassId) -> bool {
        self.sema.initializers(class, true).iter().any(|initializer| match initializer {
            Initializer::Field(field, _) => self.sema.field_constant(*field).is_none(),
            Initializer::Block(_) => true,
        })
    }
}
