//! Recognises Lombok's annotations, and reads their options.

use super::File;
use super::catalogue::{ENTRIES, Entry, Form, Place};
use crate::diagnostic::Diagnostic;
use crate::syntax::ast::{self, Annotation, AnnotationValue, ExprKind, Ident, Literal, Modifiers, Span};

/// One of Lombok's annotations where it is written.
#[derive(Clone)]
pub(super) struct Use {
    /// Without the package: `Getter` or `ToString.Exclude`.
    pub name: &'static str,
    pub span: Span,
    /// Each value is a list of pieces of Java.
    options: Vec<(&'static str, Vec<String>)>,
}

impl Use {
    pub fn list(&self, option: &str) -> Option<&[String]> {
        self.options.iter().find(|(name, _)| *name == option).map(|(_, values)| &values[..])
    }

    pub fn text(&self, option: &str) -> Option<&str> {
        self.list(option)?.first().map(String::as_str)
    }

    /// An option for which the empty string means "not given".
    pub fn name_in(&self, option: &str) -> Option<&str> {
        self.text(option).filter(|name| !name.is_empty())
    }

    pub fn flag(&self, option: &str) -> Option<bool> {
        self.text(option).map(|value| value == "true")
    }

    pub fn is_set(&self, option: &str) -> bool {
        self.flag(option) == Some(true)
    }

    /// The modifier for a generated member. `None` asks for no such member.
    pub fn access(&self, option: &str) -> Option<&str> {
        Some(self.text(option).unwrap_or("public")).filter(|&access| access != "none")
    }
}

/// Lombok's annotations on one declaration.
#[derive(Clone, Default)]
pub(super) struct Uses(Vec<Use>);

impl Uses {
    pub fn get(&self, name: &str) -> Option<&Use> {
        self.0.iter().find(|it| it.name == name)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The annotation with the earliest of these names.
    pub fn first_of(&self, names: &[&str]) -> Option<&Use> {
        names.iter().find_map(|name| self.get(name))
    }
}

impl File<'_> {
    /// Removes Lombok's annotations from the modifiers, and reports those that we cannot expand.
    pub(super) fn take_uses(&self, modifiers: &mut Modifiers, place: Place) -> Uses {
        let mut uses = Vec::new();
        modifiers.annotations.retain(|annotation| {
            let names = self.meanings(&annotation.name);
            match (entry_for(&names), &names[..]) {
                (Some(entry), _) => uses.extend(self.read(annotation, entry, place)),
                (None, [only]) if only.starts_with("lombok.") => {
                    self.lacks(annotation.name[0].span, only, "")
                }
                _ => return true,
            }
            false
        });
        Uses(uses)
    }

    /// The qualified names that a name may stand for, as far as the imports tell.
    pub(super) fn meanings(&self, name: &[Ident]) -> Vec<String> {
        let written = ast::dotted(name);
        let (on_demand, single): (Vec<_>, Vec<_>) = self.imports.iter().partition(|it| it.is_wildcard);
        let mut paths = single.iter().filter_map(|import| import.path.split_last());
        if let Some((_, container)) = paths.find(|(last, _)| last.name == name[0].name) {
            return vec![format!("{}.{written}", ast::dotted(container))];
        }
        let on_demand = on_demand.iter().filter(|_| !self.own_classes.contains(&name[0].name));
        let imported = on_demand.map(|import| format!("{}.{written}", ast::dotted(&import.path)));
        imported.filter(|_| name[0].name != "lombok").chain([written.clone()]).collect()
    }

    fn lacks(&self, span: Span, annotation: &str, detail: &str) {
        self.report(Diagnostic::unsupported(span, format_args!("Lombok's `@{annotation}`{detail}")));
    }

    fn read(&self, annotation: &Annotation, entry: &Entry, place: Place) -> Option<Use> {
        let (name, span) = (entry.name, annotation.name[0].span);
        if !entry.places.contains(&place) {
            let detail =
                if entry.places.is_empty() { String::new() } else { format!(" on a {}", place.noun()) };
            self.lacks(span, name, &detail);
            return None;
        }
        let mut options = Vec::new();
        for argument in self.record(annotation.arguments_in(self.source))? {
            // Lombok takes `onMethod_` for `onMethod`.
            let known =
                entry.options.iter().find(|(option, _)| *option == argument.name.trim_end_matches('_'));
            let Some(&(option, form)) = known else {
                self.lacks(span, name, &format!(" with `{}`", argument.name));
                continue;
            };
            let java = |value| match form {
                Form::Annotations => (!self.holds_lomboks(value)).then(String::new),
                _ => java_of(value, form),
            };
            match argument.value.elements().iter().map(java).collect() {
                Some(values) => options.push((option, values)),
                None => self.lacks(argument.value.span(), name, &format!(" with this value for `{option}`")),
            }
        }
        Some(Use { name, span, options })
    }

    /// Whether it is one of Lombok's annotations, bare or in a wrapper such as `@__(...)`.
    fn holds_lomboks(&self, value: &AnnotationValue) -> bool {
        let AnnotationValue::Annotation(outer) = value else { return false };
        let arguments = outer.arguments_in(self.source).unwrap_or_default();
        arguments.iter().flat_map(|it| it.value.elements()).chain([value]).any(|it| {
            matches!(it, AnnotationValue::Annotation(it) if entry_for(&self.meanings(&it.name)).is_some())
        })
    }
}

fn entry_for(qualified_names: &[String]) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| {
        qualified_names.iter().any(|name| {
            name.strip_prefix(entry.package).and_then(|it| it.strip_prefix('.')) == Some(entry.name)
        })
    })
}

/// The value as generated code needs it, if it has the form.
fn java_of(value: &AnnotationValue, form: Form) -> Option<String> {
    let AnnotationValue::Expr(ast::Expr { kind, .. }) = value else { return None };
    match (form, kind) {
        (Form::Flag, ExprKind::Literal(Literal::Boolean(flag))) => Some(flag.to_string()),
        (Form::Number, ExprKind::Literal(Literal::Int(number))) => Some(number.to_string()),
        (Form::Classes, ExprKind::ClassLiteral(class)) => Some(class.to_string()),
        (Form::Access, ExprKind::Name(level) | ExprKind::Field { name: level, .. }) => match &*level.name {
            "PUBLIC" | "PROTECTED" | "PRIVATE" | "NONE" => Some(level.name.to_lowercase()),
            "PACKAGE" | "MODULE" => Some(String::new()),
            _ => None,
        },
        (Form::Names, ExprKind::Literal(Literal::String(units))) => String::from_utf16(units)
            .ok()
            .filter(|name| name.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))),
        (Form::Text, ExprKind::Literal(Literal::String(units))) => {
            let text = String::from_utf16(units).ok().filter(|text| !text.contains(char::is_control))?;
            Some(text.replace('\\', "\\\\").replace('"', "\\\""))
        }
        _ => None,
    }
}
