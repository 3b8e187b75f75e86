//! The rows of JUnit 5's parameterised tests, as calls of `racevm.TestRows`.

use super::jupiter::is_per_class;
use super::{Writer, quoted, quoted_units};
use crate::junit::annotations::Annotation;
use crate::junit::csv::Dialect;
use crate::junit::discovery::{Case, Suite};
use crate::junit::members::Members;
use crate::syntax::ast::ClassKind;
use crate::tree::{Constant, Erased, MethodId};

/// The value of an `@EmptySource`, by the type of the parameter.
const EMPTY_VALUES: [(&str, &str); 5] = [
    ("java.lang.String", "\"\""),
    ("java.util.Collection", "java.util.List.of()"),
    ("java.util.List", "java.util.List.of()"),
    ("java.util.Set", "java.util.Set.of()"),
    ("java.util.Map", "java.util.Map.of()"),
];

impl<'a> Writer<'a> {
    /// The body of a lambda that makes the rows. Each source is a statement, so that no expression grows too deep.
    pub(super) fn jupiter_rows(&self, suite: &Suite<'a>, case: &Case<'a>) -> String {
        let first_parameter =
            self.sema.signature(case.method).parameters.first().copied().unwrap_or(Erased::Null);
        let pattern = case.annotations.jupiter("ParameterizedTest").and_then(|it| it.text("name"));
        let mut calls = Vec::new();
        for source in case.annotations.iter().filter(|it| it.is_jupiter()) {
            let null = || row(["null".into()]);
            match source.simple_name() {
                "ValueSource" => calls.extend(self.values(source).into_iter().map(|value| row([value]))),
                "CsvSource" => calls.extend(csv_rows(source)),
                "EnumSource" => calls.push(self.enum_source(source, first_parameter)),
                "MethodSource" | "FieldSource" => calls.extend(self.member_sources(source, suite, case)),
                "NullSource" => calls.push(null()),
                "EmptySource" => calls.push(self.empty_row(source, first_parameter)),
                "NullAndEmptySource" => calls.extend([null(), self.empty_row(source, first_parameter)]),
                _ => {}
            }
        }
        let pattern = quoted(pattern.as_deref().unwrap_or("[{index}] {arguments}"));
        let statements: String = calls.iter().map(|call| format!("rows{call};\n")).collect();
        format!("{{\nTestRows rows = new TestRows({pattern}, 1);\n{statements}return rows;\n}}")
    }

    /// The call that adds the rows in an array, iterable, iterator or stream.
    pub(super) fn row_source(&self, source: &str, ty: Erased) -> String {
        format!(".{}({source})", if ty.element().is_some() { "addArray" } else { "addAll" })
    }

    fn values(&self, source: &Annotation) -> Vec<String> {
        let of_argument = |argument: &str| -> Vec<String> {
            if argument == "classes" {
                return source
                    .classes(argument)
                    .into_iter()
                    .map(|it| format!("{}.class", self.type_name(it)))
                    .collect();
            }
            // The argument is named after its type: `ints`, `chars`, `strings`.
            let cast = if argument == "strings" { "String" } else { argument.trim_end_matches('s') };
            source
                .constants(argument)
                .iter()
                .map(|constant| format!("({cast}) {}", literal(constant)))
                .collect()
        };
        source.argument_names().flat_map(of_argument).collect()
    }

    fn enum_source(&self, source: &Annotation, first_parameter: Erased) -> String {
        if source.argument_names().any(|name| name == "from" || name == "to") {
            source.reject_arguments();
        }
        let ty = source.classes("value").pop().unwrap_or(first_parameter);
        let is_enum = ty.class().is_none_or(|class| self.sema[class].kind == ClassKind::Enum);
        self.require(is_enum, source.span(), || "an `@EnumSource` needs an enum".into());
        let mode = quoted(source.word("mode").unwrap_or("INCLUDE"));
        let names: String = source.texts("names").iter().map(|name| format!(", {}", quoted(name))).collect();
        format!(".addConstants({}.values(), {mode}{names})", self.type_name(ty))
    }

