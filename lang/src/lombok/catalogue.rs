//! The annotations that Lombok has, and how much of each we expand.

/// What an annotation stands on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Class,
    Field,
    Method,
    Constructor,
    Parameter,
    Local,
}

impl Place {
    pub fn noun(self) -> &'static str {
        match self {
            Place::Class => "class",
            Place::Field => "field",
            Place::Method => "method",
            Place::Constructor => "constructor",
            Place::Parameter => "parameter",
            Place::Local => "local variable",
        }
    }
}

/// How the value of an option must be written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Flag,
    Number,
    /// A constant of `AccessLevel`.
    Access,
    /// Strings that hold Java names.
    Names,
    /// Any string.
    Text,
    Classes,
    /// For the generated code. They mean nothing to a run, unless they are Lombok's own.
    Annotations,
}

pub(super) struct Entry {
    pub package: &'static str,
    pub name: &'static str,
    /// Empty for an annotation that we lack.
    pub places: &'static [Place],
    pub options: Options,
}

type Options = &'static [(&'static str, Form)];

const fn entry(
    package: &'static str,
    name: &'static str,
    places: &'static [Place],
    options: Options,
) -> Entry {
    Entry { package, name, places, options }
}

const fn lacking(package: &'static str, name: &'static str) -> Entry {
    entry(package, name, &[], &[])
}

use Form::*;
use Place::*;

const CORE: &str = "lombok";
const EXPERIMENTAL: &str = "lombok.experimental";

const ACCESSOR: Options = &[("value", Access), ("onMethod", Annotations), ("onParam", Annotations)];
const CONSTRUCTOR: Options =
    &[("access", Access), ("staticName", Names), ("force", Flag), ("onConstructor", Annotations)];
const SHORTHAND: Options = &[("staticConstructor", Names)];
const LOGGER: Options = &[("topic", Text)];
const OBJECT_METHOD: Options = &[
    ("callSuper", Flag),
    ("of", Names),
    ("exclude", Names),
    ("onlyExplicitlyIncluded", Flag),
    ("doNotUseGetters", Flag),
    ("includeFieldNames", Flag),
    ("onParam", Annotations),
];
const BUILDER: Options = &[
    ("toBuilder", Flag),
    ("builderMethodName", Names),
    ("buildMethodName", Names),
    ("builderClassName", Names),
    ("setterPrefix", Names),
];

pub(super) const ENTRIES: &[Entry] = &[
    entry(CORE, "Getter", &[Class, Field], ACCESSOR),
    entry(CORE, "Setter", &[Class, Field], ACCESSOR),
    entry(CORE, "With", &[Class, Field], ACCESSOR),
    entry(CORE, "NoArgsConstructor", &[Class], CONSTRUCTOR),
    entry(CORE, "RequiredArgsConstructor", &[Class], CONSTRUCTOR),
    entry(CORE, "AllArgsConstructor", &[Class], CONSTRUCTOR),
    entry(CORE, "Data", &[Class], SHORTHAND),
    entry(CORE, "Value", &[Class], SHORTHAND),
    entry(CORE, "ToString", &[Class], OBJECT_METHOD),
    entry(CORE, "ToString.Include", &[Field], &[("name", Names), ("rank", Number)]),
    entry(CORE, "ToString.Exclude", &[Field], &[]),
    entry(CORE, "EqualsAndHashCode", &[Class], OBJECT_METHOD),
    entry(CORE, "EqualsAndHashCode.Include", &[Field], &[]),
    entry(CORE, "EqualsAndHashCode.Exclude", &[Field], &[]),
    entry(CORE, "Builder", &[Class, Constructor], BUILDER),
    entry(CORE, "Builder.Default", &[Field], &[]),
    entry(CORE, "NonNull", &[Field, Method, Parameter, Local], &[]),
    entry(CORE, "SneakyThrows", &[Method, Constructor], &[("value", Classes)]),
    entry(CORE, "Synchronized", &[Method], &[("value", Names)]),
    entry(CORE, "Generated", &[Class, Field, Method, Constructor], &[]),
    entry("lombok.extern.slf4j", "Slf4j", &[Class], LOGGER),
    entry("lombok.extern.log4j", "Log4j2", &[Class], LOGGER),
    entry("lombok.extern.java", "Log", &[Class], LOGGER),
    entry(EXPERIMENTAL, "Accessors", &[Class, Field], &[("chain", Flag), ("fluent", Flag)]),
    entry(EXPERIMENTAL, "FieldDefaults", &[Class], &[("level", Access), ("makeFinal", Flag)]),
    entry(EXPERIMENTAL, "NonFinal", &[Class, Field], &[]),
    entry(EXPERIMENTAL, "PackagePrivate", &[Field], &[]),
    entry(EXPERIMENTAL, "UtilityClass", &[Class], &[]),
    // The rest are here so that they are recognised behind a wildcard import.
    lacking(CORE, "Builder.ObtainVia"),
    lacking(CORE, "Cleanup"),
    lacking(CORE, "CustomLog"),
    lacking(CORE, "Delegate"),
    lacking(CORE, "Locked"),
    lacking(CORE, "Locked.Read"),
    lacking(CORE, "Locked.Write"),
    lacking(CORE, "Singular"),
    lacking("lombok.extern.slf4j", "XSlf4j"),
    lacking("lombok.extern.log4j", "Log4j"),
    lacking("lombok.extern.apachecommons", "CommonsLog"),
    lacking("lombok.extern.flogger", "Flogger"),
    lacking("lombok.extern.jbosslog", "JBossLog"),
    lacking(EXPERIMENTAL, "Delegate"),
    lacking(EXPERIMENTAL, "ExtensionMethod"),
    lacking(EXPERIMENTAL, "FieldNameConstants"),
    lacking(EXPERIMENTAL, "Helper"),
    lacking(EXPERIMENTAL, "StandardException"),
    lacking(EXPERIMENTAL, "SuperBuilder"),
    lacking(EXPERIMENTAL, "Tolerate"),
    lacking(EXPERIMENTAL, "WithBy"),
    lacking(EXPERIMENTAL, "Wither"),
];

/// Other libraries' annotations that Lombok takes for its own `@NonNull` on a field.
pub(super) const FOREIGN_NON_NULL: [&str; 7] = [
    "javax.annotation.Nonnull",
    "jakarta.annotation.Nonnull",
    "androidx.annotation.NonNull",
    "org.checkerframework.checker.nullness.qual.NonNull",
    "org.jetbrains.annotations.NotNull",
    "org.jspecify.annotations.NonNull",
    "org.springframework.lang.NonNull",
];
