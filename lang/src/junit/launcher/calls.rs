//! Calls of the program's methods and constructors, and the values that they are given.

use super::Writer;
use crate::junit::annotations::Annotations;
use crate::junit::members::Members;
use crate::sema::primitive_name;
use crate::source::Span;
use crate::syntax::ast::ClassKind;
use crate::tree::{ClassId, Erased, FieldId, MethodId, Primitive};

/// How a row's `text` becomes a value of a library class.
const PARSERS: [(&str, &str); 11] = [
    ("java.math.BigInteger", "new java.math.BigInteger(text)"),
    ("java.math.BigDecimal", "new java.math.BigDecimal(text)"),
    ("java.util.UUID", "java.util.UUID.fromString(text)"),
    ("java.time.Duration", "java.time.Duration.parse(text)"),
    ("java.time.Instant", "java.time.Instant.parse(text)"),
    ("java.time.LocalDate", "java.time.LocalDate.parse(text)"),
    ("java.time.LocalTime", "java.time.LocalTime.parse(text)"),
    ("java.time.LocalDateTime", "java.time.LocalDateTime.parse(text)"),
    ("java.io.File", "new java.io.File(text)"),
    ("java.nio.file.Path", "java.nio.file.Paths.get(text)"),
    ("java.nio.charset.Charset", "java.nio.charset.Charset.forName(text)"),
];

impl<'a> Writer<'a> {
    /// What stands before the dot: the class, or the object at this level of nesting.
    fn receiver(&self, owner: ClassId, is_static: bool, level: usize) -> String {
        let owner = self.class(owner);
        if is_static { owner } else { format!("(({owner}) call.instance({level}))") }
    }

    pub(super) fn field(&self, field: FieldId, level: usize) -> String {
        let field = &self.sema[field];
        format!("{}.{}", self.receiver(field.class, field.flags.is_static(), level), field.name)
    }

    pub(super) fn call(&self, method: MethodId, level: usize, arguments: &str) -> String {
        let method = &self.sema[method];
        format!(
            "{}.{}({arguments})",
            self.receiver(method.class, method.flags.is_static(), level),
            method.name
        )
    }

    /// The step that makes the object of a test class.
    pub(super) fn creation(&self, class: ClassId, level: usize, arguments: &str) -> String {
        let new = match self.sema[class].outer_instance {
            Some(outer) => {
                format!("{}.new {}", self.receiver(outer, false, level - 1), self.sema[class].name)
            }
            None => format!("new {}", self.class(class)),
        };
        format!("call -> call.setInstance({level}, {new}({arguments}))")
    }

    pub(super) fn only_constructor(&self, class: &Members) -> Option<MethodId> {
        let (constructors, span) = (self.sema.constructors(class.class), self.sema[class.class].span);
        self.require(constructors.len() == 1, span, || "a test class must have only one constructor".into());
        constructors.first().copied()
    }

    /// The arguments that JUnit 5 supplies. With `has_row`, the other parameters take the row's values.
    pub(super) fn arguments(&self, method: MethodId, has_row: bool) -> String {
        let (sema, symbol) = (self.sema, &self.sema[method]);
        let parameters = sema.signature(method).parameters.iter().zip(symbol.parameters()).enumerate();
        let arguments = parameters.map(|(index, (&ty, parameter))| {
            let annotations = Annotations::of(sema, Some(&parameter.modifiers), symbol.class);
            annotations.reject_unknown();
            let span = parameter.name.span;
            match self.name_of(ty) {
                _ if annotations.jupiter("TempDir").is_some() => self.temporary_folder(ty, span),
                "org.junit.jupiter.api.TestInfo" => "JupiterSteps.testInfo(call)".into(),
                "org.junit.jupiter.api.RepetitionInfo" => "JupiterSteps.repetitionInfo(call)".into(),
                "org.junit.jupiter.api.TestReporter" => "JupiterSteps.testReporter(call)".into(),
                _ if ty == Erased::Null => "null".into(),
                _ => {
                    self.require(has_row, span, || "JUnit has no value for this parameter".into());
                    self.row_value(index, ty)
                }
            }
        });
        arguments.collect::<Vec<_>>().join(", ")
    }

    pub(super) fn temporary_folder(&self, ty: Erased, span: Span) -> String {
        let is_file = self.name_of(ty) == "java.io.File";
        let is_fit = is_file || self.name_of(ty) == "java.nio.file.Path" || ty == Erased::Null;
        self.require(is_fit, span, || "a `@TempDir` must be a `Path` or a `File`".into());
        format!(
            "java.nio.file.Files.createTempDirectory(\"junit\"){}",
            if is_file { ".toFile()" } else { "" }
        )
    }

    /// A value of the row, converted to the type of the parameter or field that takes it.
    pub(super) fn row_value(&self, index: usize, ty: Erased) -> String {
        let (value, name) = (format!("call.argument({index})"), self.type_name(ty));
        let unboxed = |primitive: Primitive| {
            let (initial, rest) = primitive_name(primitive).split_at(1);
            format!("TestArguments.to{}{rest}({value})", initial.to_uppercase())
        };
        match (ty.primitive(), ty.class().and_then(|class| self.sema[class].boxes)) {
            (Some(primitive), _) => unboxed(primitive),
            (_, Some(primitive)) => {
                format!("({value} == null ? null : {name}.valueOf({}))", unboxed(primitive))
            }
            _ => {
                format!("({name}) TestArguments.toObject({value}, {name}.class, text -> {})", self.parser(ty))
            }
        }
    }

    fn parser(&self, ty: Erased) -> String {
        let (sema, name) = (self.sema, self.type_name(ty));
        let parser =
            ty.class().and_then(|class| match PARSERS.iter().find(|it| it.0 == sema[class].binary_name) {
                Some((_, parser)) => Some(parser.to_string()),
                None if sema[class].kind == ClassKind::Enum => Some(format!("{name}.valueOf(text)")),
                None if sema[class].is_library => None,
                None => self.own_parser(class),
            });
        parser.unwrap_or(format!("TestArguments.noParser({name}.class)"))
    }

    /// A class of the program is made by its only factory that takes a string, or else by such a constructor.
    fn own_parser(&self, class: ClassId) -> Option<String> {
        let sema = self.sema;
        let takes_text = |&&method: &&MethodId| {
            sema[method].arity == 1
                && !sema[method].flags.is_private()
                && matches!(sema.signature(method).parameters[..], [ty] if self.name_of(ty) == "java.lang.String")
        };
        let is_factory = |&&it: &&MethodId| {
            sema[it].flags.is_static() && sema.signature(it).result == Erased::Class(class)
        };
        let factories: Vec<_> = sema.methods(class).iter().filter(takes_text).filter(is_factory).collect();
        if let [&only] = factories[..] {
            return Some(self.call(only, 0, "text"));
        }
        let can_be_made = !sema[class].flags.is_abstract() && sema[class].outer_instance.is_none();
        let constructor = sema.constructors(class).iter().find(takes_text).filter(|_| can_be_made);
        constructor.map(|_| format!("new {}(text)", self.class(class)))
    }
}
