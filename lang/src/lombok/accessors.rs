//! `@Getter`, `@Setter` and `@With`, named as `@Accessors` says.

use super::annotations::{Use, Uses};
use super::class::{Class, Field};
use super::{commas, constructors};
use crate::syntax::ast::{MethodDecl, Modifier, Primitive, TypeKind};

pub(super) fn add(class: &mut Class, uses: &Uses) {
    for field in &class.fields.clone() {
        let request = |names: &[&str]| {
            let of_class = uses.first_of(names).filter(|_| field.is_ordinary());
            field.uses.get(names[0]).or(of_class)
        };
        if let Some(getter) = request(&["Getter", "Data", "Value"]) {
            add_getter(class, uses, field, getter);
        }
        if let Some(setter) = request(&["Setter", "Data"]).filter(|_| !field.is_final) {
            add_setter(class, uses, field, setter);
        }
        if let Some(with) = request(&["With"]).filter(|_| constructors::is_assignable(field)) {
            add_with(class, field, with);
        }
    }
}

/// The field's getter, whether written or generated.
pub(super) fn getter_of<'c>(class: &'c Class, uses: &Uses, field: &Field) -> Option<&'c MethodDecl> {
    let mut methods = getter_names(uses, field).into_iter().filter_map(|name| class.method(&name, 0));
    methods.find(|it| it.parameters.is_empty() && !it.modifiers.has(Modifier::Static))
}

fn add_getter(class: &mut Class, uses: &Uses, field: &Field, request: &Use) {
    let names = getter_names(uses, field);
    let Some(modifiers) = modifiers(class, field, request, &names, 0) else { return };
    let body = format!("return {};", place(class, field));
    class.add(request.span, &format!("{modifiers} {} {}() {{ {body} }}", field.ty, names[0]));
}

fn add_setter(class: &mut Class, uses: &Uses, field: &Field, request: &Use) {
    let is_fluent = style(uses, field, "fluent") == Some(true);
    let names = if is_fluent { vec![field.name.to_string()] } else { prefixed(&["set"], field) };
    let Some(modifiers) = modifiers(class, field, request, &names, 1) else { return };
    let chains = style(uses, field, "chain").unwrap_or(is_fluent) && !field.is_static;
    let (result, end) = if chains { (class.own_type(), "return this;") } else { ("void".into(), "") };
    let body = format!("{} {} = {}; {end}", field.null_check(), place(class, field), field.name);
    class.add(
        request.span,
        &format!("{modifiers} {result} {}({}) {{ {body} }}", names[0], field.as_parameter()),
    );
}

fn add_with(class: &mut Class, field: &Field, request: &Use) {
    let (name, own, names) = (field.name, class.own_type(), prefixed(&["with"], field));
    let Some(modifiers) = modifiers(class, field, request, &names, 1) else { return };
    let header = format!("{modifiers} {own} {}({})", names[0], field.as_parameter());
    if class.syntax.modifiers.has(Modifier::Abstract) {
        return class.add(request.span, &format!("abstract {header};"));
    }
    let arguments = commas(constructors::all_fields(class), |it| {
        if it.name == name { name.to_string() } else { format!("this.{}", it.name) }
    });
    let body =
        format!("{} return this.{name} == {name} ? this : new {own}({arguments});", field.null_check());
    class.add(request.span, &format!("{header} {{ {body} }}"));
}

/// Those of the accessor. `None` if it is not wanted, or is there under one of its names.
fn modifiers(class: &Class, field: &Field, request: &Use, names: &[String], arity: usize) -> Option<String> {
    let access = request.access("value")?;
    let is_missing = names.iter().all(|name| class.method(name, arity).is_none());
    is_missing.then(|| format!("{access} {}", if field.is_static { "static" } else { "" }))
}

fn place(class: &Class, field: &Field) -> String {
    format!("{}.{}", if field.is_static { class.name().as_str() } else { "this" }, field.name)
}

/// An option of `@Accessors` on the field, or else on its class.
fn style(uses: &Uses, field: &Field, option: &str) -> Option<bool> {
    [&field.uses, uses].into_iter().find_map(|uses| uses.get("Accessors")?.flag(option))
}

fn getter_names(uses: &Uses, field: &Field) -> Vec<String> {
    if style(uses, field, "fluent") == Some(true) {
        return vec![field.name.to_string()];
    }
    prefixed(if is_boolean(field) { &["is", "get"] } else { &["get"] }, field)
}

/// The name to generate, and then the others under which the method may be written. A boolean `isOpen`
/// has the accessors of `open`.
fn prefixed(prefixes: &[&str], field: &Field) -> Vec<String> {
    let is_word = |rest: &&str| is_boolean(field) && rest.starts_with(|it: char| !it.is_lowercase());
    let stems = field.name.strip_prefix("is").filter(is_word).into_iter().chain([field.name.as_str()]);
    stems.flat_map(|stem| prefixes.iter().map(move |prefix| camel_case(prefix, stem))).collect()
}

pub(super) fn camel_case(prefix: &str, name: &str) -> String {
    let mut letters = name.chars();
    prefix.chars().chain(letters.next().into_iter().flat_map(char::to_uppercase)).chain(letters).collect()
}

fn is_boolean(field: &Field) -> bool {
    matches!(field.ty.kind, TypeKind::Primitive(Primitive::Boolean))
}
