//! Supertypes: what a class extends and implements, directly or not.

use super::types::Type;
use super::{Known, Sema, Supertypes};
use crate::syntax::ast::{self, ClassKind};
use crate::tree::{ClassId, Erased};

/// The most classes and interfaces that one supertype may bring along. Every class lists all of its own.
const MAX_ANCESTORS: usize = 1_000;

impl<'a> Sema<'a> {
    /// `None` while the class's header is being resolved.
    fn supertypes(&'a self, class: ClassId) -> Option<&'a Supertypes<'a>> {
        self[class].supertypes.get_or_compute(|| {
            // The library's hierarchies are shallow, so they do not count toward the limit on recursion.
            let levels = u32::from(!self[class].is_library);
            let resolved = self.waiting_for(self[class].span, levels, || self.resolve_supertypes(class));
            resolved.unwrap_or_else(|| Supertypes { types: vec![self.object()], is_incomplete: true })
        })
    }

    /// The superclass, which is `Object` for an interface, and then the interfaces.
    pub(super) fn direct_supertypes(&'a self, class: ClassId) -> &'a [Type<'a>] {
        self.supertypes(class).map_or(&[], |supertypes| &supertypes.types)
    }

    fn resolve_supertypes(&'a self, id: ClassId) -> Supertypes<'a> {
        let class = &self[id];
        if let Some((base, _)) = class.base {
            let is_interface = base.class().is_some_and(|base| self[base].is_interface());
            let types = if is_interface { vec![self.object(), base] } else { vec![base] };
            return Supertypes { types, is_incomplete: false };
        }
        let Some(declaration) = class.declaration.filter(|_| id != self.known(Known::Object)) else {
            return Supertypes { types: Vec::new(), is_incomplete: false };
        };
        let superclass = match (class.kind, &declaration.superclass) {
            (ClassKind::Enum, _) => Some(Type::Class(self.known(Known::Enum), self.list([Type::plain(id)]))),
            (ClassKind::Record, _) => Some(self.known_type(Known::Record)),
            (_, Some(written)) => self.resolve_supertype(id, written, false),
            (_, None) => Some(self.object()),
        };
        let mut types = vec![superclass.unwrap_or_else(|| self.object())];
        types.extend(
            declaration.interfaces.iter().filter_map(|written| self.resolve_supertype(id, written, true)),
        );
        let is_incomplete = superclass.is_none() || types.len() <= declaration.interfaces.len();
        Supertypes { types, is_incomplete }
    }

    fn resolve_supertype(
        &'a self,
        class: ClassId,
        written: &ast::Type,
        wants_interface: bool,
    ) -> Option<Type<'a>> {
        let ty = self.resolve_type(written, self[class].header_scope);
        let fault = match ty {
            Type::Error => return None,
            Type::Class(parent, _) if self.depends_on(parent, class) => {
                format!("cyclic inheritance involving `{}`", self.class_name(class))
            }
            Type::Class(parent, _) if self.ancestors(parent).len() > MAX_ANCESTORS => {
                format!("`{}` would have more than {MAX_ANCESTORS} supertypes", self.class_name(class))
            }
            Type::Class(_, arguments) if arguments.iter().any(|argument| argument.is_wildcard()) => {
                "a supertype cannot have a wildcard as its type argument".to_string()
            }
            Type::Class(parent, _) if self[parent].is_interface() == wants_interface => return Some(ty),
            Type::Class(parent, _) if wants_interface => {
                format!("`{}` is a class, but an interface is expected here", self.class_name(parent))
            }
            Type::Class(parent, _) => {
                format!("`{}` is an interface, so a class `implements` it", self.class_name(parent))
            }
            _ => format!("cannot inherit from `{}`", self.type_name(ty)),
        };
        self.error(written.span, fault);
        None
    }

    /// Whether `class` is `other`, inherits from it, or is declared inside it.
    fn depends_on(&'a self, class: ClassId, other: ClassId) -> bool {
        std::iter::successors(Some(class), |&it| self[it].enclosing).any(|it| it == other)
            || self.is_subclass(class, other)
    }

    /// `None` for `Object` and for interfaces.
    pub fn superclass(&'a self, class: ClassId) -> Option<ClassId> {
        self.direct_supertypes(class).first().filter(|_| !self[class].is_interface())?.class()
    }

    /// The interfaces that the class names itself.
    pub fn interfaces(&'a self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.direct_supertypes(class).iter().skip(1).filter_map(|ty| ty.class())
    }

    /// The class itself, its superclasses up to `Object`, and then its interfaces, each before those that it extends.
    pub fn ancestors(&'a self, class: ClassId) -> &'a [ClassId] {
        if let Some(known) = self[class].ancestors.get() {
            return known;
        }
        let Some(supertypes) = self.supertypes(class) else { return self.arena.alloc_slice_copy(&[class]) };
        let parents = || supertypes.types.iter().filter_map(|ty| ty.class());
        let inherited: Vec<_> = parents().flat_map(|parent| self.ancestors(parent)).copied().collect();
        let mut all = vec![class];
        for &ancestor in inherited.iter().filter(|&&it| !self[it].is_interface()) {
            if !all.contains(&ancestor) {
                all.push(ancestor);
            }
        }
        // Keeping the last mention of an interface keeps it behind all that extend it.
        let is_last_mention = |index: usize| !inherited[index + 1..].contains(&inherited[index]);
        let interfaces = inherited
            .iter()
            .enumerate()
            .filter(|&(index, &it)| self[it].is_interface() && is_last_mention(index));
        all.extend(interfaces.map(|(_, &interface)| interface));
        let all = &*self.arena.alloc_slice_copy(&all);
        // A header that is still being resolved has more ancestors to come.
        if parents().all(|parent| self[parent].ancestors.get().is_some()) {
            self[class].ancestors.get_or_init(|| all)
        } else {
            all
        }
    }

    /// Whether some supertype has an error, so that the class may have more members than we know.
    pub fn is_incomplete(&'a self, class: ClassId) -> bool {
        self.ancestors(class)
            .iter()
            .any(|&it| self.supertypes(it).is_some_and(|supertypes| supertypes.is_incomplete))
    }

    /// A class is a subclass of itself, of its interfaces, and in any case of `Object`.
    pub fn is_subclass(&'a self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || self.ancestors(class).contains(&ancestor)
    }

    pub fn is_erased_subtype(&'a self, sub: Erased, sup: Erased) -> bool {
        match (sub, sup) {
            _ if sub == sup => true,
            (Erased::Null, _) => sup.is_reference(),
            (Erased::Class(sub), Erased::Class(sup)) => {
                sup == self.known(Known::Object) || self.is_subclass(sub, sup)
            }
            (Erased::Array { .. }, Erased::Class(sup)) => self.is_array_supertype(sup),
            _ => sub.element().zip(sup.element()).is_some_and(|(sub, sup)| self.is_erased_subtype(sub, sup)),
        }
    }

    pub(super) fn is_array_supertype(&'a self, class: ClassId) -> bool {
        [Known::Object, Known::Cloneable, Known::Serializable].into_iter().any(|it| self.known(it) == class)
    }

    pub fn is_checked_exception(&'a self, class: ClassId) -> bool {
        ![Known::RuntimeException, Known::Error].into_iter().any(|it| self.is_subclass(class, self.known(it)))
    }

    /// The supertype of `ty` that is a parameterisation of `ancestor`, or is raw.
    pub(super) fn as_super(&'a self, ty: Type<'a>, ancestor: ClassId) -> Option<Type<'a>> {
        match ty {
            Type::Class(class, _) if class == ancestor => Some(ty),
            Type::Class(class, _) if !self.is_subclass(class, ancestor) => None,
            Type::Class(..) if self[ancestor].type_parameters.is_empty() || self.is_raw(ty) => {
                Some(Type::plain(ancestor))
            }
            Type::Class(class, arguments) => {
                let leads_there =
                    |parent: &&Type| parent.class().is_some_and(|it| self.is_subclass(it, ancestor));
                let parent = *self.direct_supertypes(class).iter().find(leads_there)?;
                self.as_super(self.substitute(parent, self[class].type_parameters, arguments), ancestor)
            }
            Type::Array(_) => self.is_array_supertype(ancestor).then_some(Type::plain(ancestor)),
            Type::Intersection(parts) => parts.iter().find_map(|&part| self.as_super(part, ancestor)),
            Type::Var(_) | Type::Extends(_) | Type::Super(_) | Type::Unbounded => {
                self.as_super(self.capture(self.widen(ty)), ancestor)
            }
            _ => None,
        }
    }
}
