//! Which modifiers each kind of declaration may have.

use crate::sema::{Flags, Nesting, Sema};
use crate::syntax::ast::Modifier::{self, *};
use crate::syntax::ast::{ClassKind, MethodDecl, Modifiers};
use crate::tree::ClassId;

const ACCESS: Flags = Flags::of(&[Public, Protected, Private]);

const EXCLUSIVE: &[(Modifier, Modifier)] = &[
    (Public, Protected),
    (Public, Private),
    (Protected, Private),
    (Abstract, Final),
    (Final, Volatile),
    (Final, Sealed),
    (Final, NonSealed),
    (Sealed, NonSealed),
];

const EXCLUSIVE_ON_METHODS: &[(Modifier, Modifier)] = &[
    (Abstract, Private),
    (Abstract, Static),
    (Abstract, Default),
    (Abstract, Synchronized),
    (Abstract, Native),
    (Default, Static),
    (Default, Private),
];

impl<'a> Sema<'a> {
    pub(super) fn validate_class_modifiers(&'a self, id: ClassId) {
        let class = &self[id];
        let Some(declaration) = class.declaration else { return };
        let by_place = match class.nesting {
            Nesting::TopLevel => Flags::of(&[Public]),
            Nesting::Member => ACCESS.with(Static),
            Nesting::Local | Nesting::Anonymous => Flags::default(),
        };
        let by_kind = Flags::of(match class.kind {
            ClassKind::Class => &[Abstract, Final, Sealed, NonSealed, Strictfp],
            ClassKind::Interface | ClassKind::Annotation => &[Abstract, Sealed, NonSealed, Strictfp],
            ClassKind::Record => &[Final, Strictfp],
            ClassKind::Enum => &[Strictfp],
        });
        self.validate_modifiers(&declaration.modifiers, by_place.union(by_kind), &[]);
    }

    pub(super) fn validate_field_modifiers(&'a self, class: ClassId, modifiers: &Modifiers) {
        let allowed = if self[class].is_interface() {
            Flags::of(&[Public, Static, Final])
        } else {
            ACCESS.union(Flags::of(&[Static, Final, Transient, Volatile]))
        };
        self.validate_modifiers(modifiers, allowed, &[]);
    }

    pub(super) fn validate_method_modifiers(&'a self, class: ClassId, method: &MethodDecl) {
        let allowed = match (&method.result, self[class].kind) {
            (None, ClassKind::Enum) => Flags::of(&[Private]),
            (None, _) => ACCESS,
            (Some(_), ClassKind::Interface | ClassKind::Annotation) => {
                Flags::of(&[Public, Private, Abstract, Default, Static, Strictfp])
            }
            (Some(_), _) => {
                ACCESS.union(Flags::of(&[Abstract, Static, Final, Synchronized, Native, Strictfp]))
            }
        };
        self.validate_modifiers(&method.modifiers, allowed, EXCLUSIVE_ON_METHODS);
    }

    fn validate_modifiers(
        &self,
        modifiers: &Modifiers,
        allowed: Flags,
        also_exclusive: &[(Modifier, Modifier)],
    ) {
        if let Some(&(modifier, span)) =
            modifiers.keywords.iter().find(|&&(modifier, _)| !allowed.has(modifier))
        {
            return self.error(span, format!("the modifier `{}` is not allowed here", modifier.keyword()));
        }
        for &(first, second) in EXCLUSIVE.iter().chain(also_exclusive) {
            if let Some((a, b)) = modifiers.span_of(first).zip(modifiers.span_of(second)) {
                return self.error(
                    a.max(b),
                    format!(
                        "illegal combination of modifiers: `{}` and `{}`",
                        first.keyword(),
                        second.keyword()
                    ),
                );
            }
        }
    }
}
