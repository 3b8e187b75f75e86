//! `@Builder` on a class or a constructor, and `@Builder.Default`.

use super::accessors::camel_case;
use super::annotations::{Use, Uses};
use super::class::{Class, Field};
use super::constructors::{self, Constructor};
use super::{commas, object_methods};
use crate::diagnostic::Diagnostic;
use crate::syntax::ast::{Declarator, Member, StmtKind, Type};

/// Moves the initialiser of each `@Builder.Default` into a static method. So it runs only when no value is
/// given, and not at all in a constructor that the source has.
pub(super) fn move_defaults(class: &mut Class, uses: &Uses) {
    for index in 0..class.fields.len() {
        let field = class.fields[index].clone();
        let Some(origin) = field.uses.get("Builder.Default").map(|it| it.span) else { continue };
        let declarator = declarators(&mut class.syntax.members).find(|it| it.name.name == field.name);
        let initializer = declarator.filter(|_| field.is_ordinary()).and_then(|it| it.initializer.take());
        if initializer.is_none() || !uses.has("Builder") {
            let what =
                "Lombok's `@Builder.Default`, except on an initialised field of a class with `@Builder`";
            class.file.report(Diagnostic::unsupported(origin, what));
        }
        let (ty, name) = (&field.ty, field.name);
        let header = format!("private static {} {ty} $default${name}()", class.type_parameters());
        let mut members = class.parse(origin, &format!("{header} {{ {ty} $value = null; return $value; }}"));
        if let [Member::Method(method)] = &mut members[..]
            && let Some(body) = super::bodies::block_of(method)
            && let StmtKind::Variables(local) = &mut body.statements[0].kind
        {
            local.declarators[0].initializer = initializer;
        }
        class.syntax.members.extend(members);
        class.fields[index].has_initializer = false;
    }
}

fn declarators(members: &mut [Member]) -> impl Iterator<Item = &mut Declarator> {
    members.iter_mut().flat_map(|member| match member {
        Member::Field(fields) => &mut fields.declarators[..],
        _ => &mut [],
    })
}

pub(super) fn default_value(class: &Class, field: &Field) -> String {
    format!("{}.{}$default${}()", class.name(), class.type_arguments(), field.name)
}

pub(super) fn add(class: &mut Class, uses: &Uses) {
    let Some(request) = uses.get("Builder") else { return };
    let fields = constructors::all_fields(class);
    if !class.has_constructor() && uses.first_of(&constructors::ANNOTATIONS).is_none() {
        let constructor =
            Constructor { access: "", parameters: fields.clone(), factory: None, is_forced: false };
        constructor.add_to(class, request.span);
    }
    add_for(class, request, &fields, &[]);
}

/// Adds a builder that calls the constructor with these parameters. Parts that the source has are kept.
pub(super) fn add_for(class: &mut Class, request: &Use, parameters: &[Field], thrown: &[Type]) {
    let origin = request.span;
    let name = request.name_in("builderClassName").map_or(format!("{}Builder", class.name()), String::from);
    let (generics, ty) = (class.type_parameters(), format!("{name}{}", class.type_arguments()));
    let start = request.text("builderMethodName").unwrap_or("builder");
    if !start.is_empty() && class.method(start, 0).is_none() {
        class.add(origin, &format!("public static {generics} {ty} {start}() {{ return new {ty}(); }}"));
    }
    if request.is_set("toBuilder") && class.method("toBuilder", 0).is_none() {
        let copy = |it: &Field| format!("copy.{}(this.{});", setter_name(request, it), it.name);
        let copies: String = parameters.iter().map(copy).collect();
        class.add(
            origin,
            &format!("public {ty} toBuilder() {{ {ty} copy = new {ty}(); {copies} return copy; }}"),
        );
    }
    let is_builder = |member: &Member| matches!(member, Member::Class(it) if it.name.name == &*name);
    if !class.syntax.members.iter().any(is_builder) {
        class.add(origin, &format!("public static class {name}{generics} {{}}"));
    }
    let (build, path) = (build_method(class, request, parameters, thrown), format!("{}.{name}", class.path));
    if let Some(Member::Class(builder)) = class.syntax.members.iter_mut().find(|it| is_builder(it)) {
        complete(&mut Class::new(class.file, builder, path), request, parameters, &build);
    }
}

fn complete(builder: &mut Class, request: &Use, parameters: &[Field], build: &str) {
    let origin = request.span;
    for parameter in parameters {
        let (name, setter, slot) = (parameter.name, setter_name(request, parameter), slot(parameter));
        let mut body = format!("{} this.{slot} = {name};", parameter.null_check());
        if !builder.has_field(&slot) {
            builder.add(origin, &format!("private {} {slot};", parameter.ty));
        }
        if parameter.uses.has("Builder.Default") {
            builder.add(origin, &format!("private boolean {name}$set;"));
            body += &format!("this.{name}$set = true;");
        }
        if !builder.methods().any(|it| it.name.name == &*setter) {
            let header = format!("public {} {setter}({})", builder.own_type(), parameter.as_parameter());
            builder.add(origin, &format!("{header} {{ {body} return this; }}"));
        }
    }
    if !builder.has_constructor() {
        builder.add(origin, &format!("{}() {{}}", builder.name()));
    }
    if builder.method(build_name(request), 0).is_none() {
        builder.add(origin, build);
    }
    if builder.method("toString", 0).is_none() {
        let entry = |it| (slot(it) + "=", object_methods::printed(&it.ty, &format!("this.{}", slot(it))));
        let entries: Vec<_> = parameters.iter().map(entry).collect();
        builder.add(origin, &object_methods::listing(&format!("\"{}\"", builder.path), &entries));
    }
}

fn build_method(class: &Class, request: &Use, parameters: &[Field], thrown: &[Type]) -> String {
    let arguments = commas(parameters, |it| match it.uses.has("Builder.Default") {
        true => format!("this.{}$set ? this.{} : {}", it.name, slot(it), default_value(class, it)),
        false => format!("this.{}", it.name),
    });
    let thrown = commas(thrown, Type::to_string);
    let (own, keyword) = (class.own_type(), if thrown.is_empty() { "" } else { "throws" });
    format!("public {own} {}() {keyword} {thrown} {{ return new {own}({arguments}); }}", build_name(request))
}

fn build_name(request: &Use) -> &str {
    request.name_in("buildMethodName").unwrap_or("build")
}

fn setter_name(request: &Use, parameter: &Field) -> String {
    request.name_in("setterPrefix").map_or(parameter.name.to_string(), |it| camel_case(it, &parameter.name))
}

/// The builder's field for a parameter.
fn slot(parameter: &Field) -> String {
    format!("{}{}", parameter.name, if parameter.uses.has("Builder.Default") { "$value" } else { "" })
}
