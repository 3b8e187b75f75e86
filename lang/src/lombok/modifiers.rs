//! The modifiers that `@Value`, `@FieldDefaults` and `@UtilityClass` imply.

use super::annotations::Uses;
use super::class::Class;
use crate::syntax::ast::{Member, Modifier, Modifiers, Span};

const ACCESS: [Modifier; 3] = [Modifier::Public, Modifier::Protected, Modifier::Private];

pub(super) fn apply(class: &mut Class, uses: &Uses) {
    if let Some(defaults) = uses.get("FieldDefaults") {
        let access = ACCESS.into_iter().find(|it| Some(it.keyword()) == defaults.text("level"));
        default_fields(class, access, defaults.is_set("makeFinal"), defaults.span);
    }
    if let Some(value) = uses.get("Value") {
        if !uses.has("NonFinal") {
            add(&mut class.syntax.modifiers, Modifier::Final, value.span);
        }
        if !uses.has("FieldDefaults") {
            default_fields(class, Some(Modifier::Private), true, value.span);
        }
    }
    if let Some(utility) = uses.get("UtilityClass") {
        make_utility(class, utility.span);
    }
}

pub(super) fn add(modifiers: &mut Modifiers, modifier: Modifier, origin: Span) {
    if !modifiers.has(modifier) {
        modifiers.keywords.push((modifier, origin));
    }
}

fn default_fields(class: &mut Class, access: Option<Modifier>, make_final: bool, origin: Span) {
    for member in &mut class.syntax.members {
        let Member::Field(variables) = member else { continue };
        let names: Vec<_> = variables.declarators.iter().map(|it| it.name.name).collect();
        for field in class.fields.iter_mut().filter(|it| it.is_ordinary() && names.contains(&it.name)) {
            let modifiers = &mut variables.modifiers;
            let has_access = field.uses.has("PackagePrivate") || ACCESS.iter().any(|&it| modifiers.has(it));
            access.into_iter().filter(|_| !has_access).for_each(|access| add(modifiers, access, origin));
            if make_final && !field.uses.has("NonFinal") {
                add(modifiers, Modifier::Final, origin);
                field.is_final = true;
            }
        }
    }
}

fn make_utility(class: &mut Class, origin: Span) {
    add(&mut class.syntax.modifiers, Modifier::Final, origin);
    if class.path != *class.name() {
        add(&mut class.syntax.modifiers, Modifier::Static, origin);
    }
    for member in &mut class.syntax.members {
        let modifiers = match member {
            Member::Field(fields) => &mut fields.modifiers,
            Member::Method(method) if method.result.is_some() => &mut method.modifiers,
            Member::Class(nested) => &mut nested.modifiers,
            _ => continue,
        };
        add(modifiers, Modifier::Static, origin);
    }
    class.fields.iter_mut().for_each(|field| field.is_static = true);
    let refusal = r#"new java.lang.UnsupportedOperationException("This is a utility class and cannot be instantiated")"#;
    class.add(origin, &format!("private {}() {{ throw {refusal}; }}", class.name()));
}
