//! The methods and fields of a test class, inherited ones too, in the orders in which JUnit takes them.

use super::annotations::Annotations;
use crate::sema::{MethodKind, Sema};
use crate::tree::{ClassId, FieldId, MethodId};

/// A class with all that its ancestors in the program give it.
#[derive(Clone)]
pub(super) struct Members<'a> {
    sema: &'a Sema<'a>,
    pub class: ClassId,
    /// Those of the class itself.
    pub own_annotations: Annotations<'a>,
    /// Those of the class, and then of its ancestors.
    pub annotations: Annotations<'a>,
    /// A superclass's before an interface's, and those before the class's own. Overridden ones are included.
    pub methods: Vec<(MethodId, Annotations<'a>)>,
    pub fields: Vec<(FieldId, Annotations<'a>)>,
}

impl<'a> Members<'a> {
    pub fn of(sema: &'a Sema<'a>, class: ClassId) -> Members<'a> {
        let mut owners = Vec::new();
        add_top_down(sema, class, &mut Vec::new(), &mut owners);
        let of_class = |&owner: &ClassId| Annotations::of(sema, sema[owner].modifiers(), owner);
        let methods = owners.iter().flat_map(|&owner| sema.methods(owner));
        let methods = methods.filter(|&&method| sema[method].kind == MethodKind::Method);
        let fields = owners.iter().flat_map(|&owner| sema.fields(owner));
        Members {
            sema,
            class,
            own_annotations: of_class(&class),
            annotations: owners.iter().rev().map(of_class).collect(),
            methods: methods
                .map(|&it| (it, Annotations::of(sema, sema[it].modifiers(), sema[it].class)))
                .collect(),
            fields: fields
                .map(|&it| (it, Annotations::of(sema, sema.field_modifiers(it), sema[it].class)))
                .collect(),
        }
    }

    /// The methods with an annotation. In JUnit 5 an override loses the annotations of the method above it. In
    /// JUnit 4 it does not, so only an override with the same annotation takes that method's place.
    pub fn annotated(&self, annotation: &str) -> Vec<&(MethodId, Annotations<'a>)> {
        let is_jupiter = annotation.starts_with("org.junit.jupiter.");
        self.visible(|it| it.get(annotation).is_some(), |it| is_jupiter || it.get(annotation).is_some())
    }

    /// The wanted methods, without those that a method further down replaces.
    pub fn visible(
        &self,
        is_wanted: impl Fn(&Annotations) -> bool,
        replaces: impl Fn(&Annotations) -> bool,
    ) -> Vec<&(MethodId, Annotations<'a>)> {
        let is_replaced = |at: usize, method: MethodId| {
            self.methods[at + 1..].iter().any(|(lower, it)| replaces(it) && self.are_alike(method, *lower))
        };
        let wanted = self.methods.iter().enumerate().filter(|(_, (_, it))| is_wanted(it));
        wanted.filter(|&(at, &(method, _))| !is_replaced(at, method)).map(|(_, it)| it).collect()
    }

    /// Lifecycle methods, in the order in which they run. JUnit sorts those of one class by the hash of their name.
    pub fn lifecycle(&self, annotation: &str) -> Vec<&(MethodId, Annotations<'a>)> {
        let sema = self.sema;
        let mut methods = self.annotated(annotation);
        let is_after = annotation.contains(".After");
        if is_after {
            methods.reverse();
        }
        for of_one_class in methods.chunk_by_mut(|a, b| sema[a.0].class == sema[b.0].class) {
            of_one_class.sort_by_key(|it| (java_hash(&sema[it.0].name), sema[it.0].name));
            if annotation.starts_with("org.junit.Before") {
                of_one_class.reverse();
            }
        }
        methods
    }

    fn are_alike(&self, a: MethodId, b: MethodId) -> bool {
        let sema = self.sema;
        (sema[a].name, sema[a].arity) == (sema[b].name, sema[b].arity)
            && (sema[a].arity == 0 || sema.signature(a).parameters == sema.signature(b).parameters)
    }
}

fn add_top_down<'a>(sema: &'a Sema<'a>, class: ClassId, seen: &mut Vec<ClassId>, owners: &mut Vec<ClassId>) {
    if sema[class].is_library || seen.contains(&class) {
        return;
    }
    seen.push(class);
    for parent in sema.superclass(class).into_iter().chain(sema.interfaces(class)) {
        add_top_down(sema, parent, seen, owners);
    }
    owners.push(class);
}

/// `String.hashCode`.
pub(super) fn java_hash(text: &str) -> i32 {
    text.encode_utf16().fold(0, |hash: i32, unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}
