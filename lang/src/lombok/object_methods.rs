//! `@ToString` and `@EqualsAndHashCode`. Texts and hash codes are Lombok's, since programs print the one
//! and a `HashMap` is ordered by the other.

use std::cmp::Reverse;

use super::accessors::getter_of;
use super::annotations::{Use, Uses};
use super::class::{Class, Field};
use crate::syntax::ast::{ClassKind, Modifier, Primitive, Type, TypeKind};

const BOXES: [&str; 8] = ["Boolean", "Byte", "Character", "Double", "Float", "Integer", "Long", "Short"];

pub(super) fn add(class: &mut Class, uses: &Uses) {
    let request = |name| uses.first_of(&[name, "Data", "Value"]);
    if let Some(request) = request("ToString").filter(|_| class.method("toString", 0).is_none()) {
        let code = to_string(class, request, parts(class, uses, request, "ToString"));
        class.add(request.span, &code);
    }
    let has_either = class.method("equals", 1).or(class.method("hashCode", 0)).is_some();
    if let Some(request) = request("EqualsAndHashCode").filter(|_| !has_either) {
        let mut parts = parts(class, uses, request, "EqualsAndHashCode");
        parts.sort_by_key(|part| cost_of_comparing(&part.field.ty));
        let code = equals(class, request, &parts) + &hash_code(request, &parts);
        class.add(request.span, &code);
    }
}

/// A field that counts.
struct Part<'c> {
    field: &'c Field,
    /// What follows `this.`: the field or a call of its getter.
    read: String,
    ty: &'c Type,
}

fn parts<'c>(class: &'c Class, uses: &Uses, request: &Use, annotation: &str) -> Vec<Part<'c>> {
    let (include, exclude) = (format!("{annotation}.Include"), format!("{annotation}.Exclude"));
    let counts = |field: &&Field| {
        let is_listed = |option| request.list(option).map(|names| names.iter().any(|it| field.name == &**it));
        let is_usual = field.is_ordinary() && (annotation == "ToString" || !field.is_transient);
        let is_chosen = is_listed("of").unwrap_or(is_usual && !request.is_set("onlyExplicitlyIncluded"));
        let is_excluded = field.uses.has(&exclude) || is_listed("exclude") == Some(true);
        !is_excluded && (is_chosen || field.uses.has(&include))
    };
    let part = |field: &'c Field| {
        let getter = getter_of(class, uses, field).filter(|_| !request.is_set("doNotUseGetters"));
        match getter.and_then(|it| Some((it.name.name, it.result.as_ref()?))) {
            Some((name, ty)) => Part { field, read: format!("{name}()"), ty },
            None => Part { field, read: field.name.to_string(), ty: &field.ty },
        }
    };
    class.fields.iter().filter(counts).map(part).collect()
}

fn cost_of_comparing(ty: &Type) -> u8 {
    match ty.kind {
        TypeKind::Primitive(_) => 0,
        _ if BOXES.contains(&ty.to_string().trim_start_matches("java.lang.")) => 1,
        _ => 2,
    }
}

/// The method of `Arrays` that does for this type what the `method` of an object does, if it is an array.
fn array_method(ty: &Type, method: &str) -> Option<String> {
    let TypeKind::Array(element) = &ty.kind else { return None };
    let is_flat = matches!(element.kind, TypeKind::Primitive(_));
    let name = if is_flat { method.into() } else { super::accessors::camel_case("deep", method) };
    Some(format!("java.util.Arrays.{name}"))
}

/// The expression for a value in a `toString`.
pub(super) fn printed(ty: &Type, value: &str) -> String {
    format!("{}({value})", array_method(ty, "toString").unwrap_or_default())
}

