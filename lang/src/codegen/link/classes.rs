//! The classes of the running program: their numbers, names and roles.

use super::{LambdaId, Linker};
use crate::bytecode::{self, Element, Role};
use crate::sema::{Known, Nesting, Sema};
use crate::syntax::ast::ClassKind;
use crate::tree::{ClassId, Erased, MethodId, Primitive};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum ClassKey {
    Type(Erased),
    Lambda(LambdaId),
}

pub(super) struct LinkedClass {
    /// Its layout, ancestors and dispatch table are filled in at the end.
    pub class: bytecode::Class,
    pub has_instances: bool,
}

impl Linker<'_> {
    /// The number of a type's class. A class comes after its superclass.
    pub fn type_id(&mut self, ty: Erased) -> bytecode::ClassId {
        if let Some(known) = self.find_class(ClassKey::Type(ty)) {
            return known;
        }
        let sema = self.sema;
        let superclass = match ty {
            Erased::Class(class) => sema.superclass(class),
            _ => ty.is_reference().then(|| sema.known(Known::Object)),
        };
        let superclass = superclass.map(|class| self.class_id(class));
        let element = ty.element().map(|element| Element {
            class: self.type_id(element),
            is_reference: element.is_reference(),
            size: element_size(element),
        });
        let names = [runtime_name(sema, ty), simple_name(sema, ty), display_name(sema, ty)];
        let mut class = bytecode::Class { superclass, element, ..blank_class(names) };
        if let Erased::Class(id) = ty {
            class.role = self.role(id);
            class.is_interface = sema[id].is_interface();
        }
        self.add_class(ClassKey::Type(ty), class, ty.class().map(|id| sema[id].top_level))
    }

    pub fn class_id(&mut self, class: ClassId) -> bytecode::ClassId {
        self.type_id(Erased::Class(class))
    }

    pub(super) fn find_class(&self, key: ClassKey) -> Option<bytecode::ClassId> {
        self.classes.get_index_of(&key).map(|index| bytecode::ClassId(index as u16))
    }

    pub(super) fn add_class(
        &mut self,
        key: ClassKey,
        class: bytecode::Class,
        top_level: Option<ClassId>,
    ) -> bytecode::ClassId {
        // A top-level class may extend a class that is nested in it, and so have added that one already.
        let entry = self.classes.entry(key);
        let index = entry.index();
        entry.or_insert(LinkedClass { class, has_instances: false });
        let id = u16::try_from(index).inspect_err(|_| self.report_too_large("classes")).unwrap_or_default();
        self.classes[index].class.top_level =
            top_level.map_or(bytecode::ClassId(id), |top| self.class_id(top));
        bytecode::ClassId(id)
    }

    pub(super) fn class_key(&self, class: bytecode::ClassId) -> ClassKey {
        self.classes.keys()[usize::from(class.0)]
    }

    /// The classes and interfaces of the source to which a class can be assigned, itself included.
    pub(super) fn supertypes(&self, key: ClassKey) -> Vec<ClassId> {
        let sema = self.sema;
        let mut all = match key {
            ClassKey::Type(Erased::Class(class)) => return sema.ancestors(class).to_vec(),
            ClassKey::Type(Erased::Array { .. }) => {
                vec![sema.known(Known::Cloneable), sema.known(Known::Serializable)]
            }
            ClassKey::Type(_) => return Vec::new(),
            ClassKey::Lambda(lambda) => {
                let interfaces = self.lambda(lambda).lambda.interfaces.iter();
                interfaces.flat_map(|&interface| sema.ancestors(interface)).copied().collect()
            }
        };
        all.push(sema.known(Known::Object));
        all.sort();
        all.dedup();
        all
    }

    pub fn role(&self, class: ClassId) -> Role {
        if !self.sema[class].is_library {
            Role::Program
        } else if self.sema.is_system(class) {
            Role::System
        } else {
            Role::Plain
        }
    }

    /// Whether a method is a synchronisation operation of a concurrent library class.
    pub fn is_operation(&self, method: MethodId) -> bool {
        let symbol = &self.sema[method];
        symbol.flags.is_public()
            && !symbol.is_constructor()
            && self.sema[symbol.class].is_library
            && self.sema.is_marked(symbol.class, "Concurrent")
            && !symbol.has_annotation("Untracked")
    }

    /// As `Class.getName` gives it.
    pub fn runtime_name(&self, ty: Erased) -> String {
        runtime_name(self.sema, ty)
    }

    pub fn is_enum(&self, class: ClassId) -> bool {
        self.sema[class].kind == ClassKind::Enum
    }
}