    fn empty_row(&self, source: &Annotation, ty: Erased) -> String {
        let of_class = EMPTY_VALUES.iter().find(|it| it.0 == self.name_of(ty)).map(|it| it.1.to_string());
        let value = of_class.or(ty.element().map(|_| format!("new {} {{}}", self.type_name(ty))));
        if value.is_none() {
            source.reject_arguments();
        }
        row(value)
    }

    /// A source is `name` or `package.Class#name`, and by default has the name of the test.
    fn member_sources(&self, source: &Annotation, suite: &Suite<'a>, case: &Case<'a>) -> Vec<String> {
        let mut names = source.texts("value");
        names.retain(|name| !name.is_empty());
        if names.is_empty() {
            names.push(self.sema[case.method].name.to_string());
        }
        let add = |written: &String| {
            let name = written.trim_end_matches("()");
            let (class, name) = match name.split_once('#') {
                Some((class, name)) => {
                    (self.sema.class_named(class).map(|it| Members::of(self.sema, it)), name)
                }
                None => (Some(suite.innermost().clone()), name),
            };
            let call = class.and_then(|class| self.member_source(source, &class, name, suite));
            self.require(call.is_some(), source.span(), || {
                format!("`{written}` is no static member without parameters that can give the rows")
            });
            call
        };
        names.iter().filter_map(add).collect()
    }

    fn member_source(
        &self,
        source: &Annotation,
        class: &Members<'a>,
        name: &str,
        suite: &Suite,
    ) -> Option<String> {
        let (sema, level) = (self.sema, suite.levels.len() - 1);
        let (flags, expression, ty) = if source.simple_name() == "FieldSource" {
            let &(field, _) = class.fields.iter().rfind(|it| sema[it.0].name == name)?;
            (sema[field].flags, self.field(field, level), sema.field_type(field))
        } else {
            let gives_rows =
                |method: MethodId| sema[method].arity == 0 && sema.signature(method).result != Erased::Void;
            let &(method, _) =
                class.methods.iter().rfind(|it| sema[it.0].name == name && gives_rows(it.0))?;
            (sema[method].flags, self.call(method, level, ""), sema.signature(method).result)
        };
        let has_object = class.class == suite.innermost().class && is_per_class(class);
        (flags.is_static() || has_object).then(|| self.row_source(&expression, ty))
    }
}

fn row(values: impl IntoIterator<Item = String>) -> String {
    format!(".add(new Object[] {{{}}})", values.into_iter().collect::<Vec<_>>().join(", "))
}

fn literal(constant: &Constant) -> String {
    match constant {
        Constant::Boolean(value) => value.to_string(),
        Constant::Int(value) => value.to_string(),
        Constant::Long(value) => format!("{value}L"),
        Constant::Float(value) => format!("Float.intBitsToFloat({:#x})", value.to_bits()),
        Constant::Double(value) => format!("Double.longBitsToDouble({:#x}L)", value.to_bits()),
        Constant::String(units) => quoted_units(units.iter().copied()),
    }
}

fn csv_rows(source: &Annotation) -> Vec<String> {
    let character = |argument| source.number(argument).and_then(|it| char::from_u32(it.try_into().ok()?));
    let delimiter = source.text("delimiterString").filter(|it| !it.is_empty());
    let dialect = Dialect {
        delimiter: delimiter.unwrap_or(character("delimiter").unwrap_or(',').into()),
        quote: character("quoteCharacter").unwrap_or('\''),
        trims: source.truth("ignoreLeadingAndTrailingWhitespace").unwrap_or(true),
        empty: source.text("emptyValue").unwrap_or_default(),
        nulls: source.texts("nullValues"),
    };
    let (values, block) = (source.texts("value"), source.text("textBlock").unwrap_or_default());
    let in_block = block.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#'));
    let headers = usize::from(source.truth("useHeadersInDisplayName").unwrap_or(false));
    let literal = |value: Option<String>| value.map_or("null".into(), |text| quoted(&text));
    let lines = values.iter().map(String::as_str).chain(in_block).skip(headers);
    lines.map(|line| row(dialect.values(line).into_iter().map(literal))).collect()
}
