//! `@NoArgsConstructor`, `@RequiredArgsConstructor` and `@AllArgsConstructor`.

use super::annotations::Uses;
use super::class::{Class, Field};
use super::commas;
use crate::syntax::ast::{ClassKind, Primitive, Span, TypeKind};

pub(super) const ANNOTATIONS: [&str; 3] =
    ["NoArgsConstructor", "RequiredArgsConstructor", "AllArgsConstructor"];

/// A constructor to generate.
pub(super) struct Constructor<'a> {
    pub access: &'a str,
    pub parameters: Vec<Field>,
    /// The static method that is called in its place.
    pub factory: Option<&'a str>,
    /// Whether final fields without a parameter get zero or null.
    pub is_forced: bool,
}

pub(super) fn add_requested(class: &mut Class, uses: &Uses) {
    let parameters = [Vec::new(), required_fields(class), all_fields(class)];
    for (annotation, parameters) in ANNOTATIONS.into_iter().zip(parameters) {
        let Some(request) = uses.get(annotation) else { continue };
        let Some(access) = request.access("access") else { continue };
        let (factory, is_forced) = (request.name_in("staticName"), request.is_set("force"));
        Constructor { access, parameters, factory, is_forced }.add_to(class, request.span);
    }
}

/// That of `@Value` or `@Data`, which any other constructor replaces.
pub(super) fn add_implied(class: &mut Class, uses: &Uses) {
    let Some(request) = uses.first_of(&["Value", "Data"]) else { return };
    if !class.has_constructor() && uses.first_of(&ANNOTATIONS).is_none() {
        let parameters = if request.name == "Value" { all_fields(class) } else { required_fields(class) };
        let factory = request.name_in("staticConstructor");
        Constructor { access: "public", parameters, factory, is_forced: false }.add_to(class, request.span);
    }
}

/// Whether a constructor can give it a value.
pub(super) fn is_assignable(field: &Field) -> bool {
    field.is_ordinary() && !(field.is_final && field.has_initializer)
}

pub(super) fn all_fields(class: &Class) -> Vec<Field> {
    class.fields.iter().filter(|it| is_assignable(it)).cloned().collect()
}

fn required_fields(class: &Class) -> Vec<Field> {
    all_fields(class)
        .into_iter()
        .filter(|it| !it.has_initializer && (it.is_final || it.is_non_null))
        .collect()
}

impl Constructor<'_> {
    pub fn add_to(&self, class: &mut Class, origin: Span) {
        let parameters = commas(&self.parameters, Field::as_parameter);
        let mut body: String = self.parameters.iter().map(Field::null_check).collect();
        for field in all_fields(class) {
            if let Some(value) = self.value_of(class, &field) {
                body += &format!("this.{} = {value};", field.name);
            }
        }
        let is_hidden = self.factory.is_some() || class.syntax.kind == ClassKind::Enum;
        let access = if is_hidden { "private" } else { self.access };
        class.add(origin, &format!("{access} {}({parameters}) {{ {body} }}", class.name()));
        if let Some(factory) = self.factory {
            let (own, arguments) = (class.own_type(), commas(&self.parameters, |it| it.name.to_string()));
            let header = format!("{} static {} {own} {factory}", self.access, class.type_parameters());
            class.add(origin, &format!("{header}({parameters}) {{ return new {own}({arguments}); }}"));
        }
    }

    fn value_of(&self, class: &Class, field: &Field) -> Option<String> {
        if self.parameters.iter().any(|it| it.name == field.name) {
            return Some(field.name.to_string());
        }
        if field.uses.has("Builder.Default") {
            return Some(super::builder::default_value(class, field));
        }
        let zero = match field.ty.kind {
            TypeKind::Primitive(Primitive::Boolean) => "false",
            TypeKind::Primitive(_) => "0",
            _ => "null",
        };
        (self.is_forced && field.is_final).then(|| zero.into())
    }
}