pub(super) fn blank_class([name, simple_name, display_name]: [String; 3]) -> bytecode::Class {
    bytecode::Class {
        name,
        simple_name,
        display_name,
        role: Role::Plain,
        is_interface: false,
        superclass: None,
        ancestors: Vec::new(),
        top_level: bytecode::ClassId(0),
        outer_instance: None,
        size: 0,
        references: Vec::new(),
        clock_slots: Vec::new(),
        plain_fields: Vec::new(),
        element: None,
        dispatch: Vec::new(),
        initializer: None,
    }
}

fn element_size(element: Erased) -> u8 {
    match element.primitive() {
        Some(Primitive::Boolean | Primitive::Byte) => 1,
        Some(Primitive::Short | Primitive::Char) => 2,
        Some(Primitive::Long | Primitive::Double) => 8,
        _ => 4,
    }
}

fn runtime_name<'a>(sema: &'a Sema<'a>, ty: Erased) -> String {
    match (ty, ty.element()) {
        (Erased::Class(class), _) => sema[class].binary_name.clone(),
        (_, Some(Erased::Class(class))) => format!("[L{};", sema[class].binary_name),
        (_, Some(Erased::Primitive(Primitive::Boolean))) => "[Z".to_owned(),
        (_, Some(Erased::Primitive(Primitive::Long))) => "[J".to_owned(),
        (_, Some(element @ Erased::Primitive(_))) => {
            format!("[{}", sema.erased_name(element)[..1].to_uppercase())
        }
        (_, Some(element)) => format!("[{}", runtime_name(sema, element)),
        (_, None) => sema.erased_name(ty),
    }
}

fn simple_name<'a>(sema: &'a Sema<'a>, ty: Erased) -> String {
    match (ty, ty.element()) {
        (Erased::Class(class), _) => sema[class].name.to_string(),
        (_, Some(element)) => simple_name(sema, element) + "[]",
        (_, None) => sema.erased_name(ty),
    }
}

pub(super) fn display_name<'a>(sema: &'a Sema<'a>, ty: Erased) -> String {
    let Erased::Class(class) = ty else {
        return ty
            .element()
            .map_or_else(|| sema.erased_name(ty), |element| display_name(sema, element) + "[]");
    };
    let class = &sema[public_face(sema, class).unwrap_or(class)];
    let Some(outer) = class.enclosing else { return class.name.to_string() };
    let own_part = match class.nesting {
        Nesting::Anonymous => class.binary_name.rsplit('$').next().unwrap_or_default(),
        _ => class.name.as_str(),
    };
    format!("{}.{own_part}", display_name(sema, Erased::Class(outer)))
}

/// The type by which a program knows a hidden class of the library, such as `Condition` or `Iterator`.
fn public_face<'a>(sema: &'a Sema<'a>, class: ClassId) -> Option<ClassId> {
    const FACES: &[&str] = &[
        "BlockingQueue",
        "Collection",
        "Condition",
        "DoubleStream",
        "Entry",
        "Enumeration",
        "ExecutorService",
        "IntStream",
        "Iterator",
        "List",
        "LongStream",
        "Map",
        "Queue",
        "ScheduledFuture",
        "Set",
        "Spliterator",
        "Stream",
        "Subscription",
    ];
    if !sema[class].is_library || sema[class].flags.is_public() {
        return None;
    }
    // A hidden class may also stand inside the abstract one that it completes.
    if let Some(outer) = sema[class].enclosing.filter(|&outer| {
        sema[outer].flags.is_abstract() && !sema[outer].is_interface() && sema.is_subclass(class, outer)
    }) {
        return Some(outer);
    }
    let is_face = |&it: &ClassId| sema[it].flags.is_public() && FACES.contains(&sema[it].name.as_str());
    sema.ancestors(class).iter().copied().filter(|&it| sema[it].is_interface()).find(is_face)
}
