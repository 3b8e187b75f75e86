//! Types and symbols as messages name them.

use super::types::Type;
use super::{Nesting, Sema};
use crate::tree::{ClassId, Erased, MethodId, Primitive};

pub(crate) fn primitive_name(primitive: Primitive) -> &'static str {
    match primitive {
        Primitive::Boolean => "boolean",
        Primitive::Byte => "byte",
        Primitive::Short => "short",
        Primitive::Char => "char",
        Primitive::Int => "int",
        Primitive::Long => "long",
        Primitive::Float => "float",
        Primitive::Double => "double",
    }
}

impl<'a> Sema<'a> {
    /// The name without the package: `Bank.Account`.
    pub fn class_name(&'a self, id: ClassId) -> String {
        let class = &self[id];
        match (class.base, class.enclosing) {
            (Some((base, _)), _) => format!("<anonymous {}>", self.type_name(base)),
            (_, Some(outer)) if class.nesting == Nesting::Member => {
                format!("{}.{}", self.class_name(outer), class.name)
            }
            _ => class.name.to_string(),
        }
    }

    /// The name with the package: `java.util.Map.Entry`.
    pub(super) fn canonical_name(&'a self, class: ClassId) -> String {
        self[class].binary_name.replace('$', ".")
    }

    /// The type as the source would write it, without packages.
    pub fn erased_name(&'a self, erased: Erased) -> String {
        if erased == Erased::Null { "null".to_string() } else { self.type_name(self.unerase(erased)) }
    }

    pub(super) fn type_name(&'a self, ty: Type<'a>) -> String {
        match ty {
            Type::Error | Type::Unbounded | Type::Infer(_) => "?".to_string(),
            Type::Void => "void".to_string(),
            Type::Null => "null".to_string(),
            Type::Primitive(primitive) => primitive_name(primitive).to_string(),
            Type::Class(class, arguments) => {
                match &arguments[arguments.len().saturating_sub(self[class].own_type_parameters().len())..] {
                    [] => self.class_name(class),
                    own => format!("{}<{}>", self.class_name(class), self.type_names(own, ", ")),
                }
            }
            Type::Array(element) => format!("{}[]", self.type_name(*element)),
            Type::Var(var) => var
                .captures
                .map_or_else(|| var.name.to_string(), |it| format!("capture of {}", self.type_name(it))),
            Type::Intersection(parts) => self.type_names(parts, " & "),
            Type::Extends(bound) => format!("? extends {}", self.type_name(*bound)),
            Type::Super(bound) => format!("? super {}", self.type_name(*bound)),
        }
    }

    pub(super) fn type_names(&'a self, types: &[Type<'a>], separator: &str) -> String {
        types.iter().map(|&ty| self.type_name(ty)).collect::<Vec<_>>().join(separator)
    }

    /// The name of a method, or of a constructor's class.
    pub(super) fn simple_method_name(&'a self, method: MethodId) -> &'static str {
        if self[method].is_constructor() {
            self[self[method].class].name.as_str()
        } else {
            self[method].name.as_str()
        }
    }

    /// `deposit(int, String)`
    pub(super) fn method_name(&'a self, method: MethodId) -> String {
        self.method_name_with(method, self.generic_signature(method).parameters)
    }

    pub(super) fn method_name_with(&'a self, method: MethodId, parameters: &[Type<'a>]) -> String {
        let (name, parameters) = (self.simple_method_name(method), self.type_names(parameters, ", "));
        match parameters.strip_suffix("[]") {
            Some(start) if self[method].is_varargs => format!("{name}({start}...)"),
            _ => format!("{name}({parameters})"),
        }
    }
}