/// A `toString` that gives `title`, and then in parentheses each label with its value.
pub(super) fn listing(title: &str, entries: &[(String, String)]) -> String {
    let mut body = format!(r#"java.lang.String text = {title} + "(";"#);
    for (position, (label, value)) in entries.iter().enumerate() {
        body += &format!(r#"text = text + "{}{label}" + {value};"#, if position == 0 { "" } else { ", " });
    }
    format!(r#"public java.lang.String toString() {{ {body} return text + ")"; }}"#)
}

fn to_string(class: &Class, request: &Use, mut parts: Vec<Part>) -> String {
    let option = |part: &Part, name| part.field.uses.get("ToString.Include")?.name_in(name).map(String::from);
    parts.sort_by_key(|part| Reverse(option(part, "rank").and_then(|it| it.parse().ok()).unwrap_or(0)));
    let inherited = request.is_set("callSuper").then(|| ("super=".into(), "super.toString()".into()));
    let own = parts.iter().map(|part| {
        let label = option(part, "name").unwrap_or(part.field.name.to_string()) + "=";
        let label = if request.flag("includeFieldNames") == Some(false) { String::new() } else { label };
        (label, printed(part.ty, &format!("this.{}", part.read)))
    });
    let entries: Vec<_> = inherited.into_iter().chain(own).collect();
    if class.syntax.kind != ClassKind::Enum {
        return listing(&format!("\"{}\"", class.path), &entries);
    }
    let title = format!("\"{}.\" + this.name()", class.path);
    if entries.is_empty() {
        format!("public java.lang.String toString() {{ return {title}; }}")
    } else {
        listing(&title, &entries)
    }
}

/// With `canEqual`, by which a subclass refuses to equal its superclass.
fn equals(class: &Class, request: &Use, parts: &[Part]) -> String {
    // No code can name the class of a compact file.
    let own =
        class.path.split_once('.').filter(|_| class.file.is_compact).map_or(&*class.path, |(_, rest)| rest);
    let extends_object = class.syntax.superclass.as_ref().is_none_or(|it| it.to_string() == "Object");
    let asks_other = !(extends_object && class.syntax.modifiers.has(Modifier::Final));
    let mut body = format!("if (o == this) return true; if (!(o instanceof {own} other)) return false;");
    if asks_other {
        body += "if (!other.canEqual(this)) return false;";
    }
    if request.is_set("callSuper") {
        body += "if (!super.equals(o)) return false;";
    }
    for Part { read, ty, .. } in parts {
        let both = format!("this.{read}, other.{read}");
        let (preparation, differs) = match (&ty.kind, array_method(ty, "equals")) {
            (_, Some(equals)) => (String::new(), format!("!{equals}({both})")),
            (TypeKind::Primitive(Primitive::Float | Primitive::Double), _) => {
                (String::new(), format!("java.lang.Double.compare({both}) != 0"))
            }
            (TypeKind::Primitive(_), _) => (String::new(), format!("this.{read} != other.{read}")),
            // `Objects.equals` would not ask an object whether it equals itself.
            _ => (
                format!("java.lang.Object mine = this.{read}, theirs = other.{read};"),
                "mine == null ? theirs != null : !mine.equals(theirs)".into(),
            ),
        };
        body += &format!("{{ {preparation} if ({differs}) return false; }}");
    }
    let mut code = format!("public boolean equals(java.lang.Object o) {{ {body} return true; }}");
    if asks_other && class.method("canEqual", 1).is_none() {
        code += &format!("protected boolean canEqual(java.lang.Object o) {{ return o instanceof {own}; }}");
    }
    code
}

fn hash_code(request: &Use, parts: &[Part]) -> String {
    let mut body =
        format!("int hash = {};", if request.is_set("callSuper") { "super.hashCode()" } else { "1" });
    for Part { read, ty, .. } in parts {
        let hash = match (&ty.kind, array_method(ty, "hashCode")) {
            (_, Some(hash_code)) => format!("{hash_code}(value)"),
            (TypeKind::Primitive(Primitive::Boolean), _) => "value ? 79 : 97".into(),
            (TypeKind::Primitive(Primitive::Long), _) => "java.lang.Long.hashCode(value)".into(),
            (TypeKind::Primitive(Primitive::Float), _) => "java.lang.Float.hashCode(value)".into(),
            (TypeKind::Primitive(Primitive::Double), _) => "java.lang.Double.hashCode(value)".into(),
            (TypeKind::Primitive(_), _) => "value".into(),
            _ => "value == null ? 43 : value.hashCode()".into(),
        };
        body += &format!("{{ {ty} value = this.{read}; hash = hash * 59 + ({hash}); }}");
    }
    format!("public int hashCode() {{ {body} return hash; }}")
}
